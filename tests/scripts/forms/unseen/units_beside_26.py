"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, numbers, table


def de_dc_current_clamp() -> Form:
    """Ranges stacked under bilingual titles, with the page head and the header repeated."""
    form = Form("K26-03187", "48210937WS", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", margin=1, dates="dd.mm.yyyy")
    pen.title("Beispiel Messgeräteservice GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap()
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||DC-Stromzange 600 A")
    pen.text("Hersteller / Manufacturer||Beispiel Instrumente", f"Fabrik-Nr. / Serial no.||{form.serial}")
    pen.text("Prüfmittel-Nr. / Asset no.||PM-E-0412", "Auftraggeber / Customer||Beispiel Solartechnik KG")
    pen.row("Eingang / Received", "", date(2026, 2, 12))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.text("Umgebung / Ambient||(23 ± 2) °C, 41 % r.F.")
    pen = Pen(form, "Messwerte", report=True)
    ranges = [
        ("Gleichstrom / DC current, Bereich 60 A", "6.00 6.03 0.17 30; 30.00 30.11 0.65 110; 54.00 54.22 1.13 190"),
        ("Gleichstrom negativ / DC current reversed, Bereich 60 A", "-6.00 -5.96 0.17 30; -54.00 -54.09 1.13 190"),
        ("Gleichstrom / DC current, Bereich 600 A", "100.0 100.4 2.5 0.4; 300.0 300.7 6.5 1.1; 540.0 538.2 11.3 1.9"),
    ]
    for index, (title, rows) in enumerate(ranges):
        if index != 1:
            pen.title(f"Messergebnisse / Results|<|<|<|||||Seite {2 + index // 2} zu {form.number}|<|<")
            pen.gap()
        pen.title(title + "|<" * 7)
        pen.header(
            "Richtiger Wert|<|Anzeige|<|Abweichung|<|zul. Abw.|<|Messunsicherheit|<|Bem.",
            "True value|<|Reading|<|Deviation|<|Limit|<|Uncertainty (k=2)|<|Note",
        )
        u_unit = "A" if index == 2 else "mA"
        for true, shown, limit, u in table(rows):
            error = form.expect("A", true, shown, u, u_unit)
            pen.data(true, "A", shown, "A", error, "A", limit, "A", u, u_unit, "i.O.")
        pen.gap(6 if index == 1 else 2)
        if index == 1:
            pen.page_break()
    pen.text("Leiter mittig in der Zange, Nullabgleich vor jeder Reihe. / Conductor centred, zeroed before each run.")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Normal|Serien-Nr.|Kalibrierschein|gültig bis")
    pen.data("Multifunktionskalibrator", "2261804", "E-55102", date(2026, 9, 30))
    pen.data("Stromspule 50 Wdg.", "7713", "E-53877", date(2027, 4, 30))
    return form


def fr_top_pan_balance() -> Form:
    """Repeatability and eccentricity trials come before the errors of indication."""
    form = Form("CE-P-26-0544", "B817403356", date(2026, 4, 9))
    pen = Pen(form, "Poids étalons")
    pen.header("Repère|Nominal|<|Masse conv.|<|Classe")
    for mark, row in enumerate(table("100 100.0001; 500 499.9996; 1000 1000.0011; 2000 2000.0024"), 1):
        pen.data(f"F1-{mark}", row[0], "g", row[1], "g", "F1")
    pen = Pen(form, "Certificat", margin=1, report=True)
    pen.title("EXEMPLE PESAGE SARL|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :|Laboratoires Exemple|<|<|Lieu :|Salle de pesée 2")
    pen.text(f"Désignation :|Balance de précision à plateau|<|<|N° de série :|{form.serial}")
    pen.row("Portée max :", 4200, "g", "", "Échelon d :", Decimal("0.01"), "g")
    pen.row("Étalonné le :", form.calibrated, "", "", "Émis le :", date(2026, 4, 14))
    pen.gap()
    pen.title("1. Essais préalables (pour le calcul d'incertitude)")
    pen.header("Pesée n°|Répétabilité|<|Position|Excentration|<")
    places = ["centre", "avant G", "arrière G", "arrière D", "avant D"]
    trials = table("2000.01 1500.00; 2000.02 1500.02; 2000.01 1500.01; 2000.00 1499.98; 2000.01 1499.99")
    for index, (repeated, off_centre) in enumerate(trials):
        pen.data(index + 1, repeated, "g", places[index], off_centre, "g")
    pen.gap()
    pen.title("2. Résultats de l'étalonnage : erreurs d'indication")
    pen.header("Charge appliquée|<|Indication|<|Erreur|<|Incertitude élargie|<", "m réf|<|I|<|E(I)|<|U(E), k = 2|<")
    for load, shown, u in table(
        "100.00 100.00 17; 500.00 500.01 18; 1000.00 1000.01 21; 2000.00 2000.02 28; 3000.00 3000.04 37;"
        "4000.00 4000.05 46"
    ):
        pen.data(load, "g", shown, "g", form.expect("g", load, shown, u, "mg"), "g", u, "mg")
    pen.gap()
    pen.row("Température début", Decimal("20.6"), "°C", "", "fin", Decimal("20.9"), "°C")
    pen.text("Calibrage interne déclenché avant les essais.", "|||||Le responsable technique")
    return form


def nl_milliohm_standard() -> Form:
    """Measured values of a four-terminal box, with last year's beside them and no space between the sheet's parts."""
    form = Form("2026.1093", "MR-60418", date(2026, 1, 28), "value")
    rows = table(
        "1 10 1.00021 1.00018 0.06; 2 10 1.99987 1.99983 0.10; 5 5 5.00064 5.00059 0.20;"
        "10 3 10.0009 10.0011 0.4; 50 1 49.9968 49.9961 1.5; 100 1 100.0072 100.0066 2.5"
    )
    pen = Pen(form, "Invoer")
    pen.header("Stand|I+|I-|gem.")
    for nominal, _, value, _, _ in rows:
        offset = Decimal("0.0003")
        pen.data(f"{nominal}m", value + offset, value - offset, value)
    pen = Pen(form, "Certificaat", dates="dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Meettechniek B.V.|<|<|<", "KALIBRATIECERTIFICAAT|<|<|<")
    pen.text(f"Certificaatnummer|<|{form.number}|<|||||Blad 1 van 1", "Aanvrager|<|Voorbeeld Kabelfabriek N.V.")
    pen.text("Instrument|<|Milliohmstandaard, 6 waarden, vierdraads", f"Serienummer|<|{form.serial}")
    pen.row("Kalibratiedatum", "", form.calibrated)
    pen.row("Vorige kalibratie", "", date(2025, 1, 21))
    pen.row("Temperatuur", "", Decimal("23.0"), "°C", "±", Decimal("0.5"), "°C")
    pen.text("Werkwijze|<|Vergelijking met referentieweerstanden, gemiddelde van beide stroomrichtingen")
    pen.title("Resultaten")
    pen.header(
        "Nominale|<|Meet-|<|Gemeten|<|Onzeker-|<|Ter info:|<",
        "waarde|<|stroom|<|waarde|<|heid|<|waarde 2025|<",
    )
    for nominal, current, value, earlier, u in rows:
        form.expect("mΩ", nominal, value, u, "µΩ")
        pen.data(nominal, "mΩ", current, "A", value, "mΩ", u, "µΩ", earlier, "mΩ")
    pen.text("De onzekerheid is gebaseerd op een dekkingsfactor k = 2 (ca. 95 %).", "Hoofd laboratorium")
    pen = Pen(form, "Budget 1m")
    pen.header("Bijdrage|Waarde|<|Verdeling")
    for name, share in zip(["Referentie", "Brug", "Opwarming"], numbers("0.020 0.015 0.016"), strict=True):
        pen.data(name, share, "µΩ", "normaal")
    return form


def en_time_interval_counter() -> Form:
    """A long data sheet keyed by step, with limits either side of the reading and units that change."""
    form = Form("TF-260771", "SM904417", date(2026, 5, 19))
    pen = Pen(form, "Job", dates="mm/dd/yyyy")
    pen.title("Example Time & Frequency, Inc.")
    pen.text("Work order|WO-88213", "PO|4500119072", "Customer|Example Avionics", "Bench|TF-2")
    pen.row("Date in", date(2026, 5, 13))
    pen = Pen(form, "Data Report", dates="mm/dd/yyyy", report=True)
    pen.title("CALIBRATION DATA REPORT" + "|<" * 9)
    pen.row("Cert #", form.number, "", "", "Cal Date", form.calibrated, "", "Due", date(2027, 5, 19))
    pen.text(f"UUT|Time Interval Counter|<|<|S/N|{form.serial}||Asset|A-00763", "Data type|Found / Left")
    pen.gap()
    pen.header(
        "Step|Function|Applied|<|Low Limit|<|UUT Mean|<|High Limit|<|Error|<|Exp. Unc.|<|P/F",
        "^|^|(delay gen.)|<|||(N = 1000)|<|||||(k = 2)|<|^",
    )
    steps = [
        ("TI A-B, +/+", "ns", "ns", "10.000 10.042 0.500 0.085; 100.000 100.057 0.500 0.085"),
        ("TI A-B, +/+", "µs", "ns", "1.00000 1.00006 0.00050 0.090; 100.00000 100.00009 0.00051 0.11"),
        ("TI A-B, +/+", "ms", "ns", "1.0000000 1.0000002 0.0000006 0.15; 10.0000000 10.0000007 0.0000015 0.32"),
        ("TI A-B, -/-", "ns", "ps", "20.000 19.931 0.500 95; 200.000 199.946 0.500 95"),
        ("Width, ch A", "ns", "ps", "50.00 50.21 1.00 140; 500.00 500.18 1.00 140"),
    ]
    for function, unit, u_unit, rows in steps:
        for applied, shown, limit, u in table(rows):
            error = form.expect(unit, applied, shown, u, u_unit)
            figures = (applied, applied - limit, shown, applied + limit, error)
            cells = [cell for figure in figures for cell in (figure, unit)]
            pen.data(f"4.{len(form.points)}", function, *cells, u, u_unit, "Pass")
    pen.gap()
    pen.text("Inputs DC coupled, 50 ohm, trigger 0.5 V. UUT on internal OCXO after 24 h warm-up.")
    pen.title("Standards used")
    pen.header("ID|Description|S/N|Due")
    pen.data("TF-004", "GPS disciplined Rb", "031877", date(2026, 11, 2))
    pen.data("TF-019", "Digital delay generator", "005126", date(2027, 1, 15))
    return form


def no_enteral_feeding_pump() -> Form:
    """A hospital workshop's record with a block for each rate, relative errors and no U."""
    form = Form("MTA-26-2041", "EP5530218", date(2026, 3, 24), "relative-error")
    pen = Pen(form, "Sjekkliste")
    pen.header("Pkt.|Kontroll|Resultat")
    pen.text("1|Kabinett og stativfeste|OK", "2|Luftalarm|OK", "3|Okklusjonsalarm|OK", "4|Batteridrift|OK", boxed=True)
    pen = Pen(form, "Kalibrering", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Medisinsk Teknikk AS|<|<|<", "Kalibreringsbevis for ernæringspumpe|<|<|<")
    pen.gap()
    pen.text(f"Bevis nr.|{form.number}||Avdeling|Sengepost 4B", f"Serienr.|{form.serial}||Reg.nr.|31876")
    pen.row("Kalibrert dato", form.calibrated, "", "Neste kontroll", date(2028, 3, 24))
    pen.text("Testvæske|Vann, nytt sett||Referanse|Infusjonsanalysator IA-3")
    rows = table("25.0 24.1 60; 50.0 48.7 30; 100.0 98.2 20; 200.0 194.6 15; 400.0 384.8 10")
    for index, (rate, measured, minutes) in enumerate(rows, 1):
        error = round((measured - rate) / rate * 100, 1)
        form.points.append(Point((rate, "ml/h"), (measured, "ml/h"), (error, "%"), None))
        pen.gap()
        pen.header(f"Måling {index}|<|<")
        pen.data("Innstilt hastighet", rate, "ml/h")
        pen.data("Måletid", minutes, "min")
        pen.data("Målt hastighet", measured, "ml/h")
        pen.data("Avvik", error, "%")
        pen.row("Krav ±", 7, "%", "Godkjent")
    pen.gap()
    pen.text("Konklusjon:|Pumpen kan settes tilbake i drift.", "Utført av:|Medisinsk-teknisk ingeniør")
    return form


FORMS = [
    de_dc_current_clamp,
    fr_top_pan_balance,
    nl_milliohm_standard,
    en_time_interval_counter,
    no_enteral_feeding_pump,
]
