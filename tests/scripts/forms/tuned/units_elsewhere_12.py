"""Five forms with the unit in a label, a title, a note, a column of its own or the number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def nl_density_meter() -> Form:
    """Liquids across the page, with the unit in a column after each row's label."""
    form = Form("K26.0871", "DM-8241950", date(2026, 4, 21))
    pen = Pen(form, "Voorblad", 1, "d-m-yyyy")
    pen.title("Voorbeeld Labservice B.V.", "KALIBRATIECERTIFICAAT")
    pen.gap()
    pen.text(f"Certificaatnummer|{form.number}", "Aanvrager|Voorbeeld Smeermiddelen N.V.")
    pen.text("Instrument|Digitale dichtheidsmeter (U-buis)", f"Serienummer|{form.serial}", "Werkbon|WB 30551")
    pen.row("Datum kalibratie", form.calibrated)
    pen.row("Datum afgifte", date(2026, 4, 23))
    pen = Pen(form, "Resultaten", 1, report=True)
    pen.text(f"Certificaat {form.number}|<||||blad 2 van 2")
    pen.gap()
    pen.title("Meetresultaten na reiniging van de meetcel|<|<|<")
    pen.header("Referentievloeistof|Eenheid|Dodecaan|Basisolie|Water|NaBr-opl.", "Batch|^|D-2511|B-2507|W-2602|N-2509")
    references, us = numbers("0.74892 0.86714 0.99820 1.24931"), numbers("0.00005 0.00008 0.00004 0.00007")
    fills = table("0.74895 0.86723 0.99821 1.24925; 0.74896 0.86725 0.99820 1.24923; 0.74897 0.86724 0.99822 1.24924")
    means = [mean(list(column), 5) for column in zip(*fills, strict=True)]
    errors = [form.expect("g/cm³", *point) for point in zip(references, means, us, strict=True)]
    pen.data("Celtemperatuur", "°C", *numbers("20.00 20.01 20.00 20.00"))
    pen.data("Gecertificeerde dichtheid", "g/cm³", *references)
    for index, fill in enumerate(fills, 1):
        pen.data(f"Vulling {index}", "g/cm³", *fill)
    pen.data("Gemiddelde aanwijzing", "g/cm³", *means)
    pen.row("Afwijking", "g/cm³", *errors, bold=True, boxed=True)
    pen.data("Meetonzekerheid (k=2)", "g/cm³", *us)
    pen.data("Binnen 0,0002?", "", *["ja"] * 4)
    pen = Pen(form, "Vloeistoffen", dates="d-m-yyyy")
    pen.header("Batch|15 °C|20 °C|25 °C|Houdbaar tot")
    pen.data("D-2511", *numbers("0.75254 0.74892 0.74530"), date(2026, 11, 30))
    pen.data("B-2507", *numbers("0.87031 0.86714 0.86397"), date(2026, 7, 31))
    pen.data("W-2602", *numbers("0.99910 0.99820 0.99704"), date(2027, 2, 28))
    pen.data("N-2509", *numbers("1.25183 1.24931 1.24671"), date(2026, 9, 30))
    return form


def es_air_sampling_pump() -> Form:
    """Relative errors, with the unit of flow stated once among the item's facts."""
    form = Form("HI-26/0209", "BM5-031877", date(2026, 1, 15), "relative-error")
    raw = Pen(form, "Toma de datos")
    raw.header("Consigna|Patrón 1|Patrón 2|Patrón 3|Media|Display")
    pen = Pen(form, "Informe", report=True)
    pen.title("Ejemplo Higiene Industrial, S.L.|<|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<|<")
    pen.row("Número:", form.number, "", "Fecha de calibración:", "", form.calibrated)
    pen.gap()
    pen.text("Solicitante:|Ejemplo Prevención, S.A.|<|Ref. cliente:|<|BOM-14")
    pen.text(f"Equipo:|Bomba de muestreo personal|<|N.º de serie:|<|{form.serial}")
    pen.text("Campo:|0,5 a 5|<|Unidad de caudal:|<|L/min")
    pen.text("Patrón:|Caudalímetro de pistón P-07|<|Condiciones:|<|21,8 °C y 944 hPa")
    for title, rows in [
        ("Sin pérdida de carga", "1.00 1.011 1.014 1.011 1.6; 2.00 2.016 2.021 2.017 1.3; 4.00 4.052 4.047 4.057 1.2"),
        ("Con filtro de 37 mm", "1.00 0.991 0.988 0.994 1.7; 2.00 1.968 1.972 1.964 1.4; 4.00 3.902 3.911 3.896 1.3"),
    ]:
        pen.gap()
        raw.title(title)
        pen.title(f"RESULTADOS - {title}|<|<|<")
        pen.header("Punto|Caudal|<|Error relativo (%)|Incert. U (%)|¿Cumple ±5 %?", "^|de referencia|indicado|^|^|^")
        for index, (shown, *readings, u) in enumerate(table(rows), 1):
            flow = mean(readings, 3)
            error = round((shown - flow) / flow * 100, 1)
            raw.data(shown, *readings, flow, shown)
            form.points.append(Point((flow, "L/min"), (shown, "L/min"), (error, "%"), (u, "%")))
            pen.data(index, flow, shown, error, u, "Sí")
    pen.gap()
    pen.text("Caudales en L/min, en las condiciones del ensayo. Incertidumbre expandida con k = 2.|<|<|<|<|<")
    pen.gap(2)
    pen.text("Realizado: técnico|<||Revisado: dirección técnica|<")
    return form


