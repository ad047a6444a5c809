"""Four forms of the unseen set, with a row of units in the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def nl_flow_meter() -> Form:
    """Nine bilingual header rows; conditions before the volumes; a relative error and a relative U."""
    form = Form("3926.0514", "N7045B19000", date(2026, 5, 21), "relative-error")
    rows = table(
        """5.02 18.4 1.52 200.14 200.86 0.12; 12.48 18.5 1.61 500.31 501.27 0.10; 25.10 18.5 1.84 1000.52 1001.43 0.08;
        37.46 18.7 2.15 2000.8 2001.4 0.08; 49.87 18.8 2.60 2001.3 2000.5 0.09"""
    )
    log = Pen(form, "PLC")
    log.header("run|t_s|pulses_ref|pulses_mut")
    for n, (flow, _, _, true, shown, _) in enumerate(rows, 1):
        log.data(n, round(true / flow * Decimal("3.6"), 1), round(true * 100), round(shown * 100))
    front = Pen(form, "Blad 1", dates="dd-mm-yyyy")
    front.title("KALIBRATIECERTIFICAAT|<|<", "")
    front.text(f"Nummer / Number|:|{form.number}", "Opdrachtgever / Applicant|:|Voorbeeld Water B.V.")
    front.text("Aangeboden / Submitted|:|Elektromagnetische debietmeter", f"Fabrieksnummer / Serial|:|{form.serial}")
    front.row("Datum van onderzoek / Date of test", ":", form.calibrated)
    front.text("Resultaat / Result|:|Zie blad 2")
    pen = Pen(form, "Blad 2", report=True)
    pen.title("Resultaten / Results", "")
    pen.header(
        "Meetcondities|<|<|Volume|<|Resultaat|<",
        "Conditions|<|<|^|^|Result|<",
        "Debiet|Water-|Lijndruk|Referentie-|Aanwijzing|Miswijzing|Onzekerheid",
        "^|temperatuur|^|volume|meter|^|^",
        "Flow rate|Water|Line|Reference|Meter|Error|Uncertainty",
        "^|temperature|pressure|volume|reading|^|^",
        "Q|T|p|Vref|Vm|E|U",
        "(1)|(2)|(3)|(4)|(5)|(6)|(7)",
        "[m³/h]|[°C]|[bar]|[l]|[l]|[%]|[%]",
    )
    for flow, temperature, pressure, true, shown, u in rows:
        error = round((shown - true) / true * 100, 2)
        form.points.append(Point((true, "l"), (shown, "l"), (error, "%"), (u, "%")))
        pen.data(flow, temperature, pressure, true, shown, error, u)
    pen.gap(8)
    pen.text("E = (Vm - Vref) / Vref × 100 %")
    pen.row("Ingestelde meterfactor", "", Decimal("1.0342"))
    return form


def es_data_logger() -> Form:
    """A table for each channel, stacked and padded; the second goes on after a page break; k and ν beside U."""
    form = Form("CT-26/3309", "RD4-220871", date(2026, 9, 22), "correction")
    pen = Pen(form, "Informe", margin=1, report=True)

    def page(number: int) -> None:
        pen.title(f"Ejemplo Calibraciones S.L.|||Número de certificado:|<|{form.number}")
        pen.text(f"|||Página {number} de 2", "")

    def channel(title: str, rows: str, padding: int) -> None:
        pen.title(title)
        pen.header(
            "Temperatura|Lectura del|Corrección|Grados de|Factor de|Incertidumbre",
            "del patrón|equipo|^|libertad|cobertura|expandida",
            "(°C)|(°C)|(°C)|νef|k|(± °C)",
        )
        for standard, reading, freedom, k, u in table(rows):
            pen.data(standard, reading, form.expect("°C", standard, reading, u), freedom, k, u)
        for _ in range(padding):
            pen.data(*[""] * 6)
        pen.gap()

    page(1)
    pen.text("OBJETO|Registrador de temperatura de dos canales", "Item", "IDENTIFICACIÓN", "Identification")
    pen.text(f"Nº serie|{form.serial}||Código cliente|", "SOLICITANTE|Frigoríficos Ejemplo S.A.", "Applicant")
    pen.text("FECHA DE CALIBRACIÓN|22 de septiembre de 2026", "Date of calibration", "")
    channel("Canal 1: sonda Pt100", "-30.04 -29.8 120 2.02 0.14; 0.02 0.1 200 2.01 0.10; 25.01 24.9 200 2.01 0.11", 3)
    channel("Canal 2: termopar tipo K", "0.02 0.6 85 2.03 0.45; 100.11 100.9 60 2.04 0.52", 0)
    pen.page_break()
    page(2)
    channel("Canal 2: termopar tipo K", "250.3 251.6 50 2.05 0.85; 400.6 402.7 42 2.06 1.2", 4)
    pen.text("Profundidad de inmersión: 140 mm", "", "Signatario autorizado|||Jefe de laboratorio")
    scope = Pen(form, "CMC")
    scope.header("Desde|Hasta|Incertidumbre", "°C|°C|°C")
    for row in table("-40 0 0.08; 0 150 0.06; 150 450 0.5"):
        scope.data(*row)
    return form


def zh_dial_gauge() -> Form:
    """Halves side by side without a gap, each with its own running number; errors and U in micrometres."""
    form = Form("CD26-070452", "5C21873", date(2026, 7, 9))
    entry = Pen(form, "信息录入", dates="yyyy-mm-dd")
    entry.text("委托单号|WT260703", "收费（元）|120", "取件方式|自取")
    pen = Pen(form, "证书内页", dates='yyyy"年"m"月"d"日"', report=True)
    pen.title("校准数据/结果|<|<|<|<|<|<|<|<|<", "Data/Results of Calibration|<|<|<|<|<|<|<|<|<")
    pen.text(f"证书号|{form.number}|<||样品名称|数显指示表|<|仪器编号|{form.serial}|<")
    pen.row("校准时间", form.calibrated, "", "", "温度", "20.3℃", "", "相对湿度", "52%")
    pen.text("", "1 外观及各部分相互作用：符合要求", "2 示值误差：")
    halves = ["序号|标称值|实测值|误差|U(k=2)", "No.|Nominal|Measured|Error|Uncertainty", "^|(mm)|(mm)|(μm)|(μm)"]
    pen.header(*(f"{half}|{half}" for half in halves))
    rows = table(
        """1.000 1.001 1.2; 2.000 2.001 1.2; 3.000 3.002 1.2; 4.000 4.000 1.3; 5.000 4.999 1.3; 6.000 5.998 1.3;
        7.000 6.999 1.4; 8.000 8.001 1.4; 9.000 9.003 1.5; 10.000 10.002 1.5"""
    )
    cells = [
        (n, nominal, measured, round(form.expect("mm", nominal, measured, u, "µm") * 1000), u)
        for n, (nominal, measured, u) in enumerate(rows, 1)
    ]
    for left, right in zip(cells[:5], cells[5:], strict=True):
        pen.data(*left, *right)
    pen.text("3 回程误差：1 μm", "4 重复性：1 μm", "", "说明：建议复校时间间隔不超过12个月。", "校准员||||核验员")
    return form


def no_gas_detector() -> Form:
    """Readings in blocks of four rows, with the reference on the first and the results on the last."""
    form = Form("G-2026-0266", "ARJK-0418", date(2026, 3, 3))
    Pen(form, "Veiledning").text("Spyl med nullgass mellom hver måling.", "Vent til avlesningen er stabil.")
    pen = Pen(form, "Sertifikat", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Kalibreringssertifikat|<|<|<|<|<|<", "")
    pen.text("Sertifikatnr.||Oppdragsgiver||Serienr.||Dato for kalibrering", bold=True)
    pen.row(form.number, "", "Eksempel Offshore AS", "", form.serial, "", form.calibrated)
    pen.text("", "Måleresultater, karbonmonoksid i nitrogen")
    pen.header(
        "Flaske|Referanse-|Instrumentets|Responstid|Middel-|Avvik|Utvidet",
        "^|konsentrasjon|visning|t90|verdi|^|usikkerhet",
        "|ppm|ppm|s|ppm|ppm|ppm",
    )
    rows = "25.3 26 25 26 26 1.1; 49.8 51 52 51 51 1.5; 100.6 103 104 103 102 2.5; 301.0 306 308 307 309 6.6"
    for n, (reference, *readings, u) in enumerate(table(rows), 1):
        middle = mean(readings, 1)
        pen.data(f"CO-{n}", reference, readings[0], 14 + n, "", "", "")
        for reading in readings[1:-1]:
            pen.data("", "", reading, "", "", "", "")
        pen.data("", "", readings[-1], "", middle, form.expect("ppm", reference, middle, u), u)
    pen.text("", "Alarmgrenser")
    pen.row("Lav", 20, "ppm")
    pen.row("Høy", 100, "ppm")
    pen.text("", "Godkjent av|Teknisk leder")
    return form


FORMS = [nl_flow_meter, es_data_logger, zh_dial_gauge, no_gas_detector]
