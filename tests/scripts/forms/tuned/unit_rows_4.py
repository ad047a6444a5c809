"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def nl_pressure_transmitter() -> Form:
    """A rising and a falling series, with the output current converted to pressure."""
    form = Form("D2603-091", "9K4471-02", date(2026, 3, 11))
    pen = Pen(form, "Voorblad", dates="dd-mm-yyyy")
    pen.title("Voorbeeld Meet- en Regeltechniek B.V.|<|<", "KALIBRATIECERTIFICAAT|<|<")
    pen.gap()
    pen.text(f"Certificaatnummer|{form.number}", "Aanvrager|Voorbeeld Zuivel B.V.", "Instrument|Druktransmitter")
    pen.text("Tagnr.|PT-2104", f"Serienr.|{form.serial}", "Bereik|0 ... 16 bar / 4 ... 20 mA", "Medium|stikstof")
    pen.row("Datum kalibratie", form.calibrated)
    pen.row("Datum afgifte", date(2026, 3, 13))
    pen = Pen(form, "Resultaten", 1, report=True)
    pen.text(f"Certificaatnummer|<|{form.number}|||||Blad 2 van 2", "")
    pen.row("Voeding", "", Decimal("24.0"), "V DC", "Tolerantie", Decimal("0.25"), "% v. span")
    pen.gap()
    pen.title("Meetresultaten (niet gejusteerd)|<|<|<")
    pen.header(
        "Stap|Richting|Referentie|<|Transmitter|<|Afwijking|<|Meetonz.",
        "^|^|Aangeboden|Gewenste|Gemeten|Berekende|absoluut|t.o.v.|U",
        "^|^|druk|uitgang|uitgang|druk|^|span|k=2",
        "[%]||[bar]|[mA]|[mA]|[bar]|[bar]|[%]|[bar]",
    )
    rows = table(
        "0 0.000 4.003 0.003; 25 4.001 8.008 0.004; 50 8.002 12.013 0.004; 75 11.999 16.012 0.005;"
        "100 16.001 20.019 0.006; 75 12.002 16.019 0.005; 50 7.998 12.014 0.004; 25 3.999 8.010 0.004;"
        "0 0.000 4.005 0.003"
    )
    for line, (step, pressure, current, u) in enumerate(rows):
        error = form.expect("bar", pressure, current - 4, u)
        way = "op" if line < 5 else "neer"
        pen.data(step, way, pressure, pressure + 4, current, current - 4, error, error * 100 / 16, u)
        pen.display("I", "0.00")
    pen.gap()
    pen.row("Max. hysterese", "", Decimal("0.005"), "bar")
    pen.text("Conclusie|<|Voldoet", "Afwijking = berekende druk - aangeboden druk.")
    pen = Pen(form, "Referenties", dates="dd-mm-yyyy")
    pen.header("Code|Omschrijving|Bereik|U|Geldig tot", "||[bar]|[bar]|")
    pen.data("DR-02", "Drukcontroller", 20, Decimal("0.002"), date(2026, 8, 19))
    pen.data("DR-05", "Drukmodule", 200, Decimal("0.03"), date(2026, 11, 4))
    return form


