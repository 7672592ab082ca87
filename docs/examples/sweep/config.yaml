papers: []

sites:
  bay:
    temperature: [9.0, -3.0, -2.0]
    salinity: 30

networks:
  fjord:
    connectivity: links.csv
    temperature: 10
    salinity: 30

sweeps:
  bay_limits:
    site: bay
    temperature: {from: 5, to: 14, steps: 10}
    salinity: {from: 26, to: 34, steps: 9}
    stocking: {from: 2e4, to: 2e6, steps: 9, spacing: log}
    chunk_size: 500
  fjord_stocking:
    network: fjord
    temperature: {from: 6, to: 14, steps: 17}
    stocking: {from: 0.25, to: 2, steps: 15}
