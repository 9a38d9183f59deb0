"""From an oedometer test to its indices and moduli, and to a layer's compression law."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, instance, number, numbers, plain, warn
from geolib._table import Table, Tabular
from geolib._text import significant
from geolib.ground._compression import LogCompression
from geolib.laboratory._compression_loops import Chord, chords
from geolib.laboratory._oedometer import OedometerTest

# Q is doubtful when it is this many times the steepest slope that was measured.
_EXTRAPOLATED = 1.25


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class CompressionFit(Tabular):
    """The result of `fit_compression`. All strain is shortening over the initial height.

    Attributes
    ----------
    test : the test that was fitted.
    strain_index : Q in ε = ε₀ + Q log(1 + σ′/σ′_κ), the slope that the curve tends to. Reading it
        warns if it is far steeper than anything measured; `law` does not use it.
    reference_stress : σ′_κ, kPa.
    strain_offset : ε₀, which takes up the bedding of the sample.
    misfit : the root mean square distance in strain of the fitted points from the curve.
    steepest_index : the largest strain per decade of any step of the primary branch. Times
        1 + e₀, it is the compression index C_c as most laboratories read it.
    chords : every unloading and reloading in order, with its `kind`, `start` and `end` in kPa,
        `modulus` and `index`.
    reloading_index : Q_r, strain per decade between the ends of the first unloading, to which a
        closed loop returns. Times 1 + e₀ it is C_r. None if the test has no such branch.
    unloading_modulus, reloading_modulus : Δσ′/Δε in kPa over the first branch of that kind, or
        None. They hold only for that range of stress.
    """

    test: OedometerTest
    _index: float
    reference_stress: float
    strain_offset: float
    misfit: float
    steepest_index: float
    chords: tuple[Chord, ...]

    @property
    def strain_index(self) -> float:
        if self._index > _EXTRAPOLATED * self.steepest_index:
            warn(
                f"strain_index={significant(self._index)} is an extrapolation: no step up to "
                f"{self.test.stress.max():g} kPa is steeper than "
                f"{significant(self.steepest_index)} per decade"
            )
        return self._index

    @property
    def reloading_index(self) -> float | None:
        return self._first("unloading", "index")

    @property
    def unloading_modulus(self) -> float | None:
        return self._first("unloading", "modulus")

    @property
    def reloading_modulus(self) -> float | None:
        return self._first("reloading", "modulus")

    def strain(self, stress: ArrayLike) -> Values:
        """ε on the fitted primary branch, at an effective stress in kPa."""
        ratio = numbers("stress", stress, at_least=0, unit="kPa") / self.reference_stress
        return plain(self.strain_offset + self._index * np.log10(1 + ratio))

    def modulus(self, stress: ArrayLike) -> Values:
        """The tangent modulus of the fitted branch, K = ln 10 (σ′_κ + σ′)/Q, in kPa."""
        shifted = numbers("stress", stress, at_least=0, unit="kPa") + self.reference_stress
        return plain(np.log(10) * shifted / self._index)

    def law(
        self,
        *,
        preconsolidation_stress: float | None = None,
        reloading_index: float | None = None,
        initial_stress: float | None = None,
    ) -> LogCompression:
        """Two straight lines against log σ′, for `Layer(compression=...)`.

        The steep one is fitted to the primary branch from σ′_pc upwards, or to its last two
        points. It is a measured slope, and so usually less than the asymptote's `strain_index`.

        Parameters
        ----------
        preconsolidation_stress : σ′_pc in kPa; by default that of `preconsolidation(test)`.
        reloading_index : Q_r; by default the test's. If the test has none, the slope of first
            loading below σ′_pc stands in, with a warning, since sampling makes it too steep.
        initial_stress : by default the sample's initial height stands for the layer's thickness,
            since a good sample keeps its void ratio (Jacobsen 1993, section 5.3). For one that
            did not, give σ′₀ in kPa: strain then counts on its height at that stress.
        """
        stress, strain = _primary_points(self.test)
        if preconsolidation_stress is None:
            # Imported here because Jacobsen's method for σ′_pc uses this module's fit.
            from geolib.laboratory._preconsolidation import preconsolidation

            preconsolidation_stress = preconsolidation(self.test).stress
        knee = number("preconsolidation_stress", preconsolidation_stress, above=0, unit="kPa")
        beyond = int((stress >= knee).sum())
        if beyond < 2:
            warn(
                f"the test has fewer than two loads beyond the preconsolidation stress of "
                f"{knee:.3g} kPa, so the strain index of its last step may be too small"
            )
        last = slice(-max(beyond, 2), None)
        steep = float(np.polyfit(np.log10(stress[last]), strain[last], 1)[0])

        height = 1.0
        if initial_stress is not None:
            number("initial_stress", initial_stress, at_least=stress[0], at_most=stress[-1])
            height -= float(np.interp(np.log(initial_stress), np.log(stress), strain))
        if reloading_index is None:
            flat = self.reloading_index or _slope_below(knee, stress, strain)
            if flat > steep:
                raise ValueError(
                    f"the test's reloading index {flat:.3g} is above its strain index {steep:.3g} "
                    f"beyond {knee:.3g} kPa; check the test, or give reloading_index"
                )
            reloading_index = flat / height
        return LogCompression(
            strain_index=steep / height,
            reloading_index=reloading_index,
            preconsolidation_stress=knee,
        )

    def _first(self, kind: str, quantity: str) -> float | None:
        values = (getattr(chord, quantity) for chord in self.chords if chord.kind == kind)
        return next((value for value in values if value is not None), None)

    def _table(self) -> Table:
        rows: list[tuple[str, float | str]] = [
            ("Strain index Q, of the asymptote", self.strain_index),
            ("Reference stress (kPa)", self.reference_stress),
            ("Strain offset ε₀ (%)", f"{round(100 * self.strain_offset, 2) + 0:.2f}"),
            ("Misfit in strain (%)", f"{100 * self.misfit:.2f}"),
            ("Strain per decade, steepest step", self.steepest_index),
        ]
        for chord in self.chords:
            span = f"{chord.kind} from {chord.start:.5g} to {chord.end:.5g} kPa"
            rows.append((f"Strain per decade, {span}", chord.index or "not measurable"))
            rows.append((f"Modulus (kPa), {span}", chord.modulus or "not measurable"))
        for kind in "unloading", "reloading":
            if all(chord.kind != kind for chord in self.chords):
                rows.append((kind.capitalize(), "not in the test"))
        names, values = zip(*rows, strict=True)
        caption = "Compression curve" + f": {self.test.name}" * bool(self.test.name)
        return Table({"Quantity": names, "Value": values}, caption=caption)


def fit_compression(test: OedometerTest, *, from_stress: float = 0) -> CompressionFit:
    """Fit ε = ε₀ + Q log(1 + σ′/σ′_κ) to the primary branch (Jacobsen 1993, 5.8 and 5.18).

    The fit is by least squares in strain, to the rows at which the stress is higher than ever
    before. A row at zero stress is left out, since the sample is not yet bedded there. The curve
    steepens all the way, so it overstates Q for a clay with a sharp knee: compare `strain_index`
    with `steepest_index`. Each unloading and reloading is measured by its chord.

    Parameters
    ----------
    test : with at least three loads on its primary branch.
    from_stress : leave loads below this out of the fitted curve, kPa.

    Examples
    --------
    >>> test = OedometerTest(
    ...     stress=[50, 150, 350, 750, 75], strain=[0.0602, 0.1204, 0.1806, 0.2408, 0.2108]
    ... )
    >>> fit = fit_compression(test)
    >>> round(fit.strain_index, 3), round(fit.reference_stress), round(fit.reloading_index, 3)
    (0.2, 50, 0.03)
    >>> fit.reloading_modulus is None
    True
    >>> round(fit.law(preconsolidation_stress=300).strain_index, 3)
    0.182
    """
    instance("test", test, OedometerTest, "an OedometerTest")
    stress, strain = _primary_points(test)
    used = stress >= number("from_stress", from_stress, at_least=0, unit="kPa")
    if used.sum() < 3:
        raise ValueError(
            f"test has {used.sum()} loads on its primary branch with from_stress={from_stress:g} "
            "kPa; the curve needs at least 3"
        )
    reference, index, offset, misfit = _least_squares(stress[used], strain[used])
    if index <= 0 or np.ptp(strain[used]) == 0:
        raise ValueError("test must shorten as the stress rises; compression is positive strain")
    steepest = float((np.diff(strain) / np.diff(np.log10(stress))).max())
    return CompressionFit(
        test=test,
        _index=index,
        reference_stress=reference,
        strain_offset=offset,
        misfit=misfit,
        steepest_index=steepest,
        chords=chords(test),
    )


def _primary_points(test: OedometerTest) -> tuple[Array, Array]:
    rows = test._primary[test.stress[test._primary] > 0]
    return test.stress[rows], test.strain[rows]


def _least_squares(stress: Array, strain: Array) -> tuple[float, float, float, float]:
    """σ′_κ, Q, ε₀ and the misfit. For a given σ′_κ the rest is a straight-line fit."""
    low, high = stress[0] / 1000, stress[-1] * 100
    for _ in range(6):  # each pass narrows the range of σ′_κ twentyfold
        trials = np.geomspace(low, high, 41)
        decades = np.log10(1 + stress / trials[:, None])
        centred = decades - decades.mean(axis=1, keepdims=True)
        slopes = centred @ strain / (centred**2).sum(axis=1)
        misfits = (strain - slopes[:, None] * decades).std(axis=1)
        best = int(misfits.argmin())
        low, high = trials[max(best - 1, 0)], trials[min(best + 1, trials.size - 1)]
    offset = strain.mean() - slopes[best] * decades[best].mean()
    return float(trials[best]), float(slopes[best]), float(offset), float(misfits[best])


def _slope_below(knee: float, stress: Array, strain: Array) -> float:
    below = np.flatnonzero(stress <= knee)
    if below.size < 2 or strain[below[-1]] <= strain[0]:
        raise ValueError(
            f"the test measures no unloading and no compression below {knee:.3g} kPa, so give "
            "reloading_index; a tenth of strain_index is typical"
        )
    slope = float((strain[below[-1]] - strain[0]) / np.log10(stress[below[-1]] / stress[0]))
    warn(
        f"the test measures no unloading, so reloading_index={slope:.3g} is from first loading "
        f"below {knee:.3g} kPa, which sampling usually makes too soft"
    )
    return slope
