// The page's frame: the theme, the contents drawer, and boxes that scroll.
// It loads before the first paint, so that a dark page never flashes white.
(() => {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const KEY = "flexura-theme";
  let choice = null;
  try {
    choice = localStorage.getItem(KEY);
  } catch {
    // Storage is blocked: the choice lasts for this page.
  }

  function applyTheme() {
    const dark = choice ? choice === "dark" : system.matches;
    root.dataset.theme = dark ? "dark" : "light";
    document.querySelector(".fx-theme")?.setAttribute("aria-pressed", dark);
  }

  function toggleTheme() {
    const dark = root.dataset.theme !== "dark";
    // Going back to the system's theme means following it again.
    choice = dark === system.matches ? null : dark ? "dark" : "light";
    try {
      if (choice) localStorage.setItem(KEY, choice);
      else localStorage.removeItem(KEY);
    } catch {
      // As above.
    }
    applyTheme();
  }

  function setUpDrawer() {
    const button = document.querySelector(".fx-menu");
    const show = (open) => {
      button.setAttribute("aria-expanded", root.classList.toggle("fx-open", open));
    };
    document.addEventListener("click", ({ target }) => {
      if (button.contains(target)) show(!root.classList.contains("fx-open"));
      else if (!target.closest("#fx-contents") || target.closest("a")) show(false);
    });
    document.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !root.classList.contains("fx-open")) return;
      show(false);
      button.focus();
    });
    const contents = document.getElementById("fx-contents");
    const top = contents.querySelector("[aria-current]")?.offsetTop ?? 0;
    if (top > contents.clientHeight / 2) contents.scrollTop = top - contents.clientHeight / 4;
  }

  // A box is a stop for the Tab key only while it has something to scroll to.
  function watchScrollingBoxes() {
    const boxes = document.querySelectorAll("article :is(.fx-display, .fx-table, pre)");
    const mark = (box) => {
      if (box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    };
    const observer = new ResizeObserver((changes) => changes.forEach(({ target }) => mark(target)));
    boxes.forEach((box) => observer.observe(box));
    document.fonts.addEventListener("loadingdone", () => boxes.forEach(mark));
  }

  applyTheme();
  system.addEventListener("change", applyTheme);
  document.addEventListener("DOMContentLoaded", () => {
    applyTheme();
    document.querySelector(".fx-theme").addEventListener("click", toggleTheme);
    setUpDrawer();
    watchScrollingBoxes();
  });
})();
