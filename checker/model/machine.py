"""What every kind of design has."""

from typing import Annotated, ClassVar

from checker.model.fields.sections import Listed, Section, Several, imported
from checker.model.fields.values import Count, Measure, Number, OneOf, Text, TextList, Word
from checker.model.kinds import KINDS

# A design's format decides which rules the design must have the inputs for. Every key is accepted under every format.
FIRST_FORMAT = 1
FORMAT = 2

Parts = dict[str, Section] | None


def _parts(model: str, item: str, description: str) -> Several:
    return Several(f"parts.{model}", item, description, optional=True)


class Machine(Section):
    # Sections of one sort under one name, so that a rule for a family of kinds can loop over those of each kind.
    groups: ClassVar[dict[str, str]] = {}

    format: Annotated[Number, Count(FIRST_FORMAT, FORMAT, "Version of the design file format")] = None
    decimal_mark: Annotated[
        Word, OneOf("point comma", "Decimal mark of this file's numbers; the other mark may then group thousands")
    ] = None
    name: Annotated[Word, Text("Name of the design, for reports")] = None
    project: Annotated[Word, Text("Project that the design belongs to, for reports")] = None
    author: Annotated[Word, Text("Who made the design, for reports")] = None
    revision: Annotated[Word, Text("Revision of the design, for reports")] = None
    kind: Annotated[Word, OneOf(" ".join(KINDS), "Kind of machine")] = None
    standards: Annotated[tuple[str, ...] | None, TextList("Editions to check against")] = None
    rated_load: Annotated[Number, Measure("kg", 10, 100_000, "Load for which the machine is built")] = None
    required_factor: Annotated[
        Number, Measure("", 1, 30, "Factor of safety that the design sets itself, for parts that state none")
    ] = None
    steel_method: Annotated[
        Word, OneOf("asd lrfd", "Method of AISC 360: members state service loads under asd, factored ones under lrfd")
    ] = None

    members: Annotated[Parts, _parts("members.Member", "member", "Steel beams, columns and ties")] = None
    welds: Annotated[Parts, _parts("welds.Weld", "weld", "Groups of fillet welds")] = None
    bolts: Annotated[Parts, _parts("bolts.BoltGroup", "bolt", "Bolted joints")] = None
    anchors: Annotated[Parts, _parts("anchors.AnchorGroup", "anchor", "Anchors in concrete or masonry")] = None
    pins: Annotated[Parts, _parts("pins.Pin", "pin", "Pins and axles")] = None
    gears: Annotated[Parts, _parts("gears.GearPair", "gear", "Spur, rack and worm meshes")] = None
    shafts: Annotated[Parts, _parts("shafts.Shaft", "shaft", "Shafts")] = None
    keys: Annotated[Parts, _parts("keys.Key", "key", "Parallel keys")] = None
    bearings: Annotated[Parts, _parts("bearings.Bearing", "bearing", "Rolling bearings")] = None
    stress_results: Annotated[
        Parts, _parts("stress_results.StressResult", "stress_result", "Stresses from a finite-element analysis")
    ] = None
    mounts: Annotated[Parts, _parts("mounts.Mounts", "mount", "Sets of resilient mounts under a machine")] = None

    claims: Annotated[
        Parts, Listed("statements.Claim", "claim", "Numbers from the designer's own report, to be audited")
    ] = None
    waivers: Annotated[Parts, Listed("statements.Waiver", "waiver", "Failures that have been accepted")] = None


def model_of(kind: str) -> type[Machine]:
    model: type[Machine] = imported(KINDS[kind].model)
    return model
