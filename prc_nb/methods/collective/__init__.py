"""The response of a coupled ensemble (Levnajic & Pikovsky 2010)."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"infer": ["collective_course", "collective_prc"]})
