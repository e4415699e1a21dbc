"""What only a recorded tree answers."""
