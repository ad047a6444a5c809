"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def en_electronic_load() -> Form:
    """A cover, then one table for each mode over two pages, with limits and U in a smaller unit."""
    form = Form("EC26-11873", "DL3A2417051", date(2026, 2, 17))
    pen = Pen(form, "Front", margin=1, dates="dd-mmm-yy")
    pen.title("EXAMPLE TEST & MEASUREMENT LTD|<|<|<|<", "CERTIFICATE OF CALIBRATION|<|<|<|<")
    pen.gap()
    pen.row("Date of issue", date(2026, 2, 19), "", "Cert No", form.number)
    pen.text("Submitted by|Example Power Systems||Your order|PO 77412", "Description|DC Electronic Load 150V/40A")
    pen.row("Type", "EL-3021", "", "Ser No", form.serial)
    pen.row("Received", date(2026, 2, 12), "", "Cal date", form.calibrated)
    pen.row("Ambient", Decimal("22.6"), "°C", "Humidity", 41, "%rh")
    pen.text("Condition|Results are as found. No adjustments were made.", "Approved signatory|Head of Laboratory")
    pen = Pen(form, "Results", margin=1, report=True)
    tests = [
        ("1. Voltage readback", "V", "mV", "1.5 1.5004 0.0083 0.12; 13.5 13.5021 0.0143 0.45; 135 134.9810 0.1430 5.2"),
        ("2. Current readback, low range", "A", "mA", "0.4 0.4003 0.0022 0.15; 3.6 3.6011 0.0038 0.62"),
        ("3. Current readback, high range", "A", "mA", "4 3.998 0.022 1.1; 20 19.991 0.030 4.8; 36 35.979 0.038 8.7"),
        ("4. Power readback", "W", "W", "20 20.03 0.22 0.02; 180 179.86 0.38 0.09"),
    ]
    for index, (title, unit, u_unit, rows) in enumerate(tests):
        if index % 2 == 0:
            pen.title(f"CONTINUATION SHEET|<|<|<||||Cert No|{form.number}|<|Page {index // 2 + 2} of 3")
            pen.gap()
        pen.title(title)
        pen.header("Applied|<|UUT|<|Error of|<|Spec|<|Uncert.|<|% of", "Value|<|Display|<|Display|<|(±)|<|(±)|<|Spec")
        for applied, shown, limit, u in table(rows):
            applied = applied.quantize(shown)
            error = form.expect(unit, applied, shown, u, u_unit)
            pen.row(applied, unit, shown, unit, error, unit, limit, unit, u, u_unit, round(abs(error) / limit * 100))
        pen.gap(2)
        if index == 1:
            pen.gap(14)
            pen.page_break()
    pen.text("Remote sense ON for all tests. Uncertainties are at k=2 (approx. 95%).", "--- End of results ---")
    pen = Pen(form, "Stds")
    pen.header("Asset|Description|Serial No|Cert No|Due")
    pen.data("E014", "8.5 digit DMM", "2823A914", "R-55102", date(2026, 9, 4))
    pen.data("E061", "Shunt 10 mOhm", "SH-3370", "R-54877", date(2026, 6, 30))
    return form


