# What the paper reports, in our words. Model-transcribed from the preprint of April 2022.
- id: farms
  location: Section 2.4
  figure: fig2
  statement: The number of farms in the network.
  published: "20"
- id: farms_remaining
  location: Section 2.4
  figure: fig3
  statement: The number of farms that remain after the closures.
  published: "11"
- id: r0
  location: Section 3
  figure: fig3
  statement: R0 with all farms.
  published: "2.33"
- id: r0_after_closures
  location: Section 3
  figure: fig3
  statement: R0 after the closures.
  published: "2.25"
- id: arrival_rate_threshold
  location: Section 4
  statement: The arrival rate per day below which R0 is under 1.
  published: "44"
  cause: The printed 44 fits the printed R0 after closures, 2.25, and not that of all farms, 2.33.
- id: first_source
  location: Section 3
  figure: fig3
  statement: Farm 2 has the largest contribution.
- id: second_source
  location: Section 3
  figure: fig3
  statement: Farm 17 has the second largest contribution.
- id: third_source
  location: Section 3
  figure: fig3
  statement: Farm 18 has the third largest contribution.
- id: fifth_source
  location: Section 3
  figure: fig3
  statement: Farm 11 has the fifth largest contribution.
- id: last_source
  location: Section 3
  figure: fig3
  statement: Farm 12 has the smallest contribution.
- id: first_receiver
  location: Section 3
  figure: fig3
  statement: Farm 3 receives the most lice.
- id: second_receiver
  location: Section 3
  figure: fig3
  statement: Farm 16 receives the second most lice.
- id: third_receiver
  location: Section 3
  figure: fig3
  statement: Farm 7 receives the third most lice.
- id: first_connected
  location: Section 3
  figure: fig4
  statement: Farm 18 has the largest column sum of connectivity.
- id: second_connected
  location: Section 3
  figure: fig4
  statement: Farm 2 has the second largest column sum of connectivity.
- id: third_connected
  location: Section 3
  figure: fig4
  statement: Farm 17 has the third largest column sum of connectivity.
- id: farm_2_more_productive
  location: Section 3
  statement: Farm 2 is more productive than farms 17 and 18.
- id: productive_farms_are_connected
  location: Abstract; sections 3 and 4
  figure: fig4
  statement: The more productive farms tend to be the better connected.
- id: farm_11_productive_but_isolated
  location: Section 3
  figure: fig4
  statement: Farm 11's productivity is high for its connectivity.
- id: farm_15_productive_but_isolated
  location: Section 3
  figure: fig4
  statement: Farm 15's productivity is high for its connectivity.
- id: largest_sources_remain
  location: Abstract; section 3
  figure: fig3
  statement: The closures take none of the largest sources.
- id: farm_11_closed
  location: Section 3
  figure: fig3
  statement: Farm 11 is among those closed.
- id: source_clusters
  location: Sections 3 and 4
  figure: fig3
  statement: The number of clusters that the large sources form.
  published: "2"
  note: >-
    The paper does not define a cluster. Here the farms with an above-average contribution are
    joined wherever a link carries 5 % of one's contribution.
- id: clusters_remain
  location: Section 4
  figure: fig3
  statement: Each cluster of large sources outlasts the closures.
- id: r0_rises_with_temperature
  location: Abstract; section 3
  figure: fig5
  statement: R0 rises with temperature.
  note: Judged over the range of harrington2023.surface, as the text gives none.
- id: r0_rises_with_salinity
  location: Section 3
  figure: fig5
  statement: R0 rises with salinity.
  note: Judged over the range of harrington2023.surface, as the text gives none.
- id: salinity_matters_more
  location: Section 3
  figure: fig5
  statement: Salinity moves R0 more than temperature does.
- id: receiver_switches
  location: Section 3
  figure: fig5
  statement: As salinity rises, farm 7 takes over from farm 3 as the one that receives most.
  note: Judged over the range of harrington2023.surface, as the text gives none.
- id: productivity_1
  location: Table 2
  statement: Larvae from one new chalimus on farm 1.
  published: "1355"
- id: productivity_2
  location: Table 2
  statement: Larvae from one new chalimus on farm 2.
  published: "1582"
- id: productivity_3
  location: Table 2
  statement: Larvae from one new chalimus on farm 3.
  published: "1462"
- id: productivity_4
  location: Table 2
  statement: Larvae from one new chalimus on farm 4.
  published: "239"
- id: productivity_5
  location: Table 2
  statement: Larvae from one new chalimus on farm 5.
  published: "244"
- id: productivity_6
  location: Table 2
  statement: Larvae from one new chalimus on farm 6.
  published: "612"
- id: productivity_7
  location: Table 2
  statement: Larvae from one new chalimus on farm 7.
  published: "1064"
