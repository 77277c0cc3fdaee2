"""Curves and couplings from spike trains (Cestnik & Rosenblum 2017)."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"infer": ["infer_network"]})
