"""Populations and ensembles, against the classical Runge-Kutta method in vectorised NumPy."""

from collections.abc import Callable

import numpy as np

import prc_nb as prc
from prc_nb.base.constants import Floats

from .race import Row, loosest, race, relative_error


def runge_kutta(
    rates: Callable[[Floats], Floats], state: Floats, interval: float, samples: int, parts: int
) -> Floats:
    """The state after each of `samples` intervals, which take `parts` steps each."""
    h, states = interval / parts, []
    for _ in range(samples):
        for _ in range(parts):
            k1 = rates(state)
            k2 = rates(state + h / 2 * k1)
            k3 = rates(state + h / 2 * k2)
            state = state + h / 6 * (k1 + 2 * (k2 + k3) + rates(state + h * k3))
        states.append(state)
    return np.array(states)


def thalamic_rates(state: Floats) -> Floats:
    V, h, r = state
    m, p, n = 1 / (1 + np.exp(-(V + 37) / 7)), 1 / (1 + np.exp(-(V + 60) / 6.2)), (0.75 * (1 - h)) ** 2
    speed = 0.128 * np.exp(-(V + 46) / 18) + 4 / (1 + np.exp(-(V + 23) / 5))
    return np.array(
        [
            5 - 0.05 * (V + 70) - 3 * m * m * m * h * (V - 50) - 5 * n * n * (V + 90) - 5 * p * p * r * V,
            (1 / (1 + np.exp((V + 41) / 4)) - h) * speed,
            (1 / (1 + np.exp((V + 84) / 4)) - r) / (28 + np.exp(-(V + 25) / 10.5)),
        ]
    )


def thalamic(size: int = 1000, duration: int = 100) -> list[Row]:
    """The mean voltage, every half millisecond, of cells that start at scattered phases."""
    model = prc.models.thalamic()
    start = prc.limit_cycle(model)(np.random.default_rng(0).vonmises(0, 2, size))

    def ours(tol: float) -> Floats:
        cells = prc.Population(model, size, start=start)
        return prc.simulate(cells, duration, dt=0.5, record="mean(V)", tol=tol)["mean(V)"].values[1:]

    def theirs(parts: int) -> Floats:
        with np.errstate(all="ignore"):
            states = runge_kutta(thalamic_rates, start.T.copy(), 0.5, 2 * duration, parts)
        return np.asarray(states[:, 0].mean(axis=1))

    exact = theirs(50)
    tol, error = loosest(np.logspace(-2, -8, 49), lambda tol: relative_error(ours(tol), exact), 1e-5)
    parts, other = loosest(range(3, 50), lambda parts: relative_error(theirs(parts), exact), 1e-5)
    contestants = {"prc_nb": (lambda _: ours(tol), error), "NumPy": (lambda _: theirs(parts), other)}
    return race(f"{size} thalamic neurons", contestants, 7)


def kuramoto(size: int = 1000, duration: int = 500) -> list[Row]:
    """The mean field, at every unit of time, of oscillators that fall into synchrony."""
    rng = np.random.default_rng(0)
    group, start = prc.Ensemble(rng.normal(1, 0.3, size), 1.0, 0.5), rng.vonmises(0, 1, size)

    def rates(phase: Floats) -> Floats:
        cos, sin = np.cos(phase), np.sin(phase)
        field = group.coupling * np.exp(1j * group.lag) * complex(cos.sum(), sin.sum()) / size
        return np.asarray(group.frequencies + field.imag * cos - field.real * sin)

    def ours() -> Floats:
        return prc.simulate_ensemble(group, duration, start=start, samples=duration).radius[1:]

    def theirs(parts: int) -> Floats:
        return np.asarray(np.abs(np.exp(1j * runge_kutta(rates, start, 1, duration, parts)).mean(axis=1)))

    exact = theirs(50)
    error = relative_error(ours(), exact)
    parts, other = loosest(range(1, 50), lambda parts: relative_error(theirs(parts), exact), error)
    contestants = {"prc_nb": (lambda _: ours(), error), "NumPy": (lambda _: theirs(parts), other)}
    return race(f"{size} Kuramoto oscillators", contestants, 7)
