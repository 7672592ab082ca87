seasonal:
  description: >-
    Also run the seasonal model, with each patch's temperature and salinity through the year, and
    plan treatments.
  type: boolean
  default: false
copepodid_days:
  description: In the seasonal model, the days from a larva's becoming infective to its attaching.
  type: number
  minimum: 0
  maximum: 60
  default: 10
treatments:
  description: The number of treatments a year that the seasonal model plans, over all open farms.
  type: integer
  minimum: 0
  default: 10
treatment_efficacy:
  description: The share of a farm's attached lice that one treatment removes.
  type: number
  exclusiveMinimum: 0
  maximum: 0.999
  default: 0.9
