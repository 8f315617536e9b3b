// Small helpers for building a widget's elements.

/** An element with attributes and children. Strings become text, never markup. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child != null && child !== false));
  return element;
}

/** An id that no other element has, even when a notebook holds several copies of this module. */
export function uniqueId() {
  globalThis.flexuraIds = (globalThis.flexuraIds ?? 0) + 1;
  return `fx-${globalThis.flexuraIds}`;
}

/** Typeset the TeX below `root` with the page's KaTeX. In a notebook it arrives as MathML. */
export function typeset(root) {
  if (!globalThis.katex) return;
  for (const element of root.querySelectorAll(".fx-math:not([data-typeset])")) {
    element.dataset.typeset = "";
    globalThis.katex.render(element.textContent, element, {
      displayMode: element.classList.contains("fx-display"),
      throwOnError: false,
      strict: "ignore",
    });
  }
}

const written = new WeakMap();

/** Fill `element` with HTML from Python and typeset it, unless it holds that HTML already. */
export function setHtml(element, html) {
  if (written.get(element) !== html) {
    written.set(element, html);
    element.innerHTML = html ?? "";
    typeset(element);
  }
  return element;
}
