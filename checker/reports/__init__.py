"""Turn results into text and files, with a module for each format."""
