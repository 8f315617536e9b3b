"""Sketches for shear flow and shear stress."""

import numpy as np

import flexura as fx
from flexura._messages import tr
from flexura.plots import _palette as colours
from flexura.plots._sketch import Panels, Sketch, arc, rectangle


def planks() -> Panels:
    """Three planks, loose and glued."""
    panels = []
    for glued, alt in (False, tr("Loose: the ends slip.")), (True, tr("Glued: one deep beam.")):
        s = Sketch(tr("Three planks sag under a central load.") + " " + alt)
        radius = 1600 if glued else 330
        for inner in radius - 24, radius - 8, radius + 8:
            half = np.degrees(130 / (radius if glued else inner + 8))
            top, under = (arc((0, radius), r, -90 - half, -90 + half) for r in (inner, inner + 16))
            s.shapes([np.vstack([under, top[::-1]])], colours.SAND, width=1.2)
        for side in -1, 1:
            s.pin((side * 115, radius - np.sqrt((radius + 24) ** 2 - 115**2)), roller=side > 0)
        s.force((0, 24), "$P$")
        s.label((0, -68), alt)
        panels.append(s)
    return Panels(tuple(panels))


def block() -> Panels:
    """The block above a cut, from the side and from the end."""
    a = Sketch(tr("The block above a cut is pushed harder on its right. Shear balances it."))
    a.shapes([rectangle(0, -80, 90, 12)], colours.PAPER, colours.MUTED, width=1, dash="dash")
    a.shapes([rectangle(0, 30, 90, 80)], colours.ACCENT_TINT)
    for z in 36, 49, 62, 75:
        a.arrow([(-0.55 * z, z), (0, z)], colours.COMPRESSION, width=1.5, head=8)
        a.arrow([(90 + 0.9 * z, z), (90, z)], colours.COMPRESSION, width=1.5, head=8)
    a.label((-28, 94), "$F$", colours.COMPRESSION)
    a.label((128, 94), "$F$ + d$F$", colours.COMPRESSION)
    a.arrow([(12, 22), (78, 22)])
    a.label((45, 42), "$f$ d$x$", colours.LOAD)
    a.label((0, -30), "$M$", side="w")
    a.label((90, -30), "$M$ + d$M$", side="e")
    a.dimension((0, -80), (90, -80), "d$x$", -16)
    b = Sketch(tr("The section, with the area above the cut shaded."))
    b.shapes([rectangle(-40, -80, 40, 80)])
    b.shapes([rectangle(-40, 30, 40, 80)], colours.ACCENT_TINT)
    b.label((0, 55), "$A′$")
    b.lines([[(-55, 0), (65, 0)]], colours.MUTED, width=1, dash="dashdot")
    b.centroid((0, 0), "C", "se")
    b.dimension((40, 0), (40, 30), "$z_1$", -18)
    b.dimension((-40, -80), (40, -80), "$b$", -16)
    b.include((0, 103))
    return Panels((a, b))


def examples() -> Panels:
    """The steel I and the nailed tee."""
    a = Sketch(tr("An I-section 300 by 150 mm, with 10 mm flanges and an 8 mm web."), scale=0.65)
    a.section(fx.shapes.i_section(depth=300, width=150, web=8, flange=10))
    a.dimension((0, 0), (0, 300), "300", 18)
    a.dimension((0, 0), (150, 0), "150", -18)
    a.dimension((150, 290), (150, 300), "10", -16)
    a.note((79, 150), tr("web 8"), 26, 0)
    b = Sketch(tr("A plank 200 by 50 mm nailed on top of another that stands on edge."), scale=0.78)
    b.shapes([rectangle(75, 0, 125, 200), rectangle(0, 200, 200, 250)], colours.SAND)
    b.lines([[(100, 252), (100, 145)], [(93, 252), (107, 252)]], width=2.4)
    b.dimension((0, 250), (200, 250), "200", 18)
    b.dimension((200, 200), (200, 250), "50", -16)
    b.dimension((200, 0), (200, 200), "200", -16)
    b.dimension((75, 0), (125, 0), "50", -18)
    return Panels((a, b))
