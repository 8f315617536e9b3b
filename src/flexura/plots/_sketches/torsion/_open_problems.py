"""Sketches for the problems on open sections."""

from flexura._messages import tr
from flexura.plots._sketch import Sketch


def lipped_channel(h: float, b: float, lip: float) -> Sketch:
    s = Sketch(tr("The mid-line of a channel with a lip on each flange."), scale=150 / h)
    s.lines([[(b, lip), (b, 0), (0, 0), (0, h), (b, h), (b, h - lip)]], width=3)
    s.dimension((0, 0), (0, h), f"{h:g}")
    s.dimension((0, h), (b, h), f"{b:g}")
    s.dimension((b, 0), (b, lip), f"{lip:g}", -22)
    return s
