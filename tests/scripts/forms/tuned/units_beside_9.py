"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def en_ac_source() -> Form:
    """A table for each function, over two pages that repeat the heading; the lab's equipment is on the cover."""
    form = Form("EPL-26-04417", "6150A00932", date(2026, 4, 14))
    pen = Pen(form, "Front", margin=1, dates="dd mmm yyyy")
    pen.title("Example Power Laboratories Ltd|<|<|<", "CERTIFICATE OF CALIBRATION|<|<|<")
    pen.gap()
    pen.text(f"Cert. No.|{form.number}|Our job|J58821", "Issued to|Example Lighting plc|Your order|PO-771034")
    pen.text("Instrument|Programmable AC source, 1.5 kVA|<|<", f"Model|PAS-1500|Ser. No.|{form.serial}")
    pen.row("Booked in", date(2026, 4, 8), "Calibrated", form.calibrated)
    pen.row("Ambient", Decimal("22.6"), "°C", "Supply", Decimal("231.4"), "V")
    pen.gap()
    pen.header("Lab equipment|Asset|Ser. No.|Cal due")
    pen.data("Power analyser", "E041", "91K204417", date(2026, 11, 3))
    pen.data("Counter", "E017", "SM880213", date(2027, 1, 20))
    pen = Pen(form, "Results", report=True)
    tests = [
        ("Output voltage, 150 V range, 60 Hz", "V", "V", "15.0 14.97 0.3 0.02; 120.0 119.94 0.5 0.07"),
        ("Output voltage, 300 V range, 50 Hz", "V", "V", "30.0 29.96 0.7 0.03; 230.0 229.85 1.1 0.12"),
        ("Output voltage, 300 V range, 400 Hz", "V", "V", "115.0 115.21 0.8 0.08; 300.0 300.48 1.2 0.19"),
        ("Frequency at 100 V", "Hz", "mHz", "45.0 45.001 0.07 2; 60.0 60.002 0.09 2; 400.0 400.012 0.60 6"),
    ]
    for index, (title, unit, u_unit, rows) in enumerate(tests):
        if index % 2 == 0:
            pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<|<|<|No. {form.number}|<|<|Page {index // 2 + 2} of 3|<")
            pen.gap()
        pen.title(f"{index + 1}. {title}")
        pen.header("UUT|<|Measured|<|Deviation|<|Mfr's|<|Uncertainty|<|Note")
        pen.header("Setting|<|Output|<|from Setting|<|Spec. (±)|<|(±)|<|")
        for setting, output, spec, u in table(rows):
            error = form.expect(unit, setting, output, u, u_unit)
            pen.data(setting, unit, output, unit, error, unit, spec, unit, u, u_unit, "In spec")
        pen.gap(2)
        if index == 1:
            pen.text("Continued overleaf")
            pen.gap(9)
            pen.page_break()
    pen.text("Measured at the rear terminals with no load. No adjustments made. k = 2.", "End of results")
    return form


def de_shunt() -> Form:
    """A long bilingual table keyed by the tap, after a sheet of voltages and before a budget."""
    form = Form("K-2026-0871", "NW 40-11872", date(2026, 2, 19), "value")
    rows = table("""1 100 0.2 100.012 0.008; 1 100 1 100.014 0.006; 2 10 2 9.9983 0.0009; 2 10 10 9.9991 0.0008;
        3 1 20 1.00031 0.00014; 3 1 60 1.00038 0.00012; 3 1 100 1.00052 0.00015""")
    pen = Pen(form, "Rohdaten")
    pen.header("Abgriff|I|<|U (+)|<|U (-)|<")
    for tap, _, current, value, _ in rows:
        offset = Decimal("0.0012")
        pen.data(f"R{tap}", current, "A", value * current + offset, "mV", offset - value * current, "mV")
    pen = Pen(form, "Kalibrierschein", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Beispiel Messtechnik GmbH", "Werkskalibrierschein / Calibration certificate")
    pen.gap()
    pen.text(f"Kalibrierschein-Nr. / Certificate no.|<|<|{form.number}", "Gegenstand / Object|<|<|Mehrfach-Shunt")
    pen.text("Typ / Type|<|<|NW 3-100", f"Fabr.-Nr. / Serial no.|<|<|{form.serial}")
    pen.text("Auftraggeber / Customer|<|<|Beispiel Antriebe AG", "Auftrag / Order|<|<|45002871")
    pen.row("Kalibriert am / Date", "", "", form.calibrated)
    pen.row("Raumtemperatur / Ambient", "", "", Decimal("23.1"), "°C")
    pen.gap(2)
    pen.title("Messergebnisse / Results")
    pen.text("Gleichstrom, Vierleiteranschluss, Ablesung nach 15 min Belastung")
    pen.header(
        "Abgriff|Messstrom|<|Widerstand / Resistance|<|<|<|Erw. Messunsicherheit|<",
        "^|^|^|Nennwert|<|Messwert|<|^|^",
        "Tap|Test current|<|Nominal|<|Measured|<|Exp. uncertainty|<",
    )
    for tap, nominal, current, value, u in rows:
        pen.data(f"R{tap}", current, "A", nominal, "mΩ", form.expect("mΩ", nominal, value, u), "mΩ", u, "mΩ")
    pen.gap()
    pen.text("Erweiterungsfaktor / Coverage factor k = 2", "Bearbeiter / Person in charge||||Laborleitung / Head")
    pen = Pen(form, "MU")
    pen.title("Budget für 1 mΩ bei 100 A")
    pen.header("Einfluss|Verteilung|Beitrag|<")
    for name, share in zip(("Normal", "Stromwandler", "DVM", "Erwärmung"), numbers("25 20 18 65"), strict=True):
        pen.data(name, "Rechteck" if name == "Erwärmung" else "Normal", share, "ppm")
    return form


def nl_pressure_switch() -> Form:
    """Switching points as found and as left, with a verdict and no uncertainty."""
    form = Form("26-DS-0348", "PS7741902", date(2026, 5, 7))
    pen = Pen(form, "Rapport", dates="dd-mm-yyyy", report=True)
    pen.title(f"Voorbeeld Instrumentatie B.V.|<|<|<|<|Rapportnr.|<|{form.number}|<", "KALIBRATIERAPPORT DRUKSCHAKELAAR")
    pen.gap()
    pen.text("Opdrachtgever|Voorbeeld Zuivel|<|<|<|Werkorder|<|WO 190442", "Tagnr.|PSHL-2104|<|<|<|Locatie|<|Ketelhuis")
    pen.text(f"Fabrikaat / type|Voorbeeld DS2|<|<|<|Serienr.|<|{form.serial}")
    pen.row("Bereik", 0, "t/m", 16, "bar", "Datum kal.", "", form.calibrated)
    pen.text("Referentie|Drukkalibrator VI-12, s/n 3318870, cert. 25-11904")
    contacts = ("Contact 1 (hoog), stijgend", "Contact 1 (hoog), dalend", "Contact 2 (laag), dalend")
    for title, rows in [
        ("Voor justering (as found)", "12.00 12.31; 11.20 11.48; 3.00 2.94"),
        ("Na justering (as left)", "12.00 12.03; 11.20 11.18; 3.00 2.99"),
    ]:
        pen.gap(2)
        pen.title(title)
        pen.header(
            "Schakelfunctie|Schakelpunt|<|<|<|Afwijking|<|Toegestaan|<|Akkoord", "^|gewenst|<|gemeten|<|^|^|^|^|^"
        )
        for contact, (setting, found) in zip(contacts, table(rows), strict=True):
            error, limit = form.expect("bar", setting, found), Decimal("0.16")
            verdict = "ja" if abs(error) <= limit else "nee"
            pen.data(contact, setting, "bar", found, "bar", error, "bar", limit, "bar", verdict)
        pen.data(*[""] * 10)
    pen.gap()
    pen.row("Lektest 5 min bij", 16, "bar", "geen lekkage")
    pen.text("Opmerking|Beide contacten bijgesteld en verzegeld.", "Paraaf monteur|||Paraaf klant")
    pen.row("Volgende kalibratie", date(2027, 5, 7))
    pen = Pen(form, "Keuzelijsten")
    pen.text("Eenheid|Medium|Contact", "bar|lucht|NO", "mbar|stikstof|NC", "kPa|olie|wissel")
    return form


def no_cable_tension_meter() -> Form:
    """Two cable sizes side by side against the same applied load, without uncertainty."""
    form = Form("KB 2026/212", "T5-63018", date(2026, 1, 27), "correction")
    pen = Pen(form, "Ordre", dates="dd.mm.yyyy")
    pen.text("Kunde|Eksempel Flyservice AS", "Ordrenr.|30718", "Retur|Hentes")
    pen.row("Mottatt", date(2026, 1, 21))
    pen = Pen(form, "Bevis", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Verktøykontroll AS", "KALIBRERINGSBEVIS / CALIBRATION RECORD")
    pen.gap()
    pen.text(f"Bevis nr. / Record no.|<|{form.number}|<||Utstyr / Item|<|Wirestrekkmåler|<")
    pen.text(f"Delenr. / P/N|<|T5-2002|<||Serienr. / S/N|<|{form.serial}|<")
    pen.row("Kalibrert / Cal. date", "", form.calibrated, "", "", "Intervall", "", 12, "mnd")
    pen.text("Normal / Standard|<|Strekkbenk med lastcelle, ID 114|<|<|<")
    pen.gap()
    pen.header(
        'Wire 1/8" 7x19, mothold nr. 1|<|<|<|<|<||Wire 3/16" 7x19, mothold nr. 2|<|<|<|<|<',
        "Påført last|<|Avlest|<|Korreksjon|<||Påført last|<|Avlest|<|Korreksjon|<",
        "Applied|<|Reading|<|Correction|<||Applied|<|Reading|<|Correction|<",
    )
    for row in table("30 31 40 39; 50 51 80 78; 70 72 120 117; 90 93 160 156; 110 113 200 194"):
        left, right = ((a, "lbf", b, "lbf", form.expect("lbf", a, b), "lbf") for a, b in (row[:2], row[2:]))
        pen.data(*left, "", *right)
    pen.gap()
    pen.text("Avlest verdi er middel av tre målinger. Krav: ±5 % av påført last.")
    pen.text("Godkjent / Accepted|<|X||Underkjent / Rejected|<|")
    pen.gap(2)
    pen.text("Utført av:|<|Kontrollør 3|<||Stempel:")
    return form


def da_counting_scale() -> Form:
    """The weighing test among other checks, with the error and its uncertainty in grams."""
    form = Form("V26-1093", "B914377205", date(2026, 6, 11))
    pen = Pen(form, "Forside", dates="dd-mm-yyyy")
    pen.title("Eksempel Vægtservice ApS", "Kalibreringscertifikat")
    pen.gap()
    pen.text(f"Certifikat nr.:||{form.number}", "Rekvirent:||Eksempel Skruer A/S", "Emne:||Tællevægt TV-15")
    pen.text(f"Fabr. nr.:||{form.serial}", "Opstillet:||Pakkeri, linje 2")
    pen.row("Kapacitet:", "", 15, "kg", "Deling:", Decimal("0.5"), "g")
    pen.row("Kalibreret den:", "", form.calibrated)
    pen.row("Udstedt den:", "", date(2026, 6, 15))
    pen = Pen(form, "Måleresultater", report=True)
    pen.text(f"Bilag til certifikat {form.number}|<|<|<|<|<|Side 2 af 2")
    pen.gap()
    pen.title("1. Kontrol af vægten før vejeprøve")
    repeats = numbers("10.0005 10.0010 10.0005")
    pen.row("Gentagelse", "", *[cell for reading in repeats for cell in (reading, "kg")])
    pen.row("Største forskel", "", round((max(repeats) - min(repeats)) * 1000, 1), "g")
    pen.row("Hjørnefejl ved", "", 5, "kg", "højst", "", Decimal("1.0"), "g")
    pen.gap()
    pen.title("2. Vejeprøve")
    pen.header("Belastning|<|Visning|<|<|<|<|<|Fejl|<|Usikkerhed|<", "^|^|op|<|ned|<|middel|<|^|^|^|^")
    rows = """0.1000 0.1000 0.1000 0.4; 1.0000 1.0000 1.0000 0.5; 2.5000 2.5005 2.5005 0.6; 5.0000 5.0000 5.0010 0.7;
        10.0000 10.0005 10.0015 1.0; 15.0000 15.0015 15.0015 1.4"""
    for load, up, down, u in table(rows):
        shown = mean([up, down], 4)
        error = round((shown - load) * 1000, 1)
        form.points.append(Point((load, "kg"), (shown, "kg"), (error, "g"), (u, "g")))
        pen.data(load, "kg", up, "kg", down, "kg", shown, "kg", error, "g", u, "g")
    pen.gap()
    pen.text("Tællefunktionen er afprøvet med 200 stk. à 5 g: OK (funktionskontrol).", "Usikkerhed angivet med k = 2.")
    pen = Pen(form, "Lodder")
    pen.header("Id|Nominel|<|Afvigelse|<|Klasse")
    for index, (nominal, deviation) in enumerate(table("0.1 0.4; 0.5 3; 1 -6; 2 11; 5 24; 10 -38"), 1):
        pen.data(f"L{index:02}", nominal, "kg", deviation, "mg", "F2")
    return form


FORMS = [en_ac_source, de_shunt, nl_pressure_switch, no_cable_tension_meter, da_counting_scale]
