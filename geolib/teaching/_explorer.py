"""Explorers: one function from control values to marks, shown live, in the book and as text."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from geolib._checks import instance
from geolib.teaching import _book, _display
from geolib.teaching._axes import Panel
from geolib.teaching._controls import Control
from geolib.teaching._frame import Frame
from geolib.teaching._isolation import isolated
from geolib.teaching._marks import Mark, Readout
from geolib.teaching.figures._still import still


class Explorer:
    """A picture that follows its controls. Make it the last line of a cell to show it.

    Parameters
    ----------
    title : says what the picture shows; it also begins the text alternative, and gives the
        explorer its address in the book.
    model : a function that takes one keyword argument for each control, and returns or yields
        `Curve`, `Area`, `Contours`, `Marker`, `Surface` and `Readout` marks. It sees the
        notebook's variables as they were when the explorer was made.
    panels : one `Panel` or a list of them. An axis without limits is fitted to the extremes of the
        controls. Any axis widens while a typed value takes the picture beyond it.
    controls : a `Slider`, `LogSlider` or `Choice` for each of the model's arguments.

    Examples
    --------
    >>> from geolib.teaching import Axis, Curve, Slider
    >>> def spring(stiffness):
    ...     yield Curve([0, 100], [0, 100 / stiffness])
    ...     yield Readout("Under 100 kN", 100 / stiffness, "mm")
    >>> Explorer(
    ...     "A spring",
    ...     spring,
    ...     Panel(Axis("Load (kN)"), Axis("Settlement (mm)", down=True)),
    ...     stiffness=Slider("Stiffness", 1, 10, value=4, unit="kN/mm"),
    ... )
    Explorer: A spring
      set to: Stiffness 4 kN/mm
      Under 100 kN: 25.0 mm
    """

    def __init__(
        self,
        title: str,
        model: Callable[..., Any],
        panels: Panel | Sequence[Panel],
        /,
        **controls: Control,
    ) -> None:
        instance("title", title, str, "text; the order is Explorer(title, model, panels, ...)")
        instance("model", model, Callable, "a function, without brackets after its name")
        self.title, self.controls = title, controls
        self._panels = list(panels) if isinstance(panels, Sequence) else [panels]
        if not self._panels:
            raise ValueError("panels=[] must hold at least one Panel")
        for panel in self._panels:
            instance("panels", panel, Panel, "a Panel(Axis(...), Axis(...)), or a list of them")
        for name, control in controls.items():
            instance(name, control, Control, "a Slider, LogSlider or Choice")
        try:
            inspect.signature(model).bind(**controls)
        except TypeError as error:
            raise ValueError(f"the controls do not match the model's arguments: {error}") from None
        self._model = isolated(model)
        self._start = {name: control._start for name, control in controls.items()}
        # A model that fails where it starts fails the cell, with its traceback.
        self._first = self._frame(self._start)
        if any(axis.low is None for panel in self._panels for axis in panel._axes.values()):
            self._panels = self._fitted_panels()
        self._first_message = self._first.message(self._panels)

    def _frame(self, positions: Mapping[str, Any]) -> Frame:
        arguments = {name: each._argument(positions[name]) for name, each in self.controls.items()}
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            warnings.simplefilter("ignore", DeprecationWarning)
            frame = Frame.of(self._model(**arguments), len(self._panels))
        return replace(frame, warning=str(caught[0].message)) if caught else frame

    def _corners(self) -> list[dict[str, float]]:
        """Both ends of every slider, with every option of every choice."""
        extremes = [
            each._positions if hasattr(each, "options") else [each.low, each.high]
            for each in self.controls.values()
        ]
        return [dict(zip(self.controls, corner, strict=True)) for corner in product(*extremes)]

    def _fitted_panels(self) -> list[Panel]:
        shapes = list(self._first.shapes)
        for corner in self._corners():
            try:
                frame = self._frame(corner)
                frame.fit(self._panels)
            except Exception:  # The explorer shows the error if a reader goes there.
                continue
            shapes += frame.shapes
        return [
            replace(fitted, **{n: axis for n, axis in given._axes.items() if axis.low is not None})
            for given, fitted in zip(self._panels, Frame(shapes, []).fit(self._panels), strict=True)
        ]

    def _answer(self, positions: Mapping[str, Any]) -> dict[str, Any]:
        """The frame for the browser, with None for each shape that is as it started."""
        try:
            message = self._frame(positions).message(self._panels)
        except Exception as error:
            kind = "" if type(error) is ValueError else f"{type(error).__name__}: "
            return {"error": f"{kind}{error}"}
        for index, first in enumerate(self._first_message["shapes"][: len(message["shapes"])]):
            if message["shapes"][index] == first:
                message["shapes"][index] = None
        return message

    def _spec(self) -> dict[str, Any]:
        return {
            "kind": "explorer",
            "title": self.title,
            "panels": [panel._spec() for panel in self._panels],
            "controls": [
                {"name": name, "positions": control._positions, **control._spec()}
                for name, control in self.controls.items()
            ],
            "first": self._first_message,
        }

    def _settings(self) -> list[str]:
        return [control._describe(control._start) for control in self.controls.values()]

    def _still(self) -> str:
        return still(self._spec(), self._settings())

    def __repr__(self) -> str:
        lines = [f"{type(self).__name__}: {self.title}"]
        if self.controls:
            lines.append(f"set to: {'; '.join(self._settings())}")
        lines += [f"{label}: {text}" for label, text in self._first.readouts]
        return "\n  ".join(lines)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        if _book.is_building():
            return _display.bundle(_book.with_states(self._spec(), self._answer), repr(self), "")
        return _display.bundle(self._spec(), repr(self), self._still(), self._answer)


class Plot(Explorer):
    """A fixed picture in the style of an explorer, from a list of marks.

    >>> from geolib.teaching import Axis, Curve
    >>> Plot("A line", [Curve([0, 1], [0, 2])], Panel(Axis("x"), Axis("y")))
    Plot: A line
    """

    def __init__(
        self, title: str, marks: Iterable[Mark | Readout], panels: Panel | Sequence[Panel], /
    ) -> None:
        drawn = list(marks) if isinstance(marks, Iterable) else marks
        super().__init__(title, lambda: drawn, panels)
