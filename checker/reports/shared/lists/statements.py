"""The rows of a design's claims, and of its waivers that have no effect."""

from collections.abc import Iterator

from checker.engine.results import Report
from checker.errors import cell_of
from checker.reports.shared.lists.amounts import claimed_amounts
from checker.reports.shared.lists.keys import Item, claim_identities, waiver_identities
from checker.reports.shared.statements import (
    claim_rank,
    claim_title,
    effect_details,
    effect_of,
    effect_text,
    page_text,
    waiver_grounds,
    waiver_state,
)


def claim_rows(report: Report) -> Iterator[Item]:
    claims = zip(report.claims, claim_identities(report), strict=True)
    for claim, identity in sorted(claims, key=lambda pair: claim_rank(pair[0])):
        yield (
            identity,
            {
                "component": claim.subject,
                "description": claim_title(claim),
                **claimed_amounts(claim),
                "status": effect_text(effect_of(claim)),
                "remarks": "; ".join(filter(None, (page_text(claim), effect_details(claim)))),
                "rule": claim.name,
                "line": cell_of(claim.line) or claim.line,
            },
        )


def idle_waiver_rows(report: Report) -> Iterator[Item]:
    for waiver, identity in zip(report.waivers, waiver_identities(report), strict=True):
        if waiver.state != "applied":
            yield (
                identity,
                {
                    "component": waiver.subject,
                    "status": waiver_state(waiver),
                    "waiver": waiver_grounds(waiver),
                    "rule": waiver.rule,
                    "line": cell_of(waiver.line) or waiver.line,
                },
            )
