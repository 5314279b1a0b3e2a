"""What a design says about its own check: the figures of its calculation report, and the accepted failures."""

import re
from datetime import date
from typing import Annotated, Any, Self

from pydantic import model_validator

from checker.errors import UnreadableError, quoted
from checker.language import say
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


class Claim(Section):
    rule: Annotated[Word, Text("The rule whose value or limit the report gives")] = None
    subject: Annotated[Word, Text("Which part, if the rule checks several")] = None
    quantity: Annotated[Word, Text("The derived quantity that the report gives, in place of a rule")] = None
    value: Annotated[Word, Printed("The figure, with the digits that the report prints")] = None
    limit: Annotated[Word, Printed("The limit that the report compares it with")] = None
    tolerance: Annotated[Number, Measure("%", 0, 50, "Difference to accept, if more than the printed rounding")] = None
    page: Annotated[Word, Text("Where the report gives it")] = None

    @model_validator(mode="after")
    def names_one_thing(self) -> Self:
        if bool(self.rule) == bool(self.quantity):
            raise UnreadableError(say("a claim names one rule or one quantity"), say("Give rule or quantity."))
        if self.quantity and (self.limit or self.subject):
            raise UnreadableError(say("a quantity has no limit or subject"), say("Give its whole path, and its value."))
        if not (self.value or self.limit):
            raise UnreadableError(say("the claim has no figure"), say("Give its value."))
        return self


class Waiver(Section):
    rule: Annotated[Word, Text("The rule whose failure is accepted")] = None
    subject: Annotated[Word, Text("Which part, if the rule checks several")] = None
    reason: Annotated[Word, Text("Why the failure is accepted")] = None
    reference: Annotated[Word, Text("The certificate or decision that accepts it")] = None
    expires: Annotated[Word, Day("The last day on which it holds")] = None
    value: Annotated[Word, Printed("The value that was accepted; any other is not waived")] = None
    limit: Annotated[Word, Printed("The limit against which it was accepted; a stricter one ends the waiver")] = None

    @model_validator(mode="after")
    def has_a_reason(self) -> Self:
        if not (self.rule and self.reason):
            raise UnreadableError(say("a waiver needs a rule and a reason"), say("Give both."))
        return self
