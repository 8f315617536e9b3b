"""How a result shows itself, without the mechanics importing the plots."""

from importlib import import_module
from typing import Any

from flexura._document import Document


class Displayed:
    """A result with a table for notebooks and a figure."""

    def _summary(self) -> Document:
        raise NotImplementedError

    def _repr_markdown_(self) -> str:
        return self._summary().markdown()

    def plot(self) -> Any:
        """Draw the result. The figure shows itself in a notebook; see `flexura.plots.Figure`."""
        return import_module("flexura.plots").plot(self)
