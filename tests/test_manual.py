"""The offline manual: whole, true to its sources, and with nothing that needs the network."""

import ast
import json
import posixpath
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
from qgis.PyQt.QtCore import QUrl

from gang_predictor import about
from tools.manual import ROOT, MarkdownPage, manual_files
from tools.translations import source_strings


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.ids, self.links, self.loaded, self.prose, self.text, self.open = [], [], [], "", "", []
        self.feed(html)
        assert not self.open

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.ids += [given["id"]] if "id" in given else []
        (self.links if tag == "a" else self.loaded).extend(given[key] for key in ("href", "src") if key in given)
        self.open += [] if tag in ("meta", "link", "img", "br") else [tag]

    def handle_endtag(self, tag):
        assert self.open.pop() == tag
        self.text += " " * (tag in ("td", "th", "li"))

    def handle_data(self, data):
        self.text += data
        self.prose += " " if "code" in self.open else data


def parsed_pages(files):
    return {name: Parsed(content.decode()) for name, content in files.items() if name.endswith(".html")}


def page_of(source):
    return (
        "index.html" if source.stem == "README" else source.relative_to(ROOT / "docs").with_suffix(".html").as_posix()
    )


def beside(page, link):
    return posixpath.normpath(posixpath.join(posixpath.dirname(page), link))


def broken_in(files):
    pages, broken = parsed_pages(files), []
    for name, page in pages.items():
        broken += [(name, source) for source in page.loaded if beside(name, source) not in files]
        for link in page.links:
            target, _, anchor = link.partition("#")
            target = beside(name, target) if target else name
            found = target in files and (not anchor or anchor in pages[target].ids)
            broken += [] if found or link.startswith("https://") else [(name, link)]
    return broken


@pytest.fixture(scope="module")
def files():
    return manual_files()


def test_every_link_anchor_and_picture_is_within_the_manual(files):
    assert broken_in(files) == []
    assert not re.search(rb"url\(|@import", files["manual.css"])


def test_every_page_and_section_of_the_released_manual_still_leads_somewhere(files):
    pages = parsed_pages(files)
    for stem, released in json.loads((ROOT / "tools" / "released_pages.json").read_text("utf-8")).items():
        assert set(released["anchors"].split()) <= set(pages[f"{stem}.html"].ids), stem
        assert {f"{page}.html" for page in released["now"].split()} <= set(pages), stem
    assert 'id="the-back-test" href="guide/review.html#the-back-test"' in files["reading.html"].decode()


def test_the_guide_is_short_and_the_readme_lists_every_page():
    assert sum(len(page.read_text("utf-8").split()) for page in ROOT.glob("docs/guide/*.md")) <= 9000
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [page for page in ROOT.glob("docs/**/*.md") if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_the_page_of_messages_quotes_real_messages_and_labels():
    page, strings = (ROOT / "docs" / "guide" / "messages.md").read_text("utf-8"), source_strings()
    quoted = [cell for cell in re.findall(r"(?m)^\| (.+?) \|", page) if cell != "It says"]
    patterns = [".*".join(re.escape(part.strip()) for part in cell.split("…")) for cell in quoted]
    assert len(patterns) > 20
    assert [pattern for pattern in patterns if not any(re.search(pattern, string) for string in strings)] == []
    labels = set(re.findall(r"\*\*(.+?)\*\*", page)) - {string.rstrip("…") for string in strings}
    assert labels == {"Log", "Advanced Parameters"}  # QGIS's own


def test_the_architecture_names_only_files_that_exist():
    page = (ROOT / "docs" / "developers" / "architecture.md").read_text("utf-8")
    named = re.findall(r"`([a-z_]+/[a-z0-9_/]*(?:\.py|\.json)?)`", page)
    missing = {name for name in named if not any((root / name).exists() for root in (ROOT, ROOT / "gang_predictor"))}
    assert len(named) > 20
    assert missing <= {"dist/"}  # made by `make package`


def test_a_packages_docstring_names_only_what_exists():
    sources = {path: path.read_text("utf-8") for path in (ROOT / "gang_predictor").rglob("*.py")}
    known = {name for path in sources for name in (path.stem, path.parent.name)}
    known |= set(re.findall(r"(?m)^ *(?:def |class |self\.)?(\w+)(?:[(:]| =)", "\n".join(sources.values())))
    docstrings = [ast.get_docstring(ast.parse(text)) for path, text in sources.items() if path.stem == "__init__"]
    assert set(re.findall(r"`(\w+)`", " ".join(docstrings))) - known == set()


def test_a_broken_link_would_be_found(tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs" / "a.md").write_text(
        "# A\n\n[up](../README.md#home) ![](https://example.invalid/x.png)", "utf-8"
    )
    (tmp_path / "README.md").write_text("# Home\n\n[a](docs/a.md#b) [b](docs/b.md) ![](docs/c.png)", "utf-8")
    found = {target for _, target in broken_in(manual_files(tmp_path))}
    assert found == {"a.html#b", "docs/b.md", "docs/c.png", "https://example.invalid/x.png"}


@pytest.mark.parametrize("source", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=page_of)
def test_a_page_keeps_every_word_and_shows_no_markup(files, source):
    page = Parsed(files[page_of(source)].decode())
    unseen = r"(?s:<!--.*?-->)|!\[.*?]\(.*?\)|]\(\S*?\)|<img.*?>|</?(?:br|kbd|su[bp])>|&\w+;|```\w+"
    words = iter(re.findall(r"[A-Za-z]{3,}", page.text))
    written = re.findall(r"[A-Za-z]{3,}", re.sub(unseen, " ", source.read_text("utf-8")))
    assert [word for word in written if word not in words][:1] == []
    assert re.findall(r".{0,30}(?:\*\*|`|]\(|\|-|^#).{0,30}", page.prose, re.MULTILINE) == []
    assert len(set(page.ids)) == len(page.ids)


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        (
            "a < b, *h* and **`x*y*`** \\* 2 * 3",
            "<p>a &lt; b, <em>h</em> and <strong><code>x*y*</code></strong> * 2 * 3</p>",
        ),
        ("## The gang's `θ`\n## The gang's `θ`", '<h2 id="the-gangs-θ-1">'),
        (
            "3. a\n   b\n   - c\n4. d",
            '<ol start="3"><li><p>a\nb</p>\n<ul><li><p>c</p></li></ul></li><li><p>d</p></li></ol>',
        ),
        ("| a | |\n|---|---|\n| `x\\|y` | 2 |", "<tr><td><code>x|y</code></td><td>2</td></tr>"),
        ("```sh\n# <a>\n\n- b\n```\nc", "<pre><code># &lt;a&gt;\n\n- b\n</code></pre>\n<p>c</p>"),
        ("a\n\n    f[j](s)\n", "<pre><code>f[j](s)\n</code></pre>"),
    ],
)
def test_markdown_is_read_as_github_reads_it(markdown, html):
    assert html in MarkdownPage(markdown, str).html


def test_each_algorithms_help_button_opens_its_own_section(qgis):
    algorithms = qgis.processingRegistry().providerById(about.PROVIDER_ID).algorithms()
    assert len({algorithm.helpUrl() for algorithm in algorithms}) == len(algorithms)
    for url in (QUrl(algorithm.helpUrl()) for algorithm in algorithms):
        page = Parsed(Path(url.toLocalFile()).read_text("utf-8"))
        assert not url.hasFragment() or url.fragment() in page.ids
