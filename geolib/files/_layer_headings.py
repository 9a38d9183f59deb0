"""The headings and units of a table of layers."""

from __future__ import annotations

from collections.abc import Mapping

from geolib.files._quantities import (
    DEEPEST,
    DEPTH_UNITS,
    RATIO_UNITS,
    STRESS_UNITS,
    TIME_UNITS,
    Quantity,
)
from geolib.units import CM, DAY, MONTH, TONNE_FORCE, YEAR

_DEPTH = "(?:depth|dybde|djup|tiefe|layer|lag)(?: to| of| til)?"
_WEIGHT = (
    "unit weight|unit wt|weight density|density|rumvaegt|densitet|tunghet|wichte|dichte|"
    "gamma|γ|ρ|tyngdetetthet|volumegewicht"
)
_WEIGHT_UNITS = {
    "kn/m3": 1,
    "kg/m3": TONNE_FORCE / 1000,
    **dict.fromkeys(["t/m3", "mg/m3", "g/cm3"], TONNE_FORCE),
    **dict.fromkeys(["pcf", "lb/ft3"], STRESS_UNITS["psf"] / DEPTH_UNITS["ft"]),
}
_SPEED_UNITS = {
    **{"m/s": 1, "m/sec": 1, "cm/s": CM, "m/d": 1 / DAY, "m/day": 1 / DAY},
    **dict.fromkeys(["m/year", "m/yr", "m/ar"], 1 / YEAR),
}
LENGTHS = {
    "thickness": "(?:layer |lag )?(?:thickness|thk|tykkelse)|maegtighed|tjocklek|maktighet|"
    "(?:schicht )?dicke|machtigkeit|(?:laag )?dikte|h",
    "top": f"(?:{_DEPTH} )?(?:top|from|fra|overside|fran|von|oberkante)(?: depth| dybde)?",
    "bottom": f"(?:{_DEPTH} )?(?:bottom|base|to|bund|til|underside|till|bis|unterkante)"
    "(?: depth| dybde)?",
}
BASIC = (
    Quantity("unit_weight", f"(?:bulk )?(?:{_WEIGHT})", _WEIGHT_UNITS, "kN/m3", largest=100),
    Quantity(
        "saturated_unit_weight",
        f"(?:saturated|sat|(?:vand)?maettet) (?:{_WEIGHT})|(?:{_WEIGHT}) (?:saturated|sat|m)",
        _WEIGHT_UNITS,
        "kN/m3",
        largest=100,
    ),
    Quantity(
        "modulus",
        "(?:oedometer |constrained )?modulus|(?:konsoliderings |kompressions |steife )?modul|"
        "e oed|k|m",
        STRESS_UNITS,
        "kPa",
    ),
    Quantity("strain_index", "strain index|q|dekadehaeldning|tojningsindeks", RATIO_UNITS, "%", 1),
    Quantity("reloading_index", "reloading index|q r|genbelastningsindeks", RATIO_UNITS, "%", 1),
    Quantity(
        "ocr", "ocr|over consolidation ratio|for(?:belastnings|konsoliderings)grad", largest=999
    ),
    Quantity(
        "preconsolidation_stress",
        "pre consolidation(?: stress| pressure)?|(?:σ|sigma) (?:pc|p|c)|p c|"
        "for(?:belastnings|konsoliderings)(?:spaending|tryck)|vorbelastung",
        STRESS_UNITS,
        "kPa",
    ),
    Quantity(
        "permeability",
        "permeability|hydraulic conductivity|k(?: v| f)?|permeabilitet(?:skoefficient)?|"
        "hydraulisk ledningsevne|durchlassigkeit",
        _SPEED_UNITS,
        "m/s",
        largest=10,
    ),
)

