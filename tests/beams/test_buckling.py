"""Critical loads and shapes against closed forms, Bessel functions and finite elements."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq
from scipy.special import jv

import flexura as fx
from flexura.beams import end_determinant, end_matrix, finite_elements

PI2 = math.pi**2
PINS = (fx.Pin(0), fx.Pin(1))
TAN = brentq(lambda b: math.tan(b) - b, 4, 4.6, xtol=1e-15)
X = np.linspace(0, 1, 41)


def column(*supports, **rest):
    return fx.Beam(**{"length": 1, "EI": 1, "axial_force": -1} | rest, supports=supports)


def close(expected, rel=1e-10):
    return pytest.approx(expected, rel=rel, abs=0)


@pytest.mark.parametrize("load", [1e-200, 1e-9, 1, 1e12, 1e200])
@pytest.mark.parametrize(("L", "EI"), [(1, 1), (6000, 2e13), (1e-6, 1e-20)])
def test_clamped_ends_give_both_families_in_any_units(load, L, EI):
    b = column(fx.Fixed(0), fx.Fixed(L), length=L, EI=EI, axial_force=-load).buckle(3)
    assert [f * load * L**2 / EI for f in b.factors] == close([4 * PI2, 4 * TAN**2, 16 * PI2])
    assert b.shapes[0](X * L) == pytest.approx(np.sin(np.pi * X) ** 2, abs=1e-9)


def test_thirty_modes_are_sines():
    b = column(*PINS).buckle(30)
    assert b.factors == close([PI2 * n**2 for n in range(1, 31)])
    for n, shape in enumerate(b.shapes, 1):
        assert abs(shape(X)) == pytest.approx(abs(np.sin(n * np.pi * X)), abs=1e-9)


def test_a_clamp_between_equal_spans_doubles_every_root():
    b = column(fx.Pin(0), fx.Fixed(0.5), fx.Pin(1)).buckle(2)
    assert b.factors == close([4 * TAN**2] * 2)
    assert np.linalg.svd([shape(X) for shape in b.shapes])[1][1] > 0.5


def test_the_ideal_brace_gives_a_double_root():
    b = column(*PINS, fx.Spring(0.5, k=16 * PI2)).buckle(2)
    assert b.factors == close([4 * PI2] * 2)
    span = np.column_stack([np.sin(2 * np.pi * X), np.minimum(X, 1 - X) * 2 * np.pi])
    span[:, 1] += np.sin(2 * np.pi * np.minimum(X, 1 - X))
    found = np.column_stack([shape(X) for shape in b.shapes])
    assert found @ np.linalg.lstsq(found, span)[0] == pytest.approx(span, abs=1e-7)


@pytest.mark.parametrize("gap", [0, 1e-11, 1e-9, 1e-7])
def test_close_roots_keep_their_digits(gap):
    b = column(fx.Pin(0), fx.Spring(1, k=PI2 * (1 + gap))).buckle(2)
    assert b.factors == close([PI2, PI2 * (1 + gap)], 1e-12)


def test_pinned_links_share_one_root_many_times():
    b = column(*map(fx.Pin, range(6)), length=5, hinges=range(1, 5)).buckle(6)
    assert b.factors == close([PI2] * 5 + [4 * PI2])
    assert np.linalg.svd([shape(5 * X) for shape in b.shapes])[1][-1] > 0.1


@pytest.mark.parametrize("k", [1e-9, 1, 30])
def test_a_bar_on_a_spring_tips_at_kL(k):
    b = column(fx.Pin(0), fx.Spring(1, k=k)).buckle(2)
    assert b.factors == close(sorted([k, PI2, 4 * PI2])[:2])


def test_a_rotational_spring_and_a_guide():
    beta = brentq(lambda b: b * math.tan(b) - 3, 0.1, 1.5, xtol=1e-15)
    assert column(fx.Pin(0), fx.Spring(0, k_rotation=3)).buckle().factors == close([beta**2])
    assert column(fx.Guide(0), fx.Fixed(1)).buckle(2).factors == close([PI2, 4 * PI2])


def test_hinges():
    b = column(fx.Fixed(0), fx.Fixed(1), hinges=[0.5]).buckle(2)
    assert b.factors == close([PI2, 4 * TAN**2])
    idle_link = [(0, 0.5, -1), (0.5, 1, 0)]
    b = column(fx.Fixed(0), fx.Pin(1), hinges=[0.5], axial_force=idle_link).buckle(2)
    assert b.factors == close([PI2, 9 * PI2])


def test_self_weight_gives_the_zeros_of_a_bessel_function():
    zeros = [brentq(lambda z: jv(-1 / 3, z), a, a + 2, xtol=1e-15) for a in (1, 4, 7)]
    b = column(fx.Fixed(0), axial_force=lambda x: x - 1).buckle(3)
    assert b.factors == close([(1.5 * z) ** 2 for z in zeros], 1e-9)


@pytest.mark.parametrize("ratio", [0.05, 0.5, 3])
def test_a_cone_buckles_at_the_geometric_mean_of_its_ends(ratio):
    b = column(*PINS, EI=lambda x: (1 + (ratio - 1) * x) ** 4).buckle(2)
    assert b.factors == close([PI2 * ratio**2, 4 * PI2 * ratio**2], 1e-9)


@pytest.mark.parametrize("foot", [2, 1e6])
def test_a_stepped_cantilever(foot):
    def condition(k):
        return math.tan(k / 2) * math.tan(k / 2 / foot**0.5) - foot**0.5

    b = column(fx.Fixed(0), EI=[(0, 0.5, foot), (0.5, 1, 1)]).buckle()
    assert b.factors == close([brentq(condition, 1, math.pi - 1e-9, xtol=1e-15) ** 2])


@pytest.mark.parametrize("pull", [1, 1e4])
def test_a_span_in_tension_restrains_its_neighbour(pull):
    def stiffness(k):
        a = k * pull**0.5
        return 1 / (1 - k / math.tan(k)) + pull / (a / math.tanh(a) - 1)

    beam = column(*PINS, fx.Pin(2), length=2, axial_force=[(0, 1, -1), (1, 2, pull)])
    assert beam.buckle().factors == close([brentq(stiffness, 3.2, TAN - 1e-9, xtol=1e-15) ** 2])


def test_a_thousand_steps_or_spans_and_a_sliver():
    steps = [(i / 1000, (i + 1) / 1000, 1 + 1e-13 * (i % 2)) for i in range(1000)]
    assert column(fx.Fixed(0), EI=steps).buckle().factors == close([PI2 / 4])
    b = column(*map(fx.Pin, range(1001)), length=1000).buckle()
    assert b.factors == close([PI2])
    assert abs(b.shapes[0](np.arange(1000) + 0.5)) == pytest.approx(1, abs=1e-6)
    assert column(fx.Pin(0), fx.Pin(1e-9)).buckle().factors == close([PI2 / 4], 1e-8)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(
    st.lists(st.sampled_from("-PFGSRHB"), min_size=5, max_size=5),
    st.lists(st.sampled_from([-2, -1, 0, 1]), min_size=3, max_size=3),
)
def test_finite_elements_find_the_same_modes_from_above(marks, forces):
    kinds = {"P": fx.Pin, "B": fx.Pin, "F": fx.Fixed, "G": fx.Guide}
    kinds |= {"S": lambda x: fx.Spring(x, k=90), "R": lambda x: fx.Spring(x, k=9, k_rotation=4)}
    beam = column(
        *(kinds[mark](i / 4) for i, mark in enumerate(marks) if mark in kinds),
        hinges=[i / 4 for i in (1, 2, 3) if marks[i] in "HB"],
        EI=lambda x: 1 + x,
        axial_force=[(i / 4, (i + 1) / 4, N) for i, N in enumerate([*forces, -1])],
    )
    try:
        exact = beam.buckle(3)
    except fx.InputError as error:
        assume("mechanism" not in str(error))
        raise
    approximate = finite_elements(beam, 96).buckle(3)
    errors = np.divide(approximate.factors, exact.factors) - 1
    assert errors.min() > -1e-6
    assert errors.max() < 1e-3
    if exact.factors[1] > 1.05 * exact.factors[0]:
        assert abs(exact.shapes[0](X)) == pytest.approx(abs(approximate.shapes[0](X)), abs=1e-3)


def test_the_determinant_of_clamped_ends():
    b = np.linspace(0.5, 20, 30)
    expected = b * (2 - 2 * np.cos(b) - b * np.sin(b))
    assert abs(end_determinant(b, "fixed", "fixed")) == pytest.approx(abs(expected), abs=1e-11)
    assert end_matrix(2, "fixed", "fixed")[:2].tolist() == [[1, 0, 0, 1], [0, 1, 2, 0]]
    assert end_determinant(math.pi, "fixed", "guided") == pytest.approx(0, abs=1e-14)


def test_one_element_has_the_textbook_matrices():
    model = finite_elements(column(fx.Fixed(0), length=2, EI=8), 1)
    assert model.K.ravel() == close([12, -12, -12, 16])
    assert 60 * model.Kg.ravel() == close([36, -6, -6, 16])


def test_a_tapered_heavy_column_converges_as_the_fourth_power():
    beam = column(fx.Fixed(0), EI=lambda x: 2 - x, axial_force=lambda x: x - 1)
    exact = beam.buckle().factors[0]
    coarse, fine = (finite_elements(beam, n).buckle().factors[0] - exact for n in (8, 16))
    assert coarse / fine == close(16, 0.03)


@pytest.mark.parametrize(("N", "w"), [(4, (1 - math.tanh(2) / 2) / 4), (-1, math.tan(1) - 1)])
def test_elements_solve_second_order_bending(N, w):
    beam = column(fx.Pin(0), fx.Pin(2), length=2, axial_force=N, loads=[fx.PointLoad(1, 2)])
    assert finite_elements(beam, 32).solve().deflection(1) == close(w, 1e-6)


def test_without_axial_force_elements_are_exact_at_the_nodes():
    beam = column(
        fx.Fixed(0, settlement=0.01, rotation=0.02),
        fx.Pin(0.6, settlement=0.03),
        fx.Spring(1, k=40, k_rotation=2, settlement=0.1),
        hinges=[0.3],
        axial_force=0,
        loads=[fx.PointLoad(0.4, 2), fx.Couple(0.9, 1), fx.DistributedLoad(0.1, 0.8, 3, 7)],
    )
    model = finite_elements(beam, 4)
    assert model.solve().deflection(model.nodes) == close(beam.solve().deflection(model.nodes))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda c: replace(c, axial_force=0).buckle(), "no compression"),
        (lambda c: replace(c, axial_force=lambda x: 1 - x).buckle(), "no compression"),
        (lambda c: replace(c, axial_force=-1e-310).buckle(), "axial_force"),
        (lambda c: replace(c, hinges=[0.5]).buckle(), "mechanism"),
        (lambda c: c.buckle(0), "modes"),
        (lambda c: finite_elements(c, 201), "elements"),
        (lambda c: finite_elements(None, 2), "Beam"),
        (lambda c: finite_elements(c, 1).buckle(3), "more elements"),
        (lambda c: finite_elements(column(fx.Fixed(0), fx.Fixed(1)), 1).buckle(), "more elements"),
        (lambda c: finite_elements(replace(c, axial_force=1), 2).buckle(), "no compression"),
        (lambda c: finite_elements(replace(c, axial_force=-12), 1).solve(), "critical"),
        (lambda c: end_matrix(1, "fixed", "roller"), "right='roller'"),
        (lambda c: end_determinant(math.nan, "fixed", "free"), "beta"),
    ],
)
def test_refusals_name_their_cause(call, words):
    with pytest.raises(fx.InputError, match=words):
        call(column(*PINS))


@pytest.mark.parametrize("spans", [3, 5])
def test_evenly_spaced_ideal_braces_give_a_double_root(spans):
    k = 2 * PI2 * (1 + math.cos(math.pi / spans))
    braces = [fx.Spring(x, k=k) for x in range(1, spans)]
    b = column(fx.Pin(0), *braces, fx.Pin(spans), length=spans).buckle(2)
    assert b.factors == close([PI2] * 2)


def test_solve_refuses_exactly_where_the_beam_buckles():
    beam = column(fx.Fixed(0), fx.Spring(1, k=5), EI=lambda x: 2 - x, loads=[fx.PointLoad(1, 1)])
    critical = beam.buckle().factors[0]
    assert replace(beam, axial_force=-critical * (1 - 1e-6)).solve().deflection(1) > 1e4
    with pytest.raises(fx.InputError, match="critical"):
        replace(beam, axial_force=-critical * (1 + 1e-6)).solve()
