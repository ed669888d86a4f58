"""Reads the reports back, and makes the registers that their tests share."""

import base64
import html
import re

import numpy as np

from tests.forecast.district import day


def words_of(path):
    """A report's text on one line, without its style sheet."""
    page = re.sub(r"(?s)<style>.*?</style>", "", path.read_text("utf-8"))
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


def pictures_of(path):
    return [base64.b64decode(data).decode() for data in re.findall('base64,([^"]+)', path.read_text("utf-8"))]


def row_of(path, name):
    """The other cells of the first table row with this name."""
    cells = re.search(f"<tr><td>{re.escape(html.escape(name))}</td>(.*?)</tr>", path.read_text("utf-8"))[1]
    return [html.unescape(re.sub("<[^>]+>", "", cell)) for cell in re.findall("<td>(.*?)</td>", cells)]


def seen_at(gang, place, days, spread_km=1.0):
    """Rows for `district.points`, within a few km of one place."""
    random = np.random.default_rng(len(gang))
    return [(gang, day(number), *(place + spread_km * random.uniform(-2, 2, 2)).round(3)) for number in days]


def table_file(path, header, rows):
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]), "utf-8")
    return path
