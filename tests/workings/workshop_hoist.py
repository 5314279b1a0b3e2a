"""The hoist of fixtures/workshop-hoist-500.yaml: 500 kg on one fall, through a worm of 1:80 and spurs of 18:72."""

from math import atan, cos, exp, hypot, log10, pi, radians, sin, sqrt, tan
from typing import NamedTuple

from tests.workings import HOUR, INCH, LBF, MPA, G, elements, steel

DRUM, ROPE, BREAKING_FORCE = 0.272, 0.008, 46_900
HOOK_AND_ROPE = 0.404 + 0.27 * 3.5


def rope_force(rated_load):
    return (1.1 * rated_load + HOOK_AND_ROPE) * G


ROPE_FORCE = rope_force(500)
ROPE_BENDING_FORCE = 69.874e9 * 0.0005 * 24.32e-6 / DRUM
FACTOR_WITH_BENDING = (BREAKING_FORCE - ROPE_BENDING_FORCE) / ROPE_FORCE
ROPE_FATIGUE_FACTOR = 0.0035 * 2059.4e6 * ROPE * DRUM / 2 / ROPE_FORCE
DEAD_TURNS = (3.5 - 2 - 0.133) / (pi * DRUM)  # the rope's length, less the travel and the turn-back
HOOP_STRESS = ROPE_FORCE / (0.015 * 0.01)
FRAME_LOAD, FACTORED_FRAME_LOAD = ROPE_FORCE + 110.9 * G, 1.6 * ROPE_FORCE + 1.2 * 110.9 * G
FLOOR_LOAD = ROPE_FORCE + 256.9 * G

# The load path, from the drum to the motor.
MOTOR_RPM, MIDDLE_RPM, DRUM_RPM = 900, 900 / 80, 900 / 80 * 18 / 72
HOOK_SPEED = pi * DRUM * DRUM_RPM / 60
PINION_CYCLES, WHEEL_CYCLES = MIDDLE_RPM * 60 * 1300, DRUM_RPM * 60 * 1300
DRUM_TORQUE = ROPE_FORCE * DRUM / 2
DRUM_SHAFT_TORQUE = DRUM_TORQUE / 0.98
SPUR_FORCE = DRUM_SHAFT_TORQUE / (72 * 0.003 / 2)
SPUR_SEPARATION = SPUR_FORCE * tan(radians(20))
MIDDLE_TORQUE = SPUR_FORCE * (18 * 0.003 / 2) / 0.9604

# The worm of 28 mm and its wheel of 160 mm, by AGMA 6034 as Shigley gives it.
LEAD = atan(2 / 28)
NORMAL_ANGLE = atan(tan(radians(14.5)) * cos(LEAD))
SLIDING_SPEED = pi * 0.028 * MOTOR_RPM / 60 / cos(LEAD)
FEET_PER_MINUTE = SLIDING_SPEED * 60 / (12 * INCH)
FRICTION = 0.103 * exp(-0.110 * FEET_PER_MINUTE**0.45) + 0.012
LOCKING_FRICTION = cos(NORMAL_ANGLE) * tan(LEAD)
BACK_EFFICIENCY = (cos(NORMAL_ANGLE) - FRICTION / tan(LEAD)) / (cos(NORMAL_ANGLE) + FRICTION * tan(LEAD))


def worm_efficiency(friction=FRICTION):
    return (cos(NORMAL_ANGLE) - friction * tan(LEAD)) / (cos(NORMAL_ANGLE) + friction / tan(LEAD))


WHEEL_FORCE = MIDDLE_TORQUE / 0.08
_NORMAL_FORCE = WHEEL_FORCE / (cos(NORMAL_ANGLE) * cos(LEAD) - FRICTION * sin(LEAD))
WORM_FORCE = _NORMAL_FORCE * (cos(NORMAL_ANGLE) * sin(LEAD) + FRICTION * cos(LEAD))
WORM_SEPARATION = _NORMAL_FORCE * sin(NORMAL_ANGLE)
MOTOR_TORQUE = WORM_FORCE * 0.014
MOTOR_POWER = MOTOR_TORQUE * MOTOR_RPM * pi / 30
BREAKAWAY_TORQUE = MOTOR_TORQUE * worm_efficiency() / worm_efficiency(0.15)
WHEEL_FACE = min(0.0195, 2 / 3 * 0.028)
WHEEL_STRESS = WHEEL_FORCE / (pi * 0.002 * cos(LEAD) * WHEEL_FACE * 0.1)  # the form factor is 0.1
_SAND_CAST, _RATIO = 1190 - 477 * log10(0.16 / INCH), 1.1483 - 0.00658 * 80
_VELOCITY = 0.659 * exp(-0.0011 * FEET_PER_MINUTE)
RATED_WHEEL_FORCE = _SAND_CAST * (0.16 / INCH) ** 0.8 * (WHEEL_FACE / INCH) * _RATIO * _VELOCITY * LBF

