"""The kinds of field that the models are built from."""
