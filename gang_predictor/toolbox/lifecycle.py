"""The start and the end of a run, which touch the project, and so happen on the main thread whoever the caller is."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

from ..core.errors import Cancelled, UserError
from ..core.text import tr
from ..gis.files import cannot_write
from ..gis.layers import file_of
from ..gis.loaded_files import Look, files_let_go, layers_on, restyle
from ..gis.main_thread import later_on_main_thread, on_main_thread
from .run import Run
from .styler import Styler

PATIENCE_SECONDS = 2.0  # for a main thread that may itself be waiting for this one
LONGEST_WAIT_SECONDS = 120.0


def begin(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Run:
    """Makes a run on the main thread, where it takes all that it needs of the project."""
    runs = []

    def take() -> None:
        runs.append(Run(algorithm, parameters, context, feedback))
        runs[0].report.begin()
        with suppress(UserError):  # raised again when the work asks for that value
            algorithm.take_from_project(runs[0])

    # A main thread that handles no events is not changing the project either.
    if not on_main_thread(take, lambda: False, PATIENCE_SECONDS):
        take()
    return runs.pop()


def finish(run: Run, may_put_off: bool) -> bool:
    """Does a run's steps for the main thread, and puts its files in place.

    If that thread is busy and `may_put_off` is set, it does nothing and gives False, to be called again later.
    """
    has_steps = bool(run.main_thread_steps or run.final_steps)
    patience = LONGEST_WAIT_SECONDS if has_steps and not may_put_off else PATIENCE_SECONDS
    loaded: list[Path] = []
    if not on_main_thread(lambda: loaded.extend(_deliver(run)), run.feedback.is_cancelled, patience):
        if has_steps and may_put_off:
            return False
        if has_steps:
            raise UserError(
                tr("Only QGIS's main thread can lay out pages, and it did not answer. Do not make it wait.")
            )
        written = run.files.destinations()
        run.files.commit()
        later_on_main_thread(partial(_show_anew, written, _looks(run), lambda: None))
    _arrange_loading(run, loaded)
    run.let_go()
    run.processing_feedback.setProgress(100)
    if not run.calling_project.has_left:
        run.report.succeed(run.results)
    return True


def _deliver(run: Run) -> list[Path]:
    """Does the main thread's steps, and moves the files into place. Returns those that the project already shows."""
    # A step refers to its run. Kept, the two would hold the inputs' files open until Python next collects garbage.
    while run.main_thread_steps:
        run.feedback.check()
        run.main_thread_steps.pop(0)()
    run.feedback.check()
    layers = _show_anew(run.files.destinations(), _looks(run), run.files.commit, run.project)
    for layer in _layers_of_shared_files(run):
        layer.reload()
        if look := run.looks.get(layer.source()):
            look.give_to(layer)
    shown = [file for layer in layers if (file := file_of(layer))]  # first, as a final step may remove a layer
    while run.final_steps:
        run.final_steps.pop(0)()
    return shown


def _show_anew(
    written: list[Path], looks: dict[Path, Look], commit: Callable[[], None], project: QgsProject | None = None
) -> list[QgsMapLayer]:
    """Commits, and makes the layers that are loaded from the replaced files show the new ones."""
    layers = layers_on(written, {QgsProject.instance(), project or QgsProject.instance()})
    with files_let_go(layers):
        commit()
    restyle(layers, looks, written)
    return layers


def _layers_of_shared_files(run: Run) -> list[QgsMapLayer]:
    """The loaded layers of tables that QGIS wrote in place, such as one among several in a GeoPackage."""
    sources = {result for result in run.results.values() if isinstance(result, str) and "|" in result}
    return [layer for layer in QgsProject.instance().mapLayers().values() if layer.source() in sources]


def _looks(run: Run) -> dict[Path, Look]:
    return {Path(destination).resolve(): look for destination, look in run.looks.items() if "|" not in destination}


def _arrange_loading(run: Run, loaded: list[Path]) -> None:
    """Has each result load once, named and styled, and only into the project that asked."""
    ours = {result for result in run.results.values() if isinstance(result, str)} | set(run.looks)
    if run.calling_project.has_left:
        run.warn(tr("The project was closed during the run, so the results are written but not loaded."))
    for destination in ours & set(run.context.layersToLoadOnCompletion()):
        if run.calling_project.has_left or Path(destination).resolve() in loaded:
            run.forget_load(destination)
    for destination in ours & set(run.context.layersToLoadOnCompletion()):
        details, look = run.context.layerToLoadOnCompletionDetails(destination), run.looks.get(destination)
        if look is not None:
            details.name, details.forceName = look.title, True
        details.setPostProcessor(Styler(look, run.calling_project))


@contextmanager
def all_or_nothing(run: Run) -> Iterator[None]:
    """Undoes a run that fails, and turns what the user can mend into a message with no traceback."""
    try:
        yield
    except BaseException as error:
        _let_go_of_locals(error)
        run.main_thread_steps.clear()
        run.final_steps.clear()
        run.let_go()
        run.context.setLayersToLoadOnCompletion({})
        try:
            run.files.discard()
        except UserError as left_over:
            run.warn(str(left_over))
        if isinstance(error, Cancelled):
            raise QgsProcessingException(tr("Cancelled. Nothing was written.")) from None
        if isinstance(error, UserError):
            raise QgsProcessingException(str(error)) from None
        if isinstance(error, OSError):
            raise QgsProcessingException(str(cannot_write(error.filename or tr("the output"), error))) from None
        raise


def _let_go_of_locals(error: BaseException | None) -> None:
    """Empties an error's frames. PyQGIS never frees it, so they would hold arrays and open files until QGIS closes."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
