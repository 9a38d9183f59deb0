"""A solution function, rewritten as the cell that a student could have typed."""

from __future__ import annotations

import ast
import inspect
import sys
import textwrap
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any


class Listing:
    """The docstring as paragraphs, and the body as code that leaves its result in `answer`."""

    def __init__(self, solution: Callable[..., Any]) -> None:
        text = inspect.getdoc(solution) or ""
        self.explanation = [" ".join(part.split()) for part in text.split("\n\n") if part.strip()]
        if solution.__name__ == "<lambda>":
            raise ValueError("write the solution with def, so that its steps can be shown")
        self._inputs = list(inspect.signature(solution).parameters)
        self._body = _body(solution, has_docstring=bool(text))
        self._preamble = _preamble(solution.__module__, self._body, self._inputs)

    def code(self, given: Mapping[str, Any]) -> str:
        inputs = "\n".join(f"{name} = {_literal(given[name])}" for name in self._inputs)
        return self._body and "\n\n".join(filter(None, [*self._preamble, inputs, self._body]))


def _literal(value: Any) -> str:
    """The answer of an earlier part is shown without its round-off."""
    return repr(float(f"{value:.12g}") if isinstance(value, float) else value)


def _body(solution: Callable[..., Any], *, has_docstring: bool) -> str:
    try:
        source = _without_annotations(textwrap.dedent(inspect.getsource(solution)))
    except OSError:  # typed at a prompt that keeps no source
        return ""
    function = ast.parse(source).body[0]
    assert isinstance(function, ast.FunctionDef)
    first, last = function.body[0], function.body[-1]
    if not isinstance(last, ast.Return) or last.lineno == function.lineno:
        raise ValueError("the solution must end with a line that returns the answer")
    lines = source.splitlines()
    lines[last.lineno - 1] = lines[last.lineno - 1].replace("return", "answer =", 1)
    body = lines[first.end_lineno if has_docstring else first.lineno - 1 :]
    return textwrap.dedent("\n".join(body)).strip()


def _without_annotations(source: str) -> str:
    data = source.encode()  # The parser counts columns in bytes.
    lines = data.splitlines(keepends=True)
    cuts = []
    for sign, node in _annotations(ast.parse(source)):
        assert node.end_lineno and node.end_col_offset
        start = sum(map(len, lines[: node.lineno - 1])) + node.col_offset
        end = sum(map(len, lines[: node.end_lineno - 1])) + node.end_col_offset
        if (before := data[:start].rstrip(b" ")).endswith(sign):
            cuts.append((len(before.removesuffix(sign).rstrip(b" ")), end))
    for start, end in sorted(cuts, reverse=True):
        data = data[:start] + data[end:]
    return data.decode()


def _annotations(tree: ast.AST) -> Iterator[tuple[bytes, ast.expr]]:
    for node in ast.walk(tree):
        match node:
            case ast.FunctionDef(returns=ast.expr() as annotation):
                yield b"->", annotation
            case ast.arg(annotation=ast.expr() as annotation):
                yield b":", annotation
            case ast.AnnAssign(annotation=annotation, value=ast.expr()):
                yield b":", annotation


def _preamble(module: str, body: str, inputs: list[str]) -> list[str]:
    """The imports, constants and helpers of a module that the body uses. A notebook has its own."""
    definitions = _definitions(module)
    needed: set[str] = set()
    waiting = _free_names(body) - set(inputs)
    while waiting := (waiting & definitions.keys()) - needed:
        needed |= waiting
        waiting = {used for name in waiting for used in _free_names(definitions[name])}
    sources = list(dict.fromkeys(text for name, text in definitions.items() if name in needed))
    imports = [text for text in sources if text.startswith(("import ", "from "))]
    return ["\n".join(imports), *(text for text in sources if text not in imports)]


def _free_names(source: str) -> set[str]:
    nodes = list(ast.walk(ast.parse(source)))
    names = [node for node in nodes if isinstance(node, ast.Name)]
    bound = {node.id for node in names if isinstance(node.ctx, ast.Store)}
    bound |= {node.arg for node in nodes if isinstance(node, ast.arg)}
    return {node.id for node in names} - bound


@cache
def _definitions(module: str) -> dict[str, str]:
    """For each name at the top level of a module, the source that defines it."""
    if module == "__main__":
        return {}
    try:
        source = _without_annotations(inspect.getsource(sys.modules[module]))
    except (KeyError, OSError, TypeError):
        return {}
    lines = source.splitlines()
    found: dict[str, str] = {}
    for node in ast.parse(source).body:
        text = "\n".join(lines[node.lineno - 1 : node.end_lineno])
        if isinstance(node, ast.Import | ast.ImportFrom):
            start = f"from {node.module} import" if isinstance(node, ast.ImportFrom) else "import"
            found |= {a.asname or a.name: f"{start} {ast.unparse(a)}" for a in node.names}
        elif isinstance(node, ast.FunctionDef):
            found[node.name] = text
        elif isinstance(node, ast.Assign):
            targets = (each for target in node.targets for each in ast.walk(target))
            found |= {each.id: text for each in targets if isinstance(each, ast.Name)}
    return found
