"""The operations of the rule language on numpy arrays, with one lane for each variant of a design."""
