"""Five forms with the unit in a label, a title, a note or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def en_piston_pipette() -> Form:
    """Test volumes across, weighings and statistics down, with the units in the row labels."""
    form = Form("PC-260877", "Q41588K", date(2026, 7, 21))
    pen = Pen(form, "Z table")
    pen.header("Temp|950 hPa|1000 hPa|1013 hPa")
    for row in table("20.5 1.0029 1.0029 1.0030; 21.0 1.0030 1.0031 1.0031; 21.5 1.0031 1.0032 1.0032"):
        pen.data(*row)
    pen = Pen(form, "Printout", margin=1, dates="mm/dd/yyyy", report=True)
    pen.title("Example Pipette Clinic, Inc.|<|<|<|<", "Gravimetric Calibration Report|<|<|<|<")
    pen.gap()
    pen.text(f"Report #|{form.number}||Owner|Example Biotech", f"Pipette serial #|{form.serial}||Model|VP-1000, 1 ch.")
    pen.row("Service date", form.calibrated, "", "Next service", date(2027, 1, 21))
    z = Decimal("1.0031")
    pen.row("Water temp. (°C)", Decimal("21.0"), "", "Z factor (µL/mg)", z)
    pen.gap()
    volumes, us = numbers("100 250 500 1000"), numbers("0.42 0.58 0.95 1.70")
    weighings = table(
        "100.21 249.62 497.91 995.10; 100.05 249.90 498.33 995.84; 100.34 249.48 497.70 994.92;"
        "100.12 249.77 498.12 995.51; 100.27 249.55 498.04 995.33"
    )
    pen.header("AS RETURNED|Test 1|Test 2|Test 3|Test 4")
    pen.data("Volume setting (µL)", *volumes)
    for index, row in enumerate(weighings, 1):
        pen.data(f"Sample {index} (mg)", *row)
    columns = [[row[x] * z for row in weighings] for x in range(4)]
    means = [mean(column, 2) for column in columns]
    errors = [form.expect("µL", *point) for point in zip(volumes, means, us, strict=True)]
    pen.data("Mean volume (µL)", *means)
    pen.data("Systematic error (µL)", *errors)
    pen.data("Limit (± µL)", *[Decimal("8.0")] * 4)
    pen.data(
        "Std. dev. (µL)", *(round((sum(((v - mean(c)) ** 2 for v in c), Decimal()) / 4).sqrt(), 2) for c in columns)
    )
    pen.data("Exp. uncertainty, k=2 (µL)", *us)
    pen.data("Status", *["PASS"] * 4)
    pen.gap()
    pen.text("Work done: cleaned, piston greased, seal replaced, leak test OK.")
    return form


def zh_outside_micrometer() -> Form:
    """A table in two halves side by side, with the unit above it and one uncertainty in a note."""
    form = Form("CD2026-03158", "L0927463", date(2026, 3, 24))
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "CALIBRATION CERTIFICATE|<|<")
    pen.gap(2)
    pen.text(f"证书编号|{form.number}|<", "Certificate No.", "委托单位|示例精密机械厂|<", "Customer")
    pen.text("器具名称|外径千分尺|<", "Description", "型号规格|(0～25) mm / 0.01 mm|<", "Model")
    pen.text(f"出厂编号|{form.serial}|<", "Serial No.")
    pen.row("校准日期", form.calibrated)
    pen.text("Date of Cal.", "", "批准：|核验：|校准：")
    pen = Pen(form, "说明页", dates="yyyy-mm-dd")
    pen.text("环境条件：温度 20.4 ℃，相对湿度 52 %", "本次校准所使用的主要计量标准器具")
    pen.header("名称|编号|准确度等级|证书号|有效期至")
    pen.data("千分尺专用量块", "LK-0812", "4等", "JL2025-7720", date(2026, 8, 14))
    pen.data("平面平晶", "PJ-031", "2级", "JL2025-7754", date(2026, 8, 20))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||第3页 共3页")
    pen.title("校 准 结 果|<|<|<|<|<", "Results of Calibration|<|<|<|<|<")
    pen.gap()
    pen.text("1. 外观及各部分相互作用：正常", "2. 示值误差 Error of indication|<|<|||单位：mm")
    pen.header(
        "量块尺寸|千分尺示值|示值误差|量块尺寸|千分尺示值|示值误差",
        "Gauge block|Indication|Error|Gauge block|Indication|Error",
    )
    u = Decimal("1.3")
    for row in table(
        "5.12 5.121 17.50 17.502; 7.50 7.500 21.50 21.502; 10.24 10.241 22.80 22.799; 15.36 15.362 25.00 25.003"
    ):
        left, right = (form.expect("mm", row[x], row[x + 1], u, "μm") for x in (0, 2))
        pen.data(*row[:2], left, *row[2:], right)
    pen.gap()
    pen.text(f"示值误差测量结果的扩展不确定度：U = {u} μm（k = 2）|<|<|<|<|<", "最大允许误差：±4 μm")
    pen.text("", "—— 以下空白 ——|<|<|<|<|<")
    return form


def es_hygrometer() -> Form:
    """Humidity and temperature under their own titles, with the units in the number formats."""
    form = Form("HR-25/0936", "61207745", date(2025, 12, 3), "correction")
    pen = Pen(form, "Entrada")
    pen.text("Expediente|25/1802", "Cliente|Almacenes Ejemplo, S.L.", "Cámara|CC-02", "Patrón|Espejo enfriado PR-01")
    pen.row("Recepción", date(2025, 11, 27))
    pen = Pen(form, "CERT", margin=1, report=True)
    pen.title("CERTIFICADO DE CALIBRACIÓN|<|<|<|<", "Certificate of calibration|<|<|<|<")
    pen.text(f"Número / Number|{form.number}||Calibraciones Ejemplo, S.A.|<")
    pen.gap()
    pen.text("OBJETO / Item|Termohigrómetro digital|<", f"IDENTIFICACIÓN / Identification|N/S {form.serial}|<")
    pen.row("FECHA DE CALIBRACIÓN / Date", form.calibrated)
    pen.text("Responsable técnico")
    sections = [
        (
            "HUMEDAD RELATIVA",
            "%HR",
            "Temp. de la cámara",
            "°C",
            "23.0 20.3 21.9 1.2; 23.1 49.8 50.6 1.4; 23.0 80.4 79.1 1.8",
        ),
        (
            "TEMPERATURA",
            "°C",
            "Humedad de la cámara",
            "%HR",
            "51 10.08 10.3 0.25; 50 23.04 23.1 0.20; 48 39.95 39.8 0.25",
        ),
    ]
    for page, (title, unit, condition, condition_unit, rows) in enumerate(sections, 2):
        pen.gap(5)
        pen.page_break()
        pen.text(f"Certificado n.º {form.number}|<|||Página {page} de 3")
        pen.gap()
        pen.title(f"RESULTADOS EN {title}|<|<|<|<")
        pen.header(f"{condition}|Lectura media|<|Corrección|Incertidumbre", "^|Patrón|Equipo|^|(k = 2)")
        for ambient, true, shown, u in table(rows):
            pen.data(ambient, true, shown, form.expect(unit, true, shown, u), u)
            for column in "BCDEF":
                digits = pen.sheet[f"{column}{pen.at}"].number_format
                pen.display(column, f'{digits}" {condition_unit if column == "B" else unit}"')
        pen.gap()
        pen.text("La corrección debe sumarse a la lectura del equipo. Estabilización: 60 min por punto.")
    return form


def no_rockwell_tester() -> Form:
    """One row for each test block, with its scale in a column and no uncertainty."""
    form = Form("H-2026-044", "RW-88213", date(2026, 2, 4))
    pen = Pen(form, "Kontrollrapport", dates="dd.mm.yyyy", report=True)
    pen.title(
        "Eksempel Materialprøving AS|<|<|<", "Kalibrering av hardhetsmåler, Rockwell (indirekte metode)|<|<|<|<|<"
    )
    pen.gap()
    pen.row("Rapport nr.:", form.number, "", "", "Utført dato:", "", form.calibrated)
    pen.row("Kunde:", "Eksempel Herderi AS", "", "", "Forrige kontroll:", "", date(2025, 2, 11))
    pen.text(f"Maskin:|Eksempel RW-150|||Serienr.:||{form.serial}", "Diamant nr.:|4471|||Temperatur:||21 °C")
    pen.gap(2)
    pen.header(
        "Referansekloss|<|<|Avlest på maskinen|<|<|<|<|<|Avvik|Tillatt avvik|Spenn|Godkjent",
        "Nr.|Skala|Sertifisert verdi|Inntrykk|<|<|<|<|Middel|^|^|^|^",
        "^|^|^|1|2|3|4|5|^|^|^|^|^",
    )
    blocks = [
        ("K-2107", "HRC", "25.4 25.9 25.6 26.0 25.7 25.8 1.5"),
        ("K-2111", "HRC", "45.1 45.3 45.6 45.2 45.5 45.4 1.5"),
        ("K-1930", "HRC", "62.8 62.4 62.6 62.3 62.5 62.7 1.5"),
        ("K-2242", "HRBW", "61.3 60.4 60.9 60.6 60.2 60.9 3.0"),
        ("K-2245", "HRBW", "91.7 91.9 92.3 92.0 92.2 92.1 2.0"),
    ]
    for block, scale, row in blocks:
        certified, *readings, limit = numbers(row)
        average = mean(readings, 1)
        error = form.expect(scale, certified, average)
        pen.data(block, scale, certified, *readings, average, error, limit, max(readings) - min(readings), "Ja")
    for _ in range(3):
        pen.data(*[""] * 13)
    pen.gap()
    pen.text("Merknad:|To setteinntrykk er tatt før hver serie og er ikke regnet med.", "Utført av:|Servicetekniker")
    pen = Pen(form, "Klosser", dates="dd.mm.yyyy")
    pen.header("Nr.|Skala|Verdi|Innkjøpt")
    for block, scale, row in blocks:
        pen.data(block, scale, numbers(row)[0], date(2000 + int(block[2:4]), 6, 15))
    return form


def de_infusion_pump() -> Form:
    """A hospital workshop's checklist with the flow test inside it, the unit in its title, and no uncertainty."""
    form = Form("MT-26-2290", "IP3-504417", date(2026, 8, 13))
    pen = Pen(form, "Protokoll", dates="dd.mm.yy", report=True)
    pen.title(
        "Klinikum Beispiel - Medizintechnik|<|<|<|<|<|<", "Prüf- und Kalibrierprotokoll Infusionspumpe|<|<|<|<|<|<"
    )
    pen.gap()
    pen.text("Protokoll-Nr.|<|Inventar-Nr.|SN|Station|geprüft am|nächste Prüfung", bold=True, boxed=True)
    pen.data(form.number, "", 104482, form.serial, "Intensiv 2", form.calibrated, date(2028, 8, 13))
    pen.sheet.merge_cells(f"A{pen.at}:B{pen.at}")
    pen.gap()
    pen.title("1|Sicht- und Funktionsprüfung")
    for index, check in enumerate(["Gehäuse, Tür, Netzleitung", "Luftalarm", "Druckalarm", "Akkubetrieb"], 1):
        pen.text(f"1.{index}|{check}|<|<|<|<|ok", boxed=True)
    pen.gap()
    pen.title("2|Kalibrierung der Förderrate (alle Raten in ml/h)|<|<|<|<")
    pen.header(
        "Pos.|Messdauer|Förderrate|<|Differenz|Toleranz|Befund", "^|^|Soll (eingestellt)|Ist (Tester)|Ist − Soll|+/-|^"
    )
    rows = table(
        "60 5.0 4.91 0.25; 30 25.0 24.68 1.25; 15 100.0 99.12 5.00; 10 250.0 246.90 12.50; 5 600.0 589.40 30.00"
    )
    for index, (minutes, rate, measured, limit) in enumerate(rows, 1):
        pen.data(f"2.{index}", f"{minutes} min", rate, measured, form.expect("ml/h", rate, measured), limit, "ok")
    pen.gap()
    pen.title("3|Elektrische Sicherheit")
    pen.text("|Siehe Ausdruck des Sicherheitstesters (Anlage).")
    pen.gap()
    pen.text("|Prüfmittel:|Infusionstester IT-4, SN 2210036", "|Medium:|Aqua dest., neues Originalbesteck")
    pen.text("|Gerät freigegeben:|ja||Medizintechniker/in:")
    pen = Pen(form, "Gerätetypen")
    pen.header("Typ|Bauart|max. Rate|Toleranz %|Intervall Monate")
    pen.data("Beispiel IP3", "volumetrisch", 1200, 5, 24)
    pen.data("Beispiel SP2", "Spritzenpumpe", 200, 2, 24)
    return form


FORMS = [en_piston_pipette, zh_outside_micrometer, es_hygrometer, no_rockwell_tester, de_infusion_pump]
