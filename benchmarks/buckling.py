"""Time the clamped-pinned critical load beside anaStruct, then the growth with size.

Run `python benchmarks/buckling.py` with anaStruct installed. Times include building the model.
"""

import math
import time
import tracemalloc
from collections.abc import Callable
from functools import partial

from anastruct import SystemElements
from scipy.optimize import brentq

import flexura as fx

EXACT = brentq(lambda beta: math.tan(beta) - beta, 4, 4.6, xtol=1e-15) ** 2


def ours() -> float:
    column = fx.Beam(length=1, EI=1, supports=[fx.Fixed(0), fx.Pin(1)], axial_force=-1)
    return column.buckle().factors[0]


def peer(elements: int = 28) -> float:
    """The column stands upright: lying along x, anaStruct is 0.3 % off."""
    system = SystemElements(EA=1e6, EI=1)
    for i in range(elements):
        system.add_element([[0, i / elements], [0, (i + 1) / elements]])
    system.add_support_fixed(1)
    system.add_support_roll(elements + 1, direction="y")
    system.point_load(elements + 1, Fy=-1)
    # anaStruct takes any unknown that does not move for a held one, so nudge the column.
    system.point_load(elements // 2, Fx=1e-6)
    system.solve(geometrical_non_linear=True)
    return float(system.buckling_factor)


def spans(count: int) -> float:
    pins = [fx.Pin(x) for x in range(count + 1)]
    return fx.Beam(length=count, EI=1, supports=pins, axial_force=-1).buckle().factors[0]


def best(task: Callable[[], float], repeats: int) -> float:
    """The least processor time of several runs, in milliseconds."""
    times = []
    for _ in range(repeats):
        start = time.thread_time()
        task()
        times.append(time.thread_time() - start)
    return 1e3 * min(times)


def main() -> None:
    for name, task in (("Flexura", ours), ("anaStruct, 28 elements", peer)):
        print(f"{name:24}{best(task, 10):8.2f} ms  error {abs(task() / EXACT - 1):.1e}")
    for count in (100, 1000):
        taken = best(partial(spans, count), 2)
        tracemalloc.start()
        error = abs(spans(count) / math.pi**2 - 1)
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        print(f"{f'{count} spans':24}{taken:8.2f} ms  error {error:.1e}  {peak:.1f} MB")


if __name__ == "__main__":
    main()
