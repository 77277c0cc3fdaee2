"""Builds the site in _docs/ from _quarto.yml and the notebooks' stored outputs. Fails on a broken link."""

import html
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

ROOT = Path(__file__).parents[1]
SITE = ROOT / "_docs"
DIRECTIVE = re.compile(r"^#\| *(\w+).*\n?", re.MULTILINE)
MATH = re.compile(r'<span class="math (?:inline|display)">(.*?)</span>', re.DOTALL)
# Without a font for mathematics, a browser does not draw pandoc's combining accents.
SPACING_ACCENTS = str.maketrans("\u0302\u0303\u0307\u0308", "^~\u02d9\u00a8")
WIDGET = "application/vnd.jupyter.widget-view+json"
# smalldocs asks for KaTeX, and Quarto for jQuery beside any table. No page needs either.
FROM_THE_WEB = re.compile(
    r'<link[^>]*katex[^>]*>|<script[^>]*src="https://[^>]*></script>|<script[^>]*>define\(.jquery.*?</script>'
)


def staged_code(cell: dict[str, Any], source: str) -> dict[str, Any] | None:
    """A code cell as the site shows it. The package's own code is there, folded."""
    directives, code = set(DIRECTIVE.findall(source)), DIRECTIVE.sub("", source)
    if directives & {"hide", "default_exp"}:
        return None
    if directives & {"export", "exporti"}:
        if not (names := re.findall(r"^(?:def|class) (\w+)", code, re.MULTILINE)):
            return None
        code = f'#| code-fold: true\n#| code-summary: "Code: {", ".join(names)}"\n{code}'
    outputs = [output for output in cell["outputs"] if WIDGET not in output.get("data", {})]
    return cell | {"source": code, "outputs": outputs}


def stage(path: Path) -> str:
    """The notebook at `path`, with its title as front matter and without its hidden cells."""
    notebook = json.loads(path.read_bytes())
    first, *cells = notebook["cells"]
    title, description, rest = re.findall(r"(?s)^# (.*?)\n+> (.*?)(?:\n|$)(.*)", "".join(first["source"]))[0]
    front = json.dumps({"title": title, "description": description})
    shown, shell = [first | {"source": f"---\n{front}\n---\n{rest}"}], None
    if any("#| exec_doc" in "".join(cell["source"]) for cell in cells):
        from execnb.shell import CaptureShell

        shell = CaptureShell()
    for cell in cells:
        source = "".join(cell["source"])
        if cell["cell_type"] != "code":
            shown.append(cell)
        elif shell:  # a page that is made from the package itself
            outputs = shell.run(source)
            if shell.exc:
                raise shell.exc
            text = "".join("".join(output["data"]["text/markdown"]) for output in outputs)
            shown.append({"cell_type": "markdown", "id": cell["id"], "metadata": {}, "source": text})
        elif staged := staged_code(cell, source):
            shown.append(staged)
    # Quarto drops the line ends of a source that is one string.
    shown = [cell | {"source": "".join(cell["source"]).splitlines(keepends=True)} for cell in shown]
    return json.dumps(notebook | {"cells": shown})


def typeset(pages: list[Path]) -> None:
    """Turn the formulas into MathML, which browsers show without a script from the web."""
    import pypandoc

    texts = {page: page.read_text(encoding="utf-8") for page in pages}
    formulas = sorted({formula for text in texts.values() for formula in MATH.findall(text)})
    source = "\n\n".join(" ".join(html.unescape(formula).split()) for formula in formulas)
    options = ["--mathml", "--wrap=none", "--fail-if-warnings"]
    converted = pypandoc.convert_text(source, "html", "markdown+tex_math_single_backslash", options)
    converted = converted.translate(SPACING_ACCENTS)
    mathml = dict(zip(formulas, re.findall(r"(?s)<math.*?</math>", converted), strict=True))
    for page, text in texts.items():
        page.write_text(MATH.sub(lambda match: mathml[match[1]], text), encoding="utf-8")


def render(staged: Path) -> None:
    """Turn the staged pages into `staged`/_docs, by Quarto if it is installed."""
    site = staged / SITE.name
    if shutil.which("quarto"):
        from nbdev.quarto_render import render_quarto

        render_quarto(staged, site)
    else:
        subprocess.run([Path(sys.executable).with_name("smalldocs"), "render", "--quiet", staged], check=True)
        typeset(sorted(site.rglob("*.html")))
    for page in site.rglob("*.html"):
        page.write_text(FROM_THE_WEB.sub("", page.read_text(encoding="utf-8")), encoding="utf-8")


def build(source: Path, settings: Path, site: Path) -> None:
    """Make the folder `site` from the notebooks and style sheet in `source`, and Quarto's `settings`."""
    # nbdev-docs would stage them otherwise: without the package's code, with links to a public
    # repository, and with each name in backticks linked to any function that shares it.
    with tempfile.TemporaryDirectory() as folder:
        staged = Path(folder)
        shutil.copy(settings, staged / "_quarto.yml")
        shutil.copy(source / "site.css", staged)
        for path in notebooks(source):
            (staged / path).parent.mkdir(parents=True, exist_ok=True)
            (staged / path).write_text(stage(source / path), encoding="utf-8")
        render(staged)
        shutil.rmtree(site, ignore_errors=True)
        shutil.move(staged / SITE.name, site)


def notebooks(source: Path) -> list[Path]:
    found = (path.relative_to(source) for path in source.rglob("*.ipynb"))
    return sorted(path for path in found if ".ipynb_checkpoints" not in path.parts)


def broken_links(site: Path) -> list[str]:
    """Each link, image or script of the site that leads to no file, or to no place in it."""
    texts, broken = {page.resolve(): page.read_text(encoding="utf-8") for page in site.rglob("*.html")}, []
    for page, text in texts.items():
        for link in set(re.findall(r'<(?:a|img|link|script)\b[^>]*?\b(?:href|src)="([^"]*)"', text)):
            if (parts := urlsplit(html.unescape(link))).scheme:
                continue
            target = (page.parent / unquote(parts.path)).resolve() if parts.path else page
            target = target / "index.html" if target.is_dir() else target
            has_place = not parts.fragment or f'id="{unquote(parts.fragment)}"' in texts.get(target, "")
            if not (target.is_file() and target.is_relative_to(site.resolve()) and has_place):
                broken.append(f"{page.relative_to(site.resolve())}: broken link {link}")
    return sorted(broken)


def main() -> None:
    source, settings = ROOT / "nbs", ROOT / "_quarto.yml"
    build(source, settings, SITE)
    sidebar = settings.read_text(encoding="utf-8")
    unlisted = [
        f"{path}: not in the sidebar" for path in notebooks(source) if f"- {path.as_posix()}\n" not in sidebar
    ]
    if faults := broken_links(SITE) + unlisted:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
