"""Symbols, numbers and units as an engineer writes them."""

import re

from checker.language import say
from checker.reports.shared.maths.layout import Layout, raised

_GREEK_NAMES = "alpha beta gamma delta epsilon eta theta lambda mu nu pi rho sigma tau phi psi omega Delta Omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεηθλμνπρστφψωΔΩ", strict=True))
_TERM = r"([^\W_²³]+)('*)(?:_([^\s/·^'²³]+))?('*)(?:\^([^\s/·]+))?"
_SUPERSCRIPTS = str.maketrans("23456789", "²³⁴⁵⁶⁷⁸⁹")


def is_compound(symbol: str) -> bool:
    """Whether a symbol is itself a small formula, such as T1/T2, and so needs brackets inside another."""
    return not re.fullmatch(r"[\w',]+", symbol) or "²" in symbol or "³" in symbol


def symbol_layout(symbol: str) -> Layout:
    layout: Layout = []
    for found in re.finditer(f"{_TERM}|\\S", symbol):
        base, prime, subscript, late_prime, exponent = found.groups()
        if base is None:
            layout.append(["sign", found[0]])
        elif found[0] == "or":
            layout.append(["word", say("or")])
        else:
            if not subscript and (numbered := re.fullmatch(r"(\D)(\d+)", base)):
                base, subscript = numbered.groups()
            term = _letters(base)
            scripted = term[-1:]
            if subscript:
                scripted = [["subscript", scripted, _letters(subscript)]]
            if above := [["sign", "\N{PRIME}"]] * len(prime + late_prime) + (_letters(exponent) if exponent else []):
                scripted = raised(scripted, above)
            layout += term[:-1] + scripted
    return layout


def _letters(text: str) -> Layout:
    text = _GREEK.get(text, text)
    if text.isalpha() and (len(text) == 1 or not text.isascii()):
        return [["letter", letter] for letter in text]
    return [["name", text]]


def number_layout(digits: str, unit: str) -> Layout:
    """`digits` is without a sign, and has its decimal mark."""
    mantissa, _, exponent = digits.partition("e")
    layout: Layout = [["number", mantissa]]
    if exponent:
        power = [["sign", "−"]] * (int(exponent) < 0) + [["number", str(abs(int(exponent)))]]
        layout += [["sign", "×"], *raised([["number", "10"]], power)]
    return [*layout, ["unit", unit_text(unit)]] if unit else layout


def unit_text(unit: str) -> str:
    unit = re.sub(r"(?<=[A-Za-z])\^?([2-9])(?![\d.])", lambda power: power[1].translate(_SUPERSCRIPTS), unit)
    return {"deg": "°", "degC": "°C", "um": "µm"}.get(unit, unit.replace("*", "·"))
