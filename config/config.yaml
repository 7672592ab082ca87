# config/README.md lists every key. Paths are relative to the working directory.
# `marinepop inspect FILE` shows how a file would be read, and prints an entry for it.

# Every paper of resources/papers.yaml is reproduced, with the parameters in config/papers/.
# To choose, list their keys; [] is none.
# papers: []

sites:
#  my_bay:
#    observations: data/my_bay.csv   # a path or a list of paths
#    salinity: 31                    # where the files have none
#    counts: data/lice.csv           # date, adult_females, treatment: fits the attachment rate
#  coast:
#    observations: data/all_farms.csv
#    each_station: true              # one row of answers for each station
#  what_if:
#    temperature: [9.0, -3.0, -2.0]  # mean, sine, cosine; or one number
#    salinity: 30

networks:
#  my_fjord:
#    connectivity: data/matrix.csv
#    source: columns                 # or rows: where the larvae come from
#    patches: data/farms.csv         # patch, temperature, salinity, latitude, longitude
#  my_coast:
#    distance: {reach: 10}           # km; links from the farms' positions, with no ocean model
#    patches: data/farms.csv
#    counts: data/lice.csv           # farm, date, adult_females, treatment: fits the links' size
