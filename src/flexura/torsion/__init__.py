"""Pure (St Venant) torsion: closed forms, and a solver for any section."""

from flexura.torsion._rectangle import Rectangle, Strip
from flexura.torsion._round import Ellipse, RoundBar, Tube
from flexura.torsion._solver import SectionTorsion, solve_torsion

__all__ = ["Ellipse", "Rectangle", "RoundBar", "SectionTorsion", "Strip", "Tube", "solve_torsion"]
