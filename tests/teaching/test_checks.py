"""Derivations and comparisons must be able to fail, and text in them must stay text."""

import pytest
import sympy as sp

from geolib.teaching import Comparison, Table, step, verify
from geolib.teaching._latex import latex

x, t, k = sp.symbols("x t k")
u = sp.Function("u")(x, t)


def test_a_step_shows_its_reason_and_returns_its_result(capsys):
    assert step("Square it.", x**2, name="y") == x**2
    assert capsys.readouterr().out == "Square it.\ny = x**2\n"


def test_derivatives_are_written_as_by_hand():
    assert latex(-u.diff(x, 2) / k) == r"- \frac{1}{k} \frac{\partial^{2} u}{\partial {x}^{2}}"
    assert latex(sp.Function("f")(x).diff(x)) == r"\frac{d f}{d {x}}"
    assert "0" in latex(u.subs(x, 0))


@pytest.mark.parametrize(
    ("left", "right", "tolerance"),
    [
        (sp.sin(x), x, None),
        ([x - x, x], 0, None),
        ([], 0, None),
        (sp.Matrix([1, 2]), [1, 2, 3], None),
        (sp.Eq(1, 2), 0, None),
        (1.02, 1, 0.01),
        (float("nan"), 1, 0.01),
        (2e-12, 1e-12, 0.01),
    ],
)
def test_verify_refuses_what_is_not_so(left, right, tolerance):
    with pytest.raises(AssertionError, match="Not shown: Claim"):
        verify("Claim.", left, right, tolerance=tolerance)


def test_a_comparison_needs_a_reason_for_a_real_difference():
    assert "+40.0 %" in repr(Comparison("", {"within the rounding": ("0.1", 0.14)}))
    with pytest.raises(AssertionError, match=r"but 15\.6 is printed"):
        Comparison("", {"δ": ("15.6", 16.0)})
    assert "a misprint" in repr(Comparison("", {"δ": ("15.6", 16.0)}, notes={"δ": "a misprint"}))


def test_text_in_a_table_stays_text():
    html = Table({"<i>": ["<img src=x>"]}, caption="<b>")._repr_html_()
    assert all(tag not in html for tag in ("<i>", "<img", "<b>"))
    assert "&lt;img src=x&gt;" in html
