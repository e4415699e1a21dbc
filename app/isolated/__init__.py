"""Native code, run in processes of its own: a hang or a crash there costs one request."""
