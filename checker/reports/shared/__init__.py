"""What several formats use: wording, the dossier, the lists, formulas and drawings."""
