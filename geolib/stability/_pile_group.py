"""Collapse and shakedown of a group of piles under a rigid cap."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, numbers
from geolib._table import Table, Tabular

_NOTHING = 1e-12  # a scaled load factor that is only round-off


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class PileGroup(Tabular):
    """What a pile group can carry. Forces are axial, in kN, and positive in compression.

    Attributes
    ----------
    load_factor : the largest multiple of the load that is carried; 0 if the piles cannot
        balance it at all.
    forces : in each pile at that multiple, with a row for each load case if several were given.
        Other forces may do as well in the piles that have not yielded.
    elastic_forces : the same under the load itself if no pile yields; None without `stiffness`.
    """

    load_factor: float
    forces: Array
    elastic_forces: Array | None

    def _table(self) -> Table:
        cases = np.atleast_2d(self.forces).round(6) + 0.0
        columns = {f"Force in case {index} (kN)": row for index, row in enumerate(cases, 1)}
        piles = range(1, cases.shape[1] + 1)
        return Table({"Pile": piles, **columns}, caption=f"Load factor {self.load_factor:.3g}")


def pile_group(
    heads: ArrayLike,
    rakes: ArrayLike,
    load: ArrayLike,
    *,
    compression_capacity: ArrayLike,
    tension_capacity: ArrayLike,
    stiffness: ArrayLike | None = None,
) -> PileGroup:
    """The plastic capacity of a plane or spatial pile group, or its shakedown limit.

    The cap is rigid and does not bear on the soil. Each pile carries axial force only, and keeps
    its capacity as it yields. The lower-bound theorem is then a linear programme, whose answer is
    exact. The model is that of Brinch Hansen and Hessner (1966), Examples 40 to 43.

    Parameters
    ----------
    heads : where the piles meet the level underside of the cap, m: an x for each pile of a plane
        group, or an (x, y) for each pile of a spatial one.
    rakes : how far each pile advances in x, or in (x, y), per metre of depth; 0 is vertical.
    load : at the origin, in kN and kNm: (V, H, M), or (V, H_x, H_y, M_x, M_y, T) in space. V acts
        downwards. A force V at (x, y) has M_x = V·x and M_y = V·y, and the twist T turns x towards
        y. Several rows are several load cases, which share one load factor.
    compression_capacity, tension_capacity : Q_c and Q_t, kN, for all piles or for each. Neither is
        negative, and `inf` is a pile that never yields.
    stiffness : axial, for all piles or for each; only the ratios matter. With it, the load cases
        alternate without end, and the factor is the largest at which yielding dies out (Melan's
        theorem). Add a row of zeros if the load is ever taken off altogether.

    Examples
    --------
    Three vertical piles, with the load half way between the second and the third:

    >>> piles = dict(heads=[-1, 0, 1], rakes=0, compression_capacity=600, tension_capacity=200)
    >>> group = pile_group(load=(1000, 0, 500), **piles)
    >>> round(group.load_factor, 3)
    1.2
    """
    from scipy import sparse
    from scipy.optimize import linprog

    statics = _statics(heads, rakes)
    components, count = statics.shape
    given = numbers("load", load)
    if given.ndim not in (1, 2) or given.shape[-1] != components:
        raise ValueError(f"load has shape {given.shape}, but a case must be {components} numbers")
    if not given.any():
        raise ValueError("load=0 must have a component that is not zero")
    upper = _for_each(
        "compression_capacity", compression_capacity, (count,), at_least=0, infinite=True
    )
    lower = -_for_each("tension_capacity", tension_capacity, (count,), at_least=0, infinite=True)

    # The solver's tolerances are absolute, so loads and capacities are scaled to about one.
    size = np.abs(given).max()
    cases = np.atleast_2d(given) / size
    limits = np.tile(np.column_stack([lower, upper]), (len(cases), 1))
    strength = np.abs(limits[np.isfinite(limits)]).max(initial=0) or 1.0

    # The unknowns are the forces of each case in turn, and last the load factor.
    equations = [[sparse.kron(sparse.identity(len(cases)), statics), -cases.reshape(-1, 1)]]
    elastic = None
    if stiffness is not None:
        root = np.sqrt(_for_each("stiffness", stiffness, (count,), above=0))
        elastic = root * np.linalg.lstsq(statics * root, cases.T, rcond=1e-10)[0].T
        if len(cases) > 1:  # after shakedown, the change from one case to the next is elastic
            change = sparse.kron(np.diff(np.eye(len(cases)), axis=0), sparse.identity(count))
            equations.append([change, -np.diff(elastic, axis=0).reshape(-1, 1)])
    matrix = sparse.bmat(equations)
    result = linprog(
        np.append(np.zeros(len(limits)), -1),
        A_eq=matrix,
        b_eq=np.zeros(matrix.shape[0]),
        bounds=np.vstack([limits / strength, (0, np.inf)]),
    )
    if result.status == 3:
        raise ValueError(
            "compression_capacity and tension_capacity must be finite in enough piles "
            "to allow collapse"
        )
    if not result.success:
        raise RuntimeError(f"the pile forces were not found: {result.message}")
    shape = (*given.shape[:-1], count)
    # With no load carried, the solver may still leave the piles pushing against each other.
    found = result.x if result.x[-1] > _NOTHING else np.zeros(result.x.size)
    return PileGroup(
        load_factor=float(found[-1] * strength / size),
        forces=strength * found[:-1].reshape(shape),
        elastic_forces=None if elastic is None else size * elastic.reshape(shape),
    )


def _statics(heads: ArrayLike, rakes: ArrayLike) -> Array:
    """A column for each pile: the load that a unit force in it balances."""
    at = numbers("heads", heads)
    if at.size == 0 or at.ndim == 0 or at.shape[1:] not in ((), (2,)):
        raise ValueError(f"heads has shape {at.shape}, but must be an x or an (x, y) for each pile")
    rake = _for_each("rakes", rakes, at.shape)
    if at.ndim == 1:
        return np.array([np.ones_like(at), rake, at]) / np.hypot(1, rake)
    (x, y), (along_x, along_y) = at.T, rake.T
    rows = np.array([np.ones_like(x), along_x, along_y, x, y, x * along_y - y * along_x])
    return rows / np.sqrt(1 + along_x**2 + along_y**2)


def _for_each(name: str, value: ArrayLike, shape: tuple[int, ...], **limits: Any) -> Array:
    array = numbers(name, value, **limits)
    if array.shape not in ((), shape):
        raise ValueError(f"{name} has shape {array.shape}, but must be one number or shape {shape}")
    return np.broadcast_to(array, shape)
