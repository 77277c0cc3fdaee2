"""From a curve to behaviour: phase models, their simulators, and locking."""
