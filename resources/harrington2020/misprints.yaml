- location: Section 2.1, below equation (1)
  printed: Those who entered the stage after time 0 have a > t, and those there at the start a < t.
  used: The reverse, as in equation (1) itself.
- location: Section 2.1, the rate of entry to a stage
  printed: Individuals mature from stage i - 1 to stage i.
  used: From stage k - 1 to stage k; i is the patch.
- location: System (4), the first line
  printed: The latent larvae carry the patch index i on the left, and j in the last term.
  used: One index throughout, as in equation (2).
- location: Equation (5)
  printed: The factors of the product over stages k carry the index 2.
  used: The index k, as in section 3.1.1.
- location: Section 2.3, the gamma density
  printed: A function of x on the right and of t on the left.
  used: t on both sides.
- location: Equation (8), the initial condition
  printed: The latent larvae's density at time t, inside an integral over τ.
  used: Their density at time τ.
- location: Section 3.1.2
  printed: The arrival density integrates the larvae over the whole line.
  used: Over the receiving patch, as in section 2.4.
- location: Captions of Figs 5, 8 and 9
  printed: g_ij(t) = 0, a function that the text does not define.
  used: No latent stage and no retained larvae, as section 4.1 says.
- location: Section 4.6, above equation (12)
  printed: The denominator is the product of w and u.
  used: The product of w and v, the left and right eigenvectors.
- location: Caption of Fig. 9
  printed: Four multipliers for five patches, 1.4, 1.2, 0.8 and 0.6.
  used: 1.4, 1.2, 1, 0.8 and 0.6, which have the stated mean.
- location: Section 5, the Weibull function
  printed: exp((-λa)^p)
  used: exp(-(λa)^p)
