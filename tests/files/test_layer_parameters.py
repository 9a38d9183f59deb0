"""The constants that laboratories report, in a table of layers."""

import math
from dataclasses import asdict

import numpy as np
import pytest

import geolib as gl
from geolib.units import YEAR

LOG = gl.LogCompression


def clay(headings, cells, **options):
    text = f"Soil;Thickness (m);Unit weight (kN/m3);{headings}\nClay;4;15;{cells}"
    (layer,) = gl.read_layers(("site.csv", text.encode()), **options)
    return layer


def assert_law(found, expected):
    assert type(found) is type(expected)
    if expected is not None:
        ignored = {"void_ratio": None}
        assert asdict(found) | ignored == pytest.approx(asdict(expected) | ignored)


def settlement(layers):
    return gl.final_settlement(gl.Profile(layers, water_table=0), gl.Fill(pressure=60)).total


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Cc;Cr;e0", "0.9;0.09;2"),
        ("C_c (-);C_s [-];e₀ (-)", "0,9;0,09;2"),
        ("CC;CR;E0", "0.9;0.09;2"),
        ("Compression index, Cc;Swelling index (Cs);Initial void ratio", "0.9;0.09;2"),
        ("Kompressionsindeks;Rekompressionsindeks;Poretal", "0.9;0.09;2"),
        ("Kompressionsbeiwert;Schwellbeiwert;Porenzahl e", "0.9;0.09;2"),
        ("CR;RR", "0.3;0.03"),
        ("cr;rr", "0.3;0.03"),
        ("CR (%);RR (%)", "30;3"),
        ("Cc/(1+e0);Cr/(1+e0)", "0.3;0.03"),
        ("Cc/(1 + e₀) [-];Cs/(1 + e₀) [-];e0", "0.3;0.03;2"),
        ("C_cε;C_rε", "0.3;0.03"),
        ("Q;Cr;e0", "0.3;0.09;2"),
        ("Cc;Cr;Cs;e0;CR;RR;Q", "0.9;0.09;0.09;2;0.3;0.03;0.3"),
    ],
)
def test_the_logarithmic_law_in_each_form(headings, cells):
    law = clay(f"{headings};POP (kPa)", f"{cells};25").compression
    assert_law(law, LOG(strain_index=0.3, reloading_index=0.03, pop=25))


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("m_v (m²/MN)", "0.4"),
        ("mv [m2/kN]", "4e-4"),
        ("Mv (1/kPa)", "0,0004"),
        ("mᵥ (MPa⁻¹)", "0.4"),
        ("mv (MPa^-1)", "0.4"),
        ("mv (10⁻⁴ 1/kPa)", "4"),
        ("mv 1/MPa", "0.4"),
        ("Coefficient of volume compressibility (m2/MN)", "0.4"),
        ("mv", "0.4 m²/MN"),
        ("mv", "0.4 1/MPa"),
        ("mv", "0.4/MPa"),
        ("mv (m2/kN)", "4×10⁻⁴"),
        ("M (MPa);mv", ";4e-4 m2/kN"),
        ("M (MPa);mv (m2/MN)", "2.5;0.4"),
        ("M_v (MPa)", "2.5"),
        ("m (MPa)", "2.5"),
    ],
)
def test_a_modulus_from_mv(headings, cells):
    assert_law(clay(headings, cells).compression, gl.LinearCompression(modulus=2500))


def test_a_unit_given_for_the_modulus_does_not_reach_mv():
    law = clay("M;m_v (1/MPa)", ";0.4", units={"modulus": "MPa"}).compression
    assert_law(law, gl.LinearCompression(modulus=2500))
    with pytest.raises(ValueError, match="has the unit of m_v"):
        clay("m_v (1/MPa)", "0.4", columns={"modulus": 3}, units={"modulus": "MPa"})


