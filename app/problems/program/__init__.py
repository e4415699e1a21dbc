"""Integer programs, bounded by their linear relaxations."""
