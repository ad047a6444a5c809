"""Writes tests/workbooks/readers/shown.xlsx, and has LibreOffice save it as xls and ods.

Each row has a label in column A and the cell under test in column B. No program at hand saves xlsb, so shown.xlsb
has a few of the rows, written record by record after [MS-XLSB].
"""

import subprocess
from pathlib import Path
from struct import pack
from typing import Any
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.formula import ArrayFormula

FOLDER = Path(__file__).parent.parent / "workbooks" / "readers"
RAISED = InlineFont(vertAlign="superscript")
SYMBOL = InlineFont(rFont="Symbol")
MILLIVOLTS = DifferentialStyle(numFmt=NumberFormat(200, '0.0" mV"'))
DECIMALS = DifferentialStyle(numFmt=NumberFormat(201, "0.000"))
STRUCK = DifferentialStyle(font=Font(strike=True))
RED = DifferentialStyle(font=Font(color="FF0000"))

TEXTS = {
    "symbol run": CellRichText("12 ", TextBlock(SYMBOL, "m"), "V"),
    "power": CellRichText("10", TextBlock(RAISED, "3")),
    "factor": CellRichText("2 x 10", TextBlock(RAISED, "-3"), " V"),
    "lowered": CellRichText("10", TextBlock(InlineFont(vertAlign="subscript"), "2")),
    "index": CellRichText("T", TextBlock(InlineFont(vertAlign="subscript"), "1")),
    "footnote": CellRichText("mV", TextBlock(RAISED, "1)")),
    "degrees": CellRichText("23 ", TextBlock(RAISED, "o"), "C"),
    "struck part": CellRichText(TextBlock(InlineFont(strike=True), "4711"), " 4712"),
}
FONTS = {
    "symbol cell": ("W", "General", Font(name="Symbol")),
    "symbol format": (12, '0" W"', Font(name="Symbol")),
    "struck number": (10.902, "General", Font(strike=True)),
    "struck text": ("4711", "General", Font(strike=True)),
    "raised cell": ("12 mV", "General", Font(vertAlign="superscript")),
}
FORMATS = {
    "scientific": (1.2, '0.0E+00" mV"'),
    "no zero": (0.5, '#.00" mV"'),
    "percent": (0.008, "0.00%;[Red]-0.00%"),
    "thousands": (1500, '0.0," mV"'),
    "digits": (4711, '"SN "000\\-000'),
    "sections": (12, '0.0" mV";-0.0" mV";0.0" mV";@'),
    "condition": (12, '[<1]0.0" V";0.0" mV"'),
    "month": (46083, "mm\\/yyyy"),
    "text format": ("4711", '0;-0;0;"QA-"@'),
    "fraction": (0.5, '# ?/?" mV"'),
}
# Column C holds the text mV, and column B the number 12.
RULES: dict[str, tuple[Any, Any, list[str], DifferentialStyle]] = {
    "rule holds": ("cellIs", "greaterThan", ["10"], MILLIVOLTS),
    "rule fails": ("cellIs", "lessThan", ["10"], MILLIVOLTS),
    "rule between": ("cellIs", "between", ["11.5", "20"], MILLIVOLTS),
    "rule beside": ("expression", None, ['$C{row}="mV"'], MILLIVOLTS),
    "rule unknown": ("expression", None, ["ISEVEN(B{row})"], MILLIVOLTS),
    "rule decimals": ("expression", None, ["MOD(B{row},2)=1"], DECIMALS),
    "rule colours": ("expression", None, ["MOD(B{row},2)=0"], RED),
    "rule over unit": ("cellIs", "greaterThan", ["10"], RED),
    "rule strikes": ("expression", None, ["ABS(B{row})>10"], STRUCK),
    "rule spares": ("expression", None, ["ABS(B{row})>20"], STRUCK),
}


def record(kind: int, *fields: bytes) -> bytes:
    def variable(number: int) -> bytes:
        return bytes([number] if number < 128 else [number & 127 | 128, number >> 7])

    body = b"".join(fields)
    return variable(kind) + variable(len(body)) + body


def wide(text: str) -> bytes:
    return pack("<I", len(text)) + text.encode("utf-16-le")


def between(begin: int, *records: bytes) -> bytes:
    return record(begin, pack("<I", len(records))) + b"".join(records) + record(begin + 1)


def binary_styles() -> bytes:
    fonts = [("Arial", 0, 0), ("Symbol", 0, 0), ("Arial", 8, 0), ("Arial", 0, 1)]
    code = wide('0.0" mV"')
    code = code[:2] + code[4:]
    styles = [record(47, pack("<HHH10x", 0, 0, font)) for font in range(4)]
    return between(
        278,
        between(
            611, *(record(43, pack("<4H13x", 200, flags, 400, script), wide(name)) for name, flags, script in fonts)
        ),
        between(626, record(47, pack("<H14x", 0xFFFF))),
        between(617, *styles),
        between(
            505,
            record(507, pack("<4x3H", 2, 38, 4 + len(code)), code, pack("<3H", 41, 6, 200)),
            record(507, pack("<4x3HB", 1, 29, 5, 1)),
        ),
    )


