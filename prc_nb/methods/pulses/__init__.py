"""A curve from timed pulses: the direct experiment."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"direct_method": ["infer_from_pulses"]})
