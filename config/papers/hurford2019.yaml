# Hurford, Wang & Zhao (2019). Temperature T is in °C, salinity S in psu, and rates are per day.
hurford2019:
  # Equations S.1 to S.8. Your own sites and seasonal networks use these too.
  vital_rates:
    eggs_per_string: {intercept: 5.6, slope: -0.43, curvature: -0.78}
    string_rate: {intercept: -1.86, slope: 1.30, longest_days: 45.1}
    nauplius_development: {intercept: -1.22, slope: 1.38, longest_days: 23.5}
    chalimus_development: {scale: 0.00022, offset: 1.94, floor: 0.0217}
    nauplius_mortality: {intercept: 13.64, slope: -0.515, cap: 2.16}
    copepodid_mortality: {intercept: -0.0232, slope: -0.059}
    parasite_mortality: {intercept: -4.12, slope: -0.124, longest_hours: 1963}
    viability: {intercept: -2.2579, temperature_slope: 0.46, salinity_slope: 0.64}

  # Section 2.3. Your own sites' treatment windows use this too.
  copepodid_days: 10

  # Section S.1.
  fish: 506737
  attachment_rate: 2.1e-9
  constant_attachment_rate: 2.4e-9
  assumed_salinity: 31

  # `refitted` replaces the table below by fits to public records, at the six sites that have any.
  coefficients: published

  # Table S.3, as mean, sine and cosine. A site with no salinity has the assumed one.
  sites:
    CH: {temperature: [12.0, -0.9, -1.2]}
    IM3: {temperature: [13.0, -1.5, -2.4]}
    IM4: {temperature: [12.2, -1.1, -2.0]}
    BCB: {temperature: [8.3, -0.8, -0.7], salinity: [31.7, 0, 0]}
    BCC: {temperature: [9.7, -2.1, -2.8], salinity: [30.2, 0.3, -0.2]}
    BCV: {temperature: [10.4, -1.8, -2.2], salinity: [29.9, -0.5, -1.2]}
    NS: {temperature: [6.7, -6.0, -2.3], salinity: [30.8, 0.4, -0.1]}
    NB: {temperature: [6.7, -4.9, -3.8], salinity: [31.9, -0.6, 0.5]}
    NL: {temperature: [6.0, -4.8, -2.5], salinity: [20.0, 0, 0]}
    NIN: {temperature: [6.5, -1.9, -1.8]}
    NLI: {temperature: [9.3, -4.1, -5.3]}

  attachment_fit:
    first_day: 61 # 3 March 2003
    last_day: 368 # 4 January 2004. Assumed: the monthly counts are evenly spaced between the two.
    females_per_fish: 0.2 # assumed: the first count, with no copepodids or chalimi

  table1: {farms: 26, kilograms_per_fish: 5}
  fig3: {days: 730} # assumed
  figS2:
    fish_either_side: 100
    years: 20 # assumed

  # From a later copy of the archive of Hurford, Wang & Zhao (GitHub, jakep962/Jacob_Prosser, commit
  # e5d0594). They only explain differences and draw fig2_as_published. No verdict rests on them.
  authors_constants:
    viability: {temperature_slope: 0.4557, salinity_slope: 0.6373}
    nauplius_development: {intercept: -1.216}
    chalimus_development: {root_at_10: 0.177, coldest: 8}
    constant_attachment_rate: 2.41037416519e-9
    newfoundland:
      temperature: [6.00095, -4.78538, -2.51855]
      constant_temperature: 5.69230769
      mean_salinity: 24.3998