def de_ring_gauges() -> Form:
    """A set of setting rings, each measured in three planes, under bilingual headers."""
    form = Form("26-L-04419", "ER-S 8842", date(2026, 4, 8))
    pen = Pen(form, "Auftrag", dates="dd.mm.yyyy")
    pen.text("Auftrag|A-260871", "Kunde|Beispiel Hydraulik GmbH", "Lieferschein|LS 40517")
    pen.row("Eingang", date(2026, 3, 31))
    pen.row("Temperierung", 24, "h")
    pen = Pen(form, "KS", dates="dd.mm.yyyy", report=True)
    pen.title("Beispiel Längenmesstechnik GmbH|<|<|<|<|<", "Werkskalibrierschein / Calibration certificate|<|<|<|<|<")
    pen.gap()
    pen.text(
        f"Kalibrierschein-Nr. / Certificate no.|<|<|{form.number}|<|<",
        "Gegenstand / Object|<|<|Satz Einstellringe DIN 2250-C, 4-teilig|<|<",
        f"Fabrikat/Serien-Nr. / Serial number|<|<|{form.serial}|<|<",
        "Normal / Standard|<|<|Längenmessgerät N-07, Bezugsring N-31|<|<",
    )
    pen.row("Kalibriert am / Date", "", "", form.calibrated)
    pen.row("Temperatur / Temperature", "", "", Decimal("20.1"), "°C")
    pen.gap()
    pen.title("Messergebnisse: Innendurchmesser / Results: inside diameter")
    pen.header(
        "Ring|Messebene|Aufschrift|<|Istmaß|<|Abweichung|<|zul. Abw.|<|Messunsicherheit|<",
        "^|Plane|Marked size|<|Actual size|<|Deviation|<|Tolerance ±|<|Uncertainty|<",
    )
    rings = [
        ("7.999 1.25 0.6", "7.9994 7.9992 7.9995"),
        ("16.001 1.5 0.6", "16.0007 16.0004 16.0008"),
        ("25.000 2.0 0.7", "25.0011 25.0006 25.0009"),
        ("49.998 2.0 0.8", "49.9973 49.9969 49.9976"),
    ]
    for index, (facts, sizes) in enumerate(rings, 1):
        marked, limit, u = numbers(facts)
        for plane, size in zip(("oben", "Mitte", "unten"), numbers(sizes), strict=True):
            deviation = round(form.expect("mm", marked, size, u, "µm") * 1000, 1)
            pen.data(index, plane, marked, "mm", size, "mm", deviation, "µm", limit, "µm", u, "µm")
        pen.merge_up("A", 3)
    pen.gap()
    pen.text("Messrichtung senkrecht zur Beschriftung. Erweiterte Messunsicherheit mit k = 2.", "Bearbeiter|||Leitung")
    pen = Pen(form, "MU")
    pen.header("Einfluss|Wert|<|Verteilung|u|<")
    pen.data("Bezugsring", Decimal("0.30"), "µm", "normal", Decimal("0.15"), "µm")
    pen.data("Antastung", Decimal("0.35"), "µm", "Rechteck", Decimal("0.20"), "µm")
    pen.data("Temperatur", Decimal("0.28"), "µm", "Rechteck", Decimal("0.16"), "µm")
    return form


def fr_tyre_pressure_gauge() -> Form:
    """Rising and falling pressure side by side, judged against limits, with no U."""
    form = Form("CV 26/0932", "GF-551208", date(2026, 1, 27))
    pen = Pen(form, "Constat", report=True)
    pen.title("EXEMPLE MÉTROLOGIE SERVICES|<|<|<|<|<", f"CONSTAT DE VÉRIFICATION N°|<|<|<|{form.number}|<")
    pen.gap()
    pen.text(
        "Détenteur :|<|Garage Exemple, atelier PL|<|<|<||Appareil :|<|Manomètre de gonflage|<|<",
        f"Modèle :|<|Gonfleur 0,7-12 bar|<|<|<||N° de série :|<|{form.serial}|<|<",
    )
    pen.row("Vérifié le :", "", form.calibrated, "", "", "", "", "Échelon :", "", Decimal("0.1"), "bar")
    pen.row("Étalon :", "", "MN-04 (0-20 bar)", "", "", "", "", "T° ambiante :", "", Decimal("19.4"), "°C")
    pen.gap()
    pen.header(
        "Pression étalon|<|Pression croissante|<|<|<|Pression décroissante|<|<|<|EMT (±)|<|C / NC",
        "^||Lecture|<|Écart|<|Lecture|<|Écart|<|^||^",
    )
    for reference, up, down, limit in table(
        "1.00 1.00 1.02 0.08; 2.00 2.02 2.04 0.08; 3.00 3.02 3.06 0.08; 5.00 5.06 5.10 0.16; 8.00 8.08 8.12 0.16;"
        "11.00 11.14 11.16 0.25"
    ):
        figures = [reference, up, form.expect("bar", reference, up), down, form.expect("bar", reference, down), limit]
        pen.data(*(cell for figure in figures for cell in (figure, "bar")), "C")
    pen.gap()
    pen.text("Retour à zéro :|<|correct", "Étanchéité du flexible :|<|correcte", "Jugement :|<|CONFORME")
    pen.text("Le jugement ne tient pas compte de l'incertitude de mesure.")
    pen.row("Prochaine vérif. :", "", date(2027, 1, 27), "", "", "", "", "Le technicien")
    pen = Pen(form, "Param")
    pen.header("de|<|à|<|EMT|<")
    for low, high, limit in table("0 4 0.08; 4 10 0.16; 10 12 0.25"):
        pen.data(low, "bar", high, "bar", limit, "bar")
    return form


