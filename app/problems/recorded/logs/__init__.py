"""A search that a solver ran, as far as its log tells of it."""
