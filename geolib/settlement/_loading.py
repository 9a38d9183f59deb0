"""All that acts on a site, as a sum of terms: each a field of stress times a history."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, instance, one_of, warn, within_limit
from geolib.ground._aquifers import SILT, Aquifers, changed_heads
from geolib.ground._profile import SAME_DEPTH, Profile
from geolib.settlement._groundwater import GroundwaterChange, HeadChange
from geolib.settlement._history import History, Timetable, history_points
from geolib.settlement._staged import Existing, Staged
from geolib.stress._loads import Fill, Load, Loads, listed
from geolib.stress._spreads import Spread
from geolib.stress._vertical import check_spread, summed_stress

DRAINAGE = ("both", "top", "bottom")
_WATER_LEVELS = 9


@dataclass(frozen=True)
class Term:
    """The effective stress that is added in the end, for a `history` of 1.

    It comes from `loads`, or else from the groundwater. `seepage` is the change of pore pressure
    that goes with it, beyond that of the water table.
    """

    history: History
    stress: Callable[[Array, Array, Array], Array]
    loads: tuple[Load, ...] = ()
    seepage: Callable[[Array], Values] = np.zeros_like


class Loading:
    """The loads of a call, sorted out. Those without a history of their own follow `history`."""

    def __init__(
        self,
        site: Profile,
        load: Loads,
        spread: Spread,
        *,
        history: ArrayLike | None = None,
        drainage: str = "both",
    ) -> None:
        instance("site", site, Profile, "a Profile([Layer(...), ...])")
        check_spread(spread)
        one_of("drainage", drainage, DRAINAGE)
        within_limit("the number of layers", len(site.layers), 20_000, "join rows of one soil")
        self.site, self.spread, self.drainage = site, spread, drainage
        shared = History() if history is None else History(history_points("history", history))
        self.existing: list[Load] = []
        self.pumping: list[HeadChange] = []
        given: list[tuple[Load, History]] = []
        for each in listed(load):
            if isinstance(each, Existing):
                self.existing += listed(each.load)
            elif isinstance(each, HeadChange):
                self.pumping.append(each)
            elif isinstance(each, Staged):
                own = History(each.history)  # type: ignore[arg-type]
                given += [(inner, own) for inner in listed(each.load)]
            else:
                given.append((each, shared))
        if history is not None and not any(each is shared for _, each in given):
            warn("history= is not used, since every load has a time of its own")
        self.fractions = {each for _, each in given}
        self.timed = [pair for pair in given if not isinstance(pair[0], GroundwaterChange)]
        self.loads = [each for each, _ in self.timed]
        self._check_loads()

        self.wetted_sites: list[Profile] = []  # at each level that the water table passes
        self.first_water_table, self.water_rise = site.water_table, History(((0.0, 0.0),))
        self.terms = [*self._water_terms(given), *map(self._head_term, self.pumping)]
        by_history: dict[History, list[Load]] = {}
        for each, own in self.timed:
            by_history.setdefault(own, []).append(each)
        self.terms += [self._load_term(loads, own) for own, loads in by_history.items()]
        for level in sorted({each.depth for each in self.loads if isinstance(each, Fill)}):
            self.terms += self._emptied_pit(level)
        self.terms = self.terms or [self._load_term([Fill(pressure=0)], shared)]

    def _check_loads(self) -> None:
        loads = [*self.loads, *self.existing]
        within_limit("the number of loads", len(loads), 20_000, "join distant ones")
        if (
            deepest := max((each.depth for each in loads), default=0)
        ) >= self.site.depth - SAME_DEPTH:
            raise ValueError(
                f"depth={deepest:g} must be less than {self.site.depth:g} m: the founding level "
                "lies at or below the bottom of the profile"
            )

    @property
    def histories(self) -> list[History]:
        return [term.history for term in self.terms]

    @cached_property
    def timetable(self) -> Timetable:
        return Timetable.of(self.histories)

    def fields(self, x: Array, y: Array, z: Array) -> Array:
        """The stress of each term, along a new first axis."""
        fields = np.empty((len(self.terms), *np.broadcast(x, y, z).shape))
        for row, term in enumerate(self.terms):
            fields[row] = term.stress(x, y, z)
        return fields

    def final_stress(self, x: Array, y: Array, z: Array) -> Array:
        total = np.zeros(np.broadcast(x, y, z).shape)
        for term in self.terms:
            if term.history.final:
                total += term.history.final * term.stress(x, y, z)
        return total

    def greatest_stress(self, x: Array, y: Array, z: Array) -> Array:
        return self.timetable.extremes(self.fields(x, y, z))[1]

    def existing_stress(self, x: Array, y: Array, z: Array) -> Values:
        return summed_stress(self.existing, self.spread, x, y, z) if self.existing else 0.0

    def _load_term(self, loads: list[Load], history: History) -> Term:
        return Term(history, partial(summed_stress, loads, self.spread), tuple(loads))

    def _water_terms(self, given: list[tuple[Load, History]]) -> list[Term]:
        """The stress is not in proportion to the water's level, so each of several gets a term."""
        changes = [(each, own) for each, own in given if isinstance(each, GroundwaterChange)]
        if len(changes) > 1:
            raise ValueError(
                f"load holds {len(changes)} of GroundwaterChange; give the last only, and use "
                "Staged for the way there"
            )
        if not changes:
            return []
        ((change, history),) = changes
        site = self.site
        old = max(site.depth + site.capillary_rise, change.water_table)
        old = old if site.water_table is None else site.water_table
        knots = np.unique(history.values)
        if knots.size > _WATER_LEVELS or np.any(np.diff(history.times) * np.diff(history.values)):
            knots = np.union1d(np.linspace(knots[0], knots[-1], _WATER_LEVELS), [0, history.final])
        fall = change.water_table - old
        self.first_water_table = old
        self.water_rise = History.through(history.times, -fall * history.values)
        terms = []
        for knot in knots[knots != 0]:
            level = change.water_table if knot == 1 else old + knot * fall
            self.wetted_sites.append(replace(site, water_table=level))
            terms.append(
                _difference(site, self.wetted_sites[-1], history.mapped(knots, knots == knot))
            )
        return terms

    def rows_named(self, name: str) -> list[int]:
        if rows := [index for index, each in enumerate(self.site._names) if each == name]:
            return rows
        known = ", ".join(map(repr, list(dict.fromkeys(self.site._names))[:20]))
        raise ValueError(f"HeadChange has layer={name!r}, but the layers are {known}")

    @cached_property
    def pumped_rows(self) -> list[int]:
        return [row for each in self.pumping for row in self.rows_named(each.layer)]

    @cached_property
    def aquifers(self) -> Aquifers:
        return Aquifers.of(self.site.layers, self.pumped_rows)

    def _head_term(self, change: HeadChange) -> Term:
        site, rows = self.site, self.rows_named(change.layer)
        history = History(change.history)  # type: ignore[arg-type]
        if site.water_table is None:
            raise ValueError("a HeadChange needs groundwater, but the site has water_table=None")
        for row in rows:
            layer = site.layers[row]
            if layer.drainage != "free" and self.aquifers.permeability[row] < SILT:
                raise ValueError(
                    f"{change.layer} is too tight to pump; name the sand beside it, or give it "
                    'drainage="free" if its head is known throughout'
                )
        top = site._boundaries[rows[0]]
        room = site.pore_pressure(top + SAME_DEPTH) / site.water_unit_weight
        if -history.values.min() > room + 1e-6:
            warn(
                f"the head in {change.layer} falls below the top of that layer, {room:.3g} m down. "
                "Air then gets in, so this overstates the settlement; an open aquifer takes a "
                "GroundwaterChange"
            )
        rises = dict.fromkeys(self.pumped_rows, 0.0) | dict.fromkeys(rows, 1.0)
        ends = self.drainage != "bottom", self.drainage != "top"
        heads = changed_heads(
            site.layers, self.aquifers, site._boundaries, site.water_table, rises, ends
        )
        return _seeping(history, partial(_scaled, site.water_unit_weight, heads.at))

    def _emptied_pit(self, level: float) -> list[Term]:
        """Of the weight dug from a wide pit, what exceeds the effective stress was water.

        The pit floods, so that part does not unload the soil.
        """
        site, z = self.site, np.array(level)
        if level == 0 or (water := site.pore_pressure(level)) <= 0:
            return []

        def wide(loads: list[Load] | tuple[Load, ...]) -> float:
            return sum(e.pressure for e in loads if isinstance(e, Fill) and e.depth <= level)

        weights = [wide(term.loads) if term.loads else term.stress(z, z, z) for term in self.terms]
        total = Timetable.of(self.histories).summed(np.array(weights, dtype=float))
        stress = site.effective_stress(level) + wide(self.existing)
        if total.values.min() >= -stress:
            return []
        if any(not isinstance(each, Fill) and each.depth >= level for each in self.loads):
            warn(
                f"the pit at {level:g} m is taken as flooded, and what is built in it gets no "
                f"uplift from that water's {water:.3g} kPa; give a watertight raft's pressure less "
                "that uplift"
            )
        unit = Fill(pressure=1, depth=level)
        artesian = max(float(site._seepage_pressure(z)), 0)
        flooding = total.mapped([-stress - water, -stress - artesian], [water - artesian, 0])
        terms = [self._load_term([unit], flooding)] * (water > artesian)
        if artesian:
            relief = total.mapped([-stress - artesian, -stress], [1, 0])
            seepage = partial(_relieved, site, _below(site, level), level)
            terms.append(replace(_seeping(relief, seepage), loads=(unit,)))
            warn(
                f"the pit at {level:g} m lies over artesian water, and is taken as flooded; "
                "check that its floor does not lift if it is pumped dry"
            )
        return terms