def da_installation_tester() -> Form:
    """One long table keyed by function, with its header repeated on the second page."""
    form = Form("K-260455", "4471093", date(2026, 5, 12))
    pen = Pen(form, "Forside", dates="dd-mm-yyyy")
    pen.title("Eksempel El-Kalibrering ApS", "KALIBRERINGSCERTIFIKAT / CALIBRATION CERTIFICATE")
    pen.gap()
    pen.text(f"Certifikat nr. / Certificate no.|{form.number}", "Rekvirent / Client|Eksempel Installation A/S")
    pen.text("Emne / Item|Installationstester IT-1664", f"Serienr. / Serial no.|{form.serial}", "Kundens ID|Bil 14")
    pen.row("Modtaget / Received", date(2026, 5, 7))
    pen.row("Kalibreringsdato / Date of calibration", form.calibrated)
    pen.row("Rumtemperatur", Decimal("23.2"), "°C")
    pen = Pen(form, "Måleresultater", report=True)
    tests = [
        ("Spænding", "50 Hz", "V", "100.0 100.2 1.1 0.2; 230.0 230.4 2.1 0.3; 400.0 400.9 3.5 0.5"),
        ("Gennemgang", "200 mA", "Ω", "0.50 0.51 0.04 0.01; 10.02 10.05 0.18 0.02; 100.1 100.4 1.8 0.2"),
        ("Isolation", "250 V", "MΩ", "1.00 1.01 0.05 0.01; 100.0 99.4 1.8 0.6"),
        ("Isolation", "500 V", "MΩ", "2.00 2.01 0.06 0.01; 190.0 188.7 3.2 1.1"),
        ("Sløjfeimp.", "L-PE", "Ω", "0.62 0.65 0.08 0.03; 5.58 5.63 0.23 0.05"),
        ("HPFI udk.tid", "30 mA", "ms", "40.0 40.6 1.4 0.5; 290.0 290.9 3.9 0.8"),
    ]
    step = 0
    for index, (function, setting, unit, rows) in enumerate(tests):
        if index == 4:
            pen.text("fortsættes / continued")
            pen.gap(6)
            pen.page_break()
        if index in (0, 4):
            pen.title(f"Måleresultater / Results|<|<|||Cert. {form.number}||||||Side {2 + index // 4} af 3")
            pen.header(
                "Pkt.|Funktion|Indst.|Påtrykt|<|Aflæst|<|Fejl|<|Tol. ±|<|Usikkerhed|<|Status",
                "Step|Function|Setting|Applied|<|Reading|<|Error|<|^||Uncertainty|<|^",
            )
        for line, (applied, shown, limit, u) in enumerate(table(rows)):
            step += 1
            figures = [applied, shown, form.expect(unit, applied, shown, u), limit, u]
            cells = [cell for figure in figures for cell in (figure, unit)]
            pen.data(step, "" if line else function, "" if line else setting, *cells, "OK")
    pen.gap()
    pen.text("Prøveledninger er nulstillet før måling. Usikkerheden er angivet med k = 2.")
    pen = Pen(form, "Udstyr", dates="dd-mm-yyyy")
    pen.header("ID|Normal|Serienr.|Næste kal.")
    pen.data("N-12", "Kalibrator til installationstestere", "M0931", date(2026, 11, 3))
    return form


