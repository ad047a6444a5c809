"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, numbers, table


def de_deadweight_tester() -> Form:
    """A bilingual cover, and the generated pressure of two piston ranges on two pages with repeated heads."""
    form = Form("K26-0417", "DW 58-20931", date(2026, 2, 17), "value")
    cover = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    cover.title("Beispiel Druckmesstechnik GmbH|<|<", "Kalibrierschein / Calibration certificate|<|<")
    cover.gap(2)
    cover.text(f"Kalibrierschein-Nr.||{form.number}", "Certificate no.", "Gegenstand||Kolbenmanometer, ölbetrieben")
    cover.text("Object", "Typ||KM 600 Duo", "Type", f"Fabrikat/Serien-Nr.||{form.serial}", "Serial number")
    cover.text("Massensatz-Nr.||MS 20931-A", "Mass set no.", "Auftraggeber||Beispiel Armaturen KG", "Customer")
    cover.row("Datum der Kalibrierung", None, form.calibrated)
    cover.text("Date of calibration", "", "Datum||Leitung des Labors")
    cover.row(date(2026, 2, 19))
    raw = Pen(form, "Abgleich")
    raw.header("System|Auflage|p nenn|Zulage Normal|t Kolben|Sinkrate", "||bar|g|°C|mm/min")
    pen = Pen(form, "Seite 2-3", 1, report=True)
    ranges = [
        ("ND", "5 5.0004 0.0006; 10 10.0007 0.0009; 20 20.0011 0.0016; 40 40.0019 0.0031; 55 55.0022 0.0042"),
        ("HD", "100 99.994 0.011; 200 199.986 0.019; 400 399.967 0.037; 600 599.943 0.056"),
    ]
    for page, (system, rows) in enumerate(ranges, 2):
        pen.text(f"Seite / Page {page}|<||||Kalibrierschein|<|{form.number}")
        pen.gap()
        pen.title(f"Messergebnisse / Results: Kolbensystem {system}|<|<|<|<|<")
        pen.row("Bezugstemperatur", None, 20, "°C", "g =", Decimal("9.80665"), "m/s²")
        pen.gap()
        pen.header(
            "Pos.|Auflage|Nenndruck|<|erzeugter Druck|<|Messunsicherheit|<",
            "^|Load|Nominal pressure|<|Generated pressure|<|Uncertainty|<",
            "^|Nr. / No.|pN|<|pe|<|U (k = 2)|<",
        )
        for n, (nominal, generated, u) in enumerate(table(rows), 1):
            load = "K + T" if n == 1 else f"K + T + 1…{2 * n - 2}"
            raw.data(system, load, nominal, Decimal("0.37") * n + page, Decimal("20.3"), Decimal("0.2") * n)
            pen.data(n, load, nominal, "bar", form.expect("bar", nominal, generated, u), "bar", u, "bar")
        pen.text("K = Kolben / piston, T = Teller / weight carrier. Bezugsebene: Dichtfläche des Prüfanschlusses.")
        pen.gap(9)
        pen.page_break()
    return form


def en_capacitance_box() -> Form:
    """Four decades, two side by side, with the dissipation factor kept on a bench sheet."""
    form = Form("EL-30862", "CB4/11974", date(2025, 11, 6), "value")
    pen = Pen(form, "Cert", dates="d mmm yyyy", report=True)
    pen.title("EXAMPLE ELECTRICAL STANDARDS LTD|<|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<|<")
    pen.gap()
    pen.row("Cert. No", None, form.number, None, None, None, None, "Issued", None, date(2025, 11, 7))
    pen.text("Apparatus||4 dial capacitance box|||||Your order||PO 77120")
    pen.row("Ser. No", None, form.serial, None, None, None, None, "Calibrated", None, form.calibrated)
    pen.row("Test signal", None, 1, "kHz", None, None, None, "Ambient", None, Decimal("22.4"), "°C")
    pen.text("", "Three-terminal connection. The capacitance with all dials at zero has been subtracted.", "")
    bench = Pen(form, "Bench")
    bench.header("Dial|Step|Bridge Cp|Zero|Unit|tan d")
    decades = [
        ("x 100 pF", "pF", "100 100.42 0.12; 200 200.31 0.15; 500 501.08 0.28; 1000 1001.66 0.52"),
        ("x 1 nF", "nF", "1 0.9987 0.0005; 2 1.9991 0.0010; 5 5.0062 0.0025; 10 10.0044 0.0050"),
        ("x 10 nF", "nF", "10 10.021 0.005; 20 20.017 0.010; 50 49.938 0.025; 100 99.972 0.050"),
        ("x 100 nF", "µF", "0.1 0.10018 0.00006; 0.2 0.20044 0.00012; 0.5 0.49931 0.00030; 1 0.99902 0.00060"),
    ]
    zeros = {"pF": Decimal("40"), "nF": Decimal("0.040"), "µF": Decimal("0.00004")}
    for left, right in (decades[:2], decades[2:]):
        pen.title(f"Dial {left[0]}|<|<|<|<|<||Dial {right[0]}|<|<|<|<|<")
        pen.header("Setting|<|Measured|<|Uncert. ±|<||Setting|<|Measured|<|Uncert. ±|<")
        for step in range(4):
            cells: list[Decimal | str] = []
            for dial, unit, rows in (left, right):
                setting, found, u = table(rows)[step]
                cells += [setting, unit, form.expect(unit, setting, found, u), unit, u, unit, ""]
                bench.data(dial, (1, 2, 5, 10)[step], found + zeros[unit], zeros[unit], unit, Decimal("0.0004"))
            pen.data(*cells[:-1])
        pen.gap(2)
    pen.text("Uncertainties are expanded, k = 2.", "Standard used||LCR bridge E-014, cert. no. EL-29950")
    pen.text("", "Approved signatory")
    return form


