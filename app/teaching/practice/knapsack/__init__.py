"""Exercises on bounds, with the knapsack."""
