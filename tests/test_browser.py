"""Drives the explorers in Chromium: each under Voila, and one in JupyterLab."""

import io
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
import warnings
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

import nbformat
import numpy as np
import pandas as pd
import pytest

import prc_nb as prc

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = [
    pytest.mark.skipif(not CHROMIUM, reason="chromium is not installed"),
    pytest.mark.xdist_group("browser"),
]
playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect
# Only a failing test waits this long. A first run compiles the kernels.
PATIENCE = 300
expect.set_options(timeout=1000 * PATIENCE)

SLIDERS = {
    "continuous": "phase noise",
    "network": "coupling",
    "aggregate": "strength",
    "collective": "lag",
    "sensitivity": "change (%)",
    "model": "I",
    "recording": "threshold",
}
NEURON = "prc.explore.model(prc.models.morris_lecar(), {'I': (30, 100)}).add_class('neuron')"
# Its rates wait while the file "hold" exists, which keeps the kernel busy for as long as a test needs.
HELD_MODEL = """
import os, time

def rates(x, p):
    while os.path.exists("hold"):
        time.sleep(0.01)
    growth = 1 - x[0] ** 2 - x[1] ** 2
    return [growth * x[0] - p["w"] * x[1], growth * x[1] + p["w"] * x[0]]

prc.explore.model(prc.Model(rates, {"w": 1}, {"x": 1, "y": 0}), {"w": (1, 2)}).add_class("held")
"""


@contextmanager
def serve(folder, cells, *command):
    """The address of a server on loopback for a notebook of `cells`, and its token."""
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    cells = [nbformat.v4.new_code_cell(cell) for cell in cells]
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), folder / "explorers.ipynb")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port, token = probe.getsockname()[1], secrets.token_hex()
    own = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    environment = os.environ | {name: str(folder / name) for name in own}
    environment["PYTHONPATH"] = str(Path(prc.__file__).parents[1])
    arguments = [sys.executable, "-m", *(part.format(port=port, token=token) for part in command)]
    with (folder / "server.log").open("w") as log:
        server = subprocess.Popen(arguments, cwd=folder, env=environment, stdout=log, stderr=log)
    try:
        for _ in range(10 * PATIENCE):
            assert server.poll() is None, (folder / "server.log").read_text()
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}", token
    finally:
        server.terminate()
        server.wait(PATIENCE)


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--disable-quic"])


@contextmanager
def visit(browser, address, path):
    with browser.new_context(viewport={"width": 1300, "height": 1000}) as context:
        context.set_default_timeout(1000 * PATIENCE)
        context.route(lambda url: not url.startswith((address, "blob:")), lambda route: route.abort())
        page = context.new_page()
        page.goto(address + path)
        yield page


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("voila")


@pytest.fixture(scope="module")
def page(browser, folder):
    pytest.importorskip("voila", reason="voila is not installed")
    cells = [
        "import prc_nb as prc",
        *(f"prc.explore.{name}().add_class('{name}')" for name in SLIDERS),
        NEURON,
        HELD_MODEL,
    ]
    command = [
        "voila",
        "explorers.ipynb",
        "--no-browser",
        "--Voila.ip=127.0.0.1",
        "--port={port}",
        "--token={token}",
    ]
    with (
        serve(folder, cells, *command) as (address, token),
        visit(browser, address, f"/?token={token}") as page,
    ):
        expect(page.locator(".prc-explorer img")).to_have_count(len(SLIDERS) + 2)
        yield page


def control(explorer, label):
    return explorer.locator(".widget-inline-hbox").filter(
        has=explorer.page.locator(f'label:text-is("{label}")')
    )


def press(explorer, label, key, times=1):
    handle = control(explorer, label).locator(".noUi-handle")
    for _ in range(times):
        handle.press(key)


def box(explorer, label):
    """The text box that has this label, or that stands beside its slider."""
    return control(explorer, label).locator("xpath=.//input | following-sibling::*[1]//input[@type='number']")


def enter(explorer, label, text):
    box(explorer, label).fill(text)
    box(explorer, label).press("Enter")


def choose(explorer, label, entry):
    control(explorer, label).locator("select").select_option(label=entry)


def send(explorer, *paths):
    with explorer.page.expect_file_chooser() as chooser:
        explorer.get_by_role("button", name="Upload").click()
    chooser.value.set_files(paths)


def check_that_the_call_prints_the_numbers(explorer):
    shown = explorer.locator(".prc-numbers span").all_text_contents()
    with warnings.catch_warnings(action="ignore"), redirect_stdout(io.StringIO()) as printed:
        exec(explorer.locator("pre").text_content(), {})
    assert shown and [line.strip() for line in printed.getvalue().splitlines()] == shown