- id: productivity_8
  location: Table 2
  statement: Larvae from one new chalimus on farm 8.
  published: "111"
- id: productivity_9
  location: Table 2
  statement: Larvae from one new chalimus on farm 9.
  published: "56"
- id: productivity_10
  location: Table 2
  statement: Larvae from one new chalimus on farm 10.
  published: "1060"
- id: productivity_11
  location: Table 2
  statement: Larvae from one new chalimus on farm 11.
  published: "1529"
- id: productivity_12
  location: Table 2
  statement: Larvae from one new chalimus on farm 12.
  published: "33"
- id: productivity_13
  location: Table 2
  statement: Larvae from one new chalimus on farm 13.
  published: "331"
- id: productivity_14
  location: Table 2
  statement: Larvae from one new chalimus on farm 14.
  published: "175"
- id: productivity_15
  location: Table 2
  statement: Larvae from one new chalimus on farm 15.
  published: "1255"
- id: productivity_16
  location: Table 2
  statement: Larvae from one new chalimus on farm 16.
  published: "1143"
- id: productivity_17
  location: Table 2
  statement: Larvae from one new chalimus on farm 17.
  published: "1483"
- id: productivity_18
  location: Table 2
  statement: Larvae from one new chalimus on farm 18.
  published: "1348"
- id: productivity_19
  location: Table 2
  statement: Larvae from one new chalimus on farm 19.
  published: "584"
- id: productivity_20
  location: Table 2
  statement: Larvae from one new chalimus on farm 20.
  published: "464"
- id: particles_per_release
  location: Section 2.4.2
  statement: The particles behind each daily matrix, from the hourly release.
  published: "1200"
- id: waiting_time
  location: Section 2.4.2
  statement: The mean wait in minutes of a larva over a farm, at the assumed arrival rate.
  published: "14.4"
- id: threshold_from_printed_r0
  location: Section 4
  statement: >-
    The arrival rate per day at which R0 is 1, as it follows from the paper's own R0 for all farms.
  published: "44"
  cause: The printed 44 fits the R0 after closures, since 100 / 2.25 is 44.4.
- id: laboratory_rates_are_lower
  location: Section 4
  statement: >-
    The arrival rates derived from laboratory studies, 3 to 47 a day, are below the one assumed.
  note: >-
    The two rates are taken as printed. The paper does not pair the shares attached with their
    exposure times, so they cannot be derived again.
- id: column_sums_bound_r0
  location: Equation (4)
  statement: R0 lies between the least and the greatest contribution.
- id: sinks_alone_die_out
  location: Section 2.2
  statement: A metapopulation of sinks alone has R0 below 1.
- id: sources_alone_persist
  location: Section 2.2
  statement: A metapopulation of sources alone has R0 above 1.
- id: one_persistent_patch
  location: Section 2.2
  statement: One patch that persists by itself puts R0 above 1.
- id: persistence_by_exchange
  location: Section 4
  statement: A metapopulation can persist though no patch could by itself.
- id: sinks_can_be_needed
  location: Section 1
  statement: The sources of a persistent metapopulation may die out without its sinks.
- id: ode_threshold
  location: Section 2.2
  statement: In continuous time the population grows exactly when R0 is above 1.
- id: discrete_threshold
  location: Section 2.2
  statement: In discrete time the population grows exactly when R0 is above 1.
- id: r0_is_linear_in_arrival
  location: Section 2.4.2
  statement: R0 is proportional to the arrival rate.
- id: ranking_ignores_arrival
  location: Section 2.4.2
  statement: The arrival rate does not change the order of the contributions.
- id: orders_share_r0
  location: Section 4
  statement: PAB, ABP and APB have one spectral radius.
- id: orders_differ
  location: Section 4
  statement: The contributions depend on the stage at which a generation is counted.
- id: retention_raises_r0
  location: Section 4
  statement: Adding larvae that stay on their own farm raises R0.
- id: ode_entries
  location: Equation (12)
  statement: The formula for K equals the leading block of F V⁻¹.
- id: large_domain_rows
  location: Appendix A
  statement: F V⁻¹ has as many non-zero rows as there are patches.
- id: example_matrix
  location: Appendix A
  statement: The printed matrix with large domain for two patches equals F V⁻¹.
- id: example_r1
  location: Appendix A
  statement: The printed formula for the contribution of patch 1 equals the first column sum.
  cause: A misprint. It has p11 + p12 where the column sum has p11 + p21.
- id: example_r2
  location: Appendix A
  statement: The printed formula for the contribution of patch 2 equals the second column sum.
- id: discrete_entries
  location: Equation (15)
  statement: The formula for K equals the leading block of F (I − T)⁻¹.
- id: convolution
  location: Equations (17) to (19)
  statement: >-
    The rate of production, summed over time, equals the product of the integrals over each stage.
