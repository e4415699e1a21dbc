"""Exercises on the paper's method."""
