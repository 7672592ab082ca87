- location: Section 1, Goal
  printed: R0′ as the number with dispersion and R0″ as that without
  used: The other way round, as in Remark 2.6. Only then does R0′ < 1 < R0″ mean a rescue.
- location: Theorem 2.13(b)
  printed: The newborn submatrix of N times ξ, which has an entry for every stage
  used: N times ξ, or the submatrix times the newborns' part of ξ, as in section 3.3.
- location: Remark 3.3
  printed: s22 = s33 = 1 for a Leslie matrix
  used: s22 = s33 = 0. In a Leslie matrix nobody stays in a stage, and 1 breaks condition (2.1).
- location: Remark 3.4
  printed: 1 plus the sum of the five loops
  used: 1 minus their sum, as the remark's general formula and equation (3.10) both give.
- location: Proposition 3.6
  printed: u* > −v
  used: u* > −v*, for the negative root v*.
- location: Section A.2
  printed: A positive diagonal entry as enough to make a matrix primitive
  used: The matrix must be irreducible too, or it fails the test for primitivity in section A.1.
