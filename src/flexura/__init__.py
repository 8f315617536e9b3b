"""Bending, buckling and torsion of straight members."""

from flexura import beams, shapes
from flexura._errors import InputError
from flexura.beams import Beam, Couple, DistributedLoad, Fixed, Guide, Pin, PointLoad, Spring
from flexura.sections import Assembly, Section, ThinTube, ThinWalled

__all__ = [
    "Assembly",
    "Beam",
    "Couple",
    "DistributedLoad",
    "Fixed",
    "Guide",
    "InputError",
    "Pin",
    "PointLoad",
    "Section",
    "Spring",
    "ThinTube",
    "ThinWalled",
    "beams",
    "shapes",
]
