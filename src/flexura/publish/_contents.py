"""The table of contents as the theme shows it."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

_CHAPTER = re.compile(r"(?:^|/)(\d+)-[^/]+/(?!index$)[^/]+$")


@dataclass(frozen=True)
class Entry:
    """A page, the caption it stands under, and its number if it lies in a chapter's folder."""

    name: str
    part: str
    number: str


def contents(site_map: Any) -> list[Entry]:
    """Every page of ``_toc.yml`` in reading order. Headings and equations get no number here."""
    entries: list[Entry] = []
    counts: Counter[str] = Counter()

    def visit(name: str, part: str) -> None:
        number = ""
        if chapter := _CHAPTER.search(name):
            counts[chapter[1]] += 1
            number = f"{chapter[1]}.{counts[chapter[1]]}"
        entries.append(Entry(re.sub(r"\.(ipynb|md)$", "", name), part, number))
        for tree in site_map[name].subtrees:
            for child in tree.files():
                visit(child, tree.caption or part)

    visit(site_map.root.docname, "")
    return entries
