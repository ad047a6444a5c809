"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def zh_profile_projector() -> Form:
    """A cover, a record of readings, and a results page with the two axes stacked."""
    form = Form("CD2026-05293", "PJ30-180624", date(2026, 6, 9))
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "CALIBRATION CERTIFICATE|<|<")
    pen.gap()
    pen.text(f"证书编号|{form.number}|<", "Certificate No.", "委托单位|示例精密五金厂|<", "Client")
    pen.text("器具名称|数字式投影仪|<", "Description", f"出厂编号|{form.serial}|<", "Serial No.")
    pen.row("校准日期", form.calibrated)
    pen.text("Date of Calibration")
    pen.row("签发日期", date(2026, 6, 11))
    pen.text("Date of Issue")
    raw = Pen(form, "原始记录")
    raw.text("投影仪校准原始记录|<|<|<|<", "温度|20.4 ℃|湿度|52 %RH")
    raw.header("轴向|线纹尺|第1次|第2次|平均", "^|mm|mm|mm|mm")
    pen = Pen(form, "结果页", report=True)
    pen.title("校 准 结 果|<|<|<|<|<", "Results of Calibration|<|<|<|<|<")
    pen.text(f"证书编号：{form.number}|<|<||第3页 共3页|<", "", "1 外观及各部分相互作用：符合要求|<|<|<")
    axes = [
        ("X", "25.0002 25.001 25.001; 50.0001 50.001 50.002; 100.0004 100.003 100.003; 200.0006 200.005 200.004"),
        ("Y", "25.0002 24.999 25.000; 50.0001 49.999 49.998; 75.0003 74.998 74.998; 100.0004 99.997 99.998"),
    ]
    for number, (axis, rows) in enumerate(axes, 2):
        pen.gap()
        pen.title(f"{number} {axis}轴示值误差 Indication error of {axis} axis|<|<|<")
        pen.header(
            "标准值|仪器示值|示值误差|允许误差|扩展不确定度|结论",
            "Reference|Indication|Error|MPE|U (k=2)|P/F",
            "(mm)|(mm)|(μm)|(μm)|(μm)|^",
        )
        for true, *read in table(rows):
            shown, u = mean(read, 4), round(Decimal("1.2") + true / 200, 1)
            error = round((shown - true) * 1000, 1)
            raw.data(axis, true, *read, shown)
            form.points.append(Point((true, "mm"), (shown, "mm"), (error, "μm"), (u, "μm")))
            pen.data(true, shown, error, f"±{4 + true / 25:.0f}", u, "P")
    pen.text("", "以下空白|<|<|<|<|<", "校准员：|||核验员：")
    return form


def fr_setting_rods() -> Form:
    """A set of ten rods, listed in two halves side by side."""
    form = Form("CE-D-26/0588", "JT-11306", date(2026, 3, 24))
    pen = Pen(form, "Certificat", report=True)
    pen.title("EXEMPLE MÉTROLOGIE|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}" + "|<" * 10)
    pen.gap()
    pen.text("Délivré à :|<|Exemple Décolletage SAS", "Désignation :|<|Jeu de 10 tiges de réglage pour micromètres")
    pen.text(f"N° du coffret (série) :|<|{form.serial}||||Réf. client :|<|MOY-0417")
    pen.row("Étalonné le :", None, form.calibrated, None, None, None, "Émis le :", None, date(2026, 3, 26))
    pen.text("Méthode :|<|comparaison à des cales étalons sur banc horizontal, à (20 ± 0,5) °C")
    pen.gap()
    pen.header(
        "Tiges de 25 à 125|<|<|<|<||Tiges de 150 à 250|<|<|<|<",
        "Rep.|Longueur|<|Écart au nominal|Incert.||Rep.|Longueur|<|Écart au nominal|Incert.",
        "^|nominale|mesurée|^|(k=2)||^|nominale|mesurée|^|(k=2)",
        "^|mm|mm|µm|± µm||^|mm|mm|µm|± µm",
    )
    rods = table(
        "25 25.0004 0.6; 50 49.9993 0.7; 75 75.0011 0.8; 100 99.9986 0.9; 125 125.0008 1.0;"
        "150 149.9979 1.1; 175 175.0016 1.2; 200 199.9972 1.3; 225 224.9991 1.4; 250 250.0024 1.5"
    )
    cells = []
    for nominal, measured, u in rods:
        deviation = round((measured - nominal) * 1000, 1)
        form.points.append(Point((nominal, "mm"), (measured, "mm"), (deviation, "µm"), (u, "µm")))
        cells.append([nominal, measured, deviation, u])
    for index in range(5):
        pen.data(f"T{index + 1}", *cells[index], None, f"T{index + 6}", *cells[index + 5])
    pen.sheet.column_dimensions["F"].width = 2
    pen.text("", "Observation : légère oxydation sur T8, hors faces de mesure.", "", "Le responsable du laboratoire")
    pen = Pen(form, "Cales réf.")
    pen.header("Cale|Nominal|Écart certif.|U", "^|mm|µm|µm")
    for index, row in enumerate(table("25 0.06 0.08; 50 -0.11 0.10; 100 0.14 0.15; 200 -0.22 0.25"), 1):
        pen.data(f"CR{index}", *row)
    return form


