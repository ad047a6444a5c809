"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_feeler_gauges() -> Form:
    """Twelve blades in two halves side by side, with deviations in micrometres."""
    form = Form("RT 0612/26", "SP-1394", date(2026, 6, 4))
    pen = Pen(form, "Rapporto", report=True)
    pen.title(f"Esempio Collaudi S.r.l.|<|<|<|<||Rapporto di taratura n.|<|<|{form.number}|<")
    pen.gap()
    pen.text("Cliente|<|Esempio Motori S.p.A.|<|<||DDT|<|<|418/26", "Oggetto|<|Spessimetro a 12 lamine|<|<")
    pen.text(f"Matricola|<|{form.serial}|<|<||Codice interno|<|<|OFF-071")
    pen.row("Data delle misure", "", form.calibrated, "", "", "", "Data di emissione", "", "", date(2026, 6, 5))
    pen.text("Procedura|<|PT-09 rev. 4, tre rilievi per lamina a (20 ± 1) °C")
    pen.gap()
    pen.title("RISULTATI DELLA TARATURA|<|<|<|<|<|<|<|<|<|<")
    top, below, units = "Lamina|Spessore|<|Scost.|Incert. estesa", "^|nominale|medio rilevato|^|^", "n°|mm|mm|µm|µm"
    pen.header(f"{top}||{top}", f"{below}||{below}", f"{units}||{units}")
    raw = Pen(form, "Rilievi")
    raw.header("Lamina|Punta|Centro|Base|Media", "|mm|mm|mm|mm")
    blades = table(
        "0.05 0.0512; 0.10 0.1018; 0.15 0.1493; 0.20 0.2024; 0.25 0.2531; 0.30 0.2987;"
        "0.40 0.4036; 0.50 0.5042; 0.60 0.5971; 0.70 0.7055; 0.80 0.8048; 1.00 1.0067"
    )
    lines: list[tuple[int | Decimal, ...]] = []
    for index, (nominal, measured) in enumerate(blades, 1):
        spread, u = Decimal(2 + index % 4) / 10000, Decimal("1.5" if index < 8 else "1.8")
        raw.data(index, measured - spread, measured, measured + spread, measured)
        deviation = round((measured - nominal) * 1000, 1)
        form.points.append(Point((nominal, "mm"), (measured, "mm"), (deviation, "µm"), (u, "µm")))
        lines.append((index, nominal, measured, deviation, u))
    for left, right in zip(lines[:6], lines[6:], strict=True):
        pen.data(*left, "", *right)
    pen.gap(3)
    pen.text("Note: lievi tracce di ossido sulla lamina n° 3.", "L'operatore|<|||||Il responsabile|<|<")
    return form


def es_precision_balance() -> Form:
    """Repeatability and eccentricity checks above the table of indication errors."""
    form = Form("MA-0927-2026", "B748120553", date(2026, 7, 14))
    pen = Pen(form, "Datos")
    pen.title("HOJA DE TOMA DE DATOS - F-MA-02")
    pen.text("Solicitante|Ejemplo Farmacéutica S.A.", "Instrumento|Balanza de precisión", f"Nº serie|{form.serial}")
    pen.row("Fecha de calibración", form.calibrated)
    pen.header("Condiciones|Temperatura|Humedad|Presión", "^|°C|%hr|hPa")
    pen.data("Inicio", *numbers("21.8 46 942"))
    pen.data("Final", *numbers("22.2 45 942"))
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("Laboratorio Ejemplo de Masa|<|<", f"Certificado de calibración Nº|<|{form.number}")
    pen.text(f"Balanza de precisión|<|Serie:|{form.serial}|Máx: 3200 g|d = 0,01 g")
    pen.row("Calibrada in situ el", "", form.calibrated)
    pen.gap()
    pen.title("1. Ensayos previos")
    pen.header("Excentricidad, carga de 1000 g|<|<|<|<|Repetibilidad", "Centro|Pos. 2|Pos. 3|Pos. 4|Pos. 5|s (n = 10)")
    pen.header("(g)|(g)|(g)|(g)|(g)|(g)")
    pen.data(*numbers("1000.01 1000.02 1000.00 999.99 1000.02 0.007"))
    pen.gap()
    pen.title("2. Errores de indicación")
    pen.header(
        "Carga aplicada|<|Indicación|Error de indicación|Factor de cobertura|Incertidumbre expandida",
        "Valor nominal|Masa convencional|^|^|^|^",
        "|mref|I|E|k|U(E)",
        "(g)|(g)|(g)|(g)||(mg)",
    )
    for nominal, mass, shown, k, u in table(
        "10 10.000 10.00 2.13 18; 200 200.000 200.00 2.13 18; 500 500.001 500.01 2.11 19;"
        "1000 1000.002 1000.01 2.07 20; 2000 1999.997 2000.02 2.03 24; 3000 2999.999 3000.04 2.00 29"
    ):
        pen.data(nominal, mass, shown, form.expect("g", mass, shown, u, "mg"), k, u)
    pen.gap()
    pen.text("Se ejecutó el ajuste interno antes de las medidas. Patrones: pesas de clase F1, juego JP-04.")
    return form


