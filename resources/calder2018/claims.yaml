# Section 2 and Appendix A: general statements, tried on random models
- id: norms
  location: Proposition 2.4
  statement: >-
    The survival matrix has a norm below 1, and each column of the dispersion matrix sums to 1.
- id: sensitivity
  location: Section 2, Global growth rate
  statement: >-
    The slope of the growth rate in an entry of the projection matrix is a product of entries of its
    left and right Perron vectors.
- id: fecundity_bound
  location: Equation (2.11)
  statement: Whatever the dispersion, R0 is at most the norm of F over 1 minus the norm of S.
- id: local_r0
  location: Equation (2.12)
  statement: The sum over stages gives each region's net reproductive number without dispersion.
- id: newborn_dispersion
  location: Proposition 2.8
  statement: The newborn submatrix of D is the matrix of the newborns' own chances of moving.
- id: alternative_is_norm
  location: Proposition 2.9
  statement: >-
    The most offspring that a newborn can expect is the greatest column sum of the newborn submatrix
    of W.
- id: submatrix_product
  location: Theorem 2.11
  statement: The newborn submatrix of N is the product of those of D and W.
- id: submatrix_radius
  location: Theorem 2.11
  statement: N and W each have the spectral radius of their newborn submatrix.
- id: submatrix_norms
  location: Theorem 2.11
  statement: >-
    R0 is at most the norm of the newborn submatrix of N, and the norms of N and W are at least
    those of their submatrices.
- id: settled_newborns
  location: Corollary 2.12
  statement: >-
    Where newborns do not disperse, R0 is the spectral radius of the newborn submatrix of W.
- id: alternative_bounds_r0
  location: Theorem 2.13(a)
  statement: R0 never exceeds the alternative net reproductive number.
- id: stable_newborns
  location: Theorem 2.13(b, c)
  statement: >-
    Newborns spread as the submatrix's Perron vector leave R0 offspring each, and R0 lies between
    the submatrix's least and greatest column sums.
- id: reducible
  location: Remark 2.15
  statement: With more than one stage, N is reducible even where its newborn submatrix is not.
- id: no_surge
  location: Remark 2.16
  statement: >-
    No generation is more than the alternative number times the one before, so there is no surge
    where that number is below 1.
  note: A surge is read as one from generation to generation, not from step to step.
- id: same_side
  location: Section A.1
  statement: The growth rate lies between 1 and R0.
- id: transformed_radius
  location: Section A.1
  statement: Dividing all fecundities by R0 makes the growth rate 1.

# Examples 1 and 2
- id: equation_3_1
  location: Equation (3.1)
  figure: fig3_1
  statement: >-
    With three stages and only the last breeding, R0 is the fecundity times both chances of
    advancing, over the product of the three chances of not staying.
- id: larval_submatrices
  location: Proposition 3.1(a, b)
  statement: >-
    Where only newborns disperse, the submatrix of W holds the local numbers on its diagonal, that
    of N is newborn dispersion times them, and the alternative number is the greatest of them.
- id: larval_bounds
  location: Proposition 3.1(c)
  statement: >-
    Where only newborns disperse, R0 lies between the least and the greatest local number, so there
    is no amplification.
- id: every_region_counts
  location: Proposition 3.1(c)
  statement: >-
    Where only newborns disperse, R0 rises strictly with the local number of any region whose
    newborns go anywhere at all.
  cause: >-
    The condition is too weak, as equation (2.2) makes it true of every region. The paper's own
    Table 3.1 has a case in which R0 does not depend on region 1. The statement holds where newborn
    dispersion is irreducible.
- id: equation_3_4
  location: Equation (3.4)
  figure: fig3_2
  statement: The printed ξ is the transmission through one region, from its larvae to its adults.
- id: equation_3_7
  location: Equation (3.7)
  figure: fig3_3
  statement: The printed ξij is the edge to region i from region j in the reduced graph.
- id: equation_3_8
  location: Equation (3.8)
  figure: fig3_3
  statement: On two regions, R0 is a root of the printed quadratic.
- id: equation_3_9
  location: Equation (3.9)
  figure: fig3_3
  statement: On two regions, R0 is the larger root of that quadratic.
- id: table_all_leave
  location: Table 3.1
  statement: When every newborn changes region, R0 is the geometric mean of the two local numbers.
- id: table_half_leave
  location: Table 3.1
  statement: >-
    When half of the newborns change region, R0 is the arithmetic mean of the local numbers.
- id: table_none_leave
  location: Table 3.1
  statement: Without dispersion, R0 is the greater local number.
- id: table_one_way
  location: Table 3.1
  statement: When every newborn ends up in region 2, R0 is that region's local number.
- id: leslie_power
  location: Remark 3.3
  statement: >-
    With Leslie matrices of m stages, of which the last breeds and the first disperses, R0 is the
    growth rate to the power m.
- id: equation_3_10
  location: Equation (3.10)
  figure: fig3_4
  statement: On three regions, the transmissions of the reduced graph's five loops sum to 1.
- id: five_loops
  location: Remark 3.4
  figure: fig3_4
  statement: The determinant of that graph's equations leads to equation (3.10) as well.
  note: With the remark's last sign corrected; see the misprints.
- id: three_region_cubic
  location: Remark 3.5
  figure: fig3_4
  statement: >-
    When newborns all leave, half for each of the other two regions, R0 solves the printed cubic.
- id: three_region_rises
  location: Remark 3.5 and Proposition 3.6
  figure: fig3_4
  statement: In that case R0 rises with each local number.
