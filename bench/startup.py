"""How long a new process takes: to import, to run a command, and to do so for the first time ever."""

import os
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

_HEART = Path(os.environ.get("PRC_NB_DATA", ""), "heart", "bio_resting_8min_100hz.csv")
_MAIN = "import sys; from prc_nb.cli import main; sys.exit(main())"


def _seconds(cache: str, *arguments: str) -> float:
    began, environment = perf_counter(), os.environ | {"NUMBA_CACHE_DIR": cache}
    subprocess.run([sys.executable, "-c", *arguments], env=environment, capture_output=True, check=True)
    return perf_counter() - began


def startup() -> list[dict[str, object]]:
    """Each includes the start of Python. The heart command needs its file under `PRC_NB_DATA`."""
    rows: list[dict[str, object]] = []
    with TemporaryDirectory() as folder:
        commands = {
            "import prc_nb": ["import prc_nb"],
            "prc-nb demo": [_MAIN, "demo", "--out", folder],
            "a model's PRC": ["import prc_nb as prc; prc.limit_cycle(prc.models.morris_lecar()).prc()"],
        }
        if _HEART.is_file():
            options = ["--rhythm", "ECG", "--drive", "RSP", "--rate", "100", "--out", folder]
            commands["prc-nb infer, 8 min of heart and breathing"] = [_MAIN, "infer", str(_HEART), *options]
        for number, (name, command) in enumerate(commands.items()):
            first, *later = (_seconds(f"{folder}/cache{number}", *command) for _ in range(4))
            rows.append({"job": name, "first run ever (s)": first, "later runs (s)": median(later)})
    return rows
