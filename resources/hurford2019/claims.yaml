# Growth and thresholds
- id: threshold_theorem
  location: Theorem 1
  figure: fig2
  statement: At every site R0 is above 1 exactly when the Floquet exponent is above 0.
- id: only_nl_declines
  location: Section 3
  figure: fig2
  statement: >-
    Lice increase from year to year at every site except Newfoundland (NL), where they die out.
- id: exponent_nl
  location: Fig. 2a, caption
  figure: fig2
  statement: The Floquet exponent at Newfoundland (NL), per day.
  published: "-0.02"
  cause: >-
    Not known for certain. Table S.3 gives NL 20.0 psu, but the plain mean of its salinity records,
    24.4 psu, gives an exponent that rounds to the printed one.
- id: nl31_grows
  location: Section 3
  figure: fig2
  statement: >-
    With its salinity raised to 31 psu, Newfoundland has a positive exponent and R0 above 1.
- id: f_crit_im3
  location: Section 3
  figure: fig2
  statement: The critical stocking at the Irish site IM3, in fish.
  published: "61406"
- id: f_crit_nin
  location: Section 3
  figure: fig2
  statement: The critical stocking at Ingøy, Norway (NIN), in fish.
  published: "309770"
- id: f_crit_extremes
  location: Section 3
  figure: fig2
  statement: >-
    Of the sites where lice can persist, IM3 has the lowest critical stocking and NIN the highest.
- id: r0_line_intercept
  location: Fig. 2c, caption
  figure: fig2
  statement: >-
    The intercept of the least-squares line of R0 on the Floquet exponent, over the 11 sites.
  published: "1.12"
- id: r0_line_slope
  location: Fig. 2c, caption
  figure: fig2
  statement: The slope of the least-squares line of R0 on the Floquet exponent, in days.
  published: "59.7"
- id: r0_line_r2
  location: Fig. 2c, caption
  figure: fig2
  statement: R² of the line of R0 on the Floquet exponent.
  published: "0.99"
- id: f_crit_line_intercept
  location: Fig. 2d, caption
  figure: fig2
  statement: >-
    The intercept of the line of log critical stocking (in 100,000 fish) on the Floquet exponent.
  published: "1.18"
- id: f_crit_line_slope
  location: Fig. 2d, caption
  figure: fig2
  statement: The slope of the line of log critical stocking on the Floquet exponent, in days.
  published: "-59.4"
- id: f_crit_line_r2
  location: Fig. 2d, caption
  figure: fig2
  statement: R² of the line of log critical stocking on the Floquet exponent.
  published: "0.96"
- id: atlantic_slow
  location: Section 3
  figure: fig2
  statement: >-
    New Brunswick (NB) and Nova Scotia (NS) have exponents below 0.01 per day and R0 below 1.8.
- id: warm_sites_fastest
  location: Section 4
  figure: fig2
  statement: >-
    The Chilean and Irish sites (CH, IM3, IM4) have the three highest exponents and the three lowest
    critical stockings.
- id: cold_sites_slowest
  location: Section 4
  figure: fig2
  statement: >-
    NS, NB, NL (at 31 psu) and NIN have the four lowest exponents and the four highest critical
    stockings, while Lista (NLI) is intermediate.
- id: slow_growth_low_stocking
  location: Abstract
  figure: fig2
  statement: Sites where lice grow more slowly have lower critical stockings.
  cause: >-
    The abstract reverses the relation: the paper's own Fig. 2d and Section 4 pair slow growth with
    a high critical stocking.

# Ignoring the seasons
- id: constant_lowers_exponent
  location: Section 3
  figure: fig2
  statement: Ignoring the seasons lowers the Floquet exponent at CH, IM3, IM4 and NLI.
- id: constant_raises_f_crit
  location: Section 3
  figure: fig2
  statement: Ignoring the seasons raises the critical stocking at CH, IM3, IM4 and NLI.
- id: constant_worst_sites
  location: Section 3
  figure: fig2
  statement: >-
    Ignoring the seasons changes the critical stocking by the largest factors at CH, IM3, IM4 and
    NLI.
- id: f_crit_im3_constant
  location: Section 3
  figure: fig2
  statement: The critical stocking at IM3 when the seasons are ignored, in fish.
  published: "396088"
- id: f_crit_im3_sixfold
  location: Section 3
  figure: fig2
  statement: Ignoring the seasons makes IM3's critical stocking more than six times as large.
- id: bcb_insensitive
  location: Section 4
  figure: fig2
  statement: Ignoring the seasons changes the critical stocking of the Broughton site (BCB) little.
  note: >-
    "Little" is taken as less than 20%.

