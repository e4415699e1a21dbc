"""The Boolean cube, as the figure beside the tree."""
