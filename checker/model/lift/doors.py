"""Landing and car doors. Where the landings differ, each field is that of the worst."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Is, NonZero
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


class Door(Section):
    type: Annotated[
        Word,
        OneOf(
            "side_opening centre_opening vertical_sliding folding hinged",
            "How the door opens; the first two choices slide horizontally",
        ),
    ] = None
    sill_depth: Annotated[
        Number,
        Measure(
            "mm",
            0,
            1000,
            "From the edge of the sill back to the entrance wall, or to the outside of the car's front wall",
        ),
    ] = None
    setback: Annotated[
        Number,
        Measure(
            "mm",
            0,
            1000,
            "From the edge of the sill back to the leading panel, or to the door frame if that is farther",
        ),
    ] = None
    imperforate: Annotated[YesNo, Flag("The door panels have no openings")] = None
    glass: Annotated[YesNo, Flag("The door panels are of glass")] = None
    gap: Annotated[
        Number,
        Measure(
            "mm", 0, 100, "Greatest gap between panels, or between a panel and the frame or sill, with the door shut"
        ),
    ] = None
    deflection: Annotated[Number, Measure("mm", 0, 200, "Elastic deflection under 300 N on 5 cm2")] = None
    permanent_set: Annotated[Number, Measure("mm", 0, 100, "Permanent deformation left by 300 N on 5 cm2")] = None
    withstands_heavy_push: Annotated[YesNo, Flag("The door stays safe and working after 1000 N on 100 cm2")] = None


class Doors(Section):
    landing: Annotated[Door | None, One(Door, "The landing doors")] = None
    car: Annotated[Door | Absent | None, One(Door, "The car door", removable=True)] = None
    landing_height: Annotated[Number, Measure("m", 0.5, 8, "Clear height of the landing entrances")] = None
    car_height: Annotated[Number, Measure("m", 0.5, 8, "Clear height of the car entrance")] = None
    entrance_width: Annotated[Number, Measure("m", 0.3, 10, "Clear width of the widest landing entrance")] = None
    car_entrance_width: Annotated[Number, Measure("m", 0.3, 10, "Clear width of the car entrance")] = None
    from_left: Annotated[
        Number,
        Measure(
            "mm", 0, 20_000, "From the left wall of the well to the middle of the car entrance, seen from a landing"
        ),
    ] = None
    landing_offset: Annotated[
        Number,
        Measure(
            "mm", -1000, 1000, "Worst offset of a landing entrance to the right of the car's; negative to the left"
        ),
    ] = None
    opens_to: Annotated[Word, OneOf("left right", "Side to which side-opening doors open, seen from a landing")] = None
    panels: Annotated[Number, Count(1, 8, "Number of panels of one door")] = None
    width_excess: Annotated[
        Number, Measure("mm", 0, 2000, "Amount by which a landing entrance is wider than the car's, on the worse side")
    ] = None
    worn: Annotated[YesNo, Flag("The gaps were measured on doors worn in service")] = None
    forced_gap: Annotated[
        Number, Measure("mm", 0, 300, "Gap opened by 150 N on the leading landing panel, at the worst point")
    ] = None
    powered: Annotated[YesNo, Flag("The car door or the landing doors close under power")] = None
    coupled: Annotated[YesNo, Flag("Car and landing doors are driven together")] = None
    closing_force: Annotated[
        Number, Measure("N", 0, 3000, "Force needed to stop the door closing, after the first third of its travel")
    ] = None
    moving_mass: Annotated[
        Number,
        Measure("kg", 1, 5000, "Mass of the panels and everything rigidly joined to them; both doors if coupled"),
    ] = None
    closing_speed: Annotated[Number, Measure("m/s", 0.01, 3, "Mean closing speed of the fastest panel")] = None
    nudging_speed: Annotated[
        Number,
        Measure("m/s", 0, 3, "Mean closing speed with the reopening device off; 0 m/s if the device is never off"),
    ] = None
    reopening_device: Annotated[
        Word, OneOf("none contact non_contact", "What reopens the door for a person in its way")
    ] = None
    detection_bottom: Annotated[
        Number, Measure("mm", 0, 3000, "Lowest point that the reopening device covers, above the car sill")
    ] = None
    detection_top: Annotated[
        Number, Measure("mm", 0, 8000, "Highest point that the reopening device covers, above the car sill")
    ] = None
    unlocking_zone: Annotated[
        Number, Measure("mm", 0, 2000, "Extent of the unlocking zone above or below the landing, whichever is greater")
    ] = None
    lock_engagement: Annotated[
        Number, Measure("mm", 0, 100, "Engagement of the landing lock before the car can start")
    ] = None
    lock_strength: Annotated[
        Number,
        Measure("N", 0, 100_000, "Force that the landing lock holds in the opening direction without permanent set"),
    ] = None
    car_door_locked: Annotated[YesNo, Flag("The car door is locked mechanically outside the unlocking zones")] = None
    restricted_opening: Annotated[
        Number,
        Measure("mm", 0, 5000, "Width by which the car door can be opened from inside, outside the unlocking zone"),
    ] = None

    relations = (
        Exclusive(
            (Is("coupled", True), Is("car", Absent.NONE)),
            phrase("the doors are coupled, but the car has none"),
            phrase("Remove coupled, or describe the car door."),
        ),
        Exclusive(
            (Is("car_door_locked", True), Is("car", Absent.NONE)),
            phrase("the car door is locked, but the car has none"),
            phrase("Remove car_door_locked, or describe the car door."),
        ),
        Exclusive(
            (Is("powered", False), NonZero("closing_speed", "closing_force")),
            phrase("manual doors have a closing speed or force"),
            phrase("Remove it, or write powered: true."),
        ),
        Ordered(
            "detection_bottom",
            "detection_top",
            phrase("detection_bottom is above detection_top"),
            phrase("Check both; they may be swapped."),
        ),
    )
