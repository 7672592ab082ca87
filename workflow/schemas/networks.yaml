description: Your own networks, by name.
type: object
default: {}
