"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_hydraulic_torque_tool() -> Form:
    """A page for each of two drives, with the head of the page and the bilingual header repeated."""
    form = Form("WK-26-0418", "HX3-190442", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Schraubtechnik GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Schein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Hydraulikschrauber mit 2 Kassetten")
    pen.text("Typ / Type||HX-3", f"Fabrikat/Serien-Nr. / Serial no.||{form.serial}", "Aggregat Nr. / Pump no.||P-7713")
    pen.text("Auftraggeber / Customer||Beispiel Windservice KG", "Auftrag / Order||AB 260233")
    pen.row("Eingang / Received", None, date(2026, 2, 12))
    pen.row("Kalibriert am / Date", None, form.calibrated)
    raw = Pen(form, "Prüfstand")
    raw.header("Kassette|p [bar]|Zug 1|Zug 2|Zug 3")
    pen = Pen(form, "Ergebnis", 1, report=True)
    runs = {
        "SW 46": "100 590 571 575 576 9; 250 1475 1458 1463 1462 16; 400 2360 2349 2356 2354 25;"
        "550 3245 3252 3260 3256 34; 700 4130 4158 4166 4165 43",
        "SW 60": "100 620 597 603 603 10; 250 1550 1526 1533 1531 17; 400 2480 2461 2470 2467 26;"
        "550 3410 3402 3411 3408 36; 700 4340 4351 4362 4358 45",
    }
    for page, (drive, rows) in enumerate(runs.items(), 2):
        pen.text(f"Seite / Page {page}|<|||||||{form.number}|<")
        pen.gap()
        pen.title(f"Messergebnisse / Results - Kassette / Link {drive}|<|<|<|<|<")
        pen.header(
            "Pumpendruck|<|Sollmoment|<|Istmoment (Mittel)|<|Abweichung|<|Messunsicherheit|<",
            "Pump pressure|<|Target torque|<|Actual torque (mean)|<|Deviation|<|Uncertainty (k=2)|<",
        )
        for pressure, target, *pulls, u in table(rows):
            raw.row(drive, pressure, *pulls)
            actual = mean(pulls, 0)
            error = form.expect("N·m", target, actual, u)
            pen.data(pressure, "bar", target, "N·m", actual, "N·m", error, "N·m", u, "N·m")
        pen.gap()
        pen.text("Sollmoment laut Drucktabelle des Herstellers, zulässig ±4 % / Target from the maker's chart, ±4 %")
        pen.gap(9)
        pen.page_break()
    return form


def fr_lpg_dispenser() -> Form:
    """Deliveries against a master meter under a title for each nozzle, with a relative error and no U."""
    form = Form("GPL/26/0093", "DG-41877", date(2026, 4, 9), "relative-error")
    pen = Pen(form, "Constat", report=True)
    pen.title("EXEMPLE MÉTROLOGIE PÉTROLIÈRE|<|<|<|<", f"CONSTAT D'ÉTALONNAGE N° {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Détenteur :|Station Exemple Nord|<|<||Produit :|<|GPL-c")
    pen.text(f"Ensemble de mesurage :|Distributeur double face|<|<||N° de série :|<|{form.serial}")
    pen.row("Étalonné sur site le :", form.calibrated, None, None, None, "Pression :", None, Decimal("8.4"), "bar")
    pen.row("Compteur étalon :", "CE-04", None, None, None, "T° produit :", None, Decimal("12.6"), "°C")
    sides = {
        "Face A - pistolet 1": "42 50.03 50.14; 41 49.96 50.09; 22 30.08 30.19; 6 10.04 10.10",
        "Face B - pistolet 2": "40 50.21 50.12; 40 50.11 50.04; 21 29.94 29.92; 6 10.12 10.15",
    }
    for side, rows in sides.items():
        pen.gap()
        pen.title(side)
        pen.header(
            "Essai|Débit|<|Volumes|<|<|<|Erreur relative|<|EMT|<|C / NC",
            "^|^|^|Lu distributeur|<|Étalon corrigé|<|^|^|^|^|^",
        )
        for name, (flow, true, shown) in zip(("Qmax 1", "Qmax 2", "Qint", "Qmin"), table(rows), strict=True):
            error = round((shown - true) / true * 100, 2)
            form.points.append(Point((true, "L"), (shown, "L"), (error, "%"), None))
            pen.data(name, flow, "L/min", shown, "L", true, "L", error, "%", Decimal("1.0"), "%", "C")
    pen.gap()
    pen.text("Scellements : intacts", "Aucun ajustage effectué.", "Le technicien|||||Le détenteur")
    pen = Pen(form, "Étalon CE-04")
    pen.header("Débit|<|Facteur|Raccordé le")
    for flow, factor in table("5 1.0014; 20 1.0006; 40 0.9998; 60 0.9995"):
        pen.data(flow, "L/min", factor, date(2025, 10, 21))
    pen = Pen(form, "Totalisateurs")
    pen.header("Face|Index début|<|Index fin|<")
    pen.data("A", 418220, "L", 418360, "L")
    pen.data("B", 377914, "L", 378054, "L")
    return form


def zh_total_station() -> Form:
    """A cover, the standards, and distances on a baseline in metres with the error in millimetres."""
    form = Form("CD2026-03157", "TS862041", date(2026, 5, 12))
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例测绘仪器计量站|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap(2)
    pen.text(
        f"证书编号|Certificate No.|{form.number}", "委托单位|Client|示例勘测有限公司", "器具名称|Description|全站仪"
    )
    pen.text("型号规格|Model|SL-402R", f"出厂编号|Serial No.|{form.serial}")
    pen.row("校准日期", "Date of Calibration", form.calibrated)
    pen.row("签发日期", "Date of Issue", date(2026, 5, 14))
    pen.text("批准|核验|校准")
    pen = Pen(form, "标准器", dates="yyyy-mm-dd")
    pen.header("名称|编号|测量范围|不确定度|有效期至")
    pen.data("标准基线场", "JX-01", "(24~1008) m", "0.3 mm+1×10⁻⁶D", date(2027, 8, 30))
    pen.data("空盒气压表", "QY-12", "(800~1060) hPa", "0.6 hPa", date(2026, 11, 3))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<||||||第3页 共3页")
    pen.title("校准结果 Results of Calibration|<|<|<|<|<|<|<|<")
    pen.text("1. 外观及一般功能：正常", "2. 测距示值误差（棱镜模式，已作气象改正）")
    pen.header(
        "测段|基线值|<|测得平均值|<|示值误差|<|扩展不确定度|<",
        "Section|Baseline|<|Mean Indication|<|Error|<|U (k=2)|<",
    )
    rows = table(
        "24.0132 24.0138 0.7; 72.0065 72.0074 0.7; 167.9841 167.9845 0.8; 312.0217 312.0229 0.9;"
        "600.0473 600.0490 1.2; 1007.9628 1007.9651 1.6"
    )
    for pillar, (true, shown, u) in enumerate(rows, 1):
        error = form.expect("m", true, shown, u, "mm")
        pen.data(f"0-{pillar}", true, "m", shown, "m", round(error * 1000, 1), "mm", u, "mm")
    pen.gap()
    pen.row("温度", Decimal("22.4"), "℃", "气压", 1004, "hPa", "棱镜常数", -30, "mm")
    pen.text("说明：应委托方要求，仅校准测距部分。", "以下空白")
    return form


def en_pacemaker_analyser() -> Form:
    """One long table whose first column names the function, with limits on either side of the reading."""
    form = Form("BM-58214", "3307146", date(2026, 1, 27))
    pen = Pen(form, "Job", dates="dd-mmm-yy")
    pen.text("Job card|J24871", "Customer|Example Hospital EBME", "PO|4500871", "Return by|Courier")
    pen.row("Booked in", date(2026, 1, 21))
    pen = Pen(form, "Cert", dates="dd-mmm-yy", report=True)
    pen.title("Example Biomedical Services Ltd|<|<|<", "CERTIFICATE OF CALIBRATION|<|<|<")
    pen.gap()
    pen.text(f"UUT|External pacemaker analyser|<|<|<|Cert No|<|{form.number}")
    pen.text(f"Model|PMA-200|<|<|<|S/N|<|{form.serial}")
    pen.row("Cal date", form.calibrated, None, None, None, "Recall", None, date(2027, 1, 27))
    pen.text("Condition|As found = as left|<|<|<|Ambient|<|22 °C ± 2 °C")
    pen.gap()
    pen.header("Function|Applied|<|Low limit|<|UUT reads|<|High limit|<|Error|<|Uncert. ±|<|P/F")
    tests = [
        ("Pulse rate", "ppm", "30.0 30.0 0.3 0.1; 80.0 80.1 0.5 0.1; 180.0 180.2 1.0 0.1"),
        ("Pulse width", "ms", "0.500 0.503 0.014 0.002; 2.000 2.004 0.020 0.003"),
        ("Atrial ampl., 500 Ω", "mA", "2.00 2.01 0.06 0.02; 10.00 10.04 0.22 0.03; 20.00 20.09 0.42 0.05"),
        ("Vent. ampl., 500 Ω", "mA", "2.00 1.99 0.06 0.02; 10.00 9.97 0.22 0.03; 25.00 24.91 0.52 0.06"),
        ("A-V interval", "ms", "50.0 50.1 1.0 0.2; 250.0 250.3 2.5 0.2"),
    ]
    for name, unit, text in tests:
        rows = table(text)
        for index, (applied, shown, limit, u) in enumerate(rows):
            error = form.expect(unit, applied, shown, u)
            figures = (applied, applied - limit, shown, applied + limit, error, u)
            pen.data("" if index else name, *(cell for figure in figures for cell in (figure, unit)), "Pass")
        pen.merge_up("A", len(rows))
    pen.gap()
    pen.text("ppm = pulses per minute. Uncertainties are expanded, k = 2.", "Technician||||Approved signatory")
    pen = Pen(form, "Kit", dates="dd-mmm-yy")
    pen.header("Asset|Description|Serial|Due")
    pen.data("E014", "Pulse generator", "PG55120", date(2026, 9, 8))
    pen.data("E031", "Digitising multimeter", "DM80871", date(2026, 6, 15))
    return form


def nl_pasteuriser_recorder() -> Form:
    """Each pen of the recorder under its title, padded with empty lines, with corrections and no U."""
    form = Form("KR 26-0771", "R6-220918", date(2026, 3, 24), "correction")
    pen = Pen(form, "Rapport", 1, "dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Meet- en Regeltechniek B.V.|<|<|<", "KALIBRATIERAPPORT|<|<|<")
    pen.text(f"Rapportnr.|<|{form.number}|<||Klant|<|Voorbeeld Zuivel")
    pen.text(f"Serienr. schrijver|<|{form.serial}|<||Installatie|<|Pasteur 2, TR-2041")
    pen.row("Uitgevoerd d.d.", None, form.calibrated, None, None, "Interval", None, 6, "mnd")
    pens = {
        "Pen 1 (rood) - uitloop heethouder": "65.03 64.8; 72.04 71.8; 75.01 74.7; 85.06 84.7",
        "Pen 2 (blauw) - uitloop koeler": "1.02 1.2; 4.05 4.2; 10.01 10.1",
        "Pen 3 (groen) - CIP retour": "60.08 60.3; 80.02 80.4",
    }
    for name, text in pens.items():
        pen.gap()
        pen.title(f"{name}|<|<|<|<")
        pen.header("Nr.|Referentie|<|Aflezing kaart|<|Correctie|<|Tol. +/-|<|Akkoord")
        rows = table(text)
        for line, (true, shown) in enumerate(rows, 1):
            pen.data(line, true, "°C", shown, "°C", form.expect("°C", true, shown), "°C", Decimal("0.5"), "°C", "ja")
        for line in range(len(rows) + 1, 6):
            pen.data(line, None, "°C", None, "°C", None, "°C", None, "°C", None)
    pen.gap()
    pen.row("Omloopklep ingesteld op", None, None, Decimal("72.5"), "°C")
    pen.text("Opmerking: pen 1 vervangen, niet gejusteerd.", "Paraaf monteur|||||Paraaf kwaliteitsdienst")
    pen = Pen(form, "Middelen", dates="dd-mm-yyyy")
    pen.header("Meetmiddel|Nr.|Certificaat|Geldig tot")
    pen.data("Pt100 met uitlezing", "MM-08", "T25-4410", date(2026, 10, 1))
    pen.data("Vloeistofbad", "MM-15", "intern", date(2026, 12, 1))
    pen = Pen(form, "Keuzelijst")
    pen.row("Toleranties", *numbers("0.3 0.5 1.0"))
    pen.text("Akkoord|ja|nee|n.v.t.")
    return form


FORMS = [de_hydraulic_torque_tool, fr_lpg_dispenser, zh_total_station, en_pacemaker_analyser, nl_pasteuriser_recorder]
