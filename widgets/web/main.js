// The one script that pages name. It finds the current runtime, whose files are named by content.

const base = new URL("./", import.meta.url);

/** The addresses of the current runtime's parts. The browser always checks this with the server. */
async function locate() {
  const response = await fetch(new URL("runtime.json", base), { cache: "no-cache" });
  if (!response.ok) throw new Error(`runtime.json: HTTP ${response.status}`);
  const manifest = await response.json();
  return {
    ...manifest,
    app: new URL(`${manifest.app}/`, base).href,
    vendor: new URL(`${manifest.vendor}/`, base).href,
    book: new URL(manifest.book, base).href,
  };
}

const runtime = await locate();
for (const name of runtime.modules) {
  const link = document.createElement("link");
  document.head.append(Object.assign(link, { rel: "modulepreload", href: runtime.app + name }));
}
const { start } = await import(`${runtime.app}page.js`);
await start(runtime, async () => {
  // Before a retry. A newer edition's Python belongs to that edition's page.
  const now = await locate();
  if (now.book !== runtime.book || now.app !== runtime.app) location.reload();
  return runtime;
});
