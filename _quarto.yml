project:
  type: website
  output-dir: _docs

filters: [mathml.lua, readme.lua]

format:
  html:
    theme: default  # the others load a font from the web
    css: site.css
    include-after-body: from_disk.html
    toc: true
    grid:
      body-width: 900px
    html-math-method: mathml

website:
  title: prc_nb
  search:
    type: overlay  # the box in the sidebar cuts its results off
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
          - tutorials/stimulus_log.ipynb
          - tutorials/many_cells.ipynb
          - tutorials/circadian.ipynb
          - tutorials/own_model.ipynb
          - tutorials/curve_to_model.ipynb
          - tutorials/predict_locking.ipynb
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
          - methods/continuous/remedies.ipynb
          - methods/continuous/section.ipynb
          - methods/continuous/delay.ipynb
          - methods/continuous/memory.ipynb
          - methods/continuous/misfit.ipynb
          - methods/continuous/descent.ipynb
          - methods/continuous/search.ipynb
          - methods/continuous/published.ipynb
          - methods/continuous/hilbert.ipynb
          - methods/continuous/wsta.ipynb
      - section: Pulse experiments
        contents:
          - methods/pulses/direct_method.ipynb
          - methods/pulses/result.ipynb
          - methods/pulses/trust.ipynb
          - methods/pulses/band.ipynb
          - methods/pulses/delay.ipynb
          - methods/pulses/input.ipynb
          - methods/pulses/reference.ipynb
      - section: Circadian shifts
        contents:
          - methods/shifts/direct_method.ipynb
          - methods/shifts/curve.ipynb
          - methods/shifts/markers.ipynb
          - methods/shifts/lines.ipynb
          - methods/shifts/result.ipynb
          - methods/shifts/actogram.ipynb
          - methods/shifts/examples.ipynb
      - section: Networks
        contents:
          - methods/network/cestnik_rosenblum_2017.ipynb
          - methods/network/infer.ipynb
          - methods/network/result.ipynb
          - methods/network/trust.ipynb
          - methods/network/trains.ipynb
          - methods/network/passage.ipynb
          - methods/network/start.ipynb
          - methods/network/descent.ipynb
          - methods/network/search.ipynb
      - section: Population signals
        contents:
          - methods/aggregate/wilson_moehlis_2015.ipynb
          - methods/aggregate/infer.ipynb
          - methods/aggregate/result.ipynb
          - methods/aggregate/trust.ipynb
          - methods/aggregate/experiment.ipynb
          - methods/aggregate/trials.ipynb
          - methods/aggregate/windows.ipynb
          - methods/aggregate/series.ipynb
          - methods/aggregate/density.ipynb
          - methods/aggregate/fit.ipynb
          - methods/aggregate/delay.ipynb
      - section: Ensembles
        contents:
          - methods/collective/levnajic_pikovsky_2010.ipynb
          - methods/collective/infer.ipynb
          - methods/collective/result.ipynb
          - methods/collective/trust.ipynb
          - methods/collective/ensemble.ipynb
          - methods/collective/kick.ipynb
          - methods/collective/network.ipynb
          - methods/collective/motion.ipynb
          - methods/collective/relax.ipynb
          - methods/collective/measure.ipynb
      - section: Parameters
        contents:
          - methods/sensitivity/sacre_sepulchre_2014.ipynb
          - methods/sensitivity/result.ipynb
          - methods/sensitivity/fit.ipynb
          - methods/sensitivity/maps.ipynb
          - methods/sensitivity/pairs.ipynb
          - methods/sensitivity/arguments.ipynb
          - methods/sensitivity/linear.ipynb
          - methods/sensitivity/collocation.ipynb
          - methods/sensitivity/differences.ipynb
          - methods/sensitivity/search.ipynb
      - section: Many cells
        contents:
          - groups/study.ipynb
          - groups/pooling.ipynb
          - groups/comparison.ipynb
          - groups/sham.ipynb
          - groups/report.ipynb
          - groups/members.ipynb
      - section: Cycles and responses
        contents:
          - ode/response/cycle.ipynb
          - ode/response/finite.ipynb
          - ode/response/asymptotic.ipynb
          - ode/response/attractor.ipynb
          - ode/response/shooting.ipynb
          - ode/response/floquet.ipynb
          - ode/response/schemes.ipynb
      - section: Models
        contents:
          - models.ipynb
          - ode/model/model.ipynb
          - ode/model/stimulus.ipynb
          - ode/model/files.ipynb
          - ode/model/syntax.ipynb
          - ode/model/equations.ipynb
          - ode/model/system.ipynb
          - ode/model/xpp.ipynb
          - ode/model/xpp_lines.ipynb
          - ode/model/sbml.ipynb
          - ode/model/mathml.ipynb
      - section: Simulation
        contents:
          - ode/solve/simulate.ipynb
          - ode/solve/trajectory.ipynb
          - ode/solve/population.ipynb
          - ode/solve/tableaux.ipynb
          - ode/solve/kernels.ipynb
          - ode/solve/flow.ipynb
          - ode/solve/crossings.ipynb
          - ode/solve/population_kernels.ipynb
          - ode/solve/lanes.ipynb
      - section: Predictions
        contents:
          - predict/phase_model.ipynb
          - predict/pulse_network.ipynb
          - predict/entrainment.ipynb
          - predict/pulse_map.ipynb
          - predict/pulse_pair.ipynb
          - predict/design.ipynb
          - predict/uncertainty.ipynb
          - predict/reduced.ipynb
      - section: Curves
        contents:
          - curves/curve.ipynb
          - curves/distance.ipynb
          - curves/tables.ipynb
          - curves/piecewise.ipynb
      - section: Signals and events
        contents:
          - signals/signal.ipynb
          - signals/inputs.ipynb
          - signals/events.ipynb
          - signals/trials.ipynb
          - signals/drives.ipynb
          - signals/section.ipynb
          - signals/grid.ipynb
          - signals/tracking.ipynb
          - signals/peaks.ipynb
          - signals/bursts.ipynb
          - signals/waves.ipynb
          - signals/gaps.ipynb
      - section: Files
        contents:
          - io/recording.ipynb
          - io/spikes.ipynb
          - io/datasets.ipynb
          - io/saved.ipynb
          - io/sweep.ipynb
          - io/sheets.ipynb
          - io/monitors.ipynb
          - io/fingerprint.ipynb
          - io/schema.ipynb
          - io/encoding.ipynb
          - io/tables.ipynb
          - io/layout.ipynb
          - io/cells.ipynb
          - io/channels.ipynb
          - io/clocks.ipynb
          - io/exports.ipynb
          - io/arrays.ipynb
          - io/instruments.ipynb
          - io/markers.ipynb
      - section: Explorers and commands
        contents:
          - explore.ipynb
          - explorers/continuous.ipynb
          - explorers/network.ipynb
          - explorers/aggregate.ipynb
          - explorers/collective.ipynb
          - explorers/sensitivity.ipynb
          - explorers/model.ipynb
          - explorers/recording.ipynb
          - explorers/frame.ipynb
          - explorers/call.ipynb
          - explorers/controls.ipynb
          - explorers/sources.ipynb
          - explorers/upload.ipynb
          - cli/commands.ipynb
          - cli/inputs.ipynb
          - cli/fits.ipynb
          - cli/model.ipynb
          - cli/study.ipynb
          - cli/shifts.ipynb
      - section: Studies
        contents:
          - studies/reliability.ipynb
          - studies/many_cells.ipynb
          - studies/continuous_accuracy.ipynb
          - studies/continuous_figures.ipynb
          - studies/real_recordings.ipynb
          - studies/event_detection.ipynb
          - studies/pulses_accuracy.ipynb
          - studies/shifts_accuracy.ipynb
          - studies/network_accuracy.ipynb
          - studies/network_paper.ipynb
          - studies/aggregate_accuracy.ipynb
          - studies/aggregate_figures.ipynb
          - studies/aggregate_bursters.ipynb
          - studies/model_accuracy.ipynb
          - studies/model_files.ipynb
          - studies/sbml_constructs.ipynb
          - studies/sensitivity_clock.ipynb
          - studies/sensitivity_goodwin.ipynb
          - studies/sensitivity_neurons.ipynb
          - studies/collective_figures.ipynb
          - studies/collective_validity.ipynb
      - section: What the fits share
        contents:
          - fitting/intervals.ipynb
          - fitting/steps.ipynb
          - fitting/passage.ipynb
          - fitting/score.ipynb
          - fitting/band.ipynb
          - fitting/regularity.ipynb
          - fitting/twins.ipynb
          - fitting/memory.ipynb
          - fitting/verdict.ipynb
          - regression/splines.ipynb
          - regression/priors.ipynb
          - regression/rates.ipynb
          - regression/ridge.ipynb
          - regression/descent.ipynb
          - regression/smoothing.ipynb
      - section: Foundations
        contents:
          - base/errors.ipynb
          - base/checks.ipynb
          - base/constants.ipynb
          - base/display.ipynb
          - base/compiling.ipynb
          - base/threads.ipynb
          - base/progress.ipynb
          - base/limits.ipynb
          - base/writing.ipynb
          - base/spreadsheets.ipynb
          - base/moved.ipynb
