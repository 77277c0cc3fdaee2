"""Integrators, trajectories and populations."""
