"""The grammar of a typed quantity. Ambiguous text is refused."""

import math
import re
import unicodedata

from checker.errors import UnreadableError, quoted
from checker.language import say

_QUANTITY = re.compile(
    r"""(?P<sign>[-+]?)
    (?: (?:(?P<whole>\d+)[\ -])? (?P<numerator>\d+)/(?P<denominator>\d+)
      | (?P<decimal> (?:[1-9]\d{0,2}(?:\ \d{3})+(?!\d) | \d+) (?:[.,]\d+)? | \.\d+ ) (?P<exponent>[eE][-+]?\d+)? )
    \ ? (?P<unit>[^\d.,\ ].*)?""",
    re.VERBOSE | re.ASCII,
)
_COMMA_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
_FRACTION_SIGN = re.compile("([0-9]?)([¼-¾⅐-⅞])")
_SET_AS_FRACTION = re.compile("([⁰¹²³⁴-⁹]+)[/⁄]([₀-₉]+)")
_ON_TWO_LINES = re.compile(r"[0-9][^\S\n]*\n\s*[0-9]")
_SIGNS = str.maketrans("−–⁄", "--/")
_LONGEST = 80


class Exact(str):
    """A quantity that a program wrote, or that has been settled: its point is a decimal mark in any file."""

    __slots__ = ()


def _tidied(text: str) -> str:
    if text.isascii():
        return " ".join(text.split())
    spelt = _FRACTION_SIGN.sub(lambda sign: f"{sign[1]} {unicodedata.normalize('NFKC', sign[2])}".lstrip(), text)
    spelt = _SET_AS_FRACTION.sub(lambda fraction: f" {unicodedata.normalize('NFKC', fraction[0])}", spelt)
    return " ".join(spelt.translate(_SIGNS).split())


def read_quantity(text: str) -> tuple[float, str]:
    """Split `1,6 m/s`, `1 250 kg` or `1 1/2 in` into the magnitude and the unit as written."""
    tidy = _tidied(text)
    match = _QUANTITY.fullmatch(tidy) if len(tidy) <= _LONGEST and not _ON_TWO_LINES.search(text) else None
    if not match:
        raise UnreadableError(
            say("{text} is not a number", text=quoted(text)),
            say("Write one number, with at most one decimal mark, and then its unit if it has one."),
        )
    magnitude = _decimal(match) if match["decimal"] else _fraction(match)
    if not math.isfinite(magnitude):
        raise UnreadableError(say("{text} is too large", text=quoted(text)), say("Check the exponent."))
    return (-magnitude if match["sign"] == "-" else magnitude), match["unit"] or ""


def last_digit(text: str) -> float:
    """What one unit of a number's last digit is worth: 0.01 for `9.79`. A fraction is exact."""
    match = _QUANTITY.fullmatch(_tidied(text))
    if not match or not match["decimal"]:
        return 0.0
    decimals = len(match["decimal"].replace(",", ".").partition(".")[2])
    return float(f"1e{int((match['exponent'] or 'e0')[1:]) - decimals}")


def _decimal(match: re.Match[str]) -> float:
    digits = match["decimal"]
    if _COMMA_OR_THOUSANDS.fullmatch(digits):
        raise UnreadableError(
            say("{text} is ambiguous: the comma may mark decimals or thousands", text=quoted(digits)),
            say(
                "Write {thousands} or {decimal}.",
                thousands=digits.replace(",", ""),
                decimal=f"{float(digits.replace(',', '.')):g}",
            ),
        )
    return float(digits.replace(" ", "").replace(",", ".") + (match["exponent"] or ""))


def _fraction(match: re.Match[str]) -> float:
    numerator, denominator = int(match["numerator"]), int(match["denominator"])
    # 11/2 is usually 1 1/2 with its space lost, and 1370/1770 MPa is a rope grade: only proper fractions pass.
    if numerator >= denominator or (denominator > 64 and numerator != 1):
        raise UnreadableError(
            say("{text} is not a plain fraction", text=quoted(match[0])), say("Write it like 5/16, 1 1/2 or 1.5.")
        )
    return int(match["whole"] or 0) + numerator / denominator