- id: three_region_threshold
  location: Remark 3.5 and Proposition 3.6
  figure: fig3_4
  statement: >-
    In that case R0 is on the same side of 1 as a + b, the sum of the cubic's two coefficients.

# Example 3
- id: example_square_root
  location: Section 3.3
  figure: fig3_6
  statement: The growth rate is the square root of R0.
- id: example_submatrices
  location: Section 3.3
  figure: fig3_6
  statement: The newborn submatrices of N and W are as printed.
- id: example_r0_formula
  location: Section 3.3
  figure: fig3_6
  statement: R0 follows the printed closed form in the dispersion rate d.
- id: example_alternative_formula
  location: Section 3.3
  figure: fig3_6
  statement: The alternative number is a straight line in d, of slope (p − 1)R.
- id: example_ends
  location: Section 3.3
  figure: fig3_6
  statement: Both numbers are R at d = 0, and pR at d = 1.
- id: example_initial_slope
  location: Section 3.3
  figure: fig3_6
  statement: The slope of R0 at d = 0 is (√p − 1)R.
- id: example_rises_with_d
  location: Section 3.3
  figure: fig3_6
  statement: R0 rises with d all the way from 0 to 1.
- id: example_rises_with_p
  location: Section 3.3
  figure: fig3_6
  statement: Where there is dispersion, R0 rises with the survival ratio p.
  note: The paper's range for d takes in 0 as well.
- id: example_critical_formula
  location: Section 3.3
  figure: fig3_6
  statement: The critical dispersion rate is (1 + √(p/R))(1 − R)/(p − R).
- id: example_critical_dispersion
  location: Section 3.3
  figure: fig3_6
  statement: The critical dispersion rate of the numerical example.
  published: "3/7"
- id: example_local_r0
  location: Section 3.3
  figure: fig3_6
  statement: Each region's net reproductive number without dispersion.
  published: "1/4"
  note: The fecundities are chosen to give it.
- id: example_local_growth_rate
  location: Section 3.3
  figure: fig3_6
  statement: Each region's growth rate without dispersion.
  published: "1/2"
- id: example_r0
  location: Section 3.3
  figure: fig3_6
  statement: R0 at d = 1.
  published: "4/1"   # exact, so written as a fraction
- id: example_alternative_r0
  location: Section 3.3
  figure: fig3_6
  statement: The alternative net reproductive number at d = 1.
  published: "4/1"   # exact, so written as a fraction
- id: example_growth_rate
  location: Section 3.3
  figure: fig3_6
  statement: The growth rate at d = 1.
  published: "2/1"   # exact, so written as a fraction
- id: example_rescued
  location: Section 3.3
  figure: fig3_6
  statement: Each region would die out alone, yet with dispersion the whole population grows.
- id: example_newborn_distribution
  location: Section 3.3
  figure: fig3_6
  statement: At d = 1 the newborn who leaves R0 offspring starts in region 2.
- id: swapped_falls
  location: Remark 3.7
  statement: With both directions of dispersion reversed, R0 falls as d rises.
- id: swapped_ends
  location: Remark 3.7
  statement: With both directions reversed, R0 is R at d = 0, and R/p at d = 1.
- id: swapped_alternative
  location: Remark 3.7
  statement: With both directions reversed, the alternative number is R at every d.

# The round goby
- id: goby_fecundities
  location: Section 4
  figure: fig4_1
  statement: The printed fecundities give both regions the local number R.
- id: goby_first_region_breeds
  location: Section 4
  figure: fig4_1
  statement: Region 1 has the higher fecundity.
- id: goby_full_dispersion
  location: Section 4
  figure: fig4_1
  statement: At d = 1 both numbers are R times the printed factor ξ.
- id: goby_greatest_at_full
  location: Section 4
  figure: fig4_1
  statement: Both numbers are greatest at d = 1.
- id: goby_all_return
  location: Section 4
  figure: fig4_1
  statement: When juveniles disperse as much as larvae, that factor is p.
- id: goby_r0_half
  location: Fig. 4.1, caption
  figure: fig4_1
  statement: R0 at d = 1/2.
  published: "0.861"
- id: goby_alternative_r0_half
  location: Fig. 4.1, caption
  figure: fig4_1
  statement: The alternative net reproductive number at d = 1/2.
  published: "1.071"
- id: goby_r0_three_quarters
  location: Fig. 4.1, caption
  figure: fig4_1
  statement: R0 at d = 3/4.
  published: "1.142"
- id: goby_alternative_r0_three_quarters
  location: Fig. 4.1, caption
  figure: fig4_1
  statement: The alternative net reproductive number at d = 3/4.
  published: "1.3"
- id: goby_critical_dispersion
  location: Section 4
  figure: fig4_1
  statement: The goby's critical dispersion rate.
  published: "0.632"
- id: goby_either_side
  location: Section 4
  figure: fig4_1
  statement: >-
    The two cases drawn lie on either side of the critical rate, so the first dies out and the
    second grows.
- id: goby_larvae_inhibited
  location: Section 4, Discussion
  figure: fig4_1
  statement: Less dispersion means less amplification.
- id: goby_juveniles_inhibited
  location: Section 4, Discussion
  figure: fig4_1
  statement: Hindering the juveniles' return lessens the amplification, and stopping it removes it.
- id: no_round_trip
  location: Section 5
  statement: Where no dispersion leads back to a region, R0 is at most the greatest local number.
