"""Connectivity from particle tracks."""
