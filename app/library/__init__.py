"""What only a Python caller gets: a search of their own problem, pictures and the explorer."""
