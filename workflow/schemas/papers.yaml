description: The papers to reproduce, by their keys in `resources/papers.yaml`; `[]` for none.
type: array
uniqueItems: true
items:
  type: string
