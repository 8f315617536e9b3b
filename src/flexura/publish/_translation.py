"""The words of another language: a page's cells in ``book/<code>/``, and the message catalogue.

A page's translation is a Markdown file in which ``<!-- cell: ID HASH -->`` opens each cell. The
hash is that of the English text, so that a change in the English shows the translation as stale.
"""

import ast
import hashlib
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from flexura.publish._sources import BOOK, ROOT

_OPENING = re.compile(r"^<!-- cell: (\S+) ([0-9a-f]+) -->\n", re.MULTILINE)
_IN_TEMPLATE = re.compile(r"""\btr\((["'])(.+?)\1""")


class Translated(NamedTuple):
    """One cell's words, and the `fingerprint` of the English they were made from."""

    fingerprint: str
    text: str


def fingerprint(english: str) -> str:
    """A short hash of a cell's text."""
    return hashlib.sha256(english.strip().encode()).hexdigest()[:8]


def english_cells(page: Path) -> dict[str, str]:
    """A page's Markdown by cell id. A page that is not a notebook is the one cell ``text``."""
    content = page.read_text(encoding="utf-8")
    if page.suffix != ".ipynb":
        return {"text": content}
    cells = json.loads(content)["cells"]
    return {c["id"]: "".join(c["source"]) for c in cells if c["cell_type"] == "markdown"}


def translation_of(page: Path, code: str) -> Path:
    """Where the translation of a page of the book is kept."""
    return BOOK / code / page.relative_to(BOOK).with_suffix(".md")


def translated_cells(page: Path, code: str) -> dict[str, Translated]:
    """A page's translation by cell id, which is empty if there is none."""
    path = translation_of(page, code)
    parts = _OPENING.split(path.read_text(encoding="utf-8") if path.is_file() else "")
    cells = zip(parts[1::3], parts[2::3], parts[3::3], strict=True)
    return {id: Translated(stamp, text.strip()) for id, stamp, text in cells}


def faults(page: Path, code: str) -> list[str]:
    """What is missing, stale or left over in a page's translation."""
    english, words = english_cells(page), translated_cells(page, code)
    found = [f"cell {id} is no longer in the English page" for id in words if id not in english]
    for id, text in english.items():
        opening = f"<!-- cell: {id} {fingerprint(text)} -->"
        if id not in words or not words[id].text:
            found.append(f"cell {id} is missing: translate it under {opening}")
        elif words[id].fingerprint != fingerprint(text):
            found.append(f"cell {id} is stale: bring it up to date under {opening}")
    return found


def messages_in(source: Path) -> Iterator[str]:
    """The literal texts that a module or a template gives to `tr` or `msg`."""
    content = source.read_text(encoding="utf-8")
    if source.suffix == ".html":
        yield from (found[2] for found in _IN_TEMPLATE.finditer(content))
        return
    calls = [node for node in ast.walk(ast.parse(content)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if getattr(call.func, "id", "") in ("tr", "msg") and call.args:
            first = call.args[0]
            for text in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(text, ast.Constant) and isinstance(text.value, str):
                    yield text.value


def messages() -> dict[str, Path]:
    """Every text of the catalogue, with the first file of a checkout that uses it."""
    contents = ROOT / "_toc.yml"
    parts = yaml.safe_load(contents.read_text(encoding="utf-8"))["parts"]
    found = {part["caption"]: contents for part in parts}
    for folder in (ROOT / "src", ROOT / "widgets" / "flexura_widgets"):
        for source in sorted([*folder.rglob("*.py"), *folder.rglob("*.html")]):
            for text in messages_in(source):
                found.setdefault(text, source)
    return found
