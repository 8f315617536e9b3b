"""Straight beams and columns: deflection, second-order bending and buckling."""

from flexura.beams._model import Beam
from flexura.beams._parts import Couple, DistributedLoad, Fixed, Guide, Pin, PointLoad, Spring

__all__ = ["Beam", "Couple", "DistributedLoad", "Fixed", "Guide", "Pin", "PointLoad", "Spring"]
