"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_bench_multimeter() -> Form:
    """A cover, then bilingual tables stacked over two pages; the range stands only where it changes."""
    form = Form("K26-03318", "MY5702 4419", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Messtechnik GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Tischmultimeter 6½-stellig")
    pen.text("Typ / Type||TM 6500", f"Fabrikat/Serien-Nr. / Serial number||{form.serial}", "Auftrag / Order||AB-55107")
    pen.row("Eingang / Received", "", date(2026, 2, 11))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.row("Temperatur / Temperature", "", Decimal("23.1"), "°C", "±", 1, "K")
    pen = Pen(form, "Messwerte", report=True)
    sections = [
        ("Gleichspannung / DC voltage", "V", "µV", "1 1.000000 1.000011 40 7; 10 1.00000 1.00002 85 12"),
        ("", "V", "µV", "10 10.00000 10.00013 400 50; 10 -10.00000 -10.00009 400 50; 100 100.0000 99.9981 5100 750"),
        ("Wechselspannung 1 kHz / AC voltage", "V", "mV", "1 1.00000 0.99978 0.9 0.11; 10 10.0000 9.9969 9 1.2"),
        ("Gleichstromstärke / DC current", "mA", "µA", "10 10.00000 10.00084 7 0.52; 100 100.0000 100.0113 55 6.1"),
        ("Widerstand 4-Leiter / Resistance", "kΩ", "Ω", "1 0.999962 0.999990 0.11 0.012; 10 9.99987 10.00021 1.1 0.12"),
    ]
    last = None
    for index, (title, unit, small, rows) in enumerate(sections):
        if index in (0, 3):
            pen.text(f"Seite {2 + index // 3} zum Kalibrierschein {form.number}|<|<|<", "Messergebnisse / Results|<")
        if title:
            pen.gap()
            pen.title(f"{title}|<|<|<")
            pen.header("Bereich|<|Richtiger Wert|<|Anzeige KG|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.")
            pen.header("Range|<|True value|<|Reading UUT|<|Deviation|<|Tolerance ±|<|Uncertainty (k=2)|<|Status")
            last = None
        for span, true, shown, limit, u in table(rows):
            lead = ("", "") if span == last else (span, unit)
            error = form.expect(unit, true, shown, u, small)
            pen.data(*lead, true, unit, shown, unit, error, unit, limit, small, u, small, "i.O.")
            last = span
        if index == 2:
            pen.gap(14)
            pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Normal|Serien-Nr.|Kalibrierschein|gültig bis")
    pen.data("Multifunktionskalibrator", "8830207", "25-7714", date(2026, 9, 30))
    return form


def fr_digital_manometer() -> Form:
    """Rising and falling pressures side by side, with the two cycles on a sheet of their own."""
    form = Form("P-26-0471", "3106882", date(2026, 4, 9))
    raw = Pen(form, "Saisie")
    raw.header("Palier|Étalon montée|Cycle 1|Cycle 2|Étalon descente|Cycle 1|Cycle 2")
    pen = Pen(form, "CE", 1, report=True)
    pen.title("EXEMPLE MÉTROLOGIE - Laboratoire Pression|<|<|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<")
    pen.gap()
    pen.text("Délivré à :|<|Exemple Hydraulique SAS|<|<|<||Commande :|<|CF 20944")
    pen.text(f"Désignation :|<|Manomètre numérique|<|<|<||N° de série :|<|{form.serial}")
    pen.row("Étendue :", "", 20, "bar", "", "", "", "Résolution :", "", Decimal("0.001"), "bar")
    pen.row("Étalonné le :", "", form.calibrated, "", "", "", "", "Émis le :", "", date(2026, 4, 13))
    pen.text("Fluide : azote. Position verticale, niveau de référence au plan de joint du raccord.")
    pen.gap(2)
    half = "Pression de référence|<|Indication moyenne|<|Écart|<"
    pen.header(
        "Pressions croissantes|<|<|<|<|<|Pressions décroissantes|<|<|<|<|<|Incertitude (k=2)|<", f"{half}|{half}|^|^"
    )
    rows = table(
        "2.0004 2.001 2.001 2.0006 2.002 2.004 1.4; 5.0011 5.002 5.004 5.0013 5.005 5.005 1.7;"
        "10.0023 10.006 10.006 10.0026 10.008 10.010 2.3; 15.0034 15.008 15.010 15.0036 15.011 15.011 3.0;"
        "20.0046 20.012 20.014 20.0047 20.013 20.015 3.8"
    )
    for step, row in enumerate(rows, 1):
        raw.data(step, *row[:6])
        cells: list[Decimal | str] = []
        for reference, *readings in (row[:3], row[3:6]):
            shown = mean(readings, 3)
            cells += [reference, "bar", shown, "bar", form.expect("bar", reference, shown, row[6], "mbar"), "bar"]
        pen.data(*cells, row[6], "mbar")
    pen.gap()
    pen.text("Écart = indication moyenne - pression de référence")
    pen.row("Pression atmosphérique", "", "", Decimal("1008.4"), "hPa", "", "Température", "", Decimal("20.6"), "°C")
    pen.gap(3)
    pen.text("Le technicien|<||||||Le responsable du laboratoire|<|<")
    return form


def nl_micro_ohmmeter() -> Form:
    """One long table in which the unit changes from row to row, and U is a percentage of the reference."""
    form = Form("2026.1187", "MO-200-1643", date(2026, 5, 21))
    pen = Pen(form, "Werkbon", dates="dd-mm-yyyy")
    pen.text("Werkbon|W26-0932", "Klant|Voorbeeld Netbeheer B.V.", "Toebehoren|2 kelvinklemmen, netsnoer")
    pen.row("Binnengekomen", date(2026, 5, 18))
    pen = Pen(form, "Certificaat", dates="dd-mm-yyyy", report=True)
    pen.title("KALIBRATIECERTIFICAAT|<|<|<|<|<|Voorbeeld Meetservice B.V.|<|<|<")
    pen.gap()
    pen.text(f"Certificaatnr.|<|{form.number}|<", "Omschrijving|<|Micro-ohmmeter|<", f"Serienr.|<|{form.serial}|<")
    pen.row("Kalibratiedatum", "", form.calibrated, "", "", "", "Advies herkalibratie", "", date(2027, 5, 21))
    pen.text("Justering|<|niet uitgevoerd|<", "Methode|<|vierdraadsmeting aan standaardweerstanden en shunts")
    pen.gap()
    pen.header(
        "Instelling instrument|<|<|<|Meetresultaten|<|<|<|<|<|Meetonz.|<|Binnen spec.",
        "Bereik|<|Meetstroom|<|Aangeboden|<|Afgelezen|<|Afwijking|<|^|^|^",
    )
    for unit, rows in [
        ("µΩ", "200 100 50.02 50.1 0.25; 200 100 100.04 100.2 0.15; 2000 100 999.7 1001 0.08"),
        ("mΩ", "20 10 10.002 10.01 0.07; 200 10 99.98 100.1 0.07"),
        ("Ω", "2 1 1.0001 0.999 0.06; 20 0.1 9.999 9.98 0.06"),
    ]:
        for span, current, applied, shown, u in table(rows):
            error = form.expect(unit, applied, shown, u, "%")
            pen.data(span, unit, current, "A", applied, unit, shown, unit, error, unit, u, "%", "ja")
    pen.gap()
    pen.text("De meetonzekerheid (k = 2) is opgegeven in procenten van de aangeboden waarde.", "Paraaf technicus:")
    pen = Pen(form, "Standaarden")
    pen.header("ID|Nominaal|<|Laatste waarde|<|Drift per jaar|<")
    pen.data("R-03", 100, "µΩ", Decimal("100.04"), "µΩ", 80, "ppm")
    pen.data("R-05", 10, "mΩ", Decimal("10.002"), "mΩ", 25, "ppm")
    pen.data("R-08", 1, "Ω", Decimal("1.0001"), "Ω", 5, "ppm")
    return form


def en_signal_generator() -> Form:
    """Numbered performance tests with the measured value between its limits."""
    form = Form("RF-260884", "SG3A-104772", date(2026, 1, 28), "value")
    pen = Pen(form, "Front", dates="dd-mmm-yyyy")
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<", "Issued by Example RF Services Ltd|<|<|<")
    pen.row("Date of issue", date(2026, 1, 30), "Cert No", form.number)
    pen.gap()
    pen.text("Customer|Example Avionics|Your ref|PO 771204", f"Equipment|Signal Generator, 3 GHz|S/N|{form.serial}")
    pen.row("Date of test", form.calibrated, "Condition", "In spec, not adjusted")
    pen = Pen(form, "Test Data", report=True)
    tests = [
        ("4.1 Carrier frequency", "MHz", "Hz", "10.000000 10.000002 0.000010 1; 1000.000000 1000.000213 0.001000 12"),
        (
            "4.2 Output level at 100 MHz",
            "dBm",
            "dB",
            "10.0 10.08 0.70 0.09; 0.0 0.04 0.70 0.08; -60.0 -60.17 0.70 0.14",
        ),
        ("4.3 Output level at 2.4 GHz", "dBm", "dB", "7.0 6.81 0.90 0.13; -20.0 -20.26 0.90 0.15; -90.0 -90.4 1.2 0.3"),
        ("4.4 FM deviation, 1 kHz rate", "kHz", "kHz", "5.00 5.03 0.15 0.06; 75.0 75.6 2.3 0.8"),
    ]
    for index, (title, unit, u_unit, rows) in enumerate(tests):
        if index % 2 == 0:
            pen.title(f"RESULTS OF MEASUREMENT|<|<|<|<||Cert No {form.number}|<|<||Page {2 + index // 2} of 3|<")
            pen.gap()
        pen.title(f"{title}|<|<|<|<")
        pen.header("UUT setting|<|Lower limit|<|Measured|<|Upper limit|<|Uncert. ±|<|P/F")
        for setting, measured, limit, u in table(rows):
            form.expect(unit, setting, measured, u, u_unit)
            pen.data(setting, unit, setting - limit, unit, measured, unit, setting + limit, unit, u, u_unit, "Pass")
        pen.gap(2)
        if index == 1:
            pen.gap(18)
            pen.page_break()
    pen.text("Power-on self test|<|<|Pass", "Uncertainties are expanded, k = 2.", "END OF RESULTS")
    pen = Pen(form, "Level budget")
    pen.header("Source|Value|<|Distribution|Divisor")
    pen.data("Sensor cal factor", Decimal("0.05"), "dB", "Normal", 2)
    pen.data("Mismatch", Decimal("0.04"), "dB", "U-shaped", Decimal("1.414"))
    pen.data("Linearity", Decimal("0.02"), "dB", "Rectangular", Decimal("1.732"))
    return form


def sv_dew_point_meter() -> Form:
    """Corrections beside the conditions at each point, after a log of readings."""
    form = Form("F26-0152", "DP4471093", date(2026, 3, 12), "correction")
    log = Pen(form, "Logg")
    log.header("Punkt|Tid|Spegel|<|Objekt|<")
    pen = Pen(form, "Bevis", 1, "yyyy-mm-dd", report=True)
    pen.title("Exempel Fuktlab AB|<|<", "KALIBRERINGSBEVIS / Calibration certificate|<|<|<|<|<")
    pen.gap()
    pen.text("Bevis nr|<|<|Objekt|<|<|Tillv.nr|<|Kal.datum|<", bold=True)
    pen.row(form.number, "", "", "Daggpunktsmätare", "", "", form.serial, "", form.calibrated)
    pen.text("Uppdragsgivare: Exempel Tryckluft AB", "Metod: jämförelse med kyld spegel. Under 0 °C avses frostpunkt.")
    pen.gap()
    pen.title("Resultat / Results")
    pen.header(
        "Mätförhållanden|<|<|<|Daggpunkt / Dew point|<|<|<|<|<|<|<",
        "Gastemp.|<|Flöde|<|Referens|<|Avläst värde|<|Korrektion|<|Mätosäkerhet|<",
        "Gas temp.|<|Flow|<|Reference|<|Reading|<|Correction|<|Uncertainty|<",
    )
    rows = table(
        "22.4 -59.87 -61.0 0.6; 22.5 -40.12 -40.8 0.4; 22.5 -20.05 -20.4 0.3; 22.7 1.03 0.9 0.2; 22.8 9.96 10.1 0.2"
    )
    for index, (gas, reference, shown, u) in enumerate(rows, 1):
        for minute, drift in enumerate(numbers("-0.02 0.00 0.02")):
            log.data(index, f"{7 + 2 * index:02}:{10 * minute:02}", reference + drift, "°C", shown, "°C")
        correction = reference - shown
        form.points.append(Point((reference, "°C"), (shown, "°C"), (correction, "°C"), (u, "°C")))
        pen.data(gas, "°C", Decimal("1.0"), "l/min", reference, "°C", shown, "°C", correction, "°C", u, "°C")
    pen.gap(4)
    pen.text("Korrektionen ska adderas till avläst värde. Täckningsfaktor k = 2.")
    pen.row("Utfärdat", "", date(2026, 3, 16), "", "", "Teknisk ansvarig")
    return form


FORMS = [de_bench_multimeter, fr_digital_manometer, nl_micro_ohmmeter, en_signal_generator, sv_dew_point_meter]
