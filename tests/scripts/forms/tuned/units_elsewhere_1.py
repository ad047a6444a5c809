"""Ten forms with the unit in a heading, a column, a number format or a note."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def zh_hygrometer() -> Form:
    """A cover, the raw record and a page of results; two stacked tables; units after a slash."""
    form = Form("RG2026-03158", "WS2108846", date(2026, 3, 26))
    parts = [
        ("一、温度校准结果", "℃", "°C", table("15.02 15.3 0.31; 20.01 20.2 0.31; 29.98 29.7 0.32")),
        ("二、湿度校准结果（20℃时）", "%RH", "%RH", table("40.2 41.5 1.4; 60.1 62.0 1.5; 79.8 78.5 1.7")),
    ]
    cover = Pen(form, "封面", margin=1)
    cover.title("示例计量检测中心|<|<|<", "校 准 证 书|<|<|<", "Calibration Certificate|<|<|<", "")
    cover.text(f"证书编号：\nCertificate No.|{form.number}|<|<", "委 托 方：\nClient|示例制药有限公司|<|<")
    cover.text("器具名称：\nDescription|数字温湿度计|<|<", f"出厂编号：\nSerial No.|{form.serial}|<|<", "")
    cover.text("批准人：|技术负责人", "接收日期：|2026年3月24日", "校准日期：\nDate of Calibration|2026年3月26日")
    raw = Pen(form, "原始记录")
    pen = Pen(form, "结果页", report=True)
    pen.title(f"证书编号：{form.number}||||第3页 共3页", "校准结果|<|<|<", "Results of Calibration|<|<|<")
    for title, shown, unit, rows in parts:
        raw.title(title)
        raw.header("标准器读数|<|被校仪器读数|<", "1|2|1|2")
        pen.gap()
        pen.title(title)
        pen.header(f"标准值/{shown}|被校仪器示值/{shown}|示值误差/{shown}|扩展不确定度U/{shown}", "^|^|^|（k=2）")
        for standard, reading, u in rows:
            raw.data(standard, standard, reading, reading)
            pen.data(standard, reading, form.expect(unit, standard, reading, u), u)
    pen.text("", "以下空白|<|<|<")
    return form


def pt_gauge_blocks() -> Form:
    """Halves side by side, of unequal length; deviations alone, in another unit than the nominal value."""
    form = Form("DIM-2291/26", "J-870315", date(2026, 8, 21))
    pen = Pen(form, "Certificado", report=True)
    pen.title(f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<", "")
    pen.text("Contratante:|Usinagem Exemplo Ltda.", "Objeto:|Jogo de blocos-padrão|||Classe:|1")
    pen.text(f"Nº de série:|{form.serial}|||Material:|Aço")
    pen.row("Data da calibração:", form.calibrated, "", "", "Data de emissão:", date(2026, 8, 25))
    pen.text("", "Resultados obtidos")
    top, bottom = "Comprimento|Desvio do|U", "nominal (mm)|meio (µm)|(µm)"
    pen.header(f"{top}||{top}", f"{bottom}||{bottom}")
    rows = table(
        """1 0.04 0.06; 1.005 -0.03 0.06; 1.5 0.07 0.06; 2 -0.08 0.06; 5 0.02 0.07; 10 0.11 0.07;
        20 -0.05 0.08; 30 0.14 0.09; 50 -0.17 0.11; 75 0.21 0.13; 100 0.26 0.16"""
    )
    for nominal, deviation, u in rows:
        form.points.append(Point((nominal, "mm"), None, (deviation, "µm"), (u, "µm")))
    for left, right in zip(rows[:6], [*rows[6:], []], strict=True):
        pen.data(*left, "", *right)
    pen.text("", "Observações:", "Temperatura de referência: 20 °C", "Signatário autorizado")
    return form


def nl_pipette() -> Form:
    """Points across, with the readings down."""
    form = Form("V26.0871", "K31559G", date(2026, 11, 17))
    Pen(form, "Toelichting").text("Vul alleen de gele cellen in.", "Sla het bestand op onder het ordernummer.")
    pen = Pen(form, "Meetrapport", margin=1, dates="d-m-yyyy", report=True)
    pen.title("Kalibratiecertificaat zuigerpipet", "")
    pen.text(f"Certificaatnummer|{form.number}", "Aanvrager|Voorbeeld Ziekenhuis", f"Serienummer|{form.serial}")
    pen.row("Datum kalibratie", form.calibrated)
    pen.text("Watertemperatuur|21,3 °C", "Luchtdruk|1012 hPa", "")
    points = table(
        """100 100.6 100.4 100.9 100.5 100.6 0.62; 500 499.1 498.7 499.4 498.9 498.9 1.4;
        1000 997.2 997.9 996.8 997.5 997.6 2.5"""
    )
    means = [mean(point[1:6], 1) for point in points]
    pen.header("|Minimum|Midden|Maximum")
    pen.data("Ingesteld volume (µl)", *(point[0] for point in points))
    for n in range(1, 6):
        pen.data(f"Meting {n} (µl)", *(point[n] for point in points))
    pen.data("Gemiddeld volume (µl)", *means)
    errors = [form.expect("µl", point[0], middle, point[6]) for point, middle in zip(points, means, strict=True)]
    pen.data("Systematische afwijking (µl)", *errors)
    pen.data("Meetonzekerheid (µl)", *(point[6] for point in points))
    pen.data("Oordeel", "voldoet", "voldoet", "voldoet")
    pen.text("", "Paraaf|Hoofd laboratorium")
    return form


def en_transmitter() -> Form:
    """No U; as found beside as left; the unit stated once, among the facts."""
    form = Form("FS-10492", "7741-0093", date(2026, 1, 28))
    pen = Pen(form, "Sheet1", dates="mm/dd/yyyy", report=True)
    pen.title("Example Field Services|<|<|<|<|<|<", "Instrument Calibration Record|<|<|<|<|<|<", "")
    pen.text(f"Report #|{form.number}||Tag|PI-2041", f"Mfr|Example||S/N|{form.serial}", "Range|0 to 300||Units|psi")
    pen.row("Cal Date", form.calibrated, "", "Due Date", date(2027, 1, 28))
    pen.gap()
    pen.header("% Span|Test Input|As Found|<|As Left|<|Pass/Fail", "^|^|Reading|Error|Reading|Error|^")
    for share, applied, found, left in table(
        "0 0.0 0.8 0.0; 25 75.0 76.1 75.1; 50 150.0 151.5 150.1; 75 225.0 226.9 224.9; 100 300.0 302.4 300.2"
    ):
        errors = [form.expect("psi", applied, reading) for reading in (found, left)]
        pen.data(share, applied, found, errors[0], left, errors[1], "Pass")
    pen.gap(4)
    pen.title("Test Equipment Used")
    pen.header("Description|<|S/N|Cal Due")
    pen.data("Pressure module", "", "PM-5521", date(2026, 9, 30))
    pen.text("", "Comments|Zero and span adjusted.", "Performed by|Field technician")
    return form


def de_caliper() -> Form:
    """No U; bilingual labels; a key column that is filled only where it changes."""
    form = Form("WK 26-5530", "09127744", date(2026, 5, 5))
    pen = Pen(form, "Prüfprotokoll", dates="dd.mm.yy", report=True)
    pen.title("Werkskalibrierschein / Factory calibration report|<|<|<|<|<", "")
    pen.text(f"Protokoll-Nr. / Report no.||{form.number}", "Prüfmittel / Gauge||Messschieber 150 mm")
    pen.text("Ident-Nr. / ID|||Standort / Location|Halle 2", f"Seriennummer / Serial no.||{form.serial}")
    pen.row("Geprüft am / Date", "", form.calibrated, "Nächste Prüfung / Due", date(2027, 5, 5))
    pen.gap()
    pen.header(
        "Merkmal|Sollmaß in mm|Istmaß in mm|Abweichung in mm|zul. Abw. in mm|Bewertung",
        "Feature|Nominal|Actual|Deviation|Tolerance|Result",
    )
    for key, rows in [
        ("Außenmessung", "0.00 0.00; 30.00 30.01; 41.30 41.31; 131.40 131.38"),
        ("Innenmessung", "4.00 3.99; 25.00 24.98"),
        ("Tiefenmessung", "20.00 20.02"),
    ]:
        for n, (nominal, actual) in enumerate(table(rows)):
            pen.data("" if n else key, nominal, actual, form.expect("mm", nominal, actual), "±0,03", "i.O.")
    for _ in range(6):
        pen.data(*[""] * 6)
    pen.text("", "Prüfentscheid / Decision||einsatzfähig", "Prüfer / Inspector||Messtechnik")
    history = Pen(form, "Historie", dates="dd.mm.yy")
    history.header("Datum|größte Abweichung in mm|Entscheid")
    for year, (error,) in enumerate(table("0.01; 0.01; 0.02"), 2023):
        history.data(date(year, 5, 8), error, "einsatzfähig")
    return form


def it_hygrometer() -> Form:
    """Points across, with a column of symbols and one of units; a condition above the reference."""
    form = Form("UR-0153-26", "61784420", date(2026, 2, 17))
    data = Pen(form, "Anagrafica")
    data.text("Committente|Salumificio Esempio S.p.A.", "Strumento|Igrometro capacitivo", "Commessa|26/0088")
    pen = Pen(form, "Stampa", report=True)
    pen.title(f"Certificato di Taratura {form.number}|<|<|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<|<|<", "")
    pen.text(f"Numero di serie\nSerial number|{form.serial}|<||Modello\nModel|HC-2|<")
    pen.row("Data di taratura\nCalibration date", form.calibrated, "", "", "Registro\nRecord", "RL-26-41")
    pen.gap(2)
    points = table("23.1 11.4 12.3 0.9; 23.0 33.1 33.7 1.0; 23.0 54.2 54.4 1.2; 23.2 75.4 74.8 1.4; 23.1 90.2 88.9 1.7")
    temperatures, references, readings, uncertainties = zip(*points, strict=True)
    errors = [form.expect("%RH", reference, reading, u) for _, reference, reading, u in points]
    pen.data("Punto di misura", "Simbolo", "Unità", *range(1, 6))
    pen.data("Temperatura dell'aria", "t", "°C", *temperatures)
    pen.data("Umidità di riferimento", "Ur", "%RH", *references)
    pen.data("Valore indicato", "Ui", "%RH", *readings)
    pen.data("Differenza", "Ui - Ur", "%RH", *errors)
    pen.data("Incertezza di taratura", "U", "%RH", *uncertainties)
    pen.text("", "Tempo di stabilizzazione: 60 min per punto", "", "Lo sperimentatore")
    return form


def sv_platform_scale() -> Form:
    """No U; the unit in the number format; a test of corner loads beside the results."""
    form = Form("S-48817", "C0931556", date(2026, 11, 4))
    pen = Pen(form, "Blad1", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Vågservice AB|||||Kalibreringsprotokoll", "")
    pen.row("Protokoll nr", form.number, "", "", "", "Datum", form.calibrated)
    pen.text("Kund|Exempel Lager AB||||Placering|Lastkaj 2", f"Vågtyp|Golvvåg||||Serienr|{form.serial}")
    pen.text("Max|1500 kg||||Skaldel|0,5 kg", "")
    pen.title("Belastningsprov|||||Hörnprov 500 kg")
    pen.header("Belastning|Visning|Fel|Tillåtet fel||Läge|Visning")
    rows = "10.0 10.0 0.5; 250.0 250.0 0.5; 500.0 500.5 1.0; 750.0 750.5 1.0; 1000.0 1001.0 1.0; 1500.0 1501.0 1.5"
    corners = [("Mitt", "500.5"), ("Vänster fram", "500.0"), ("Höger fram", "500.5"), ("Bak", "501.0")]
    for n, (load, shown, limit) in enumerate(table(rows)):
        corner = (corners[n][0], Decimal(corners[n][1])) if n < len(corners) else ()
        pen.data(load, shown, form.expect("kg", load, shown), limit, "", *corner)
        for column in "ABCDG":
            pen.sheet[f"{column}{pen.at}"].number_format = '0.0" kg"'
    pen.gap(5)
    pen.text("Använda vikter|M1, sats 7", "Anmärkning", "Signatur|Servicetekniker")
    return form


def da_anemometer() -> Form:
    """Figures typed as text with a decimal comma; last year's results, in the same form, on another sheet."""
    form = Form("LH 26-0642", "0291 4471", date(2026, 12, 1), "correction")
    header = "Tunneltryk\n[Pa]|Sand hastighed\n[m/s]|Visning\n[m/s]|Korrektion\n[m/s]|Måleusikkerhed\n[m/s]"

    def typed(*figures: Decimal) -> list[str]:
        return [str(figure).replace(".", ",") for figure in figures]

    pen = Pen(form, "Udskrift", margin=2, report=True)
    pen.title("KALIBRERINGSCERTIFIKAT|<|<|<|<", "")
    pen.text(f"Certifikatnummer:||{form.number}", "Udstyr:||Vingehjulsanemometer", "Kundemærke:")
    pen.text(f"Serienummer:||{form.serial}", "Kalibreret den:||1. december 2026", "Udstedt den:||3. december 2026", "")
    pen.header(header)
    rows = """0.6 1.02 0.94 0.04; 3.8 2.51 2.46 0.05; 15.1 5.03 5.01 0.07; 60.4 10.04 10.12 0.12;
        135.2 15.01 15.19 0.17; 241.0 20.05 20.34 0.23"""
    for pressure, true, shown, u in table(rows):
        pen.data(*typed(pressure, true, shown, form.expect("m/s", true, shown, u), u))
    pen.text("", "Korrektionen lægges til visningen.", "", "Kalibreret af:||Tekniker")
    old = Pen(form, "2025", margin=2)
    old.title("Sidste års resultater", "")
    old.header(header)
    for pressure, true, shown, u in table("0.6 1.00 0.95 0.04; 15.0 5.01 5.02 0.07; 240.1 20.01 20.24 0.23"):
        old.data(*typed(pressure, true, shown, true - shown, u))
    return form


