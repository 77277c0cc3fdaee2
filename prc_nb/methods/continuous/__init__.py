"""A curve from a rhythm under a recorded drive (Cestnik & Rosenblum 2018)."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"infer": ["infer_prc"]})
