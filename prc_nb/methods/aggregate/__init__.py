"""One cell's curve from the signal of a population (Wilson & Moehlis 2015)."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"infer": ["infer_from_aggregate"]})
