"""Five forms with the unit in a note, a label or a title."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def en_thread_wires() -> Form:
    """A long table of wires keyed by pitch, with the unit and the uncertainty in sentences."""
    form = Form("26-11408", "TW-6620", date(2026, 9, 3))
    sets = [
        ("32", "0.018042 0.018046 0.018039 0.018044"),
        ("24", "0.024056 0.024051 0.024054 0.024049"),
        ("20", "0.028868 0.028871 0.028875 0.028869"),
        ("13", "0.044412 0.044404 0.044409 0.044407"),
    ]
    pen = Pen(form, "Long Form", dates="mm/dd/yyyy", report=True)
    pen.title("EXAMPLE GAGE LAB, INC.|<|<|<|<|<", "Report of Calibration|<|<|<|<|<")
    pen.gap()
    pen.text(f"Customer:|Example Screw Products|<|Report #:|{form.number}", "Gage:|Thread wires, 60°|<|P.O. #:|55102")
    pen.row("Set S/N:", form.serial, None, "Date Cal'd:", form.calibrated)
    pen.row("Temp:", "68.1 °F", None, "Date Due:", date(2027, 9, 3))
    pen.gap()
    pen.text("All dimensions in inches. Tolerance ±0.000020 from best size.|<|<|<|<|<")
    pen.header("TPI|Wire|Best Size|Actual Dia.|Dev.|In Tol?")
    for pitch, sizes in sets:
        best, *wires = numbers(sizes)
        for letter, actual in zip("ABC", wires, strict=True):
            pen.data(int(pitch), letter, best, actual, form.expect("in", best, actual, Decimal("0.000012")), "Y")
        pen.merge_up("A", 3)
    pen.gap()
    pen.text("Expanded uncertainty (k=2): 0.000012 in|<|<|<", "Measured between a flat anvil and a roll.|<|<|<")
    pen.text("Inspected by:|Gage technician")
    pen = Pen(form, "Best Size Chart")
    pen.header("TPI|Pitch|Best Size")
    for threads in (40, 36, 32, 28, 24, 20, 18, 16, 13):
        pen.data(threads, round(Decimal(1) / threads, 5), round(Decimal("0.57735") / threads, 6))
    return form


def zh_cylinder_square() -> Form:
    """Squareness by height along two generators, with each unit in its column's label."""
    form = Form("JZ2026-CD-05127", "YJ-0932", date(2026, 5, 8), "value")
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap(2)
    pen.text(f"证书编号 Certificate No.|{form.number}", "委托单位 Client|示例机床厂", "器具名称 Description|圆柱角尺")
    pen.text("型号规格 Model|400×100 mm", f"出厂编号 Serial No.|{form.serial}")
    pen.row("接收日期 Received", date(2026, 5, 6))
    pen.row("校准日期 Cal. Date", form.calibrated)
    raw = Pen(form, "原始记录")
    raw.text("室温：20.1 ℃|等温时间：12 h|读数单位：μm")
    raw.header("方位|高度(mm)|翻转前|翻转后|半差")
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<||第3页 共3页")
    pen.title("校准结果 Results of Calibration|<|<|<")
    pen.text("1. 外观：工作面无锈蚀、碰伤。", "2. 基面平面度：合格")
    sides = [
        ("0°-180°", "100 0.4 2.0 0.6; 200 0.9 2.5 0.7; 300 1.3 3.0 0.8; 400 1.9 4.0 1.0"),
        ("90°-270°", "100 0.2 2.0 0.6; 200 0.5 2.5 0.7; 300 1.0 3.0 0.8; 400 1.2 4.0 1.0"),
    ]
    for index, (side, rows) in enumerate(sides, 3):
        pen.gap()
        pen.title(f"{index}. 测量面对基面的垂直度（{side}方向）|<|<|<")
        pen.header("测量高度/mm|垂直度实测值/μm|允许值/μm|U/μm (k=2)", "Height|Measured|Limit|Uncertainty")
        for height, got, limit, u in table(rows):
            raw.data(side, height, Decimal("0.3") + got, Decimal("0.3") - got, got)
            form.points.append(Point((height, "mm"), None, (got, "μm"), (u, "μm")))
            pen.data(height, got, limit, u)
    pen.gap()
    pen.text("以下空白|<|<|<")
    return form


def es_osmometer() -> Form:
    """Points across, with the unit among the instrument's facts and no uncertainty."""
    form = Form("IC-0592-26", "OSM 17040388", date(2026, 10, 14))
    pen = Pen(form, "Informe", margin=1, report=True)
    pen.title("Ejemplo Servicios de Laboratorio, S.L.|<|<|<", "INFORME DE CALIBRACIÓN|<|<|<")
    pen.gap()
    pen.text(f"N.º informe|{form.number}||Cliente|Hospital Ejemplo", "Equipo|Osmómetro crioscópico||Servicio|Urgencias")
    pen.text(f"N/S|{form.serial}||Muestra|20 µl", "Unidades|mOsm/kg||Resolución|1")
    pen.row("F. calibración", form.calibrated, None, "Próxima", date(2027, 4, 14))
    pen.gap(2)
    columns = table("50 51 50 52 2; 100 101 100 101 2; 290 289 291 288 3; 850 846 848 845 8; 2000 1989 1993 1991 20")
    means = [mean(column[1:4], 1) for column in columns]
    pen.header("Linealidad|Disoluciones patrón de NaCl|<|<|<|<", "^|Nivel 1|Nivel 2|Nivel 3|Nivel 4|Nivel 5")
    for index, label in enumerate(("Valor del patrón", "Lectura 1", "Lectura 2", "Lectura 3")):
        pen.data(label, *(column[index] for column in columns))
    pen.data("Media", *means)
    pen.data("Error", *(form.expect("mOsm/kg", column[0], got) for column, got in zip(columns, means, strict=True)))
    pen.data("Tolerancia (±)", *(column[4] for column in columns))
    pen.data("Dictamen", *["Apto"] * 5)
    pen.gap()
    pen.text("Observaciones: se limpia la cámara de enfriamiento antes de medir.", "Fdo.: Servicio técnico")
    pen = Pen(form, "Lotes")
    pen.header("Patrón|Lote|Caducidad")
    for index, column in enumerate(columns):
        pen.data(column[0], f"25K{311 + 17 * index}", date(2027, 6, 30))
    return form


