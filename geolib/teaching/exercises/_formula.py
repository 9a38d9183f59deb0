"""A formula written in the book's symbols, such as "Q * log10(σ′_1 / σ′_0)", and its value."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from geolib._checks import Values

SYMBOL = re.compile(r"(?<![\w.])[^\W\d_](?:[^\W²³]|[′'])*")
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "log10": np.log10,
    "ln": np.log,
    "exp": np.exp,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "tan": lambda angle: np.tan(np.radians(angle)),
    "cot": lambda angle: 1 / np.tan(np.radians(angle)),
    "arcsin": lambda value: np.degrees(np.arcsin(value)),
    "arccos": lambda value: np.degrees(np.arccos(value)),
    "arctan": lambda value: np.degrees(np.arctan(value)),
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "sum": np.sum,
    "min": lambda *values: np.min(np.broadcast_arrays(*values), axis=0),
    "max": lambda *values: np.max(np.broadcast_arrays(*values), axis=0),
}


def parse(formula: str) -> ast.expr:
    # A prime is no part of a Python name, so each symbol is parsed under a stand-in.
    symbols = SYMBOL.findall(formula)
    text = SYMBOL.sub(lambda found: f"_{symbols.index(found[0])}", formula)
    for sign, python in {"^": "**", "²": "**2", "³": "**3", "·": "*", "−": "-"}.items():
        text = text.replace(sign, python)
    try:
        tree = ast.parse(text.strip(), mode="eval").body
        for node in ast.walk(tree):
            if isinstance(node, ast.Name):
                symbol = symbols[int(node.id[1:])]
                node.id = "π" if symbol == "pi" else symbol
    except (SyntaxError, ValueError, IndexError):
        raise ValueError("it cannot be read; write every product with *") from None
    return tree


def evaluate(node: ast.expr, known: Mapping[str, Values]) -> Values:
    match node:
        case ast.Constant(int() | float() as value):
            return float(value)
        case ast.Name("π"):
            return np.pi
        case ast.Name(symbol):
            if symbol not in known:
                raise ValueError(f"{symbol} has no value yet; known are {', '.join(known)}")
            return known[symbol]
        case ast.UnaryOp(ast.USub(), operand):
            return -evaluate(operand, known)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return _OPERATORS[type(operator)](evaluate(left, known), evaluate(right, known))
        case ast.Call(ast.Name(name), arguments, []):
            if name not in _FUNCTIONS:
                raise ValueError(f"{name} is none of the functions {', '.join(_FUNCTIONS)}")
            if len(arguments) != 1 and name not in ("min", "max"):
                raise ValueError(f"{name} takes one argument")
            values = [evaluate(each, known) for each in arguments]
            is_over_rows = name in ("min", "max") and len(values) == 1
            return _FUNCTIONS[name](*(np.atleast_1d(values[0]) if is_over_rows else values))
    raise ValueError("it may hold only numbers, symbols, functions and + - * / ^")
