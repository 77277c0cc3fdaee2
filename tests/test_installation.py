"""What no notebook can check: the built package, the installed command, and a fresh import."""

import inspect
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from types import ModuleType
from zipfile import ZipFile

import prc_nb

ROOT = Path(__file__).parents[1]


def run(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def test_wheel_builds_from_the_sdist_and_needs_no_nbdev(tmp_path):
    source = tmp_path / "source"
    shutil.copytree(ROOT / "prc_nb", source / "prc_nb", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("MANIFEST.in", "README.md", "pyproject.toml", "settings.ini", "setup.py"):
        shutil.copy(ROOT / name, source)
    built = run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, source)
    assert built.returncode == 0, built.stderr

    with ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        names = wheel.namelist()
        metadata = wheel.read(next(name for name in names if name.endswith("METADATA"))).decode()
    assert {path.relative_to(source).as_posix() for path in source.glob("prc_nb/**/*.py")} <= set(names)
    required = [
        line for line in metadata.splitlines() if line.startswith("Requires-Dist") and "extra" not in line
    ]
    assert any("numba" in line for line in required)
    assert not any("nbdev" in line for line in required)


def test_command_reports_bad_input_in_one_line(tmp_path):
    command = shutil.which("prc-nb", path=sysconfig.get_path("scripts"))
    result = run(command, "infer", "missing.csv", "--drive", "RSP", cwd=tmp_path)
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (1, "", 1)
    assert "missing.csv" in result.stderr


def test_import_leaves_heavy_libraries_until_they_are_used():
    loaded = run(sys.executable, "-c", "import prc_nb, sys; print(*sys.modules)").stdout.split()
    assert "prc_nb" in loaded
    assert not {"numba", "matplotlib", "pandas", "nbdev"} & set(loaded)


def public_names(module=prc_nb):
    """Each public function and class, with those of `models`, `datasets` and `explore`."""
    for name in module.__all__:
        thing = getattr(module, name)
        yield from public_names(thing) if isinstance(thing, ModuleType) else [thing]


def test_every_public_name_loads_and_is_documented():
    assert "infer_prc" in prc_nb.__all__
    assert all(getattr(prc_nb, name).__doc__ for name in prc_nb.__all__)
    assert all(thing.__doc__ for thing in public_names())


def test_help_shows_each_signature_as_it_was_typed():
    things = list(public_names())
    for kind in filter(inspect.isclass, list(things)):
        members = inspect.getmembers(kind, inspect.isroutine)
        things += [member for name, member in members if name[0] != "_" or name == "__call__"]
    faults = {}
    for thing in things:
        is_error = inspect.isclass(thing) and issubclass(thing, Exception)
        if is_error or not (getattr(thing, "__module__", None) or "").startswith("prc_nb"):
            continue
        signature = inspect.signature(thing)  # which is what help() and Shift-Tab print
        types = [one.annotation for one in signature.parameters.values() if one.annotation is not one.empty]
        text, expanded = str(signature), not all(isinstance(one, str) for one in types)
        if expanded or len(text) > 500 or re.search(r"numpy\.|prc_nb\.|ForwardRef|object at 0x", text):
            faults[thing.__qualname__] = text
    assert len(things) > 150 and not faults, faults


def test_the_check_for_wheels_covers_each_extra_that_the_readme_names():
    def extras(name):
        found = re.findall(r'"\.\[([a-z,]+)\]"', (ROOT / name).read_text(encoding="utf-8"))
        return set(",".join(found).split(","))

    assert {"lab", "dev"} <= extras("README.md") <= extras("Makefile")
