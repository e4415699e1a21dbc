"""Exact figures for a tree that is too large to walk."""
