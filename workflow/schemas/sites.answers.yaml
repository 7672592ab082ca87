bootstrap:
  description: The intervals of a site that has records or counts.
  type: object
  default: {}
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
