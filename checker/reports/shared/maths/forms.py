"""The forms in which a step or a check is written out. A form that repeats another is left out."""

from itertools import combinations

from checker.engine.results import Result, Step
from checker.expressions.operations import compare
from checker.expressions.tree import ORDERINGS, Binary, Number, walk
from checker.reports.shared.maths.layout import Layout, bracketed
from checker.reports.shared.maths.notation import symbol_layout
from checker.reports.shared.maths.typesetter import SIGNS, Typesetter, value_piece
from checker.reports.shared.wording import telling_digits
from checker.units import show, si_unit
from checker.units.display import DIGITS

_DENIED = {"≤": "≰", "≥": "≱", "<": "≮", ">": "≯"}


def step_forms(step: Step) -> list[Layout]:
    """Symbol, formula, formula with numbers, and value: to be joined by equals signs."""
    symbol = symbol_layout(step.symbol) if step.symbol else [["name", step.name.rpartition(".")[2]]]
    if step.solution:  # it has no one value, and its arguments say more as numbers than as formulas
        return [symbol, Typesetter(step.working, DIGITS).layout()]
    value = value_piece(step.value, step.display_unit, DIGITS).layout
    formulas = _distinct([Typesetter(step.working).layout(), Typesetter(step.working, DIGITS).layout()])
    return [symbol, *(_enclosed(formula) for formula in formulas if formula not in (symbol, value)), value]


def check_forms(result: Result) -> list[Layout]:
    """The condition in symbols and in numbers: each a statement of its own. A failed comparison is struck through."""
    working, failed = result.working, result.is_unmet
    numbers = Typesetter(working, _digits_apart(result) if failed else DIGITS)
    tree, layout = working.tree, numbers.layout()
    if failed and isinstance(tree, Binary) and tree.operator in ORDERINGS:
        sign = ["operator", _DENIED[SIGNS.get(tree.operator, tree.operator)]]
        layout = [*numbers.piece(tree.left).held(1), sign, *numbers.piece(tree.right).held(1)]
    return _distinct([Typesetter(working).layout(), layout])


def _digits_apart(result: Result) -> int:
    """As many digits as it takes for no two different numbers of a kind to read alike."""
    working = result.working
    numbers = {(value, unit) for _, value, unit in working.operands.values() if isinstance(value, float)}
    numbers |= {(node.si, node.unit) for node in walk(working.tree) if isinstance(node, Number)}
    numbers |= {(value, each.unit) for each, values in working.lists for value in values if isinstance(value, float)}
    pairs = [
        (one, other, unit)
        for (one, first), (other, second) in combinations(numbers, 2)
        if si_unit(first) == si_unit(second) and not compare("==", one, other)
        for unit in (first, second)
    ]
    tried = range(telling_digits(result), 13)
    return next((n for n in tried if all(show(a, unit, n) != show(b, unit, n) for a, b, unit in pairs)), tried[-1])


def _enclosed(formula: Layout) -> Layout:
    """A condition gets brackets, or its own signs would run into the chain of equals signs."""
    is_condition = any(kind == "operator" and text in "=≠≤≥<>∈" for kind, text, *_ in formula)
    return bracketed(formula) if is_condition else formula


def _distinct(forms: list[Layout]) -> list[Layout]:
    return [form for index, form in enumerate(forms) if form not in forms[:index]]
