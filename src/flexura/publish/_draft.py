"""A copy of the book for a quick look at a few pages: of the others, only the headings remain."""

import json
import re
import shutil
from collections.abc import Sequence
from pathlib import Path

import yaml
from sphinx_external_toc.parsing import parse_toc_yaml

from flexura._errors import InputError
from flexura.publish._contents import contents
from flexura.publish._refresh import parse
from flexura.publish._sources import BOOK, ROOT


def _find(page: Path) -> Path:
    for base in (Path.cwd(), ROOT, BOOK):
        for suffix in ("", ".ipynb", ".md"):
            path = (base / f"{page}{suffix}").resolve()
            if path.is_file() and path.is_relative_to(BOOK) and path.suffix in (".ipynb", ".md"):
                return path.relative_to(ROOT)
    raise InputError(f"{page} is not a page: name a notebook in {BOOK}.")


def _headings(name: str) -> str:
    try:
        cells = parse((ROOT / f"{name}.ipynb").read_bytes(), name).cells
    except (InputError, OSError):
        cells = []
    text = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    titles = re.findall(r"(?m)^#{1,6} (.+)$", text) or [Path(name).name]
    return "# " + "\n\n## ".join(titles) + "\n"


def stage(folder: Path, pages: Sequence[Path]) -> list[str]:
    """Write the draft's sources into `folder`, and return the names of the chosen `pages`."""
    chosen = {path.with_suffix("").as_posix(): path for path in map(_find, pages)}
    try:
        listed = {entry.name: entry.part for entry in contents(parse_toc_yaml(ROOT / "_toc.yml"))}
    except Exception as error:  # Each kind of mistake in the file has its own class.
        raise InputError(f"_toc.yml cannot be read: {error}") from None
    listed |= {name: "Not yet in _toc.yml" for name in chosen if name not in listed}
    for name in listed:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if name in chosen:
            shutil.copyfile(ROOT / chosen[name], folder / chosen[name])
        elif (ROOT / f"{name}.md").is_file():
            title = (ROOT / f"{name}.md").read_text(encoding="utf-8").partition("\n")[0]
            (folder / f"{name}.md").write_text(title, encoding="utf-8")
        else:
            cell = {"cell_type": "markdown", "metadata": {}, "source": _headings(name)}
            outline = {"nbformat": 4, "metadata": {}, "cells": [cell]}
            (folder / f"{name}.ipynb").write_text(json.dumps(outline), encoding="utf-8")
    root, *rest = listed
    parts: dict[str, list[dict[str, str]]] = {}
    for name in rest:
        parts.setdefault(listed[name], []).append({"file": name})
    trees = [{"caption": part or None, "entries": entries} for part, entries in parts.items()]
    toc = yaml.safe_dump({"root": root, "subtrees": trees} if trees else {"root": root})
    (folder / "_toc.yml").write_text(toc, encoding="utf-8")
    return list(chosen)
