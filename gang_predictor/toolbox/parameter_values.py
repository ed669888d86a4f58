"""The values of an algorithm's parameters, typed, and free of the project that they came from."""

from __future__ import annotations

import datetime
import math
import re
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable, NoReturn, TypeVar

from qgis.core import NULL, QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProcessingContext, QgsProperty
from qgis.PyQt.QtCore import QDate

from ..core.errors import UserError
from ..core.text import tr
from ..gis.layers import RasterSnapshot, VectorSnapshot
from ..records.parse.faults import FIRST_YEAR, LAST_YEAR
from .parameters.builders import is_register
from .refusals import cannot_open, label_of, refusal
from .sources import by_id, evaluated, files_behind, register_source, whole_snapshot

Value = TypeVar("Value")

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)


class ParameterValues:
    """An algorithm's parameters as typed values: numbers, dates, CRSs and snapshots of layers.

    Make it on the main thread, where it takes all that it needs of the project. After that, any thread may read it.
    A value that is wrong raises `UserError` only when it is asked for.

    >>> from .. import headless
    >>> from .algorithms.fit import Fit
    >>> _ = headless.start()
    >>> algorithm = Fit()
    >>> algorithm.initAlgorithm()
    >>> values = ParameterValues(algorithm, {"THETA_DAYS": "30", "DATE": "2024-03-31"}, QgsProcessingContext())
    >>> values.number("THETA_DAYS"), values.date("DATE"), values.given("SHEET")
    (30.0, datetime.date(2024, 3, 31), False)
    """

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.context = algorithm, context
        # A script may hand one set of values to several algorithms, and each takes only its own.
        own = {definition.name() for definition in algorithm.parameterDefinitions()}
        self.parameters = {name: by_id(value, context.project()) for name, value in parameters.items() if name in own}
        self.transform_context = context.transformContext()
        self.input_files: dict[str, list[Path]] = {}
        self._taken: dict[str, Any] = {}
        self._warned_of: set[str] = set()
        readers = {"source": self._whole_source, "raster": self.raster, "crs": self.crs}
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not self.given(name) or definition.isDestination():
                continue
            if kind in ("source", "raster", "multilayer", "file"):
                self.parameters[name] = evaluated(self.parameters[name], context)
                self.input_files[name] = files_behind(self.parameters[name], context)
            if kind in readers:
                with suppress(UserError):  # raised again when the value is asked for
                    (self.register if is_register(definition) else readers[kind])(name)

    def taken(self, key: str, take: Callable[[], Value]) -> Value:
        """The result of `take()`, which is called once for each key. Later calls repeat its value or its refusal."""
        if key not in self._taken:
            try:
                self._taken[key] = take()
            except UserError as error:
                self._taken[key] = UserError(str(error))  # a copy, without a traceback that holds layers
        if isinstance(self._taken[key], UserError):
            raise UserError(str(self._taken[key]))
        return self._taken[key]

    def let_go(self) -> None:
        """Closes the inputs' files."""
        self._taken.clear()

    def label(self, name: str) -> str:
        """How a message names a parameter: by its label on the screen, and then its name in scripts."""
        return label_of(self.algorithm.parameterDefinition(name))

    def declares(self, name: str) -> bool:
        """Whether the algorithm has this parameter at all."""
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        """Whether the caller gave this parameter a value that is not empty."""
        value = self.parameters.get(name)
        return not (value is None or (isinstance(value, (str, list, type(NULL))) and not value))

    def number(self, name: str) -> float:
        self._require_number(name)
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        """The number that is given, or None, even if the parameter has a default."""
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        self._require_number(name)
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        """The index of the chosen option."""
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def _require_number(self, name: str) -> None:
        """Refuses NaN, which QGIS lets through, and text that is no number, for which it would take the default."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        is_text = isinstance(value, str) and value.strip() and not _NUMBER.fullmatch(value.strip())
        if is_text or (isinstance(value, float) and not math.isfinite(value)):
            raise UserError(refusal(self.algorithm.parameterDefinition(name), value))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "").strip()

    def date(self, name: str) -> datetime.date:
        """The day that is given, or else today."""
        if not self.given(name):
            return datetime.date.today()
        value = self.parameters[name]
        if isinstance(value, datetime.date):
            day = QDate(value.year, value.month, value.day)
        else:
            day = self.algorithm.parameterAsDateTime(self.parameters, name, self.context).date()
        if not FIRST_YEAR <= day.year() <= LAST_YEAR:
            raise UserError(
                tr(
                    "{parameter} must be a date of the years {first} to {last}. Write it as 2024-03-31.",
                    parameter=self.label(name),
                    first=FIRST_YEAR,
                    last=LAST_YEAR,
                )
            )
        return day.toPyDate()

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """The CRS that is given, or else an invalid one."""
        if not self.given(name):
            return QgsCoordinateReferenceSystem()
        crs = self.taken(name, partial(self.algorithm.parameterAsCrs, self.parameters, name, self.context))
        # An untouched CRS box hands over an invalid CRS; text that names none is a slip.
        if isinstance(self.parameters[name], str) and not crs.isValid():
            raise UserError(tr("{parameter} is not a known CRS. Write it as EPSG:32645.", parameter=self.label(name)))
        return crs

    def source(self, name: str) -> VectorSnapshot | None:
        """The features that the user chose, with the layer's selection and filter honoured."""
        source, layers = self._whole_source(name) or (None, [])
        if layers and name not in self._warned_of:
            self._warned_of.add(name)
            self.warn(
                tr(
                    "{parameter}: the file holds the layers or folders {layers}, and only one of them is read. The "
                    "others are left out. Load the one that you mean, or choose a KML file itself to read all of it.",
                    parameter=self.label(name),
                    layers=", ".join(f'"{layer}"' for layer in layers),
                )
            )
        return source

    def _whole_source(self, name: str) -> Any:
        return self._input(name, lambda: whole_snapshot(self.parameters[name], self.context))

    def warn(self, message: str) -> None:
        """Tells the user of a doubt about an input. Only a `Run` has a log to write it in."""

    def required_source(self, name: str) -> VectorSnapshot:
        """The chosen features of a layer that the run cannot do without."""
        return self.source(name) or self._refuse_as_missing(name)

    def required_raster(self, name: str) -> RasterSnapshot:
        """A raster that the run cannot do without."""
        return self.raster(name) or self._refuse_as_missing(name)

    def _refuse_as_missing(self, name: str) -> NoReturn:
        raise UserError(refusal(self.algorithm.parameterDefinition(name), None))

    def register(self, name: str) -> Any:
        """A register: the path of a file that the plugin reads itself, a snapshot of a layer, or None if not given."""
        return self._input(name, lambda: register_source(self.parameters[name], self.context))

    def raster(self, name: str) -> RasterSnapshot | None:
        """A snapshot of the raster that is given, or None."""

        def snapshot() -> RasterSnapshot | None:
            layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
            return None if layer is None else RasterSnapshot.of(layer)

        return self._input(name, snapshot)

    def _input(self, name: str, take: Callable[[], Any]) -> Any:
        """What `take` opens for a parameter, or None if it is not given. One that does not open is refused."""
        if not self.given(name):
            return None
        if (taken := self.taken(name, take)) is None:
            raise UserError(cannot_open(self.label(name)))
        return taken
