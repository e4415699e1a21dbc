"""One folder for each problem, with its own words and side figure."""
