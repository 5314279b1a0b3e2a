"""Formulas of EN 81-1 for grooves, ropes and guide rails. Angles are in degrees."""

from math import cos, log10, pi, radians, sin


def undercut_friction_1985(undercut):
    beta = radians(undercut)
    return 4 * 0.09 * (1 - sin(beta / 2)) / (pi - beta - sin(beta))


def round_seat_grip_1998(angle, undercut):
    """The friction factor over the coefficient of friction."""
    gamma, beta = radians(angle), radians(undercut)
    return 4 * (cos(gamma / 2) - sin(beta / 2)) / (pi - beta - gamma - sin(beta) + sin(gamma))


def undercut_pressure(rope_force, rope_diameter, sheave_diameter, undercut):
    beta = radians(undercut)
    return rope_force / (rope_diameter * sheave_diameter) * 8 * cos(beta / 2) / (pi - beta - sin(beta))


def least_rope_factor(equivalent_pulleys, diameter_ratio):
    """Annex N of the edition of 1998."""
    bends = log10(695.85e6 * equivalent_pulleys / diameter_ratio**8.567)
    return 10 ** (2.6834 - bends / log10(77.09 * diameter_ratio**-2.894))


def omega(slenderness, tensile_strength):
    """For a slenderness above 115, between the curves of steels of 370 and 520 MPa."""
    mild, strong = 0.00016887 * slenderness**2, 0.0002533 * slenderness**2
    return mild + (strong - mild) * (tensile_strength - 370e6) / 150e6


def rail_bending(force, span, modulus):
    return 3 * force * span / (16 * modulus)


def rail_deflection(force, span, inertia):
    """Simply supported. From 1998 the standard takes 0.7 of this."""
    return force * span**3 / (48 * 210e9 * inertia)
