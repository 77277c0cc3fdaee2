"""Bases, priors, penalised regression and the robust descent: arrays in, arrays out."""
