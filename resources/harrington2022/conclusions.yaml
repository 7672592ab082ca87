- text: >-
    The method holds: the column sums of a metapopulation's matrix give the fastest initial rise and
    fall of its total, and the usual Euclidean measure can mislead in both directions.
  rests_on:
    reactivity_is_column_sum: reproduced
    attenuation_is_column_sum: reproduced
    example1_l1: reproduced
    example1_l2: reproduced
    example2_l1: reproduced
    example2_l2: reproduced
- text: >-
    The examples hold: a population can grow enormously before it dies out, or all but vanish before
    it grows, and a longer chain of patches makes the growth larger and longer.
  rests_on:
    growth_stable: reproduced
    growth_unbounded: reproduced
    decay_unstable: reproduced
    decay_to_nothing: reproduced
    longer_chain_higher: reproduced
    longer_chain_longer: reproduced
- text: >-
    The link with sources and sinks held in every random system tried: where adults stay on their
    patch, a population rises at first from exactly those patches that are sources.
  rests_on:
    source_grows_where_none_leave: reproduced
    source_grows: reproduced
