"""Jobs that the tests vary."""

from dataclasses import replace

import geolib as gl
from geolib.site import Filling, Job
from geolib.site._inputs import FACTORS
from geolib.units import CM, DAY, YEAR
from tools.notebooks import ROOT

DATA = ROOT / "notebooks" / "data"
LIFTS = [(0, 0), (20 * DAY, 2), (120 * DAY, 2), (140 * DAY, 4)]
YARD = Job(
    title="Yard",
    layers=DATA / "site_layers.csv",
    oedometer_files={"Soft clay": DATA / "oedometer.csv"},
    sounding_file=DATA / "site_sounding.csv",
    cone_factors={"Sand": 2, "Dense sand": 2},
    firm=["Till"],
    water_table=2,
    drainage="top",
    loads=[Filling(LIFTS, unit_weight=19)],
    handover=730 * DAY,
    limit=5 * CM,
    plate_file=DATA / "site_plate.csv",
    start="2024-03-04",
)
LINEAR = gl.LinearCompression(modulus=2000)
CLAY = gl.Layer(name="Clay", thickness=4, unit_weight=18, compression=LINEAR, cv=2 / YEAR)
BASE = gl.Layer(name="Base", thickness=2, unit_weight=20, drainage="free")


def on(*layers, **settings):
    """A job on layers over a firm drain. It is linear unless the settings say otherwise."""
    usual = dict(
        title="Test",
        layers=[*(layers or [CLAY]), BASE],
        firm=["Base"],
        water_table=0,
        loads=[gl.Fill(pressure=40)],
        limit=5 * CM,
        buoyancy=False,
        large_strain=False,
    )
    return Job(**usual | settings)


def doubting(job, water=0, **factors):
    """The job with no other doubt."""
    return replace(job, doubt=dict.fromkeys(FACTORS, 1) | factors, water_doubt=water)


def table(rows, headings="K (MPa),k (m/s)"):
    return "layers.csv", f"Layer,Thickness (m),Unit weight (kN/m3),{headings}\n{rows}".encode()
