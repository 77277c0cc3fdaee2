"""The jobs that start from equations."""

from collections.abc import Callable
from functools import cache, partial
from itertools import count

import numpy as np
import symengine as se

import prc_nb as prc
from prc_nb.base.constants import Floats
from prc_nb.ode.model.model import pack_arguments, system_of
from prc_nb.ode.model.system import TextSystem

from .peers_models import FRACTIONS, START, scipy_cycle, with_casadi, with_heyoka, with_scipy
from .race import Row, loosest, race, relative_error

PHASES = 2 * np.pi * FRACTIONS
TOLERANCES = [10 ** (-k / 2) for k in range(6, 31)]
Solver = Callable[[float], tuple[float, Floats]]


def with_prc_nb(tol: float, leak: float = 2.0) -> Solver:
    known = prc.models.morris_lecar()
    model = prc.Model(str(known.equations).replace("gL*", f"{leak!r}*"), known.parameters).with_start(START)

    def solve(current: float) -> tuple[float, Floats]:
        cycle = prc.limit_cycle(model.with_parameters(I=current), tol=tol)
        return cycle.period, cycle.prc("V")(PHASES)

    return solve


BUILDERS: dict[str, Callable[..., Solver]] = {
    "prc_nb": with_prc_nb,
    "SciPy": lambda tol, leak=2.0: partial(with_scipy, tol=tol, leak=leak),
    "CasADi": with_casadi,
    "heyoka": with_heyoka,
}


@cache
def _tuned(name: str) -> tuple[float, float]:
    exact = {current: with_scipy(current, 1e-13) for current in (44.0, 45.0, 46.0)}

    def error(tol: float) -> float:
        solve = BUILDERS[name](tol)
        return max(
            relative_error(*pair) for at, true in exact.items() for pair in zip(solve(at), true, strict=True)
        )

    return loosest(TOLERANCES, error, 1e-6)


def changed_parameters() -> list[Row]:
    def contestant(name: str) -> tuple[Callable[[int], object], float]:
        solve = BUILDERS[name](_tuned(name)[0])
        return lambda call: solve(44 + call / 50), _tuned(name)[1]

    return race("Morris-Lecar, new parameters", {name: contestant(name) for name in BUILDERS}, 10, calls=10)


def new_equations() -> list[Row]:
    # A number in the equations that no cache, in memory or on disk, has seen.
    leaks = (2 + 1e-6 * np.random.default_rng().random() for _ in count())

    def contestant(name: str) -> tuple[Callable[[int], object], float]:
        tol, error = _tuned(name)
        return lambda _: BUILDERS[name](tol, next(leaks))(45.0), error

    return race("New equations", {name: contestant(name) for name in BUILDERS}, 7)


def clock_by_differences(tol: float, names: list[str]) -> Floats:
    """dZ/dln(p) for each of `names`, by SciPy. It is lent compiled rates, and starts on the known cycle."""
    model = prc.models.leloup_goldbeter_2003()
    system, cycle = system_of(model), prc.limit_cycle(model, tol=1e-4)
    assert isinstance(system, TextSystem)
    rates, n = se.Matrix(system.symbolic.rates), len(model.variables)
    compiled = system.once(
        "for SciPy",
        lambda: [
            se.Lambdify(system.symbols, list(part), backend="llvm", cse=True)
            for part in (rates, rates.jacobian(se.Matrix(system.states)))
        ],
    )

    def curve(changed: prc.Model) -> Floats:
        args = pack_arguments(changed)

        def call(which: int, size: int, x: Floats) -> Floats:
            args[:n], out = x, np.empty(size)
            compiled[which].unsafe_real(args, out)
            return out

        field, jacobian = partial(call, 0, n), lambda x: call(1, n * n, x).reshape(n, n)
        _, orbit, gradient = scipy_cycle(field, jacobian, cycle(0.0), cycle.period, tol)
        power = orbit[model.variables.index("BN")] ** changed.parameters["n"]
        half = changed.parameters["KAP"] ** changed.parameters["n"]
        return np.asarray(gradient[0] * power / (half + power))

    def moved(name: str, factor: float) -> Floats:
        return curve(model.with_parameters({name: factor * model.parameters[name]}))

    return np.array([(moved(name, 1.0003) - moved(name, 0.9997)) / 0.0006 for name in names])


def clock_by_prc_nb(tol: float, names: list[str]) -> Floats:
    found = prc.sensitivity(prc.limit_cycle(prc.models.leloup_goldbeter_2003(), tol=tol), "vsP", names)
    return np.array([found.model.parameters[name] * found.prc[name](PHASES) for name in names])


def clock() -> list[Row]:
    names = [name for name in prc.models.leloup_goldbeter_2003().parameters if name != "u"]
    exact = clock_by_differences(1e-11, names[::9])

    def contestant(solve: Callable[[float, list[str]], Floats]) -> tuple[Callable[[int], object], float]:
        tol, error = loosest(TOLERANCES[::2], lambda tol: relative_error(solve(tol, names[::9]), exact), 1e-4)
        return lambda _: solve(tol, names), error

    job = f"The clock's {len(names)} sensitivities"
    ours = race(job, {"prc_nb": contestant(clock_by_prc_nb)}, 9)
    return ours + race(job, {"SciPy": contestant(clock_by_differences)}, 1)
