"""The kinds of single value that a field can hold. Each reads what a user typed, or says what is wrong with it."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic_core import CoreSchema, core_schema

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.expressions.operations import TOLERANCE
from checker.language import say
from checker.model.fields.formulas import Formula
from checker.readers.document import Unread
from checker.readers.overrides import says_none
from checker.units import Dimension, describe_dimension, read_quantity, read_unit, show

Number = float | None
Word = str | None
YesNo = bool | None

DIAMETER_SIGNS = "Øø⌀∅Φφ"
_IN_QUOTES = re.compile(r"“([^“”]*)”|‘([^‘’]*)’|«([^«»]*)»")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u2060\ufeff"))
_YES, _NO = ("true", "yes", "sí", "si", "verdadero"), ("false", "no", "falso")


class AlreadyReportedError(UnreadableError):
    """The reader of the file has said what is wrong with this value."""


class ShapeError(UnreadableError):
    """A value stands where a section belongs, or the reverse. Indenting is the remedy only in YAML."""

    def __init__(self, message: str, cure: str, *, by_path: str) -> None:
        super().__init__(message, cure)
        self.by_path = by_path  # the remedy where fields are named by their paths, as in a spreadsheet


class PartPath(tuple[str, ...]):
    """The value of a reference."""


Named = PartPath | None


class Field(NamedTuple):
    """What rules, messages and docs need to know about one field."""

    kind: str  # number, flag, choice, text, reference, section, parts, or load_cases
    description: str
    unit: str = ""
    low: float = -math.inf  # the plausible range, in SI
    high: float = math.inf
    options: tuple[str, ...] = ()  # a choice's words, or the fixed names of parts
    item: str = ""  # what rules call one of the parts
    removable: bool = False
    catalog: str = ""
    whole: bool = False  # a count
    optional: bool = False  # parts that a design need not have: saying nothing means that there are none
    refers_to: str = ""  # the parts of which a reference names one
    from_row: bool = False  # a copy of a catalog's cell: rules read it, and users neither see nor write it


class FieldReader:
    """Goes in `Annotated[...]`, and takes the place of pydantic's lenient conversions."""

    field: Field

    def read(self, raw: object, context: Any) -> object:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self._validate)

    def _validate(self, raw: object, info: core_schema.ValidationInfo) -> object:
        return None if raw is None else self.read(raw, info.context)


def require_read(raw: object) -> None:
    if isinstance(raw, Unread):
        raise AlreadyReportedError("")


def as_text(raw: object) -> str:
    if isinstance(raw, str):
        require_read(raw)
        return unquoted(raw)
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, float) or (isinstance(raw, int) and raw.bit_length() < 64):
        return repr(raw)
    raise ShapeError(
        say("a single value is needed here"),
        say("Write it on the key's own line, without brackets."),
        by_path=say("End the path at this field, and give the field one value."),
    )


def unquoted(text: str) -> str:
    """Without the spaces, the invisible marks and the typographic quotes that come with pasted text."""
    if text.isascii():
        return text.strip()
    text = text.translate(_INVISIBLE).strip()
    return text[1:-1].strip() if _IN_QUOTES.fullmatch(text) else text


@lru_cache(maxsize=1024)
def folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "_", unquoted(word).casefold())


class Measure(FieldReader):
    """A quantity, with its customary unit and its plausible range in that unit."""

    def __init__(self, unit: str, low: float, high: float, description: str) -> None:
        to_si = read_unit(unit).to_si
        self.field = Field("number", description, unit, to_si(low), to_si(high))

    def read(self, raw: object, context: Any) -> float:
        text = as_text(raw)
        if text.startswith("="):
            return Formula(text[1:])
        value = read_in_unit(text, self.field.unit)
        if not self.field.low < value < self.field.high:
            check_plausible(self.field, value, quoted(text))  # which allows for rounding
        return value


@lru_cache(maxsize=4096)
def read_in_unit(text: str, customary: str) -> float:
    """The SI value of a quantity that must have the dimension of the unit `customary`."""
    magnitude, written = read_quantity(text)
    if customary and not written:
        raise UnreadableError(
            say("{text} has no unit", text=quoted(text)),
            say("Write it with one, as in {number} {unit}.", number=f"{magnitude:g}", unit=customary),
        )
    if re.match("[⁰¹²³⁴-⁹⁺⁻]|[×x*·] ?10", written):
        raise UnreadableError(
            say("{text} has a superscript or a power of ten", text=quoted(text)),
            say("Write the number in full, or with an exponent: 1000000 or 1e6."),
        )
    try:
        unit, wanted = read_unit(written), read_unit(customary).dimension
    except UnreadableError:
        if customary:
            raise
        raise UnreadableError(
            say("{text} is not a bare number", text=quoted(text)), say("Write the number alone, in full.")
        ) from None
    if unit.dimension != wanted:
        is_weight = unit.dimension.times(Dimension(m=1, s=-2)) == wanted
        cure = (
            say("Give the value in {unit} or another unit of the same kind.", unit=customary)
            if customary
            else say("Give it without a unit.")
        )
        raise UnreadableError(
            say(
                "{text} is {found} where {wanted} is needed",
                text=quoted(text),
                found=describe_dimension(unit.dimension),
                wanted=describe_dimension(wanted),
            ),
            say("{cure} For the weight of a mass, write kgf or lbf.", cure=cure) if is_weight else cure,
        )
    return unit.to_si(magnitude)


