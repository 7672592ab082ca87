# config/README.md lists every key. Paths are relative to the working directory.

# Every paper of resources/papers.yaml is reproduced, with the parameters in config/papers/.
# To choose, list their keys; [] is none.
# papers: []

sites:
#  my_bay:
#    observations: data/my_bay.csv   # a path or a list of paths
#    salinity: 31                    # where the files have none
#  what_if:
#    temperature: [9.0, -3.0, -2.0]  # mean, sine, cosine; or one number
#    salinity: 30

networks:
#  my_fjord:
#    connectivity: data/matrix.csv
#    source: columns                 # or rows: where the larvae come from
#    patches: data/farms.csv         # patch, temperature, salinity, latitude, longitude
