"""The answers for every station of a site's records, one row each."""
