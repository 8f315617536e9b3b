"""Which browser prints the book, and runs its tests and benchmarks."""

import os
import shutil


def chromium_path() -> str | None:
    """The browser to give Playwright, or None for the one that Playwright installs."""
    names = ("chromium", "chromium-browser", "google-chrome")
    return os.environ.get("FLEXURA_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
