"""The 0/1 knapsack, where bounds do the pruning."""
