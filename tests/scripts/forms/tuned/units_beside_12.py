"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_high_voltage_probe() -> Form:
    """A bilingual cover, then a table for each kind of voltage, with U in volts beside results in kilovolts."""
    form = Form("HS-26-0418", "40K-771902", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Hochspannungstechnik GmbH|<|<", "Werkskalibrierschein / Calibration certificate|<|<")
    pen.gap()
    pen.text(f"Kalibrierzeichen / Calibration mark||{form.number}", "Auftraggeber / Customer||Beispiel Röntgen KG")
    pen.text("Gegenstand / Object||HV-Tastkopf 1000:1 mit Anzeigegerät", "Typ / Type||HVT 40")
    pen.text(f"Fabrikat-/Serien-Nr. / Serial number||{form.serial}", "Auftragsnr. / Order no.||AB 260233")
    pen.row("Wareneingang / Received", "", date(2026, 2, 11))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen = Pen(form, "Messwerte", 1, report=True)
    pen.text(f"Seite 2 zum Kalibrierschein {form.number}|<|<|<")
    pen.row("Temperatur", Decimal("22.4"), "°C", "", "rel. Feuchte", 38, "%")
    pen.row("Bürde", 10, "MΩ")
    for title, rows in [
        ("1. Gleichspannung, positiv / DC, positive", "1.000 0.998 2; 10.000 9.974 12; 20.000 19.931 24"),
        ("2. Gleichspannung, negativ / DC, negative", "-1.000 -0.997 2; -10.000 -9.971 12; -20.000 -19.926 24"),
        ("3. Wechselspannung 50 Hz / AC 50 Hz", "2.000 2.021 9; 8.000 8.093 33; 14.000 14.172 58"),
    ]:
        pen.gap(2)
        pen.title(title + "|<|<|<|<|<")
        pen.header(
            "Richtiger Wert|<|Anzeige × 1000|<|Abweichung|<|zul. Abw.|<|Messunsicherheit|<|Bem.",
            "True value|<|Reading × 1000|<|Deviation|<|Tolerance|<|Uncertainty|<|Note",
        )
        for true, shown, u in table(rows):
            limit = round(abs(true) * Decimal("0.05" if "AC" in title else "0.01"), 3)
            error = form.expect("kV", true, shown, u, "V")
            pen.data(true, "kV", shown, "kV", error, "kV", limit, "kV", u, "V", "i.O.")
    pen.gap()
    pen.text("Angegeben ist die erweiterte Messunsicherheit (k = 2).|<|<|<|<|<")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Normal|Serien-Nr.|Endwert|<|Schein-Nr.|fällig")
    pen.data("Referenzteiler RC", "T-0093", 100, "kV", "R-25-7710", date(2027, 5, 31))
    pen.data("Multimeter 7½", "M-55218", 1000, "V", "R-25-8042", date(2026, 9, 30))
    return form


def en_thermal_imager() -> Form:
    """A table for each range, with the page's head repeated after a break, and a worksheet behind it."""
    form = Form("IR/26/00731", "TI-6402217", date(2026, 4, 9), "correction")
    pen = Pen(form, "Job", dates="dd-mmm-yy")
    pen.text("Job no|J18840", "Client|Example Building Surveys Ltd", "Instrument|Thermal imaging camera, 320 x 240")
    pen.text(f"S/N|{form.serial}", "Lens S/N|L24-0981", f"Cert no|{form.number}")
    pen.row("Booked in", date(2026, 4, 2))
    pen.row("Cal date", form.calibrated)
    raw = Pen(form, "Worksheet")
    raw.header("BB set|PRT|Frame 1|Frame 2|Frame 3|Avg")
    pen = Pen(form, "Cert", dates="d mmmm yyyy", report=True)
    ranges = {
        "-20 to 120 °C": "0.1 0.9 0.7 0.8 0.6; 35.0 35.3 35.4 35.5 0.5; 70.1 69.9 70.0 69.8 0.6; "
        "109.9 109.1 109.3 109.2 0.8",
        "0 to 650 °C": "150.2 151.4 151.2 151.3 1.2; 299.8 302.0 302.4 302.2 1.9; 500.3 504.5 503.9 504.2 2.8",
    }
    for page, (name, rows) in enumerate(ranges.items(), 1):
        pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<|<|<|Certificate No.|<|{form.number}|<")
        pen.text(f"Issued by Example Infrared Services|<|<|<|<|<|Page {page} of 2")
        pen.gap()
        if page == 1:
            pen.text(f"Serial number|{form.serial}|<||Emissivity setting|<|0.98")
            pen.row("Date of calibration", form.calibrated, "", "", "Date of issue", "", date(2026, 4, 10))
        pen.title(f"Table {page} - Camera range {name}, centre spot|<|<|<|<|<")
        pen.header(
            "Target|<|Blackbody radiance|<|Imager|<|Correction|<|Uncertainty|<",
            "distance|<|temperature|<|mean reading|<|to be added|<|(±)|<",
        )
        for source, *frames, u in table(rows):
            shown = mean(frames, 1)
            raw.data(round(source), source, *frames, shown)
            correction = form.expect("°C", source, shown, u)
            pen.data(Decimal("1.0"), "m", source, "°C", shown, "°C", correction, "°C", u, "°C")
        pen.gap(9)
        pen.text("Uncertainties are for k = 2, about 95 %.|<|<|<|<|<|Approved signatory")
        pen.page_break()
    return form


def fr_leak_tester() -> Form:
    """Two quantities under their titles, in tables padded to six rows."""
    form = Form("CE-2026-F0952", "F620-18834", date(2026, 1, 27))
    pen = Pen(form, "Certificat", report=True)
    pen.title("EXEMPLE ÉTANCHÉITÉ - Service métrologie|<|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :|Exemple Plasturgie SAS|<|<||Cde :|45007712")
    pen.text(f"Désignation :|Contrôleur de fuite à chute de pression|<|<||N° de série :|{form.serial}")
    pen.row("Étalonné le :", form.calibrated, "", "", "", "Poste :", "Ligne 4")
    pen.row("Ambiance :", Decimal("21.3"), "°C", 1009, "hPa")
    for title, unit, limit, rows in [
        ("A - Pression d'essai", "bar", "0.030", "0.502 0.50 0.006; 2.004 2.01 0.007; 4.497 4.51 0.008"),
        ("B - Capteur de fuite (ΔP)", "Pa", "6.0", "50.2 50 0.9; 149.6 151 1.0; 300.4 303 1.3; 480.1 484 1.7"),
    ]:
        pen.gap()
        pen.title(title + "|<|<|<")
        pen.header("Pt|Valeurs relevées|<|<|<|Écart|<|Incert.|<|EMT|<", "^|Étalon|<|Appareil|<|^|^|(k=2)|<|^|^")
        points = table(rows)
        for index, (standard, shown, u) in enumerate(points, 1):
            error = form.expect(unit, standard, shown, u)
            pen.data(index, standard, unit, shown, unit, error, unit, u, unit, Decimal(limit), unit)
        for index in range(len(points) + 1, 7):
            pen.data(index, *[None, unit] * 5)
    pen.gap()
    pen.row("Fuite propre, sortie bouchée :", "", "", Decimal("0.2"), "Pa/s", "(pour information)")
    pen.text("Écart = appareil - étalon. Aucun ajustage.|<|<|<|<||Le responsable du laboratoire")
    pen = Pen(form, "Incertitudes")
    pen.title("Bilan au point 300 Pa")
    pen.header("Composante|Valeur|<|Loi|u|<")
    for name, value, law, share in [
        ("Étalon", "0.80", "normale", "0.40"),
        ("Résolution", "0.50", "rectangle", "0.29"),
        ("Répétabilité", "0.42", "type A", "0.42"),
    ]:
        pen.data(name, Decimal(value), "Pa", law, Decimal(share), "Pa")
    pen = Pen(form, "Listes")
    pen.text("Unités|Opérateurs", "Pa|Technicien 1", "bar|Technicien 2", "cm³/min")
    return form


def zh_battery_tester() -> Form:
    """One long table keyed by function and range, with limits and a verdict but no U."""
    form = Form("JZ2026-D03157", "BT3-2209461", date(2026, 3, 19))
    pen = Pen(form, "封面", dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<|<", "校 准 证 书|<|<|<", "Calibration Certificate|<|<|<")
    pen.gap(2)
    pen.text(f"证书编号 Certificate No.|<|{form.number}", "委托方 Client|<|示例新能源有限公司")
    pen.text("器具名称 Description|<|电池内阻测试仪", "型号规格 Model|<|BT-300")
    pen.text(f"出厂编号 Serial No.|<|{form.serial}", "管理编号 Asset No.|<|QC-E-087")
    pen.row("接收日期 Received", "", date(2026, 3, 16))
    pen.row("校准日期 Cal. Date", "", form.calibrated)
    pen = Pen(form, "标准器", dates="yyyy-mm-dd")
    pen.header("名称|编号|测量范围|有效期至")
    pen.data("交流低阻箱", "B-0412", "1 mΩ～10 Ω", date(2026, 11, 2))
    pen.data("直流电压源", "B-0177", "0～100 V", date(2026, 8, 14))
    pen = Pen(form, "数据页", report=True)
    pen.title("校准结果 Results of Calibration" + "|<" * 11)
    pen.text(f"证书编号：{form.number}|<|<|<||||||第3页 共3页|<|<", "1、外观及通电检查：正常|<|<|<", "2、示值误差：")
    pen.header(
        "项目|量程|<|标准值|<|示值|<|误差|<|允许误差(±)|<|结论",
        "Item|Range|<|Standard|<|Indication|<|Error|<|MPE|<|P/F",
    )
    for item, unit, rows in [
        ("内阻 (1 kHz)", "mΩ", "3 1.0000 1.0021 0.0060; 30 10.000 10.012 0.055; 300 100.00 99.93 0.55"),
        ("内阻 (1 kHz)", "Ω", "3 1.0000 0.9991 0.0055; 3 2.9000 2.8968 0.0150"),
        ("直流电压", "V", "6 1.5000 1.5001 0.0005; 6 4.2000 4.2003 0.0008; 60 12.000 11.999 0.005"),
        ("直流电压", "V", "60 48.000 47.997 0.008; 60 -48.000 -47.996 0.008"),
    ]:
        for index, (span, standard, shown, limit) in enumerate(table(rows)):
            error = form.expect(unit, standard, shown)
            pen.data("" if index else item, span, unit, standard, unit, shown, unit, error, unit, limit, unit, "P")
        pen.merge_up("A", len(table(rows)))
    pen.text("注：P 表示符合厂家技术指标。|<|<|<", "（以下空白）")
    return form


def sv_timer() -> Form:
    """Set times, the measured time of each, and U in milliseconds; the runs are on another sheet."""
    form = Form("KB 26-1184", "0734-T", date(2026, 5, 6), "value")
    raw = Pen(form, "Rådata")
    raw.text("Räknare, start/stopp på reläutgång. Allt i sekunder.")
    raw.header("Inst.|Körning 1|Körning 2|Körning 3|Medel|Max-min")
    pen = Pen(form, "Bevis", 1, "yyyy-mm-dd", report=True)
    pen.title("Exempel Mätteknik AB|<|<||KALIBRERINGSBEVIS|<|<")
    pen.text("Bevisnr|<|Kalibreringsdatum|<|Nästa kal.|<|Sida")
    pen.row(form.number, "", form.calibrated, "", date(2027, 5, 6), "", "1 (1)")
    pen.gap()
    pen.text("Objekt|<|Tillv.nr|<|Kundens id|<|Uppdragsgivare")
    pen.text(f"Digital timer|<|{form.serial}|<|LAB-112|<|Exempel Härdverk AB")
    pen.gap()
    pen.text("Metod: tiden från start till reläslag har mätts tre gånger mot räknare R-04.|<|<|<|<|<|<")
    pen.row("Rumstemperatur", "", Decimal("22.6"), "°C", "Matning", 230, "V")
    pen.gap()
    pen.title("Resultat / Results")
    pen.header(
        "Inställd tid|<|Uppmätt tid|<|Mätosäkerhet|<|<|Kundens krav|<|<",
        "Set time|<|Measured time|<|Uncertainty|<|<|Requirement|<|<",
    )
    for setting, *runs, u, limit in table(
        "5 5.012 5.015 5.012 6 0.1; 30 30.016 30.013 30.016 6 0.1; 60 60.018 60.021 60.015 7 0.2; "
        "300 300.034 300.031 300.037 8 0.5; 900 900.071 900.078 900.076 10 1.0; 3600 3600.254 3600.262 3600.258 15 2.0"
    ):
        measured = mean(runs, 3)
        raw.data(setting, *runs, measured, max(runs) - min(runs))
        form.points.append(Point((setting, "s"), (measured, "s"), (measured, "s"), (u, "ms")))
        pen.data(setting, "s", measured, "s", "±", u, "ms", "±", limit, "s")
    pen.gap(3)
    pen.text("Täckningsfaktor k = 2.|<|<", "Utfört av: kalibreringstekniker|<|<")
    raw.gap()
    raw.row("Kontroll av tidbas, Hz", *numbers("10000000.02 10000000.03"))
    return form


FORMS = [de_high_voltage_probe, en_thermal_imager, fr_leak_tester, zh_battery_tester, sv_timer]
