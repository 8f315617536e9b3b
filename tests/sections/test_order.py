"""Constants do not depend on the order in which parts are listed, moved or cut out."""

from functools import reduce
from operator import or_, sub

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import flexura as fx

quick = settings(derandomize=True, max_examples=25, deadline=None)
box = st.tuples(*[st.integers(0, 5)] * 2, *[st.integers(1, 4)] * 2)
shifts = st.tuples(*[st.floats(-100, 100)] * 2)


def plate(y, z, b, h):
    return fx.shapes.rectangle(width=b, height=h).moved(y, z)


def cells(y, z, b, h):
    return {(y + i, z + j) for i in range(b) for j in range(h)}


def constants(s):
    return [s.area, *s.centroid, s.Iy, s.Iz, s.Iyz]


def counted(squares, shift):
    """The constants of unit squares, summed one by one."""
    middles = np.array(sorted(squares)) + 0.5
    (y, z), n = (middles - middles.mean(axis=0)).T, len(middles)
    values = [n, *(middles.mean(axis=0) + shift), z @ z + n / 12, y @ y + n / 12, y @ z]
    return pytest.approx(values, rel=1e-10, abs=1e-9)


@quick
@given(st.lists(box, min_size=2, max_size=4), shifts, st.data())
def test_overlapping_plates_join_in_any_order(boxes, shift, data):
    expected = counted(set().union(*(cells(*b) for b in boxes)), shift)
    shuffled = data.draw(st.permutations(boxes))
    assert constants(reduce(or_, (plate(*b) for b in boxes)).moved(*shift)) == expected
    assert constants(reduce(or_, (plate(*b).moved(*shift) for b in shuffled))) == expected


@quick
@given(st.lists(box, min_size=2, max_size=4), shifts, st.data())
def test_touching_plates_add_in_any_order(boxes, shift, data):
    levels = np.cumsum([0, *(h for *_, h in boxes)]).tolist()
    stack = [(y, z, b, h) for (y, _, b, h), z in zip(boxes, levels, strict=False)]
    expected = counted(set().union(*(cells(*b) for b in stack)), shift)
    parts = [plate(*b).moved(*shift) for b in data.draw(st.permutations(stack))]
    nested = fx.Assembly([fx.Assembly(parts[1:]), parts[0]])
    for section in (sum(parts), fx.Assembly(parts), nested):
        assert constants(section) == expected


@quick
@given(st.permutations([(-1, 1, 4, 2), (2, 2, 3, 3), (5, 4, 4, 1), (1, 6, 2, 2)]), shifts)
def test_cuts_that_overlap_and_stick_out_come_in_any_order(cuts, shift):
    block = (0, 0, 8, 8)
    expected = counted(cells(*block).difference(*(cells(*cut) for cut in cuts)), shift)
    first, *moved = (plate(*b).moved(*shift) for b in (block, *cuts))
    assert constants(reduce(sub, moved, first)) == expected
    assert constants(first - reduce(or_, moved)) == expected


@quick
@given(st.permutations([(0, 0), (3, 3), (4, 4), (8, 5)]), st.floats(-3, 3), shifts)
def test_round_holes_may_be_drilled_before_or_after_turning(centres, angle, shift):
    def placed(s):
        return s.rotated(angle).moved(*shift)

    block, drill = plate(0, 0, 8, 8), fx.shapes.circle(diameter=2.5)
    before = placed(reduce(sub, (drill.moved(*at) for at in sorted(centres)), block))
    after = reduce(sub, (placed(drill.moved(*at)) for at in centres), placed(block))
    assert constants(after) == pytest.approx(constants(before), rel=1e-10, abs=1e-9)
