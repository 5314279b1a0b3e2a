"""What Excel's format makes of a stored number: a date, a time, a percentage, or digits with text around them."""

import operator
import re
from collections.abc import Callable
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from checker.readers.sheets.grid import Cell

_BUILT_IN = {2: "0.00", 4: "0.00", 9: "0%", 10: "0.00%", 39: "0.00", 40: "0.00", 43: "0.00", 67: "0%", 68: "0.00%"}
_BUILT_IN |= dict.fromkeys([*range(14, 18), 22, *range(27, 37), *range(50, 59), *range(71, 82)], "yyyy")
_BUILT_IN |= dict.fromkeys([*range(18, 22), *range(45, 48)], "h:mm")
_LONGEST = 255  # as in Excel
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?)\]", re.IGNORECASE)
_COLOUR = re.compile(r"\[(black|blue|cyan|green|magenta|red|white|yellow|color ?[0-9]+)\]", re.IGNORECASE)
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_LITERAL = "\0"  # stands for a quoted character that has a meaning when it is not quoted
_WHOLE = "[0#?]+(?:(?:,+| +|['’](?=[0#?]{3}))[0#?]+)*"
_DIGITS = re.compile(
    rf"(?:{_WHOLE}(?: +|-))?[0#?]+ */ *(?:[1-9][0-9]*|[0#?]+)"  # a fraction, perhaps with a fixed denominator
    rf"|(?:(?P<whole>{_WHOLE})|(?=\.[0#?]))(?:\.(?P<zeros>0*)[0#?]*(?: [0#?]+)*)?(?P<exponent>e[-+][0#]+)?"
)
_MINUS = "-−–"
_SAYS_NOTHING = " \xa0\u202f$€£¥"


class _Section(NamedTuple):
    """One of a format's parts between semicolons."""

    condition: tuple[str, float] | None
    is_coloured: bool
    signs: str  # as `text`, without the characters that only look like part of a format
    text: str


def digits_of(number: float) -> str:
    """The 15 digits that spreadsheets keep, so that 0.1 + 0.2 is the 0.3 which they show."""
    return f"{number + 0.0:.15g}"


def format_code(number: int, declared: dict[int, str]) -> str:
    return declared.get(number) or _BUILT_IN.get(number, "")


def formatted(number: float, code: str, *, from_1904: bool) -> Cell:
    section, is_signed = _section_for(number, code)
    if section is None:
        return Cell("number", digits_of(number), stored=number)
    signs = section.signs
    if re.search("[dy]", signs) or ("m" in signs and not re.search("[hs0#?]", signs)):
        try:
            day = (date(1904, 1, 1) if from_1904 else date(1899, 12, 30)) + timedelta(days=int(number))
        except (OverflowError, ValueError):
            return Cell("error", "####")
        return Cell("date", day.isoformat(), stored=number)
    if re.search("[hs]", signs):
        return Cell("time", stored=number)
    if not (digits := _DIGITS.search(signs)):
        return without_digits(number, section.text)
    around = signs[: digits.start()] + signs[digits.end() :]
    # More digits further on have text among them, and a last comma shows thousands.
    if re.search("[0#?]", around) or signs[digits.end() :].startswith(",") or around.count("%") > 1:
        return Cell("scaled", stored=number)
    cell = Cell(
        "number",
        digits_of(100 * number if "%" in around else number),
        decimals=0 if digits["exponent"] else len(digits["zeros"] or ""),
        width=(digits["whole"] or "").count("0"),
        stored=number,
    )
    before, after = section.text[: digits.start()], section.text[digits.end() :]
    return with_text(cell, before, after, is_signed=is_signed or section.is_coloured)


