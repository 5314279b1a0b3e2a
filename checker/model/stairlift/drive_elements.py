"""What moves a stairlift that has no rack: ropes, chains, a screw or friction wheels."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, YesNo
from checker.model.parts.materials import Material
from checker.model.parts.ropes import Rope


class Lines(Section):
    count: Annotated[Number, Count(1, 12, "Independent ropes or chains, not falls")] = None
    equalised: Annotated[YesNo, Flag("A device shares the load equally between the ropes or chains")] = None
    termination_strength: Annotated[
        Number,
        Measure("kN", 0.1, 3000, "Force that the weakest end fixing or joining link of one rope or chain withstands"),
    ] = None
    slack_switch: Annotated[YesNo, Flag("A safety switch stops the drive if a rope or chain goes slack or breaks")] = (
        None
    )


class Ropes(Lines):
    rope: Annotated[Rope | None, One(Rope, "One rope", catalog="ropes")] = None
    drum_diameter: Annotated[
        Number, Measure("mm", 20, 2000, "Diameter of the drum or drive wheel, to the rope's centre")
    ] = None
    pulley_diameter: Annotated[
        Number,
        Measure("mm", 10, 2000, "Diameter of the smallest pulley, to the rope's centre; the drum's if there is none"),
    ] = None
    grooved_single_layer: Annotated[YesNo, Flag("The drum is grooved and takes the rope in one layer")] = None
    spare_turns: Annotated[Number, Measure("", 0, 50, "Turns of rope left on the drum at the end of travel")] = None


class Sprocket(Section):
    teeth: Annotated[Number, Count(5, 200, "Number of teeth")] = None
    wrap: Annotated[Number, Measure("deg", 0, 360, "Angle over which the chain is engaged")] = None
    machine_cut_metal: Annotated[YesNo, Flag("The sprocket is of metal, with machine-cut teeth")] = None
    jump_guard: Annotated[YesNo, Flag("A guard keeps the chain from leaving or riding over the teeth")] = None


class Chain(Lines):
    iso_606: Annotated[YesNo, Flag("The chain is a roller chain to ISO 606")] = None
    pitch: Annotated[Number, Measure("mm", 4, 120, "Pitch of the chain, from pin to pin")] = None
    breaking_force: Annotated[Number, Measure("kN", 1, 3000, "Minimum breaking force of one chain")] = None
    in_compression: Annotated[YesNo, Flag("The chain runs in a guide and pushes the carriage")] = None
    buckling_force: Annotated[
        Number, Measure("kN", 0.1, 3000, "Buckling force of one pushing chain in its guide, at its longest")
    ] = None
    sprocket: Annotated[Sprocket | None, One(Sprocket, "The driving sprocket")] = None


class Screw(Section):
    diameter: Annotated[Number, Measure("mm", 6, 200, "Major diameter")] = None
    pitch: Annotated[Number, Measure("mm", 0.5, 50, "Distance from one thread to the next")] = None
    starts: Annotated[Number, Count(1, 8, "Threads side by side")] = None
    thread_angle: Annotated[
        Number, Measure("deg", 0, 60, "Angle between the flanks of the thread: 0 square, 29 Acme, 30 trapezoidal")
    ] = None
    root_diameter: Annotated[Number, Measure("mm", 3, 200, "Minor diameter; derived for a square thread")] = None
    friction: Annotated[
        Number,
        Measure("", 0.001, 0.5, "Coefficient of friction in the thread; self-locking needs the least that can occur"),
    ] = None
    collar_friction: Annotated[
        Number, Measure("", 0, 0.5, "Coefficient of friction in the thrust bearing; 0 for a rolling one")
    ] = None
    collar_diameter: Annotated[Number, Measure("mm", 5, 400, "Mean diameter of the thrust bearing")] = None
    material: Annotated[Material | None, One(Material, "Material of the screw", catalog="materials")] = None
    metal: Annotated[YesNo, Flag("The screw is of metal")] = None
    in_compression: Annotated[YesNo, Flag("The load can compress the screw")] = None
    buckling_length: Annotated[
        Number, Measure("m", 0.05, 60, "Greatest compressed length times its end-condition factor")
    ] = None
    steadies: Annotated[
        Number, Count(0, 20, "Supports that hold the screw sideways between its thrust bearing and the nut, if any")
    ] = None

    relations = tuple(
        Ordered(
            size,
            "diameter",
            phrase("the pitch or the root diameter is not below the diameter"),
            phrase("Check all three."),
            strict=True,
        )
        for size in ("pitch", "root_diameter")
    )


class FrictionWheels(Section):
    diameter: Annotated[Number, Measure("mm", 20, 1000, "Rolling diameter of a driven wheel")] = None
    normal_force: Annotated[
        Number, Measure("kN", 0.05, 500, "Least force pressing the driven wheels on the rail, all together")
    ] = None
    friction: Annotated[
        Number, Measure("", 0.01, 1.5, "Least coefficient of friction between wheel and rail, worn or soiled")
    ] = None
    tested: Annotated[YesNo, Flag("A test with the overload has shown that the wheels do not slip")] = None
    self_adjusting: Annotated[YesNo, Flag("The grip adjusts itself as the wheels wear")] = None