def en_decade_box() -> Form:
    """A sheet for each page, two of them with results; stacked tables; values without an error column."""
    form = Form("U26/5071", "D-118832", date(2026, 8, 11), "value")
    front = Pen(form, "P1", margin=1, dates="d mmmm yyyy")
    front.title("Certificate of Calibration|<|<|<", "")
    front.text(f"|||Certificate Number\n{form.number}", "SUBMITTED BY|Example Instruments Ltd")
    front.text("APPARATUS|Four-dial resistance box", f"MAKER'S SERIAL No.|{form.serial}")
    front.row("DATE RECEIVED", date(2026, 8, 4))
    front.row("DATE OF MEASUREMENTS", form.calibrated)
    pages = {
        "P2": [
            ("Table 1: 1 Ω steps", "Ω", "mΩ", "1 1.0012 0.3; 2 2.0019 0.3; 5 5.0034 0.4; 10 10.0051 0.5"),
            ("Table 2: 10 Ω steps", "Ω", "mΩ", "20 20.003 1; 50 50.008 2; 100 100.014 3"),
        ],
        "P3": [
            ("Table 3: 100 Ω steps", "Ω", "Ω", "200 199.987 0.005; 500 499.962 0.011; 900 899.941 0.019"),
            ("Table 4: 1 kΩ steps", "kΩ", "Ω", "2 2.00011 0.05; 5 5.00032 0.11; 10 10.00058 0.21"),
        ],
    }
    for name, parts in pages.items():
        pen = Pen(form, name, margin=1, report=True)
        pen.title(f"Continuation sheet|||{form.number}", "")
        for title, unit, u_unit, rows in parts:
            pen.title(title)
            pen.header(f"Dial setting, {unit}|Measured resistance, {unit}|Uncertainty of measurement, ± {u_unit}")
            pen.gap()
            for setting, measured, u in table(rows):
                form.expect(unit, setting, measured, u, u_unit)
                pen.data(setting, measured, u)
            pen.gap(2)
        pen.text("The residual resistance of 0.021 Ω has been subtracted.")
    check = Pen(form, "Bridge check")
    check.header("Standard, Ω|Reading, Ω|Difference, ppm")
    for standard, reading in table("1.000004 1.000006; 100.0007 100.0009; 10000.03 10000.02"):
        check.data(standard, reading, round((reading / standard - 1) * 1000000, 1))
    return form


