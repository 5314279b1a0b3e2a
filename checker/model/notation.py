"""Settle what a typed number means where the rest of the file, or its field, has a say.

`4.500 N` is 4.5 N in Mexico and 4500 N in Spain. Only the `decimal_mark` key ever gives the second reading.
What is settled is written back as Exact text, so the fields' own readers know nothing of this.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from checker.errors import Problem, UnreadableError, quoted
from checker.language import DECIMAL_MARKS, say
from checker.model.fields.counted_words import without_label
from checker.model.fields.values import DIAMETER_SIGNS, Measure, as_text, folded
from checker.model.spelling import Entry
from checker.readers import Document
from checker.readers.document import Unread, Worded
from checker.units import Exact, read_unit

_NUMBER = re.compile(r"([-+−–]?)((?:[0-9]|\s(?=[0-9]{3}))*[.,][0-9.,]*[0-9])(.*)", re.DOTALL)
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_EXPONENT = re.compile(r"[eE][-+]?[0-9]")
_IN_FORMULA = re.compile(r"(?<![\w.])([0-9]+(?:[.,][0-9]+)+)(?![0-9]|[eE][-+]?[0-9])\s*([A-Za-z*/0-9]*)")
_GROUPED = {
    ".": re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?"),
    ",": re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?"),
}
_MARK_NAMES = {mark: name for name, mark in DECIMAL_MARKS.items()}
_ROUND = re.compile("diameter|bore|hole$")
# Thousands of these are everyday, and thousandths are not.
_SMALL_UNITS = "N daN kgf lbf kg lb mm mm2 mm3 mm4 N*m N*mm kgf*m kgf*cm N/m kgf/cm2 psi Pa W rpm h"
_LONGEST = 200


def marks_shown(entries: Iterable[Entry], document: Document) -> set[str]:
    """The decimal marks of the file's numbers that have one reading only."""
    marks = set()
    for entry in entries:
        mark = _mark_shown(entry.text)
        if mark and mark not in marks and _is_typed(entry) and not document.is_overridden(entry.path):
            marks.add(mark)
    return marks


@lru_cache(maxsize=4096)
def _mark_shown(text: str) -> str:
    number = _number(text)
    if not number or number[2].count(".") + number[2].count(",") != 1 or _has_two_readings(number):
        return ""
    return "." if "." in number[2] else ","


@lru_cache(maxsize=4096)
def _is_plain(text: str, declared: str) -> bool:
    """Whether the quantity has one meaning, whatever the field and the rest of the file. Most quantities do."""
    if text.startswith("=") or any(sign in text for sign in DIAMETER_SIGNS):
        return False
    number = _number(text)
    if not number:
        return True
    mark = _mark_shown(text)
    return bool(mark) and declared in ("", mark) and not _TWO_READINGS.fullmatch(number[2])


def settle(entries: Iterable[Entry], document: Document, shown: set[str]) -> Iterator[tuple[Entry, Problem]]:
    """Rewrite the entries that need it, and give those that cannot be settled."""
    declared = _declared(document)
    for entry in entries:
        try:
            entry = _unlabelled(entry)
            if _is_plain(entry.text, declared) or not _is_typed(entry):
                continue
            text = _without_diameter_sign(entry)
            if text.startswith("="):
                _check_formula(text, declared, shown)
            elif document.is_overridden(entry.path):
                # An option is no part of the file: scripts write it with a point, whatever the file's mark.
                text = _undeclared(text, entry, {"."}, declared)
            else:
                text = _as_declared(text, declared) if declared else _undeclared(text, entry, shown, "")
        except UnreadableError as fault:
            yield entry, document.problem(entry.path, fault.message, fault.cure)
        else:
            if isinstance(text, Exact) or text != entry.text:
                entry.section[entry.path[-1]] = Exact(text)


def _unlabelled(entry: Entry) -> Entry:
    raw = entry.section[entry.path[-1]]
    if isinstance(entry.reader, Measure) and not isinstance(raw, Unread):
        text = without_label(entry.text, entry.path, entry.reader.field)
        if text != entry.text:
            entry.section[entry.path[-1]] = Exact(text) if isinstance(raw, Exact) else text
            return entry._replace(text=text)
    if isinstance(raw, Worded) and not _is_plausible(raw, entry):
        raise UnreadableError(
            say("the cell's format adds words to its number, and shows {text}", text=quoted(raw)),
            say("Give the cell a plain format, and type the number in full."),
        )
    return entry


def _declared(document: Document) -> str:
    with suppress(UnreadableError):  # the field's reader reports it
        return DECIMAL_MARKS.get(folded(as_text(document.data.get("decimal_mark") or "")), "")
    return ""


