"""Five forms with the unit in a note, a label, a title or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def nl_vernier_caliper() -> Form:
    """Stacked tables over two pages, with the unit in each page's head and one U in a closing sentence."""
    form = Form("2026-L-0521", "09114728", date(2026, 4, 14))
    pen = Pen(form, "Meetrapport", 1, "d-m-yyyy", report=True)
    parts = [
        ("Buitenmeting / Outside jaws", "0.00 0.00; 20.00 20.00; 41.30 41.32; 100.00 100.02; 131.40 131.44"),
        ("Binnenmeting / Inside jaws", "25.00 24.98; 70.00 69.98"),
        ("Dieptemeting / Depth rod", "20.00 20.02; 50.00 50.02"),
    ]
    for page, on_page in enumerate([parts[:1], parts[1:]], 1):
        pen.title(f"Voorbeeld Meetkamer B.V.|<|<|Certificaatnr.|{form.number}")
        pen.text(f"Alle maten in mm / All sizes in mm|<|<|Blad|{page} van 2")
        if page == 1:
            pen.gap()
            pen.text("Aanvrager|Voorbeeld Verspaning", "Meetmiddel|Schuifmaat met nonius, 0-150 / 0,02")
            pen.text(f"Serienummer|{form.serial}||Ident.nr.|SM-042")
            pen.row("Kalibratiedatum", form.calibrated, "", "Herkalibratie", date(2027, 4, 14))
            pen.text("Visuele controle|geen bramen", "Lichtspleet|niet zichtbaar")
        for title, rows in on_page:
            pen.gap()
            pen.title(f"{title}|<|<")
            pen.header("Standaard|Aflezing|Afwijking|Tolerantie|<|Oordeel", "Standard|Reading|Deviation|onder|boven|^")
            for size, shown in table(rows):
                limit = Decimal("0.04" if size > 100 else "0.02")
                pen.data(size, shown, form.expect("mm", size, shown, Decimal("0.03")), -limit, limit, "goed")
            pen.gap(2)
        if page == 1:
            pen.gap(12)
            pen.page_break()
    pen.text("De meetonzekerheid bedraagt voor alle metingen 0,03 mm (k = 2).|<|<|<|<|<", "Paraaf hoofd meetkamer:")
    pen = Pen(form, "Toleranties")
    pen.header("Lengte tot|Nonius 0,02|Nonius 0,05")
    for row in table("100 0.02 0.05; 200 0.04 0.05; 300 0.04 0.10"):
        pen.data(*row)
    return form


def sv_refractometer() -> Form:
    """Points across, with the unit in the labels of the rows."""
    form = Form("KB 25-3310", "R32-A51207", date(2025, 10, 7))
    references = numbers("5.01 10.02 20.00 39.98 60.03")
    runs = table("5.0 10.1 20.1 40.1 60.2; 5.1 10.1 20.1 40.2 60.2; 5.0 10.0 20.1 40.1 60.3")
    uncertainties = numbers("0.09 0.09 0.07 0.10 0.12")
    pen = Pen(form, "Lösningar", dates="yyyy-mm-dd")
    pen.header("Flaska|Batch|Halt enl. cert.|Öppnad")
    for count, reference in enumerate(references, 1):
        pen.data(f"S{count}", f"25{count}7", reference, date(2025, 9, 15))
    pen = Pen(form, "Bevis", dates="yyyy-mm-dd", report=True)
    pen.title("KALIBRERINGSBEVIS|<|<|Exempel Labservice AB|<|<")
    pen.gap()
    pen.title("Bevisnummer||Kalibreringsdatum||Uppdragsgivare")
    pen.row(form.number, "", form.calibrated, "", "Exempel Musteri AB")
    pen.title("Objekt||Tillverkningsnr||Mätområde")
    pen.row("Digital refraktometer", "", form.serial, "", "0–65 °Bx")
    pen.gap()
    pen.text("Instrumentet nollställdes mot avjoniserat vatten och jämfördes med sackaroslösningar.|<|<|<|<|<")
    pen.gap()
    pen.header("Mätresultat|Referenslösning|<|<|<|<", "^|S1|S2|S3|S4|S5")
    pen.data("Prismatemperatur, °C", *numbers("20.1 20.1 20.0 20.2 20.1"))
    pen.data("Referensvärde, °Bx", *references)
    for count, run in enumerate(runs, 1):
        pen.data(f"Avläsning {count}", *run)
    means = [mean(list(column), 2) for column in zip(*runs, strict=True)]
    pen.data("Medelvärde, °Bx", *means)
    points = zip(references, means, uncertainties, strict=True)
    pen.data("Felvisning, °Bx", *(form.expect("°Bx", reference, shown, u) for reference, shown, u in points))
    pen.data("Mätosäkerhet (k=2), °Bx", *uncertainties)
    pen.gap(2)
    pen.text("Utfört av: servicetekniker|||Blankett 14, utg. 3")
    return form


