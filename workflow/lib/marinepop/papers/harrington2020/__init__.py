"""Harrington and Lewis (2020): sources and sinks among patches in a channel."""
