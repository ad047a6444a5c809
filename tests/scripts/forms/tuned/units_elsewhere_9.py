"""Five forms with the units in labels, titles, notes or number formats."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def zh_lever_indicator() -> Form:
    """Points across, a row of errors for each stroke, and one uncertainty in a note."""
    form = Form("CD2026-03158", "2107365", date(2026, 3, 18))
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap(2)
    for chinese, english, value in [
        ("证书编号", "Certificate No.", form.number),
        ("委托单位", "Client", "示例精密机械厂"),
        ("器具名称", "Description", "杠杆百分表"),
        ("型号规格", "Model/Type", "(0～0.8)mm/0.01mm"),
        ("出厂编号", "Serial No.", form.serial),
    ]:
        pen.text(f"{chinese}|{value}|<", english)
    pen.row("接收日期", date(2026, 3, 16))
    pen.row("校准日期", form.calibrated)
    pen.text("批准：|核验：|校准：")
    pen = Pen(form, "说明页")
    pen.text("环境条件|温度：20.3 ℃|相对湿度：48 %", "本次校准使用的主要计量标准器具")
    pen.header("名称|编号|证书编号|有效期至")
    pen.data("指示表检定仪", "180422", "JL2025-7731", date(2026, 10, 9))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|<|<|<|<|第3页 共3页|<|<")
    pen.title("校 准 结 果" + "|<" * 9, "Results of Calibration" + "|<" * 9)
    pen.gap()
    pen.text("1、外观及各部分相互作用：正常", "2、示值误差 Indication error")
    positions = numbers("0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8")
    pen.row("校准点/mm", "", *positions, bold=True, boxed=True)
    pen.sheet.merge_cells(f"A{pen.at}:B{pen.at}")
    for label, stroke, text in [("示值误差/μm", "正行程", "1 2 4 3 1 -1 -2 -3"), ("", "反行程", "2 4 5 5 3 1 -1 -2")]:
        pen.data(label, stroke, *numbers(text))
        for position, error in zip(positions, numbers(text), strict=True):
            form.points.append(Point((position, "mm"), None, (error, "μm"), (Decimal("2.6"), "μm")))
    pen.merge_up("A", 2)
    pen.gap()
    pen.text("示值误差测量结果的扩展不确定度：U=2.6 μm (k=2)", "建议复校间隔不超过12个月。", "以下空白")
    return form


def es_incubator() -> Form:
    """A column for each set temperature and a row for each quantity, with the log on another sheet."""
    form = Form("LT-26-0629", "IN55-D618.0472", date(2026, 5, 20), "correction")
    settings, shown = numbers("30.0 37.0 44.0 55.0"), numbers("30.0 37.1 44.0 55.1")
    references, uncertainties = numbers("29.84 36.78 43.69 54.52"), numbers("0.28 0.30 0.34 0.45")
    pen = Pen(form, "Registro")
    pen.header("Consigna|Minuto|Sondas patrón, lecturas corregidas (°C)|<|<|<|<|Display", "^|^|S1|S2|S3|S4|Centro|^")
    for setting, reference, display in zip(settings, references, shown, strict=True):
        for minute, drift in table("0 -0.03; 15 0.03; 30 0.00"):
            probes = [reference + drift + offset for offset in numbers("-0.14 0.09 0.17 -0.12 0")]
            pen.data(setting, minute, *probes, display)
    pen = Pen(form, "Certificado", margin=1, report=True)
    pen.title("Laboratorio Ejemplo de Metrología, S.L.|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<")
    pen.text(f"Número|{form.number}|<")
    pen.gap()
    pen.text("Objeto|Estufa de incubación, 53 litros|<|<", "Marca / modelo|Ejemplo IN-55|<|<")
    pen.text(f"N.º de serie|{form.serial}|<|Código cliente|MB-014", "Solicitante|Conservas Ejemplo, S.A.|<|<")
    pen.row("Fecha de calibración", form.calibrated, "", "Fecha de emisión", date(2026, 5, 25))
    pen.text("Condiciones|In situ, sin carga, ventilador al 100 %|<|<")
    pen.gap()
    pen.title("RESULTADOS")
    pen.header("Magnitud|Punto de calibración|<|<|<", "^|I|II|III|IV")
    pen.data("Temperatura de consigna (°C)", *settings)
    pen.data("Temperatura de referencia en el centro (°C)", *references)
    pen.data("Indicación media del equipo (°C)", *shown)
    points = zip(references, shown, uncertainties, strict=True)
    pen.data("Corrección de la indicación (°C)", *[form.expect("°C", *point) for point in points])
    pen.data("Incertidumbre expandida, k = 2 (°C)", *uncertainties)
    pen.data("Estabilidad (°C)", *numbers("0.06 0.06 0.06 0.06"))
    pen.data("Uniformidad (°C)", *numbers("0.17 0.17 0.17 0.17"))
    pen.gap()
    pen.text("La estabilidad y la uniformidad se dan a título informativo.", "Fdo.: Dirección técnica")
    return form


def en_chlorine_photometer() -> Form:
    """A block of readings for each standard, with the unit stated once among the instrument's details."""
    form = Form("WQ/11846", "19070E385512", date(2026, 10, 6))
    pen = Pen(form, "Stds", dates="mmm-yy")
    pen.header("Standard|Lot|Cert. value|Cert. U|Expires")
    for index, (value, u) in enumerate(table("0.21 0.02; 0.92 0.03; 1.63 0.04; 3.80 0.08"), 1):
        pen.data(f"Gel {index}", f"A53{index}8", value, u, date(2027, 6, 30))
    pen = Pen(form, "Cal Cert", dates="d-mmm-yy", report=True)
    pen.title("Example Water Instruments - Service & Calibration|<|<|<|<|<|<")
    pen.gap()
    pen.row("Certificate #", form.number, "", "", "Date of cal", form.calibrated)
    pen.row("Client", "Example Leisure Centre", "", "", "Recall", date(2027, 10, 6))
    pen.text(f"Instrument|Pocket chlorine photometer|<||S/N|{form.serial}", "Method|DPD, 528 nm|<||Units|mg/L")
    pen.text("Work done|Optics cleaned, new batteries, zeroed on the blank|<|<|<|<")
    pen.gap()
    pen.header("Check against sealed gel standards|<|<|<|<|<|<")
    pen.header("Standard|Certified value|Photometer|<|<|Bias|Uncert. (95%)", "^|^|Run|Reading|Average|^|^")
    rows = "0.21 0.03 0.22 0.21 0.23; 0.92 0.04 0.94 0.95 0.93; 1.63 0.05 1.60 1.61 1.62; 3.80 0.10 3.73 3.75 3.74"
    for index, (value, u, first, *others) in enumerate(table(rows), 1):
        average = mean([first, *others], 2)
        pen.data(f"Gel {index}", value, 1, first, average, form.expect("mg/L", value, average, u), u)
        for run, reading in enumerate(others, 2):
            pen.data("", "", run, reading, "", "", "")
        pen.merge_up("ABEFG", 3)
    pen.gap()
    pen.text("The cell was removed and re-seated between runs.", "Outcome|PASS", "Signed|Service technician")
    pen.gap(3)
    pen.text("Form SF-22 issue 6")
    return form


