"""Sections drawn to the numbers of a problem on unsymmetric bending."""

import math

import numpy as np

from flexura._digits import plain
from flexura._messages import tr
from flexura.plots import _palette as colours
from flexura.plots._sketch import Sketch, rectangle, unit


def angle_bar(h: float, b: float, t: float) -> Sketch:
    drawing = Sketch(
        tr("An angle with its upright on the left and its foot to the right."), scale=150 / h
    )
    drawing.shapes([[(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)]])
    drawing.dimension((0, 0), (0, h), plain(h))
    drawing.dimension((0, 0), (b, 0), plain(b), -20)
    drawing.dimension((b, 0), (b, t), "", -14)
    drawing.label(drawing.shift((b, t / 2), 16), plain(t), side="e")
    drawing.axes((0.6 * b, 0.55 * h))
    return drawing


def zed_bar(top: int, h: float = 160, b: float = 70, t: float = 8) -> Sketch:
    """A loaded zed whose top flange points right if `top` is 1, and left if it is −1."""
    drawing = Sketch(
        tr("A zed under a downward load, with its top flange pointing right.")
        if top > 0
        else tr("A zed under a downward load, with its top flange pointing left."),
        scale=150 / h,
    )
    half = np.array(
        [(t / 2, h / 2 - t), (b - t / 2, h / 2 - t), (b - t / 2, h / 2), (-t / 2, h / 2)]
    )
    drawing.shapes([np.vstack([half, -half]) * (top, 1)])
    drawing.force((0, h / 2), tr("load"), length=36)
    drawing.axes(drawing.shift((0, 0), 34, -14), length=34)
    drawing.centroid((0, 0))
    return drawing


def purlin(b: float, h: float, slope: float) -> Sketch:
    drawing = Sketch(
        tr("A rectangular purlin tilted with the roof, under a vertical load."), scale=120 / h
    )
    degrees = math.degrees(slope)
    frame = np.array([unit(degrees), unit(degrees + 90)])
    corners, eaves = rectangle(0, 0, b, h) @ frame, -0.9 * h * frame[0]
    drawing.lines([[eaves, (b + 0.4 * h) * frame[0]]], width=2)
    drawing.lines([[eaves, drawing.shift(eaves, 110)]], colours.MUTED, width=0.9)
    drawing.angle(eaves, 0, degrees, "", radius=80)
    drawing.label(drawing.shift(eaves, 80), f"{plain(degrees)}°", side="s")
    drawing.shapes([corners], colours.SAND)
    drawing.dimension(corners[1], corners[2], plain(h), -18)
    drawing.dimension(corners[3], corners[2], plain(b), 16)
    drawing.force(corners[:4].mean(axis=0), length=44, pull=True)
    drawing.centroid(corners[:4].mean(axis=0))
    return drawing
