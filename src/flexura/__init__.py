"""Bending, buckling and torsion of straight members."""

from flexura._errors import InputError

__all__ = ["InputError"]
