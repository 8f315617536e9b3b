"""Beams that trip up beam programs, and beams with an axial force or a varying stiffness."""

import math
import subprocess
import sys
from dataclasses import replace
from itertools import pairwise

import mpmath as mp
import numpy as np
import pytest

import flexura as fx

PINS = [fx.Pin(0), fx.Pin(1)]
UNIFORM = [fx.DistributedLoad(0, 1, 1)]


def unit(**changes):
    return fx.Beam(**{"length": 1, "EI": 1, "supports": PINS, "loads": UNIFORM} | changes)


def tip_loaded(**changes):
    return unit(**{"supports": [fx.Fixed(0)], "loads": [fx.PointLoad(1, 1)]} | changes)


def close(value, rel=1e-12):
    return pytest.approx(value, rel=rel, abs=0)


def test_a_load_on_a_hinge_and_a_span_without_moment():
    pins = [fx.Pin(0), fx.Pin(2), fx.Pin(6)]
    r = unit(length=6, supports=pins, hinges=[4], loads=[fx.PointLoad(4, 1)]).solve()
    assert [each.force for each in r.reactions] == close([-1, 2, 0])
    assert (r.moment.max.value, r.moment.max.at, r.moment(5)) == (0, 0, 0)
    assert (r.moment.min.value, r.moment.min.at) == close((-2, 2))


def test_the_slope_jumps_at_a_hinge_between_clamps():
    clamps, loads = [fx.Fixed(0), fx.Fixed(10)], [fx.DistributedLoad(0, 10, 9)]
    r = unit(length=10, EI=8000, supports=clamps, hinges=[5], loads=loads).solve()
    assert (r.deflection.max.value, r.deflection.max.at) == close((9 * 5**4 / 8 / 8000, 5))
    assert (r.slope(5, side="left"), r.slope(5)) == close((0.0234375, -0.0234375))
    assert (r.slope.max.value, r.slope.min.value) == close((0.0234375, -0.0234375))
    assert [each.moment for each in r.reactions] == close([-112.5, 112.5])


def test_an_unloaded_or_merely_tilted_beam_has_no_moment():
    for sunk in (0, 0.3):
        r = unit(supports=[fx.Pin(0.1), fx.Pin(0.7, sunk)], loads=[]).solve()
        assert [(c.peak.value, c.peak.at) for c in (r.moment, r.shear)] == [(0, 0)] * 2


def test_positions_that_differ_by_round_off_are_one():
    r = tip_loaded(length=0.3, loads=[fx.PointLoad(0.1 + 0.2, 1)]).solve()
    assert r.deflection(0.1 + 0.2) == close(0.3**3 / 3)
    r = unit(supports=[fx.Pin(0.3), fx.Pin(1)], loads=[fx.PointLoad(0.1 + 0.2, 1)]).solve()
    assert r.shear.peak.value == 0
    r = unit(loads=[fx.PointLoad(0.3, 1)]).solve()
    assert (r.shear(0.1 + 0.2, "left"), r.shear(0.7 - 0.4, "right")) == close((0.7, -0.3))


def test_a_huge_load_on_a_support_costs_no_digits():
    r = unit(loads=[*UNIFORM, fx.PointLoad(0, 1e15), fx.PointLoad(1, 1e15)]).solve()
    assert (r.shear.max.value, r.deflection.max.value) == close((0.5, 5 / 384))


def test_two_loads_a_hair_apart():
    r = unit(loads=[fx.PointLoad(0.5, 1), fx.PointLoad(0.5 + 1e-9, 1)]).solve()
    assert r.deflection.max.value == close(2 / 48, 1e-14)
    assert r.shear(0.5 + 5e-10) == close(0.5 - (0.5 + 1e-9), 1e-6)
    assert r.shear.max.value == close(1 - 1e-9, 1e-14)


