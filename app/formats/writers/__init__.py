"""Writers of trees, cubes and steps. `export.export` chooses among them."""
