# What Harrington and Lewis (2020) report, restated for this project (model-transcribed).

- id: gamma_closed_form
  location: Equation (6)
  statement: >-
    With gamma-distributed stages and constant death rates, the integrals of equation (5) reduce to
    powers of β/(β + μ).
  note: Tried on an assumed life cycle.

- id: irreducible
  location: Section 3.1.2
  statement: Larvae from any patch can reach every patch, so every entry of K is positive.

- id: stable_below_1
  location: Theorem 1
  statement: A population with R0 below 1 dies out.
  note: Equations (3) are simulated on an assumed life cycle with the stated output.

- id: unstable_above_1
  location: Theorem 1
  statement: A population with R0 above 1 grows.
  note: Equations (3) are simulated on an assumed life cycle with the stated output.

- id: characteristic_equation
  location: Equation (10)
  statement: The population grows in the long run at the real root of the characteristic equation.
  note: Tried on an assumed life cycle.

- id: self_sustaining_patch
  location: Corollary 1
  statement: One patch that replaces itself by its own larvae is enough for R0 to exceed 1.

- id: column_sums_bound_r0
  location: Equation (11)
  statement: R0 lies between the least and the greatest column sum of K.

- id: sinks_perish
  location: Section 4.2
  statement: A network of nothing but sinks has R0 below 1.

- id: sources_persist
  location: Section 4.2
  statement: A network of nothing but sources has R0 above 1.

- id: low_diffusion_close
  location: Section 4.3
  figure: fig5
  statement: Where patches stand very close together, less diffusion gives the higher R0.

- id: overlap_is_one_patch
  location: Section 4.3
  figure: fig5
  statement: Patches that overlap completely behave as a single patch.

- id: low_diffusion_far
  location: Section 4.3
  figure: fig5
  statement: At great spacings R0 levels off higher with less diffusion.

- id: low_diffusion_between
  location: Section 4.3
  figure: fig5
  statement: At spacings in between, less diffusion gives the lower R0.

- id: low_diffusion_last_sink
  location: Section 4.3
  figure: fig5
  statement: With less diffusion the last patch turns into a sink at a smaller spacing.

- id: same_shape
  location: Section 4.3
  figure: fig6
  statement: At each speed, R0 and the column sums fall with spacing as R0 does in Fig. 5.

- id: close_patches_are_sources
  location: Section 4.3
  figure: fig6
  statement: At the smallest spacings every patch is a source.

- id: last_patch_sinks_first
  location: Section 4.3
  figure: fig6
  statement: >-
    As the spacing grows, the last patch turns into a sink first, while R0 is still above 1.

- id: critical_spacing
  location: Section 4.3
  figure: fig6
  statement: At each speed there is a spacing beyond which the population cannot persist.

- id: sources_outlast_r0
  location: Section 4.3
  figure: fig6
  statement: Some patches remain sources beyond the spacing at which R0 falls to 1.

- id: far_patches_perish
  location: Section 4.3
  figure: fig6
  statement: At great spacings every patch is a sink and R0 is below 1.

- id: current_shortens_spacing
  location: Section 4.3
  figure: fig6
  statement: A faster current brings R0 below 1 at a smaller spacing.

- id: current_lowers_retention
  location: Section 4.3
  figure: fig6
  statement: A faster current leaves fewer larvae on their own patch.

- id: current_lowers_upstream
  location: Section 4.3
  figure: fig6
  statement: A faster current lets fewer larvae reach the patch upstream.

- id: current_lowers_exchange
  location: Section 4.3
  figure: fig6
  statement: A slower current gives more exchange between neighbouring patches.

- id: current_raises_long_distance
  location: Section 4.3
  figure: fig6
  statement: A slower current carries fewer larvae from the first patch to the last.

- id: largest_source_slow
  location: Section 4.3
  figure: fig6
  statement: The patch with the greatest column sum in the slow current.
  published: "3"

- id: largest_source_fast
  location: Section 4.3
  figure: fig6
  statement: The patch with the greatest column sum in the fast current.
  published: "1"

- id: first_patch_gains
  location: Section 4.3
  figure: fig6
  statement: Relative to R0, the first patch becomes a greater source as the current quickens.

- id: slow_current_evens_patches
  location: Sections 4.3 and 5
  figure: fig6
  statement: >-
    In a slower current the spacings at which the patches turn into sinks lie closer together.

- id: close_r0
  location: Section 4.4
  figure: fig7
  statement: At spacing 8, R0 is above 1.
  cause: &too_few_arrive >-
    The stated parameters give arrival probabilities lower than the paper's results imply. One
    factor on all of them closes most of the gap (see the rescaled figures). Where that factor comes
    from is not known; a coarse grid in the paper's solver is a guess.

- id: close_last_is_sink
  location: Section 4.4
  figure: fig7
  statement: >-
    At spacing 8 the last patch is a sink, so a population that starts there falls at first.

- id: generations_to_recover
  location: Section 4.4
  figure: fig7
  statement: >-
    Generations until one individual on the last patch has more than one descendant, at spacing 8.
  published: "23"
  cause: *too_few_arrive

- id: far_r0
  location: Section 4.4
  figure: fig7
  statement: At spacing 10, R0 is below 1.

- id: far_first_is_source
  location: Section 4.4
  figure: fig7
  statement: >-
    At spacing 10 the first patch is a source, so a population that starts there rises at first.

- id: generations_of_outbreak
  location: Section 4.4
  figure: fig7
  statement: >-
    Generations until one individual on the first patch has less than one descendant, at spacing 10.
  published: "41"
  cause: *too_few_arrive

