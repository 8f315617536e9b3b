"""Random beams, against exact arithmetic and against the laws that every beam obeys."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from exact_beams import solve_exactly
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import flexura as fx

quick = settings(max_examples=40, derandomize=True, deadline=None, database=None)
seeds = st.integers(0, 2**32)


def random_beam(seed, wild=False):
    """A wild beam has things 1e-9 L apart and stiffnesses that differ by many powers of ten."""
    rng = np.random.default_rng(seed)
    L, EI = 10.0 ** rng.uniform(-1, 4), 10.0 ** rng.uniform(-2, 13)
    grid = np.linspace(0, 1, 6)
    grid = L * (np.union1d(grid, grid[1:] - 1e-9) if wild else grid)

    def some(most, places=grid):
        return rng.choice(places, rng.integers(most + 1), replace=False).tolist()

    def size():
        return 10.0 ** (rng.uniform(-1, 1) * (8 if wild else 1))

    hinges, force = some(2, grid[1:-1]), EI / L**2
    supports = []
    for x in some(6):
        sunk = L * rng.normal() * (rng.random() < 0.2)
        kinds = [fx.Pin(x, sunk), fx.Pin(x), fx.Spring(x, size() * force / L, settlement=sunk)]
        if x not in hinges:
            kinds += [fx.Fixed(x, sunk, sunk / L), fx.Guide(x)]
            kinds += [fx.Spring(x, k_rotation=size() * force * L)]
        supports.append(rng.choice(kinds))
    supports += [fx.Spring(x, size() * force / L) for x in some(1)]
    loads = [fx.PointLoad(x, force * rng.normal()) for x in some(2)]
    loads += [fx.Couple(x, force * L * rng.normal()) for x in some(2) if x not in hinges]
    for _ in range(2):
        reach = np.sort(rng.choice(grid, 2, replace=False))
        loads.append(fx.DistributedLoad(*reach, *(force / L * rng.normal(size=2))))
    steps = [(a, b, EI * size()) for a, b in pairwise([0, *sorted(some(2, grid[1:-1])), L])]
    return fx.Beam(length=L, EI=steps, supports=supports, hinges=hinges, loads=loads)


def sound_beam(seed, pull=0.0):
    beam = random_beam(seed)
    while solve_exactly(beam) is None:
        beam = random_beam(seed := seed + 1_000_003)
    return replace(beam, axial_force=pull * beam.EI[0][2] / beam.length**2)


def curves(result):
    return result.deflection, result.slope, result.moment, result.shear


@settings(quick, max_examples=120)
@given(seeds, st.booleans())
def test_curves_and_mechanisms_agree_with_exact_arithmetic(seed, wild):
    beam = random_beam(seed, wild)
    exact = solve_exactly(beam)
    if exact is None:
        with pytest.raises(fx.InputError, match="mechanism"):
            beam.solve()
        return
    for k, curve in enumerate(curves(beam.solve()), start=2):
        size = max(abs(curve.peak.value), *(abs(row[k]) for row in exact))
        found = [curve(row[0], side=row[1]) for row in exact]
        assert found == pytest.approx([row[k] for row in exact], rel=0, abs=1e-11 * size)


@quick
@given(seeds, st.sampled_from([0, 0, 3, 400]))
def test_forces_and_moments_balance(seed, pull):
    beam = sound_beam(seed, pull)
    r = beam.solve()
    forces = [-each.force for each in r.reactions]
    moments = [m for each in r.reactions for m in (each.moment, -each.force * each.x)]
    moments += [beam.axial_force * r.deflection(0), -beam.axial_force * r.deflection(beam.length)]
    for load in beam.loads:
        if isinstance(load, fx.Couple):
            moments.append(load.moment)
            continue
        if isinstance(load, fx.PointLoad):
            pieces = [(load.force, load.x)]
        else:
            h = load.end - load.start
            pieces = [(load.q * h / 2, load.start + h / 3), (load.q_end * h / 2, load.end - h / 3)]
        forces += [force for force, _ in pieces]
        moments += [force * x for force, x in pieces]
    for terms in (forces, moments):
        assert abs(math.fsum(terms)) <= 1e-11 * max(map(abs, terms))


@quick
@given(seeds, st.sampled_from([0, 0, 3, 400]), st.floats(0, 1), st.floats(0, 1))
def test_maxwell_reciprocity(seed, pull, a, b):
    beam = sound_beam(seed, pull)
    a, b = round(a, 6) * beam.length, round(b, 6) * beam.length
    assume(all(abs(b - hinge) > 1e-9 * beam.length for hinge in beam.hinges))
    level = [
        replace(s, **{name: 0 for name in ("settlement", "rotation") if hasattr(s, name)})
        for s in beam.supports
    ]
    at_a, at_b, turned = (
        replace(beam, supports=level, loads=[load]).solve()
        for load in (fx.PointLoad(a, 1), fx.PointLoad(b, 1), fx.Couple(b, 1))
    )
    floor = 1e-11 * beam.length**2 / beam.EI[0][2]
    assert at_a.deflection(b) == pytest.approx(at_b.deflection(a), 1e-10, floor * beam.length)
    assert at_a.slope(b) == pytest.approx(turned.deflection(a), 1e-10, floor)


@quick
@given(seeds, st.sampled_from([0, 30]))
def test_extremes_are_reached_and_no_sample_passes_them(seed, pull):
    beam = sound_beam(seed, pull)
    for curve in curves(beam.solve()):
        values, slack = curve(np.linspace(0, beam.length, 2001)), 1e-12 * abs(curve.peak.value)
        assert curve.min.value - slack <= values.min() <= values.max() <= curve.max.value + slack
        for extreme in (curve.min, curve.max):
            sides = [curve(extreme.at, side) for side in ("left", "right")]
            assert min(abs(value - extreme.value) for value in sides) <= slack


@settings(quick, max_examples=25)
@given(seeds)
def test_solve_stops_exactly_where_buckling_starts(seed):
    beam = sound_beam(seed, -1)
    critical = beam.axial_force * beam.buckle().factors[0]
    assert math.isfinite(
        replace(beam, axial_force=critical * (1 - 1e-7)).solve().deflection.peak.value
    )
    for factor in (1, 1.7, 9):
        with pytest.raises(fx.InputError, match="critical load"):
            replace(beam, axial_force=critical * factor).solve()
