"""Reads a place as a report words it: "Palkot", "5 km north-east of Palkot" or "पालकोट से 5 किमी उत्तर-पूर्व"."""

from __future__ import annotations

import bisect
import difflib
import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from qgis.core import QgsDistanceArea, QgsPointXY

from ...core.errors import UserError
from ...core.records import Record
from ...core.text import tr

LonLat = tuple[float, float]

MOST_OFFERED = 12
MOST_WORDS = 16
LEAST_LIKENESS = 0.75
FARTHEST_KM = 200


def _words(text: str) -> list[str]:
    """Numbers and words in lower case, with Western digits and without accents, nuktas or punctuation."""
    text = unicodedata.normalize("NFKD", text.replace("°", " degrees "))
    letters = (c for c in text.casefold() if not unicodedata.combining(c))
    plain = "".join(str(unicodedata.digit(c)) if c.isdigit() else c for c in letters if unicodedata.category(c) != "Cf")
    return re.findall(r"\d+(?:[.,]\d+)?|(?<!\w)\.\d+|(?:[^\W\d_]|[\u0900-\u0963])+", plain.replace("ँ", "ं"))


def _meanings(spellings: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, text in spellings.items() for word in _words(text)}


POINTS = ["n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"]
BEARINGS = {"".join(sorted(point)): 22.5 * index for index, point in enumerate(POINTS)}
DIRECTIONS = _meanings(
    {
        **{point: point for point in POINTS},
        "n": "n north northern उत्तर उत्तरी उ uttar",
        "e": "e east eastern पूर्व पूर्वी पूरब पुरब पू purab poorab purva purv",
        "s": "s south southern दक्षिण दक्षिणी दक्खिन द dakshin",
        "w": "w west western पश्चिम पश्चिमी पच्छिम प paschim pashchim",
        "ne": "ne northeast पूर्वोत्तर उत्तरपूर्व ईशान",
        "se": "se southeast दक्षिणपूर्व आग्नेय",
        "sw": "sw southwest दक्षिणपश्चिम नैऋत्य",
        "nw": "nw northwest पश्चिमोत्तर उत्तरपश्चिम वायव्य",
    }
)
UNITS = _meanings(
    {
        "1": "km kms kilometre kilometres kilometer kilometers किमी किलोमीटर",
        "0.001": "m mtr mtrs metre metres meter meters मी मीटर",
    }
)
NUMBERS = _meanings(
    {
        **{"0.5": "half आधा आधे", "1": "one एक", "1.5": "डेढ़", "2": "two दो", "2.5": "ढाई", "3": "three तीन"},
        **{"4": "four चार", "5": "five पांच", "6": "six छह छः", "7": "seven सात", "8": "eight आठ", "9": "nine नौ"},
        **{"10": "ten दस", "12": "twelve बारह", "15": "fifteen पंद्रह", "20": "twenty बीस"},
    }
)
KINDS_OF_PLACE = set(_words("camp picket post village vill कैंप कैम्प शिविर चौकी पिकेट गांव ग्राम"))
LINKS = set(
    _words(
        "of from to the a at in on near about approx approximately around towards away due side direction "
        "से के की में पास निकट नजदीक समीप लगभग करीब दूर दूरी पर ओर तरफ दिशा"
    )
)
# Consonants that sound alike in either script, by which "पालकोट" finds "Palkot".
SOUNDS = {"k": "कखkqc", "g": "गघg", "j": "चछजझjz", "t": "टठतथt", "d": "डढदधरdr", "n": "ङञणनंnमm", "p": "पफpf"}
SOUNDS |= {"b": "बभवbvw", "l": "लळl", "s": "शषसs"}
SOUND_OF = {letter: sound for sound, letters in SOUNDS.items() for letter in letters}


@dataclass(frozen=True)
class NamedPlace:
    """A camp or a village that a text may mean, and the position that the text then gives."""

    landmark: Record
    position: LonLat


@dataclass(frozen=True)
class _Offset:
    km: float | None
    bearing: float | None

    def from_landmark(self, landmark: Record) -> NamedPlace:
        start = landmark.longitude, landmark.latitude
        if self.km is None and self.bearing is None:
            return NamedPlace(landmark, start)
        if self.km is None or self.bearing is None or self.km > FARTHEST_KM:
            raise UserError(
                tr(
                    'Give both a distance, of at most {km} km, and a direction, as in "5 km north-east of {name}".',
                    km=FARTHEST_KM,
                    name=landmark.name,
                )
            )
        end = ruler().computeSpheroidProject(QgsPointXY(*start), 1000 * self.km, math.radians(self.bearing))
        return NamedPlace(landmark, (end.x(), end.y()))


