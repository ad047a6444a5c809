"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_coordinate_measuring_machine() -> Form:
    """One long table keyed by the step gauge's position, its header repeated on the second page."""
    form = Form("RT 0214/26", "0711-GS-3358", date(2026, 3, 10))
    pen = Pen(form, "Frontespizio")
    pen.title("Esempio Metrologia Dimensionale S.r.l.|<|<", f"Rapporto di taratura n. / Report no.|<|{form.number}")
    pen.gap()
    pen.row("- data di emissione", "date of issue", date(2026, 3, 13))
    pen.text("- cliente|customer|Esempio Stampi S.p.A.", "- oggetto|item|Macchina di misura a coordinate a portale")
    pen.text("- modello|model|CMM 7.10.7", f"- matricola|serial number|{form.serial}")
    pen.row("- data delle misure", "date of measurements", form.calibrated)
    pen.text("- campione|standard|Calibro a passi 620 mm, matr. CP-118")
    pen = Pen(form, "Errori E0", report=True)
    lengths = table("20.0004 0.4; 140.0011 0.5; 300.0007 0.7; 460.0019 0.9; 600.0023 1.1")
    pages = [
        [("Asse X", "0.3 0.6 1.1 1.4 2.0"), ("Asse Y", "-0.2 -0.5 -0.4 -1.2 -1.5")],
        [("Asse Z", "0.4 0.1 0.8 0.9 1.6"), ("Diag. 1", "0.5 1.0 1.7 2.3 2.6")],
    ]
    for page, positions in enumerate(pages, 2):
        pen.text(f"Rapporto {form.number}|<|<|||||Pag. {page} di 3")
        pen.title("Errore di misura di lunghezza / Length measurement error|<|<|<|<|<|<|<")
        pen.header(
            "Posizione|N.|Lunghezza tarata|Lunghezza misurata|Errore|MPE|Incertezza|Esito",
            "Position|^|Calibrated length|Measured length|Error|1,9 + L/300|Uncertainty|Result",
            "||Lc|Lm|Lm - Lc|±|U (k=2)|",
            "||[mm]|[mm]|[µm]|[µm]|[µm]|",
        )
        for position, errors in positions:
            for n, ((length, u), error) in enumerate(zip(lengths, numbers(errors), strict=True), 1):
                measured = length + error.scaleb(-3)
                form.points.append(Point((length, "mm"), (measured, "mm"), (error, "µm"), (u, "µm")))
                pen.data(position, n, length, measured, error, round(Decimal("1.9") + length / 300, 1), u, "C")
        pen.text("C = conforme; NC = non conforme")
        pen.gap(6)
        pen.page_break()
    pen = Pen(form, "Temperature")
    pen.header("Posizione|T campione|T righe|T aria", "|[°C]|[°C]|[°C]")
    temperatures = table("20.12 20.20 20.3; 20.15 20.22 20.3; 20.19 20.31 20.5; 20.24 20.28 20.4")
    for (position, _), row in zip(pages[0] + pages[1], temperatures, strict=True):
        pen.data(position, *row)
    return form


def zh_stirred_liquid_bath() -> Form:
    """A cover, a record of readings and a bilingual results page."""
    form = Form("RG2025-08163", "HWC-190427", date(2025, 8, 26))
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "CALIBRATION CERTIFICATE|<|<")
    pen.gap()
    pen.text(f"证书编号|Certificate No.|{form.number}", "委托单位|Client|示例仪表有限公司")
    pen.text("器具名称|Description|搅拌式制冷恒温槽", "型号/规格|Model|HWC-30A", f"出厂编号|Serial No.|{form.serial}")
    pen.row("接收日期", "Received", date(2025, 8, 22))
    pen.row("校准日期", "Cal. Date", form.calibrated)
    raw = Pen(form, "原始记录")
    raw.text("恒温槽校准原始记录|<|<|<", "标准器|二等标准铂电阻温度计|编号|98214")
    raw.header("设定值|标准器读数|<|<|<|平均值", "^|1|2|3|4|^", "℃|℃|℃|℃|℃|℃")
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||第3页 共3页")
    pen.title("校 准 结 果|<|<|<|<|<", "Results of Calibration|<|<|<|<|<")
    pen.text("1、外观及搅拌功能检查：正常", "2、温度示值误差（工作区域中心，插入深度200 mm）：")
    pen.header(
        "序号|设定温度|显示温度|实测温度|示值误差|扩展不确定度",
        "No.|Setting|Indication|Reference|Error|U (k=2)",
        "^|(℃)|(℃)|(℃)|(℃)|(℃)",
    )
    rows = "-30 -30.00 0.024 -29.931 -29.936 -29.928 -29.933; 0 0.01 0.016 0.034 0.031 0.036 0.035; "
    rows += "25 25.00 0.016 24.988 24.991 24.986 24.987; 50 50.00 0.018 49.957 49.961 49.955 49.959; "
    rows += "90 89.99 0.022 89.902 89.909 89.905 89.908"
    for n, (setting, shown, u, *readings) in enumerate(table(rows), 1):
        reference = mean(readings, 3)
        raw.data(setting, *readings, reference)
        pen.data(n, setting, shown, reference, form.expect("℃", reference, shown, u), u)
    pen.gap()
    pen.text("说明：示值误差 = 显示温度 - 实测温度；工作介质为乙二醇水溶液。", "建议复校时间间隔不超过12个月。")
    pen.text("以下空白|<|<|<|<|<")
    pen.gap(14)
    pen.text("校准员：||核验员：")
    return form


