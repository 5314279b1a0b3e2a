"""One mesh: external spur gears, a pinion on a rack, or a cylindrical worm and its wheel."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Custom, Separately, exceeds
from checker.model.fields.sections import One, Section, Several
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.parts.materials import Material

# The rating of a worm does not use these fields, so they are refused rather than silently ignored.
_SPUR_ONLY = (
    "profile_shift",
    "reliability",
    "dynamic_factor",
    "load_distribution_factor",
    "reliability_factor",
    "temperature_factor",
    "surface_factor",
    "oil_temperature",
)
_SPUR_MEMBER_ONLY = (
    "rim_thickness",
    "geometry_factor",
    "size_factor",
    "rim_factor",
    "allowable_bending_stress",
    "allowable_contact_stress",
    "bending_life_factor",
    "pitting_life_factor",
)
_FOREIGN_TO = {"spur": ("rack_force", "worm"), "rack": ("output_torque", "worm"), "worm": ("rack_force", *_SPUR_ONLY)}
_LOADS = ("output_torque", "rack_force", "input_torque", "input_power")
_KEEP_ONE = phrase("Keep one of them.")
_REMOVE = phrase("Remove it, or change the type.")


class GearMember(Section):
    teeth: Annotated[Number, Count(5, 2000, "Number of teeth; a rack needs none")] = None
    module: Annotated[Number, Measure("mm", 0.2, 60, "Module of a bought part, to check it against the mesh's")] = None
    material: Annotated[
        Material | None,
        One(Material, "Material of the teeth; the hardness of nitrided steel is the core's", catalog="materials"),
    ] = None
    treatment: Annotated[
        Word,
        OneOf(
            "through_hardened surface_hardened flank_hardened carburized nitrided",
            "Heat treatment of steel teeth. surface_hardened is by flame or induction to 50 HRC, root included;"
            " flank_hardened leaves the root soft; nitrided is AISI 4140 or 4340",
        ),
    ] = None
    grade: Annotated[Number, Count(1, 3, "AGMA grade of the steel, if certified above 1")] = None
    cycles: Annotated[Number, Measure("", 1, 1e12, "Loadings of one tooth in the life; derived from life")] = None
    reversed: Annotated[YesNo, Flag("Each tooth is loaded on both flanks in every cycle, as an idler's is")] = None
    rim_thickness: Annotated[
        Number, Measure("mm", 0.5, 1000, "Thickness of the rim below the root, to the bore, keyway or back")
    ] = None
    geometry_factor: Annotated[Number, Measure("", 0.1, 0.8, "Geometry factor J; computed if omitted")] = None
    size_factor: Annotated[Number, Measure("", 1, 2, "Size factor Ks; derived if omitted")] = None
    rim_factor: Annotated[Number, Measure("", 1, 4, "Rim thickness factor KB; derived if omitted")] = None
    allowable_bending_stress: Annotated[
        Number, Measure("MPa", 10, 800, "Allowable bending stress St at 1e7 cycles and 99 %; derived if omitted")
    ] = None
    allowable_contact_stress: Annotated[
        Number, Measure("MPa", 100, 2200, "Allowable contact stress Sc at 1e7 cycles and 99 %; derived if omitted")
    ] = None
    bending_life_factor: Annotated[Number, Measure("", 0.5, 3.5, "Life factor for bending, YN; derived if omitted")] = (
        None
    )
    pitting_life_factor: Annotated[Number, Measure("", 0.5, 1.6, "Life factor for pitting, ZN; derived if omitted")] = (
        None
    )
    hardness_ratio_factor: Annotated[Number, Measure("", 1, 1.2, "Hardness ratio factor CH; derived if omitted")] = None


class Worm(Section):
    starts: Annotated[Number, Count(1, 12, "Number of threads")] = None
    diameter: Annotated[Number, Measure("mm", 5, 600, "Pitch diameter of the worm")] = None
    axial_pressure_angle: Annotated[
        Number, Measure("deg", 10, 35, "Axial pressure angle, in place of the normal pressure_angle")
    ] = None
    hardened: Annotated[YesNo, Flag("The worm is of surface-hardened steel, ground or polished")] = None
    wheel_casting: Annotated[Word, OneOf("sand chill centrifugal", "How the wheel's bronze is cast")] = None
    self_locking: Annotated[
        Word,
        OneOf("not_needed at_rest running", "Whether the design relies on the mesh to hold its load, or to stop it"),
    ] = None
    friction: Annotated[
        Number,
        Measure("", 0.005, 0.3, "Coefficient of friction while running; derived from the sliding speed if omitted"),
    ] = None
    static_friction: Annotated[Number, Measure("", 0.02, 0.3, "Coefficient of friction at rest")] = None
    materials_factor: Annotated[Number, Measure("", 100, 1000, "Materials factor Cs; derived if omitted")] = None
    form_factor: Annotated[Number, Measure("", 0.05, 0.25, "Lewis y of the wheel; derived if omitted")] = None
    case_area: Annotated[Number, Measure("m2", 0.005, 50, "Outside area of the case, without its base and fins")] = None
    fan: Annotated[YesNo, Flag("A fan on the worm shaft cools the case")] = None
    ambient_temperature: Annotated[
        Number, Measure("degC", -40, 80, "Highest temperature of the air round the case")
    ] = None
    oil_temperature_limit: Annotated[
        Number, Measure("degC", 40, 200, "Highest temperature that the lubricant allows")
    ] = None


class GearPair(Section):
    type: Annotated[Word, OneOf("spur rack worm", "Kind of mesh")] = None
    module: Annotated[Number, Measure("mm", 0.2, 60, "Pitch diameter over teeth; the axial module of a worm")] = None
    pressure_angle: Annotated[Number, Measure("deg", 10, 35, "Pressure angle, normal to the tooth")] = None
    face_width: Annotated[Number, Measure("mm", 2, 1500, "Width in contact; of the wheel in a worm mesh")] = None
    profile_shift: Annotated[
        Number, Measure("", -0.5, 0.8, "Profile shift of the pinion, in modules; its mate has the opposite shift")
    ] = None
    members: Annotated[
        dict[str, GearMember] | None,
        Several(GearMember, "gear_member", "The two gears; a rack or worm wheel is the wheel", names="pinion wheel"),
    ] = None
    worm: Annotated[Worm | None, One(Worm, "The worm of a worm mesh, in place of a pinion")] = None

    input_speed: Annotated[Number, Measure("rpm", 0.01, 30_000, "Speed of the pinion or worm")] = None
    output_torque: Annotated[Number, Measure("N*m", 0.001, 1e7, "Greatest running torque on the wheel")] = None
    rack_force: Annotated[Number, Measure("N", 0.1, 1e7, "Greatest running force along the rack")] = None
    input_torque: Annotated[
        Number, Measure("N*m", 0.001, 1e7, "Torque on the pinion or worm, in place of the output")
    ] = None
    input_power: Annotated[Number, Measure("kW", 0.001, 1e4, "Power at the pinion or worm, in place of the output")] = (
        None
    )
    life: Annotated[Number, Measure("h", 0.1, 1e6, "Running time under load")] = None
    efficiency: Annotated[Number, Measure("", 0.05, 1, "Efficiency of the stage; derived for a worm")] = None
    required_bending_factor: Annotated[Number, Measure("", 1, 30, "Least factor of safety on tooth bending")] = None
    required_pitting_factor: Annotated[
        Number, Measure("", 1, 30, "Least factor on the contact stress, or on the rated force of a worm wheel")
    ] = None

    driver: Annotated[
        Word, OneOf("uniform light_shock medium_shock", "Character of the power source; an electric motor is uniform")
    ] = None
    driven: Annotated[Word, OneOf("uniform moderate_shock heavy_shock", "Character of the driven load")] = None
    quality: Annotated[Number, Count(3, 15, "AGMA Qv of the coarser member, about 17 less Av")] = None
    shares_load: Annotated[YesNo, Flag("The teeth are accurate enough to share load; if not, J is at the tip")] = None
    enclosure: Annotated[Word, OneOf("open commercial precision extra_precision", "Open gearing, or class of unit")] = (
        None
    )
    mounting: Annotated[
        Word,
        OneOf(
            "centred offset overhung",
            "Position of the pinion; offset means that it is 0.175 of the bearing span or more from the middle",
        ),
    ] = None
    crowned: Annotated[YesNo, Flag("The teeth are crowned or have lead correction")] = None
    adjusted: Annotated[YesNo, Flag("The mesh is adjusted at assembly, or lapped")] = None
    reliability: Annotated[Number, Measure("%", 50, 99.9999, "Wanted chance of survival")] = None
    critical_service: Annotated[YesNo, Flag("Use the lower stress-cycle curves")] = None
    oil_temperature: Annotated[Number, Measure("degC", -40, 300, "Highest temperature of spur gears or their oil")] = (
        None
    )
    pitting_method: Annotated[
        Word,
        OneOf(
            "agma_908 pitch_point",
            "Where the pitting geometry factor I is taken: lowest point of single tooth contact, or pitch point",
        ),
    ] = None
    size_method: Annotated[Word, OneOf("unity shigley", "Whether the size factor Ks is 1, or Shigley's estimate")] = (
        None
    )

    overload_factor: Annotated[
        Number, Measure("", 1, 5, "Overload factor Ko, or Ka of a worm; derived from driver and driven")
    ] = None
    dynamic_factor: Annotated[Number, Measure("", 1, 3, "Dynamic factor Kv, as a multiplier; derived if omitted")] = (
        None
    )
    load_distribution_factor: Annotated[
        Number, Measure("", 1, 4, "Load distribution factor Km; derived if omitted")
    ] = None
    reliability_factor: Annotated[Number, Measure("", 0.7, 2, "Reliability factor KR; derived if omitted")] = None
    temperature_factor: Annotated[Number, Measure("", 1, 2, "Temperature factor KT; 1 up to 120 degC")] = None
    surface_factor: Annotated[Number, Measure("", 1, 2, "Surface condition factor Cf; above 1 for a poor finish")] = (
        None
    )
    elastic_coefficient: Annotated[
        Number, Measure("", 20, 220, "Elastic coefficient Cp in the square root of MPa; derived if omitted")
    ] = None
    pitting_geometry_factor: Annotated[
        Number, Measure("", 0.02, 0.3, "Geometry factor for pitting, I; derived if omitted")
    ] = None

    relations = (
        *(
            Exclusive(
                (Given(load, called="first"), Given(*_LOADS[at:], called="second")),
                phrase("the load is given as both {first} and {second}"),
                _KEEP_ONE,
            )
            for at, load in enumerate(_LOADS[:-1], 1)
        ),
        Exclusive(
            (Given("life"), Given("members.pinion.cycles")),
            phrase("both life and the pinion's cycles are given"),
            _KEEP_ONE,
        ),
        Separately(
            *(
                Exclusive((Is("type", mesh), Given(*foreign)), phrase("a {type} mesh has no {name}"), _REMOVE)
                for mesh, foreign in _FOREIGN_TO.items()
            ),
            Exclusive(
                (
                    Is("type", "worm"),
                    Given(
                        *(f"members.{member}.{name}" for name in _SPUR_MEMBER_ONLY for member in ("pinion", "wheel"))
                    ),
                ),
                phrase("a worm mesh has no {name}"),
                _REMOVE,
            ),
            Exclusive(
                (Is("type", "worm"), Given("members.pinion.teeth")),
                phrase("a worm mesh has no pinion teeth"),
                phrase("Give worm.starts."),
            ),
            Custom(
                ["type", "members.pinion.teeth", "members.wheel.teeth"],
                lambda mesh, pinion, wheel: mesh == "spur" and exceeds(pinion, wheel),
                phrase("the pinion has more teeth than the wheel"),
                phrase("Call the smaller gear the pinion."),
            ),
            Exclusive(
                (Given("worm.axial_pressure_angle"), Given("pressure_angle")),
                phrase("both the normal and the axial pressure angle are given"),
                _KEEP_ONE,
            ),
        ),
    )
