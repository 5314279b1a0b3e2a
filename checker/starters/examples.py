"""For each kind, a design that conforms."""

from typing import Any

from checker.model.kinds import KINDS
from checker.readers import read_file
from checker.rulebook.locations import data_folder


def example_of(kind: str) -> dict[str, Any]:
    stated: dict[str, Any] = read_file(data_folder("fixtures") / f"{KINDS[kind].example}.yaml").data
    return stated
