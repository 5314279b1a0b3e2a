"""Compare two checks. Each is first put in the form of a saved report, so any mix gives one answer."""
