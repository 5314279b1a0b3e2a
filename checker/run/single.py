"""Apply the chosen rules to a design, and gather its report."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from checker.engine.calculation import Calculation
from checker.engine.claims import audit_claims
from checker.engine.faults import with_every_fault
from checker.engine.figures import figures_of
from checker.engine.formulas import check_formulas
from checker.engine.newer_rules import set_aside
from checker.engine.provenance import Provenance
from checker.engine.results import Report, Result
from checker.engine.rules import apply_rule
from checker.engine.unread import unread_fields
from checker.engine.waivers import apply_waivers, waivers_of
from checker.language import say
from checker.model.design import Design
from checker.rulebook.definitions import Rule
from checker.run.options import File, Names, Options
from checker.run.prepare import Job, prepare, rules_in_force, selectors_of


def check(
    path_or_mapping: File | Mapping[str, Any],
    standards: Names = None,
    select: Names = None,
    *,
    ignore: Names = None,
    overrides: Mapping[str, Any] | None = None,
    strict: bool = False,
    rules: File | Iterable[File] = (),
    catalogs: File | Iterable[File] = (),
) -> Report:
    """Check a design file, or a mapping of the same shape.

    `standards` replaces the design's own. `select` and `ignore` take rule ids or groups. `overrides` maps field paths
    to values, such as {"car.mass": "800 kg"}. `strict` treats advice as requirements. `rules` and `catalogs` name
    further files or folders. Bad input raises DesignError; a broken rule file or catalog raises RuleError.
    """
    options = Options(
        standards, select, ignore=ignore, overrides=overrides, strict=strict, rules=rules, catalogs=catalogs
    )
    return run_check(prepare(path_or_mapping, options))


def run_check(job: Job) -> Report:
    with with_every_fault(job.design, job.book):
        return _report(job)


def _report(job: Job) -> Report:
    design, book, parts, editions, chosen, selection, originals = job
    strict, select = selection.strict, selection.select or None
    calculations = [Calculation(book, design, edition) for edition in editions or ("",)]
    for calculation in calculations:
        check_formulas(calculation, parts)
    results = tuple(_results(calculations, chosen))
    figures, unknown_loads = figures_of(calculations if select is None else ())
    for result in results if strict else ():
        result.severity = "requirement"
    ids = {rule.id for rule in chosen}
    waivers = tuple(apply_waivers(waivers_of(calculations[0]), results, ids))
    idle = [name for name in selection.select if not any(name in selectors_of(result.rule) for result in results)]
    claims = tuple(audit_claims(calculations, results, ids, quantities=select is None))
    results, newer_rules = set_aside(results, book, design, strict=strict)
    return Report(
        file=design.document.file,
        name=_name(design),
        kind=design.kind,
        standards=editions,
        documents=tuple(book.sources[edition].document for edition in editions),
        results=results,
        selection=selection,
        provenance=Provenance(design, book, parts, editions, originals),
        notices=design.document.notices
        + _idle_additions(job)
        + tuple(say("--select {name} finds nothing to check here", name=name) for name in idle),
        figures=tuple(figures),
        unknown_loads=tuple(unknown_loads),
        project=str(design.values.get(("project",), "")),
        author=str(design.values.get(("author",), "")),
        revision=str(design.values.get(("revision",), "")),
        claims=claims,
        waivers=waivers,
        design_format=design.format,
        newer_rules=newer_rules,
        unread=tuple(unread_fields(calculations)) if select is None else (),
    )


def _idle_additions(job: Job) -> tuple[str, ...]:
    if job.selection.rules and rules_in_force(job.book, job.editions) <= job.book.own_rules.keys():
        return (say("no added rule is for this kind of machine and its standards"),)
    return ()


def _name(design: Design) -> str:
    """Designs that share a file are told apart by their column or sheet, whatever names they state."""
    label = design.document.label
    if design.document.is_one_of_several and design.name not in ("", label):
        return f"{label}: {design.name}"
    return design.name or label


def _results(calculations: list[Calculation], rules: list[Rule]) -> Iterator[Result]:
    """Judge each edition separately. A result that does not depend on the edition is reported once."""
    seen = set()
    for calculation in calculations:
        in_force = calculation.rules
        for rule in rules:
            if not (compiled := in_force.get(rule.id)):
                continue
            results = apply_rule(compiled, calculation)
            # A loop over several collections may reach one part twice.
            if len(calculations) == 1 and (len(results) < 2 or len({each.subject for each in results}) == len(results)):
                yield from results
                continue
            for result in results:
                same = (rule.id, result.subject, result.source, result.severity, result.status, result.utilisation)
                if (*same, result.missing, result.is_partial) not in seen:
                    seen.add((*same, result.missing, result.is_partial))
                    yield result
