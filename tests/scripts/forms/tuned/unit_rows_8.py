"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def pt_weighbridge() -> Form:
    """Loading and unloading stacked under their titles and padded with empty rows, with no U."""
    form = Form("RC-1186/26", "BR80-30972", date(2026, 6, 3))
    pen = Pen(form, "Cadastro")
    pen.text("OS|26-2204", "Cliente|Cooperativa Exemplo", "Local|Portaria 2", "Caminhão de pesos|Unidade 03")
    pen.header("Conjunto|Qtde|Valor nominal|Classe|Certificado|Validade", "^|^|kg|^|^|^")
    pen.data("PP-500", 40, 500, "M1", "M-7731/25", date(2027, 2, 28))
    pen.data("PP-1000", 20, 1000, "M1", "M-7732/25", date(2027, 2, 28))
    pen = Pen(form, "Relatório", report=True)
    tests = [
        ("1 - ENSAIO DE PESAGEM - CARGA CRESCENTE", "200 200; 5000 5000; 10000 10000; 20000 20010; 40000 40020"),
        ("2 - ENSAIO DE PESAGEM - CARGA DECRESCENTE", "30000 30020; 20000 20010; 10000 10010; 5000 5000"),
    ]
    for page, (title, rows) in enumerate(tests, 1):
        pen.title(f"EXEMPLO BALANÇAS LTDA.|<|<|Certificado de Calibração nº|<|{form.number}|Folha {page}/2")
        pen.gap()
        if page == 1:
            pen.text(f"Equipamento:|Balança rodoviária 21 m|<|Nº de série:|{form.serial}")
            pen.text("Carga máx.:|60 000 kg||Divisão (e = d):|10 kg", "Classe:|III||Lacre nº:|0447120")
            pen.row("Data da calibração:", form.calibrated, "", "Emissão:", date(2026, 6, 5))
            pen.gap()
        pen.title(title + "|<|<|<|<|<")
        pen.header(
            "Ponto|Carga aplicada|Balança|<|E.M.A.|Situação", "^|^|Indicação|Erro|^|^", "^|(kg)|(kg)|(kg)|(± kg)|^"
        )
        loads = table(rows)
        for index, (load, shown) in enumerate(loads, 1):
            limit = 10 if load <= 5000 else 20 if load <= 20000 else 30
            pen.data(index, load, shown, form.expect("kg", load, shown), limit, "Aprovado")
        for index in range(len(loads) + 1, 9):
            pen.data(index, "", "", "", "", "")
        pen.gap(2)
        if page == 1:
            pen.page_break()
    pen.title("3 - VERIFICAÇÕES COMPLEMENTARES")
    pen.text("Retorno ao zero|OK", "Mobilidade|OK", "Folgas e limitadores|OK", "Limpeza do fosso|Recomendada")
    pen.gap()
    pen.text("Técnico executor|||Signatário autorizado")
    return form


