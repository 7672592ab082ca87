# Invented counts, simulated with known rates: docs/calibration.md sets them beside the fitted ones.
papers: []
sites:
  bay:
    temperature: [9.5, -3, -2.5]
    salinity: 32
    fish: 300000
    counts: bay.csv
    bootstrap: {replicates: 99}
networks:
  coast:
    patches: farms.csv
    distance: {reach: 10}
    temperature: [9.5, -3, -2.5]
    salinity: 32
    counts: lice.csv
