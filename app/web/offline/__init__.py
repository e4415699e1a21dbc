"""The explorer as one file, with its answers inside."""
