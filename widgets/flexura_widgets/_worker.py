"""The kernel's part in a page's Web Worker: carry Jupyter comm messages to and from the page."""

import json
from collections.abc import Callable
from typing import Any

import comm
from comm.base_comm import BaseComm

from flexura_widgets._base import for_site


def connect(post: Callable[[str], None]) -> None:
    """Send every widget's messages to `post`, as JSON."""

    class PageComm(BaseComm):
        def publish_msg(
            self,
            msg_type: str,
            data: dict[str, Any] | None = None,
            metadata: dict[str, Any] | None = None,
            buffers: list[bytes] | None = None,
            **keys: Any,
        ) -> None:
            content = {"comm_id": self.comm_id, "data": data, **keys}
            message = {"msg_type": msg_type, "content": content, "metadata": metadata}
            post(json.dumps(message, allow_nan=False))

    comm.create_comm = PageComm


def open_widget(kind: str, name: str, lang: str) -> str:
    """Make a widget, and return the id of its comm."""
    return str(for_site(kind, name, lang).model_id)


def receive(text: str) -> None:
    """Hand the content of a ``comm_msg`` from the page to its widget."""
    content = json.loads(text)
    comm.get_comm_manager().comms[content["comm_id"]].handle_msg(
        {"content": content, "buffers": []}
    )
