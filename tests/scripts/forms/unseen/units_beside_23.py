"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def de_high_current_source() -> Form:
    """Bilingual, with a cover, and stacked tables whose head is repeated on the second page."""
    form = Form("26-E-0418", "HQ2K-19077", date(2026, 2, 17), "value")
    pen = Pen(form, "Deckblatt", margin=1, dates="dd.mm.yyyy")
    pen.title("Beispiel Starkstrom-Prüftechnik GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Hochstromquelle 2 kA AC/DC")
    pen.text("Hersteller / Manufacturer||Beispiel Trafobau", f"Fabrikat-Nr. / Serial no.||{form.serial}")
    pen.text("Auftraggeber / Customer||Beispiel Schaltanlagen AG", "Auftrag / Order no.||4500-77312")
    pen.row("Eingang / Received", "", date(2026, 2, 12))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.row("Raumtemperatur / Temperature", "", Decimal("22.6"), "°C")
    pen = Pen(form, "Messwerte", margin=1, report=True)
    parts = [
        ("1. Gleichstrom / DC current", "50 50.04 0.03; 200 200.11 0.10; 500 500.32 0.25; 1000 1000.9 0.6"),
        ("2. Wechselstrom 50 Hz / AC current 50 Hz", "100 99.87 0.12; 400 399.41 0.45; 800 798.6 0.9"),
        (
            "2. Wechselstrom 50 Hz (Forts.) / AC current 50 Hz (cont.)",
            "1200 1197.5 1.4; 1600 1596.2 1.9; 2000 1994.8 2.4",
        ),
    ]
    for index, (title, rows) in enumerate(parts):
        if index != 1:
            pen.text(f"Seite {2 + index // 2} zum Kalibrierschein {form.number}|<|<|<", "Page of certificate|<|<|<")
            pen.gap()
        pen.title(title + "|<" * 7)
        pen.header(
            "Einstellwert|<|Gemessener Strom|<|Zul. Abw. ±|<|Messunsicherheit|<|Bew.",
            "Setting|<|Measured current|<|Tolerance ±|<|Uncertainty (k=2)|<|Eval.",
        )
        for setting, measured, u in table(rows):
            limit = round(setting * Decimal("0.005"), 2)
            pen.data(setting, "A", form.expect("A", setting, measured, u), "A", limit, "A", u, "A", "i.O.")
        pen.gap(5 if index == 1 else 2)
        if index == 1:
            pen.page_break()
    pen.text("Last: Kupferschiene 2 x 1,5 m. Ablesung 10 s nach dem Einschalten.")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Inv.|Normal|Bereich|<|U rel.|<|fällig")
    pen.data("E-031", "Nullflusswandler", 2000, "A", Decimal("0.02"), "%", date(2027, 5, 31))
    pen.data("E-008", "Multimeter 8½", 1, "A", Decimal("0.01"), "%", date(2026, 9, 30))
    return form


def nl_livestock_scale() -> Form:
    """A service report without U, with rising and falling load side by side."""
    form = Form("KR 2026/0731", "VW-440218", date(2026, 4, 9))
    pen = Pen(form, "Rapport", dates="d-m-yyyy", report=True)
    pen.title("Voorbeeld Weegtechniek B.V.|<|<|<|<|<", "KALIBRATIERAPPORT VEEWEEGSCHAAL|<|<|<|<|<")
    pen.gap()
    pen.text(f"Klant:||Voorbeeld Veehandel|<|<||Rapportnr.:||{form.number}|<")
    pen.row("Opstelling:", "", "Laadperron stal 2", "", "", "", "Datum kalibratie:", "", form.calibrated)
    pen.row("Serienr.:", "", form.serial, "", "", "", "Volgende beurt:", "", date(2027, 4, 9))
    pen.row("Max:", "", 1500, "kg", "", "", "e = d:", "", Decimal("0.5"), "kg")
    pen.gap()
    pen.text("Hekwerk vrij van wand|||ja", "Platform gereinigd|||ja", "Dierweegfilter tijdens proef|||uit")
    pen.gap()
    pen.title("Weegproef")
    pen.header(
        "Opgelegde last|<|Oplopend|<|<|<|Aflopend|<|<|<|Toelaatbaar +/-|<",
        "^|^|Aanwijzing|<|Afwijking|<|Aanwijzing|<|Afwijking|<|^|^",
    )
    rows = "20 20.0 20.0 0.5; 250 250.0 250.5 0.5; 500 500.5 500.5 1.0; 750 750.5 751.0 1.0; 1000 1001.0 1001.0 1.0"
    for load, up, down, limit in table(rows + "; 1400 1401.0 1401.5 1.5"):
        rising, falling = form.expect("kg", load, up), form.expect("kg", load, down)
        pen.data(load, "kg", up, "kg", rising, "kg", down, "kg", falling, "kg", limit, "kg")
    pen.gap(3)
    pen.text("Conclusie:||Weegschaal voldoet, niet gejusteerd.", "Gewichten:||klasse M1, set 4 (wagen 2)")
    pen.text("Paraaf monteur:||||||Paraaf klant:")
    pen = Pen(form, "Werkbon")
    pen.header("Omschrijving|Aantal|<|Tarief|<")
    pen.data("Arbeid", Decimal("2.5"), "uur", Decimal("72.00"), "EUR")
    pen.data("Voorrijden", 64, "km", Decimal("0.85"), "EUR")
    pen.data("Huur gewichten", 1400, "kg", Decimal("0.06"), "EUR")
    return form


