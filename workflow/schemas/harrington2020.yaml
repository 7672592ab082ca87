description: The parameters of Harrington and Lewis (2020), in the paper's unnamed units.
type: object
additionalProperties: false
properties:
  channel:
    description: The channel and its evenly spaced patches.
    type: object
    additionalProperties: false
    properties:
      patches:
        description: Number of patches.
        type: integer
        minimum: 3
        maximum: 9
      width:
        description: Width of a patch, Δ.
        type: number
        exclusiveMinimum: 0
      attachment_rate:
        description: Rate at which a larva on a patch attaches, α.
        type: number
        exclusiveMinimum: 0
      diffusion:
        description: Diffusion coefficient, D.
        type: number
        exclusiveMinimum: 0
      advection:
        description: Speed of the current from the first patch to the last, v.
        type: number
        minimum: 0
      death_rate:
        description: Death rate of active larvae.
        type: number
        minimum: 0
      latent_duration:
        description: Time for which a larva drifts before it can attach.
        type: number
        minimum: 0
      retained:
        description: Fraction of larvae that stay at their own patch, r.
        type: number
        minimum: 0
        exclusiveMaximum: 1
      retained_attachment_rate:
        description: Rate at which those larvae attach.
        type: number
        minimum: 0
  output:
    description: Larvae from one recruit.
    type: number
    exclusiveMinimum: 0
  spacings:
    description: The distances between neighbouring patches in Figs 5, 6 and 9.
    type: object
    additionalProperties: false
    properties:
      largest:
        description: The largest; the smallest is 0.
        type: number
        exclusiveMinimum: 0
      points:
        description: How many are computed.
        type: integer
        minimum: 11
        maximum: 2001
  fig2:
    description: The four maturation functions.
    type: object
    additionalProperties: false
    properties:
      exponential:
        description: Panel a.
        type: object
        additionalProperties: false
        properties:
          rate:
            description: Maturation rate.
            type: number
            exclusiveMinimum: 0
      weibull:
        description: Panel b.
        type: object
        additionalProperties: false
        properties:
          shape:
            description: Shape, p.
            type: number
            exclusiveMinimum: 0
          rate:
            description: Inverse of the time scale, λ.
            type: number
            exclusiveMinimum: 0
      step:
        description: Panel c.
        type: object
        additionalProperties: false
        properties:
          age:
            description: Stage age at which all mature.
            type: number
            exclusiveMinimum: 0
      step_then_exponential:
        description: Panel d.
        type: object
        additionalProperties: false
        properties:
          delay:
            description: Least time in the stage.
            type: number
            minimum: 0
          rate:
            description: Maturation rate after that.
            type: number
            exclusiveMinimum: 0
  fig3:
    description: The arrival-time density between two patches.
    type: object
    additionalProperties: false
    properties:
      distance:
        description: Distance downstream to the receiving patch.
        type: number
        exclusiveMinimum: 0
      duration:
        description: Time shown.
        type: number
        exclusiveMinimum: 0
  fig5:
    description: R0 against spacing.
    type: object
    additionalProperties: false
    properties:
      low_diffusion:
        description: The second curve's diffusion coefficient.
        type: number
        exclusiveMinimum: 0
  fig6:
    description: Sources and sinks against spacing.
    type: object
    additionalProperties: false
    properties:
      advection:
        description: The three panels' speeds, from slow to fast.
        type: array
        items: {type: number, minimum: 0}
        minItems: 3
        maxItems: 3
        uniqueItems: true
  fig7:
    description: Populations by generation.
    type: object
    additionalProperties: false
    properties:
      spacings:
        description: Spacings for a start on the last patch, and on the first.
        type: array
        items: {type: number, minimum: 0}
        minItems: 2
        maxItems: 2
      generations:
        description: Generations shown.
        type: integer
        minimum: 1
        maximum: 200
  fig8:
    description: Treating one patch.
    type: object
    additionalProperties: false
    properties:
      spacing:
        description: Distance between neighbouring patches.
        type: number
        minimum: 0
      treated_output:
        description: Larvae from one recruit on the treated patch.
        type: number
        minimum: 0
  fig9:
    description: Output that changes along the channel.
    type: object
    additionalProperties: false
    properties:
      gradient:
        description: Fraction by which the end patches' outputs lie above and below `output`.
        type: number
        minimum: 0
        exclusiveMaximum: 1
      spacing:
        description: The spacing at which the claims of section 4.6 are judged.
        type: number
        minimum: 0
  rescaled_type_number:
    description: The first patch's type reproduction number, to which the `_rescaled` figures' factor
      is fitted.
    type: number
    exclusiveMinimum: 0
  trial_width:
    description: The width of a patch at which the claims that differ are computed a second time, as
      a possible cause.
    type: number
    exclusiveMinimum: 0
  life_cycle:
    description: The attached stages on which equations (3), (6) and (10) are checked.
    type: object
    additionalProperties: false
    properties:
      stage_shapes:
        description: Gamma shapes of the two stages before the adult.
        type: array
        items: {type: number, minimum: 1, maximum: 100}
        minItems: 2
        maxItems: 2
      stage_rates:
        description: Their gamma rates.
        type: array
        items: {type: number, exclusiveMinimum: 0}
        minItems: 2
        maxItems: 2
      death_rate:
        description: Death rate of every attached stage.
        type: number
        exclusiveMinimum: 0
      spacings:
        description: The spacings that are simulated.
        type: array
        items: {type: number, minimum: 0}
        minItems: 1
        uniqueItems: true
      duration:
        description: Time simulated.
        type: number
        exclusiveMinimum: 0