# Stage structure
- id: warm_larvae_min
  location: Section 3
  figure: fig3
  statement: The fewest larvae per parasite during the year at the warm sites (CH, IM3, IM4).
  published: "48"
  cause: >-
    No cause is known. The range leaves out the rounding of the vital rates' constants, which alone
    moves the number of eggs by 5%.
- id: warm_larvae_max
  location: Section 3
  figure: fig3
  statement: The most larvae per parasite during the year at the warm sites (CH, IM3, IM4).
  published: "66"
  cause: >-
    No cause is known. The range leaves out the rounding of the vital rates' constants, which alone
    moves the number of eggs by 5%.
- id: warm_chalimi_min
  location: Section 3
  figure: fig3
  statement: >-
    The lowest percentage of parasites that are chalimi or pre-adults during the year at the warm
    sites (CH, IM3, IM4).
  published: "55"
  cause: >-
    No cause is known. The range leaves out the rounding of the vital rates' constants, which alone
    moves the number of eggs by 5%.
- id: warm_chalimi_max
  location: Section 3
  figure: fig3
  statement: >-
    The highest percentage of parasites that are chalimi or pre-adults during the year at the warm
    sites (CH, IM3, IM4).
  published: "66"
  cause: >-
    No cause is known. The range leaves out the rounding of the vital rates' constants, which alone
    moves the number of eggs by 5%.
- id: atlantic_adults_dominate
  location: Section 3
  figure: fig3
  statement: >-
    For part of the year most parasites are adults at each Atlantic Canadian site (NB, NS, and NL at
    31 psu).
- id: atlantic_all_stages_decline
  location: Section 3
  figure: fig3
  statement: At NB and NS every stage declines during part of the year.
- id: atlantic_winter_larvae
  location: Section 3
  figure: fig3
  statement: >-
    In winter larvae all but vanish in Atlantic Canada, to one or fewer for three parasites.
- id: atlantic_summer_larvae
  location: Section 3
  figure: fig3
  statement: In summer there can be more than 60 larvae per parasite in Atlantic Canada.
  note: The paper names no site, so one of the three is taken as enough.
- id: cold_chalimi_vanish
  location: Fig. 3b, caption
  figure: fig3
  statement: The share of chalimi and pre-adults falls to near zero at NLI, NB, NS and NL at 31 psu.
  note: >-
    "Near zero" is taken as below 10%.
- id: cold_winter_decline
  location: Abstract and Section 4
  figure: fig3
  statement: In Atlantic Canada and Norway the lice on the fish decrease in winter.
- id: structure_by_region
  location: Section 3
  figure: fig3
  statement: >-
    The stage structure swings most in Atlantic Canada, less in Norway, less again in British
    Columbia, and least in Chile and Ireland.
  note: >-
    The swing is taken as the yearly range of the share of chalimi and pre-adults, averaged over a
    region's sites.
- id: rising_all_year
  location: Section 3
  figure: fig3
  statement: >-
    Parasites per fish increase all year at exactly four sites: CH, IM3, IM4 and BCB.
- id: rising_bcc
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at BCC.
  published: "84"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.
- id: rising_bcv
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at BCV.
  published: "76"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.
- id: rising_nli
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at NLI.
  published: "63"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.
- id: rising_nin
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at NIN.
  published: "57"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.
- id: rising_nb
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at NB.
  published: "54"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.
- id: rising_nl31
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at NL with 31 psu.
  published: "45"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.
- id: rising_ns
  location: Section 3
  figure: fig3
  statement: The percentage of the year in which parasites per fish increase at NS.
  published: "43"
  cause: >-
    No cause is known. Counting only adults or only chalimi, or the first years after the paper's
    start, does not give the printed shares either.

# Table 1
- id: f_crit_bcb
  location: Table 1
  figure: fig2
  statement: The critical stocking at the Broughton site (BCB), in fish.
  published: "125517"
- id: broughton_kilotonnes
  location: Table 1
  statement: >-
    The critical stocking of the whole Broughton Archipelago, in kilotonnes, for 26 farms and 5 kg a
    fish.
  published: "16.3"
- id: bcb_nauplii_per_copepodid
  location: Table 1
  statement: Nauplii per copepodid at BCB.
  published: "0.8"
  note: Computed as the mean over the year.
  cause: >-
    Not known for certain. Table 1 may cut digits off instead of rounding, which would also explain
    its 39 and 49 larvae per parasite.
