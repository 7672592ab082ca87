description: Parameters of Harrington, Cantrell and Lewis (2023).
type: object
additionalProperties: false
properties:
  demography:
    description: "Table 1's constants. Every network with `demography: harrington2023` uses them."
    type: object
    additionalProperties: false
    properties:
      survival_intercept:
        description: Log of the Weibull scale of survival, in hours, in fresh water.
        type: number
      survival_salinity:
        description: Its rise for each psu.
        type: number
      survival_scale:
        description: One over the Weibull shape of survival.
        type: number
        exclusiveMinimum: 0
      chalimus_median:
        description: Median days as a chalimus at 10 °C.
        type: number
        exclusiveMinimum: 0
      chalimus_shape:
        description: Weibull shape of the chalimus stage's duration.
        type: number
        exclusiveMinimum: 0
      chalimus_power:
        description: Power of temperature by which the chalimus stage shortens.
        type: number
        exclusiveMinimum: 0
      preadult_median:
        description: Median days as a pre-adult at 10 °C.
        type: number
        exclusiveMinimum: 0
      preadult_shape:
        description: Weibull shape of the pre-adult stage's duration.
        type: number
        exclusiveMinimum: 0
      preadult_power:
        description: Power of temperature by which the pre-adult stage shortens.
        type: number
        exclusiveMinimum: 0
      egg_strings:
        description: Egg strings in a batch.
        type: number
        exclusiveMinimum: 0
      eggs_intercept:
        description: Log of the eggs in a string at 10 °C.
        type: number
      eggs_linear:
        description: Coefficient of log(T/10) in the log of the eggs in a string.
        type: number
      eggs_quadratic:
        description: Coefficient of the square of log(T/10) in the same.
        type: number
        maximum: 0
      development_beta1:
        description: β1 in the eggs' development time (β1 / (T - 10 + β1 β2))², in days.
        type: number
        exclusiveMinimum: 0
      development_beta2:
        description: β2 in the eggs' development time.
        type: number
        exclusiveMinimum: 0
      viability_salinity_intercept:
        description: Logit of the eggs' viability by salinity, in fresh water.
        type: number
      viability_salinity_slope:
        description: Rise of that logit for each psu.
        type: number
      viability_temperature_intercept:
        description: Logit of the eggs' viability by temperature, at 0 °C.
        type: number
      viability_temperature_slope:
        description: Rise of that logit for each °C.
        type: number
