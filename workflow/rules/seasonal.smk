"""The rules for seasonal."""
