"""A stored notebook rewritten as the page that Sphinx reads. The file itself is never changed."""

import html
import re
from collections.abc import Mapping
from typing import Any

from flexura._errors import InputError
from flexura._messages import msg, tr
from flexura.publish import _markup

#: The tags that put a Markdown cell in a box, each with the words that head its box.
BOXES = {
    "goals": msg("Goals"),
    "result": "",
    "terms": msg("Key terms"),
    "predict": msg("Predict"),
    "caution": msg("Take care"),
    "summary": "",
    "caption": "",
    "hero": "",
}
_WIDGET = "application/vnd.flexura.widget+json"
_PLOTLY = "application/vnd.plotly.v1+json"
_SUMMARY = re.compile(r"<summary>([^<>\n]*)</summary>")


def _output_html(data: Mapping[str, Any], download: str) -> str | None:
    if _WIDGET in data:
        which = data[_WIDGET]
        return _markup.widget(which["kind"], which["name"], data.get("text/plain", ""), download)
    if _PLOTLY in data:
        return _markup.figure(data[_PLOTLY])
    if "image/svg+xml" in data:
        return _markup.sketch(data["image/svg+xml"])
    for kind in ("text/markdown", "text/latex"):
        if kind in data:
            return f'<div class="fx-output">{_markup.markdown(data[kind])}</div>'
    return None


def _prose(source: str, tags: list[str]) -> str:
    # Markdown leaves a line of HTML alone, but a summary may hold maths or emphasis.
    source = _SUMMARY.sub(
        lambda found: f"<summary>{_markup.markdown_line(found[1])}</summary>", source
    )
    for tag in filter(BOXES.__contains__, tags):
        # A box that opens with bold words has named itself.
        words = "" if source.lstrip().startswith("**") else tr(BOXES[tag])
        label = f'<p class="fx-label">{html.escape(words)}</p>' if words else ""
        source = f'<div class="fx-box fx-box-{tag}">{label}\n\n{source}\n\n</div>'
    return source


def prepare(notebook: Any, download: str) -> list[str]:
    """Rewrite `notebook` in place and return its faults. `download` is the original's address."""
    faults = []
    for number, cell in enumerate(notebook.cells, 1):
        tags = cell.metadata.get("tags", [])
        if cell.cell_type == "markdown":
            if BOXES.keys() & tags and re.search(r"(?m)^#{1,6} ", cell.source):
                faults.append(f"cell {number} is a box, and a box cannot hold a heading")
            else:
                cell.source = _prose(cell.source, tags)
        elif cell.cell_type == "code" and cell.source.strip() and cell.execution_count is None:
            faults.append(f"cell {number} has not been run: use `flexura refresh`")
        for output in cell.get("outputs", ()):
            try:
                if markup := _output_html(output.get("data", {}), download):
                    output.data = {"text/html": markup}
            except InputError as error:
                faults.append(f"cell {number}: {error}")
    return faults
