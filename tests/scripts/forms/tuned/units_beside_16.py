"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def de_power_analyser() -> Form:
    """Bilingual tables stacked by function over two pages, with the tolerance used and U in a smaller unit."""
    form = Form("26-E-04418", "91T6 20387", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", margin=1, dates="dd.mm.yyyy")
    pen.title("Beispiel Elektromesstechnik GmbH|<|<", "Kalibrierschein / Calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierzeichen / Calibration mark||{form.number}", "Gegenstand / Object||Leistungsanalysator")
    pen.text("Typ / Type||LA 310", f"Fabrikat/Serien-Nr. / Serial number||{form.serial}")
    pen.text("Auftraggeber / Customer||Beispiel Antriebe KG", "Auftragsnummer / Order no.||AB 260931")
    pen.row("Eingang / Received", "", date(2026, 2, 11))
    pen.row("Kalibriert am / Date of calibration", "", form.calibrated)
    pen = Pen(form, "Messwerte", report=True)
    voltage = "150 100.000 100.03 0.25 14; 300 230.000 230.08 0.53 31; 600 500.000 500.21 1.10 68"
    current = "1 0.80000 0.8002 0.0018 0.19; 5 4.00000 3.9988 0.0090 1.1; 20 16.0000 15.991 0.036 6.2"
    power = "300 184.000 184.11 0.48 55; 1500 920.00 920.1 2.4 280; 6000 3680.00 3679.2 9.7 1500"
    pages = [
        [("Wechselspannung / AC voltage, 50 Hz", "V", voltage), ("Wechselstrom / AC current, 50 Hz", "A", current)],
        [("Wirkleistung / Active power, 230 V, 50 Hz, cos φ = 1", "W", power)],
    ]
    for page, sections in enumerate(pages, 2):
        pen.text(f"Seite {page} zum Kalibrierschein / Page {page} of certificate|<|<|<|<|<|<|<|<|<|{form.number}")
        pen.title("Messergebnisse Kanal 1 / Results, channel 1")
        for title, unit, rows in sections:
            pen.gap()
            pen.title(title + "|<" * 7)
            pen.header(
                "Bereich|<|Richtiger Wert|<|Anzeige|<|Abweichung|<|zul. Abw. ±|<|Ausn. d. Tol.|<|Messunsicherheit|<",
                "Range|<|Applied value|<|Indication|<|Deviation|<|Allowed dev. ±|<|Tol. used|<|Uncertainty (k=2)|<",
            )
            for span, applied, shown, limit, u in table(rows):
                error = form.expect(unit, applied, shown, u, "m" + unit)
                figures = [cell for figure in (span, applied, shown, error, limit) for cell in (figure, unit)]
                pen.data(*figures, round(abs(error) / limit * 100), "%", u, "m" + unit)
        pen.gap(9)
        pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Inv.-Nr.|Normal|Serien-Nr.|Kalibrierschein|gültig bis")
    pen.data("N-012", "Leistungskalibrator", "6105-2281", "25-7713", date(2026, 9, 30))
    pen.data("N-040", "Thermohygrometer", "TH 55190", "25-1206", date(2026, 6, 30))
    return form


def en_snap_gauge() -> Form:
    """A gauge shop's one-page report on both gaps of a fixed gauge, with a worksheet behind it."""
    form = Form("G58214", "GG-0932", date(2025, 11, 6), "value")
    gaps = [
        ("GO gap, front", "32.0000 32.0016 32.0020 32.0018"),
        ("GO gap, rear", "32.0000 32.0008 32.0009 32.0013"),
        ("NOT GO gap, front", "31.9610 31.9617 31.9613 31.9615"),
        ("NOT GO gap, rear", "31.9610 31.9603 31.9606 31.9603"),
    ]
    pen = Pen(form, "Worksheet")
    pen.text("Job|J-20771|Machine|ULM 2", "Zeroed on|30 mm setting ring|Soak|overnight")
    pen.header("Feature|Size|Run 1|Run 2|Run 3|Av.")
    for name, figures in gaps:
        pen.data(name, *numbers(figures), mean(numbers(figures)[1:], 4))
    pen = Pen(form, "Cert", margin=1, dates="d mmm yyyy", report=True)
    pen.title("EXAMPLE GAUGE & TOOL LTD|<|<|<|<", "CERTIFICATE OF CALIBRATION|<|<|<|<")
    pen.row("Date of issue", date(2025, 11, 7), "", "", "", "Cert. No.", "", form.number)
    pen.gap()
    pen.text("Submitted by|Example Axles Ltd||||Your order||PO 44810")
    pen.text(f"Description|Plain snap (gap) gauge, 32 h8|<|<|<|Serial / marking||{form.serial}")
    pen.row("Date measured", form.calibrated, "", "", "", "Room temp.", "", Decimal("20.2"), "°C")
    pen.gap()
    pen.text("The gauge was measured in the free state near each end of the anvils, with the following results.")
    pen.header("Feature|Marked size|<|Permitted size|<|<|<|Measured size|<|Uncertainty ±|<", "^|||Low|<|High|<||||")
    for cells in ("CD", "IJ", "KL"):
        pen.sheet.unmerge_cells(f"{cells[0]}{pen.at - 1}:{cells[1]}{pen.at - 1}")
        pen.sheet.merge_cells(f"{cells[0]}{pen.at - 1}:{cells[1]}{pen.at}")
    for name, figures in gaps:
        size, *runs = numbers(figures)
        middle = size if name.startswith("NOT") else size - Decimal("0.0060")
        low, high = middle - Decimal("0.0035"), middle + Decimal("0.0035")
        measured = form.expect("mm", size, mean(runs, 4), Decimal("1.5"), "µm")
        flag = "" if low <= measured <= high else "*"
        pen.row(name, size, "mm", low, "mm", high, "mm", measured, "mm", Decimal("1.5"), "µm", flag)
    pen.gap()
    pen.text("* Outside the limits for a new gauge, but within the wear limit of 32.0050 mm.")
    pen.text("Uncertainties are for k = 2, a coverage probability of about 95 %.", "", "Approved signatory")
    return form


def en_null_detector() -> Form:
    """Both polarities of each range, the range written once, and a U given in nV or µV."""
    form = Form("2026-00731", "845-11926", date(2026, 1, 22))
    pen = Pen(form, "Job Info", dates="mm/dd/yyyy")
    pen.text(f"Report #|{form.number}", "Work Order|WO-38852", "Customer|Example Standards Inc.")
    pen.text("UUT|Null Detector / Microvoltmeter", "Model|ND-845", f"S/N|{form.serial}", "Asset #|E-2207")
    pen.row("Cal Date", form.calibrated)
    pen.row("Cal Due", date(2027, 1, 22))
    pen = Pen(form, "Data Report", report=True)
    pen.title("Example Primary Electrical Lab|<|<|<|<|<", "Measurement Data - Found / Left|<|<|<|<|<")
    pen.text(f"Report #:|{form.number}|<||Procedure:|<|CP-DC-031 rev. D")
    pen.text("Conditions:|Battery operation, guard to LO, zeroed on each range")
    pen.gap()
    pen.header("Step|Range|<|Applied|<|UUT Reading|<|Error|<|Tol. (±)|<|Exp. Unc.|<|P/F")
    ranges = [
        ("3", "µV", "nV", "3.000 3.04 35; -3.000 -2.98 35"),
        ("30", "µV", "µV", "30.00 30.2 0.13; -30.00 -30.3 0.13"),
        ("300", "µV", "µV", "300.0 299 1.2; -300.0 -298 1.2"),
        ("10", "mV", "µV", "10.000 10.05 29; -10.000 -10.10 29"),
        ("1", "V", "mV", "1.0000 0.995 2.9; -1.0000 -0.990 2.9"),
    ]
    for step, (span, unit, u_unit, rows) in enumerate(ranges, 1):
        limit = Decimal(span) * Decimal("0.03")
        for applied, shown, u in table(rows):
            lead = (f"4.{step}", Decimal(span), unit) if applied > 0 else ("", "", "")
            error = form.expect(unit, applied, shown, u, u_unit)
            pen.data(*lead, applied, unit, shown, unit, error, unit, limit, unit, u, u_unit, "Pass")
        pen.merge_up("ABC", 2)
    pen.gap()
    pen.text("Expanded uncertainty at k = 2. No adjustments made.", "- End of Report -")
    pen = Pen(form, "Divider")
    pen.header("Source setting|<|Ratio|Output|<")
    for setting, ratio in table("0.3 100000; 3 100000; 3 10000"):
        pen.data(setting, "V", ratio, setting * 1000000 / ratio, "µV")
    return form


def fr_accelerometer() -> Form:
    """An accelerometer with its display: linearity, then frequency response on a second page, U in per cent."""
    form = Form("CV-25-1187", "LW 274410", date(2025, 9, 18))
    pen = Pen(form, "Page de garde", margin=1)
    pen.title("EXEMPLE VIBRATIONS MESURES|<|<", f"CERTIFICAT D'ÉTALONNAGE N°|<|{form.number}")
    pen.gap()
    pen.text("Délivré à :|Exemple Turbines SAS", "Désignation :|Accéléromètre piézoélectrique avec afficheur")
    pen.text("Type :|AP-100", f"N° de série :|{form.serial}", "Repère client :|VIB 014")
    pen.row("Étalonné le :", form.calibrated)
    pen.row("Date d'émission :", date(2025, 9, 22))
    pen.row("Sensibilité saisie :", Decimal("10.18"), "mV/(m/s²)")
    pen = Pen(form, "Résultats", margin=1, report=True)
    unit = "m/s²"
    linearity = "160 2.000 2.01 1.4; 160 5.001 5.02 1.2; 160 20.01 20.09 1.2; 160 49.98 50.21 1.2"
    response = "10 10.02 10.19 1.8; 40 9.99 10.08 1.2; 160 10.00 10.04 1.2; 1000 10.01 9.92 1.5; 5000 9.97 10.31 2.6"
    for page, (title, rows) in enumerate([("4.1 Linéarité", linearity), ("4.2 Réponse en fréquence", response)], 2):
        pen.text(f"Certificat n° {form.number}|<|<|<|||||Page {page}/3")
        pen.gap()
        pen.title("4. RÉSULTATS" if page == 2 else "4. RÉSULTATS (suite)", title)
        pen.header(
            "Fréquence|<|Accélération (valeur efficace)|<|<|<|Écart|<|Incertitude élargie|<",
            "Frequency|<|Étalon / Standard|<|Lue / Reading|<|Deviation|<|relative (k=2)|<",
        )
        for frequency, reference, shown, u in table(rows):
            error = form.expect(unit, reference, shown, u, "%")
            pen.data(frequency, "Hz", reference, unit, shown, unit, error, unit, u, "%")
        pen.gap()
        pen.text("Montage vertical par goujon, couple de serrage 2 N·m.")
        pen.gap(12)
        pen.page_break()
    pen = Pen(form, "Bilan")
    pen.header("Composante à 160 Hz|Loi|Incertitude-type|<")
    parts = ["Capteur étalon", "Mouvement transverse", "Résolution", "Répétabilité"]
    for part, u in zip(parts, numbers("0.45 0.29 0.06 0.25"), strict=True):
        pen.data(part, "rectangle" if part in parts[1:3] else "normale", u, "%")
    return form


def nl_co2_incubator() -> Form:
    """An on-site report with a small table for each of two quantities, and the logger's readings behind it."""
    form = Form("K25.3306", "IC-42077815", date(2025, 10, 14), "correction")
    pen = Pen(form, "Certificaat", dates="dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Labservice B.V.|<|<|<", "KALIBRATIECERTIFICAAT|<|<|<")
    pen.text(f"Certificaatnr.|<|{form.number}|<|||Klant|<|Voorbeeld Celkweek B.V.")
    pen.text("Apparaat|<|CO2-broedstoof 170 l|<|||Locatie|<|Lab 2.14", f"Serienr.|<|{form.serial}|<|||Inv.nr.|<|BS-07")
    pen.row("Uitgevoerd op", "", form.calibrated, "", "", "", "Volgende kalibratie", "", date(2026, 10, 14))
    log = Pen(form, "Logdata")
    log.header("Kanaal|Setpoint|0 min|10 min|20 min|30 min|Gem.")
    heat = "30.0 30.0 0.25 30.11 30.14 30.12 30.15; 37.0 37.0 0.25 37.19 37.22 37.24 37.19; "
    heat += "42.0 42.1 0.30 42.35 42.39 42.36 42.38"
    gas = "2.5 2.5 0.15 2.41 2.44 2.42 2.45; 5.0 5.0 0.20 4.83 4.86 4.82 4.85; 10.0 9.9 0.30 9.64 9.69 9.66 9.65"
    for title, channel, unit, limit, rows in [
        ("1. Temperatuur (midden van de kamer)", "T1", "°C", Decimal("0.5"), heat),
        ("2. CO2-concentratie (bij 37 °C, waterbak gevuld)", "CO2", "vol%", Decimal("0.5"), gas),
    ]:
        pen.gap(2)
        pen.title(title)
        pen.header("Ingesteld|<|Display stoof|<|Referentie (gem.)|<|Correctie|<|Meetonz.|<|Eis klant ±|<|Oordeel")
        for setpoint, shown, u, *readings in table(rows):
            reference = mean(readings, 2)
            correction = form.expect(unit, reference, shown, u)
            log.row(channel, setpoint, *readings, reference)
            figures = (setpoint, shown, reference, correction, u, limit)
            pen.data(*[cell for figure in figures for cell in (figure, unit)], "voldoet")
    pen.gap(2)
    pen.text("Werkelijke waarde = display + correctie. De meetonzekerheid geldt voor k = 2.")
    pen.text("Het apparaat is niet gejusteerd.", "", "Servicetechnicus:||||||Hoofd laboratorium:")
    return form


FORMS = [de_power_analyser, en_snap_gauge, en_null_detector, fr_accelerometer, nl_co2_incubator]
