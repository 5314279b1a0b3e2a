"""What can be wrong with the certificates that a rule names."""

from collections.abc import Iterator

from checker.errors import quoted
from checker.language import say
from checker.model.fields.schema import ANY_NAME
from checker.rulebook.definitions import CERTIFICATE_FIELDS, Rule, Rulebook


def certificate_faults(rule: Rule, book: Rulebook) -> Iterator[tuple[str, str]]:
    """Each as a message and its cure."""
    limit_of = next(iter(rule.requirements.values())).limit_of
    if not (section := rule.covered_by.certificate if rule.covered_by else limit_of):
        return
    name = ".".join(section)
    if rule.covered_by and limit_of:
        yield say("a limit of a certificate cannot be covered by a certificate"), say("Remove covered_by or limit_of.")
    elif ANY_NAME in section or any((*section, field) not in book.schema for field in CERTIFICATE_FIELDS):
        cure = say("Name a section that has the fields number, issuer and expires.")
        yield say("{name} is not a certificate", name=quoted(name)), cure
    elif all(stated.limit_of != section for each in book.rules.values() for stated in each.requirements.values()):
        yield say("no rule checks the limits of {name}", name=name), say("Add a rule with limit_of: {name}.", name=name)
