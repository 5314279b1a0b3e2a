"""What the program says of its own rules and catalogs."""
