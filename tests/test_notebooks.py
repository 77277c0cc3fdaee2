"""Runs the checks in each notebook against its exported module, which is what users import."""

import os
import re
import shutil
from importlib import import_module
from pathlib import Path

import matplotlib.pyplot as plt
import pytest
from execnb.shell import CaptureShell
from nbdev.test import nb_test_cells

NBS = Path(__file__).parents[1] / "nbs"
NOTEBOOKS = sorted(path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
NEEDS_DATA = re.compile(r"PRC_NB_DATA|prc\.datasets\.(heart|pallidus)")  # tests download nothing


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.relative_to(NBS).with_suffix("").as_posix())
def test_notebook(path, request, monkeypatch):
    cells = nb_test_cells(
        path, skip_flags=["bench"] if request.config.getoption("--slow") else ["bench", "slow"]
    )
    sources = [cell.source for cell in cells if cell.cell_type == "code"]
    checks = [source for source in sources if not re.search(r"^#\| *export[is]?$", source, re.MULTILINE)]
    assert any("assert" in source for source in checks), "the notebook checks nothing"
    if any(NEEDS_DATA.search(source) for source in checks) and not os.environ.get("PRC_NB_DATA"):
        pytest.skip("PRC_NB_DATA does not name a folder of real recordings")
    if any('"xppaut"' in source for source in checks) and not shutil.which("xppaut"):
        pytest.skip("xppaut is not installed")

    monkeypatch.chdir(path.parent)
    shell = CaptureShell()
    if len(checks) < len(sources):
        module = import_module(".".join(["prc_nb", *path.relative_to(NBS).with_suffix("").parts]))
        shell.user_ns.update({name: value for name, value in vars(module).items() if name[:2] != "__"})
    for source in checks:
        shell.run(source)
        plt.close("all")
        if shell.exc:
            raise AssertionError(f"{path.name} failed in this cell:\n{source}") from shell.exc


def test_every_module_has_its_notebook():
    package = NBS.parent / "prc_nb"
    modules = [path for path in package.rglob("*.py") if not path.name.startswith("_")]
    assert modules
    assert {NBS / path.relative_to(package).with_suffix(".ipynb") for path in modules} <= set(NOTEBOOKS)
