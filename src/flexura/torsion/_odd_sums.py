"""Legendre's chi function, which sums the slow part of the rectangle's series.

scipy has it for the power 2 alone, and a page that loads scipy starts seconds later.
"""

import math
from functools import cache

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import NDArray

Complex = NDArray[np.complex128]

#: Σ 1/n³ and Σ 1/n⁵ over odd n: 7ζ(3)/8 and 31ζ(5)/32.
ODD_CUBES = 7 / 8 * 1.2020569031595943
ODD_FIFTHS = 31 / 32 * 1.0369277551433699


@cache
def _smooth_part(power: int) -> list[float]:
    """ln(tanh(u/2)/(u/2)) in powers of u², integrated `power` − 1 times."""
    zeta = [0.0, 1 / 6]  # ζ(2k)/π²ᵏ, by Euler's recurrence
    for k in range(2, 30):
        zeta.append(sum(zeta[j] * zeta[k - j] for j in range(1, k)) / (k + 0.5))
    return [0.0] + [
        (-1) ** k * (1 - 2 / 4**k) * zeta[k] / k / math.prod(range(2 * k + 1, 2 * k + power))
        for k in range(1, 30)
    ]


def chi(power: int, u: Complex) -> Complex:
    """Σ exp(−nu)/nᵖ over odd n, to round-off, for p = 2 or 3, Re u ≥ 0 and |Im u| ≤ π/2.

    Far from u = 0 the sum converges fast. Near it, the sum for p = 1, which is
    −½ ln tanh(u/2), is expanded and integrated.
    """
    total = np.empty_like(u)
    near = u.real < 1
    w = np.exp(-u[~near])
    total[~near] = w * polyval(w * w, np.arange(1.0, 35, 2) ** -power)
    v = u[near]
    log, smooth = np.log(np.where(v == 0, 1, v) / 2), polyval(v * v, _smooth_part(power))
    if power == 2:
        total[near] = math.pi**2 / 8 + v / 2 * (log - 1 + smooth)
    else:
        total[near] = ODD_CUBES - math.pi**2 / 8 * v - v * v / 2 * (log / 2 - 0.75 + smooth)
    return total
