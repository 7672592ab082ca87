# What Harrington, Lewis and van den Driessche (2022) report, restated for this project (model-transcribed).

- id: reactivity_is_column_sum
  location: Lemma 2.1
  statement: In l1 the greatest initial growth rate is the greatest column sum of A.

- id: attenuation_is_column_sum
  location: Lemma 2.2
  statement: In l1 the least initial growth rate is the least column sum of A.

- id: example1_l1
  location: Example 1
  figure: fig1
  statement: The system that only moves individuals from patch 1 to patch 2 is not reactive in l1.

- id: example1_l2
  location: Example 1
  figure: fig1
  statement: The first example is reactive in l2.

- id: example1_total
  location: Example 1
  figure: fig1
  statement: The first example's total population never changes.

- id: example1_irreducible
  location: Example 1
  figure: fig1
  statement: >-
    With small rates that make it irreducible the first example is stable, and still reactive in l2
    but not in l1.

- id: example2_l1
  location: Example 2
  figure: fig2
  statement: The second example is reactive in l1.

- id: example2_l2
  location: Example 2
  figure: fig2
  statement: The second example is not reactive in l2.

- id: example2_second_patch
  location: Example 2
  figure: fig2
  statement: The second example's total rises at first from one individual on patch 2.

- id: example2_epsilon
  location: Example 2
  figure: fig2
  statement: The ε at which system (3.2) is the second example.
  published: "3"

- id: attenuates_l2_only
  location: Section 2.2
  statement: A system can attenuate in l2 and not in l1.

- id: stable_attenuates
  location: Theorem 2.3
  statement: A stable system attenuates, in l1 and in l2.

- id: unstable_is_reactive
  location: Theorem 2.3
  statement: An unstable system is reactive, in l1 and in l2.

- id: growth_stable
  location: Section 3.1
  figure: fig3
  statement: System (3.2) is stable, with a leading eigenvalue that does not depend on ε.

- id: growth_reactive
  location: Section 3.1
  figure: fig3
  statement: For small ε system (3.2) is reactive in both norms.

- id: growth_solution
  location: Equations (3.3) and (3.4)
  statement: These two expressions solve system (3.2).

- id: growth_from_first_patch
  location: Section 3.1
  statement: The maximum amplification of system (3.2) is reached from one individual on patch 1.

- id: growth_unbounded
  location: Section 3.1
  statement: The peak of system (3.2) grows without bound as ε shrinks.
  note: Read as growing at least as fast as 1/√ε over the values tried.

- id: decay_unstable
  location: Section 3.2
  figure: fig4
  statement: System (3.5) is unstable.

- id: decay_attenuates
  location: Section 3.2
  figure: fig4
  statement: For small ε system (3.5) attenuates in both norms.

- id: decay_saddle
  location: Section 3.2
  figure: fig4
  statement: The zero equilibrium of system (3.5) is a saddle.

- id: decay_to_nothing
  location: Section 3.2
  figure: fig4
  statement: The trough of system (3.5) comes ever closer to 0 as ε shrinks.
  note: Read as falling at least as fast as √ε over the values tried.

- id: expansion_order
  location: Equation (3.6)
  figure: fig4
  statement: The power of ε in the error of the matched expansion.
  published: "2"

- id: decay_then_growth
  location: Section 3.2
  figure: fig4
  statement: For small ε the total follows exp(-t) at first, and grows later.

- id: chain_initial_rates
  location: Section 4
  figure: fig5
  statement: >-
    The chain's initial growth rates are r + b2 on the first patch, r + ε on the last, and r + b2 +
    ε between.

- id: chain_reactive
  location: Fig. 6
  figure: fig6
  statement: With the caption's parameters the chain is reactive in l1.

- id: chain_stable
  location: Fig. 6
  figure: fig6
  statement: With the caption's parameters the chain is stable.

- id: chain_eigenvalue
  location: Section 4
  figure: fig6
  statement: The chain's leading eigenvalue is r + 2 √(b2 ε) cos(π/(n + 1)).

- id: chain_envelope
  location: Section 4
  figure: fig6
  statement: >-
    Except at very early times, the total from one individual on patch 1 is close to the
    amplification envelope.
  note: Within 1 % is read as close.

- id: longer_chain_higher
  location: Section 4
  figure: fig6
  statement: The chain of 15 patches peaks higher than that of 5.

