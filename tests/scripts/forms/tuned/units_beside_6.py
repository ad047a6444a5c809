"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_process_calibrator() -> Form:
    """Bilingual tables stacked by function, with the page head repeated after a break."""
    form = Form("K26-04418", "PK 3391027", date(2026, 4, 14))
    pen = Pen(form, "Deckblatt", margin=1, dates="dd.mm.yyyy")
    pen.title("Beispiel Messtechnik GmbH|<|<", "Werkskalibrierschein / Calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Prozesskalibrator")
    pen.text("Typ / Type||PK-720", f"Fabr.-Nr. / Serial no.||{form.serial}", "Auftrag / Order||A-260391")
    pen.row("Eingang / Received", None, date(2026, 4, 9))
    pen.row("Kalibriert am / Date", None, form.calibrated)
    pen = Pen(form, "Messwerte", margin=1, report=True)
    functions = [
        ("Gleichspannung messen", "V", "mV", "0.0000 0.000 0.6; 10.0000 10.001 0.7; 30.0000 30.003 1.1"),
        ("Gleichstrom messen", "mA", "µA", "4.0000 4.000 0.7; 12.0000 11.999 0.9; 20.0000 19.998 1.3"),
        ("Widerstand messen", "Ω", "mΩ", "100.000 100.02 9; 250.000 250.03 14; 390.000 390.06 21"),
        ("Thermospannung messen", "mV", "µV", "10.000 10.00 6; 50.000 50.01 7; 90.000 90.01 8"),
    ]
    english = ["DC voltage, measure", "DC current, measure", "Resistance, measure", "Low voltage, measure"]
    for index, (name, unit, u_unit, rows) in enumerate(functions):
        if index % 2 == 0:
            pen.text(f"Seite {index // 2 + 2} zum Kalibrierschein / Page of certificate|<|<|<|||||{form.number}")
            pen.title("Messergebnisse / Measurement results|<|<|<")
            pen.gap()
        pen.title(f"{index + 1}. {name} / {english[index]}|<|<|<|<|<")
        pen.header(
            "Richtiger Wert|<|Anzeige KG|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
            "Applied value|<|UUT reading|<|Deviation|<|Tolerance|<|Uncertainty (k=2)|<|Result",
        )
        for applied, shown, u in table(rows):
            limit = round(applied / 5000 + Decimal("0.002" if unit in ("V", "mA") else "0.02"), 3)
            error = form.expect(unit, applied, shown, u, u_unit)
            pen.data(applied, unit, shown, unit, error, unit, limit, unit, u, u_unit, "i.O.")
        pen.gap(3)
        if index == 1:
            pen.gap(14)
            pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Inv.-Nr.|Normal|Serien-Nr.|Kalibrierschein|gültig bis")
    pen.data("N-012", "Multifunktionskalibrator", "8840115", "E-25-7713", date(2026, 10, 31))
    pen.data("N-031", "Widerstandsdekade", "20417", "E-25-6102", date(2026, 8, 31))
    return form


