"""The rules for sweeps."""
