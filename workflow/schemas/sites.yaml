description: Your own sites, by name.
type: object
default: {}
additionalProperties:
  type: object
  additionalProperties: false
  properties:
    observations:
      description: Records of temperature and salinity. A path, a glob or a list of them.
      type: [string, array]
      format: input-file
      items: {type: string}
      minItems: 1
    temperature:
      description: °C, where the files have none. One number, or `[mean, sine, cosine]`.
      type: [number, array]
      minimum: -2.5
      maximum: 40
      prefixItems: [{type: number, minimum: -2.5, maximum: 40}]
      items: {type: number, minimum: -25, maximum: 25}
      minItems: 3
      maxItems: 3
    salinity:
      description: psu, where the files have none. One number, or `[mean, sine, cosine]`.
      type: [number, array]
      minimum: 0
      maximum: 45
      prefixItems: [{type: number, minimum: 0, maximum: 45}]
      items: {type: number, minimum: -25, maximum: 25}
      minItems: 3
      maxItems: 3
    fish:
      description: Fish on the farm.
      type: number
      exclusiveMinimum: 0
      default: 506737
    attachment_rate:
      description: Chance per fish and day that a copepodid attaches.
      type: number
      exclusiveMinimum: 0
      maximum: 1
      default: 2.1e-9
