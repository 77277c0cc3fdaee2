project:
  type: website
  output-dir: _docs

format:
  html:
    theme: default  # the others load a font from the web
    css: site.css
    toc: true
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
          - methods/continuous.ipynb
          - methods/continuous_result.ipynb
          - methods/continuous_trust.ipynb
          - methods/continuous_delay.ipynb
          - methods/continuous_section.ipynb
          - methods/continuous_wsta.ipynb
          - methods/continuous_hilbert.ipynb
      - section: Pulse experiments
        contents:
          - methods/pulses.ipynb
          - methods/pulses_result.ipynb
          - methods/pulses_input.ipynb
          - methods/pulses_reference.ipynb
      - section: Networks
        contents:
          - methods/network.ipynb
          - methods/network_result.ipynb
          - methods/network_trust.ipynb
          - core/pulse_network.ipynb
      - section: Population signals
        contents:
          - methods/aggregate.ipynb
          - methods/aggregate_result.ipynb
          - methods/aggregate_experiment.ipynb
      - section: Equations
        contents:
          - ode/model.ipynb
          - models.ipynb
          - ode/files.ipynb
          - ode/cycle.ipynb
          - ode/stimulus.ipynb
          - ode/finite.ipynb
          - ode/asymptotic.ipynb
          - ode/reduced.ipynb
          - ode/simulate.ipynb
          - ode/population.ipynb
          - ode/trajectory.ipynb
      - section: Parameters
        contents:
          - methods/sensitivity.ipynb
          - methods/sensitivity_result.ipynb
          - methods/sensitivity_fit.ipynb
          - methods/sensitivity_maps.ipynb
          - methods/sensitivity_pairs.ipynb
      - section: Ensembles
        contents:
          - methods/collective.ipynb
          - methods/collective_ensemble.ipynb
          - methods/collective_kick.ipynb
          - methods/collective_network.ipynb
          - methods/collective_result.ipynb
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
          - core/inputs.ipynb
          - core/signal.ipynb
          - core/events.ipynb
          - core/curve.ipynb
          - core/distance.ipynb
          - core/entrainment.ipynb
          - core/phase_model.ipynb
          - core/sweep.ipynb
          - core/errors.ipynb
          - cli.ipynb
          - cli_model.ipynb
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
          - methods/continuous_descent.ipynb
          - core/intervals.ipynb
          - core/passage.ipynb
          - core/priors.ipynb
          - core/regression.ipynb
          - core/peaks.ipynb
          - core/waves.ipynb
          - core/section.ipynb
          - core/smoothing.ipynb
          - methods/collective_motion.ipynb
          - methods/collective_relax.ipynb
          - methods/sensitivity_search.ipynb
          - methods/network_trains.ipynb
          - methods/network_passage.ipynb
          - methods/network_start.ipynb
          - methods/aggregate_windows.ipynb
          - methods/aggregate_density.ipynb
          - methods/aggregate_fit.ipynb
          - ode/syntax.ipynb
          - ode/equations.ipynb
          - ode/system.ipynb
          - ode/xpp_lines.ipynb
          - ode/xpp.ipynb
          - ode/sbml.ipynb
          - ode/tableaux.ipynb
          - ode/kernels.ipynb
          - ode/flow.ipynb
          - ode/crossings.ipynb
          - ode/attractor.ipynb
          - ode/shooting.ipynb
          - ode/schemes.ipynb
          - ode/floquet.ipynb
          - ode/population_kernels.ipynb
          - ode/lanes.ipynb
          - core/piecewise.ipynb
          - core/encoding.ipynb
          - core/threads.ipynb
          - core/compiling.ipynb
          - core/display.ipynb
          - explorers/frame.ipynb
          - io/cells.ipynb
          - io/layout.ipynb
          - io/tables.ipynb
          - io/channels.ipynb
          - io/arrays.ipynb
          - io/instruments.ipynb