def _is_typed(entry: Entry) -> bool:
    return not isinstance(entry.section[entry.path[-1]], Exact) and entry.path != ("format",)


def _number(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text.lstrip(DIAMETER_SIGNS).strip()) if len(text) <= _LONGEST else None


def _has_two_readings(number: re.Match[str]) -> bool:
    return bool(_TWO_READINGS.fullmatch(number[2])) and not _EXPONENT.match(number[3])


def _without_diameter_sign(entry: Entry) -> str:
    text = entry.text
    bare = text.strip(DIAMETER_SIGNS).strip()
    if bare != text and not _ROUND.search(entry.path[-1]):
        raise UnreadableError(
            say("{text} is a diameter, which this field is not", text=quoted(text)),
            say("Check the value, and write it without the sign."),
        )
    return bare


def _as_declared(text: str, mark: str) -> str:
    if not (number := _number(text)):
        return text
    sign, digits, rest = number.groups()
    other = "," if mark == "." else "."
    if other in digits and (not _GROUPED[mark].fullmatch(digits) or _EXPONENT.match(rest)):
        raise UnreadableError(
            say("{text} contradicts decimal_mark: {mark}", text=quoted(text), mark=_MARK_NAMES[mark]),
            say("Write its decimals after '{mark}', or change decimal_mark.", mark=mark),
        )
    if other in digits or _TWO_READINGS.fullmatch(digits):
        return Exact(sign + digits.replace(other, "").replace(",", ".") + rest)
    return text


def _undeclared(text: str, entry: Entry, shown: set[str], confirmed: str) -> str:
    if not (number := _number(text)):
        return text
    sign, digits, rest = number.groups()
    if not _TWO_READINGS.fullmatch(digits):
        for mark, grouped in _GROUPED.items():
            if grouped.fullmatch(digits):
                raise UnreadableError(
                    say("{text} has its thousands marked", text=quoted(text)),
                    say(
                        "Write {number}, or add decimal_mark: {mark} to the file.",
                        number=digits.replace("," if mark == "." else ".", ""),
                        mark=_MARK_NAMES[mark],
                    ),
                )
        return text
    mark = digits[-4]
    decimal = Exact(sign + digits.replace(",", ".") + rest)
    if mark == confirmed or not _has_two_readings(number):
        return decimal
    if mark == "." and not _is_plausible(sign + digits.replace(mark, "") + rest, entry):
        return decimal
    if shown == {mark} and not _looks_like_thousands(digits, rest) and _is_plausible(decimal, entry):
        return decimal
    raise _ambiguous(text, digits, keeps_digits=not isinstance(entry.reader, Measure))


def _is_plausible(text: str, entry: Entry) -> bool:
    try:
        entry.reader.read(text, None)
    except UnreadableError:
        return False
    return True


def _looks_like_thousands(digits: str, unit: str) -> bool:
    """Someone who writes 1.6 m/s may still write 4.500 N, so the other numbers of the file do not settle these."""
    with suppress(UnreadableError):
        if read_unit(unit.strip()) in map(read_unit, _SMALL_UNITS.split()):
            return True
    return digits.endswith("0")


def _check_formula(text: str, declared: str, shown: set[str]) -> None:
    for digits, unit in _IN_FORMULA.findall(text):
        if "," in digits:
            raise UnreadableError(
                say("the comma in {text} is ambiguous in a formula", text=quoted(digits)),
                say("Write decimals with a point there, and a space after a comma that separates values."),
            )
        is_settled = declared == "." or (not declared and "," not in shown and not _looks_like_thousands(digits, unit))
        if _TWO_READINGS.fullmatch(digits) and not is_settled:
            fault = _ambiguous(digits, digits)
            raise UnreadableError(fault.message, say("Write {thousands} or {decimal}.", **_readings(digits)))


def _readings(digits: str) -> dict[str, str]:
    """The possible meanings of the number, each written so that it is not ambiguous."""
    decimal = digits.rstrip("0").rstrip(".,") if digits.endswith("0") else f"{digits}0"
    return {"thousands": digits.replace(digits[-4], ""), "decimal": decimal}


def _ambiguous(text: str, digits: str, *, keeps_digits: bool = False) -> UnreadableError:
    message = (
        say("{text} is ambiguous: the comma may mark decimals or thousands", text=quoted(text))
        if "," in digits
        else say("{text} is ambiguous: the point may mark decimals or thousands", text=quoted(text))
    )
    # The digits of a claim or a waiver say how it was rounded, so it cannot be rewritten with more or fewer.
    cure = (
        say("Add decimal_mark: point or decimal_mark: comma to the file.")
        if keeps_digits
        else say(
            "Write {thousands} or {decimal}, or add decimal_mark: point or comma to the file.", **_readings(digits)
        )
    )
    return UnreadableError(message, cure)
