"""Signals, events, sections, and the checked trials that the data routes start from."""
