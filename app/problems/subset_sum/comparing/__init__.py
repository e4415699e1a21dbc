"""One instance under every setting, and tree sizes as the instance varies."""
