"""Check the formulas of a design: their names and dimensions first, and then their values as if they had been typed."""

from checker.engine.calculation import Calculation
from checker.errors import DesignError, InputError, Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.dimension_check import expect
from checker.expressions.tree import Each, Name, Node, Path, children, walk
from checker.expressions.types import in_unit
from checker.expressions.unknown import Unknown
from checker.language import say, words
from checker.model.design import read_design
from checker.model.fields.schema import ANY_NAME
from checker.model.fields.sections import Catalogs
from checker.model.limits import MOST_WITHIN_A_PART
from checker.readers.overrides import with_values
from checker.rulebook.names import names_within
from checker.units import Exact, read_unit

MOST_LOOP_STEPS = 200_000


def check_formulas(calculation: Calculation, catalogs: Catalogs) -> None:
    design = calculation.design
    if problems := formula_faults(calculation):
        raise DesignError(problems)
    _check_work(calculation)
    typed: dict[Path, object] = {}
    for path in design.formulas:
        try:
            value = calculation.fact(path, {}).value
        except RecursionError:
            raise DesignError(
                design.document.problem(
                    path,
                    say("too many formulas depend on one another"),
                    say("Put each formula below the formulas that it uses."),
                )
            ) from None
        if isinstance(value, Unknown) and value.errors:
            problems.append(
                design.document.problem(
                    path, say("the formula has no value: {why}", why=words(value.errors[0])), say("Check the formula.")
                )
            )
        elif isinstance(value, float):
            unit = calculation.book.schema[calculation.pattern(path)].unit
            typed[path] = Exact(f"{read_unit(unit).from_si(value):.12g} {unit}".rstrip())
    try:
        if typed:
            read_design(design.document._replace(data=with_values(design.document.data, typed)), catalogs, exact=True)
    except InputError as implausible:
        problems += [
            problem._replace(message=say("by its formula, {message}", message=problem.message))
            for problem in implausible.problems
        ]
    if problems:
        raise DesignError(problems)


def _check_work(calculation: Calculation) -> None:
    steps = 0
    for path, tree in calculation.design.formulas.items():
        steps += _loop_steps(tree, calculation)
        if steps > MOST_LOOP_STEPS:
            message = say("the loops of the design's formulas take more than {most} steps", most=MOST_LOOP_STEPS)
            cure = say("Do not put one loop inside another, or calculate the inner sum once and refer to it.")
            raise DesignError(calculation.design.document.problem(path, message, cure))


def _loop_steps(node: Node, calculation: Calculation) -> int:
    inside = sum(_loop_steps(child, calculation) for child in children(node))
    if not isinstance(node, Each):
        return inside
    return (inside + 1) * sum(_most_members(collection.path, calculation) for collection in node.loop.collections)


def _most_members(path: Path, calculation: Calculation) -> int:
    if calculation.pattern(path) in calculation.book.schema:
        return len(calculation.names_in(path) or ()) or 1
    return MOST_WITHIN_A_PART  # reached through a variable, as in member.loads


def formula_faults(calculation: Calculation) -> list[Problem]:
    formulas = calculation.design.formulas.items()
    return [problem for path, tree in formulas if (problem := _fault(path, tree, calculation))]


def _fault(path: Path, tree: Node, calculation: Calculation) -> Problem | None:
    book, pattern = calculation.book, calculation.pattern(path)
    names = names_within(pattern, book, book.types.__getitem__)
    try:
        expect(tree, in_unit(book.schema[pattern].unit), names)
        if names.unbound_cases:
            raise UnreadableError(
                say("the formula uses a quantity of a load case"), say("Take its max() over the cases.")
            )
        for node in walk(tree):
            if isinstance(node, Name):
                _require_parts(node.path, calculation)
    except UnreadableError as fault:
        return calculation.design.document.problem(path, fault.message, fault.cure)
    return None


def _require_parts(path: Path, calculation: Calculation) -> None:
    for at, key in enumerate(calculation.pattern(path)):
        if key == ANY_NAME and path[at] not in (known := calculation.names_in(path[:at]) or ()):
            cure = offer_nearest(path[at], known, say("Declare it, or check its name."))
            raise UnreadableError(say("the design has no {part}", part=quoted(".".join(path[: at + 1]))), cure)
