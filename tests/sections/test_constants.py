"""Principal axes, turned axes and moduli, which every kind of section shares."""

import math
import pickle
from dataclasses import FrozenInstanceError, astuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import flexura as fx

seeded = settings(derandomize=True, deadline=None, max_examples=40)
angles = st.floats(-math.pi, math.pi)
shifts = st.floats(-1e6, 1e6)
rectangle = fx.shapes.rectangle


@seeded
@given(angles, shifts, shifts, st.integers(0, 3))
def test_a_flat_rectangle_is_always_at_plus_ninety_degrees(angle, dy, dz, half_turns):
    s = rectangle(width=2, height=1).rotated(angle).rotated(half_turns * math.pi - angle)
    s = s.moved(dy, dz)
    assert (s.principal_angle, s.Iyz) == (math.pi / 2, 0)
    assert pytest.approx(2 / 3, rel=1e-8, abs=0) == s.I1


@seeded
@given(angles, shifts, shifts)
def test_circles_and_squares_prefer_no_axis(angle, dy, dz):
    for s in (
        rectangle(width=1, height=1),
        fx.shapes.circle(diameter=1),
        fx.shapes.tube(diameter=1, wall=0.01),
    ):
        assert s.rotated(angle).moved(dy, dz).principal_angle == 0


@seeded
@given(st.floats(-1.57, 1.57), st.sampled_from([2, 1e2, 1e4, 1e6]))
def test_a_turned_plate_keeps_its_principal_values(angle, depth):
    s = rectangle(width=1, height=depth).rotated(angle)
    assert s.principal_angle == pytest.approx(angle, rel=0, abs=1e-9)
    assert pytest.approx(depth**3 / 12, rel=1e-8, abs=0) == s.I1
    assert pytest.approx(depth / 12, rel=1e-8, abs=0) == s.I2
    assert s.about(angle=angle).Iz == pytest.approx(depth / 12, rel=1e-8, abs=0)
    assert s.r2 == pytest.approx(12**-0.5, rel=1e-8, abs=0)


@seeded
@given(angles, st.floats(-99, 99), st.floats(-99, 99))
def test_other_axes_agree_with_a_triangles_corner_formula(angle, y0, z0):
    corners = [(0, 0), (60, 10), (20, 50)]
    c, s, A = math.cos(angle), math.sin(angle), 1400
    ys = [(y - y0) * c + (z - z0) * s for y, z in corners]
    zs = [(z - z0) * c - (y - y0) * s for y, z in corners]
    expected = [
        A * (math.fsum(p * q for p, q in zip(a, b, strict=True)) + sum(a) * sum(b)) / 12
        for a, b in ((zs, zs), (ys, ys), (ys, zs))
    ]
    found = fx.Section(corners).about((y0, z0), angle)
    assert astuple(found) == pytest.approx(expected, rel=1e-11, abs=1e-6)


def test_moduli_and_radii_of_a_right_triangle():
    b, h = 3, 6
    s = fx.Section([(0, 0), (b, 0), (0, h)])
    found = s.Z_top, s.Z_bottom, s.Z_right, s.Z_left, s.ry, s.rz, s.Iyz
    moduli = b * h * h / 24, b * h * h / 12, h * b * b / 24, h * b * b / 12
    expected = *moduli, h / 18**0.5, b / 18**0.5, -((b * h) ** 2) / 72
    assert found == pytest.approx(expected, rel=1e-13, abs=0)


@pytest.mark.parametrize("origin", [3, (1, 2, 3), "12", (0, math.nan), (1e200, 0)])
def test_a_bad_origin_is_refused(origin):
    with pytest.raises(fx.InputError, match="origin"):
        rectangle(width=1, height=1).about(origin)


def test_every_kind_is_frozen_and_can_be_pickled():
    walls = fx.ThinWalled([(0, 0), (3, 4)], [(0, 1, 0.1)])
    tube = fx.ThinTube(radius=9, thickness=1)
    for s in (
        fx.shapes.hat(depth=40, base=30, flange=20, thickness=3),
        walls,
        walls.strips(2),
        tube,
        fx.Assembly([tube, walls]),
    ):
        with pytest.raises(FrozenInstanceError):
            s.centroid = (0, 0)
        assert pickle.loads(pickle.dumps(s)).I1 == s.I1
