"""The one exception that bad input raises, and the checks that every module shares."""

import math
from numbers import Real


class InputError(ValueError):
    """Input that has no answer. The message names the cause and what is allowed."""

    __module__ = "flexura"


def finite(name: str, value: object) -> float:
    """Return `value` as a float, or refuse it by name."""
    if getattr(value, "shape", None) == ():
        value = value.item()  # type: ignore[attr-defined]
    if isinstance(value, Real) and not isinstance(value, bool):
        try:
            if math.isfinite(value):
                return float(value)
        except OverflowError:
            raise InputError(f"{name} is too large: use a finite number.") from None
    raise InputError(f"{name}={value!r:.60} is not allowed: use a finite number.")


def positive(name: str, value: object) -> float:
    """Return `value` as a float greater than zero, or refuse it by name."""
    number = finite(name, value)
    if number <= 0:
        raise InputError(f"{name}={number:g} is not allowed: use a number greater than zero.")
    return number
