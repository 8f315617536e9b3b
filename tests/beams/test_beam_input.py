"""A beam that has no answer is refused by name, and one that has cannot be changed."""

import itertools
import math
import pickle
from dataclasses import FrozenInstanceError

import numpy as np
import pytest

import flexura as fx

SOUND = {"length": 1, "EI": 1, "supports": [fx.Fixed(0)], "loads": [fx.PointLoad(1, 1)]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"length": 0}, "length=0"),
        ({"EI": "1"}, "EI='1'"),
        ({"EI": -1}, "EI=-1"),
        ({"EI": [1, 2]}, "step of EI"),
        ({"EI": []}, "gap from x=0 to x=1"),
        ({"EI": [(0, 0.4, 1), (0.5, 1, 1)]}, "gap from x=0.4 to x=0.5"),
        ({"EI": [(0, 0.6, 1), (0.5, 1, 1)]}, "overlap from x=0.5 to x=0.6"),
        ({"EI": [(1, 0, 1)]}, "swap"),
        ({"EI": lambda x: 1 - x}, r"EI\(1\)=0"),
        ({"EI": lambda x: math.nan}, r"EI\(0\)=nan"),
        ({"EI": lambda x: 1 / x}, "EI fails at x=0"),
        ({"EI": lambda x: 2 + math.sin(1e9 * x)}, "too rough"),
        ({"EI": 1e-320}, "too large or too small"),
        ({"EI": lambda x: 1e-320}, "too large or too small"),
        ({"EI": 1e-20, "loads": [fx.PointLoad(1, 1e300)]}, "too large or too small"),
        ({"loads": [fx.PointLoad(1, 1e308)] * 2}, "too large or too small"),
        ({"axial_force": lambda x: None}, r"axial_force\(0\)=None"),
        ({"axial_force": 1e12}, "at most 9e"),
        ({"axial_force": -1e12}, "critical load, 2.4674"),
        ({"supports": fx.Fixed(0)}, "use a list"),
        ({"supports": [fx.PointLoad(0, 1)]}, "Fixed, Pin, Guide, Spring"),
        ({"supports": [fx.Fixed(0), fx.Pin(1e-17)]}, "Two rigid supports"),
        ({"supports": [fx.Fixed(0), fx.Guide(0.5)], "hinges": [0.5]}, "Guide.*on a hinge"),
        ({"loads": [fx.Couple(0.1 + 0.2, 1)], "hinges": [0.3]}, "Couple.*on a hinge"),
        ({"loads": [fx.PointLoad(1.001, 1)]}, "PointLoad at x=1.001 is off the beam"),
        ({"loads": itertools.repeat(fx.PointLoad(1, 1))}, "at most 20000"),
        ({"hinges": [1]}, "at an end"),
    ],
)
def test_a_bad_beam_is_refused(change, message):
    with pytest.raises(fx.InputError, match=message):
        fx.Beam(**SOUND | change).solve()


@pytest.mark.parametrize(
    ("kind", "arguments", "message"),
    [
        (fx.Pin, [math.nan], "Pin x=nan"),
        (fx.Spring, [0, -1], "k=-1"),
        (fx.DistributedLoad, [1, 1, 5], "right of start"),
        (fx.Couple, [0, "5"], "moment='5'"),
    ],
)
def test_a_bad_part_is_refused(kind, arguments, message):
    with pytest.raises(fx.InputError, match=message):
        kind(*arguments)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([1.01], "off the beam"), ([[0, -1]], "x=-1"), ([math.nan], "x=nan"), ([0, "up"], "side=")],
)
def test_a_curve_refuses_a_bad_place(arguments, message):
    with pytest.raises(fx.InputError, match=message):
        fx.Beam(**SOUND).solve().moment(*arguments)


def test_a_curve_keeps_the_shape_of_its_argument():
    moment = fx.Beam(**SOUND).solve().moment
    assert type(moment(0)) is float
    assert moment([[0, 0.25], [0.5, 1]]).tolist() == [[-1, -0.75], [-0.5, 0]]
    assert moment([]).shape == (0,)


def test_beams_and_results_are_frozen_values():
    steps = np.array([[0, 1, 2.0]])
    beam = fx.Beam(**SOUND | {"EI": steps})
    steps[0, 2] = 7
    assert {beam} == {fx.Beam(**SOUND | {"EI": [(0, 1, 2)]})}
    result = pickle.loads(pickle.dumps(beam.solve()))
    assert result.deflection(1) == pytest.approx(1 / 6, rel=1e-14, abs=0)
    for thing, name in ((beam, "length"), (result, "moment"), (result.moment, "max")):
        with pytest.raises(FrozenInstanceError):
            setattr(thing, name, 2)
