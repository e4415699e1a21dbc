"""A search that was run elsewhere, as data. Showing it runs nobody's code."""
