"""From many fits to a study: mean curves, comparisons, controls and the report."""
