"""Builds the site in _docs/ from _quarto.yml and the notebooks' stored outputs."""

import re
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[1]


def main() -> None:
    if shutil.which("quarto"):
        subprocess.run(["nbdev-docs"], cwd=ROOT, check=True)
        return
    # Without Quarto, nbdev-docs would try to install it as root.
    from nbdev.serve import proc_nbs

    staged = proc_nbs(str(ROOT / "nbs"))
    for page in staged.rglob("*.ipynb"):  # links to the source need a public address
        text = re.sub(r"\[source\]\(/blob/[^)]*\)\{[^}]*\}", "", page.read_text(encoding="utf-8"))
        page.write_text(text, encoding="utf-8")
    subprocess.run(["smalldocs", "render", "--quiet", staged], check=True)
    shutil.rmtree(ROOT / "_docs", ignore_errors=True)
    shutil.move(staged / "_docs", ROOT / "_docs")


if __name__ == "__main__":
    main()
