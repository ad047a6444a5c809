"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def en_phase_angle_meter() -> Form:
    """Tests stacked under their titles on two pages, with U in millidegrees."""
    form = Form("EE26-04418", "2250-71934", date(2026, 2, 17))
    pen = Pen(form, "Job")
    pen.title("Example Electrical Standards Ltd - job card")
    pen.text("Customer|Example Avionics Ltd", "Their order|PO 88213", "UUT|Phase angle meter PAV-225")
    pen.text(f"S/N|{form.serial}", "Procedure|LF-31 iss. 6")
    pen.row("Booked in", date(2026, 2, 11))
    pen.row("Recall", date(2027, 2, 17))
    pen = Pen(form, "Cert", margin=1, dates="dd mmm yyyy", report=True)
    tests = [
        ("1. Linearity, 10 V : 10 V", 400, "0.000 0.01 12; 60.000 60.02 12; 90.000 90.02 12; 180.000 179.99 12"),
        ("2. Frequency response, 10 V : 10 V", 5000, "45.000 45.04 18; 135.000 135.05 18; 270.000 269.96 18"),
        ("3. Unequal inputs, 100 V : 1 V", 400, "30.000 29.95 25; 120.000 119.94 25; 300.000 300.03 25"),
    ]
    for index, (title, hertz, rows) in enumerate(tests):
        if index != 1:
            pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<|<|<|<|<|Cert. No.|<|{form.number}|<")
            pen.text(f"Issued by Example Electrical Standards Ltd|<|<|<|<|<|<|<|Page {index // 2 + 1} of 2")
            pen.row("Phase angle meter", "", "Serial No.", form.serial, "", "", "Calibrated", "", form.calibrated)
            pen.gap()
        pen.title(title)
        pen.header(
            "Frequency|<|Phase angle (SIG leads REF)|<|<|<|UUT error|<|Spec. ±|<|Uncertainty ±|<",
            "^|^|Applied|<|Displayed|<|^|^|^|^|^|^",
        )
        for applied, shown, u in table(rows):
            error = form.expect("deg", applied, shown, u, "mdeg")
            pen.data(hertz, "Hz", applied, "deg", shown, "deg", error, "deg", Decimal("0.10"), "deg", u, "mdeg")
        pen.gap(7 if index == 1 else 2)
        if index == 1:
            pen.text("Continued overleaf")
            pen.page_break()
    pen.text("Uncertainties are expanded with k = 2. No adjustment was made.", "Approved signatory: Head of Laboratory")
    pen = Pen(form, "Stds")
    pen.header("Asset|Description|Cert. No.|Due")
    pen.data("E-044", "Phase standard", "NS-250917", date(2026, 9, 30))
    pen.data("E-102", "Inductive voltage divider", "NS-240311", date(2027, 3, 11))
    return form


def de_kelvin_bridge() -> Form:
    """A cover and a long bilingual table keyed by the bridge's multiplier, with units that change down the rows."""
    form = Form("KS 2026-0873", "TB-604512", date(2026, 4, 9))
    pen = Pen(form, "Deckblatt", dates="dd.mm.yyyy")
    pen.title("Beispiel Elektromesstechnik GmbH|<|<", "Kalibrierschein / Calibration certificate|<|<")
    pen.gap()
    pen.text("Gegenstand / Object||Thomson-Messbrücke / Kelvin bridge", "Typ / Type||TB 6")
    pen.text(f"Fabrikat-Nr. / Serial no.||{form.serial}", "Auftraggeber / Customer||Beispiel Kabelwerk KG")
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Auftrag / Order no.||A-55190")
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.row("Ausgestellt am / Issued", "", date(2026, 4, 13))
    pen.row("Raumtemperatur / Ambient", "", Decimal("23.1"), "°C")
    pen = Pen(form, "Messwerte", report=True)
    pen.text(f"Seite 2 zum Kalibrierschein {form.number}", "Page 2 of the calibration certificate")
    pen.gap()
    pen.title("Messergebnisse in Vierleiterschaltung / Results, four-terminal connection")
    pen.header(
        "Faktor|Messstrom|<|Richtiger Wert|<|Abgleichwert|<|Abweichung|<|zul. Abw.|<|Messunsicherheit|<",
        "Multiplier|Test current|<|Standard value|<|Dial reading|<|Deviation|<|Tolerance|<|Uncertainty|<",
    )
    for factor, current, unit, u_unit, rows in [
        ("× 0,001", "10", "mΩ", "µΩ", "0.10002 0.1003 0.08; 0.50006 0.5006 0.15; 0.99993 1.0008 0.25"),
        ("× 0,01", "5", "mΩ", "µΩ", "2.0003 2.002 0.8; 10.0011 10.006 1.6"),
        ("× 0,1", "1", "mΩ", "mΩ", "19.998 19.99 0.007; 100.007 99.96 0.015"),
        ("× 1", "0.3", "Ω", "mΩ", "0.50003 0.4998 0.09; 0.99996 0.9994 0.14"),
        ("× 10", "0.1", "Ω", "mΩ", "10.0004 10.007 1.3"),
    ]:
        for index, (true, dial, u) in enumerate(table(rows)):
            error = form.expect(unit, true, dial, u, u_unit)
            lead = (None if index else factor, Decimal(current), "A")
            limit = Decimal("0.5" if factor == "× 0,001" else "0.2")
            pen.data(*lead, true, unit, dial, unit, error, unit, limit, "%", u, u_unit)
    pen.gap(2)
    pen.text("Angegeben ist die erweiterte Messunsicherheit (k = 2). / Expanded uncertainty (k = 2).")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Inv.-Nr.|Nennwert|<|Drift p. a.|<|fällig")
    for asset, nominal, drift in table("311 1 4; 312 10 3; 313 100 2; 314 1000 1"):
        pen.data(f"R-{asset}", nominal, "mΩ", drift, "ppm", date(2027, 1, 31))
    return form


