"""A three-span beam beside PyCBA, and how time and memory grow with the number of spans.

    pip install -e ".[bench]" && python benchmarks/beams.py

Each side describes the beam, solves it and finds the greatest deflection. They take turns, and the
medians of processor time are shown. PyCBA runs at its defaults; its error is taken against Flexura,
whose tests hold it to exact arithmetic.
"""

import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from statistics import median

import pycba

import flexura as fx

EI = 3e4


def three_spans() -> float:
    loads = [
        fx.DistributedLoad(0, 6, 10),
        fx.PointLoad(9, 50),
        fx.DistributedLoad(6, 14, 4, 8),
        fx.Couple(16, 20),
    ]
    supports = [fx.Pin(x) for x in (0, 6, 14, 19)]
    return fx.Beam(length=19, EI=EI, supports=supports, loads=loads).solve().deflection.max.value


def three_spans_in_pycba() -> float:
    loads = [[1, 1, 10], [2, 2, 50, 3], [2, 5, 4, 8], [3, 4, -20, 2]]
    analysis = pycba.BeamAnalysis([6, 8, 5], EI, [-1, 0] * 4, loads)
    analysis.analyze()
    return float(-analysis.beam_results.results.D.min())


def many_spans(count: int) -> float:
    supports = [fx.Pin(5 * i) for i in range(count + 1)]
    loads = [fx.DistributedLoad(5 * i, 5 * i + 5, 10) for i in range(count)]
    beam = fx.Beam(length=5 * count, EI=EI, supports=supports, loads=loads)
    return beam.solve().deflection.max.value


def many_spans_in_pycba(count: int) -> float:
    loads = [[i + 1, 1, 10] for i in range(count)]
    analysis = pycba.BeamAnalysis([5] * count, EI, [-1, 0] * (count + 1), loads)
    analysis.analyze()
    return float(-analysis.beam_results.results.D.min())


def milliseconds(jobs: list[Callable[[], float]], rounds: int) -> list[float]:
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            start = time.process_time()
            job()
            taken.append(1e3 * (time.process_time() - start))
    return [median(taken) for taken in times]


def megabytes(job: Callable[[], float]) -> float:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    error = abs(three_spans_in_pycba() / three_spans() - 1)
    ours, peer = milliseconds([three_spans, three_spans_in_pycba], 200)
    print(f"Three spans: Flexura {ours:.2f} ms; PyCBA {version('pycba')} {peer:.2f} ms, ", end="")
    print(f"{error:.1e} off\n\nspans  Flexura ms      MB    PyCBA ms      MB")
    for count in (100, 300, 1000):
        jobs: list[Callable[[], float]] = [
            partial(job, count) for job in (many_spans, many_spans_in_pycba)
        ]
        pairs = zip(milliseconds(jobs, 3), map(megabytes, jobs), strict=True)
        print(f"{count:5}" + "".join(f"{ms:12.1f}{mb:8.2f}" for ms, mb in pairs))


if __name__ == "__main__":
    main()
