"""What only a knapsack answers."""