@pytest.mark.parametrize(
    ("supports", "hinges", "where"),
    [
        ([], [], "x=0 to x=1 "),
        ([fx.Pin(0)], [], "x=0 to x=1 "),
        ([fx.Guide(0), fx.Guide(1), fx.Spring(0.5)], [], "x=0 to x=1 "),
        (PINS, [0.5], "x=0 to x=1 .*hinge at x=0.5"),
        ([fx.Fixed(0), fx.Fixed(1)], [0.2, 0.4, 0.6], "x=0.2 to x=0.6 .*0.2, 0.4, 0.6"),
        ([fx.Fixed(0), fx.Pin(0.5)], [0.5], "x=0.5 to x=1 "),
        ([fx.Pin(0.5), fx.Fixed(1)], [0.5], "x=0 to x=0.5 "),
    ],
)
def test_a_mechanism_is_refused_with_its_place(supports, hinges, where):
    for axial_force in (0, -1):
        with pytest.raises(fx.InputError, match=f"mechanism.*{where}"):
            unit(supports=supports, hinges=hinges, axial_force=axial_force).solve()


def test_tension_alone_can_hold_a_link_but_not_a_floating_beam():
    r = tip_loaded(supports=[fx.Pin(0)], axial_force=4).solve()
    assert r.deflection(1) == close(1 / 4)
    r = unit(hinges=[0.5], loads=[fx.PointLoad(0.5, 1)], axial_force=1e-9).solve()
    assert r.deflection(0.5) == close(0.25e9)
    with pytest.raises(fx.InputError, match="mechanism"):
        unit(supports=[], axial_force=4).solve()


@pytest.mark.parametrize("metre", [1, 1000])
def test_a_cantilever_in_a_thousand_steps_in_any_units(metre):
    steps = [(a, b, 2e7 * (1 - a / 4)) for a, b in pairwise(np.linspace(0, 3, 1001))]
    by_virtual_work = math.fsum(((3 - a) ** 3 - (3 - b) ** 3) / (3 * EI) for a, b, EI in steps)
    steps = [(a * metre, b * metre, EI * metre**2) for a, b, EI in steps]
    r = tip_loaded(length=3 * metre, EI=steps, loads=[fx.PointLoad(3 * metre, 1)]).solve()
    assert r.deflection.max.value == close(by_virtual_work * metre)


def test_a_thousand_spans_on_pins_or_springs():
    long = unit(length=1000, loads=[fx.DistributedLoad(0, 1000, 1)])
    r = replace(long, supports=map(fx.Pin, range(1001))).solve()
    assert (r.moment.min.value, r.moment.min.at) == close((-(3 - math.sqrt(3)) / 12, 1))
    r = replace(long, supports=[fx.Spring(x, 50) for x in range(1001)]).solve()
    assert r.deflection(500.5) == close(1 / 50 + 1 / 384)


@pytest.mark.parametrize("k", [1e-15, 1, 1e25])
def test_a_beam_on_springs_alone(k):
    r = unit(supports=[fx.Spring(0, k, settlement=1), fx.Spring(1, k)]).solve()
    assert (r.moment.max.value, r.deflection(1)) == close((1 / 8, 0.5 / k))
    assert [each.force for each in r.reactions] == close([0.5, 0.5])


def test_supports_at_one_place_share_the_reaction():
    r = tip_loaded(supports=[fx.Pin(0, 2), fx.Spring(0, k=3, k_rotation=5)]).solve()
    assert [(each.force, each.moment) for each in r.reactions] == [close((-5, 0)), close((6, -1))]
    assert r.deflection(1) == close(2 + 1 / 5 + 1 / 3)


