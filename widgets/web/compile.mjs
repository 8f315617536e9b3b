// Compile a zip of Python sources with Pyodide's own Python, whose bytecode differs from the host's.
// Usage: node compile.mjs PYODIDE_FOLDER SOURCES.zip COMPILED.zip

import { readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, sources, compiled] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: folder + sep });
pyodide.FS.writeFile("sources.zip", new Uint8Array(readFileSync(sources)));
pyodide.runPython(`
import importlib.util, marshal, zipfile

UNCHECKED_HASH = (1).to_bytes(4, "little")
with zipfile.ZipFile("sources.zip") as sources, zipfile.ZipFile("compiled.zip", "w") as compiled:
    for name in sources.namelist():
        source = sources.read(name)
        try:
            code = compile(source, name.split("/", 1)[1], "exec", dont_inherit=True)
        except SyntaxError:
            continue  # It stays as source, and reports its fault if it is ever imported.
        header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
        compiled.writestr(name + "c", header + marshal.dumps(code))
`);
writeFileSync(compiled, pyodide.FS.readFile("compiled.zip"));
