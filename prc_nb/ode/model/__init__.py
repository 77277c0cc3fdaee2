"""Equations, models, stimuli, and the XPP and SBML readers."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"model": ["Model"]})
