"""The routes behind Compare."""
