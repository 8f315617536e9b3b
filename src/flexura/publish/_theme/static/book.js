// The page's frame: the theme, the contents drawer, and keeping the book offline.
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

  // The service worker's scopes are the pages and the folder of Python's worker, never the whole
  // site: JupyterLite would take a worker that controlled it for its own.
  async function keepOffline() {
    const runtime = new URL("./", document.querySelector("script[src*='flexura/main.js']").src);
    const site = new URL("../../", runtime).href;
    const pages = location.href.slice(site.length).match(/^([\w-]+\/)?book\//)?.[0];
    if (!pages || !location.href.startsWith(site)) return;
    const { serviceWorker, connection } = navigator;
    const register = (scope) => serviceWorker.register(`${site}offline.js`, { scope });
    await Promise.all([site + pages, runtime.href].map(register));
    serviceWorker.onmessage = ({ data }) => (root.dataset.offline = data.offline ? "kept" : "partial");
    const { active } = await serviceWorker.ready;
    active.postMessage({ page: location.href, saveData: Boolean(connection?.saveData) });
  }

  // Nothing is fetched for later until this page is drawn and its Python has started.
  const starting = new MutationObserver(() => {
    if (!root.dataset.flexura || document.querySelector("[data-state=loading]")) return;
    starting.disconnect();
    // Plain HTTP and some private windows have no service workers.
    keepOffline().catch(() => (root.dataset.offline = "unavailable"));
  });
  starting.observe(root, { subtree: true, attributeFilter: ["data-flexura", "data-state"] });

  applyTheme();
  system.addEventListener("change", applyTheme);
  document.addEventListener("DOMContentLoaded", () => {
    applyTheme();
    document.querySelector(".fx-theme").addEventListener("click", toggleTheme);
    setUpDrawer();
  });
})();
