"""What a made-up form is, and a pen to write one with."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.worksheet.pagebreak import Break

Value = str | int | Decimal | date | None
Quantity = tuple[Decimal, str]
THIN = Side(style="thin")


@dataclass(frozen=True)
class Point:
    """`result` is the figure that the lab reports, of the form's kind."""

    reference: Quantity
    indication: Quantity | None
    result: Quantity
    uncertainty: Quantity | None


@dataclass
class Form:
    number: str
    serial: str
    calibrated: date
    kind: str = "error"
    points: list[Point] = field(default_factory=list)
    reports: list[str] = field(default_factory=list)
    book: Workbook = field(default_factory=Workbook)

    def __post_init__(self) -> None:
        self.book.remove(self.book.worksheets[0])

    def expect(
        self, unit: str, reference: Decimal, indication: Decimal, u: Decimal | None = None, u_unit: str = ""
    ) -> Decimal:
        """Notes a point, and returns its error, correction or value."""
        result = reference - indication if self.kind == "correction" else indication - reference
        if self.kind == "value":
            result = indication
        uncertainty = None if u is None else (u, u_unit or unit)
        self.points.append(Point((reference, unit), (indication, unit), (result, unit), uncertainty))
        return result


def numbers(text: str) -> list[Decimal]:
    return [Decimal(word) for word in text.split()]


def table(text: str) -> list[list[Decimal]]:
    """Rows of numbers, separated by semicolons."""
    return [numbers(row) for row in text.split(";")]


def mean(readings: list[Decimal], places: int | None = None) -> Decimal:
    exact = sum(readings, Decimal()) / len(readings)
    return exact if places is None else round(exact, places)


class Pen:
    """Writes a new sheet from the top down. A cell `<` merges with the one to its left, and `^` with the one above."""

    def __init__(self, form: Form, name: str, margin: int = 0, dates: str = "dd/mm/yyyy", report: bool = False) -> None:
        """`report` says that the sheet holds results of the certificate."""
        if report:
            form.reports.append(name)
        self.sheet = form.book.create_sheet(name)
        self.margin, self.dates, self.at = margin, dates, 0

    def row(self, *values: Value, bold: bool = False, boxed: bool = False) -> None:
        self.at += 1
        for column, value in enumerate(values, self.margin + 1):
            cell = self.sheet.cell(self.at, column)
            if isinstance(value, Decimal):
                cell.value = float(value) + 0.0
                cell.number_format = f"{0:.{max(0, -int(value.as_tuple().exponent))}f}"
            elif value not in ("", "<", "^"):
                cell.value = value
                if isinstance(value, date):
                    cell.number_format = self.dates
            cell.font = Font(bold=bold)
            if boxed:
                cell.border = Border(THIN, THIN, THIN, THIN)
                cell.alignment = Alignment(horizontal="center", wrap_text=True)

    def text(self, *lines: str, bold: bool = False, boxed: bool = False) -> None:
        """Rows of texts, with `|` between the cells."""
        top = self.at + 1
        grid = [line.split("|") for line in lines]
        for cells in grid:
            self.row(*cells, bold=bold, boxed=boxed)
        for y, cells in enumerate(grid):
            for x, cell in enumerate(cells):
                if cell in ("", "<", "^"):
                    continue
                right, bottom = x, y
                while cells[right + 1 : right + 2] == ["<"]:
                    right += 1
                while bottom + 1 < len(grid) and grid[bottom + 1][x : x + 1] == ["^"]:
                    bottom += 1
                if (right, bottom) != (x, y):
                    left = self.margin + 1
                    self.sheet.merge_cells(None, top + y, left + x, top + bottom, left + right)

    def title(self, *lines: str) -> None:
        self.text(*lines, bold=True)

    def header(self, *lines: str) -> None:
        self.text(*lines, bold=True, boxed=True)

    def data(self, *values: Value) -> None:
        self.row(*values, boxed=True)

    def display(self, columns: str, number_format: str) -> None:
        """Formats cells of the last row, which keep all their digits as a formula's result does."""
        for column in columns:
            self.sheet[f"{column}{self.at}"].number_format = number_format

    def merge_up(self, columns: str, rows: int) -> None:
        """Merges the last `rows` cells of each column."""
        for column in columns:
            self.sheet.merge_cells(f"{column}{self.at - rows + 1}:{column}{self.at}")

    def gap(self, rows: int = 1) -> None:
        self.at += rows

    def page_break(self) -> None:
        self.sheet.row_breaks.append(Break(id=self.at))
