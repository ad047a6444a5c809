"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def zh_stage_micrometer() -> Form:
    """Intervals of a scale in two halves, behind a cover and a record sheet."""
    form = Form("CD2026-01853", "C1-20934", date(2026, 1, 22), "error")
    cover = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    cover.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    cover.gap(2)
    cover.text(f"证书编号 Certificate No.|{form.number}", "委托单位 Client|示例光学仪器厂")
    cover.text("器具名称 Description|物镜测微尺", "型号规格 Model|1 mm / 0.01 mm", f"出厂编号 Serial No.|{form.serial}")
    cover.row("接收日期 Received", date(2026, 1, 19))
    cover.row("校准日期 Date of Calibration", form.calibrated)
    raw = Pen(form, "原始记录")
    raw.text("温度 20.2 ℃||湿度 48 %RH")
    raw.header("刻线|正向读数|反向读数", "格|mm|mm")
    values = numbers("0.1002 0.2001 0.2998 0.3997 0.5001 0.6004 0.7003 0.8006 0.9005 1.0007")
    for line, value in enumerate(values, 1):
        raw.data(10 * line, value + Decimal("0.0001"), value - Decimal("0.0001"))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||||第 3 页 共 3 页|<")
    pen.title("校 准 结 果|<|<|<|<|<|<|<|<", "Results of Calibration|<|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("1. 外观：刻线清晰，无断线", "2. 任意刻线至零刻线的间距：")
    halves = ["标称长度|实测长度|偏差|不确定度", "Nominal|Measured|Deviation|U (k=2)", "(mm)|(mm)|(μm)|(μm)"]
    pen.header(*(f"{half}||{half}" for half in halves))
    rows = []
    for line, value in enumerate(values, 1):
        nominal, u = round(Decimal(line) / 10, 2), Decimal("0.3" if line < 7 else "0.4")
        rows.append((nominal, value, round(form.expect("mm", nominal, value, u, "μm") * 1000, 1), u))
    for left, right in zip(rows[:5], rows[5:], strict=True):
        pen.data(*left, "", *right)
    pen.gap()
    pen.text("注：偏差 = 实测长度 - 标称长度", "以下空白|<|<|<|<|<|<|<|<")
    return form


def fr_hot_wire_anemometer() -> Form:
    """Five header rows, with the tunnel's conditions before the results."""
    form = Form("A26-0291", "4P 2207 1184", date(2026, 6, 3), "correction")
    pen = Pen(form, "Certificat", 1, report=True)
    pen.title("Laboratoire Exemple Aéraulique|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :||Exemple Salles Propres SAS", "Désignation :||Anémomètre à fil chaud, sonde télescopique")
    pen.text(f"N° de série :||{form.serial}|<|Identification :||ANE-07", "Résolution :||0,01 m/s")
    pen.row("Étalonné le :", "", form.calibrated, "", "Émis le :", "", date(2026, 6, 5))
    pen.gap(16)
    pen.page_break()
    pen.text(f"Certificat n° {form.number}|||||||Page 2/2")
    pen.title("RÉSULTATS / RESULTS")
    pen.header(
        "Conditions dans la veine|<|<|Étalon|Instrument en étalonnage|<|Correction|Incertitude",
        "Temp.|Pression|Humidité|Vitesse de réf.|Vitesse lue|Écart-type|^|élargie",
        "Temp.|Pressure|Humidity|Ref. velocity|Mean reading|Std. dev.|Correction|Uncertainty",
        "t|P|HR|Vr|Vi|s|Vr - Vi|U (k=2)",
        "°C|hPa|%|m/s|m/s|m/s|m/s|m/s",
    )
    for t, p, humidity, reference, shown, spread, u in table(
        "21.3 1004.2 46 0.304 0.28 0.004 0.021; 21.3 1004.2 46 0.497 0.48 0.005 0.023;"
        "21.4 1004.1 46 1.012 0.98 0.006 0.028; 21.4 1004.1 45 2.006 1.97 0.008 0.039;"
        "21.6 1004.0 45 5.03 5.09 0.015 0.07; 21.8 1004.0 45 9.98 10.16 0.031 0.13;"
        "22.1 1003.9 44 19.94 20.35 0.062 0.24"
    ):
        pen.data(t, p, humidity, reference, shown, spread, form.expect("m/s", reference, shown, u), u)
    pen.gap()
    pen.text("Repère de la sonde face à l'écoulement. Moyenne de 10 lectures par palier.", "Fin du certificat")
    tunnel = Pen(form, "Soufflerie")
    tunnel.header("Variateur|Vitesse visée|Coeff. de veine", "Hz|m/s|-")
    for row in table("1.2 0.5 0.991; 4.3 2 0.996; 20.8 10 1.002; 41.5 20 1.003"):
        tunnel.data(*row)
    return form


def sv_bore_micrometer() -> Form:
    """Three readings in each setting ring, and errors in micrometres."""
    form = Form("L-250977", "H 603318", date(2025, 10, 9), "error")
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Mätservice AB|<|<|||KALIBRERINGSBEVIS|<|<")
    pen.gap()
    pen.header("Bevisnr|<|Kal.datum|<|Tillv.nr|<|Kundens ID|<|Intervall")
    pen.data(form.number, "", form.calibrated, "", form.serial, "", "MD-2214", "", "12 mån")
    pen.text("Mätdon:|Trepunktsmikrometer 20-25 mm, skaldel 0,001 mm", "Kund:|Exempel Hydraulik AB")
    pen.gap()
    pen.text("Okulärkontroll|<|u.a.", "Spärr och låsning|<|u.a.", "Nollställd i ring|<|R-20")
    pen.gap()
    pen.header(
        "Ring|Ringens|Avläsning, vriden|<|<|Medel-|Felvisning|Tillåtet|Mätosäk.",
        "nr|mått|0°|60°|120°|värde|^|fel ±|±",
        "|mm|mm|mm|mm|mm|µm|µm|µm",
    )
    rings = Pen(form, "Ringar", dates="yyyy-mm-dd")
    rings.header("Ring|Nominellt|Uppmätt|U|Giltig t.o.m.", "|mm|mm|µm|")
    for nominal, size, u, *readings in table(
        "20 20.0004 2.0 20.000 20.001 20.000; 21 20.9991 2.0 21.000 21.001 21.001;"
        "22.5 22.5012 2.1 22.503 22.504 22.503; 24 23.9987 2.2 24.001 24.002 24.001;"
        "25 25.0006 2.2 25.004 25.003 25.004"
    ):
        average = mean(readings, 4)
        error = round(form.expect("mm", size, average, u, "µm") * 1000, 1)
        pen.data(f"R-{nominal}", size, *readings, average, error, 4, u)
        rings.data(f"R-{nominal}", nominal, size, Decimal("0.7"), date(2027, 2, 28))
    for _ in range(3):
        pen.data(*[""] * 9)
    pen.gap()
    pen.text("Bedömning:|Godkänd, utan hänsyn till mätosäkerheten (k=2)", "Temperatur:|20 ± 0,5 °C", "Sign. tekniker:")
    return form


def id_soap_film_flow_meter() -> Form:
    """Readings in blocks of three, with each block's results merged beside them."""
    form = Form("0417/SK-AL/VII/2026", "SF-1000-3362", date(2026, 7, 8), "correction")
    order = Pen(form, "Order")
    order.text("No. Order|ORD-26-0902", "Pelanggan|PT Contoh Lingkungan", "Kondisi alat|Baik, tabung bersih")
    order.row("Tgl. terima", date(2026, 7, 6))
    pen = Pen(form, "Sertifikat", report=True)
    pen.title("PT CONTOH KALIBRASI|<|<|<|<|<|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE|<|<|<|<|<|<|<")
    pen.text(f"Nomor / Number : {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Nama alat / Instrument|<|:|Soap Film Flow Meter", f"No. seri / Serial no.|<|:|{form.serial}")
    pen.text("Kapasitas / Capacity|<|:|1000 mL/min", "Suhu ruang / Room temp.|<|:|(23,4 ± 0,6) °C")
    pen.row("Tanggal kalibrasi / Date", "", ":", form.calibrated)
    pen.gap()
    pen.title("HASIL KALIBRASI / RESULTS")
    pen.header(
        "No.|Ulangan|Pembacaan / Reading|<|Rata-rata / Mean|<|Koreksi|Ketidakpastian",
        "^|^|Standar|Alat|Standar|Alat|Correction|U95",
        "^|^|mL/min|mL/min|mL/min|mL/min|mL/min|± mL/min",
    )
    blocks = [
        ("50.2 50.1 50.3", "50.6 50.7 50.8", "0.5"),
        ("200.4 200.6 200.2", "201.5 201.9 201.4", "1.4"),
        ("500.9 501.3 500.8", "503.2 503.9 503.4", "3.2"),
        ("750.6 751.1 750.7", "754.8 755.1 754.2", "4.7"),
        ("998.7 999.4 999.2", "1004.1 1005.0 1004.7", "6.3"),
    ]
    for index, (standards, readings, u) in enumerate(blocks, 1):
        reference, shown = mean(numbers(standards), 1), mean(numbers(readings), 1)
        results = (reference, shown, form.expect("mL/min", reference, shown, Decimal(u)), Decimal(u))
        for run, pair in enumerate(zip(numbers(standards), numbers(readings), strict=True), 1):
            pen.data(index if run == 1 else "", run, *pair, *(results if run == 1 else [""] * 4))
        pen.merge_up("AEFGH", 3)
    pen.gap()
    pen.text("Ketidakpastian pada tingkat kepercayaan 95 % dengan k = 2. Media: udara kering.", "|||||Manajer Teknis")
    return form


FORMS = [zh_stage_micrometer, fr_hot_wire_anemometer, sv_bore_micrometer, id_soap_film_flow_meter]
