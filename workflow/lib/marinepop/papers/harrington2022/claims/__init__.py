"""The measurements of the claims of Harrington et al. (2022), by topic."""
