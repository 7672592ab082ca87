# Four invented farms in a fjord, with currents that change between summer and winter.
papers: []
networks:
  fjord:
    seasons:
      summer: {start: 1 May, connectivity: summer.csv}
      winter: {start: 1 November, connectivity: winter.csv}
    source: columns
    patches: farms.csv
    seasonal: true
    treatments: 4
    treatment_efficacy: 0.9
