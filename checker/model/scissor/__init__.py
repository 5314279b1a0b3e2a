"""A scissor lifting table."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Custom, Fillings, Ordered, Separately, exceeds
from checker.model.fields.sections import One, Several
from checker.model.fields.values import Flag, Named, Number, Word, YesNo
from checker.model.scissor.equipment import ScissorEquipment
from checker.model.scissor.linkage import Arm, Cylinder, Lock, Platform, Scissors

_TWO_ARMS_A_STAGE = phrase("Give each stage one arm from the fixed side and one from the roller side.")


def _places(stages: dict[str, Number], lower_ends: dict[str, Word]) -> list[tuple[float, str]]:
    return [(stage, end) for name, stage in stages.items() if stage and (end := lower_ends[name])]


def _share_a_place(stages: dict[str, Number], lower_ends: dict[str, Word]) -> bool:
    places = _places(stages, lower_ends)
    return len(set(places)) < len(places)


def _do_not_match_the_stages(
    arms: list[str] | None, count: Number, stages: dict[str, Number], lower_ends: dict[str, Word]
) -> bool:
    """An arm that is left out would never be checked."""
    if not arms:
        return arms is not None
    pairs = len(arms) / 2
    placed = (stage for stage, _ in _places(stages, lower_ends))
    return exceeds(pairs, count) or exceeds(count, pairs) or any(exceeds(stage, count) for stage in placed)


def _is_off_its_arm(arm: Named, fixed_to: Word, at: Number, length: Number) -> bool:
    return (arm is not None or fixed_to == "arm") and (exceeds(0, at) or exceeds(at, length))


def _overlong_plates(plates: dict[str, Number], arm_length: Number) -> Fillings | None:
    return next(({"name": name} for name, length in plates.items() if exceeds(length, arm_length)), None)


class ScissorLift(ScissorEquipment):
    platform: Annotated[Platform | None, One(Platform, "The deck and where its load stands")] = None
    scissors: Annotated[Scissors | None, One(Scissors, "The linkage as a whole")] = None
    arms: Annotated[
        dict[str, Arm] | None, Several(Arm, "scissor_arm", "Arms: every arm of one frame, two for each stage")
    ] = None
    cylinder: Annotated[Cylinder | None, One(Cylinder, "The lifting cylinder and where it acts")] = None
    lock: Annotated[
        Lock | None, One(Lock, "Lock: a catch that holds the base rollers, and so the loaded platform", removable=True)
    ] = None
    load_path_listed: Annotated[
        YesNo, Flag("Every load-bearing pin, beam and joint is listed, with the design load that it takes")
    ] = None

    relations = (
        Custom(
            ["arms.*.stage", "arms.*.lower_end"],
            _share_a_place,
            phrase("two arms are in the same place"),
            _TWO_ARMS_A_STAGE,
        ),
        Custom(
            ["arms", "scissors.stages", "arms.*.stage", "arms.*.lower_end"],
            _do_not_match_the_stages,
            phrase("the arms do not match the number of stages"),
            _TWO_ARMS_A_STAGE,
        ),
        Separately(
            *(
                Custom(
                    [f"{end}.arm", f"{end}.fixed_to", f"{end}.at", "scissors.arm_length"],
                    _is_off_its_arm,
                    phrase("the cylinder's pin lies beyond its arm"),
                    phrase("Measure from the arm's lower pin."),
                )
                for end in ("cylinder.foot", "cylinder.head")
            ),
            Custom(
                ["arms.*.reinforcement.length", "scissors.arm_length"],
                _overlong_plates,
                phrase("the plates are longer than arm {name}"),
                phrase("Check the reinforcement's length."),
            ),
            Ordered(
                "lock.lowest_height",
                "scissors.raised_height",
                phrase("the lock holds only above the raised height"),
                phrase("Check lock.lowest_height."),
            ),
        ),
    )
