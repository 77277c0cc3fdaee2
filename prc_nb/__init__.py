"""Phase response curves, with a measure of how far to trust them.

The names in `__all__` are the public interface. Each loads on first use, which keeps the import quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from .core.curve import PRC as PRC
    from .core.errors import ConvergenceError as ConvergenceError
    from .core.errors import InputError as InputError
    from .core.errors import NoCycleError as NoCycleError
    from .core.errors import PRCError as PRCError
    from .core.errors import PRCWarning as PRCWarning
    from .core.events import find_events as find_events
    from .core.phase_model import PhaseRun as PhaseRun
    from .core.phase_model import driven_oscillator as driven_oscillator
    from .core.phase_model import example_prc as example_prc
    from .core.phase_model import ornstein_uhlenbeck as ornstein_uhlenbeck
    from .core.phase_model import simulate_phase as simulate_phase
    from .core.signal import Signal as Signal
    from .io.recording import Recording as Recording
    from .io.recording import read as read
    from .methods.continuous import infer_prc as infer_prc
    from .methods.continuous_result import ContinuousFit as ContinuousFit
else:
    _NAMES_BY_MODULE = {
        "core.curve": ["PRC"],
        "core.errors": ["ConvergenceError", "InputError", "NoCycleError", "PRCError", "PRCWarning"],
        "core.events": ["find_events"],
        "core.phase_model": [
            "PhaseRun",
            "driven_oscillator",
            "example_prc",
            "ornstein_uhlenbeck",
            "simulate_phase",
        ],
        "core.signal": ["Signal"],
        "io.recording": ["Recording", "read"],
        "methods.continuous": ["infer_prc"],
        "methods.continuous_result": ["ContinuousFit"],
    }
    _MODULE_OF = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names}
    __all__ = sorted(_MODULE_OF)

    def __getattr__(name: str) -> object:
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = value = getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)
        return value

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