def no_centrifuge() -> Form:
    """A block of readings for each set speed, with the unit in the number format."""
    form = Form("S-2026-078", "5702-XH40318", date(2026, 1, 15))
    pen = Pen(form, "Forside", 1, "dd.mm.yyyy")
    pen.title("Eksempel Medisinsk Teknikk AS|<", "Kalibreringsbevis for sentrifuge|<")
    pen.gap()
    pen.text(
        f"Bevis nr.|{form.number}", "Kunde|Eksempel Legesenter", "Utstyr|Bordsentrifuge", f"Serienr.|{form.serial}"
    )
    pen.text("Rotor|Utsving, s/n R-22071", "Normal|Optisk turteller TT-4")
    pen.row("Utført dato", form.calibrated)
    pen.row("Neste kontroll", date(2027, 1, 15))
    pen = Pen(form, "Turtall", 1, report=True)
    pen.title("Måleresultater, turtall|<|<|<|<|<|<")
    pen.text("Målt gjennom lokket med full, balansert last. Avvik = målt middel - innstilt.")
    pen.gap()
    pen.header("Innstilt|Måling med turteller|<|<|Avvik|Usikkerhet|Krav ±2 %", "^|Etter|Avlest|Middel|^|k=2|^")
    for setting, *readings, u in table(
        "1000 1004 1006 1005 3; 2000 2007 2011 2009 4; 3000 3010 3015 3014 5; 4400 4381 4388 4386 7"
    ):
        speed = mean(readings)
        error = form.expect("o/min", setting, speed, u)
        pen.data(setting, "1 min", readings[0], speed, error, u, "OK")
        pen.display("BDEFG", '0" o/min"')
        for minute, reading in enumerate(readings[1:], 2):
            pen.data("", f"{minute} min", reading, "", "", "", "")
            pen.display("D", '0" o/min"')
        pen.merge_up("BEFGH", 3)
    pen.gap()
    pen.text("Lokklås|OK", "Ubalansevern|OK", "Tidsur|Ikke kalibrert")
    pen = Pen(form, "RCF")
    pen.row("Radius (cm)", Decimal("13.2"))
    pen.header("o/min|x g")
    for row in table("1000 148; 2000 590; 3000 1328; 4400 2857"):
        pen.data(*row)
    return form


