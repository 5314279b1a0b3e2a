"""What every certificate states that lets a component depart from a standard. Each component adds its own limits."""

from typing import Annotated, Any

from checker.errors import UnreadableError, quoted
from checker.language import say
from checker.model.fields.sections import Absent, Section
from checker.model.fields.values import Count, Text, Word
from checker.model.statements import Day
from checker.readers.overrides import says_none


class Identifying(Text):
    """Reports print it as the grounds of a deviation, so it must name something."""

    def read(self, raw: object, context: Any) -> str:
        text = super().read(raw, context)
        if says_none(raw) or not any(map(str.isalnum, text)):
            raise UnreadableError(
                say("{text} does not identify a certificate", text=quoted(raw)),
                say("Copy it from the certificate. If there is no certificate, remove the whole section."),
            )
        return text


class CountOrNone(Count):
    """A limit that a certificate may not set. Rules ask `fitted` whether it does."""

    def __init__(self, low: int, high: int, description: str) -> None:
        super().__init__(low, high, description)
        self.field = self.field._replace(removable=True)

    def read(self, raw: object, context: Any) -> Any:
        return Absent.NONE if says_none(raw) else super().read(raw, context)


class Certificate(Section):
    number: Annotated[Word, Identifying("Number of the certificate, as it is printed on it")] = None
    issuer: Annotated[Word, Identifying("The notified body that issued the certificate")] = None
    expires: Annotated[Word, Day("The last day on which the certificate is valid")] = None
