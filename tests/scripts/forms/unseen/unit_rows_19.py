"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, table


def zh_flame_photometer() -> Form:
    """A cover, a raw record, and a bilingual page with one table for each element."""
    form = Form("HX2026-01573", "FP64-210937", date(2026, 4, 8))
    elements = {
        "钾 K": table("0.0200 0.0203 0.0205 0.0204 0.0006; 0.0600 0.0607 0.0611 0.0609 0.0012")
        + table("0.1200 0.1186 0.1191 0.1187 0.0021"),
        "钠 Na": table("0.100 0.103 0.102 0.104 0.004; 0.300 0.306 0.304 0.305 0.007; 0.700 0.689 0.692 0.692 0.013"),
    }
    pen = Pen(form, "封面", 1, 'yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap()
    pen.text(f"证书编号|{form.number}", "Certificate No.", "委托单位|示例土壤肥料研究所", "Client")
    pen.text("器具名称|火焰光度计", "Instrument", f"出厂编号|{form.serial}", "Serial No.")
    pen.row("接收日期", date(2026, 4, 3))
    pen.row("校准日期", form.calibrated)
    pen.text("Date of Calibration")
    raw = Pen(form, "原始记录")
    raw.text("火焰光度计校准原始记录|<|<|<", "温度：22.1 ℃||湿度：48 %RH||燃气：液化石油气")
    raw.header("元素|标液浓度|读数|<|<", "^|mmol/L|1|2|3")
    pen = Pen(form, "校准结果", report=True)
    pen.title("校 准 结 果|<|<|<|<", "Results of Calibration|<|<|<|<")
    pen.text(f"证书编号：{form.number}|<|||第3页 共3页", "1 外观及工作正常性：正常")
    for section, (element, rows) in enumerate(elements.items(), 2):
        pen.gap()
        pen.title(f"{section} {element} 浓度示值误差 (Indication error)|<|<")
        pen.header(
            "标准值|测得平均值|示值误差|扩展不确定度|重复性",
            "Standard|Mean|Error|U (k=2)|Repeatability",
            "(mmol/L)|(mmol/L)|(mmol/L)|(mmol/L)|(%)",
        )
        for standard, *readings, u in rows:
            raw.data(element, standard, *readings)
            average = mean(readings)
            spread = round((max(readings) - min(readings)) / Decimal("1.69") / average * 100, 1)
            pen.data(standard, average, form.expect("mmol/L", standard, average, u), u, spread)
    pen.gap()
    pen.text("以下空白|<|<|<|<", "校准员：||核验员：")
    return form


def es_cap_torque_tester() -> Form:
    """The closing and the opening direction side by side."""
    form = Form("LP-25-0716", "TT50-03318", date(2025, 10, 14))
    pen = Pen(form, "Datos")
    pen.title("HOJA DE TOMA DE DATOS|<|<")
    pen.text("Orden de trabajo|OT-9921", "Patrón|Disco y masas PT-04", "Radio del disco (m)|0,10002")
    pen.row("g local (m/s²)", Decimal("9.79953"))
    pen.row("Recepción", date(2025, 10, 9))
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("Laboratorio de Par Ejemplo, S.L.|<|<|<|<|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<|<|<|<|<")
    pen.text(f"Número / Number|<|{form.number}", "Objeto / Item|<|Torquímetro de tapones, 5 N·m")
    pen.text(f"Nº de serie / Serial|<|{form.serial}", "Solicitante / Applicant|<|Embotelladora Ejemplo, S.A.")
    pen.row("Fecha de calibración / Date", "", form.calibrated)
    pen.gap(2)
    pen.header(
        "SENTIDO HORARIO (cierre)|<|<|<||SENTIDO ANTIHORARIO (apertura)|<|<|<",
        "Par|Lectura|Error|Incert.||Par|Lectura|Error|Incert.",
        "aplicado|media|^|expandida||aplicado|media|^|expandida",
        "N·m|N·m|N·m|N·m||N·m|N·m|N·m|N·m",
    )
    rows = "0.500 0.502 0.004 0.497 0.004; 1.000 1.004 0.005 0.996 0.006; 2.000 2.007 0.008 1.991 0.009"
    rows += "; 3.000 3.011 0.011 2.988 0.012; 4.000 4.013 0.014 3.982 0.015; 5.000 5.018 0.017 4.979 0.019"
    for torque, right, u_right, left, u_left in table(rows):
        closing = (torque, right, form.expect("N·m", torque, right, u_right), u_right)
        opening = (torque, left, form.expect("N·m", torque, left, u_left), u_left)
        pen.data(*closing, "", *opening)
    pen.gap()
    pen.text("Media de tres series crecientes, tras tres precargas. Factor de cobertura k = 2.")
    pen.row("Temperatura (°C)", "", "inicial", Decimal("21.2"), "", "final", Decimal("21.6"))
    pen.text("Firmado: Dirección técnica")
    return form


def sv_blood_bank_refrigerator() -> Form:
    """Corrections of the display and the alarm sensor, with a logger's export on another sheet."""
    form = Form("T26-0209", "BK410-55203", date(2026, 2, 3), "correction")
    pen = Pen(form, "Bevis", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Medicinteknik AB|<|<||KALIBRERINGSBEVIS|<|<")
    pen.text(f"Bevis nr|{form.number}|||Uppdragsgivare|Exempelsjukhuset, blodcentralen")
    pen.text(f"Objekt|Blodkyl BK 410|||Tillv.nr|{form.serial}")
    pen.row("Kalibreringsdatum", form.calibrated, "", "", "Inventarienr", "MT 18840")
    pen.text("Last|ca 60 % (vattenpåsar)|||Rumstemp.|22 °C")
    sensors = {
        "Skåpets display (givare i referensflaska)": "2.5 2.71 2.5 0.18 0.25; 4.0 4.26 4.0 0.16 0.25; "
        "5.5 5.68 5.5 0.17 0.26",
        "Larmgivare, avläst i övervakningssystemet": "2.5 2.64 2.9 0.21 0.28; 4.0 4.19 4.4 0.19 0.27; "
        "5.5 5.62 5.9 0.22 0.28",
    }
    for name, rows in sensors.items():
        pen.gap(2)
        pen.title(f"{name}|<|<|<")
        pen.header(
            "Börvärde|Uppmätt under 60 min|<|Korrektion|Variation|Mät-",
            "^|Referens|Avläst|^|i tid|osäkerhet",
            "[°C]|[°C]|[°C]|[°C]|[±°C]|[±°C]",
        )
        for setting, reference, shown, swing, u in table(rows):
            pen.data(setting, reference, shown, form.expect("°C", reference, shown, u), swing, u)
        pen.data("", "", "", "", "", "")
    pen.gap()
    pen.text("Rätt temperatur = avläst + korrektion. Täckningsfaktor k = 2.", "Larmtest högt/lågt: utan anmärkning")
    pen = Pen(form, "Logger")
    pen.header("Tid|Kanal 1|Kanal 2|Rum", "min|°C|°C|°C")
    for row in table("0 4.10 4.00 21.9; 15 4.31 4.25 22.0; 30 4.42 4.38 22.1; 45 4.27 4.20 22.0; 60 4.20 4.12 22.0"):
        pen.data(*row)
    return form


def nl_draught_gauge() -> Form:
    """A workshop's report against a tolerance, without uncertainties."""
    form = Form("2025-K-4486", "TM2-660412", date(2025, 8, 26))
    pen = Pen(form, "Kalibratierapport", 1, "d-m-yyyy", report=True)
    pen.title("Voorbeeld Meetservice B.V.|<|<|<|<|<|<", "Kalibratierapport trekmeter|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Rapportnr.|:|{form.number}||Klant|:|Voorbeeld Schoorsteentechniek")
    pen.text(f"Serienummer|:|{form.serial}||Bereik|:|-100 ... +100 Pa")
    pen.row("Datum kalibratie", ":", form.calibrated, "", "Herkalibratie", ":", date(2026, 8, 26))
    pen.text("Referentie|:|Micromanometer D-07||Werkbon|:|77310")
    pen.gap(2)
    pen.header(
        "Meetpunt|Aangeboden|Aanwijzing|Afwijking|Grenswaarden|<|Oordeel",
        "^|druk|instrument|^|onder|boven|^",
        "nr.|Pa|Pa|Pa|Pa|Pa|-",
    )
    rows = "-100.2 -101.4 3; -50.1 -50.8 2; -20.0 -20.3 2; -10.1 -10.2 2; 0.0 0.0 2; 19.9 20.1 2; 50.0 50.6 2"
    for index, (applied, shown, limit) in enumerate(table(rows + "; 99.8 100.9 3"), 1):
        pen.data(index, applied, shown, form.expect("Pa", applied, shown), applied - limit, applied + limit, "goed")
    pen.gap(4)
    pen.text("Lektest slang en sonde|<|<|in orde", "Gejusteerd|<|<|nee", "Paraaf monteur")
    pen = Pen(form, "Lijsten")
    pen.header("Type|Bereik|Resolutie", "|Pa|Pa")
    pen.data("TM1", 50, Decimal("0.1"))
    pen.data("TM2", 100, Decimal("0.1"))
    pen.data("TM5", 2000, 1)
    return form


FORMS = [zh_flame_photometer, es_cap_torque_tester, sv_blood_bank_refrigerator, nl_draught_gauge]
