"""Sweeps on other processes, which a notebook's cells cannot start cleanly."""

import os
import time
import warnings

import joblib
import numpy as np
import pytest
from dask.distributed import Client, LocalCluster

import prc_nb as prc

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
