"""Ranges of answers, and what is said to each. The page gets the same ranges."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from geolib._checks import number
from geolib._text import significant, typeset
from geolib.teaching.exercises._typed import UnitError, read_answer

OTHERWISE = "Not yet. Check each step and its units, or open a hint."


@dataclass(frozen=True)
class Verdict:
    """What `check` found. It is true if the answer is right."""

    correct: bool
    message: str

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Band:
    low: float
    high: float
    correct: bool
    message: str


@dataclass(frozen=True)
class Marking:
    answer: float
    unit: str
    tolerance: float
    absolute_tolerance: float
    slips: Mapping[str, float]

    @property
    def result(self) -> str:
        return f"{typeset(significant(self.answer))} {self.unit}".strip()

    @property
    def margin(self) -> float:
        return self._margin(self.answer)

    def bands(self) -> list[Band]:
        """The first that holds an answer decides."""
        return self._named_bands() + self._general_bands()

    def judge(self, value: Any) -> Verdict:
        try:
            value = read_answer(value, self.unit) if isinstance(value, str) else value
        except UnitError as error:
            return Verdict(False, str(error))
        value = number("your answer", value)
        for band in self.bands():
            if band.low <= value <= band.high:
                return Verdict(band.correct, band.message)
        return Verdict(False, OTHERWISE)

    def require_distinct(self) -> None:
        if self.margin == 0:
            raise ValueError(f"an answer of {self.answer:g} needs an absolute_tolerance here")
        named = zip(["", *self.slips], self._named_bands(), strict=True)
        for (_, other), (slip, band) in combinations(named, 2):
            if band.low <= other.high and other.low <= band.high:
                raise ValueError(
                    f"the slip {slip!r} gives {self.slips[slip]:.4g}, which cannot be told from "
                    f"{other.message!r}; change the given values"
                )

    def _margin(self, value: float) -> float:
        return max(self.tolerance * abs(value), self.absolute_tolerance)

    def _band(self, value: float, message: str, *, correct: bool = False, width: int = 1) -> Band:
        margin = width * self._margin(value)
        return Band(value - margin, value + margin, correct, message)

    def _named_bands(self) -> list[Band]:
        right = self._band(self.answer, f"Correct: {self.result}.", correct=True)
        return [right, *(self._band(value, f"Not yet. {why}") for why, value in self.slips.items())]

    def _general_bands(self) -> list[Band]:
        close = "Close, but not close enough. Keep more digits in the steps."
        bands = [self._band(self.answer, close, width=3)]
        bands.append(self._band(-self.answer, "Not yet. The size is right; check the sign."))
        wanted = f" The answer is wanted in {self.unit}." if self.unit else ""
        for factor in (10, 100, 1000, 1_000_000):
            for scale, side in ((factor, "large"), (1 / factor, "small")):
                message = f"Not yet. That is {factor:,} times too {side}: check the units.{wanted}"
                bands.append(self._band(scale * self.answer, message))
        return bands
