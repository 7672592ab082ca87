fig1: {kind: computed, uses: [site_monthly_means.csv, site_positions.csv, world_outline.geojson]}
fig2: {kind: computed, uses: []}
fig3: {kind: computed, uses: []}
fig4: {kind: computed, uses: []}
figS1: {kind: computed, uses: [laboratory_points.csv, bcb_lice_counts.csv]}
figS2: {kind: computed, uses: []}
fig2_as_published:
  kind: extra
  title: A reconstruction of Fig. 2 as the authors evidently computed it
  beside: fig2
  uses: []
field_check:
  kind: extra
  title: The model against lice counted on Norwegian farms
  uses: [norway_untreated_growth.csv]
