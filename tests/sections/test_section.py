"""Exact integrals, extreme points and rigid motions."""

import copy
import doctest
import math
import pickle
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flexura import InputError, Section, shapes
from flexura.sections import _section

quick = settings(derandomize=True, max_examples=40, deadline=None)
ODD = [(0, 0), (5, 0, 0.3), (6, 3, -0.2), (2, 4, 1.4), (0, 2)]
HOLE = [(2, 1, 1), (3, 1.5, 0.4)]


def constants(s):
    return [s.area, *s.centroid, s.Iy, s.Iz, s.Iyz]


def central(A, y, z, yy, zz, yz):
    return [float(v) for v in (A, y / A, z / A, zz - z * z / A, yy - y * y / A, yz - y * z / A)]


@mpmath.workdps(80)
def by_quadrature(ring):
    """Green's theorem along arcs drawn from their centres, with digits to spare."""
    curves = []
    for here, there in zip(ring, [*ring[1:], ring[0]], strict=True):
        p, q, b = mpmath.mpc(*here[:2]), mpmath.mpc(*there[:2]), mpmath.mpf((*here, 0)[2])
        if b:
            spoke, turn = (p - q) / 2 * (1 + 0.5j * (1 / b - b)), 4j * mpmath.atan(b)
            curves.append(
                lambda t, p=p, r=spoke, w=turn: (
                    p + r * mpmath.expm1(w * t),
                    r * w * mpmath.exp(w * t),
                )
            )
        else:
            curves.append(lambda t, p=p, q=q: (p + (q - p) * t, q - p))
    rule = mpmath.calculus.quadrature.GaussLegendre(mpmath.mp).calc_nodes(5, 270)
    samples = [(*curve((x + 1) / 2), weight / 2) for curve in curves for x, weight in rule]
    return central(
        *(
            sum(p.real ** (m + 1) / (m + 1) * p.imag**n * v.imag * w for p, v, w in samples)
            for m, n in [(0, 0), (1, 0), (0, 1), (2, 0), (0, 2), (1, 1)]
        )
    )


@pytest.mark.parametrize("bulge", [1e-10, 1e-6, 1e-3, 0.1, 0.546, 0.547, 1, 3, 100, 1e6])
def test_a_circular_segment_keeps_its_digits_however_flat(bulge):
    ring = [(-1, 0, bulge), (1, 0, 0)]
    A, _, zc, Iy, Iz, _ = by_quadrature(ring)
    s = Section(ring)
    assert [s.area, s._moments.zc, s.Iy, s.Iz] == pytest.approx([A, zc, Iy, Iz], rel=2e-13, abs=0)


def test_arcs_of_both_hands_match_quadrature():
    assert constants(Section(ODD)) == pytest.approx(by_quadrature(ODD), rel=1e-13, abs=0)


@pytest.mark.parametrize("bulge", [1e-17, -1e-39, 1e-200, 5e-324])
def test_a_vanishing_bulge_is_a_straight_edge(bulge):
    s = Section([(0, 0, bulge), (2, 0, -bulge), (2, 1, bulge), (0, 1)])
    assert [s.Iy, *s.bounds] == pytest.approx([1 / 6, 0, 0, 2, 1], rel=1e-15, abs=1e-16)


@quick
@given(st.lists(st.floats(0.1, 10), min_size=3, max_size=12), st.sampled_from([0, 1e7, -3e8]))
def test_polygons_match_exact_fractions_at_any_distance(radii, offset):
    step = 2 * math.pi / len(radii)
    ring = [
        (offset + r * math.cos(i * step), r * math.sin(i * step) - offset)
        for i, r in enumerate(radii)
    ]
    exact = [tuple(map(Fraction, point)) for point in ring]
    sums = np.zeros(6, dtype=object)
    for (a, b), (c, d) in zip(exact, exact[1:] + exact[:1], strict=True):
        terms = [6, 2 * (a + c), 2 * (b + d), a * a + a * c + c * c, b * b + b * d + d * d]
        sums += np.array([*terms, a * b + c * d + (a * d + b * c) / 2]) * (a * d - b * c) / 12
    A, y, z, *second = central(*sums)
    s = Section(ring)
    assert s.area == pytest.approx(A, rel=1e-13, abs=0)
    assert s.centroid == pytest.approx((y, z), rel=1e-15, abs=1e-10)
    own = s._moments
    assert [own.Iy, own.Iz, own.Iyz] == pytest.approx(second, rel=0, abs=1e-13 * s.Ip)


@pytest.mark.parametrize("start", range(5))
@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("closed", [False, True])
def test_vertex_order_and_a_closing_point_change_nothing(start, backwards, closed):
    ring = [(*point, 0)[:3] for point in ODD[start:] + ODD[:start]]
    if backwards:
        ring = [(*ring[i][:2], -ring[i - 1][2]) for i in reversed(range(5))]
    s, plain = Section(ring + ring[:closed], [HOLE]), Section(ODD, [HOLE])
    assert constants(s) == pytest.approx(constants(plain), rel=1e-13, abs=0)
    assert s.stress(My=1).max.at == pytest.approx(plain.stress(My=1).max.at, rel=0, abs=1e-13)
    assert sorted(s.regions[0].outline.tolist()) == sorted(plain.regions[0].outline.tolist())


