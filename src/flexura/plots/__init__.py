"""Results as figures, and the book's sketches."""

from flexura._errors import InputError
from flexura.beams._buckling import Buckling
from flexura.beams._curve import Curve
from flexura.beams._model import Beam
from flexura.beams._result import BeamResult
from flexura.plots._beams import beam_figure, curve_figure, modes_figure, solution_figure
from flexura.plots._composite import composite_figure, composite_stress_figure
from flexura.plots._concrete import concrete_figure
from flexura.plots._figure import Figure
from flexura.plots._flows import flow_figure
from flexura.plots._gallery import sketch
from flexura.plots._kern import kern_figure
from flexura.plots._large import LARGE, large_figure
from flexura.plots._mohr import mohr_figure
from flexura.plots._sections import section_figure, stress_figure
from flexura.plots._sketch import Sketch
from flexura.sections._composite import Composite
from flexura.sections._composite_stress import CompositeStress
from flexura.sections._concrete_stress import ConcreteStress
from flexura.sections._constants import Constants
from flexura.sections._kern import Kern
from flexura.sections._mohr import MohrCircle
from flexura.sections._stress import Stress
from flexura.sections._wall_torsion import WallTorsion
from flexura.torsion import SectionTorsion
from flexura.torsion._closed_form import ClosedForm

__all__ = ["Figure", "Sketch", "plot", "sketch"]


def plot(result: object) -> Figure:
    """Draw a result; ``result.plot()`` does the same."""
    if isinstance(result, Composite):
        return composite_figure(result)
    if isinstance(result, CompositeStress):
        return composite_stress_figure(result)
    if isinstance(result, Constants):
        return section_figure(result)
    if isinstance(result, WallTorsion):
        return flow_figure(result)
    if isinstance(result, Kern):
        return kern_figure(result)
    if isinstance(result, MohrCircle):
        return mohr_figure(result)
    if isinstance(result, ConcreteStress):
        return concrete_figure(result)
    if isinstance(result, Stress):
        return stress_figure(result)
    if isinstance(result, Beam):
        return beam_figure(result)
    if isinstance(result, BeamResult):
        return solution_figure(result)
    if isinstance(result, Curve):
        return curve_figure(result)
    if isinstance(result, Buckling):
        return modes_figure(result.beam, result.factors, result.shapes)
    if isinstance(result, LARGE):
        return large_figure(result)
    if isinstance(result, ClosedForm | SectionTorsion):
        figure: Figure = result.plot()
        return figure
    raise InputError(f"A {type(result).__name__} cannot be drawn: give a result of flexura.")
