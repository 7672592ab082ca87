# The networks of docs/connectivity.md. Every file here is invented.
papers: []

networks:
  matrix:
    connectivity: summer.csv
    source: columns
    patches: farms.csv
    closed: [Narrows]
  edge_list:
    connectivity: winter.csv
    productivity: 3000
  stack:
    connectivity: daily.nc
    values: density
    particles_per_release: 1200
    patches: farms.csv
  two_seasons:
    seasons:
      summer: {start: 1 May, connectivity: summer.csv}
      winter: {start: 1 November, connectivity: winter.csv}
    source: columns
    patches: farms.csv
    records:
      observations: farm_records.csv
    seasonal: true
