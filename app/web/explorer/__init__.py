"""The routes behind the explorer."""
