"""A formula as a reader sees it, in symbols or with the numbers put in: as text and as MathML."""

from __future__ import annotations

import ast
import html
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from geolib._checks import Values
from geolib._text import typeset
from geolib.teaching.exercises._formula import evaluate

# How tightly a piece holds together, which decides where it needs brackets.
_SUM, _NEGATIVE, _PRODUCT, _FRACTION, _POWER, _ATOM = range(6)
_SLASH = '<mo stretchy="false" lspace="0" rspace="0">/</mo>'
_OF_AN_ANGLE = ("sin", "cos", "tan", "cot")


@dataclass(frozen=True)
class Written:
    text: str
    mathml: str
    binding: int = _ATOM

    def bracketed(self, opening: str = "(", closing: str = ")") -> Written:
        # Without a font for mathematics, brackets that need not stretch look better if they do not.
        fixed = "" if "<mfrac>" in self.mathml else ' stretchy="false"'
        mathml = f"<mrow><mo{fixed}>{opening}</mo>{self.mathml}<mo{fixed}>{closing}</mo></mrow>"
        return Written(f"{opening}{self.text}{closing}", mathml)

    def held(self, binding: int) -> Written:
        return self if self.binding >= binding else self.bracketed()


def symbol(name: str) -> Written:
    base, _, subscript = name.replace("'", "′").partition("_")
    letters = base.rstrip("′")
    mathml = f"<mi>{letters}</mi>"
    if primes := base[len(letters) :]:
        mathml = f"<mrow>{mathml}<mtext>{primes}</mtext></mrow>"
    if subscript:
        mathml = f"<msub>{mathml}<mtext>{subscript.replace('_', ',')}</mtext></msub>"
    return Written(name, mathml)


def numeral(value: float) -> Written:
    digits = f"{value + 0.0:.10g}"
    if abs(value) >= 1e6:
        digits = re.sub(r"\.?0*e", "e", f"{value:.9e}")
    mantissa, _, power = digits.partition("e")
    mathml = f"<mn>{typeset(mantissa)}</mn>"
    if power:
        raised = f"<msup><mn>10</mn><mn>{typeset(str(int(power)))}</mn></msup>"
        mathml = f'<mrow>{mathml}<mo lspace="0" rspace="0">·</mo>{raised}</mrow>'
    binding = _NEGATIVE if value < 0 else _PRODUCT if power else _ATOM
    return Written(typeset(digits), mathml, binding)


def quantity(value: float, unit: str) -> Written:
    if value == 1:
        unit = re.sub(r"^(year|month|week|day|hour|minute)s$", r"\1", unit)
    shown, gap = numeral(value), "" if unit in ("", "°") else " "
    after = html.escape(gap.replace(" ", "\u00a0") + unit)
    return Written(f"{shown.text}{gap}{unit}", f"{shown.mathml}<mtext>{after}</mtext>")


def written(
    node: ast.expr, known: Mapping[str, Values] | None = None, flat: bool = False
) -> Written:
    """With `known`, numbers stand for the symbols; of a column, the first number does.

    If `flat`, fractions stand on one line.
    """
    match node:
        case ast.Constant(int() | float() as value):
            return numeral(value)
        case ast.Name(name):
            return numeral(np.ravel(known[name])[0]) if known and name != "π" else symbol(name)
        case ast.UnaryOp(_, operand):
            inner = written(operand, known, flat).held(_PRODUCT)
            return Written(f"−{inner.text}", f"<mrow><mo>−</mo>{inner.mathml}</mrow>", _NEGATIVE)
        case ast.BinOp(left, operator, right):
            second = written(right, known, flat or isinstance(operator, ast.Pow))
            return _operation(written(left, known, flat), operator, second, flat)
        case ast.Call(ast.Name(name), arguments):
            return _call(name, arguments, known, flat)
    raise AssertionError("a formula is evaluated before it is written")


def _operation(left: Written, operator: ast.operator, right: Written, flat: bool) -> Written:
    match operator:
        case ast.Add():
            is_negative = right.text.startswith("−")
            return _joined([left, right.bracketed() if is_negative else right], "+", _SUM)
        case ast.Sub():
            return _joined([left, right.held(_PRODUCT)], "−", _SUM)
        case ast.Mult():
            binding = _NEGATIVE if left.binding == _NEGATIVE else _PRODUCT
            return _joined([left.held(_NEGATIVE), right.held(_PRODUCT)], "·", binding)
        case ast.Div():
            above, below = left.held(_PRODUCT), right.held(_POWER)
            text = f"{above.text}/{below.text}"
            if flat:
                return Written(text, f"<mrow>{above.mathml}{_SLASH}{below.mathml}</mrow>", _PRODUCT)
            return Written(text, f"<mfrac>{left.mathml}{right.mathml}</mfrac>", _FRACTION)
    base = left.held(_ATOM)
    text = base.text + {"2": "²", "3": "³"}.get(right.text, f"^{right.held(_ATOM).text}")
    return Written(text, f"<msup>{base.mathml}{right.mathml}</msup>", _POWER)


def _joined(pieces: Iterable[Written], sign: str, binding: int) -> Written:
    texts, mathml = zip(*((each.text, each.mathml) for each in pieces), strict=True)
    between = ", " if sign == "," else f" {sign} "
    return Written(between.join(texts), f"<mrow>{f'<mo>{sign}</mo>'.join(mathml)}</mrow>", binding)


def _call(
    name: str, arguments: list[ast.expr], known: Mapping[str, Values] | None, flat: bool
) -> Written:
    # Without a font for mathematics a root sign does not grow, and would cover only a numerator.
    pieces = [written(each, known, flat or name == "sqrt") for each in arguments]
    if known and name in ("sum", "min", "max") and len(arguments) == 1:
        rows = range(np.size(evaluate(arguments[0], known)))
        pieces = [written(arguments[0], _row(known, index), flat) for index in rows]
        if name == "sum":
            return _joined((each.held(_PRODUCT) for each in pieces), "+", _SUM)
    inner = _joined(pieces, ",", _SUM)
    if name == "sqrt":
        return Written(f"√({inner.text})", f"<msqrt>{inner.mathml}</msqrt>", _POWER)
    if name == "abs":
        return inner.bracketed("|", "|")
    if known and name in _OF_AN_ANGLE and isinstance(arguments[0], ast.Name | ast.Constant):
        inner = Written(f"{inner.text}°", f"{inner.mathml}<mtext>°</mtext>")
    head, inner = symbol({"log10": "log_10", "sum": "∑"}.get(name, name)), inner.bracketed()
    return Written(name + inner.text, f"<mrow>{head.mathml}{inner.mathml}</mrow>", _POWER)


def _row(known: Mapping[str, Values], index: int) -> dict[str, Values]:
    return {name: np.take(value, index, mode="clip") for name, value in known.items()}