def fr_climatic_test_cabinet() -> Form:
    """Temperature and humidity under their titles, from a sheet of probe means."""
    form = Form("CE-26-TH-0157", "58226-0041", date(2026, 1, 28), "correction")
    pen = Pen(form, "Saisie")
    pen.title("Moyennes sur 30 min par sonde - ne pas imprimer")
    pen.header("Palier|S1|S2|S3|S4|S5|Moy.")
    stages = table("-40 -39.9 0.62; 0 0.1 0.41; 40 40.0 0.38; 85 85.0 0.55; 125 124.9 0.81")
    air = table(
        "-39.21 -39.48 -39.35 -39.60 -39.41; 0.32 0.18 0.41 0.25 0.29; 39.88 39.71 39.95 39.80 39.76;"
        "84.41 84.72 84.30 84.58 84.54; 123.82 124.31 123.95 124.20 124.07"
    )
    for stage, probes in zip(stages, air, strict=True):
        pen.data(stage[0], *probes, mean(probes, 2))
    pen = Pen(form, "Certificat", report=True)
    pen.title("EXEMPLE MÉTROLOGIE CLIMATIQUE|<|<|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :||Exemple Plasturgie SAS", "Désignation :||Enceinte climatique 340 L, à vide")
    pen.text(f"N° de série :||{form.serial}|||N° interne :||ENC-07")
    pen.row("Étalonné sur site le :", "", form.calibrated, "", "", "Émis le :", "", date(2026, 2, 3))
    head = "Consigne|<|Valeur de référence|<|Afficheur|<|Correction|<|Incertitude|<"
    below = "^|^|(moy. des étalons)|<|enceinte|<|d'indication|<|élargie (k=2)|<"
    pen.gap(2)
    pen.title("A - Température de l'air")
    pen.header(head, below)
    for (setting, shown, u), probes in zip(stages, air, strict=True):
        true = mean(probes, 2)
        pen.data(setting, "°C", true, "°C", shown, "°C", form.expect("°C", true, shown, u), "°C", u, "°C")
    pen.gap(3)
    pen.title("B - Humidité relative (à 40 °C)")
    pen.header(head, below)
    for setting, true, shown, u in table("30 31.4 30.1 1.6; 60 60.8 59.9 2.0; 93 91.7 93.0 2.7"):
        pen.data(setting, "%HR", true, "%HR", shown, "%HR", form.expect("%HR", true, shown, u), "%HR", u, "%HR")
    pen.gap(4)
    pen.text("La correction est à ajouter à la valeur affichée.", "Le responsable du laboratoire")
    pen = Pen(form, "Incertitudes")
    pen.header("Composante (palier 40 °C)|Loi|u|<")
    for name, law, part in [("Chaîne étalon", "normale", "0.06"), ("Homogénéité", "rect.", "0.15")]:
        pen.data(name, law, Decimal(part), "°C")
    pen.data("Stabilité", "type A", Decimal("0.10"), "°C")
    return form