def nl_pt100_thermometer() -> Form:
    """Corrections with the bath and immersion depth, after sheets of input and a budget."""
    form = Form("T26.0741", "PT-190662", date(2026, 2, 24), "correction")
    rows = table(
        "-30 150 -30.012 -29.96 0.04; 0 180 0.002 0.03 0.02; 37 150 37.008 37.02 0.03; 100 150 99.987 99.97 0.03;"
        "180 140 180.041 179.98 0.05; 250 140 249.966 249.86 0.06; 0 180 0.001 0.04 0.02"
    )
    baths = ["ethanol", "smeltend ijs", "water", "olie", "olie", "olie", "smeltend ijs"]
    pen = Pen(form, "Invoer", dates="d-m-yyyy")
    pen.text("Werkbon|W-88120", "Referentie|SPRT R-02 met brug R-11")
    pen.header("Instelling|ref 1|ref 2|UUT 1|UUT 2", "°C|°C|°C|°C|°C")
    for setting, _, reference, shown, _ in rows:
        pen.data(setting, reference - Decimal("0.002"), reference + Decimal("0.002"), shown, shown)
    pen = Pen(form, "Onzekerheid")
    pen.header("Bron|Waarde|Deler|Bijdrage", "|mK||mK")
    for source, line in [("SPRT", "12 2 6.0"), ("Bad", "22 1.73 12.7"), ("Resolutie", "5 1.73 2.9")]:
        pen.data(source, *numbers(line))
    pen = Pen(form, "Certificaat", margin=1, dates="d-m-yyyy", report=True)
    pen.title("Voorbeeld Kalibratie B.V.|<|<", "KALIBRATIECERTIFICAAT|<|<")
    pen.text(f"||||Certificaatnummer|{form.number}", "||||Blad|1 van 1")
    pen.text("Aanvrager|Voorbeeld Zuivel B.V.", "Onderzocht|Digitale thermometer met Pt100-voeler, 4-draads")
    pen.text(f"|Serienummer|{form.serial}", "|Resolutie|0,01 °C", "Werkwijze|Vergelijking in vloeistofbaden (ITS-90)")
    pen.row("Datum van onderzoek", form.calibrated)
    pen.text("Omgeving|(22 ± 2) °C")
    pen.gap()
    pen.title("Resultaat / Result")
    pen.header(
        "Medium|Insteek-|Temperatuur|Aanwijzing|Correctie|Meet-",
        "^|diepte|t90|instrument||onzekerheid",
        "^|Immersion|Temperature|Indication|Correction|Uncertainty",
        "^|[mm]|[°C]|[°C]|[°C]|[°C]",
    )
    for bath, (_, depth, reference, shown, u) in zip(baths, rows, strict=True):
        pen.data(bath, depth, reference, shown, form.expect("°C", reference, shown, u), u)
        pen.display("F", "+0.00;-0.00;0.00")
    pen.gap()
    pen.text("Werkelijke temperatuur = aanwijzing + correctie. De onzekerheid geldt voor k = 2.")
    pen.row("Afgegeven", date(2026, 2, 26), "", "Hoofd laboratorium")
    return form


def de_torque_transducer() -> Form:
    """Clockwise and anticlockwise on a page each, with three mounting positions and a relative U."""
    form = Form("WK 7215-26", "DR2-118305", date(2026, 7, 14))
    pen = Pen(form, "Seite 1", dates="dd.mm.yyyy")
    pen.title("Beispiel Drehmomentlabor KG|<|<", "Kalibrierschein|<|<", "Calibration Certificate|<|<")
    pen.gap()
    pen.text(
        "Kalibrierzeichen||" + form.number, "Calibration mark", "Gegenstand||Drehmomentaufnehmer 200 N·m", "Object"
    )
    pen.text("Serien-Nr.||" + form.serial, "Serial number", "Anzeigegerät||AG-35, Nr. 6620", "Indicator")
    pen.text("Auftraggeber||Beispiel Montagetechnik AG", "Customer")
    pen.row("Datum der Kalibrierung", "", form.calibrated)
    pen.text("Date of calibration")
    pen = Pen(form, "Seite 2-3", report=True)
    right = "20 20.01 20.03 20.02 0.20; 40 40.03 40.05 40.01 0.15; 80 80.06 80.09 80.06 0.10;"
    right += "120 120.08 120.13 120.12 0.10; 200 200.17 200.24 200.19 0.10"
    left = "-20 -19.98 -20.00 -19.99 0.20; -40 -39.96 -39.99 -39.99 0.15; -80 -79.93 -79.98 -79.94 0.12;"
    left += "-120 -119.89 -119.95 -119.92 0.10; -200 -199.82 -199.90 -199.86 0.10"
    directions = [("Rechtsdrehmoment / clockwise torque", right), ("Linksdrehmoment / anticlockwise torque", left)]
    for page, (title, rows) in enumerate(directions, 2):
        pen.text(f"Seite {page} zum Kalibrierschein|<|<|||||{form.number}")
        pen.gap()
        pen.title(f"4.{page - 1} {title}")
        pen.header(
            "Kalibrier-|Anzeige in Einbaustellung|<|<|Mittelwert|Anzeige-|Spannweite|rel. erw.",
            "drehmoment|Indication in mounting position|<|<|^|abweichung|^|Messunsicherheit",
            "Applied torque|0°|120°|240°|Mean|Deviation|Reproducibility|Rel. uncertainty",
            "MK|X1|X2|X3|X|fq|b|W (k=2)",
            "in N·m|in N·m|<|<|in N·m|in N·m|in N·m|in %",
        )
        for torque, *readings, w in table(rows):
            shown = mean(readings, 2)
            deviation = form.expect("N·m", torque, shown, w, "%")
            pen.data(torque, *readings, shown, deviation, max(readings) - min(readings), w)
        pen.gap()
        pen.text("Anzeigen um den Nullwert korrigiert. Drei Vorbelastungen mit Nenndrehmoment.")
        pen.gap(12)
        if page == 2:
            pen.page_break()
    pen = Pen(form, "Hebel")
    pen.header("Arm|Länge|U|g lokal", "|mm|mm|m/s²")
    pen.data("rechts", *numbers("500.012 0.020 9.81124"))
    pen.data("links", *numbers("499.994 0.020 9.81124"))
    return form


