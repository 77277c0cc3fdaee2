project:
  type: website
  output-dir: _docs

filters: [mathml.lua, readme.lua]

format:
  html:
    theme: default  # the others load a font from the web
    css: site.css
    toc: true
    grid:
      body-width: 900px
    html-math-method: mathml

website:
  title: prc_nb
  search: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - section: Tutorials
        contents:
          - tutorials/what_is_a_prc.ipynb
          - tutorials/which_method.ipynb
          - tutorials/real_neuron.ipynb
          - tutorials/heart_and_breathing.ipynb
          - tutorials/pulse_experiment.ipynb
          - tutorials/own_model.ipynb
          - tutorials/curve_to_model.ipynb
          - tutorials/planning.ipynb
      - section: Manual
        contents:
          - conventions.ipynb
          - accuracy.ipynb
          - studies/speed.ipynb
          - reference.ipynb
          - contributing.ipynb
      - section: Driven rhythms
        contents:
          - methods/continuous/cestnik_rosenblum_2018.ipynb
          - methods/continuous/infer.ipynb
          - methods/continuous/result.ipynb
          - methods/continuous/trust.ipynb
          - methods/continuous/delay.ipynb
          - methods/continuous/section.ipynb
          - methods/continuous/wsta.ipynb
          - methods/continuous/hilbert.ipynb
      - section: Pulse experiments
        contents:
          - methods/pulses/direct_method.ipynb
          - methods/pulses/result.ipynb
          - methods/pulses/input.ipynb
          - methods/pulses/reference.ipynb
          - methods/pulses/trust.ipynb
      - section: Networks
        contents:
          - methods/network/cestnik_rosenblum_2017.ipynb
          - methods/network/infer.ipynb
          - methods/network/result.ipynb
          - methods/network/trust.ipynb
          - predict/pulse_network.ipynb
      - section: Population signals
        contents:
          - methods/aggregate/wilson_moehlis_2015.ipynb
          - methods/aggregate/infer.ipynb
          - methods/aggregate/result.ipynb
          - methods/aggregate/experiment.ipynb
      - section: Equations
        contents:
          - ode/model/model.ipynb
          - models.ipynb
          - ode/model/files.ipynb
          - ode/response/cycle.ipynb
          - ode/model/stimulus.ipynb
          - ode/response/finite.ipynb
          - ode/response/asymptotic.ipynb
          - predict/reduced.ipynb
          - ode/solve/simulate.ipynb
          - ode/solve/population.ipynb
          - ode/solve/trajectory.ipynb
      - section: Parameters
        contents:
          - methods/sensitivity/sacre_sepulchre_2014.ipynb
          - methods/sensitivity/result.ipynb
          - methods/sensitivity/fit.ipynb
          - methods/sensitivity/maps.ipynb
          - methods/sensitivity/pairs.ipynb
      - section: Ensembles
        contents:
          - methods/collective/levnajic_pikovsky_2010.ipynb
          - methods/collective/infer.ipynb
          - methods/collective/ensemble.ipynb
          - methods/collective/kick.ipynb
          - methods/collective/network.ipynb
          - methods/collective/result.ipynb
      - section: Explorers
        contents:
          - explore.ipynb
          - explorers/continuous.ipynb
          - explorers/network.ipynb
          - explorers/aggregate.ipynb
          - explorers/collective.ipynb
          - explorers/sensitivity.ipynb
          - explorers/model.ipynb
          - explorers/recording.ipynb
      - section: Files and tools
        contents:
          - io/recording.ipynb
          - io/spikes.ipynb
          - io/datasets.ipynb
          - io/saved.ipynb
          - io/schema.ipynb
          - signals/inputs.ipynb
          - signals/signal.ipynb
          - signals/events.ipynb
          - curves/curve.ipynb
          - curves/distance.ipynb
          - predict/entrainment.ipynb
          - predict/phase_model.ipynb
          - io/sweep.ipynb
          - base/errors.ipynb
          - base/checks.ipynb
          - base/constants.ipynb
          - base/moved.ipynb
          - cli/commands.ipynb
          - cli/model.ipynb
      - section: Studies
        contents:
          - studies/continuous_accuracy.ipynb
          - studies/continuous_figures.ipynb
          - studies/real_recordings.ipynb
          - studies/pulses_accuracy.ipynb
          - studies/network_accuracy.ipynb
          - studies/network_paper.ipynb
          - studies/aggregate_accuracy.ipynb
          - studies/aggregate_figures.ipynb
          - studies/aggregate_bursters.ipynb
          - studies/model_accuracy.ipynb
          - studies/model_files.ipynb
          - studies/sensitivity_clock.ipynb
          - studies/sensitivity_goodwin.ipynb
          - studies/sensitivity_neurons.ipynb
          - studies/collective_figures.ipynb
          - studies/collective_validity.ipynb
      - section: Inside
        contents:
          - methods/continuous/descent.ipynb
          - methods/continuous/search.ipynb
          - methods/continuous/published.ipynb
          - fitting/intervals.ipynb
          - fitting/passage.ipynb
          - fitting/steps.ipynb
          - fitting/score.ipynb
          - fitting/band.ipynb
          - fitting/verdict.ipynb
          - regression/splines.ipynb
          - regression/rates.ipynb
          - regression/descent.ipynb
          - signals/trials.ipynb
          - signals/grid.ipynb
          - curves/tables.ipynb
          - regression/priors.ipynb
          - regression/ridge.ipynb
          - signals/peaks.ipynb
          - signals/bursts.ipynb
          - signals/waves.ipynb
          - signals/section.ipynb
          - regression/smoothing.ipynb
          - methods/collective/motion.ipynb
          - methods/collective/relax.ipynb
<<<<<<< HEAD
          - methods/sensitivity/arguments.ipynb
          - methods/sensitivity/collocation.ipynb
          - methods/sensitivity/linear.ipynb
          - methods/sensitivity/differences.ipynb
=======
          - methods/collective/measure.ipynb
          - methods/collective/trust.ipynb
>>>>>>> ensembles
          - methods/sensitivity/search.ipynb
          - methods/network/trains.ipynb
          - methods/network/passage.ipynb
          - methods/network/start.ipynb
          - methods/network/descent.ipynb
          - methods/network/search.ipynb
          - methods/aggregate/trials.ipynb
          - methods/aggregate/series.ipynb
          - methods/aggregate/windows.ipynb
          - methods/aggregate/density.ipynb
          - methods/aggregate/fit.ipynb
          - methods/aggregate/trust.ipynb
          - ode/model/syntax.ipynb
          - ode/model/equations.ipynb
          - ode/model/system.ipynb
          - ode/model/xpp_lines.ipynb
          - ode/model/xpp.ipynb
          - ode/model/sbml.ipynb
          - ode/solve/tableaux.ipynb
          - ode/solve/kernels.ipynb
          - ode/solve/flow.ipynb
          - ode/solve/crossings.ipynb
          - ode/response/attractor.ipynb
          - ode/response/shooting.ipynb
          - ode/response/schemes.ipynb
          - ode/response/floquet.ipynb
          - ode/solve/population_kernels.ipynb
          - ode/solve/lanes.ipynb
          - curves/piecewise.ipynb
          - io/encoding.ipynb
          - base/threads.ipynb
          - base/compiling.ipynb
          - base/display.ipynb
          - explorers/frame.ipynb
          - io/cells.ipynb
          - io/layout.ipynb
          - io/tables.ipynb
          - io/channels.ipynb
          - io/arrays.ipynb
          - io/instruments.ipynb
