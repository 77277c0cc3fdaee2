"""The site's processors, which pyproject.toml hands to nbdev, and a check of the site that it has built."""

import html
import json
import re
import sys
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

ROOT = Path(__file__).parents[1]
CHAPTER = re.compile(r"methods/\w+/(\w+_\d{4}|direct_method)\.ipynb$")
WIDGET, PNG = "application/vnd.jupyter.widget-view+json", "image/png"


def title(cell: Any) -> None:
    """Turn the title and its one line into front matter. nbdev would drop the rest of their cell."""
    if cell.idx_ == 0:
        name, line, rest = re.findall(r"(?s)^# (.*?)\n+> (.*?)(?:\n|$)(.*)", cell.source)[0]
        cell.source = f"---\ntitle: {json.dumps(name)}\ndescription: {json.dumps(line)}\n---\n{rest}"


def _fold(cell: Any, summary: str) -> None:
    cell.source = f'#| code-fold: true\n#| code-summary: "{summary}"\n{cell.source}'


def _only_imports(cell: Any) -> bool:
    starts = re.findall(r"(?m)^[^\s)].*", cell.source)
    return all(line.startswith(("import ", "from ", "warnings.simplefilter")) for line in starts)


def exported_code(cell: Any) -> None:
    """Show the package's code, which nbdev would drop: open in a chapter, and elsewhere folded."""
    if "default_exp" in cell.directives_:
        cell.source = None
    elif cell.directives_.keys() & {"export", "exporti", "exports"}:
        names = re.findall(r"(?m)^(?:def|class) (\w+)", cell.source)
        names = names or re.findall(r"(?m)^(\w+)[^=\n]* = ", cell.source)
        only_imports = re.search(r"(?m)^(from|import) ", cell.source) and not names
        if only_imports or not CHAPTER.search(Path(cell.path_).as_posix()):
            summary = "Imports" if only_imports else "Code: " + ", ".join(f"`{name}`" for name in names)
            _fold(cell, summary)
    elif cell.cell_type == "code" and _only_imports(cell) and "tutorials" not in Path(cell.path_).parts:
        _fold(cell, "Imports for the examples")


def static_outputs(cell: Any) -> None:
    """Keep only a widget's picture. Pass HTML as Markdown, or Quarto loads jQuery from the web."""
    if cell.cell_type == "code":
        cell.outputs = [
            one for one in cell.outputs if WIDGET not in (data := one.get("data", {})) or PNG in data
        ]
        for output in cell.outputs:
            output.get("data", {}).pop(WIDGET, None)
            if markup := output.get("data", {}).get("text/html"):
                output["data"] = {"text/markdown": f"```{{=html}}\n{''.join(markup)}\n```\n"}


def generated_text(cell: Any) -> None:
    """Run a notebook as far as its `exec_doc` cell, and put the Markdown that this gives in its place."""
    if "exec_doc" in cell.directives_:
        from execnb.shell import CaptureShell
        from fastcore.nbio import read_nb

        shell = CaptureShell()
        for earlier in read_nb(cell.path_).cells:
            outputs = shell.run(earlier.source) if earlier.cell_type == "code" else []
            if shell.exc:
                raise shell.exc
            if earlier.id == cell.id:
                break
        del cell["outputs"], cell["execution_count"]
        cell.cell_type, cell.source = "markdown", "".join(outputs[-1]["data"]["text/markdown"])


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


def loads_from_the_web(site: Path) -> list[str]:
    """Each script, style sheet or image that a page would fetch from another host."""
    remote = re.compile(r'<(?:img|link|script)\b[^>]*?\b(?:href|src)="((?:https?:)?//[^"]*)"')
    return [
        f"{page.relative_to(site)}: loads {address}"
        for page in sorted(site.rglob("*.html"))
        for address in remote.findall(page.read_text(encoding="utf-8"))
    ]


def raw_formulas(site: Path) -> list[str]:
    """Each formula that pandoc could not turn into MathML, and has left as TeX."""
    return [
        f"{page.relative_to(site)}: cannot typeset {formula}"
        for page in sorted(site.rglob("*.html"))
        for formula in re.findall(r'<span class="math \w+">([^<]*)', page.read_text(encoding="utf-8"))
    ]


def main() -> None:
    site = ROOT / "_docs"
    if not (site / "index.html").is_file():
        sys.exit("There is no site in _docs. Build it with 'make docs'.")
    if faults := broken_links(site) + loads_from_the_web(site) + raw_formulas(site):
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
