"""Vital rates as functions of temperature and salinity, and stage-duration distributions."""
