description: Your own networks, by name.
type: object
default: {}
propertyNames:
  pattern: '^(?![Hh]arrington2023-)[\w+(]([\w .+&()''’-]{0,78}[\w+)-])?$(?!\n)'
  message: >-
    cannot name a folder. Use up to 80 letters, digits, spaces and _ . + - & ' ( ), with no
    space, dot, ampersand or apostrophe at either end and no dash first.
    Names that start with harrington2023- are the paper's.
additionalProperties:
  type: object
  additionalProperties: false
  properties:
    connectivity: &files
      description: Matrices or edge lists. A path, a glob or a list of them; several are averaged.
      type: [string, array]
      format: input-file
      items: {type: string}
      minItems: 1
    source:
      description: >-
        Whether larvae come from a matrix's `columns` or its `rows`; never guessed. For an edge
        list whose header does not say, `rows` means that the source comes first.
      type: string
      enum: [columns, rows]
    values:
      description: "`probability`, or `density`: infective particles per km², summed over days."
      type: string
      enum: [probability, density]
      default: probability
    scale:
      description: >-
        A factor on every probability; 1 if left out. With `counts` it is a factor on the links
        between different patches, and is fitted if left out.
      type: number
      exclusiveMinimum: 0
    relative:
      description: >-
        Whether results are marked as only relative. If left out, they are for densities, for
        `distance` and for a `scale` other than 1, unless the scale is fitted to `counts`.
      type: boolean
    particles_per_release:
      description: For densities, the particles that each patch released for one matrix.
      type: number
      exclusiveMinimum: 0
    arrival_rate:
      description: For densities, the rate per day at which larvae over a farm attach.
      type: number
      exclusiveMinimum: 0
      default: 100
    farm_area:
      description: For densities, a farm's area in km².
      type: number
      exclusiveMinimum: 0
      default: 0.01
    seasons:
      description: In place of `connectivity`, the links of each season of release, by name.
      type: object
      additionalProperties:
        type: object
        additionalProperties: false
        required: [start, connectivity]
        properties:
          start:
            description: The season's first day, such as `1 May`. It lasts until the next starts.
            type: string
          connectivity: *files
    patches:
      description: >-
        A table with a row for each patch: its name, then temperature and salinity, or
        productivity; latitude and longitude are optional.
      type: string
      format: input-file
    temperature:
      description: °C, where the table has none. One number, or `[mean, sine, cosine]`.
      type: [number, array]
      minimum: -2.5
      maximum: 40
      prefixItems: [{type: number, minimum: -2.5, maximum: 40}]
      items: {type: number, minimum: -25, maximum: 25}
      minItems: 3
      maxItems: 3
    salinity:
      description: psu, where the table has none. One number, or `[mean, sine, cosine]`.
      type: [number, array]
      minimum: 0
      maximum: 45
      prefixItems: [{type: number, minimum: 0, maximum: 45}]
      items: {type: number, minimum: -25, maximum: 25}
      minItems: 3
      maxItems: 3
    productivity:
      description: Larvae from one recruit, where the table has none. Replaces the louse biology.
      type: number
      minimum: 0
    demography:
      description: >-
        Whose vital rates turn temperature and salinity into productivity. If left out it is
        `harrington2023`, or with `counts` `hurford2019`.
      type: string
      enum: [harrington2023, hurford2019]
    closed:
      description: Patches to close, for `r0_after_closures`.
      type: array
      items: {type: string}
      uniqueItems: true
      default: []
    sheet:
      description: >-
        The sheet of a workbook, or the variable of a netCDF, MATLAB or NumPy file, that holds the
        links. Several are averaged.
      type: [string, array]
      items: {type: string}
      minItems: 1
    only:
      description: "The rows of an edge list to keep, by a column's values: `{habitat: reef}`."
      type: object
      additionalProperties: {type: [string, array], items: {type: string}, minItems: 1}
    releases:
      description: >-
        How many releases each edge list with a column of times stands for, counting those that
        have no link and so no row.
      type: integer
      minimum: 1
    patches_sheet:
      description: The sheet that holds the patch table, where more than one could.
      type: string
    columns:
      description: >-
        Columns of the patch table or an edge list that are not found by their names: each a
        header, a column's number from 1, or `none` to read no such column.
      type: object
      additionalProperties: false
      properties:
        patch: {type: string, description: Names of patches.}
        temperature: {type: string, description: Mean temperature.}
        salinity: {type: string, description: Mean salinity.}
        productivity: {type: string, description: Larvae from one recruit.}
        latitude: {type: string, description: "Latitude, or with `crs` the northing."}
        longitude: {type: string, description: "Longitude, or with `crs` the easting."}
        source: {type: string, description: Where each link starts.}
        destination: {type: string, description: Where each link ends.}
        value: {type: string, description: Each link's probability or density.}
        time: {type: string, description: What tells apart an edge list's releases to average.}
    crs:
      description: The projection of eastings and northings, such as `EPSG:27700`.
      type: string
    encoding:
      description: The encoding of text files that are not Unicode, such as `cp1250`.
      type: string
    records:
      description: Records to fit each patch's temperature and salinity to, read as a site's are.
      type: object
      additionalProperties: false
      required: [observations]
      properties:
        observations:
          <<: *files
          description: >-
            Tables or netCDF files whose stations are the patches, or grids that are read at the
            patches' positions.
        stations:
          description: For stations not named after a patch, the patches that each stands for.
          type: object
          additionalProperties: {type: array, items: {type: string}, minItems: 1}
        depth:
          description: Metres, where the files hold several depths. One depth, or `[from, to]`.
          type: [number, array]
          minimum: 0
          items: {type: number, minimum: 0}
          minItems: 2
          maxItems: 2
        sheet:
          description: The sheet of a workbook, where more than one could hold the records.
          type: string
        columns:
          description: >-
            Columns that are not found by their names: each a header, a column's number from 1, a netCDF
            variable, or `none` to read no such column.
          type: object
          additionalProperties: false
          properties:
            time: {type: string, description: Dates.}
            year: {type: string, description: Years.}
            month: {type: string, description: Months.}
            day: {type: string, description: Days of the month.}
            temperature: {type: string, description: Sea temperature.}
            salinity: {type: string, description: Salinity.}
            station: {type: string, description: Names of stations.}
            depth: {type: string, description: Depth in metres.}
            quality: {type: string, description: Quality flags.}
        variable:
          description: What a table with a column for each month or period holds, where it does not say.
          type: string
          enum: [temperature, salinity]
        periods:
          description: Headers of columns that divide the year equally, in order from 1 January.
          type: array
          items: {type: string}
          minItems: 4
          uniqueItems: true
        date_order:
          description: How to read a date such as 03/04/2020, where no date in the file settles it.
          type: string
          enum: [day-first, month-first, year-first]
        temperature_unit:
          description: The unit of temperatures whose file states none. Celsius if left out.
          type: string
          enum: [celsius, kelvin, fahrenheit]
        missing:
          description: Codes for a missing value, beside the usual ones.
          type: array
          items: {type: string}
        good_flags:
          description: The quality flags whose records are kept.
          type: array
          items: {type: string}
          minItems: 1
        encoding:
          description: The encoding of text files that are not Unicode, such as `cp1250`.
          type: string
