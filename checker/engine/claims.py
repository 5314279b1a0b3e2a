"""Compare the figures of a designer's own report with the computed ones. A claim never changes a result."""

from collections.abc import Collection, Iterator, Sequence
from typing import TYPE_CHECKING

from checker.engine.calculation import Calculation
from checker.engine.results import Claim, Result, Status
from checker.engine.rules import apply_rule
from checker.engine.statements import check_unit, fits, noting, printed, results_by_check, rule_and_subject
from checker.engine.trace import Fact, LazyTrace, Worksheet
from checker.errors import DesignError, Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.operations import TOLERANCE, holds
from checker.expressions.tree import ORDERINGS, Binary, Name, walk
from checker.expressions.types import Numeric
from checker.language import say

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
            elif claim := _on_quantity(blank, stated, calculation, results if quantities else None):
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
        # A higher value flatters where the rule asks for at least its limit; a higher limit, where it asks for at most.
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
    blank: Claim, stated: "statements.Claim", calculation: Calculation, results: Sequence[Result] | None
) -> Claim | None:
    book, path = calculation.book, tuple(blank.name.split("."))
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
    if results is None:
        return None
    fact = calculation.fact(path, {}) if is_here else None
    if not fact or not isinstance(fact.value, float):
        return claim
    claim = _compared(claim._replace(standard=calculation.standard), fact.value, quantity.unit, stated.tolerance)
    if claim.status == "differs":
        return _with_effect(claim, fact, calculation, results)
    # As for a rule's value: a rounding that passes a failing check is no agreement.
    rounded = _with_effect(claim, fact, calculation, [result for result in results if result.is_unmet])
    return rounded._replace(status="differs") if rounded.hides else claim


def _with_effect(claim: Claim, fact: Fact, calculation: Calculation, results: Sequence[Result]) -> Claim:
    """Which way the error goes shows in the rules that rest on it, applied in a calculation apart that believes it."""
    believing = Calculation(calculation.book, calculation.design, calculation.standard)
    believing.facts[fact.path] = Fact(fact.path, claim.claimed or 0.0)
    known = {fact: True}

    def rests_on_it(sheet: Worksheet) -> bool:
        for _, read in sheet:
            if read not in known:
                known[read] = read.sheet is not None and rests_on_it(read.sheet)
            if known[read]:
                return True
        return False

    judged = (result for result in results if result.status in _JUDGED)
    real = {
        (r.rule, r.subject): r
        for r in judged
        if isinstance(r.trace, LazyTrace) and any(map(rests_on_it, r.trace.sheets))
    }
    shifts, hides = [], []
    for rule in filter(None, map(calculation.rules.get, dict.fromkeys(name for name, _ in real))):
        for believed in apply_rule(rule, believing):
            if result := real.get((believed.rule, believed.subject)):
                hides += [believed.rule] * (result.is_unmet and believed.status == Status.PASS)
                if (
                    believed.utilisation is not None
                    and result.utilisation is not None
                    and not holds("==", believed.utilisation, result.utilisation)
                ):
                    shifts.append(believed.utilisation - result.utilisation)
    side = "unsafe" if hides or min(shifts, default=0) < 0 else "safe" if shifts else None
    return claim._replace(side=side, hides=tuple(dict.fromkeys(hides)))
