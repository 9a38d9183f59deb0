"""Evaluates the LaTeX in a page's tables, so that the tests see what the reader sees."""

import math
import re

from tools.notebooks import ROOT

FUNCTIONS = {
    "log": math.log10,
    "ln": math.log,
    "exp": math.exp,
    "sqrt": math.sqrt,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
TOKEN = re.compile(
    r"[\d.]+|(?:\\Delta ?)?(?:\\[a-zA-Z]+|OCR|POP|[a-zA-Z])'?(?:\^\\ast)?"
    r"(?:_(?:\{\w+\}|\\[a-z]+|\w))?|\S"
)


def text(page):
    return (ROOT / "book" / f"{page}.md").read_text(encoding="utf-8")


def rows(markdown):
    lines = (line for line in markdown.splitlines() if line.startswith("| "))
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def evaluate(latex, values):
    """Names lose their backslashes and braces, and a prime becomes p: sigmap_pc."""
    latex = re.sub(r"\\mathrm\{(\w+)\}", r"\1", latex.strip("$"))
    found = TOKEN.findall(re.sub(r"\\left|\\right|\\,|\\cdot", " ", latex))
    tokens = [*(re.sub(r"[\\{} ^]", "", t).replace("'", "p") if t[1:] else t for t in found), "end"]

    def atom():
        token = tokens.pop(0)
        if token in ("(", "{"):
            value = total()
            assert tokens.pop(0) in (")", "}"), latex
            return value
        if token == "dfrac":
            return atom() / atom()
        if token in FUNCTIONS:
            return FUNCTIONS[token](atom())
        return float(token) if token[0].isdigit() else ({"pi": math.pi} | values)[token]

    def power():
        value = atom()
        return value ** (tokens.pop(0) and atom()) if tokens[0] == "^" else value

    def product():
        value = power()
        while tokens[0] not in ("+", "-", ")", "}", "end"):
            value *= 1 / (tokens.pop(0) and power()) if tokens[0] == "/" else power()
        return value

    def total():
        value = 0 if tokens[0] == "-" else product()
        while tokens[0] in ("+", "-"):
            value += product() if tokens.pop(0) == "+" else -product()
        return value

    result = total()
    assert tokens == ["end"], latex
    return result


def sides(cell, values):
    return [evaluate(side, values) for side in re.split(r"=|\\approx", cell.strip("$"))]
