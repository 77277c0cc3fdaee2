"""A cycle and its curve with SciPy, CasADi and heyoka, as a careful user of each would write it.

Each runs to a peak of the first variable, closes the orbit by Newton's method, and takes the gradient of
the phase from the monodromy matrix. Each gives the period, and the curve at `FRACTIONS` of it.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from prc_nb.base.constants import Floats

FRACTIONS = np.arange(200) / 200
START = (-20.0, 0.1)
Field = Callable[[Floats], Any]


def morris_lecar(V: Any, w: Any, current: Any, tools: Any, leak: float = 2.0) -> list[Any]:
    """The rates, with `tanh` and `cosh` from the module `tools`."""
    minf, winf = (1 + tools.tanh((V + 1.2) / 18)) / 2, (1 + tools.tanh((V - 12) / 17.4)) / 2
    return [
        (current - 4 * minf * (V - 120) - 8 * w * (V + 80) - leak * (V + 60)) / 20,
        (winf - w) * tools.cosh((V - 12) / 34.8) / 15,
    ]


def morris_lecar_by_hand(current: float, leak: float = 2.0) -> tuple[Field, Field]:
    """The rates and the Jacobian, in plain floats."""

    def jacobian(x: Floats) -> Floats:
        V, w = x.tolist()
        m, n, half = math.tanh((V + 1.2) / 18), math.tanh((V - 12) / 17.4), (V - 12) / 34.8
        by_V = -((1 - m * m) * (V - 120) / 9 + 2 * (1 + m) + 8 * w + leak) / 20
        gate = ((1 - n * n) * math.cosh(half) + ((1 + n) / 2 - w) * math.sinh(half)) / 34.8 / 15
        return np.array([[by_V, -0.4 * (V + 80)], [gate, -math.cosh(half) / 15]])

    return lambda x: morris_lecar(float(x[0]), float(x[1]), current, math, leak), jacobian


def _newton(x: Floats, end: Floats, flow: Floats, rates: Floats, normal: Floats) -> Floats:
    """The change of the start and the period that closes the orbit, at a peak of the first variable."""
    n = len(x)
    matrix = np.zeros((n + 1, n + 1))
    matrix[:n, :n], matrix[:n, n], matrix[n, :n] = flow - np.eye(n), rates, normal
    return np.asarray(np.linalg.solve(matrix, np.append(x - end, -rates[0])), float)


def _gradient(flow: Floats, rates: Floats, period: float) -> Floats:
    values, vectors = np.linalg.eig(flow.T)
    left = vectors[:, np.abs(values - 1).argmin()].real
    return np.asarray(left * (2 * np.pi / period) / (left @ rates))


def _carried_forward(flows: Floats, gradient: Floats) -> Floats:
    """The first part of the gradient along the orbit, from the flow's 2 by 2 Jacobian at each time."""
    a, b, c, d = flows.T
    return np.asarray((d * gradient[0] - c * gradient[1]) / (a * d - b * c))


def scipy_peak(rates: Field, start: Floats) -> tuple[Floats, float]:
    """A state near the cycle's peak, and a guess at the period."""

    def peak(_: float, x: Floats) -> float:
        return float(rates(x)[0])

    vars(peak).update(direction=-1, terminal=2)
    run = solve_ivp(lambda _, x: rates(x), (0, 1e4), start, "DOP853", events=peak, rtol=1e-5, atol=1e-7)
    return run.y_events[0][-1], float(np.diff(run.t_events[0])[-1])


def scipy_cycle(
    rates: Field, jacobian: Field, x: Floats, period: float, tol: float
) -> tuple[float, Floats, Floats]:
    """The period, and the orbit and the gradient with a row for each variable, by DOP853."""
    n, options = len(x), {"method": "DOP853", "rtol": tol, "atol": tol / 100}

    def variational(_: float, y: Floats) -> Floats:
        return np.concatenate([rates(y[:n]), (jacobian(y[:n]) @ y[n:].reshape(n, n)).ravel()])

    for _ in range(20):
        run = solve_ivp(variational, (0, period), np.append(x, np.eye(n)), dense_output=True, **options)
        flow, at_start = run.y[n:, -1].reshape(n, n), np.array(rates(x))
        step = _newton(x, run.y[:n, -1], flow, at_start, jacobian(x)[0])
        if np.abs(step / np.append(x, period)).max() < 10 * tol:
            break
        x, period = x + step[:n], period + step[n]
    back = solve_ivp(
        lambda t, z: -z @ jacobian(run.sol(t)[:n]),
        (period, 0),
        _gradient(flow, at_start, period),
        t_eval=FRACTIONS[::-1] * period,
        **options,
    )
    return period, run.sol(FRACTIONS * period)[:n], back.y[:, ::-1]


