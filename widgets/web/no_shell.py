"""Stands in for IPython in the browser, where widgets run with no interactive shell.

ipywidgets and comm import IPython only to learn that there is no shell. The real package and its
dependencies would be the largest part of a page's start-up.
"""

import sys
from typing import NoReturn


def get_ipython() -> None:
    return None


def _needs_a_shell(*args: object, **kwargs: object) -> NoReturn:
    raise RuntimeError("A page of the book has no IPython shell: run this in a notebook.")


display = clear_output = InteractiveShell = _needs_a_shell

for _name in ("display", "core", "core.interactiveshell"):
    sys.modules[f"{__name__}.{_name}"] = sys.modules[__name__]
