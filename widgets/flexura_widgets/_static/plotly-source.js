// Where plotly.js comes from: the site serves it, and a notebook asks its kernel once a page.

// The kernel that was asked may have died, so a widget made this much later asks again.
const PATIENCE_MS = 20_000;

async function run(buffer) {
  const url = URL.createObjectURL(new Blob([buffer], { type: "text/javascript" }));
  await import(url);
  URL.revokeObjectURL(url);
  return globalThis.Plotly;
}

/** A function from a figure to the promise of a plotly.js that can draw it. */
export function plotlySource(model) {
  if (globalThis.flexuraPlotly) return globalThis.flexuraPlotly;
  if (globalThis.Plotly?.react) return async () => globalThis.Plotly;

  const shared = (globalThis.flexuraPlotlyRequest ??= { askedAt: -Infinity });
  shared.promise ??= new Promise((resolve) => (shared.resolve = resolve));
  if (performance.now() - shared.askedAt > PATIENCE_MS) {
    shared.askedAt = performance.now();
    model.on("msg:custom", (content, buffers) => {
      if (content.have === "plotly") shared.resolve(globalThis.Plotly ?? run(buffers[0]));
    });
    model.send({ want: "plotly" });
  }
  return () => shared.promise;
}
