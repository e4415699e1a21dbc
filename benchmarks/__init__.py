"""Branchcube beside its peers. Every figure is a ratio within one run, and every result checked."""
