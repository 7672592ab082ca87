- file: site_monthly_means.csv
  what: >-
    Monthly means of temperature (°C) and salinity (psu), averaged over years, for six sites. They
    are not the authors' files. BCB, BCC and BCV come from the records that the paper names, NB and
    NS from the same stations in later years, and NL has salinity for seven months only.
  credit: >-
    BCB: farm 24 of Marty, Saksida & Quinn (2010), PNAS 107:22599, Dataset S1. The others:
    Fisheries and Oceans Canada (lightstations, the Atlantic Zone Monitoring Program, and Bay
    d'Espoir).
- file: bcb_lice_counts.csv
  what: >-
    Fish, and lice per fish, on the BCB farm from March 2003 to January 2004: the counts to which
    the attachment rate is fitted. Motiles are pre-adults and adults of both sexes.
  credit: Farm 24 of Marty, Saksida & Quinn (2010), PNAS 107:22599, Dataset S1.
- file: bcb_salinity_scatter.csv
  what: >-
    The number, mean and standard deviation of the BCB farm's salinity records (psu) in each
    calendar month, 2003 to 2007. They give the R² of a sinusoid through the single records.
  credit: Computed from farm 24 of Marty, Saksida & Quinn (2010), PNAS 107:22599, Dataset S1.
- file: norway_untreated_growth.csv
  what: >-
    The daily growth of adult females per fish on 999 Norwegian farms from 2012 to 2023, by month,
    in three regions that meet at 62.5 and 67 °N. It is the log of the ratio of summed counts four
    weeks apart, over 28, with a 95% bootstrap interval over farms. Such a window had no medicinal
    or mechanical treatment in it or in the three weeks before, and none in feed in the eight weeks
    before. Each region's mean sinusoid of temperature (°C at 3 m) stands beside it.
  credit: >-
    Computed from the weekly counts that farms report to the Norwegian Food Safety Authority,
    published by BarentsWatch under the Norwegian Licence for Open Government Data (NLOD), as
    collected by Kevin Kamm. Temperatures: the NorKyst800 model for 2006 to 2022, as fitted in
    olewu/forecast_clarify (MIT).
- file: laboratory_points.csv
  what: >-
    The laboratory points of Fig. S.1. Those of kind from_curve were computed from a published
    curve and are not observations.
  credit: >-
    The study named in each row. Model-transcribed from a later copy of the archive of Hurford,
    Wang & Zhao.
- file: site_positions.csv
  what: Approximate positions of the sites, to half a degree. They only place the dots in Fig. 1h.
  credit: Model-estimated from the place names in Section S.1; the paper prints no coordinates.
- file: world_outline.geojson
  what: Coastlines at 1:110 million, simplified, without Antarctica and the small islands.
  credit: >-
    Natural Earth 4.1.0 (public domain), from the npm package world-atlas 2.0.2 by Michael Bostock.
