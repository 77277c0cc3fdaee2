"""A program written against a release keeps working: the same names, arguments and seeded results."""

import json
import subprocess
import sys
from importlib import import_module

import numpy as np
import pytest

import prc_nb as prc
from tests.released.record import NAMES, RESULTS, arguments, members
from tests.released.routes import IMPROVED, ROUTES

RELEASED = json.loads(NAMES.read_text())


def split(words):
    star = words.index("*") if "*" in words else len(words)
    return words[:star], set(words[star + 1 :])


def test_released_names_take_the_same_arguments():
    for key, signature in RELEASED.items():
        module, _, path = key.partition(":")
        name, _, member = path.partition(".")
        thing = getattr(import_module(module), name)
        if signature == "as at the top":
            assert thing is getattr(prc, name), key
            continue
        if member:
            assert member in members(thing), key
            thing = getattr(thing, member, None)
        (old, old_keywords), (new, new_keywords) = (
            split(signature.split()),
            split(" ".join(arguments(thing)).split()),
        )
        added = {*new[len(old) :], *new_keywords} - old_keywords
        assert new[: len(old)] == old and old_keywords <= {*new, *new_keywords}, key
        assert all("=" in word or word.startswith("**") for word in added), f"{key} needs more arguments"


def test_released_modules_import_in_a_fresh_process():
    lines = {f"from {key.partition(':')[0]} import {key.partition(':')[2].split('.')[0]}" for key in RELEASED}
    subprocess.run([sys.executable, "-W", "error", "-c", "\n".join(sorted(lines, reverse=True))], check=True)


@pytest.mark.filterwarnings("ignore::prc_nb.PRCWarning")
@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route.__name__)
def test_seeded_results_stay(route):
    released = json.loads(RESULTS.read_text())
    for name, (value, _) in route().items():
        then = released[key := f"{route.__name__}.{name}"]
        if key in IMPROVED:
            assert np.linalg.norm(value - IMPROVED[key]) < np.linalg.norm(then["value"] - IMPROVED[key]), name
        else:
            np.testing.assert_allclose(value, then["value"], rtol=0, atol=then["tolerance"], err_msg=name)
