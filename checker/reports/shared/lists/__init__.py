"""The non-conformity list as sections of rows, from which the Markdown, CSV and xlsx reports are made."""
