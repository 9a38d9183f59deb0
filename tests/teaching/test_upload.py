import base64
import json
import warnings

import pytest

from geolib.files._source import LARGEST_FILE
from geolib.teaching import Upload, _kept_file
from geolib.teaching._book import BUILD_VARIABLE
from geolib.teaching._reader import as_reader
from geolib.teaching._upload import LARGEST_UPLOAD


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "mine.ipynb"))
    return tmp_path


def in_jupyter(label="File"):
    with as_reader():
        return Upload(label, lambda file: file[1].decode())


def piece(start, data, size=4, transfer="1"):
    about = {"want": "piece", "name": "a", "size": size, "transfer": transfer}
    return about | {"start": start, "data": base64.b64encode(data).decode()}


def test_an_error_is_shown_and_the_file_is_kept():
    button = Upload("File", lambda file: float(file[1]))
    assert button.receive("a", b"x").startswith("ValueError: could not convert")
    assert button.file == ("a", b"x")
    assert button.receive("b", b"2") == "2.0"


def test_warnings_come_before_the_result():
    button = Upload("File", lambda file: warnings.warn("no unit", stacklevel=1))
    assert button.receive("a", b"") == "Warning: no unit\nReceived a."


def test_a_file_lasts_until_the_reader_goes_back(folder):
    (folder / "a.csv").write_text("mine")
    in_jupyter().receive("a.csv", b"clay")
    again = in_jupyter()
    assert (again.file, again._state()["report"]) == (("a.csv", b"clay"), "clay")
    again._answer({"want": "example"})
    assert again.file is in_jupyter().file is None
    assert (folder / "a.csv").read_text() == "mine"


def test_format_1_is_read(folder):
    place = folder / ".uploads/mine.ipynb/e4fb2b61d4163664.json"
    place.parent.mkdir(parents=True)
    place.write_text('{"format": 1, "name": "a.csv", "content": "Y2xheQ=="}')
    assert in_jupyter().file == ("a.csv", b"clay")


def test_a_file_belongs_to_one_button_of_one_notebook(monkeypatch):
    in_jupyter().receive("a", b"clay")
    assert in_jupyter("Another").file is None
    assert Upload("File", lambda file: "as in a script").file is None
    monkeypatch.setenv("JPY_SESSION_NAME", "copy.ipynb")
    assert in_jupyter().file is None


@pytest.mark.parametrize(("record", "cause"), [("{", "damaged"), ('{"format": 2}', "format 2")])
def test_an_unreadable_copy_is_named_and_left_alone(folder, record, cause):
    in_jupyter().receive("a", b"clay")
    (place,) = folder.rglob("*.json")
    place.write_text(record)
    button = in_jupyter()
    assert cause in button._state()["report"]
    assert "only until the kernel restarts" in button.receive("b", b"sand")
    assert place.read_text() == record


def test_a_file_that_cannot_be_written_still_outlasts_run_all(folder):
    (folder / ".uploads").write_text("in the way")
    assert "only until the kernel restarts" in in_jupyter().receive("a", b"clay")
    assert in_jupyter().file == ("a", b"clay")
    _kept_file._unwritten.clear()
    assert in_jupyter().file is None


def test_pieces_are_joined():
    button = in_jupyter()
    assert button._answer(piece(0, b"cl")) == {}
    assert button.file is None
    assert button._answer(piece(2, b"ay"))["report"] == "clay"


@pytest.mark.parametrize("second", [piece(3, b"y"), piece(2, b"nd", transfer="2")])
def test_a_piece_out_of_turn_is_refused(second):
    button = in_jupyter()
    button._answer(piece(0, b"cl"))
    assert "lost" in button._answer(second)["problem"]
    assert button.file is None


def test_only_a_file_that_no_reader_accepts_is_too_large():
    assert in_jupyter()._answer(piece(0, b"c", LARGEST_FILE)) == {}
    assert "limit is 100 MB" in in_jupyter()._answer(piece(0, b"c", LARGEST_UPLOAD + 1))["problem"]


def test_a_name_stays_text(folder):
    button = in_jupyter()
    button.receive("../<b>.csv", b"")
    assert "../&lt;b&gt;.csv" in button._repr_mimebundle_()["text/html"]
    (place,) = folder.rglob("*.json")
    assert json.loads(place.read_text())["name"] == "../<b>.csv"


def test_the_book_gets_a_note_and_no_widget(monkeypatch):
    monkeypatch.setenv(BUILD_VARIABLE, "1")
    bundle = Upload("File", len)._repr_mimebundle_()
    assert set(bundle) == {"text/plain", "text/html"}
    assert "In JupyterLab" in bundle["text/html"]


def test_the_action_must_be_a_function():
    with pytest.raises(ValueError, match="action"):
        Upload("File", 3)