@pytest.mark.parametrize(
    "headings",
    [
        "M (MPa);m (-);a (-);m_r (-)",
        "M (MPa);m;a;mr",
        "K (MPa);Janbu's modulus number;Stress exponent;Reloading modulus number",
        "Modul (MPa);Modultall m;Spenningseksponent;m_oc",
    ],
)
def test_janbu(headings):
    law = gl.JanbuCompression(modulus_number=80, stress_exponent=0.5, reloading_number=400, ocr=2)
    assert clay(f"{headings};OCR", ";80;0.5;400;2").compression == law


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Cc;e0;Cα", "0.9;2;0.036"),
        ("Cc;e0;C_alpha_e", "0.9;2;0.036"),
        ("Cc;e0;C_αε", "0.9;2;0.012"),
        ("Cc;e0;Cα/(1+e0)", "0.9;2;0.012"),
        ("Q;e0;Secondary compression index", "0.3;2;0.036"),
        ("Q;Q_s (%)", "0.3;1.2"),
        ("CR;α_s", "0.3;1.2 %"),
        ("Q;Cα/Cc", "0.3;0.04"),
        ("Cc;e0;Ca;Ca/Cc", "0.9;2;0.036;0.04"),
    ],
)
def test_creep_per_void_ratio_and_per_strain(headings, cells):
    assert clay(headings, cells).creep.ratio == pytest.approx(0.04)


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("c_v (m²/yr)", "3", "cv", 3 / YEAR),
        ("Cv [m²/år]", "3", "cv", 3 / YEAR),
        ("Konsolidierungsbeiwert (m²/a)", "3", "cv", 3 / YEAR),
        ("cv (cm2/s)", "2e-3", "cv", 2e-7),
        ("cv (mm2/min)", "6", "cv", 1e-7),
        ("cv (m2/day)", "0.00864", "cv", 1e-7),
        ("cv (10^-8 m2/s)", "5", "cv", 5e-8),
        ("cv", "5e-8 m2/s", "cv", 5e-8),
        ("E_u (MPa)", "12", "undrained_modulus", 12_000),
        ("Piezometric depth (m)", "-1.5", "piezometric_depth", -1.5),
        ("Piezometric level (m bgl)", "0", "piezometric_depth", 0),
        ("Drainage", "Free-draining", "drainage", "free"),
        ("Dræning", "lukket", "drainage", "sealed"),
        ("Natural strain", "Yes", "natural_strain", True),
        ("Natural strain (yes/no)", "nej", "natural_strain", False),
    ],
)
def test_what_belongs_to_the_layer_needs_no_law(heading, cell, field, value):
    expected = pytest.approx(value, rel=1e-9) if field == "cv" else value
    assert getattr(clay(heading, cell), field) == expected


@pytest.mark.parametrize("heading", ["Unloading modulus (MPa)", "M_r (MPa)", "Eoed,ur [MN/m²]"])
def test_an_unloading_modulus(heading):
    law = clay(f"mv (m2/MN);{heading}", "0.4;10").compression
    assert_law(law, gl.LinearCompression(modulus=2500, unloading_modulus=10_000))


def test_zero_stands_for_a_soil_that_does_not_settle():
    assert clay("Cc;mv (m2/MN);Cα", "0;0;0").compression is None


