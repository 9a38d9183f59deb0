"""A button that hands a reader's own file to a function."""

from __future__ import annotations

import base64
import html
import warnings
from collections.abc import Callable
from typing import Any

from geolib._checks import instance
from geolib.teaching import _book, _kept_file
from geolib.teaching._display import bundle
from geolib.teaching._reader import is_reader

LARGEST_UPLOAD = 100_000_000  # bytes


class Upload:
    """An upload button with a report below it. Make it the last line of a cell.

    In Jupyter, a copy of the file is kept in the hidden folder `.uploads` beside the notebook. It
    is handed to `action` again whenever the cell runs, until the reader goes back to the example.
    A script, a test and the book's build neither read nor write that copy.

    Parameters
    ----------
    label : the text on the button. Give each button of a notebook its own.
    action : a function of one argument, the pair (name, bytes). Its result, its warnings or its
        error are shown as text.

    Attributes
    ----------
    file : the (name, bytes) in use, even if the action failed; without one, None.

    Examples
    --------
    >>> button = Upload("Choose a file", lambda file: f"{len(file[1])} bytes")
    >>> button
    Upload: Choose a file
    >>> button.receive("a.txt", b"clay")
    '4 bytes'
    """

    def __init__(self, label: str, action: Callable[[tuple[str, bytes]], Any]) -> None:
        instance("label", label, str, "text")
        instance("action", action, Callable, "a function, without brackets after its name")
        self.label, self._action = label, action
        self.file: tuple[str, bytes] | None = None
        self._report = ""
        self._transfer, self._pieces = "", bytearray()
        button = f"{label}\n{getattr(action, '__name__', '')}"
        self._place = _kept_file.place_for(button) if is_reader() else None
        try:
            self.file = _kept_file.load(self._place) if self._place else None
        except (OSError, ValueError) as error:
            self._report = f"Your earlier upload cannot be read: {error}"
        if self.file:
            self._report = self._act(self.file)

    def receive(self, name: str, content: bytes) -> str:
        """Do what the button does with a file, and return the report."""
        self._use((name, bytes(content)))
        return self._report

    def _use(self, file: tuple[str, bytes] | None) -> None:
        self.file, lines = file, []
        try:
            if self._place:
                _kept_file.keep(self._place, file)
        except (OSError, ValueError) as error:
            lines.append(f"Warning: this choice lasts only until the kernel restarts: {error}")
        self._report = "\n".join([*lines, self._act(file)] if file else lines)

    def _act(self, file: tuple[str, bytes]) -> str:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            warnings.simplefilter("ignore", DeprecationWarning)
            try:
                result = self._action(file)
                report = f"Received {file[0]}." if result is None else str(result)
            except Exception as error:  # An error in a widget's callback would show nowhere.
                report = f"{type(error).__name__}: {error}"
        return "\n".join([*dict.fromkeys(f"Warning: {each.message}" for each in caught), report])

    def _answer(self, message: dict[str, Any]) -> dict[str, Any]:
        """Serve web/upload.js."""
        if message["want"] == "piece":
            return self._add_piece(message)
        if message["want"] == "example":
            self._use(None)
        return self._state()

    def _add_piece(self, piece: dict[str, Any]) -> dict[str, Any]:
        if piece["size"] > LARGEST_UPLOAD:
            sizes = f"{piece['size'] / 1e6:.1f} MB, and the limit is {LARGEST_UPLOAD / 1e6:g} MB"
            return {"problem": f"It is {sizes}."}
        if piece["start"] == 0:
            self._transfer, self._pieces = piece["transfer"], bytearray()
        if (piece["transfer"], piece["start"]) != (self._transfer, len(self._pieces)):
            return {"problem": "A part of it was lost on the way. Choose it again."}
        self._pieces += base64.b64decode(piece["data"])
        if len(self._pieces) < piece["size"]:
            return {}
        content, self._pieces = bytes(self._pieces), bytearray()
        self.receive(piece["name"], content)
        return self._state()

    def _state(self) -> dict[str, Any]:
        in_use = (
            f"In use: your file {self.file[0]}."
            if self.file
            else "In use: the file that the code below names. At first, that is the example."
        )
        return {"inUse": in_use, "isOwn": self.file is not None, "report": self._report}

    def __repr__(self) -> str:
        return f"Upload: {self.label}" + (f" (in use: {self.file[0]})" if self.file else "")

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        button = f"In JupyterLab there is a button here, “{html.escape(self.label)}”."
        if _book.is_building():
            note = "This page has no Python behind it, so it cannot read a file."
            return {"text/plain": repr(self), "text/html": f"<p><em>{button} {note}</em></p>"}
        state = self._state()
        still = (
            f'<p class="tex2jax_ignore mathjax_ignore"><em>{button}</em> '
            f"{html.escape(state['inUse'])}</p>"
        )
        spec = {"kind": "upload", "title": self.label, "state": state}
        return bundle(spec, repr(self), still, self._answer)
