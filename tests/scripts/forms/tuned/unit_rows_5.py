"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_gauge_blocks() -> Form:
    """A set of blocks in two halves side by side, with lengths in mm and deviations in µm."""
    form = Form("D-0358-2025", "BP-870412", date(2025, 6, 17))
    blocks = table(
        "1.005 0.04 0.05 0.08; 1.01 -0.06 0.03 0.08; 1.1 0.09 0.06 0.08; 1.5 -0.02 0.04 0.08; 2 0.11 0.07 0.08;"
        "3 -0.08 0.05 0.08; 5 -0.13 0.09 0.08; 10 0.05 0.06 0.09; 20 -0.17 0.08 0.10; 25 0.14 0.05 0.10;"
        "30 -0.21 0.11 0.11; 50 0.19 0.10 0.13; 75 -0.28 0.12 0.16; 100 -0.34 0.14 0.19"
    )
    pen = Pen(form, "Pag1")
    pen.title("Esempio Metrologia S.r.l.|<|<", f"CERTIFICATO DI TARATURA {form.number}|<|<")
    pen.gap()
    pen.row("- data di emissione", "date of issue", date(2025, 6, 20))
    pen.text("- cliente|customer|Officine Esempio S.p.A.", "- oggetto|item|Serie di 14 blocchetti pianparalleli")
    pen.text("- materiale|material|acciaio, classe 1", f"- matricola|serial number|{form.serial}")
    pen.row("- data delle misure", "date of measurements", form.calibrated)
    pen = Pen(form, "Pag2", report=True)
    pen.title("RISULTATI DELLA TARATURA / Calibration results|<|<|<|<|<|<|<|Pagina 2 di 2|<|<")
    pen.text("Valori riferiti a 20 °C; confronto meccanico secondo ISO 3650")
    pen.gap()
    half = [
        "Lunghezza|Sigla|Scostamento|Variazione|Incertezza",
        "nominale|^|al centro|di lunghezza|estesa",
        "Nominal length|Id.|Central deviation|Variation|Uncertainty",
        "ln|^|lc - ln|v|U",
        "mm||µm|µm|µm",
    ]
    pen.header(*(f"{line}||{line}" for line in half))
    for index, (left, right) in enumerate(zip(blocks[:7], blocks[7:], strict=True)):
        pen.data(left[0], f"A{412 + index}", *left[1:], "", right[0], f"B{630 + index}", *right[1:])
    form.points += [Point((length, "mm"), None, (error, "µm"), (u, "µm")) for length, error, _, u in blocks]
    pen.gap(2)
    pen.text("Nota: lievi rigature sul blocchetto da 10 mm.", "L'operatore|||||||Il responsabile del Centro")
    pen = Pen(form, "Campioni")
    pen.header("Nominale|Scost. campione|Deriva annua", "mm|µm|µm")
    for row in table("1.005 0.01 0.00; 5 -0.03 0.00; 10 0.02 0.01; 50 0.06 0.01; 100 -0.09 0.02"):
        pen.data(*row)
    return form


def da_thermocouple() -> Form:
    """Corrections of two probes on one indicator, stacked, with the log on a sheet before them."""
    form = Form("T-26.0144", "K2-0906615", date(2026, 2, 24), "correction")
    probes = [
        ("Kanal T1, indstiksføler type K", "-20 -19.96 -19.4 0.25; 0 0.02 0.3 0.20; 100 100.07 99.8 0.25"),
        ("Kanal T2, kappeføler type K", "100 100.05 100.6 0.25; 250 249.88 251.1 0.45; 500 499.71 501.9 0.90"),
    ]
    pen = Pen(form, "Rådata")
    pen.header("Bad|Ref. 1|Emne 1|Emne 2|Ref. 2")
    for _, rows in probes:
        for bath, true, shown, _u in table(rows):
            pen.data(bath, true - Decimal("0.01"), shown, shown, true + Decimal("0.01"))
    pen = Pen(form, "Certifikat", 1, "dd-mm-yyyy", report=True)
    pen.title(f"Eksempel Måleteknik ApS|<|<|Certifikat nr.|<|{form.number}", "KALIBRERINGSCERTIFIKAT|<|<|<|<|<")
    pen.gap()
    pen.text("Rekvirent / Client|<|Eksempel Mejeri A/S", "Emne / Item|<|Termoelementer med visende instrument")
    pen.text(f"Serienr. / Serial no.|<|{form.serial}", "Opløsning / Resolution|<|0,1 °C")
    pen.row("Modtaget / Received", "", date(2026, 2, 19))
    pen.row("Kalibreret / Calibrated", "", form.calibrated)
    for title, rows in probes:
        pen.gap(2)
        pen.title(f"{title}|<|<|<")
        pen.header(
            "Sætpunkt|Neddypning|Sand temp.|Aflæst|Korrektion|Usikkerhed",
            "Set point|Immersion|True temp.|Reading|Correction|Uncertainty",
            "[°C]|[mm]|[°C]|[°C]|[°C]|± [°C]",
        )
        for bath, true, shown, u in table(rows):
            pen.data(bath, 140 if bath > 100 else 110, true, shown, form.expect("°C", true, shown, u), u)
        pen.data(*["-"] * 6)
    pen.gap(2)
    pen.text("Sand temperatur = aflæst værdi + korrektion. Dækningsfaktor k = 2.", "Underskriftsberettiget:")
    return form


