"""Stage 2, clean: from what was sold to the demand that the models are given."""