def zh_coating_thickness_gauge() -> Form:
    """A table for each probe, with the unit at the right of its title, without U."""
    form = Form("(2026)内校字第031号", "TC260-11852", date(2026, 3, 19))
    pen = Pen(form, "台账", dates="yyyy.mm.dd")
    pen.header("序号|管理编号|名称|使用部门|周期(月)")
    pen.data(1, "CH-011", "涂层测厚仪", "喷涂车间", 12)
    pen.data(2, "CH-012", "超声波测厚仪", "质检部", 12)
    pen = Pen(form, "校准报告", dates="yyyy.mm.dd", report=True)
    pen.title("示例重工计量室|<|<|<|<|<|<|<|<", "涂层测厚仪校准报告|<|<|<|<|<|<|<|<")
    pen.text(f"|||||报告编号：{form.number}|<|<|<")
    pen.text(f"仪器名称|涂层测厚仪|<|机身号|{form.serial}|<|管理编号|CH-011|<", boxed=True)
    pen.data("校准日期", form.calibrated, "", "有效期至", date(2027, 3, 18), "", "温湿度", "21℃", "47%RH")
    probes = [
        ("一、F型测头（铁基体）", "24.6 24.9 25.2 25.2; 50.3 50.8 51.1 50.5; 251 253 254 252; 998 1006 1009 1006"),
        ("二、N型测头（铝基体）", "24.6 24.1 24.4 24.1; 50.3 49.6 49.9 49.6; 251 249 248 250; 998 987 991 989"),
    ]
    for title, rows in probes:
        pen.gap()
        pen.text(f"{title}|<|<|<||||单位：μm|<")
        pen.header("厚度片号|标准片\n实际值|仪器读数|<|<|平均值|示值\n误差|允差|判定", "^|^|1|2|3|^|^|^|^")
        for count, (foil, *readings) in enumerate(table(rows), 1):
            shown, limit = mean(readings), round(foil * Decimal("0.03") + 1, 1)
            pen.data(f"{count}#", foil, *readings, shown, form.expect("μm", foil, shown), f"±{limit}", "合格")
        pen.data(*["/"] * 9)
    pen.gap()
    pen.text("结论：所校项目符合 ±(3%H+1) μm 的要求，准用。|<|<|<|<|<", "校准：|||审核：|||批准：")
    return form


def en_shore_durometer() -> Form:
    """Readings on rubber blocks, with the scale named among the facts and the date in words, without U."""
    form = Form("HD/7742", "A-30561", date(2025, 7, 22))
    blocks = table(
        "30.4 31 31 30 31 31; 41.2 42 41 42 42 41; 59.7 60 60 61 60 60; 71.0 71 70 71 70 71; 89.3 88 89 88 88 89"
    )
    colours = ["White", "Yellow", "Green", "Red", "Black"]
    pen = Pen(form, "Cert", 1, report=True)
    pen.title("EXAMPLE POLYMER TESTING LTD|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<")
    pen.gap()
    pen.text(f"Our ref. / Cert. No:|<|{form.number}|Your order:|PO 41966", "Submitted by:|<|Example Seals & Gaskets")
    pen.text("Description:|<|Analogue hand durometer", f"Maker's No:|<|{form.serial}", "Scale / units:|<|Shore A")
    pen.gap()
    pen.text("Calibrated on 22 July 2025 at 23 ± 2 °C in an operating stand, read after 3 seconds.|<|<|<|<|<")
    pen.gap()
    pen.text("Indentor tip:|<|Satisfactory", "Reads 100 on glass:|<|Yes")
    pen.gap()
    pen.header("Test block|<|Certified|Durometer|Diff.|Within", "Colour|No.|hardness|(av. of 5)|^|± 2 points?")
    for count, (colour, (hardness, *readings)) in enumerate(zip(colours, blocks, strict=True), 1):
        shown = mean(readings)
        pen.data(colour, f"TB{count}", hardness, shown, form.expect("Shore A", hardness, shown), "Yes")
        pen.display("F", "+0.0;-0.0;0.0")
    pen.gap(4)
    pen.text("Spring force was not measured. Results relate only to the item above.", "Approved signatory ..........")
    pen = Pen(form, "Bench notes")
    pen.header("Block|R1|R2|R3|R4|R5|Av|Range")
    for colour, (_, *readings) in zip(colours, blocks, strict=True):
        pen.data(colour, *readings, mean(readings), max(readings) - min(readings))
    pen = Pen(form, "Issue log")
    pen.header("Issue|Date|Change")
    pen.data(2, date(2019, 5, 8), "Five readings in place of three")
    pen.data(3, date(2023, 1, 16), "New block set")
    return form


FORMS = [nl_vernier_caliper, sv_refractometer, no_centrifuge, zh_coating_thickness_gauge, en_shore_durometer]
