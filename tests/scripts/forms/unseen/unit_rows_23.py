"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def zh_cod_photometer() -> Form:
    """A cover, a raw record and a bilingual page of results in two ranges."""
    form = Form("HX2026-03-0562", "COD5B-210388", date(2026, 3, 19))
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例环境计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap()
    pen.text(f"证书编号 Certificate No.|{form.number}", "委托单位 Client|示例污水处理厂")
    pen.text("器具名称 Description|化学需氧量(COD)测定仪", "型号/规格 Model|5B-3", f"出厂编号 Serial No.|{form.serial}")
    pen.row("接收日期 Date of Receipt", date(2026, 3, 16))
    pen.row("校准日期 Date of Calibration", form.calibrated)
    pen.text("批准人：|核验员：|校准员：")
    ranges = [
        ("低量程 Low range (440 nm)", "25.0 25.9 26.2 25.6 0.9; 50.0 51.3 50.8 51.5 1.4; 100.0 101.6 102.3 101.8 2.3"),
        ("高量程 High range (610 nm)", "300.0 296.4 297.8 295.9 6.2; 600.0 592.1 590.6 593.0 12; 900.0 884 887 883 18"),
    ]
    raw = Pen(form, "原始记录")
    raw.text("消解温度：165 ℃|消解时间：10 min|比色皿：16 mm")
    raw.header("标准溶液|测得值|<|<|平均值", "^|1|2|3|^", "mg/L|mg/L|mg/L|mg/L|mg/L")
    pen = Pen(form, "校准结果", report=True)
    pen.title("校 准 结 果|<|<|<|<|<", "Results of Calibration|<|<|<|<|<")
    pen.text(f"证书编号：{form.number}|<|<||第3页 共3页|<")
    pen.gap()
    pen.text("1、外观及通电检查：正常", "2、示值误差 Indication error")
    pen.header(
        "量程|标准值|示值平均值|示值误差|最大允许误差|扩展不确定度",
        "Range|Standard|Mean indication|Error|MPE|U (k=2)",
        "^|(mg/L)|(mg/L)|(mg/L)|(%)|(mg/L)",
    )
    for name, rows in ranges:
        for index, (standard, *readings, u) in enumerate(table(rows)):
            shown = mean(readings, 1)
            raw.data(standard, *readings, shown)
            pen.data("" if index else name, standard, shown, form.expect("mg/L", standard, shown, u), "±8", u)
        pen.merge_up("A", 3)
    pen.gap()
    pen.text("说明：标准溶液由邻苯二甲酸氢钾标准物质稀释而成。建议复校间隔不超过12个月。", "以下空白|<|<|<|<|<")
    return form


def es_diaphragm_pressure_gauge() -> Form:
    """Rising and falling pressure as halves, under four header rows."""
    form = Form("LP-0934-25", "M160-72214", date(2025, 10, 14), "correction")
    pen = Pen(form, "Datos")
    pen.text("Cliente|Lácteos Ejemplo S.L.", "O.T.|25/2210", "Patrón|Controlador 1 bar, PR-04")
    pen.row("Desnivel (mm)", 35)
    pen.row("g local (m/s²)", Decimal("9.8002"))
    pen.row("Precargas", 2)
    pen = Pen(form, "Certificado", margin=1, report=True)
    pen.title("LABORATORIO EJEMPLO - ÁREA DE PRESIÓN|<|<|<|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<|<|<|<")
    pen.text(f"Número / Number|<|{form.number}|<")
    pen.gap()
    pen.text("Objeto / Item|<|Manómetro de membrana Ø160|<|<|Clase|1,6")
    pen.text(f"Nº de serie / Serial|<|{form.serial}|<|<|Alcance|0 a 400 mbar")
    pen.text("Fluido / Medium|<|Aire seco|<|<|División|10 mbar")
    pen.row("Fecha de calibración", "", form.calibrated, "", "", "Emisión", date(2025, 10, 16))
    pen.gap(2)
    pen.header(
        "RESULTADOS|<|<|<|<|<|<|<",
        "Presión creciente|<|<|<|Presión decreciente|<|<|<",
        "P. patrón|Lectura|Corrección|U (k=2)|P. patrón|Lectura|Corrección|U (k=2)",
        "mbar|mbar|mbar|mbar|mbar|mbar|mbar|mbar",
    )
    rows = "0 0.0 -0.8 1.3; 80 81.2 79.6 1.5; 160 162.1 159.7 1.7; 240 242.8 240.5 1.7; 320 323.4 321.9 1.6"
    for mark, up, down, u in table(rows + "; 400 404.1 403.7 1.4"):
        rising, falling = form.expect("mbar", up, mark, u), form.expect("mbar", down, mark, u)
        pen.data(up, mark, rising, u, down, mark, falling, u)
    for _ in range(4):
        pen.data(*[None] * 8)
    pen.gap()
    pen.text("Presión real = lectura + corrección. Posición vertical, lectura tras golpeo ligero.")
    pen.text("Técnico de calibración|<|<||Dirección técnica|<|<")
    pen = Pen(form, "CMC")
    pen.header("Desde|Hasta|CMC", "mbar|mbar|mbar")
    for row in table("-950 0 0.25; 0 100 0.04; 100 1000 0.15"):
        pen.data(*row)
    return form


