"""Lessons: Markdown files whose numbers, figures and answers come from the solver."""