- id: longer_chain_longer
  location: Section 4
  figure: fig6
  statement: The transient lasts longer with 15 patches than with 5.

- id: last_patch_dominates
  location: Fig. 6
  figure: fig6
  statement: On a linear scale only the last patch can be seen.
  note: A peak below 1 % of the last patch's is read as unseen.

- id: all_but_first_grow
  location: Section 4
  figure: fig6
  statement: Every patch but the first rises far above one individual.
  note: More than ten is read as far above.

- id: lower_b2
  location: Section 4
  figure: fig6
  statement: >-
    A lower b2 makes the peak much lower and the transient much shorter, but the peak only a little
    earlier.
  note: The paper gives no numbers. A fall of more than a quarter is read as large.

- id: lower_r
  location: Section 4
  figure: fig6
  statement: A lower r makes the peak much lower and much earlier, and the transient much shorter.
  note: The paper gives no numbers. A fall of more than a quarter is read as large.

- id: sink_chain
  location: Section 4
  statement: >-
    Where only the last patch grows, a longer chain stays below its start for longer before it
    grows.
  note: The chain's rates are assumed.

- id: r0_is_weighted_sum
  location: Theorem 5.1
  statement: R0 is the mean of the column sums of K, weighted by its right eigenvector.

- id: rate_is_weighted_sum
  location: Section 5.1
  statement: The leading eigenvalue of A is the same mean of the initial growth rates.

- id: source_grows_where_none_leave
  location: Theorem 5.2
  statement: >-
    On a patch that nobody leaves, the initial growth rate is positive exactly if the patch is a
    source.

- id: source_grows
  location: Corollary 5.3
  statement: >-
    Where V is diagonal, every source has a positive initial growth rate and every sink a negative
    one.

- id: source_makes_reactive
  location: Corollary 5.4
  statement: >-
    A source that nobody leaves makes the system reactive, and such a sink makes it attenuate.

- id: reactive_only_with_source
  location: Corollary 5.5
  statement: >-
    Where V is diagonal, the system is reactive exactly if it has a source, and attenuates exactly
    if it has a sink.

- id: example3
  location: Example 3
  figure: fig3
  statement: >-
    Without migration, a patch's column sum of K is its total birth rate over its death rate.

- id: can_react_by_juveniles_alone
  location: Section 6
  statement: >-
    A system can be reactive in l1 and cease to be so once juveniles are weighted by their survival.

- id: weighting_is_scaling
  location: Theorem 6.1
  statement: >-
    Weighting the juveniles in the norm gives the same initial growth rates as scaling them in the
    system.

- id: example4
  location: Example 4
  figure: fig7
  statement: >-
    With dispersal at birth, the weighted rate is the births onto each patch times survival there,
    less the adults' death rate.

- id: example5
  location: Example 5
  figure: fig8
  statement: >-
    With dispersal at maturation, the weighted rate is the patch's births times survival to
    adulthood anywhere, less the adults' death rate.

- id: short_step_reactive
  location: Section 7
  statement: A reactive system is also reactive in discrete time if the step is short enough.

- id: long_step_not_reactive
  location: Section 7
  statement: System (3.2) with ε = 0.9 is reactive, but not when sampled at steps of 1.

- id: migration_matrix
  location: Appendix A
  figure: fig9
  statement: The printed next-generation matrix is that of system (A.1).

- id: migration_series
  location: Appendix A
  figure: fig9
  statement: >-
    The first entry of K for system (A.1) is a geometric series over round trips between the
    patches.

- id: migration_deadly_limit
  location: Appendix A
  figure: fig9
  statement: As the second patch's death rate grows, R_1 tends to b1/(d1 + m21).

- id: can_grow_from_sink
  location: Appendix A
  figure: fig9
  statement: With migration, a population can rise at first from a sink.

- id: migration_barren_limit
  location: Appendix A
  figure: fig9
  statement: As b1 shrinks with d1 = 2 b1, R_1 tends to b2/d2.

- id: can_decline_from_source
  location: Appendix A
  figure: fig9
  statement: With migration, a population can fall at first from a source.

- id: migrants_as_births
  location: Appendix A
  figure: fig9
  statement: Counting migrants as births restores the link between R_1 and the initial growth rate.

- id: growth_peak_time
  location: Appendix B
  statement: The printed time is that at which y peaks in system (3.2).

- id: growth_peak_size
  location: Appendix B
  statement: The printed height is that of the peak of y in system (3.2).
