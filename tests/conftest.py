"""Fixtures that several folders of tests share."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock

# The workers already fill the cores, and BLAS threads that wait for one slow a solve twentyfold.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of the built book. Under xdist one worker builds it and the others wait.

    To test a site that is already built, such as a draft, name its folder in FLEXURA_SITE.
    """
    if "FLEXURA_SITE" in os.environ:
        return Path(os.environ["FLEXURA_SITE"]).resolve()
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    out, errors = shared / "site", shared / "site-errors.txt"
    with FileLock(shared / "site.lock"):
        if not errors.exists():
            command = [sys.executable, "-m", "flexura", "build", "--out", out]
            done = subprocess.run(command, capture_output=True)
            errors.write_bytes(b"The build failed.\n" + done.stderr if done.returncode else b"")
    if text := errors.read_text(errors="replace"):
        pytest.fail(text, pytrace=False)
    return out


@pytest.fixture(scope="session")
def chromium_path():
    # Imported here, so that numpy loads after the BLAS setting above.
    from flexura.publish import _chromium

    return _chromium.chromium_path()
