"""Geometry of the tree and the cube, free of any screen or file format."""