class PlaceNames:
    """The names of the unit's camps and villages, by which an entry can be placed.

    A text is one name, with or without a distance and a direction, in English or Hindi and in any order. The names
    are only looked up: nothing is stored or scored for a village.

    >>> names = PlaceNames([Record(2, 84.6, 22.9, name="Palkot")])
    >>> (place,) = names.find("पालकोट से 5 किमी उत्तर") or names.suggest("पालकोट से 5 किमी उत्तर")
    >>> place.landmark.name, round(place.position[1], 3)
    ('Palkot', 22.945)
    """

    def __init__(self, landmarks: Sequence[Record] = ()) -> None:
        self._by_name: dict[str, list[Record]] = defaultdict(list)
        self._by_sound: dict[str, list[Record]] = defaultdict(list)
        for landmark in landmarks:
            if key := _key(_words(landmark.name)):
                self._by_name[key].append(landmark)
                self._by_sound[_sound(key)].append(landmark)
        self._keys = sorted(self._by_name)

    def find(self, text: str) -> list[NamedPlace]:
        """Each place that the text names: none, one, or several that share the name.

        Raises `UserError` for a distance with no direction, or a direction with no distance.
        """
        for name, offset in _readings(_words(text)):
            if landmarks := self._by_name.get(_key(name)):
                # "Palkot Camp" is the camp, whereas "Palkot" may be the village too.
                whole = [one for one in landmarks if _words(one.name) == name] if KINDS_OF_PLACE & set(name) else []
                return [offset.from_landmark(landmark) for landmark in whole or landmarks]
        return []

    def suggest(self, text: str) -> list[NamedPlace]:
        """Places whose names are spelt, or sound, like the one in the text. They are for the analyst to confirm."""
        for name, offset in reversed(list(_readings(_words(text)))):
            key = _key(name)
            alike = difflib.get_close_matches(key, self._beginning_with(key[:1]), MOST_OFFERED, LEAST_LIKENESS)
            landmarks = [landmark for other in alike for landmark in self._by_name[other]]
            landmarks += self._by_sound.get(_sound(key), []) if _sound(key) else []
            if landmarks:
                return [offset.from_landmark(landmark) for landmark in dict.fromkeys(landmarks)]
        return []

    def completions(self, text: str) -> list[str]:
        """The text with the name that is being typed at its end finished, in each way that fits."""
        for start in (word.start() for word in re.finditer(r"\S+", text)):
            head, begun = text[:start], "".join(_words(text[start:]))
            if len(begun) > 1 and _offset(_words(head)) and (keys := self._beginning_with(begun)[:MOST_OFFERED]):
                return list(dict.fromkeys(head + one.name for key in keys for one in self._by_name[key]))
        return []

    def _beginning_with(self, letters: str) -> list[str]:
        first, last = (bisect.bisect_left(self._keys, letters + end) for end in ("", "\uffff"))
        return self._keys[first:last]


def ruler() -> QgsDistanceArea:
    """Measures between longitudes and latitudes on WGS 84, in metres."""
    made = QgsDistanceArea()
    made.setEllipsoid("EPSG:7030")
    return made


def _key(words: Sequence[str]) -> str:
    """A name without "camp" or "village", unless only a number would be left."""
    bare = "".join(word for word in words if word not in KINDS_OF_PLACE)
    return bare if re.search(r"[^\d.,]", bare) else "".join(words)


def _sound(key: str) -> str:
    sounds = "".join(SOUND_OF.get(letter, letter * letter.isdigit()) for letter in key.replace("ch", "j"))
    return re.sub(r"(\D)\1+", r"\1", sounds)


def _readings(words: list[str]) -> Iterator[tuple[list[str], _Offset]]:
    """Each run of words that can be the name, longest first, with what the other words then say."""
    for length in range(len(words) if len(words) <= MOST_WORDS else 0, 0, -1):
        for start in range(len(words) - length + 1):
            if offset := _offset(words[:start] + words[start + length :]):
                yield words[start : start + length], offset


def _offset(words: Sequence[str]) -> _Offset | None:
    """The distance and the direction in the words around a name. None if they say anything else."""
    text = re.sub(r"\bk m\b|कि (0 )?मी( 0)?", "km", " ".join(words))  # a zero stands for the dot of an abbreviation
    text = re.sub(r"\bse (?=.*\d.* [^ ]+ [^ ]+)", "", text)  # "Palkot se 3 km uttar" is Hindi, and no south-east
    rest, km = [word for word in text.split() if word not in LINKS | KINDS_OF_PLACE], None
    for index, (number, unit) in enumerate(zip([NUMBERS.get(word, word) for word in rest], rest[1:])):
        if re.fullmatch(r"[\d.,]+", number) and unit in UNITS:
            km = float(re.sub(r",(?=\d{3}$)", "", number).replace(",", ".")) * float(UNITS[unit])
            del rest[index : index + 2]
            break
    if degrees := re.fullmatch(r"bearing (\d{1,3})(?: degrees)?|(\d{1,3}) (?:degrees|deg|डिगरी)", " ".join(rest)):
        bearing = float(degrees[1] or degrees[2])
        return _Offset(km, bearing) if bearing <= 360 else None
    letters = "".join(sorted("".join(DIRECTIONS.get(word, "?") for word in rest)))
    return _Offset(km, BEARINGS.get(letters)) if not letters or letters in BEARINGS else None
