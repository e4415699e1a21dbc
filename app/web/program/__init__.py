"""What only an integer program answers."""