def pt_level_transmitter() -> Form:
    """Rising and falling levels side by side, with the loop current and the level that it stands for."""
    form = Form("NV-0592/25", "R5408-77213", date(2025, 7, 3))
    pen = Pen(form, "Certificado", margin=1, report=True)
    pen.title("EXEMPLO INSTRUMENTAÇÃO LTDA.|<|<|<|<", f"Certificado de Calibração Nº {form.number}|<|<|<|<")
    pen.gap()
    pen.title("1 - IDENTIFICAÇÃO")
    pen.text("Solicitante:|Exemplo Saneamento S.A.|<|<||O.S.:|11874")
    pen.text("Instrumento:|Transmissor de nível tipo radar|<|<||TAG:|LT-2103")
    pen.text(f"Faixa:|0 a 4000 mm / 4 a 20 mA|<|<||Nº de série:|{form.serial}")
    pen.row("Data da calibração:", form.calibrated, "", "", "", "Emissão:", date(2025, 7, 4))
    pen.gap()
    pen.title("2 - PADRÕES")
    pen.text(
        "PD-031|Trena a laser|<|Cert. 8841/24|Val. 11/2025", "PD-007|Calibrador de loop|<|Cert. 0233/25|Val. 02/2026"
    )
    pen.gap()
    pen.title("3 - RESULTADOS")
    pen.header(
        "Ponto|Nível padrão|SUBIDA|<|<|DESCIDA|<|<|Incerteza expandida|k",
        "^|^|Saída|Nível equiv.|Erro|Saída|Nível equiv.|Erro|^|^",
        "%|mm|mA|mm|mm|mA|mm|mm|mm|-",
    )
    rows = "10 5.604 5.608 1.3; 25 8.006 8.012 1.3; 50 12.010 12.014 1.5; 75 15.996 16.002 1.8; 100 19.986 19.990 2.1"
    for percent, up, down, u in table(rows):
        level = round(percent * 40, 1)
        halves: list[Decimal] = []
        for current in (up, down):
            shown = round((current - 4) * 250, 1)
            halves += [current, shown, form.expect("mm", level, shown, u)]
        pen.data(percent, level, *halves, u, Decimal("2.00"))
    pen.gap()
    pen.title("4 - OBSERVAÇÕES")
    pen.text("Erro = nível equivalente - nível padrão. Não houve ajuste.", "", "Signatário autorizado")
    pen = Pen(form, "Tab Student")
    pen.header("Veff|k (95,45 %)")
    for row in table("2 4.53; 3 3.31; 4 2.87; 6 2.52; 10 2.28; 20 2.13; 50 2.05"):
        pen.data(*row)
    return form


def id_rain_gauge() -> Form:
    """A tipping bucket's relative error at five intensities, between an input sheet and a budget."""
    form = Form("KAL/CH/118/V/2026", "TB4-21-0663", date(2026, 5, 12), "relative-error")
    rows = table(
        "20 20.00 20.2 20.2 20.2 1.2; 50 20.00 20.0 20.2 19.8 1.6; 100 25.00 24.8 24.6 24.4 1.4; "
        "200 40.00 39.0 38.8 39.2 1.1; 300 50.00 48.0 48.4 48.2 1.0"
    )
    pen = Pen(form, "Input Data")
    pen.text("LEMBAR KERJA PENAKAR HUJAN|<|<", "No. order|0371/2026", "Luas corong|200|cm²")
    pen.header("Intensitas|Vol. air|Setara CH|Ulangan 1|Ulangan 2|Ulangan 3", "mm/jam|ml|mm|mm|mm|mm")
    for rate, reference, *readings, _ in rows:
        pen.data(rate, reference * 20, reference, *readings)
    pen = Pen(form, "Sertifikat", dates="dd mmmm yyyy", report=True)
    pen.title("LABORATORIUM KALIBRASI PT CONTOH METEO|<|<|<|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE")
    pen.text(f"Nomor / Number|<|:|{form.number}", "Nama Alat / Instrument|<|:|Penakar hujan tipe jungkit")
    pen.text(f"No. Seri / Serial No.|<|:|{form.serial}", "Resolusi / Resolution|<|:|0,2 mm")
    pen.text("Pemilik / Owner|<|:|PT Contoh Perkebunan")
    pen.row("Tgl. Kalibrasi / Cal. Date", "", ":", form.calibrated)
    pen.gap()
    pen.title("HASIL KALIBRASI / CALIBRATION RESULT")
    pen.header(
        "No|Intensitas|Curah Hujan / Rainfall|<|Kesalahan Relatif|Ketidakpastian",
        "^|^|Standar|Alat (rata-rata)|^|^",
        "^|Intensity|Standard|Instrument (mean)|Relative Error|Uncertainty",
        "^|( mm/jam )|( mm )|( mm )|( % )|( ± % )",
    )
    for n, (rate, reference, *readings, u) in enumerate(rows, 1):
        shown = mean(readings, 2)
        error = round((shown - reference) / reference * 100, 1)
        form.points.append(Point((reference, "mm"), (shown, "mm"), (error, "%"), (u, "%")))
        pen.data(n, rate, reference, shown, error, u)
    pen.gap()
    pen.text("Catatan: ketidakpastian pada tingkat kepercayaan 95 % dengan k = 2.")
    pen.row("", "", "", "Diterbitkan", date(2026, 5, 15))
    pen.text("|||Manajer Teknis")
    pen = Pen(form, "U95")
    pen.header("Komponen (20 mm/jam)|Distribusi|U|Pembagi|ui", "||%||%")
    for name, shape, figures in [
        ("Gelas ukur", "normal", "0.30 2.00 0.15"),
        ("Daya baca", "segi empat", "1.00 1.73 0.58"),
    ]:
        pen.data(name, shape, *numbers(figures))
    return form


FORMS = [it_coordinate_measuring_machine, zh_stirred_liquid_bath, pt_level_transmitter, id_rain_gauge]
