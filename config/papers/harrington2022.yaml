# Harrington, Lewis and van den Driessche (2022). The paper names no unit of time.
# "Assumed" marks what its text leaves unstated. Entry (i, j) of a matrix is to i from j.
harrington2022:
  fig1:                             # Example 1
    matrix: [[-1, 0], [1, 0]]
    starts: [[0.5, 0.866], [0.6, 0]]         # assumed
    epsilon: 0.01                   # assumed: the small rate that makes the example irreducible
  fig2:                             # Example 2
    matrix: [[-1, 1.5], [0.3333333333333333, -1]]
    starts: [[0, 1], [0.866, 0.5]]           # assumed
  fig4:                             # system (3.5)
    epsilon: 0.01
    duration: 500                   # assumed
  fig6:                             # system (4.1)
    patches: [5, 15]
    r: -0.00345
    b2: 2
    epsilon: 1.0e-6

  small_epsilons: [0.1, 0.01, 0.001, 0.0001]   # assumed: for the limits of section 3
  chain_change: 2                   # assumed: section 4 divides b2, or multiplies r, by this
  sink_chain:                       # all assumed: section 4's chain with one growing patch
    r: -1
    b2: 0.5
    epsilon: 0.01
    last_r: 0.1
  sampling:                         # the Discussion's example of system (3.2) in discrete time
    epsilon: 0.9
    step: 1
  random_systems:                   # assumed: the draws on which the theorems are tried
    count: 100
    seed: 2022
