"""Shapes that lines and circular arcs can only approach: the ellipse and the aerofoil."""

import math
import re
from functools import cached_property
from numbers import Integral

import numpy as np

from flexura._errors import InputError
from flexura._messages import msg
from flexura.sections._drafting import lengths
from flexura.sections._edges import rows_of
from flexura.sections._moments import Moments, SecondMoments, cos_sin
from flexura.sections._region import Region
from flexura.sections._section import Section

_ARCS_IN_A_QUARTER = 128
_MOST_POINTS = 100_000


class Ellipse(Section):
    """A section whose constants and extremes come from the formulas of the ellipse."""

    _semi_axes: tuple[float, float]

    def _turned(self, angle: float) -> SecondMoments:
        a, b = self._semi_axes
        axis = self._motion.turn * complex(*cos_sin(-angle))
        c, s, quarter = axis.real, axis.imag, math.pi * a * b / 4
        return SecondMoments(
            quarter * ((a * s) ** 2 + (b * c) ** 2),
            quarter * ((a * c) ** 2 + (b * s) ** 2),
            quarter * (a - b) * (a + b) * c * s,
        )

    @cached_property
    def _moments(self) -> Moments:
        own, centre = self._turned(0.0), self._motion.shift
        area = math.pi * math.prod(self._semi_axes)
        return Moments(area, centre.real, centre.imag, own.Iy, own.Iz, own.Iyz)

    def _farthest(self, dy: float, dz: float) -> tuple[float, float]:
        a, b = self._semi_axes
        outward = complex(dy, dz) * self._motion.turn.conjugate()
        t = math.atan2(b * outward.imag, a * outward.real)
        cos, sin = cos_sin(t)
        point = self._motion.turn * complex(a * cos, b * sin) + self._motion.shift
        return point.real, point.imag


def ellipse(*, width: float, height: float) -> Section:
    """An ellipse centred on the origin; `width` and `height` are its whole axes.

    Its constants and extreme stresses are exact, also when it is moved, turned or mirrored.
    Its `.regions` hold 512 circular arcs instead, and so does any section built from it; they
    give its area and second moments to 1e-9, and its outline to 1e-7 of the longer axis.
    """
    a, b = (axis / 2 for axis in lengths(width=width, height=height))
    sines = np.sin(np.linspace(0, math.pi / 2, 2 * _ARCS_IN_A_QUARTER + 1))
    quarter = a * sines[::-1] + 1j * b * sines
    start, middle, end = quarter[:-1:2], quarter[1::2], quarter[2::2]
    bulge = np.tan(np.angle((end - middle) / (middle - start)) / 2)  # the arc through all three
    upper = np.concatenate([start, -end[::-1].conj()])
    rows = rows_of(np.concatenate([upper, -upper]), np.tile(np.append(bulge, bulge[::-1]), 2))
    return Ellipse._of([Region(rows)], _kind=msg("ellipse"), _semi_axes=(a, b))


def naca(*, code: str = "2412", chord: float, points: int = 101) -> Section:
    """A solid NACA four-digit aerofoil, its leading edge at the origin and its chord along +y.

    The digits of `code` are the camber in hundredths of the chord, its position in tenths, and
    the thickness in hundredths (two digits). The trailing edge has the standard small thickness.

    Each surface is a polygon through `points` stations, closer together at the ends. The default
    gives the area and second moments of the smooth curve to 0.05 %; the error falls as 1/points².
    """
    if not isinstance(code, str) or not re.fullmatch("[0-9]{4}", code):
        raise InputError(f"code={code!r:.60} is not allowed: use four digits as text, like '2412'.")
    camber, crest, thickness = int(code[0]) / 100, int(code[1]) / 10, int(code[2:]) / 100
    if not thickness:
        raise InputError(f"code={code!r} has no thickness: use 01 or more for its last two digits.")
    if camber and not crest:
        raise InputError(f"code={code!r} has camber but no position for it: use 1 to 9 second.")
    (chord,) = lengths(chord=chord)
    if not isinstance(points, Integral) or not 3 <= points <= _MOST_POINTS:
        raise InputError(
            f"points={points!r:.60} is not allowed: use a whole number from 3 to {_MOST_POINTS:,}."
        )
    x = np.sin(np.linspace(0, math.pi / 2, points)) ** 2
    powers = np.polyval([-0.1015, 0.2843, -0.3516, -0.1260, 0], x)
    half = 5 * thickness * (0.2969 * np.sqrt(x) + powers)
    span = np.where(x < crest, crest, 1 - crest)
    mean = x + 1j * camber * (1 - ((x - crest) / span) ** 2)
    normal = 1j * np.exp(1j * np.arctan(2 * camber * (crest - x) / span**2))
    ring = chord * np.concatenate([mean - half * normal, (mean + half * normal)[:0:-1]])
    try:
        section = Section(rows_of(ring, np.zeros(len(ring))))
    except InputError as error:
        raise InputError(
            f"code={code!r} with points={points} gives an outline that crosses itself: "
            "use less camber or thickness, or more points."
        ) from error
    return section._copy(section.regions, _kind=msg("aerofoil"))
