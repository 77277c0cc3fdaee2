"""The `prc-nb` command."""

import lazy_loader as _lazy

__getattr__, _, __all__ = _lazy.attach(__name__, submod_attrs={"commands": ["main"]})
