"""Five forms with the units in labels, titles, notes or number formats."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def sv_steel_square() -> Form:
    """Heights along the blade across the page, with the unit in a sentence above."""
    form = Form("26-L-0745", "V 4418", date(2026, 10, 6))
    pen = Pen(form, "Bevis", 1, "yyyy-mm-dd", report=True)
    pen.title("Exempel Mätteknik AB|<|<||KALIBRERINGSBEVIS|<|<")
    pen.gap()
    pen.text("Bevisnr||Kalibreringsdatum||Nästa kalibrering")
    pen.row(form.number, "", form.calibrated, "", date(2028, 10, 6), bold=True)
    pen.text("Mätdon||Tillv.nr||Kund")
    pen.title(f"Anslagsvinkel av stål 300 x 200||{form.serial}||Exempel Verkstad AB")
    pen.gap()
    pen.text("Vinkeln står på planskiva. Avståndet mellan skänkeln och en granitvinkel mäts på sex höjder.")
    pen.text("Börvärdet är avståndet vid foten. Alla mått i mm.")
    heights = numbers("50 100 150 200 250 290")
    sides = [
        ("Yttre vinkel", "10.000", "10.001 10.002 10.004 10.005 10.007 10.008"),
        ("Inre vinkel", "25.000", "24.999 24.998 24.997 24.995 24.994 24.991"),
    ]
    us = numbers("0.002 0.002 0.002 0.003 0.003 0.003")
    for title, gap, found in sides:
        nominal, measured = Decimal(gap), numbers(found)
        pen.gap()
        pen.title(title)
        pen.row("Höjd över anslaget", *heights, bold=True, boxed=True)
        pen.data("Börvärde", *[nominal] * 6)
        pen.data("Uppmätt", *measured)
        pen.data("Avvikelse", *[form.expect("mm", nominal, value, u) for value, u in zip(measured, us, strict=True)])
        pen.data("Mätosäkerhet ± (k=2)", *us)
        pen.row("Tillåtet ±", Decimal("0.025"))
    pen.gap()
    pen.text("Utlåtande:|Godkänd", "Anm.:|Grader på anslaget har brynats bort.", "Sign.:|Mättekniker")
    pen = Pen(form, "Toleranser")
    pen.header("Skänkel, mm|Klass 0, µm|Klass 1, µm|Klass 2, µm")
    for row in table("100 7 15 30; 200 9 20 40; 300 11 25 50; 500 15 35 70"):
        pen.data(*row)
    return form


def zh_vickers_hardness_tester() -> Form:
    """A block of five indentations for each reference block, with the units in the column labels."""
    form = Form("LX2026-11-0428", "HV50-180926", date(2026, 11, 4), "relative-error")
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap(2)
    pen.text(f"证书编号|Certificate No.|{form.number}", "委托单位|Customer|示例热处理有限公司")
    pen.text("器具名称|Description|数显维氏硬度计", "型号规格|Model|HVS-50", f"出厂编号|Serial No.|{form.serial}")
    pen.row("接收日期", "Received", date(2026, 11, 2))
    pen.row("校准日期", "Date of Calibration", form.calibrated)
    pen.text("批准人：技术负责人|核验员：质量监督员|校准员：力学室")
    pen = Pen(form, "标准器")
    pen.header("名称|测量范围|均匀度|有效期至")
    pen.data("标准维氏硬度块", "(175~800) HV", "≤2.0%", date(2027, 3, 18))
    pen.data("标准测力仪", "(10~500) N", "/", date(2027, 1, 9))
    pen = Pen(form, "校准结果", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||||第3页 共3页")
    pen.title("校准结果 Results of Calibration|<|<|<|<|<|<|<")
    pen.text("1、外观及工作正常性：符合要求", "2、示值误差 Indication error")
    pen.header(
        "标尺|硬度块标准值(HV)|压痕序号|示值(HV)|平均值(HV)|示值相对误差(%)|允许误差(%)|Urel(%) k=2",
        "Scale|Standard|No.|Reading|Mean|Rel. error|MPE|Uncertainty",
    )
    blocks = [
        ("HV5", "200.0 202.1 203.0 201.6 202.8 202.5 2.2"),
        ("HV5", "750.0 741.3 744.0 742.6 745.1 742.0 1.9"),
        ("HV10", "450.0 453.2 454.8 452.9 453.5 453.6 1.6"),
        ("HV30", "625.0 621.7 623.4 622.0 623.1 622.3 1.4"),
    ]
    for scale, row in blocks:
        true, *readings, u = numbers(row)
        shown = mean(readings, 1)
        error = round((shown - true) / true * 100, 1)
        form.points.append(Point((true, "HV"), (shown, "HV"), (error, "%"), (u, "%")))
        pen.data(scale, true, 1, readings[0], shown, error, "±2.0" if scale == "HV30" else "±3.0", u)
        for at, reading in enumerate(readings[1:], 2):
            pen.data("", "", at, reading, "", "", "", "")
        pen.merge_up("ABEFGH", 5)
    pen.text("注：试验力保持时间 10 s。", "以下空白|<|<|<|<|<|<|<")
    return form


def id_infant_incubator() -> Form:
    """A worksheet and a report, with each quantity's unit in its table's title."""
    form = Form("0912/SK/CTH/V/2026", "INK-2104-0076", date(2026, 5, 12), "correction")
    parts = [
        ("Suhu udara di tengah kompartemen, T5", "°C", "32 32.0 31.72 0.8 0.24; 36 36.0 35.61 0.8 0.26"),
        ("Sensor suhu kulit", "°C", "35 35.1 35.02 0.3 0.12; 37 37.1 36.98 0.3 0.12"),
        ("Kelembaban relatif", "%RH", "50 50 53.4 10 2.8; 70 70 72.1 10 3.1"),
    ]
    pen = Pen(form, "LK")
    pen.title("LEMBAR KERJA INKUBATOR BAYI")
    pen.header("Parameter|Setting|Pembacaan standar|<|<|Rata-rata", "^|^|I|II|III|^")
    for title, unit, rows in parts:
        for setting, _, true, _, u in table(rows):
            step = round(u / 6, 2 if unit == "°C" else 1)
            pen.data(title, setting, true - step, true + step, true, true)
    pen = Pen(form, "LHK", report=True)
    pen.title("PT CONTOH KALIBRASI MEDIKA|<|<|<|<|<|<", "LAPORAN HASIL KALIBRASI|<|<|<|<|<|<")
    pen.text(f"|No. Sertifikat|: {form.number}", "|Nama Alat|: Inkubator Bayi", "|Merek / Tipe|: Contoh / BI-200")
    pen.text(f"|Nomor Seri|: {form.serial}", "|Pemilik|: RSUD Contoh", "|Ruangan|: Perinatologi")
    pen.text("|Tanggal Kalibrasi|: 12 Mei 2026")
    pen.gap()
    pen.title("I.|Kondisi Ruang")
    pen.text("|Suhu|: 25,4 °C", "|Kelembaban|: 61 %RH", "|Tegangan jala-jala|: 221 V")
    pen.title("II.|Pemeriksaan Fisik dan Fungsi")
    pen.text("|Sungkup dan matras|: Baik", "|Alarm|: Berfungsi", "|Kabel catu daya|: Baik")
    pen.title("III.|Hasil Pengukuran Kinerja")
    for letter, (title, unit, rows) in zip("abc", parts, strict=True):
        pen.text(f"|{letter}. {title} ({unit})|<|<|<")
        pen.header("No|Setting Alat|Penunjukan Alat|Terukur Standar|Koreksi|Toleransi|Ketidakpastian")
        for at, (setting, shown, true, limit, u) in enumerate(table(rows), 1):
            pen.data(at, setting, shown, true, form.expect(unit, true, shown, u), f"± {limit}".replace(".", ","), u)
            pen.display("G", '"± "0.00' if unit == "°C" else '"± "0.0')
        pen.gap()
    pen.title("IV.|Kesimpulan")
    pen.text("|Alat dinyatakan LAIK PAKAI. Ketidakpastian pada tingkat kepercayaan 95 %, k = 2.")
    pen.text("|||||Manajer Teknis")
    return form


def pt_theodolite() -> Form:
    """Both circles read in two faces against collimators, with the unit in a note and no U."""
    form = Form("2026/T-318", "T2-551904", date(2026, 3, 24))
    pen = Pen(form, "OS")
    pen.title("Ordem de serviço 7714")
    pen.header("Item|Serviço|Qtd.|Horas")
    pen.data(1, "Limpeza e lubrificação", 1, Decimal("1.5"))
    pen.data(2, "Retificação do prumo ótico", 1, Decimal("0.5"))
    pen.data(3, "Calibração em colimador", 1, Decimal("2.0"))
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("EXEMPLO TOPOGRAFIA, LDA.|<|<|<|<|<", f"Certificado de Calibração n.º {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text("Cliente|Exemplo Construções, S.A.|<|Equipamento|Teodolito eletrónico|<")
    pen.text(f"Marca / modelo|Exemplo TE-5|<|N.º de série|{form.serial}|<")
    pen.row("Calibrado em", form.calibrated, "", "Rever até", date(2027, 3, 24))
    pen.text("Padrão|Banco de colimadores BC-02, focados ao infinito")
    pen.gap()
    pen.text("||||Unidade:|gon")
    pen.header(
        "Visada|Ângulo de referência|Leituras reduzidas|<|<|Erro",
        "^|^|Face direta|Face inversa|Média|^",
    )
    circles = {
        "Círculo horizontal": "50.0012 50.0010 50.0026; 99.9987 99.9974 99.9988; 150.0034 150.0036 150.0050;"
        "200.0008 199.9996 200.0012",
        "Círculo vertical (zenital)": "66.6702 66.6718 66.6704; 100.0003 100.0014 99.9998; 133.3291 133.3290 133.3278",
    }
    for circle, rows in circles.items():
        pen.header(circle + "|<" * 5)
        for true, *faces in table(rows):
            shown = mean(faces, 4)
            error = form.expect("gon", true, shown)
            pen.data(f"Colimador C{len(form.points)}", true, *faces, shown, error)
    pen.gap()
    pen.text(
        "Tolerância do fabricante: ± 0,0015 gon", "Nível tórico|Conforme", "Prumo ótico|Conforme, após retificação"
    )
    pen.gap(2)
    pen.text("O técnico|||O responsável da oficina")
    return form


def de_uv_radiometer() -> Form:
    """Two sensors in one table, with the unit shown by the number format and named below; no U."""
    form = Form("UV 26-0559", "RM-12/30871", date(2026, 1, 15))
    levels = {
        "UV-A (365 nm)": "1.02 1.00; 5.04 4.95; 10.11 9.90; 20.06 19.58; 49.80 48.47",
        "UV-C (254 nm)": "0.25 0.26; 0.98 1.01; 2.51 2.60",
    }
    pen = Pen(form, "Protokoll", dates="dd.mm.yy", report=True)
    pen.title("Beispiel UV-Technik KG|<|<|Kalibrierprotokoll|<|<")
    pen.row("", "", "", "Prot.-Nr.", form.number)
    pen.gap()
    pen.text("Kunde:|Beispiel Druckveredelung GmbH|<|Kd.-Nr.:|10482", "Gerät:|UV-Radiometer RM-12|<|RMA:|R-26-031")
    pen.text(f"Geräte-Nr. (S/N):|{form.serial}|<|Firmware:|2.14")
    pen.row("Tag der Kalibrierung:", form.calibrated, "", "letzte Kal.:", date(2025, 1, 21))
    pen.gap()
    pen.text("Vergleich mit dem Referenzradiometer auf der optischen Bank, Strahler 20 min eingebrannt.|<|<|<|<|<")
    pen.gap()
    pen.header("Sensor|Abstand|Bestrahlungsstärke *|<|<|Befund", "^|^|Soll (Referenz)|Ist (Prüfling)|Ist - Soll|^")
    for sensor, rows in levels.items():
        points = table(rows)
        for at, (true, shown) in enumerate(points):
            distance = 5 * round(180 * (points[0][0] / true).sqrt())
            pen.data("" if at else sensor, distance, true, shown, form.expect("mW/cm²", true, shown), "in Ordnung")
            pen.display("B", '0" mm"')
            pen.display("CDE", '0.00" mW/cm²"')
        pen.merge_up("A", len(points))
    pen.text("* in mW/cm², Dunkelwert abgezogen")
    pen.gap()
    pen.text("Zulässig sind ± 7 % vom Sollwert. Ein Abgleich war nicht nötig.", "geprüft:|Optiklabor")
    pen = Pen(form, "Strahler", dates="dd.mm.yy")
    pen.header("Strahler|Betriebsstunden|Wechsel nach|eingebaut")
    pen.data("LED 365", 412, 5000, date(2024, 6, 3))
    pen.data("Hg-Niederdruck", 638, 2000, date(2025, 2, 10))
    return form


FORMS = [sv_steel_square, zh_vickers_hardness_tester, id_infant_incubator, pt_theodolite, de_uv_radiometer]
