"""The build of the site, by the renderer that is installed, and its check for broken links."""

import re
import runpy
import shutil
from pathlib import Path

ROOT = Path(__file__).parents[1]
docs = runpy.run_path(str(ROOT / "tools/docs.py"))
build, broken_links = docs["build"], docs["broken_links"]


def test_a_small_site_is_whole_and_needs_nothing_from_the_web(tmp_path):
    source, site, settings = tmp_path / "nbs", tmp_path / "site", tmp_path / "settings.yml"
    source.mkdir()
    for name in ["index.ipynb", "site.css", "curves/distance.ipynb", "studies/speed.ipynb"]:
        shutil.copy(ROOT / "nbs" / name, source)
    head = (ROOT / "_quarto.yml").read_text(encoding="utf-8").split("      - section:")[0]
    settings.write_text(head + "      - distance.ipynb\n      - speed.ipynb\n", encoding="utf-8")
    build(source, settings, site)

    pages = {page.stem: page.read_text(encoding="utf-8") for page in site.glob("*.html")}
    assert "<img" in pages["index"] and "<table" in pages["speed"] and "<math" in pages["distance"]
    assert "bench/</code>" in pages["speed"]  # text that shares the title's cell
    assert re.search(r"<summary>\s*Code: ", pages["distance"])
    words = re.sub(r"<[^>]*>", "", pages["index"])
    assert "import prc_nb as prc\n" in words and "---" not in words and "—{" not in words
    for text in pages.values():
        assert not re.search(r'<(script|link)[^>]*(src|href)="https?:|blob/main', text)


def test_missing_files_and_places_are_found_and_good_links_pass(tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "index.html").write_text('<h2 id="here"></h2><a href="part/page.html">')
    good = ["../", "../index.html#here", "#", "https://example.org/"]
    bad = ["../index.html#gone", "../other.ipynb", "/index.html"]
    (tmp_path / "part/page.html").write_text("".join(f'<a class="x" href="{link}">' for link in good + bad))
    assert [fault.split()[-1] for fault in broken_links(tmp_path)] == bad
