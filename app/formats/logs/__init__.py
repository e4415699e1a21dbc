"""Readers of the logs in which solvers write their trees."""
