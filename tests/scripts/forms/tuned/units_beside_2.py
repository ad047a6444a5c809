"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Value, numbers, table


def zh_hipot_tester() -> Form:
    """Bilingual; stacked tables, one of them over a page break; the display left of the standard; a relative U."""
    form = Form("DC202604-1187", "1803-0462", date(2026, 4, 14))
    cover = Pen(form, "首页", margin=1)
    cover.title("示例检测技术有限公司|<|<|<|<|<", "校准证书|<|<|<|<|<", "CALIBRATION CERTIFICATE|<|<|<|<|<", "")
    for chinese, english, value in [
        ("证书编号", "Certificate No.", form.number),
        ("送校单位", "Customer", "示例电器厂"),
        ("仪器名称", "Instrument", "耐电压测试仪"),
        ("管理编号", "Asset No.", ""),
        ("机身编号", "Serial No.", form.serial),
    ]:
        cover.text(f"{chinese}|{value}|<|<|<|<", f"{english}|^|^|^|^|^")
    cover.gap(3)
    cover.row("校准日期", 2026, "年", 4, "月", 14, "日")
    cover.text("Cal. Date||Year||Month||Day")
    standards = Pen(form, "说明页")
    standards.title("本次校准使用的主要计量标准器具")
    standards.header("名称|编号|测量范围|不确定度/准确度等级|证书号/有效期")
    standards.data("耐压测试仪校验仪", "B-031", "(0.5～15)kV", "0.2级", "JL25-8812/2026-10-09")
    pen = Pen(form, "数据页", report=True)
    pages = [
        [
            (
                "2、交流输出电压(AC Output Voltage)",
                "kV",
                "0.50 0.496 0.8; 1.50 1.491 0.5; 3.00 2.984 0.4; 5.00 4.968 0.4",
            ),
            ("3、击穿报警电流(Trip Current)", "mA", "0.50 0.507 1.2; 2.00 2.018 0.7"),
        ],
        [
            ("3、击穿报警电流(Trip Current)（续）", "mA", "10.00 10.06 0.6; 20.00 20.15 0.6"),
            ("4、电压持续时间(Duration)", "s", "10.0 10.08 0.9; 60.0 60.21 0.3"),
        ],
    ]
    for page, parts in enumerate(pages, 3):
        pen.title("校 准 结 果|<|<|<|<|<|<|<|<|<")
        pen.text(f"证书编号(Certificate No.)：{form.number}|||||||第{page}页，共4页", "")
        if page == 3:
            pen.text("1、外观及工作正常性检查(Appearance)：正常", "")
        for title, unit, rows in parts:
            pen.title(title)
            pen.header(
                "指示值|<|实际值|<|误差|<|允许误差|结论|Urel|<",
                "(Indicated)|<|(Actual)|<|(Error)|<|(MPE)|(P/F)|(k=2)|<",
            )
            for shown, actual, u in table(rows):
                pen.data(shown, unit, actual, unit, form.expect(unit, actual, shown, u, "%"), unit, "±5%", "P", u, "%")
            pen.gap()
        pen.gap(4)
        pen.page_break()
    pen.text("（以下空白）")
    return form


