# Numbers from which the paper derives others. They check its arithmetic, and enter no figure.
r0: 2.33  # section 3
laboratory_arrival_rates: [3, 47]  # section 4, per day
