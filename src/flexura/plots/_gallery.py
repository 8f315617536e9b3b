"""The book's sketches by name: ``"bending/flexure/joist"`` is `joist` in that page's module."""

import inspect
import pkgutil
from importlib import import_module

from flexura._errors import InputError
from flexura.plots import _sketches
from flexura.plots._sketch import Panels, Sketch


def names(prefix: str = "") -> list[str]:
    """The name of every sketch in the modules whose own name begins with `prefix`."""
    found = []
    for entry in pkgutil.walk_packages(_sketches.__path__, f"{_sketches.__name__}."):
        page = _spelled(entry.name.removeprefix(f"{_sketches.__name__}."))
        if entry.ispkg or "/-" in page or not page.startswith(prefix):
            continue
        for name, draw in inspect.getmembers(import_module(entry.name), inspect.isfunction):
            if draw.__module__ == entry.name and not inspect.signature(draw).parameters:
                found += [f"{page}/{_spelled(name)}"] * (not name.startswith("_"))
    return found


def _spelled(dotted: str) -> str:
    return dotted.replace(".", "/").replace("_", "-")


def sketch(name: str) -> Sketch | Panels:
    """One of the book's sketches, such as ``sketch("bending/flexure/joist")``."""
    page, _, drawing = str(name).rpartition("/")
    if name not in (known := names(page)):
        raise InputError(f"There is no sketch {name!r}: use one of {', '.join(known or names())}.")
    module = import_module(f"{_sketches.__name__}.{page.replace('/', '.').replace('-', '_')}")
    drawn: Sketch | Panels = getattr(module, drawing.replace("-", "_"))()
    return drawn
