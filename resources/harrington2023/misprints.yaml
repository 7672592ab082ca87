- location: Appendix A, the contribution of patch 1
  printed: p11 + p12
  used: p11 + p21, the first column's sum.
- location: Appendix A, the matrix A
  printed: f12 and f22 in the last column
  used: p12 and p22, as in F below it.
- location: Equation (16), the recruits B1 on patch i
  printed: A sum over j of the adults on patch i
  used: The adults on patch j, whose larvae they are.
- location: Section 3
  printed: Productivity is said to be equation 2.4.2
  used: Equation (9).
