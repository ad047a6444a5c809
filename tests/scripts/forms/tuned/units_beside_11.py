"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def de_panel_ammeter() -> Form:
    """A bilingual report of two pages, with one table for each current transformer ratio."""
    form = Form("WK-26-03817", "96-441207", date(2026, 4, 14))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Elektromesstechnik GmbH|<|<", "Werkskalibrierschein / Proprietary calibration certificate|<|<")
    pen.gap()
    pen.text(f"Schein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Einbau-Strommesser, Dreheisen")
    pen.text("Typ / Type||EQ 96, Kl. 1,5", f"Fabr.-Nr. / Serial no.||{form.serial}")
    pen.text("Auftraggeber / Customer||Beispiel Schaltanlagen KG", "Auftrag / Order||AB 55120")
    pen.row("Eingang / Received", None, date(2026, 4, 8))
    pen.row("Kalibriert am / Date", None, form.calibrated)
    pen.row("Temperatur / Temperature", None, Decimal("22.8"), "°C")
    pen.sheet.column_dimensions["B"].width = 32
    pen = Pen(form, "Messwerte", report=True)
    scales = [
        ("1. Skale 0...5 A, direkt, 50 Hz / direct", "1.00 1.032 12; 2.00 2.021 12; 3.50 3.488 13; 5.00 4.957 15", 5),
        ("2. Skale 0...150 A, mit Wandler 150/5 / with CT", "30.0 31.1 400; 90.0 90.4 450; 150.0 148.6 550", 150),
    ]
    for page, (title, rows, span) in enumerate(scales, 2):
        pen.title(f"Werkskalibrierschein {form.number}|<|<|<|<|<|||Seite / Page {page} von 3")
        pen.gap()
        pen.title(title + "|<" * 10)
        pen.header(
            "Anzeige Prüfling|<|Richtiger Wert|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
            "Indication DUT|<|True value|<|Deviation|<|Tolerance ±|<|Uncertainty (k=2)|<|Result",
        )
        for mark, true, u in table(rows):
            error = form.expect("A", true, mark, u, "mA")
            pen.data(mark, "A", true, "A", error, "A", span * Decimal("0.015"), "A", u, "mA", "i.O.")
        pen.gap(14)
        pen.text("Zeiger auf Teilstrich eingestellt, Gebrauchslage senkrecht. / Pointer set to mark, upright.")
        pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Inv.-Nr.|Normal|Kalibrierschein|gültig bis")
    pen.data("N-014", "Mehrproduktkalibrator", "K-25-7741", date(2026, 10, 31))
    pen.data("N-022", "Hochstromverstärker 200 A", "K-25-8003", date(2027, 1, 31))
    return form


def da_hydraulic_pressure_gauge() -> Form:
    """Rising and falling pressure side by side, under the facts."""
    form = Form("T26-0942", "H7730158", date(2026, 2, 19), "correction")
    raw = Pen(form, "Rådata")
    raw.text("Dødvægtstester DV-2, olie", "Tastes af operatøren - udskrives ikke")
    raw.header("Trin|Lodder|p beregnet|Op 1|Op 2|Ned 1|Ned 2")
    pen = Pen(form, "Certifikat", dates="dd-mm-yyyy", report=True)
    pen.title("EKSEMPEL HYDRAULIKSERVICE A/S|<|<|<|<|<", "Kalibreringscertifikat|<|<|<|<|<")
    pen.gap()
    pen.text(f"Kunde:|Eksempel Kraner ApS|<|<|||Certifikat nr.:|<|{form.number}|<")
    pen.text(f"Emne:|Manometer Ø100, glycerin|<|<|||Serie nr.:|<|{form.serial}|<", "Kundens ID:|MAN-31")
    pen.row("Område:", 600, "bar", None, None, None, "Kalibreret d.:", None, form.calibrated)
    pen.row("Deling:", 10, "bar", None, None, None, "Næste kal.:", None, date(2027, 2, 19))
    pen.gap(2)
    pen.header(
        "Påtrykt tryk|<|Stigende tryk|<|<|<|Faldende tryk|<|<|<|Usikkerhed|<",
        "Applied|<|Aflæst|<|Korrektion|<|Aflæst|<|Korrektion|<|k = 2|<",
    )
    rows = "100.0 101 101 102 103 1.3; 200.0 201 202 203 204 1.3; 300.0 302 302 304 305 1.4"
    rows += "; 400.0 402 403 405 405 1.4; 500.0 503 504 505 506 1.6"
    for step, (applied, *read, u) in enumerate(table(rows), 1):
        raw.data(step, f"S + 1-{2 * step}", applied, *read)
        up, down = mean(read[:2], 1), mean(read[2:], 1)
        rising, falling = form.expect("bar", applied, up, u), form.expect("bar", applied, down, u)
        pen.data(applied, "bar", up, "bar", rising, "bar", down, "bar", falling, "bar", u, "bar")
    pen.gap()
    pen.row("Største hysterese:", None, Decimal("2.5"), "bar")
    pen.row("Tolerance kl. 1,6:", None, Decimal("9.6"), "bar")
    pen.text("Aflæst værdi er middel af to serier. Sandt tryk = aflæst + korrektion.", "", "Udført af:|Tekniker")
    return form


