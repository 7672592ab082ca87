description: The parameters of Harrington, Lewis and van den Driessche (2022).
type: object
additionalProperties: false
properties:
  fig1:
    description: Example 1.
    type: object
    additionalProperties: false
    properties:
      matrix:
        description: The 2 by 2 matrix A, by rows. Nothing off the diagonal is negative.
        type: array
        minItems: 2
        maxItems: 2
        prefixItems:
        - type: array
          prefixItems:
          - {type: number}
          - {type: number, minimum: 0}
          minItems: 2
          maxItems: 2
        - type: array
          prefixItems:
          - {type: number, minimum: 0}
          - {type: number}
          minItems: 2
          maxItems: 2
      starts:
        description: Where the two trajectories start.
        type: array
        items:
          type: array
          items: {type: number, minimum: 0, maximum: 1.2}
          minItems: 2
          maxItems: 2
        minItems: 2
        maxItems: 2
      epsilon:
        description: The small rate that makes the example irreducible.
        type: number
        exclusiveMinimum: 0
  fig2:
    description: Example 2.
    type: object
    additionalProperties: false
    properties:
      matrix:
        description: The 2 by 2 matrix A, by rows. Nothing off the diagonal is negative.
        type: array
        minItems: 2
        maxItems: 2
        prefixItems:
        - type: array
          prefixItems:
          - {type: number}
          - {type: number, minimum: 0}
          minItems: 2
          maxItems: 2
        - type: array
          prefixItems:
          - {type: number, minimum: 0}
          - {type: number}
          minItems: 2
          maxItems: 2
      starts:
        description: Where the two trajectories start.
        type: array
        items:
          type: array
          items: {type: number, minimum: 0, maximum: 1.2}
          minItems: 2
          maxItems: 2
        minItems: 2
        maxItems: 2
  fig4:
    description: System (3.5).
    type: object
    additionalProperties: false
    properties:
      epsilon:
        description: Its small rate, ε.
        type: number
        exclusiveMinimum: 0
        maximum: 0.5
      duration:
        description: Time shown.
        type: number
        exclusiveMinimum: 0
        maximum: 1000
  fig6:
    description: The advective chain, system (4.1).
    type: object
    additionalProperties: false
    properties:
      patches:
        description: Lengths of the short and the long chain.
        type: array
        items: {type: integer, minimum: 3, maximum: 30}
        minItems: 2
        maxItems: 2
        uniqueItems: true
      r:
        description: Births less deaths on a patch.
        type: number
        exclusiveMaximum: 0
      b2:
        description: Birth rate onto the next patch downstream.
        type: number
        exclusiveMinimum: 0
      epsilon:
        description: Birth rate onto the next patch upstream.
        type: number
        exclusiveMinimum: 0
  small_epsilons:
    description: The values of ε at which the limits of section 3 are tried.
    type: array
    items: {type: number, minimum: 1.0e-06, maximum: 0.5}
    minItems: 2
    uniqueItems: true
  chain_change:
    description: Factor by which b2 is divided, or r multiplied, for the statements of section 4.
    type: number
    exclusiveMinimum: 1
  sink_chain:
    description: The chain of section 4 in which only the last patch grows.
    type: object
    additionalProperties: false
    properties:
      r:
        description: Births less deaths on the other patches.
        type: number
        exclusiveMaximum: 0
      b2:
        description: Birth rate onto the next patch downstream.
        type: number
        exclusiveMinimum: 0
      epsilon:
        description: Birth rate onto the next patch upstream.
        type: number
        exclusiveMinimum: 0
      last_r:
        description: Births less deaths on the last patch.
        type: number
        exclusiveMinimum: 0
  sampling:
    description: System (3.2) sampled in discrete time.
    type: object
    additionalProperties: false
    properties:
      epsilon:
        description: Its parameter, ε.
        type: number
        exclusiveMinimum: 0
      step:
        description: Time step, τ.
        type: number
        exclusiveMinimum: 0
  random_systems:
    description: The random systems on which the theorems are tried.
    type: object
    additionalProperties: false
    properties:
      count:
        description: How many for each theorem.
        type: integer
        minimum: 10
        maximum: 10000
      seed:
        description: Seed of the generator.
        type: integer
        minimum: 0
