"""Files that earlier releases saved must keep opening. Never rewrite them: a new format gets a new folder."""

import dataclasses
import json
from html.parser import HTMLParser
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pytest

import prc_nb as prc
from prc_nb.io.schema import FORMAT_VERSION

SAVED = Path(__file__).with_name("saved")
FILES = sorted(SAVED.glob("*/*.json"))


def holds(new, old):
    """Whether `new` is `old`, apart from fields that were added since."""
    if isinstance(old, dict):
        return isinstance(new, dict) and all(name in new and holds(new[name], old[name]) for name in old)
    if isinstance(old, list):
        return isinstance(new, list) and len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_every_public_type_and_every_format_has_a_file():
    types = {name for name in prc.__all__ if dataclasses.is_dataclass(getattr(prc, name))}
    assert types == {path.stem for path in FILES}
    assert {int(path.parent.name) for path in FILES} == set(range(1, FORMAT_VERSION + 1))
    assert all(json.loads(path.read_bytes())["version"] == int(path.parent.name) for path in FILES)


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_saved_file_opens_whole_and_works(path, tmp_path):
    result = prc.load(path)
    assert type(result) is getattr(prc, path.stem)
    assert repr(result)
    if hasattr(result, "to_frame"):
        assert len(result.to_frame()) > 0
    if hasattr(result, "plot"):
        result.plot()
        plt.gcf().canvas.draw()
        plt.close("all")
    prc.save(result, tmp_path / "again.json")
    again, first = (json.loads(one.read_bytes())["content"] for one in (tmp_path / "again.json", path))
    assert holds(again, first)


def test_loaded_results_still_compute():
    cycle, fit, run = (prc.load(SAVED / f"1/{name}.json") for name in ("Cycle", "ContinuousFit", "PhaseRun"))
    assert cycle.prc("x").relative_error(lambda phase: -np.sin(phase)) < 1e-2
    assert fit.predict(run.events[:-1], run.drive) == pytest.approx(np.diff(run.events), abs=0.01)
    assert prc.limit_cycle(prc.load(SAVED / "1/Model.json")).period == pytest.approx(
        prc.limit_cycle(prc.models.izhikevich()).period
    )


def test_loaded_results_keep_their_lags_and_doubts():
    driven, pulsed, curve = (
        prc.load(SAVED / f"2/{name}.json") for name in ("ContinuousFit", "PulseFit", "PRC")
    )
    assert driven.drive_filter == 0.1 and pulsed.delay == 0.05 and pulsed.finite_reliable
    with pytest.warns(prc.PRCWarning, match="not reliable"):
        prc.classify(curve)


def test_users_names_stay_text():
    name = r"<script>$\bad$"
    labels = {"time_unit": name}
    curve = prc.PRC.from_function(np.sin, input_unit=name, **labels)
    cycle = prc.limit_cycle(dataclasses.replace(prc.models.stuart_landau(), name=name, **labels))
    run = prc.random_network(prc.example_prc(), units=2, intervals=40, seed=0)
    results = [
        curve,
        prc.Signal([0, 1], 1, name=name, unit=name, **labels),
        prc.entrainment(curve, lambda phase: 0.1 * np.sin(phase)),
        cycle,
        prc.finite_prc(cycle, prc.Kick("x", 0.1), 8),
        prc.simulate(cycle.model, 1),
        prc.infer_network({name: run.trains[0], "b": run.trains[1]}),
    ]
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.append(tag)
    for result in results:
        parser.feed(getattr(result, "_repr_html_", str)())
        result.plot().figure.canvas.draw()  # would raise if the name were read as mathematics
        plt.close("all")
    assert "table" in tags
    assert "script" not in tags