def nl_ventilator_tester() -> Form:
    """Flow, pressure, volume and oxygen under their titles, with limits and a verdict."""
    form = Form("MT2026-0233", "VT-4471806", date(2026, 1, 28))
    job = Pen(form, "Gegevens", dates="dd-mm-yyyy")
    job.title("Voorbeeld Medische Meettechniek B.V.", "")
    job.text(f"Certificaatnr.|{form.number}", "Aanvrager|Voorbeeld Ziekenhuis", "Instrument|Beademingstester")
    job.text(f"Serienr.|{form.serial}", "Inventarisnr.|MT-00918", "Firmware|2.04.1")
    job.row("Binnengekomen", date(2026, 1, 22))
    job.row("Kalibratiedatum", form.calibrated)
    job.row("Luchtdruk", 1009, "hPa")
    pen = Pen(form, "Meetresultaten", 1, report=True)
    pen.title(f"KALIBRATIECERTIFICAAT {form.number}|<|<|<|<|<||||Blad 2 van 2")
    parts = [
        ("Flow, lucht (ATP)", "l/min", "10.02 10.1 0.09 0.20; 50.11 50.5 0.32 1.00; 149.70 148.6 0.95 3.00"),
        ("Luchtwegdruk", "mbar", "-20.00 -20.04 0.03 0.15; 30.00 30.05 0.03 0.23; 100.00 100.21 0.05 0.75"),
        ("Teugvolume", "ml", "250.4 252 2.1 5.0; 500.9 504 3.4 10.0; 1001.2 1009 6.5 20.0"),
        ("Zuurstofconcentratie", "vol%", "20.9 21.1 0.3 1.0; 60.1 60.6 0.5 1.0; 99.9 99.2 0.6 1.0"),
    ]
    for n, (title, unit, rows) in enumerate(parts, 1):
        pen.gap()
        pen.title(f"{n}. {title}|<|<|<")
        pen.header(
            "Aangeboden|<|Aanwijzing|<|Afwijking|<|Tolerantie|<|Meet-|<|Oordeel",
            "waarde|<|instrument|<|^|^|(±)|<|onzekerheid|<|^",
        )
        for applied, shown, u, limit in table(rows):
            error = form.expect(unit, applied, shown, u)
            pen.data(applied, unit, shown, unit, error, unit, limit, unit, u, unit, "voldoet")
    pen.text("", "Er is niet gejusteerd. De onzekerheid geldt voor dekkingsfactor k = 2.")
    means = Pen(form, "Standaarden", dates="dd-mm-yyyy")
    means.header("Middel|Serienr.|Certificaat|Geldig tot")
    means.data("Laminair flowelement", "LF-2210", "F25-881", date(2026, 9, 30))
    means.data("Drukcontroller", "60418", "P25-1402", date(2026, 6, 30))
    return form


