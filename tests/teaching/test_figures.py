"""Stills and sketches: small SVG that holds the picture, with its words as text."""

import html
import re
import subprocess
import sys
from urllib.parse import unquote
from xml.etree import ElementTree

import numpy as np
import pytest

from geolib.teaching import Area, Axis, Curve, Panel, Plot, Sketch
from geolib.teaching._display import bundle
from geolib.teaching.figures._svg import path

AWKWARD = "</text><b>'$\\nonsense{$\" & 5%41 #1"
SQUARE = Panel(Axis("x", 0, 10), Axis("y", 0, 10))


def picture(shown):
    page = shown._repr_mimebundle_()["text/html"]
    alt, source = re.search(r'alt="([^"]*)"\ssrc="data:image/svg\+xml,([^"]*)"', page).groups()
    assert "<b>'" not in page
    return html.unescape(alt), ElementTree.fromstring(unquote(source))


def words(svg):
    return {"".join(node.itertext()): node for node in svg.findall(".//{*}text")}


def test_a_path_drops_only_what_would_not_be_seen():
    assert path([[(0, 0), (5, 0.1), (10, 0), (10, -5), (10, -9)]]) == "M0 0l10 0 0-9"
    assert path([[(0, 0), (20, 0), (10, 0)]]) == "M0 0l20 0-10 0"


def test_a_still_of_many_points_is_small():
    x = np.linspace(0, 10, 5000)
    assert len(Plot("", [Curve(x, 5 + 4 * np.sin(x))], SQUARE)._still()) < 2500


def test_words_in_a_still_stay_text():
    panel = Panel(Axis(f"x {AWKWARD}"), Axis("y"))
    alt, svg = picture(Plot(AWKWARD, [Curve([0, 1], [0, 1], label=AWKWARD)], panel))
    assert alt.startswith(AWKWARD)
    assert {AWKWARD, f"x {AWKWARD}"} <= set(words(svg))


def test_the_label_of_a_hollow_area_is_inside_it():
    bracket = Area([0, 10, 10, 0, 0, 8, 8, 0], [0, 0, 10, 10, 9.9, 9.9, 0.1, 0.1], label="in")
    found = words(picture(Plot("", [bracket], SQUARE))[1])
    assert float(found["in"].get("x")) > float(found["x"].get("x")) * 1.5


def test_words_in_a_sketch_stay_text():
    sketch = Sketch(AWKWARD, x=(0, 4), z=(0, 1))
    sketch.text(1, 0.5, f"{AWKWARD}\nc_v is")
    alt, svg = picture(sketch)
    assert alt == AWKWARD
    assert list(words(svg)) == [AWKWARD, "cv is"]


def test_dots_seams_and_contours_are_drawn_where_they_belong():
    sketch = Sketch("", x=(0, 7), z=(0, 2))  # 200 units to the metre
    sketch.dot(1, 1.5, colour="red")
    sketch.seam([(0, 1), (2, 1), (np.nan, 1), (3, 1), (4, 1)], "sand")
    sketch.contour([0, 4], [0, 2], [[0, 1], [0, 1]], 0.25)
    drawn = {each.get("stroke"): each.get("d") for each in picture(sketch)[1].findall(".//{*}path")}
    assert drawn["#c8500a"] == "M200 300h0"
    assert drawn["#f5e8bd"] == "M0 200h400M600 200h200"
    assert drawn["#0072b2"] in ("M200 0v400", "M200 400v-400")
    with pytest.raises(ValueError, match="colour='pink'"):
        sketch.dot(1, 1, colour="pink")


def test_the_axes_of_a_sketch_hold_what_is_drawn_before_and_after():
    sketch = Sketch("Soil", x=(0, 4), z=(0, 1))
    sketch.band(0, 1, "clay", AWKWARD)
    sketch.axes.plot([0, 1], [0, 1], color="#123456")
    sketch.dot(1, 1, colour="green")
    alt, svg = picture(sketch)
    assert alt == "Soil"
    assert all(
        each in ElementTree.tostring(svg, "unicode") for each in ("d9c7b0", "123456", "00855f")
    )


def test_stills_and_sketches_need_no_matplotlib():
    code = (
        "import sys; from geolib.teaching import *\n"
        "sketch = Sketch('', x=(0, 1), z=(0, 1)); sketch.band(0, 1, 'sand', 'Sand')\n"
        "for each in sketch, Plot('', [Marker(1, 1)], Panel(Axis('x'), Axis('y'))):\n"
        "    each._repr_mimebundle_()\n"
        "assert 'matplotlib' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_mathematics_in_a_still_needs_no_trust():
    top = "<mrow><msub><mi>c</mi><mi>v</mi></msub><mi>t</mi></mrow>"
    fraction = f"<mfrac>{top}<msup><mi>H</mi><mn>2</mn></msup></mfrac>"
    formula = f"<p><math><mi>T</mi><mo>&lt;</mo>{fraction}</math></p>"
    page = bundle({"kind": "exercise", "title": "1"}, "", formula)["text/html"]
    assert "<p>T &lt; (c<sub>v</sub>t)/H<sup>2</sup></p>" in page
