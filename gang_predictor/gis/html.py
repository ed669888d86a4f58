"""Self-contained HTML reports. Every `str` given to these functions is escaped; only `Html` passes through."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from .. import about
from ..core.text import tr


class Html(str):
    """Text that is already markup."""


def tag(name: str, *content: object, css_class: str = "") -> Html:
    """An element around its content.

    >>> tag("p", "<b>", tag("em", "x"))
    '<p>&lt;b&gt;<em>x</em></p>'
    """
    inner = "".join(part if isinstance(part, Html) else escape(str(part)) for part in content)
    attribute = f' class="{css_class}"' if css_class else ""
    return Html(f"<{name}{attribute}>{inner}</{name}>")


def paragraph(*sentences: str) -> Html:
    return tag("p", " ".join(sentences))


def warning(text: str) -> Html:
    """A paragraph in a yellow box."""
    return tag("p", text, css_class="warning")


def bullets(items: Iterable[str]) -> Html:
    return tag("ul", *(tag("li", item) for item in items))


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> Html:
    """A table whose first column names each row, and whose other columns are aligned for figures."""
    head = tag("thead", tag("tr", *(tag("th", cell) for cell in header)))
    return tag("table", head, tag("tbody", *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows)))


def section(heading: str, *content: Html) -> Html:
    return tag("section", tag("h2", heading), *content)


def write_report(path: Path, title: str, *content: Html, marking: str = "", notice: str = "") -> None:
    """Writes a page that needs no other file. Printed, each sheet has `marking` above and below, and `notice` below."""
    style = Html(about.shipped("resources", "report.css").read_text(encoding="utf-8"))
    head = tag("head", Html('<meta charset="utf-8">'), tag("title", title), tag("style", style))
    made_with = tag("footer", tr("Made with Gang Predictor {version}.", version=about.version()))
    marked = tag("div", marking, css_class="marking")
    body = tag(
        "body",
        tag("div", marked, css_class="page-head"),
        tag("main", tag("h1", title), *content, made_with),
        tag("div", tag("div", notice, css_class="notice"), marked, css_class="page-foot"),
    )
    path.write_text("<!DOCTYPE html>\n" + tag("html", head, body), "utf-8")
