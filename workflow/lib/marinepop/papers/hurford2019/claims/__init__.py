"""The measurements of the claims of Hurford et al. (2019), by topic."""
