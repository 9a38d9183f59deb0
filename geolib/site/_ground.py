"""From files to ground: each layer gets its law from a test, the sounding or the table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geolib._checks import warn
from geolib.files._cpt import read_cpt
from geolib.files._layers import read_layers
from geolib.files._oedometer import read_oedometer
from geolib.ground._compression import LinearCompression, LogCompression
from geolib.ground._creep import IsotacheCreep
from geolib.ground._layer import Layer
from geolib.ground._profile import Profile
from geolib.ground._sounding import Sounding
from geolib.laboratory._compression_fit import fit_compression
from geolib.laboratory._preconsolidation import preconsolidation
from geolib.site._files import File, arguments, cited
from geolib.site._job import Job
from geolib.units import MPA

_SAND = 1e-4  # m/s
_WIDEST_GAP = 0.5  # m
_LOOSEST_SAND = 1.5 * MPA


def read_ground(job: Job) -> tuple[Profile, list[str]]:
    """The profile, and where each layer's law came from."""
    rows = job._listed_layers or read_layers(**arguments("layers", job.layers))  # type: ignore[arg-type]
    rows = [replace(row, name=row.name or f"Layer {n}") for n, row in enumerate(rows, 1)]
    names = [row.name for row in rows]
    for setting in ("oedometer_files", "cone_factors", "cv", "creep", "firm"):
        for name in getattr(job, setting):
            if name not in names:
                raise ValueError(f"{setting} has the name {name!r}, but the layers are {names}")
    file = job.sounding_file
    sounding = None if file is None else read_cpt(**arguments("sounding_file", file))
    layers, origins, top = [], [], 0.0
    for row in rows:
        layer, origin = _with_law(job, row, top, sounding)
        layers.append(_with_creep(job, _with_flow(job, layer)))
        origins.append(origin)
        top += row.thickness
    if not any(layer.compression for layer in layers):
        raise ValueError("every layer is firm, so none settles")
    site = Profile(layers, water_table=job.water_table, capillary_rise=job.capillary_rise)
    _doubt(site)
    return site, origins


def _with_law(job: Job, layer: Layer, top: float, sounding: Sounding | None) -> tuple[Layer, str]:
    name = layer.name
    named = sum(name in each for each in (job.oedometer_files, job.cone_factors, job.firm))
    if named > 1:
        raise ValueError(f"{name} must be in only one of oedometer_files, cone_factors, firm")
    if not (named or layer.compression):
        raise ValueError(
            f"{name} has no parameters. Give it a stiffness in the table of layers, or name it in "
            "oedometer_files, cone_factors or firm"
        )
    if named and layer.compression:
        warn(f"{name}: the settings overrule its stiffness in the table of layers")
    if name in job.firm:
        if name in job.cv:
            raise ValueError(f"{name} is firm, so it has no c_v. Give it a permeability")
        return replace(layer, compression=None, creep=None, cv=None, undrained_modulus=None), "firm"
    if name in job.oedometer_files:
        law = _from_oedometer(job.oedometer_files[name], job.construction)
        return replace(layer, compression=law), "oedometer"
    if sounding and name in job.cone_factors:
        factor = job.cone_factors[name]
        modulus = factor * _mean_cone(sounding, name, top, top + layer.thickness)
        sand = replace(layer, compression=LinearCompression(modulus=modulus), creep=None)
        if not (sand.cv or sand.permeability):
            sand = replace(sand, permeability=_SAND)
        return sand, f"{factor:g} × cone"
    return layer, "table"


def _from_oedometer(file: File, construction: str) -> LogCompression:
    test = read_oedometer(**arguments("oedometer_files", file))
    loads = np.unique(np.maximum.accumulate(test.stress))
    try:
        knee = preconsolidation(test, construction).stress
        fit = fit_compression(test, from_stress=min(knee, loads[-3]))
        return fit.law(preconsolidation_stress=knee)
    except ValueError as error:
        advice = "If this test will not serve, give the layer a stiffness in the table of layers"
        raise ValueError(f"{cited(file)}: {error}. {advice}") from None


def _mean_cone(sounding: Sounding, name: str, top: float, bottom: float) -> float:
    """The harmonic mean, since strains add up and go as 1/q_c."""
    z, cone = sounding.depth, sounding.cone_resistance
    inside = (cone > 0) & (z > top) & (z <= bottom)
    edges = np.array([top, *z[inside], bottom])
    at = np.diff(edges).argmax()
    if not inside.any() or edges[at + 1] - edges[at] > _WIDEST_GAP:
        raise ValueError(
            f"{name} lies from {top:g} to {bottom:g} m, but the sounding has no reading from "
            f"{edges[at]:g} to {edges[at + 1]:g} m. Split the layer, and give that part a modulus"
        )
    if (soft := np.mean(cone[inside] < _LOOSEST_SAND)) > 0.1:
        warn(f"{100 * soft:.0f} % of {name} has q_c below 1.5 MPa, and may be clay or peat")
    return float(1 / np.mean(1 / cone[inside]))


def _with_flow(job: Job, layer: Layer) -> Layer:
    if layer.name in job.cv:
        return replace(layer, cv=job.cv[layer.name], permeability=None, permeability_decay=0)
    declared = layer.drainage == "free" or (layer.drainage and not layer.compression)
    if not (layer.permeability or layer.cv or declared):
        raise ValueError(
            f"{layer.name} has no permeability. Give k or c_v in the table of layers, or c_v in "
            'cv. Even a firm layer needs k, or the drainage "free" or "sealed", since it may '
            "drain its neighbours or seal them"
        )
    return layer


def _with_creep(job: Job, layer: Layer) -> Layer:
    if layer.name not in job.creep:
        return layer
    if not isinstance(layer.compression, LogCompression):
        raise ValueError(f"{layer.name} is in creep, so it needs Q, C_c or an oedometer test")
    try:
        return replace(layer, creep=IsotacheCreep(ratio=job.creep[layer.name]))
    except ValueError as error:
        raise ValueError(f"creep[{layer.name!r}]: {error}") from None


def _doubt(site: Profile) -> None:
    for layer, top in zip(site.layers, site.boundaries, strict=False):
        knee = getattr(layer.compression, "preconsolidation_stress", None)
        if knee and knee < site.effective_stress(top + layer.thickness / 2):
            warn(f"{layer.name}: σ′_pc = {knee:.0f} kPa is below σ′₀. Is the sample disturbed?")
    if site.layers[-1].compression:
        warn(f"the last layer settles, but nothing below {site.depth:g} m is counted")
