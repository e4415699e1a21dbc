"""Explanations and examples: the method in plain words."""
