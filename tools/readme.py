"""Writes README.md and its figures from the stored outputs of nbs/index.ipynb."""

import re
import shutil
from pathlib import Path

import nbformat
from nbconvert import MarkdownExporter

ROOT = Path(__file__).parents[1]
FIGURES = "README_files"


def main() -> None:
    resources = {"output_files_dir": FIGURES, "unique_key": "index"}
    notebook = nbformat.read(ROOT / "nbs/index.ipynb", as_version=4)
    notebook.cells = [cell for cell in notebook.cells if not cell.source.startswith("#| hide")]
    notebook.metadata["language_info"] = {"name": "python"}
    text, made = MarkdownExporter().from_notebook_node(notebook, resources)
    text = re.sub(r"\]\(([\w/]+\.ipynb)\)", r"](nbs/\1)", text)
    text = text.replace("![png]", "![An inferred curve beside the true one, and its predictions]")
    text = re.sub(r"\n{3,}", "\n\n", re.sub(r"[ ]+$", "", text, flags=re.MULTILINE))
    note = "<!-- Made from nbs/index.ipynb by `make export`. Edit that. -->\n"
    (ROOT / "README.md").write_text(note + text.strip() + "\n", encoding="utf-8", newline="\n")

    shutil.rmtree(ROOT / FIGURES, ignore_errors=True)
    (ROOT / FIGURES).mkdir()
    for name, content in made["outputs"].items():
        (ROOT / name).write_bytes(content)


if __name__ == "__main__":
    main()
