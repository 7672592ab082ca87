"""Readers of particle tracks, and the daily snapshots that are taken from them."""
