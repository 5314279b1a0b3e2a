"""Search for the smallest changes that remedy the failures of a design."""
