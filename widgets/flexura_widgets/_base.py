"""What labs and exercises share: one anywidget that answers its front end's requests.

``spec`` is fixed. The front end writes ``request`` with a rising serial number, and Python writes
``reply`` with the same number. The first paint needs only ``spec`` and the opening reply.
"""

import json
import traceback
from contextvars import ContextVar
from importlib import import_module
from typing import Any, ClassVar

import anywidget
import traitlets

from flexura._errors import InputError
from flexura._messages import current_language, language, tr
from flexura_widgets import _notebook

Json = dict[str, Any]

MIME_TYPE = "application/vnd.flexura.widget+json"
_KINDS = {"lab": "LabWidget", "exercise": "ExerciseWidget"}
_on_site: ContextVar[bool] = ContextVar("on_site", default=False)


class BookWidget(anywidget.AnyWidget):
    """A widget of the book, shown by ``_static/<kind>.js`` and styled by ``_static/<kind>.css``.

    A subclass sets `kind` and supplies `respond` and `summary`.
    """

    kind: ClassVar[str]

    spec = traitlets.Dict().tag(sync=True)
    request = traitlets.Dict().tag(sync=True, echo_update=False)
    reply = traitlets.Dict().tag(sync=True)

    def __init__(self, name: str, *, spec: Json, reply: Json, scipy: bool = False) -> None:
        self.name = name
        self.needs_scipy = scipy
        self._language = current_language()
        # A page of the site has its own copy of the front end, and KaTeX. A notebook has neither.
        self._in_notebook = not _on_site.get()
        if self._in_notebook:
            self._esm = _notebook.module(f"{self.kind}.js")
            self._css = _notebook.styles(self.kind)
        super().__init__(spec=self._shown(spec), reply=self._shown({**reply, "serial": 0}))

    def respond(self, request: Json) -> Json:
        """The reply to `request`. It depends on nothing else, so Python may be restarted."""
        raise NotImplementedError

    def summary(self) -> str:
        """The widget as it opens, in plain text."""
        raise NotImplementedError

    def _shown(self, content: Json) -> Json:
        return _notebook.with_mathml(content) if self._in_notebook else content

    @traitlets.observe("request")
    def _answer(self, change: Json) -> None:
        request = dict(change["new"])
        serial = request.pop("serial", 0)
        with language(self._language):
            try:
                reply = self._shown(self.respond(request))
                json.dumps(reply, allow_nan=False)  # Fail here, not while it is being sent.
            except InputError as error:
                reply = {"error": str(error)}
            except Exception as error:
                # The front end sends nothing more until it has a reply, so even a fault gets one.
                traceback.print_exc()
                cause = f"{type(error).__name__}: {error}"
                reply = {"error": tr("The calculation failed (<cause>).", cause=cause)}
        self.reply = {**reply, "serial": serial}

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[Json, Json]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        with language(self._language):
            data["text/plain"] = self.summary()
        data[MIME_TYPE] = {"kind": self.kind, "name": self.name}
        return data, metadata


def for_site(kind: str, name: str, lang: str) -> BookWidget:
    """Make the widget that stands behind one lab or exercise on a page of the site."""
    if kind not in _KINDS:
        raise InputError(f"kind={kind!r} is not a widget: use one of {', '.join(_KINDS)}.")
    make = getattr(import_module(f"flexura_widgets._{kind}_widget"), _KINDS[kind])
    token = _on_site.set(True)
    try:
        with language(lang):
            widget: BookWidget = make(name)
    finally:
        _on_site.reset(token)
    return widget


def snapshot(kind: str, name: str) -> Json:
    """All that a page needs to show a widget before Python has started."""
    widget = for_site(kind, name, current_language())
    widget.close()
    return {
        "kind": kind,
        "name": name,
        "lang": current_language(),
        "scipy": widget.needs_scipy,
        "spec": widget.spec,
        "reply": widget.reply,
        "status": {
            "static": tr("Python has not started yet"),
            "loading": tr("Starting Python in your browser…"),
            "waiting": tr("Starting Python; your change will follow…"),
            "live": tr("Live: Python is running in your browser"),
            "failed": tr("Python could not run here."),
            "retry": tr("Try again"),
            "notebook": tr("Download the notebook"),
        },
    }
