fig1: {kind: computed, uses: [site_monthly_means.csv, site_positions.csv, world_outline.geojson]}
fig2: {kind: computed, uses: []}
fig3: {kind: computed, uses: []}
fig4: {kind: computed, uses: []}
figS1: {kind: computed, uses: [laboratory_points.csv, bcb_lice_counts.csv]}
figS2: {kind: computed, uses: []}
