"""Warping, the stress function, stresses and the shear centre of any section."""

import math

import numpy as np
import pytest

import flexura as fx
from flexura import shapes


def close(actual, expected, tolerance):
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance)


# Shares of the way from the middle to the boundary.
OUTWARDS = np.array([0, 0.5, 0.9, 0.999, 1 - 1e-5, 1 - 1e-9, 1])[:, None]


def test_triangle_up_to_its_sides_and_corners():
    corners = 2 * np.exp(2j * np.pi * np.arange(3) / 3)
    result = fx.solve_torsion(fx.Section(np.c_[corners.real, corners.imag]))
    rim = corners + np.linspace(0, 1, 9)[:, None] * (np.roll(corners, 1) - corners)
    p = OUTWARDS * rim.ravel()
    y, z = p.real, p.imag
    close(result.stress_function(y, z), 2 / 3 - abs(p) ** 2 / 2 + (p**3).real / 6, 1e-8)
    close(result.warping(y, z), -(p**3).imag / 6, 1e-8)
    close(result.shear_stress(y, z, T=result.J), (-z - y * z, y - (p**2).real / 2), 1e-7)
    side = 2 * 3**0.5
    assert result.Cw == pytest.approx(3**0.5 * side**6 / 40320, rel=1e-8, abs=0)
    peak = result.max_shear_stress(T=-1)
    assert peak.value == pytest.approx(20 / side**3, rel=1e-7, abs=0)
    close(math.hypot(*peak.at), 1, 1e-6)


@pytest.mark.parametrize("hole", [0, 0.5])
def test_ellipse_solid_and_hollow(hole):
    section = shapes.ellipse(width=4, height=2)
    if hole:
        section -= shapes.ellipse(width=4 * hole, height=2 * hole)
    result = fx.solve_torsion(section)
    angle, share = np.linspace(0, 6.2, 60), hole + (1 - hole) * OUTWARDS
    y, z = 2 * share * np.cos(angle), share * np.sin(angle)
    close(result.stress_function(y, z), 0.8 * (1 - y**2 / 4 - z**2), 1e-5)
    close(result.warping(y, z), -0.6 * y * z, 1e-5)
    close(result.shear_stress(y, z, T=result.J), (-1.6 * z, 0.4 * y), 2e-3)
    close(result.Cw, 0.36 * math.pi / 3 * (1 - hole**6), 1e-5)
    close(result.max_shear_stress(T=result.J).value, 1.6, 2e-4)


def test_rectangle_against_its_series():
    exact = fx.torsion.Rectangle(width=2, height=1)
    result = fx.solve_torsion(exact.section)
    side = np.linspace(-1, 1, 21)
    p = OUTWARDS * np.append(side + 0.5j, 1 + 0.5j * side)
    y, z = p.real, p.imag
    close(result.stress_function(y, z), exact.stress_function(y, z), 1e-5)
    close(result.warping(y, z), exact.warping(y, z), 2e-5)
    close(result.shear_stress(y, z, T=exact.J), exact.shear_stress(y, z, T=exact.J), 1e-2)
    inside = y[:3], z[:3]
    close(result.shear_stress(*inside, T=exact.J), exact.shear_stress(*inside, T=exact.J), 1e-4)
    close(result.max_shear_stress(T=1).value, exact.max_shear_stress(T=1).value, 1e-5)


@pytest.mark.parametrize(("rtol", "tolerance"), [(1e-3, 2e-3), (1e-6, 2e-5)])
@pytest.mark.parametrize("b", [0.01, 0.2])
def test_peak_at_the_root_of_a_groove(b, rtol, tolerance):
    shaft = shapes.circle(diameter=2) - shapes.circle(diameter=2 * b).moved(1)
    result = fx.solve_torsion(shaft, rtol=rtol)
    peak = result.max_shear_stress(T=result.J)
    close(peak.value, 2 - b, tolerance)
    close(peak.at, (1 - b, 0), b / 20)


