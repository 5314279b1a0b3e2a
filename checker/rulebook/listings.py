"""A load for the builder must stand under headings that some rule file declares."""

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.expressions.types import Choice, Type
from checker.language import say
from checker.rulebook.definitions import Listing, Rulebook


def check_listing(listing: Listing, load_case: Type, book: Rulebook) -> None:
    if not isinstance(load_case, Choice):
        raise UnreadableError(
            say("load_case does not give the name of a load case"), say("Write the name in double quotation marks.")
        )
    named = {"groups": [listing.group], "directions": [listing.direction], "load_cases": sorted(load_case.options)}
    for sort, names in named.items():
        declared = [name for own, name in book.load_headings if own == sort]
        for name in names:
            if name not in declared:
                raise UnreadableError(
                    say("{name} is not declared under {key}", name=quoted(name), key=f"builder_loads.{sort}"),
                    offer_nearest(name, declared),
                )
