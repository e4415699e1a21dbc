"""The travelling salesman: the shortest tour from the first city through all others and back."""
