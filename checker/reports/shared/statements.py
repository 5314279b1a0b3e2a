"""Claims and waivers in words, for every report that people read."""

import re
from collections import Counter
from collections.abc import Sequence

from checker.engine.results import Claim, Report, Waiver
from checker.language import list_separator, phrase, say, with_decimal_mark, words
from checker.units import read_quantity, show_apart

_MARK = re.compile(r"[.,](?=\d)")
# The most serious effect comes first.
_EFFECTS = {
    "hides": phrase("Hides a failure"),
    "unsafe": phrase("On the unsafe side"),
    "safe": phrase("On the safe side"),
    "differs": phrase("Differs, but changes no check"),
    "not_checked": phrase("Could not be recomputed"),
    "agrees": phrase("Agrees"),
}


def typed_text(quantity: str | None) -> str:
    """A quantity with the digits and the unit that the design gives, but with the decimal mark of the report."""
    return _MARK.sub(lambda mark: with_decimal_mark("."), quantity or "", count=1)


def claim_title(claim: Claim) -> str:
    return say("{title} (limit)", title=words(claim.titles)) if claim.of == "limit" else words(claim.titles)


def computed_text(claim: Claim) -> str:
    """The computed value in the unit of the claim, with enough digits to tell it from a claim that differs."""
    if claim.computed is None or claim.claimed is None:
        return ""
    return show_apart(
        claim.computed, claim.claimed if claim.status == "differs" else 0.0, read_quantity(claim.printed)[1]
    )[0]


def effect_of(claim: Claim) -> str:
    """A key of `_EFFECTS`."""
    return "hides" if claim.hides else claim.side or claim.status


def effect_text(effect: str) -> str:
    return say(_EFFECTS[effect])


def claim_rank(claim: Claim) -> int:
    """A sort key that puts the most serious claims first."""
    return list(_EFFECTS).index(effect_of(claim))


def effect_details(claim: Claim) -> str:
    """The failures of other rules that the claim hides, and anything that limits the comparison."""
    others = [rule for rule in claim.hides if rule != claim.name]
    details = [say("the claimed value would pass {rules}", rules=", ".join(others))] if others else []
    return "; ".join(
        details + [say("the computed value is only a bound, so the difference may be greater")] * claim.is_bound
    )


def claim_name(claim: Claim) -> str:
    """A quantity's path already holds its subject."""
    is_rule = claim.subject and claim.subject != claim.name.rpartition(".")[0]
    name = f"{claim.name} [{claim.subject}]" if is_rule else claim.name
    return say("{title} (limit)", title=name) if claim.of == "limit" else name


def page_text(claim: Claim) -> str:
    return say("page {page}", page=claim.page) if claim.page else ""


def claim_values_text(claim: Claim) -> str:
    text = say("claimed {value}", value=typed_text(claim.printed))
    if computed := computed_text(claim):
        text = text + list_separator() + say("computed {value}", value=computed)
    page = f" ({page_text(claim)})" if claim.page else ""
    return "; ".join(filter(None, (text + page, effect_details(claim))))


def claim_text(claim: Claim) -> str:
    return f"{claim_values_text(claim)}. {effect_text(effect_of(claim))}"


def claim_counts(claims: Sequence[Claim]) -> str:
    """Empty if there are no claims."""
    counts = Counter(claim.status for claim in claims)
    parts = (
        (say("differing: {count}", count=counts["differs"]), counts["differs"]),
        (say("hiding a failure: {count}", count=(hiding := sum(bool(claim.hides) for claim in claims))), hiding),
        (say("not recomputed: {count}", count=counts["not_checked"]), counts["not_checked"]),
        (say("agreeing: {count}", count=counts["agrees"]), counts["agrees"]),
    )
    return ", ".join(text for text, count in parts if count)


def claims_remark(claims: Sequence[Claim]) -> str:
    return say("Claims ({counts}) do not affect the verdict.", counts=claim_counts(claims)) if claims else ""


def idle_waivers(report: Report) -> list[Waiver]:
    return [waiver for waiver in report.waivers if waiver.state != "applied"]


def waiver_state(waiver: Waiver) -> str:
    if waiver.state == "expired":
        return say("expired on {day}", day=waiver.expires)
    if waiver.state == "value_changed":
        return say("given for {value}, which does not cover the present failure", value=typed_text(waiver.value))
    if waiver.state == "limit_changed":
        return say(
            "given against a limit of {limit}, which does not cover the present failure", limit=typed_text(waiver.limit)
        )
    if waiver.state == "not_checked":
        return say("the check could not be made in full, and only a known failure can be waived")
    if waiver.state == "unused":
        return say("unused: there is no such failure")
    scope = say("for {value} only", value=typed_text(waiver.value)) if waiver.value else say("for any value")
    if waiver.limit:
        scope = say("{scope}, against a limit of {limit}", scope=scope, limit=typed_text(waiver.limit))
    elif waiver.value:
        scope = say("{scope}, even if the limit changes", scope=scope)
    return f"{scope}; " + (say("valid until {day}", day=waiver.expires) if waiver.expires else say("no expiry"))


def waiver_grounds(waiver: Waiver) -> str:
    return f"{waiver.reason} ({waiver.reference})" if waiver.reference else waiver.reason


def waiver_text(waiver: Waiver) -> str:
    terms = "; ".join(filter(None, (waiver.reference, waiver_state(waiver))))
    return say("Waiver: {reason} ({terms})", reason=waiver.reason, terms=terms)
