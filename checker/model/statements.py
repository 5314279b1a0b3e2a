"""Claims and waivers: the numbers of the designer's own report, and the failures that have been accepted."""

import re
from datetime import date
from typing import Annotated, Any

from checker.errors import UnreadableError, quoted
from checker.language import phrase, say
from checker.model.fields.exclusions import Exclusive, NonZero
from checker.model.fields.relations import Custom
from checker.model.fields.sections import Section
from checker.model.fields.values import Measure, Number, Printed, Text, Word, as_text


class Day(Text):
    def read(self, raw: object, context: Any) -> str:
        text = raw.isoformat()[:10] if isinstance(raw, date) else as_text(raw)
        try:
            return date.fromisoformat(text if re.fullmatch(r"\d{4}-\d\d-\d\d", text) else "").isoformat()
        except ValueError:
            raise UnreadableError(
                say("{text} is not a date", text=quoted(raw)), say("Write it as 2027-12-31.")
            ) from None


def has_passed(day: str, today: date | None = None) -> bool:
    """What expires on a day still holds on that day. Days as `Day` reads them sort as text."""
    return day < (today or date.today()).isoformat()


class Claim(Section):
    rule: Annotated[Word, Text("The rule whose value or limit the report gives")] = None
    subject: Annotated[Word, Text("Which part, if the rule checks several")] = None
    quantity: Annotated[Word, Text("The derived quantity that the report gives, in place of a rule")] = None
    value: Annotated[Word, Printed("The claimed value, with the digits that the report prints")] = None
    limit: Annotated[Word, Printed("The limit that the report compares the value with")] = None
    tolerance: Annotated[Number, Measure("%", 0, 50, "Difference to accept, if more than the printed rounding")] = None
    page: Annotated[Word, Text("The page of the report that gives the value")] = None

    relations = (
        Custom(
            ["rule", "quantity"],
            lambda rule, quantity: bool(rule) == bool(quantity),
            phrase("a claim names one rule or one quantity"),
            phrase("Give rule or quantity."),
        ),
        Exclusive(
            (NonZero("quantity"), NonZero("limit", "subject")),
            phrase("a quantity has no limit or subject"),
            phrase("Give its whole path, and its value."),
        ),
        Custom(
            ["value", "limit"],
            lambda value, limit: not (value or limit),
            phrase("the claim has no value"),
            phrase("Give its value."),
        ),
    )


class Waiver(Section):
    rule: Annotated[Word, Text("The rule whose failure is accepted")] = None
    subject: Annotated[Word, Text("Which part, if the rule checks several")] = None
    reason: Annotated[Word, Text("Why the failure is accepted")] = None
    reference: Annotated[Word, Text("The certificate or decision that accepts the failure")] = None
    expires: Annotated[Word, Day("The last day on which the waiver is valid")] = None
    value: Annotated[Word, Printed("The value that was accepted; any other is not waived")] = None
    limit: Annotated[
        Word, Printed("The limit against which the failure was accepted; a stricter limit ends the waiver")
    ] = None

    relations = (
        Custom(
            ["rule", "reason"],
            lambda rule, reason: not (rule and reason),
            phrase("a waiver needs a rule and a reason"),
            phrase("Give both."),
        ),
    )
