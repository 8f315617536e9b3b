"""What an author declares for one step of a project."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Case:
    """One call. `about` is a phrase marked with `msg`; `arguments` are passed in order."""

    about: str
    arguments: tuple[Any, ...]


@dataclass(frozen=True)
class Step:
    """A function for the student to write.

    `cases` yields the same calls every time, from simple to hard. `right` answers them with a
    number, an array or a tuple of those, whose items `returns` names. `slips` maps an
    explanation, marked with `msg`, to a function that makes that mistake.

    A value passes within `rtol` of the largest in its item. Where an item can be zero, `scale`
    takes the arguments and gives its natural size: one number, or one for each item.
    """

    cases: Callable[[], Iterable[Case]]
    right: Callable[..., Any]
    slips: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    returns: tuple[str, ...] = ()
    rtol: float = 1e-6
    scale: Callable[..., Any] | None = None
