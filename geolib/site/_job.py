"""All the settings of a job, checked against each other before any file is read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from geolib._checks import instance, number, numbers, one_of, warn
from geolib.consolidation._doubts import looks_like_days
from geolib.consolidation._drains import Drains
from geolib.ground._layer import Layer
from geolib.settlement._loading import DRAINAGE
from geolib.settlement._staged import Existing
from geolib.site._files import File, arguments
from geolib.site._filling import Filling
from geolib.site._inputs import FACTORS
from geolib.stress._loads import Load
from geolib.units import DAY, YEAR

_FASTEST_CLAY = 1e-3  # m²/s
_LONGEST_LIFE = 1000 * YEAR


@dataclass(frozen=True, kw_only=True)
class Job:
    """A site, what is to be built on it, and how much that may settle. `Study` works it out.

    A file is given by its path, or as its reader's arguments: dict(path="lab.xlsx", test=2).
    Layers are named as in their table. All times are in seconds from the start of the work.

    Parameters
    ----------
    title : for the sheet.
    layers : the file for `read_layers`, or a list of `Layer`s.
    water_table, capillary_rise : as for `Profile`.
    loads : a list of `Filling`s and of any loads that `consolidate` takes.
    limit : the settlement in m that the first point may have from `handover` to `design_life`.
    handover : the time from which settlement counts against the limit; 0 counts it all.
    design_life : the time at which the forecast ends.
    points : by name, (x, y) or (x, y, depth) in m. The depth is the level whose settlement is
        wanted, and may be left out if all new loads have one founding level. The first point is
        that of the limit and of the plate.
    structures : by name, the points that belong together, for differential settlement and tilt.
        By default all do.
    oedometer_files : by layer, the file of a test that gives its Q, Q_r and σ′_pc.
    construction : the method of `preconsolidation` for those tests.
    sounding_file : for `read_cpt`.
    cone_factors : by layer, K/q_c for a sand that gets its modulus from the sounding.
    cv : by layer, c_v in m²/s, in place of the table's permeability.
    creep : by layer, the ratio C_α/C_c of `IsotacheCreep`, in place of the table's creep.
    firm : the layers that do not settle.
    drainage, drains, buoyancy, fill_wetting, large_strain : as for `consolidate`. Here the
        submergence of what sinks, and large strain, are on unless you turn them off.
    plate_file : for `read_settlement_plate`.
    start : the date of time zero, as "2024-03-31".
    doubt : factors that replace the usual ones; 1 is no doubt. Four times out of five, the truth
        lies between value/factor and value·factor. The keys are "compression" (1.2, on Q and
        Janbu's m), "reloading" (1.5), "preconsolidation" (1.15, on σ′_pc or OCR), "pop" (1.5),
        "modulus" (1.5), "undrained_modulus" (1.5), "creep" (1.3), "permeability" (2, on k or
        c_v), "thickness" (1.1), "drains" (1.5, on k_h/k_v), "load" (1.05) and "pumping" (1.2, on
        suction and on changes of the groundwater).
    water_doubt : the same for the water table and for each layer's own head, in m up or down.

    Examples
    --------
    >>> import geolib as gl
    >>> pad = gl.Rectangle(width=2, length=2, pressure=150, depth=1)
    >>> Job(title="Pad A", layers="site.csv", water_table=1, loads=[pad], limit=0.025).points
    {'Centre': (0, 0)}
    """

    title: str
    layers: File | Sequence[Layer]
    water_table: float | None
    loads: Sequence[Load | Filling]
    limit: float
    handover: float = 0.0
    design_life: float = 50 * YEAR
    points: Mapping[str, Sequence[float]] = field(default_factory=lambda: {"Centre": (0, 0)})
    structures: Mapping[str, Sequence[str]] = field(default_factory=dict)
    oedometer_files: Mapping[str, File] = field(default_factory=dict)
    construction: str = "casagrande"
    sounding_file: File | None = None
    cone_factors: Mapping[str, float] = field(default_factory=dict)
    cv: Mapping[str, float] = field(default_factory=dict)
    creep: Mapping[str, float] = field(default_factory=dict)
    firm: Sequence[str] = ()
    capillary_rise: float = 0.0
    drainage: str = "both"
    drains: Drains | None = None
    buoyancy: bool = True
    fill_wetting: float = 0.0
    large_strain: bool = True
    plate_file: File | None = None
    start: str | None = None
    doubt: Mapping[str, float] = field(default_factory=dict)
    water_doubt: float = 0.5

    def __post_init__(self) -> None:
        instance("title", self.title, str, "text")
        for name in ("points", "structures", "oedometer_files", "cone_factors", "cv", "creep"):
            instance(name, getattr(self, name), Mapping, 'given by name, as in {"name": …}')
        instance("firm", self.firm, list | tuple, f"a list, such as [{self.firm!r}]")
        if self.water_table is not None:
            number("water_table", self.water_table, unit="m")
        one_of("drainage", self.drainage, DRAINAGE)
        instance("drains", self.drains, Drains | None, "Drains(...) or None")
        for name, file in self._files:
            arguments(name, file)
        self._check_loads()
        self._check_times()
        self._check_points()
        self._check_soils()
        self._check_doubt()

    @property
    def _files(self) -> list[tuple[str, File]]:
        """Those in use, each with the name of its setting."""
        files: list[tuple[str, Any]] = [] if self._listed_layers else [("layers", self.layers)]
        files += [(f"oedometer_files[{name!r}]", f) for name, f in self.oedometer_files.items()]
        optional = ("sounding_file", self.sounding_file), ("plate_file", self.plate_file)
        return files + [(name, file) for name, file in optional if file is not None]

    @property
    def _listed_layers(self) -> list[Layer]:
        given = self.layers if isinstance(self.layers, list | tuple) else []
        layers = [each for each in given if isinstance(each, Layer)]
        return layers if len(layers) == len(given) else []

    @property
    def _fillings(self) -> list[Filling]:
        return [each for each in self.loads if isinstance(each, Filling)]

    @property
    def _filled(self) -> float:
        """The time at which the earthworks end."""
        return max((float(each._thickness.times[-1]) for each in self._fillings), default=0)

    @property
    def _structures(self) -> Mapping[str, Sequence[str]]:
        everything = {"All points": list(self.points)} if len(self.points) > 1 else {}
        return self.structures or everything

    def _check_loads(self) -> None:
        instance("loads", self.loads, list | tuple, "a list: put it between [ and ]")
        for each in self.loads:
            instance("a load", each, Load | Filling, "Filling(...) or a load such as Circle(...)")
        if all(isinstance(each, Existing) for each in self.loads):
            raise ValueError("loads must hold at least one load that is new")

    def _check_times(self) -> None:
        hint = "it is in seconds; write 50 * YEAR for 50 years"
        life = number("design_life", self.design_life, at_least=DAY, hint=hint)
        number("design_life", life, at_most=_LONGEST_LIFE, unit="s", hint="that is 1000 years")
        hint = "it must come before the end of design_life"
        handover = number("handover", self.handover, at_least=0, below=life, unit="s", hint=hint)
        if looks_like_days(handover):
            raise ValueError(f"handover is in seconds; for days, write {handover:g} * DAY")
        if 0 < handover < self._filled:
            raise ValueError(
                f"handover is on day {handover / DAY:g}, and must not be before day "
                f"{self._filled / DAY:g}, when the filling ends"
            )
        number("limit", self.limit, above=0, unit="m")

    def _check_points(self) -> None:
        if not self.points:
            raise ValueError('points must hold at least one point, such as {"Centre": (0, 0)}')
        for name, place in self.points.items():
            instance("the name of a point", name, str, "text")
            if numbers(f"the point {name!r}", place).shape not in ((2,), (3,)):
                raise ValueError(f"the point {name!r} must be (x, y) or (x, y, depth), not {place}")
        for name, members in self.structures.items():
            instance("the name of a structure", name, str, "text")
            instance(f"structures[{name!r}]", members, list | tuple, "a list of names of points")
            for member in members:
                one_of(f"a point of {name!r}", member, self.points)
            if len(set(members)) < 2:
                raise ValueError(f"the structure {name!r} needs two points or more")

    def _check_soils(self) -> None:
        for name, factor in self.cone_factors.items():
            number(f"cone_factors[{name!r}]", factor, above=0)
            if self.sounding_file is None:
                raise ValueError(f"{name} is in cone_factors, but sounding_file is None")
        for name, cv in self.cv.items():
            hint = f"for m²/year, write {cv} / YEAR"
            number(f"cv[{name!r}]", cv, above=0, below=_FASTEST_CLAY, unit="m²/s", hint=hint)

    def _check_doubt(self) -> None:
        instance("doubt", self.doubt, Mapping, 'given by name, as in {"permeability": 3}')
        for key, factor in self.doubt.items():
            one_of("a key of doubt", key, FACTORS)
            hint = "it is a factor, and ±20 % is about 1.2"
            number(f"doubt[{key!r}]", factor, at_least=1, at_most=100, hint=hint)
        number("water_doubt", self.water_doubt, at_least=0, unit="m")

    def _doubt(self) -> None:
        """Settings that are possible, but more likely slips."""
        for filling in self._fillings:
            filling._doubt()
        if self.water_table is not None and self.water_table < 0:
            warn(
                f"water_table is a depth, so {-self.water_table:g} m of water stands on the ground"
            )
        if self.limit >= 1:
            warn(f"the limit is {self.limit:g} m; for centimetres, write {self.limit:g} * CM")
