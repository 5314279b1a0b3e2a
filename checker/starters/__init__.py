"""Make starter files, example designs and JSON Schemas from the model, to help people write a design."""
