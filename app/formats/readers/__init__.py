"""The one reader of instances, behind the weights field, paste, uploads and ``--file``."""