_PURE = {"-": 1.0, "1": 1.0}
_PER_STRESS = {
    spelling: 1 / size
    for unit, size in STRESS_UNITS.items()
    for spelling in (
        ["/".join(reversed(unit.split("/")))]
        if "/" in unit
        else [f"1/{unit}", f"/{unit}", f"{unit}-1"]
    )
}
_PERIODS = (
    TIME_UNITS
    | dict.fromkeys(["dag", "tag"], DAY)
    | dict.fromkeys(["month", "mo"], MONTH)
    | dict.fromkeys(["year", "years", "yr", "y", "a", "ar", "aar", "jahr", "jaar"], YEAR)
)
_AREA_PER_TIME = {
    spelling: DEPTH_UNITS[length] ** 2 / seconds
    for length in ("m", "cm", "mm", "ft", "in")
    for period, seconds in _PERIODS.items()
    for spelling in (f"{length}2/{period}", f"{length}2{period}-1", f"{length}2per{period}")
}
BELOW_GROUND = dict.fromkeys(
    ["mbgl", "mbgs", "mut", "mu.t", "m-mv", "mu.gok", "mugok", "mumy", "mbelowground"], 1.0
)
_ALPHA = "c (?:α|alpha|alfa|a)"
_STRAIN = "(?:ε|eps|epsilon)"
_PER_VOLUME = "1 e[0o]?"  # What is left of /1+e₀ without its signs.
_AGAIN = "(?:unloading|reloading|unload(?:ing)? reload(?:ing)?|recompression|swelling|rebound)"
_JANBU = "janbu(?: s)?"


def _further(
    name: str, synonyms: str, units: Mapping[str, float], example: str, largest: float
) -> Quantity:
    # The usual qualifiers would let a_v pass for a, and the final void ratio for e₀.
    return Quantity(name, synonyms, units, example, largest, qualifiers="vertical|vert|in(?= |$)")


