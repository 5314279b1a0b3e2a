"""What no expression can say, as pure functions with declared units that rules call. No limit or factor lives here."""

from checker.mechanics import beams, gear_teeth, scissor_reversal, scissors

FUNCTIONS = beams.FUNCTIONS | gear_teeth.FUNCTIONS | scissors.FUNCTIONS | scissor_reversal.FUNCTIONS