def no_wood_moisture_meter() -> Form:
    """A short check against resistors, with the unit in a note above the table and no U."""
    form = Form("F-2026-148", "TF 20-6613", date(2026, 8, 25))
    pen = Pen(form, "Kontrollbevis", dates="dd.mm.yyyy", report=True)
    pen.title(f"Eksempel Treteknikk AS|<|<|Bevis nr.|{form.number}|<", "Kalibrering av trefuktighetsmåler|<|<")
    pen.gap()
    pen.text("Eier:|Eksempel Sag og Høvleri|<|Elektrode:|Hammer, isolerte stifter|<")
    pen.text(f"Type:|Motstandsmåler TF 20|<|Serienr.:|{form.serial}|<")
    pen.row("Kalibrert:", form.calibrated, "", "Ny kontroll:", date(2027, 8, 25))
    pen.text("Batteri:|byttet|<|Temp.innstilling:|20 °C")
    pen.gap()
    pen.text("Måleren er koblet til motstandsboks MB-2. Alle verdier er trefuktighet i %.|<|<|<|<|<")
    pen.header("Treslag|Trinn på|Skal|Avlest|Avvik|Tillatt", "(innstilling)|boksen|vise|verdi|avlest - skal|avvik")
    woods = {
        "Gran": "8.4 8.7; 12.1 12.3; 16.0 16.1; 20.3 20.0; 25.2 24.6",
        "Furu": "7.9 8.1; 11.4 11.6; 15.2 15.2; 19.3 19.1; 24.0 23.5",
    }
    for wood, rows in woods.items():
        for step, (target, shown) in zip("ABCDE", table(rows), strict=True):
            pen.data(wood, step, target, shown, form.expect("%", target, shown), "± 0,5" if target < 18 else "± 1,0")
    for _ in range(5):
        pen.data(*[None] * 6)
    pen.gap()
    pen.text("Konklusjon:|Godkjent, ikke justert|<", "Sign.:|Laboratorieingeniør|<")
    pen = Pen(form, "MB-2")
    pen.header("Trinn|Motstand, MΩ|Gran|Furu")
    for step, values in zip(
        "ABCDE", table("10000 8.4 7.9; 300 12.1 11.4; 22 16.0 15.2; 3.3 20.3 19.3; 0.68 25.2 24.0"), strict=True
    ):
        pen.data(step, *values)
    return form


