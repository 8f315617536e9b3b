"""Sketches for the page on eccentric force and the kern."""

from itertools import pairwise

import numpy as np

import flexura as fx
from flexura._messages import tr
from flexura.plots import _palette as colours
from flexura.plots._kern import kern_ring
from flexura.plots._sections import clipped, side_towards
from flexura.plots._sketch import Panels, Sketch, rectangle

OUTLINE = np.array([(0, 0), (2.5, 0), (2, 2), (0, 2)], float)


def piers() -> Panels:
    panels = []
    for e, title, alt in (
        (0, tr("central"), tr("A central load presses the base of a pier evenly.")),
        (1 / 6, "$e$ = $b$/6", tr("At a sixth of the width, one edge has no stress.")),
        (0.36, "$e$ > $b$/6", tr("Farther out, the far edge is in tension.")),
    ):
        drawing = Sketch(alt, scale=120)
        drawing.shapes([rectangle(-0.5, 0.4, 0.5, 1.4)], colours.SAND)
        drawing.lines([[(0, 0.35), (0, 1.45)]], colours.MUTED, width=0.8, dash="dash")
        drawing.force((e, 1.4), "$P$")
        drawing.dimension((-0.5, 0.6), (0.5, 0.6), "", 0)
        drawing.label((-0.25, 0.6), "$b$", side="n")
        if e:
            drawing.lines([[(e, 1.4), (e, 1.1)]], colours.MUTED, width=0.7)
            drawing.dimension((0, 1.15), (e, 1.15), "$e$", 0)
        left, right = -0.2 * (1 - 6 * e), -0.2 * (1 + 6 * e)
        ring = np.array([(-0.5, 0), (-0.5, left), (0.5, right), (0.5, 0), (-0.5, 0)])
        drawing.shapes([clipped(ring, -ring[:, 1], 0)[0] + (0, 0.08)], colours.COMPRESSION_TINT)
        if e > 0.2:
            pull = np.array([(-0.5, 0), (-1 / (12 * e), 0), (-0.5, left)])
            drawing.shapes([pull + np.array([0, 0.08])], colours.TENSION_RAMP[2])
            drawing.label((-0.5, 0.2), "+", colours.TENSION, side="w")
        drawing.label((0.3, -0.02), "−", colours.COMPRESSION)
        drawing.label((0, -0.6), title, side="s")
        panels.append(drawing)
    return Panels(tuple(panels))


def kerns() -> Panels:
    panels = []
    for section, title in (
        (fx.shapes.rectangle(width=100, height=140), tr("rectangle")),
        (fx.Section([(70, 0, 1), (-70, 0, 1)]), tr("circle")),
        (fx.Section([(70, 0, 1), (-70, 0, 1)], holes=[[(58, 0, 1), (-58, 0, 1)]]), tr("tube")),
    ):
        drawing = Sketch(
            tr("The kern of a <shape>: a small shaded region round the centroid.", shape=title),
            scale=1,
        )
        drawing.section(section)
        drawing.shapes([kern_ring(section.kern())], colours.ACCENT_TINT, colours.ACCENT)
        drawing.centroid(section.centroid)
        drawing.label((section.centroid.y, section.bounds.zmin), title, side="s", gap=8)
        panels.append(drawing)
    return Panels(tuple(panels))


def hull() -> Sketch:
    drawing = Sketch(
        tr("An L with its five-sided hull. Each side gives the opposite corner of the kern."),
        scale=105,
    )
    corners = np.array([(0, 0), (2.5, 0), (2.5, 1), (1.2, 2.4), (0, 2.4), (0, 0)])
    section = fx.Section([*corners[:3], (1.2, 1), *corners[3:5]])
    drawing.section(section)
    drawing.lines([corners[2:4]], colours.VIOLET, dash="dash")
    ring, centre = kern_ring(section.kern()), np.array(section.centroid)
    drawing.shapes([ring], colours.ACCENT_TINT, colours.ACCENT)
    drawing.centroid(centre)
    for number, (a, b) in enumerate(pairwise(corners), 1):
        normal = (b - a)[::-1] * (1, -1)
        drawing.label((a + b) / 2, str(number), colours.VIOLET, side=side_towards(*normal))
        stresses = [section.eccentric(N=-1, ey=ey, ez=ez) for ey, ez in ring - centre]
        pole = ring[np.argmin([abs(stress(*a)) + abs(stress(*b)) for stress in stresses])]
        drawing.dot(pole, colours.VIOLET)
        drawing.label(pole, str(number), colours.VIOLET, side=side_towards(*(pole - centre)))
    return drawing


def trapezoid() -> Sketch:
    drawing = Sketch(tr("A trapezoid ABCD, loaded above and right of its centroid."), scale=100)
    section = fx.Section(OUTLINE)
    drawing.section(section, colours.SAND)
    drawing.lines([[(2, 0), (2, 2)]], colours.MUTED, width=0.8, dash="dash")
    drawing.axes(section.centroid, length=66)
    drawing.centroid(section.centroid)
    load = np.add(section.centroid, (0.3, 0.2))
    drawing.dot(load, colours.LOAD, radius=4, fill=colours.LOAD)
    drawing.label(load, "$N$", colours.LOAD, side="ne")
    drawing.label(OUTLINE[0], "A", side="ne")
    drawing.label(OUTLINE[1], "B", side="e")
    drawing.label(OUTLINE[2], "C", side="e")
    drawing.label(OUTLINE[3], "D", side="se")
    drawing.dimension(OUTLINE[0], OUTLINE[1], "2.5", -22)
    drawing.dimension(OUTLINE[0], OUTLINE[3], "2.0")
    drawing.dimension(OUTLINE[3], OUTLINE[2], "2.0")
    return drawing
