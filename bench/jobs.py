"""The jobs that run on the first release too, so they use only what it has.

Each prepares its data, and returns the work to be timed. That returns the error of its answer.
"""

import contextlib
import io
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import prc_nb as prc

Job = Callable[[], float]


def _model(name: str) -> Job:
    def work() -> float:
        cycle = prc.limit_cycle(getattr(prc.models, name)())
        phase = np.linspace(0, 6, 50)  # the phase advances at its own rate, so Z . f must be omega
        rates = np.array([cycle.model.rates(state) for state in cycle(phase)])
        gradient = np.transpose([cycle.prc(variable)(phase) for variable in cycle.model.variables])
        return float(np.abs(np.sum(gradient * rates, axis=1) * cycle.period / (2 * np.pi) - 1).max())

    return work


def _driven() -> Job:
    truth = prc.example_prc("II")
    run = prc.driven_oscillator(truth, seed=0)
    return lambda: prc.infer_prc(run.events, run.drive).prc.relative_error(truth)


def _demo() -> Job:
    def work() -> float:
        from prc_nb.cli import main

        with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()) as text:
            main(["demo", "--out", folder])
        return float(text.getvalue().split("true error:")[1].split("%")[0]) / 100

    return work


def _pallidus() -> Job:
    """There is no truth, so the error is the share of the held-out variance that is left."""
    cell = prc.datasets.pallidus(13)
    return lambda: 1 - prc.infer_prc(list(cell.spikes), list(cell.currents)).score


def _recording(seconds: int, sharpness: float = 300) -> Job:
    """A rhythm of 10 Hz and its drive at 20 kHz. It is of spikes, or smooth at a `sharpness` of 1."""
    truth = prc.example_prc("I", period=0.1)
    slow = prc.ornstein_uhlenbeck(seconds, 2000, std=20 / truth.norm(), tau=0.01, seed=0)
    phase = prc.simulate_phase(truth, slow, noise=0.2, seed=1).phase

    def sampled(function: Callable[[Any], Any]) -> "prc.Signal":
        values, second = np.empty((seconds - 1, 20_000)), np.arange(20_000) / 20_000
        for k, row in enumerate(values):
            row[:] = function(k + second)
        return prc.Signal(values.ravel(), 20_000)

    rhythm, drive = sampled(lambda t: np.exp(sharpness * (np.cos(phase(t)) - 1))), sampled(slow)
    return lambda: prc.align(truth, prc.infer_prc(rhythm, drive).prc).relative_error(truth)


def _network() -> Job:
    run = prc.random_network(prc.example_prc("I"), units=200, intervals=2000, seed=0)
    fit = partial(prc.infer_network, run.trains, targets=range(0, 200, 8), progress=False)
    return lambda: float(fit().errors(run).coupling.median())


FIRST_RUNS: dict[str, Callable[[], Job]] = {
    "first PRC, Morris-Lecar": partial(_model, "morris_lecar"),
    "first PRC, Hodgkin-Huxley (stiff)": partial(_model, "hodgkin_huxley"),
    "first infer_prc": _driven,
    "first prc-nb demo": _demo,
}
LATER_RUNS: dict[str, Callable[[], Job]] = {
    "one pallidal cell": _pallidus,
    "an hour at 20 kHz, spikes": partial(_recording, 3600),
    "an hour at 20 kHz, smooth": partial(_recording, 3600, 1),
    "25 units of a network of 200": _network,
}


def warm_up() -> None:
    """Compiles or loads the kernels of the later runs."""
    _recording(20, 1)()
    prc.infer_network(prc.random_network(prc.example_prc("I"), units=5, seed=0).trains)


def forget_peak() -> None:
    with contextlib.suppress(OSError):
        Path("/proc/self/clear_refs").write_text("5")


def peak_megabytes() -> float:
    """Of the whole process, which only Linux tells."""
    status = Path("/proc/self/status")
    return float(status.read_text().split("VmHWM:")[1].split()[0]) / 1000 if status.exists() else np.nan
