"""Writing files so that a failure or an interruption loses nothing."""

import os
import shutil
from pathlib import Path


def write_if_changed(path: Path, content: bytes) -> bool:
    """Replace `path` in one step, unless it already holds `content`. Say whether it was written."""
    path = path.resolve()
    if path.is_file() and path.read_bytes() == content:
        return False
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        draft.write_bytes(content)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    return True
