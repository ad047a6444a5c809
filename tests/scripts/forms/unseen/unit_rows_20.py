"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def zh_salt_spray_chamber() -> Form:
    """A cover, a record, and two parameters stacked under numbered titles."""
    form = Form("RH2026-04731", "YW90-210618", date(2026, 3, 24))
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap(2)
    pen.text(
        f"证书编号 Certificate No.|{form.number}", "委托方 Client|示例五金制品厂", "器具名称 Description|盐雾试验箱"
    )
    pen.text("型号规格 Model|YW-90", f"出厂编号 Serial No.|{form.serial}")
    pen.row("校准日期 Cal. Date", form.calibrated)
    pen.row("签发日期 Issue Date", date(2026, 3, 26))
    raw = Pen(form, "原始记录")
    raw.header("部位|设定值|标准器读数|<|<|<", "^|^|0 min|10 min|20 min|30 min", "^|℃|℃|℃|℃|℃")
    pen = Pen(form, "校准结果", report=True)
    pen.title("校准结果 Results of Calibration|<|<|<|<|<")
    pen.text(f"证书编号：{form.number}|<|<||第 3 页 共 3 页|<", "1 外观及喷雾功能检查：正常")
    parts = [
        ("2", "试验室", "35.0 34.5 34.7 34.6 34.6 0.3; 40.0 39.4 39.6 39.5 39.5 0.3; 50.0 49.1 49.3 49.4 49.0 0.4"),
        ("3", "饱和桶", "47.0 47.3 47.5 47.4 47.4 0.4; 63.0 63.6 63.8 63.9 63.5 0.5"),
    ]
    for index, place, rows in parts:
        pen.gap()
        pen.title(f"{index} {place}温度示值误差 Temperature indication error|<|<|<|<")
        pen.header(
            "设备示值|标准值|示值误差|允许误差|扩展不确定度|结论",
            "Indication|Reference|Error|MPE|U (k=2)|P/F",
            "(℃)|(℃)|(℃)|(℃)|(℃)|^",
        )
        for shown, *readings, u in table(rows):
            raw.data(place, shown, *readings)
            standard = mean(readings, 1)
            pen.data(shown, standard, form.expect("℃", standard, shown, u), "±2.0", u, "P")
    pen.gap()
    pen.text("备注：空载校准，盐雾沉降率未委托。", "以下空白 Blank below")
    return form


def pt_prover_tank() -> Form:
    """Volumes at the marks of the neck scale, from three fillings each."""
    form = Form("VOL-0236/2026", "MV-500-0871", date(2026, 7, 14), "value")
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("Exemplo Metrologia de Fluidos Ltda.|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<")
    pen.gap()
    pen.title("1. Identificação")
    pen.text("Contratante:|Exemplo Combustíveis S.A.", "Objeto:|Tanque provador em aço inox, 500 L")
    pen.text(f"Nº de série:|{form.serial}||Lacre:|004417")
    pen.row("Data da calibração:", form.calibrated, None, "Emissão:", date(2026, 7, 16))
    pen.gap()
    pen.title("2. Método")
    pen.text("Transferência volumétrica de água, escorrimento de 30 s, conforme PC-07.|<|<|<|<|<")
    pen.gap()
    pen.title("3. Resultados")
    pen.header(
        "Marca da escala|Volume nominal|Volume medido a 20 °C|Incerteza expandida|k|νeff",
        "^|^|(média de 3)|U|^|^",
        "^|L|L|mL|^|^",
    )
    raw = Pen(form, "Enchimentos")
    raw.header("Nominal|Temp. água|Volume corrigido|<|<", "^|^|1º|2º|3º", "L|°C|L|L|L")
    rows = table(
        "495.0 22.4 495.06 495.09 495.09 110; 497.5 22.4 497.55 497.58 497.55 110; 500.0 22.5 500.03 500.06 500.03 100;"
        "502.5 22.7 502.51 502.54 502.54 110; 505.0 22.8 504.99 505.02 505.02 120"
    )
    for mark, (nominal, water, *runs, u) in zip(("-1,0 %", "-0,5 %", "zero", "+0,5 %", "+1,0 %"), rows, strict=True):
        raw.data(nominal, water, *runs)
        pen.data(mark, nominal, form.expect("L", nominal, mean(runs, 2), u, "mL"), u, Decimal("2.00"), "∞")
    pen.gap()
    pen.text(
        "A escala não foi ajustada. Probabilidade de abrangência de aproximadamente 95 %.", "Signatário autorizado"
    )
    return form


