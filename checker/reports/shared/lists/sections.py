"""The sections of the list. One that is added to `listing_of` appears in all three formats."""

from collections import Counter
from collections.abc import Callable, Iterator

from checker.engine.results import Status, Verdict
from checker.language import say
from checker.reports.shared.certificates import COVERED_NOTE
from checker.reports.shared.excerpts import Run
from checker.reports.shared.lists.keys import Item, design_identities, key_of
from checker.reports.shared.lists.rows import DesignRows
from checker.reports.shared.lists.summary import standing, summary, worst_verdict
from checker.reports.shared.lists.table import Listing, Row, Rows, Section, columns
from checker.version import __version__

_OF_A_RESULT = ("component", "source", "requirement", "severity", "remarks", "rule", "line")
_OF_A_FAILURE = (*_OF_A_RESULT, "found", "comparison", "limit", "excess", "unit", "remedy")


def listing_of(run: Run[DesignRows]) -> Listing:
    designs, verdict = run.designs, worst_verdict(run)
    identities, labels = design_identities(designs), _labels(run)

    def numbered(items_of: Callable[[DesignRows], list[Item]]) -> Iterator[Row]:
        keyed = (
            {"key": key_of(identity, item), "design": label, **row}
            for design, identity, label in zip(designs, identities, labels, strict=True)
            for item, row in items_of(design.excerpt)
        )
        return ({"number": number, **row} for number, row in enumerate(keyed, 1))

    def rows(items_of: Callable[[DesignRows], list[Item]]) -> Rows:
        return Rows(lambda: numbered(items_of))

    every_row = ("number", "key", "owner", "action", "date")
    common = (*every_row, "design") if len(designs) > 1 or run.unusable else every_row
    clean = say("No non-conformity was found by the rules checked.")
    if any(design.excerpt.requirements[Status.WAIVED] for design in designs):
        clean = say("None, except the waived failures, which are listed separately.")
    if any(design.excerpt.covered for design in designs):
        clean += " " + say("The deviations covered by certificate are listed apart.")
    sections = [
        summary(run, labels),
        Section(
            say("Non-conformities"),
            say("Requirements that are not met. The excess is how far the value lies on the wrong side of its limit."),
            columns(*common, *_OF_A_FAILURE),
            rows(lambda design: design.failures),
            clean
            if verdict == Verdict.CONFORMS
            else say("No non-conformity is listed, but the check is incomplete, so this does not show conformity."),
        ),
        Section(
            say("Waived failures"),
            say("These checks fail. The design says that each failure was accepted; that has not been verified."),
            columns(*common, *(name for name in _OF_A_FAILURE if name != "remedy"), "waiver"),
            rows(lambda design: design.waived),
        ),
        Section(
            say("Certified deviations"),  # short enough for the name of a sheet
            say(COVERED_NOTE),
            columns(*common, *(name for name in _OF_A_FAILURE if name != "remedy"), "certificate"),
            rows(lambda design: design.covered),
        ),
        Section(
            say("Waivers not applied"),
            say("The design states these waivers, but they have no effect."),
            columns(*common, "component", "waiver", "rule", "line", status=44),
            rows(lambda design: design.idle_waivers),
        ),
        Section(
            say("Missing inputs"),
            say("The rules named cannot be checked until the design states these fields."),
            columns(*common, "field", "description", "unit", "severity", rule=56),
            rows(lambda design: design.missing),
        ),
        Section(
            say("Not evaluated"),
            say("These checks gave no result that can be relied on. Each must be settled by other means."),
            columns(*common, *_OF_A_RESULT, status=16, remarks=50),
            rows(lambda design: design.undecided),
        ),
        Section(
            say("Advice"),
            say("Recommendations that are not met. They do not affect the verdict."),
            columns(*common, *_OF_A_FAILURE),
            rows(lambda design: design.advice),
        ),
        Section(
            say("Claims"),
            say(
                "Each claim is a number from the designer's own report, compared here with the computed value. "
                "Claims do not affect the verdict."
            ),
            columns(
                *common, "component", "description", "claimed", "computed", "unit", "status", "remarks", "line", rule=28
            ),
            rows(lambda design: design.claims),
        ),
    ]
    closing = say(
        "Made with liftcheck {version}, which supports an engineer's review and certifies nothing.", version=__version__
    )
    shown = [section for section in sections if section.rows or section.if_empty]
    return Listing(say("Non-conformity list"), verdict, standing(run), shown, closing)


def _labels(run: Run[DesignRows]) -> list[str]:
    namesakes = Counter(design.name for design in run.designs)
    return [
        f"{design.name} ({design.file})" if design.name and namesakes[design.name] > 1 else design.name or design.file
        for design in run.designs
    ]
