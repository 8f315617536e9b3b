"""A filleted I-section beside sectionproperties, and how time grows with the number of vertices.

    pip install -e ".[bench]" && python benchmarks/sections.py

Each side builds the section and finds Iy. The peer has its best settings: the coarsest mesh, and
the fewest points on a fillet that bring it within 1e-6. They take turns, and the medians of
processor time are shown.
"""

import time
from bisect import bisect_left
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from statistics import median

import numpy as np
from sectionproperties.analysis.section import Section
from sectionproperties.pre.library.steel_sections import i_section

import flexura as fx


def rolled() -> float:
    return fx.shapes.i_section(depth=300, width=150, web=7.1, flange=10.7, fillet=15).Iy


def rolled_in_peer(points: int) -> float:
    geometry = i_section(d=300, b=150, t_f=10.7, t_w=7.1, r=15, n_r=points)
    section = Section(geometry.create_mesh(mesh_sizes=0, coarse=True))
    section.calculate_geometric_properties()
    return float(section.get_ic()[0])


def outline(count: int, lobes: int, depth: float) -> Callable[[], float]:
    angle = np.linspace(0, 2 * np.pi, count, endpoint=False)
    radius = 100 + depth * np.cos(lobes * angle)
    vertices = np.c_[radius * np.cos(angle), radius * np.sin(angle)]
    return lambda: fx.Section(vertices).Iy


def medians(*jobs: Callable[[], float], rounds: int = 7, repeats: int = 1) -> list[float]:
    """Milliseconds for each job. The first runs `repeats` times a turn, for the clock's sake."""
    turns = []
    for _ in range(rounds):
        turn = []
        for job, count in zip(jobs, (repeats, 1), strict=True):
            start = time.process_time()
            for _ in range(count):
                job()
            turn.append(1e3 * (time.process_time() - start) / count)
        turns.append(turn)
    return [median(column) for column in zip(*turns, strict=True)]


def main() -> None:
    exact = rolled()

    def error(points: int) -> float:
        return abs(rolled_in_peer(points) / exact - 1)

    points = bisect_left(range(257), True, lo=2, key=lambda n: error(n) <= 1e-6)
    ours, peer = medians(rolled, partial(rolled_in_peer, points), repeats=50)
    print(f"Flexura: Iy = {exact:,.2f} in {ours:.3f} ms")
    print(f"sectionproperties {version('sectionproperties')}, {points} points a fillet: ", end="")
    print(f"{error(points):.1e} off in {peer:.0f} ms\nRatio {peer / ours:.0f} (target 100)\n")
    print("Checked and integrated  2,000 (ms)  20,000 (ms)  Ratio (target 15)")
    for name, lobes, depth in (("smooth", lambda n: 7, 20), ("star", lambda n: n // 2, 60)):
        few, many = medians(*(outline(n, lobes(n), depth) for n in (2000, 20_000)))
        print(f"{name:22}{few:12.1f}{many:13.1f}{many / few:7.1f}")


if __name__ == "__main__":
    main()