def zh_measuring_microscope() -> Form:
    """The two axes side by side, with the unit above the table's corner and one U in a line below."""
    form = Form("CD26-08842", "15J-190356", date(2026, 5, 28))
    pen = Pen(form, "证书首页")
    pen.title("示例精密仪器校准中心|<|<|<", "校准证书|<|<|<")
    pen.gap()
    pen.text(f"证书号：|{form.number}", "送校单位：|示例模具厂", "计量器具：|测量显微镜|分度值：|0.001 mm")
    pen.text(f"型号：|15J|器号：|{form.serial}", "校准日期：|2026年05月28日|签发日期：|2026年05月29日")
    pen.text("温度：|20.3 ℃|相对湿度：|52 %", "批准：|技术负责人|校准：|校准员")
    raw = Pen(form, "原始记录")
    raw.header("方向|线纹尺标称|线纹尺修正|正行程|反行程|平均")
    pen = Pen(form, "结果页", 1, report=True)
    pen.title("校 准 结 果|<|<|<|<|<|<")
    pen.text(f"证书号：{form.number}|<|<||||共2页 第2页")
    pen.gap()
    pen.text("一、外观及各部分相互作用：符合要求|<|<|<", "二、示值误差|<|||||单位：mm")
    pen.header("纵向 (X)|<|<||横向 (Y)|<|<", "标准值|仪器示值|示值误差||标准值|仪器示值|示值误差")
    along = table(
        "5 0.0002 5.001 5.002; 10 0.0003 10.002 10.002; 20 -0.0001 20.002 20.003; "
        "30 0.0004 30.004 30.003; 40 0.0002 40.004 40.005; 50 0.0005 50.005 50.006"
    )
    across = table("3 0.0001 2.999 3.000; 6 0.0002 5.999 5.999; 9 -0.0002 8.998 8.999; 12 0.0003 11.998 11.997")
    u = Decimal("0.0016")
    halves: list[list[list[Decimal]]] = []
    for axis, rows in [("X", along), ("Y", across)]:
        halves.append([])
        for nominal, correction, *readings in rows:
            standard, shown = nominal + correction, mean(readings, 4)
            raw.data(axis, nominal, correction, *readings, shown)
            halves[-1].append([standard, shown, form.expect("mm", standard, shown, u)])
    for index, left in enumerate(halves[0]):
        pen.data(*left, None, *(halves[1][index] if index < len(across) else "///"))
    pen.gap()
    pen.text(f"示值误差测量结果的扩展不确定度：U = {u} mm，k = 2|<|<|<|<|<|<", "以下空白")
    return form


def en_optical_power_meter() -> Form:
    """A table for each wavelength, with the units shown only by the cells' number formats."""
    form = Form("FO-261907", "OPM3-A04471", date(2026, 9, 3))
    pen = Pen(form, "Data Report", dates="mm/dd/yyyy", report=True)
    pen.title("Example Fiber Test, Inc.|<|<|Report of Calibration|<|<")
    pen.gap()
    pen.text(f"Report #|{form.number}||PO #|88-20417", "Customer|Example Broadband LLC||Asset #|T-2290")
    pen.text(f"UUT|Optical power meter, InGaAs||S/N|{form.serial}")
    pen.row("Cal Date", form.calibrated, "", "Cal Due", date(2027, 9, 3))
    pen.text("Received|In tolerance||Returned|As found, no adjustment")
    for title, rows in [
        ("850 nm, 62.5/125 MM, FC/PC", "-10.02 -10.11 0.15; -20.01 -20.12 0.15; -39.98 -40.12 0.17"),
        ("1310 nm, 9/125 SM, FC/PC", "0.01 0.05 0.11; -10.00 -9.97 0.10; -30.03 -30.01 0.11; -49.99 -50.03 0.14"),
        ("1550 nm, 9/125 SM, FC/PC", "-0.02 0.05 0.11; -9.99 -9.93 0.10; -30.00 -29.96 0.11; -50.04 -50.05 0.14"),
    ]:
        pen.gap()
        pen.title(f"Absolute power - {title}|<|<|<")
        pen.header("Standard|UUT|Test Limits|<|UUT|Exp. Unc.|Result", "Power|Reading|Low|High|Error|(k=2)|^")
        for standard, shown, u in table(rows):
            error, limit = shown - standard, Decimal("0.35")
            form.points.append(Point((standard, "dBm"), (shown, "dBm"), (error, "dB"), (u, "dB")))
            pen.data(standard, shown, standard - limit, standard + limit, error, u, "PASS")
            pen.display("ABCD", '0.00" dBm"')
            pen.display("EF", '0.00" dB"')
    pen.gap()
    pen.text("Connector inspected and cleaned before test.|<|<|<|Tech ID:|07")
    pen = Pen(form, "Stds", dates="mm/dd/yyyy")
    pen.header("ID|Description|S/N|Cal Date|Due")
    pen.data("OP-01", "Reference power meter", "R77310", date(2026, 2, 9), date(2027, 2, 9))
    pen.data("OP-06", "Variable attenuator", "V10228", date(2026, 3, 30), date(2027, 3, 30))
    pen = Pen(form, "Rev")
    pen.text("Rev|Change", "B|Added 850 nm", "C|Limits columns, uncertainty per point")
    return form


FORMS = [
    nl_density_meter,
    es_air_sampling_pump,
    no_wood_moisture_meter,
    zh_measuring_microscope,
    en_optical_power_meter,
]
