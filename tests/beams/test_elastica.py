"""The elastica against mpmath's elliptic integrals, scipy's integrator and the two limits."""

import math

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from flexura import InputError
from flexura.beams import elastica_cantilever, elastica_column

UNIT = {"length": 1, "EI": 1}
S = np.linspace(0, 1, 21)


def close(value, rel=1e-12):
    return pytest.approx(float(value), rel=rel, abs=0)


def marched(bending, angle, curvature):
    """x and w along a rod of unit length, from θ″ = bending(θ)."""

    def rates(_, y):
        return [y[1], bending(y[0]), math.cos(y[0]), math.sin(y[0])]

    start = [angle, curvature, 0, 0]
    return solve_ivp(rates, (0, 1), start, "DOP853", S, rtol=1e-12, atol=1e-13).y


@pytest.mark.parametrize("angle", [1e-7, 1e-3, 0.5, 2, 3, math.pi - 1e-9])
def test_column_matches_the_elliptic_integrals(angle):
    rod = elastica_column(length=3, EI=7, end_rotation=angle)
    with mpmath.workdps(60):
        k = mpmath.sin(mpmath.mpf(angle) / 2)
        K, E = mpmath.ellipk(k**2), mpmath.ellipe(k**2)
        assert rod.load == close(4 * K**2 * 7 / 9)
        assert rod.max_deflection == close(3 * k / K)
        assert rod.shortening == close(6 * (1 - E / K))


@pytest.mark.parametrize("ratio", [1 + 2**-40, 1 + 2**-17, 1 + 2**-16, 1.1, 3, 100, 8192])
def test_column_by_load_keeps_its_digits_at_both_extremes(ratio):
    rod = elastica_column(**UNIT, load=ratio * math.pi**2)
    with mpmath.workdps(200):
        K = mpmath.pi / 2 * mpmath.sqrt(rod.load / rod.critical_load)
        k = mpmath.sqrt(mpmath.findroot(lambda m: mpmath.ellipk(m) - K, 0.01).real) if K < 2 else 1
        if K >= 2:
            bounds = (K - 1.6, K - 1.3)
            z = mpmath.findroot(
                lambda z: mpmath.ellipk(1 - mpmath.exp(-2 * z)) - K, bounds, tol=1e-60
            )
            k = mpmath.sqrt(1 - mpmath.exp(-2 * z))
        assert rod.max_deflection == close(k / K, 1e-10)
        x, w = rod.shape([0.3, 1])
        assert w[0] == pytest.approx(
            float(k / K * mpmath.ellipfun("cn", 0.4 * K, k=k).real), abs=1e-13, rel=0
        )
    assert x[1] == pytest.approx(1 - rod.shortening, abs=1e-13, rel=0)


@pytest.mark.parametrize("load", [0, 5, math.pi**2])
def test_column_is_straight_up_to_eulers_load(load):
    rod = elastica_column(**UNIT, load=load)
    assert (rod.load, rod.end_rotation, rod.max_deflection, rod.shortening) == (load, 0, 0, 0)
    np.testing.assert_array_equal(rod.shape(S), [S, 0 * S])


def test_column_ends_meet_at_131_degrees():
    rod = elastica_column(**UNIT, end_rotation=math.radians(130.7099))
    assert rod.shortening == close(1, 1e-6)


@settings(derandomize=True, max_examples=15, deadline=None)
@given(st.floats(1.0001, 8))
def test_column_shape_solves_the_pendulum_equation(ratio):
    rod = elastica_column(**UNIT, load=ratio * math.pi**2)
    *_, x, w = marched(lambda angle: -rod.load * math.sin(angle), rod.end_rotation, 0)
    np.testing.assert_allclose(rod.shape(S), [x, w], rtol=0, atol=1e-9)


@pytest.mark.parametrize("load", [1e-3, 0.3, 0.999, 1, 2, 10, 40])
def test_cantilever_shape_solves_its_equation(load):
    rod = elastica_cantilever(**UNIT, load=load)
    angle, curvature, x, w = marched(lambda angle: -load * math.cos(angle), 0, rod.max_moment)
    np.testing.assert_allclose(rod.shape(S), [x, w], rtol=0, atol=1e-9)
    tip = [angle[-1], curvature[-1], 1 - x[-1], w[-1]]
    expected = [rod.tip_rotation, 0, rod.shortening, rod.tip_deflection]
    np.testing.assert_allclose(tip, expected, rtol=0, atol=1e-8)


@pytest.mark.parametrize("load", [0, 1e-100, 1e-16, 1e-7, -1e-7])
def test_lightly_loaded_cantilever_is_the_linear_one(load):
    rod = elastica_cantilever(length=2, EI=4, load=load)
    assert rod.tip_deflection == close(2 * load / 3)
    assert rod.tip_rotation == close(load / 2)
    assert rod.shortening == close(2 * load**2 / 15)


@pytest.mark.parametrize("load", [500, 1e4, 1e5])
def test_heavily_loaded_cantilever_hangs_from_a_tight_bend(load):
    rod = elastica_cantilever(**UNIT, load=load)
    assert rod.tip_deflection == close(1 - (2 - math.sqrt(2)) / math.sqrt(load))
    assert rod.max_moment == close(math.sqrt(2 * load))


@pytest.mark.parametrize(
    ("solve", "given", "cause"),
    [
        (elastica_column, {}, "either"),
        (elastica_column, {"load": 1, "end_rotation": 1}, "either"),
        (elastica_column, {"load": -1}, "compression"),
        (elastica_column, {"end_rotation": 60}, "radians"),
        (elastica_column, {"load": 1e6}, "at most"),
        (elastica_cantilever, {"load": -1e6}, "at most"),
        (elastica_cantilever, {"load": math.nan}, "finite"),
        (elastica_cantilever, {"load": 1, "EI": 0}, "EI"),
        (elastica_cantilever, {"load": 1, "length": 1e-200}, "units"),
    ],
)
def test_bad_input_is_named(solve, given, cause):
    with pytest.raises(InputError, match=cause):
        solve(**UNIT | given)


@pytest.mark.parametrize("solve", [elastica_column, elastica_cantilever])
def test_rods_show_themselves_and_refuse_points_beyond_their_ends(solve):
    rod = solve(**UNIT, load=12)
    assert f"{rod.shortening:.4f}" in rod._repr_markdown_()
    assert f"{rod.shortening:.4f}" in rod.plot().alt
    with pytest.raises(InputError, match="off the member"):
        rod.shape([0.5, 1.1])
