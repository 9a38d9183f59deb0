"""The calculation sheet: its sentences."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from geolib.ground._aquifers import Aquifers
from geolib.site._files import cited
from geolib.site._inputs import WATER
from geolib.site._plate import Update
from geolib.site._times import day
from geolib.site._words import drains_in_words, load_in_words
from geolib.units import CM

if TYPE_CHECKING:
    from geolib.site._study import Study

_NAMED = 4


def inputs(study: Study, rows: int) -> list[str]:
    job = study.job
    table = "given in the settings" if job._listed_layers else cited(job.layers)  # type: ignore[arg-type]
    files = [f"Layers: {table}"]
    files += [f"Oedometer, {name}: {cited(file)}" for name, file in job.oedometer_files.items()]
    if job.sounding_file and job.cone_factors:
        files.append(f"Sounding: {cited(job.sounding_file)}")
    if job.plate_file:
        files.append(f"Plate: {cited(job.plate_file)}")
    if job.start:
        files.append(f"Day 0 is {job.start}")
    loads = [load_in_words(each) for each in job.loads]
    if len(loads) > rows:
        loads[rows:] = [f"{len(loads) - rows} more loads do not fit the page."]
    places = zip(job.points, study._model.places, strict=True)
    points = [f"{name} ({x:g}, {y:g}, {depth:g})" for name, (x, y, depth) in places]
    water = "No groundwater" if job.water_table is None else f"Water table at {job.water_table:g} m"
    water += f", with a capillary rise of {job.capillary_rise:g} m" * bool(job.capillary_rise)
    return [
        ". ".join(files) + ".",
        *loads,
        f"Points (x, y, depth in m): {_listed(points, rows)}.",
        f"{water}. Drained ends: {job.drainage}. {drains_in_words(job.drains)}",
    ]


def method(study: Study, update: Update | None) -> list[str]:
    job = study.job
    model = (
        f"One-dimensional consolidation under each point, with Boussinesq's stresses, "
        f"{'large' if job.large_strain else 'small'} strain and "
        f"{'' if job.buoyancy else 'no '}loss of weight below the water table"
        + f" (wetted fill gains {job.fill_wetting:g} kN/m³)" * bool(job.fill_wetting)
        + ". The column δ is the conventional sum for the first point and the lasting load."
    )
    if job.oedometer_files:
        name = job.construction.replace("_", " ").title()
        model += f" Construction of the preconsolidation stress: {name}."
    return [model, _band(study), *([_plate(update)] if update else [])]


def _band(study: Study) -> str:
    if not study._inputs:
        return "No input is in doubt, so the band has no width."
    tornado, sites = study.tornado, study._drawn
    swings = abs(study.after(study.job.handover, tornado.high - tornado.low)[:, 0])
    foremost = [tornado.labels[index] for index in np.argsort(-swings)[:3]]
    sizes = {each.kind: each.size for each in study._inputs}
    doubts = [
        f"water levels ±{size:g} m" if kind == WATER else f"{kind.replace('_', ' ')} {size:g}"
        for kind, size in sizes.items()
    ]
    held = [f"{label} in {count}" for label, count in sites.held.most_common()]
    return (
        f"Band from {len(sites.settlement)} sites by Latin hypercube. Factors of doubt at 10 and "
        f"90 %: {', '.join(doubts)}. Largest effects: {'; '.join(foremost)}."
        + f" Sites with an input held at its physical bound: {_listed(held)}."
        * bool(held)
    )


def _plate(update: Update) -> str:
    fit = f"Ensemble Kalman update, with a root mean square misfit of {update.misfit / CM:.1f} cm. "
    return (
        f"Plate: {update.times.size} readings up to {day(update.times[-1])}. {fit * update.valid}"
        f"Final settlement by Asaoka's method, from {day(update._steady_from)}: {update.asaoka}. "
        "It leaves out later creep, and is too low if the readings begin early in consolidation."
    )


def assumptions(study: Study) -> list[str]:
    layers, model = study.site.layers, study._model
    openness = Aquifers.of(layers).openness
    below = model.below(model.places[:, 2].min())
    clays = [layers[index] for index in below if layers[index].compression and openness[index] < 1]

    initial = "No undrained modulus is given, so initial settlement is left out."
    if any(each.undrained_modulus for each in layers):
        lacking = [each.name for each in clays if not each.undrained_modulus]
        initial = (
            "Initial settlement is elastic. It is added to the whole consolidation, which "
            "overstates the sum in stiff clay."
            + f" It is left out for {_listed(lacking)}, with no undrained modulus."
            * bool(lacking)
        )
    creep = "No creep is given, so it is left out."
    if any(each.creep for each in layers):
        lacking = [each.name for each in clays if not each.creep]
        creep = (
            "Creep runs from day 0, and the total includes what would come with no load."
            + f" No creep is given for {_listed(lacking)}." * bool(lacking)
        )
    draining = [each.name for each, share in zip(layers, openness, strict=True) if share > 0.5]
    return [
        f"{initial} {creep}",
        "The layers are level, and one test stands for a whole layer. Loads are flexible. "
        + f"Drained to the sides: {_listed(draining)}. " * bool(draining)
        + "Stability and bearing capacity are not checked.",
        "The band holds only the stated doubt in independent inputs, not errors of the model.",
    ]


def _listed(names: list[str], most: int = _NAMED) -> str:
    names = list(dict.fromkeys(names))
    return "; ".join(names[:most]) + f"; and {len(names) - most} more" * (len(names) > most)
