"""A value cell and its unit become the text that a YAML design would hold."""

import re
from typing import Any

from checker.errors import UnreadableError, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.readers.document import Worded, is_free_text
from checker.readers.sheets.grid import Cell
from checker.units import Exact, read_unit

_ERROR = re.compile(r"#[¡¿]?[A-ZÁÉÍÓÚ/0]+[!?]|#N/[AD]|Err:\d{3}|#{3,}")
_NUMBER_AND_REST = re.compile(
    r"([-+−Øø⌀]?\s?[.,]?[0-9½¼¾⁰¹²³⁴-⁹][0-9¼-¾⅐-⅞⁰¹²³⁴-⁹₀-₉.,/⁄'\s]*(?:[eE][-+]?[0-9]+)?)(.*)", re.DOTALL
)
_NO_UNIT = frozenset({"", "-", "--", "\u2013", "—", "1"})
# Before a number, as in L = 200 mm. Without its point, min is a unit.
_HARMLESS = re.compile(
    r"[Øø⌀∅Φφ≈~≤≥]|[^\W\d](?:\w{0,2}(?<!\d)|_[a-z]+)?\s*=|(?i:(?:app?rox|ca|m[aá]x|nom)\.?|m[ií]n\.|n\.?º)"
)
_TRUTH = {"verdadero": "true", "falso": "false"}


def refuse_if_broken(cell: Cell) -> None:
    if cell.kind == "error" or (cell.kind == "text" and _ERROR.fullmatch(cell.text)):
        raise UnreadableError(
            say("the cell holds the error {error}", error=quoted(cell.text)),
            say(
                "Correct the cell's formula. A liftcheck formula is typed as text, with an apostrophe before the "
                "= sign."
            ),
        )
    if cell.kind == "unsaved":
        raise UnreadableError(
            say("the cell's formula has no saved value"),
            say("Recalculate the workbook and save it as xlsx. Type a liftcheck formula with an apostrophe first."),
        )
    if cell.kind == "stale":
        raise UnreadableError(
            say(
                "the cell's saved value is {saved}, but its formula gives {worked}",
                saved=f"{cell.stored:.6g}",
                worked=cell.text,
            ),
            say("Recalculate the workbook and save it."),
        )
    if cell.is_partly_struck:
        raise UnreadableError(say("part of the cell's text is struck out"), say("Delete the text that is struck out."))


def unit_of(cell: Cell | None) -> str:
    if cell is None:
        return ""
    refuse_if_broken(cell)
    unit = _unbracketed(f"{cell.before}{cell.text}{cell.after}")
    if cell.kind not in ("text", "number") or (re.match("[-+.,]?[0-9]", unit) and not re.match("1$|1/[a-z]", unit)):
        raise UnreadableError(
            say("the unit column holds {text}", text=quoted(cell.text)),
            say("Put the number in the value column. In a CSV file with commas, quote a decimal comma."),
        )
    return "" if unit in _NO_UNIT else unit


def _unbracketed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


def value_of(cell: Cell, unit: str, path: Path) -> Any:
    refuse_if_broken(cell)
    names = [name.casefold() for name in path]
    if cell.kind == "date" and (names[0], names[-1]) == ("waivers", "expires"):
        return cell.text
    if cell.kind in ("date", "time"):
        raise UnreadableError(
            say("the spreadsheet has made a date of this cell")
            if cell.kind == "date"
            else say("the spreadsheet has made a time of this cell"),
            say("Format the cell as text and type it again, or start with an apostrophe: '2:1, '5/16."),
        )
    if cell.kind == "scaled":
        raise UnreadableError(
            say("the cell's format shows another number than the cell holds"), say("Give the cell a plain format.")
        )
    if is_free_text(path):
        return _free_text(cell, unit)
    if cell.kind == "number":
        is_printed = names[0] in ("claims", "waivers") and names[-1] in ("value", "limit")
        digits = _with_zeros(cell) if is_printed else cell.text  # the zeros say how the number was rounded
        return _quantity(Exact(digits), cell, unit)
    if (cell.before or cell.after) and not cell.text.startswith("="):
        return _quantity(cell.text, cell, unit)
    if names == ["standards"]:
        return [name for name in re.split(r"""[\s,;\[\]"']+""", cell.text) if name]
    return _text(cell.text, unit)


def _free_text(cell: Cell, unit: str) -> str:
    """The text as the cell shows it: revision 1.10 is not 1.1, and 007 is not 7."""
    whole, point, decimals = _with_zeros(cell).partition(".")
    text = re.sub(r"^'(?=[-+=])", "", whole.zfill(cell.width) + point + decimals)
    return " ".join(filter(None, (cell.before, text, cell.after, unit)))


def _with_zeros(cell: Cell) -> str:
    if "e" in cell.text or not cell.decimals:
        return cell.text
    whole, _, decimals = cell.text.partition(".")
    return f"{whole}.{decimals.ljust(cell.decimals, '0')}"


def _quantity(digits: str, cell: Cell, unit: str) -> str:
    """With the unit that its format shows. Any other text of the format stays, and the field judges it."""
    before, after = "" if _HARMLESS.fullmatch(cell.before) else cell.before, _unbracketed(cell.after)
    if (leading := _unbracketed(cell.before.rstrip(":= "))) and _is_unit(leading) and (before or len(leading) > 1):
        if after:
            _require_same(leading, after)
        before, after = "", leading
    if unit and after:
        _require_same(after, unit)
    text = " ".join(filter(None, (before, digits, unit or after)))
    if before or not (unit or _is_unit(after)):
        return Worded(text) if isinstance(digits, Exact) else text
    return type(digits)(text)


def _text(text: str, unit: str) -> Any:
    if text in ("{}", "[]"):
        return {}
    text = re.sub(r"^'(?=[-+=0-9])", "", text)  # a CSV file keeps the apostrophe that a workbook hides
    if text.startswith("="):
        if unit and not re.search(r"[^\W\d]|[%°]", text):
            raise UnreadableError(
                say("the unit column does not apply to a formula"), say("Write the units inside the formula.")
            )
        return text
    if not unit or not (match := _NUMBER_AND_REST.fullmatch(text)):
        return _TRUTH.get(text.casefold(), text)
    if not match[2]:
        return f"{text} {unit}"
    _require_same(match[2].strip(), unit)
    return text


def _is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except UnreadableError:
        return False
    return True


def _require_same(own: str, unit: str) -> None:
    if own != unit and not (_is_unit(own) and _is_unit(unit) and read_unit(own) == read_unit(unit)):
        raise UnreadableError(
            say("the cell says {own} and the unit column says {unit}", own=quoted(own), unit=quoted(unit)),
            say("Keep one of them."),
        )
