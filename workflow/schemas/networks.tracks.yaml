tracks:
  description: >-
    In place of `connectivity`, particle tracks from OpenDrift, Parcels, LADiM, Ichthyop or a
    table. The patch table must give positions.
  type: object
  additionalProperties: false
  required: [files]
  properties:
    files:
      description: A path, a glob or a list of them. Only LADiM may split a run over files.
      type: [string, array]
      format: input-file
      items: {type: string}
      minItems: 1
    grid:
      description: For LADiM's grid indices, the file with `lon_rho` and `lat_rho`.
      type: string
      format: input-file
    days:
      description: A snapshot is taken of each particle at the ages 0, 1, ... up to so many days.
      type: integer
      minimum: 0
      maximum: 1000
      default: 11
    infective_age:
      description: The age in days from which larvae are infective, whatever the file says.
      type: number
      minimum: 0
    infective_degree_days:
      description: >-
        In place of `infective_age`, the degree-days from which larvae are infective, or
        `[from, to]`. The file must hold each particle's degree-days.
      type: [number, array]
      minimum: 0
      items: {type: number, minimum: 0}
      minItems: 2
      maxItems: 2
    living:
      description: The values of `columns.status` that mark a living particle, where the file does not say.
      type: array
      items: {type: string}
      minItems: 1
    mortality:
      description: A death rate per day, for tracks whose weights do not already fall.
      type: number
      minimum: 0
      default: 0
    bandwidth:
      description: Standard deviation of the density estimate's kernel in km.
      type: number
      exclusiveMinimum: 0
      default: 1
    release_radius:
      description: >-
        If given, a particle is from the nearest patch within so many km of its first position,
        and not from the patch that the file names.
      type: number
      exclusiveMinimum: 0
    date_order:
      description: How to read a table's dates such as 03/04/2020.
      type: string
      enum: [day-first, month-first, year-first]
    columns:
      description: Columns or variables that are not found by their names; `none` to read none.
      type: object
      additionalProperties: false
      properties:
        particle: {type: string, description: Each particle's name or number.}
        time: {type: string, description: The time of each position.}
        longitude: {type: string, description: Degrees east.}
        latitude: {type: string, description: Degrees north.}
        source: {type: string, description: The patch of release.}
        age: {type: string, description: Time since release.}
        weight: {type: string, description: The living larvae that a particle stands for.}
        infective: {type: string, description: Above 0 while the particle is infective.}
        infective_count: {type: string, description: How many of a particle's larvae are infective.}
        status: {type: string, description: Whether the particle is still alive and adrift.}
        degree_days: {type: string, description: Degree-days since release.}