- id: bcb_larvae_min
  location: Table 1
  figure: fig3
  statement: The fewest larvae per parasite during the year at BCB.
  published: "39"
- id: bcb_larvae_max
  location: Table 1
  figure: fig3
  statement: The most larvae per parasite during the year at BCB.
  published: "49"
- id: bcb_chalimi_min
  location: Table 1
  figure: fig3
  statement: >-
    The lowest percentage of parasites that are chalimi or pre-adults during the year at BCB.
  published: "62"
- id: bcb_chalimi_max
  location: Table 1
  figure: fig3
  statement: >-
    The highest percentage of parasites that are chalimi or pre-adults during the year at BCB.
  published: "66"
- id: bcb_chalimi_observed
  location: Table 1
  figure: figS1
  statement: The percentage of parasites counted on the BCB farm that were chalimi or pre-adults.
  published: "51"
  note: >-
    The paper does not say how it averaged. Computed is the mean of the monthly percentages, with as
    many adult males as females.
- id: immature_overestimated
  location: Section 4
  statement: >-
    The model has more larvae per parasite and a larger share of chalimi than were observed in the
    Broughton Archipelago, but fewer nauplii per copepodid.

# Treatment windows
- id: nauplius_floor_temperature
  location: Equation (3)
  figure: fig4
  statement: The temperature, in °C, below which the nauplius stage lasts its longest.
  published: "2.41"
- id: coldest_window_start
  location: Equation (3)
  figure: fig4
  statement: The start of the follow-up window in the coldest water, in days.
  published: "33.5"
- id: window_end_constant
  location: Equation (4)
  figure: fig4
  statement: The numerator of the formula for the end of the window, in days × °C².
  published: "4551"
- id: coldest_window_end
  location: Equation (4)
  figure: fig4
  statement: The end of the follow-up window in water below 8 °C, in days.
  published: "46.1"
- id: window_closes
  location: Section 2.3
  figure: fig4
  statement: The constant temperature, in °C, above which there is no follow-up window.
  published: "17.9"
- id: window_always_exists
  location: Sections 2.3 and S.5
  figure: fig4
  statement: There is a follow-up window on every day of the year at every site.
- id: no_all_year_window
  location: Section 3
  figure: fig4
  statement: >-
    No one follow-up interval works all year at exactly four sites: NB, NS, NL and NLI.
- id: constant_formulas_close
  location: Section 3
  figure: fig4
  statement: The constant-temperature formulas are close to the seasonal windows.
  note: >-
    "Close" is taken as a mean relative error below 10% for each end of the window, over all sites
    and days.
- id: warmest_temperature
  location: Section 3
  figure: fig1
  statement: The highest sea surface temperature at any site, in °C.
  published: "16"
  note: Computed from the sinusoids; the authors' observations are not available.
- id: window_start_at_16
  location: Section 3
  figure: fig4
  statement: The start of the follow-up window at a constant 16 °C, in days.
  published: "12"
- id: window_end_at_16
  location: Section 3
  figure: fig4
  statement: The end of the follow-up window at a constant 16 °C, in days.
  published: "14"
- id: irish_window_start
  location: Section 4
  figure: fig4
  statement: The earliest follow-up at the Irish sites (IM3, IM4) on any day of the year, in days.
  published: "12"
- id: irish_window_end
  location: Section 4
  figure: fig4
  statement: The latest follow-up at the Irish sites (IM3, IM4) on any day of the year, in days.
  published: "26"
- id: irish_three_weeks
  location: Section 4
  figure: fig4
  statement: A follow-up after three weeks falls inside the window all year at IM3 and IM4.
  cause: >-
    Equation (4) itself ends the window before three weeks in water above 12.8 °C, and both sites
    are warmer than that in summer.
- id: six_weeks_temperature
  location: Section 4
  figure: fig4
  statement: >-
    The constant temperature, in °C, below which a follow-up after six weeks is inside the window.
  published: "8.4"

# Sites and fitted parameters
- id: groups_by_winter
  location: Fig. 1, caption
  figure: fig1
  statement: >-
    Winter minima are highest in Chile and Ireland, intermediate in British Columbia, and lowest in
    Atlantic Canada and Norway.
- id: mean_salinity
  location: Section S.1
  figure: fig1
  statement: >-
    The mean salinity of BCB, BCC, BCV, NS and NB, in psu, which is assumed where there are no
    records.
  published: "31"
- id: bcb_temperature_mean
  location: Table S.3
  figure: fig1
  statement: The mean temperature fitted to the BCB record, in °C.
  published: "8.3"
