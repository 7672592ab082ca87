fig1: {kind: diagram, uses: []}
fig2: {kind: stand_in, uses: [farms.csv, shoreline.geojson]}
fig3: {kind: stand_in, uses: [farms.csv, shoreline.geojson]}
fig4: {kind: stand_in, uses: [farms.csv, shoreline.geojson]}
fig5: {kind: stand_in, uses: [farms.csv, shoreline.geojson]}
