"""Branch and bound for any problem: the loop, its orders, and what a tree can answer."""