def binary_rule(row: int, kind: int, operator: int, effect: int, tokens: bytes) -> bytes:
    head = pack("<5I8xH3Ii", kind, kind - 1, effect, row, operator, 0, len(tokens), 0, 0, -1)
    rule = record(463, head, pack("<I", len(tokens)), tokens, pack("<I", 0)) + record(464)
    return record(461, pack("<7I", 1, 0, 1, row, row, 1, 1)) + rule + record(462)


def binary_sheet() -> bytes:
    twelve = record(5, pack("<IId", 1, 0, 12))
    cells = {
        "rule holds": twelve,
        "rule fails": twelve,
        "rule beside": twelve + record(6, pack("<II", 2, 0), wide("mV")),
        "rule strikes": twelve,
        "power": record(7, pack("<III", 1, 0, 0)),
        "symbol cell": record(6, pack("<II", 1, 1), wide("W")),
        "struck number": record(5, pack("<IId", 1, 2, 10.902)),
    }
    rows = [
        record(0, pack("<IIH7x", row, 0, 300)) + record(6, pack("<II", 0, 0), wide(label)) + cell
        for row, (label, cell) in enumerate(cells.items())
    ]
    ten, is_millivolts = pack("<BH", 0x1E, 10), pack("<BIHBH", 0x4C, 0, 0x8002, 0x17, 2) + b"m\0V\0\x0b"
    rules = [(1, 5, 0, ten), (1, 6, 0, ten), (2, 0, 0, is_millivolts), (1, 5, 1, ten)]
    return between(129, between(145, *rows), *(binary_rule(row, *rule) for row, rule in enumerate(rules)))


def write_xlsb() -> None:
    def relations(*targets: tuple[str, str]) -> str:
        kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        items = "".join(f'<Relationship Id="{kind}" Type="{kinds}/{kind}" Target="{part}"/>' for kind, part in targets)
        return f'<Relationships xmlns="{package}/relationships">{items}</Relationships>'

    package = "http://schemas.openxmlformats.org/package/2006"
    main_type = "application/vnd.ms-excel.sheet.binary.macroEnabled.main"
    parts: dict[str, str | bytes] = {
        "[Content_Types].xml": f'<Types xmlns="{package}/content-types">'
        f'<Default Extension="bin" ContentType="{main_type}"/></Types>',
        "_rels/.rels": relations(("officeDocument", "xl/workbook.bin")),
        "xl/_rels/workbook.bin.rels": relations(
            ("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin"), ("sharedStrings", "sharedStrings.bin")
        ),
        "xl/workbook.bin": between(131, between(143, record(156, pack("<II", 0, 1), wide("worksheet"), wide("Sheet")))),
        "xl/styles.bin": binary_styles(),
        "xl/sharedStrings.bin": between(159, record(19, b"\1", wide("103"), pack("<IHH", 1, 2, 3))),
        "xl/worksheets/sheet1.bin": binary_sheet(),
    }
    with ZipFile(FOLDER / "shown.xlsb", "w") as file:
        for name, content in parts.items():
            file.writestr(name, content)


def main() -> None:
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    for label, text in TEXTS.items():
        sheet.append([label, text])
    for label, (content, code, font) in FONTS.items():
        sheet.append([label, content])
        sheet.cell(sheet.max_row, 2).number_format = code
        sheet.cell(sheet.max_row, 2).font = font
    for label, (number, code) in FORMATS.items():
        sheet.append([label, number])
        sheet.cell(sheet.max_row, 2).number_format = code
    for label, (kind, operator, formulas, style) in RULES.items():
        sheet.append([label, 12, "mV"])
        if label == "rule over unit":
            sheet.cell(sheet.max_row, 2).number_format = '0.0" mV"'
        formulas = [formula.format(row=sheet.max_row) for formula in formulas]
        rule = Rule(type=kind, operator=operator, formula=formulas, dxf=style)
        sheet.conditional_formatting.add(f"B{sheet.max_row}", rule)
    row = sheet.max_row + 1
    sheet.append(["array start", ArrayFormula(f"B{row}:B{row + 1}", f"=C{row}:C{row + 1}*2"), 1])
    sheet.append(["array end", 4, 2])
    FOLDER.mkdir(exist_ok=True)
    workbook.save(FOLDER / "shown.xlsx")
    write_xlsb()
    for kind in ("xls", "ods"):
        subprocess.run(["soffice", "--headless", "--convert-to", kind, "shown.xlsx"], cwd=FOLDER, check=True)


if __name__ == "__main__":
    main()
