closure_plan:
  description: How many patches the closure plan closes, beyond those in `closed`.
  type: integer
  minimum: 0
  maximum: 100
  default: 3
shoreline:
  description: A GeoJSON file of land polygons in longitude and latitude, for the map.
  type: string
  format: input-file
