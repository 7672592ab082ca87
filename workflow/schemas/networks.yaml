description: Your own networks, by name.
type: object
default: {}
additionalProperties:
  type: object
  additionalProperties: false
  properties: {}
