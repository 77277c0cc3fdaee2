"""Runs the checks in each notebook against its exported module, which is what users import.

A page's visible code must run as it is shown. So a visible cell never sees what a hidden cell has defined,
and with --visible the hidden cells do not run at all.
"""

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
HIDDEN = re.compile(r"^#\| *(hide|exec_doc)$", re.MULTILINE)


def run_cells(shell, sources):
    names = shell.user_ns
    shown, everything = dict(names), dict(names)
    for source in sources:
        before = everything if HIDDEN.search(source) else shown
        names.clear()  # and not replaced, since functions that cells define keep this dict
        names.update(before)
        shell.run(source)
        plt.close("all")
        if shell.exc:
            raise AssertionError(f"This cell failed:\n{source}") from shell.exc
        changed = {name: value for name, value in names.items() if before.get(name, before) is not value}
        before.update(changed)
        everything.update(changed)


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
    only_visible = request.config.getoption("--visible")
    run_cells(shell, [source for source in checks if not (only_visible and HIDDEN.search(source))])


def test_a_visible_cell_cannot_lean_on_a_hidden_one():
    cells = ["a = b = 1", "#| hide\nb = c = a + 1", "assert b == 1", "#| hide\nassert b == c == 2", "c"]
    run_cells(CaptureShell(), cells[:-1])
    with pytest.raises(AssertionError) as failure:
        run_cells(CaptureShell(), cells)
    assert isinstance(failure.value.__cause__, NameError)


def test_every_module_has_its_notebook():
    package = NBS.parent / "prc_nb"
    modules = [path for path in package.rglob("*.py") if not path.name.startswith("_")]
    assert modules
    assert {NBS / path.relative_to(package).with_suffix(".ipynb") for path in modules} <= set(NOTEBOOKS)