@pytest.mark.parametrize(
    ("headings", "cells", "message"),
    [
        ("Cc", "0.9", "needs the void ratio.*Add a column 'e0', or give Q ="),
        ("Cc;Final void ratio", "0.9;1.2", "needs the void ratio"),
        ("Cc;e0", "0.8-1.0;2", "'0.8-1.0' under 'Cc' is not a number"),
        ("Cc;e0;mv (m2/MN)", "0.9;2;0.4", "do not agree"),
        ("Cc;e0;CR", "0.9;2;0.2", "do not agree"),
        ("Cc;e0;m (-)", "0.9;2;20", "do not agree"),
        ("Cc;e0;Cr;Cs", "0.9;2;0.09;0.05", "could each be"),
        ("Cc;e0;Cr;OCR;POP (kPa)", "0.9;2;0.09;2;20", "ocr or pop"),
        ("Cc;e0;Cr;POP", "0.9;2;0.09;20", "'POP' has no unit"),
        ("Cc;e0;Cα (%)", "0.9;2;1.2", "unit of strain"),
        ("Cc;e0;Q_s", "0.9;2;1.2", "per cent"),
        ("CR;Cαe", "0.3;0.012", "C_αε if it is per strain"),
        ("mv", "0.4", 'no unit.*units={"compressibility"'),
        ("mv (m2/MN)", "0.4 m2/kN", "not in the unit of its column"),
        ("mv (m2/kN) (x10-4)", "4", "factor"),
        ("mv (m2/MN)", "-0.4", "above 0"),
        ("M (-)", "15", "may not be Janbu's m"),
        ("m (-);a", "15;0-0.5", "not a number"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*no use is made of 'Final")
def test_refused(headings, cells, message):
    with pytest.raises(ValueError, match=rf"site.csv: row 2 \(Clay\): .*{message}"):
        clay(headings, cells)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Cc", "0.9"),
        ("Cc;e0", "0.6;2"),
        ("CR", "0.2"),
        ("mv (m2/MN)", "3"),
        ("mv", "3"),
        ("m (-)", "20"),
        ("Cα", "0.03"),
        ("Cr", "0.05"),
        ("RR", "0.9"),
        ("e0", "0"),
        ("E0 (MPa)", "20"),
        ("a_v (m2/MN)", "0.9"),
        ("POP (kPa)", "20"),
        ("POP", "20"),
        ("cv", "2"),
        ("cv (m2/yr)", "1 to 2"),
        ("cv (m2/yr)", "0"),
        ("cv (10^8 m2/s)", "2"),
        ("Eu", "high"),
        ("M_ur (MPa)", "1"),
        ("Drainage", "Undrained"),
        ("Natural strain", "perhaps"),
        ("Piezometric level (m)", "12.5"),
        ("Piezometric head (m)", "2"),
        ("Piezometric depth (m NAP)", "2"),
        ("Piezometric depth (m)", "+2"),
    ],
)
@pytest.mark.parametrize(("law", "value"), [("K (MPa)", "2"), ("Q", "0.3")])
def test_a_law_stated_outright_stands_and_the_rest_is_reported(law, value, headings, cells):
    with pytest.warns(gl.ValidityWarning, match="no use is made of") as doubts:
        layer = clay(f"{law};{headings}", f"{value};{cells}")
    assert layer == clay(law, value)
    assert headings.split(";")[0] in " ".join(str(each.message) for each in doubts)


@pytest.mark.parametrize(
    ("key", "heading", "law"),
    [
        ("compressibility", "mv (m2/MN)", gl.LinearCompression(modulus=2500)),
        ("compression_index", "Cc", LOG(strain_index=0.3)),
    ],
)
def test_of_two_laws_the_named_column_rules(key, heading, law):
    table = "Cc;e0;mv (m2/MN)", "0.9;2;0.4"
    with pytest.raises(ValueError, match="or choose with columns="):
        clay(*table)
    with pytest.warns(gl.ValidityWarning, match="no use is made of"):
        assert_law(clay(*table, columns={key: heading}).compression, law)


def test_creep_beside_a_compression_ratio_and_no_void_ratio_is_per_strain():
    with pytest.warns(gl.ValidityWarning, match="'Ca' is taken per strain"):
        assert clay("CR;RR;Ca", "0.3;0.03;0.012").creep.ratio == pytest.approx(0.04)


@pytest.mark.parametrize(("unit", "value"), [("/kPa", "0.0004"), ("x10^-4 /kPa", "4")])
def test_a_unit_may_start_with_its_stroke(unit, value):
    assert clay(f"mv ({unit})", value).compression.modulus == pytest.approx(2500)


def test_a_level_over_a_datum_is_called_a_level():
    with pytest.warns(gl.ValidityWarning, match="may be a level or a head"):
        assert clay("Piezometric level (mOD)", "3").piezometric_depth is None


def test_a_dash_in_a_row_of_units_leaves_a_modulus_a_modulus():
    table = b"Soil,h,Unit weight (kN/m3),M (MPa),m\n,m,-,-,-\nSand,2,18,25,\nClay,5,16,,12"
    sand, soft = gl.read_layers(("site.csv", table))
    assert (sand.compression.modulus, soft.compression.modulus_number) == (25_000, 12)


def test_the_permeability_rules_over_cv():
    with pytest.warns(gl.ValidityWarning, match="no use is made of the cv"):
        layer = clay("k (m/s);cv (m2/yr)", "1e-9;2")
    assert (layer.permeability, layer.cv) == (1e-9, None)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Cc;e0", "not tested;0.6"),
        ("Cu;Cc;e0", "5;1.2;0.6"),
        ("CR (%);RQD (%)", "45;30"),
        ("m (%)", "12"),
    ],
)
def test_a_remark_or_another_quantity_of_the_same_symbol_gives_no_law(headings, cells):
    with pytest.warns(gl.ValidityWarning, match="no use is made of"):
        assert clay(headings, cells).compression is None


