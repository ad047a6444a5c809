"""Five forms with the unit inside a heading, or stated once above the table."""

from datetime import date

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


FORMS = [zh_hygrometer, pt_gauge_blocks, nl_pipette, en_transmitter, de_caliper]
