# The sites of docs/site-records.md. Every file here is invented.
papers: []

sites:
  logger:
    observations: logger.csv
  monthly:
    observations: monthly.csv
    salinity: 31
  survey:
    observations: survey.xlsx
    station: A1
    depth: [0, 5]
  grid:
    observations: grid.nc
    position: [60.02, 4.83]
    salinity: 33
