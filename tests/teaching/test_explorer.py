import base64
import json
import zlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geolib.teaching import (
    Area,
    Axis,
    Choice,
    Contours,
    Curve,
    Explorer,
    LogSlider,
    Marker,
    Panel,
    Plot,
    Readout,
    Slider,
    Surface,
    Table,
    _book,
)
from geolib.teaching._axes import GRID

SQUARE = Panel(Axis("x", 0, 10), Axis("y", 0, 10))
WIDGET = "application/vnd.jupyter.widget-view+json"


def line(height):
    if height < 0:
        raise ValueError("height must not be negative")
    yield Curve([0, 10], [0, height])
    yield Readout("Height", height, "m")


def explorer(title="A line"):
    return Explorer(title, line, SQUARE, height=Slider("Height", 1, 10, value=5, step=1))


def points(shape):
    return np.cumsum(np.reshape(shape["parts"][0], (-1, 2)), axis=0) / GRID


def stored(shown):
    html = shown._repr_mimebundle_()["text/html"]
    spec = json.loads(html.split('json">')[1].split("</script>")[0])
    return spec, json.loads(zlib.decompress(base64.b64decode(spec["states"])))


@pytest.fixture
def building(monkeypatch):
    monkeypatch.setenv(_book.BUILD_VARIABLE, "1")


def test_a_point_lands_where_the_axes_say():
    axes = Panel(Axis("t", 1, 100, log=True), Axis("z", 0, 8, down=True))
    shapes = Plot("", [Marker(10, 2)], axes)._first_message["shapes"]
    assert points(shapes[0]).tolist() == [[0.5, 0.25]]
    assert points(explorer()._answer({"height": 8})["shapes"][0]).tolist() == [[0, 1], [1, 0.2]]


def test_names_stand_at_whole_numbers_and_the_bars_have_room():
    bars = [Area([0, 3], -0.4, to_y=0.4), Area([0, 5], 0.6, to_y=1.4)]
    shown = Plot("", bars, Panel(Axis("x"), Axis("", names=["sand", "soft clay"], down=True)))
    assert shown._spec()["panels"][0]["y"]["ticks"] == [[0.25, "sand"], [0.75, "soft clay"]]
    assert "%3Esoft clay%3C" in shown._repr_mimebundle_()["text/html"]


def test_a_symbol_keeps_its_subscript_after_a_factor():
    drawn = Table({"2c_u": [1], "e5b_top": [2]})._repr_html_()
    assert "2c<sub>u</sub>" in drawn
    assert "e5b_top" in drawn


def test_a_move_sends_only_what_changed():
    def model(height):
        return [Curve([0, 10], 1, reference=True), Curve([0, 10], height)]

    shapes = Explorer("", model, SQUARE, height=Slider("h", 2, 9))._answer({"height": 3})["shapes"]
    assert [shape is None for shape in shapes] == [True, False]


def test_a_value_beyond_the_slider_widens_the_axes():
    shown = explorer()
    assert "panels" not in shown._answer({"height": 10})
    assert shown._answer({"height": 30})["panels"][0]["y"]["ticks"][-1] == [1, "30"]


def test_axes_without_limits_hold_both_ends_of_the_slider():
    shown = Explorer("", line, Panel(Axis("x"), Axis("y")), height=Slider("h", 1, 48, value=2))
    assert (shown._panels[0].y.low, shown._panels[0].y.high) == (0, 50)


def test_an_error_is_a_message_and_the_next_value_works():
    shown = explorer()
    assert shown._answer({"height": -1}) == {"error": "height must not be negative"}
    assert shown._answer({"height": 2})["readouts"] == [("Height", "2.00 m")]


def test_a_later_cell_cannot_change_an_earlier_explorer():
    cell = {"Readout": Readout, "np": np}
    exec("k = 2; table = np.ones(1)\ndef f(x): return k * x * table[0]", cell)
    exec("def model(x): return Readout('y', f(x))", cell)
    shown = Explorer("", cell["model"], SQUARE, x=Slider("x", 0, 5))
    exec("k = 7; table[0] = 3\ndef f(x): return 0", cell)
    assert shown._answer({"x": 4})["readouts"] == [("y", "8.00")]


def test_contours_follow_the_field():
    x = np.linspace(0, 10, 81)
    ring = Contours(x, x, np.hypot(x - 5, x[:, None] - 5), [3], label="m")
    (shape,) = Plot("", [ring], SQUARE)._first_message["shapes"]
    assert shape["label"] == "3 m"
    assert np.hypot(*(10 * points(shape) - 5).T) == pytest.approx(3, abs=0.01)


def test_an_area_closes_on_its_second_line():
    (shape,) = Plot("", [Area([2, 6], [0, 10], to_x=0)], SQUARE)._first_message["shapes"]
    assert points(shape).tolist() == [[0.2, 1], [0.6, 0], [0, 0], [0, 1]]


