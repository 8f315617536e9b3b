"""Results as figures, and the book's sketches."""

from flexura._errors import InputError
from flexura.plots._figure import Figure
from flexura.plots._gallery import sketch
from flexura.plots._sections import section_figure, stress_figure
from flexura.plots._sketch import Sketch
from flexura.sections._constants import Constants
from flexura.sections._stress import Stress

__all__ = ["Figure", "Sketch", "plot", "sketch"]


def plot(result: object) -> Figure:
    """Draw a result; ``result.plot()`` does the same."""
    if isinstance(result, Constants):
        return section_figure(result)
    if isinstance(result, Stress):
        return stress_figure(result)
    raise InputError(f"A {type(result).__name__} cannot be drawn: give a result of flexura.")
