"""XML read as a stream of small trees, so that a large file takes little memory and can be cancelled."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator, Sequence
from typing import IO

# ElementTree only holds the trees. The parsing is done by expat below, which refuses every entity.
from xml.etree.ElementTree import Element, TreeBuilder, tostring  # nosec B405
from xml.parsers import expat

from ...core.feedback import Feedback

__all__ = ["Element", "elements", "member_elements", "tostring"]

CHUNK_BYTES = 1 << 15
DEEPEST, MOST_TAGS_WAITING = 200, 2_000_000  # past these, a small file could fill the memory

Elements = Iterator[tuple[Element, list[Element]]]  # each with its ancestors, outermost first


def member_elements(archive: zipfile.ZipFile, member: str, feedback: Feedback, *tags: str) -> Elements:
    """The elements with one of these tags in one member of a zip archive, as `elements` gives them."""
    with archive.open(member) as stream:
        yield from elements(stream, archive.getinfo(member).file_size, feedback, *tags)


def elements(stream: IO[bytes], size: int, feedback: Feedback, *tags: str) -> Elements:
    """The outermost elements with one of these tags, each whole.

    Names lose their prefixes, declared or not, except inside a wanted element that has none itself.
    """
    # The parser feeds the builder with no Python in between, which takes half the time.
    builder, parser = TreeBuilder(), expat.ParserCreate()
    document = builder.start("", {})
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = builder.data, _refuse_entities
    waiting = 0
    while chunk := stream.read(CHUNK_BYTES):
        parser.Parse(chunk, False)
        feedback.reach(stream.tell() / size)
        found = list(_take_finished(document, [], tags, is_open=True))
        waiting = chunk.count(b"<") + (0 if found else waiting)
        if waiting > MOST_TAGS_WAITING:
            raise ValueError("No register has so large a row")
        yield from found
    parser.Parse(b"", True)
    yield from _take_finished(document, [], tags, is_open=False)


def _take_finished(parent: Element, ancestors: list[Element], tags: Sequence[str], is_open: bool) -> Elements:
    """Gives the wanted elements that have ended, and cuts all that have from the tree. The last child may go on."""
    if len(ancestors) > DEEPEST:
        raise ValueError("No register is nested so deep")
    for index, child in enumerate(parent, 1):
        may_go_on = is_open and index == len(parent)
        if _local(child.tag) not in tags:
            if len(child):
                yield from _take_finished(child, [*ancestors, _drop_prefixes(child)], tags, may_go_on)
        elif not may_go_on:
            for element in child.iter() if ":" in child.tag else [child]:
                _drop_prefixes(element)
            yield child, ancestors
    del parent[: len(parent) - is_open]


def _drop_prefixes(element: Element) -> Element:
    element.tag = _local(element.tag)
    element.attrib = {_local(name): value for name, value in element.items()}
    return element


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _refuse_entities(*_: object) -> None:
    raise ValueError("No register declares entities, which could expand without end")
