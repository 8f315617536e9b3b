"""The formula sheet, glossary and index, gathered from the pages each time the book is built.

In a Markdown page, a line ``<!-- gather: formulas -->`` (or ``glossary``, or ``index``) stands
for what is gathered. Formulas are the cells tagged ``result``, and terms the rows of the tables in
cells tagged ``terms``: the term, the same in the other language, and its meaning.
"""

import json
import posixpath
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from flexura._messages import tr
from flexura.publish._contents import Entry

_MARKER = re.compile(r"(?m)^<!-- gather: (formulas|glossary|index) -->$")
_SYMBOL = re.compile(r"[,、]? *\$.*")


@dataclass(frozen=True)
class _Page:
    entry: Entry
    address: str
    cells: Sequence[tuple[str, Sequence[str]]]

    @property
    def title(self) -> str:
        return self.cells[0][0].partition("\n")[0].removeprefix("# ")

    @property
    def link(self) -> str:
        """A short link: the page's number, or an appendix's letter."""
        letter = re.search(r"(?:Appendix|付録) ?([A-Z])", self.title)
        return f"[{self.entry.number or (letter[1] if letter else self.title)}]({self.address})"

    def tagged(self, tag: str) -> list[str]:
        return [text for text, tags in self.cells if tag in tags]

    def terms(self) -> Iterator[tuple[str, str, str]]:
        for text in self.tagged("terms"):
            for row in re.findall(r"(?m)^\|(.+)\|$", text)[2:]:
                term, other, meaning = (cell.strip() for cell in row.split("|", 2))
                yield _SYMBOL.sub("", term), other, meaning


def _pages(entries: Iterable[Entry], root: Path, here: str) -> Iterator[_Page]:
    for entry in entries:
        path = root / f"{entry.name}.ipynb"
        # The pages before the first chapter have no folder, and teach no formula.
        if entry.name.count("/") == here.count("/") and path.is_file():
            cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
            prose = [cell for cell in cells if cell["cell_type"] == "markdown"]
            yield _Page(
                entry,
                posixpath.relpath(f"{entry.name}.ipynb", posixpath.dirname(here)),
                [("".join(cell["source"]), cell["metadata"].get("tags", [])) for cell in prose],
            )


def _formulas(pages: Sequence[_Page]) -> Iterator[str]:
    useful = [(p, [box for box in p.tagged("result") if "$$" in box]) for p in pages]
    for part, group in groupby((u for u in useful if u[1]), lambda u: u[0].entry.part):
        yield f"## {tr(part)}"
        for page, boxes in group:
            yield f"### [{page.entry.number} {page.title}]({page.address})".replace("[ ", "[")
            yield from (f'<div class="fx-box fx-box-result">\n\n{box}\n\n</div>' for box in boxes)


def _order(term: str) -> str:
    return term.casefold().lstrip("$\\")


def _english_key(term: str, other: str) -> str:
    """Both editions are in the order of the English, which needs no readings of kanji."""
    return _order(_SYMBOL.sub("", other if other[0].isascii() else term))


def _glossary(pages: Sequence[_Page]) -> Iterator[str]:
    rows: dict[str, str] = {}
    for page in pages:
        for term, other, meaning in page.terms():
            row = f"| {term} | {other} | {meaning} | {page.link} |"
            rows.setdefault(_english_key(term, other), row)
    header = f"| {tr('Term')} | {tr('Japanese')} | {tr('Meaning')} | {tr('Page')} |"
    yield "\n".join([header, "|:--|:--|:--|:--|", *(rows[key] for key in sorted(rows))])


def _index(pages: Sequence[_Page]) -> Iterator[str]:
    """Each key term, with the pages that define it in bold and those that dwell on it."""
    prose = [" ".join(text for text, _ in page.cells).casefold() for page in pages]
    names: dict[str, str] = {}
    defining: dict[str, set[str]] = {}
    for page in pages:
        for term, other, _ in page.terms():
            english = _english_key(term, other)
            names.setdefault(english, term)
            defining.setdefault(english, set()).add(page.address)
    for letter, keys in groupby(sorted(names), lambda key: key[0].upper()):
        lines = []
        for key in keys:
            word = re.escape(names[key].casefold())
            mention = re.compile(rf"\b{word}s?\b" if word.isascii() else word)
            counts = [len(mention.findall(text)) for text in prose]
            often = max(3, sorted(counts)[-min(5, len(counts))])
            links = [
                f"**{page.link}**" if page.address in defining[key] else page.link
                for page, count in zip(pages, counts, strict=True)
                if page.address in defining[key] or count >= often
            ]
            name = names[key] if _order(names[key]) == key else f"{names[key]} ({key})"
            lines.append(f"{name}, {', '.join(links)}")
        yield f"**{letter}**\\\n" + "\\\n".join(lines)


def expand(text: str, here: str, entries: Sequence[Entry], root: Path) -> str:
    """Replace each marker in the page named `here`, from the notebooks under `root`."""
    gather = {"formulas": _formulas, "glossary": _glossary, "index": _index}
    return _MARKER.sub(
        lambda found: "\n\n".join(gather[found[1]](list(_pages(entries, root, here)))), text
    )
