"""What only a saved tree or a solver's log answers."""
