"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_cable_fault_locator() -> Form:
    """A bilingual cover, then one table for each range, with the page's head repeated after the break."""
    form = Form("26-0418-TDR", "7730512", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Kabelmesstechnik GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap()
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Auftrag / Order no.||AB 55102")
    pen.text("Gegenstand / Object||Kabelfehlerortungsgerät (Reflektometer)", "Typ / Type||KFO 30")
    pen.text(f"Fabrikat-Nr. / Serial no.||{form.serial}", "Auftraggeber / Customer||Stadtwerke Beispiel")
    pen.row("Eingang / Received", "", date(2026, 2, 11))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.row("Raumtemperatur / Ambient", "", Decimal("22.6"), "°C")
    pen = Pen(form, "Messwerte", report=True)
    pages = [
        [
            ("250 m", "20.00 20.1 0.5 0.12; 100.00 100.2 0.5 0.13; 240.00 240.3 0.5 0.15"),
            ("2500 m", "400.0 400.5 2.5 0.6; 1200.0 1201.0 2.5 0.7; 2400.0 2401.5 2.5 0.8"),
        ],
        [("20 km", "4000 3998 20 3; 10000 10004 20 4; 18000 18010 20 5")],
    ]
    for page, ranges in enumerate(pages, 2):
        pen.text(f"Seite {page} zum Kalibrierschein / Page {page} of certificate|<|<|<|<|<|<|<|{form.number}|<")
        pen.title("Entfernungsanzeige / Distance reading|<|<|<")
        pen.row("v/2 eingestellt / set", "", Decimal("80.0"), "m/µs")
        for name, rows in ranges:
            pen.gap()
            pen.title(f"Messbereich / Range {name}|<|<|<")
            pen.header(
                "Simulierte Länge|<|Anzeige Prüfling|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
                "Simulated length|<|DUT reading|<|Deviation|<|Limit ±|<|Uncertainty (k=2)|<|Result",
            )
            for length, shown, limit, u in table(rows):
                error = form.expect("m", length, shown, u)
                pen.data(length, "m", shown, "m", error, "m", limit, "m", u, "m", "i.O.")
        pen.gap(5)
        pen.text("Die Länge ist aus der Laufzeit des Verzögerungsgenerators berechnet: l = t · v/2.")
        pen.page_break()
    pen = Pen(form, "Laufzeiten")
    pen.header("Verzögerung|<|entspricht|<")
    for delay in numbers("0.25 1.25 3.00 5.00 15.00 30.00 50.00 125.00 225.00"):
        pen.data(delay, "µs", delay * 80, "m")
    return form


def en_telephone_line_level_meter() -> Form:
    """Numbered tests stacked on one sheet, with limits, beside a job card and a budget."""
    form = Form("TC/26/1193", "LM4-20871", date(2026, 4, 9))
    pen = Pen(form, "Job card")
    pen.text("Job|J8841", "Cust.|Example Rail Telecoms", "Fault reported|None - annual cal", "Leads rec'd|2")
    pen.row("Booked in", date(2026, 4, 1))
    pen.row("Bench hours", Decimal("1.75"))
    pen = Pen(form, "Cert", dates="dd-mmm-yy", report=True)
    pen.title("EXAMPLE TELECOM TEST SERVICES LTD|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<")
    pen.text(f"Cert No|{form.number}|<|||Instrument|<|Line level meter LM4", f"S/N|{form.serial}|<|||Asset|<|T0662")
    pen.row("Cal date", form.calibrated, "", "", "", "Recal due", "", date(2027, 4, 9))
    tests = [
        (
            "1. Level accuracy, 600 ohm terminated",
            "1020 10.00 10.04 0.05; 1020 0.00 0.02 0.04; 1020 -20.00 -20.03 0.05",
            "0.20",
        ),
        ("2. Frequency response, 600 ohm terminated", "300 -10.00 -10.11 0.06; 3400 -10.00 -9.94 0.06", "0.30"),
        (
            "3. Level accuracy, bridging (Hi-Z)",
            "800 -5.00 -4.97 0.05; 800 -40.00 -40.09 0.08; 800 -60.00 -60.21 0.14",
            "0.50",
        ),
    ]
    for index, (title, rows, limit) in enumerate(tests):
        if index == 2:
            pen.text("Page 1 of 2")
            pen.page_break()
            pen.title(f"Certificate of Calibration (cont'd)|<|<|<|<|<|||{form.number}|<")
        pen.gap()
        pen.title(f"{title}|<|<|<|<|<")
        pen.header("Test signal|<|<|<|UUT|<|Error|<|Spec|<|Uncert.|<", "Freq|<|Level|<|reads|<|^|^|+/-|<|+/-|<")
        for frequency, level, shown, u in table(rows):
            error = shown - level
            form.points.append(Point((level, "dBm"), (shown, "dBm"), (error, "dB"), (u, "dB")))
            pen.data(frequency, "Hz", level, "dBm", shown, "dBm", error, "dB", Decimal(limit), "dB", u, "dB")
        pen.gap(2)
    pen.text("Uncertainties are stated for k=2. No adjustments made.", "Approved signatory:||Workshop supervisor")
    pen.text("Page 2 of 2")
    pen = Pen(form, "Unc 0dBm")
    pen.header("Source|Limit|<|Divisor")
    pen.data("Level generator", Decimal("0.030"), "dB", 2)
    pen.data("Mismatch", Decimal("0.015"), "dB", Decimal("1.41"))
    pen.data("Resolution", Decimal("0.005"), "dB", Decimal("1.73"))
    return form


def sv_inductance_standard() -> Form:
    """Measured values of a switched standard, whose unit changes down the table."""
    form = Form("KB 2026-0233", "L-90418", date(2026, 1, 28), "value")
    pen = Pen(form, "Bevis", 1, "yyyy-mm-dd", report=True)
    pen.title("Exempel Elmätteknik AB|<|<|<|||KALIBRERINGSBEVIS|<|<")
    pen.text(f"||||||Beteckning|<|{form.number}")
    pen.gap()
    pen.text("Uppdragsgivare|<|Exempel Transformator AB", "Mätobjekt|<|Induktansnormal, omkopplingsbar, 6 lägen")
    pen.text(f"Tillv.nr|<|{form.serial}", "Metod|<|E-14, substitution med LCR-brygga")
    pen.row("Kalibreringsdatum", "", form.calibrated)
    pen.row("Omgivning", "", Decimal("23.1"), "°C", 38, "%RF")
    pen.gap()
    pen.title("Resultat / Results")
    pen.header(
        "Läge|Nominellt värde|<|Frekvens|<|Uppmätt / Measured|<|<|<|Mätosäkerhet i Ls|<",
        "^|Nominal|<|Frequency|<|Induktans Ls|<|Rs (info)|<|Uncertainty|<",
    )
    rows = table(
        "100 100.21 0.31 0.12; 500 500.64 0.92 0.30; 1 1.00043 1.62 0.40; 10 10.0027 8.4 3.0;"
        "100 99.968 81.7 0.030; 1 1.00112 594 0.40"
    )
    units = [("µH", "µH"), ("µH", "µH"), ("mH", "µH"), ("mH", "µH"), ("mH", "mH"), ("H", "mH")]
    for step, ((nominal, value, loss, u), (unit, u_unit)) in enumerate(zip(rows, units, strict=True), 1):
        form.expect(unit, nominal, value, u, u_unit)
        pen.data(step, nominal, unit, 1, "kHz", value, unit, loss, "Ω", u, u_unit)
    pen.gap(2)
    pen.text("Mätosäkerheten är utvidgad med k = 2. LOW förbunden med höljet.", "Utfört av|<|Mättekniker")
    pen = Pen(form, "Historik")
    pen.text("Kontrollnormal 10 mH, egen uppföljning")
    pen.header("År|Värde|<")
    for year, value in table("2022 10.0011; 2023 10.0013; 2024 10.0012; 2025 10.0015"):
        pen.data(year, value, "mH")
    return form


def it_oxygen_regulator_gauge() -> Form:
    """Rising and falling pressure in two halves side by side, against a limit and with no U."""
    form = Form("RT 0871/26", "OX2219045", date(2026, 5, 6))
    pen = Pen(form, "Rapporto", report=True)
    pen.title("ESEMPIO GAS MEDICALI S.r.l. - Servizio tarature|<|<|<|<|<|<|<")
    pen.text(f"RAPPORTO DI TARATURA N.|<|<|{form.number}|<|||Mod. 7.6-03 rev. 4")
    pen.gap()
    pen.text("Cliente|<|Casa di cura Esempio|<|<|||Reparto|<|Pneumologia")
    pen.text(f"Oggetto|<|Manometro A.P. riduttore O2|<|<|||Matricola|<|{form.serial}")
    pen.row("Fondo scala", "", 315, "bar", "", "", "", "Data taratura", "", form.calibrated)
    pen.row("Errore max ammesso", "", Decimal("7.9"), "bar", "", "", "", "Classe", "", Decimal("2.5"))
    pen.text("Fluido di prova|<|Azoto - banco sgrassato per ossigeno")
    pen.gap()
    pen.header(
        "PRESSIONE CRESCENTE|<|<|<|<|<||PRESSIONE DECRESCENTE|<|<|<|<|<",
        "Campione|<|Lettura|<|Errore|<||Campione|<|Lettura|<|Errore|<",
    )
    rising = table("48.7 50; 98.2 100; 147.9 150; 197.1 200; 296.4 300")
    falling = table("47.9 50; 97.1 100; 146.6 150; 196.2 200; 296.1 300")
    for (up, read_up), (down, read_down) in zip(rising, falling, strict=True):
        left = (up, "bar", read_up, "bar", form.expect("bar", up, read_up), "bar")
        right = (down, "bar", read_down, "bar", form.expect("bar", down, read_down), "bar")
        pen.data(*left, "", *right)
    pen.gap(3)
    pen.text("Ritorno a zero|<|OK", "Prova di tenuta|<|OK", "ESITO|<|CONFORME")
    pen.row("Prossima verifica", "", date(2027, 5, 6), "", "", "", "", "Il tecnico", "", "____________")
    pen = Pen(form, "Campioni")
    pen.header("Codice|Descrizione|F.S.|<|Matricola|Scadenza")
    pen.data("MC-02", "Manometro digitale", 400, "bar", "310774", date(2026, 11, 30))
    pen.data("MC-05", "Manometro digitale", 20, "bar", "311902", date(2027, 1, 31))
    return form


def zh_foetal_doppler_tester() -> Form:
    """A cover, a raw record and a bilingual results page with a table for each probe frequency."""
    form = Form("YL2026-03-0457", "FD1806233", date(2026, 3, 19))
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例医学计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap()
    pen.text(f"证书编号 Certificate No.|{form.number}", "委托方 Client|示例市妇幼保健院")
    pen.text("器具名称 Description|多普勒胎心仪检测仪", "型号规格 Model|FHS-200", f"出厂编号 Serial No.|{form.serial}")
    pen.row("接收日期 Date of Receipt", date(2026, 3, 16))
    pen.row("校准日期 Date of Calibration", form.calibrated)
    pen.row("签发日期 Date of Issue", date(2026, 3, 20))
    raw = Pen(form, "原始记录")
    raw.title("胎心率原始记录（次/min）")
    raw.header("通道|设定|1|2|3|平均")
    pen = Pen(form, "校准结果", report=True)
    pen.text(f"证书编号：{form.number}|<|<|<|||第 3 页 共 3 页|<")
    pen.title("校 准 结 果|<|<|<|<|<|<|<", "Results of Calibration|<|<|<|<|<|<|<")
    pen.text("1 外观及功能检查 Appearance and function：正常")
    channels = {
        "2 MHz": "60 60.0 60.1 60.2 0.2; 120 120.1 120.2 120.3 0.2; 150 150.2 150.4 150.3 0.3;"
        "210 210.6 210.4 210.5 0.4",
        "3 MHz": "60 59.9 59.8 60.0 0.2; 120 120.0 120.1 120.2 0.2; 150 150.1 150.3 150.2 0.3;"
        "210 210.3 210.5 210.4 0.4",
    }
    unit = "次/min"
    for section, (channel, rows) in enumerate(channels.items(), 2):
        pen.gap()
        pen.title(f"{section} 模拟胎心率 Simulated FHR（{channel} 通道）|<|<|<|<|<")
        pen.header(
            "设定值|<|实测值|<|偏差|<|扩展不确定度|<",
            "Setting|<|Measured|<|Deviation|<|U (k=2)|<",
        )
        for setting, *readings, u in table(rows):
            value = mean(readings, 1)
            raw.data(channel, setting, *readings, value)
            pen.data(setting, unit, value, unit, form.expect(unit, setting, value, u), unit, u, unit)
    pen.gap()
    pen.text("注：偏差 = 实测值 - 设定值。建议复校间隔不超过12个月。", "以下空白 End of data|<|<|<|<|<|<|<")
    return form


FORMS = [
    de_cable_fault_locator,
    en_telephone_line_level_meter,
    sv_inductance_standard,
    it_oxygen_regulator_gauge,
    zh_foetal_doppler_tester,
]
