"""The Sphinx extension that ``_config.yml`` names. It joins pages, theme and runtime."""

import atexit
import json
import shutil
from pathlib import Path
from typing import Any
from urllib.parse import quote

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.osutil import relative_uri
from sphinx.writers.html5 import HTML5Translator

from flexura._errors import InputError
from flexura._messages import tr
from flexura.publish import (
    _digest,
    _japanese,
    _lite,
    _markup,
    _offline,
    _reference,
    _runtime,
    _site_folder,
)
from flexura.publish._contents import contents
from flexura.publish._files import write_if_changed
from flexura.publish._handout import handout
from flexura.publish._lite._notebooks import offer
from flexura.publish._pages import prepare
from flexura.publish._progress import exercises_on
from flexura.publish._refresh import parse
from flexura.publish._sources import BOOK, CODE, WEB, digest

_log = logging.getLogger(__name__)
_translating: list[_japanese.Building] = []


def _confine(app: Sphinx, config: Config) -> None:
    """Keep Sphinx out of everything beside the book, whatever a checkout has gathered."""
    others = [path.name for path in Path(app.srcdir).iterdir() if path.name != BOOK.name]
    config.exclude_patterns = [
        *config.exclude_patterns,
        *sorted(others),
        f"{BOOK.name}/{_japanese.CODE}",
    ]


def _edition(app: Sphinx) -> str:
    """This edition's folder in the site."""
    return f"{_japanese.CODE}/" if app.config.language == _japanese.CODE else ""


def _has_editions(app: Sphinx) -> bool:
    return bool(app.config.flexura_lite) and (BOOK / _japanese.CODE).is_dir()


def _start(app: Sphinx) -> None:
    if _has_editions(app) and not _edition(app) and app.builder.format == "html":
        _translating.append(_japanese.Building())
        atexit.register(_translating[-1].close)


def _outdated(app: Sphinx, env: BuildEnvironment, *_: object) -> list[str]:
    """Pages hold the labs' opening states, so a change in the code makes every page stale."""
    before, now = getattr(env, "flexura_code", None), digest(CODE)
    env.flexura_code = now  # type: ignore[attr-defined]
    return [] if before == now else sorted(env.found_docs)


def _read(app: Sphinx, name: str, source: list[str]) -> None:
    if Path(app.env.doc2path(name)).suffix == ".ipynb":
        notebook = parse(source[0], f"{name}.ipynb")
        for fault in prepare(notebook, relative_uri(name, f"_sources/{name}.ipynb")):
            _log.warning(fault, location=name)
        source[0] = json.dumps(notebook)
    else:
        entries = contents(app.config.external_site_map)
        source[0] = _digest.expand(_reference.expand(source[0]), name, entries, Path(app.srcdir))


def _box_tables(app: Sphinx, doctree: nodes.document, name: str) -> None:
    for table in list(doctree.findall(nodes.table)):
        box = nodes.container(classes=["fx-table"])
        table.parent.replace(table, box)
        box += table


def _inline_maths(writer: HTML5Translator, node: nodes.math) -> None:
    writer.body.append(_markup.inline_maths(node.astext()))
    raise nodes.SkipNode


def _display_maths(writer: HTML5Translator, node: nodes.math_block) -> None:
    writer.body.append(_markup.display_maths(node.astext()))
    raise nodes.SkipNode


def _notebooks(app: Sphinx) -> dict[str, Path]:
    """The source of each page that is a notebook."""
    paths = {name: Path(app.env.doc2path(name)) for name in sorted(app.env.found_docs)}
    return {name: path for name, path in paths.items() if path.suffix == ".ipynb"}


def _in_lite(app: Sphinx, name: str) -> str:
    return _edition(app) + name.removeprefix(f"{BOOK.name}/") + ".ipynb"


def _lite_address(app: Sphinx, name: str) -> str | None:
    if not app.config.flexura_lite:
        return None
    application = relative_uri(_edition(app) + name, f"{_lite.FOLDER}/lab/index.html")
    return f"{application}?path={quote(_in_lite(app, name))}"


def _hand_out(app: Sphinx, out: Path) -> None:
    """Write each page's download in place of its source, and JupyterLite's copy."""
    pages, together = _notebooks(app), {}
    for name, path in pages.items():
        download = out / "_sources" / f"{name}.ipynb"
        try:
            write_if_changed(download, handout(path))
            if app.config.flexura_lite:
                together[_in_lite(app, name)] = handout(path, pages.values())
        except InputError as error:
            _log.warning(str(error), location=name)
    if _translating:
        try:
            together |= _translating.pop().finish(out, _lite.FOLDER)
        except InputError as error:
            _log.warning(str(error))
    if app.config.flexura_lite:
        offer(out / _lite.FOLDER, together)


def _page_context(app: Sphinx, name: str, _: str, context: dict[str, Any], __: object) -> None:
    pages = [
        {
            **vars(entry),
            "title": app.builder.render_partial(title)["title"],  # type: ignore[attr-defined]
            "exercises": exercises_on(Path(app.env.doc2path(entry.name))),
        }
        for entry in contents(app.config.external_site_map)
        if (title := app.env.titles.get(entry.name))
    ]
    top = "../" * (_edition(app) + name).count("/")
    other = "" if _edition(app) else f"{_japanese.CODE}/"
    context.update(
        top=top,
        other_edition=f"{top}{other}{name}.html" if _has_editions(app) else None,
        tr=tr,
        pages=pages,
        here=next((page for page in pages if page["name"] == name), None),
        lite=_lite_address(app, name),
        palette_css=_markup.palette_css(),
    )


def _finish(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    out = Path(app.outdir)
    shutil.copyfile(WEB / "book.css", out / "_static" / "book.css")
    shutil.copytree(WEB / "fonts", out / "_static" / "fonts", dirs_exist_ok=True)
    _hand_out(app, out)
    if app.config.flexura_runtime:
        _site_folder.adopt(out)
        try:
            _runtime.install(out / _site_folder.RUNTIME, progress=_log.info)
            if app.config.flexura_lite:
                _lite.install(out, progress=_log.info)
            _offline.install(out)
        except (InputError, OSError) as failure:
            _log.error("The labs cannot run: %s", failure)
            app.statuscode = 1


def setup(app: Sphinx) -> dict[str, Any]:
    """Register the extension."""
    # `flexura build` turns this off, and installs the runtime straight into the finished site.
    app.add_config_value("flexura_runtime", True, "")
    # A draft turns this off.
    app.add_config_value("flexura_lite", True, "html")
    # Jupyter Book always sets this, for an extension that the book leaves out.
    app.add_config_value("comments_config", {}, "")
    app.add_html_theme("flexura", str(Path(__file__).with_name("_theme")))
    app.add_html_math_renderer("flexura", (_inline_maths, None), (_display_maths, None))
    app.add_search_language(_japanese.PairSearch)
    app.connect("config-inited", _confine)
    app.connect("builder-inited", _start)
    app.connect("env-get-outdated", _outdated)
    app.connect("source-read", _read)
    app.connect("doctree-resolved", _box_tables)
    app.connect("html-page-context", _page_context)
    app.connect("build-finished", _finish)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