def sv_laser_distance_meter() -> Form:
    """A workshop's record without U, in which distances are in metres and deviations in millimetres."""
    form = Form("25-1187", "LD0934412", date(2025, 9, 15))
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Instrumentservice AB|<|<|<||KALIBRERINGSBEVIS|<|<")
    pen.gap()
    pen.text(f"Kund:|Exempel Bygg AB|<|<||Bevis nr:|<|{form.number}")
    pen.text("Objekt:|Laseravståndsmätare|<|<||Arbetsorder:|<|AO 55302")
    pen.row("Tillv.nr:", form.serial, None, None, None, "Kalibrerad:", None, form.calibrated)
    pen.row("Mätområde:", 80, "m", None, None, "Åter senast:", None, date(2026, 9, 15))
    pen.row("Temp.:", Decimal("19.8"), "°C")
    pen.gap()
    pen.title("Mätning mot vit måltavla, från instrumentets bakkant")
    pen.header("Pelare|Banans längd|<|Avläst|<|Avvikelse|<|Tillåtet|<|Anm.", "^|(normal)|<|medel av 3|<|^|^|±|<|^")
    raw = Pen(form, "Avläsningar")
    raw.header("Pelare|1|2|3|Signal")
    rows = table(
        "1.0012 1.0015 1.5; 2.4987 2.4991 1.5; 5.0034 5.0029 1.5; 10.0021 10.0030 1.5;"
        "19.9968 19.9981 2.5; 30.0105 30.0122 3.5; 48.7546 48.7570 5.4"
    )
    step = Decimal("0.0002")
    for n, (length, shown, limit) in enumerate(rows, 1):
        raw.data(f"P{n}", shown - step, shown + step, shown, "god" if n < 7 else "svag")
        error = round((shown - length) * 1000, 1)
        form.points.append(Point((length, "m"), (shown, "m"), (error, "mm"), None))
        pen.data(f"0–P{n}", length, "m", shown, "m", error, "mm", limit, "mm", "OK")
    for _ in range(3):
        pen.data(None, None, "m", None, "m", None, "mm", None, "mm", None)
    pen.text("", "Instrumentet uppfyller tillverkarens specifikation.", "Utfört av:|Servicetekniker")
    return form


def zh_spectrum_analyser() -> Form:
    """Bilingual numbered items on two pages, behind a cover and before a budget."""
    form = Form("WX2026-03158", "SA26B00742", date(2026, 3, 11))
    cover = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    cover.title("示例无线电计量检测有限公司|<|<", "校准证书|<|<", "CALIBRATION CERTIFICATE|<|<", "")
    cover.text(f"证书编号 Certificate No.|{form.number}", "委托单位 Client|示例通信设备厂")
    cover.text("器具名称 Description|频谱分析仪", "型号规格 Model|SA-3030", f"出厂编号 Serial No.|{form.serial}")
    cover.row("接收日期 Date of Receipt", date(2026, 3, 9))
    cover.row("校准日期 Date of Calibration", form.calibrated)
    pen = Pen(form, "结果页", report=True)
    items = [
        ("频率读数 Frequency Readout", "MHz", "10.0000 10.0001 0.0002; 1000.0000 1000.0006 0.0003"),
        ("扫频宽度 Span", "kHz", "8.000 8.017 0.012; 80.00 79.83 0.12; 800.0 801.7 1.2"),
        ("绝对电平 Absolute Level", "dBm", "0.00 0.11 0.20; -20.00 -19.92 0.20; -50.00 -50.14 0.24"),
        ("输入衰减 Input Attenuator", "dB", "20.00 20.04 0.10; 30.00 30.07 0.10; 40.00 40.12 0.14"),
    ]
    for n, (title, unit, rows) in enumerate(items):
        if n % 2 == 0:
            if n:
                pen.gap(6)
                pen.page_break()
            pen.text(f"证书编号：{form.number}|<|<|<||||第 {n // 2 + 2} 页 共 3 页|<")
            pen.title("校准结果 Results of Calibration|<|<|<|<|<|<|<|<", "")
        if not n:
            pen.text("1 外观及工作正常性检查 Appearance and function：正常", "")
        pen.title(f"{n + 2} {title}|<|<|<|<")
        pen.header(
            "测试条件|标准值|<|示值|<|误差|<|扩展不确定度|<",
            "Condition|Reference|<|Indication|<|Error|<|U (k=2)|<",
        )
        short = "dB" if unit == "dBm" else unit
        for i, (standard, shown, u) in enumerate(table(rows)):
            condition = ("SPAN 10 kHz", "CF 1 GHz", "50 MHz", "50 MHz")[n]
            form.points.append(Point((standard, unit), (shown, unit), (shown - standard, short), (u, short)))
            pen.data(None if i else condition, standard, unit, shown, unit, shown - standard, short, u, short)
        pen.merge_up("A", len(table(rows)))
        pen.gap()
    pen.text("以下空白 Blank below")
    budget = Pen(form, "不确定度")
    budget.header("来源（电平）|半宽|<|分布|除数")
    for source, width in zip(("功率计", "失配", "分辨力"), numbers("0.100 0.115 0.005"), strict=True):
        budget.data(source, width, "dB", *(("反正弦", "√2") if source == "失配" else ("均匀", "√3")))
    budget.row("重复性 s", Decimal("0.012"), "dB")
    return form


FORMS = [de_deadweight_tester, en_capacitance_box, nl_ventilator_tester, sv_laser_distance_meter, zh_spectrum_analyser]
