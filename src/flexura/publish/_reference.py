"""The API reference, written at build time from each module's ``__all__`` and docstrings.

In a Markdown page, a line ``<!-- api: flexura.shapes -->`` stands for that module's entries.
"""

import inspect
import re
import sys
from collections.abc import Callable, Iterator
from functools import cached_property
from html import escape
from importlib import import_module
from typing import Any

from flexura.publish._markup import markdown

_MARKER = re.compile(r"(?m)^<!-- api: ([\w.]+) -->$")
_MODULE_PREFIX = re.compile(r"\b(?:[a-z_]\w*\.)+(?=[A-Za-z])")
_OPERATORS = {
    "__add__": "a + b",
    "__sub__": "a - b",
    "__or__": "a | b",
    "__mul__": "a * b",
}


def _ours(thing: object) -> bool:
    return inspect.isclass(thing) and thing.__module__.startswith("flexura")


def _doc(thing: Any) -> str:
    """The docstring, unless `dataclass` or `NamedTuple` made it up."""
    text = inspect.getdoc(thing) or ""
    return "" if text.startswith(f"{getattr(thing, '__name__', '')}(") else text


def _call(name: str, function: Callable[..., object], *, method: bool = False) -> str:
    """How to call it: names and defaults. What each argument takes is for the docstring to say."""
    try:
        parameters = list(inspect.signature(function).parameters.values())[method:]
    except ValueError:
        return name
    bare = [p.replace(annotation=p.empty) for p in parameters if not p.name.startswith("_")]
    return name + re.sub(r"<[^<>]*>", "…", str(inspect.Signature(bare)))


def _function(member: object) -> Any:
    if isinstance(member, property):
        return member.fget
    if isinstance(member, cached_property):
        return member.func
    member = getattr(member, "__func__", member)
    return member if inspect.isfunction(member) else None


def _public(cls: type) -> dict[str, Any]:
    return {
        name: member
        for name, member in vars(cls).items()
        if (name[0] != "_" or name == "__call__" or name in _OPERATORS) and _function(member)
    }


def _shared_base(cls: type) -> type | None:
    """A base with so many members that it is described once, instead of under each subclass."""
    return next((base for base in cls.__mro__[1:] if _ours(base) and len(_public(base)) > 5), None)


def _members(cls: type) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for base in filter(_ours, cls.__mro__):
        if base is _shared_base(cls):
            break
        members |= {name: each for name, each in _public(base).items() if name not in members}
    return members


def _returned(function: Any) -> list[type]:
    """The classes of ours that the function's return annotation names."""
    hint = str(getattr(function, "__annotations__", {}).get("return", ""))
    names = re.findall(r"\w+", _MODULE_PREFIX.sub("", hint))
    scope = vars(sys.modules[function.__module__])
    return [scope[name] for name in names if name[0] != "_" and _ours(scope.get(name))]


def _term(name: str, member: object) -> str:
    if name in _OPERATORS:
        return _OPERATORS[name]
    if isinstance(member, property | cached_property):
        return f".{name}"
    label = "result" if name == "__call__" else f".{name}"
    return _call(label, _function(member), method=not isinstance(member, staticmethod))


def _gives(function: Any) -> str:
    classes = _returned(function)
    links = [f'<a href="#api-{cls.__name__}">{cls.__name__}</a>' for cls in classes]
    return f' <span class="fx-gives">→ {" or ".join(links)}</span>' if links else ""


def _entry(name: str, thing: Any, *, callable_by_name: bool) -> str:
    html = ""
    if callable_by_name:
        gives = "" if inspect.isclass(thing) else _gives(thing)
        html = f'<p class="fx-signature"><code>{escape(_call(name, thing))}</code>{gives}</p>'
    html += markdown(_doc(thing))
    if inspect.isclass(thing):
        if base := _shared_base(thing):
            link = f'<a href="#api-{base.__name__}">{base.__name__}</a>'
            html += f"<p>It also has all that is listed under {link}.</p>"
        fields = getattr(thing, "_fields", None) or getattr(thing, "__dataclass_fields__", ())
        if shown := [f"<code>.{field}</code>" for field in fields if field[0] != "_"]:
            html += f"<p>Fields: {', '.join(shown)}.</p>"
        rows = "".join(
            f"<div><dt><code>{escape(_term(key, member))}</code>{_gives(_function(member))}</dt>"
            f"<dd>{markdown(_doc(_function(member)))}</dd></div>"
            for key, member in _members(thing).items()
        )
        html += f"<dl>{rows}</dl>" if rows else ""
        html = f'<span id="api-{thing.__name__}" class="fx-anchor"></span>{html}'
    return f'### {name}\n\n~~~~~~{{raw}} html\n<div class="fx-api">{html}</div>\n~~~~~~\n'


def _exports(module_name: str) -> dict[str, Any]:
    module = import_module(module_name)
    named = {name: getattr(module, name) for name in module.__all__}
    return {name: thing for name, thing in named.items() if callable(thing)}


def _unlisted(thing: Any, seen: list[Any]) -> Iterator[type]:
    """The bases and results that a user of `thing` meets, though no module exports them."""
    functions = map(_function, _members(thing).values()) if inspect.isclass(thing) else [thing]
    base = _shared_base(thing) if inspect.isclass(thing) else None
    for cls in [*filter(None, [base]), *(cls for each in functions for cls in _returned(each))]:
        if cls not in seen:
            seen.append(cls)
            yield cls
            yield from _unlisted(cls, seen)


def expand(page: str) -> str:
    """Replace each marker in `page` by the entries of its module."""
    exports = {name: _exports(name) for name in _MARKER.findall(page)}
    seen = [thing for named in exports.values() for thing in named.values()]

    def entries(marker: re.Match[str]) -> str:
        named = exports[marker[1]]
        texts = [_entry(name, thing, callable_by_name=True) for name, thing in named.items()]
        met = [cls for thing in named.values() for cls in _unlisted(thing, seen)]
        texts += [_entry(cls.__name__, cls, callable_by_name=False) for cls in met]
        return "\n".join(texts)

    return _MARKER.sub(entries, page)
