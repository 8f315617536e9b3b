"""Where several places share the peak stress, the last bit of the input does not pick one."""

import pytest

import flexura as fx

SHAPES = {
    "tube": lambda size: fx.shapes.tube(diameter=size, wall=size / 5),
    "square": lambda size: fx.shapes.rectangle(width=size, height=size),
    "triangle": lambda size: fx.shapes.triangle(base=size, height=size * 3**0.5 / 2),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_the_place_of_a_tied_peak_is_steady(shape):
    first, *others = (
        fx.solve_torsion(SHAPES[shape](100 + k * 3e-14), rtol=1e-4).max_shear_stress(T=1).at
        for k in range(6)
    )
    for at in others:
        assert at == pytest.approx(first, abs=1e-6)
