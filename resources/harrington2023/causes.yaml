- id: threshold_after_closures
  title: The threshold fits the R0 after the closures
  explanation: >-
    The threshold is the arrival rate of 100 a day divided by R0. The paper does not say which R0 it
    took, and the 2.25 after the closures gives its number where the 2.33 of all farms does not.
  certainty: inferred
