# Figure numbers and quoted values are those of the version named here.
hurford2019:
  cite: Hurford, Wang & Zhao (2019)
  title: Regional climate affects salmon lice dynamics, stage structure, and management
  version: Preprint with supplement
harrington2023:
  cite: Harrington, Cantrell & Lewis (2023)
  title: "Next-generation matrices for marine metapopulations: the case of sea lice on salmon farms"
  version: Preprint of April 2022
harrington2020:
  cite: Harrington & Lewis (2020)
  title: A next-generation approach to calculate source–sink dynamics in marine metapopulations
  version: Bulletin of Mathematical Biology 82
harrington2022:
  cite: Harrington, Lewis & van den Driessche (2022)
  title: Reactivity, attenuation, and transients in metapopulations
  version: doi:10.1137/21M140451X
calder2018:
  cite: Calder, Zhao & Zou (2018)
  title: >-
    Amplification of the net reproductive number by dispersion for a matrix population model
    applicable to the invasive round goby fish
  version: Preprint of March 2018
