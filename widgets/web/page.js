// Bring a built page to life: its maths, its figures, and its labs and exercises.

import { h, typeset, watchBoxes } from "./dom.js";
import { Manager, Model } from "./manager.js";
import { Panel } from "./panel.js";

const scripts = new Map();

function loadScript(src, globalName) {
  if (!scripts.has(src)) {
    const loading = new Promise((resolve, reject) => {
      const onload = () => resolve(globalThis[globalName]);
      const onerror = () => {
        scripts.delete(src);
        reject(new Error(`${src.split("/").pop()} did not load`));
      };
      document.head.append(h("script", { src, onload, onerror }));
    });
    scripts.set(src, loading);
  }
  return scripts.get(src);
}

// The trace types of plotly.js's cartesian bundle, which is a third the size of the full one.
const CARTESIAN = new Set(["scatter", "bar", "contour", "heatmap", "histogram", "image"]);

function plotlyFrom(vendor) {
  return (figure) => {
    const flat = figure.data.every((trace) => CARTESIAN.has(trace.type ?? "scatter"));
    return loadScript(`${vendor}plotly/plotly${flat ? "-cartesian" : ""}.min.js`, "Plotly");
  };
}

function embedded(root) {
  return JSON.parse(root.querySelector(':scope > script[type="application/json"]').textContent);
}

/** Put `element` in place of the plain fallback that `root` was built with. */
function replaceFallback(root, ...elements) {
  for (const node of [...root.childNodes]) if (node.nodeName !== "SCRIPT") node.remove();
  root.append(...elements);
}

function createWidget(root, retry) {
  const snapshot = embedded(root);
  const { spec, reply, status: words } = snapshot;
  const model = new Model({ spec, reply, request: { serial: 0 } });
  const status = h("div", { class: "fx-status" });

  function setState(state, reason) {
    root.dataset.state = state;
    const excuse = state === "failed" ? words.failed : words.waiting;
    root.style.setProperty("--fx-excuse", JSON.stringify(excuse));
    status.setAttribute("role", state === "failed" ? "alert" : "note");
    if (state !== "failed") {
      const changed = state === "loading" && model.get("request").serial > 0;
      status.replaceChildren(h("span", {}, words[changed ? "waiting" : state]));
      return;
    }
    const { notebook } = root.dataset;
    status.replaceChildren(
      h("span", {}, words.failed, " ", h("code", {}, reason)),
      h("button", { type: "button", class: "fx-button", onclick: retry }, words.retry),
      notebook ? h("a", { href: notebook, download: true }, words.notebook) : "",
    );
  }

  model.on("change:request", () => {
    if (root.dataset.state === "static") retry();
    else if (root.dataset.state === "loading") setState("loading");
  });
  setState("static");
  return { root, snapshot, model, status, setState };
}

async function showWidget({ root, snapshot, model, status }, mathsReady) {
  const [frontEnd] = await Promise.all([import(`./${snapshot.kind}.js`), mathsReady]);
  const el = h("div");
  replaceFallback(root, el, status);
  await frontEnd.default.render({ model, el });
}

async function showFigure(root, plotly, dark) {
  const figure = embedded(root);
  await plotly(figure);
  const panel = new Panel(plotly, dark);
  replaceFallback(root, panel.element);
  await panel.draw(figure);
}

export async function start(runtime, locate) {
  const plotly = plotlyFrom(runtime.vendor);
  globalThis.flexuraPlotly = plotly;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const roots = [...all(".flexura-lab"), ...all(".flexura-exercise")];
  const widgets = roots.map((root) => createWidget(root, () => manager.start()));
  const manager = new Manager(widgets, locate);

  const mathsReady = loadScript(`${runtime.vendor}katex/katex.min.js`, "katex")
    .then(() => typeset(document))
    .catch(reportError)
    .then(() => watchBoxes(document));
  const painting = [
    mathsReady,
    ...widgets.flatMap(({ snapshot }) => (snapshot.reply.figures ?? []).map(plotly)),
    ...widgets.map((widget) => showWidget(widget, mathsReady)),
    ...all(".flexura-figure").map((root) => showFigure(root, plotly, runtime.dark)),
  ];
  // A reader who asks to save data gets Python only on using a widget.
  if (widgets.length > 0 && !navigator.connection?.saveData) manager.start(runtime);
  for (const { reason } of await Promise.allSettled(painting)) if (reason) reportError(reason);
  document.documentElement.dataset.flexura = "ready";
}
