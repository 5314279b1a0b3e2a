"""The non-conformity list as sections of typed rows, which Markdown, CSV and xlsx lay out each in its own way."""
