"""Exercises whose expected answer is computed by the solution that the student is shown."""

from __future__ import annotations

import contextlib
import copy
import inspect
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from numbers import Real
from string import Formatter
from typing import Any

import numpy as np

from geolib._checks import fraction, instance, number
from geolib._text import significant, typeset
from geolib.teaching import _book
from geolib.teaching._isolation import isolated
from geolib.teaching._listing import listing
from geolib.teaching._variation import Variant, Variation

_OTHERWISE = "Not yet. Check each step and its units, or open a hint."


@dataclass(frozen=True)
class Verdict:
    """What `Exercise.check` found. It is true if the answer is right."""

    correct: bool
    message: str

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message


@dataclass(frozen=True)
class _Band:
    """A range of answers and what to say to them. The browser gets the same list of bands."""

    low: float
    high: float
    correct: bool
    message: str


class Exercise:
    """A question with a numeric answer, checked on the page. Make it the last line of a cell.

    Parameters
    ----------
    title, question : text. `{name}` in the question is filled in from `given`.
    solution : a function of the given values that ends by returning the answer. Its docstring
        and its body are the folded solution.
    given : the numbers of the problem, by name.
    vary : for some of the given numbers, the values that a lecturer's variants may take instead,
        as in `{"side": [2, 2.5, 3, 4]}`. Every combination must make physical sense.
    unit : of the answer.
    tolerance : the relative error that is accepted.
    absolute_tolerance : the error that is accepted however small the answer is.
    slips : for each message, a function that gives the wrong answer it belongs to. It may take
        any of the given values, and `answer`.
    hints : shown one at a time.

    Examples
    --------
    >>> def solution(side):
    ...     return side**2
    >>> area = Exercise(
    ...     "A footing",
    ...     "What is the area of a square footing with {side} m sides?",
    ...     solution,
    ...     given={"side": 3},
    ...     unit="m²",
    ...     slips={"That is the perimeter.": lambda side: 4 * side},
    ... )
    >>> area.check(12)
    Not yet. That is the perimeter.
    >>> area.check(9.1)
    Correct: 9.00 m².
    """

    def __init__(
        self,
        title: str,
        question: str,
        solution: Callable[..., float],
        *,
        given: Mapping[str, Any] | None = None,
        vary: Mapping[str, Iterable[float]] | None = None,
        unit: str = "",
        tolerance: float = 0.02,
        absolute_tolerance: float = 0.0,
        slips: Mapping[str, Callable[..., float]] | None = None,
        hints: Sequence[str] = (),
    ) -> None:
        instance("solution", solution, Callable, "a function that returns the answer")
        instance("hints", hints, list | tuple, "a list of texts")
        self.title, self.unit, self.hints = title, unit, list(hints)
        self._template = question
        # A variant is worked out after later cells have reused the notebook's names.
        self._solution = isolated(solution)
        self._slip_rules = {message: isolated(slip) for message, slip in (slips or {}).items()}
        self._pose(dict(given or {}))
        self._variation = Variation(vary or {}, self.given, question)
        self._explanation, self._code = listing(solution, self.given)
        self._tolerance = fraction("tolerance", tolerance, at_least=0, below=1)
        self._absolute_tolerance = number("absolute_tolerance", absolute_tolerance, at_least=0)
        if self._margin(self.answer) == 0:
            raise ValueError(f"an answer of {self.answer:g} needs an absolute_tolerance here")
        self._slips = {message: self._slip(message) for message in self._slip_rules}
        self._bands = self._named_bands() + self._general_bands()

    def _pose(self, given: dict[str, Any]) -> None:
        self.given, self.question = given, _filled(self._template, given)
        self.answer = number("the solution's answer", _call(self._solution, given))

    def _slip(self, message: str) -> float:
        known = self.given | {"answer": self.answer}
        return number(f"the slip {message!r}", _call(self._slip_rules[message], known))

    def _variant(self, changes: Mapping[str, float]) -> Variant:
        """The question with other numbers, and the slips that can still be told from its answer."""
        other = copy.copy(self)
        other._pose(self.given | dict(changes))
        margin, slips = other._margin(other.answer), {}
        for message in self._slip_rules:
            # A wrong method may have no result at all for these numbers.
            with contextlib.suppress(ValueError, ArithmeticError), np.errstate(all="ignore"):
                if abs((value := other._slip(message)) - other.answer) > 2 * margin:
                    slips[message] = value
        return Variant(
            self.title, other.question, dict(changes), other.answer, self.unit, margin, slips
        )

    def check(self, value: float) -> Verdict:
        """Judge an answer that was computed in a cell, as the box on the page would."""
        value = number("your answer", value)
        for band in self._bands:
            if band.low <= value <= band.high:
                return Verdict(band.correct, band.message)
        return Verdict(False, _OTHERWISE)

    @property
    def _result(self) -> str:
        return f"{typeset(significant(self.answer))} {self.unit}".strip()

    def _margin(self, value: float) -> float:
        return max(self._tolerance * abs(value), self._absolute_tolerance)

    def _band(self, value: float, message: str, *, correct: bool = False, width: int = 1) -> _Band:
        margin = width * self._margin(value)
        return _Band(value - margin, value + margin, correct, message)

    def _named_bands(self) -> list[_Band]:
        bands = [self._band(self.answer, f"Correct: {self._result}.", correct=True)]
        for message, value in self._slips.items():
            band = self._band(value, f"Not yet. {message}")
            for other in bands:
                if band.low <= other.high and other.low <= band.high:
                    raise ValueError(
                        f"the slip {message!r} gives {value:.4g}, which cannot be told from "
                        f"{other.message!r}; change the given values"
                    )
            bands.append(band)
        return bands

    def _general_bands(self) -> list[_Band]:
        close = "Close, but not close enough. Keep more digits in the steps."
        bands = [self._band(self.answer, close, width=3)]
        bands.append(self._band(-self.answer, "Not yet. The size is right; check the sign."))
        wanted = f" The answer is wanted in {self.unit}." if self.unit else ""
        for factor in (10, 100, 1000, 1_000_000):
            for scale, side in ((factor, "large"), (1 / factor, "small")):
                message = f"Not yet. That is {factor:,} times too {side}: check the units.{wanted}"
                bands.append(self._band(scale * self.answer, message))
        return bands

    def _spec(self) -> dict[str, Any]:
        return {
            "kind": "exercise",
            "title": self.title,
            "question": self.question,
            "unit": self.unit,
            "bands": [asdict(band) for band in self._bands],
            "otherwise": _OTHERWISE,
            "hints": self.hints,
            "explanation": self._explanation,
            "code": self._code,
            "result": self._result,
        }

    def __repr__(self) -> str:
        return f"Exercise {self.title}\n{self.question}"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        if _book.is_building():
            return {"text/plain": repr(self), "text/html": _book.player(self._spec(), repr(self))}
        from geolib.teaching._widget import live_view

        return {"text/plain": repr(self)} | live_view(self._spec())


class _BookFormatter(Formatter):
    """Numbers in full and as a book prints them, unless the question gives a format."""

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, bool) or not isinstance(value, Real):
            return format(value, format_spec)
        return typeset(format(value, format_spec or ".10g"))


def _filled(question: str, given: Mapping[str, Any]) -> str:
    try:
        text = _BookFormatter().format(question, **given)
    except (KeyError, IndexError) as missing:
        raise ValueError(f"the question names {missing}, which is not in given") from None
    return re.sub(r"(?<!\S)(1 (?:year|month|week|day|hour|minute))s\b", r"\1", text)


def _call(function: Callable[..., float], known: Mapping[str, Any]) -> Any:
    wanted = inspect.signature(function).parameters
    if missing := [name for name in wanted if name not in known]:
        raise ValueError(f"{function.__name__} takes {', '.join(missing)}, which is not in given")
    return function(**{name: known[name] for name in wanted})