def zh_gaussmeter() -> Form:
    """A raw record, and a certificate with a table for each range and its heading repeated on the next page."""
    form = Form("CC2026-05-1172", "GM2108364", date(2026, 5, 21))
    ranges = [
        (
            "2.1 量程 Range: 200 mT (N极)",
            "20.00 20.04 20.06 0.04; 100.00 100.21 100.23 0.12; 180.00 180.35 180.39 0.20",
        ),
        ("2.2 量程 Range: 200 mT (S极)", "-20.00 -20.02 -20.04 0.04; -180.00 -180.29 -180.31 0.20"),
        ("2.3 量程 Range: 2000 mT (N极)", "500.0 501.1 501.3 0.6; 1000.0 1002.6 1002.8 1.1; 1500.0 1504.4 1504.8 1.6"),
    ]
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校准证书 CALIBRATION CERTIFICATE|<|<")
    pen.text(f"证书编号|Certificate No.|{form.number}", "委托方|Client|示例磁材有限公司")
    pen.text("器具名称|Description|数字高斯计", "型号规格|Model|GM-20", f"出厂编号|Serial No.|{form.serial}")
    pen.row("接收日期", "Received", date(2026, 5, 18))
    pen.row("校准日期", "Cal. Date", form.calibrated)
    raw = Pen(form, "原始记录")
    raw.title("高斯计校准原始记录 (内部存档)")
    raw.text("标准器|核磁共振磁强计|温度|21.4 ℃|湿度|48 %RH")
    raw.header("设定磁场|<|第1次|第2次|极差")
    pen = Pen(form, "校准结果", report=True)
    for index, (title, rows) in enumerate(ranges):
        if index != 1:
            pen.title("校 准 结 果  Results of Calibration|<|<|<|<|<|<|<")
            pen.text(f"证书编号 Certificate No.: {form.number}|<|<|<|||第 {2 + index // 2} 页 共 3 页")
        if index == 0:
            pen.text("1. 外观及工作正常性检查: 正常", "2. 直流磁感应强度示值误差 DC flux density")
        pen.title(title)
        pen.header("标准值|<|示值|<|示值误差|<|扩展不确定度|<", "Reference|<|Indication|<|Error|<|U (k=2)|<")
        for standard, first, second, u in table(rows):
            raw.data(standard, "mT", first, second, abs(second - first))
            shown = mean([first, second])
            pen.data(standard, "mT", shown, "mT", form.expect("mT", standard, shown, u), "mT", u, "mT")
        pen.gap(6 if index == 1 else 1)
        if index == 1:
            pen.page_break()
    pen.text("说明: 横向探头 (编号 HP-5520), 测量前在零高斯腔中调零。", "以下空白 Blank below")
    return form


