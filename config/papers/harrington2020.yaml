# Harrington and Lewis (2020). The paper names no unit of length or time.
# "Assumed" marks what its text leaves unstated.
harrington2020:
  channel:                          # section 4.1 and the caption of Fig. 5
    patches: 5
    width: 0.8                      # Δ
    attachment_rate: 0.1            # α
    diffusion: 5                    # D
    advection: 1                    # v
    death_rate: 0.05                # of active larvae
    latent_duration: 0              # larvae can attach at once
    retained: 0                     # r: all larvae enter the channel
    retained_attachment_rate: 0.1   # assumed; without effect while none are retained
  output: 10                        # larvae from one recruit

  spacings: {largest: 30, points: 151}   # assumed: the range of Figs 5, 6 and 9

  fig2:                             # all assumed: four stages that last 10 on average, or nearly
    exponential: {rate: 0.1}
    weibull: {shape: 4, rate: 0.09}
    step: {age: 10}
    step_then_exponential: {delay: 6, rate: 0.25}
  fig3:
    distance: 15
    duration: 80                    # assumed
  fig5:
    low_diffusion: 1
  fig6:
    advection: [0.1, 0.5, 1]        # the middle speed is assumed
  fig7:
    spacings: [8, 10]
    generations: 50                 # assumed
  fig8:
    spacing: 8.4
    treated_output: 1
  fig9:
    gradient: 0.4                   # outputs run evenly from 1.4 to 0.6 times `output`
    spacing: 9                      # the case that section 4.6 discusses

  # The `_rescaled` figures multiply every arrival probability by the one factor that gives the
  # first patch of Fig. 8 this type reproduction number. No claim is judged on them.
  rescaled_type_number: 3.6

  # The claims that differ are also computed on patches of this width: what a grid step of 0.2
  # makes of 0.8 if it counts both ends. No claim is judged on it.
  trial_width: 1.0

  life_cycle:                       # all assumed: for the checks of equations (3), (6) and (10)
    stage_shapes: [8, 4]            # gamma-distributed stages before the adult
    stage_rates: [0.8, 0.5]
    death_rate: 0.03                # of every attached stage; the birth rate follows from `output`
    spacings: [4, 8]
    duration: 4000
