"""A run on paper: worksheets, their keys, handouts, and questions for Moodle."""
