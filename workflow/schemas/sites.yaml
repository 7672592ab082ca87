description: Your own sites, by name.
type: object
default: {}
propertyNames:
  pattern: '^(?![Hh]urford2019-)[\w+(]([\w .+&()''’-]{0,78}[\w+)-])?$(?!\n)'
  message: >-
    cannot name a folder. Use up to 80 letters, digits, spaces and _ . + - & ' ( ), with no
    space, dot, ampersand or apostrophe at either end and no dash first.
    Names that start with hurford2019- are the paper's.
additionalProperties:
  type: object
  additionalProperties: false
  properties:
    observations:
      description: Records of temperature and salinity. A path, a glob or a list of them.
      type: [string, array]
      format: input-file
      items: {type: string}
      minItems: 1
    temperature:
      description: °C, where the files have none. One number, or `[mean, sine, cosine]`.
      type: [number, array]
      minimum: -2.5
      maximum: 40
      prefixItems: [{type: number, minimum: -2.5, maximum: 40}]
      items: {type: number, minimum: -25, maximum: 25}
      minItems: 3
      maxItems: 3
    salinity:
      description: psu, where the files have none. One number, or `[mean, sine, cosine]`.
      type: [number, array]
      minimum: 0
      maximum: 45
      prefixItems: [{type: number, minimum: 0, maximum: 45}]
      items: {type: number, minimum: -25, maximum: 25}
      minItems: 3
      maxItems: 3
    fish:
      description: Fish on the farm. If left out, the mean of any in `counts`, or else 506,737.
      type: number
      exclusiveMinimum: 0
    attachment_rate:
      description: >-
        Chance per fish and day that a copepodid attaches. If left out it is fitted to `counts`, or
        else 2.1e-9.
      type: number
      exclusiveMinimum: 0
      maximum: 1
    station:
      description: >-
        The station to read, where the files hold several. A list is pooled, or with `each_station`
        answered one by one.
      type: [string, array]
      items: {type: string}
      minItems: 1
    position:
      description: >-
        `[latitude, longitude]`, where the files hold a grid or several unnamed places. The nearest
        that has values is read.
      type: array
      prefixItems:
        - {type: number, minimum: -90, maximum: 90}
        - {type: number, minimum: -180, maximum: 360}
      minItems: 2
      maxItems: 2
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
        latitude: {type: string, description: "With `each_station`, latitudes or northings."}
        longitude: {type: string, description: "With `each_station`, longitudes or eastings."}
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
