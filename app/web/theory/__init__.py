"""The routes behind the Theory page."""
