"""Tables, instruments, spike trains, saved results, sweeps and data sets."""

import lazy_loader as _lazy

__getattr__ = _lazy.attach(__name__, ["datasets"])[0]
