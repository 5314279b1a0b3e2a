"""The relation `Exclusive`, for statements that cannot all be true of one section, and its conditions."""

from typing import Any

from checker.model.fields.relations import Fillings, Relation
from checker.model.fields.sections import Absent


class Condition:
    """A condition on some fields. The condition is true if it is true for any one of them."""

    fields: tuple[str, ...]

    def match(self, field: str, value: Any) -> Fillings | None:
        """None if the condition is false for this field. Otherwise, the values for the placeholders of the message."""
        raise NotImplementedError


class Given(Condition):
    """The field is stated, and not as false or none. A message has the field's name as the placeholder `called`."""

    def __init__(self, *fields: str, called: str = "name") -> None:
        self.fields, self.called = fields, called

    def match(self, field: str, value: Any) -> Fillings | None:
        if value is None or value is False or value is Absent.NONE:
            return None
        return {self.called: field.rpartition(".")[2]}


class NonZero(Given):
    """The field is given, and is neither zero nor empty."""

    def match(self, field: str, value: Any) -> Fillings | None:
        return super().match(field, value) if value else None


class Is(Condition):
    """The field has one of these values. A message has the value under the field's name, or under `called`."""

    def __init__(self, field: str, *options: object, called: str = "") -> None:
        self.fields, self.options, self.called = (field,), options, called or field.rpartition(".")[2]

    def match(self, field: str, value: Any) -> Fillings | None:
        return {self.called: value} if value in self.options else None


class IsNot(Is):
    """The field is stated, and has none of these values."""

    def match(self, field: str, value: Any) -> Fillings | None:
        return None if value is None or value in self.options else {self.called: value}


class Exclusive(Relation):
    """The section is refused if all of these conditions are true."""

    def __init__(self, conditions: tuple[Condition, ...], message: str, cure: str, /, **fillings: str) -> None:
        super().__init__((field for each in conditions for field in each.fields), message, cure, fillings)
        self.conditions = conditions

    def breach(self, *values: Any) -> Fillings | None:
        fillings: dict[str, object] = {}
        start = 0
        for condition in self.conditions:
            for at, field in enumerate(condition.fields, start):
                if (found := condition.match(field, values[at])) is not None:
                    fillings |= found
                    break
            else:
                return None
            start += len(condition.fields)
        return fillings
