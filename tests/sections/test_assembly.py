import math

import pytest

import flexura as fx

BLOCK = fx.shapes.rectangle(width=4, height=2)
TUBE = fx.ThinTube(radius=10, thickness=0.5)
HAT = fx.shapes.hat(depth=40, base=30, flange=20, thickness=3)


def wall(start, end):
    return fx.ThinWalled([start, end], [(0, 1, 0.2)])


def cylinder(**changes):
    given = {"radius": 300, "thickness": 1, "stiffener": HAT, "count": 8}
    return fx.shapes.stiffened_cylinder(**given | changes)


@pytest.mark.parametrize("shift", [0, 4e6 + 0.1])
def test_touching_parts_equal_the_outline_round_them(shift):
    parts = [BLOCK.moved(shift, shift), BLOCK.moved(shift + 4, shift + 1)]
    outline = [(0, 0), (4, 0), (4, 1), (8, 1), (8, 3), (4, 3), (4, 2), (0, 2)]
    added, whole = fx.Assembly(parts), fx.Section(outline)
    for name in ("area", "Iy", "Iz", "Iyz", "I2", "Z_top", "Z_left", "principal_angle"):
        assert getattr(added, name) == pytest.approx(getattr(whole, name), rel=1e-8, abs=0)


@pytest.mark.parametrize(
    "parts",
    [
        [BLOCK, BLOCK],
        [BLOCK, BLOCK.moved(3.99, 1.99)],
        [BLOCK, fx.shapes.circle(diameter=1).moved(2, 1)],
        [fx.Assembly([BLOCK, BLOCK.moved(9, 0)]), BLOCK.moved(10, 0)],
        [TUBE, TUBE],
        [TUBE, fx.ThinTube(radius=10.49, thickness=0.5)],
        [TUBE, BLOCK.moved(8, 0)],
        [wall((0, 0), (4, 4)), wall((3, 3), (9, 9)).strips(3)],
        [wall((1, 1), (9, 1)), BLOCK],
    ],
)
def test_overlap_counts_twice_only_on_request(parts):
    with pytest.raises(fx.InputError, match="Parts 0 and 1 overlap"):
        fx.Assembly(parts)
    assert fx.Assembly(parts, allow_overlap=True).area == parts[0].area + parts[1].area


@pytest.mark.parametrize(
    "parts",
    [
        [TUBE, BLOCK],
        [TUBE, fx.ThinTube(radius=10.5, thickness=0.5)],
        [TUBE, wall((0, -10), (0, 10))],
        [wall((0, 0), (4, 0)), wall((2, 0), (2, 4))],
        [wall((2, 2), (2, 9)), BLOCK],
    ],
)
def test_parts_may_meet(parts):
    assert fx.Assembly(parts).parts == tuple(parts)


@pytest.mark.parametrize("parts", [[], BLOCK, [BLOCK, 3], [BLOCK] * 501])
def test_bad_parts_are_refused(parts):
    with pytest.raises(fx.InputError, match="part"):
        fx.Assembly(parts)


@pytest.mark.parametrize(("count", "first_angle"), [(0, 0), (3, 0.4), (8, 0), (25, -2)])
def test_a_stiffened_cylinder_is_equally_stiff_about_every_diameter(count, first_angle):
    s = cylinder(count=count, first_angle=first_angle)
    r0 = 259.5 + 2945 / 138
    I = math.pi * 300**3 + count * (4183147 / 46 + 106162 + 414 * r0**2) / 2
    assert pytest.approx((I, I), rel=1e-12, abs=0) == (s.I1, s.I2)
    assert (s.centroid, s.Iyz, s.principal_angle) == ((0, 0), 0, 0)


def test_a_stiffener_is_placed_wherever_it_was_drawn():
    s = cylinder(stiffener=BLOCK.moved(70, -9), count=1, first_angle=math.pi / 2)
    assert s.parts[1].bounds == pytest.approx((-299.5, -2, -297.5, 2), rel=0, abs=1e-12)


def test_stiffeners_collide_when_their_corners_meet():
    most = int(math.pi / math.atan(32 / 296.5))
    assert len(cylinder(count=most).parts) == most + 1
    with pytest.raises(fx.InputError, match="collide"):
        cylinder(count=most + 1)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"radius": 50}, "does not fit"),
        ({"count": 2.5}, "count"),
        ({"stiffener": TUBE}, "use a Section"),
        ({"first_angle": math.inf}, "first_angle"),
    ],
)
def test_a_bad_cylinder_is_refused(changes, cause):
    with pytest.raises(fx.InputError, match=cause):
        cylinder(**changes)
