"""Where the book's files are, in a checkout or in an installed wheel."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_IN_CHECKOUT = _PACKAGE.parent.name == "src" and (_PACKAGE.parents[1] / "_config.yml").is_file()
_WIDGETS = (
    _PACKAGE.parents[1] / "widgets" if _IN_CHECKOUT else _PACKAGE.parent
) / "flexura_widgets"

#: Holds _config.yml, _toc.yml and book/. In a wheel, pyproject.toml puts them in flexura_book.
ROOT = _PACKAGE.parents[1] if _IN_CHECKOUT else _PACKAGE.parent / "flexura_book"
BOOK = ROOT / "book"
WEB = ROOT / "widgets" / "web" if _IN_CHECKOUT else _WIDGETS / "_web"
#: Everything besides the pages that decides what the site looks like.
CODE = (_PACKAGE, _WIDGETS, WEB)


def files(folder: Path) -> list[Path]:
    """The files under `folder` in a fixed order, without caches, checkpoints and hidden files."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not any(
            part.startswith(".") or part in ("__pycache__", "node_modules")
            for part in path.relative_to(folder).parts
        )
    )


def notebooks(folder: Path = BOOK) -> list[Path]:
    """The notebooks under `folder`."""
    return [path for path in files(folder) if path.suffix == ".ipynb"]


def digest(places: Iterable[Path]) -> str:
    """A hash of the names and contents of files and folders. Times and location play no part."""
    total = hashlib.sha256()
    for place in places:
        for path in files(place) if place.is_dir() else [place]:
            total.update(path.relative_to(place.parent).as_posix().encode())
            total.update(hashlib.sha256(path.read_bytes()).digest())
    return total.hexdigest()