def sv_spirit_level() -> Form:
    """The two ends of the vial side by side, with the unit in the title and the uncertainty below."""
    form = Form("26-L-0954", "RV 30417", date(2026, 11, 12))
    pen = Pen(form, "Kalibreringsbevis", margin=1, dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Mätcenter AB|<|<|<|KALIBRERINGSBEVIS|<|<")
    pen.text("Bevisnr|<|Kalibreringsdatum|<|Ordernr|<|Sida")
    pen.row(form.number, "", form.calibrated, "", "71830", "", "1 (1)")
    pen.text("Mätdon|<|Tillv.nr|<|Skaldelsvärde|<|Ägare")
    pen.row("Maskinvattenpass 200 mm", "", form.serial, "", "0,05 mm/m", "", "Exempel Verkstad AB")
    pen.gap()
    pen.text("Metod: KM-31, på lutningsgenerator mot elektroniskt vattenpass. Temperatur 20 ± 0,5 °C.")
    pen.gap()
    pen.title("Mätresultat, längslibell (samtliga värden i mm/m)")
    pen.header(
        "Utslag åt vänster|<|<||Utslag åt höger|<|<",
        "Inställd lutning|Avläst|Avvikelse||Inställd lutning|Avläst|Avvikelse",
    )
    u = Decimal("0.008")
    rows = "0.050 -0.050 0.055; 0.100 -0.095 0.105; 0.150 -0.145 0.160; 0.200 -0.190 0.210; 0.250 -0.240 0.265"
    for slope, left, right in table(rows):
        errors = form.expect("mm/m", -slope, left, u), form.expect("mm/m", slope, right, u)
        pen.data(-slope, left, errors[0], "", slope, right, errors[1])
    pen.gap()
    pen.row("Mätosäkerhet (k=2): ±", "", u)
    pen.text("Nolläget är kontrollerat genom omslag. Mätytan är utan anmärkning.")
    pen.gap(2)
    pen.text("Utfört av|Mättekniker|||Granskat av|Tekniskt ansvarig")
    pen = Pen(form, "Osäkerhet")
    pen.header("Källa|Gräns|Divisor|u (mm/m)")
    budget = table("0.003 2; 0.005 1.73; 0.004 1.73")
    for name, (limit, divisor) in zip(("Normal", "Avläsning", "Uppställning"), budget, strict=True):
        pen.data(name, limit, divisor, round(limit / divisor, 4))
    return form


def fr_rf_attenuator() -> Form:
    """A table for each frequency over two pages; the unit shows through the cells' number format."""
    form = Form("CE-HF-26-0283", "MY4217-0659", date(2026, 12, 2), "value")
    pen = Pen(form, "Page de garde", margin=1)
    pen.title("Exemple Hyperfréquences SAS", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}")
    pen.gap()
    pen.text("Délivré à :|Exemple Télécom", "Désignation :|Atténuateur à plots 0 à 70 dB, 50 Ω")
    pen.text("Constructeur :|Exemple", "Type :|AP-70N", f"N° de série :|{form.serial}", "N° d'identification :|HF 212")
    pen.row("Étalonné le :", form.calibrated)
    pen.row("Date d'émission :", date(2026, 12, 4))
    pen = Pen(form, "Résultats", margin=1, report=True)
    series = [
        ("100 MHz", "10 10.02 0.04 1.02; 20 19.98 0.04 1.02; 40 40.05 0.06 1.01; 70 70.09 0.15 1.01"),
        ("2 GHz", "10 10.06 0.05 1.07; 20 20.04 0.05 1.06; 40 40.13 0.08 1.05; 70 70.24 0.19 1.05"),
        ("8 GHz", "10 10.17 0.08 1.18; 20 20.21 0.09 1.15; 40 40.38 0.12 1.14; 70 70.66 0.31 1.14"),
    ]
    for index, (frequency, rows) in enumerate(series):
        if index == 2:
            pen.gap(8)
            pen.page_break()
        if index != 1:
            pen.text(f"Certificat d'étalonnage n° {form.number}|<|<|Page {2 + index // 2}/3")
            pen.title("Affaiblissement incrémental, rapporté à la position 0" + (" (suite)" if index else ""))
        pen.gap()
        pen.title(f"Fréquence : {frequency}")
        pen.header("Affaiblissement|<|Incertitude|ROS d'entrée", "nominal|mesuré|(k = 2)|(pour information)")
        for nominal, value, u, ratio in table(rows):
            pen.data(nominal, form.expect("dB", nominal, value, u), u, ratio)
            pen.display("B", '0" dB"')
            pen.display("C", '0.00" dB"')
            pen.display("D", '"± "0.00" dB"')
    pen.gap()
    pen.text("Fin du certificat")
    pen = Pen(form, "Import VNA")
    pen.text("Freq(Hz)|Pos|S21(dB)")
    for hertz, loss, (_, rows) in zip((10**8, 2 * 10**9, 8 * 10**9), numbers("0.11 0.34 0.82"), series, strict=True):
        pen.row(hertz, 0, -loss)
        for nominal, value, _u, _ratio in table(rows):
            pen.row(hertz, nominal, -value - loss)
    return form


FORMS = [zh_lever_indicator, es_incubator, en_chlorine_photometer, sv_spirit_level, fr_rf_attenuator]
