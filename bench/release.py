"""Jobs on this code and on the first release, back to back, each in a new process on one thread."""

import io
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

from .jobs import FIRST_RUNS, LATER_RUNS

RELEASE = "87adb07"
_ROOT = Path(__file__).parents[1]
_ONE_THREAD = {f"{name}_NUM_THREADS": "1" for name in ("NUMBA", "OPENBLAS", "OMP")}

_PROGRAM = """
import json, sys, time, warnings
warnings.simplefilter("ignore")
package, root, name = sys.argv[1:]
sys.path[:0] = package, root
from bench import jobs
assert jobs.prc.__file__.startswith(package)
if name in jobs.LATER_RUNS:
    jobs.warm_up()
work = (jobs.FIRST_RUNS | jobs.LATER_RUNS)[name]()
jobs.forget_peak()
began = time.process_time() if name in jobs.LATER_RUNS else 0
error = work()
print(json.dumps([time.process_time() - began, jobs.peak_megabytes() / 1000, error]))
"""


def _installed() -> Path:
    """The release's package, from the repository's history."""
    if not (folder := _ROOT / "build" / f"release-{RELEASE}").exists():
        archive = subprocess.check_output(["git", "archive", RELEASE, "prc_nb"], cwd=_ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
    return folder


def _measure(package: Path, name: str, cache: Path) -> list[float]:
    environment = os.environ | _ONE_THREAD | {"NUMBA_CACHE_DIR": str(cache), "LOKY_MAX_CPU_COUNT": "1"}
    command = [sys.executable, "-c", _PROGRAM, str(package), str(_ROOT), name]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{name} failed on {package}:\n{done.stderr[-2000:]}")
    return list(json.loads(done.stdout.splitlines()[-1]))


def against_release() -> list[dict[str, object]]:
    """The pallidal cell needs its files under `PRC_NB_DATA`."""
    rows: list[dict[str, object]] = []
    with TemporaryDirectory() as folder:
        for number, name in enumerate(FIRST_RUNS | LATER_RUNS):
            if "pallidal" in name and not Path(os.environ.get("PRC_NB_DATA", ""), "pallidus").is_dir():
                continue
            cache = Path(folder, str(number) if name in FIRST_RUNS else "shared")
            old, new = _measure(_installed(), name, cache / "old"), _measure(_ROOT, name, cache / "new")
            row: dict[str, object] = {
                "job": name,
                "s, release": old[0],
                "s": new[0],
                "ratio": new[0] / old[0],
            }
            rows.append(
                row | {"GB, release": old[1], "GB": new[1], "error, release": old[2], "error": new[2]}
            )
    return rows