def test_a_box_has_three_coordinates_and_fits_its_third_axis():
    marks = [Surface([[0], [10]], [0, 5], [[0, 1], [2, 4]], label="sheet"), Marker(5, 10, 1)]
    shown = Plot("", marks, Panel(SQUARE.x, SQUARE.y, Axis("z")))
    sheet, dot = shown._first_message["shapes"]
    assert sheet["parts"][1] == [GRID, 0, GRID / 2, 0, GRID / 2, GRID / 2]
    assert dot["parts"] == [[GRID / 2, GRID, GRID / 4]]
    assert "%3Esheet%3C" in shown._repr_mimebundle_()["text/html"]


def test_outside_a_build_there_is_a_widget_and_no_stored_states():
    shown = explorer()
    first, second = shown._repr_mimebundle_(), shown._repr_mimebundle_()
    assert set(first) == {"text/plain", "text/html", WIDGET}
    assert first["text/plain"] == second["text/plain"]
    assert first[WIDGET]["model_id"] != second[WIDGET]["model_id"]


def test_the_book_holds_each_position_in_order(building):
    def model(height, sign):
        return Readout("", height * sign)

    controls = dict(height=Slider("h", 1, 3, step=1), sign=Choice("s", {"up": 1, "down": -1}))
    _, states = stored(Explorer("", model, SQUARE, **controls))
    shown = [frame["readouts"][0][1] for frame in states["frames"]]
    assert shown == ["1.00", "−1.00", "2.00", "−2.00", "3.00", "−3.00"]


def test_thinning_keeps_the_ends_and_the_start(building):
    controls = {name: Slider(name, 0, 100, value=37, step=1) for name in "abc"}
    spec, states = stored(Explorer("", lambda a, b, c: [], SQUARE, **controls))
    assert 300 < len(states["frames"]) <= _book.MOST_STATES
    assert all({0, 37, 100} <= set(control["positions"]) for control in spec["controls"])


def test_stops_are_stored_and_displace_nothing(building):
    def positions(**stops):
        controls = {name: Slider(name, 0, 100, step=1) for name in "ab"}
        controls["c"] = Slider("c", 0, 100, step=1, **stops)
        spec, states = stored(Explorer("", lambda a, b, c: Readout("", c), SQUARE, **controls))
        shown = {float(frame["readouts"][0][1]) for frame in states["frames"]}
        return [control["positions"] for control in spec["controls"]], shown

    (*others, before), _ = positions()
    (*same, after), shown = positions(stops=(0.197, 13))
    assert same == others
    assert 13 not in before
    assert set(after) == shown == {*before, 0.197, 13}


def test_a_stop_must_be_on_the_slider():
    assert 0.848 in LogSlider("T", 0.001, 1, stops=[0.848])._positions
    with pytest.raises(ValueError, match="stops=28 must be"):
        Slider("Width", 1, 20, stops=(14, 28))


def test_a_failing_state_fails_the_build(building):
    shown = Explorer("A line", line, SQUARE, height=Slider("h", -1, 9, value=5))
    with pytest.raises(ValueError, match=r"'A line' fails at \{'height': -1"):
        shown._repr_mimebundle_()


def test_a_title_stays_text(building):
    title = "</script><b>$5 & $6"
    assert "<b>" not in explorer(title)._repr_mimebundle_()["text/html"]
    assert stored(explorer(title))[0]["title"] == title


@given(st.floats(1e-12, 1e6), st.floats(1.01, 1e4), st.sampled_from([Slider, LogSlider]))
def test_slider_positions_rise_from_end_to_end(low, factor, kind):
    positions = kind("x", low, low * factor)._positions
    assert (positions[0], positions[-1]) == (low, low * factor)
    assert np.all(np.diff(positions) > 0)
    assert len(positions) < 60


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Explorer("", line, SQUARE, width=Slider("w", 0, 1)), "do not match"),
        (lambda: Explorer("", line, SQUARE, height=(0, 1)), "must be a Slider"),
        (lambda: Plot("", [Curve([0, 1], [0, np.nan])], SQUARE), "must be finite"),
        (lambda: Plot("", [Curve([0, 1], [0, 1, 2])], SQUARE), "has shape"),
        (lambda: Plot("", [Marker(1, 1, panel=1)], SQUARE), "panel=1"),
        (lambda: Plot("", [Marker(0, 1)], Panel(Axis("t", log=True), Axis("y"))), "cannot show 0"),
        (lambda: Explorer("", lambda: None, SQUARE), "must return or yield"),
        (lambda: Plot("", [Marker(1, 1, 1)], SQUARE), "third axis"),
        (lambda: Slider("x", 0, 1, value=2), "value=2"),
        (lambda: LogSlider("x", 0, 1), "cannot reach zero"),
        (lambda: Axis("", names="sand"), "a list of texts"),
        (lambda: Axis("", names=[]), "one or more texts"),
        (lambda: Axis("", names=["sand"], log=True), "linear axis"),
        (lambda: Axis("z", 10, 0), "down=True"),
    ],
)
def test_mistakes_are_named(make, message):
    with pytest.raises(ValueError, match=message):
        make()
