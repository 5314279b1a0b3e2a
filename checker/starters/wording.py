"""The title and instructions of a starter, in every format."""

from checker.language import phrase, say
from checker.starters.outline import Need, Outline

HEADINGS = {
    Need.FIRST: phrase("Start here: these give a first result"),
    Need.USUAL: phrase("Next: what a full check usually needs"),
    Need.RARE: phrase("Less often needed"),
    Need.OPTIONAL: phrase("Optional parts: rename one, and copy it for each further part"),
}


def title_of(outline: Outline) -> str:
    if outline.is_example:
        return say("liftcheck: an invented {kind} that conforms", kind=outline.kind)
    return say("liftcheck: a new {kind}", kind=outline.kind)


def advice_on(outline: Outline) -> str:
    if outline.is_example:
        return say("Replace every value with your own, or delete it. Any value left here counts as stated.")
    return say("Fill in what you know and run liftcheck check on this file. It names what is still missing.")
