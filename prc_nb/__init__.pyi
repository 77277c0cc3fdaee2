# The public names, each listed once. lazy_loader, type checkers and the reference page all read this file.
# A comment above a group is its heading in the reference.

__version__: str

# Start here
from .curves.curve import PRC as PRC
from .io.recording import read as read
from .signals.signal import Signal as Signal
from .signals.events import find_events as find_events
from .methods.continuous.infer import infer_prc as infer_prc
from .methods.pulses.direct_method import infer_from_pulses as infer_from_pulses
from .methods.network.infer import infer_network as infer_network
from .ode.model.model import Model as Model
from . import models as models
from .ode.response.cycle import limit_cycle as limit_cycle
from .io.saved import save as save
from .io.saved import load as load

# By task: a driven rhythm, or timed pulses
from .methods.continuous.result import ContinuousFit as ContinuousFit
from .methods.continuous.section import find_section as find_section
from .signals.section import Section as Section
from .signals.gaps import plot_events as plot_events
from .methods.pulses.result import PulseFit as PulseFit

# By task: one pulse for each animal or dish
from .methods.shifts.direct_method import phase_shift as phase_shift
from .methods.shifts.result import PhaseShift as PhaseShift
from .methods.shifts.actogram import actogram as actogram
from .methods.shifts.curve import infer_from_shifts as infer_from_shifts
from .methods.shifts.curve import ShiftFit as ShiftFit

# By task: spike trains
from .io.spikes import read_spikes as read_spikes
from .methods.network.result import NetworkFit as NetworkFit

# By task: the signal of a population
from .methods.aggregate.infer import infer_from_aggregate as infer_from_aggregate
from .methods.aggregate.result import AggregateFit as AggregateFit

# By task: a curve from equations
from .ode.model.files import read_model as read_model
from .ode.response.cycle import Cycle as Cycle
from .ode.response.finite import finite_prc as finite_prc
from .ode.response.finite import FinitePRC as FinitePRC
from .ode.model.stimulus import Kick as Kick
from .ode.model.stimulus import Pulse as Pulse
from .ode.model.stimulus import Waveform as Waveform
from .ode.response.asymptotic import asymptotic_phase as asymptotic_phase
from .ode.response.asymptotic import isochrons as isochrons
from .ode.response.asymptotic import Isochrons as Isochrons

# By task: what the parameters of a model do
from .methods.sensitivity.sacre_sepulchre_2014 import sensitivity as sensitivity
from .methods.sensitivity.result import Sensitivity as Sensitivity
from .methods.sensitivity.fit import fit_model as fit_model
from .methods.sensitivity.fit import ModelFit as ModelFit
from .methods.sensitivity.maps import parameter_map as parameter_map
from .methods.sensitivity.maps import ParameterMap as ParameterMap

# By task: coupled ensembles
from .methods.collective.ensemble import Ensemble as Ensemble
from .methods.collective.infer import collective_prc as collective_prc
from .methods.collective.result import CollectivePRC as CollectivePRC
from .methods.collective.infer import collective_course as collective_course
from .methods.collective.result import CollectiveCourse as CollectiveCourse
from .methods.collective.network import node_influence as node_influence
from .methods.collective.network import NodeInfluence as NodeInfluence

# By task: many cells, conditions and controls
from .groups.study import study as study
from .groups.study import Study as Study
from .groups.comparison import compare as compare
from .groups.comparison import Comparison as Comparison
from .groups.sham import sham as sham
from .groups.sham import Sham as Sham

# By task: compare curves
from .curves.distance import distance as distance
from .curves.distance import classify as classify
from .curves.distance import Classification as Classification
from .curves.distance import align as align

# By task: predict locking
from .predict.entrainment import entrainment as entrainment
from .predict.entrainment import Entrainment as Entrainment
from .predict.entrainment import optimal_entrainment as optimal_entrainment
from .methods.sensitivity.pairs import interaction as interaction
from .methods.sensitivity.pairs import Interaction as Interaction
from .predict.pulse_map import pulse_map as pulse_map
from .predict.pulse_map import PulseMap as PulseMap
from .predict.pulse_pair import pulse_coupling as pulse_coupling
from .predict.pulse_pair import PulsePair as PulsePair

# By task: design a stimulus
from .predict.design import optimal_stimulus as optimal_stimulus
from .predict.design import desynchronizing_stimulus as desynchronizing_stimulus
from .predict.design import DesignedStimulus as DesignedStimulus

# By task: try it on examples
from . import explore as explore
from .io import datasets as datasets
from .predict.phase_model import example_prc as example_prc
from .predict.phase_model import driven_oscillator as driven_oscillator
from .predict.pulse_network import random_network as random_network
from .methods.aggregate.experiment import simulate_aggregate as simulate_aggregate

# Building blocks: simulators
from .ode.solve.simulate import simulate as simulate
from .ode.solve.trajectory import Trajectory as Trajectory
from .ode.solve.population import Population as Population
from .predict.phase_model import simulate_phase as simulate_phase
from .predict.phase_model import PhaseRun as PhaseRun
from .predict.phase_model import ornstein_uhlenbeck as ornstein_uhlenbeck
from .predict.reduced import continuous_phase_model as continuous_phase_model
from .predict.reduced import hybrid_phase_model as hybrid_phase_model
from .predict.pulse_network import Network as Network
from .predict.pulse_network import simulate_network as simulate_network
from .predict.pulse_network import NetworkRun as NetworkRun
from .methods.aggregate.experiment import AggregateRun as AggregateRun
from .methods.aggregate.experiment import spike_waveform as spike_waveform
from .methods.collective.motion import simulate_ensemble as simulate_ensemble
from .methods.collective.motion import EnsembleRun as EnsembleRun
from .methods.collective.kick import kick_phase as kick_phase
from .methods.collective.kick import CosineOffsets as CosineOffsets

# Building blocks: the geometry of curves
from .curves.distance import best_shift as best_shift
from .curves.distance import horizontal as horizontal
from .curves.distance import tangent_norm as tangent_norm

# Building blocks: recordings and batches
from .io.recording import Recording as Recording
from .io.sweep import sweep as sweep
from .io.sweep import FailedCase as FailedCase

# Building blocks: errors and warnings
from .base.errors import PRCError as PRCError
from .base.errors import InputError as InputError
from .base.errors import NoCycleError as NoCycleError
from .base.errors import ConvergenceError as ConvergenceError
from .base.errors import PRCWarning as PRCWarning
