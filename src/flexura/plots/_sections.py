"""Sections, their axes and their stress, drawn on a chart."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from flexura._digits import plain
from flexura._messages import tr
from flexura.plots import _palette as colours
from flexura.plots._chart import XY, Chart, Dash, Side
from flexura.plots._figure import Figure
from flexura.sections import Assembly, Section, ThinTube, ThinWalled
from flexura.sections._constants import Constants
from flexura.sections._stress import Stress

Array = NDArray[np.float64]
_COMPASS: Sequence[Side] = ("e", "ne", "n", "nw", "w", "sw", "s", "se")


def side_towards(dy: float, dz: float) -> Side:
    """The compass direction nearest to a vector."""
    return _COMPASS[round(math.atan2(dz, dy) / (math.pi / 4) + 1e-6) % 8]


def extent(section: Constants) -> float:
    """The longer side of the bounding box."""
    left, bottom, right, top = section.bounds
    return max(right - left, top - bottom)


def rings(section: Constants, least: float = 0.0) -> list[Array]:
    """Closed outlines of the material, with thin walls drawn at least `least` thick."""
    if isinstance(section, Section):
        return list(section._rings())
    if isinstance(section, Assembly):
        return [ring for part in section.parts for ring in rings(part, least)]
    if isinstance(section, ThinTube):
        turn = np.linspace(0, 2 * math.pi, 97)
        unit = np.column_stack([np.cos(turn), np.sin(turn)])
        half = max(section.thickness, least) / 2
        centre = np.array(section.centroid)
        return [
            centre + (section.radius + half) * unit,
            centre + (section.radius - half) * unit[::-1],
        ]
    if isinstance(section, ThinWalled):
        outlines = []
        for first, last, thickness in section.walls:
            a, b = np.array(section.nodes[first]), np.array(section.nodes[last])
            across = (b - a)[::-1] * (-1, 1) * max(thickness, least) / (2 * math.dist(a, b))
            outlines.append(np.array([a - across, b - across, b + across, a + across, a - across]))
        return outlines
    raise TypeError(f"There is no drawing of a {type(section).__name__}.")


def chart_around(
    section: Constants, *, margin: float = 0.22, height: int = 360, title: str = ""
) -> Chart:
    """A chart to scale with the section in its middle."""
    left, bottom, right, top = section.bounds
    spare = margin * extent(section)
    x, y = (left - spare, right + spare), (bottom - spare, top + spare)
    return Chart(x, y, title=title, height=height, to_scale=True)


def _drawn_rings(chart: Chart, section: Constants) -> list[Array]:
    return rings(section, 0.012 * abs(chart.x[1] - chart.x[0]))


def draw_section(chart: Chart, section: Constants, fill: str = colours.SOLID) -> None:
    """The material, in one colour."""
    chart.shapes(_drawn_rings(chart, section), fill)


def draw_centroid(chart: Chart, section: Constants) -> None:
    """The centroid's mark."""
    chart.points([section.centroid], symbol="circle-cross-open", size=10)


def draw_axis(
    chart: Chart,
    through: XY,
    angle: float,
    label: str = "",
    colour: str = colours.INK,
    *,
    dash: Dash = "dashdot",
    width: float = 1.5,
) -> None:
    """A line right across the chart, labelled at the end that `angle` points to."""
    point, along = np.array(through), np.array([math.cos(angle), math.sin(angle)])
    box = np.sort(np.array([chart.x, chart.y], dtype=float), axis=1)
    box += np.ptp(box, axis=1)[:, None] * (0.04, -0.04)
    steps = np.sort((box - point[:, None]) / np.where(along == 0, 1e-30, along)[:, None], axis=1)
    start, end = steps[:, 0].max(), steps[:, 1].min()
    if start >= end:
        return
    chart.lines([[point + start * along, point + end * along]], colour, dash=dash, width=width)
    if label:
        # The label hangs back over the chart, on whichever side the line leaves clear.
        rising, rightward = along[1] > 0.3, along[0] > -1e-6
        level = abs(along[1]) <= 0.3
        side: Side = ("nw" if rightward else "ne") if level else ("n" if rising else "s")
        if not level and abs(along[1]) < 0.8:
            side = ("nw" if rightward else "ne") if rising else ("sw" if rightward else "se")
        chart.label(point + end * along, label, colour, side=side)


