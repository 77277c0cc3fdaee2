project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    toc: true
    html-math-method: mathml

website:
  title: prc_nb
  search: true
  sidebar:
    style: floating
    contents:
      - index.ipynb
      - section: Driven rhythms
        contents:
          - methods/continuous.ipynb
          - methods/continuous_result.ipynb
          - methods/continuous_trust.ipynb
          - methods/continuous_delay.ipynb
      - section: Ensembles
        contents:
          - methods/collective.ipynb
          - methods/collective_ensemble.ipynb
          - methods/collective_kick.ipynb
          - methods/collective_network.ipynb
          - methods/collective_result.ipynb
      - section: Reference
        contents:
          - io/recording.ipynb
          - core/signal.ipynb
          - core/events.ipynb
          - core/curve.ipynb
          - core/phase_model.ipynb
          - core/sweep.ipynb
          - core/errors.ipynb
          - cli.ipynb
      - section: Studies
        contents:
          - studies/continuous_accuracy.ipynb
          - studies/real_recordings.ipynb
          - studies/collective_figures.ipynb
          - studies/collective_validity.ipynb
      - section: Inside
        contents:
          - core/intervals.ipynb
          - core/passage.ipynb
          - core/priors.ipynb
          - core/regression.ipynb
          - core/peaks.ipynb
          - core/waves.ipynb
          - methods/collective_motion.ipynb
          - methods/collective_relax.ipynb
          - core/display.ipynb
          - io/tables.ipynb
