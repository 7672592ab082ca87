"""The periodic delay model of Hurford et al. (2019), for one farm or a network."""
