"""Mathematics as plain data. A layout is a row of items, and a line may break between them.

An item is a list that starts with its kind:

    number, unit, letter, name, word, operator, sign, separator, open, close: and then a text
    fraction, power, subscript: and then two layouts
    root: and then a layout
    brackets: and then the opening one, a layout and the closing one
"""

from typing import Any

Item = list[Any]
Layout = list[Item]

# In characters. What is wider is not stacked or enclosed, but left in the row, where it can wrap.
WIDEST = 60


def width(layout: Layout) -> float:
    return sum(map(_item_width, layout))


def _item_width(item: Item) -> float:
    match item:
        case ["fraction", above, below]:
            return max(width(above), width(below)) + 1
        case ["power" | "subscript", base, script]:
            return width(base) + 0.75 * width(script)
        case ["root", inside] | ["brackets", _, inside, _]:
            return width(inside) + 2
    return len(item[1]) + {"operator": 1.5, "word": 1, "letter": 0.3, "unit": 0.4 * len(item[1])}.get(item[0], 0)


def bracketed(inside: Layout, opening: str = "(", closing: str = ")") -> Layout:
    if width(inside) > WIDEST:
        return [["open", opening], *inside, ["close", closing]]
    return [["brackets", opening, inside, closing]]


def raised(base: Layout, exponent: Layout) -> Layout:
    """The exponent stands on the last item, so a base of several items must already be in brackets."""
    if width(exponent) > WIDEST:
        return [*base, ["operator", "^"], *bracketed(exponent)]
    return [*base[:-1], ["power", base[-1:], exponent]]


def root(inside: Layout) -> Layout:
    return [["sign", "√"], *bracketed(inside)] if width(inside) > WIDEST else [["root", inside]]


def joined(parts: list[Layout], between: Item) -> Layout:
    return [item for part in parts for item in (between, *part)][1:]