# The spur teeth by AGMA 2001: grade 1 at 360 HB, with a face of 40 mm and a load distribution factor of 1.3.
PITCH_SPEED = pi * 0.054 * MIDDLE_RPM / 60
DYNAMIC_FACTOR = elements.dynamic_factor(6, PITCH_SPEED)
PINION_STRESS, SPUR_WHEEL_STRESS = (SPUR_FORCE * DYNAMIC_FACTOR * 1.3 / (0.04 * 0.003 * j) for j in (0.32, 0.41))
PINION_BENDING_FACTOR = (0.533 * 360 + 88.3) * MPA * 4.9404 * PINION_CYCLES**-0.1045 / PINION_STRESS
WHEEL_BENDING_FACTOR = (0.533 * 360 + 88.3) * MPA * 4.9404 * WHEEL_CYCLES**-0.1045 / SPUR_WHEEL_STRESS
SPUR_I = elements.agma_908_i(18, 72)


def contact_stress(geometry=SPUR_I):
    return 191.65 * sqrt(SPUR_FORCE * DYNAMIC_FACTOR * 1.3 / (40 * 54 * geometry)) * MPA


def pitting_factor(geometry=SPUR_I):
    return (2.22 * 360 + 200) * MPA * 2.466 * PINION_CYCLES**-0.056 / contact_stress(geometry)


def reactions(span, loads, couple=0):
    """Of a shaft on two bearings. A force is a complex number: real in the upright plane, imaginary in the level."""
    right = (sum(at * force for at, force in loads.items()) + couple) / span
    return sum(loads.values()) - right, right


DRUM_A, DRUM_B = reactions(0.354, {0.067: SPUR_SEPARATION + 9.55 * G + SPUR_FORCE * 1j, 0.267: ROPE_FORCE + 22.88 * G})
MIDDLE_A, MIDDLE_B = reactions(
    0.184,
    {0.066: -SPUR_SEPARATION + SPUR_FORCE * 1j, 0.1038: WORM_SEPARATION + 3.07 * G + WHEEL_FORCE * 1j},
    WORM_FORCE * 0.08,
)
WORM_A, WORM_B = reactions(0.4004, {0.2002: -WORM_SEPARATION + WORM_FORCE * 1j}, -WHEEL_FORCE * 0.014)
GEAR_MOMENT, DRUM_MOMENT = abs(DRUM_A) * 0.067, abs(DRUM_B) * (0.354 - 0.267)
PINION_MOMENT = abs(MIDDLE_A) * 0.066
# Just beside the wheel, on the side where its couple adds.
WHEEL_MOMENT = max(abs(MIDDLE_B * (0.184 - 0.1038) - couple) for couple in (0, WORM_FORCE * 0.08))
WORM_MOMENT = abs(WORM_B) * 0.2002
YIELD, TENSILE = 686.5e6, 882.6e6


class Shaft(NamedTuple):
    diameter: float
    torque: float
    peak_moment: float
    notch_moment: float
    kt: float  # 2.14 for a keyseat

    def static_factor(self, thrust=0):
        modulus = elements.round_modulus(self.diameter)
        normal = self.peak_moment / modulus + thrust / elements.round_area(self.diameter)
        return YIELD / elements.von_mises(normal, self.torque / (2 * modulus))

    @property
    def endurance_limit(self):
        return 0.5 * TENSILE * elements.machined_factor(TENSILE) * elements.size_factor(self.diameter)

    def fatigue_factor(self, cycles=1e6):
        """The elliptic criterion, for rotating bending with a steady torque. The notch sensitivity is 0.8."""
        strength = elements.strength_at(cycles, self.endurance_limit, TENSILE)
        bending = (1 + 0.8 * (self.kt - 1)) * self.notch_moment / strength
        return elements.round_modulus(self.diameter) / hypot(bending, sqrt(0.75) * self.torque / YIELD)

    def key_shear_factor(self, width, length):
        return 0.577 * 313.6e6 * width * length / self.key_force

    def key_crushing_factor(self, height, length, weakest=313.6e6):
        return weakest * height / 2 * length / self.key_force

    @property
    def key_force(self):
        return 2 * self.torque / self.diameter


