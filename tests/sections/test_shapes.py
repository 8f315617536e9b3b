"""The standard shapes against closed forms, their own parts and the general constructor."""

import math

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flexura import InputError, Section, shapes

PI = math.pi
SPANDREL = 1 - PI / 4
ROLLED = {"depth": 30, "width": 16, "web": 2, "flange": 3, "fillet": 4}
# Dimensions, area and bounds.
SHAPES = {
    "rectangle": ({"width": 2, "height": 3}, 6, (0, 0, 2, 3)),
    "triangle": ({"base": 4, "height": 3, "apex": -1}, 6, (-1, 0, 4, 3)),
    "circle": ({"diameter": 4}, 4 * PI, (-2, -2, 2, 2)),
    "tube": ({"diameter": 6, "wall": 1}, 5 * PI, (-3, -3, 3, 3)),
    "ellipse": ({"width": 6, "height": 2}, 3 * PI, (-3, -1, 3, 1)),
    "i_section": (ROLLED, 144 + 64 * SPANDREL, (0, 0, 16, 30)),
    "channel": (ROLLED, 144 + 32 * SPANDREL, (0, 0, 16, 30)),
    "zed": (ROLLED, 144 + 32 * SPANDREL, (0, 0, 30, 30)),
    "tee": (ROLLED, 102 + 32 * SPANDREL, (0, 0, 16, 30)),
    "angle": (
        {"depth": 15, "width": 10, "thickness": 2, "flange": 3, "fillet": 3, "toe": 1},
        54 + 7 * SPANDREL,
        (0, 0, 10, 15),
    ),
    "box": ({"width": 10, "depth": 20, "wall": 1, "radius": 3}, 56 - 20 * SPANDREL, (0, 0, 10, 20)),
    "hat": ({"depth": 40, "base": 30, "flange": 20, "thickness": 3}, 414, (-32, 0, 32, 40)),
    "trimmed_circle": ({"diameter": 4, "cut": 1}, 4 * PI / 3 + 2 * math.sqrt(3), (-2, -1, 2, 1)),
    "trimmed_square": ({"diagonal": 18, "cut": 1}, 160, (-9, -8, 9, 8)),
}


def assert_sound(s):
    """The boundary passes the checks that shapes skip, and the parts add up to it."""
    (region,) = s.regions
    rebuilt = Section(region.outline, region.holes)
    assert np.array_equal(rebuilt.regions[0].outline, region.outline)
    assert rebuilt.area == pytest.approx(s.area, rel=1e-9, abs=0)
    if s._parts:
        rows = [(p.sign, p.section, p.section.about(s.centroid)) for p in s._parts]
        area = sum(sign * part.area for sign, part, _ in rows)
        assert area == pytest.approx(s.area, rel=1e-11, abs=0)
        for name in ("Iy", "Iz", "Iyz"):
            total = sum(sign * getattr(about, name) for sign, _, about in rows)
            assert total == pytest.approx(getattr(s, name), rel=0, abs=1e-11 * s.Ip)


@pytest.mark.parametrize("scale", [1, 1e-25, 1e25])
@pytest.mark.parametrize("name", SHAPES)
def test_area_position_and_parts(name, scale):
    dimensions, area, bounds = SHAPES[name]
    s = getattr(shapes, name)(**{key: value * scale for key, value in dimensions.items()})
    assert s.area == pytest.approx(area * scale**2, rel=1e-14, abs=0)
    assert np.divide(s.bounds, scale) == pytest.approx(bounds, rel=0, abs=1e-14)
    assert_sound(s)
    assert_sound(s.rotated(1).mirrored(y=scale))


@pytest.mark.parametrize("name", SHAPES)
@settings(derandomize=True, max_examples=40, deadline=None)
@given(data=st.data())
def test_any_dimensions_give_a_sound_shape_or_a_refusal(name, data):
    dimensions = {
        key: 0.1 * data.draw(st.integers(0, 2 * abs(value)), key)
        for key, value in SHAPES[name][0].items()
    }
    try:
        s = getattr(shapes, name)(**dimensions)
    except InputError as error:
        refusal = str(error)
    else:
        return assert_sound(s)
    assert refusal.split("=")[0] in dimensions


@pytest.mark.parametrize("bad", [math.nan, math.inf, -1e7, 1e200, "3", True])
@pytest.mark.parametrize("name", SHAPES)
def test_every_dimension_is_checked_by_name(name, bad):
    for key in SHAPES[name][0]:
        with pytest.raises(InputError, match=f"^{key}="):
            getattr(shapes, name)(**SHAPES[name][0] | {key: bad})


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("i_section", {"web": 16}, "web=16 does not fit: use less than the width, 16"),
        ("i_section", {"flange": 15}, "half the depth, 15"),
        ("i_section", {"fillet": 7.5}, "fillet=7.5 does not fit: use 0 to 7"),
        ("angle", {"toe": 2.5}, "toe=2.5"),
        ("tube", {"wall": 3.5}, "wall=3.5"),
        ("rectangle", {"width": 1e-12}, "too small beside height"),
        ("box", {"wall": None, "web": 1}, "give wall, or both web and flange"),
        ("box", {"web": 1, "flange": 1}, "give wall, or both web and flange"),
        ("box", {"web": 5}, "web=5"),
        ("hat", {"flange": 3}, "less than the flange"),
        ("trimmed_circle", {"cut": 2}, "half the diameter"),
    ],
)
def test_dimensions_that_do_not_fit_are_refused(name, change, words):
    with pytest.raises(InputError, match=words):
        getattr(shapes, name)(**SHAPES[name][0] | change)


