import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import flexura as fx

seeded = settings(derandomize=True, deadline=None, max_examples=40)
SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]


def chain(count, thickness=0.1):
    return [(k, k + 1, thickness) for k in range(count)]


def zed(shift=0.0):
    return fx.ThinWalled(np.array([(-3, 0), (0, 0), (0, 8), (3, 8)]) + shift, chain(3))


@pytest.mark.parametrize("shift", [0, 8e6 + 0.1])
def test_a_zed_has_its_closed_form(shift):
    b, h, t, s = 3, 8, 0.1, zed(shift)
    expected = t * (2 * b + h), t * h * h * (h + 6 * b) / 12, 2 * t * b**3 / 3, t * h * b * b / 2
    assert (s.area, s.Iy, s.Iz, s.Iyz) == pytest.approx(expected, rel=1e-8, abs=0)


def test_many_walls_approach_the_thin_tube():
    turn = np.linspace(0, math.tau, 2000, endpoint=False)
    ring = fx.ThinWalled(
        np.column_stack([np.cos(turn), np.sin(turn)]), [*chain(1999), (1999, 0, 0.1)]
    )
    assert ring.Iy == pytest.approx(fx.ThinTube(radius=1, thickness=0.1).Iy, rel=3e-6, abs=0)
    assert ring.principal_angle == 0


@pytest.mark.parametrize("n", [1, 2, 10])
def test_strips_lose_only_their_own_second_moments(n):
    exact, strips = zed(), zed().strips(n)
    assert strips.points.shape == (3 * n, 2)
    assert strips.areas.sum() == pytest.approx(1.4, rel=1e-14, abs=0)
    assert strips.centroid == pytest.approx((0, 4), rel=0, abs=1e-14)
    assert exact.Iy - strips.Iy == pytest.approx(0.1 * 8**3 / 12 / n**2, rel=1e-11, abs=0)
    assert strips.bounds == exact.bounds


@seeded
@given(st.floats(-math.pi, math.pi), st.floats(-1e5, 1e5))
def test_walls_in_one_line_bend_only_in_their_plane(angle, shift):
    c, s = math.cos(angle), math.sin(angle)
    flat = fx.ThinWalled(np.outer([0, 2.3, 6], (c, s)) + shift, chain(2))
    assert flat.I2 == 0
    sigma = flat.stress(N=0.6, My=1.2 * s, Mz=1.2 * c)
    assert (sigma.max.value, sigma.min.value) == pytest.approx((3, -1), rel=1e-8, abs=0)
    with pytest.raises(fx.InputError, match="one straight line"):
        flat.stress(My=c, Mz=-s)


def test_a_level_wall_has_no_modulus_about_its_own_line():
    flat = fx.ThinWalled([(0, 0.1), (6, 0.1)], chain(1))
    assert (flat.Iy, flat.Z_top, flat.Z_bottom, flat.r2) == (0, 0, 0, 0)


def test_one_lumped_strip_carries_only_an_axial_force():
    point = fx.ThinWalled([(0, 0), (3, 4)], chain(1)).strips(1)
    assert point.stress(N=1).max.value == 2
    with pytest.raises(fx.InputError, match="more strips"):
        point.stress(My=4, Mz=3)


def test_the_model_cannot_change_after_it_is_made():
    nodes = np.array(SQUARE, dtype=float)
    s = fx.ThinWalled(nodes, np.array(chain(3)))
    nodes[0] = 9
    assert (s.nodes[0].tolist(), s.walls[0]) == ([0, 0], (0, 1, 0.1))
    with pytest.raises(ValueError, match="read-only"):
        s.nodes[0] = 9


def test_branches_and_separate_walls_are_allowed():
    nodes = [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (2, 0), (3, 0)]
    assert fx.ThinWalled(nodes, [*((0, k, 1) for k in range(1, 5)), (5, 6, 1)]).area == 5


@pytest.mark.parametrize(
    ("nodes", "walls", "cause"),
    [
        (SQUARE, [*chain(3), (2, 1, 0.2)], "Walls 1 and 3 are the same wall"),
        ([(0, 0), (4, 4), (1, 1)], chain(2), "Walls 0 and 1 overlap"),
        ([(0, 0), (4, 0), (3, 0), (9, 0)], [(0, 1, 1), (2, 3, 1)], "Walls 0 and 1 overlap"),
        (SQUARE, [(0, 2, 1), (1, 3, 1)], "Walls 0 and 1 cross"),
        ([(0, 0), (3, 1), (1, 1 / 3), (1, 5)], [(0, 1, 1), (2, 3, 1)], "split wall 0 .* node 2"),
        ([*SQUARE, (0, 0)], chain(4), "Nodes 0 and 4 are at the same point"),
        (SQUARE, [*chain(3), (1, 1, 1)], "Wall 3 has no length"),
        (SQUARE, chain(2), "Node 3 belongs to no wall"),
        (SQUARE, chain(4), "node of wall 3=4"),
        (SQUARE, [(0, -1, 1)], "node of wall 0=-1"),
        (SQUARE, [(0, 1.5, 1)], "whole number"),
        (SQUARE, chain(3, 0), "thickness of wall 0=0"),
        (SQUARE, chain(3, 1e300), "thickness of wall 0"),
        (SQUARE, [(0, 1)], "node, node, thickness"),
        (SQUARE, (0, 1, 1), "node, node, thickness"),
        (SQUARE, [], "walls is empty"),
        (SQUARE, chain(20_001), "at most 20000"),
        ([(0, 0), (1, math.nan)], chain(1), "node 1=nan"),
        ([(0, 0), (1, 2, 3)], chain(1), "node 1"),
        ([(0, 0), (1, 1e200)], chain(1), "too far"),
        (None, chain(1), "nodes=None"),
    ],
)
def test_a_bad_model_is_refused_by_name(nodes, walls, cause):
    with pytest.raises(fx.InputError, match=cause):
        fx.ThinWalled(nodes, walls)


@pytest.mark.parametrize("n", [0, 2.5, 10**9, "2"])
def test_a_bad_number_of_strips_is_refused(n):
    with pytest.raises(fx.InputError, match=r"^n="):
        zed().strips(n)


def test_a_thin_tube_needs_a_bore():
    with pytest.raises(fx.InputError, match="no bore"):
        fx.ThinTube(radius=1, thickness=2)
