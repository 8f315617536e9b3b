"""The closed forms against the equations that they solve."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flexura import InputError
from flexura.torsion import Ellipse, Rectangle, RoundBar, Strip, Tube

BARS = [
    RoundBar(diameter=3),
    Tube(diameter=3, wall=1.3),
    Ellipse(width=3, height=2),
    Ellipse(width=2, height=5),
    Strip(width=9, thickness=2),
    Strip(width=2, thickness=9),
    Rectangle(width=2, height=2),
    Rectangle(width=2, height=3),
    Rectangle(width=7, height=2),
    Rectangle(width=3, height=2, terms=2),
]


@pytest.mark.parametrize("bar", BARS, ids=repr)
def test_stress_follows_from_the_stress_function_and_from_the_warping(bar):
    y, z, h = np.array([0.3, -0.7, 0.5, -0.2]), np.array([0.6, 0.4, -0.8, -0.9]), 1e-5

    def slopes(f):
        return (f(y + h, z) - f(y - h, z)) / (2 * h), (f(y, z + h) - f(y, z - h)) / (2 * h)

    tau = np.array(bar.shear_stress(y, z, T=bar.J))
    (F_y, F_z), (w_y, w_z) = slopes(bar.stress_function), slopes(bar.warping)
    assert tau == pytest.approx(np.array([F_z, -F_y]), rel=0, abs=1e-8)
    assert tau == pytest.approx(np.array([w_y - z, w_z + y]), rel=0, abs=1e-8)


@pytest.mark.parametrize("bar", BARS, ids=repr)
def test_the_peak_is_where_it_is_said_to_be_and_nothing_lies_outside(bar):
    peak = bar.max_shear_stress(T=-5)
    assert np.hypot(*bar.shear_stress(*peak.at, T=5)) == pytest.approx(peak.value, rel=1e-12, abs=0)
    grid = np.linspace(-5, 5, 101)
    assert np.hypot(*bar.shear_stress(grid[:, None], grid, T=5)).max() <= peak.value * (1 + 1e-12)
    assert bar.stress_function(1e300, 0) == bar.warping(9, 9) == 0
    assert bar.shear_stress(0, -1e300, T=1) == (0, 0)
    assert tuple(bar.section.centroid) == pytest.approx((0, 0), abs=1e-12)
    assert "Torsion constant" in bar._repr_markdown_()


@pytest.mark.parametrize("bar", [*BARS[:4], *BARS[6:9]], ids=repr)
def test_J_is_twice_the_volume_under_the_stress_function(bar):
    _, _, a, b = bar.section.bounds
    middles = (np.arange(200) + 0.5) / 200
    volume = 4 * a * b * bar.stress_function(a * middles[:, None], b * middles).mean()
    assert 2 * volume == pytest.approx(bar.J, rel=1e-4, abs=0)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.floats(0, 20), st.floats(-1, 1))
def test_the_edges_of_any_rectangle_are_free_up_to_the_corners(power, share):
    b = 10**power
    bar = Rectangle(width=2, height=2 * b)
    y = np.array([share, 1 - 1e-3, 1 - 1e-9, 1])
    with np.errstate(over="raise", invalid="raise", divide="raise"):
        zeros = [
            bar.stress_function(y, b),
            bar.stress_function(1, b * y),
            bar.shear_stress(y, b, T=bar.J)[1],
            bar.shear_stress(1, b * y, T=bar.J)[0],
        ]
    assert np.abs(zeros).max() < 1e-14
    assert 0.14 < bar.k1 <= bar.k2 <= 1 / 3


def test_a_square_has_the_same_stress_along_both_sides():
    bar, along = Rectangle(width=2, height=2), 1 - np.logspace(-12, 0, 25)
    side, end = bar.shear_stress(1, along, T=1)[1], bar.shear_stress(along, 1, T=1)[0]
    assert side == pytest.approx(-end, rel=0, abs=1e-14)


def test_partial_sums_run_from_the_strip_to_the_rectangle():
    none, many, full = (Rectangle(width=3, height=2, terms=n) for n in (0, 1000, None))
    assert (none.J, none.k) == pytest.approx((Strip(width=3, thickness=2).J, 1), rel=1e-15, abs=0)
    assert many.warping(1.5, 0.9) == pytest.approx(full.warping(1.5, 0.9), rel=0, abs=1e-8)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: RoundBar(diameter=0), "diameter=0"),
        (lambda: Tube(diameter=2, wall=1.5), "wall=1.5"),
        (lambda: Strip(width=1e200, thickness=1), "width=1e"),
        (lambda: Ellipse(width=1, height="2"), "height="),
        (lambda: Rectangle(width=1, height=1, terms=1.5), "terms=1.5"),
        (lambda: BARS[0].warping([1, 2], [1, 2, 3]), "broadcast"),
        (lambda: BARS[0].shear_stress(np.nan, 0, T=1), "y=nan"),
        (lambda: RoundBar(diameter=1e-20).max_shear_stress(T=1e300), "too large"),
    ],
)
def test_bad_input_is_refused_by_name(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
