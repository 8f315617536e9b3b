// JupyterLite's way to the pages' own Pyodide. This module's address names the current folder.

const vendor = new URL(import.meta.url).searchParams.get("vendor");
const indexURL = new URL(`../_static/flexura/${vendor}/pyodide/`, import.meta.url).href;

// Some hosts send WebAssembly with no proper type, and the browser would then refuse it.
const instantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (source, imports) => {
  const { body, status } = await source;
  const headers = { "Content-Type": "application/wasm" };
  return instantiate(new Response(body, { status, headers }), imports);
};

export async function loadPyodide(options) {
  const pyodide = await import(`${indexURL}pyodide.mjs`);
  return pyodide.loadPyodide({ ...options, indexURL });
}
