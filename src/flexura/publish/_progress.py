"""Which exercises stand on which page, for the progress that the contents show."""

import json
from functools import cache
from pathlib import Path

from flexura.publish._pages import WIDGET


def exercises_on(source: Path) -> list[str]:
    """The ids of the exercises in a page's stored outputs."""
    return _read(source, source.stat().st_mtime_ns) if source.suffix == ".ipynb" else []


@cache
def _read(source: Path, _modified: int) -> list[str]:
    cells = json.loads(source.read_text(encoding="utf-8"))["cells"]
    outputs = (output for cell in cells for output in cell.get("outputs", []))
    widgets = (output.get("data", {}).get(WIDGET, {}) for output in outputs)
    return [widget["name"] for widget in widgets if widget.get("kind") == "exercise"]