def en_thermal_cycler() -> Form:
    """A table for each temperature step, with a row for each well."""
    form = Form("EBS/TC/4471", "2720-S-0918", date(2026, 5, 6))
    pen = Pen(form, "Job", dates="d mmm yyyy")
    pen.title("Example Bioservices Ltd - field job card")
    pen.text("Site|Example Diagnostics, PCR room 2", "Job|J-20871", "Probe plate|PP-04")
    pen.row("Booked", date(2026, 4, 21))
    pen = Pen(form, "Cert", 1, "d mmm yyyy", report=True)
    pen.title("Certificate of Calibration|<|<|<|<|<|<|<|<")
    pen.row("Cert ref", form.number, None, None, None, "Date of test", None, form.calibrated)
    pen.row("Instrument", "Thermal cycler, 96 x 0.2 ml", None, None, None, "Date of issue", None, date(2026, 5, 8))
    pen.row("Base S/N", form.serial, None, None, None, "Heated lid", None, 105, "°C")
    pen.row("Asset", "MB-0112", None, None, None, "Read after", None, 30, "s")
    steps = [
        ("Denaturation", "95.0 0.18 94.71 94.80 95.09 94.66 94.74"),
        ("Annealing", "55.0 0.12 55.06 55.11 54.97 55.14 55.08"),
        ("Extension", "72.0 0.15 71.88 71.93 72.04 71.85 71.90"),
    ]
    for number, (name, figures) in enumerate(steps, 1):
        target, u, *wells = numbers(figures)
        pen.gap()
        pen.title(f"Step {number} - {name}|<|<")
        pen.header("Well|Block set temp|<|Measured in well|<|Diff. from set|<|Uncert. ±|<")
        for well, measured in zip(["A1", "A12", "D6", "H1", "H12"], wells, strict=True):
            pen.data(well, target, "°C", measured, "°C", form.expect("°C", target, measured, u), "°C", u, "°C")
        pen.row("Spread (max - min)", None, None, max(wells) - min(wells), "°C")
    pen.gap()
    pen.text("Maker's limit ±0.5 °C. Uncertainties are at k = 2, about 95 %.", "Signed|Service engineer")
    pen.sheet.column_dimensions["B"].width = 20
    pen = Pen(form, "UoM")
    pen.header("Source at 95 °C|Value|<|Divisor")
    pen.data("Probe calibration", Decimal("0.10"), "°C", 2)
    pen.data("Seating in well", Decimal("0.12"), "°C", Decimal("1.73"))
    pen.data("Drift", Decimal("0.05"), "°C", Decimal("1.73"))
    return form


