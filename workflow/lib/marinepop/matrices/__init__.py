"""Next-generation matrices and what follows from them. Entry (i, j) is to i from j."""