def id_muffle_furnace() -> Form:
    """A worksheet of readings, and a certificate with corrections above a table of the chamber's performance."""
    form = Form("0318/LK-SH/III/2026", "MF-L9-204417", date(2026, 3, 10), "correction")
    runs = [
        (300, "302.1 302.6 302.5", "300 1.9 0.3 2.4"),
        (550, "553.9 554.4 554.0", "550 2.4 0.3 3.1"),
        (750, "756.2 755.6 755.9", "751 2.9 0.3 3.8"),
        (900, "906.8 907.6 907.2", "900 3.3 0.4 4.4"),
        (1000, "1007.9 1008.9 1008.7", "999 3.8 0.5 5.2"),
    ]
    pen = Pen(form, "Lembar Kerja")
    pen.title("LEMBAR KERJA KALIBRASI TANUR")
    pen.text("No. Order|:|ORD-26-0207", "Standar|:|Termokopel tipe S, No. Seri TS-0916")
    pen.header("Setting|<|Pembacaan standar terkoreksi|<|<|<|<|<", "^||1|<|2|<|3|<")
    for setting, readings, _ in runs:
        pen.data(setting, "°C", *(cell for reading in numbers(readings) for cell in (reading, "°C")))
    pen = Pen(form, "Sertifikat", margin=1, dates="d mmmm yyyy", report=True)
    pen.title(
        "PT CONTOH KALIBRASI|<|<|<|<|<|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<|<|<|<|<|<"
    )
    pen.text(f"Nomor : {form.number}|<|<|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Nama Alat / Instrument|<|<|:|Tanur (Muffle Furnace)", f"No. Seri / Serial No.|<|<|:|{form.serial}")
    pen.text("Pemilik / Owner|<|<|:|PT Contoh Semen")
    pen.row("Kapasitas / Capacity", "", "", ":", 1100, "°C")
    pen.row("Tgl. Kalibrasi / Calibration Date", "", "", ":", form.calibrated)
    pen.gap()
    pen.title("A. Hasil Kalibrasi Indikator Suhu")
    pen.header(
        "Setting Alat|<|Penunjukan Alat|<|Penunjukan Standar|<|Koreksi|<|Ketidakpastian|<",
        "Set Point|<|Instrument Reading|<|Standard Reading|<|Correction|<|Uncertainty (±)|<",
    )
    for setting, readings, rest in runs:
        standard, (shown, u, _stability, _spread) = mean(numbers(readings), 1), numbers(rest)
        form.points.append(Point((standard, "°C"), (shown, "°C"), (standard - shown, "°C"), (u, "°C")))
        pen.data(setting, "°C", shown, "°C", standard, "°C", standard - shown, "°C", u, "°C")
    pen.gap(2)
    pen.title("B. Kinerja Ruang (informasi)")
    pen.header("Setting Alat|<|Kestabilan|<|Keseragaman|<")
    for setting, _, rest in runs:
        pen.data(setting, "°C", numbers(rest)[2], "°C", numbers(rest)[3], "°C")
    pen.gap()
    pen.text("Catatan: tanur dikalibrasi tanpa beban. Tingkat kepercayaan 95 %, k = 2.")
    pen.row("Diterbitkan", "", date(2026, 3, 13), "", "", "", "Manajer Teknis")
    return form


FORMS = [en_electronic_load, de_ring_gauges, fr_tyre_pressure_gauge, da_installation_tester, id_muffle_furnace]
