"""The figures, tables and measurements of calder2018."""
