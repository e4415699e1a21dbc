"""Routes, schemas and errors: a thin layer over the solver."""