def sv_electrometer() -> Form:
    """One long bilingual table, with the function in a key column and changing prefixes."""
    form = Form("K26-1190", "4107733", date(2026, 5, 21))
    pen = Pen(form, "Order", dates="yyyy-mm-dd")
    pen.text("Kund|Exempel Materialforskning AB", "Ordernr|88214", "Tillbehör|Triaxkabel, skyddshuv")
    pen.row("Ankom", date(2026, 5, 18))
    pen = Pen(form, "Bevis", dates="yyyy-mm-dd", report=True)
    pen.title(f"KALIBRERINGSBEVIS / Calibration certificate|<|<|<|<|<|<|Nr / No.|{form.number}|<")
    pen.text("utfärdat av Exempel Elmätteknik AB")
    pen.gap()
    pen.text("Objekt / Item|<|Elektrometer EM-617", f"Tillv.nr / Serial no.|<|{form.serial}")
    pen.row("Kalibreringsdatum / Date", "", form.calibrated)
    pen.row("Omgivning / Ambient", "", Decimal("23.1"), "°C", 38, "%RF")
    pen.gap()
    pen.header(
        "Funktion|Område|<|Pålagt värde|<|Avläst värde|<|Visningsfel|<|Mätosäkerhet ±|<",
        "Function|Range|<|Applied|<|Reading|<|Error|<|Uncertainty ±|<",
    )
    for function, unit, u_unit, rows in [
        ("Likström", "pA", "fA", "20 19.000 19.046 28; 20 -19.000 -19.031 28; 200 190.00 190.22 150"),
        ("", "nA", "pA", "2 1.9000 1.9009 0.8; 20 19.000 19.007 5; 200 190.00 189.96 40"),
        ("", "µA", "nA", "2 1.9000 1.9003 0.3"),
        ("Likspänning", "V", "mV", "2 1.90000 1.90012 0.03; 20 19.0000 19.0015 0.3; 200 190.000 190.031 4"),
        ("Laddning", "nC", "nC", "20 10.003 10.021 0.009; 200 100.02 100.15 0.08"),
        ("Resistans", "GΩ", "GΩ", "2 1.0012 1.0047 0.0015; 20 9.982 10.031 0.025"),
    ]:
        for index, (span, applied, shown, u) in enumerate(table(rows)):
            error = form.expect(unit, applied, shown, u, u_unit)
            pen.data("" if index else function, span, unit, applied, unit, shown, unit, error, unit, u, u_unit)
    pen.gap()
    pen.text("Nollkorrigering utförd före varje område. Uppvärmning 2 h. Täckningsfaktor k = 2.")
    pen = Pen(form, "Högohmsnormaler")
    pen.header("Id|Nominellt|<|Senaste värde|<|Drift/år|<")
    pen.data("R-41", 1, "GΩ", Decimal("1.0012"), "GΩ", 120, "ppm")
    pen.data("R-42", 10, "GΩ", Decimal("9.982"), "GΩ", 340, "ppm")
    return form


def en_modulation_meter() -> Form:
    """Numbered tests with carrier and rate before each result, over two pages."""
    form = Form("RF-60392", "132751/044", date(2025, 11, 6))
    pen = Pen(form, "Front", dates="d mmm yyyy")
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<", "Issued by Example Radio Services Ltd|<|<|<")
    pen.row("Date of issue", date(2025, 11, 7), "Certificate No", form.number)
    pen.gap()
    pen.text("Submitted by|Example Avionics", "Equipment|Automatic modulation meter|Model|MM-257")
    pen.text(f"Ser. No|{form.serial}|Plant No|TE0912", "Condition|Serviceable, no adjustment made")
    pen.row("Date of test", form.calibrated, "Recall", date(2026, 11, 6))
    pen = Pen(form, "Results", report=True)
    tests = [
        ("FM deviation, peak average", "kHz", "10 1 5.000 5.03 0.02; 100 1 25.00 25.1 0.1; 100 6 75.00 75.6 0.3"),
        ("AM depth", "%", "10 1 30.00 30.2 0.3; 120 1 50.00 50.4 0.4; 120 1 80.00 80.7 0.6; 330 6 90.00 89.2 0.7"),
        ("Phase deviation", "rad", "100 1 1.000 1.01 0.02; 450 1 5.000 5.06 0.06; 450 3 9.000 9.12 0.10"),
    ]
    for index, (title, unit, rows) in enumerate(tests, 1):
        if index != 2:
            pen.title(f"Continuation sheet|<|<|<|Certificate No {form.number}|<|<|<|<|<|Page {2 + index // 2} of 3|<")
            pen.gap()
        pen.title(f"Test {index}|{title}|<|<|<|<")
        pen.header(
            "Signal|<|<|<|<|<|Unit under test|<|<|<|Uncert. of|<",
            "Carrier|<|Mod. rate|<|Applied mod.|<|Indicated|<|Error|<|meas. ±|<",
        )
        for carrier, rate, applied, shown, u in table(rows):
            error = form.expect(unit, applied, shown, u)
            pen.data(carrier, "MHz", rate, "kHz", applied, unit, shown, unit, error, unit, u, unit)
        pen.gap(6 if index == 2 else 1)
        if index == 2:
            pen.page_break()
    pen.text("Filter 50 Hz - 15 kHz, de-emphasis off. Coverage factor k = 2.", "*** End of results ***")
    pen = Pen(form, "Bessel")
    pen.title("Carrier null look-up")
    pen.header("Null|Index|Rate for 25 kHz dev.|<")
    for null, beta in enumerate(numbers("2.4048 5.5201 8.6537"), 1):
        pen.data(null, beta, round(25 / beta, 4), "kHz")
    return form


FORMS = [de_high_current_source, nl_livestock_scale, fr_climatic_test_cabinet, sv_electrometer, en_modulation_meter]