def da_height_gauge() -> Form:
    """Errors in micrometres beside lengths in millimetres, under a list of visual checks."""
    form = Form("26-L-0732", "HM1804466", date(2026, 2, 19))
    raw = Pen(form, "Indtastning")
    raw.title("Højdemåler, arbejdsark (udskrives ikke)")
    raw.header("Måleklods|Afl. 1|Afl. 2|Afl. 3|Middel")
    pen = Pen(form, "Certifikat", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Måleteknik ApS|<|<|<", "KALIBRERINGSCERTIFIKAT|<|<|<")
    pen.gap()
    pen.text(f"Rekvirent:|<|Eksempel Maskinfabrik A/S|<|||Certifikat nr.:|<|{form.number}")
    pen.text("Emne:|<|Digital højdemåler 0-600 mm|<|||Kundens ID:|<|HM-04")
    pen.row("Serienr.:", None, form.serial, None, None, None, "Kalibreret d.:", None, form.calibrated)
    pen.row("Deling:", None, Decimal("0.001"), "mm", None, None, "Næste kal.:", None, date(2027, 2, 19))
    pen.row("Rumtemp.:", None, Decimal("20.2"), "°C")
    pen.gap()
    pen.title("Funktionskontrol")
    pen.text("Fodens anlægsflade|<|OK", "Slæde og lås|<|OK", "Måletaster|<|Let slid")
    pen.gap()
    pen.title("Visningsfejl, nulstillet mod granitplan|<|<|<|<|<")
    pen.header("Normalens længde|<|Aflæst|<|Fejl|<|Usikkerhed|<|Tilladt|<", "^|^|(middel af 3)|<|^|^|k = 2|<|±|<")
    for length, *readings, u in table(
        "20.000 20.001 20.000 20.002 2.1; 50.000 50.001 50.001 50.001 2.2; 100.000 100.002 100.003 100.001 2.4;"
        "200.000 200.003 200.004 200.005 2.9; 300.000 300.004 300.003 300.003 3.5;"
        "450.000 449.998 449.999 449.997 4.4; 600.000 599.994 599.995 599.993 5.4"
    ):
        shown = mean(readings, 3)
        error = round((shown - length) * 1000, 0)
        raw.data(length, *readings, shown)
        pen.data(length, "mm", shown, "mm", error, "µm", u, "µm", 10 if length <= 300 else 15, "µm")
        form.points.append(Point((length, "mm"), (shown, "mm"), (error, "µm"), (u, "µm")))
    pen.gap(5)
    pen.text("Sporbarhed: måleklodssæt N-03, certifikat 25-1180.|<|<|<|<|<", "Udført af: tekniker|<|<||Godkendt:")
    pen = Pen(form, "Budget")
    pen.header("Bidrag ved 600 mm|Grænse|<|Fordeling")
    pen.data("Måleklodser", Decimal("1.4"), "µm", "normal")
    pen.data("Temperaturforskel", Decimal("3.5"), "µm", "rektangulær")
    pen.data("Planets planhed", Decimal("2.5"), "µm", "rektangulær")
    return form


def fr_differential_pressure_gauge() -> Form:
    """Rising and falling pressures as halves side by side."""
    form = Form("CE-P-26-0215", "DP-552910", date(2026, 3, 11))
    pen = Pen(form, "Page 1", margin=1)
    pen.title("EXEMPLE MÉTROLOGIE SARL|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<")
    pen.gap(2)
    pen.text("Délivré à :|Exemple Salles Propres", "Désignation :|Manomètre différentiel à membrane")
    pen.text("Étendue :|0 à 500 Pa", f"N° de série :|{form.serial}", "Repère client :|PDI-207")
    pen.row("Étalonné le :", form.calibrated)
    pen.row("Date d'émission :", date(2026, 3, 13))
    pen.text("Le responsable du laboratoire")
    pen = Pen(form, "Page 2", report=True)
    pen.text(f"Certificat n° {form.number}|<|<|<|||||||||Page 2/2")
    pen.gap()
    pen.row("P. atmo.", None, Decimal("1009.4"), "hPa", None, None, "T. ambiante", None, Decimal("21.3"), "°C")
    pen.text("Fluide : air sec. Cadran vertical, prise BP à l'atmosphère.|<|<|<|<|<|<|<")
    pen.gap()
    pen.title("RÉSULTATS DE MESURE|<|<|<")
    half = "P étalon|<|P lue|<|Écart|<|U (k=2)|<"
    pen.header("Pressions croissantes|<|<|<|<|<|<|<|Pressions décroissantes|<|<|<|<|<|<|<", f"{half}|{half}")
    for up, up_read, down, down_read, u in table(
        "0.0 0 0.0 2 1.3; 100.3 102 99.8 104 1.4; 200.1 202 199.6 204 1.4; 299.7 304 300.2 306 1.6;"
        "400.4 404 399.9 406 1.8; 499.5 506 499.2 506 2.0"
    ):
        cells: list[Decimal | str] = []
        for reference, shown in (up, up_read), (down, down_read):
            cells += [reference, "Pa", shown, "Pa", form.expect("Pa", reference, shown, u), "Pa", u, "Pa"]
        pen.data(*cells)
    pen.gap()
    pen.row("Hystérésis maxi", None, Decimal("2.5"), "Pa")
    pen.row("EMT client ±", None, 10, "Pa")
    pen.text("Écart = P lue - P étalon|<|<|<", "Fin du certificat|<|<|<")
    pen = Pen(form, "Étalons")
    pen.header("Code|Désignation|Pleine échelle|<|Raccordé le")
    pen.data("ET-P04", "Micromanomètre", 1000, "Pa", date(2025, 9, 22))
    pen.data("ET-P09", "Baromètre", 1100, "hPa", date(2025, 6, 3))
    return form


def en_power_meter() -> Form:
    """One long table with the function in a key column and the test conditions beside it."""
    form = Form("EC-118204", "91K427730", date(2026, 5, 6))
    pen = Pen(form, "Job", dates="dd-mmm-yy")
    pen.title("Example Electrical Calibration Ltd - job card")
    pen.text("Job|J55210", "Customer|Example Drives Ltd", "Instrument|Digital power meter, single phase")
    pen.text(f"S/N|{form.serial}", "Asset|TE0419", f"Cert No|{form.number}")
    pen.row("Booked in", date(2026, 4, 30))
    pen.row("Cal date", form.calibrated)
    pen = Pen(form, "Results", report=True)
    pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<||||||Cert No|<|{form.number}")
    pen.text("As found, no adjustment made. Line filter off, 1 h warm-up.|<|<|<|<|<|<|<")
    pen.gap()
    pen.header(
        "Test|Function|Conditions|Freq|<|Applied|<|Indicated|<|Error|<|Spec|<|Exp. Unc.|<",
        "^|^|^|^|^|^|^|^|^|^|^|(+/-)|<|(+/-)|<",
    )
    tests = [
        ("AC Volts", "150 V range", 50, "V", "110.00 110.03 0.26 0.03"),
        ("AC Volts", "300 V range", 50, "V", "230.00 230.08 0.53 0.06"),
        ("AC Volts", "300 V range", 400, "V", "230.00 229.91 0.83 0.07"),
        ("AC Amps", "1 A range", 50, "A", "1.0000 0.9996 0.0020 0.0006"),
        ("AC Amps", "5 A range", 50, "A", "5.000 4.997 0.010 0.004"),
        ("AC Amps", "20 A range", 50, "A", "15.000 14.986 0.035 0.018"),
        ("Active Power", "230 V, 1 A, PF 1", 50, "W", "230.00 229.98 0.53 0.18"),
        ("Active Power", "230 V, 5 A, PF 1", 50, "W", "1150.0 1149.6 2.7 1.0"),
        ("Active Power", "230 V, 5 A, 0.5 lag", 50, "W", "575.0 575.9 3.1 1.2"),
        ("Active Power", "230 V, 5 A, 0.8 lead", 50, "W", "920.0 919.1 3.3 1.1"),
        ("Active Power", "230 V, 15 A, PF 1", 50, "kW", "3.450 3.448 0.009 0.005"),
    ]
    for index, (function, conditions, frequency, unit, figures) in enumerate(tests, 1):
        applied, shown, limit, u = numbers(figures)
        error = form.expect(unit, applied, shown, u)
        pen.data(
            index, function, conditions, frequency, "Hz", applied, unit, shown, unit, error, unit, limit, unit, u, unit
        )
    pen.gap(6)
    pen.text("Uncertainties are stated at k=2, about 95 % coverage.|<|<|<|<|<", "*** End of results ***|<|<")
    pen = Pen(form, "Lookups")
    pen.text("Status|Standards|Signatory", "As found|STD-07 power source|Lab manager", "As left|STD-11 shunt|Deputy")
    return form


def nl_moisture_analyser() -> Form:
    """A service report on the balance and the heater, without uncertainties."""
    form = Form("SR26.0388", "B719204553", date(2026, 1, 27))
    pen = Pen(form, "Rapport", margin=1, dates="d-m-yyyy", report=True)
    pen.title("Voorbeeld Weegtechniek B.V.|<|<|<", "Onderhouds- en kalibratierapport vochtbepaler|<|<|<|<|<")
    pen.gap()
    pen.text("Rapportnr.|<|Serienummer|<|Type|<|Locatie|<|Kal. datum", bold=True)
    pen.row(form.number, None, form.serial, None, "VB-54 halogeen", None, "QC-lab 2", None, form.calibrated)
    pen.gap()
    pen.row("Weegbereik", 54, "g", "Afleesbaarheid", 1, "mg")
    pen.text("Gereinigd|ja||Waterpas|ja||Gejusteerd|nee")
    pen.gap()
    parts = [
        ("A. Weeggedeelte", "Testgewicht", "g", "0.005", "1.000 1.000; 5.000 5.001; 20.000 20.002; 50.000 49.997"),
        ("B. Droogeenheid (na 15 min)", "Ref. thermometer", "°C", "3", "101.2 100; 131.6 130; 162.1 160"),
    ]
    for title, standard, unit, limit, rows in parts:
        pen.title(f"{title}|<|<|<")
        pen.header(f"{standard}|<|Aanwijzing|<|Afwijking|<|Tolerantie ±|<|Akkoord")
        for reference, shown in table(rows):
            error = form.expect(unit, reference, shown)
            pen.data(reference, unit, shown, unit, error, unit, Decimal(limit), unit, "ja")
        for _ in range(5 - len(table(rows))):
            pen.data(None, unit, None, unit, None, unit, None, unit, None)
        pen.gap()
    pen.text("Opmerkingen:|Reflector gereinigd, pannendrager vervangen.|<|<|<|<")
    pen.row("Volgende beurt:", date(2027, 1, 27))
    pen.text("Paraaf monteur:||||Paraaf klant:")
    pen = Pen(form, "Werkbon")
    pen.header("Artikel|Omschrijving|Aantal|<|Prijs")
    pen.data("9001", "Arbeid", Decimal("1.5"), "uur", Decimal("127.50"))
    pen.data("9010", "Reiskosten", 46, "km", Decimal("32.20"))
    pen.data("4417", "Pannendrager", 1, "st", Decimal("38.00"))
    return form


FORMS = [de_process_calibrator, da_height_gauge, fr_differential_pressure_gauge, en_power_meter, nl_moisture_analyser]
