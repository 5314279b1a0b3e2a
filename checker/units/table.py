"""The closed table of units. A name that is not here is refused, never guessed."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.language import say
from checker.units.dimensions import DIMENSIONLESS, Dimension


class Unit(NamedTuple):
    factor: float
    dimension: Dimension
    offset: float = 0.0

    def to_si(self, magnitude: float) -> float:
        return magnitude * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


_INCH = 0.0254
_POUND = 0.45359237
_KGF = 9.80665  # part of the unit's definition; the rules use g = 9.81 m/s2
_LBF = _POUND * _KGF
_PSI = _LBF / _INCH**2

# Each entry gives the spellings of one unit and its size in SI.
_FACTORS: dict[Dimension, dict[str, float]] = {
    DIMENSIONLESS: {"%": 0.01},
    Dimension(m=1): {"m": 1, "cm": 0.01, "mm": 1e-3, "um µm": 1e-6, 'in plg "': _INCH, "ft": 12 * _INCH},
    Dimension(kg=1): {"kg Kg KG": 1, "t": 1e3, "lb": _POUND},
    Dimension(s=1): {"s": 1, "ms": 1e-3, "min": 60, "h": 3600},
    Dimension(rad=1): {"rad": 1, "deg ° º": math.pi / 180, "rev": 2 * math.pi},
    Dimension(s=-1): {"Hz": 1},
    Dimension(s=-1, rad=1): {"rpm RPM": math.pi / 30},
    Dimension(kg=1, m=1, s=-2): {"N": 1, "daN": 10, "kN KN": 1e3, "MN": 1e6, "kgf kp": _KGF, "lbf": _LBF}
    | {"kip": 1e3 * _LBF},
    Dimension(kg=1, m=-1, s=-2): {"Pa": 1, "kPa": 1e3, "bar": 1e5, "MPa Mpa": 1e6, "GPa Gpa": 1e9}
    | {"psi": _PSI, "ksi": 1e3 * _PSI},
    Dimension(kg=1, m=2, s=-2): {"J Nm": 1, "kJ kNm": 1e3, "Nmm": 1e-3},
    Dimension(kg=1, m=2, s=-3): {"W": 1, "kW KW": 1e3, "CV": 75 * _KGF, "hp HP": 550 * 12 * _INCH * _LBF},
    Dimension(K=1): {"K": 1},
    Dimension(lx=1): {"lx lux": 1},
}
_UNITS = {
    spelling: Unit(factor, dimension)
    for dimension, units in _FACTORS.items()
    for spellings, factor in units.items()
    for spelling in spellings.split()
}
_CELSIUS = dict.fromkeys(("degC", "°C", "ºC"), Unit(1, Dimension(K=1), 273.15))
UNIT_NAMES = frozenset(_UNITS | _CELSIUS)

# Other ways of typing a unit in a field. Letter case is never folded wholesale: mN is not MN, nor Mm mm.
_ALSO_TYPED = {
    "m": "mts metro metros metre metres meter meters",
    "cm": "cms",
    "um": "μm",
    "in": "pulg pulgada pulgadas inch inches ″ ” “ '' ’’ ′′",
    "ft": "pie pies foot feet ' ′ ’",
    "kg": "kgs Kgs KGS kilo kilos",
    "t": "tonne tonnes tonelada toneladas",
    "lb": "lbs Lb Lbs LB LBS libra libras",
    "s": "seg Seg segs sec segundo segundos",
    "min": "Min mins minuto minutos",
    "h": "hr hrs hora horas hour hours",
    "deg": "grado grados Grados degree degrees ˚",
    "rpm": "Rpm",
    "Hz": "hz HZ",
    "N": "newton newtons Newton Newtons",
    "daN": "DaN dan",
    "kN": "kn Kn",
    "kgf": "Kgf KGF kgF KgF Kp",
    "lbf": "Lbf LBF",
    "kip": "kips",
    "kPa": "KPa Kpa kpa",
    "MPa": "MPA",
    "GPa": "GPA gpa",
    "bar": "Bar bares",
    "psi": "PSI Psi",
    "ksi": "KSI Ksi",
    "kNm": "KNm",
    "kW": "kw Kw",
    "CV": "cv Cv",
    "hp": "Hp",
    "lx": "Lux",
}
_SPELLINGS = _UNITS | {typed: _UNITS[name] for name, others in _ALSO_TYPED.items() for typed in others.split()}
_TONS = frozenset({"ton", "tons", "tn"})
_MILLI_OR_MEGA = frozenset({"mm", "mn", "mpa"})
_ABBREVIATIONS = {"r.p.m": "rpm", "c.v": "CV", "h.p": "hp", "kg-f": "kgf", "lb-f": "lbf", "° c": "degC", "º c": "degC"}
_SUPERSCRIPTS = str.maketrans("²³⁴⁶", "2346")
_TIMES = re.compile(r"\s*[*·⋅•×]\s*|\s+|(?<=[A-Za-z])[-.](?=[A-Za-z])")
_FACTOR = re.compile(r"([^0-9^]+)(?:([1-9])|\^(-?[12]?[0-9](?:\.[0-9]{1,12})?))?")
_MOST_FACTORS = 6


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """Read `mm`, `kg/m`, `N*m`, `kg m2` or `mm^4`. The empty text is the unit of a pure number."""
    text = text.removesuffix(".") or text
    text = _ABBREVIATIONS.get(text.lower(), text)
    if text in _CELSIUS:
        return _CELSIUS[text]
    if not text:
        return Unit(1.0, DIMENSIONLESS)
    above, *below = (_TIMES.split(side.strip()) for side in text.translate(_SUPERSCRIPTS).split("/"))
    if any(len(side) > 1 for side in below) or len(above) + len(below) > _MOST_FACTORS:
        raise UnreadableError(
            say("the unit {unit} is not clear", unit=quoted(text)), say("Put one unit after each '/', as in kg/m/s.")
        )
    factor, dimension = 1.0, DIMENSIONLESS
    for word, sign in [(word, 1) for word in above] + [(side[0], -1) for side in below]:
        unit, exponent = _read_factor(word)
        factor *= unit.factor ** (sign * exponent)
        dimension = dimension.times(unit.dimension.power(sign * exponent))
    if not 0 < factor < math.inf:
        raise UnreadableError(
            say("the unit {unit} is too large or too small", unit=quoted(text)), say("Check its powers.")
        )
    return Unit(factor, dimension)


def _read_factor(word: str) -> tuple[Unit, float]:
    if word.lower() in _TONS:
        raise UnreadableError(
            say("the unit {unit} is ambiguous: 1000, 1016 or 907 kg", unit=quoted(word)),
            say("Write t for 1000 kg, or give the mass in kg."),
        )
    match = _FACTOR.fullmatch(word)
    if not match or match[1] not in _SPELLINGS:
        if match and match[1].lower() in _MILLI_OR_MEGA:
            raise UnreadableError(
                say("unknown unit {unit}", unit=quoted(word)),
                say("Letter case matters here: m is milli and M is mega, as in mm, MN and MPa."),
            )
        cure = say("Write one number and one unit, such as 1.5 m, 630 kg or 370 MPa.")
        raise UnreadableError(
            say("unknown unit {unit}", unit=quoted(word)), offer_nearest(word, _UNITS, cure) if word else cure
        )
    return _SPELLINGS[match[1]], float(match[2] or match[3] or 1)
