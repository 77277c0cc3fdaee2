"""The check that lets a broken link fail the build of the site."""

import runpy
from pathlib import Path

broken_links = runpy.run_path(str(Path(__file__).parents[1] / "tools/docs.py"))["broken_links"]


def test_missing_files_and_places_are_found_and_good_links_pass(tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "index.html").write_text('<h2 id="here"></h2><a href="part/page.html">')
    good = ["../", "../index.html#here", "#", "https://example.org/"]
    bad = ["../index.html#gone", "../other.ipynb", "/index.html"]
    (tmp_path / "part/page.html").write_text("".join(f'<a class="x" href="{link}">' for link in good + bad))
    assert [fault.split()[-1] for fault in broken_links(tmp_path)] == bad
