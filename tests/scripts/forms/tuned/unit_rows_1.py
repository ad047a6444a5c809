"""Eight forms with a row of units in the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, Value, mean, table


def de_pressure_gauge() -> Form:
    """A bilingual cover sheet; seven header rows; rising and falling readings."""
    form = Form("P-7731/26", "1107A552", date(2026, 3, 19))
    cover = Pen(form, "Deckblatt", dates="dd.mm.yyyy")
    cover.title("Kalibrierschein|<|<", "Calibration certificate|<|<", "")
    facts: list[tuple[str, str, Value]] = [
        ("Kalibrierschein-Nr.", "Certificate no.", form.number),
        ("Gegenstand", "Object", "Digitalmanometer"),
        ("Hersteller", "Manufacturer", "Beispiel GmbH"),
        ("Fabrikat/Serien-Nr.", "Serial number", form.serial),
        ("Auftraggeber", "Customer", "Musterwerk AG"),
        ("Auftragsnummer", "Order no.", ""),
        ("Datum der Kalibrierung", "Date of calibration", form.calibrated),
    ]
    for german, english, value in facts:
        cover.row(german, "", "", value)
        cover.text(english, "")
    cover.text("Datum||Leitung des Kalibrierlabors||Bearbeitung", "23.03.2026")
    pen = Pen(form, "Seite 2", margin=1, report=True)
    pen.title("Messergebnisse / Measurement results", "")
    pen.header(
        "Druck am|Anzeige Kalibriergegenstand|<|Mittelwert|Mess-|Umkehr-|Erweiterte",
        "Normal|Indication of the object|<|^|abweichung|spanne|Messunsicherheit",
        "Reference|aufwärts|abwärts|Mean value|Deviation|Hysteresis|Expanded",
        "pressure|rising|falling|^|^|^|uncertainty",
        "pe|M1|M2|Miw|Δp|h|U",
        "||||Miw − pe|M2 − M1|k = 2",
        "bar|bar|bar|bar|bar|bar|bar",
    )
    rows = """0.000 0.000 0.002 0.0021; 5.002 5.004 5.008 0.0032; 10.003 10.008 10.014 0.0043;
        15.005 15.012 15.018 0.0047; 20.006 20.017 20.021 0.0045; 25.008 25.023 25.023 0.0044"""
    for reference, up, down, u in table(rows):
        middle = mean([up, down], 3)
        pen.data(reference, up, down, middle, form.expect("bar", reference, middle, u), down - up, u)
    pen.gap(5)
    pen.text("Bemerkungen / Remarks", "Druckmedium: Stickstoff. Lage: senkrecht.")
    standards = Pen(form, "Normale")
    standards.header("Normal|Inventar-Nr.|Kalibrierschein-Nr.|gültig bis")
    standards.data("Kolbenmanometer", "N-014", "R-2025-311", date(2027, 8, 31))
    return form


def fr_thermometer() -> Form:
    """Corrections; a table padded with numbered empty rows; workings on an earlier sheet."""
    form = Form("CE-T-26-0209", "TH 58 2214", date(2026, 2, 9), "correction")
    rows = table("-20.03 -19.8 0.12; 0.01 0.1 0.085; 37.02 37.0 0.090; 80.05 79.8 0.11; 150.08 149.6 0.16")
    raw = Pen(form, "Saisie")
    raw.header("Palier|Étalon 1|Étalon 2|Appareil 1|Appareil 2")
    for n, (standard, reading, _) in enumerate(rows, 1):
        raw.data(n, standard - Decimal("0.01"), standard + Decimal("0.01"), reading, reading)
    pen = Pen(form, "Edition", margin=1, report=True)
    pen.title("CERTIFICAT D'ÉTALONNAGE|<|<|<|<|<", f"N° {form.number}|<|<|<|<|<", "")
    pen.text("Délivré à :||Laiterie Exemple", "Désignation :||Chaîne de mesure de température")
    pen.text(f"Constructeur :||Exemple|N° de série :|{form.serial}", "Type :||T-200|N° d'identification :")
    pen.text("Date d'étalonnage :||9 février 2026|Date d'émission :|12 février 2026", "")
    pen.title("Résultats de l'étalonnage")
    pen.header(
        "Point|Immersion|Température de\nréférence|Valeur lue sur\nl'instrument|"
        "Correction à\nappliquer|Incertitude\n(k=2)",
        "^|mm|°C|°C|°C|°C",
    )
    for n, (standard, reading, u) in enumerate(rows, 1):
        pen.data(n, 150, standard, reading, form.expect("°C", standard, reading, u), u)
    for n in range(len(rows) + 1, 11):
        pen.data(n, "", "", "", "", "")
    pen.text("", "Température vraie = valeur lue + correction", "", "|||Le responsable du laboratoire")
    Pen(form, "Listes").text("Bains|Sondes", "Bain à huile|Pt100 A", "Bain à alcool|Pt100 B")
    return form


def it_torque_wrench() -> Form:
    """Two stacked tables; five readings under `1 2 3 4 5`; a relative error and a relative U."""
    form = Form("RT 0442/2026", "CD-190466", date(2026, 7, 14), "relative-error")
    pen = Pen(form, "Rapporto", report=True)
    pen.title("RAPPORTO DI TARATURA|<|<|<|<|<|<|<|<", "")
    pen.text(f"Rapporto n.||{form.number}|||del|16/07/2026", "- cliente||Officine Esempio S.r.l.")
    pen.text("- oggetto||Chiave dinamometrica a lettura diretta", f"- matricola||{form.serial}")
    pen.row("- data delle misure", "", form.calibrated)
    parts = [
        ("Senso orario", "40 40.4 40.6 40.3 40.5 40.2 1.2; 120 121.0 121.4 121.1 121.3 121.2 0.84; "
         "200 201.2 201.8 201.6 201.5 201.9 0.71"),
        ("Senso antiorario", "40 39.7 39.9 39.8 39.6 40.0 1.3; 120 119.0 119.2 118.9 119.1 119.0 0.88; "
         "200 197.8 198.2 198.0 197.9 198.1 0.75"),
    ]  # fmt: skip
    for title, rows in parts:
        pen.gap(2)
        pen.title(title)
        pen.header(
            "Coppia di|Letture dello strumento|<|<|<|<|Media|Scostamento|Incertezza",
            "riferimento|1|2|3|4|5|^|relativo|estesa",
            "N·m|N·m|N·m|N·m|N·m|N·m|N·m|%|%",
        )
        for torque, *readings, u in table(rows):
            middle = mean(readings, 2)
            error = round((middle - torque) / torque * 100, 2)
            form.points.append(Point((torque, "N·m"), (middle, "N·m"), (error, "%"), (u, "%")))
            pen.data(torque, *readings, middle, error, u)
    pen.text("", "Note", "Lo strumento non è stato regolato.", "", "L'operatore|||||Il responsabile del centro")
    return form


def sv_micrometer() -> Form:
    """Readings in blocks of three rows, with the reference and the results merged over each."""
    form = Form("L26-00763", "66019482", date(2026, 10, 6))
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title(f"KALIBRERINGSBEVIS|||Bevisnummer|{form.number}", "")
    pen.text("Uppdragsgivare|Exempel Verkstad AB", "Mätdon|Bygelmikrometer 0-25 mm")
    pen.text(f"Tillverkningsnr|{form.serial}||ID-nr|M-112")
    pen.row("Kalibreringsdatum", form.calibrated, "", "Temperatur", "20 ± 0,5 °C")
    pen.text("", "Resultat")
    pen.header("Passbit|Mätning|Avläst värde|Medelvärde|Avvikelse|Mätosäkerhet", "[mm]|nr|[mm]|[mm]|[µm]|[µm]")
    rows = """2.500 2.501 2.500 2.502 1.6; 7.700 7.702 7.701 7.703 1.6; 12.900 12.899 12.899 12.899 1.7;
        17.600 17.602 17.604 17.603 1.8; 25.000 25.001 25.003 25.002 1.9"""
    for block, *readings, u in table(rows):
        middle = mean(readings, 3)
        error = form.expect("mm", block, middle, u, "µm")
        pen.data(block, 1, readings[0], middle, round(error * 1000, 1), u)
        for n, reading in enumerate(readings[1:], 2):
            pen.data("", n, reading, "", "", "")
        for column in "ADEF":
            pen.sheet.merge_cells(f"{column}{pen.at - 2}:{column}{pen.at}")
    pen.gap()
    pen.row("Mätytornas planhet", "", Decimal("0.3"), "µm")
    pen.text("Utfört av|Mättekniker")
    return form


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
        error = (shown - true) / true * 100
        form.points.append(Point((true, "l"), (shown, "l"), (error, "%"), (u, "%")))
        pen.data(flow, temperature, pressure, true, shown, round(error, 2), u)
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
        form.expect("ppm", reference, mean(readings), u)
        middle = mean(readings, 1)
        pen.data(f"CO-{n}", reference, readings[0], 14 + n, "", "", "")
        for reading in readings[1:-1]:
            pen.data("", "", reading, "", "", "", "")
        pen.data("", "", readings[-1], "", middle, middle - reference, u)
    pen.text("", "Alarmgrenser")
    pen.row("Lav", 20, "ppm")
    pen.row("Høy", 100, "ppm")
    pen.text("", "Godkjent av|Teknisk leder")
    return form


FORMS = [
    de_pressure_gauge,
    fr_thermometer,
    it_torque_wrench,
    sv_micrometer,
    nl_flow_meter,
    es_data_logger,
    zh_dial_gauge,
    no_gas_detector,
]
