"""Turn the moment, and watch the neutral axis lag behind it."""

import math
from functools import cache

import numpy as np

import flexura as fx
from flexura._digits import plain
from flexura._messages import msg, tr
from flexura.plots import Figure
from flexura.plots import _palette as colours
from flexura.plots._chart import Chart
from flexura.plots._sections import (
    draw_axis,
    draw_centroid,
    draw_extremes,
    draw_neutral_axis,
    draw_stress,
    side_towards,
)
from flexura.sections._stress import Stress
from flexura_widgets._lab import Choice, Lab, Reading, Slider, Toggle, View

MOMENT = 5e6
TURNS = np.arange(-90, 91, 2)
SECTIONS = {
    "angle": lambda: fx.Section([(0, 0), (100, 0), (100, 12), (10, 12), (10, 150), (0, 150)]),
    "zed": lambda: fx.shapes.zed(depth=160, width=70, web=8, flange=10),
    "plank": lambda: fx.shapes.rectangle(width=50, height=150),
    "square": lambda: fx.shapes.rectangle(width=100, height=100),
}


def _bent(section: fx.Section, turn: float) -> Stress:
    angle = math.radians(turn)
    return section.stress(My=MOMENT * math.cos(angle), Mz=-MOMENT * math.sin(angle))


def _neutral(stress: Stress, turn: float) -> float:
    """The neutral axis's angle in degrees, taken within 90° of the moment's axis."""
    assert stress.neutral_axis is not None
    return turn + (math.degrees(stress.neutral_axis.angle) - turn + 90) % 180 - 90


@cache
def _sweep(shape: str) -> tuple[fx.Section, list[float], float]:
    """A section, its neutral axis at every turn, and the largest stress at any."""
    section = SECTIONS[shape]()
    stresses = [_bent(section, turn) for turn in TURNS]
    peak = max(max(stress.max.value, -stress.min.value) for stress in stresses)
    return section, [_neutral(*pair) for pair in zip(stresses, TURNS, strict=True)], peak


def _section_figure(stress: Stress, turn: float, limit: float, principal: bool) -> Figure:
    centre, angle = np.array(stress.section.centroid), math.radians(turn)
    chart = Chart(*((c - 150, c + 150) for c in centre), height=340, to_scale=True)
    draw_stress(chart, stress, limit)
    draw_axis(chart, stress.section.centroid, angle, "", colours.LOAD, dash="solid")
    for number in (0, 1) if principal else ():
        direction = stress.section.principal_angle + number * math.pi / 2
        draw_axis(chart, centre, direction, str(number + 1), colours.VIOLET, dash="dot")
    draw_neutral_axis(chart, stress)
    towards = np.array([-math.sin(angle), math.cos(angle)])
    chart.arrows([[centre + 75 * towards, centre + 7 * towards]], width=3, head=14)
    chart.label(centre + 75 * towards, tr("load"), colours.LOAD, side=side_towards(*towards))
    draw_centroid(chart, stress.section)
    draw_extremes(chart, stress)
    return chart.figure(
        tr(
            "The section in bands of stress. The moment's axis is at <turn>° and the neutral "
            "axis at <neutral>°.",
            turn=plain(turn),
            neutral=plain(_neutral(stress, turn), 3, scale=90),
        )
    )


def _lag_figure(sweep: list[float], turn: float, neutral: float) -> Figure:
    chart = Chart(
        (-90, 90),
        (-150, 150),
        x_title=tr("moment's axis $θ$ (°)"),
        y_title=tr("neutral axis $φ$ (°)"),
        height=340,
    )
    chart.ticks("x", {angle: plain(angle) for angle in range(-90, 91, 45)})
    chart.ticks("y", {angle: plain(angle) for angle in range(-135, 136, 45)})
    chart.curve([-90, 90], [-90, 90], colours.LOAD, width=1.5)
    chart.label((88, 92), tr("no lag: $φ = θ$"), colours.LOAD, side="nw")
    chart.curve(TURNS, sweep, colours.INK, dash="dash")
    chart.lines([[(turn, turn), (turn, neutral)]], colours.ACCENT, width=4)
    chart.points([(turn, neutral)], colours.ACCENT, size=12)
    return chart.figure(
        tr("The neutral axis's angle against the moment's. They agree only on a principal axis.")
    )


def show(shape: str, turn: float, principal: bool) -> View:
    section, sweep, limit = _sweep(shape)
    stress = _bent(section, turn)
    neutral = _neutral(stress, turn)
    if math.isclose(section.I1, section.I2):
        remark = tr("Every axis of a square is principal, so the neutral axis always keeps up.")
    elif abs(neutral - turn) < 3:
        remark = tr("The moment is on a principal axis, or nearly: the two axes come together.")
    else:
        remark = tr("The neutral axis leaves the moment's axis and leans towards the weak axis, 2.")
    return View(
        [_section_figure(stress, turn, limit, principal), _lag_figure(sweep, turn, neutral)],
        [
            Reading(tr("Neutral axis $φ$"), plain(neutral, 3, scale=90), "°"),
            Reading(tr("Lag $φ − θ$"), plain(neutral - turn, 3, scale=90), "°"),
            Reading(tr("Largest tension"), plain(stress.max.value), "MPa"),
            Reading(tr("Largest compression"), plain(stress.min.value), "MPa"),
        ],
        remark,
    )


LAB = Lab(
    msg("Turn a moment of 5 kN·m"),
    {
        "shape": Choice(
            msg("Section"),
            {
                "angle": msg("Angle"),
                "zed": msg("Zed"),
                "plank": msg("Plank"),
                "square": msg("Square"),
            },
            "angle",
        ),
        "turn": Slider(msg("Moment's axis $θ$"), -90, 90, 0.5, 0, "°"),
        "principal": Toggle(msg("Show the principal axes")),
    },
    show,
)
