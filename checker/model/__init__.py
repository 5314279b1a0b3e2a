"""The fields that each kind of machine has, and the validation of a design against them."""
