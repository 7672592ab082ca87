description: Scans of a site or a network over a grid of conditions, by name.
type: object
default: {}
propertyNames:
  pattern: '^[\w+(]([\w .+&()''’-]{0,78}[\w+)-])?$(?!\n)'
  message: >-
    cannot name a folder. Use up to 80 letters, digits, spaces and _ . + - & ' ( ), with no
    space, dot, ampersand or apostrophe at either end and no dash first.
additionalProperties:
  type: object
  additionalProperties: false
  properties:
    site:
      description: The site to scan. One of `sites`, or a paper's, such as `hurford2019-BCB`.
      type: string
    network:
      description: The network to scan. One of `networks`, or `harrington2023-broughton`.
      type: string
    temperature:
      description: >-
        Mean temperatures, in °C. Each axis is a number, a list, or `{from, to, steps}`. One that is
        left out keeps the site's or network's own value.
      type: [number, array, object]
      minimum: -2.5
      maximum: 40
      items: &temperature {type: number, minimum: -2.5, maximum: 40}
      minItems: 1
      uniqueItems: true
      required: [from, to, steps]
      additionalProperties: false
      properties:
        from: {<<: *temperature, description: The first value.}
        to: {<<: *temperature, description: The last value.}
        steps: &steps {description: How many values., type: integer, minimum: 2}
    salinity:
      description: Mean salinities, in psu.
      type: [number, array, object]
      minimum: 0
      maximum: 45
      items: &salinity {type: number, minimum: 0, maximum: 45}
      minItems: 1
      uniqueItems: true
      required: [from, to, steps]
      additionalProperties: false
      properties:
        from: {<<: *salinity, description: The first value.}
        to: {<<: *salinity, description: The last value.}
        steps: *steps
    stocking:
      description: Fish on a site's farm. For a network, multiples of its present stocking.
      type: [number, array, object]
      exclusiveMinimum: 0
      items: &positive {type: number, exclusiveMinimum: 0}
      minItems: 1
      uniqueItems: true
      required: [from, to, steps]
      additionalProperties: false
      properties: &positive_range
        from: {<<: *positive, description: The first value.}
        to: {<<: *positive, description: The last value.}
        steps: *steps
        spacing:
          description: "`log` for steps of equal ratio."
          type: string
          enum: [linear, log]
          default: linear
    attachment_rate:
      description: Per fish and day at a site. For a network, multiples of its present rate.
      type: [number, array, object]
      exclusiveMinimum: 0
      items: *positive
      minItems: 1
      uniqueItems: true
      required: [from, to, steps]
      additionalProperties: false
      properties: *positive_range
    chunk_size:
      description: Scenarios in one job. It does not change the results. The default suits most sweeps.
      type: integer
      minimum: 1
      maximum: 100000
