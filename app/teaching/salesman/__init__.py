"""The travelling salesman in lessons."""
