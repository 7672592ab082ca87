description: The parameters of Hurford, Wang & Zhao (2019).
type: object
additionalProperties: false
properties:
  vital_rates:
    description: The louse's life history, at the paper's sites and at yours. T is in °C and S in psu.
    type: object
    additionalProperties: false
    properties:
      eggs_per_string:
        description: Equation S.1, exp(intercept + slope·x + curvature·x²) with x = log(T/10).
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the eggs per string at 10 °C., type: number, minimum: 0, maximum: 10}
          slope: {description: Coefficient of x., type: number, minimum: -5, maximum: 5}
          curvature: {description: Coefficient of x²., type: number, minimum: -5, maximum: 0}
      string_rate:
        description: Equation S.2, egg strings per day, exp(intercept + slope·log(T/10)) above a floor.
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the rate at 10 °C., type: number, minimum: -6, maximum: 2}
          slope: {description: Power of temperature., type: number, minimum: 0, maximum: 5}
          longest_days: {description: Longest time between strings., type: number, minimum: 1, maximum: 365}
      nauplius_development:
        description: Equation S.3, per day, exp(intercept + slope·log(T/10)) above a floor.
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the rate at 10 °C., type: number, minimum: -6, maximum: 2}
          slope: {description: Power of temperature., type: number, minimum: 0, maximum: 5}
          longest_days: {description: Longest duration of the stage., type: number, minimum: 1, maximum: 100}
      chalimus_development:
        description: Equation S.4, per day, scale·(T + offset)² above a floor.
        type: object
        additionalProperties: false
        properties:
          scale: {description: Per day and °C²., type: number, minimum: 0, maximum: 0.002}
          offset: {description: °C., type: number, minimum: -10, maximum: 20}
          floor: {description: Slowest rate., type: number, minimum: 0.006, maximum: 0.5}
      nauplius_mortality:
        description: Equation S.5, per day, exp(intercept + slope·S) below a cap.
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the uncapped rate in fresh water., type: number, minimum: -10, maximum: 50}
          slope: {description: Per psu., type: number, minimum: -2, maximum: 0}
          cap: {description: Highest rate., type: number, exclusiveMinimum: 0, maximum: 10}
      copepodid_mortality:
        description: Equation S.6, per day, exp(intercept + slope·S).
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the rate in fresh water., type: number, minimum: -5, maximum: 2}
          slope: {description: Per psu., type: number, minimum: -0.2, maximum: 0}
      parasite_mortality:
        description: Equation S.7, for chalimi and adults, per hour, exp(intercept + slope·S) above a floor.
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the hourly rate in fresh water., type: number, minimum: -12, maximum: -3}
          slope: {description: Per psu., type: number, minimum: -2, maximum: 0}
          longest_hours: {description: Longest mean lifetime., type: number, minimum: 24, maximum: 20000}
      viability:
        description: Equation S.8, the share of eggs that hatch alive, linear in log T and log S and kept from 0 to 1.
        type: object
        additionalProperties: false
        properties:
          intercept: {description: The line's value at 1 °C and 1 psu., type: number, minimum: -20, maximum: 20}
          temperature_slope: {description: Coefficient of log T., type: number, minimum: 0, maximum: 5}
          salinity_slope: {description: Coefficient of log S., type: number, minimum: 0, maximum: 5}
  copepodid_days:
    description: Days that a copepodid takes to attach, in the treatment windows of the paper's sites and yours.
    type: number
    minimum: 0
    maximum: 40
  fish: {description: Fish on each of the paper's farms., type: number, minimum: 1000, maximum: 1.0e+8}
  attachment_rate:
    description: Chance per fish and day that a copepodid attaches.
    type: number
    minimum: 1.0e-12
    maximum: 1.0e-6
  constant_attachment_rate:
    description: The same where the seasons are ignored.
    type: number
    minimum: 1.0e-12
    maximum: 1.0e-6
  assumed_salinity: {description: "psu, at the sites that have no salinity and at NL31.", type: number, minimum: 0, maximum: 45}
  coefficients:
    description: "`published` uses Table S.3. `refitted` uses fits to public records, where there are any."
    type: string
    enum: [published, refitted]
  sites:
    description: Table S.3, for CH, IM3, IM4, BCB, BCC, BCV, NS, NB, NL, NIN and NLI.
    type: object
    propertyNames:
      enum: [CH, IM3, IM4, BCB, BCC, BCV, NS, NB, NL, NIN, NLI]
      message: is not one of the paper's sites. Your own go under the top-level key 'sites'.
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        temperature: &temperature
          description: "°C, as `[mean, sine, cosine]`."
          type: array
          prefixItems: [{type: number, minimum: -2.5, maximum: 40}]
          items: {type: number, minimum: -25, maximum: 25}
          minItems: 3
          maxItems: 3
        salinity:
          description: "psu, as `[mean, sine, cosine]`."
          type: array
          prefixItems: [{type: number, minimum: 0, maximum: 45}]
          items: {type: number, minimum: -25, maximum: 25}
          minItems: 3
          maxItems: 3
  attachment_fit:
    description: The fit of the attachment rate to the BCB counts.
    type: object
    additionalProperties: false
    properties:
      first_day: {description: "Day of the first count, from 1 January 2003.", type: integer, minimum: 0, maximum: 120}
      last_day: {description: Day of the last count., type: integer, minimum: 300, maximum: 425}
      females_per_fish: {description: Adult females per fish up to the first count., type: number, exclusiveMinimum: 0, maximum: 100}
  table1:
    description: From one farm's fish to the Broughton Archipelago's tonnage.
    type: object
    additionalProperties: false
    properties:
      farms: {description: Farms in the archipelago., type: integer, minimum: 1}
      kilograms_per_fish: {description: Mass of a fish., type: number, exclusiveMinimum: 0}
  fig3:
    description: Growth from one adult female per fish.
    type: object
    additionalProperties: false
    properties:
      days: {description: Days shown., type: integer, minimum: 30, maximum: 1825}
  figS2:
    description: Trajectories near BCB's critical stocking.
    type: object
    additionalProperties: false
    properties:
      fish_either_side: {description: Fish added and removed., type: number, exclusiveMinimum: 0, maximum: 10000}
      years: {description: Years shown., type: integer, minimum: 4, maximum: 100}
  authors_constants:
    description: >-
      Unrounded constants from a later copy of the authors' archive. They only explain differences
      and draw `fig2_as_published`. No verdict, and no answer for your own sites, rests on them.
    type: object
    additionalProperties: false
    properties:
      viability:
        description: Equation S.8.
        type: object
        additionalProperties: false
        properties:
          temperature_slope: {description: Coefficient of log T., type: number, minimum: 0, maximum: 5}
          salinity_slope: {description: Coefficient of log S., type: number, minimum: 0, maximum: 5}
      nauplius_development:
        description: Equation S.3.
        type: object
        additionalProperties: false
        properties:
          intercept: {description: Log of the rate at 10 °C., type: number, minimum: -6, maximum: 2}
      chalimus_development:
        description: Equation S.4, as the archive writes it.
        type: object
        additionalProperties: false
        properties:
          root_at_10: {description: Square root of the daily rate at 10 °C., type: number, minimum: 0.12, maximum: 0.3}
          coldest: {description: °C below which development slows no further., type: number, minimum: 6, maximum: 15}
      constant_attachment_rate: {description: The attachment rate where the seasons are ignored., type: number, minimum: 1.0e-12, maximum: 1.0e-6}
      newfoundland:
        description: The water at NL.
        type: object
        additionalProperties: false
        properties:
          temperature: *temperature
          constant_temperature: {description: "°C, where the seasons are ignored.", type: number, minimum: -2.5, maximum: 40}
          mean_salinity: {description: "psu, the plain mean of the records.", type: number, minimum: 0, maximum: 45}
