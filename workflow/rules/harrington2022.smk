"""The figures, tables and measurements of harrington2022."""
