"""The kernel's end of a live view."""

from __future__ import annotations

from typing import Any

import anywidget
import traitlets

from geolib.teaching._assets import live_script, stylesheet
from geolib.teaching._display import Answer


class LiveWidget(anywidget.AnyWidget):
    """Answers each request from web/live.js."""

    _esm = live_script()
    _css = stylesheet()
    spec = traitlets.Dict().tag(sync=True)
    mark = traitlets.Unicode().tag(sync=True)  # the class of the still to mount on, if any

    def __init__(self, spec: dict[str, Any], answer: Answer | None, mark: str = "") -> None:
        super().__init__(spec=spec, mark=mark)
        if answer:
            self.on_msg(lambda _, sent, __: self.send(_reply(answer, sent)))


def _reply(answer: Answer, sent: dict[str, Any]) -> dict[str, Any]:
    try:
        return {"request": sent["request"], "reply": answer(sent["message"])}
    except Exception as error:  # Otherwise the page would wait for ever.
        return {"request": sent["request"], "failure": f"{type(error).__name__}: {error}"}
