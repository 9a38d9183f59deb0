"""Ordinary slips of unit, each of which would otherwise give a wrong number in silence."""

import numpy as np
import pytest

import geolib as gl
from geolib.plasticity import MohrCoulomb, Tresca, load_footing
from geolib.stability import Stratum, bearing_capacity, zone_coefficients
from geolib.units import DAY, YEAR

LAW = gl.LinearCompression(modulus=9000)
SITE = gl.Profile([gl.Layer(thickness=6, unit_weight=17, compression=LAW, permeability=1e-9)])
FILL = gl.Fill(pressure=5)
CLAY = dict(critical_ratio=1, compression_slope=0.2, swelling_slope=0.04, void_ratio=1)
DAYS, METRES = np.array([0, 30, 60, 120]), np.array([0.4, 0.6, 0.7, 0.775])


def filled(history):
    return gl.consolidate(SITE, FILL, [YEAR], history=history)


def drained(**options):
    drains = gl.Drains(diameter=0.06, influence_diameter=1.3, **options)
    return gl.consolidate(SITE, FILL, [YEAR], drains=drains)


def fitted(size, **options):
    time = 7.5 * 2.0 ** np.arange(14)
    curve = gl.TimeCurve(time=time, settlement=size * gl.degree_of_consolidation(3e-4 * time))
    return gl.fit_time_curve(curve, **options)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: filled([(0, 0), (30, 1)]), r"30 \* DAY"),
        (lambda: filled([(0, 0), (1, 1)]), r"1 \* YEAR"),
        (lambda: gl.forecast(SITE, gl.Staged(FILL, [(0, 0), (1, 1)])), r"1 \* YEAR"),
        (lambda: gl.consolidate(SITE, FILL, [30, 365, 3650]), r"3650 \* DAY"),
        (lambda: gl.forecast(SITE, FILL).settlement([30, 365, 3650]), r"3650 \* DAY"),
        (lambda: drained(start=30), r"start is in seconds.*30 \* DAY"),
        (lambda: drained(suction=[(0, 0), (14, 60)]), r"suction is in seconds.*14 \* DAY"),
        (lambda: drained(discharge_capacity=100), "100 / YEAR"),
        (lambda: gl.IsotacheCreep(ratio=0.04, reference_time=1), "DAY"),
        (lambda: gl.LinearCompression(modulus=2e7), "Pa is 20000 kPa"),
        (lambda: gl.Layer(thickness=1, unit_weight=17, compression=LAW, cv=2), "2 / YEAR"),
        (lambda: filled([(0, 0), (30 * DAY, 100)]), "multiplies the load by 100"),
        (lambda: gl.asaoka(DAYS, METRES), r"120 \* DAY"),
        (lambda: gl.asaoka(DAYS * DAY, 1000 * METRES), "in mm"),
        (lambda: fitted(0.6, drainage_length=10), "drainage_length=10 is in metres"),
        (lambda: fitted(6e-4, drainage_length=0.01, height=20), "height=20 is in metres"),
        (lambda: zone_coefficients(np.radians(30)), "30°"),
        (lambda: bearing_capacity(2, friction_angle=np.radians(30), unit_weight=18), "30°"),
        (lambda: Stratum(bottom=0, unit_weight=18, friction_angle=np.radians(30)), "30°"),
        (lambda: MohrCoulomb(cohesion=5, friction_angle=np.radians(30), youngs_modulus=3e4), "30°"),
        (lambda: Tresca(cohesion=50, youngs_modulus=30), "in MPa"),
        (lambda: gl.triaxial_test(gl.CamClay(**CLAY), 100, ocr=30, drained=False), "tension"),
    ],
)
def test_a_likely_slip_warns(call, message):
    with pytest.warns(gl.ValidityWarning, match=message):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: Stratum(bottom=0, unit_weight=1900),
        lambda: bearing_capacity(2, cohesion=50, unit_weight=1900),
        lambda: load_footing(Tresca(cohesion=50, youngs_modulus=3e4), 2, unit_weight=1900),
        lambda: gl.Phases(void_ratio=1, specific_gravity=2.7, water_unit_weight=1000),
    ],
)
def test_a_density_is_refused_as_a_unit_weight(call):
    with pytest.raises(ValueError, match=r"unit_weight=.*at most"):
        call()
