"""Imperfect columns against their differential equation and Perry's closed form."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_bvp

from flexura import InputError
from flexura.beams import first_yield_load, imperfect_column

STRUT = {"length": 3000, "EI": 4e11}
SECTION = {"area": 2000, "Z": 4e4}
EULER = math.pi**2 * 4e11 / 9e6


def test_curves_solve_the_differential_equation():
    column = imperfect_column(length=1, EI=1, load=7, crookedness=0.003, eccentricity=0.002)
    x = np.linspace(0, 1, 101)

    def moment(x, w):
        return 7 * (0.002 + 0.003 * np.sin(np.pi * x) + w)

    w = solve_bvp(
        lambda x, y: [y[1], -moment(x, y[0])],
        lambda left, right: [left[0], right[0]],
        x,
        np.zeros((2, 101)),
        tol=1e-9,
    ).sol(x)[0]
    np.testing.assert_allclose(column.deflection(x), w, rtol=0, atol=1e-10)
    np.testing.assert_allclose(column.moment(x), moment(x, w), rtol=0, atol=1e-9)
    assert column.max_moment == pytest.approx(moment(x, w).max(), rel=1e-8, abs=0)


def test_a_tiny_eccentric_load_is_a_pair_of_end_couples():
    column = imperfect_column(**STRUT, load=1e-9, eccentricity=5)
    assert column.max_deflection == pytest.approx(5e-9 * 9e6 / 8 / 4e11, rel=1e-12, abs=0)


def test_first_yield_is_perrys_formula():
    squash, eta = 2000 * 275, 3 * 2000 / 4e4
    half = (squash + (1 + eta) * EULER) / 2
    found = first_yield_load(**STRUT, **SECTION, yield_stress=275, crookedness=3)
    assert found == pytest.approx(half - math.sqrt(half**2 - squash * EULER), rel=1e-13, abs=0)


@pytest.mark.parametrize("flaw", [0, 1e-300, 1e-13])
@pytest.mark.parametrize("stress", [100, 900])
def test_a_perfect_column_squashes_or_buckles(stress, flaw):
    found = first_yield_load(**STRUT, **SECTION, yield_stress=stress, eccentricity=flaw)
    assert found == pytest.approx(min(2000 * stress, EULER), rel=1e-12, abs=0)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.floats(10, 2000), st.floats(0, 50), st.floats(0.01, 500))
def test_the_first_yield_load_gives_the_yield_stress(stress, a, e):
    flaws = {"crookedness": a, "eccentricity": e}
    load = first_yield_load(**STRUT, **SECTION, yield_stress=stress, **flaws)
    column = imperfect_column(**STRUT, load=load, **flaws)
    assert column.max_stress(**SECTION) == pytest.approx(stress, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"load": 5e5}, "critical load, 438649"),
        ({"load": -1}, "compression"),
        ({"load": 1, "crookedness": -1}, "crookedness"),
        ({"load": 1, "eccentricity": 4000}, "one unit"),
    ],
)
def test_bad_input_is_named(given, cause):
    with pytest.raises(InputError, match=cause):
        imperfect_column(**STRUT, **given)


def test_half_of_eulers_load_is_shown_to_double_the_bow():
    column = imperfect_column(**STRUT, load=EULER / 2, crookedness=3)
    assert "| 6 |" in column._repr_markdown_()
    assert "from 3 to 6" in column.plot().alt