def pixels(explorer):
    return explorer.locator("img").evaluate("""async image => {
        await image.decode();
        const canvas = Object.assign(document.createElement("canvas"), {width: 1100, height: 400});
        canvas.getContext("2d").drawImage(image, 0, 0);
        return canvas.toDataURL();
    }""")


def check_that_a_move_redraws(explorer, label, times=1):
    numbers, code = explorer.locator(".prc-numbers"), explorer.locator("pre")
    expect(numbers.locator("b").first).to_be_visible()
    before = numbers.text_content(), code.text_content(), pixels(explorer)
    press(explorer, label, "ArrowRight", times)
    expect(numbers).not_to_have_text(before[0])
    expect(code).not_to_have_text(before[1])
    expect(numbers.locator("b").first).to_be_visible()
    assert pixels(explorer) != before[2]


@pytest.mark.parametrize("name", [name for name in SLIDERS if name != "recording"])
def test_a_slider_changes_the_figure_a_number_and_the_call(page, name):
    check_that_a_move_redraws(explorer := page.locator(f".prc-explorer.{name}"), SLIDERS[name])
    check_that_the_call_prints_the_numbers(explorer)


def test_the_browser_neither_snaps_nor_clamps_a_value(page):
    explorer, numbers = page.locator(".prc-explorer.neuron"), page.locator(".neuron .prc-numbers")
    expect(box(explorer, "I")).to_have_value("45")
    expect(numbers).to_contain_text("period: 98.0697 ms")
    for typed in ["50.325", "105"]:
        enter(explorer, "I", typed)
        expect(explorer.locator("pre")).to_contain_text(f"{{'I': {float(typed)}}}")
        expect(box(explorer, "I")).to_have_value(typed)
    enter(explorer, "I", "45")
    for name in ["w", "I", "V"]:
        choose(explorer, "input", name)
        expect(explorer.locator("pre")).to_contain_text(f"cycle.prc('{name}')")
        expect(control(explorer, "pulse size").locator(".noUi-handle")).to_have_attribute(
            "aria-valuenow", "60.0"
        )
        size = float(box(explorer, "pulse size").input_value())
        assert f"size = {size}\n" in explorer.locator("pre").text_content()
        assert size == prc.explore.model(prc.models.morris_lecar(), input=name).controls["size"].value


def test_a_menu_that_is_used_during_a_redraw_shows_what_is_drawn(page):
    explorer = page.locator(".prc-explorer.sensitivity")
    model, parameter = (control(explorer, label).locator("select") for label in ("model", "parameter"))
    page.evaluate(
        """([model, parameter]) => {
            model.value = "goodwin", parameter.selectedIndex = parameter.length - 1;
            for (const menu of [model, parameter]) menu.dispatchEvent(new Event("change", {bubbles: true}));
        }""",
        [model.element_handle(), parameter.element_handle()],
    )
    expect(explorer.locator("pre")).to_contain_text("prc.models.goodwin()")
    expect(parameter.locator("option", has_text="tau")).not_to_have_count(0)
    assert f"name = {parameter.input_value()!r}" in explorer.locator("pre").text_content()


def test_a_model_that_stops_shows_a_sentence_and_recovers(page):
    explorer = page.locator(".prc-explorer.model")
    enter(explorer, "I", "2")
    expect(explorer.get_by_role("status")).to_contain_text("settles to an equilibrium")
    expect(explorer.locator(".prc-numbers")).to_be_empty()
    expect(page.locator("body")).not_to_contain_text("Traceback")
    enter(explorer, "I", "10")
    expect(explorer.locator(".prc-numbers")).to_contain_text("period: 14.638")
    expect(explorer.get_by_role("status")).to_have_count(0)


def test_moves_made_while_busy_are_not_queued_and_the_figure_stays(page, folder):
    explorer = page.locator(".prc-explorer.held")
    explorer.locator("img").evaluate("""image => {
        window.sources = [];
        new MutationObserver(() => sources.push(image.getAttribute("src")))
            .observe(image, {attributeFilter: ["src"]});
        image.dataset.first = "yes";
    }""")
    before = pixels(explorer)
    (folder / "hold").touch()
    try:
        press(explorer, "w", "ArrowRight", 20)
        expect(explorer.get_by_text("Working")).to_have_css("opacity", "1")
        assert pixels(explorer) == before
    finally:
        (folder / "hold").unlink()
    expect(explorer.locator(".prc-numbers")).to_have_text(f"period: {2 * np.pi / 1.2:.6g}")
    sources = page.evaluate("sources")
    assert 1 <= len(sources) <= 3 and all(sources)
    expect(explorer.locator("img")).to_have_attribute("data-first", "yes")


