// Run axe in both themes, and list what it finds serious or critical.
async () => {
  const root = document.documentElement;
  const all = (selector) => [...document.querySelectorAll(selector)];

  // The insides of formulas and drawings are four fifths of a page's elements, and of axe's time.
  // Meanwhile a formula becomes text of its width and ink, and a drawing keeps its name and role.
  const plain = (box) => !box.querySelector("a, [tabindex], [role], [mathcolor]");
  const formulas = all(".katex").filter(plain).map((box) => {
    const text = document.createElement("span");
    const width = box.scrollWidth || Math.min(box.offsetWidth, 40);
    text.style.cssText = `display: inline-block; width: ${width}px; white-space: nowrap`;
    text.textContent = "xx";
    return [box, [text]];
  });
  const drawings = all("article svg:not(svg svg)").filter(plain);
  const swaps = [...formulas, ...drawings.map((svg) => [svg, svg.querySelectorAll(":scope > title")])];
  const undo = swaps.map(([box, standIns]) => {
    const own = [...box.childNodes];
    box.replaceChildren(...standIns);
    return () => box.replaceChildren(...own);
  });

  // Figures are redrawn on a change of theme, so the page's colours are switched without it.
  const themed = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .flatMap(function within(rule) { return [rule, ...[...(rule.cssRules ?? [])].flatMap(within)]; })
    .filter((rule) => rule.selectorText?.includes('[data-theme="dark"]'))
    .map((rule) => [rule, rule.selectorText]);
  const other = root.dataset.theme === "dark" ? "light" : "dark";
  const still = new CSSStyleSheet();
  still.replaceSync("*, ::before, ::after { transition: none !important }");
  document.adoptedStyleSheets.push(still);

  const found = [];
  async function run(theme, options) {
    const { violations } = await axe.run({ ...options, resultTypes: ["violations"], preload: false });
    for (const { id, nodes } of violations) {
      for (const { impact, html, failureSummary } of nodes) {
        if (!["serious", "critical"].includes(impact)) continue;
        found.push(`${id} (${theme}): ${html.slice(0, 200)} ${failureSummary}`);
      }
    }
  }
  try {
    // The rule left out is slow, and never more than moderate.
    await run(root.dataset.theme, { rules: { region: { enabled: false } } });
    for (const [rule, selector] of themed) {
      rule.selectorText = selector.replaceAll('[data-theme="dark"]', '[data-theme="light"]');
    }
    await run(other, { runOnly: ["color-contrast", "link-in-text-block"] });
  } finally {
    for (const [rule, selector] of themed) rule.selectorText = selector;
    for (const restore of undo) restore();
    root.offsetWidth; // The colours must be back before transitions are.
    document.adoptedStyleSheets.pop();
  }
  return found;
}
