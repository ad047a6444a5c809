"""Ten forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Value, mean, numbers, table


def en_multimeter() -> Form:
    """Four sheets; stacked tables; a title and header repeated after a page break."""
    form = Form("EL-26-04417", "MY5702241", date(2026, 4, 17))
    job = Pen(form, "Job")
    job.text("Work order|WO-88213", "Bench|3", "Quoted hours|2.5", "Status|Complete")
    pen = Pen(form, "Cert", dates="dd-mmm-yyyy", report=True)
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<|<|<|<|<|<", "Issued by Example Electrical Laboratory")
    pen.gap()
    pen.row("Date of Issue:", "", date(2026, 4, 20), "", "", "Certificate No:", "", form.number)
    pen.text("Customer:||Example Avionics Ltd|||Order No:||", "Description:||Bench multimeter|||Model:||DM-55")
    pen.row("Serial No:", "", form.serial, "", "", "Date Calibrated:", "", form.calibrated)
    pen.text("Ambient:||23 °C ± 2 °C|||Approved signatory:||Head of laboratory")

    def block(title: str, rows: list[tuple[str, str, str, str]]) -> None:
        pen.gap()
        pen.title(title)
        pen.header("Range|Applied|<|Instrument|<|Error of|<|Expanded|<", "^|Value|<|Reading|<|Reading|<|Uncertainty|<")
        for span, unit, figures, u_unit in rows:
            applied, reading, u = numbers(figures)
            error = form.expect(unit, applied, reading, u, u_unit)
            pen.data(span, applied, unit, reading, unit, error, unit, u, u_unit)

    block(
        "DC Voltage",
        [
            ("200 mV", "mV", "190.000 190.006 4.2", "µV"),
            ("200 mV", "mV", "-190.000 -190.003 4.2", "µV"),
            ("2 V", "V", "1.90000 1.90004 23", "µV"),
            ("20 V", "V", "19.0000 18.9993 0.25", "mV"),
            ("200 V", "V", "190.000 190.011 3.1", "mV"),
        ],
    )
    block("DC Current", [("2 mA", "mA", "1.9000 1.9003 0.26", "µA"), ("20 mA", "mA", "19.000 18.998 2.4", "µA")])
    pen.gap(6)
    pen.text("|||||||Page 1 of 2")
    pen.page_break()
    pen.title(f"CERTIFICATE OF CALIBRATION|||||Certificate No:||{form.number}")
    block("DC Current", [("200 mA", "mA", "190.00 190.05 27", "µA"), ("2 A", "A", "1.9000 1.8991 0.68", "mA")])
    block(
        "Resistance",
        [
            ("200 Ω", "Ω", "100.002 100.019 8.5", "mΩ"),
            ("2 kΩ", "kΩ", "1.00001 1.00009 0.046", "Ω"),
            ("2 MΩ", "MΩ", "0.99996 0.99971 0.11", "kΩ"),
        ],
    )
    pen.gap()
    pen.text("Uncertainties are stated for a coverage factor k = 2.", "|||||||Page 2 of 2")
    spec = Pen(form, "Calibrator spec")
    spec.header("Range (V)|ppm of output|Floor (µV)|Uncertainty (ppm)")
    for row in table("0.33 20 1 23; 3.3 11 2 12; 33 12 20 13; 330 18 150 19"):
        spec.data(*row)
    Pen(form, "Revisions").text("Rev|Change|By", "A|First issue|Quality manager", "B|New logo|Quality manager")
    return form


def id_patient_monitor() -> Form:
    """A worksheet and a budget before the report; colons in cells of their own; stacked tables; a page break."""
    form = Form("0312/LK-KAL/V/2026", "PM9-771204", date(2026, 5, 12), "correction")
    parts = [
        ("1. Tekanan Darah", "mmHg", table("60.0 59.4 0.82; 100.0 99.2 0.82; 150.0 148.9 0.91; 200.0 198.6 0.95")),
        ("2. Suhu Tubuh", "°C", table("35.02 35.10 0.13; 37.01 37.20 0.13; 40.03 40.10 0.14")),
        ("3. Laju Jantung", "BPM", table("30.0 30.2 0.58; 60.0 60.4 0.61; 120.0 119.6 0.66; 180.0 181.0 0.74")),
    ]
    raw = Pen(form, "LK")
    raw.title("LEMBAR KERJA")
    for title, unit, rows in parts:
        raw.gap()
        raw.title(title)
        raw.header(f"Standar ({unit})|Pembacaan|<|<", "^|I|II|III")
        for standard, reading, _ in rows:
            raw.data(standard, reading - Decimal("0.1"), reading, reading + Decimal("0.1"))
    budget = Pen(form, "UB")
    budget.header("Komponen|Distribusi|U|Pembagi|vi|ui|ci")
    for name, figures in [("Pengulangan", "0.1 1.732 2 0.058 1"), ("Sertifikat standar", "0.5 2 50 0.25 1")]:
        budget.data(name, "Normal", *numbers(figures))
    pen = Pen(form, "LH", margin=1, report=True)
    pen.title("LAPORAN HASIL KALIBRASI|<|<|<|<|<|<|<|<")
    pen.text(f"Nomor Sertifikat : {form.number}|<|<|<|<|<|<|<|<", "")
    pen.text("Nama Alat||:|Patient Monitor", "Merek||:|Contoh", "Tipe||:|", f"No. Seri||:|{form.serial}")
    pen.text("Tanggal Penerimaan||:|11 Mei 2026", "Tanggal Kalibrasi||:|12 Mei 2026", "Ruangan||:|ICU")
    for title, unit, rows in parts:
        if unit == "BPM":
            pen.gap(4)
            pen.text("Halaman 1 dari 2")
            pen.page_break()
            pen.title("LAPORAN HASIL KALIBRASI|<|<|<|<|<|<|<|<")
        pen.gap()
        pen.title(title)
        pen.header("No|Penunjukan Standar|<|Penunjukan Alat|<|Koreksi|<|Ketidakpastian\nPengukuran|<|<")
        for n, (standard, reading, u) in enumerate(rows, 1):
            pen.data(n, standard, unit, reading, unit, form.expect(unit, standard, reading, u), unit, "±", u, unit)
    pen.gap()
    pen.text("Keterangan", "Tingkat kepercayaan 95 % dengan faktor cakupan k = 2", "||||||Manajer Teknis")
    return form


def es_balance() -> Form:
    """Facts under their labels; other sheets with raw readings and with the weights that were used."""
    form = Form("LM-0587-2026", "B417702315", date(2026, 6, 3))
    pen = Pen(form, "Certificado", report=True)
    pen.title("LABORATORIO DE MASA", f"CERTIFICADO DE CALIBRACIÓN N.º|<|<|<|{form.number}", "")
    pen.header("Instrumento|<|Marca|<|Modelo|<|N.º de serie|<")
    pen.text(f"Balanza electrónica|<|Ejemplo|<|BX-4200|<|{form.serial}|<", "")
    pen.header("Fecha de recepción|<|Fecha de calibración|<|Fecha de emisión|<")
    pen.text("2026-06-01|<|2026-06-03|<|2026-06-05|<", "")
    pen.row("Capacidad máxima", "", 4200, "g", "División de escala", "", Decimal("0.01"), "g")
    pen.gap()
    pen.title("RESULTADOS DE LA MEDICIÓN")
    pen.header("Carga aplicada|<|Indicación|<|Error de indicación|<|Incertidumbre|<|k", "^|^|^|^|^|^|expandida|<|^")
    rows = "10.000 10.00 12; 500.001 500.01 14; 1000.002 1000.02 17; 2000.003 2000.02 25; 4000.007 3999.97 43"
    for load, indication, u in table(rows):
        pen.data(load, "g", indication, "g", form.expect("g", load, indication, u, "mg"), "g", u, "mg", 2)
    pen.gap(3)
    pen.row("Excentricidad máxima", "", Decimal("0.02"), "g")
    pen.row("Repetibilidad", "", Decimal("0.007"), "g")
    pen.text("", "Observaciones: se ajustó con la pesa interna antes de calibrar.", "Responsable técnico")
    raw = Pen(form, "Excentricidad")
    raw.header("Posición|Lectura|<")
    for n, reading in enumerate(numbers("1500.01 1500.02 1499.99 1500.00 1500.03"), 1):
        raw.data(n, reading, "g")
    weights = Pen(form, "Pesas")
    weights.header("Identificación|Valor nominal (g)|Corrección (mg)|Incertidumbre (mg)")
    for n, row in enumerate(table("10 0.02 0.06; 500 1.1 0.8; 1000 2.0 1.6; 2000 3.2 3.0"), 1):
        weights.data(f"P-{n:02}", *row)
    return form


def da_process_calibrator() -> Form:
    """One long table with a key column; the header stands again after a page break."""
    form = Form("26-1184", "3390127", date(2026, 2, 24))
    front = Pen(form, "Forside", margin=1, dates="dd-mm-yyyy")
    front.title("Kalibreringscertifikat", "Calibration certificate", "")
    front.text(f"Certifikat nr. / Certificate no.|||{form.number}", "Rekvirent / Client|||Eksempel Mejeri A/S")
    front.text("Emne / Object|||Proceskalibrator", f"Serienr. / Serial no.|||{form.serial}")
    front.row("Modtaget / Received", "", "", date(2026, 2, 19))
    front.row("Kalibreringsdato / Date of calibration", "", "", form.calibrated)
    front.text("Underskriftsberettiget / Signatory|||Laboratorieleder")
    pen = Pen(form, "Måleresultater", report=True)
    pages = [
        [
            ("DCV", "V", "0.000 0.001 0.0012; 5.000 5.002 0.0013; 15.000 15.004 0.0018; 30.000 30.009 0.0027"),
            ("DCI", "mA", "4.000 3.999 0.0014; 12.000 11.997 0.0021; 20.000 19.996 0.0029"),
        ],
        [
            ("Modstand", "Ω", "10.00 10.02 0.013; 100.00 100.03 0.017; 390.00 390.08 0.036"),
            ("Pt100", "°C", "-50.0 -49.9 0.12; 0.0 0.1 0.11; 200.0 200.2 0.14; 600.0 599.7 0.19"),
        ],
    ]
    for n, page in enumerate(pages, 1):
        pen.title(f"Måleresultater / Results|||||||Side {n} af 2", "")
        pen.header(
            "Funktion|Påtrykt værdi|<|Aflæst værdi|<|Fejlvisning|<|Usikkerhed|<",
            "Function|Applied value|<|Reading|<|Error|<|Uncertainty|<",
        )
        for key, unit, rows in page:
            for applied, reading, u in table(rows):
                pen.data(key, applied, unit, reading, unit, form.expect(unit, applied, reading, u), unit, u, unit)
        pen.gap(7)
        pen.page_break()
    return form


def no_insulation_tester() -> Form:
    """No U; limits in two columns; stacked tables."""
    form = Form("KB-260931", "IT-40-11873", date(2026, 9, 8))
    pen = Pen(form, "Ark1", report=True)
    pen.title("Eksempel Instrumentservice AS", "KALIBRERINGSBEVIS", "")
    pen.text(f"Bevis nr.:|{form.number}||||Kunde:|Eksempel Elektro AS", "Instrument:|Isolasjonstester||||Kundens ref.:")
    pen.text(
        f"Serienummer:|{form.serial}||||Kalibrert dato:|08.09.2026", "Utført av:|Tekniker||||Neste kal.:|08.09.2027"
    )
    parts = [
        ("Isolasjonsmotstand 500 V", "MΩ", "1.00 1.01 0.05; 10.00 9.96 0.30; 100.0 99.2 3.0; 400 404 12"),
        ("Kontinuitet", "Ω", "0.50 0.52 0.04; 2.00 2.01 0.07; 10.00 9.97 0.23"),
        ("Vekselspenning 50 Hz", "V", "100 101 4; 230 231 7; 400 398 10"),
    ]
    for title, unit, rows in parts:
        pen.gap(2)
        pen.title(title)
        pen.header("Innstilt verdi|<|Nedre grense|<|Avlest|<|Øvre grense|<|Status")
        for applied, reading, limit in table(rows):
            form.expect(unit, applied, reading)
            pen.data(applied, unit, applied - limit, unit, reading, unit, applied + limit, unit, "OK")
    pen.gap(2)
    pen.text("Merknader:|Batteriene er byttet.")
    return form


def de_power_meter() -> Form:
    """Five sheets; bilingual; stacked tables with a column of conditions; a letterhead on every page."""
    form = Form("E-26-10388", "91K820417", date(2026, 6, 16))
    order = Pen(form, "Auftrag", dates="dd.mm.yyyy")
    order.text("Auftrag|A-55120", "Kostenstelle|4410", "Versand|Abholung")
    order.row("Wareneingang", date(2026, 6, 11))
    pen = Pen(form, "KS", margin=1, dates="dd.mm.yyyy", report=True)

    def letterhead(page: int) -> None:
        pen.title(f"Muster Messtechnik GmbH||||||Kalibrierzeichen / Calibration mark|<|<|{form.number}")
        pen.text(f"Seite {page} von 3 / Page {page} of 3", "")

    letterhead(1)
    pen.text("Kalibriergegenstand / Object||||Leistungsmessgerät", "Typ / Type||||LM 310")
    pen.text(f"Werk-Nr. / Serial No.||||{form.serial}", "Inventar-Nr. / Asset No.||||||Abteilung / Dept.||Prüffeld")
    pen.row("Kalibriert am / Date", "", "", "", form.calibrated)
    pen.text("Freigabe / Approved by||||Laborleitung")
    voltage, current, power = "Wechselspannung / AC voltage", "Wechselstrom / AC current", "Wirkleistung / Active power"
    pages = [
        [
            (voltage, "V", "V", "50 15.000 15.003 0.004; 50 230.00 230.06 0.05; 400 230.00 229.91 0.07"),
            (current, "mA", "mA", "50 50.000 50.012 0.021; 50 200.00 200.07 0.09"),
        ],
        [
            (current, "A", "mA", "50 1.0000 1.0004 0.6; 50 5.0000 4.9978 3.8; 400 5.0000 4.9951 5.5"),
            (power, "W", "W", "50 115.00 115.04 0.08; 50 460.00 460.21 0.35; 60 920.0 919.4 0.8"),
        ],
    ]
    for page, parts in enumerate(pages, 2):
        pen.gap(9)
        pen.page_break()
        letterhead(page)
        for title, unit, u_unit, rows in parts:
            pen.title(title, "")
            pen.header(
                "Messbedingung|<|Richtiger Wert|<|Angezeigter Wert|<|Abweichung|<|Messunsicherheit|<",
                "Condition|<|True value|<|Indicated value|<|Deviation|<|Uncertainty|<",
            )
            for frequency, true, shown, u in table(rows):
                error = form.expect(unit, true, shown, u, u_unit)
                pen.data(frequency, "Hz", true, unit, shown, unit, error, unit, u, u_unit)
            pen.gap(2)
    pen.text("Ende des Kalibrierscheins / End of certificate")
    budget = Pen(form, "MU")
    budget.header("Einflussgröße|Schätzwert|Halbweite|Teiler|Standardunsicherheit")
    for name, row in [("Kalibrator", "230 0.04 2 0.020"), ("Auflösung", "0 0.005 1.732 0.003")]:
        budget.data(name, *numbers(row))
    Pen(form, "Texte").text("de|en", "bestanden|passed", "nicht bestanden|failed")
    Pen(form, "Etikett").text(form.number, "06/2026")
    return form


def en_clamp_meter() -> Form:
    """An export: one long table with a step number and a key column; U after the verdict; a page break."""
    form = Form("1260447-3", "48310266WS", date(2026, 10, 13))
    pen = Pen(form, "Report of Calibration", dates="mmmm d, yyyy", report=True)
    pen.title("Example Metrology Inc.", "REPORT OF CALIBRATION", "")
    pen.text("UNIT UNDER TEST|<|<|<||CALIBRATION|<|<|<", bold=True)
    pen.text(f"Nomenclature:|AC/DC clamp meter||||Report Number:||{form.number}")
    pen.row("Serial Number:", form.serial, "", "", "", "Performed on:", "", form.calibrated)
    pen.row("Asset ID:", "", "", "", "", "Recall date:", "", date(2027, 10, 13))
    pen.text("Condition:|In tolerance||||Data type:||Found-left", "")
    steps = [
        ("AC Amps 60 Hz", "A", "20.0 20.1 0.9 0.13; 200.0 200.8 4.5 0.92; 550.0 552.3 11.5 2.6"),
        ("DC Amps", "A", "20.0 19.9 0.9 0.12; 550.0 548.1 11.5 2.4; -550.0 -547.6 11.5 2.4"),
        ("DC Volts", "V", "60.0 60.1 1.1 0.058; 540.0 540.4 5.9 0.061"),
        ("AC Volts 60 Hz", "V", "120.0 119.8 2.3 0.066; 540.0 539.1 8.6 0.18"),
        ("Resistance", "Ω", "0.0 0.1 0.5 0.058; 540.0 539.6 5.9 0.062; 5400 5397 59 0.61"),
    ]
    step = 0
    for key, unit, rows in steps:
        if key in ("AC Amps 60 Hz", "AC Volts 60 Hz"):
            if step:
                pen.text("", "Form 7.8-2 rev. D||||||||||Page 1 of 2")
                pen.page_break()
            pen.title("Test Results")
            pen.header("Step|Parameter|Standard|<|UUT|<|Tolerance (±)|<|P/F|EMU (k=2)|<")
        for standard, reading, limit, u in table(rows):
            step += 1
            form.expect(unit, standard, reading, u)
            pen.data(step, key, standard, unit, reading, unit, limit, unit, "P", u, unit)
    pen.text("", "UUT: unit under test. EMU: expanded measurement uncertainty.", "")
    pen.title("Standards Used")
    pen.header("Asset|Description|Due")
    pen.data(1042, "Multi-product calibrator", date(2027, 2, 2))
    pen.data(1077, "50-turn coil", date(2028, 5, 19))
    return form


def id_centrifuge() -> Form:
    """Ambient and safety tables before the results; the instrument left of the standard; stacked tables."""
    form = Form("SK/1174/08/2026", "0006128-03", date(2026, 8, 5), "correction")
    parts = [
        ("a. Kecepatan Putar", "rpm", table("1000 1003.2 2.4; 2000 2005.7 2.9; 3000 3009.1 3.6; 4000 4011.8 4.8")),
        ("b. Waktu Putar", "s", table("300 300.6 0.42; 600 601.1 0.44")),
    ]
    raw = Pen(form, "Input Data")
    raw.header("Setting|Data ke-|<|<|Rata-rata|Stdev", "^|1|2|3|^|^")
    for _, _, rows in parts:
        for setting, standard, _ in rows:
            step = Decimal("0.2")
            raw.data(setting, standard - step, standard + step, standard, standard, step)
    tachometer = Pen(form, "Sert. Standar")
    tachometer.title("Tachometer")
    tachometer.header("Nominal (rpm)|Koreksi (rpm)|U95 (rpm)")
    for row in table("600 0.1 0.6; 1200 0.1 0.6; 3000 -0.2 1.1; 6000 -0.4 1.3"):
        tachometer.data(*row)
    pen = Pen(form, "Lampiran", report=True)
    pen.title("Lampiran Sertifikat Kalibrasi / Attachment to Calibration Certificate|<|<|<|<|<|<|<|<", "")
    pen.text(f"|No. Sertifikat / Certificate No.||: {form.number}", "|Nama Alat / Instrument||: Centrifuge")
    pen.text(f"|Nomor Seri / Serial Number||: {form.serial}", "|Tgl. Kalibrasi / Calibration Date||: 5 Agustus 2026")
    pen.title("", "I.|Kondisi Ruang")
    pen.row("", "Suhu", "", Decimal("24.6"), "°C", "±", Decimal("0.5"), "°C")
    pen.row("", "Kelembaban", "", Decimal("58.2"), "%RH", "±", Decimal("2.8"), "%RH")
    pen.title("", "II.|Keselamatan Listrik")
    pen.header("|Parameter|<|Hasil Ukur|<|Ambang Batas|<")
    pen.data("", "Tahanan pembumian", "", Decimal("0.11"), "Ω", "≤ 0,2", "Ω")
    pen.data("", "Arus bocor", "", Decimal("38.5"), "µA", "≤ 500", "µA")
    pen.title("", "III.|Hasil Kalibrasi")
    for title, unit, rows in parts:
        pen.title(f"|{title}")
        pen.header(
            "|Pembacaan Alat|<|Pembacaan Standar|<|Koreksi|<|Ketidakpastian|<",
            "|Instrument Reading|<|Standard Reading|<|Correction|<|Uncertainty|<",
        )
        for shown, standard, u in rows:
            pen.data("", shown, unit, standard, unit, form.expect(unit, standard, shown, u), unit, u, unit)
        pen.gap()
    pen.text("IV.|Catatan", "|Alat dikalibrasi tanpa beban.", "||||||Penyelia")
    return form


def fr_weights() -> Form:
    """Material measures from milligrams to kilograms, with a marking and a limit; the results on a second sheet."""
    form = Form("M26/00914", "ZK 3307", date(2026, 4, 28))
    cover = Pen(form, "Page de garde", margin=2)
    cover.title("Laboratoire Exemple - Métrologie des masses", "")
    cover.text(f"Certificat d'étalonnage n°|||{form.number}", "Calibration certificate no.", "")
    cover.text("Instrument étalonné|||Série de masses en acier inoxydable", "Calibrated item", "")
    cover.text(f"Numéro de série|||{form.serial}", "Serial number", "")
    cover.row("Étalonné le", "", "", form.calibrated)
    cover.text("Calibrated on", "", "Ce certificat comprend 2 pages.")
    pen = Pen(form, "Annexe", report=True)
    pen.title("4. RÉSULTATS")
    pen.text("Les valeurs sont données pour une masse volumique de l'air de 1,2 kg/m³.|<|<|<|<|<|<|<|<|<|<", "")
    pen.header(
        "Repère|Valeur|<|Masse|<|Écart à la|<|Incertitude|<|EMT|<",
        "^|nominale|<|conventionnelle|<|valeur nominale|<|élargie ±|<|classe F1|<",
    )
    for mark, unit, figures in [
        ("fil", "mg", "200 200.012 0.020 0.06"),
        ("fil", "mg", "500 499.981 0.025 0.08"),
        ("sans", "g", "1 1.000021 0.030 0.10"),
        ("A", "g", "20 20.000064 0.080 0.25"),
        ("B", "g", "20 19.999952 0.080 0.25"),
        ("sans", "g", "100 100.00013 0.16 0.5"),
        ("sans", "g", "500 499.99938 0.80 2.5"),
        ("sans", "kg", "1 1.0000017 1.6 5"),
    ]:
        nominal, mass, u, limit = numbers(figures)
        error = form.expect(unit, nominal, mass, u, "mg") * {"mg": 1, "g": 1000, "kg": 1000000}[unit]
        pen.data(mark, nominal, unit, mass, unit, error.quantize(u), "mg", u, "mg", limit, "mg")
    pen.text("", "5. TRAÇABILITÉ", "Masses de référence de classe E2.", "", "Fin du certificat")
    air = Pen(form, "Poussée air")
    air.header("Série|t (°C)|p (hPa)|HR (%)|ρa (kg/m³)")
    for row in table("1 20.3 1008.2 47 1.192; 2 20.4 1008.0 47 1.192; 3 20.4 1007.6 48 1.191"):
        air.data(*row)
    return form


def pt_welding_set() -> Form:
    """No U; three readings of the display, each with its unit; stacked tables padded with dashes."""
    form = Form("RC-0718-26", "F1624-00931", date(2026, 7, 7))
    pen = Pen(form, "Plan1", margin=1, report=True)
    pen.title(f"Exemplo Assistência Técnica|<|<|<|RELATÓRIO DE CALIBRAÇÃO|<|<|<|<|Nº|{form.number}|<", "")
    pen.title("1 - DADOS DO EQUIPAMENTO")
    pen.text("Cliente: Caldeiraria Exemplo|<|<|<|<|<|Equipamento: Fonte de soldagem MIG|<|<|<|<|<")
    pen.text(f"Série: {form.serial}|<|<|<|<|<|Patrimônio:|<|<|<|<|<")
    pen.text("Calibrado em: 07/07/2026|<|<|<|<|<|Próxima calibração: 07/01/2027|<|<|<|<|<", "")
    for title, unit, places, rows in [
        ("2 - AMPERÍMETRO", "A", 1, "80.0 82 81 82; 160.0 163 163 162; 240.0 244 245 244; 320.0 326 325 327"),
        ("3 - VOLTÍMETRO", "V", 2, "18.00 17.8 17.9 17.8; 24.00 23.7 23.8 23.8; 32.00 31.6 31.7 31.5"),
    ]:
        pen.title(title)
        pen.header(
            "Valor do padrão|<|Indicação no instrumento|<|<|<|<|<|Média|<|Erro|<",
            "^|^|1ª leitura|<|2ª leitura|<|3ª leitura|<|^|^|^|^",
        )
        for standard, *readings in table(rows):
            middle = mean(readings, places)
            cells: list[Value] = []
            for figure in (standard, *readings, middle, form.expect(unit, standard, middle)):
                cells += [figure, unit]
            pen.data(*cells)
        for _ in range(6 - len(table(rows))):
            pen.data(*["-", unit] * 6)
        pen.gap()
    pen.text("4 - PARECER", "( X ) Aprovado|||(   ) Reprovado", "", "Técnico executante")
    return form


FORMS = [
    en_multimeter,
    id_patient_monitor,
    es_balance,
    da_process_calibrator,
    no_insulation_tester,
    de_power_meter,
    en_clamp_meter,
    id_centrifuge,
    fr_weights,
    pt_welding_set,
]
