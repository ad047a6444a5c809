"""Five forms with the units in notes, labels, number formats or a column of their own."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Value, mean, numbers, table


def it_taper_gauge() -> Form:
    """Halves side by side, with the unit in a note and one U under the table."""
    form = Form("RT 0529/26", "CN-15-2207", date(2026, 5, 6))
    pen = Pen(form, "Frontespizio", 1)
    pen.title("Esempio Collaudi S.r.l.|<|<", f"RAPPORTO DI TARATURA N.|{form.number}")
    pen.gap()
    pen.text("Committente / Customer|Esempio Stampi S.p.A.", "Oggetto / Item|Calibro conico per fori 1-15 mm")
    pen.text(f"Matricola / Serial number|{form.serial}", "Procedura / Procedure|PT-22 rev. 4")
    pen.row("Data delle misure / Date of measurements", form.calibrated)
    pen.row("Data di emissione / Date of issue", date(2026, 5, 8))
    pen = Pen(form, "Pag. 2", report=True)
    pen.title("Diametro in corrispondenza dei tratti della scala" + "|<" * 6)
    pen.text("Tutti i valori sono espressi in mm e riferiti a 20 °C")
    pen.gap()
    pen.header("Valore|<|Scostamento||Valore|<|Scostamento", "nominale|rilevato|^||nominale|rilevato|^")
    left = table("1.0 1.008; 2.0 2.011; 3.0 3.006; 4.0 3.997; 5.0 4.992; 6.0 5.995")
    right = table("7.0 7.004; 8.0 8.009; 10.0 10.015; 12.0 12.018; 14.0 14.012; 15.0 15.021")
    u = Decimal("0.007")
    for (a, found_a), (b, found_b) in zip(left, right, strict=True):
        pen.data(a, found_a, form.expect("mm", a, found_a, u), None, b, found_b, form.expect("mm", b, found_b, u))
    pen.gap()
    pen.row("Incertezza estesa U (k=2)", None, None, u)
    pen.row("Scostamento ammesso ±", None, None, Decimal("0.05"))
    pen.gap()
    pen.text("Esito: CONFORME||||Il Responsabile del laboratorio")
    return form


def da_orp_meter() -> Form:
    """Points across, with the unit in each row's label."""
    form = Form("K-2026-0788", "RX-662019", date(2026, 10, 1), "correction")
    pen = Pen(form, "Certifikat", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Vandlab ApS|<|<", "Kalibreringscertifikat for redoxmåler (ORP)|<|<|<")
    pen.gap()
    pen.text(f"Certifikat nr.|{form.number}", "Rekvirent|Eksempel Svømmehal", f"Serienr., instrument|{form.serial}")
    pen.text("Elektrode|Pt, Ag/AgCl, nr. E-4471")
    pen.row("Kalibreringsdato", form.calibrated)
    parts = [
        ("A. Elektrisk, uden elektrode", "-1000.0 -998.9 0.3; -500.0 -499.5 0.2; 0.0 0.1 0.2; 500.0 499.7 0.2"),
        ("B. Med elektrode i redoxbuffer ved 25 °C", "220.0 216.4 5.2; 468.0 462.9 5.4; 650.0 643.1 6.0"),
    ]
    for title, text in parts:
        rows = table(text)
        pen.gap(2)
        pen.title(title + "|<|<|<")
        pen.header("Målepunkt|" + "|".join(f"{title[0]}{n + 1}" for n in range(len(rows))))
        pen.data("Referenceværdi, mV", *[row[0] for row in rows])
        pen.data("Visning, mV", *[row[1] for row in rows])
        pen.data("Korrektion, mV", *[form.expect("mV", true, shown, u) for true, shown, u in rows])
        pen.data("Usikkerhed (k=2), mV", *[row[2] for row in rows])
    pen.gap()
    pen.text("Korrektionen lægges til visningen. Elektroden er renset før måling.", "Godkendt af: Laboratorieleder")
    pen = Pen(form, "Buffere", dates="dd-mm-yyyy")
    pen.header("Buffer|Batch|Åbnet|Udløb")
    for name, batch in [("220 mV", "B2611"), ("468 mV", "B2640"), ("650 mV", "B2657")]:
        pen.data(name, batch, date(2026, 9, 14), date(2026, 12, 14))
    return form


def no_digital_level() -> Form:
    """A block of readings for each angle, with the degree sign in the number format."""
    form = Form("KB-26-2051", "DV600-39047", date(2026, 2, 5))
    pen = Pen(form, "Forside", 1, "dd.mm.yyyy")
    pen.title("Eksempel Måleteknikk AS|<", "KALIBRERINGSBEVIS / Certificate of calibration|<")
    pen.gap()
    pen.text(f"Bevis nr. / Certificate no.|{form.number}", "Objekt / Item|Digitalt vater, 600 mm")
    pen.text(f"Serienr. / Serial no.|{form.serial}", "Oppdragsgiver / Client|Eksempel Bygg AS")
    pen.row("Kalibrert dato / Calibrated", form.calibrated)
    pen.text("Normal / Standard|Delehode V-04 på planbord")
    pen = Pen(form, "Måleresultater", report=True)
    pen.title("Måleresultater, helningsvinkel|<|<|<|<|<")
    pen.text("Nullpunktet er satt ved vending før måling.")
    pen.gap()
    pen.header("Innstilt vinkel|Serie|Avlest|Middel|Avvik|Usikkerhet", "Set angle|Run|Reading|Mean|Error|U (k=2)")
    rows = table(
        "0.00 0.00 0.05 0.00 0.04; 10.00 10.05 10.05 10.10 0.05; 30.00 30.10 30.10 30.10 0.04;"
        "45.00 45.10 45.15 45.10 0.05; 60.00 60.05 60.10 60.05 0.05; 90.00 89.95 90.00 89.95 0.05"
    )
    for angle, *readings, u in rows:
        shown = mean(readings, 2)
        pen.data(angle, 1, readings[0], shown, form.expect("°", angle, shown, u), u)
        pen.display("ACDEF", '0.00"°"')
        for run, reading in enumerate(readings[1:], 2):
            pen.data(None, run, reading, None, None, None)
            pen.display("C", '0.00"°"')
        pen.merge_up("ADEF", 3)
    pen.gap()
    pen.text("Instrumentet er ikke justert.||||Teknisk ansvarlig")
    return form


def en_adhesion_pull_off_tester() -> Form:
    """Three pulls at each load, the unit named among the facts, and no U."""
    form = Form("26-AT-1093", "PO-774120", date(2026, 11, 10))
    pen = Pen(form, "Cert", dates="mm/dd/yyyy", report=True)
    pen.title("Example Coating Instruments, Inc. - Service Dept." + "|<" * 7, "Certificate of Calibration" + "|<" * 7)
    pen.gap()
    pen.text(f"Certificate #:|{form.number}|||RMA #:|58820", f"Gage S/N:|{form.serial}|||Actuator S/N:|A-31966")
    pen.text("Description:|Hydraulic pull-off adhesion tester|<|<|Dolly:|20 mm")
    pen.row("Date Calibrated:", form.calibrated, None, None, "Date Due:", date(2027, 11, 10))
    pen.text("Temp / RH:|71 °F / 38 %|||Units:|psi")
    pen.gap()
    pen.header("Condition|Load Cell|Tester Display|<|<|<|Deviation|In Tol?", "^|Reference|Pull 1|Pull 2|Pull 3|Avg|^|^")
    stages = [
        ("As Found", "500 508 511 508; 1000 1017 1020 1020; 2000 2036 2041 2037; 3000 3052 3058 3055"),
        ("As Left", "500 501 503 502; 1000 1002 1005 1002; 2000 1998 2001 1998; 3000 2993 2996 2996"),
    ]
    for stage, rows in stages:
        for index, (load, *pulls) in enumerate(table(rows)):
            error = form.expect("psi", load, mean(pulls, 0))
            verdict = "Y" if abs(error) <= 30 else "N"
            pen.data(None if index else stage, load, *pulls, mean(pulls, 0), error, verdict)
        pen.merge_up("A", 4)
    pen.gap()
    pen.text("Tolerance: ±1% of full scale (3000 psi). Seals replaced and span adjusted.", "Calibrated by:|Bench Tech")
    pen = Pen(form, "Dolly chart")
    pen.header("Dolly dia (mm)|Area (sq in)|Max (psi)")
    for row in table("10 0.1217 12000; 14 0.2386 6120; 20 0.4869 3000; 50 3.0434 480"):
        pen.data(*row)
    return form


def fr_noise_dosimeter() -> Form:
    """A long bilingual table with a key column and a column of units."""
    form = Form("AC-26-00614", "DB5-102873", date(2026, 6, 22))
    pen = Pen(form, "Page titre", dates="yyyy-mm-dd")
    pen.title("Acoustique Exemple inc.|<", "Certificat d'étalonnage / Calibration Certificate|<")
    pen.text(f"No de certificat / Certificate No.|{form.number}", "Appareil / Instrument|Dosimètre de bruit")
    pen.text(f"No de série / Serial No.|{form.serial}", "Microphone|1/2 po, no 55106", "Client|Scierie Exemple")
    pen.row("Date d'étalonnage / Calibration date", form.calibrated)
    pen = Pen(form, "Essais", report=True)
    pen.title("Résultats des essais / Test results|<|<|<")
    pen.text("Réglages / Settings : pondération A, lente, Q = 3 dB")
    pen.gap()
    pen.header(
        "Essai|Condition|Unité|Valeur attendue|Valeur lue|Écart|Limites|<|Incertitude",
        "Test|^|Unit|Expected|Reading|Deviation|Min|Max|Uncertainty",
    )
    tests = [
        ("Sensibilité", "dB", ["1 kHz"], "114.0 113.9 0.5 0.20"),
        ("Linéarité", "dB", ["1 kHz"] * 3, "80.0 80.2 1.0 0.15; 100.0 100.0 1.0 0.15; 130.0 129.8 1.0 0.15"),
        ("Pondération A", "dB", ["125 Hz", "500 Hz"], "97.9 98.2 1.5 0.25; 110.8 110.9 1.5 0.25"),
        ("Pondération A", "dB", ["4 kHz", "8 kHz"], "115.0 114.4 3.0 0.35; 112.9 111.5 5.0 0.50"),
        ("Exposition sonore", "Pa²h", ["110 dB, 90 s", "120 dB, 36 s"], "1.00 0.98 0.21 0.04; 4.00 3.89 0.84 0.15"),
    ]
    for name, unit, conditions, rows in tests:
        for condition, (expected, shown, limit, u) in zip(conditions, table(rows), strict=True):
            cells: list[Value] = [name, condition, unit, expected, shown]
            pen.data(*cells, form.expect(unit, expected, shown, u), -limit, limit, u)
    pen.gap()
    pen.text("Incertitudes élargies, k = 2 / Expanded uncertainties, k = 2")
    pen = Pen(form, "Ambiance")
    pen.header("|Début|Fin")
    pen.data("Température (°C)", *numbers("22.6 22.9"))
    pen.data("Pression (kPa)", *numbers("100.8 100.7"))
    return form


FORMS = [it_taper_gauge, da_orp_meter, no_digital_level, en_adhesion_pull_off_tester, fr_noise_dosimeter]
