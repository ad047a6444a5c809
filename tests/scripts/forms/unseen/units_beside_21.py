"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, numbers, table


def de_loop_calibrator() -> Form:
    """A cover, and bilingual source and measure tables under a heading that each page repeats."""
    form = Form("K26-04417", "LC7-551902", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Prozessmesstechnik GmbH|<|<", "Werkskalibrierschein / Calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Schein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Stromschleifenkalibrator")
    pen.text(
        "Typ / Type||LC-7", f"Fabr.-Nr. / Serial no.||{form.serial}", "Auftraggeber / Customer||Beispiel Chemie AG"
    )
    pen.row("Eingang / Received", None, date(2026, 2, 11))
    pen.row("Kalibriert am / Date", None, form.calibrated)
    pen.row("Raumtemperatur / Ambient", None, Decimal("22.8"), "°C")
    pen = Pen(form, "Messwerte", 1, report=True)
    parts = [
        ("1. Strom geben / Source DCI", "mA", "µA", "4.000 4.0004 0.3; 12.000 12.0009 0.6; 20.000 20.0017 0.9"),
        ("2. Strom messen / Measure DCI", "mA", "µA", "4.0000 3.999 0.7; 8.0000 7.999 0.8; 24.0000 23.997 1.3"),
        ("3. Spannung messen / Measure DCV", "V", "mV", "1.0000 1.000 0.6; 10.0000 10.001 0.7; 28.0000 28.003 1.1"),
    ]
    for index, (title, unit, small, rows) in enumerate(parts):
        if index != 1:
            pen.title(f"Seite {2 + index // 2} zum Kalibrierschein|<|<|<|<|<|<|<|{form.number}")
            pen.text("Messergebnisse / Results|<|<|<")
            pen.gap()
        pen.title(f"{title}|<|<|<")
        german = "Richtiger Wert|<|Anzeige KG|<" if index else "Einstellwert|<|Messwert|<"
        english = "Applied|<|Reading UUT|<" if index else "Setting|<|Measured|<"
        pen.header(
            f"{german}|Abweichung|<|zul. Abw. ±|<|MU (k=2)|<|Bew.", f"{english}|Deviation|<|Limit ±|<|Uncertainty|<|^"
        )
        for applied, shown, u in table(rows):
            error = form.expect(unit, applied, shown, u, small)
            limit = round(applied * Decimal("0.00015") + Decimal("0.002"), 4)
            pen.data(applied, unit, shown, unit, error, unit, limit, unit, u, small, "i.O.")
        pen.gap(3)
        if index == 1:
            pen.page_break()
    pen.row("Schleifenversorgung (informativ)", None, Decimal("24.3"), "V")
    pen = Pen(form, "Normale")
    pen.header("Inv.-Nr.|Gerät|Schein|gültig bis")
    pen.data("N-012", "Digitalmultimeter", "25-8810", date(2026, 9, 30))
    pen.data("N-031", "Multifunktionskalibrator", "25-9142", date(2026, 11, 30))
    return form


def en_high_resistance_box() -> Form:
    """A long table keyed by the dial, broken across two pages."""
    form = Form("ECS/26/1187", "HRB-20931", date(2026, 4, 9), "value")
    pen = Pen(form, "Job")
    pen.text("Job card|J-55102", "Account|Example Cable Works Ltd", "Condition|Guard terminal loose, tightened")
    pen.row("Booked in", date(2026, 4, 2))
    pen.row("Bench hours", Decimal("3.5"))
    pen = Pen(form, "Cert", dates="dd-mmm-yy", report=True)
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<|<|<|<|<|<", "Issued by Example Calibration Services|<|<|<|<|<|<|<|<")
    pen.text(f"Instrument|High resistance decade box|<|<||Cert No|{form.number}")
    pen.row("Ser No", form.serial, None, None, None, "Cal date", form.calibrated)
    pen.row("Ambient", Decimal("20.4"), "°C", 41, "%rh", "Issued", date(2026, 4, 10))
    pen.text("Measured with the guard driven, after 60 s electrification, all other dials at zero.")
    dials = [
        ("x 1M", "MΩ", 100, "1 1.00021 0.008; 2 2.00037 0.008; 5 5.0011 0.008; 10 10.0018 0.010"),
        ("x 10M", "MΩ", 100, "10 9.9964 0.015; 20 19.995 0.015; 50 49.981 0.020; 100 99.972 0.020"),
        ("x 1G", "GΩ", 500, "1 1.0023 0.10; 2 2.0039 0.10; 5 5.014 0.15; 10 10.021 0.15"),
        ("x 10G", "GΩ", 1000, "10 9.952 0.30; 20 19.88 0.30; 50 49.63 0.50; 100 99.1 0.50"),
    ]
    for index, (dial, unit, volts, rows) in enumerate(dials):
        if index == 2:
            pen.text("Continued overleaf")
            pen.gap(5)
            pen.page_break()
            pen.text(f"Cert No|{form.number}|<|||||Page 2 of 2|<")
        if index in (0, 2):
            pen.gap()
            pen.title("RESULTS - DC resistance")
            pen.header("Dial|Nominal|<|Test|<|Measured|<|Uncertainty|<", "^|value|<|voltage|<|value|<|of value (±)|<")
        for step, (nominal, found, u) in enumerate(table(rows)):
            value = form.expect(unit, nominal, found, u, "%")
            pen.data(None if step else dial, nominal, unit, volts, "V", value, unit, u, "%")
        pen.merge_up("A", 4)
    pen.gap()
    pen.text("Uncertainties are expanded with k = 2.", "Approved signatory: Head of Laboratory")
    return form


def fr_rubidium_oscillator() -> Form:
    """The frequencies of four outputs, followed by a stability table given for information."""
    form = Form("TF-2026-0083", "RB10-004471", date(2026, 1, 22))
    pen = Pen(form, "Page de garde", 1)
    pen.title("Exemple Temps-Fréquence SAS", f"CERTIFICAT D'ÉTALONNAGE N°|{form.number}")
    pen.gap()
    pen.text("Délivré à :|Exemple Télécom", "Désignation :|Oscillateur à rubidium", f"N° de série :|{form.serial}")
    pen.row("Date d'étalonnage :", form.calibrated)
    pen.row("Date d'émission :", date(2026, 1, 26))
    pen = Pen(form, "Résultats", report=True)
    pen.title("III - RÉSULTATS DES MESURES|<|<|<|<|<|<|<|<")
    pen.row("Préchauffage", 48, "h", None, "Durée d'intégration", 1000, "s")
    pen.gap()
    pen.header(
        "Sortie|Fréquence|<|Fréquence|<|Écart|<|Incertitude|<",
        "^|nominale|<|mesurée|<|(mes. - nom.)|<|élargie (k=2)|<",
        "Output|Nominal|<|Measured|<|Offset|<|Uncertainty|<",
    )
    rows = table(
        "10000000 10000000.00042 0.05; 5000000 5000000.00021 0.03;"
        "1000000 1000000.00004 0.01; 2048000 2048000.00009 0.02"
    )
    for output, (nominal, found, u) in zip(("J1 sinus", "J2 sinus", "J3 TTL", "J4 G.703"), rows, strict=True):
        offset = round((found - nominal) * 1000, 2)
        form.points.append(Point((nominal, "Hz"), (found, "Hz"), (offset, "mHz"), (u, "mHz")))
        pen.data(output, nominal, "Hz", found, "Hz", offset, "mHz", u, "mHz")
    pen.gap(2)
    pen.title("Stabilité à court terme (pour information, hors étalonnage)")
    pen.header("Sortie|Tau|<|Écart-type d'Allan")
    for tau, deviation in table("1 1.8E-11; 10 6.1E-12; 100 2.0E-12"):
        pen.data("J1", tau, "s", deviation)
        pen.display("D", "0.0E+00")
    pen = Pen(form, "Bilan")
    pen.header("Composante|Loi|u relative")
    pen.data("Référence GNSS", "normale", Decimal("1.5E-12"))
    pen.data("Comparateur de phase", "normale", Decimal("2.0E-12"))
    return form


def nl_baby_scale() -> Form:
    """A service report with rising and falling loads side by side and no uncertainty."""
    form = Form("WR-260731", "BW20-118346", date(2026, 3, 12))
    pen = Pen(form, "Rapport", 1, "dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Medische Techniek B.V.|<|<|<|<|<", "Kalibratierapport babyweegschaal|<|<|<|<|<")
    pen.gap()
    pen.text(f"Rapportnr.|<|{form.number}|<|||Klant|<|Voorbeeld Consultatiebureau")
    pen.text(f"Serienr.|<|{form.serial}|<|||Ruimte|<|Weegkamer 2")
    pen.row("Uitgevoerd op", None, form.calibrated, None, None, None, "Volgende keuring", None, date(2027, 3, 12))
    pen.row("Max", None, 20, "kg", None, None, "e = d", None, 5, "g")
    pen.gap()
    pen.title("Visuele controle")
    pen.text("Weegschelp heel en schoon|<|<|ja", "Waterpas gesteld|<|<|ja", "Zegel intact|<|<|ja")
    pen.gap()
    pen.title("Weegproef")
    pen.header(
        "Belasting|<|Oplopend|<|<|<|Aflopend|<|<|<|Tolerantie|<",
        "^||Aanwijzing|<|Afwijking|<|Aanwijzing|<|Afwijking|<|±|<",
    )
    for load, up, down, limit in table(
        "500 500 500 5; 2500 2500 2505 5; 5000 5005 5005 10; 10000 10005 10010 10; 20000 20010 20010 15"
    ):
        rising, falling = form.expect("g", load, up), form.expect("g", load, down)
        pen.data(load, "g", up, "g", rising, "g", down, "g", falling, "g", limit, "g")
    pen.gap(3)
    pen.text("Eindoordeel|<|GOEDGEKEURD", "Paraaf technicus|<")
    pen = Pen(form, "Gewichten")
    pen.header("Koffer|Massa|<|Klasse|Certificaat")
    for mass in (500, 2000, 5000, 10000):
        pen.data("K3", mass, "g", "M1", "M-25-0412")
    return form


def no_weld_gauge() -> Form:
    """One small table for each scale of the gauge, with unused lines left in."""
    form = Form("26-L-0592", "SM-7714", date(2026, 5, 6), "correction")
    pen = Pen(form, "Bevis", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Måleservice AS|<|<|<|KALIBRERINGSBEVIS|<|<|<")
    pen.text(f"Bevis nr.|<|{form.number}", "Objekt|<|Sveiselære, kamtype", f"Serienr.|<|{form.serial}")
    pen.text("Oppdragsgiver|<|Eksempel Verft AS", "Prosedyre|<|KP-L14 rev. 3")
    pen.row("Kalibrert dato", None, form.calibrated, None, "Temp.", Decimal("20.3"), "°C")
    scales = [
        ("A-mål / Throat", "mm", "3.00 3.1 0.12; 8.00 8.1 0.12; 15.00 15.2 0.12"),
        ("Råkehøyde / Cap height", "mm", "2.00 2.0 0.15; 10.00 9.9 0.15; 20.00 19.8 0.15"),
        ("Fugevinkel / Bevel angle", "°", "30.0 30.5 0.6; 45.0 45.0 0.6"),
    ]
    for title, unit, rows in scales:
        pen.gap()
        pen.title(f"{title}|<|<|<")
        pen.header("Normal|<|Avlest|<|Korreksjon|<|Usikkerhet|<", "Standard|<|Reading|<|Correction|<|Uncertainty|<")
        points = table(rows)
        for standard, read, u in points:
            pen.data(standard, unit, read, unit, form.expect(unit, standard, read, u), unit, u, unit)
        for _ in range(4 - len(points)):
            pen.data(*[None, unit] * 4)
    pen.gap()
    pen.text("Korreksjonen legges til avlest verdi. Dekningsfaktor k = 2.", "Merknad: lett slitasje på målespiss.")
    pen = Pen(form, "Lister")
    pen.header("Typer|Normaler|Status")
    pen.text("Kamtype|Passbiter L-02|Som mottatt", "Hi-Lo|Vinkelpassbiter L-09|Etter justering")
    pen.row("Målepunkter standard", *numbers("3 8 15"))
    return form


FORMS = [de_loop_calibrator, en_high_resistance_box, fr_rubidium_oscillator, nl_baby_scale, no_weld_gauge]