DRUM_SHAFT = Shaft(0.035, DRUM_SHAFT_TORQUE, GEAR_MOMENT, GEAR_MOMENT, 2.14)
MIDDLE_SHAFT = Shaft(0.030, MIDDLE_TORQUE, PINION_MOMENT, WHEEL_MOMENT, 2.14)
WORM_SHAFT = Shaft(0.020, MOTOR_TORQUE, WORM_MOMENT, WORM_MOMENT, 2.1)


def _worm_sag(at, span=0.4004):
    """Under the forces and the couple at mid-span, on the side where they add. The root diameter is 23.2 mm."""
    by_force = (WORM_SEPARATION + WORM_FORCE * 1j) * at * (3 * span**2 - 4 * at**2) / 48
    by_couple = WHEEL_FORCE * 0.014 * at * (span**2 - 4 * at**2) / (24 * span)
    return abs(by_force + by_couple) / (207e9 * pi * 0.0232**4 / 64)


WORM_DEFLECTION = max(_worm_sag(millimetres / 1000) for millimetres in range(201))

# The tapered bearing that takes the worm's thrust also takes the thrust that its opposite induces.
BEARING_THRUST = WHEEL_FORCE + 0.5 * abs(WORM_A) / 1.7
BEARING_LOAD = 0.4 * abs(WORM_B) + 1.7 * BEARING_THRUST
BEARING_LIFE = (27_500 / BEARING_LOAD) ** (10 / 3) * 1e6 / (60 * MOTOR_RPM) * HOUR

# Two fillets of 5 mm round a hub of 60 mm.
HUB_THROAT_STRESS = (DRUM_SHAFT_TORQUE / 0.03 + hypot(SPUR_FORCE, SPUR_SEPARATION)) / (2 * 0.707 * 0.005 * pi * 0.06)


class Bolt(NamedTuple):
    """Fully threaded, of class 8.8, and tightened to between 0.6 and 0.9 of its proof load at 580 MPa."""

    diameter: float
    area: float
    grip: float
    tension: float
    shear: float
    iron: float = 0  # the thickness of a layer of cast iron, which is more than half of the grip

    @property
    def joint_constant(self):
        def layer(thickness, modulus, depth=0):
            start = 1.5 * self.diameter + 2 * tan(pi / 6) * depth
            return elements.frustum_compliance(thickness, start, self.diameter, modulus)

        half, rest = self.grip / 2, self.grip - self.iron
        if self.iron:
            compliance = layer(half, 102e9) + layer(half - rest, 102e9, rest) + layer(rest, 206e9)
        else:
            compliance = 2 * layer(half, 206e9)
        stiffness = self.area * 206e9 / self.grip
        return stiffness / (stiffness + 1 / compliance)

    @property
    def load_factor(self):
        return (1 - 0.9) * 580e6 * self.area / (self.joint_constant * self.tension)

    @property
    def separation_factor(self):
        return 0.6 * 580e6 * self.area / ((1 - self.joint_constant) * self.tension)

    @property
    def shear_factor(self):
        return 0.577 * 640e6 * self.area / self.shear


UNIT_BOLT = Bolt(0.010, 58e-6, 0.019, WHEEL_FORCE / 4, abs(DRUM_A) / 4, iron=0.013)
LID_BOLT = Bolt(0.008, 36.6e-6, 0.012, 112.7, 79.2)
HOUSING_BOLT = Bolt(0.016, 157e-6, 0.016, 5172, 2540)


def _compression(area, radius, length):
    """The frame is of A36, and is checked by LRFD."""
    return 0.9 * area * steel.buckling_stress(248.211e6, steel.euler_stress(199_948e6, length, radius))


def column(buckling_length=1):
    """The strengths in compression and about each axis, and the interaction, of the HEB 100."""
    compression = _compression(26e-4, sqrt(167.3e-8 / 26e-4), buckling_length)
    strong, weak = 0.9 * 248.211e6 * 104.2e-6, 0.9 * 248.211e6 * 51.42e-6
    return compression, strong, weak, steel.interaction(10_793 / compression, 5242 / strong + 363 / weak)


def brace(wall=0.003):
    """The same for the square tube of 60 mm."""
    area, _, radius, plastic_modulus = steel.sharp_tube(0.06, 0.06, wall)
    compression, bending = _compression(area, radius, 0.781), 0.9 * 248.211e6 * plastic_modulus
    return compression, bending, bending, steel.interaction(14_573 / compression, (547 + 222) / bending)
