"""Harrington, Lewis and van den Driessche (2022): reactivity, attenuation and transients."""
