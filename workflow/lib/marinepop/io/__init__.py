"""Readers for users' files, and the format of result files."""