def it_function_generator() -> Form:
    """A source; one long table with a merged key column; the header again after a page break; a column of notes."""
    form = Form("26-EL-0935", "C021447", date(2026, 9, 15))
    lists = Pen(form, "Menu")
    lists.text("Stato|Esito", "Come ricevuto|Conforme", "Dopo regolazione|Non conforme")
    pen = Pen(form, "RdT", margin=1, report=True)
    pages = [
        [
            ("Frequenza", "Hz", "mHz", "10.00000 10.00003 0.02; 500.0000 500.0014 0.3"),
            ("Frequenza", "MHz", "Hz", "1.000000 1.0000029 0.4; 20.00000 20.000058 7"),
            ("Ampiezza a 1 kHz", "mV", "mV", "50.0 50.21 0.06; 500.0 501.3 0.4"),
        ],
        [
            ("Ampiezza a 1 kHz", "V", "mV", "2.000 2.0061 1.6; 7.000 7.018 6"),
            ("Offset continuo", "V", "mV", "-5.000 -5.0083 0.9; 0.000 0.0012 0.2; 5.000 5.0104 0.9"),
        ],
    ]
    for page, parts in enumerate(pages, 1):
        pen.title(f"Esempio Elettronica S.r.l.|||Rapporto di taratura N.|<|<|{form.number}|<||Pag. {page}/2", "")
        if page == 1:
            pen.text("Destinatario|Istituto Esempio", "Apparecchio|Generatore di funzioni||Costruttore||Esempio")
            pen.text(f"N. di serie|{form.serial}||N. inventario")
            pen.row("Ricevuto il", date(2026, 9, 10), "", "Tarato il", "", form.calibrated)
            pen.gap()
        pen.header("Grandezza|Valore impostato|<|Valore misurato|<|Scarto|<|Incertezza estesa|<|Note")
        for key, unit, u_unit, rows in parts:
            for n, (setting, measured, u) in enumerate(table(rows)):
                error = form.expect(unit, setting, measured, u, u_unit)
                note = "su 50 Ω" if key.startswith("Ampiezza") else ""
                pen.data("" if n else key, setting, unit, measured, unit, error, unit, u, u_unit, note)
            pen.merge_up("B", len(table(rows)))
        pen.gap(5)
        pen.text("Mod. 14 rev. 3|||||||Il tecnico")
        pen.page_break()
    return form


def nl_dry_block() -> Form:
    """A setting beside the reference and the display; stability before U; empty rows that keep their units."""
    form = Form("T2026-4471", "B58213-00207", date(2026, 10, 27), "correction")
    rows = table(
        """-25 -24.912 -25.00 0.011 0.09; 0 0.047 0.00 0.008 0.07; 50 49.968 50.01 0.009 0.07;
        100 99.874 100.00 0.014 0.10; 155 154.781 154.99 0.019 0.13"""
    )
    log = Pen(form, "Meetdata")
    log.header("Tijd|Instelling|R (ohm)|t90 (°C)")
    for n, (setting, true, *_) in enumerate(rows):
        for minute, drift in enumerate(numbers("-0.004 0.001 0.003")):
            ohms = round(100 + true * Decimal("0.3906"), 4)
            log.data(f"{9 + n}:{10 + minute}", setting, ohms, true + drift)
    pen = Pen(form, "Afdruk", margin=1, dates="d mmmm yyyy", report=True)
    pen.title("Certificaat van kalibratie|<|<|<|<|<|<|<|<|<|<|<", "")
    pen.text(f"Certificaatnr.|||{form.number}", "Klant|||Voorbeeld Zuivel B.V.", "Omschrijving|||Blokkalibrator")
    pen.text(f"Serienr.|||{form.serial}||||Tagnummer", "Gekalibreerd op|||27 oktober 2026")
    pen.row("Omgeving", "", "", Decimal("22.4"), "°C", "±", 2, "°C")
    pen.text("", "De onderstaande waarden zijn gemeten op de bodem van de boring.", "")
    pen.header(
        "Instelling|<|Werkelijke|<|Uitlezing|<|Correctie|<|Stabiliteit|<|Meet-|<",
        "^|^|temperatuur|<|display|<|^|^|(30 min)|<|onzekerheid|<",
    )
    for setting, true, shown, stability, u in rows:
        cells: list[Value] = []
        for figure in (setting, true, shown, form.expect("°C", true, shown, u), stability, u):
            cells += [figure, "°C"]
        pen.data(*cells)
        pen.display("DH", "0.00")
    for _ in range(4):
        pen.data(*["", "°C"] * 6)
    pen.gap()
    pen.row("Axiale gradiënt over 40 mm", "", "", "", Decimal("0.06"), "°C")
    pen.text("", "Vrijgegeven door|||Technisch manager")
    Pen(form, "Versiebeheer").text("Versie|Wijziging", "2.1|Nieuwe referentiesensor")
    return form


