"""The claims of the paper, checked on an instance."""
