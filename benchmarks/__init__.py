"""Benchmarks: each runs a pair side by side, checks that they agree, and prints the ratio."""
