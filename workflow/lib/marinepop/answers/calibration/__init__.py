"""A site or a network fitted to its lice counts, and the evidence for that fit."""
