"""Four forms with a row of units in the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, Value, mean, table


def de_pressure_gauge() -> Form:
    """A bilingual cover sheet; seven header rows; rising and falling readings."""
    form = Form("P-7731/26", "1107A552", date(2026, 3, 19))
    cover = Pen(form, "Deckblatt", dates="dd.mm.yyyy")
    cover.title("Kalibrierschein|<|<", "Calibration certificate|<|<", "")
    facts: list[tuple[str, str, Value]] = [
        ("Kalibrierschein-Nr.", "Certificate no.", form.number),
        ("Gegenstand", "Object", "Digitalmanometer"),
        ("Hersteller", "Manufacturer", "Beispiel GmbH"),
        ("Fabrikat/Serien-Nr.", "Serial number", form.serial),
        ("Auftraggeber", "Customer", "Musterwerk AG"),
        ("Auftragsnummer", "Order no.", ""),
        ("Datum der Kalibrierung", "Date of calibration", form.calibrated),
    ]
    for german, english, value in facts:
        cover.row(german, "", "", value)
        cover.text(english, "")
    cover.text("Datum||Leitung des Kalibrierlabors||Bearbeitung", "23.03.2026")
    pen = Pen(form, "Seite 2", margin=1, report=True)
    pen.title("Messergebnisse / Measurement results", "")
    pen.header(
        "Druck am|Anzeige Kalibriergegenstand|<|Mittelwert|Mess-|Umkehr-|Erweiterte",
        "Normal|Indication of the object|<|^|abweichung|spanne|Messunsicherheit",
        "Reference|aufwärts|abwärts|Mean value|Deviation|Hysteresis|Expanded",
        "pressure|rising|falling|^|^|^|uncertainty",
        "pe|M1|M2|Miw|Δp|h|U",
        "||||Miw − pe|M2 − M1|k = 2",
        "bar|bar|bar|bar|bar|bar|bar",
    )
    rows = """0.000 0.000 0.002 0.0021; 5.002 5.004 5.008 0.0032; 10.003 10.008 10.014 0.0043;
        15.005 15.012 15.018 0.0047; 20.006 20.017 20.021 0.0045; 25.008 25.023 25.023 0.0044"""
    for reference, up, down, u in table(rows):
        middle = mean([up, down], 3)
        pen.data(reference, up, down, middle, form.expect("bar", reference, middle, u), down - up, u)
    pen.gap(5)
    pen.text("Bemerkungen / Remarks", "Druckmedium: Stickstoff. Lage: senkrecht.")
    standards = Pen(form, "Normale")
    standards.header("Normal|Inventar-Nr.|Kalibrierschein-Nr.|gültig bis")
    standards.data("Kolbenmanometer", "N-014", "R-2025-311", date(2027, 8, 31))
    return form


def fr_thermometer() -> Form:
    """Corrections; a table padded with numbered empty rows; workings on an earlier sheet."""
    form = Form("CE-T-26-0209", "TH 58 2214", date(2026, 2, 9), "correction")
    rows = table("-20.03 -19.8 0.12; 0.01 0.1 0.085; 37.02 37.0 0.090; 80.05 79.8 0.11; 150.08 149.6 0.16")
    raw = Pen(form, "Saisie")
    raw.header("Palier|Étalon 1|Étalon 2|Appareil 1|Appareil 2")
    for n, (standard, reading, _) in enumerate(rows, 1):
        raw.data(n, standard - Decimal("0.01"), standard + Decimal("0.01"), reading, reading)
    pen = Pen(form, "Edition", margin=1, report=True)
    pen.title("CERTIFICAT D'ÉTALONNAGE|<|<|<|<|<", f"N° {form.number}|<|<|<|<|<", "")
    pen.text("Délivré à :||Laiterie Exemple", "Désignation :||Chaîne de mesure de température")
    pen.text(f"Constructeur :||Exemple|N° de série :|{form.serial}", "Type :||T-200|N° d'identification :")
    pen.text("Date d'étalonnage :||9 février 2026|Date d'émission :|12 février 2026", "")
    pen.title("Résultats de l'étalonnage")
    pen.header(
        "Point|Immersion|Température de\nréférence|Valeur lue sur\nl'instrument|"
        "Correction à\nappliquer|Incertitude\n(k=2)",
        "^|mm|°C|°C|°C|°C",
    )
    for n, (standard, reading, u) in enumerate(rows, 1):
        pen.data(n, 150, standard, reading, form.expect("°C", standard, reading, u), u)
    for n in range(len(rows) + 1, 11):
        pen.data(n, "", "", "", "", "")
    pen.text("", "Température vraie = valeur lue + correction", "", "|||Le responsable du laboratoire")
    Pen(form, "Listes").text("Bains|Sondes", "Bain à huile|Pt100 A", "Bain à alcool|Pt100 B")
    return form


def it_torque_wrench() -> Form:
    """Two stacked tables; five readings under `1 2 3 4 5`; a relative error and a relative U."""
    form = Form("RT 0442/2026", "CD-190466", date(2026, 7, 14), "relative-error")
    pen = Pen(form, "Rapporto", report=True)
    pen.title("RAPPORTO DI TARATURA|<|<|<|<|<|<|<|<", "")
    pen.text(f"Rapporto n.||{form.number}|||del|16/07/2026", "- cliente||Officine Esempio S.r.l.")
    pen.text("- oggetto||Chiave dinamometrica a lettura diretta", f"- matricola||{form.serial}")
    pen.row("- data delle misure", "", form.calibrated)
    parts = [
        ("Senso orario", "40 40.4 40.6 40.3 40.5 40.2 1.2; 120 121.0 121.4 121.1 121.3 121.2 0.84; "
         "200 201.2 201.8 201.6 201.5 201.9 0.71"),
        ("Senso antiorario", "40 39.7 39.9 39.8 39.6 40.0 1.3; 120 119.0 119.2 118.9 119.1 119.0 0.88; "
         "200 197.8 198.2 198.0 197.9 198.1 0.75"),
    ]  # fmt: skip
    for title, rows in parts:
        pen.gap(2)
        pen.title(title)
        pen.header(
            "Coppia di|Letture dello strumento|<|<|<|<|Media|Scostamento|Incertezza",
            "riferimento|1|2|3|4|5|^|relativo|estesa",
            "N·m|N·m|N·m|N·m|N·m|N·m|N·m|%|%",
        )
        for torque, *readings, u in table(rows):
            middle = mean(readings, 2)
            error = round((middle - torque) / torque * 100, 2)
            form.points.append(Point((torque, "N·m"), (middle, "N·m"), (error, "%"), (u, "%")))
            pen.data(torque, *readings, middle, error, u)
    pen.text("", "Note", "Lo strumento non è stato regolato.", "", "L'operatore|||||Il responsabile del centro")
    return form


def sv_micrometer() -> Form:
    """Readings in blocks of three rows, with the reference and the results merged over each."""
    form = Form("L26-00763", "66019482", date(2026, 10, 6))
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title(f"KALIBRERINGSBEVIS|||Bevisnummer|{form.number}", "")
    pen.text("Uppdragsgivare|Exempel Verkstad AB", "Mätdon|Bygelmikrometer 0-25 mm")
    pen.text(f"Tillverkningsnr|{form.serial}||ID-nr|M-112")
    pen.row("Kalibreringsdatum", form.calibrated, "", "Temperatur", "20 ± 0,5 °C")
    pen.text("", "Resultat")
    pen.header("Passbit|Mätning|Avläst värde|Medelvärde|Avvikelse|Mätosäkerhet", "[mm]|nr|[mm]|[mm]|[µm]|[µm]")
    rows = """2.500 2.501 2.500 2.502 1.6; 7.700 7.702 7.701 7.703 1.6; 12.900 12.899 12.899 12.899 1.7;
        17.600 17.602 17.604 17.603 1.8; 25.000 25.001 25.003 25.002 1.9"""
    for block, *readings, u in table(rows):
        middle = mean(readings, 3)
        error = form.expect("mm", block, middle, u, "µm")
        pen.data(block, 1, readings[0], middle, round(error * 1000, 1), u)
        for n, reading in enumerate(readings[1:], 2):
            pen.data("", n, reading, "", "", "")
        for column in "ADEF":
            pen.sheet.merge_cells(f"{column}{pen.at - 2}:{column}{pen.at}")
    pen.gap()
    pen.row("Mätytornas planhet", "", Decimal("0.3"), "µm")
    pen.text("Utfört av|Mättekniker")
    return form


FORMS = [de_pressure_gauge, fr_thermometer, it_torque_wrench, sv_micrometer]
