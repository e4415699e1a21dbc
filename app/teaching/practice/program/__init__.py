"""Exercises on integer programs in two variables."""
