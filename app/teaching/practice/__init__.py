"""Seeded exercises, and their grading by the solver."""