def clipped(ring: Array, height: Array, level: float) -> tuple[Array, Array]:
    """The part of a closed ring where `height`, given at its points, is at least `level`."""
    inside = height >= level
    crosses = inside[:-1] != inside[1:]
    both = np.column_stack([ring, height])
    share = (level - height[:-1]) / np.where(crosses, np.diff(height), 1)
    cuts = both[:-1] + share[:, None] * np.diff(both, axis=0)
    kept = np.stack([both[:-1], cuts], axis=1)[np.column_stack([inside[:-1], crosses])]
    kept = np.vstack([kept, kept[:1]])
    return kept[:, :2], kept[:, 2]


def draw_stress(chart: Chart, stress: Stress, limit: float | None = None) -> None:
    """Bands of tension and compression, strongest at ±`limit`. Fix `limit` in a lab."""
    peak = max(abs(stress.max.value), abs(stress.min.value))
    if peak == 0:
        draw_section(chart, stress.section)
        return
    section, outlines = stress.section, _drawn_rings(chart, stress.section)
    values = [
        stress(*section.centroid) + (ring - section.centroid) @ np.array(stress.gradient)
        for ring in outlines
    ]
    # Levels sit just off round values, so that round-off never decides a corner's band.
    levels = (limit or peak) * (np.append(np.linspace(0, 1, 7)[:-1], 1e6) + 1e-7)
    for sign, ramp in ((1, colours.TENSION_RAMP), (-1, colours.COMPRESSION_RAMP)):
        for (low, high), colour in zip(pairwise(levels), ramp, strict=True):
            band = []
            for ring, value in zip(outlines, values, strict=True):
                if (sign * value).max() > low and (sign * value).min() < high:
                    above, height = clipped(ring, sign * value, low)
                    # Each band runs on under the next, which hides the seam between them.
                    band.append(clipped(above, -height, -high - 0.21 * (high - low))[0])
            chart.shapes(band, colour, None, width=0)
    if isinstance(section, Section):
        chart.lines(outlines)
    else:
        chart.lines(outlines, colours.MUTED, width=0.6)


def draw_extremes(chart: Chart, stress: Stress, unit: str = "") -> None:
    """Mark and label the largest and the smallest stress."""
    peak = max(abs(stress.max.value), abs(stress.min.value))
    uniform = stress.gradient[0] == 0 and stress.gradient[1] == 0
    for extreme in [stress.max] if uniform else [stress.max, stress.min]:
        pulled = extreme.value > 0
        colour = colours.TENSION if pulled else colours.COMPRESSION
        above = extreme.at[1] > stress.section.centroid[1]
        text = f"{'+' if pulled else ''}{plain(extreme.value, scale=peak)} {unit}".strip()
        chart.points([extreme.at], colour, symbol="diamond" if pulled else "square", size=10)
        chart.label(extreme.at, text, colour, side="n" if above else "s")


def draw_neutral_axis(chart: Chart, stress: Stress, label: str | None = None) -> None:
    """The line of zero stress, where there is one."""
    if axis := stress.neutral_axis:
        label = tr("neutral axis") if label is None else label
        draw_axis(chart, axis.point, axis.angle, label, dash="dash", width=2)


def section_figure(section: Constants) -> Figure:
    """The section to scale, with its centroid and principal axes."""
    chart = chart_around(section)
    draw_section(chart, section)
    angle = section.principal_angle
    draw_axis(chart, section.centroid, angle, tr("axis 1"), colours.ACCENT)
    draw_axis(
        chart, section.centroid, angle + math.pi / 2, tr("axis 2"), colours.VIOLET, dash="dot"
    )
    draw_centroid(chart, section)
    return chart.figure(
        tr(
            "The section to scale. Its centroid is at (<y>, <z>), and its major axis is at "
            "<angle>° to the y axis.",
            y=plain(section.centroid[0], scale=extent(section)),
            z=plain(section.centroid[1], scale=extent(section)),
            angle=plain(math.degrees(angle), scale=90),
        )
    )


def stress_figure(stress: Stress) -> Figure:
    """The section in bands of stress, with the neutral axis and the extremes."""
    chart = chart_around(stress.section)
    draw_stress(chart, stress)
    draw_neutral_axis(chart, stress)
    draw_centroid(chart, stress.section)
    draw_extremes(chart, stress)
    peak = max(abs(stress.max.value), abs(stress.min.value))
    return chart.figure(
        tr(
            "The stress over the section, from <low> to <high>. Tension is positive and red; "
            "compression is blue.",
            low=plain(stress.min.value, scale=peak),
            high=plain(stress.max.value, scale=peak),
        )
    )
