"""Five forms with the units in titles, labels or notes."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def en_voltage_divider() -> Form:
    """Output voltages of a divider's taps, with the units in titles that return on the second page."""
    form = Form("25-DC-0871", "VD-10442", date(2025, 12, 4), "value")
    pen = Pen(form, "Cover", 1, "mmmm d, yyyy")
    pen.title("Example Standards Laboratory, Inc.|<|<", "REPORT OF CALIBRATION|<|<")
    pen.gap()
    pen.text(f"Report No.:|{form.number}", "Item:|Decade Voltage Divider, 100 kΩ", f"Serial No.:|{form.serial}")
    pen.text("Submitted by:|Example Power Research", "P.O.:|450098")
    pen.row("Date of Test:", form.calibrated)
    pen.row("Date Issued:", date(2025, 12, 8))
    pen = Pen(form, "Data Report", 1, report=True)
    dials = {
        "First": "0.10 1.000000 1.000004 6; 0.30 3.000000 3.000009 9; 0.50 5.000000 5.000011 12; "
        "0.70 7.000000 7.000008 15; 0.90 9.000000 9.000003 18",
        "Second": "0.01 0.100000 0.099999 3; 0.03 0.300000 0.299998 3; 0.05 0.500000 0.499997 4; "
        "0.09 0.900000 0.899998 5",
    }
    for page, (dial, rows) in enumerate(dials.items(), 2):
        pen.text(f"Report No. {form.number}|<||Page {page} of 3")
        pen.gap()
        pen.title(f"{dial} Decade - Output in V for 10 V dc Input, No Load|<|<|<")
        pen.header("Dial|Output Voltage|<|Expanded", "Setting|Nominal|Measured|Uncertainty (µV)")
        for setting, nominal, measured, u in table(rows):
            pen.data(setting, nominal, form.expect("V", nominal, measured, u, "µV"), u)
        pen.gap()
        pen.text("Case guarded; reversed polarities averaged. Coverage factor k = 2.")
        pen.gap(6)
        pen.page_break()
    pen = Pen(form, "Unc")
    pen.title("Budget at mid-scale, standard uncertainties in µV")
    for name, part in zip(["Reference divider", "Detector", "Thermal emf"], numbers("5.2 2.1 2.0"), strict=True):
        pen.data(name, part)
    return form


def pt_dialysis_conductivity_meter() -> Form:
    """A block of readings for each solution, with the unit stated once above them."""
    form = Form("FQ-1129/2026", "HD90-27715", date(2026, 5, 19))
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Engenharia Clínica Ltda.|<|<|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<")
    pen.text("Contratante:|Clínica Renal Exemplo", "Instrumento:|Condutivímetro para hemodiálise")
    pen.row("Nº de série:", form.serial, "", "Data da calibração:", "", form.calibrated)
    pen.row("Patrimônio:", "EC-0412", "", "Data de emissão:", "", date(2026, 5, 20))
    pen.gap()
    pen.title("RESULTADOS")
    pen.text("Unidade de medida:|mS/cm||Banho:|25,0 °C")
    pen.header("Solução|Valor do MRC|Leituras|Média|Erro|U|k")
    blocks = "1.413 1.42 1.42 1.42 0.014; 12.88 12.91 12.93 12.92 0.07; 14.00 14.05 14.04 14.06 0.07"
    for lot, (standard, *readings, u) in enumerate(table(blocks + "; 50.0 50.3 50.4 50.2 0.3"), 311):
        average = mean(readings)
        error = form.expect("mS/cm", standard, average, u)
        pen.data(f"Lote {lot}", standard, readings[0], average, error, u, Decimal("2.00"))
        for reading in readings[1:]:
            pen.data("", "", reading, "", "", "", "")
        pen.merge_up("ABDEFG", 3)
    pen.gap()
    pen.text("Erro = média das leituras - valor do material de referência certificado (MRC).")
    pen.text("U: incerteza expandida, probabilidade de abrangência de aprox. 95 %.", "Signatário autorizado")
    pen = Pen(form, "Padrões")
    pen.header("Código|Descrição|Certificado|Validade")
    pen.data("TE-02", "Termômetro Pt100", "T-5520/25", date(2026, 10, 31))
    pen.data("MRC-311 a 314", "Soluções de condutividade", "MR-0871/26", date(2026, 12, 31))
    return form


def id_black_globe_thermometer() -> Form:
    """Points across, with the unit in each row's label."""
    form = Form("0457/SK-SH/VII/2025", "BG150-8826", date(2025, 7, 15), "correction")
    standard, shown = numbers("20.08 25.04 30.11 40.06 50.13 59.95"), numbers("20.3 25.2 30.2 39.9 49.8 59.5")
    uncertainties = numbers("0.28 0.28 0.30 0.34 0.39 0.45")
    pen = Pen(form, "Input")
    pen.title("LEMBAR KERJA KALIBRASI")
    pen.text("No. Order|ORD-2507-031", "Media|Climatic chamber")
    pen.header("Titik|Std 1|Std 2|Alat 1|Alat 2")
    for index, (reference, reading) in enumerate(zip(standard, shown, strict=True), 1):
        pen.data(index, reference - Decimal("0.01"), reference + Decimal("0.01"), reading, reading)
    pen = Pen(form, "Sertifikat", 1, report=True)
    pen.title("PT Contoh Kalibrasi Nusantara|<|<|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Nomor / Number|: {form.number}", "Nama Alat / Instrument|: Termometer Bola Hitam, Ø 150 mm")
    pen.text(f"No. Seri / Serial No.|: {form.serial}", "Pemilik / Owner|: PT Contoh Higiene Industri")
    pen.row("Tanggal Diterima / Received", date(2025, 7, 11))
    pen.row("Tanggal Kalibrasi / Cal. Date", form.calibrated)
    pen.gap()
    pen.title("Hasil Kalibrasi / Calibration Result")
    pen.header("Titik Ukur / Point|1|2|3|4|5|6")
    corrections = [form.expect("°C", a, b, u) for a, b, u in zip(standard, shown, uncertainties, strict=True)]
    pen.data("Penunjukan Standar / Standard (°C)", *standard)
    pen.data("Penunjukan Alat / Reading (°C)", *shown)
    pen.data("Koreksi / Correction (°C)", *corrections)
    pen.data("Ketidakpastian / Uncertainty (± °C)", *uncertainties)
    pen.gap()
    pen.text("Ketidakpastian dinyatakan pada tingkat kepercayaan 95 % dengan k = 2.", "||||Manajer Teknis")
    return form


