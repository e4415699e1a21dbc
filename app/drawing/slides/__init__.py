"""A run as slides, on which no text is too small for the back row."""
