"""The results as tables."""

import os
import platform
import warnings
from importlib.metadata import version
from pathlib import Path

import pandas as pd

import prc_nb as prc

from . import crowds, data, models
from .growth import growth
from .release import against_release
from .startup import startup

RACES = [
    models.changed_parameters,
    models.new_equations,
    models.clock,
    data.continuous,
    data.network,
    crowds.thalamic,
    crowds.kuramoto,
]


def _rounded(table: pd.DataFrame) -> pd.DataFrame:
    return table.map(lambda cell: f"{float(f'{cell:.3g}'):g}" if isinstance(cell, float) else cell)


def peers() -> pd.DataFrame:
    """Each contestant's time, its ratio to that of the first, and its error."""
    with warnings.catch_warnings(action="ignore", category=prc.PRCWarning):
        table = pd.DataFrame([row for race in RACES for row in race()]).set_index(["job", "contestant"])
    ratio = table.seconds / table.seconds.groupby("job").transform("first")
    columns = {"ms": 1000 * table.seconds, "ratio": ratio, "error": table.error.map("{:.0e}".format)}
    return _rounded(pd.DataFrame(columns))


def release() -> pd.DataFrame:
    return _rounded(pd.DataFrame(against_release()).set_index("job"))


def sizes() -> pd.DataFrame:
    return _rounded(pd.DataFrame(growth()).set_index("job"))


def waits() -> pd.DataFrame:
    return _rounded(pd.DataFrame(startup()).set_index("job"))


def machine() -> str:
    listing = Path("/proc/cpuinfo")
    named = listing.read_text().partition("model name")[2].split("\n")[0] if listing.exists() else ""
    libraries = ", ".join(
        f"{name} {version(name)}" for name in ("numpy", "scipy", "numba", "casadi", "heyoka")
    )
    processor = named.strip(" \t:") or platform.machine()
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}\n{libraries}"
