"""Prints a plan's orders and the office's page. Main thread only."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ... import language
from ...core.feedback import Feedback
from ...core.text import tr
from ...gis.file_names import file_stems
from ...patrols.beats import Beat
from ...patrols.plan import Plan
from ..layout.pagination import ArrangedPage, PageMap
from ..page_printer import PagePrinter, PrintJob
from .order_gpx import write_order_gpx
from .order_page import order_page
from .plan_page import plan_page
from .postings import Posting, postings_of


def print_orders(
    plan: Plan, folder: Path, printer: PagePrinter, feedback: Feedback, all_in_one: Path | None = None
) -> None:
    """Writes a PDF and a GPX for each party into `folder`, and if asked all their pages into one more PDF.

    The files are written in the order of the parties' numbers, so their times show neither rank nor reason.
    """
    settings, first, every_page = printer.settings, plan.days[0].date, list[ArrangedPage]()
    digits, singly = max(2, len(str(len(plan.parties)))), 0.75 if all_in_one else 1
    printer.check_landmarks_of_orders()
    folder.mkdir(parents=True, exist_ok=True)
    with language.speaking(settings.language):
        for party, part in feedback.part(0, singly).split(plan.parties):
            (stem,) = file_stems([f"party {party.number:0{digits}} {party.camp.name if party.camp else ''}"]).values()
            title = tr("Patrol orders: {party}, {date}", party=party.name, date=first)
            days = postings_of(party, plan, settings.camps)
            pages = _arranged(days, printer)
            printer.print(PrintJob(title, pages, folder / f"{stem}.pdf"), part)
            write_order_gpx(folder / f"{stem}.gpx", title, days, settings.marking)
            if all_in_one:
                every_page += _after(every_page, pages)
        if all_in_one:
            job = PrintJob(tr("Patrol orders: {date}", date=first), every_page, all_in_one)
            printer.print(job, feedback.part(singly, 1))


def print_plan(plan: Plan, pdf: Path, printer: PagePrinter, feedback: Feedback) -> None:
    """Writes the office's PDF, with a page for each day. Keep it apart from the orders."""
    with language.speaking(printer.settings.language):
        pages = list[ArrangedPage]()
        for day in feedback.part(0, 0.3).each(plan.days):
            pages += _after(pages, printer.arrange([plan_page(plan, day, printer.settings)]))
        printer.print(PrintJob(tr("Patrol plan: {date}", date=plan.days[0].date), pages, pdf), feedback.part(0.3, 1))


def earlier_orders(folder: Path) -> list[Path]:
    """The files that `print_orders` once wrote into a folder. A track that a party brought back is not among them."""
    ours = [path for path in folder.glob("party_[0-9]*.gpx") if b'creator="Gang Predictor"' in path.read_bytes()]
    return [file for path in ours for file in (path, path.with_suffix(".pdf")) if file.is_file()]


def _arranged(days: Sequence[Posting], printer: PagePrinter) -> list[ArrangedPage]:
    """One party's pages. Days in the same beat share a map, which is then drawn only once."""
    pages = printer.arrange([order_page(posting, printer.settings.title) for posting in days])
    beats, maps = (posting.beat for posting in days if posting.beat), dict[Beat, PageMap]()
    return [replace(page, map=maps.setdefault(next(beats), page.map)) if page.map else page for page in pages]


def _after(earlier: Sequence[ArrangedPage], pages: Sequence[ArrangedPage]) -> list[ArrangedPage]:
    """Pages that were arranged alone, with their "continued on" numbers as they are behind the earlier ones."""
    return [replace(page, continued_on=page.continued_on and page.continued_on + len(earlier)) for page in pages]
