counts:
  description: >-
    Lice counts, to fit `scale` and `local_retention` to. A path, a glob or a list of them; or a mapping with
    `files` and the keys below.
  type: [string, array, object]
  format: input-file
  items: {type: string}
  minItems: 1
  required: [files]
  additionalProperties: false
  properties:
    files:
      description: Tables of counts, and any of treatments alone. A path, a glob or a list of them.
      type: [string, array]
      format: input-file
      items: {type: string}
      minItems: 1
    sheet:
      description: The sheet of a workbook, where more than one could hold the counts.
      type: string
    columns:
      description: >-
        Columns that are not found by their names: each a header, a column's number from 1, or
        `none` to read no such column.
      type: object
      additionalProperties: false
      properties:
        time: {type: string, description: Dates.}
        year: {type: string, description: Years.}
        month: {type: string, description: Months.}
        day: {type: string, description: Days of the month.}
        week: {type: string, description: ISO weeks.}
        farm: {type: string, description: Names of farms.}
        adult_females: {type: string, description: Adult female lice per fish.}
        fish: {type: string, description: Fish on the farm. 0 is a fallow.}
        treatment: &several
          type: [string, array]
          items: {type: string}
          minItems: 1
          description: One or more columns in which anything but a blank, 0 or no is a treatment.
        fallow: {<<: *several, description: The same for a farm with no fish.}
        remarks: {<<: *several, description: Free text that may tell of treatments and fallows.}
        latitude: {type: string, description: "Latitude, for `distance` with no `patches`."}
        longitude: {type: string, description: "Longitude, likewise."}
    treatment_words: &words
      description: The words that mean a treatment, in place of the usual ones.
      type: array
      items: {type: string, minLength: 1}
      minItems: 1
    fallow_words: {<<: *words, description: "The words that mean a fallow, likewise."}
    date_order:
      description: How to read a date such as 03/04/2020, where no date in the file settles it.
      type: string
      enum: [day-first, month-first, year-first]
    missing:
      description: Codes for a missing value, beside the usual ones.
      type: array
      items: {type: string}
    encoding:
      description: The encoding of text files that are not Unicode, such as `cp1250`.
      type: string
local_retention:
  description: With `counts`, the share of a farm's larvae that attach on it, in place of the fitted one.
  type: number
  minimum: 0
  maximum: 1
bootstrap:
  description: The intervals of the rates that are fitted to `counts`.
  type: object
  default: {}
  additionalProperties: false
  properties:
    replicates:
      description: How many times the rates are fitted again.
      type: integer
      minimum: 39
      maximum: 5000
      default: 399
    seed:
      description: Seed of the random numbers.
      type: integer
      minimum: 0
      default: 0
