# Calder, Zhao and Zou (2018). "Assumed" marks what the text leaves unstated.
calder2018:
  example_3:                        # section 3.3 and Fig. 3.6
    local_r0: 0.25                  # R
    survival: 0.05                  # s
    survival_ratio: 16              # p
    dispersion: 1                   # d
    steps: 8                        # assumed
  goby:                             # section 4 and Fig. 4.1; a step is a month
    local_r0: 0.5                   # R
    larval_survival: 0.05           # s21
    juvenile_stay: 0.1              # s22
    juvenile_advance: 0.05          # s32
    adult_survival: 0.15            # s33
    survival_ratio: 5               # p
    juvenile_dispersion: 0.3333333333333333   # q
    dispersion: [0.5, 0.75]         # d
    steps: 60                       # assumed
  dispersion_points: 101            # assumed
  table3_1:
    local_r0: [0.8, 1.8]            # assumed: the table is symbolic, and these add a numerical check
  random_models:                    # assumed: the draws on which the theorems are tried
    count: 40
    seed: 2018