def zh_mass_flow_controller() -> Form:
    """Three runs to a flow point, with the means and the relative error in merged cells."""
    form = Form("LL2026-04153", "MFC2209187", date(2026, 4, 22), "relative-error")
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "CALIBRATION CERTIFICATE|<|<")
    pen.gap(2)
    pen.text(f"证书编号|{form.number}", "Certificate No.", "委托单位|示例半导体设备有限公司", "Client")
    pen.text("器具名称|气体质量流量控制器", "Description", f"出厂编号|{form.serial}", "Serial No.")
    pen.row("接收日期", date(2026, 4, 20))
    pen.text("Date of Receipt")
    pen.row("校准日期", form.calibrated)
    pen.text("Date of Calibration")
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<||||第3页 共3页|<")
    pen.title("校准结果 Results of Calibration|<|<|<|<|<|<|<")
    pen.text("1、外观及密封性：符合要求", "2、示值误差（介质：N2；量程：1000 mL/min；标准状态：0 ℃，101.325 kPa）")
    pen.header(
        "流量点|次数|标准流量|<|被校示值|相对示值误差|重复性|扩展不确定度",
        "^|^|单次值|平均值|^|^|^|Urel (k=2)",
        "Point|Run|Standard|Average|Indication|Rel. error|Repeatability|Uncertainty",
        "%FS||mL/min|mL/min|mL/min|%|%|%",
    )
    for share, shown, first, second, third, u in table(
        "10 100.0 99.21 99.35 99.28 0.52; 25 250.0 248.71 248.95 248.86 0.45; 50 500.0 498.62 498.31 498.57 0.41;"
        "75 750.0 750.94 751.42 751.09 0.41; 100 1000.0 1003.15 1002.61 1002.94 0.40"
    ):
        runs = [first, second, third]
        average = mean(runs, 2)
        error = round((shown - average) / average * 100, 2)
        spread = round((max(runs) - min(runs)) / Decimal("1.69") / average * 100, 2)
        form.points.append(Point((average, "mL/min"), (shown, "mL/min"), (error, "%"), (u, "%")))
        pen.data(share, 1, first, average, shown, error, spread, u)
        pen.data("", 2, second)
        pen.data("", 3, third)
        pen.merge_up("ADEFGH", 3)
    pen.text("以下空白|<|<|<|<|<|<|<")
    return form


def id_push_pull_force_gauge() -> Form:
    """Tension and compression on a page each, in tables padded to eight rows."""
    form = Form("0388/SK-G/V/2026", "3509A1127", date(2026, 5, 6), "correction")
    raw = Pen(form, "Lembar Kerja")
    raw.header("Arah|Beban|Seri 1|Seri 2|Seri 3|Rerata", "^|N|N|N|N|N")
    pen = Pen(form, "Sertifikat", report=True)
    directions = [
        (
            "Tarik",
            "Tension",
            "48.91 49.0 0.14; 97.81 98.0 0.16; 195.62 195.9 0.25; 293.43 293.9 0.34; 489.05 489.8 0.55",
        ),
        ("Tekan", "Compression", "48.91 48.8 0.15; 97.81 97.7 0.18; 195.62 195.3 0.27; 489.05 488.4 0.58"),
    ]
    for page, (direction, english, text) in enumerate(directions, 1):
        pen.title("PT CONTOH KALIBRASI|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<")
        pen.text(f"Nomor / Number|<|: {form.number}|<|Hal. {page} dari 2")
        if page == 1:
            pen.text("Nama alat / Instrument|<|: Push Pull Gauge", "Kapasitas / Capacity|<|: 500 N x 0,1 N")
            pen.text(f"No. seri / Serial no.|<|: {form.serial}", "Tgl. diterima / Received|<|: 4 Mei 2026")
            pen.text("Tgl. kalibrasi / Calibrated|<|: 6 Mei 2026", "Suhu ruang / Temperature|<|: (24,1 ± 0,6) °C")
        pen.gap()
        pen.title(f"Hasil Kalibrasi Arah {direction} / {english}|<|<|<")
        pen.header(
            "No.|Penunjukan Alat|Gaya Standar|Koreksi|Ketidakpastian",
            "^|Instrument Reading|Standard Force|Correction|Uncertainty",
            "^|( N )|( N )|( N )|± ( N )",
        )
        rows = table(text)
        for index, (force, shown, u) in enumerate(rows, 1):
            step = Decimal("0.1") * (index % 2)
            raw.data(direction, force, shown - step, shown + step, shown, shown)
            pen.data(index, shown, force, form.expect("N", force, shown, u), u)
        for index in range(len(rows) + 1, 9):
            pen.data(index, "-", "-", "-", "-")
        pen.text("Ketidakpastian dinyatakan pada tingkat kepercayaan 95 % dengan k = 2.", "|||Manajer Teknis|<")
        pen.gap(6)
        pen.page_break()
    return form


FORMS = [it_feeler_gauges, es_precision_balance, zh_mass_flow_controller, id_push_pull_force_gauge]