- id: untreated_r0
  location: Section 4.5
  figure: fig8
  statement: At spacing 8.4, R0 is above 1 before treatment.
  cause: *too_few_arrive

- id: ends_change_r0_alike
  location: Section 4.5
  figure: fig8
  statement: Treating the first patch or the last lowers R0 by the same amount.

- id: middle_changes_r0_most
  location: Section 4.5
  figure: fig8
  statement: Treating the middle patch lowers R0 more than treating either end.

- id: first_changes_upper_most
  location: Section 4.5
  figure: fig8
  statement: Treating the first patch lowers the greatest column sum, R_u, most.

- id: others_leave_upper
  location: Section 4.5
  figure: fig8
  statement: Treating the middle or the last patch leaves R_u as it was.

- id: first_changes_lower_least
  location: Section 4.5
  figure: fig8
  statement: Treating the first patch lowers the least column sum, R_l, least.

- id: last_changes_lower_most
  location: Section 4.5
  figure: fig8
  statement: Treating the last patch lowers R_l most.

- id: first_sends_most
  location: Sections 4.5 and 5
  figure: fig8
  statement: The first patch sends out the most recruits.

- id: last_receives_most
  location: Sections 4.5 and 5
  figure: fig8
  statement: The last patch receives the most recruits.

- id: one_patch_suffices
  location: Section 4.5
  figure: fig8
  statement: Removing all output of the first, the middle or the last patch leaves R0 below 1.

- id: type_number_first
  location: Section 4.5
  figure: fig8
  statement: The type reproduction number of the first patch.
  published: "3.6"
  cause: *too_few_arrive
  note: The factor is fitted to this number, so its rescaled value is no evidence.

- id: type_number_middle
  location: Section 4.5
  figure: fig8
  statement: The type reproduction number of the middle patch.
  published: "1.2"
  cause: *too_few_arrive

- id: type_number_last
  location: Section 4.5
  figure: fig8
  statement: The type reproduction number of the last patch.
  published: "3.6"
  cause: *too_few_arrive
  note: It equals the first patch's by symmetry, so its rescaled value is no evidence.

- id: ends_share_type_number
  location: Section 4.5
  figure: fig8
  statement: The first and the last patch have the same type reproduction number.

- id: ends_need_more_effort
  location: Section 4.5
  figure: fig8
  statement: Bringing R0 down to 1 takes a deeper cut at either end than in the middle.
  cause: *too_few_arrive

- id: control_gives_1
  location: Section 4.5
  figure: fig8
  statement: Dividing a patch's output by its type reproduction number makes R0 exactly 1.

- id: contributions_sum
  location: Equation (13)
  figure: fig9
  statement: The patches' contributions add up to R0.

- id: gradients_share_r0
  location: Section 4.6
  figure: fig9
  statement: R0 is the same whether output rises or falls downstream.

- id: gradient_raises_r0
  location: Section 4.6
  figure: fig9
  statement: Either gradient gives a higher R0 than the same mean output on every patch.

- id: falling_spreads_more
  location: Section 4.6
  figure: fig9
  statement: The column sums lie further apart where output falls downstream than where it rises.

- id: falling_largest_source
  location: Section 4.6
  figure: fig9
  statement: The patch with the greatest column sum where output falls downstream.
  published: "1"

- id: falling_second_contributes
  location: Section 4.6
  figure: fig9
  statement: >-
    With falling output there are spacings at which the second patch contributes more to R0 than the
    first, though the first is the greater source.

- id: falling_keeps_order
  location: Section 4.6
  figure: fig9
  statement: With falling output the column sums keep the order that they have with even output.

- id: rising_order_changes
  location: Section 4.6
  figure: fig9
  statement: With rising output the order of the column sums depends on the spacing.

- id: rising_inner_sources
  location: Section 4.6
  figure: fig9
  statement: With rising output, patch 3 or 4 is the greatest source at most spacings.

- id: rising_largest_at_0
  location: Section 4.6
  figure: fig9
  statement: The patch with the greatest column sum at spacing 0, with rising output.
  published: "5"

- id: rising_ends_sink_first
  location: Section 4.6
  figure: fig9
  statement: With rising output the first and the last patch are the first two to turn into sinks.

- id: rising_last_sink_spacing
  location: Section 4.6
  figure: fig9
  statement: The spacing at which the last patch turns into a sink, with rising output.
  published: "9"
  cause: *too_few_arrive
  note: The paper gives it as approximate.

- id: rising_last_contributes
  location: Section 4.6
  figure: fig9
  statement: With rising output there are spacings at which the last patch contributes most to R0.

- id: rising_last_is_sink
  location: Section 4.6
  figure: fig9
  statement: At spacing 9 with rising output, the last patch is a sink.

- id: rising_last_is_least
  location: Section 4.6
  figure: fig9
  statement: At spacing 9 with rising output, the last patch has the least column sum.
  cause: >-
    A near tie with the first patch, which no common factor can turn. A small numerical error in the
    paper's arrival probabilities would do it, but that is a guess.

- id: rising_r0
  location: Section 4.6
  figure: fig9
  statement: At spacing 9 with rising output, R0 is above 1.
  cause: *too_few_arrive

- id: rising_last_leads
  location: Section 4.6
  figure: fig9
  statement: At spacing 9 with rising output, the last patch contributes most to R0.

- id: rising_output_misleads
  location: Section 4.6
  figure: fig9
  statement: >-
    With rising output, the most productive patch need not be the greatest source, nor the least
    productive the deepest sink.
