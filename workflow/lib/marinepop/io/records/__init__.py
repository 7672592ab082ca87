"""Records of temperature and salinity."""
