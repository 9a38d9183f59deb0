"""A problem in several parts, as in an examination."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from geolib._checks import instance, one_of
from geolib.teaching.exercises._marking import Verdict
from geolib.teaching.exercises._part import Part
from geolib.teaching.exercises._task import Task


class Problem(Task):
    """Parts that share their given numbers, and are checked one by one.

    Parameters
    ----------
    title, statement : text. `{name}` in the statement, or in a part, is filled in from `given`.
    parts : two or more of `Part`, which are lettered (a), (b) and so on. The hand calculation of
        each knows the symbols of those before it.
    given, vary, needs_python : as for `Exercise`.

    Examples
    --------
    >>> def area(side):
    ...     return side**2
    >>> def pressure(load, base):
    ...     return load / base
    >>> footing = Problem(
    ...     "A footing",
    ...     "A square footing with {side} m sides carries {load} kN.",
    ...     [
    ...         Part("What is its area?", area, name="base", unit="m²"),
    ...         Part("What is the pressure under it?", pressure, unit="kPa"),
    ...     ],
    ...     given={"side": 2, "load": 600},
    ... )
    >>> footing.check("b", "0.15 MPa")
    Correct: 150 kPa.
    """

    _noun = "Problem"

    def __init__(
        self,
        title: str,
        statement: str,
        parts: Sequence[Part],
        *,
        given: Mapping[str, Any] | None = None,
        vary: Mapping[str, Iterable[float]] | None = None,
        needs_python: bool = False,
    ) -> None:
        instance("parts", parts, list | tuple, "a list of Part")
        if not 2 <= len(parts) <= 26:
            raise ValueError(f"a problem has 2 to 26 parts, not {len(parts)}")
        taken = {"answer", *(given or {})}
        for part in parts:
            instance("each part", part, Part, "a Part")
            if part._name and part._name in taken:
                raise ValueError(f"a part cannot be named {part._name!r}, which is in use")
            taken.add(part._name)
        super().__init__(title, statement, parts, given, vary, needs_python)

    def check(self, part: str, value: float | str) -> Verdict:
        """Judge the answer to the part with this letter, for the given values."""
        letters = [label.strip("()") for label in self._labels]
        one_of("part", part, letters)
        return self._posed[letters.index(part)].marking.judge(value)
