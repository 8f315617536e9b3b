"""The beam with immovable ends against a sine series, the string and compatibility."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import flexura as fx
from flexura.beams import stretched


def span(q, **more):
    loads = [fx.DistributedLoad(0, 1, q)]
    return fx.Beam(length=1, EI=1, supports=[fx.Pin(0), fx.Pin(1)], loads=loads, **more)


@pytest.mark.parametrize(("q", "own"), [(1e-6, 0), (0.1, 0), (5, 0), (1e4, 0), (1, 20), (1, -9.8)])
def test_a_pinned_span_matches_its_sine_series(q, own):
    k = np.pi * np.arange(1, 40000, 2)

    def amplitudes(N):
        return 4 * q / k / (k**4 + (N + own) * k**2)

    N = brentq(lambda N: 1e5 * np.sum((k * amplitudes(N)) ** 2) / 4 - N, 0, 1e6, xtol=1e-30)
    held = stretched(span(q, axial_force=own), EA=1e5)
    assert held.tension == pytest.approx(N, rel=1e-9, abs=0)
    assert held.axial_force == pytest.approx(N + own, rel=1e-9, abs=0)
    middle = amplitudes(N) @ np.sin(k / 2)
    assert held.result.deflection(0.5) == pytest.approx(middle, rel=1e-9, abs=0)


def test_a_wire_is_a_string():
    held = stretched(span(1e5), EA=1e9)
    assert held.tension == pytest.approx((1e9 * 1e10 / 24) ** (1 / 3), rel=1e-4, abs=0)


@pytest.mark.parametrize("own", [0, [(0, 3, 2), (3, 6, -0.1)], lambda x: x])
def test_any_beam_stretches_by_what_its_slope_demands(own):
    beam = fx.Beam(
        length=6,
        EI=[(0, 3, 8), (3, 6, 5)],
        supports=[fx.Fixed(0), fx.Pin(4, settlement=0.02), fx.Spring(6, k=50)],
        hinges=[2],
        loads=[fx.PointLoad(3, 2), fx.Couple(5, 1)],
        axial_force=own,
    )
    held = stretched(beam, EA=4e4)
    longer, _ = quad(lambda x: held.result.slope(x) ** 2 / 2, 0, 6, points=[2, 3, 4, 5], epsabs=0)
    assert held.tension * 6 / 4e4 == pytest.approx(longer, rel=1e-8, abs=0)


def test_no_load_makes_no_tension():
    assert stretched(span(0), EA=1e5).tension == 0


def test_bad_input_is_named():
    with pytest.raises(fx.InputError, match="EA"):
        stretched(span(1), EA=0)
    with pytest.raises(fx.InputError, match="not yet solved"):
        stretched(span(1).solve(), EA=1)


def test_it_is_shown_beside_the_linear_beam():
    held = stretched(span(1), EA=1e5)
    assert "0.01302" in held._repr_markdown_()  # 5/384
    assert "0.01302 if one can slide" in held.plot().alt