def zh_rotameter() -> Form:
    """Relative errors of scale marks against the mean of three runs, under a deep bilingual header."""
    form = Form("LL2025-08-0672", "LZB15-190337", date(2025, 8, 21), "relative-error")
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<|<", "校 准 证 书|<|<|<", "Calibration Certificate|<|<|<")
    pen.gap(2)
    pen.text(f"证书编号|Certificate No.|{form.number}|<", "委托单位|Client|示例化工有限公司|<")
    pen.text("器具名称|Description|玻璃转子流量计|<", "型号/规格|Model|LZB-15 (40~400) L/h|<")
    pen.text(f"出厂编号|Serial No.|{form.serial}|<")
    pen.row("接收日期", "Date of Receipt", date(2025, 8, 18))
    pen.row("校准日期", "Date of Calibration", form.calibrated)
    pen = Pen(form, "说明页")
    pen.text("校准依据：参照 JJG 257 浮子流量计", "环境条件：温度 22.6 ℃，相对湿度 58 %")
    pen.header("标准器名称|编号|测量范围|不确定度|证书号")
    pen.data("水流量标准装置", "BZ-07", "(10~2000) L/h", "Urel=0.2%", "LL2025-01-0031")
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<||||第3页 共3页|<")
    pen.title("校准结果 Results of Calibration|<|<|<|<|<|<|<")
    pen.text("1. 外观及密封性：符合要求", "2. 示值误差（介质：水，已换算至刻度状态）：")
    pen.header(
        "刻度流量|实际流量|<|<|<|相对示值误差|重复性|扩展不确定度",
        "Scale mark|Actual flow|<|<|<|Rel. error|Repeatability|Urel (k=2)",
        "^|第1次|第2次|第3次|平均值|^|^|^",
        "L/h|L/h|L/h|L/h|L/h|%|%|%",
    )
    for mark, *runs, u in table(
        "80 78.6 78.9 78.6 1.2; 160 158.1 158.5 158.3 0.8; 240 238.4 238.9 238.2 0.6;"
        "320 321.0 321.7 321.5 0.5; 400 402.6 403.3 402.8 0.5"
    ):
        actual = mean(runs, 1)
        error = round((mark - actual) / actual * 100, 2)
        spread = round((max(runs) - min(runs)) / Decimal("1.69") / actual * 100, 2)
        form.points.append(Point((actual, "L/h"), (mark, "L/h"), (error, "%"), (u, "%")))
        pen.data(mark, *runs, actual, error, spread, u)
    pen.text("以下空白|<|<|<|<|<|<|<")
    pen.gap(9)
    pen.text("校准员：|||核验员：")
    return form


def es_sphygmomanometer() -> Form:
    """Rising and falling pressure on each row, each with its own error, and one U for both."""
    form = Form("BIO-P-1207-25", "AN-6603918", date(2025, 12, 3))
    pen = Pen(form, "Listas")
    pen.header("Tipo|Servicio|EMP mmHg")
    pen.data("Aneroide", "Urgencias", 3)
    pen.data("Digital", "Consulta externa", 3)
    pen = Pen(form, "INFORME", dates="yyyy-mm-dd", report=True)
    pen.title(f"EJEMPLO BIOMÉDICA S.A.S.|<|<|<|Certificado No.|<|{form.number}|<")
    pen.header("1. DATOS DEL EQUIPO|<|<|<|<|<|<|<")
    pen.text("Equipo|Tensiómetro aneroide|<||Solicitante|Clínica Ejemplo|<", boxed=True)
    pen.text(f"Serie|{form.serial}|<||Activo fijo|004871|<", "Div. escala|2 mmHg|<||Área|Urgencias|<", boxed=True)
    pen.row("F. recepción", date(2025, 12, 2), "", "", "F. calibración", form.calibrated)
    pen.gap()
    pen.header("2. CONDICIONES AMBIENTALES|<|<|<|<|<|<|<")
    pen.header("|Temp.|HR|P. atm.", "|°C|%|hPa")
    pen.data("Inicial", *numbers("20.8 54 752.1"))
    pen.data("Final", *numbers("21.2 52 751.8"))
    pen.gap()
    pen.header(
        "3. RESULTADOS DE LA CALIBRACIÓN|<|<|<|<|<|<|<",
        "Presión patrón|ASCENSO|<|DESCENSO|<|Histéresis|Incert. exp.|k",
        "^|Prom. IBC|Error|Prom. IBC|Error|^|^|^",
        "(mmHg)|(mmHg)|(mmHg)|(mmHg)|(mmHg)|(mmHg)|(mmHg)|^",
    )
    for true, up, down, u in table(
        "40.0 39.5 40.5 0.9; 80.0 79.0 80.5 1.1; 120.0 119.0 120.0 0.9; 160.0 158.5 159.5 0.9;"
        "200.0 198.5 199.0 0.8; 250.0 248.0 249.0 1.0; 290.0 287.5 288.0 1.0"
    ):
        rising, falling = form.expect("mmHg", true, up, u), form.expect("mmHg", true, down, u)
        pen.data(true, up, rising, down, falling, down - up, u, Decimal("2.0"))
    pen.gap()
    pen.row("Prueba de fugas", "", Decimal("1.5"), "mmHg/min", "Máx.", 4, "mmHg/min")
    pen.text("IBC: instrumento bajo calibración. 1 mmHg = 133,322 Pa.", "Calibró: Metrólogo||||Revisó: Dir. técnica")
    return form


FORMS = [it_gauge_blocks, da_thermocouple, zh_rotameter, es_sphygmomanometer]
