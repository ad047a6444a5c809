"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_clamp_meter() -> Form:
    """A bilingual cover, and stacked tables whose page head and header come again after the page break."""
    form = Form("K26-04417", "41870233WS", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Elektro-Messdienst GmbH|<|<", "Werkskalibrierschein / Calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Stromzange AC/DC")
    pen.text("Hersteller / Manufacturer||Beispiel Instruments", "Typ / Type||SZ 376")
    pen.text(f"Fabrikat/Serien-Nr. / Serial number||{form.serial}", "Prüfmittel-Nr. / Equipment no.||PM-0918")
    pen.text("Auftraggeber / Customer||Beispiel Schaltanlagen KG", "Auftragsnummer / Order no.||AB 260311")
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.row("Rekalibrierung empfohlen / Due", "", date(2027, 2, 17))
    pen = Pen(form, "Messwerte", report=True)
    pages = [
        [
            ("Gleichstrom / DC current", "A", "", "600 50.00 50.2 1.5 0.31; 600 500.00 502.6 10.5 2.9"),
            ("Wechselstrom / AC current", "A", "50 Hz", "600 50.00 49.8 1.5 0.36; 600 500.00 497.1 10.5 3.4"),
        ],
        [
            ("Gleichspannung / DC voltage", "V", "", "600 60.00 60.0 1.1 0.06; 600 -540.00 -540.7 5.9 0.08"),
            ("Wechselspannung / AC voltage", "V", "50 Hz", "600 230.00 229.6 4.0 0.14; 1000 900.0 898 19 0.8"),
            ("Widerstand / Resistance", "Ω", "2-Leiter", "600 100.00 100.3 1.5 0.06; 6000 5000.0 4996 55 0.7"),
        ],
    ]
    for page, parts in enumerate(pages, 2):
        pen.text(f"Seite {page} zum Kalibrierschein / Page {page} of certificate|<|<|<|<|<|||||||{form.number}")
        pen.title("Messergebnisse / Results|<|<|<")
        pen.header(
            "Bereich|<|Richtiger Wert|<|Bedingung|Anzeige|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
            "Range|<|Applied value|<|Condition|Reading|<|Deviation|<|Tolerance ±|<|Uncertainty (k=2)|<|Status",
        )
        for title, unit, condition, rows in parts:
            pen.title(f"{title}|<|<|<|<")
            for span, true, shown, limit, u in table(rows):
                error = form.expect(unit, true, shown, u)
                pen.data(span, unit, true, unit, condition, shown, unit, error, unit, limit, unit, u, unit, "i.O.")
            pen.gap()
        pen.text("Ströme mit 50-Windungs-Spule, Leiter zentriert. / Currents with 50-turn coil, conductor centred.")
        pen.gap(44 * (page - 1) - pen.at)
        pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Normal|Ident-Nr.|Kalibrierschein-Nr.|gültig bis")
    pen.data("Multifunktionskalibrator", "N-003", "B-25-7761", date(2026, 9, 30))
    pen.data("Stromspule 50 Wdg.", "N-021", "B-24-1208", date(2027, 3, 31))
    return form


def fr_set_of_weights() -> Form:
    """Conventional masses in grams with U in milligrams, after a sheet of comparisons."""
    form = Form("M-26/0312", "JP 58214", date(2026, 3, 24), "value")
    rows = table(
        "1 0.03 0.03 0.10; 2 -0.02 0.04 0.12; 2 0.05 0.04 0.12; 5 0.06 0.05 0.16; 10 -0.04 0.06 0.20;"
        "20 0.11 0.08 0.25; 20 0.07 0.08 0.25; 50 -0.13 0.10 0.30; 100 0.21 0.16 0.50; 200 0.44 0.30 1.0"
    )
    marks = ["sans", "sans", "point", "sans", "sans", "sans", "point", "sans", "sans", "sans"]
    pen = Pen(form, "Pesées")
    pen.title("Double substitution EMME (lectures en mg) - ne pas imprimer")
    pen.header("Poids|E1|M1|M2|E2|M - E|Corr. étalon")
    drift = Decimal("0.01")
    for nominal, off, _, _ in rows:
        pen.data(f"{nominal} g", Decimal("0.00"), off - drift, off, drift, off - drift, drift)
    pen = Pen(form, "CE", 1, report=True)
    pen.title("EXEMPLE PESAGE - Laboratoire des masses|<|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :|<|Exemple Cosmétiques SAS", "Désignation :|<|Série de 10 poids de 1 g à 200 g, inox")
    pen.text(f"Constructeur :|<|Exemple|||N° de série :|<|{form.serial}", "Classe :|<|F1|||Identification :|<|MAS-07")
    pen.row("Date d'étalonnage :", "", form.calibrated, "", "", "Date d'émission :", "", date(2026, 3, 27))
    pen.row("Température :", "", Decimal("20.4"), "°C", "", "Pression :", "", 1009, "hPa")
    pen.gap(2)
    pen.title("RÉSULTATS")
    pen.header(
        "Masse|<|Marquage|Masse|<|Incertitude|<|EMT|<|Intervention",
        "nominale|<|^|conventionnelle|<|(k = 2)|<|classe F1|<|^",
    )
    for (nominal, off, u, limit), mark in zip(rows, marks, strict=True):
        mass = form.expect("g", nominal, nominal + off.scaleb(-3), u, "mg")
        pen.data(nominal, "g", mark, mass, "g", u, "mg", limit, "mg", "dépoussiérage")
    pen.gap()
    pen.text("La masse conventionnelle est définie à 20 °C, pour 8000 kg/m³ dans un air de 1,2 kg/m³.")
    pen.text("Étalons : série E2 n° 1142, certificat M-25/0077", "||||||Le responsable du laboratoire")
    pen = Pen(form, "EMT")
    pen.header("Nominal (g)|F1 (mg)|U max (mg)")
    for nominal, limit in {row[0]: row[3] for row in rows}.items():
        pen.data(nominal, limit, round(limit / 3, 3))
    return form


def en_oscilloscope() -> Form:
    """A numbered test list with limits on each side of the reading, over two printed pages."""
    form = Form("EX-118406", "C031772", date(2026, 1, 29))
    pen = Pen(form, "Job", dates="d-mmm-yy")
    pen.title("EXAMPLE TEST & REPAIR LTD|<|<|<", "Certificate of Calibration|<|<|<")
    pen.text(f"Cert No|{form.number}|Works order|W/77310", "Client|Example Avionics|Client PO|450019")
    pen.text("UUT|2 ch 100 MHz DSO|Model|DS-2102", f"S/N|{form.serial}|Asset|TE0452")
    pen.row("Booked in", date(2026, 1, 26), "Cal date", form.calibrated)
    pen.text("Procedure|CP-31 iss 6|Condition|As found = as left", "Standard|Scope calibrator|Standard S/N|950-2281")
    pen = Pen(form, "Test Data", report=True)
    vertical = [
        ("10 mV/div", "mV", "60.00 1.80 0.21", "60.4 59.5"),
        ("100 mV/div", "mV", "600.0 18.0 1.8", "603 598"),
        ("1 V/div", "V", "6.000 0.180 0.018", "6.02 5.97"),
        ("5 V/div", "V", "30.00 0.90 0.09", "30.2 29.9"),
    ]
    tests = [
        (f"CH{ch + 1} vertical gain, 1 kHz square, 1 MΩ", [(*row[:3], row[3].split()[ch]) for row in vertical])
        for ch in (0, 1)
    ]
    timebase = [("20 ns/div", "ns", "100.00 0.50 0.06", "100.1"), ("1 ms/div", "ms", "5.000 0.025 0.002", "4.999")]
    for step, (title, rows) in enumerate([*tests, ("Horizontal, time markers", timebase)], 1):
        if step != 2:
            pen.title(f"TEST RESULTS|<||||||||Cert No|<|{form.number}|<||Page {step // 2 + 2} of 3")
            pen.header("Test|Setting|Applied|<|Low limit|<|UUT reads|<|High limit|<|Error|<|Uncert. ±|<|P/F")
        pen.title(f"{step}|{title}|<|<|<|<")
        for line, (setting, unit, figures, reading) in enumerate(rows, 1):
            (applied, limit, u), shown = numbers(figures), Decimal(reading)
            values = [applied, applied - limit, shown, applied + limit, form.expect(unit, applied, shown, u), u]
            cells: list[Decimal | str] = []
            for value in values:
                cells += [value, unit]
            pen.data(f"{step}.{line}", setting, *cells, "Pass")
        pen.gap()
        if step == 2:
            pen.text("Continued overleaf")
            pen.gap(14)
            pen.page_break()
    pen.text("4|Self test and probe comp output|<|<|<|<|||||||||Pass", "", "Uncertainties are at k = 2. End of report.")
    pen = Pen(form, "Rev")
    pen.header("Issue|Change|Approved")
    pen.text("5|Limits added|Head of lab", "6|5 V/div added for both channels|Head of lab")
    return form


def sv_insulation_tester() -> Form:
    """A service workshop's record with changing prefixes, and no U."""
    form = Form("26-0873", "1017 4452", date(2026, 4, 9))
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title(f"Exempel Instrumentservice AB|<|<|<|KALIBRERINGSBEVIS|<|<|Nr|{form.number}")
    pen.gap()
    pen.text("Kund|<|<|Objekt|<|<|Tillv.nr|<", bold=True)
    pen.text(f"Exempel Elnät AB|<|<|Isolationsprovare IP 420|<|<|{form.serial}|<")
    pen.title("Kal.datum|<|<|Nästa kal.|<|<|Omgivning|<")
    pen.row(form.calibrated, "", "", date(2027, 4, 9), "", "", 22, "°C", 34, "%RF")
    parts = [
        ("Isolationsresistans", "250 V", "kΩ", "500 503 17"),
        ("", "", "MΩ", "10.00 10.04 0.32; 100.0 99.2 3.2"),
        ("", "500 V", "MΩ", "1.00 1.01 0.05; 10.00 9.97 0.32; 200.0 197.8 6.2"),
        ("", "1000 V", "MΩ", "2.00 2.00 0.08; 100.0 100.6 3.2"),
        ("", "", "GΩ", "1.00 0.98 0.07; 10.0 9.7 0.7"),
        ("Kontinuitet", "200 mA", "Ω", "0.50 0.52 0.04; 2.00 2.01 0.08; 10.0 10.1 0.5"),
        ("Växelspänning", "50 Hz", "V", "230 231 7; 400 402 10"),
    ]
    for title, setting, unit, rows in parts:
        if title:
            pen.gap()
            pen.title(title)
            pen.header("Läge|Inställt|<|Avläst|<|Avvikelse|<|Tillåtet ±|<|Anm.")
        for line, (true, shown, limit) in enumerate(table(rows)):
            error = form.expect(unit, true, shown)
            pen.data("" if line else setting, true, unit, shown, unit, error, unit, limit, unit, "OK")
    pen.gap(2)
    pen.text("Instrumentet uppfyller tillverkarens specifikation. Batterier bytta.", "Utfört av:|Servicetekniker")
    pen = Pen(form, "Normaler", dates="yyyy-mm-dd")
    pen.header("Inv.nr|Benämning|Max|<|Kalibrerad")
    pen.data("R12", "Högohmsdekad", 100, "GΩ", date(2025, 10, 14))
    pen.data("R04", "Lågohmsdekad", 1000, "Ω", date(2025, 10, 14))
    pen.data("K01", "Kalibrator", 1000, "V", date(2025, 12, 2))
    return form


def id_stopwatch() -> Form:
    """A worksheet, a budget and a short bilingual certificate of corrections."""
    form = Form("0457/LKC/W/V/2026", "8N1946", date(2026, 5, 12), "correction")
    runs = table(
        "10 10.01 10.03 9.99 0.05; 60 60.04 60.01 60.01 0.05; 300 300.02 300.05 300.05 0.05;"
        "600 600.08 600.03 600.07 0.06; 1800 1800.09 1800.13 1800.11 0.06; 3600 3600.17 3600.22 3600.18 0.07"
    )
    pen = Pen(form, "LK")
    pen.title("LEMBAR KERJA KALIBRASI STOPWATCH|<|<|<")
    pen.text("No. Order|: 26.05.118", "Resolusi|: 0,01 detik")
    pen.header("Standar (s)|Pembacaan alat (s)|<|<|Rata-rata", "^|I|II|III|^")
    for true, *readings, _ in runs:
        pen.data(true, *readings, mean(readings, 2))
    pen = Pen(form, "Ktp")
    pen.title("Budget ketidakpastian, titik 3600 s")
    pen.header("Komponen|Satuan|Distribusi|a|Pembagi|ui")
    parts = table("0.026 1.732; 0.005 1.732; 0.050 1.732; 0.020 2")
    for name, (a, divisor) in zip(["Daya ulang", "Resolusi", "Waktu reaksi", "Standar"], parts, strict=True):
        pen.data(name, "s", "Segi empat" if name[0] in "RW" else "Normal", a, divisor, round(a / divisor, 4))
    pen.row("U95", "s", "", "", "", runs[-1][-1])
    pen = Pen(form, "Sertifikat", 1, "[$-421]dd mmmm yyyy", report=True)
    pen.title("PT CONTOH KALIBRASI|<|<|<|<|<|<|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE|<|<|<|<|<|<|<|<")
    pen.text(f"Nomor / Number : {form.number}|<|<|<|<|<|<|<|<", "")
    pen.text("Nama alat / Instrument|<|<|:|Stopwatch digital", "Merek / Manufacturer|<|<|:|Contoh")
    pen.text(f"No. Seri / Serial No.|<|<|:|{form.serial}", "Pemilik / Owner|<|<|:|PT Contoh Pangan")
    pen.row("Tgl. diterima / Received", "", "", ":", date(2026, 5, 8))
    pen.row("Tgl. kalibrasi / Calibration date", "", "", ":", form.calibrated)
    pen.gap()
    pen.title("HASIL KALIBRASI / RESULT")
    pen.header(
        "No.|Penunjukan Alat|<|Penunjukan Standar|<|Koreksi|<|Ketidakpastian|<|<",
        "^|Instrument Reading|<|Standard Reading|<|Correction|<|Uncertainty|<|<",
    )
    for line, (true, *readings, u) in enumerate(runs, 1):
        shown, reference = mean(readings, 2), round(true, 2)
        form.points.append(Point((reference, "s"), (shown, "s"), (reference - shown, "s"), (u, "s")))
        pen.data(line, shown, "s", reference, "s", reference - shown, "s", "±", u, "s")
    pen.text("", "Ketidakpastian dinyatakan pada tingkat kepercayaan 95 % dengan k = 2.", "|||||||Manajer Teknis")
    return form


FORMS = [de_clamp_meter, fr_set_of_weights, en_oscilloscope, sv_insulation_tester, id_stopwatch]
