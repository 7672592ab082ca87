"""netCDF files: their axes, times and grids."""