@pytest.mark.parametrize("N", [1e-12, 1e-6, 1, 2.25, 1e2, 1e4, 1e6, -1e-12, -1, -9.8])
def test_second_order_bending_matches_the_closed_form(N):
    r = unit(axial_force=N).solve()
    x = np.array([0, 1e-4, 0.003, 0.3, 0.5, 0.999])
    with mp.workdps(60):
        k, exact = mp.sqrt(mp.mpc(N)), []
        for place in map(mp.mpf, x):
            M = (1 - mp.cosh(k * (place - 0.5)) / mp.cosh(k / 2)) / N
            V = -k * mp.sinh(k * (place - 0.5)) / mp.cosh(k / 2) / N
            row = ((place * (1 - place) / 2 - M) / N, (0.5 - place - V) / N, M, V)
            exact.append([float(value.real) for value in row])
    curves = (r.deflection, r.slope, r.moment, r.shear)
    for curve, values in zip(curves, np.transpose(exact), strict=True):
        size = np.abs(values).max()
        assert curve(x) == pytest.approx(values, rel=0, abs=1e-11 * size)
        assert abs(curve.peak.value) == close(size, 1e-11)
    assert r.deflection.max.at == close(0.5, 1e-9)


@pytest.mark.parametrize("factor", [1, 1.01, 4, 4.5, 100])
def test_the_critical_load_is_refused_by_name(factor):
    with pytest.raises(fx.InputError, match=r"critical load, 9\.8696"):
        unit(axial_force=-factor * math.pi**2, loads=[]).solve()


@pytest.mark.parametrize(
    "EI",
    [
        lambda x: (2 - x) ** 3,
        lambda x: (1.01 - x) ** 4,
        lambda x: 1 + math.sqrt(x),
        lambda x: 1 + abs(x - 0.3),
        lambda x: 5 if x < 0.3 else 1,
        lambda x: 5 if x <= 0.5 else 1,
        lambda x: np.where(0.3 < x < 0.31, 0.01, 1),
        lambda x: 2 + math.sin(60 * x),
    ],
)
def test_a_function_for_EI_may_taper_kink_or_jump(EI):
    places = sorted({*np.linspace(0, 1, 11).round(1), 0.31, 0.99})
    by_virtual_work = mp.quad(lambda x: (1 - x) ** 2 / float(EI(float(x))), places)
    assert tip_loaded(EI=EI).solve().deflection(1) == close(float(by_virtual_work), 1e-10)


@pytest.mark.parametrize("weight", [-5, 40])
def test_a_tapered_cantilever_under_its_own_weight_along_it(weight):
    r = tip_loaded(EI=lambda x: 2 - x, axial_force=lambda x: weight * (1 - x)).solve()

    def shot(M, T):
        def rates(x, y):
            return [y[1], -y[2] / (2 - x), T - weight * (1 - x) * y[1]]

        return mp.odefun(rates, 0, [0, 0, M])(1)

    loaded, free = shot(0, 1), shot(1, 0)
    root = -loaded[2] / free[2]
    exact = (float(root), float(loaded[0] + root * free[0]))
    assert (r.moment(0), r.deflection(1)) == close(exact, 1e-10)


def test_steps_of_axial_force_match_the_same_as_a_function():
    steps = unit(axial_force=[(0, 0.3, 50), (0.3, 1, -8)]).solve()
    function = unit(axial_force=lambda x: 50 if x < 0.3 else -8).solve()
    assert steps.moment.max.value == close(function.moment.max.value, 1e-10)
    assert steps.shear(0.3) - steps.shear(0.3, "left") == close(58 * steps.slope(0.3))


def test_points_hold_both_sides_of_a_jump_and_the_extremes():
    r = unit(loads=[fx.PointLoad(0.7, 1)]).solve()
    x, V = r.shear.points(10)
    assert V[x == 0.7] == close([0.3, -0.7])
    assert (x[0], x[-1], len(x) >= 10, min(np.diff(x))) == (0, 1, True, 0)
    x, w = r.deflection.points(10)
    assert (x[w.argmax()], min(np.diff(x)) > 0) == (close(math.sqrt(0.91 / 3)), True)


def test_solving_loads_no_scipy():
    code = (
        "import sys, flexura as fx;"
        "fx.Beam(length=1, EI=lambda x: 1 + x, supports=[fx.Fixed(0)], axial_force=-1,"
        " loads=[fx.Couple(1, 1)]).solve().deflection.points(); print('scipy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
