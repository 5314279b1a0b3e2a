"""The numbers of a result as cells. A failure never shows as equal to its limit, whoever does the rounding."""

from decimal import ROUND_HALF_UP, Decimal

from checker.engine.results import Claim, Result
from checker.language import with_decimal_mark
from checker.reports.shared.lists.table import Amount, Cell, Row
from checker.reports.shared.statements import computed_text
from checker.units import read_quantity, read_unit, show, show_apart, show_difference
from checker.units.numbers import last_digit

_SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}
_MOST_DECIMALS = 30  # in a spreadsheet's number format


def amounts_of(result: Result) -> Row:
    """Empty unless the result is a number on the wrong side of its limit."""
    if result.value is None or result.limit is None or result.excess is None or not result.comparison:
        return {}
    unit, scale = result.display_unit, read_unit(result.display_unit)
    value_text, limit_text = show_apart(result.value, result.limit, unit)
    found, limit = _amount(scale.from_si(result.value), value_text), _amount(scale.from_si(result.limit), limit_text)
    decimals = max(found.decimals, limit.decimals)
    excess = 0.0 if value_text == limit_text else result.excess
    while excess and decimals < _MOST_DECIMALS and _in_sheet(found, decimals) == _in_sheet(limit, decimals):
        decimals += 1
    return {
        "found": found._replace(decimals=decimals),
        "comparison": _SIGNS[result.comparison],
        "limit": limit._replace(decimals=decimals),
        "excess": _amount(excess / scale.factor, show_difference(excess, unit)),
        "unit": unit,
    }


def claimed_amounts(claim: Claim) -> Row:
    """Both in the unit of the claim, which keeps its printed digits."""
    magnitude, unit = read_quantity(claim.printed)
    digit = last_digit(claim.printed)
    decimals = min(max(-Decimal(repr(digit)).adjusted(), 0), _MOST_DECIMALS)
    digits = with_decimal_mark(f"{magnitude:.{decimals}f}") if digit else show(magnitude, "", 8)
    row: dict[str, Cell] = {"claimed": _amount(magnitude, digits), "unit": unit}
    if claim.computed is not None:
        row["computed"] = _amount(read_unit(unit).from_si(claim.computed), computed_text(claim))._replace(unit="")
    return row


def _amount(magnitude: float, shown: str) -> Amount:
    digits, _, unit = shown.partition(" ")
    decimals = len(f"{Decimal(digits.replace(',', '.')):f}".partition(".")[2])
    return Amount(magnitude, digits, unit, min(decimals, _MOST_DECIMALS))


def _in_sheet(amount: Amount, decimals: int) -> Decimal:
    # A spreadsheet keeps 15 digits and rounds halves up: it shows 134.95 as 135.0, where Python shows 134.9.
    return Decimal(f"{amount.magnitude:.15g}").scaleb(decimals).to_integral_value(ROUND_HALF_UP)