def de_coating_gauge() -> Form:
    """No U; the unit in a note above the table; five readings under a merged heading; empty spacer columns."""
    form = Form("2026/0419-SD", "SN 130577", date(2026, 4, 9))
    pen = Pen(form, "Tabelle1", dates="dd.mm.yyyy", report=True)
    pen.title("Prüfbericht Schichtdickenmessgerät|<|<|<|<|<|<|<|<|<|<|<", "")
    pen.text(f"Bericht Nr.:||{form.number}|||||Kunde:||Beispiel Lackiertechnik KG")
    pen.text(f"Geräte-Nr.:||{form.serial}|||||Sonde:||Fe 1500", "Prüfmittel-Nr.:|||||||Substrat:||Stahl")
    pen.row("Prüfdatum:", "", form.calibrated, "", "", "", "", "Intervall:", "", "12 Monate")
    pen.text("", "Alle Werte in µm", "")
    pen.header("Folie|Foliendicke||Einzelmesswerte|<|<|<|<||MW|Diff.|Toleranz", "Nr.|Soll||a|b|c|d|e||Ist|Ist - Soll|±")
    rows = """4711 23.6 24 24 23 24 25 1.7; 4712 51.2 52 51 52 52 51 2.5; 4713 124.0 125 126 125 124 126 4.7;
        4714 248.5 251 250 252 250 251 8.5; 4715 497.0 493 495 494 492 494 15.9; 4716 986.0 978 980 977 981 979 30.6"""
    for foil, thickness, *readings, limit in table(rows):
        middle = mean(readings, 1)
        pen.data(foil, thickness, "", *readings, "", middle, form.expect("µm", thickness, middle), limit)
    pen.gap(4)
    pen.text("Das Gerät liegt innerhalb der Herstellertoleranz.", "", "Geprüft:||Service")
    Pen(form, "Tabelle2")
    Pen(form, "Tabelle3")
    return form


FORMS = [
    zh_hygrometer,
    pt_gauge_blocks,
    nl_pipette,
    en_transmitter,
    de_caliper,
    it_hygrometer,
    sv_platform_scale,
    da_anemometer,
    en_decade_box,
    de_coating_gauge,
]
