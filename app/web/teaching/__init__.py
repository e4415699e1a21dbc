"""The routes behind lessons, practice and worksheets."""
