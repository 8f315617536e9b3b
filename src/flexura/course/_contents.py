"""The bank in the book's order. A test holds this list to the pages themselves."""

from collections.abc import Mapping
from importlib import import_module
from typing import NamedTuple

from flexura._document import Document, Table
from flexura._messages import msg, tr
from flexura.course import _bank
from flexura.course._problem import Problem
from flexura.course._questions import Numeric

# A page's problems are in the module of its name, and in those whose names begin with it.
CHAPTERS = {
    "bending": "flexure built_up tubes_and_shells unsymmetric wing trimmed_bars",
    "deflection": "diagrams curve standard_cases indeterminate",
    "buckling": "stretching tension columns finite_elements real_columns elastica",
    "sections": "integrals shear principal_axes composite concrete kern",
    "torsion": "shafts warping soap_film rectangle closed_tubes box_warping open_sections cells "
    "thick_walls",
}
KINDS = {
    "concept": msg("Concept"),
    "calculation": msg("Calculation"),
    "design": msg("Design"),
    "code": msg("Code"),
}


class Entry(NamedTuple):
    """A problem and where it stands. An instructor's own has the chapter "own" and no page."""

    problem: Problem
    chapter: str
    page: str


def contents(own: Mapping[str, Problem] | None = None) -> list[Entry]:
    """Every problem of the book, by page and kind, and then those in `own`."""
    entries = []
    for number, (chapter, pages) in enumerate(CHAPTERS.items(), 1):
        for place, page in enumerate(pages.split(), 1):
            found = [
                Entry(problem, chapter, f"{number}.{place}")
                for module in _bank._pages(chapter)
                if f"{module.rpartition('.')[2]}_".startswith(f"{page}_")
                for problem in _bank.defined_in(import_module(module))
            ]
            entries += sorted(found, key=lambda entry: list(KINDS).index(entry.problem.kind))
    return entries + [Entry(problem, "own", "") for problem in (own or {}).values()]


def chapter_table(chapter: str) -> Document:
    """The problems of one chapter, for the book's page for instructors."""
    rows = [
        (
            page,
            f"**{tr(problem.title)}** {problem.id}",
            tr(KINDS[problem.kind])
            + ("" if isinstance(problem.variant().question, Numeric) else " †"),
            str(problem.size),
        )
        for problem, home, page in contents()
        if home == chapter
    ]
    header = (tr("Page"), tr("Problem and id"), tr("Kind"), tr("Sets"))
    return Document([Table(header, rows, labels=3)])
