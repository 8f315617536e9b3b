"""Sections of several materials, and the stress in them."""

from flexura._digits import plain
from flexura._messages import tr
from flexura.plots import _palette as colours
from flexura.plots._figure import Figure
from flexura.plots._sections import (
    chart_around,
    draw_axis,
    draw_centroid,
    draw_extremes,
    draw_neutral_axis,
    draw_stress,
    extent,
    rings,
)
from flexura.sections._composite import Composite
from flexura.sections._composite_stress import CompositeStress

_FILLS = (colours.SOLID, colours.SAND, colours.VIOLET_TINT, colours.ACCENT_TINT)


def composite_figure(section: Composite) -> Figure:
    """The true shape with a colour for each modulus, and the transformed centroid."""
    chart = chart_around(section)
    moduli = sorted({E for _, E in section.parts}, reverse=True)
    left, bottom, right, _ = section.bounds
    for k, modulus in enumerate(moduli):
        outlines = [ring for part, E in section.parts if modulus == E for ring in rings(part)]
        chart.shapes(outlines, _FILLS[k % len(_FILLS)])
        at = (left + (right - left) * (k + 0.5) / len(moduli), bottom - 0.07 * extent(section))
        chart.points([at], _FILLS[k % len(_FILLS)], symbol="square", size=16)
        chart.label((at[0], at[1] - 0.02 * extent(section)), f"$E$ = {plain(modulus)}", side="s")
    draw_axis(chart, section.centroid, section.principal_angle, tr("axis 1"), colours.ACCENT)
    draw_centroid(chart, section)
    return chart.figure(
        tr(
            "The section to scale, coloured by modulus. The centroid of the transformed section "
            "is at (<y>, <z>).",
            y=plain(section.centroid.y, scale=extent(section)),
            z=plain(section.centroid.z, scale=extent(section)),
        )
    )


def composite_stress_figure(stress: CompositeStress) -> Figure:
    """Every part in bands of its true stress, on one scale."""
    chart = chart_around(stress.section)
    peak = max(abs(stress.max.value), abs(stress.min.value))
    for part in stress.parts:
        draw_stress(chart, part, peak)
    draw_neutral_axis(chart, stress)
    draw_centroid(chart, stress.section)
    draw_extremes(chart, stress)
    return chart.figure(
        tr(
            "The stress in each material, from <low> to <high>. It jumps where the modulus "
            "changes. Tension is positive and red; compression is blue.",
            low=plain(stress.min.value, scale=peak),
            high=plain(stress.max.value, scale=peak),
        )
    )