def test_limiting_dimensions_give_the_simpler_shape():
    for s in (
        shapes.tube(diameter=2, wall=1),
        shapes.trimmed_circle(diameter=2, cut=0),
        shapes.ellipse(width=2, height=2),
        shapes.box(width=2, depth=2, wall=0.5, radius=1) + shapes.circle(diameter=1).moved(1, 1),
    ):
        assert s.Iy == pytest.approx(PI / 4, rel=1e-14, abs=0)
    assert_sound(shapes.i_section(depth=0.5, width=0.4, web=0.1, flange=0.1, fillet=0.15))
    assert_sound(shapes.box(width=9, depth=7, web=2, flange=0.5, radius=3.5))


def test_filleted_i_section_matches_the_handbook_formula():
    d, b, w, f, r = 300, 150, 7.1, 10.7, 15
    h = d / 2 - f
    fillet = SPANDREL * r**2 * h**2 - 2 * h * r**3 * (5 / 6 - PI / 4) + r**4 * (1 - 5 * PI / 16)
    Iy = (b * d**3 - (b - w) * (2 * h) ** 3) / 12 + 4 * fillet
    s = shapes.i_section(depth=d, width=b, web=w, flange=f, fillet=r)
    assert s.Iy == pytest.approx(Iy, rel=1e-14, abs=0)


def test_shapes_face_the_way_their_docstrings_say():
    assert shapes.zed(**ROLLED).Iyz > 0
    assert shapes.channel(**ROLLED).centroid.y < 8
    assert shapes.tee(**ROLLED).centroid.z > 15
    assert shapes.triangle(base=4, height=3).centroid == (2, 1)


def test_an_ellipse_is_exact_after_any_motion():
    s = shapes.ellipse(width=10, height=4).rotated(0.5).mirrored(z=0).moved(7, 1).named("rib")
    expected = (PI * 125 * 2 / 4, PI * 5 * 8 / 4, PI / 2 - 0.5, 7, 1)
    assert (s.I1, s.I2, s.principal_angle, *s.centroid) == pytest.approx(expected, rel=1e-14, abs=0)
    top = 1 + math.hypot(5 * math.sin(0.5), 2 * math.cos(0.5))
    assert s.bounds.zmax == pytest.approx(top, rel=1e-15, abs=0)


@pytest.mark.parametrize("width", [0.003, 0.5, 1.01, 10, 100, 1e5])
def test_the_arcs_of_an_ellipse_keep_their_stated_accuracy(width):
    exact = shapes.ellipse(width=width, height=1)
    arcs = Section(exact.regions[0].outline)
    for name in ("area", "Iy", "Iz"):
        assert getattr(arcs, name) == pytest.approx(getattr(exact, name), rel=1e-9, abs=0)
    for t in np.linspace(0, PI / 2, 97):
        towards = math.cos(t), math.sin(t)
        gap = np.subtract(exact._farthest(*towards), arcs._farthest(*towards)) @ towards
        assert abs(gap) < 1e-7 * max(width, 1)


def test_a_symmetric_aerofoil_matches_the_integral_of_its_thickness():
    def half(x):
        return 0.6 * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1015 * x**4)

    area = float(mpmath.quad(lambda x: 2 * half(x), [0, 1]))
    Iy = float(mpmath.quad(lambda x: 2 * half(x) ** 3 / 3, [0, 1]))
    for points, rel in ((101, 5e-4), (1001, 5e-6)):
        s = shapes.naca(code="0012", chord=2, points=points)
        assert (s.area, s.Iy) == pytest.approx((4 * area, 16 * Iy), rel=rel, abs=0)
        assert (s.bounds.ymin, s.bounds.ymax, s.Iyz) == (0, 2, 0)


def test_camber_peaks_where_the_code_says():
    ring = shapes.naca(code="4312", chord=1, points=401).regions[0].outline
    mean = (ring[1:401] + ring[:400:-1]) / 2
    assert mean[np.argmax(mean[:, 1]), :2] == pytest.approx((0.3, 0.04), rel=5e-3, abs=0)


@pytest.mark.parametrize(
    "bad",
    [{"code": code} for code in (2412, "241", "23012", "24a2", "2400", "2012")]
    + [{"chord": 0}, {"points": 2}, {"points": 50.5}, {"points": 10**7}],
)
def test_impossible_aerofoils_are_refused(bad):
    with pytest.raises(InputError, match=f"^{next(iter(bad))}="):
        shapes.naca(**{"code": "2412", "chord": 1} | bad)
