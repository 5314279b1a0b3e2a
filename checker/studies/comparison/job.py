"""`checker.diff`: get both sides, pair their designs and compare each pair."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from checker.engine.results import Report
from checker.errors import DesignError, Problem, notice_about, quoted
from checker.language import say
from checker.run.batch import reports_of
from checker.run.options import File, Names, Options
from checker.run.prepare import prepare
from checker.run.record import record_of
from checker.run.single import run_check
from checker.studies.comparison.changes import Change, Comparison, Group, compare
from checker.studies.comparison.claims import ClaimChange
from checker.studies.comparison.inputs import InputChange
from checker.studies.comparison.pairing import Pair, pair_designs
from checker.studies.comparison.saved import read_saved
from checker.studies.comparison.snapshot import Claimed, Selection, Snapshot

Side = File | Mapping[str, Any] | Report


@dataclass(frozen=True)
class Diff:
    """A comparison for each design. The properties gather them all."""

    comparisons: tuple[Comparison, ...]
    left_out: tuple[str, ...] = ()  # the other designs of a report that was compared with one design
    notices: tuple[Problem, ...] = field(default=(), compare=False)

    def having(self, group: str) -> tuple[Change, ...]:
        return tuple(change for comparison in self.comparisons for change in comparison.having(group))

    @property
    def opened(self) -> tuple[Change, ...]:
        return self.having(Group.OPENED)

    @property
    def closed(self) -> tuple[Change, ...]:
        return self.having(Group.CLOSED)

    @property
    def changed(self) -> tuple[Change, ...]:
        return self.having(Group.CHANGED)

    @property
    def not_mended(self) -> tuple[Change, ...]:
        return self.having(Group.NOT_MENDED)

    @property
    def unchecked(self) -> tuple[Change, ...]:
        return self.having(Group.UNCHECKED)

    @property
    def inputs(self) -> tuple[InputChange, ...]:
        return tuple(change for comparison in self.comparisons for change in comparison.inputs)

    @property
    def claims(self) -> tuple[ClaimChange, ...]:
        return tuple(change for comparison in self.comparisons for change in comparison.claims)

    @property
    def verdict(self) -> str:
        """worse, incomplete or no_worse."""
        if any(comparison.is_worse for comparison in self.comparisons):
            return "worse"
        return "incomplete" if any(comparison.is_incomplete for comparison in self.comparisons) else "no_worse"


class _Loaded(NamedTuple):
    file: str
    designs: list[Snapshot]
    is_saved: bool = False
    notices: tuple[str, ...] = ()


def diff(
    old: Side,
    new: Side | None = None,
    standards: Names = None,
    select: Names = None,
    *,
    ignore: Names = None,
    strict: bool = False,
    rules: File | Iterable[File] = (),
    catalogs: File | Iterable[File] = (),
) -> Diff:
    """Compare two designs (files or mappings), saved JSON reports or Reports, in any mix.

    One edition in `standards` holds for both sides; of two, the first is for `old` and the second for `new`, which may
    then be left out. The other options are those of `check`. Bad input raises DesignError.
    """
    return diff_of(old, new, Options(standards, select, ignore=ignore, strict=strict, rules=rules, catalogs=catalogs))


def diff_of(old: Side, new: Side | None, options: Options) -> Diff:
    editions = options.standards
    if len(editions) > 2 or (new is None and len(editions) != 2):
        cure = say("Give OLD and NEW, or one design with --standard OLD --standard NEW.")
        raise DesignError(Problem(say("a comparison needs exactly two sides"), cure))
    wanted = Selection(
        select=list(options.select or ()), ignore=list(options.ignore), strict=options.strict, overrides=[]
    )
    sides, problems = [], list[Problem]()
    for source, edition in ((old, editions[:1]), (old if new is None else new, editions[-1:])):
        try:
            sides.append(_load(source, replace(options, standards=edition)))
        except DesignError as unusable:
            problems += [problem for problem in unusable.problems if problem not in problems]
    if problems:
        raise DesignError(problems)
    if all(side.is_saved for side in sides):
        _refuse_idle_selectors(sides, wanted)
    before, after = (side._replace(designs=[_narrowed(each, wanted) for each in side.designs]) for side in sides)
    pairs, left_out = _pairs(before, after)
    notices = dict.fromkeys(notice_about(side.file, notice) for side in sides for notice in side.notices)
    return Diff(tuple(compare(*pair) for pair in pairs), left_out, tuple(notices))


def _load(source: Side, options: Options) -> _Loaded:
    edition = options.standards
    if isinstance(source, Report):
        loaded = _Loaded(source.file, [_snapshot_of(source)], is_saved=True)
    elif isinstance(source, str | os.PathLike) and (saved := read_saved(os.fspath(source))):
        loaded = _Loaded(os.fspath(source), saved, is_saved=True)
    elif isinstance(source, str | os.PathLike):
        reports = reports_of([source], options)
        notices = tuple(notice for report in reports for notice in report.notices)
        return _Loaded(reports[0].file, list(map(_snapshot_of, reports)), notices=notices)
    else:
        report = run_check(prepare(source, options))
        return _Loaded(report.file, [_snapshot_of(report)], notices=report.notices)
    if edition and any(tuple(design.standards) != edition for design in loaded.designs):
        message = say("the report was not made under {edition} alone", edition=quoted(edition[0]))
        raise DesignError(Problem(message, say("Give the design itself."), loaded.file, None, "--standard"))
    return loaded


def _snapshot_of(report: Report) -> Snapshot:
    """Convert the report through JSON, so that the snapshot is exactly what a saved report would give."""
    return Snapshot.model_validate(json.loads(json.dumps(record_of(report), allow_nan=False)))


def _refuse_idle_selectors(sides: list[_Loaded], wanted: Selection) -> None:
    rules = {result.rule for side in sides for design in side.designs for result in design.results + design.newer_rules}
    known = rules | {rule.partition(".")[0] for rule in rules}
    if problems := [
        Problem(
            say("{name} matches no rule of either report", name=quoted(name)),
            say("Run 'liftcheck rules'."),
            field=option,
        )
        for option, names in (("--select", wanted.select), ("--ignore", wanted.ignore))
        for name in names
        if name not in known
    ]:
        raise DesignError(problems)


def _narrowed(design: Snapshot, wanted: Selection) -> Snapshot:
    """A saved report as it would have been with these options."""
    own, results = design.selection, [result for result in design.results if wanted.takes(result.rule)]
    if wanted.strict:
        results = [result.model_copy(update={"severity": "requirement"}) for result in results]
    selection = Selection(
        select=_in_both(own.select, wanted.select),
        ignore=list(dict.fromkeys(own.ignore + wanted.ignore)),
        strict=own.strict or wanted.strict,
        overrides=own.overrides,
        rules=own.rules,
        catalogs=own.catalogs,
        config=own.config,
    )
    newer_rules = [result for result in design.newer_rules if wanted.takes(result.rule)]
    kept = {"results": results, "newer_rules": newer_rules, "claims": _claims_within(design, wanted)}
    return design.model_copy(update=kept | {"selection": selection})


def _claims_within(design: Snapshot, wanted: Selection) -> list[Claimed]:
    """The claims that these options keep.

    Leaving out a rule drops its claims, and --select drops claims on quantities.
    """
    rules = {result.rule for result in design.results + design.newer_rules}

    def is_kept(claim: Claimed) -> bool:
        is_on_quantity = claim.name not in rules and claim.subject == claim.name.rpartition(".")[0]
        return not wanted.select if is_on_quantity else wanted.takes(claim.name)

    return [
        claim.model_copy(update={"hides": list(filter(wanted.takes, claim.hides))})
        for claim in filter(is_kept, design.claims)
    ]


def _in_both(own: list[str], wanted: list[str]) -> list[str]:
    shared = [
        name
        for one, other in ((wanted, own), (own, wanted))
        for name in one
        if {name, name.partition(".")[0]} & set(other)
    ]
    return list(dict.fromkeys(shared)) or own or wanted


def _pairs(old: _Loaded, new: _Loaded) -> tuple[list[Pair], tuple[str, ...]]:
    pairs = pair_designs(old.designs, new.designs)
    matched: list[Pair] = [(before, after) for before, after in pairs if before and after]
    if not matched:
        listed = [", ".join(design.file for design in side.designs) for side in (old, new)]
        message = say(
            "no design can be paired by its file or its name: {old} against {new}", old=listed[0], new=listed[1]
        )
        raise DesignError(Problem(message, say("Save a report for each design, and compare them one by one.")))
    for before, after in matched:
        if before and after and before.kind != after.kind:
            message = say(
                "a design of kind {new} cannot be compared with one of kind {old}", old=before.kind, new=after.kind
            )
            raise DesignError(Problem(message, say("Give two versions of one machine."), new.file))
    # A design that has joined or left a spreadsheet is a change, as it is between two reports.
    if old.is_saved == new.is_saved or min(len(old.designs), len(new.designs)) > 1:
        return pairs, ()
    files = [design.file for design in max(old.designs, new.designs, key=len)]
    alone = [design for pair in pairs if not all(pair) for design in pair if design]
    return matched, tuple(f"{each.file} ({each.name})" if files.count(each.file) > 1 else each.file for each in alone)