def es_microbalance() -> Form:
    """Errors of indication, with the budget and the preliminary tests on other sheets."""
    form = Form("LM-0731-2026", "B945120377", date(2026, 7, 2))
    pen = Pen(form, "Toma de datos")
    pen.title("Hoja de campo F-MA-03 rev. 6")
    pen.row("Repetibilidad, 2 g (mg)", *numbers("2000.004 2000.006 2000.003 2000.005 2000.004"))
    pen.text("Excentricidad|Centro|Del. izq.|Tras. izq.|Tras. der.|Del. der.")
    pen.row("2 g (mg)", *numbers("2000.004 2000.007 2000.002 2000.003 2000.006"))
    budget = Pen(form, "Incertidumbre")
    budget.header("Carga|u(rep)|u(res)|u(pesas)|uc|k", "mg|µg|µg|µg|µg|^")
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("Laboratorio de Masa Ejemplo, S.L.|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<|<|<")
    pen.text(f"Número / Number|<|{form.number}", "", "Objeto / Item|<|Microbalanza, Max 5,1 g, d = 0,001 mg")
    pen.text(f"N.º de serie / Serial|<|{form.serial}", "Solicitante / Applicant|<|Farmacéutica Ejemplo, S.A.")
    pen.row("Fecha de calibración / Date", None, form.calibrated)
    pen.gap()
    pen.header("Condiciones|Temperatura|Humedad|Presión", "^|°C|% HR|hPa")
    pen.data("Inicio", *numbers("21.3 46 941"))
    pen.data("Final", *numbers("21.5 45 941"))
    pen.gap()
    pen.title("Resultados (tras el ajuste interno de la balanza)")
    pen.header(
        "Carga aplicada|<|Indicación media|Error de indicación|Incertidumbre|<",
        "Valor nominal|Masa convencional|^|^|Factor|Expandida",
        "m nom|mc|I|E = I - mc|k|U(E)",
        "[mg]|[mg]|[mg]|[mg]|[-]|[mg]",
    )
    rows = "1 1.001 1.000 1.0; 10 9.998 9.999 1.3; 100 100.003 100.002 2.7; 500 499.996 499.998 4.2"
    rows += "; 1000 1000.007 1000.010 5.0; 2000 1999.999 2000.004 6.7; 5000 5000.012 5000.021 8.3"
    for nominal, mass, shown, weights in table(rows):
        combined = (Decimal("1.1") ** 2 + Decimal("0.4") ** 2 + weights**2).sqrt()
        u = round(2 * combined / 1000, 4)
        budget.data(nominal, Decimal("1.1"), Decimal("0.4"), weights, round(combined, 2), 2)
        pen.data(nominal, mass, shown, form.expect("mg", mass, shown, u), Decimal("2.00"), u)
    pen.text("", "La incertidumbre incluye la repetibilidad. Pesas clase E1, juego JP-02.", "Fdo.: Dirección técnica")
    return form


def it_temperature_controller() -> Form:
    """One long table keyed by input, with its header repeated on the second page."""
    form = Form("RT 214/26", "2419-00563", date(2026, 9, 15))
    pen = Pen(form, "Anagrafica")
    pen.title("Esempio Automazioni S.r.l. - Laboratorio tarature")
    pen.text(f"Rapporto di taratura n.|{form.number}", "Committente|Esempio Trattamenti Termici S.p.A.")
    pen.text("Strumento|Termoregolatore 1/4 DIN", f"Matricola|{form.serial}", "Sigla impianto|TIC-302, forno 3")
    pen.row("Data taratura", form.calibrated)
    pen.row("Taratura precedente", date(2026, 3, 12))
    pen.text("Metodo|Simulazione elettrica, giunto freddo interno")
    pen.sheet.column_dimensions["A"].width = 26
    inputs = [
        ("IN1 TC K", "mV", "200.0 8.138 200.3 0.4; 400.0 16.397 400.4 0.4; 600.0 24.905 600.6 0.4"),
        ("IN1 TC K", "mV", "800.0 33.275 800.7 0.5; 1000.0 41.276 1000.9 0.5"),
        ("IN2 TC J", "mV", "100.0 5.269 99.8 0.3; 300.0 16.327 299.9 0.3; 500.0 27.393 500.2 0.4"),
        ("IN3 Pt100", "Ω", "0.0 100.00 0.1 0.15; 50.0 119.40 50.1 0.15; 150.0 157.33 150.2 0.18"),
        ("IN3 Pt100", "Ω", "250.0 194.10 250.3 0.20"),
    ]
    lines = [(key, unit, row) for key, unit, rows in inputs for row in table(rows)]
    pen = Pen(form, "Risultati", report=True)
    for page, part in enumerate([lines[:8], lines[8:]], 2):
        pen.title(f"Rapporto di taratura n. {form.number}|<|<|<||||Pag. {page} di 3", "RISULTATI DELLE MISURE|<|<|<")
        pen.header(
            "Ingresso|Campione|<|<|Strumento in taratura|<|Toll.|Inc. estesa|Esito",
            "^|Segnale equivalente|<|T simulata|Lettura PV|Scostam.|^|^|^",
            "^|mV|Ω|°C|°C|°C|± °C|°C|^",
        )
        for key, unit, (true, signal, shown, u) in part:
            signals = (signal, "-") if unit == "mV" else ("-", signal)
            pen.data(key, *signals, true, shown, form.expect("°C", true, shown, u), Decimal("1.1"), u, "C")
        pen.gap(18 - len(part))
        pen.text("C = conforme, NC = non conforme|<|<|<|||L'operatore", "Mod. 7.8-04 rev. 2")
        pen.page_break()
    pen = Pen(form, "Elenchi")
    pen.text("Sensori|Esiti", "TC K|C", "TC J|NC", "TC S", "Pt100")
    return form


FORMS = [zh_profile_projector, fr_setting_rods, es_microbalance, it_temperature_controller]
