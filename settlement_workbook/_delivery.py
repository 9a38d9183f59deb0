"""The files of a student's copy: the notebooks, with the book's reference pages in `book/`.

In the repository that folder stands beside the notebooks, so links are mended on the way.
"""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path

# The other pages are filled in, or laid out, by the book's build.
PAGES = ("errata", "formulas", "references", "sections", "symbols", "translation")
_RELATIVE = r"(?![a-z]+:|/)(?P<target>(?:[\w./-]+\.(?:md|ipynb|html))?(?:#[^\s\"()]+)?)"
_LINKS = (
    re.compile(rf"\[(?P<words>[^\[\]]*)\]\({_RELATIVE}\)"),
    re.compile(rf'<a href="{_RELATIVE}">(?P<words>.*?)</a>', re.DOTALL),
)


class Delivery:
    """Each file's name in the copy, with its content."""

    def __init__(self, notebooks: Path) -> None:
        notebooks = notebooks.resolve()
        self._names = {
            path: relative.as_posix()
            for path in sorted(notebooks.rglob("*"))
            for relative in [path.relative_to(notebooks)]
            if path.is_file() and not any(part.startswith((".", "__")) for part in relative.parts)
        }
        pages = [f"book/{page}.md" for page in PAGES]
        self._names |= {path: name for name in pages if (path := notebooks.parent / name).is_file()}
        self._headings: dict[Path, dict[str, str]] = {}

    def __iter__(self) -> Iterator[tuple[str, bytes]]:
        for path, name in self._names.items():
            content = path.read_bytes()
            if path.suffix == ".md":
                content = self._mend(content.decode(), path).encode()
            elif path.suffix == ".ipynb":
                notebook = json.loads(content)
                for cell in notebook["cells"]:
                    if cell["cell_type"] == "markdown":
                        mended = self._mend("".join(cell["source"]), path)
                        cell["source"] = mended.splitlines(keepends=True)
                content = f"{json.dumps(notebook, indent=1, ensure_ascii=False)}\n".encode()
            yield name, content

    def _mend(self, text: str, origin: Path) -> str:
        def mended(link: re.Match[str]) -> str:
            file, _, fragment = link["target"].partition("#")
            path = Path(os.path.normpath(origin.parent / file)) if file else origin
            if path.suffix == ".html":  # as a link with an explorer's settings is written
                path = path.with_suffix(".md" if path.parent.name == "book" else ".ipynb")
            if path not in self._names:
                is_page = path.parent.name == "book"
                return f"{link['words']} (in the online book)" if is_page else link[0]
            here = Path(self._names[origin]).parent
            target = file and Path(os.path.relpath(self._names[path], here)).as_posix()
            if fragment:
                target += f"#{self._heading_ids(path).get(fragment, fragment)}"
            return (
                text[link.start() : link.start("target")]
                + target
                + text[link.end("target") : link.end()]
            )

        for pattern in _LINKS:
            text = pattern.sub(mended, text)
        return text

    def _heading_ids(self, path: Path) -> dict[str, str]:
        """Jupyter's id of each heading, by the book's, which is in lower case and has no signs."""
        if path not in self._headings:
            self._headings[path] = {
                re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-"): _in_address(title)
                for title in re.findall(r"^#+ (.+?)\s*$", prose(path), re.MULTILINE)
            }
        return self._headings[path]


def _in_address(title: str) -> str:
    return re.sub(r"[*`]", "", title).translate({32: "-", 34: "%22", 40: "%28", 41: "%29"})


def prose(path: Path) -> str:
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".ipynb":
        return text
    cells = json.loads(text)["cells"]
    return "\n\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
