"""Harrington, Cantrell and Lewis (2023): sea lice on the Broughton Archipelago's farms."""