def test_slow_work_shows_progress(page, folder):
    explorer = page.locator(".prc-explorer.held")
    button, bar = explorer.get_by_role("button", name="Sweep"), explorer.locator(".progress")
    expect(bar).to_be_hidden()
    (folder / "hold").touch()
    try:
        button.click()
        expect(bar).to_be_visible()
        expect(button).to_be_disabled()
    finally:
        (folder / "hold").unlink()
    expect(explorer.locator("pre")).to_contain_text("finites =")
    expect(button).to_be_enabled()
    expect(bar).to_be_hidden()


def test_a_file_is_uploaded_fitted_and_downloaded(page, folder):
    truth, explorer = prc.example_prc("I"), page.locator(".prc-explorer.recording")
    drive = prc.ornstein_uhlenbeck(150, rate=100, std=2 / truth.norm(), tau=0.1, seed=2)
    rhythm = np.exp(4 * np.cos(prc.simulate_phase(truth, drive).phase.values))
    rhythm *= np.linspace(0.2, 1, len(rhythm))  # so that a higher threshold finds fewer events
    table = pd.DataFrame({"time (s)": drive.times, "V": rhythm, "I": drive.values})
    table.to_csv(folder / "cell.csv", index=False)
    send(explorer, folder / "cell.csv")
    expect(explorer.locator("pre")).to_contain_text("cell.csv')")

    explorer.get_by_role("button", name="Fit").click()
    expect(explorer.locator(".prc-numbers")).to_contain_text("reliable: yes")
    check_that_the_call_prints_the_numbers(explorer)
    files = {}
    for name in ["prc.csv", "fit.json"]:
        with page.expect_download() as download:
            explorer.get_by_role("link", name=name).click()
        files[name] = download.value.path()
    curve = pd.read_csv(io.BytesIO(files["prc.csv"].read_bytes()))
    assert prc.PRC.from_samples(curve.phase, curve.prc).relative_error(truth) < 0.1
    assert np.allclose(prc.load(files["fit.json"]).prc(curve.phase), curve.prc)

    explorer.get_by_label("set a threshold").check()
    expect(explorer.locator("pre")).to_contain_text("threshold=")
    expect(explorer.get_by_role("link")).to_have_count(0)
    assert float(box(explorer, "threshold").input_value()) == pytest.approx(np.ptp(rhythm) / 2, rel=0.02)
    check_that_a_move_redraws(explorer, SLIDERS["recording"])


def test_a_large_file_is_uploaded_and_inherits_nothing(page, folder):
    explorer, numbers = page.locator(".prc-explorer.recording"), page.locator(".recording .prc-numbers")
    np.save(path := folder / "long.npy", np.sin(2 * np.pi * np.arange(2_200_000) / 764))
    assert path.stat().st_size > 17e6
    for rate, interval in [("100", "7.64"), ("1000", "0.764")]:  # the same file twice
        send(explorer, path)
        expect(explorer.get_by_role("status")).to_contain_text('the box "sampling rate"')
        expect(explorer.get_by_role("status")).not_to_contain_text("upload-")
        expect(box(explorer, "delay")).to_have_value("0")
        expect(explorer.get_by_label("set a threshold")).not_to_be_checked()
        enter(explorer, "sampling rate", rate)
        expect(numbers).to_contain_text(f"median interval: {interval}")
        enter(explorer, "delay", "0.3")


def test_in_jupyterlab(browser, tmp_path):
    pytest.importorskip("jupyterlab", reason="jupyterlab is not installed")
    command = ["jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1", "--port={port}"]
    # No news, no check for updates and no list of extensions: the test stays on this machine.
    command += [
        "--LabApp.news_url=",
        "--LabApp.extension_manager=readonly",
        "--IdentityProvider.token={token}",
    ]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    cells = ["import prc_nb as prc\nprc.explore.model()", "prc.explore.recording().add_class('recording')"]
    with (
        serve(tmp_path, cells, *command) as (address, token),
        visit(browser, address, f"/lab/tree/explorers.ipynb?token={token}") as page,
    ):
        expect(page.locator("#jp-main-statusbar")).to_contain_text("| Idle")
        page.locator(".jp-Notebook .cm-content").first.click()
        page.keyboard.press("Control+Enter")
        check_that_a_move_redraws(page.locator(".prc-explorer").first, "I")
        page.locator(".jp-Notebook .cm-content").last.click()
        page.keyboard.press("Control+Enter")
        np.save(path := tmp_path / "long.npy", np.zeros(1_500_000))
        send(explorer := page.locator(".prc-explorer.recording"), path)
        expect(explorer.get_by_role("status")).to_contain_text("long.npy")
