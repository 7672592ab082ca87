"""Verdicts on the papers' claims, provenance, and the reviewer's report."""
