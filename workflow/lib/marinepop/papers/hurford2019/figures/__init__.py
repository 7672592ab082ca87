"""The figures of Hurford et al. (2019)."""