def nl_welding_machine() -> Form:
    """A workshop's validation of three quantities, without uncertainty."""
    form = Form("VR-260318-2", "MG4-0057731", date(2026, 3, 18))
    pen = Pen(form, "Validatierapport", dates="dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Lastechniek B.V.|<|<|<", "KALIBRATIE / VALIDATIE LASSTROOMBRON|<|<|<|<|<|<|<")
    pen.gap()
    pen.row("Klant", "Voorbeeld Staalbouw", None, None, None, "Rapportnr.", None, form.number)
    pen.row("Machine", "MIG/MAG 400 puls", None, None, None, "Datum kalibratie", None, form.calibrated)
    pen.row("Serienr. bron", form.serial, None, None, None, "Geldig tot", None, date(2027, 3, 18))
    pen.row("Nr. draadkoffer", "DK-20944", None, None, None, "Netspanning", None, 401, "V")
    pen.gap()
    pen.text("Massakabel en koppelingen|<|<|in orde", "Ventilator, gasklep|<|<|in orde")
    parts = [
        ("Lasstroom", "A", "10.0", "78.6 80; 158.1 160; 237.4 240; 316.9 320; 395.2 400"),
        ("Lasspanning", "V", "1.5", "17.82 18.0; 21.76 22.0; 25.71 26.0; 29.63 30.0; 33.58 34.0"),
        ("Draadsnelheid", "m/min", "0.5", "4.08 4.0; 10.14 10.0; 16.27 16.0"),
    ]
    for title, unit, limit, rows in parts:
        pen.gap()
        pen.title(title)
        pen.header("Meetpunt|Display machine|<|Gemeten op bank|<|Afwijking display|<|Max. +/-|<|Akkoord")
        figures = table(rows)
        for number, (true, shown) in enumerate(figures, 1):
            error = form.expect(unit, true, shown)
            pen.data(number, shown, unit, true, unit, error, unit, Decimal(limit), unit, "ja")
        for number in range(len(figures) + 1, 7):
            pen.data(number, None, unit, None, unit, None, unit, None, unit, None)
    pen.gap()
    pen.text("Gebruikt: belastingsbank BB-600 (cert. 25-1187), draadtacho DT-1", "Paraaf monteur:")
    pen.sheet.column_dimensions["A"].width = 18
    pen = Pen(form, "Belastinglijn")
    pen.header("Proces|Stroom|<|Normspanning|<")
    for current in numbers("80 160 240 320 400"):
        pen.data("MIG/MAG", current, "A", 14 + current * Decimal("0.05"), "V")
    return form


def sv_stroboscope() -> Form:
    """Flash rates in two units, after a bilingual first page."""
    form = Form("KB 26-1175", "ST-204488", date(2026, 1, 27))
    pen = Pen(form, "Sida 1", dates="yyyy-mm-dd")
    pen.title("Exempel Mätcenter AB", "KALIBRERINGSBEVIS / Calibration certificate")
    pen.gap()
    pen.text("Bevisnummer|Uppdragsgivare|Objekt", "Certificate No.|Customer|Object")
    pen.row(form.number, "Exempel Pappersbruk AB", "Stroboskop, LED", bold=True)
    pen.gap()
    pen.text("Tillv.nr|Kalibreringsdatum|Ankomstdatum", "Serial No.|Date of calibration|Date of arrival")
    pen.row(form.serial, form.calibrated, date(2026, 1, 22), bold=True)
    pen.text("", "Blixtfrekvensen har mätts med fotodiod och GPS-styrd räknare, grindtid 10 s.")
    for column in "ABC":
        pen.sheet.column_dimensions[column].width = 26
    pen = Pen(form, "Sida 2", 1, report=True)
    pen.title(f"Mätresultat / Results|<|<|||||{form.number}")
    pen.gap()
    pen.header(
        "Läge|Inställt värde|<|Uppmätt värde|<|Avvikelse|<|Mätosäkerhet|<|<",
        "Mode|Setting|<|Measured|<|Deviation|<|Uncertainty|<|<",
    )
    modes = [
        ("FPM", "1/min", "300.0 300.02 0.02; 1500.0 1500.09 0.03; 3000.0 3000.19 0.05; 12000 12000.8 0.2"),
        ("Hz", "Hz", "10.00 10.0006 0.0003; 50.00 50.0031 0.0008; 500.0 500.032 0.008"),
    ]
    for mode, unit, rows in modes:
        for index, (setting, measured, u) in enumerate(table(rows)):
            error = form.expect(unit, setting, measured, u)
            pen.data(None if index else mode, setting, unit, measured, unit, error, unit, "±", u, unit)
        pen.merge_up("B", len(table(rows)))
        pen.gap()
    pen.text("Avvikelse = uppmätt - inställt. Ingen justering utförd. Täckningsfaktor k = 2.")
    pen = Pen(form, "Ändringar", dates="yyyy-mm-dd")
    pen.header("Utgåva|Datum|Ändring")
    pen.data(3, date(2021, 9, 1), "Engelsk text")
    pen.data(4, date(2024, 2, 12), "Hz-läge tillagt")
    return form


FORMS = [de_panel_ammeter, da_hydraulic_pressure_gauge, en_thermal_cycler, nl_welding_machine, sv_stroboscope]
