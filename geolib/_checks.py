"""Checks on input, with errors that name the argument, its value and the allowed range."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Collection
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
# A float for scalar input and an array for array input, which a union would not express.
Values: TypeAlias = Any


class ValidityWarning(UserWarning):
    """The input is possible, but outside the range in which the method can be trusted."""


def numbers(
    name: str,
    value: Any,
    *,
    above: float | None = None,
    at_least: float | None = None,
    below: float | None = None,
    at_most: float | None = None,
    unit: str = "",
    hint: str = "",
    infinite: bool = False,
) -> Array:
    """Return `value` as an array of floats, all within the given limits."""
    try:
        given = np.asarray(value)
        if given.dtype.kind not in "iufO" or value is None:
            raise TypeError
        array = given.astype(float, copy=False)
    except (TypeError, ValueError):
        raise ValueError(f"{name}={value!r} must be a number") from None

    valid = ~np.isnan(array) if infinite else np.isfinite(array)
    rules = [] if valid.all() else ["a number" if infinite else "finite"]
    for words, limit, holds in (
        ("above", above, np.greater),
        ("at least", at_least, np.greater_equal),
        ("below", below, np.less),
        ("at most", at_most, np.less_equal),
    ):
        if limit is not None:
            valid = valid & holds(array, limit)
            rules.append(f"{words} {limit:g} {unit}".strip())
    if not valid.all():
        wrong = array[~valid].flat[0]
        raise ValueError(f"{name}={wrong:g} must be {' and '.join(rules)}{hint and ': ' + hint}")
    return array


def number(name: str, value: Any, **limits: Any) -> float:
    """Return `value` as one float within the given limits."""
    array = numbers(name, value, **limits)
    if array.ndim:
        raise ValueError(f"{name}={value!r} must be a single number")
    return float(array)


def fractions(name: str, value: Any, **limits: Any) -> Array:
    """Like `numbers`, for a quantity that people also write in per cent."""
    largest = float(numbers(name, value).max(initial=0))
    if 1 < largest <= 100:
        limits["hint"] = f"it is a fraction; {largest:g} % is {largest / 100:g}"
    return numbers(name, value, **limits)


def fraction(name: str, value: Any, **limits: Any) -> float:
    """Like `number`, for a quantity that people also write in per cent."""
    return float(fractions(name, number(name, value), **limits))


def degrees_of_friction(value: Any, *, at_most: float) -> float:
    """A `friction_angle` in degrees, which people also write in radians or as its tangent."""
    angle = number("friction_angle", value, at_least=0, at_most=at_most, unit="degrees")
    if 0.2 < angle < 1:
        warn(f"friction_angle={angle:g} is in degrees; {angle:g} rad is {np.degrees(angle):.3g}°")
    return angle


def soil_weight(name: str, value: Any, *, at_most: float = 100, **limits: Any) -> float:
    """A unit weight in kN/m³, for which people also write a density."""
    hint = "a density of 1900 kg/m³ is 18.6 kN/m³"
    return number(name, value, at_most=at_most, unit="kN/m³", hint=hint, **limits)


def water_weight(value: Any, *, at_most: float = 20) -> float:
    return number("water_unit_weight", value, above=0, at_most=at_most, unit="kN/m³")


def polyline(name: str, points: Any, at_least: int = 2) -> Array:
    """Return `points` as an (n, 2) array, with no point straight after itself."""
    line = numbers(name, points)
    if line.ndim == 2 and line.shape[1] == 2 and len(line):
        line = line[np.append(True, np.diff(line, axis=0).any(axis=1))]
        if len(line) >= at_least:
            return line
    raise ValueError(f"{name}={points!r} must be {at_least} or more different points, each a pair")


def one_of(name: str, value: Any, options: Collection[str]) -> None:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name}={value!r} must be one of {', '.join(map(repr, options))}")


def instance(name: str, value: Any, kind: Any, example: str) -> None:
    if not isinstance(value, kind):
        raise ValueError(f"{name}={value!r} must be {example}")


def plain(array: Any) -> Values:
    """Give a Python float back for scalar input, so that it prints as a number."""
    return float(array) if np.ndim(array) == 0 else array


def warn(message: str) -> None:
    """Warn at the caller's own line, however deep in the library the doubt arose."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("geolib."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ValidityWarning, stacklevel=level)


def within_limit(what: str, count: float, limit: int, cure: str) -> None:
    """Refuse at once a job that would run out of time or memory."""
    if count > limit:
        raise ValueError(f"{what} must be at most {limit:,}, not {count:,.0f}; {cure}")