def with_scipy(current: float, tol: float, leak: float = 2.0) -> tuple[float, Floats]:
    rates, jacobian = morris_lecar_by_hand(current, leak)
    period, _, gradient = scipy_cycle(rates, jacobian, *scipy_peak(rates, np.array(START)), tol)
    return period, gradient[0]


def with_casadi(tol: float, leak: float = 2.0) -> Callable[[float], tuple[float, Floats]]:
    """Builds CVODES integrators once, and returns the solver for any current."""
    import casadi

    x, flow, p = casadi.SX.sym("x", 2), casadi.SX.sym("flow", 2, 2), casadi.SX.sym("p", 2)
    rates = casadi.vertcat(*morris_lecar(x[0], x[1], p[0], casadi, leak))
    slopes = casadi.jacobian(rates, x)
    local = casadi.Function("local", [x, p], [rates, slopes[0, :]])
    adams = {"linear_multistep_method": "adams", "nonlinear_solver_iteration": "functional"}
    times, rough = np.arange(1, 600) / 2, adams | {"reltol": 1e-6, "abstol": 1e-8}
    settle = casadi.integrator("settle", "cvodes", {"x": x, "p": p, "ode": rates}, 0, times, rough)
    both = casadi.vertcat(rates, casadi.vec((slopes @ flow).T))
    whole = {"x": casadi.vertcat(x, casadi.vec(flow.T)), "p": p, "ode": p[1] * both}
    grid, fine = np.append(FRACTIONS, 1), adams | {"reltol": tol, "abstol": tol / 100}
    shoot = casadi.integrator("shoot", "cvodes", whole, 0, grid, fine)

    def solve(current: float) -> tuple[float, Floats]:
        states = settle(x0=START, p=[current, 1])["xf"].full()
        peaks = np.flatnonzero(np.diff(np.sign(np.diff(states[0]))) < 0) + 1
        start, period = states[:, peaks[-1]], times[peaks[-1]] - times[peaks[-2]]
        for _ in range(20):
            run = shoot(x0=[*start, 1, 0, 0, 1], p=[current, period])["xf"].full().T
            at_start, normal = (part.full().ravel() for part in local(start, [current, 1]))
            step = _newton(start, run[-1, :2], run[-1, 2:].reshape(2, 2), at_start, normal)
            if np.abs(step / np.append(start, period)).max() < 1e-7:
                break
            start, period = start + step[:2], period + step[2]
        return period, _carried_forward(run[:-1, 2:], _gradient(run[-1, 2:].reshape(2, 2), at_start, period))

    return solve


def with_heyoka(tol: float, leak: float = 2.0) -> Callable[[float], tuple[float, Floats]]:
    """Compiles Taylor integrators once, and returns the solver for any current."""
    import heyoka

    V, w = heyoka.make_vars("V", "w")
    rates = morris_lecar(V, w, heyoka.par[0], heyoka, leak)
    system = [(V, rates[0]), (w, rates[1])]
    peak = heyoka.t_event(rates[0], direction=heyoka.event_direction.negative)
    settle = heyoka.taylor_adaptive(system, list(START), pars=[0.0], tol=max(tol, 1e-9), t_events=[peak])
    variational = heyoka.var_ode_sys(system, heyoka.var_args.vars)
    shoot = heyoka.taylor_adaptive(variational, list(START), pars=[0.0], tol=tol)
    grid = np.append(FRACTIONS, 1)

    def solve(current: float) -> tuple[float, Floats]:
        rates, jacobian = morris_lecar_by_hand(current, leak)
        settle.time, settle.state[:], settle.pars[0], shoot.pars[0] = 0.0, START, current, current
        settle.reset_cooldowns()
        peaks = []
        for _ in range(3):
            settle.propagate_until(1e4)
            peaks.append(settle.time)
        start, period = settle.state.copy(), peaks[-1] - peaks[-2]
        for _ in range(20):
            shoot.time, shoot.state[:] = 0.0, [*start, 1, 0, 0, 1]
            run, at_start = shoot.propagate_grid(grid * period)[-1], np.array(rates(start))
            step = _newton(start, run[-1, :2], run[-1, 2:].reshape(2, 2), at_start, jacobian(start)[0])
            if np.abs(step / np.append(start, period)).max() < 1e-7:
                break
            start, period = start + step[:2], period + step[2]
        return period, _carried_forward(run[:-1, 2:], _gradient(run[-1, 2:].reshape(2, 2), at_start, period))

    return solve
