"""How parameters shape the period and the curve (Sacre & Sepulchre 2014)."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"sacre_sepulchre_2014": ["sensitivity"]})
