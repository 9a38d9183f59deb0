"""Exercises whose expected answer is computed by the solution that the student is shown."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from geolib.teaching.exercises._marking import Verdict
from geolib.teaching.exercises._part import Part
from geolib.teaching.exercises._task import Task


class Exercise(Task):
    """A question with a numeric answer, checked on the page. Make it the last line of a cell.

    Parameters
    ----------
    title, question : text. `{name}` in the question is filled in from `given`. The question,
        hints and slips may hold LaTeX between dollar signs, where nothing is filled in.
    solution : a function of the given values that ends by returning the answer. Its docstring
        and its body are the folded solution.
    given : the numbers of the problem, by name.
    vary : for some of the given numbers, the values that variants may take instead,
        as in `{"side": [2, 2.5, 3, 4]}`. Every combination must make physical sense.
    unit : of the answer.
    tolerance : the relative error that is accepted.
    absolute_tolerance : the error that is accepted however small the answer is.
    slips : for each message, a function that gives the wrong answer it belongs to. It may take
        any of the given values, and `answer`.
    hints : shown one at a time.
    by_hand : a function of a `Work` and any of the given values, which writes the solution as a
        hand calculation. It must reach the answer of `solution`, within the tolerance.
    needs_python : tell the reader that a calculator is not enough.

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
    >>> area.check("9 m")
    m is a length, but the answer is an area. Give the answer in m².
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
        by_hand: Callable[..., None] | None = None,
        needs_python: bool = False,
    ) -> None:
        part = Part(
            question,
            solution,
            by_hand=by_hand,
            unit=unit,
            tolerance=tolerance,
            absolute_tolerance=absolute_tolerance,
            slips=slips,
            hints=hints,
        )
        super().__init__(title, "", [part], given, vary, needs_python)
        self.unit, self.hints = unit, list(hints)
        self.question, self.answer = self._posed[0].question, self._posed[0].marking.answer

    def check(self, value: float | str) -> Verdict:
        """Judge a number, or a text such as "96 mm", for the given values, as the page would."""
        return self._posed[0].marking.judge(value)
