"""Formulas of AISC 360, in any consistent units."""

from math import pi, sqrt


def euler_stress(modulus, length, radius):
    return pi**2 * modulus / (length / radius) ** 2


def buckling_stress(yield_strength, euler):
    """E3."""
    return 0.658 ** (yield_strength / euler) * yield_strength if yield_strength / euler <= 2.25 else 0.877 * euler


def interaction(axial_share, bending_share):
    """H1."""
    return axial_share + 8 / 9 * bending_share if axial_share >= 0.2 else axial_share / 2 + bending_share


def between_limits(plastic, elastic, value, lower, upper):
    """F2 and F3: the moment falls in a straight line as a length or a slenderness passes its lower limit."""
    return plastic - (plastic - elastic) * max(0, value - lower) / (upper - lower)


def sharp_tube(depth, width, wall):
    """The area, inertia, radius of gyration and plastic modulus of a rectangular tube with sharp corners."""
    inner_depth, inner_width = depth - 2 * wall, width - 2 * wall
    area = depth * width - inner_depth * inner_width
    inertia = (width * depth**3 - inner_width * inner_depth**3) / 12
    return area, inertia, sqrt(inertia / area), (width * depth**2 - inner_width * inner_depth**2) / 4
