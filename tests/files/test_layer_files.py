"""Tables of layers as people type them."""

import io

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import geolib as gl
from tools.notebooks import ROOT

HEADINGS = [
    [
        "Layer",
        "Thickness (m)",
        "Top (m)",
        "Bottom (m)",
        "Unit weight (kN/m3)",
        "K (MPa)",
        "k (m/s)",
    ],
    ["Jordart", "Tykkelse [m]", "Fra [m]", "Til [m]", "Rumvægt [kN/m³]", "Modul [MPa]", "k [m/s]"],
]
SPANS = "Layer,Top (m),Bottom (m),Gamma (kN/m3)\n"
LAWS = "Layer,Thickness (m),Gamma (kN/m3),K (kPa),Q,Q_r,OCR\n"


def read(text, **options):
    return gl.read_layers(("site.csv", text.encode()), **options)


def workbook(**sheets):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(buffer)
    return "site.xlsx", buffer.getvalue()


@given(
    layers=st.lists(
        st.tuples(
            st.sampled_from(["Sand", "Blødt ler", "2 Gytje", "=A1", "Clay, $soft$"]),
            st.integers(1, 2000),
            st.integers(110, 230),
            st.none() | st.integers(2, 900),
        ),
        min_size=1,
        max_size=8,
    ),
    headings=st.sampled_from(HEADINGS),
    extent=st.sampled_from([[1], [3], [2, 3], [1, 2], [1, 2, 3]]),
    marks=st.sampled_from([",.", ";,", "\t."]),
    encoding=st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]),
    order=st.permutations(range(7)),
)
def test_round_trip(layers, headings, extent, marks, encoding, order):
    kept = [at for at in order if at in (0, 4, 5, 6, *extent)]
    rows, top = [headings], 0
    for name, cm, weight, modulus in layers:
        numbers = [
            cm / 100,
            top / 100,
            (top + cm) / 100,
            weight / 10,
            modulus and modulus / 10,
            2e-9,
        ]
        rows.append(
            [
                f'"{name}"',
                *(f"{n:g}".replace(".", marks[1]) if n is not None else "" for n in numbers),
            ]
        )
        top += cm
    text = "Site 12\r\n\r\n" + "\r\n".join(marks[0].join(row[at] for at in kept) for row in rows)
    found = gl.read_layers(("site.csv", text.encode(encoding)))
    for layer, (name, cm, weight, modulus) in zip(found, layers, strict=True):
        assert (layer.name, layer.permeability) == (name, 2e-9)
        assert_allclose([layer.thickness, layer.unit_weight], [cm / 100, weight / 10])
        assert (layer.compression and round(layer.compression.modulus)) == (
            modulus and 100 * modulus
        )


def test_the_sample():
    site = gl.Profile(gl.read_layers(ROOT / "notebooks/data/site_layers.csv"), water_table=2)
    assert_allclose(site.boundaries, [0, 2, 8, 10, 14, 20])
    assert site.effective_stress(5) == pytest.approx(36 + 3 * (15.8 - 9.81))


def test_each_row_gets_its_own_law():
    text = "Nr;Lag;h (cm);Densitet (t/m3);γ_m (kN/m3);K (kPa);Q (%);Q_r;σ′_pc (kPa);k (cm/s)\n"
    fill, clay, till = read(
        text
        + "1;Fyld;150;1,8;20;-;-;-;-;-\n2;Ler;400;1,6;;;22;0,025;80;1e-7\n3;Moræne;90;2,2;;9000;;;;"
    )
    assert (fill.compression, fill.thickness, fill.saturated_unit_weight) == (None, 1.5, 20)
    assert fill.unit_weight == pytest.approx(1.8 * 9.81, rel=1e-3)
    assert clay.compression == gl.LogCompression(
        strain_index=0.22, reloading_index=0.025, preconsolidation_stress=80
    )
    assert clay.permeability == pytest.approx(1e-9)
    assert till.compression == gl.LinearCompression(modulus=9000)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Clay,3,18,4", {"columns": {"name": 0, "thickness": 1, "unit_weight": 2, "modulus": 3},
                         "units": {"thickness": "m", "unit_weight": "kN/m3", "modulus": "MPa"}}),
        ("Soil,Thickness,Unit weight,K\n,m,kN/m3,MPa\nClay,3,18,4", {}),
        ("Soil,Thickness (m),Unit weight (kN/m3),K (MPa)\n-,m,-,-\nClay,3,18,4", {}),
        ("Layer,Soil,Base (m),γ (kN/m3),γ′ (kN/m3),M (MPa)\n1,Clay,3,18,8,4", {}),
        ("Boring,Soil,To (m),γ (kN/m3),M (MPa)\nB1,Sand,1,19,\nB1,Silt,2,19,\nB2,Clay,3,18,4",
         {"test": "B2"}),
    ],
)  # fmt: skip
def test_forms(text, options):
    law = gl.LinearCompression(modulus=4000)
    assert read(text, **options) == [
        gl.Layer(name="Clay", thickness=3, unit_weight=18, compression=law)
    ]


