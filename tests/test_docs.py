"""The pages as nbdev hands them to Quarto, and the checks of the built site. None of this needs Quarto."""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest
from fastcore.nbio import read_nb
from nbdev.processors import FilterDefaults

import prc_nb
from tools.docs import CHAPTER, WIDGET, broken_links, loads_from_the_web, raw_formulas, static_outputs

ROOT = Path(__file__).parents[1]
NOTEBOOKS = sorted(path for path in ROOT.glob("nbs/**/*.ipynb") if ".ipynb_checkpoints" not in path.parts)


@pytest.fixture(autouse=True)
def in_the_root(monkeypatch):
    monkeypatch.chdir(ROOT)  # where nbdev looks for its settings


def staged(name):
    notebook = read_nb(ROOT / "nbs" / name)
    FilterDefaults()(notebook)
    return notebook.cells


def test_each_method_has_one_chapter_and_its_code_is_open():
    chapters = [path for path in NOTEBOOKS if CHAPTER.search(path.as_posix())]
    assert [path.parent for path in chapters] == sorted(ROOT.glob("nbs/methods/[a-z]*/"))
    for path in chapters:
        code = [cell for cell in staged(path) if cell.directives_.keys() & {"export", "exporti"}]
        definitions = [cell.source for cell in code if re.search(r"(?m)^def ", cell.source)]
        assert definitions and not any("code-fold" in source for source in definitions), path


def test_other_pages_fold_their_code_and_drop_hidden_cells_and_widgets():
    cells = staged("io/recording.ipynb")
    text = "\n".join(cell.source for cell in cells)
    assert '#| code-fold: true\n#| code-summary: "Code: `read`"' in text and "def read(" in text
    assert "default_exp" not in text and "#| hide" not in text and "Imports for the examples" in text
    kinds = {kind for cell in cells for output in cell.get("outputs", []) for kind in output.get("data", {})}
    assert "text/markdown" in kinds and not any("widget" in kind or "html" in kind for kind in kinds)


def test_an_explorer_that_was_run_and_saved_keeps_its_figure():
    shown = prc_nb.explore.model(prc_nb.models.stuart_landau())._repr_mimebundle_()
    bar = {WIDGET: shown[WIDGET], "text/plain": "0%"}
    cell = SimpleNamespace(cell_type="code", outputs=[{"data": shown}, {"data": bar}])
    static_outputs(cell)
    assert [set(output["data"]) for output in cell.outputs] == [{"image/png", "text/plain"}]


def test_the_text_below_a_title_is_kept_and_gains_no_links():
    first = staged("index.ipynb")[0].source
    assert first.startswith('---\ntitle: "prc_nb"\ndescription: "Phase response curves')
    assert first.endswith(read_nb(ROOT / "nbs/index.ipynb").cells[0].source.split("\n\n", 2)[2])


def test_the_reference_has_a_row_and_an_entry_for_each_name():
    _, text = (cell.source for cell in staged("reference.ipynb"))
    assert sorted(re.findall(r"(?m)^\| \[`(\w+)`\]", text)) == sorted(prc_nb.__all__)
    assert sorted(re.findall(r"(?m)^#### `(\w+)`", text)) == sorted(prc_nb.__all__)
    assert text.index("#### `infer_prc`") < text.index("\n## By task") < text.index("#### `sweep`")


def test_every_notebook_is_in_the_sidebar():
    listed = re.findall(r"(?m)- (\S+\.ipynb)$", (ROOT / "_quarto.yml").read_text(encoding="utf-8"))
    assert sorted(ROOT / "nbs" / name for name in listed) == NOTEBOOKS


def test_the_links_of_the_readme_lead_to_files():
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    links = re.findall(r'(?:\]\(|src=")(?!https:)([^)"#]+)', text)
    assert any(link.endswith(".png") for link in links) and "nbs/reference.ipynb" in links
    assert [link for link in links if not (ROOT / link).is_file()] == []


def test_missing_files_and_places_are_found_and_good_links_pass(tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "index.html").write_text('<h2 id="here"></h2><a href="part/page.html">')
    good = ["../", "../index.html#here", "#", "https://example.org/"]
    bad = ["../index.html#gone", "../other.ipynb", "/index.html"]
    (tmp_path / "part/page.html").write_text("".join(f'<a class="x" href="{link}">' for link in good + bad))
    assert [fault.split()[-1] for fault in broken_links(tmp_path)] == bad


def test_a_script_from_the_web_is_found_and_a_link_to_it_passes(tmp_path):
    (tmp_path / "a.html").write_text('<a href="https://example.org/"><script src="https://example.org/a.js">')
    assert loads_from_the_web(tmp_path) == ["a.html: loads https://example.org/a.js"]


def test_a_formula_that_is_left_as_tex_is_found(tmp_path):
    (tmp_path / "a.html").write_text('<math></math><span class="math inline">$x^$</span>')
    assert raw_formulas(tmp_path) == ["a.html: cannot typeset $x^$"]
