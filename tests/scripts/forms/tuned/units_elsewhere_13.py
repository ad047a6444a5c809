"""Five forms with the units in a note, a title, a label or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def es_radius_gauges() -> Form:
    """Convex and concave leaves side by side, with the unit and one U in the notes."""
    form = Form("DIM-26-1437", "JR-0562", date(2026, 3, 11), "value")
    front = Pen(form, "Portada", margin=1)
    front.title("METROLOGÍA EJEMPLO, S.L.", "CERTIFICADO DE CALIBRACIÓN")
    front.text(f"Número|{form.number}", "", "OBJETO|Juego de galgas de radios de 1 a 7 mm", "MARCA|Ejemplo")
    front.text(f"Nº DE SERIE|{form.serial}", "SOLICITANTE|Matricería Ejemplo, S.A.", "PATRÓN|Máquina de visión MV-01")
    front.row("FECHA DE CALIBRACIÓN", form.calibrated)
    front.row("FECHA DE EMISIÓN", date(2026, 3, 13))
    raw = Pen(form, "Toma de datos")
    raw.header("Galga|Convexa|<|<|Cóncava|<|<", "^|1ª|2ª|3ª|1ª|2ª|3ª")
    pen = Pen(form, "Hoja 2", margin=1, report=True)
    pen.text(f"Certificado nº {form.number}|<|<||||Pág. 2 de 2")
    pen.gap()
    pen.title("RESULTADOS OBTENIDOS")
    pen.text("Todos los valores se expresan en mm.")
    pen.gap()
    pen.header(
        "GALGAS CONVEXAS|<|<||GALGAS CÓNCAVAS|<|<", "R nominal|R medido|Tolerancia||R nominal|R medido|Tolerancia"
    )
    u = Decimal("0.008")
    for nominal, convex, concave in table(
        "1.0 0.991 1.012; 1.5 1.494 1.507; 2.0 2.003 2.015; 2.5 2.488 2.504; 3.0 2.996 3.009; 4.0 3.985 4.018;"
        "5.0 5.006 4.997; 7.0 6.981 7.021"
    ):
        raw.data(f"R{nominal}", *(r + d for r in (convex, concave) for d in numbers("0.002 -0.003 0.001")))
        limit = "± 0,020" if nominal <= 3 else "± 0,030"
        left, right = form.expect("mm", nominal, convex, u), form.expect("mm", nominal, concave, u)
        pen.data(nominal, left, limit, "", nominal, right, limit)
    pen.gap()
    pen.row("Incertidumbre expandida (k=2):", "", "", "U =", u, "mm")
    pen.text("El radio medido es la media de tres mediciones. Temperatura: (20 ± 1) °C.")
    return form


def id_drying_oven() -> Form:
    """Corrections with the unit in each heading, after a worksheet of nine sensors."""
    form = Form("0731/SK-S/V/2026", "B519.0442", date(2026, 5, 19), "correction")
    rows = table("60 60.0 60.42 0.62; 105 105.0 105.87 0.94; 130 130.1 131.26 1.2; 180 180.0 181.73 1.6")
    work = Pen(form, "LK")
    work.title("LEMBAR KERJA KALIBRASI ENKLOSUR")
    work.text("No. order|ORD-26-0412||Satuan|°C")
    work.header("Setting|Termokopel no.|<|<|<|<|<|<|<|<|Rata-rata", "^|1|2|3|4|5|6|7|8|9|^")
    for setting, _, true, u in rows:
        sensors = [true + round(u * d, 2) for d in numbers("0.5 -0.3 0.7 -0.6 0 0.3 -0.5 0.6 -0.7")]
        work.data(setting, *sensors, mean(sensors, 2))
    budget = Pen(form, "KTP")
    budget.title("Budget ketidakpastian, titik 105 °C")
    budget.header("Komponen|Distribusi|a|Pembagi|ui")
    for name, shape, size, divisor in [
        ("Sertifikat standar", "normal", "0.50", "2.00"),
        ("Daya baca", "segi empat", "0.05", "1.73"),
        ("Variasi ruang", "segi empat", "0.69", "1.73"),
    ]:
        budget.data(name, shape, Decimal(size), Decimal(divisor), round(Decimal(size) / Decimal(divisor), 3))
    pen = Pen(form, "Sertifikat", dates="d mmmm yyyy", report=True)
    pen.title("PT CONTOH KALIBRASI|<|<|<|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE|<|<|<|<|<")
    pen.text(f"Nomor / Number : {form.number}|<|<|<|<|<", "")
    pen.text("Nama alat / Instrument|<|: Oven pengering, 53 liter", f"No. seri / Serial no.|<|: {form.serial}")
    pen.text("Pemilik / Owner|<|: PT Contoh Pangan", "Suhu ruang / Ambient|<|: (26,4 ± 0,8) °C")
    pen.row("Tanggal kalibrasi / Date", "", form.calibrated)
    pen.gap()
    pen.title("HASIL KALIBRASI / RESULTS")
    pen.header(
        "No.|Setting (°C)|Penunjukan alat (°C)|Suhu standar (°C)|Koreksi (°C)|Ketidakpastian (± °C)",
        "^|Set point|Indication|Standard|Correction|Uncertainty",
    )
    for index, (setting, shown, true, u) in enumerate(rows, 1):
        pen.data(index, setting, shown, true, form.expect("°C", true, shown, u), u)
    pen.gap()
    pen.text("Catatan: oven kosong, ventilasi tertutup. Tingkat kepercayaan 95 %, k = 2.", "", "||||Manajer Teknis")
    return form


def no_retail_scale() -> Form:
    """Loading and unloading side by side, with the unit in the number format and no U."""
    form = Form("26-4471", "C15-908822", date(2026, 10, 6))
    pen = Pen(form, "Bevis", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Vektservice AS|<|<|KALIBRERINGSBEVIS|<|<")
    pen.row("Bevis nr.", form.number, "", "Kal.dato", form.calibrated)
    pen.gap()
    pen.text("Kunde|Eksempel Mat, fiskedisken|<|Ordre|88213", f"Vekt|Prisregnende diskvekt|<|Serienr.|{form.serial}")
    pen.text("Max|6 / 15 kg||e = d|2 / 5 g", "Klasse|III||Loddsett|M1-07")
    pen.gap()
    pen.text("I vater|OK||Plombe hel|OK", "Nullstilling|OK||Prisberegning|OK", boxed=True)
    pen.gap()
    pen.title("Veieprøve")
    pen.header("Belastning|Økende last|<|Minkende last|<|Tillatt feil", "^|Avlest|Feil|Avlest|Feil|+/-")
    for load, up, down, limit in table(
        "0.040 0.040 0.040 0.002; 1.000 1.000 1.002 0.002; 4.000 4.002 4.002 0.004; 6.000 6.002 6.005 0.006;"
        "10.000 10.005 10.005 0.010; 15.000 15.010 15.010 0.015"
    ):
        pen.data(load, up, form.expect("kg", load, up), down, form.expect("kg", load, down), limit)
        pen.display("ABCDEF", '0.000" kg"')
    pen.gap()
    pen.text("Konklusjon:|Vekten er innenfor tillatt feil i bruk. Ikke justert.", "Utført av:|Servicetekniker")
    pen.row("Neste kontroll:", date(2027, 10, 6))
    weights = Pen(form, "Lodd", dates="dd.mm.yyyy")
    weights.title("Loddsett M1-07 (bil 2)")
    weights.header("Merking|Masse|Antall|Gyldig til")
    for index, (mass, count) in enumerate(table("0.020 2; 1.000 1; 2.000 2; 5.000 2"), 1):
        weights.data(f"07-{index}", mass, count, date(2027, 3, 31))
        weights.display("B", '0.000" kg"')
    return form


def en_dial_caliper() -> Form:
    """Points across in inches, with the unit among the facts and no U."""
    form = Form("G-20417", "DC6-448190", date(2026, 4, 22))
    pen = Pen(form, "Cal Record", dates="m/d/yyyy", report=True)
    pen.title("EXAMPLE GAGE & TOOL, INC.|<|<|<|<|<|<", "Report of Calibration|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Report #|{form.number}|<||Gage ID|QC-114", f"S/N|{form.serial}|<||Cust. PO|55-0931")
    pen.text("Description|Dial caliper, 0-6|<||Units|inch", "Graduation|0.001|<||Temp / RH|68.4 °F / 41 %")
    pen.row("Cal Date", form.calibrated, "", "", "Due Date", date(2026, 10, 22))
    for title, masters, readings in [
        ("OUTSIDE JAWS", "0.1250 0.5500 1.0750 2.0000 4.0000 6.0000", "0.1250 0.5505 1.0755 2.0000 4.0005 6.0010"),
        ("INSIDE JAWS", "1.0002 2.9998", "0.9995 2.9990"),
        ("DEPTH ROD", "1.0000 3.0000", "1.0005 3.0005"),
    ]:
        true, shown = numbers(masters), numbers(readings)
        blank = [""] * (6 - len(true))
        pen.gap()
        pen.header(f"{title}|Pt 1|Pt 2|Pt 3|Pt 4|Pt 5|Pt 6")
        pen.data("Master size", *true, *blank)
        pen.data("Caliper reads", *shown, *blank)
        pen.data("Error", *(form.expect("inch", a, b) for a, b in zip(true, shown, strict=True)), *blank)
        pen.data("Tol. +/-", *[Decimal("0.001")] * len(true), *blank)
        pen.data("Acc / Rej", *["ACC"] * len(true), *blank)
    pen.gap()
    pen.text(
        "Remarks|Rack cleaned. Left as found. Accuracy ratio of masters is 4:1 or better.", "Inspected by|Gage tech"
    )
    masters_sheet = Pen(form, "Masters", dates="m/d/yyyy")
    masters_sheet.header("ID|Description|Trace #|Due")
    masters_sheet.data("GB-81", "Gage block set, 81 pc", "T-66104", date(2027, 1, 15))
    masters_sheet.data("RG-1", "Ring gage, 1 in", "T-66230", date(2026, 11, 30))
    masters_sheet.data("RG-3", "Ring gage, 3 in", "T-66231", date(2026, 11, 30))
    Pen(form, "Sticker").text("CALIBRATED|<", "ID|QC-114", "Due|10/22/26")
    return form


def de_surface_plate() -> Form:
    """The straightness of eight lines, with the unit in the table's title, after a sheet of level readings."""
    form = Form("L-0863/2026", "HP 17-2291", date(2026, 11, 3), "value")
    lines = [
        ("A-C", "Diagonale", 1080, "0 1.4 3.1 4.6 3.8 1.9 0", "1.6"),
        ("B-D", "Diagonale", 1080, "0 1.1 2.9 4.2 3.3 1.2 0", "1.6"),
        ("A-B", "Längskante vorn", 900, "0 0.9 2.0 2.8 2.1 0.8 0", "1.4"),
        ("E-G", "Mitte längs", 900, "0 1.2 2.7 3.9 3.0 1.5 0", "1.4"),
        ("D-C", "Längskante hinten", 900, "0 0.6 1.5 2.1 2.3 1.0 0", "1.4"),
        ("A-D", "Querkante links", 600, "0 0.7 1.3 0.9 0", "1.1"),
        ("F-H", "Mitte quer", 600, "0 1.5 2.4 1.1 0", "1.1"),
        ("B-C", "Querkante rechts", 600, "0 0.8 1.6 1.2 0", "1.1"),
    ]
    raw = Pen(form, "Profile")
    raw.title("Höhen über der Sehne in µm, aus Neigungswerten aufsummiert")
    raw.header("Linie|Stützstelle|<|<|<|<|<|<", "^|0|1|2|3|4|5|6")
    pen = Pen(form, "Kalibrierschein", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Beispiel Messplatten-Service|<|<", f"Kalibrierschein Nr.|<|{form.number}")
    pen.gap()
    pen.text("Prüfmittel|<|Messplatte Hartgestein 1000 x 700 x 140 mm", f"Serien-Nr.|<|{form.serial}||Inv.-Nr.|PM 0044")
    pen.text("Standort|<|Beispiel Maschinenbau KG, Messraum", "Messmittel|<|elektronische Neigungswaage NW-2")
    pen.row("Tag der Kalibrierung", "", form.calibrated, "", "Temperatur", "20,3 °C")
    pen.gap(2)
    pen.title("Geradheit der Messlinien (Angaben in µm)|<|<|<|<|<|<")
    pen.header("Messlinie|<|<|Geradheit|<|<|U (k=2)", "Kurzz.|Lage|Länge|Soll|Ist|zulässig|^")
    for name, place, length, text, u in lines:
        heights = numbers(text)
        raw.data(name, *heights)
        value = form.expect("µm", Decimal(0), max(heights), Decimal(u))
        pen.data(name, place, f"{length} mm", Decimal("0.0"), value, Decimal("8.0"), Decimal(u))
    pen.gap()
    pen.text("Form der Fläche: leicht ballig. Randzone von 50 mm nicht gemessen. Platte gereinigt, nicht geläppt.")
    pen.gap(3)
    pen.text("Prüfer||||Freigabe")
    Pen(form, "Skizze").text("D|H|C", "E|+|G", "A|F|B", "", "Bedienseite: A-B")
    return form


FORMS = [es_radius_gauges, id_drying_oven, no_retail_scale, en_dial_caliper, de_surface_plate]
