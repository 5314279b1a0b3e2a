"""The platform stairlift of fixtures/stair-platform.yaml: 160 kg at 0.15 m/s, on a rack at 35 degrees."""

from math import cos, pi, radians, sin, sqrt

from tests.workings import INCH, MPA, PSI, G, elements

MOVING_MASS, CARRIER_MASS, FOLDING_MASS, FRICTION = 118, 33.9, 36.97, 0.15
PINION_RADIUS = 12 * 0.004 / 2


def design_loads(rated_load=160, inclination=35):
    """The overload is 125 % of the rated load."""
    slope, mass = radians(inclination), MOVING_MASS + 1.25 * rated_load
    uphill, carrier_load = sin(slope) + FRICTION * cos(slope), (CARRIER_MASS + 1.25 * rated_load) * G
    return {
        "overload_mass": mass,
        "overload_weight": mass * G,
        "rated_drive_force": (MOVING_MASS + rated_load) * G * uphill,
        "drive_force": mass * G * uphill,
        "holding_force": mass * G * sin(slope),
        "holding_torque": mass * G * sin(slope) * PINION_RADIUS,
        "carrier_load": carrier_load,
        "overhang_moment": carrier_load * 0.7 / 2,
        "bearings.roller.required_rating": elements.required_ball_rating(mass * G / 4, 60, 10_000),
    }


LOADS = design_loads()
WEIGHT, DRIVE_FORCE, BEAM_MOMENT = LOADS["overload_weight"], LOADS["drive_force"], LOADS["overhang_moment"]


def motor_power(force=DRIVE_FORCE):
    return force * 0.15 / (0.9 * 0.75)


# The pinion has 12 teeth of module 4 and a face of 30 mm. J is 0.21, and the load distribution factor 1.6.
PITCH_SPEED = 2 * pi * PINION_RADIUS  # at 60 rpm
DYNAMIC_FACTOR = elements.dynamic_factor(10, PITCH_SPEED)
CONTACT_RATIO = elements.roll_to_tip(12) / elements.BASE_PITCH  # undercut, so contact starts at the base circle
PITCH_POINT_I = elements.pitch_point_i(12, None)


def bending_stress(force=DRIVE_FORCE):
    return force * DYNAMIC_FACTOR * 1.6 / (0.03 * 0.004 * 0.21)


def contact_stress(force=DRIVE_FORCE, geometry=PITCH_POINT_I):
    return 191 * sqrt(force * DYNAMIC_FACTOR * 1.6 / (48 * 30 * geometry)) * MPA


def bending_factor(force=DRIVE_FORCE, hardness=555, cycles=1e9):
    """AGMA 2001, for through-hardened steel of grade 2."""
    return (102 * hardness + 16_400) * PSI * 1.6831 * cycles**-0.0323 / bending_stress(force)


def pitting_factor(force=DRIVE_FORCE, hardness=555, cycles=1e9, geometry=PITCH_POINT_I):
    return (349 * hardness + 34_300) * PSI * 2.466 * cycles**-0.056 / contact_stress(force, geometry)


RAIL_MOMENT = WEIGHT * 0.35 / 4
RAIL_STRESS = RAIL_MOMENT / 146.6e-6
FACTORED_BEAM_MOMENT = (1.2 * CARRIER_MASS + 1.6 * 160) * G * 0.7 / 2
AXLE_MOMENT = WEIGHT / 2 * 0.093 / 4
AXLE_STRESS = AXLE_MOMENT / elements.round_modulus(0.012)
ROLLER_STATIC_FACTOR = 4200 / (WEIGHT / 4)  # a 6301

# The source's stresses, scaled from the analysed load to the overload.
FRAME_FACTOR = 250 / 47.6 * 2450 / WEIGHT
RAMP_FACTOR = 250 / 13.171 * 1293.6 / (1.25 * 160 * G)
HINGE_FACTOR = 250 / 19.31 * 1656.2 / ((1.25 * 160 + FOLDING_MASS) * G)
ARM_FACTOR = 205 / 104.61

# The folding shaft has a cross hole, and goes from no load to its peak. It yields at 900 MPa and breaks at 1100 MPa.
SHAFT, HOLE = 0.01905, 0.005
FOLD_TORQUE, FOLD_MOMENT = FOLDING_MASS * G * 0.32587, FOLDING_MASS * G * 0.06841
FOLD_STRESS = elements.von_mises(
    FOLD_MOMENT / (elements.round_modulus(SHAFT) - HOLE * SHAFT**2 / 6),
    FOLD_TORQUE / (2 * elements.round_modulus(SHAFT) - HOLE * SHAFT**2 / 6),
)
FOLD_ENDURANCE = 0.5 * 1100e6 * elements.machined_factor(1100e6) * elements.size_factor(SHAFT) * 0.814  # at 99 %
_KSI = 1100e6 / (1000 * PSI)
NEUBER_ROOT = 0.246 - 3.08e-3 * _KSI + 1.51e-5 * _KSI**2 - 2.67e-8 * _KSI**3  # in roots of an inch
FOLD_NOTCH_FACTOR = 1 + (2.65 - 1) / (1 + NEUBER_ROOT / sqrt(HOLE / 2 / INCH))
FOLD_FATIGUE_FACTOR = 1 / (FOLD_NOTCH_FACTOR * FOLD_STRESS / 2 * (1 / FOLD_ENDURANCE + 1 / 1100e6))  # Goodman
# The shaft of the barrier arm takes the arm's 7.9 N and a hand's 100 N.
ARM_SHAFT_STRESS = elements.von_mises(107.9 * 0.121, (7.9 * 0.359 + 100 * 0.665) / 2) / elements.round_modulus(SHAFT)
