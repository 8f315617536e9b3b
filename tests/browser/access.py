"""Checks of the open page by axe-core, which tests fetch and the site never carries."""

import tarfile
import tempfile
from functools import cache
from pathlib import Path

from flexura.publish._runtime import _fetch, locked_cache

VERSION = "4.10.3"
SHA512 = "Xm7bpRXnDSX2YE2YFfBk2FnF0ep6tmG7xPh8iHee8MIcrgq762Nkce856dYtJYLkuIoYZvGfTs/PbZhideTcEg=="
AUDIT = Path(__file__).with_name("audit.js").read_text(encoding="utf-8")


def _from_npm(names):
    with tempfile.TemporaryDirectory() as scratch:
        _fetch._npm_pack([f"axe-core@{VERSION}"], Path(scratch))
        yield from _fetch._files_in(Path(scratch), names)


@cache
def axe_source():
    name = f"axe-core-{VERSION}.tgz"
    with locked_cache(print) as folder:
        sources = {"axe-core with npm": _from_npm}
        found = _fetch._gather({name: SHA512}, folder / "downloads", sources, print)
        with tarfile.open(found[name]) as package:
            return package.extractfile("package/axe.min.js").read().decode()


def violations(page):
    """The serious and critical violations on the page as it stands, light and dark."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(f"() => {{ {axe_source()}\n}}")
    return page.evaluate(AUDIT)


def assert_accessible(page):
    found = violations(page)
    assert not found, "\n".join(found)
