description: The parameters of Calder, Zhao and Zou (2018).
type: object
additionalProperties: false
properties:
  example_3:
    description: The two regions and two stages of section 3.3 and Fig. 3.6.
    type: object
    additionalProperties: false
    properties:
      local_r0:
        description: R, each region's net reproductive number without dispersion.
        type: number
        minimum: 0.0001
        exclusiveMaximum: 1
      survival:
        description: s, the chance that a newborn in region 1 becomes an adult.
        type: number
        minimum: 0.0001
        exclusiveMaximum: 1
      survival_ratio:
        description: p, how many times better survival is in region 2. It must be below 1/s.
        type: number
        exclusiveMinimum: 1
      dispersion:
        description: d, the share of newborns that leave region 1, and of adults that leave region 2.
        type: number
        minimum: 0
        maximum: 1
      steps:
        description: The time steps in Fig. 3.6b.
        type: integer
        minimum: 2
        maximum: 100
  goby:
    description: The round goby on two regions, in section 4 and Fig. 4.1. Chances are per month, in region 1.
    type: object
    additionalProperties: false
    properties:
      local_r0:
        description: R, each region's net reproductive number without dispersion.
        type: number
        minimum: 0.0001
        exclusiveMaximum: 1
      larval_survival:
        description: s21, the chance that a larva becomes a juvenile.
        type: number
        minimum: 1.0e-9
        exclusiveMaximum: 1
      juvenile_stay:
        description: s22, the chance that a juvenile survives as a juvenile.
        type: number
        minimum: 0
        exclusiveMaximum: 1
      juvenile_advance:
        description: s32, the chance that a juvenile becomes an adult.
        type: number
        minimum: 1.0e-9
        exclusiveMaximum: 1
      adult_survival:
        description: s33, the chance that an adult survives.
        type: number
        minimum: 0
        exclusiveMaximum: 1
      survival_ratio:
        description: p, how many times better survival is in region 2. Each stage's survival there must stay below 1.
        type: number
        exclusiveMinimum: 1
        maximum: 100
      juvenile_dispersion:
        description: q, the share of juveniles that leave region 2, over the share of larvae that leave region 1.
        type: number
        minimum: 0
        maximum: 1
      dispersion:
        description: d, the share of larvae that leave region 1, in Figs 4.1b and 4.1c.
        type: array
        items: {type: number, minimum: 0, maximum: 1}
        minItems: 2
        maxItems: 2
      steps:
        description: The months in Figs 4.1b and 4.1c.
        type: integer
        minimum: 2
        maximum: 360
  dispersion_points:
    description: How many dispersion rates from 0 to 1 make up Figs 3.6a and 4.1a.
    type: integer
    minimum: 3
    maximum: 10001
  table3_1:
    description: The special cases of two regions in which only newborns disperse.
    type: object
    additionalProperties: false
    properties:
      local_r0:
        description: The two regions' own net reproductive numbers, for the table's numerical columns.
        type: array
        items: {type: number, exclusiveMinimum: 0}
        minItems: 2
        maxItems: 2
  random_models:
    description: The random Usher models on which the audit tries the theorems.
    type: object
    additionalProperties: false
    properties:
      count:
        description: How many of each kind.
        type: integer
        minimum: 1
        maximum: 10000
      seed:
        description: The seed of the draws.
        type: integer
        minimum: 0
