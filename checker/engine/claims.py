"""Compare the figures of a designer's own report with the computed ones. A claim never changes a result."""

from collections.abc import Collection, Iterator, Sequence
from typing import TYPE_CHECKING

from checker.engine.calculation import Calculation
from checker.engine.effects import Effects
from checker.engine.results import Claim, Result, Status
from checker.engine.statements import check_unit, fits, noting, printed, results_by_check, rule_and_subject
from checker.errors import DesignError, Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.operations import TOLERANCE, holds
from checker.expressions.tree import ORDERINGS, Binary, Name, walk
from checker.expressions.types import Numeric
from checker.language import say
from checker.rulebook.renaming import claimed_path

if TYPE_CHECKING:
    from checker.model import statements

_JUDGED = (Status.PASS, Status.FAIL, Status.WAIVED)


def audit_claims(
    calculations: Sequence[Calculation], results: Sequence[Result], chosen: Collection[str], *, quantities: bool
) -> list[Claim]:
    """The claims on the chosen rules and, if asked, on quantities. The first edition that judges a rule counts."""
    calculation = calculations[0]
    design, problems, claims = calculation.design, list[Problem](), []
    by_check = results_by_check(results if design.claims else ())
    effects = Effects(calculation, [each for each in results if each.status in _JUDGED]) if quantities else None
    stated: statements.Claim
    for name, stated in design.claims.items():
        with noting(problems, design, path := ("claims", name)):
            blank = Claim(stated.quantity or "", "", "value", {}, "", stated.page, design.document.line_of(path))
            if stated.rule:
                rule, subject = rule_and_subject(stated.rule, stated.subject, calculation)
                for text in filter(None, (stated.value, stated.limit)):
                    check_unit(text, calculation.book.rules[rule])
                result = next((each for each in by_check.get((rule, subject), ()) if each.status in _JUDGED), None)
                blank = blank._replace(name=rule, subject=subject, titles=calculation.book.rules[rule].title)
                claims += list(_on_rule(blank, stated, result)) if rule in chosen else []
            elif claim := _on_quantity(blank, stated, calculation, effects):
                claims.append(claim)
    if problems:
        raise DesignError(problems)
    return claims


def _compared(claim: Claim, computed: float, unit: str, tolerance: float | None) -> Claim:
    claimed, rounding = printed(claim.printed, unit)
    agrees = abs(claimed - computed) <= max(rounding, (tolerance or 0) * abs(computed)) * (1 + TOLERANCE)
    return claim._replace(
        status="agrees" if agrees else "differs", claimed=claimed, computed=computed, display_unit=unit
    )


def _on_rule(blank: Claim, stated: "statements.Claim", result: Result | None) -> Iterator[Claim]:
    claims = [
        blank._replace(of=of, printed=text) for of, text in (("value", stated.value), ("limit", stated.limit)) if text
    ]
    if not (result and result.comparison and result.value is not None and result.limit is not None):
        yield from claims
        return
    computed = {"value": result.value, "limit": result.limit}
    claims = [
        _compared(claim._replace(standard=result.standard), computed[claim.of], result.display_unit, stated.tolerance)
        if fits(claim.printed, result.display_unit)
        else claim
        for claim in claims
    ]
    believed = computed | {claim.of: claim.claimed for claim in claims if claim.claimed is not None}
    hides = result.is_unmet and holds(result.comparison, believed["value"], believed["limit"])
    for claim in claims:
        # A higher value is unsafe where a rule asks for at least its limit; a higher limit, where it asks for at most.
        unsafe = (believed[claim.of] > computed[claim.of]) == ((result.comparison[0] == ">") == (claim.of == "value"))
        # Even a figure within its rounding is worth reporting if the rounding is what passes the check.
        if claim.status == "differs" or (hides and unsafe and believed[claim.of] != computed[claim.of]):
            claim = claim._replace(
                status="differs", side="unsafe" if unsafe else "safe", hides=(result.rule,) * (hides and unsafe)
            )
        if claim.computed is not None and _is_only_a_bound(result, claim.of):
            # The true figure is at least as bad as the bound of a failure, and as good as that of a pass.
            if claim.status == "differs" and unsafe == result.is_unmet:
                claim = claim._replace(is_bound=True)
            else:
                claim = blank._replace(of=claim.of, printed=claim.printed)
        yield claim


def _is_only_a_bound(result: Result, of: str) -> bool:
    """Where an input is missing, a bound can decide a rule. It is not the figure that the designer should have had."""
    if not result.reasons:
        return False
    tree, operands, _ = result.working
    if isinstance(tree, Binary) and tree.operator in ORDERINGS:
        tree = tree.left if of == "value" else tree.right
    names = (node.path for node in walk(tree) if isinstance(node, Name))
    return any(name not in operands or operands[name].value is None for name in names)


def _on_quantity(
    blank: Claim, stated: "statements.Claim", calculation: Calculation, effects: Effects | None
) -> Claim | None:
    book, path = calculation.book, claimed_path(blank.name, calculation.book)
    quantity = book.quantities.get(pattern := calculation.pattern(path))
    # An option may remove the part that a claim is about.
    is_here = path in calculation.paths_matching(pattern) if quantity else False
    if not quantity or not (is_here or calculation.design.document.is_overridden(path)):
        known = (".".join(each) for pattern in book.quantities for each in calculation.paths_matching(pattern))
        cure = offer_nearest(blank.name, known, say("Name a step that 'liftcheck check --format json' shows."))
        raise UnreadableError(say("{name} is not a derived quantity of this design", name=quoted(blank.name)), cure)
    if quantity.load_cases or not isinstance(book.types[pattern], Numeric):
        raise UnreadableError(
            say("{name} is not one number", name=quoted(blank.name)), say("Claim the rule's value instead.")
        )
    claim = blank._replace(
        subject=".".join(path[:-1]), titles=quantity.title or {"en": blank.name}, printed=stated.value or ""
    )
    printed(claim.printed, quantity.unit)
    if effects is None:
        return None
    fact = calculation.fact(path, {}) if is_here else None
    if not fact or not isinstance(fact.value, float):
        return claim
    claim = _compared(claim._replace(standard=calculation.standard), fact.value, quantity.unit, stated.tolerance)
    hides = effects.hidden_failures(fact, believed := claim.claimed or 0.0)
    if hides:  # as for a rule's value: a rounding that passes a failing check is no agreement
        return claim._replace(status="differs", side="unsafe", hides=hides)
    return claim._replace(side=effects.side(fact, believed)) if claim.status == "differs" else claim
