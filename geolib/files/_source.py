"""The name, bytes and text of a file, wherever it came from."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

from geolib._checks import warn

Source: TypeAlias = str | os.PathLike[str] | tuple[str, bytes]

LARGEST_FILE = 50_000_000
_UNUSUAL = re.compile(r"[^\0-\x7fæøåäöüÆØÅÄÖÜßé–]")
# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@contextmanager
def opened(source: Source) -> Iterator[tuple[str, bytes]]:
    """The file's name and bytes. A ValueError raised while it is open starts with the name."""
    name, content = _load(source)
    try:
        yield name, content
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _load(source: Source) -> tuple[str, bytes]:
    match source:
        case (str(name), bytes() | bytearray() | memoryview() as content):
            _check_size(name, len(content))
            return name, bytes(content)
        case str() | os.PathLike():
            path = Path(source).expanduser()
            if not path.exists():
                raise FileNotFoundError(
                    f"there is no file {str(source)!r}. In a notebook, a short path starts from "
                    "the notebook's own folder"
                )
            if not path.is_file():
                raise ValueError(f"path={str(source)!r} must name a file, not a folder or device")
            _check_size(path.name, path.stat().st_size)
            return path.name, path.read_bytes()
    raise ValueError(f"path must be a path or a pair (name, bytes), not a {type(source).__name__}")


def _check_size(name: str, size: int) -> None:
    if size > LARGEST_FILE:
        raise ValueError(
            f"{name}: the file is {size / 1e6:.1f} MB, and the limit is {LARGEST_FILE / 1e6:g} MB. "
            "Save the one test that you need, with fewer rows or columns"
        )


def decode(content: bytes) -> str:
    """The text, with plain line ends and no byte-order mark."""
    text = content.decode(_encoding(content), errors="replace").rstrip("\0\x1a")
    if "\0" in text:
        raise ValueError("it is neither text nor an .xlsx workbook. Save it as CSV or .xlsx")
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")


def doubt_spelling(file: str, content: bytes, names: Iterable[str]) -> None:
    """A code page is a guess, and a wrong one shows only in the names that it garbles."""
    odd = next(filter(_UNUSUAL.search, names), "")
    if not odd or content.startswith(b"PK\x03\x04"):
        return
    if "\ufffd" in odd or not _encoding(content).startswith("utf"):
        warn(
            f"{file}: it is not UTF-8, so the name {odd!r} may be garbled. The numbers are not "
            "affected. Save it as CSV UTF-8 or .xlsx"
        )


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    start = content[:4000]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > 0.4 * len(start):
            return encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # A code page hardly ever forms a letter of UTF-8, so a stray byte does not outvote them.
        foreign = re.findall(r"[^\0-\x7f]", content[:200_000].decode("utf-8", "replace"))
        if 2 * foreign.count("\ufffd") < len(foreign):
            return "utf-8"
        # Code pages agree on digits, so a wrong choice can lose a heading but not alter a number.
        return max(
            ("cp1252", "cp850", "mac_roman"),
            key=lambda page: sum(map(start.decode(page, "replace").count, "æøåäöüµ²")),
        )
    return "utf-8"
