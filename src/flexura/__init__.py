"""Bending, buckling and torsion of straight members."""

from flexura import shapes
from flexura._errors import InputError
from flexura.sections import Assembly, Section, ThinTube, ThinWalled

__all__ = ["Assembly", "InputError", "Section", "ThinTube", "ThinWalled", "shapes"]
