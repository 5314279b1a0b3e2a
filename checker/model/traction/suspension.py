"""Ropes, compensation and travelling cables."""

from typing import Annotated

from checker.language import phrase
from checker.model.certificates import Certificate, CountOrNone
from checker.model.fields.exclusions import Exclusive, Is, NonZero
from checker.model.fields.relations import Custom
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Reeving, Word, YesNo
from checker.model.parts.ropes import Rope


class Termination(Section):
    type: Annotated[
        Word, OneOf("wedge_socket ferrule swaged filled_socket rope_grips splice other", "How the rope's end is held")
    ] = None
    grips: Annotated[Number, Count(1, 12, "Rope grips behind the thimble, at each end")] = None
    strength: Annotated[Number, Measure("kN", 0.5, 5000, "Force that the joint with one rope withstands")] = None
    proven_equivalent: Annotated[
        YesNo, Flag("The termination has been shown to be as safe as the types that EN 81-1 lists")
    ] = None


class TensionDevice(Section):
    pulley_diameter: Annotated[Number, Measure("mm", 50, 3000, "Pitch diameter of the tension pulley")] = None
    rope_diameter: Annotated[Number, Measure("mm", 2, 60, "Nominal diameter of the compensating ropes")] = None
    by_gravity: Annotated[YesNo, Flag("The tension comes from a weight")] = None
    switch: Annotated[YesNo, Flag("An electric safety device monitors the tension")] = None
    guarded: Annotated[
        YesNo, Flag("The wheel is guarded against injury, ropes leaving their grooves and foreign objects")
    ] = None


class RopeCertificate(Certificate):
    rope_diameter: Annotated[
        Number, Measure("mm", 2, 60, "Nominal diameter of the rope that the certificate is for")
    ] = None
    min_sheave_diameter: Annotated[
        Number, Measure("mm", 50, 3000, "Least diameter of the traction sheave that the certificate allows")
    ] = None
    min_pulley_diameter: Annotated[
        Number,
        Measure(
            "mm", 50, 3000, "Least diameter of the other pulleys that the certificate allows; the sheave's if omitted"
        ),
    ] = None
    min_safety_factor: Annotated[
        Number, Measure("", 5, 49, "Least safety factor of the ropes or belts that the certificate allows")
    ] = None
    replaces_bending_factor: Annotated[
        YesNo, Flag("The certificate's safety factor replaces the one that the standard derives from the bending")
    ] = None
    max_trips: Annotated[
        Number,
        CountOrNone(
            1000, 1_000_000_000, "Most trips that the certificate allows the ropes or belts; none if it sets no limit"
        ),
    ] = None
    max_rope_speed: Annotated[
        Number,
        Measure("m/s", 0.1, 40, "Greatest speed of the ropes or belts that the certificate allows, if it sets one"),
    ] = None
    groove: Annotated[
        Word, OneOf("u v", "The only type of groove that the certificate allows, if it names one: round seat or V")
    ] = None
    friction_loading: Annotated[
        Number, Measure("", 0.05, 1, "Least certified friction factor f on the sheave while the car is loaded")
    ] = None
    friction_braking: Annotated[
        Number, Measure("", 0.05, 1, "Least certified friction factor f on the sheave in an emergency stop")
    ] = None
    friction_stalled: Annotated[
        Number,
        Measure(
            "", 0.1, 2, "Greatest certified friction factor f on the sheave with the car or the counterweight stalled"
        ),
    ] = None


class Suspension(Section):
    roping: Annotated[Number, Reeving(1, 12, "Rope speed over car speed: 1:1, 2:1")] = None
    count: Annotated[Number, Count(1, 30, "Number of independent ropes, not of falls")] = None
    rope: Annotated[Rope | None, One(Rope, "One suspension rope", catalog="ropes")] = None
    type: Annotated[
        Word,
        OneOf(
            "steel_rope coated_rope coated_belt",
            "What the car hangs from; steel wire ropes if omitted. For belts, rope describes one belt",
        ),
    ] = None
    certificate: Annotated[
        RopeCertificate | None,
        One(RopeCertificate, "A notified body's certificate for thin ropes, small wheels, coated ropes or belts"),
    ] = None
    trip_limit: Annotated[
        Number,
        Count(1000, 1_000_000_000, "Trips after which a counter or a monitor ends the service of the ropes or belts"),
    ] = None
    termination: Annotated[Termination | None, One(Termination, "The ropes' ends; the weaker if they differ")] = None
    anchors: Annotated[
        Word, OneOf("building rails", "What carries the fixed rope ends and the head pulleys of the reeving")
    ] = None
    equaliser: Annotated[
        Word,
        OneOf(
            "compression_springs tension_springs levers hydraulic none",
            "What evens out the ropes' tensions automatically, at one end at least",
        ),
    ] = None
    stretch_switch: Annotated[YesNo, Flag("An electric safety device stops the lift if one rope stretches")] = None
    overhead_length: Annotated[
        Number, Measure("m", 0, 50, "Length of rope still hanging on a side that is at the top of its travel")
    ] = None
    compensation: Annotated[
        Number, Measure("kg/m", 0, 100, "Mass per length of all compensating chains or ropes together")
    ] = None
    compensation_type: Annotated[
        Word,
        OneOf(
            "none untensioned tensioned_ropes", "Only chains and belts may be untensioned; ropes need a tension pulley"
        ),
    ] = None
    compensation_means: Annotated[Word, OneOf("chains belts ropes", "What the compensation is made of")] = None
    compensation_guided: Annotated[YesNo, Flag("Untensioned compensation is guided near its loop")] = None
    compensation_strength: Annotated[
        Number, Measure("kN", 0.1, 20_000, "Breaking force of all the compensation together, or of its fixings if less")
    ] = None
    tension_device: Annotated[
        TensionDevice | None, One(TensionDevice, "Device that tensions the compensating ropes")
    ] = None
    tension_device_mass: Annotated[
        Number, Measure("kg", 0, 10_000, "Mass of the device that tensions the compensating ropes")
    ] = None
    anti_rebound: Annotated[YesNo, Flag("The tension pulley has an anti-rebound device")] = None
    travelling_cable: Annotated[Number, Measure("kg/m", 0, 30, "Mass per length of all travelling cables together")] = (
        None
    )

    relations = (
        Custom(
            ["compensation_type", "compensation"],
            lambda kind, mass: kind and mass is not None and (kind == "none") != (mass == 0),
            phrase("the mass of the compensation contradicts its type"),
            phrase("Check compensation and compensation_type."),
        ),
        Exclusive(
            (
                Is("compensation_type", "none", "untensioned"),
                NonZero("tension_device", "tension_device_mass", "anti_rebound"),
            ),
            phrase("a tension device needs tensioned ropes"),
            phrase("Write compensation_type: tensioned_ropes, or remove the tension and anti-rebound devices."),
        ),
    )
