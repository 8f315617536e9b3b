"""Straight beams and columns: deflection, second-order bending and buckling."""

from flexura.beams._curve import Curve
from flexura.beams._model import Beam
from flexura.beams._parts import Couple, DistributedLoad, Fixed, Guide, Pin, PointLoad, Spring
from flexura.beams._result import BeamResult, Reaction

__all__ = [
    "Beam",
    "BeamResult",
    "Couple",
    "Curve",
    "DistributedLoad",
    "Fixed",
    "Guide",
    "Pin",
    "PointLoad",
    "Reaction",
    "Spring",
]