- id: bcb_temperature_sin
  location: Table S.3
  figure: fig1
  statement: The sine coefficient of temperature fitted to the BCB record, in °C.
  published: "-0.8"
  cause: >-
    The refit places each monthly mean in the middle of its month. Placing it at the month's end
    gives the printed value.
- id: bcb_temperature_cos
  location: Table S.3
  figure: fig1
  statement: The cosine coefficient of temperature fitted to the BCB record, in °C.
  published: "-0.7"
  cause: >-
    The refit places each monthly mean in the middle of its month. Placing it at the month's end
    gives the printed value.
- id: bcb_salinity_mean
  location: Table S.3
  figure: fig1
  statement: The mean salinity fitted to the BCB record, in psu.
  published: "31.7"
- id: other_coefficients
  location: Table S.3
  figure: fig1
  statement: The other sites' coefficients are the least-squares sinusoids of their records.
- id: salinity_not_seasonal
  location: Section S.1
  figure: fig1
  statement: >-
    At BCB and NL a seasonal term explains no more than 2% of the variance of the salinity records.
  note: >-
    The single records of farm 24 in Marty et al. (2010), which are not shipped, give about 11% for
    BCB when read as a user's site.
- id: bcb_fish
  location: Section S.1
  figure: figS1
  statement: The mean number of fish on the BCB farm from March 2003 to January 2004.
  published: "506737"
- id: attachment_rate
  location: Section S.1
  figure: figS1
  statement: The maximum-likelihood attachment rate for the BCB counts, per fish and day.
  published: "2.1e-9"
  cause: >-
    The paper does not state how its fit starts or how it matched the counts to stages, and the
    result depends on both. Half the assumed start raises it by a fifth, and counting adult males
    among the pre-adults by a quarter.
- id: attachment_rate_constant
  location: Section S.1
  figure: figS1
  statement: The maximum-likelihood attachment rate when the seasons are ignored, per fish and day.
  published: "2.4e-9"
  cause: >-
    The paper does not state how its fit starts or how it matched the counts to stages, and the
    result depends on both. Half the assumed start raises it by a fifth, and counting adult males
    among the pre-adults by a quarter.
- id: egg_strings_intercept
  location: Equation (S.2)
  figure: figS1
  statement: The intercept of log egg-string rate on log(T/10), fitted to the laboratory points.
  published: "-1.86"
- id: egg_strings_slope
  location: Equation (S.2)
  figure: figS1
  statement: The slope of log egg-string rate on log(T/10), fitted to the laboratory points.
  published: "1.30"
- id: nauplius_development_intercept
  location: Equation (S.3)
  figure: figS1
  statement: >-
    The intercept of log nauplius development rate on log(T/10), fitted to the laboratory points.
  published: "-1.22"
- id: nauplius_development_slope
  location: Equation (S.3)
  figure: figS1
  statement: >-
    The slope of log nauplius development rate on log(T/10), fitted to the laboratory points.
  published: "1.38"
- id: copepodid_mortality_intercept
  location: Equation (S.6)
  figure: figS1
  statement: The intercept of log copepodid mortality on salinity, fitted to the laboratory points.
  published: "-0.0232"
  cause: >-
    No cause is known. The slope agrees. The points come from a later copy of the authors' archive,
    and may not be those that the paper fitted.
- id: copepodid_mortality_slope
  location: Equation (S.6)
  figure: figS1
  statement: The slope of log copepodid mortality on salinity, fitted to the laboratory points.
  published: "-0.059"
- id: viability_intercept
  location: Equation (S.8)
  figure: figS1
  statement: >-
    The intercept of egg viability on log temperature and log salinity, fitted to the laboratory
    points.
  published: "-2.2579"
- id: viability_temperature
  location: Equation (S.8)
  figure: figS1
  statement: The coefficient of log temperature in egg viability, fitted to the laboratory points.
  published: "0.46"
- id: viability_salinity
  location: Equation (S.8)
  figure: figS1
  statement: The coefficient of log salinity in egg viability, fitted to the laboratory points.
  published: "0.64"
  cause: >-
    Not known for certain. The same fit gives the other two coefficients to every printed digit, so
    0.64 may be a misprint for 0.63. The pipeline uses it as printed.
- id: parasite_hours_at_28
  location: Section S.1
  figure: figS1
  statement: The mean survival of lice on fish at 28 psu, in hours, by the curve of equation (S.7).
  published: "1963"
- id: threshold_trajectories
  location: Fig. S.2
  figure: figS2
  statement: >-
    At BCB lice hold steady at the critical stocking, increase with 100 more fish and decrease with
    100 fewer.
