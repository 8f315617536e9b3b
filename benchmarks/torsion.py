"""The torsion constant beside sectionproperties at equal accuracy, and the memory it takes.

    pip install -e ".[bench]" && python benchmarks/torsion.py [--quick] [SHAPE ...]

Each side builds the section and finds J; times are processor time on one thread. The peer is
given ever finer meshes, both even and graded into the corners, and its quickest that is accurate
enough counts. A series of meshes ends once one takes longer than the cap: 20 s, or 2 s with
--quick. "Over" then gives the time of the mesh that still fell short.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

import sys
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from itertools import count
from statistics import median

import numpy as np
from sectionproperties.analysis.section import Section
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon

import flexura as fx
from flexura import shapes

Build = Callable[[], fx.Section]
TOLERANCES = (1e-4, 1e-6)
CASES: dict[str, tuple[Build, float]] = {
    "Rectangle": (partial(shapes.rectangle, width=2, height=1), 0.457363354239),
    "Triangle": (partial(shapes.triangle, base=1, height=3**0.5 / 2), 3**0.5 / 80),
    "L": (partial(fx.Section, [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]), 0.8563032107),
    "Box": (partial(shapes.box, width=100, depth=100, wall=10), 7_709_340.88),
    "I": (
        partial(shapes.i_section, depth=300, width=150, web=7.1, flange=10.7, fillet=15),
        197_529.86,
    ),
}


def timed(job: Callable[[], float]) -> tuple[float, float]:
    """Milliseconds, and the answer."""
    start = time.process_time()
    answer = job()
    return 1e3 * (time.process_time() - start), answer


def ours(build: Build, rtol: float) -> float:
    return fx.solve_torsion(build(), rtol=rtol).J


def polygon(ring: np.ndarray, depth: int, chords: int) -> list[tuple[float, float]]:
    """Points that close in on re-entrant corners, and chords that keep each arc's area."""
    start = ring[:, 0] + 1j * ring[:, 1]
    chord, bulge = np.roll(start, -1) - start, ring[:, 2]
    inner = np.angle(chord / np.roll(chord, 1)) - 2 * np.arctan([bulge, np.roll(bulge, 1)]).sum(0)
    steps = np.abs(chord).min() * 0.4 ** np.arange(1, depth + 1)
    points = []
    for a, c, b, turn, next_turn in zip(
        start, chord, bulge, inner, np.roll(inner, -1), strict=True
    ):
        points.append(a)
        if b:
            centre, angle = a + c / 2 + 1j * c * (1 - b * b) / (4 * b), 4 * np.arctan(b) / chords
            arm = (a - centre) * np.sqrt(angle / np.sin(angle))
            points.extend(centre + arm * np.exp(1j * angle * np.arange(1, chords)))
        if turn < -0.1:
            points.extend(a + c / abs(c) * steps[::-1])
        if next_turn < -0.1:
            points.extend(a + c - c / abs(c) * steps)
    return [(point.real, point.imag) for point in points]


def peer(section: fx.Section, level: int, grading: float) -> float:
    (region,) = section.regions
    depth, chords = round(grading * (level + 2)), round(4 * 1.35**level)
    outline, *holes = (polygon(ring, depth, chords) for ring in (region.outline, *region.holes))
    geometry = Geometry(Polygon(outline, holes))
    analysis = Section(geometry.create_mesh(mesh_sizes=section.area / (8 * 1.6**level)))
    return float(analysis.calculate_frame_properties()[4])


def peer_times(section: fx.Section, J: float, cap: float) -> list[tuple[bool, float]]:
    """For each tolerance, whether the peer fell short of it, and its time."""
    sharp = fx.solve_torsion(section, rtol=0.1).singular_corners
    runs, longest = [], []
    for grading in (0.0, 0.5, 1.0) if sharp else (0.0,):
        for level in count():
            took, answer = timed(partial(peer, section, level, grading))
            runs.append((took, abs(answer / J - 1)))
            if took > cap or runs[-1][1] <= min(TOLERANCES):
                longest.append(took)
                break
    reached = [[took for took, error in runs if error <= rtol] for rtol in TOLERANCES]
    return [(not times, min(times or longest)) for times in reached]


def main() -> None:
    cap = 2000 if "--quick" in sys.argv else 20_000
    peer(CASES["Rectangle"][0](), 0, 0)  # its first call compiles and imports
    print(f"Flexura beside sectionproperties {version('sectionproperties')}")
    print(f"{'Shape':10}{'rtol':>7}{'Error':>9}{'Ours (ms)':>11}{'Peer (ms)':>13}{'Ratio':>11}")
    for name in [name for name in CASES if name in sys.argv] or CASES:
        build, J = CASES[name]
        for rtol, (short, theirs) in zip(TOLERANCES, peer_times(build(), J, cap), strict=True):
            runs = [timed(partial(ours, build, rtol)) for _ in range(7)]
            took, over = median(run[0] for run in runs), "over " * short
            print(
                f"{name:10}{rtol:7.0e}{abs(runs[0][1] / J - 1):9.0e}{took:11.1f}"
                f"{f'{over}{theirs:.0f}':>13}{f'{over}{theirs / took:.0f}':>11}"
            )
    star = (1 + 0.002 * (-1) ** np.arange(1320)) * np.exp(2j * np.pi * np.arange(1320) / 1320)
    largest = partial(fx.Section, np.c_[star.real, star.imag])
    for name, build, rtol in (("I", CASES["I"][0], 1e-6), ("1320 corners", largest, 0.1)):
        tracemalloc.start()
        ours(build, rtol)
        print(f"Peak memory, {name}: {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB")
        tracemalloc.stop()


if __name__ == "__main__":
    main()
