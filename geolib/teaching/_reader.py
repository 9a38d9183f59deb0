"""Whether a person is running the cells. A failed check informs a reader, and stops a test."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_PRETENDING = ContextVar("pretending", default=False)


def is_reader() -> bool:
    if _PRETENDING.get():
        return True
    ipython = sys.modules.get("IPython")
    kernel = getattr(ipython and ipython.get_ipython(), "kernel", None)
    if kernel is None:
        return False
    if sys.platform == "emscripten":  # Python in a browser has no other kind of user.
        return True
    # A front end offers to answer input(), which nbval and nbclient do not. Unlike a variable of
    # the environment, this is not inherited from whatever started Jupyter.
    request = kernel.get_parent()
    return request.get("msg_type") == "comm_msg" or bool(
        request.get("content", {}).get("allow_stdin")
    )


@contextmanager
def as_reader() -> Iterator[None]:
    token = _PRETENDING.set(True)
    try:
        yield
    finally:
        _PRETENDING.reset(token)
