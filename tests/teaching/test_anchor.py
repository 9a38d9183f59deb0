import pytest

from geolib.teaching import Axis, Exercise, Explorer, Panel, Plot, Slider, _book
from geolib.teaching._anchor import anchor


@pytest.mark.parametrize(
    ("title", "kept_for_good"),
    [
        ("Twice as thick: twice the wait", "explorer-twice-as-thick-twice-the-wait"),
        ("Fröhlich's τ/c_u at 0.5 kN/m³", "explorer-frohlichs-tau-c-u-at-0-5-kn-m3"),
        ("Δλ, Mohr–Coulomb", "explorer-delta-lambda-mohr-coulomb"),
        ('"><b>', "explorer-b"),
    ],
)
def test_the_rule_does_not_change(title, kept_for_good):
    assert anchor("explorer", title) == kept_for_good


def test_the_id_is_there_without_scripts(monkeypatch):
    monkeypatch.setenv(_book.BUILD_VARIABLE, "1")
    panel = Panel(Axis("x"), Axis("y"))

    def solution():
        return 4

    for name, shown in {
        "explorer-a-line": Explorer("A line", lambda a: [], panel, a=Slider("a", 0, 1)),
        "plot-a-line": Plot("A line", [], panel),
        "exercise-6b-2": Exercise("6b.2: A sum", "What is 2 + 2?", solution),
    }.items():
        page = shown._repr_mimebundle_()["text/html"]
        assert f'id="{name}"' in page
        assert [spec["id"] for spec in _book.played(page)] == [name]
