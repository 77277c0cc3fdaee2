"""Phase response curves, with a measure of how far to trust them.

The public names are listed in `__init__.pyi`. Each loads on first use, which keeps the import quick.
"""

import lazy_loader as _lazy

from .base.moved import serve_earlier_modules as _serve_earlier_modules

__version__ = "0.1.0"
__getattr__, __dir__, __all__ = _lazy.attach_stub(__name__, __file__)
_serve_earlier_modules()
