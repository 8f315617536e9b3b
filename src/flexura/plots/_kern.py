"""A section with its kern."""

import numpy as np
from numpy.typing import NDArray

from flexura._messages import tr
from flexura.plots import _palette as colours
from flexura.plots._figure import Figure
from flexura.plots._sections import chart_around, draw_centroid, draw_section
from flexura.sections._kern import Kern


def kern_ring(kern: Kern) -> NDArray[np.float64]:
    """The kern's closed outline, in the section's own coordinates."""
    return np.asarray(np.add([*kern.outline, kern.outline[0]], kern.section.centroid))


def kern_figure(kern: Kern) -> Figure:
    """The section to scale, with its kern shaded."""
    chart, ring = chart_around(kern.section, margin=0.08), kern_ring(kern)
    draw_section(chart, kern.section)
    chart.shapes([ring], colours.ACCENT_TINT, colours.ACCENT, width=2)
    draw_centroid(chart, kern.section)
    chart.label((kern.section.centroid.y, ring[:, 1].max()), tr("kern"), colours.ACCENT, side="n")
    return chart.figure(tr("The section to scale, with its kern shaded round the centroid."))
