"""Builds the offline manual from README.md and docs/: `python3 tools/manual.py FOLDER`."""

from __future__ import annotations

import itertools
import json
import posixpath
import re
import runpy
import sys
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
STYLESHEET = "manual.css"
FOLDER_TITLES = {
    "guide": "The analyst's guide",
    "reference": "Reference",
    "method": "Method",
    "developers": "Developers",
}
# Loaded by its path, as this file is too: tools/ is not on Python's path in a pip build, nor in QGIS.
MarkdownPage = runpy.run_path(str(ROOT / "tools" / "markdown_html.py"))["MarkdownPage"]
TEMPLATE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="{stylesheet}">
</head>
<body>
<nav>{contents}</nav>
<main>
{body}
</main>
</body>
</html>
"""
SIGNPOST = """<h1>This page has moved</h1>
<ul>{items}</ul>
<script>
var link = document.getElementById(decodeURIComponent(location.hash.slice(1))) || document.querySelector("main a");
location.replace(link.href);
</script>"""


def manual_files(root: Path = ROOT) -> dict[str, bytes]:
    """Every file of the manual, by its path within it."""
    names = _page_names(root)
    files = {STYLESHEET: (ROOT / "tools" / STYLESHEET).read_bytes()}

    def address(source: str, target: str) -> str:
        path, mark, anchor = target.partition("#")
        if not path or ":" in path:
            return target
        path = posixpath.normpath(posixpath.join(posixpath.dirname(source), path))
        if path in names:
            return _from(names[source], names[path]) + mark + anchor
        if path.startswith("docs/") and (root / path).is_file():
            files[path.removeprefix("docs/")] = (root / path).read_bytes()
            return _from(names[source], path.removeprefix("docs/"))
        # The source code is not part of the manual. A link to nothing is kept, for the tests to find.
        return "" if (root / path).exists() else target

    pages = {
        name: MarkdownPage((root / source).read_text(encoding="utf-8"), partial(address, source))
        for source, name in names.items()
    }
    bodies = {name: page.html for name, page in pages.items()}
    for name, body in {**bodies, **_released_pages(pages)}.items():
        title = escape(pages.get(name, pages["index.html"]).headings[0][2])
        parts = {
            "title": title,
            "stylesheet": _from(name, STYLESHEET),
            "contents": _contents(pages, name),
            "body": body,
        }
        files[name] = TEMPLATE.format(**parts).encode()
    return files


def _from(page: str, target: str) -> str:
    """The link that leads from one file of the manual to another."""
    return posixpath.relpath(f"/{target}", posixpath.dirname(f"/{page}"))


def _page_names(root: Path) -> dict[str, str]:
    """The name of each source's page, in the order of the README's tables of them."""
    rows = re.findall(r"(?m)^\| ?\[.*", (root / "README.md").read_text(encoding="utf-8"))
    listed = re.findall(r"\((docs/[\w/-]+\.md)", "".join(rows))
    present = sorted(path.relative_to(root).as_posix() for path in root.glob("docs/**/*.md"))
    ordered = [source for source in listed + present if source in present]
    return {"README.md": "index.html", **{source: f"{source[len('docs/') : -len('.md')]}.html" for source in ordered}}


def _released_pages(pages: dict[str, Any]) -> dict[str, str]:
    """The body of each page that a release had, made so that every link to it or to its sections still leads somewhere.

    A page that has moved becomes a signpost. Each of its sections points to the first successor that has that anchor.
    """
    anchors = {name: {anchor for _, anchor, _ in page.headings} for name, page in pages.items()}
    bodies = {}
    for stem, released in json.loads((ROOT / "tools" / "released_pages.json").read_text(encoding="utf-8")).items():
        name, wanted = f"{stem}.html", released["anchors"].split()
        successors = [f"{page}.html" for page in released["now"].split() if f"{page}.html" in pages]
        if name in pages:
            gone = [anchor for anchor in wanted if anchor not in anchors[name]]
            bodies[name] = "".join(f'<span id="{anchor}"></span>' for anchor in gone) + pages[name].html
        elif successors:
            links = [f'<a href="{page}">{escape(pages[page].headings[0][2])}</a>' for page in successors]
            for anchor in wanted:
                target = next((f"{page}#{anchor}" for page in successors if anchor in anchors[page]), successors[0])
                links.append(f'<a id="{anchor}" href="{target}">{anchor.replace("-", " ").capitalize()}</a>')
            bodies[name] = SIGNPOST.format(items="".join(f"<li>{link}</li>" for link in links))
    return bodies


def _contents(pages: dict[str, Any], current: str) -> str:
    """A list of every page under its folder's title, with the sections of the current one."""
    lists = []
    for folder, names in itertools.groupby(pages, posixpath.dirname):
        items = []
        for name in names:
            headings = pages[name].headings
            link = f'<a href="{_from(current, name)}">{escape(headings[0][2])}</a>'
            if name == current:
                sections = [
                    f'<li><a href="#{at}">{escape(text)}</a></li>' for level, at, text in headings if level == 2
                ]
                link = f"<strong>{link}</strong><ul>{''.join(sections)}</ul>"
            items.append(f"<li>{link}</li>")
        lists.append(f"<p>{FOLDER_TITLES.get(folder, '')}</p><ul>{''.join(items)}</ul>")
    return "\n".join(lists)


def write_manual(folder: Path) -> None:
    for name, content in manual_files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


if __name__ == "__main__":
    write_manual(Path(sys.argv[1]))