def test_plateau_island_and_outside():
    result = fx.solve_torsion(shapes.tube(diameter=2, wall=0.5) + shapes.circle(diameter=0.4))
    y = np.array([0, 0.2, 0.3, 0.5, 0.7, 1, 1.001, 1e300])
    close(result.plateaus, [0.375], 1e-7)
    close(result.stress_function(y, 0), [0.395, 0.375, 0.375, 0.375, 0.255, 0, 0, 0], 1e-7)
    close(result.shear_stress(y, 0, T=result.J)[1], [0, 0.2, 0, 0.5, 0.7, 1, 0, 0], 1e-6)
    assert type(result.stress_function(0.7, 0)) is float
    assert result.stress_function([], []).shape == (0,)


def test_fields_integrate_to_the_constants():
    """Two unequal cells, by Gauss's rule on the unit squares that make up the material."""
    cells = [(1, 1), (3, 1), (4, 1)]
    holes = [[(1, 1), (2, 1), (2, 2), (1, 2)], [(3, 1), (5, 1), (5, 2), (3, 2)]]
    result = fx.solve_torsion(fx.Section([(0, 0), (6, 0), (6, 4), (0, 4)], holes), rtol=1e-5)
    t, w = np.polynomial.legendre.leggauss(12)
    t, w = (1 + np.sin(np.pi * t / 2)) / 2, w * np.pi / 4 * np.cos(np.pi * t / 2)
    squares = [complex(i, j) for i in range(6) for j in range(4) if (i, j) not in cells]
    p = np.array(squares)[:, None, None] + t + 1j * t[:, None]
    y, z = p.real, p.imag

    def integral(values):
        return (values * w * w[:, None]).sum()

    tau_y, tau_z = result.shear_stress(y, z, T=1)
    close([integral(tau_y), integral(tau_z), integral(y * tau_z - z * tau_y)], [0, 0, 1], 1e-4)
    volume = integral(result.stress_function(y, z)) + np.dot(result.plateaus, [1, 2])
    close(2 * volume / result.J, 1, 2e-5)
    omega = result.warping(y, z)
    close([integral(omega), integral(omega * y), integral(omega * z)], 0, 1e-3)
    close(integral(omega**2) / result.Cw, 1, 1e-4)


def test_thin_channel_meets_thin_wall_theory():
    result = fx.solve_torsion(shapes.channel(depth=201, width=100.5, web=1, flange=1), rtol=1e-4)
    b, h = 100, 200
    close(result.shear_centre, (0.5 - 3 * b**2 / (6 * b + h), 100.5), 0.01)
    close(result.Cw / (b**3 * h**2 * (3 * b + 2 * h) / (12 * (6 * b + h))), 1, 1e-3)


def test_shear_centre_of_a_half_round():
    result = fx.solve_torsion(fx.Section([(1, 0, 1), (-1, 0, 0)]))
    close(result.shear_centre, (0, 8 / (5 * math.pi)), 1e-6)


def test_a_sharp_inner_corner_is_named_and_has_no_peak():
    result = fx.solve_torsion(fx.Section([(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]))
    assert result.singular_corners == ((1, 1),)
    with pytest.raises(fx.InputError, match=r"unbounded.*\(1, 1\)"):
        result.max_shear_stress(T=1)
    assert "unbounded" in result._repr_markdown_()
    assert np.isfinite(result.shear_stress(1, 1, T=1)).all()


def test_slight_kinks_of_an_aerofoil_are_not_corners():
    coarse, fine = (
        fx.solve_torsion(shapes.naca(code="4412", chord=1, points=n), rtol=1e-3) for n in (61, 201)
    )
    assert coarse.singular_corners == ()
    close(coarse.max_shear_stress(T=1).value / fine.max_shear_stress(T=1).value, 1, 0.01)


def test_bad_points_and_torque():
    result = fx.solve_torsion(shapes.circle(diameter=1))
    with pytest.raises(fx.InputError, match="shapes that match"):
        result.warping([0, 1], [0, 1, 2])
    with pytest.raises(fx.InputError, match="y=nan"):
        result.stress_function(math.nan, 0)
    with pytest.raises(fx.InputError, match="T=inf"):
        result.shear_stress(0, 0, T=math.inf)
