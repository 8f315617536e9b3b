"""Imports run one way, and the heavy libraries load only where they are needed."""

import ast
import re
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# Everything else in `flexura` is mechanics, layer 0.
LAYERS = {
    "flexura.plots": 1,
    "flexura.course": 2,
    "flexura_widgets": 3,
    "flexura.publish": 4,
    "flexura.cli": 4,
    "flexura.__main__": 4,
}
MODULES = {
    ".".join(path.relative_to(ROOT / folder).with_suffix("").parts): path
    for folder, package in (("src", "flexura"), ("widgets", "flexura_widgets"))
    for path in sorted((ROOT / folder / package).rglob("*.py"))
}


def layer(module):
    if re.match(r"flexura\._\w+_command\b", module):
        return LAYERS["flexura.cli"]
    return next((n for name, n in LAYERS.items() if f"{module}.".startswith(f"{name}.")), 0)


def imports(module, source):
    """Every name that a module imports, inside functions too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), module.rpartition(".")[0])
            yield from (f"{base}.{alias.name}" for alias in node.names)


def upward(module, source):
    return [
        f"{module} -> {name}" for name in imports(module, source) if layer(name) > layer(module)
    ]


def test_imports_run_one_way():
    assert {layer(module) for module in MODULES} == {0, 1, 2, 3, 4}
    found = [line for name, path in MODULES.items() for line in upward(name, path.read_bytes())]
    assert found == []


@pytest.mark.parametrize(
    "line", ["import flexura.plots", "from flexura import course", "def f():\n from ..cli import x"]
)
def test_an_upward_import_is_noticed(line):
    assert len(upward("flexura.sections._new", line)) == 1


def test_mechanics_need_only_numpy_and_scipy():
    used = {
        name.partition(".")[0]
        for module, path in MODULES.items()
        if layer(module) == 0 and not module.startswith("flexura._files.")
        for name in imports(module, path.read_bytes())
    }
    assert used - sys.stdlib_module_names <= {"flexura", "numpy", "scipy"}


def test_sections_and_their_working_load_nothing_heavy():
    code = (
        "import sys, flexura as fx; s = fx.shapes.circle(diameter=1);"
        "s.working(); s.stress(My=1).working(); print(*sys.modules)"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "flexura.sections" in loaded
    assert not loaded & {"scipy", "plotly", "ipywidgets", "IPython", "flexura.plots"}
