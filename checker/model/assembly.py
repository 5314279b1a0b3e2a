from checker.model.machine import Machine


class Assembly(Machine):
    """A design that holds only parts, and is checked against no standard for a whole machine."""
