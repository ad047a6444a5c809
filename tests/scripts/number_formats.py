"""Writes tests/workbooks/number-formats.tsv: what LibreOffice Calc shows for pairs of format code and value.

Needs `soffice` and openpyxl. The tests read only the table.
"""

import csv
import subprocess
import tempfile
from pathlib import Path

from openpyxl import Workbook

TABLE = Path(__file__).parents[1] / "workbooks" / "number-formats.tsv"
# Tabs, double quotes, UTF-8, American English, and each cell as it is shown.
CSV_FILTER = "csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,true,true"

NUMBERS = ["0", "0.005", "0.5", "1.005", "-2.675", "9.9996", "30", "-0.0004", "1502", "1234567"]
NUMBER_CODES = r"""
General
General" mV"
"No. "General
0
0.000
#.##
0.0##
0.0??
#,##0
#,##0.00
0,000
000000
###\-####
00\.00\.00
0.000\ 000
"K-2026-"0000
"SN "000\-000
\±0.00
"< "0.00
\+0.00;\-0.00;0.00
+0.0;-0.0
0.00;[Red]0.00
0.00;(0.00)
0.0;\−0.0
0.0;-0.0;"-"
0.0;-0.0;;@
0.0;;
;;;
"n/a"
_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)
0%
0.00%
0.0\ %
0.0"%"
0.0\%
0.0%" FS"
0.00%" of reading"
[=0]"-";0.00%
[Red][>10.05]0.000" V";0.000" V"
[<1]0.000" mV";0.0" V"
[>=1000000]0.0,," MΩ";[>=1000]0.0," kΩ";0.0" Ω"
[<0]0.00;0.0
[<=-1]\-0.0;0.000
[>100]0;[<-1]\-0.0;0.00
[Blue]0.0
[Color10]0.0
0.000,
0.0,,
#,##0,"k"
0.0,"kΩ"
0.0"″"
0.0\°
0.0" ℃"
0.0"㎛"
0.0"×10⁻⁶"
0.0" m/s²"
0.0" a;b"
0.00\ [$€-407]
[$-409]0.00
0.00E+00
0.0E-0
0.000e+00" A"
##0.0E+0
# ?/?
# ??/??
?/?
# ?/8
0 ??/16\"
@
""".strip().splitlines()

DAYS = ["46082", "46085.75", "36585.5107"]
DATE_CODES = r"""
yyyy\-mm
yyyy\-mm\-dd
yyyy
mm/yyyy
dd\.mm\.yyyy
d/m/yy
mmm\-yy
[$-409]mmmm\ d\,\ yyyy
ddd\ dd
yyyy"年"m"月"
yyyymmdd
yyyy\-mm\-dd\ hh:mm
hh:mm:ss
h:mm\ AM/PM
""".strip().splitlines()

TEXTS = ["4711", "1.50"]
TEXT_CODES = ["@", '@" mV"', '"QA-"@', "0.00", '0.0" V"', '0;-0;0;"["@"]"', '0;0;0;"none"', '0.0;@" V"']


def main() -> None:
    pairs = [("number", code, value) for code in NUMBER_CODES for value in NUMBERS]
    pairs += [("date", code, value) for code in DATE_CODES for value in DAYS]
    pairs += [("text", code, value) for code in TEXT_CODES for value in TEXTS]
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.column_dimensions["A"].width = 60
    for row, (kind, code, value) in enumerate(pairs, 1):
        sheet.cell(row, 1, value if kind == "text" else float(value)).number_format = code
        sheet.cell(row, 2, row)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        book.save(folder / "pairs.xlsx")
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", CSV_FILTER, "pairs.xlsx"]
        subprocess.run(command, cwd=folder, check=True)
        with (folder / "pairs.csv").open(encoding="utf-8", newline="") as file:
            shown = [" ".join(row[0].split()) for row in csv.reader(file, delimiter="\t")]
    rows = [("kind", "code", "value", "shown")] + [(*pair, text) for pair, text in zip(pairs, shown, strict=True)]
    TABLE.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")


if __name__ == "__main__":
    main()