def sv_tread_depth_gauge() -> Form:
    """A workshop's one-page record without U."""
    form = Form("26-0915", "MD 48213", date(2026, 9, 3))
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title(f"Exempel Verkstadskontroll AB|<|<||Bevis nr|{form.number}", "KALIBRERINGSBEVIS|<|<")
    pen.gap()
    pen.text("Kund|Mätdon|<|Tillv.nr|Kal.datum|Nästa kal.", bold=True)
    pen.row("Exempel Däck AB", "Mönsterdjupsmätare 0-25 mm", None, form.serial, form.calibrated, date(2027, 9, 3))
    pen.gap()
    pen.text("Okulärkontroll|u.a.", "Anliggningsyta|lätt repad", "Nollställd mot|planskiva PS-1")
    pen.gap()
    pen.header(
        "Passbit|Avläst värde|<|<|Avvikelse|Tolerans|Anm.", "^|1|2|Medel|^|^|^", "[mm]|[mm]|[mm]|[mm]|[mm]|[mm]|"
    )
    rows = "1.00 1.01 1.01; 1.60 1.60 1.62; 3.00 3.02 3.02; 5.00 5.01 5.03; 10.00 10.03 10.03; 20.00 20.05 20.03"
    notes = {Decimal("1.6"): "gräns sommardäck", Decimal(3): "gräns vinterdäck"}
    for block, first, second in table(rows):
        shown = mean([first, second], 2)
        pen.data(block, first, second, shown, form.expect("mm", block, shown), "±0,10", notes.get(block))
    for _ in range(4):
        pen.data(*[None] * 7)
    pen.gap()
    pen.text("Bedömning|Godkänd", "Utfört av|Mättekniker", "Blankett L-14 utg. 5")
    pen = Pen(form, "Passbitar")
    pen.header("Id|Nominellt|Avvikelse enl. bevis", "|[mm]|[µm]")
    for index, row in enumerate(table("1.00 0.08; 1.60 -0.05; 3.00 0.11; 5.00 0.02; 10.00 -0.14; 20.00 0.17"), 1):
        pen.data(f"PB2-{index}", *row)
    return form


def es_anaesthetic_vaporiser() -> Form:
    """One table for each carrier flow, on pages with a repeated head."""
    form = Form("CC-BIO-26-0342", "VS-3308145", date(2026, 8, 12))
    pen = Pen(form, "Datos")
    pen.title("EJEMPLO INGENIERÍA BIOMÉDICA S.A.S.|<|<|<")
    pen.text(f"Certificado No.|{form.number}|Orden|OS-2291", f"Equipo|Vaporizador de anestesia|Serie|{form.serial}")
    pen.text("Cliente|Clínica Ejemplo|Ubicación|Quirófano 3", "Agente|Sevoflurano|Activo fijo|AF-00918")
    pen.row("Fecha de recepción", date(2026, 8, 11), "Fecha de calibración", form.calibrated)
    pen = Pen(form, "Resultados", 1, report=True)
    flows = [
        ("2", "1.0 0.94 0.07; 2.0 1.91 0.08; 3.0 2.92 0.10; 5.0 4.87 0.14; 8.0 7.71 0.21"),
        ("5", "1.0 0.97 0.07; 2.0 1.95 0.08; 3.0 2.88 0.10; 5.0 4.74 0.15; 8.0 7.42 0.23"),
    ]
    for page, (flow, rows) in enumerate(flows, 2):
        pen.title(f"RESULTADOS DE LA CALIBRACIÓN|<|<|{form.number}|<|Pág. {page} de 3")
        pen.gap()
        pen.title(f"Tabla {page - 1}. Concentración entregada con O2 a {flow} L/min|<|<|<|<|<")
        pen.header(
            "Concentración|<|Error|E.M.P.|Incertidumbre|<",
            "Dial del equipo|Promedio patrón|^|^|Factor k|Expandida",
            "% vol|% vol|% vol|% vol||% vol",
        )
        for dial, measured, u in table(rows):
            error = form.expect("% vol", measured, dial, u)
            pen.data(dial, measured, error, dial * Decimal("0.2"), Decimal("2.0"), u)
        pen.text("Error = dial - patrón")
        pen.gap(12)
        pen.text("FT-41 v.3|||||Director técnico")
        pen.page_break()
    pen = Pen(form, "Ambiente")
    pen.header("Momento|Temperatura|Humedad|Presión", "^|°C|%HR|hPa")
    pen.data("Inicial", *numbers("20.8 52 1008"))
    pen.data("Final", *numbers("21.3 50 1007"))
    return form


FORMS = [zh_salt_spray_chamber, pt_prover_tank, sv_tread_depth_gauge, es_anaesthetic_vaporiser]
