"""The dossier's tables of a design's claims, and of its waivers that have no effect."""

from checker.engine.results import Report, Status
from checker.language import say
from checker.reports.shared.dossier.shapes import Table, cell, column, row, table
from checker.reports.shared.statements import (
    claim_name,
    claim_rank,
    claim_title,
    computed_text,
    effect_details,
    effect_of,
    effect_text,
    idle_waivers,
    page_text,
    typed_text,
    waiver_grounds,
    waiver_state,
)


def claims_table(report: Report, anchor: str) -> Table:
    rows = [
        row(
            cell(claim_title(claim), claim_name(claim._replace(of="value"))),
            cell(typed_text(claim.printed), page_text(claim)),
            computed_text(claim),
            cell(effect_text(effect_of(claim)), effect_details(claim)),
            status=Status.FAIL if claim.hides else "claim",
        )
        for claim in sorted(report.claims, key=claim_rank)
    ]
    columns = [column(say("Quantity"), 42), column(say("Claimed"), 15, "number"), column(say("Computed"), 15, "number")]
    note = say(
        "Each claim is a number from the designer's own report, compared here with the computed value. "
        "Claims do not affect the verdict."
    )
    return table(f"{anchor}-claims", say("Claims"), note, [*columns, column(say("Status"), 28)], rows)


def idle_waivers_table(report: Report, anchor: str) -> Table:
    rows = [
        row(f"{waiver.rule} [{waiver.subject}]", waiver_grounds(waiver), waiver_state(waiver))
        for waiver in idle_waivers(report)
    ]
    columns = [column(say("Check"), 30), column(say("Waiver"), 35), column(say("Status"), 35)]
    note = say("The design states these waivers, but they have no effect.")
    return table(f"{anchor}-idle-waivers", say("Waivers not applied"), note, columns, rows)
