"""The measurements of the claims of Harrington and Lewis (2020), by topic."""