def it_load_cell() -> Form:
    """Three rotated series, their mean, and the relative error with a relative U."""
    form = Form("RT 142-26 F", "220961", date(2026, 6, 4), "relative-error")
    pen = Pen(form, "Dati")
    pen.title("INSERIMENTO DATI (celle gialle)")
    pen.text(f"N. rapporto|{form.number}", "Commessa|26/388", "Cliente|Esempio Prefabbricati S.r.l.")
    pen.text("Oggetto|Cella di carico 50 kN con indicatore", f"Matricola cella|{form.serial}", "Matr. campione|F-7730")
    pen.row("Data delle misure", form.calibrated)
    pen.row("Temp. inizio / fine", Decimal("21.2"), Decimal("21.6"))
    pen = Pen(form, "Rapporto", report=True)
    pen.title("ESEMPIO PROVE E MISURE S.r.l.|<|<|<|<", f"Rapporto di Taratura n.|<|{form.number}|<")
    pen.text("Calibration Report no.|<", "", "- oggetto / item|<|Cella di carico CM50 + indicatore IND-4")
    pen.text(f"- matricola / serial number|<|{form.serial}", "- risoluzione / resolution|<|0,001 kN")
    pen.row("- data delle misure / date of measurements", "", form.calibrated)
    pen.gap(2)
    pen.title("Tab. 1 - Taratura a COMPRESSIONE, carichi crescenti|<|<|<|<|<|<|<")
    pen.header(
        "Forza di|Letture all'indicatore|<|<|Media|Errori relativi|<|Incertezza",
        "riferimento|Indicator readings|<|<|Mean|Relative errors|<|estesa",
        "Reference|1ª serie|2ª serie|3ª serie|^|indicaz.|ripetib.|Exp. uncertainty",
        "force|0°|120°|240°|^|q|b|U",
        "kN|kN|kN|kN|kN|%|%|%",
    )
    for force, *readings, u in table(
        "5.000 5.009 5.013 5.011 0.18; 10.000 10.016 10.021 10.017 0.14; 20.000 20.024 20.031 20.029 0.12;"
        "30.000 30.028 30.037 30.034 0.12; 40.000 40.022 40.035 40.027 0.12; 50.000 50.008 50.023 50.014 0.12"
    ):
        shown = mean(readings, 3)
        error = round((shown - force) / force * 100, 2)
        form.points.append(Point((force, "kN"), (shown, "kN"), (error, "%"), (u, "%")))
        pen.data(force, *readings, shown, error, round((max(readings) - min(readings)) / force * 100, 2), u)
    pen.row("Ritorno a zero", *numbers("0.002 0.001 0.002"))
    pen.gap(5)
    pen.text("Eseguiti 3 precarichi alla portata massima. Fattore di copertura k = 2.")
    pen.text("Lo Sperimentatore|<||||Il Responsabile|<")
    pen = Pen(form, "Incertezza")
    pen.header("Livello|u campione|u risol.|u ripet.|u temp.", "kN|%|%|%|%")
    for row in table("5 0.082 0.008 0.023 0.029; 10 0.062 0.004 0.015 0.029; 50 0.052 0.001 0.009 0.029"):
        pen.data(*row)
    return form


def es_climate_chamber() -> Form:
    """Set points across the page, one table for temperature and one for humidity, after the probes' readings."""
    form = Form("CT-2026-0588", "58226104", date(2026, 7, 15), "correction")
    heat = "-20 -20.0 -20.6 0.2 0.9 1.1; 5 5.0 4.8 0.1 0.5 0.7; 40 40.1 40.4 0.1 0.4 0.6; 85 85.0 85.9 0.2 1.2 1.4"
    damp = "30 30.2 31.6 0.6 1.4 2.3; 60 60.1 60.9 0.8 1.9 2.8; 90 89.8 88.1 1.1 2.4 3.5"
    parts = [("TEMPERATURA", "°C", heat), ("HUMEDAD RELATIVA (a 40 °C)", "%hr", damp)]
    pen = Pen(form, "Portada", 1)
    pen.title("EJEMPLO METROLOGÍA, S.L.|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<", f"Número|{form.number}")
    pen.gap(2)
    pen.text("OBJETO|Cámara climática de 340 litros", "MARCA / MODELO|Ejemplo CC-340", f"Nº DE SERIE|{form.serial}")
    pen.text("SOLICITANTE|Laboratorios Ejemplo, S.A.", "LUGAR|In situ, sala de estabilidad")
    pen.row("FECHA DE CALIBRACIÓN", form.calibrated)
    pen.row("FECHA DE EMISIÓN", date(2026, 7, 20))
    raw = Pen(form, "Sondas")
    raw.title("Medias del registrador, 30 min por punto")
    raw.header("Consigna|Ud.|S1|S2|S3|S4|S5 (centro)")
    pen = Pen(form, "Resultados", 1, report=True)
    pen.text(f"Certificado nº {form.number}|<|||Página 2 de 2", "", "Cámara sin carga, ventilador al 100 %.")
    for index, (title, unit, text) in enumerate(parts):
        rows = table(text)
        for setting, _, centre, _, spread, _ in rows:
            probes = [round(centre + spread * share, 2) for share in numbers("1 0.4 -0.3 -0.7 0")]
            raw.data(setting, unit, *probes)
        pen.gap(2)
        pen.title(f"5.{index + 1} {title}|<|<")
        pen.header("|".join(["Parámetro", *(f"Punto {n + 1}" for n in range(len(rows)))]), "^" + f"|{unit}" * len(rows))
        pen.data("Consigna", *(row[0] for row in rows))
        pen.data("Indicación de la cámara", *(row[1] for row in rows))
        pen.data("Valor de referencia (centro)", *(row[2] for row in rows))
        pen.data("Corrección", *(form.expect(unit, row[2], row[1], row[5]) for row in rows))
        pen.data("Estabilidad", *(row[3] for row in rows))
        pen.data("Uniformidad", *(row[4] for row in rows))
        pen.data("Incertidumbre (k=2)", *(row[5] for row in rows))
    pen.text("", "Corrección = valor de referencia - indicación. La incertidumbre incluye estabilidad y uniformidad.")
    return form


