"""Textbook formulas for machine elements, as Shigley's Mechanical Engineering Design gives them."""

from math import cos, log, log10, pi, radians, sin, sqrt, tan

PRESSURE_ANGLE = radians(20)


def von_mises(normal, shear):
    return sqrt(normal**2 + 3 * shear**2)


def round_modulus(diameter):
    return pi * diameter**3 / 32


def round_area(diameter):
    return pi * diameter**2 / 4


def machined_factor(tensile_strength):
    return 4.51 * (tensile_strength / 1e6) ** -0.265


def size_factor(diameter):
    """Up to 51 mm."""
    return 1.24 * (diameter * 1000) ** -0.107


def strength_at(cycles, endurance_limit, tensile_strength):
    """On the line from 0.9 of the tensile strength at a thousand cycles to the endurance limit at a million."""
    start = 0.9 * tensile_strength
    return start**2 / endurance_limit * cycles ** (-log10(start / endurance_limit) / 3)


def required_ball_rating(load, rpm, hours, reliability_factor=1):
    return load * (60 * rpm * hours / 1e6 / reliability_factor) ** (1 / 3)


def frustum_compliance(thickness, start_diameter, bolt_diameter, modulus):
    """Of a layer within a pressure cone of 30 degrees."""
    spread, outer, inner = 2 * tan(pi / 6) * thickness, start_diameter, bolt_diameter
    ratio = (spread + outer - inner) * (outer + inner) / ((spread + outer + inner) * (outer - inner))
    return log(ratio) / (pi * modulus * inner * tan(pi / 6))


def dynamic_factor(quality, pitch_speed):
    exponent = 0.25 * (12 - quality) ** (2 / 3)
    base = 50 + 56 * (1 - exponent)
    return ((base + sqrt(200 * pitch_speed)) / base) ** exponent


# Teeth of 20 degrees and full depth, with no shift. Lengths are in modules, and a wheel of None is a rack.
BASE_PITCH = pi * cos(PRESSURE_ANGLE)


def roll_to_tip(teeth):
    return sqrt((teeth / 2 + 1) ** 2 - (teeth / 2 * cos(PRESSURE_ANGLE)) ** 2)


def roll_to_pitch(teeth):
    return teeth / 2 * sin(PRESSURE_ANGLE)


def contact_beyond_pitch(teeth):
    return roll_to_tip(teeth) - roll_to_pitch(teeth) if teeth else 1 / sin(PRESSURE_ANGLE)


def pitch_point_i(pinion, wheel):
    return sin(PRESSURE_ANGLE) * cos(PRESSURE_ANGLE) / 2 * (wheel / (wheel + pinion) if wheel else 1)


def agma_908_i(pinion, wheel):
    """At the lowest point of single tooth contact."""
    own = roll_to_tip(pinion) - BASE_PITCH
    curvature = 1 / own + (1 / (roll_to_pitch(pinion + wheel) - own) if wheel else 0)
    return cos(PRESSURE_ANGLE) / (curvature * pinion)


def agma_908_j(teeth, mate, shares_load):
    """Cut by a rack of addendum 1.25 and tip radius 0.25, and thinned by 0.024."""
    phi, teeth = PRESSURE_ANGLE, teeth or 1e6
    radius, base, shift = teeth / 2, teeth / 2 * cos(phi), -0.024 / (2 * tan(phi))
    roll = roll_to_pitch(teeth) - contact_beyond_pitch(mate) + BASE_PITCH if shares_load else roll_to_tip(teeth)
    load_angle = roll / base - (tan(phi) - phi) - (pi / 2 + 2 * shift * tan(phi)) / teeth
    depth, offset = 1 - shift, pi / 4 + tan(phi) + 0.25 / cos(phi)

    def section(normal):
        turn, reach = (offset + depth / tan(normal)) / radius, depth / sin(normal) + 0.25
        thickness = 2 * (radius * sin(turn) - reach * cos(normal - turn))
        return thickness, base / cos(load_angle) - radius * cos(turn) + reach * sin(normal - turn)

    # Lewis's parabola touches the fillet where the bending stress is greatest.
    fillet = [section(radians(tenths / 10)) for tenths in range(120, 800)]
    thickness, height = max(fillet, key=lambda each: each[1] / each[0] ** 2)
    fillet_radius = 0.25 + depth**2 / (radius + depth)
    notch = (thickness / fillet_radius) ** (0.324 - 0.492 * phi) * (thickness / height) ** (0.261 + 0.545 * phi)
    form = cos(phi) / (cos(load_angle) * (6 * height / thickness**2 - tan(load_angle) / thickness))
    return form / (0.331 - 0.436 * phi + notch)
