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