@pytest.mark.parametrize(
    ("headings", "cells", "message"),
    [
        ("mv (m2/kN)", "0.4", "softer than peat"),
        ("mv (m2/MN)", "0.0004", "rock"),
        ("mv (m2/MN)", "0.002", "check its unit"),
        ("m_v (MPa)", "0.4", "taken as a modulus"),
        ("cv (m2/s)", "2", "no clay is so fast"),
        ("cv (cm2/s)", "2", "check its unit"),
        ("cv (m2/yr)", "2e-8", "check its unit"),
        ("Eu (kPa)", "12", "is it in MPa"),
        ("Q;Qr;POP (kPa)", "0.3;0.03;0.02", "check its unit"),
        ("Q;Q_s (%)", "0.3;0.012", "check its unit"),
        ("CR;e0;Cα", "0.3;2;0.012", "taken per void ratio"),
        ("Cc;e0;Reloading index", "0.9;2;0.09", "taken as Q_r"),
        ("Eoed (MPa);Eur (MPa)", "2;10", "Young's modulus"),
        ("CR (%)", "85", "core recovery"),
        ("Cc;e0", "1.2;0.6", "coefficient of curvature"),
        ("m (-)", "200", "a = 0 is taken"),
        ("m", "15", "taken as Janbu's"),
        ("m (-);Cα/Cc", "15;0.04", "with JanbuCompression, no use"),
    ],
)
def test_a_doubtful_value_warns_once(headings, cells, message):
    with pytest.warns(gl.ValidityWarning, match=message) as doubts:
        clay(headings, cells)
    assert len(doubts) == 1


@pytest.mark.parametrize("seed", range(25))
def test_one_soil_settles_alike_however_it_is_written(seed):
    random = np.random.default_rng(seed)
    q, voids, pop, modulus = random.uniform([0.05, 1, 5, 800], [0.25, 3, 40, 9000]).tolist()

    def either(*forms):
        return forms[random.integers(len(forms))]

    soft = either(
        {"Q": q, "Q_r": q / 8},
        {"CR (%)": 100 * q, "RR (%)": 100 * q / 8},
        {"Cc": q * (1 + voids), "Cr": q / 8 * (1 + voids), "e0": voids},
        {"m (-)": math.log(10) / q, "m_r": 8 * math.log(10) / q},
    ) | either({"POP (kPa)": pop}, {"POP (MPa)": pop / 1000}, {"POP (t/m2)": pop / 9.80665})
    stiff = either(
        {"K (kPa)": modulus},
        {"M (MPa)": modulus / 1000},
        {"m_v (m²/MN)": 1000 / modulus},
        {"mv (1/kPa)": 1 / modulus},
        {"mv (cm2/kg)": 98.0665 / modulus},
        {"mv (ft2/ton)": 95.760518 / modulus},
    )
    rows = [{"h (m)": 2, "γ (kN/m3)": 19} | stiff, {"h (m)": 5, "γ (kN/m3)": 15} | soft]
    headings = random.permutation(list(rows[0] | rows[1])).tolist()
    between, mark = either(",.", ";,", "\t.")
    lines = [
        headings,
        *([str(row.get(h, "")).replace(".", mark) for h in headings] for row in rows),
    ]
    found = gl.read_layers(("site.csv", "\n".join(map(between.join, lines)).encode()))
    law = LOG(strain_index=q, reloading_index=q / 8, pop=pop)
    expected = [
        gl.Layer(thickness=2, unit_weight=19, compression=gl.LinearCompression(modulus=modulus)),
        gl.Layer(thickness=5, unit_weight=15, compression=law),
    ]
    assert settlement(found) == pytest.approx(settlement(expected), rel=1e-6)
