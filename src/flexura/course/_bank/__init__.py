"""The problems: ``<chapter>/<page>.py``, found by scanning. An id starts with its chapter."""

import pkgutil
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from flexura._errors import InputError
from flexura.course._problem import Problem


def _chapters() -> list[str]:
    return sorted(found.name for found in pkgutil.iter_modules(__path__) if found.ispkg)


def _pages(chapter: str) -> list[str]:
    package = import_module(f"{__name__}.{chapter}")
    names = sorted(found.name for found in pkgutil.iter_modules(package.__path__))
    return [f"{package.__name__}.{name}" for name in names if not name.startswith("_")]


def _mentions(page: str, id: str) -> bool:
    """Look for `id` in a module's compiled code without running it. No source is needed."""
    spec = find_spec(page)
    get_code = getattr(spec and spec.loader, "get_code", None)
    return get_code is not None and id in get_code(page).co_consts


def defined_in(module: ModuleType) -> list[Problem]:
    """The problems of a module, in the order written."""
    return [value for value in vars(module).values() if isinstance(value, Problem)]


def problems() -> dict[str, Problem]:
    """Every problem of the book by id. This imports the whole bank."""
    found: dict[str, Problem] = {}
    for page in (page for chapter in _chapters() for page in _pages(chapter)):
        for problem in defined_in(import_module(page)):
            if found.setdefault(problem.id, problem) is not problem:
                raise InputError(f"Two problems have the id {problem.id!r}; one is in {page}.")
    return found


@cache
def find(id: str) -> Problem:
    """The problem with this id. Only the module that defines it is imported."""
    chapter = str(id).partition("-")[0]
    for page in _pages(chapter) if chapter in _chapters() else ():
        for problem in defined_in(import_module(page)) if _mentions(page, id) else ():
            if problem.id == id:
                return problem
    everything = problems()
    if id in everything:
        return everything[id]
    from difflib import get_close_matches

    nearest = get_close_matches(str(id)[:100], everything, cutoff=0)
    raise InputError(f"There is no problem {id!r:.100}. The nearest are {', '.join(nearest)}.")
