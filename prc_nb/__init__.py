"""Phase response curves, with a measure of how far to trust them.

The names in `__all__` are the public interface. Each loads on first use, which keeps the import quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from . import explore as explore
    from . import models as models
    from .core.curve import PRC as PRC
    from .core.distance import Classification as Classification
    from .core.distance import align as align
    from .core.distance import best_shift as best_shift
    from .core.distance import classify as classify
    from .core.distance import distance as distance
    from .core.distance import horizontal as horizontal
    from .core.distance import tangent_norm as tangent_norm
    from .core.entrainment import Entrainment as Entrainment
    from .core.entrainment import entrainment as entrainment
    from .core.entrainment import optimal_entrainment as optimal_entrainment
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
    from .core.pulse_network import Network as Network
    from .core.pulse_network import NetworkRun as NetworkRun
    from .core.pulse_network import random_network as random_network
    from .core.pulse_network import simulate_network as simulate_network
    from .core.section import Section as Section
    from .core.signal import Signal as Signal
    from .core.sweep import FailedCase as FailedCase
    from .core.sweep import sweep as sweep
    from .io import datasets as datasets
    from .io.recording import Recording as Recording
    from .io.recording import read as read
    from .io.saved import load as load
    from .io.saved import save as save
    from .io.spikes import read_spikes as read_spikes
    from .methods.aggregate import infer_from_aggregate as infer_from_aggregate
    from .methods.aggregate_experiment import AggregateRun as AggregateRun
    from .methods.aggregate_experiment import simulate_aggregate as simulate_aggregate
    from .methods.aggregate_experiment import spike_waveform as spike_waveform
    from .methods.aggregate_result import AggregateFit as AggregateFit
    from .methods.collective import collective_course as collective_course
    from .methods.collective import collective_prc as collective_prc
    from .methods.collective_ensemble import Ensemble as Ensemble
    from .methods.collective_kick import CosineOffsets as CosineOffsets
    from .methods.collective_kick import kick_phase as kick_phase
    from .methods.collective_motion import EnsembleRun as EnsembleRun
    from .methods.collective_motion import simulate_ensemble as simulate_ensemble
    from .methods.collective_network import NodeInfluence as NodeInfluence
    from .methods.collective_network import node_influence as node_influence
    from .methods.collective_result import CollectiveCourse as CollectiveCourse
    from .methods.collective_result import CollectivePRC as CollectivePRC
    from .methods.continuous import infer_prc as infer_prc
    from .methods.continuous_result import ContinuousFit as ContinuousFit
    from .methods.network import infer_network as infer_network
    from .methods.network_result import NetworkFit as NetworkFit
    from .methods.sensitivity import sensitivity as sensitivity
    from .methods.sensitivity_fit import ModelFit as ModelFit
    from .methods.sensitivity_fit import fit_model as fit_model
    from .methods.sensitivity_maps import ParameterMap as ParameterMap
    from .methods.sensitivity_maps import parameter_map as parameter_map
    from .methods.sensitivity_pairs import Interaction as Interaction
    from .methods.sensitivity_pairs import interaction as interaction
    from .methods.sensitivity_result import Sensitivity as Sensitivity
    from .methods.continuous_section import find_section as find_section
    from .methods.pulses import infer_from_pulses as infer_from_pulses
    from .methods.pulses_result import PulseFit as PulseFit
    from .ode.asymptotic import Isochrons as Isochrons
    from .ode.asymptotic import asymptotic_phase as asymptotic_phase
    from .ode.asymptotic import isochrons as isochrons
    from .ode.cycle import Cycle as Cycle
    from .ode.cycle import limit_cycle as limit_cycle
    from .ode.files import read_model as read_model
    from .ode.finite import FinitePRC as FinitePRC
    from .ode.finite import finite_prc as finite_prc
    from .ode.model import Model as Model
    from .ode.population import Population as Population
    from .ode.reduced import continuous_phase_model as continuous_phase_model
    from .ode.reduced import hybrid_phase_model as hybrid_phase_model
    from .ode.simulate import simulate as simulate
    from .ode.stimulus import Kick as Kick
    from .ode.stimulus import Pulse as Pulse
    from .ode.stimulus import Waveform as Waveform
    from .ode.trajectory import Trajectory as Trajectory
else:
    _NAMES_BY_MODULE = {
        "core.curve": ["PRC"],
        "core.distance": [
            "Classification",
            "align",
            "best_shift",
            "classify",
            "distance",
            "horizontal",
            "tangent_norm",
        ],
        "core.entrainment": ["Entrainment", "entrainment", "optimal_entrainment"],
        "core.errors": ["ConvergenceError", "InputError", "NoCycleError", "PRCError", "PRCWarning"],
        "core.events": ["find_events"],
        "core.phase_model": [
            "PhaseRun",
            "driven_oscillator",
            "example_prc",
            "ornstein_uhlenbeck",
            "simulate_phase",
        ],
        "core.pulse_network": ["Network", "NetworkRun", "random_network", "simulate_network"],
        "core.section": ["Section"],
        "core.signal": ["Signal"],
        "core.sweep": ["FailedCase", "sweep"],
        "io.recording": ["Recording", "read"],
        "io.saved": ["load", "save"],
        "io.spikes": ["read_spikes"],
        "methods.aggregate": ["infer_from_aggregate"],
        "methods.aggregate_experiment": ["AggregateRun", "simulate_aggregate", "spike_waveform"],
        "methods.aggregate_result": ["AggregateFit"],
        "methods.collective": ["collective_course", "collective_prc"],
        "methods.collective_ensemble": ["Ensemble"],
        "methods.collective_kick": ["CosineOffsets", "kick_phase"],
        "methods.collective_motion": ["EnsembleRun", "simulate_ensemble"],
        "methods.collective_network": ["NodeInfluence", "node_influence"],
        "methods.collective_result": ["CollectiveCourse", "CollectivePRC"],
        "methods.continuous": ["infer_prc"],
        "methods.continuous_result": ["ContinuousFit"],
        "methods.network": ["infer_network"],
        "methods.network_result": ["NetworkFit"],
        "methods.sensitivity": ["sensitivity"],
        "methods.sensitivity_fit": ["ModelFit", "fit_model"],
        "methods.sensitivity_maps": ["ParameterMap", "parameter_map"],
        "methods.sensitivity_pairs": ["Interaction", "interaction"],
        "methods.sensitivity_result": ["Sensitivity"],
        "methods.continuous_section": ["find_section"],
        "methods.pulses": ["infer_from_pulses"],
        "methods.pulses_result": ["PulseFit"],
        "ode.asymptotic": ["Isochrons", "asymptotic_phase", "isochrons"],
        "ode.cycle": ["Cycle", "limit_cycle"],
        "ode.files": ["read_model"],
        "ode.finite": ["FinitePRC", "finite_prc"],
        "ode.model": ["Model"],
        "ode.population": ["Population"],
        "ode.reduced": ["continuous_phase_model", "hybrid_phase_model"],
        "ode.simulate": ["simulate"],
        "ode.stimulus": ["Kick", "Pulse", "Waveform"],
        "ode.trajectory": ["Trajectory"],
    }
    _SUBMODULES = {"datasets": "io.datasets", "explore": "explore", "models": "models"}
    _MODULE_OF = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names}
    __all__ = sorted(_MODULE_OF | _SUBMODULES)

    def __getattr__(name: str) -> object:
        if name in _SUBMODULES:
            return import_module(f".{_SUBMODULES[name]}", __name__)
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = value = getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)
        return value

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
