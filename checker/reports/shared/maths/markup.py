"""A layout as MathML."""

from html import escape

from checker.reports.shared.maths.layout import Item, Layout

_PAIRS = {"fraction": "mfrac", "power": "msup", "subscript": "msub"}
_SPACE = "\N{NO-BREAK SPACE}"


def mathml(layout: Layout) -> str:
    """Browsers do not break a `math` element over lines, so there is one for each stretch between operators."""
    stretches: list[Layout] = [[]]
    for item in layout:
        stretches[-1].append(item)
        if item[0] in ("operator", "word", "separator"):
            stretches.append([])
    return "<wbr>".join(f'<math displaystyle="true">{_items(items)}</math>' for items in stretches if items)


def _items(layout: Layout) -> str:
    return "".join(map(_item, layout))


def _row(layout: Layout) -> str:
    return _item(layout[0]) if len(layout) == 1 else f"<mrow>{_items(layout)}</mrow>"


def _item(item: Item) -> str:
    match item:
        case ["power", [["subscript", base, below]], above]:
            return f"<msubsup>{_row(base)}{_row(below)}{_row(above)}</msubsup>"
        case [kind, first, second]:
            return f"<{_PAIRS[kind]}>{_row(first)}{_row(second)}</{_PAIRS[kind]}>"
        case ["root", inside]:
            return f"<msqrt>{_items(inside)}</msqrt>"
        case ["brackets", opening, inside, closing]:
            return f"<mrow><mo>{opening}</mo>{_items(inside)}<mo>{closing}</mo></mrow>"
    kind, text = item[0], escape(item[1])
    match kind:
        case "number":
            return f"<mn>{text}</mn>"
        case "letter":
            return f"<mi>{text}</mi>"
        case "unit":
            return f"<mtext>{'' if text == '°' else _SPACE}{text}</mtext>"
        case "word":
            return f"<mtext>{_SPACE}{text}{_SPACE}</mtext>"
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "separator":
            return f"<mtext>{text}{_SPACE}</mtext>"
    return f"<mtext>{text}</mtext>"
