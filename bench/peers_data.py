"""The methods of Cestnik & Rosenblum in NumPy, vectorised across the intervals.

The plain form evaluates the Fourier series wherever the papers do. The `tuned` one gets harmonics as powers,
and reads the curve from a table.
"""

from collections.abc import Callable, Sequence

import numpy as np

from prc_nb.base.constants import Floats

TWO_PI = 2 * np.pi
_TABLE, _HARMONICS, _ITERATIONS = 4096, 10, 10


def _terms(phase: Floats, harmonics: int) -> Floats:
    angles = np.multiply.outer(phase, np.arange(harmonics + 1))
    return np.concatenate([np.cos(angles), np.sin(angles[..., 1:])], axis=-1)


def _curve(series: Floats, tuned: bool) -> Callable[[Floats], Floats]:
    if not tuned:
        return lambda phase: _terms(phase, len(series) // 2) @ series
    spectrum = series[: len(series) // 2 + 1] - 1j * np.append(0, series[len(series) // 2 + 1 :])
    table = np.fft.ifft(spectrum, _TABLE, norm="forward").real
    slopes = np.roll(table, -1) - table

    def read(phase: Floats) -> Floats:
        place = phase * (_TABLE / TWO_PI)
        row = (whole := np.floor(place)).astype(np.int64) & (_TABLE - 1)
        return np.asarray(table[row] + (place - whole) * slopes[row])

    return read


def _sums(phase: Floats, weights: Floats, harmonics: int, tuned: bool) -> Floats:
    """The weighted sums of the Fourier terms down each column."""
    if not tuned:
        return np.asarray(np.einsum("im,imk->mk", weights, _terms(phase, harmonics)))
    turn, term, sums = np.exp(1j * phase), weights.astype(complex), []
    for _ in range(harmonics + 1):
        sums.append(term.sum(axis=0))
        term *= turn
    return np.vstack([np.real(sums), np.imag(sums[1:])]).T


def _solve(lengths: Floats, columns: Floats) -> tuple[float, Floats]:
    solution = np.linalg.lstsq(np.column_stack([lengths, columns]), np.full(len(lengths), TWO_PI))[0]
    return float(solution[0]), np.asarray(solution[1:], float)


def continuous(events: Floats, drive: Floats, rate: float, phases: Floats, tuned: bool) -> Floats:
    """The curve of the 2018 paper at `phases`, by Heun's method with about one step to a sample."""
    lengths = np.diff(events)
    points = round(lengths.mean() * rate)
    share, step = np.linspace(0, 1, points + 1)[:, None], lengths / points
    push = np.interp((events[:-1] + share * lengths) * rate, np.arange(len(drive)), drive) * step
    weights, phase = push * np.r_[0.5, np.ones(points - 1), 0.5][:, None], TWO_PI * share + 0 * lengths
    for _ in range(_ITERATIONS):
        omega, series = _solve(lengths, _sums(phase, weights, _HARMONICS, tuned))
        curve, free = _curve(series, tuned), omega * step
        for i in range(points):
            first = free + curve(phase[i]) * push[i]
            phase[i + 1] = phase[i] + (first + free + curve(phase[i] + first) * push[i + 1]) / 2
        phase *= TWO_PI / phase[-1]
    return curve(phases)


def network_unit(trains: Sequence[Floats], unit: int, tuned: bool) -> Floats:
    """The couplings into `unit` by the 2017 paper, with the pulses in a table of ranks by intervals."""
    own, others = trains[unit], [train for k, train in enumerate(trains) if k != unit]
    times, source = np.concatenate(others), np.repeat(np.arange(len(others)), [len(t) for t in others])
    order = np.argsort(times)
    order = order[(times[order] > own[0]) & (times[order] < own[-1])]
    times, source, lengths = times[order], source[order], np.diff(own)
    interval = np.searchsorted(own, times) - 1
    rank = np.arange(len(times)) - np.searchsorted(interval, interval)
    since, sender = np.zeros((rank.max() + 1, len(lengths))), np.full((rank.max() + 1, len(lengths)), -1)
    since[rank, interval], sender[rank, interval] = times - own[interval], source

    coupling, phase = np.ones(len(others)), TWO_PI * since / lengths
    for _ in range(_ITERATIONS):
        strength = np.append(coupling, 0)[sender]
        omega, series = _solve(lengths, _sums(phase, strength, _HARMONICS, tuned))
        curve, jumped = _curve(series, tuned), np.zeros(len(lengths))
        for k in range(len(since)):
            phase[k] = omega * since[k] + jumped
            jumped += strength[k] * curve(phase[k])
        phase *= TWO_PI / (omega * lengths + jumped)
        response = curve(phase[rank, interval])
        sums = np.bincount(interval * len(others) + source, response, len(lengths) * len(others))
        _, coupling = _solve(lengths, np.asarray(sums, float).reshape(len(lengths), -1))
    return coupling