def test_a_workbook_of_two_boreholes():
    top = ["Layer", "Bottom (m)", "Unit weight (kN/m³)", "Q"]
    file = workbook(B1=[top, ["Sand", 2, 18]], B2=[["Site"], [], top, ["Clay", 5, 16, 0.2]])
    with pytest.raises(ValueError, match="test=1: B2"):
        gl.read_layers(file)
    assert gl.read_layers(file, test="B2")[0].compression.strain_index == 0.2


def test_a_stray_byte_does_not_spoil_the_rest():
    content = b"# \xff\n" + "Lag;h (m);Rumvægt (kN/m³)\nBlødt ler;2;16".encode()
    assert gl.read_layers(("site.csv", content))[0].name == "Blødt ler"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SPANS + "A,0,2,18\nB,2.5,4,18", "row 3: '2.5'.*gap.*ends at 2 m"),
        (SPANS + "A,0,2,18\nB,1.5,4,18", "row 3: '1.5'.*overlaps"),
        (SPANS + "A,1,2,18", "row 2.*gap below the surface"),
        (SPANS + "A,12,10,18\nB,10,4,18", "row 2.*not levels"),
        (SPANS + "A,0,-2,18", "row 2.*negative"),
        (SPANS + "A,0,2,18\nB,2,,18", "row 3.*empty"),
        (SPANS + "A,0,2,1800", r"row 2 \(A\).*unit_weight=1800"),
        ("Top (m),Base (m),h (m),γ (kN/m3)\n0,2,3,18", "row 2.*not the distance"),
        ("h (m),γ′ (kN/m3)\n2,10", "submerged"),
        ("h (m),γ (kN/m3),K\n2,18,4", 'no unit.*units={"modulus"'),
        (LAWS + "A,0,18,,,,", "row 2.*thickness=0"),
        (LAWS + "A,2,18,4000,0.2,,", "row 2.*both"),
        (LAWS + "A,2,18,,22,,", "row 2.*22 % is 0.22"),
        (LAWS + "A,2,18,,0.2,,2", "row 2.*reloading_index"),
        (LAWS + "A,2,18,,,,\nPeat,,,300,,,", "row 3: 'Peat' lacks"),
    ],
)
def test_refused(text, message):
    with pytest.raises(ValueError, match=f"site.csv: .*{message}"):
        read(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("h (m),γ (kN/m3),w,Ip\n2,18,60,25", "'w', 'Ip'"),
        (LAWS + "A,2,18,,,,\nPeat,,,,,,", "row 3, 'Peat'"),
        (LAWS + "A,2,18,4000,,,2", r"row 2 \(A\).*ocr"),
        (LAWS + "A,2,18,4,,,", r"row 2 \(A\).*softer than peat"),
    ],
)
def test_nothing_is_lost_in_silence(text, message):
    with pytest.warns(gl.ValidityWarning, match=message):
        assert np.array_equal([layer.thickness for layer in read(text)], [2])


@pytest.mark.parametrize(
    ("cells", "message"), [("2000,1e-9", "2000 MPa is that of rock"), ("2,1.5", "1.5 m/s")]
)
def test_a_unit_that_would_hide_the_settlement_is_doubted(cells, message):
    with pytest.warns(gl.ValidityWarning, match=f"row 2 .*{message}") as doubts:
        read(f"Layer,Thickness (m),Gamma (kN/m3),K (MPa),k (m/s)\nClay,6,16,{cells}")
    assert len(doubts) == 1


def test_a_column_that_numbers_the_layers_needs_no_warning(recwarn):
    (clay,) = read("Layer no.,Soil,Thickness (m),Gamma (kN/m3)\n1,Clay,6,16")
    assert clay.name == "Clay" and not recwarn


@pytest.mark.parametrize(
    ("name", "page"), [("Глина", "cp1251"), ("粘土", "cp932"), ("Ił", "cp1250")]
)
def test_a_name_in_another_code_page_is_doubted(name, page):
    text = f"Soil,Thk (m),Unit wt (kN/m3)\n{name},6,17"
    with pytest.warns(gl.ValidityWarning, match="may be garbled"):
        assert gl.read_layers(("a.csv", text.encode(page)))[0].thickness == 6
    assert gl.read_layers(("a.csv", text.encode()))[0].name == name


def test_an_unknown_column_with_units_in_its_cells_is_reported():
    text = b"Soil,Thickness (m),Unit weight (kN/m3),Stiffness\nClay,6,17,3 MPa"
    with pytest.warns(gl.ValidityWarning, match="no use is made of 'Stiffness'"):
        gl.read_layers(("a.csv", text))