def sv_lcr_meter() -> Form:
    """Stacked tables with a nominal value beside the standard's own; `±` in a cell; a page break."""
    form = Form("KE-26-2280", "MY4610 3392", date(2026, 5, 19))
    front = Pen(form, "Försättsblad", dates="yyyy-mm-dd")
    front.title("KALIBRERINGSINTYG", "utfärdat av Exempel Mätteknik AB", "")
    front.text("Utskriftsdatum|Intyg nr|Sida", bold=True)
    front.row(date(2026, 5, 22), form.number, "1 (3)")
    front.text("", "Föremål|LCR-mätare", f"Serienummer|{form.serial}", "Skick vid ankomst|Utan anmärkning")
    front.row("Mätdatum", form.calibrated)
    pen = Pen(form, "Bilaga", report=True)
    pages = [
        [
            ("Kapacitans", "nF", "1 1 1.00012 1.0004 0.0003; 10 1 9.9987 10.001 0.002; 100 1 100.021 100.06 0.02"),
            ("Induktans", "mH", "1 1 1.0006 1.0011 0.0005; 10 1 10.003 10.009 0.004"),
        ],
        [
            ("Induktans, forts.", "mH", "100 1 99.97 100.04 0.04; 100 10 100.62 100.75 0.09"),
            ("Resistans", "Ω", "10 1 10.0008 10.003 0.002; 100 1 99.996 100.01 0.01; 1000 10 1000.04 1000.2 0.1"),
        ],
    ]
    for page, parts in enumerate(pages, 2):
        pen.title(f"Bilaga till intyg {form.number}||||||||||Sida {page} (3)", "")
        for title, unit, rows in parts:
            pen.title(title)
            pen.header("Nominellt|<|Frekvens|<|Normalens värde|<|Visat värde|<|Felvisning|<|Osäkerhet|<|<")
            for nominal, hertz, true, shown, u in table(rows):
                error = form.expect(unit, true, shown, u)
                pen.data(nominal, unit, hertz, "kHz", true, unit, shown, unit, error, unit, "±", u, unit)
            pen.gap(3)
        pen.page_break()
    pen.text("Öppen och kortsluten kompensering utfördes före mätningen.")
    standards = Pen(form, "Normaldata")
    standards.header("Id|Nominellt|<|Kalibrerat värde|<|Osäkerhet|<")
    for n, (nominal, true, u) in enumerate(table("1 1.00012 0.00005; 10 9.9987 0.0005; 100 100.021 0.005"), 1):
        standards.data(f"C{n}", nominal, "nF", true, "nF", u, "nF")
    return form


def en_defibrillator() -> Form:
    """No U; a service record with a checklist above the measurements, and a window of limits as text."""
    form = Form("PM-2026-18842", "AR19F004316", date(2026, 6, 24), "value")
    Pen(form, "Instructions").text("Complete the shaded cells.", "Discharge only into the analyser.")
    pen = Pen(form, "PM Record", dates="dd/mm/yy", report=True)
    pen.title("Example Clinical Engineering|<|<|<|<|<|<|<", "Defibrillator Performance Verification|<|<|<|<|<|<|<", "")
    pen.text(f"Record No.|{form.number}|||Ward|Theatres", f"Device S/N|{form.serial}|||Equipment No.|E-20417")
    pen.row("Date tested", form.calibrated, "", "", "Next test", date(2027, 6, 24))
    pen.text("Analyser|DA-6|||Analyser S/N|771902", "")
    pen.header("Item|Inspection|<|<|<|<|<|Result")
    for n, check in enumerate(["Case and paddles", "Mains lead", "Battery within date", "Alarms audible"], 1):
        pen.data(n, check, "", "", "", "", "", "OK")
    pen.title("", "Energy output into 50 Ω")
    pen.header("Item|Selected energy|<|Delivered energy|<|Acceptable range|<|Result")
    for n, (selected, delivered) in enumerate(table("10 9.8; 30 29.5; 70 69.1; 120 118.2; 150 147.9; 200 196.4"), 5):
        form.expect("J", selected, delivered)
        window = f"{selected * Decimal('0.85'):.1f} - {selected * Decimal('1.15'):.1f}"
        pen.data(n, selected, "J", delivered, "J", window, "J", "Pass")
    pen.gap()
    pen.row("", "Charge time to 200 J", "", Decimal("5.4"), "s", "< 15", "s", "Pass")
    pen.row("", "Sync delay", "", 28, "ms", "< 60", "ms", "Pass")
    pen.text("", "Returned to service|Yes|||Signed|Clinical technologist")
    parts = Pen(form, "Parts")
    parts.header("Part|Qty|Cost")
    parts.data("Battery pack", 1, Decimal("214.00"))
    return form


FORMS = [zh_hipot_tester, it_function_generator, nl_dry_block, sv_lcr_meter, en_defibrillator]
