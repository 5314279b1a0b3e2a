"""The goods lift of fixtures/goods-lift-640.yaml: 640 kg at 1 m/s over 15 m, roped 1:1."""

from math import exp, hypot, pi
from typing import NamedTuple

from tests.workings import INCH, PSI, G, lifts

LOAD, CAR, COUNTERWEIGHT, MACHINE = 640, 550, 870, 200
LADEN, OVERLOADED = CAR + LOAD, CAR + 1.25 * LOAD
WEIGHT = LADEN * G
WIDTH, DEPTH = 1.5, 1.0

# Five ropes of 8 mm, with a wrap of 180 degrees on a sheave of 320 mm. Its U groove is undercut by 80 degrees.
ROPES = 5 * 0.268 * 15
ROPE_FORCE = (LADEN + ROPES) * G / 5
ROPE_FACTOR = 4662 * 9.80665 / ROPE_FORCE
LOADED_RATIO, EMPTY_RATIO = (OVERLOADED + ROPES) / COUNTERWEIGHT, (COUNTERWEIGHT + ROPES) / CAR
STALLED_RATIO = CAR / ROPES
C1 = 1.15  # for 1 m/s, in the edition of 1985
LOADING_FRICTION, BRAKING_FRICTION, STALLED_FRICTION = 0.1, 0.1 / (1 + 1 / 10), 0.2


def traction_1985(undercut=80):
    return exp(lifts.undercut_friction_1985(undercut) * pi)


def traction_1998(friction, undercut=80):
    return exp(friction * lifts.round_seat_grip_1998(30, undercut) * pi)


class Springs(NamedTuple):
    """The helical springs under a mass, with squared and ground ends."""

    count: int
    mass: float
    wire: float
    diameter: float
    active_coils: int
    free_length: float
    wire_strength: float

    @property
    def solid_length(self):
        return (self.active_coils + 2) * self.wire

    @property
    def stroke(self):
        return self.free_length - self.solid_length

    @property
    def rate(self):
        return 79.3e9 * self.wire**4 / (8 * self.diameter**3 * self.active_coils)

    @property
    def load_ratio(self):
        """The force at the required stroke of 135 mm, over the weight."""
        return self.count * self.rate * 0.135 / (self.mass * G)

    @property
    def stress(self):
        """Under four times the weight, with Wahl's factor."""
        index = self.diameter / self.wire
        wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index
        return wahl * 8 * (4 * self.mass * G / self.count) * self.diameter / (pi * self.wire**3)

    @property
    def slenderness(self):
        return self.free_length / self.diameter

    @property
    def buckling_load(self):
        """For fixed ends, Schaum's Machine Design gives a factor of 0.71 at a slenderness of 2, and 0.68 at 3."""
        return self.rate * self.free_length * (0.71 - 0.03 * (self.slenderness - 2))


CAR_SPRINGS = Springs(4, LADEN, 0.562 * INCH, 4.5 * INCH, 9, 12.11 * INCH, 228e3 * PSI)
COUNTERWEIGHT_SPRINGS = Springs(2, COUNTERWEIGHT, 0.625 * INCH, 5 * INCH, 7, 10.31 * INCH, 226e3 * PSI)

# Two car rails of 400 MPa. Their brackets are 3 m apart, and so are the shoes.
RAIL_AREA, INERTIA_X, INERTIA_Y, MODULUS_X = 16.9e-4, 102e-8, 57.7e-8, 21.1e-6
SLENDERNESS = 3 / 0.0183
OMEGA = lifts.omega(SLENDERNESS, 400e6)
# The textbook's checks: Euler's load against the force of the safety gear, and the load off centre by a quarter.
TEXTBOOK_GEAR_FORCE = 13.25 * 3 * G + 1.75 * WEIGHT
EULER_LOAD = pi**2 * 210e9 * INERTIA_Y / 3**2
QUARTER_FORCE_Y = LOAD * G * (WIDTH / 4) / 3
QUARTER_FORCE_X = LOAD * G * (DEPTH / 4) * (WIDTH + 2 * WIDTH / 4) / (2 * 3 * WIDTH)
QUARTER_DEFLECTION = hypot(
    lifts.rail_deflection(QUARTER_FORCE_Y, 3, INERTIA_X), lifts.rail_deflection(QUARTER_FORCE_X, 3, INERTIA_Y)
)
# Annex G of 1998, with the progressive gear acting at an impact factor of 2 and the load off centre by an eighth.
GEAR_FORCE_X, GEAR_FORCE_Y = 2 * G * LOAD * (DEPTH / 8) / (2 * 3), 2 * G * LOAD * (WIDTH / 8) / 3
GEAR_BENDING = lifts.rail_bending(GEAR_FORCE_Y, 3, MODULUS_X)
GEAR_COMPRESSION = 2 * WEIGHT / 2 / RAIL_AREA

# The frames, with the source's load factors and fixed ends. The steel yields at 245 MPa.
UPN_120, UPN_140, UPN_140_AREA, HEB_100, HEB_220 = 60.7e-6, 86.4e-6, 20.4e-4, 89.9e-6, 736e-6
HITCH_FORCE = 7 * WEIGHT + 0.01 * (LOAD / 2 + 2 * CAR) * G
MACHINE_BEAMS_MOMENT = 5 * (LADEN + COUNTERWEIGHT + MACHINE) * G * 2.15 / 8
CROSSHEAD_MOMENT = HITCH_FORCE * 1.7 / 8
PLANK_MOMENT = 7 * WEIGHT * 1.7 / 12
BUFFERED_PLANK_MOMENT = 4 * WEIGHT / 1.7 * (1.7 / 3) ** 2 / 2  # of the third that overhangs a buffer
COUNTERWEIGHT_FRAME_MOMENT = 4 * COUNTERWEIGHT * G * 1.3 / 8
CROSSHEAD_STRESS = CROSSHEAD_MOMENT / (2 * UPN_120)
UPRIGHT_STRESS = CROSSHEAD_MOMENT / UPN_140 + HITCH_FORCE / 2 / UPN_140_AREA

# The machine, with a well efficiency of 80 %, and its brake.
RADIUS, BRAKE_TORQUE = 0.16, 2 * 725


def unbalance(car_side, counterweight_side):
    return abs(car_side - counterweight_side) * G * RADIUS


def inertia(car, ropes=ROPES):
    return 1.11 + (car + COUNTERWEIGHT + ropes) * RADIUS**2


LADEN_TORQUE = unbalance(LADEN + ROPES, COUNTERWEIGHT)
OVERLOADED_TORQUE = unbalance(OVERLOADED + ROPES, COUNTERWEIGHT)
RUNNING_TORQUE = LADEN_TORQUE / 0.8
POWER = RUNNING_TORQUE * 1 / RADIUS
STARTING_TORQUE = RUNNING_TORQUE + inertia(LADEN) * 0.85 / RADIUS
STOPPING_TORQUE = OVERLOADED_TORQUE + inertia(OVERLOADED) * 1 / RADIUS  # from 1 m/s in 1 s
