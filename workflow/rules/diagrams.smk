"""The rules for diagrams."""
