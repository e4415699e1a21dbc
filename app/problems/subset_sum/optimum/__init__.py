"""The optimum, found without the tree."""