def check_plausible(field: Field, value: float, shown: str) -> None:
    slack = TOLERANCE * abs(value)
    if not (math.isfinite(value) and field.low - slack <= value <= field.high + slack):
        span = say("{low} to {high}", low=show(field.low, field.unit), high=show(field.high, field.unit))
        raise UnreadableError(
            say("{shown} is outside the plausible range, {span}", shown=shown, span=span),
            say("Check the number and its unit."),
        )


class RowCell(str):
    """Text that came from a catalog row. Its own type keeps it apart from any text in a design."""


class AsListed(Measure):
    """What the catalog row has in the first of `columns` that it fills, whatever the design states in its place."""

    def __init__(self, unit: str, *columns: str) -> None:
        super().__init__(unit, 0, math.inf, "")
        self.field = self.field._replace(from_row=True)
        self.columns = columns

    def cell_of(self, row: Mapping[str, str]) -> RowCell | None:
        return next((RowCell(row[column]) for column in self.columns if column in row), None)

    def read(self, raw: object, context: Any) -> float:
        if not isinstance(raw, RowCell):
            raise UnreadableError(say("only the catalog gives this value"), say("Remove it."))
        return read_in_unit(raw, self.field.unit)


class Count(Measure):
    def __init__(self, low: int, high: int, description: str) -> None:
        super().__init__("", low, high, description)
        self.field = self.field._replace(whole=True)

    def read(self, raw: object, context: Any) -> float:
        value = super().read(raw, context)
        if not value.is_integer() and not isinstance(value, Formula):
            raise UnreadableError(say("{text} is not a whole number", text=quoted(raw)), say("Give a count."))
        return value


class Reeving(Count):
    """`2:1`, held as 2."""

    def read(self, raw: object, context: Any) -> float:
        match = re.fullmatch(r"([0-9]{1,2})(?:\s*:\s*1)?", as_text(raw))
        if not match:
            raise UnreadableError(
                say("{text} is not a roping", text=quoted(raw)), say("Write 1:1, 2:1 and so on, as text.")
            )
        return super().read(match[1], context)


class Flag(FieldReader):
    def __init__(self, description: str) -> None:
        self.field = Field("flag", description)

    def read(self, raw: object, context: Any) -> bool:
        word = as_text(raw).casefold()
        if word not in _YES + _NO:
            raise UnreadableError(
                say("{text} is neither true nor false", text=quoted(raw)), say("Write true or false.")
            )
        return word in _YES


class OneOf(FieldReader):
    def __init__(self, options: str, description: str) -> None:
        self.field = Field("choice", description, options=tuple(options.split()))

    def read(self, raw: object, context: Any) -> str:
        word = "none" if says_none(raw) and "none" in self.field.options else folded(as_text(raw))
        for option in self.field.options:
            if folded(option) == word:
                return option
        raise UnreadableError(
            say("{text} is not a known choice", text=quoted(raw)), offer_nearest(word, self.field.options)
        )


class Text(FieldReader):
    def __init__(self, description: str) -> None:
        self.field = Field("text", description)

    def read(self, raw: object, context: Any) -> str:
        return as_text(raw)


class Printed(Text):
    """A quantity kept as it was typed, since its digits say how it was rounded."""

    def read(self, raw: object, context: Any) -> str:
        read_unit(read_quantity(text := as_text(raw))[1])
        return text


class Reference(FieldReader):
    """The name of another part of the design. Rules read through it: `key.shaft.torque`."""

    def __init__(self, parts: str, description: str) -> None:
        self.field = Field("reference", description, refers_to=parts)

    def read(self, raw: object, context: Any) -> "PartPath":
        return PartPath((self.field.refers_to, as_text(raw).removeprefix(f"{self.field.refers_to}.")))


class TextList(Text):
    def read(self, raw: object, context: Any) -> Any:
        return tuple(as_text(item) for item in (raw if isinstance(raw, list | tuple) else [raw]))
