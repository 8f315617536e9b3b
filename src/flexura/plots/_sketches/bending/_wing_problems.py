"""Thin-walled sections drawn to the numbers of a problem."""

import numpy as np

from flexura._digits import plain
from flexura._messages import tr
from flexura.plots._sketch import Sketch


def four_walls(chord: float, crest: float, above: float, below: float) -> Sketch:
    """A closed section whose highest and lowest nodes are `crest` behind its nose."""
    drawing = Sketch(
        tr("A closed thin-walled section of four straight walls, with its nose on the left."),
        scale=300 / chord,
    )
    nodes = np.array([(0, 0), (crest, -below), (chord, 0), (crest, above), (0, 0)])
    drawing.lines([nodes], width=2.5)
    drawing.dimension((0, -below), (chord, -below), plain(chord), -16)
    drawing.dimension((chord, -below), (chord, above), plain(above + below), -16)
    drawing.axes(drawing.shift((0, 0), -60), length=30)
    return drawing
