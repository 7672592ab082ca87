- file: farms.csv
  what: >-
    Twenty farms of the Broughton Archipelago, for the stand-in. That they are the paper's twenty
    is an inference, and its farm numbers cannot be matched to their names. Temperature (°C) and
    salinity (psu) are March to July means of the farms' own records for 2001 to 2008, with the
    number of months behind each; the paper used model output for 2009.
  credit: >-
    Positions: the licence list of Fisheries and Oceans Canada. Records: Marty, Saksida & Quinn
    (2010), PNAS 107:22599, Dataset S1. Ends of tenure: Living Oceans Society, December 2018.
- file: shoreline.geojson
  what: >-
    The land about the farms. Modified from the original: clipped, simplified to 100 m, and without
    lakes or islets under 4 ha.
  credit: GSHHG 2.3.6 at full resolution, by Wessel & Smith, under LGPL-3.0-or-later.
- file: quoted.yaml
  what: >-
    The paper's Table 2. It serves only to check the paper against itself, and to find the
    salinities that it implies.
  credit: Harrington, Cantrell & Lewis (2023), Table 2.
