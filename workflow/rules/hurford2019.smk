"""The figures, tables and measurements of hurford2019."""
