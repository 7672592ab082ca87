description: The papers to reproduce; `[]` for none.
type: array
uniqueItems: true
items:
  type: string
  enum: [hurford2019, harrington2023, harrington2020, harrington2022, calder2018]
