fig1: {kind: diagram, uses: []}
fig2: {kind: computed, uses: []}
fig3: {kind: computed, uses: []}
fig4: {kind: diagram, uses: []}
fig5: {kind: computed, uses: []}
fig6: {kind: computed, uses: []}
fig7: {kind: computed, uses: []}
fig8: {kind: computed, uses: []}
fig9: {kind: computed, uses: []}
fig5_rescaled:
  kind: extra
  uses: []
  beside: fig5
  title: Fig. 5 with every arrival probability times a fitted factor
fig6_rescaled:
  kind: extra
  uses: []
  beside: fig6
  title: Fig. 6 with every arrival probability times a fitted factor
fig7_rescaled:
  kind: extra
  uses: []
  beside: fig7
  title: Fig. 7 with every arrival probability times a fitted factor
fig8_rescaled:
  kind: extra
  uses: []
  beside: fig8
  title: Fig. 8 with every arrival probability times a fitted factor
fig9_rescaled:
  kind: extra
  uses: []
  beside: fig9
  title: Fig. 9 with every arrival probability times a fitted factor
