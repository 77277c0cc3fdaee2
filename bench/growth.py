"""Time and peak memory at the usual size of each job and at ten times that, each in a process of its own."""

import multiprocessing
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from time import perf_counter

import numpy as np

import prc_nb as prc

from .jobs import peak_megabytes

Job = Callable[[], object]


def _driven(cycles: int, method: str = "auto") -> Job:
    run = prc.driven_oscillator(prc.example_prc("II"), cycles=cycles, noise=0.1 * (method == "auto"), seed=0)
    events, drive = run.events, run.drive
    return lambda: prc.infer_prc(events, drive, method)


def _section(cycles: int) -> Job:
    drive = prc.ornstein_uhlenbeck(7.63 * cycles, 26, std=0.13, tau=0.76, seed=0)
    x = prc.simulate(prc.models.van_der_pol(), drive.end, prc.Waveform("u", drive), dt=1 / 26, tol=1e-7)["x"]
    return lambda: prc.find_section(x, drive)


def _pulses(count: int) -> Job:
    rng = np.random.default_rng(0)
    lengths, shares = rng.normal(1, 0.05, 5 * count + 5), rng.uniform(size=count)
    waits = shares * lengths[3::5][:count]
    lengths[3::5][:count] -= 0.04 * (1 - np.cos(2 * np.pi * shares))
    events = np.append(0, lengths.cumsum())
    return lambda: prc.infer_from_pulses(events, events[3::5][:count] + waits)


def _network(intervals: int) -> Job:
    trains = prc.random_network(prc.example_prc("I"), intervals=intervals, cv=3e-4, seed=0).trains
    return lambda: prc.infer_network(trains, progress=False)


def _aggregate(pulses: int) -> Job:
    run = prc.simulate_aggregate(prc.example_prc("II"), pulses, 0.3, size=1000, seed=0)
    return lambda: prc.infer_from_aggregate(run.signals, run.pulse_times, run.waveform, run.strength)


def _collective(size: int) -> Job:
    group = prc.Ensemble.lorentzian(size, 1.0, 0.1, 1.0, 0.5)
    return lambda: prc.collective_prc(group, 0.1, method="simulation", seed=0)


def _finite(phases: int) -> Job:
    cycle = prc.limit_cycle(prc.models.hodgkin_huxley())
    return lambda: prc.finite_prc(cycle, prc.Kick("V", 2.0), phases)


def _sensitivity(count: int) -> Job:
    cycle = prc.limit_cycle(prc.models.leloup_goldbeter_2003())
    return lambda: prc.sensitivity(cycle, "vsP", list(cycle.model.parameters)[:count])


def _population(size: int) -> Job:
    cells = prc.Population(prc.models.thalamic(), size, coupling={"V": "0.04*(mean(V) - V)"})
    return lambda: prc.simulate(cells, 100, dt=0.1, noise={"V": 0.7}, seed=0)


JOBS: dict[str, tuple[Callable[[int], Job], int, str]] = {
    "infer_prc, with noise": (_driven, 500, "cycles"),
    'infer_prc, "paper"': (lambda cycles: _driven(cycles, "paper"), 500, "cycles"),
    "find_section": (_section, 500, "cycles"),
    "infer_from_pulses": (_pulses, 400, "pulses"),
    "infer_network, 20 units": (_network, 200, "intervals"),
    "infer_from_aggregate": (_aggregate, 70, "pulses"),
    "collective_prc, simulation": (_collective, 1000, "oscillators"),
    "finite_prc": (_finite, 200, "phases"),
    "sensitivity": (_sensitivity, 5, "parameters"),
    "simulate, coupled neurons": (_population, 1000, "cells"),
}


def _measure(name: str, factor: int) -> tuple[float, float]:
    """The seconds, and the peak of the whole process in MB."""
    warnings.simplefilter("ignore", prc.PRCWarning)
    prepare, size, _ = JOBS[name]
    prepare(size)()  # loads the kernels
    job = prepare(size * factor)
    began = perf_counter()
    job()
    return perf_counter() - began, peak_megabytes()


def growth() -> list[dict[str, object]]:
    rows: list[dict[str, object]] = []
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        for name, (_, size, unit) in JOBS.items():
            (short, small), (long, large) = (pool.submit(_measure, name, k).result() for k in (1, 10))
            times, peaks = {"s": short, "s, 10x": long}, {"MB": small, "MB, 10x": large}
            rows.append({"job": name, "usual size": f"{size} {unit}", **times, **peaks})
    return rows
