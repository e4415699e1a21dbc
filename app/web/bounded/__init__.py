"""Requests about any problem that is solved by cutting with bounds, one step at a time."""
