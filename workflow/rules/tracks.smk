"""The rules for tracks."""
