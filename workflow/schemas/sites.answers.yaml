each_station:
  description: Answer every station of the `observations` on its own, in one table.
  type: boolean
crs:
  description: With `each_station`, the projection of eastings and northings, such as `EPSG:27700`.
  type: string
bootstrap:
  description: >-
    The intervals of a site that has records or counts. With `each_station` there are none unless
    this key is given, if only as `{}`.
  type: object
  default: {}
  default_unless: each_station
  additionalProperties: false
  properties:
    replicates:
      description: How many times the site is solved again.
      type: integer
      minimum: 39
      maximum: 5000
      default: 399
    seed:
      description: Seed of the random numbers.
      type: integer
      minimum: 0
      default: 0
