# This runs as it is, on the invented tables in data/:  marinepop --cores all
# Then put your own files in their place. Paths are relative to the folder that you run in.
# The answers go to results/; open results/audit/index.html.
# To see how one of your files would be read, and an entry for it:  marinepop inspect FILE

# Papers to reproduce as well, such as [hurford2019]. Without this key, all of them are.
papers: []

# One farm through the seasons: growth rate, R0, critical stocking, treatment windows.
sites:
  my_bay:
    observations: data/my_bay.csv     # CSV, TSV, a workbook or netCDF; a path, a glob or a list
    fish: 500000
    # counts: data/lice.csv           # date, adult_females, treatment: fits the attachment rate
    # salinity: 31                    # psu, where the files have none
    # station: A1                     # where the files hold several
    # each_station: true              # or answer and rank all of the stations
    # depth: [0, 5]                   # metres, where the files hold several
    # sheet: Casts                    # of a workbook
    # columns: {temperature: Temp2}   # where a header is unusual, or two could be meant
    # date_order: day-first           # where 03/04/2020 could be either
    # position: [60.02, 4.83]         # latitude and longitude in a netCDF grid

  # what_if:                          # a site needs no records
  #   temperature: [9.0, -3.0, -2.0]  # °C: mean, sine, cosine; or one number
  #   salinity: 30

# Many farms: R0, sources and sinks, which to close.
networks:
  my_fjord:
    connectivity: data/matrix.csv     # a matrix or an edge list; several files are averaged
    source: columns                   # each column holds the larvae that leave one farm; or rows
    patches: data/farms.csv           # patch, then temperature and salinity, or productivity
    closed: [Narrows]                 # also report R0 without these
    closure_plan: 1                   # and find the best farm to close next
    # salinity: 32                    # where the table has none; likewise temperature, productivity
    # counts: data/lice.csv           # farm, date, adult_females, treatment: fits the links' size
    # scale: 0.01                     # a factor on every probability
    # seasonal: true                  # also say when to treat; add temperature_sin, temperature_cos

  # my_coast:                         # with no ocean model, the links come from distance
  #   distance: {reach: 10}           # km over which a link falls to 37 % of its strength
  #   patches: data/farms.csv         # needs latitude and longitude
  #   counts: data/lice.csv           # without counts, the results only compare the farms