def fr_altimeter() -> Form:
    """Climb and descent side by side, each with its own reading and correction."""
    form = Form("CE-26-AN-0339", "H48207", date(2026, 1, 28), "correction")
    pen = Pen(form, "Atmosphère type")
    pen.title("Table OACI - ne pas modifier")
    pen.header("Altitude-pression|<|Pression|<")
    for feet, pressure in table("0 1013.25; 1000 977.17; 4000 875.11; 8000 752.62; 14000 595.24; 20000 465.63"):
        pen.data(feet, "ft", pressure, "hPa")
    pen = Pen(form, "Certificat", report=True)
    pen.title("Exemple Aéro Instruments SARL|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Désignation :|<|Altimètre anéroïde 3 aiguilles|<|<|<|Client :|<|Aéroclub Exemple")
    pen.text(f"P/N :|<|5934-A3|<|<|<|S/N :|<|{form.serial}")
    pen.row("Étalonné le :", "", form.calibrated, "", "", "", "Prochaine échéance :", "", date(2028, 1, 28))
    pen.row("Calage :", "", Decimal("1013.25"), "hPa", "", "", "Température :", "", Decimal("21.5"), "°C")
    pen.gap()
    pen.title("Erreur d'échelle / Scale error")
    pen.header(
        "Altitude étalon|<|MONTÉE / UP|<|<|<|DESCENTE / DOWN|<|<|<|Incertitude (k=2)|<|Tolérance ±|<",
        "^|^|Lecture|<|Correction|<|Lecture|<|Correction|<|^|^|^|^",
    )
    for feet, up, down, u, limit in table(
        "0 -5 10 7 20; 1000 995 1010 7 20; 4000 4010 4025 8 35; 8000 8020 8045 9 60;"
        "14000 14035 14060 11 100; 20000 20055 20065 14 130"
    ):
        rising, falling = form.expect("ft", feet, up, u), form.expect("ft", feet, down, u)
        pen.data(feet, "ft", up, "ft", rising, "ft", down, "ft", falling, "ft", u, "ft", limit, "ft")
    pen.gap()
    pen.text("Altitude vraie = lecture + correction. Lectures faites sous vibration.")
    pen.text("Étanchéité du boîtier : satisfaisante", "Le responsable d'atelier")
    return form


def da_tourniquet() -> Form:
    """A service report with two cuff channels stacked, limits and no uncertainty."""
    form = Form("MT-26-1507", "BT4-091266", date(2026, 6, 3))
    pen = Pen(form, "Rapport", margin=1, dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Medicoteknik ApS|<|<|<", "Kalibreringsrapport - blodtomhedsapparat (tourniquet)|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Rapport nr.|<|{form.number}|<||Kunde|Eksempel Sygehus, OP 4")
    pen.text(f"Serienr.|<|{form.serial}|<||App.nr.|MTA 30418")
    pen.row("Udført dato", "", form.calibrated, "", "", "Næste eftersyn", date(2027, 6, 3))
    pen.gap()
    pen.header("Visuel kontrol|<|<|Status")
    pen.text("Slanger og koblinger|<|<|OK", "Batteri og netledning|<|<|OK", "Alarm ved trykfald|<|<|OK", boxed=True)
    for title, rows in [
        ("Manchettryk, kanal 1 (rød)", "99.2 100; 198.7 200; 298.4 300; 447.9 450; 597.3 600"),
        ("Manchettryk, kanal 2 (blå)", "100.6 100; 200.9 200; 301.3 300; 451.2 450; 601.8 600"),
    ]:
        pen.gap(2)
        pen.title(title)
        pen.header("Vist på apparat|<|Aflæst på reference|<|Fejlvisning|<|Tilladt ±|<|Godkendt")
        for reference, shown in table(rows):
            error = form.expect("mmHg", reference, shown)
            pen.data(shown, "mmHg", reference, "mmHg", error, "mmHg", 4, "mmHg", "Ja")
    pen.gap(2)
    pen.text("Reference: digitalt manometer M-07 med 500 ml prøvevolumen.", "Udført af: medicotekniker")
    pen = Pen(form, "Reservedele")
    pen.header("Varenr.|Tekst|Antal|<|Pris|<")
    for part, price in zip(["O-ring til kobling", "Luftfilter"], numbers("18.50 142.00"), strict=True):
        pen.data(f"V-{pen.at + 4410}", part, 2, "stk.", price, "kr.")
    return form


FORMS = [en_phase_angle_meter, de_kelvin_bridge, zh_gaussmeter, fr_altimeter, da_tourniquet]