def pt_coriolis_flow_meter() -> Form:
    """Three runs in a block for each flow rate, with the relative error of their means."""
    form = Form("VZ 1187/2026", "CMF-14520966", date(2026, 6, 2), "relative-error")
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Vazão e Automação Ltda.|<|<|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<")
    pen.gap()
    pen.text("Contratante:|Exemplo Química S.A.|<||TAG:|FT-2104", "Instrumento:|Medidor mássico Coriolis DN 25|<")
    pen.text(f"Nº de série:|{form.serial}|<||Fator do medidor:|1,0000", "Método:|Gravimétrico, com água|<")
    pen.row("Data da calibração:", form.calibrated, "", "", "Data da emissão:", date(2026, 6, 5))
    pen.gap()
    pen.header(
        "Vazão|Corrida|Temp. água|Massa totalizada|<|Erro|Incerteza",
        "aproximada|^|^|Balança (VR)|Medidor (VI)|relativo|expandida",
        "kg/h|-|°C|kg|kg|%|%",
    )
    for rate, u, runs in [
        (1200, "0.09", "23.1 100.12 100.27; 23.1 99.94 100.07; 23.2 100.06 100.23"),
        (4000, "0.06", "23.4 200.31 200.45; 23.4 200.08 200.26; 23.5 199.97 200.13"),
        (8000, "0.05", "23.7 400.52 400.62; 23.8 401.10 401.25; 23.8 400.24 400.35"),
        (12000, "0.05", "24.0 601.44 601.23; 24.1 600.71 600.55; 24.1 602.03 601.86"),
        (16000, "0.07", "24.4 802.60 802.01; 24.5 801.35 800.83; 24.6 803.07 802.50"),
    ]:
        rows = table(runs)
        for run, row in enumerate(rows, 1):
            pen.data(rate if run == 1 else None, run, *row, None, None)
        true, shown = mean([row[1] for row in rows], 2), mean([row[2] for row in rows], 2)
        error = round((shown - true) / true * 100, 2)
        pen.row(None, "Média", None, true, shown, error, Decimal(u), bold=True, boxed=True)
        pen.merge_up("A", 4)
        form.points.append(Point((true, "kg"), (shown, "kg"), (error, "%"), (Decimal(u), "%")))
    pen.gap()
    pen.text("Erro = (VI - VR) / VR x 100, calculado sobre as médias. k = 2,00.", "Signatário autorizado")
    pen = Pen(form, "Bancada")
    pen.header("Balança|Capacidade|Resolução|Fator de empuxo|Validade", "^|kg|kg|-|^")
    pen.data("BL-02", 300, Decimal("0.01"), Decimal("1.00105"), date(2026, 11, 30))
    pen.data("BL-03", 1500, Decimal("0.05"), Decimal("1.00105"), date(2027, 1, 31))
    return form


def da_thermistor_probe() -> Form:
    """A bilingual table with the probe's resistance among the temperatures, and U in mK."""
    form = Form("T-26-2085", "NTC-A30417", date(2026, 8, 11))
    log = Pen(form, "Rådata")
    log.header("Bad|Ref. før|Ref. efter|Emne R|Emne t", "|°C|°C|ohm|°C")
    pen = Pen(form, "Certifikat", margin=1, dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Temperaturlab ApS|<|<||Certifikat nr.", f"Kalibreringscertifikat|<|<||{form.number}")
    pen.gap()
    pen.text("Rekvirent / Client|<|Eksempel Pharma A/S", "Emne / Object|<|Termistorføler 10 kΩ med udlæsningsenhed")
    pen.text(f"Serienr. / Serial no.|<|{form.serial}", "Kundemærke / Tag|<|TI-5512")
    pen.row("Modtaget / Received", "", date(2026, 8, 6))
    pen.row("Kalibreret / Calibrated", "", form.calibrated)
    pen.gap()
    pen.title("Måleresultater / Results")
    pen.header(
        "Neddypning|Sand|Emne / Object|<|Fejl|Usikkerhed",
        "^|temperatur|Modstand|Visning|^|^",
        "Immersion|Reference|Resistance|Indication|Error|Uncertainty",
        "[mm]|[°C]|[Ω]|[°C]|[°C]|[mK]",
    )
    baths = table(
        "0.003 0.005 32621.4 0.017 12; 10.011 10.015 19882.6 10.022 12; 24.996 24.998 10000.4 24.999 10;"
        "37.006 37.008 6014.9 37.001 10; 50.018 50.022 3601.1 50.006 14; 69.987 69.991 1753.4 69.962 18"
    )
    for index, (before, after, ohm, shown, u) in enumerate(baths):
        true = mean([before, after], 3)
        log.data("B1" if index < 3 else "B2", before, after, ohm, shown)
        pen.data(120, true, ohm, shown, form.expect("°C", true, shown, u, "mK"), u)
    pen.gap(2)
    pen.text("Fejl = visning - sand temperatur. Modstanden er kun til orientering.", "Målestrøm 10 µA. k = 2.")
    pen = Pen(form, "Steinhart-Hart")
    pen.title("Koefficienter i udlæsningsenheden (uændret)")
    for name, value in zip("ABC", numbers("0.001129241 0.000234108 0.0000000877547"), strict=True):
        pen.row(name, value)
    return form


FORMS = [zh_cod_photometer, es_diaphragm_pressure_gauge, pt_coriolis_flow_meter, da_thermistor_probe]