def zh_depth_gauge() -> Form:
    """A cover, an original record, and an inner page with numbered items and U below the table."""
    form = Form("CD2026-03158", "SD20931147", date(2026, 3, 19))
    rows = table("20.00 20.00; 41.20 41.21; 81.50 81.51; 121.80 121.82; 201.20 201.22; 291.80 291.83")
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<|<", "校 准 证 书|<|<|<", "CALIBRATION CERTIFICATE|<|<|<")
    pen.text(f"||证书编号 Certificate No.|{form.number}")
    pen.gap(2)
    pen.text("委托单位 Customer|示例模具有限公司|<|<", "器具名称 Description|数显深度卡尺|<|<")
    pen.text("型号规格 Model|(0～300)mm/0.01mm|<|<", f"出厂编号 Serial No.|{form.serial}|<|<", "管理编号|QC-L-072")
    pen.row("接收日期 Received", date(2026, 3, 17))
    pen.row("校准日期 Cal. Date", form.calibrated)
    pen.text("批准：|核验：|校准：")
    pen = Pen(form, "原始记录")
    pen.text("记录编号|YS-26-03158|温度|20.4℃|湿度|52%RH", "标准器|5等量块、1级平板")
    pen.header("量块|读数1|读数2|读数3", "mm|mm|mm|mm")
    for block, shown in rows:
        pen.data(block, shown, shown, shown)
    pen = Pen(form, "证书内页", margin=1, report=True)
    pen.text(f"证书编号：{form.number}|<|<||第2页 共2页")
    pen.title("校 准 结 果|<|<|<|<", "Results of Calibration|<|<|<|<")
    pen.gap()
    pen.text("1、外观及各部分相互作用：|<|符合要求", "2、示值变动性：|<|符合要求")
    pen.gap()
    pen.title("3、示值误差 Error of indication")
    pen.header(
        "标准值|仪器示值|示值误差|允许误差|结论",
        "Reference|Indicated|Error|MPE|Conclusion",
        "(mm)|(mm)|(mm)|(mm)|(P/F)",
    )
    for block, shown in rows:
        limit = "±0.02" if block <= 70 else "±0.03" if block <= 200 else "±0.04"
        pen.data(block, shown, form.expect("mm", block, shown, Decimal("0.01")), limit, "P")
    pen.gap()
    pen.text("示值误差测量结果的扩展不确定度：U=0.01mm (k=2)|<|<|<|<", "以下空白|<|<|<|<")
    return form


FORMS = [pt_weighbridge, nl_pt100_thermometer, de_torque_transducer, zh_depth_gauge]