def test_typed_coordinates_a_million_sizes_away_keep_eight_digits():
    def away(ring):
        return [(y + 7e6 + 0.1, z - 7e6 + 0.3, *rest) for y, z, *rest in ring]

    near, far = Section(ODD, [HOLE]), Section(away(ODD), [away(HOLE)])
    for name in ("area", "Iy", "Iz", "I2", "principal_angle", "Z_top", "Z_left"):
        assert getattr(far, name) == pytest.approx(getattr(near, name), rel=1e-8, abs=0)


def test_moving_loses_no_digits_of_a_thin_web():
    s = shapes.i_section(depth=300, width=150, web=0.71, flange=1.07, fillet=15)
    far = s.moved(3e8 + 0.1, 3e8)
    assert (far.area, far.Iy, far.Iz) == (s.area, s.Iy, s.Iz)
    assert np.array_equal(far.moved(-3e8 - 0.1, -3e8).regions[0].outline, s.regions[0].outline)


@quick
@given(st.floats(-7, 7))
def test_the_farthest_point_is_on_the_boundary_and_beats_a_dense_sample(angle):
    s = Section(ODD).rotated(0.4).mirrored(z=1)
    direction, dense = np.array([math.cos(angle), math.sin(angle)]), s._rings(1e-3)[0]
    point = np.array(s._farthest(*direction))
    assert -1e-13 <= point @ direction - (dense @ direction).max() < 1e-6
    assert np.hypot(*(dense - point).T).min() < 5e-3


def test_the_farthest_point_of_a_circle_is_exact():
    point = shapes.circle(diameter=10).moved(1, 2)._farthest(-6, 8)
    assert point == pytest.approx((-2, 6), rel=0, abs=1e-14)


MOTIONS = {
    "move": (lambda s, t: s.moved(t, 2), lambda p, t: p + t + 2j, 1),
    "turn": (
        lambda s, t: s.rotated(t, (1, 2)),
        lambda p, t: (p - 1 - 2j) * np.exp(1j * t) + 1 + 2j,
        1,
    ),
    "quarter": (lambda s, t: s.rotated(math.pi / 2), lambda p, t: p * 1j, 1),
    "left-right": (lambda s, t: s.mirrored(y=t), lambda p, t: 2 * t - p.conjugate(), -1),
    "top-bottom": (lambda s, t: s.mirrored(z=t), lambda p, t: 2j * t + p.conjugate(), -1),
}


@quick
@given(st.lists(st.tuples(st.sampled_from(sorted(MOTIONS)), st.floats(-4, 4)), max_size=5))
def test_motions_agree_with_moving_the_vertices(steps):
    s, rings = (
        Section(ODD, [HOLE]),
        [[(complex(*v[:2]), (*v, 0)[2]) for v in r] for r in (ODD, HOLE)],
    )
    for name, t in steps:
        method, formula, hand = MOTIONS[name]
        s, rings = method(s, t), [[(formula(p, t), hand * b) for p, b in r] for r in rings]
    outline, hole = ([(p.real, p.imag, b) for p, b in ring] for ring in rings)
    expected = Section(outline, [hole])
    for got in (s, Section._of(s.regions)):
        assert constants(got) == pytest.approx(constants(expected), rel=0, abs=1e-10)
        assert got.bounds == pytest.approx(expected.bounds, rel=0, abs=1e-12)
        assert got._turned(0.3).Iyz == pytest.approx(
            expected.about(angle=0.3).Iyz, rel=0, abs=1e-10
        )


def test_drawing_rings_are_closed_and_keep_the_material_on_the_left():
    rings = shapes.tube(diameter=4, wall=1).mirrored(y=0)._rings(0.01)
    assert all(np.array_equal(ring[0], ring[-1]) for ring in rings)
    areas = [(r[:-1, 0] @ r[1:, 1] - r[1:, 0] @ r[:-1, 1]) / 2 for r in rings]
    assert areas == pytest.approx([4 * math.pi, -math.pi], rel=2e-5, abs=0)


def test_a_section_and_its_copies_are_frozen_and_own_their_arrays():
    given = np.array([[0.0, 0, 0], [2, 0, 0], [0, 1, 0]])
    s = Section(given).moved(1, 0) + shapes.i_section(depth=3, width=2, web=1, flange=1).moved(5, 0)
    given[1, 0] = 9
    for same in (s, copy.deepcopy(s), pickle.loads(pickle.dumps(s))):
        assert same.area == sum(part.section.area for part in same._parts) == 6
        with pytest.raises(ValueError, match="read-only"):
            same.regions[0].outline[0, 0] = 1
        with pytest.raises(AttributeError):
            same.regions = ()


@pytest.mark.parametrize(
    ("action", "words"),
    [
        (lambda s: s.moved(math.nan, 0), "dy=nan"),
        (lambda s: s.moved(0, 1e13), "from the origin"),
        (lambda s: s.moved(1.7e308, 1.7e308), "too far"),
        (lambda s: s.rotated("90"), "angle='90'"),
        (lambda s: s.rotated(1, about=3), "about=3"),
        (lambda s: s.rotated(3, about=(1e308, 1e308)), "too far"),
        (lambda s: s.mirrored(), "one mirror line"),
        (lambda s: s.mirrored(y=0, z=0), "one mirror line"),
        (lambda s: s.mirrored(y=True), "y=True"),
        (lambda s: s.named(" "), "name=' '"),
    ],
)
def test_impossible_motions_are_refused(action, words):
    with pytest.raises(InputError, match=words):
        action(Section(ODD))


@pytest.mark.parametrize("module", [_section, shapes])
def test_the_examples_in_the_docstrings_run(module):
    failed, attempted = doctest.testmod(module)
    assert attempted
    assert not failed
