"""What needs the main thread or other processes, which the notebook runner's cells do not have."""

import _thread
import os
import signal
import subprocess
import sys
import time
import warnings

import joblib
import numba
import numpy as np
import pytest
from dask.distributed import Client, LocalCluster

import prc_nb as prc
from prc_nb.base.threads import on_a_shared_core

CURRENTS = [20.0, *np.linspace(45, 90, 15)]


def curve_sweep(before=lambda current: None, **options):
    def curve_at(current):  # local, so that it travels by value
        before(current)
        return prc.limit_cycle(prc.models.morris_lecar(I=current)).prc("I")

    with pytest.warns(prc.PRCWarning, match="1 of 16 cases failed"):
        failed, *curves = prc.sweep(curve_at, CURRENTS, progress=False, **options)
    assert isinstance(failed.error, prc.NoCycleError)
    return np.array([curve(np.arange(6.0)) for curve in curves])


def test_processes_give_the_same_numbers_and_bring_warnings_home():
    on_threads = curve_sweep()
    with joblib.parallel_config(backend="loky", n_jobs=2):
        assert np.array_equal(curve_sweep(), on_threads)
        with pytest.warns(prc.PRCWarning, match="from afar"):
            pids = prc.sweep(lambda _: warnings.warn("from afar", prc.PRCWarning, 1) or os.getpid(), range(4))
    assert os.getpid() not in pids


def test_a_dask_cluster_loses_a_worker_and_no_case(tmp_path):
    def stop_one_worker(current):
        time.sleep(0.1)
        if current == CURRENTS[8] and not (tmp_path / "stopped").exists():
            (tmp_path / "stopped").write_text(str(os.getpid()))
            os._exit(1)

    on_threads = curve_sweep()
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": str(tmp_path)}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster) as client:
        workers = client.run(os.getpid).values()
        with joblib.parallel_config(backend="dask"):
            assert np.array_equal(curve_sweep(stop_one_worker, cache=tmp_path / "cache"), on_threads)
    assert int((tmp_path / "stopped").read_text()) in workers
    assert len(list((tmp_path / "cache").iterdir())) == 15


def test_ctrl_c_ends_a_running_case_and_the_next_call_does_only_the_rest(tmp_path):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job starts deaf to it

    def square(x):
        (tmp_path / f"ran {x} {time.perf_counter_ns()}").touch()
        try:
            for _ in range(3000 if x == 5 and not (tmp_path / "asked").exists() else 0):
                time.sleep(0.01)
                if len([*tmp_path.glob("cache/*.json")]) == 5 and not (tmp_path / "asked").exists():
                    (tmp_path / "asked").touch()
                    _thread.interrupt_main()
        except KeyboardInterrupt:
            (tmp_path / "stopped").touch()
            raise
        return x * x

    with pytest.raises(KeyboardInterrupt):
        prc.sweep(square, range(6), cache=tmp_path / "cache", progress=False)
    for _ in range(2000):
        if (tmp_path / "stopped").exists():
            break
        time.sleep(0.01)
    assert (tmp_path / "stopped").exists()
    assert prc.sweep(square, range(8), cache=tmp_path / "cache") == [x * x for x in range(8)]
    assert [len([*tmp_path.glob(f"ran {x} *")]) for x in range(8)] == [1, 1, 1, 1, 1, 2, 1, 1]


def test_a_population_is_the_same_on_any_number_of_threads():
    crowd = prc.Population(prc.models.fitzhugh_nagumo(), 2000, coupling={"v": "0.5*(mean(v) - v)"})
    finals = []
    for threads in (1, numba.config.NUMBA_NUM_THREADS):
        numba.set_num_threads(threads)
        finals.append(prc.simulate(crowd, 2, dt=1, noise={"v": 0.1}, seed=3).final)
    assert np.array_equal(*finals)
    assert finals[0].std(axis=0).min() > 0


def test_uncoupled_cells_are_the_same_on_one_thread():
    crowd = prc.Population(prc.models.fitzhugh_nagumo(), 2000)
    shared = prc.simulate(crowd, 2, dt=1, noise={"v": 0.1}, seed=3)
    with on_a_shared_core():
        alone = prc.simulate(crowd, 2, dt=1, noise={"v": 0.1}, seed=3)
    assert np.array_equal(shared.final, alone.final)
    assert np.array_equal(shared["mean(v)"].values, alone["mean(v)"].values)


def run_program(folder, text):
    (folder / "program.py").write_text(text)
    return subprocess.run(
        [sys.executable, "program.py"], cwd=folder, capture_output=True, text=True, timeout=300, check=True
    )


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
def test_a_forked_worker_runs_a_population_after_its_parent_has(tmp_path):
    program = """
import multiprocessing, joblib, prc_nb as prc
crowd = prc.Population(prc.models.fitzhugh_nagumo(), 2000, coupling={"v": "0.5*(mean(v) - v)"})
def final(end):
    return prc.simulate(crowd, end, dt=1).final.sum()
expected = [final(1), final(2)]
with multiprocessing.get_context("fork").Pool(2) as pool:
    assert pool.map_async(final, [1, 2]).get(100) == expected
with joblib.parallel_config(backend="multiprocessing", n_jobs=2):
    print(prc.sweep(lambda x: -x, [1, 2]) == [-1, -2])
"""
    assert run_program(tmp_path, program).stdout.strip() == "True"


def test_any_error_comes_home_from_another_process():
    class Refusal(Exception):
        def __init__(self, what, why):
            super().__init__(f"{what}: {why}")

    def fail(case):
        raise Refusal("cell", case) if case else ValueError(x for x in "cannot be pickled")

    with joblib.parallel_config(backend="loky", n_jobs=2), pytest.warns(prc.PRCWarning, match="2 of 2"):
        unsent, sent = prc.sweep(fail, [0, 1])
    assert isinstance(sent.error, Refusal) and str(sent.error) == "cell: 1"
    assert "ValueError" in str(unsent.error)


def test_a_new_process_reuses_results_until_a_helper_module_changes(tmp_path):
    program = """
import prc_nb as prc
def scaled(x):
    from helper import Settings
    return Settings.gain * x * len({"a", "b"})
print(prc.sweep(scaled, [1, 2], cache="cache"))
"""
    for gain, reused in [(1, False), (1, True), (30, False)]:
        (tmp_path / "helper.py").write_text(f"class Settings:\n    gain = {gain}")
        done = run_program(tmp_path, program)
        assert done.stdout.strip() == str([2 * gain, 4 * gain])
        assert ("2 of 2 results are reused" in done.stderr) == reused


STIFF_CELLS = prc.Population(prc.models.van_der_pol().with_parameters(mu=1e5), 300)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer signal")
@pytest.mark.parametrize(
    "call",
    [
        lambda end: prc.simulate(prc.models.hodgkin_huxley(), 10 * end, dt=end),
        lambda end: prc.simulate(prc.Model(lambda x, params: [x[1], -x[0]], {}, [1, 0]), end),
        lambda end: prc.simulate(STIFF_CELLS, end / 1000, noise={"x": 0.1}, noise_step=1.0),
        lambda end: prc.simulate_ensemble(prc.Ensemble.lorentzian(500, 1, 0.1, 1), end, samples=1),
    ],
    ids=["model", "function", "population", "ensemble"],
)
def test_ctrl_c_during_compiled_code_stays_a_keyboard_interrupt(call):
    call(1)
    before = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        for k in range(8):
            with pytest.raises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_REAL, 0.02 + 0.003 * k)
                call(1e6)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
