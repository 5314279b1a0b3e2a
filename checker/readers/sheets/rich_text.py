"""Text whose pieces have fonts of their own. Joined as they stand, 10 and a raised 6 would be 106."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.readers.sheets.grid import Cell

_SIGNS = "0123456789+-−"
_RAISED = str.maketrans(_SIGNS + "oa", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ºª")  # a raised o is how many people type a degree sign
_LOWERED = str.maketrans(_SIGNS, "₀₁₂₃₄₅₆₇₈₉₊₋₋")


class Font(NamedTuple):
    height: int = 0  # 1 if raised, -1 if lowered
    is_struck: bool = False


def text_cell(runs: Iterable[tuple[str, Font]]) -> Cell:
    """Only a difference within the cell has a meaning."""
    runs = list(runs)
    fonts = {font for text, font in runs if text.strip()}
    tables = {1: _RAISED, -1: _LOWERED} if len({font.height for font in fonts}) > 1 else {}
    text = "".join(text.translate(tables.get(font.height, {})) for text, font in runs)
    return Cell("text", text, is_partly_struck=len({font.is_struck for font in fonts}) > 1)
