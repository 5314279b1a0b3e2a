- id: liftcheck
  name: liftcheck
  description: Check the lift designs in a commit against their standards.
  entry: liftcheck-hook
  language: python
  # No name tells a design from other files, so the entry is given every file and goes by what is in it.
  files: (?i)^(?!.*\.(md|rst|html?|pdf|py)$)
  types: []
  types_or: [file, symlink]
  require_serial: true
