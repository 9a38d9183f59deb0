"""Pressure, stress and strain against depth, as a caller gets them."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from geolib._checks import Array
from geolib.consolidation._conduction import Conduction
from geolib.consolidation._flow import PRESSURE, STRAIN, STRESS
from geolib.consolidation._mesh import Mesh
from geolib.consolidation._problem import Batch


def shown_depths(mesh: Mesh) -> Array:
    """The middles of the cells, with the faces of the layers put between them."""
    return np.insert((mesh.edges[:-1] + mesh.edges[1:]) / 2, mesh.breaks, mesh.edges[mesh.breaks])


def shown_fields(batch: Batch, times: Array, states: Array, depths: Array) -> Array:
    """Excess pressure, effective stress and strain, as (3, times, depths, points)."""
    parts, done = [], 0
    for _, group in groupby(list(batch.course.reached_at(times)), key=id):
        same = list(group)
        conduction = batch.columns.conduction(same[0])
        parts.append(_fields(batch, conduction, states[done : done + len(same)], depths))
        done += len(same)
    return np.concatenate(parts, axis=1)


def _fields(batch: Batch, conduction: Conduction, states: Array, depths: Array) -> Array:
    cells = batch.cells
    mesh, shape = cells.mesh, (len(states), *cells.shape)
    flat_strain = np.minimum(states[:, STRAIN], batch.columns.greatest_strain)
    strain, stress = flat_strain.reshape(shape), states[:, STRESS].reshape(shape)
    pressure = states[:, PRESSURE].reshape(shape) * ~cells.outlets.free
    breaks, faces = mesh.breaks, mesh.edges[mesh.breaks]
    above, below = np.maximum(breaks - 1, 0), np.minimum(breaks, cells.depths.size - 1)
    resistance = np.broadcast_to(conduction.resistance(flat_strain)[0], flat_strain.shape)
    upper, lower = (resistance.reshape(shape)[..., side] for side in (above, below))
    at_faces = (lower * pressure[..., above] + upper * pressure[..., below]) / (upper + lower)
    at_faces *= 1 - conduction.opened[:, breaks]
    natural = cells.natural[: cells.shape[1]]
    carried = stress[..., below] + pressure[..., below] - natural[below]
    on_faces = [
        at_faces,
        cells.site._effective_stress(faces) + carried - at_faces,
        strain[..., below],
    ]
    fields = np.insert(np.array([pressure, stress, strain]), breaks, np.array(on_faces), axis=-1)
    if not np.array_equal(own := shown_depths(mesh), depths):
        fields = _moved(fields, own, depths, faces)
    return np.moveaxis(fields, 2, 3)


def _moved(fields: Array, own: Array, depths: Array, faces: Array) -> Array:
    """Interpolated to other depths. A strain is not blended across a face, where it may jump."""
    late = np.clip(np.searchsorted(own, depths, side="right"), 1, own.size - 1)
    along = np.ones((3, 1, 1, 1)) * (depths - own[late - 1]) / (own[late] - own[late - 1])
    along[2] *= ~np.isin(own[late], faces)
    return fields[..., late - 1] + along * (fields[..., late] - fields[..., late - 1])