def _below(site: Profile, level: float) -> Profile:
    """The ground under the floor of a flooded pit, with depths from that floor."""

    def raised(depth: float | None) -> float | None:
        return None if depth is None else depth - level

    layers = [
        replace(layer, thickness=left, piezometric_depth=raised(layer.piezometric_depth))
        for layer, bottom in zip(site.layers, site._boundaries[1:], strict=True)
        if (left := min(layer.thickness, bottom - level)) > SAME_DEPTH
    ]
    # The weight keeps this profile possible; only its seepage is used.
    return replace(site, layers=layers, water_table=raised(site.water_table), surcharge=1e5)


# Terms are built from named functions, so that a result can be pickled.
def _relieved(site: Profile, below: Profile, level: float, z: Array) -> Values:
    return (below._seepage_pressure(z - level) - site._seepage_pressure(z)) * (z >= level)


def _scaled(factor: float, field: Callable[[Array], Values], *place: Array) -> Array:
    return factor * field(place[-1])


def _change(old: Callable[[Array], Values], new: Callable[[Array], Values], *place: Array) -> Array:
    return new(place[-1]) - old(place[-1])


def _seeping(history: History, pressure: Callable[[Array], Values]) -> Term:
    return Term(history, partial(_scaled, -1, pressure), seepage=pressure)


def _difference(old: Profile, new: Profile, history: History) -> Term:
    return Term(
        history,
        partial(_change, old._effective_stress, new._effective_stress),
        seepage=partial(_change, old._seepage_pressure, new._seepage_pressure),
    )
