"""Turn results into text and files. The registry lists the formats, and each format is a module."""
