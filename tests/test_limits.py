"""A slip in any public size is refused, with the way to raise the limit."""

import numpy as np
import pytest

import prc_nb as prc

HUGE = 10**12
CURVE, MODEL = prc.example_prc(), prc.models.van_der_pol()
GROUP = prc.Ensemble.lorentzian(100, 1, 0.1, 1)
CALLS = [
    lambda cycle: prc.finite_prc(cycle, prc.Kick("x", 0.1), phases=10**8),
    lambda cycle: prc.finite_prc(cycle, prc.Pulse("x", 0.1, duration=HUGE), phases=4),
    lambda cycle: prc.isochrons(cycle, points=10**5),
    lambda cycle: cycle.to_frame(HUGE),
    lambda cycle: prc.hybrid_phase_model(cycle, HUGE, prc.Kick("x", 0.1)),
    lambda cycle: prc.fit_model(MODEL, cycle.prc("x"), "x", free=["mu"], starts=10**7),
    lambda _: prc.limit_cycle(MODEL, method="shooting", mesh=10**8),
    lambda _: prc.parameter_map(MODEL, {"mu": np.linspace(1, 2, 10**6)}),
    lambda _: prc.Population(MODEL, 10**9),
    lambda _: CURVE.fourier(10**6),
    lambda _: CURVE.to_frame(10**100),
    lambda _: prc.driven_oscillator(CURVE, cycles=10**6),
    lambda _: prc.driven_oscillator(CURVE, cycles=10, noise=HUGE),
    lambda _: prc.ornstein_uhlenbeck(10, HUGE, tau=1),
    lambda _: prc.random_network(CURVE, units=10**6),
    lambda _: prc.simulate_network(prc.random_network(CURVE, units=2, intervals=2), HUGE),
    lambda _: prc.simulate_aggregate(CURVE, size=10**9),
    lambda _: prc.simulate_aggregate(CURVE, strength=HUGE),
    lambda _: prc.Ensemble.identical(10**9, 1, 1),
    lambda _: prc.simulate_ensemble(GROUP, HUGE),
    lambda _: prc.collective_prc(GROUP, 0.1, method="simulation", repeats=10**7),
    lambda _: prc.collective_course(GROUP, 0.1, phase=1, duration=HUGE),
    lambda _: prc.sweep(abs, range(HUGE)),
]


@pytest.mark.parametrize("call", CALLS)
def test_a_slip_in_a_size_is_refused(call):
    with pytest.raises(prc.InputError, match="PRC_NB_MAX_"):
        call(prc.limit_cycle(MODEL))


def test_the_limit_is_the_users_to_set(monkeypatch):
    monkeypatch.setenv("PRC_NB_MAX_GB", "1e-5")
    with pytest.raises(prc.InputError, match="limit is 1e-05"):
        CURVE.to_frame(1000)
    monkeypatch.setenv("PRC_NB_MAX_GB", "1e-3")
    assert len(CURVE.to_frame(1000)) == 1000
