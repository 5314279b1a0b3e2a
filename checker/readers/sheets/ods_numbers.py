"""Compare a number of an OpenDocument spreadsheet with the text that the cell shows for it."""

import re

from checker.readers.sheets.grid import Cell
from checker.readers.sheets.number_formats import digits_of, with_text, without_digits
from checker.readers.sheets.ods_styles import NumberStyle

_LONGEST_NUMBER = 300
_DIGITS = re.compile(
    r"(?:(?P<whole>[0-9]+)[\s-]+)?(?P<numerator>[0-9]+)\s*/\s*(?P<denominator>0*[1-9][0-9]*)"
    r"|(?P<groups>[.,]?[0-9]+(?:[.,'’\s][0-9]+)*)[.,]?(?:[eE](?P<exponent>[-+]?[0-9]{1,2})(?![0-9]))?"
)


def shown_number(number: float, shown: str, style: NumberStyle, *, is_percentage: bool) -> Cell:
    """The digits and what is around them come from the text that is shown, which may have either decimal mark."""
    meant = 100 * number if is_percentage else number
    cell = Cell("number", digits_of(meant), after="%" if is_percentage else "", stored=number)
    # A program that does not lay numbers out saves no text, or the bare number. A spreadsheet shows the style's text.
    if not shown.strip("#") or shown in (cell.text, repr(number)):
        if style.is_scaled and not shown:
            return cell._replace(kind="scaled")
        cell = with_text(cell, style.before, style.after or cell.after, is_signed=True)
        if cell.before or cell.after or not shown.strip("#"):
            return cell
    for digits in _DIGITS.finditer(shown[:_LONGEST_NUMBER]):
        if (decimals := _decimals_shown(abs(meant), digits, is_scaled=style.is_scaled)) is not None:
            whole = re.match("0[0-9]+", digits[0])
            cell = cell._replace(decimals=decimals, width=len(whole[0]) if whole else 0)
            return with_text(cell, shown[: digits.start()], shown[digits.end() :] or cell.after, is_signed=False)
    return without_digits(number, shown)


def _decimals_shown(number: float, digits: re.Match[str], *, is_scaled: bool) -> int | None:
    """None if the digits are not this number, however it is rounded."""
    if digits["denominator"]:
        parts = int(digits["denominator"])
        counted = int(digits["whole"] or 0) * parts + int(digits["numerator"])
        return 0 if abs(counted - number * parts) <= 0.501 else None
    *groups, last = re.split("[^0-9]", digits["groups"])
    figure, scale = int("".join(groups) + last), 10.0 ** -int(digits["exponent"] or 0)
    # 2.500 may be 2500 with its thousands marked, unless the style is known to put the point there.
    may_be_grouped = len(last) == 3 and not (is_scaled and re.search("[.,]", digits["groups"]))
    for decimals in (0,) if not groups else (len(last), 0) if may_be_grouped else (len(last),):
        if abs(figure - number * scale * 10**decimals) <= 0.501 + 1e-13 * figure:
            return 0 if digits["exponent"] else decimals
    return None