def de_optical_flat_set() -> Form:
    """The thicknesses of four glasses, with the units in a note and one U in a sentence."""
    form = Form("L-7731-2026", "PG-25/1190", date(2026, 1, 13))
    pen = Pen(form, "Schein", 1, "dd.mm.yyyy", report=True)
    pen.title("Beispiel Feinmesslabor|<|<|<|<|<", f"Kalibrierschein Nr. {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text("Prüfling|Satz planparalleler Prüfgläser Ø 30, 4-teilig|<|<", f"Satz-/Serien-Nr.|{form.serial}")
    pen.text("Kunde|Beispiel Werkzeugbau AG", "Verfahren|AA-L 14, Unterschiedsmessung gegen Endmaße")
    pen.row("Tag der Kalibrierung", form.calibrated, "", "Temperatur", "(20 ± 0,3) °C")
    pen.gap(2)
    pen.title("Dicke der Prüfgläser")
    pen.text("Nenn- und Istmaße in mm, Abweichungen in µm")
    pen.header("Glas|Mittenmaß|<|<|Oberfläche|<", "^|Nennmaß|Istmaß|Abweichung|Seite A|Seite B")
    glasses = table("12.000 12.0004; 12.120 12.1197; 12.250 12.2506; 12.370 12.3702")
    for mark, (nominal, actual) in zip(["I", "II", "III", "IV"], glasses, strict=True):
        deviation = round((actual - nominal) * 1000, 1)
        form.points.append(Point((nominal, "mm"), (actual, "mm"), (deviation, "µm"), (Decimal("0.3"), "µm")))
        pen.data(mark, nominal, actual, deviation, "i.O.", "feine Kratzer" if mark == "III" else "i.O.")
    pen.gap()
    pen.text("Erweiterte Messunsicherheit (k = 2): U = 0,3 µm|<|<|<")
    pen.text("Sichtprüfung der Ebenheit: Interferenzstreifen gerade, ohne Beanstandung.")
    pen.gap(2)
    pen.row("Ausgestellt", date(2026, 1, 15), "", "Laborleitung")
    pen = Pen(form, "Endmaße")
    pen.title("Bezugssatz N-02 (Nennmaß in mm, Abmaß in µm)")
    pen.header("Nennmaß|Abmaß")
    for row in table("1.12 0.03; 1.25 -0.02; 1.37 0.05; 11.00 -0.06; 12.00 0.04"):
        pen.data(*row)
    return form


def no_stand_comparator() -> Form:
    """Both directions of travel under their titles, in a unit named once, without uncertainties."""
    form = Form("KB-25-3306", "MK-40871", date(2025, 6, 11))
    pen = Pen(form, "Forside", dates="dd.mm.yyyy")
    pen.title("Eksempel Måleteknikk AS|<|<", "KALIBRERINGSBEVIS|<|<")
    pen.gap()
    pen.text(f"Bevisnr.:|{form.number}", "Utstyr:|Målestativ med vippeindikator (komparator)")
    pen.text(f"Serienr.:|{form.serial}", "Eier:|Eksempel Mekaniske Verksted AS", "Normal:|Måleurtester L-11")
    pen.row("Kalibrert dato:", form.calibrated)
    pen.row("Gyldig til:", date(2026, 6, 11))
    pen.text("Konklusjon:|Innenfor toleranse")
    pen = Pen(form, "Måleresultat", 1, report=True)
    pen.text(f"Vedlegg til bevis {form.number}|<|<||Side 2 av 2")
    pen.text("Alle verdier i µm. Nullstilt midt på skalaen.|<|<|<|<")
    directions = {
        "Tastearm innover": "-100 -101.0; -50 -50.5; 0 0.0; 50 50.5; 100 101.5",
        "Tastearm utover": "100 102.0; 50 51.5; 0 0.5; -50 -49.5; -100 -100.5",
    }
    for name, rows in directions.items():
        pen.gap(2)
        pen.title(f"{name}|<|<")
        pen.header("Innstilt|Avlest|Avvik|Tillatt|Merknad", "på normal|på indikator|^|avvik ±|^")
        for setting, shown in table(rows):
            pen.data(setting, shown, form.expect("µm", setting, shown), 3, "")
    pen.gap(2)
    pen.text("Søyle og finstilling:|<|OK", "Målebord, visuelt:|<|OK", "Sign. kontrollør")
    return form


FORMS = [
    en_voltage_divider,
    pt_dialysis_conductivity_meter,
    id_black_globe_thermometer,
    de_optical_flat_set,
    no_stand_comparator,
]
