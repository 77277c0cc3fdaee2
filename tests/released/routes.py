"""One seeded run of every route, through the public names alone.

Each gives arrays of numbers, with how far a later release may move each: a third of its standard error where
the result has one, and otherwise what rounding and the integrators' tolerance leave.
"""

import numpy as np

import prc_nb as prc

PHASE = np.linspace(0.1, 6.2, 24)

# Results that a better estimator has moved by more than that. Each must be nearer to this truth than it was.
IMPROVED = {"continuous.curve": prc.example_prc("II")(PHASE)}


def exact(values, tol=1e-6):
    values = np.asarray(values, float)
    return values, tol * np.abs(values).max()


def estimated(curve):
    low, high = curve.band(PHASE, level=0.6827)
    return curve(PHASE), (high - low).mean() / 2 / 3


def band_width(curve):
    low, high = curve.band(PHASE)
    return exact((high - low).mean(), 0.2)


def data_fit(fit):
    return {"curve": estimated(fit.prc), "band": band_width(fit.prc), "reliable": exact(fit.reliable)}


def driven(seed=0, noise=0.1):
    return prc.driven_oscillator(prc.example_prc("II"), cycles=300, noise=noise, seed=seed)


def continuous():
    run = driven()
    fit = prc.infer_prc(run.events, run.drive)
    return data_fit(fit) | {"score": exact(fit.score, 0.01), "period": exact(fit.period, 1e-3)}


def continuous_delayed():
    run = driven(seed=1, noise=0.02)
    fit = prc.infer_prc(run.events + 0.15, run.drive, delay="fit")
    return data_fit(fit) | {"delay": (fit.delay, fit.delay_error / 3)}


def continuous_published():
    run = driven()
    wave = prc.Signal(np.cos(run.phase.values), run.phase.rate, run.phase.start)
    rhythms = {"paper": run.events, "wsta": run.events, "hilbert": wave}
    return {name: exact(prc.infer_prc(x, run.drive, name).prc(PHASE), 1e-4) for name, x in rhythms.items()}


def events():
    time = np.arange(20_000) / 200
    wave = np.exp(8 * np.cos(2 * np.pi * time + np.sin(time) + 2) - 8)
    wave += np.random.default_rng(0).normal(0, 0.01, len(time))
    return {"times": (prc.find_events(prc.Signal(wave, 200))[:20], 0.005)}


def pulses():
    rng, curve = np.random.default_rng(0), prc.example_prc("II")
    intervals, onsets = 1 + rng.normal(0, 0.005, 1000), rng.uniform(0.02, 0.9, 200)
    intervals[2::5] -= 0.2 * curve(2 * np.pi * onsets) / (2 * np.pi)
    times = np.r_[0, np.cumsum(intervals)]
    return data_fit(prc.infer_from_pulses(times, times[2:-1:5] + onsets, 0.2))


def network():
    run = prc.random_network(prc.example_prc("I"), units=6, intervals=300, strength=0.2, cv=0.002, seed=0)
    fit = prc.infer_network(run.trains, progress=False)
    paper = prc.infer_network(run.trains, "paper", progress=False)
    return {
        "coupling": (fit.coupling, np.nanmean(fit.coupling_error) / 3),
        "errors": exact(np.nanmean(fit.coupling_error), 0.2),
        "links": exact(fit.links[np.abs(run.coupling) > 0.1]),
        "reliable": exact(fit.reliable),
        "curve": estimated(fit.prcs[0]),
        "paper": exact(paper.coupling, 1e-4),
    }


def aggregate():
    run = prc.simulate_aggregate(prc.example_prc("II"), pulses=40, measurement_noise=0.01, seed=0)
    given = run.signals, run.pulse_times, run.waveform, run.strength
    paper = prc.infer_from_aggregate(*given, method="paper")
    return data_fit(prc.infer_from_aggregate(*given)) | {"paper": exact(paper.prc(PHASE), 1e-3)}


def collective():
    group = prc.Ensemble.lorentzian(200, 1.0, 0.02, 0.3, 0.5)
    theory = prc.collective_prc(group, 0.1, 0.3)
    simulated = prc.collective_prc(group, 0.1, 0.3, "simulation", phases=8, repeats=2, seed=0)
    return {
        "prompt": exact(theory.prompt(PHASE)),
        "final": exact(theory.final(PHASE)),
        "simulated": exact(simulated.final(PHASE), 0.02),
    }


def equations():
    cycle = prc.limit_cycle(prc.models.morris_lecar())
    return {
        "period": exact(cycle.period),
        "adjoint": exact(cycle.prc("V")(PHASE)),
        "finite": exact(prc.finite_prc(cycle, prc.Kick("V", 2.0))(PHASE), 1e-3),
        "reset": exact(prc.limit_cycle(prc.models.izhikevich()).period),
        "run": exact(prc.simulate(cycle.model, 100.0, dt=5.0)["V"].values, 1e-4),
    }


def sensitivity():
    found = prc.sensitivity(prc.limit_cycle(prc.models.morris_lecar()), "I")
    return {
        "period": exact(list(found.period.values()), 1e-5),
        "curve": exact(found.prc["I"](PHASE), 1e-5),
        "robustness": exact(found.robustness().sort_index(), 1e-4),
    }


def curves():
    one, two = prc.example_prc("I"), prc.example_prc("II")
    spaces = [(scale, shift) for scale in (False, True) for shift in (False, True)]
    noisy = two(PHASE) + np.random.default_rng(0).normal(0, 0.02, len(PHASE))
    return {
        "distances": exact([prc.distance(one, two, *space) for space in spaces]),
        "locking": exact(prc.entrainment(two, lambda phase: 0.2 * np.sin(phase)).locked_phases),
        "table": estimated(prc.PRC.from_samples(PHASE, noisy, errors=0.02)),
    }


ROUTES = [
    continuous,
    continuous_delayed,
    continuous_published,
    events,
    pulses,
    network,
    aggregate,
    collective,
    equations,
    sensitivity,
    curves,
]