def zh_dial_gauge() -> Form:
    """The two halves of the travel side by side, with errors in micrometres and no U."""
    form = Form("CD2026-03185", "D5082917", date(2026, 4, 21))
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例精密机械有限公司计量室|<|<|<", "校 准 证 书|<|<|<")
    pen.gap(2)
    pen.text(f"证书编号：|{form.number}|<", "送校单位：|机加工二车间|<", "器具名称：|百分表|<")
    pen.text("型号/规格：|(0~10)mm/0.01mm|<", f"出厂编号：|{form.serial}|<", "管理编号：|JJ2-B-046|<")
    pen.gap(3)
    pen.row("校准日期：", form.calibrated)
    pen.row("建议下次校准：", date(2027, 4, 20))
    pen = Pen(form, "内页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||第2页 共2页|<")
    pen.title("校 准 结 果|<|<|<|<|<|<", "Results of Calibration|<|<|<|<|<|<")
    pen.text("温度：20.3 ℃|<|相对湿度：52 %|<", "1. 外观及各部分相互作用：符合要求|<|<|<", "2. 示值误差（正行程）|<|<")
    pen.header(
        "受检点|百分表示值|示值误差||受检点|百分表示值|示值误差",
        "Nominal|Indication|Error||Nominal|Indication|Error",
        "(mm)|(mm)|(μm)||(mm)|(mm)|(μm)",
    )
    errors = numbers("1 2 4 3 5 6 4 7 8 6 5 3 4 2 -1 -2 -4 -3 -5 -4")
    cells = []
    for step, error in enumerate(errors, 1):
        nominal = step * Decimal("0.5")
        shown = nominal + error.scaleb(-3)
        form.points.append(Point((nominal, "mm"), (shown, "mm"), (error, "μm"), None))
        cells.append((nominal, shown, error))
    for left, right in zip(cells[:10], cells[10:], strict=True):
        pen.data(*left, "", *right)
    pen.gap()
    pen.text(f"全量程示值误差为 {max(errors) - min(errors)} μm，不大于 20 μm，准予使用。|<|<|<|<|<|<")
    pen.text("以下空白|<|<|<|<|<|<")
    pen.gap(8)
    pen.text("校准员：|||核验员：")
    pen = Pen(form, "标准器", dates="yyyy.mm.dd")
    pen.header("名称|测量范围|出厂编号|证书编号|有效期至")
    pen.data("光栅式指示表检定仪", "(0~50)mm", "190633", "CD2025-11902", date(2026, 10, 8))
    return form


FORMS = [nl_pressure_transmitter, it_load_cell, es_climate_chamber, zh_dial_gauge]
