import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import flexura as fx

seeded = settings(derandomize=True, deadline=None, max_examples=40)
loads = st.integers(-1000, 1000)
angles = st.floats(-math.pi, math.pi)
PLANK = fx.shapes.rectangle(width=30, height=60)


def test_signs():
    assert PLANK.stress(My=18000)(15, 60) == pytest.approx(-1, rel=0, abs=1e-14)
    assert PLANK.stress(Mz=9000)(30, 30) == pytest.approx(-1, rel=0, abs=1e-14)
    assert PLANK.stress(N=1800)(0, 0) == 1


@seeded
@given(loads, loads, loads, angles)
def test_the_stress_balances_the_loads(N, My, Mz, angle):
    corners = (np.array([0, 6 + 1j, 2 + 5j]) + 7) * np.exp(1j * angle)
    sigma = fx.Section(np.column_stack([corners.real, corners.imag])).stress(N=N, My=My, Mz=Mz)
    # The middles of a triangle's sides integrate a quadratic exactly.
    middles = (corners + np.roll(corners, 1)) / 2
    forces, arms = sigma(middles.real, middles.imag) * 14 / 3, middles - corners.mean()
    found = forces.sum(), -forces @ arms.imag, -forces @ arms.real
    assert found == pytest.approx((N, My, Mz), rel=0, abs=1e-9)
    at_corners = sigma(corners.real, corners.imag)
    extremes = sigma.min.value, sigma.max.value
    assert extremes == pytest.approx((at_corners.min(), at_corners.max()), rel=0, abs=1e-9)
    if My or Mz:
        (y, z), slope = sigma.neutral_axis.point, sigma.neutral_axis.angle
        on_line = sigma([y, y + math.cos(slope)], [z, z + math.sin(slope)])
        assert on_line == pytest.approx([0, 0], rel=0, abs=1e-9)
        assert -math.pi / 2 < slope <= math.pi / 2


@seeded
@given(angles)
def test_extremes_are_exact_on_arcs(angle):
    c, s = math.cos(angle), math.sin(angle)
    sigma = fx.shapes.circle(diameter=2).stress(My=s, Mz=c)
    assert sigma.min.value == pytest.approx(-4 / math.pi, rel=1e-13, abs=0)
    assert sigma.min.at == pytest.approx((c, s), rel=0, abs=3e-8)


@seeded
@given(angles, st.floats(-1e6, 1e6))
def test_a_tie_goes_to_the_leftmost_then_the_lowest_point(angle, shift):
    s = PLANK.rotated(angle).rotated(-angle).moved(shift, shift)
    found = [end.at for x in (s.stress(My=1), s.stress(Mz=1)) for end in (x.max, x.min)]
    expected = np.array([(0, 0), (0, 60), (0, 0), (30, 0)]) + shift
    assert np.array(found) == pytest.approx(expected, rel=0, abs=1e-8)


def test_ties_between_arcs_and_beside_them():
    bar = fx.shapes.circle(diameter=2)
    pair = (bar.moved(5, 0) + bar).stress(My=-1)
    assert pair.max.at == pytest.approx((0, 1), rel=0, abs=1e-12)
    box = fx.shapes.box(width=40, depth=60, wall=3, radius=8).stress(My=-1)
    assert box.max.at == pytest.approx((8, 60), rel=0, abs=1e-6)


def test_a_load_on_the_edge_of_the_middle_third_puts_the_neutral_axis_on_a_face():
    sigma = PLANK.stress(N=-900, My=900 * 10)
    assert sigma.neutral_axis.point == pytest.approx((15, 0), rel=0, abs=1e-12)
    assert (sigma.neutral_axis.angle, sigma.max.value) == (0, 0)


@pytest.mark.parametrize("N", [0, 900])
def test_a_uniform_stress_has_no_neutral_axis(N):
    sigma = PLANK.stress(N=N)
    assert sigma.neutral_axis is None
    assert sigma.max == sigma.min
    assert (sigma.max.value, sigma.max.at) == (N / 1800, (0, 0))


@pytest.mark.parametrize("angle", [math.pi / 2, -math.pi / 2, 3 * math.pi / 2])
def test_an_upright_neutral_axis_does_not_flip(angle):
    sigma = PLANK.stress(My=math.cos(angle), Mz=math.sin(angle))
    assert sigma.neutral_axis.angle == math.pi / 2


@pytest.mark.parametrize("angle", [0.3, 1.0, -0.785])
def test_a_slender_plate_at_an_angle_keeps_its_digits(angle):
    depth, c, s = 1e6, math.cos(angle), math.sin(angle)
    plate = fx.shapes.rectangle(width=1, height=depth).rotated(angle)
    assert plate.stress(My=s, Mz=c).max.value == pytest.approx(6 / depth, rel=1e-8, abs=0)


def test_arrays_broadcast_and_numbers_stay_numbers():
    sigma = PLANK.stress(My=-18000)
    assert type(sigma(0, 0)) is float
    expected = np.array([[-1, 0, 1]] * 2)
    assert sigma([[0], [30]], [0, 30, 60]) == pytest.approx(expected, rel=0, abs=1e-14)


@pytest.mark.parametrize(
    ("y", "z", "cause"),
    [
        (math.nan, 0, "y=nan"),
        (0, [1, math.inf], "z=inf"),
        ("1", 0, "y='1'"),
        ([1, 2], [1, 2, 3], "broadcast"),
        (0, 1e308, "too far"),
    ],
)
def test_bad_points_are_refused(y, z, cause):
    with pytest.raises(fx.InputError, match=cause):
        PLANK.stress(My=1e9)(y, z)


def test_bad_loads_are_refused():
    with pytest.raises(fx.InputError, match="Mz=nan"):
        PLANK.stress(Mz=math.nan)
    with pytest.raises(fx.InputError, match="too large"):
        fx.shapes.circle(diameter=1e-3).stress(My=1e308)
