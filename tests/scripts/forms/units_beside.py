"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, numbers, table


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


FORMS = [en_multimeter, id_patient_monitor, es_balance, da_process_calibrator, no_insulation_tester]