# These are read cell by cell, since a row that has no need of one can do without it.
FURTHER = (
    _further(
        "compression_index",
        "c c|compression index|kompress?(?:ion|jon)s (?:inde(?:ks|x)|beiwert)|"
        "(?:primaire )?samendrukkings index",
        _PURE, "-", 40,
    ),
    _further(
        "recompression_index",
        f"c (?:r|s|ur)|(?!reloading)(?:{_AGAIN}|swell) index|schwell (?:beiwert|index)|"
        "rekompress?(?:ion|jon)s (?:inde(?:ks|x)|beiwert)|(?:svallnings|zwel|herbelastings) index",
        _PURE, "-", 40,
    ),
    _further(
        "void_ratio",
        "(?:initial |in situ |natural )?voids? ratio|e(?: 0| o| init)?|(?:initial |in situ )?"
        "por(?:e )?tall?|(?:anfangs )?porenzahl|pori[eë]n getal",
        _PURE, "-", 40,
    ),
    _further(
        "compression_ratio",
        f"cr|compression ratio|modified compression index|c c (?:{_STRAIN}|{_PER_VOLUME})",
        RATIO_UNITS, "%", 1,
    ),
    _further(
        "recompression_ratio",
        f"rr|{_AGAIN} ratio|modified recompression index|c [rs] (?:{_STRAIN}|{_PER_VOLUME})",
        RATIO_UNITS, "%", 1,
    ),
    _further(
        "compressibility",
        "m v|(?:coeff?(?:icient)? (?:of )?)?volume (?:compressibility|change)(?: coefficient)?|"
        "volume samendrukkings co[eë]ffici[eë]nt",
        _PER_STRESS, "m2/MN", 0.1,
    ),
    _further(
        "modulus_number",
        f"(?:{_JANBU} )?(?:modulus (?:number|no|m)|m|modul (?:tall?|zahl))|{_JANBU}(?: number)?",
        _PURE, "-", 5000,
    ),
    _further(
        "stress_exponent",
        f"(?:{_JANBU} )?(?:(?:stress |spaendings |spannings |spennings |spannungs )?"
        "e(?:x|ks)ponent(?: β)?|a|j)",
        _PURE, "-", 1,
    ),
    _further(
        "reloading_number",
        f"(?:{_JANBU} )?(?:{_AGAIN} (?:modulus )?number|m (?:r|ur|oc))",
        _PURE, "-", 50_000,
    ),
    _further(
        "unloading_modulus",
        f"{_AGAIN} modulus|(?:m|k|e oed) (?:r|ur)|e ur|"
        "(?:aflastnings|genbelastnings|avlastnings|entlastungs|wiederbelastungs) modul|"
        "(?:ontlastings|herbelastings) modulus",
        STRESS_UNITS, "kPa", 1e7,
    ),
    _further(
        "pop",
        "pop|pre overburden(?: pressure| stress)?|(?:δ|delta) (?:σ|sigma) (?:pc|p|c)",
        STRESS_UNITS, "kPa", 1e4,
    ),
    _further(
        "secondary_index",
        f"{_ALPHA}(?: e)?|secondary compression(?: index| coefficient)?|creep index|"
        "coeff?(?:icient)? of secondary (?:compression|consolidation)|kriech beiwert",
        RATIO_UNITS, "-", 1,
    ),
    _further(
        "creep_index",
        f"{_ALPHA} (?:{_STRAIN}|{_PER_VOLUME})|q s|c sec|(?:α|alpha|alfa|{_STRAIN}) s|"
        "secondary compression ratio|modified secondary compression index|"
        "kryb(?:e|nings) (?:dekadehaeldning|indeks)",
        RATIO_UNITS, "%", 1,
    ),
    _further("creep_ratio", f"{_ALPHA}(?: e)? c c|q s q|creep ratio", RATIO_UNITS, "%", 1),
    _further(
        "cv",
        "c v|coeff?(?:icient)? (?:of )?(?:vertical )?consolidation|consolidation coefficient|"
        "konsolid(?:erings|ierungs|ations) (?:koeff?i[csz]ient|beiwert)|"
        "consolidatie co[eë]ffici[eë]nt",
        _AREA_PER_TIME, "m2/yr", 1,
    ),
    _further(
        "undrained_modulus",
        "e u|undrained (?:young s |elastic )?modulus|(?:udraenet|odranerad|udrenert|undranierter|"
        "ongedraineerde) (?:e |elasticitets |elastisitets )?modul(?:us)?",
        STRESS_UNITS, "kPa", 1e7,
    ),
    _further(
        "piezometric_depth",
        "(?:depth (?:to |of )?)?(?:piezo(?:metric|meter)?|standpipe) (?:depth|level|head|surface)"
        "(?: depth| below ground)?|(?:hydraulic |artesian )?head|"
        "(?:dybde til |djup till |dyb )?(?:trykniveau|tryckniva|trykkniva)|"
        "(?:tiefe )?druckspiegel|(?:diepte )?stijghoogte",
        DEPTH_UNITS | BELOW_GROUND, "m", DEEPEST,
    ),
    _further(
        "drainage",
        "drainage|drain|draining|draen(?:ing)?|dranering|drenering|dranage|entwasserung",
        {}, "", 1,
    ),
    _further(
        "natural_strain",
        "(?:natural|hencky|logarithmic) strain|naturlig (?:tojning|toyning)|naturliche dehnung|"
        "natuurlijke rek",
        {}, "", 1,
    ),
)  # fmt: skip
# For each answer, the words that give it, between bars.
WORDS: dict[str, dict[str | bool, str]] = {
    "drainage": {
        "free": "free|drain|drains|draining|free draining|open|fri|frit|draen|draenende|"
        "dranerande|drenerende|frei|offen|vrij|drainerend",
        "sealed": "sealed|closed|lukket|forseglet|stangd|geschlossen|gesloten",
    },
    "natural_strain": {
        True: "yes|y|true|1|x|ja|sand|sant|sann|wahr|waar",
        False: "no|n|false|0|nej|nei|nein|nee|falsk|falskt|usann|falsch|onwaar",
    },
}
QUANTITIES = (
    *(Quantity(name, words, DEPTH_UNITS, "m", DEEPEST) for name, words in LENGTHS.items()),
    *BASIC,
    *FURTHER,
    Quantity(
        "name",
        "(?:layer |soil )?(?:name|description)|layer|soil(?: type)?|stratum|material|lag|navn|"
        "jordart|beskrivelse|lager|namn|schicht|bodenart|laag|grondsoort",
    ),
    Quantity(
        "test",
        "(?:test|borehole|location|profile?|boring|borrhal|bohrung)(?: id| no| nr| name| number)?",
        label=True,
    ),
)
NEEDS = (["thickness", "bottom"], ["unit_weight"])
