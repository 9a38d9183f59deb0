"""A Sphinx extension that writes the reference page of geolib from its docstrings."""

from __future__ import annotations

import inspect
import re
import textwrap
from collections.abc import Iterator
from functools import cache
from typing import Any

from sphinx.application import Sphinx

from geolib._text import SUBSCRIPT
from tools.public import arguments, exports, members, result_of, surface

# The heading of each package, in the order of the book.
TOPICS = {
    "ground": "The ground",
    "stress": "Loads and stresses",
    "settlement": "Settlement",
    "consolidation": "Consolidation",
    "laboratory": "Laboratory tests",
    "files": "Reading files",
    "models": "Strain models",
    "seepage": "Flow nets",
    "plasticity": "Plasticity",
    "stability": "Stability",
    "site": "A whole job",
    "teaching": "The teaching kit",
}
_SECTION = re.compile(r"^(\w+)\n-{4,}\n", re.MULTILINE)
_ITEM = re.compile(r"^([a-z]\w*(?:, \w+)*) ?:\s", re.MULTILINE)


# On first use, so that a preview of another page does not load the whole library.
@cache
def _linked() -> set[str]:
    arguments = {each.partition("=")[0] for listed in surface().values() for each in listed or []}
    # A word such as `step` is more often an argument than the call of that name.
    return {name.rpartition(".")[2] for name, _ in exports()} - arguments


@cache
def _flat_names() -> list[str]:
    return [name.partition(".")[2] for name, _ in exports() if name.count(".") == 1]


def _inline(text: str) -> str:
    """Docstrings are plain text, apart from `code`, which links to an entry if it names one."""
    parts = " ".join(text.split()).split("`")
    for index, part in enumerate(parts):
        if index % 2:
            parts[index] = f"[`{part}`](#{_label(part)})" if part in _linked() else f"`{part}`"
        else:
            pieces = [re.sub(r"([\\*_$<>\[\]|])", r"\\\1", each) for each in SUBSCRIPT.split(part)]
            pieces[2::3] = [f"<sub>{each}</sub>" for each in pieces[2::3]]
            parts[index] = "".join(pieces)
    return "".join(parts)


def _label(name: str) -> str:
    # Labels ignore case, and a class may differ from a function by nothing else.
    return f"api-{'class-' if name[0].isupper() else ''}{name.lower().replace('_', '-')}"


def _as_in_a_notebook(example: str) -> str:
    """A doctest sees the names of its own module; the reader has to write `gl.` before them."""
    bare = re.compile(rf"(?<![\w.])(?=({'|'.join(_flat_names())})[(.])")
    lines = (line for line in example.splitlines() if line != ">>> import geolib as gl")
    return "\n".join(
        bare.sub("gl.", line) if line[:3] in (">>>", "...") else line for line in lines
    )


def _blocks(docstring: str) -> Iterator[str]:
    for block in _SECTION.sub(r"\1:\n\n", docstring).split("\n\n"):
        if block in ("Examples:", "Attributes:", ""):
            continue
        if block == "Parameters:":
            yield "**Parameters**"
        elif block.startswith(">>>"):
            yield f"```pycon\n{_as_in_a_notebook(block)}\n```"
        elif block.startswith(" "):
            yield f"```text\n{textwrap.dedent(block)}\n```"
        elif block.startswith("- "):
            yield "\n".join(f"- {_inline(item)}" for item in re.split(r"(?m)^- ", block)[1:])
        elif all(_ITEM.match(f"{line} ") or line[0] == " " for line in block.splitlines()):
            _, *items = _ITEM.split(block)
            pairs = zip(items[::2], items[1::2], strict=True)
            yield "\n".join(f"- `{names}`: {_inline(text)}" for names, text in pairs)
        else:
            yield _inline(block)


def _call(name: str, value: Any) -> str:
    if (written := arguments(value)) is None:
        return name
    # A space that does not break keeps each argument on one line.
    call = f"{name}({', '.join(each.replace(' ', '~') for each in written)})"
    return textwrap.fill(call, 78, subsequent_indent="    ").replace("~", " ")


def _member_blocks(kind: type, told: set[Any]) -> Iterator[str]:
    for name, member in members(kind).items():
        if member is not None and (docstring := inspect.getdoc(member)):
            call = " ".join(_call(f".{name}", member).split())
            first, *rest = _blocks(docstring)
            if member in told:  # inherited, and described in full above
                rest = []
            yield f"`{call}`\n: {first}" + textwrap.indent("\n\n".join(["", *rest]), "  ")
            told.add(member)
            if (result := result_of(member)) and result not in told:
                told.add(result)
                yield textwrap.indent("\n\n".join(_blocks(inspect.getdoc(result) or "")), "  ")


def _entry(full_name: str, value: Any, told: set[Any], firsts: dict[type, str]) -> Iterator[str]:
    name = full_name.rpartition(".")[2]
    yield f"({_label(name)})=\n### `{name}`"
    shown = f"gl.{name}" if full_name.count(".") == 1 else name
    yield f"```python\n{_call(shown, value)}\n```"
    yield from _blocks(inspect.getdoc(value) or "")
    if inspect.isclass(value):
        yield from _member_blocks(value, told)
    elif result := result_of(value):
        if firsts.setdefault(result, name) != name:
            yield _inline(f"The result is as for `{firsts[result]}`.")
        else:
            yield "**Result**"
            docstring = inspect.getdoc(result) or ""
            yield from _blocks(re.sub(r"^The result of `\w+`\.\s*", "", docstring))
            yield from _member_blocks(result, told)


def markdown() -> str:
    by_topic: dict[str, list[tuple[str, Any]]] = {topic: [] for topic in TOPICS}
    for name, value in exports():
        if callable(value):
            package = (name if name.count(".") > 1 else value.__module__).split(".")[1]
            by_topic.get(package, by_topic["ground"]).append((name, value))
    blocks: list[str] = []
    told: set[Any] = set()
    firsts: dict[type, str] = {}
    for topic, entries in by_topic.items():
        blocks.append(f"## {TOPICS[topic]}")
        if entries[0][0].count(".") > 1:
            blocks.append(f"Import these from `geolib.{topic}`.")
        entries.sort(key=lambda entry: entry[0].lower())
        blocks.append(_inline(", ".join(f"`{name.rpartition('.')[2]}`" for name, _ in entries)))
        for name, value in entries:
            blocks += _entry(name, value, told, firsts)
    return "\n\n".join(blocks)


def fill(app: Sphinx, page: str, source: list[str]) -> None:
    if page == "book/api":
        source[0] = source[0].replace("<!-- api -->", markdown())


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", fill)
    return {"parallel_read_safe": True}
