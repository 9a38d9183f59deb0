"""Grid lines for a footing of unit width, close together where the pore pressure is steep."""

from __future__ import annotations

import numpy as np

from geolib._checks import Array

EDGE = 0.5
_SMALLEST = 0.003  # element, as a share of the width or the thickness, whichever is less
_GROWTH = 0.4  # the logarithm of the ratio between neighbouring elements
_LARGEST = 0.12  # element, as a share of the thickness, or of the width under the footing
_REACH = 10  # beyond the edge, in widths or thicknesses, whichever is more


def grid_lines(thickness: float, drained_bottom: bool, fineness: float) -> tuple[Array, Array]:
    """The lines in x and in z. A `fineness` of 2 halves every element."""

    def graded(length: float, largest: float) -> Array:
        # An element at the distance d is about smallest + growth·d long, up to `largest`.
        smallest = _SMALLEST * min(1, thickness)
        bend = min(length, (largest - smallest) / _GROWTH)
        growing = np.log1p(_GROWTH * bend / smallest) / _GROWTH
        total = growing + (length - bend) / largest
        count = np.linspace(0, total, round(np.ceil(total) * fineness) + 1)
        lines = smallest / _GROWTH * np.expm1(_GROWTH * np.minimum(count, growing))
        lines += largest * np.maximum(count - growing, 0)
        return np.append(lines[:-1], length)

    reach = _REACH * max(1, thickness)
    x = np.concatenate([EDGE - graded(EDGE, _LARGEST)[:0:-1], EDGE + graded(reach, reach)])
    if not drained_bottom:
        return x, graded(thickness, _LARGEST * thickness)
    half = graded(thickness / 2, _LARGEST * thickness / 2)
    return x, np.concatenate([half, thickness - half[-2::-1]])
