"""Records what a release offers: run `python -m tests.released.record` on it, and commit what that adds.

Entries that an earlier release recorded are kept.
"""

import dataclasses
import inspect
import json
import pkgutil
from importlib import import_module
from pathlib import Path

import numpy as np

import prc_nb as prc

from .routes import ROUTES

NAMES, RESULTS = (Path(__file__).with_name(name) for name in ("names.json", "results.json"))


def arguments(function):
    """The signature of `function` as words, such as `x`, `*`, `delay=0.0`. Types are left out."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):  # an exception, a constant or a property
        return []
    words = []
    for one in parameters:
        if one.kind == one.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        default = getattr(one.default, "__name__", None) or repr(one.default)
        words.append(("**" if one.kind == one.VAR_KEYWORD else "") + one.name)
        words[-1] += "" if one.default is one.empty else f"={default}"
    return words


def members(kind):
    """The public attributes that the package gives to a class."""
    own = [base for base in kind.__mro__ if base.__module__.startswith("prc_nb")]
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    return sorted({name for base in own for name in [*vars(base), *fields] if not name.startswith("_")})


def offered():
    """Each public name as `module:name` or `module:Class.member`, with its arguments."""
    found = {}
    for path in ["prc_nb", *(module.name for module in pkgutil.walk_packages(prc.__path__, "prc_nb."))]:
        module = import_module(path)
        for name in getattr(module, "__all__", []):
            thing = getattr(module, name)
            at_top = path != "prc_nb" and getattr(prc, name, None) is thing
            found[f"{path}:{name}"] = "as at the top" if at_top else " ".join(arguments(thing))
            if inspect.isclass(thing) and not at_top:
                for member in members(thing):
                    found[f"{path}:{name}.{member}"] = " ".join(arguments(getattr(thing, member, None)))
    return found


def results():
    return {
        f"{route.__name__}.{name}": {"value": np.asarray(value).tolist(), "tolerance": float(tolerance)}
        for route in ROUTES
        for name, (value, tolerance) in route().items()
    }


if __name__ == "__main__":
    for file, entries in [(NAMES, offered()), (RESULTS, results())]:
        entries |= json.loads(file.read_text()) if file.exists() else {}
        lines = [f"{json.dumps(key)}: {json.dumps(entry)}" for key, entry in sorted(entries.items())]
        file.write_text("{\n" + ",\n".join(lines) + "\n}\n")
