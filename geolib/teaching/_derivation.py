"""Show the steps of a SymPy derivation, and assert where it ends."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from geolib import _checks
from geolib._text import as_html
from geolib.teaching._reader import is_reader

Result = TypeVar("Result")
_ROUND_OFF = 1e-14  # An entry below this share of the largest is a zero, such as sin π.


def step(reason: str, result: Result, *, name: Any = None, number: str | None = None) -> Result:
    r"""Show why a step is taken and what it gives, and return the result for the next step.

    `result` is a SymPy expression, equation or matrix, or a list of them. With `name`, a symbol
    or LaTeX text, it is shown as name = result.

    Give an equation a `number` if the prose cites it. The workbook's are W, the notebook and a
    count, as in "W4a.2", since a bare (4.2) is Jacobsen's. In Markdown:

    - to cite it in its own notebook, `<a href="#equation-w4a-2">(W4a.2)</a>`;
    - to cite it in another, `[(W4a.2)](04a_terzaghi.ipynb)`;
    - to number a displayed equation there, end it in `\tag{W4a.3}`, with
      `<span id="equation-w4a-3"></span>` in the sentence before it. An equation of several lines
      ends in `\qquad \text{(W4a.3)}` instead, since the book cannot set a `\tag` on it.

    >>> import sympy as sp
    >>> x = sp.Symbol("x")
    >>> slope = step("Differentiate.", sp.diff(x**2, x), name="s")
    Differentiate.
    s = 2*x
    >>> area = step("Integrate.", sp.integrate(2 * x, x), name="A", number="W4a.2")
    Integrate.
    A = x**2    (W4a.2)
    """
    from geolib.teaching._latex import latex

    parts = list(result) if isinstance(result, list | tuple) else [result]
    formulas = [latex(part) for part in parts]
    formula, text = formulas[0], ", ".join(map(str, parts))
    if len(parts) > 1:
        formula = r"\begin{gathered}" + r" \\[0.6em] ".join(formulas) + r"\end{gathered}"
    if name is not None:
        formula = f"{name if isinstance(name, str) else latex(name)} = {formula}"
        text = f"{name} = {text}"
    target = ""
    if number is not None:
        target = equation_anchor(number)
        # Not \tag, which MathJax refuses in the split that Sphinx puts round several lines.
        formula += rf" \qquad \text{{({number})}}"
        text += f"    ({number})"
    show(reason, {"text/html": _paragraph(reason, "wb-reason", target)})
    show(text, {"text/latex": f"$\\displaystyle {formula}$"})
    return result


def equation_anchor(number: str) -> str:
    """The HTML id of an equation. Readers keep links, so the rule is fixed."""
    if not (isinstance(number, str) and re.fullmatch(r"[A-Za-z0-9]+([.-][A-Za-z0-9]+)*", number)):
        raise ValueError(f'number={number!r} must be text without brackets, such as "W4a.2"')
    return f"equation-{number.lower().replace('.', '-')}"


def verify(
    claim: str,
    left: Any,
    right: Any = 0,
    *,
    tolerance: float | None = None,
    absolute: float | None = None,
) -> None:
    """Check that two things are equal, and show the claim with a tick.

    If they are not, a reader who has changed an input in Jupyter sees both, marked as differing.
    In a script, a test or the book's build, it raises AssertionError.

    With neither `tolerance` nor `absolute`, SymPy must simplify their difference to zero;
    expressions, matrices and lists are compared, and two equations by their left sides minus their
    right. Otherwise they are numbers or arrays, and each entry must be within one of the two.

    Parameters
    ----------
    tolerance : the share of its own value in `right` by which an entry may differ.
    absolute : the amount by which any entry may differ, for those near zero. Without it, an entry
        that should be zero may differ by `tolerance` times the largest in `right`, or by
        `tolerance` itself if all should be zero.

    >>> import sympy as sp
    >>> x = sp.Symbol("x")
    >>> verify("Pythagoras holds.", sp.sin(x) ** 2 + sp.cos(x) ** 2, 1)
    ✓ Pythagoras holds.
    >>> verify("The pressures agree.", [80.2, 0.03], [80, 0.01], tolerance=0.01, absolute=0.1)
    ✓ The pressures agree.
    """
    if tolerance is None and absolute is None:
        remainder = _remainder(left, right)
        fault = None if remainder is None else f"The two sides differ by {remainder}"
    else:
        fault = _excess(left, right, tolerance or 0, absolute)
    if fault is None:
        show(f"✓ {claim}", {"text/html": _paragraph(f"✓ {claim}", "wb-verified")})
    elif is_reader():
        text = f"≠ Differs from the book, where this holds: “{claim}” {fault}."
        show(text, {"text/html": _paragraph(text, "wb-differs")})
    else:
        raise AssertionError(f"Not shown: {claim} {fault}")


def _remainder(left: Any, right: Any) -> Any:
    import sympy as sp

    def entries(side: Any) -> list[Any]:
        items = side if isinstance(side, list | tuple | sp.MatrixBase) else [side]
        return [
            item.lhs - item.rhs if isinstance(item, sp.Eq) else _decided(item) for item in items
        ]

    def _decided(item: Any) -> Any:
        # SymPy evaluates an equation to true or false as soon as it can tell.
        return 0 if item is sp.true else sp.nan if item is sp.false else sp.sympify(item)

    lefts, rights = entries(left), entries(right)
    rights = rights * len(lefts) if len(rights) == 1 else rights
    if not lefts or len(lefts) != len(rights):
        return f"their length, {len(lefts)} against {len(rights)}"
    differences = (sp.simplify(a - b) for a, b in zip(lefts, rights, strict=True))
    return next((difference for difference in differences if not difference.is_zero), None)


def _excess(left: Any, right: Any, tolerance: float, absolute: float | None) -> str | None:
    """The entry that is furthest beyond what is allowed, in words."""
    import numpy as np

    # Complex, since a reader's input may lead to the root of a negative number.
    ours, theirs = np.asarray(left, dtype=complex), np.asarray(right, dtype=complex)
    try:
        ours, theirs = np.broadcast_arrays(ours, theirs)
    except ValueError:
        return f"The two sides differ by their shape, {ours.shape} against {theirs.shape}"
    if not ours.size:
        return "The two sides are empty"
    with np.errstate(all="ignore"):
        error, size = abs(ours - theirs), abs(theirs)
        if absolute is None:
            largest = size[np.isfinite(size)].max(initial=0) or 1
            allowed = tolerance * np.where(size > _ROUND_OFF * largest, size, largest)
        else:
            allowed = np.maximum(tolerance * size, _checks.number("absolute", absolute, at_least=0))
        wrong = ~(np.isfinite(error) & (error <= allowed))
        if not wrong.any():
            return None
        worst = np.where(wrong, error / allowed, 0).argmax()
    found, wanted = (z if z.imag else z.real for z in (ours.flat[worst], theirs.flat[worst]))
    where = f" in entry {worst + 1} of {ours.size}" if ours.size > 1 else ""
    return (
        f"The two sides differ by {error.flat[worst]:.3g}{where}: {found:.4g} against {wanted:.4g}"
    )


def _paragraph(text: str, kind: str, target: str = "") -> str:
    name = target and f' id="{target}"'
    return f'<p class="{kind} tex2jax_ignore mathjax_ignore"{name}>{as_html(text)}</p>'


def show(text: str, rich: dict[str, str]) -> None:
    from IPython.core.getipython import get_ipython
    from IPython.display import display

    if get_ipython() is None:
        print(text)
    else:
        display({"text/plain": text} | rich, raw=True)