def with_text(cell: Cell, before: str, after: str, *, is_signed: bool) -> Cell:
    """A number with what is shown around its digits. `is_signed` if its own sign is shown apart from that text."""
    before, after = before.strip(_SAYS_NOTHING), after.strip(_SAYS_NOTHING)
    if is_bracketed := before.startswith("(") and ")" in after:
        before, after = before[1:], after.replace(")", "", 1)
    has_minus = any(sign in before for sign in _MINUS if sign in (before[:1], before[-1:])) or after == "-"
    number = cell.stored or 0.0
    if (number > 0 and has_minus) or (number < 0 and not (has_minus or is_bracketed or is_signed)):
        return Cell("scaled", stored=cell.stored)
    before, after = before.strip(_SAYS_NOTHING + _MINUS + "+"), "" if after == "-" else after.strip(_SAYS_NOTHING)
    if re.search(r"(?<![^\W\d])[0-9]$|^[.,]$", before) or re.match("[.,]?[0-9]", after):  # they run into the digits
        return Cell("scaled", stored=cell.stored)
    return cell._replace(before=before, after=after)


def without_digits(number: float, shown: str) -> Cell:
    """A number in whose place the format shows a fixed text, or nothing."""
    shown = shown.strip(_SAYS_NOTHING)
    if shown in ("", digits_of(number)) or (not number and not shown.strip(_MINUS + "—")):
        return Cell("number", digits_of(number), is_blanked=not shown, stored=number)
    return Cell("scaled", stored=number)


def formatted_text(cell: Cell, code: str) -> Cell:
    """A format's last section, or one with an @, is for text."""
    sections = _sections_of(code)
    if not cell.text.strip() or (len(sections) < 4 and "@" not in sections[-1].signs):
        return cell
    signs, text = sections[-1].signs, sections[-1].text
    if signs.count("@") == 1 or signs == "#":
        at = max(signs.find("@"), 0)
        return cell._replace(before=text[:at].strip(), after=text[at + 1 :].strip())
    return cell._replace(kind="scaled") if text.strip() else cell._replace(is_blanked=True)


def _section_for(number: float, code: str) -> tuple[_Section | None, bool]:
    """The section that shows a number, and whether the spreadsheet then adds a minus by itself."""
    sections = [section for section in _sections_of(code)[:3] if "@" not in section.signs]
    is_conditional = any(section.condition for section in sections)
    usual = {2: [(">=", 0.0)], 3: [(">", 0.0), ("<", 0.0)]}.get(len(sections), [])
    for at, section in enumerate(sections if code not in ("", "General") else ()):
        condition = section.condition or (usual[at] if at < len(usual) else None)
        if condition is None or _COMPARISONS[condition[0]](number, condition[1]):
            is_for_negatives = condition[0] == "<" and condition[1] <= 0 if condition else at and not is_conditional
            return section, not is_for_negatives
    return None, True


@lru_cache(maxsize=256)
def _sections_of(code: str) -> list[_Section]:
    tokens: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST]):
        if token == ";":
            tokens.append([])
        else:
            tokens[-1].append(token)
    return list(map(_section, tokens))


def _section(tokens: list[str]) -> _Section:
    condition, is_coloured, signs, text = None, False, "", ""
    for token in tokens:
        if token[0] in '"\\' or token.startswith("[$"):
            literal = token[2:-1].partition("-")[0] if token[0] == "[" else token[1:]
            literal = literal.removesuffix('"') if token[0] == '"' else literal
            signs += "".join(" " if sign.isspace() else sign if sign in "'’-" else _LITERAL for sign in literal)
            text += literal
        elif match := _CONDITION.fullmatch(token):
            condition = match[1], float(match[2])
        elif token[0] == "[" and not re.fullmatch(r"\[[hms]+\]", token.lower()):
            is_coloured |= bool(_COLOUR.fullmatch(token))
        elif token[0] not in "_*":
            sign = "h" if token[0] == "[" else "#" if len(token) > 1 else token
            signs, text = signs + (" " if sign.isspace() else sign.lower()[0]), text + sign
    return _Section(condition, is_coloured, signs, text)