def id_grain_moisture_meter() -> Form:
    """A block of readings for each sample, with the unit in the title."""
    form = Form("0416/LK-KA/IV/2026", "BH 42057", date(2026, 4, 22), "correction")
    pen = Pen(form, "Data Alat")
    pen.title("PT Contoh Kalibrasi Agro", "SERTIFIKAT KALIBRASI / Calibration Certificate")
    pen.gap()
    pen.text(f"No. Sertifikat|:|{form.number}", "Nama Alat|:|Grain Moisture Meter", f"No. Seri|:|{form.serial}")
    pen.text("Pemilik|:|Penggilingan Padi Contoh", "Metode|:|IK-KA-02 (oven acuan)")
    pen.row("Tgl. Terima", ":", date(2026, 4, 17))
    pen.row("Tgl. Kalibrasi", ":", form.calibrated)
    pen = Pen(form, "Oven")
    pen.header("Sampel|Berat basah (g)|Berat kering (g)|Kadar air (%)")
    samples = [
        ("Gabah kering", "12.14 12.3 12.4 12.2 0.32"),
        ("Gabah giling", "14.06 14.3 14.2 14.3 0.32"),
        ("Gabah panen", "22.48 23.0 22.8 23.1 0.47"),
        ("Jagung", "15.72 15.5 15.6 15.4 0.38"),
    ]
    for name, figures in samples:
        true = numbers(figures)[0]
        pen.data(name, Decimal("5.0000"), round(5 - true / 20, 4), true)
    pen = Pen(form, "Lampiran", report=True)
    pen.text(f"Lampiran Sertifikat No. {form.number}|<|<|<|||Hal. 2 dari 2")
    pen.gap()
    pen.title("HASIL KALIBRASI KADAR AIR (dalam %)" + "|<" * 6)
    pen.header(
        "Sampel|Nilai Acuan|Penunjukan Alat / Reading|<|<|Koreksi|Ketidakpastian",
        "Sample|Reference|Ulangan|Bacaan|Rata-rata|Correction|U95 ±",
    )
    for name, figures in samples:
        true, *readings, u = numbers(figures)
        shown = mean(readings, 2)
        pen.data(name, true, 1, readings[0], shown, form.expect("%", true, shown, u), u)
        for index, reading in enumerate(readings[1:], 2):
            pen.data(None, None, index, reading, None, None, None)
        pen.merge_up("ABEFG", 3)
    pen.gap()
    pen.text("Ketidakpastian dinyatakan pada tingkat kepercayaan 95 % dengan k = 2.", "Manajer Teknis")
    return form


def en_proving_ring() -> Form:
    """Three runs converted to force by the ring's factor, with the units in the column labels."""
    form = Form("F/3926", "1155-7-20814", date(2026, 11, 10))
    factor = Decimal("0.0240")
    pen = Pen(form, "Front", dates="d mmmm yyyy")
    pen.title("Example Geotechnical Services", "Load ring calibration certificate")
    pen.gap()
    pen.text(f"Our certificate ref.||{form.number}", "Client||Example Soils Laboratory", "Device||28 kN CBR ring")
    pen.text(f"Ring serial no.||{form.serial}", "Dial gauge no.||DG 7741", "Reference||50 kN load cell, LC-3")
    pen.row("Date of calibration", None, form.calibrated)
    pen.row("Previous calibration", None, date(2025, 11, 4))
    pen = Pen(form, "Results", report=True)
    pen.title("Compression, increasing forces only" + "|<" * 7)
    pen.row("Ring factor in use", None, factor, "kN/div")
    pen.gap()
    pen.header(
        "True force (kN)|Dial reading (divs)|<|<|<|Indicated force (kN)|Error (kN)|Uncertainty (± kN)",
        "^|Run 1|Run 2|Run 3|Mean|^|^|^",
    )
    rows = "4.000 165.5 166.0 166.5 0.021; 8.000 332.0 332.5 333.0 0.028; 12.000 499.0 500.0 499.5 0.037;"
    rows += "16.000 667.0 668.0 667.5 0.046; 20.000 835.5 836.5 836.0 0.056; 28.000 1172.5 1173.0 1173.5 0.075"
    for force, *runs, u in table(rows):
        dial = mean(runs, 1)
        shown = round(dial * factor, 3)
        pen.data(force, *runs, dial, shown, form.expect("kN", force, shown, u), u)
    pen.gap()
    pen.text("Ring preloaded three times and turned 120° between runs. Coverage factor k = 2.")
    pen = Pen(form, "Bench chart")
    pen.title("Look-up chart for the operator, not part of the certificate")
    pen.header("Divs|+0|+25|+50|+75")
    for hundred in range(100, 1200, 100):
        pen.data(hundred, *(round((hundred + step) * factor, 2) for step in (0, 25, 50, 75)))
    return form


FORMS = [en_thread_wires, zh_cylinder_square, es_osmometer, id_grain_moisture_meter, en_proving_ring]
