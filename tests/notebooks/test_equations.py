"""Our equations' numbers: each stands once, and each citation leads to one."""

import re
from pathlib import Path

import pytest

from geolib.teaching._derivation import equation_anchor
from settlement_workbook._notebooks import read_cells
from tools.notebooks import NOTEBOOKS, ROOT

NUMBER = r"W(?:\d+|[AE]\d)[a-z]?\.\d+"
IN_CODE = re.compile(r"""\bnumber=["']([^"']*)["']""")
IN_PROSE = re.compile(r"\\tag\*?\{([^}]*)\}|\\text\{\((W[^}]*)\)\}")


def text(path, kind):
    if path.suffix != ".ipynb":
        return path.read_text(encoding="utf-8") if kind == "markdown" else ""
    cells = read_cells(path)
    return "\n\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == kind)


def faults(pages):
    """`pages` has the prose and the code of each file."""
    home = {}
    for path, (prose, code) in pages.items():
        if path.suffix != ".ipynb":
            continue
        tagged = ["".join(groups) for groups in IN_PROSE.findall(prose)]
        chapter = re.sub(r"^0(?=\d)", "", path.stem.split("_")[0]).capitalize()
        for number in IN_CODE.findall(code) + tagged:
            # Appendix A keeps Jacobsen's numbers for the equations that are his.
            if not re.fullmatch(rf"(W{chapter}{'|A' * (chapter[0] == 'A')})\.\d+", number):
                yield f"{path.name}: {number} is not of the form W{chapter}.1"
            elif number in home:
                yield f"{path.name}: {number} repeats"
            elif number in tagged and f'id="{equation_anchor(number)}"' not in prose:
                yield f"{path.name}: {number} has no anchor"
            home[number] = path
        if any(r"\tag" in each and "\\\\" in each for each in prose.split("$$")[1::2]):
            yield rf"{path.name}: the book cannot set \tag on several lines"
    for path, (prose, code) in pages.items():
        for number in sorted(set(re.findall(rf"\b{NUMBER}", f"{prose}\n{code}")) - home.keys()):
            yield f"{path.name}: {number} is cited, and does not exist"
        links = re.findall(r'<a href="#(equation-[^"]*)">\(?([^<()]*)\)?</a>', prose)
        for target, number in links:
            if home.get(number) != path or target != equation_anchor(number):
                yield f"{path.name}: the link of {number} leads astray"
        for number, page in re.findall(rf"\[\(?({NUMBER})\)?\]\(([^)#]*)", prose):
            if number in home and Path(page).name != home[number].name:
                yield f"{path.name}: the link of {number} leads astray"


def test_numbers_stand_once_and_every_cited_one_exists():
    others = [*ROOT.glob("book/*.md"), *ROOT.glob("settlement_workbook/chapters/**/*.py")]
    pages = {path: (text(path, "markdown"), text(path, "code")) for path in NOTEBOOKS + others}
    assert list(faults(pages)) == []


@pytest.mark.parametrize(
    ("prose", "fault"),
    [
        ("By (W3.2)", "does not exist"),
        (r'<span id="equation-w3-1"></span> $$ x \tag{W3.1} $$', "repeats"),
        (r"$$ x \tag{3.2} $$", "not of the form"),
        (r"$$ x \tag{W3.2} $$", "no anchor"),
        (r'<span id="equation-w3-2"></span> $$ x \\ y \tag{W3.2} $$', "several lines"),
        ('<a href="#equation-w3-2">(W3.1)</a>', "astray"),
        ("[(W3.1)](04a_terzaghi.ipynb)", "astray"),
    ],
)
def test_each_fault_is_found(prose, fault):
    sound = '<a href="#equation-w3-1">(W3.1)</a> [(W3.1)](03_creep.ipynb) '
    (found,) = faults({Path("03_creep.ipynb"): (sound + prose, 'step("", x, number="W3.1")')})
    assert fault in found
