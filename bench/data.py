"""The jobs that start from recordings. Errors are against the truth."""

from functools import partial

import numpy as np

import prc_nb as prc
from prc_nb.base.constants import Floats

from . import peers_data
from .race import Row, race, relative_error

PHASES = np.linspace(0, 2 * np.pi, 200, endpoint=False)
METHODS = {
    'prc_nb, "paper"': "paper",
    "prc_nb, default": "auto",
    "NumPy": "NumPy",
    "NumPy, tuned": "NumPy, tuned",
}


def continuous() -> list[Row]:
    truth = prc.example_prc("II")
    runs = [prc.driven_oscillator(truth, seed=seed) for seed in range(5)]

    def curve(method: str, call: int) -> Floats:
        run = runs[call]
        if method.startswith("NumPy"):
            return peers_data.continuous(
                run.events, run.drive.values, run.drive.rate, PHASES, "tuned" in method
            )
        return prc.infer_prc(run.events, run.drive, method).prc(PHASES)

    def error(method: str) -> float:
        return float(np.median([relative_error(curve(method, k), truth(PHASES)) for k in range(len(runs))]))

    contestants = {name: (partial(curve, method), error(method)) for name, method in METHODS.items()}
    return race("2018 method, 500 cycles", contestants, len(runs))


def network() -> list[Row]:
    run = prc.random_network(prc.example_prc("I"), seed=0)
    units = range(len(run.trains))

    def couplings(method: str, _: int = 0) -> list[Floats]:
        if method.startswith("NumPy"):
            return [peers_data.network_unit(run.trains, unit, "tuned" in method) for unit in units]
        found = prc.infer_network(run.trains, method, progress=False).coupling
        return [np.delete(found[unit], unit) for unit in units]

    def error(method: str) -> float:
        pairs = [(row, np.delete(run.coupling[unit], unit)) for unit, row in enumerate(couplings(method))]
        errors = [relative_error(row * (row @ true) / (row @ row), true) for row, true in pairs]
        return float(np.median(errors))

    contestants = {name: (partial(couplings, method), error(method)) for name, method in METHODS.items()}
    return race("2017 method, 20 units", contestants, 7)
