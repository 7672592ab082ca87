closure_plan:
  description: How many patches the closure plan closes, beyond those in `closed`.
  type: integer
  minimum: 0
  maximum: 100
  default: 3
shoreline:
  description: >-
    A GeoJSON file of land polygons in longitude and latitude, for the map and for `distance`.
  type: string
  format: input-file
distance:
  description: >-
    In place of `connectivity`, links of exp(-d / reach) from the patches' positions. The distance d
    is by sea if there is a `shoreline`, and otherwise in a straight line.
  type: object
  additionalProperties: false
  properties:
    reach:
      description: The distance in km over which a link falls to 37 % of its strength.
      type: number
      minimum: 0.1
      maximum: 200
      default: 10
