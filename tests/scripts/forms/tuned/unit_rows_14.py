"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def zh_impact_tester() -> Form:
    """A bilingual cover and results page, with relative errors of energy for two pendulums."""
    form = Form("LX2026-03-0586", "JB3-190742", date(2026, 3, 24), "relative-error")
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "CALIBRATION CERTIFICATE|<|<")
    pen.gap(2)
    pen.text(f"证书编号|Certificate No.|{form.number}", "委托单位|Client|示例钢管制造有限公司")
    pen.text("器具名称|Description|摆锤式冲击试验机", "型号/规格|Model|JB-300B", f"出厂编号|Serial No.|{form.serial}")
    pen.row("校准日期", "Date of calibration", form.calibrated)
    pen.row("签发日期", "Date of issue", date(2026, 3, 26))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||第 2 页 共 2 页|<")
    pen.title("校 准 结 果|<|<|<|<|<|<", "Results of Calibration|<|<|<|<|<|<")
    pen.text("一、外观及安全装置：正常", "二、能量示值")
    for title, rows in [
        ("1. 300 J 摆锤", "30 30.0 30.2 0.40; 60 60.0 60.3 0.32; 150 150.0 150.6 0.25; 240 240.0 239.4 0.22"),
        ("2. 150 J 摆锤", "15 15.0 14.9 0.45; 45 45.0 44.8 0.34; 75 75.0 74.7 0.28; 120 120.0 119.7 0.24"),
    ]:
        pen.gap()
        pen.title(title)
        pen.header(
            "测量点|计算能量|度盘示值|示值相对误差|允许误差|扩展不确定度|结论",
            "Point|Calculated energy|Indication|Relative error|MPE|Uncertainty|P/F",
            "^|Kcalc|Ks|δ|^|Urel (k=2)|^",
            "(%FS)|(J)|(J)|(%)|(%)|(%)|^",
        )
        for point, energy, shown, u in table(rows):
            error = round((shown - energy) / energy * 100, 2)
            form.points.append(Point((energy, "J"), (shown, "J"), (error, "%"), (u, "%")))
            pen.data(point * 100 / int(title.split()[1]), energy, shown, error, "±1.0", u, "P")
    pen.gap()
    pen.text("以下空白 / Blank below|<|<|<|<|<|<")
    pen = Pen(form, "原始记录")
    pen.header("摆锤|力矩 M|初始扬角|100 次摆动时间|<|<", "(J)|(N·m)|(°)|(s)|(s)|(s)")
    for row in table("300 160.77 150.0 173.6 173.5 173.6; 150 80.38 150.0 173.4 173.5 173.5"):
        pen.data(*row)
    return form


def it_plug_gauges() -> Form:
    """Two halves side by side for a set of plain plugs, with deviations in micrometres."""
    form = Form("RT 26/0731", "TL-5520", date(2026, 6, 3))
    pen = Pen(form, "Rapporto", report=True)
    pen.title("ESEMPIO CALIBRI S.r.l. - Sala metrologica|<|<|<|<", f"Rapporto di taratura n.|<|{form.number}|<")
    pen.gap()
    pen.text("Cliente / Customer|<|Esempio Torneria S.n.c.", "Oggetto / Item|<|Serie di 6 tamponi lisci P/NP, H7")
    pen.text(f"Matricola / Serial no.|<|{form.serial}||||Rif. DDT|218 del 27/05/26")
    pen.row("Data misure / Date", None, form.calibrated, None, None, None, "Temperatura", "(20,0 ± 0,5) °C")
    pen.gap(2)
    pen.header(
        "Tampone|LATO PASSA / GO|<|<|<|LATO NON PASSA / NO GO|<|<|<|Esito",
        "^|Ø nominale|Ø rilevato|Scost.|Incert. U|Ø nominale|Ø rilevato|Scost.|Incert. U|^",
        "^|Nominal|Actual|Dev.|Uncert.|Nominal|Actual|Dev.|Uncert.|^",
        "^|mm|mm|µm|µm|mm|mm|µm|µm|^",
    )
    plugs = table(
        "6 6.0020 6.0016 6.0120 6.0124 0.6; 8 8.0020 8.0011 8.0150 8.0147 0.6;"
        "10 10.0020 10.0008 10.0150 10.0155 0.6; 12 12.0025 12.0029 12.0180 12.0178 0.7;"
        "16 16.0025 16.0018 16.0180 16.0191 0.7; 20 20.0030 20.0014 20.0210 20.0204 0.8"
    )
    for size, go, go_found, stop, stop_found, u in plugs:
        cells: list[Decimal] = []
        for nominal, found in [(go, go_found), (stop, stop_found)]:
            deviation = round((found - nominal) * 1000, 1)
            form.points.append(Point((nominal, "mm"), (found, "mm"), (deviation, "µm"), (u, "µm")))
            cells += [nominal, found, deviation, u]
        pen.data(f"{size} H7", *cells, "C")
    for _ in range(4):
        pen.data(*[None] * 10)
    pen.text("C = conforme, NC = non conforme. Incertezza estesa con k = 2.")
    pen.gap()
    pen.text("L'operatore||||||Il responsabile di laboratorio")
    pen = Pen(form, "Toll. IT7")
    pen.header("oltre|fino a|IT7|z|y|H", "mm|mm|µm|µm|µm|µm")
    for row in table("3 6 12 2 1.5 2.5; 6 10 15 2 1.5 2.5; 10 18 18 2.5 2 3; 18 30 21 3 3 4"):
        pen.data(*row)
    return form


def no_axle_load_scale() -> Form:
    """Each of two weighing pads has a printed page, with the heading repeated."""
    form = Form("V-26-2094", "AX20-11857", date(2026, 8, 19))
    pen = Pen(form, "Kunde og objekt", dates="dd.mm.yyyy")
    pen.text("Oppdragsgiver|Eksempel Tungtransport AS", "Objekt|Mobil aksellastvekt, 2 plater")
    pen.text(f"Serienr.|{form.serial}", "Maks pr. plate|10 000 kg", "Deling d|10 kg", "Ordre|40877")
    pen.row("Mottatt", date(2026, 8, 14))
    pen = Pen(form, "Bevis", margin=1, dates="dd.mm.yyyy", report=True)
    plates = [
        ("Plate A (venstre hjul)", "500 500 500 8; 2000 2000 2010 9; 5000 5010 5020 13; 10000 10030 10040 22"),
        ("Plate B (høyre hjul)", "500 490 500 8; 2000 1990 1990 9; 5000 4980 4990 13; 10000 9960 9960 22"),
    ]
    for page, (title, rows) in enumerate(plates, 1):
        pen.title(f"Eksempel Vektservice AS|<|<|||Side {page} av 2", "KALIBRERINGSBEVIS / Certificate of calibration")
        pen.row("Bevis nr.", form.number, None, "Kalibrert dato", form.calibrated)
        pen.row("Vekt s/n", form.serial, None, "Temp.", "18,6 °C")
        pen.gap()
        pen.title(title)
        pen.header(
            "Påført last|Avlest på vekt|<|<|Feilvisning|Måleusikkerhet|Toleranse",
            "Applied load|Indication|<|<|Error|Uncertainty|Tolerance",
            "^|Serie 1|Serie 2|Middel|^|k = 2|±",
            "[kg]|[kg]|[kg]|[kg]|[kg]|[kg]|[kg]",
        )
        for load, first, second, u in table(rows):
            shown = mean([first, second])
            pen.data(load, first, second, shown, form.expect("kg", load, shown, u), u, max(load / 100, Decimal(20)))
        pen.gap()
        pen.text("Lasten er påført i presse mot referanselastcelle LC-3, med gummipute 250 x 400 mm.")
        pen.gap(14)
        pen.text("Beviset kan bare gjengis i sin helhet.|||||Sign.: teknisk leder")
        pen.page_break()
    pen = Pen(form, "Usikkerhet")
    pen.header("Last|Referanse|Avlesning|Repeterbarhet|Plassering", "kg|kg|kg|kg|kg")
    for row in table("500 0.5 2.9 2.5 0.5; 2000 1.5 2.9 2.5 1.5; 5000 3.7 2.9 2.5 3.5; 10000 7.5 2.9 2.5 7.0"):
        pen.data(*row)
    return form


def id_measuring_cylinder() -> Form:
    """Three fillings in a block for each mark, with the mean and U merged beside them."""
    form = Form("0412/VOL/LKC/VII/2026", "GU-250-037", date(2026, 7, 14), "value")
    pen = Pen(form, "Input")
    pen.text("No. order|ORD-26-0955", "Timbangan|TM-02, 620 g / 0,001 g", "Media|air suling")
    pen.header("Kondisi|Suhu ruang|Kelembapan|Tekanan", "|°C|%RH|hPa")
    pen.data("Awal", *numbers("20.4 56 1008.2"))
    pen.data("Akhir", *numbers("20.7 58 1007.9"))
    pen = Pen(form, "Sertifikat", report=True)
    pen.title("PT CONTOH KALIBRASI NUSANTARA|<|<|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<|<|<")
    pen.text(f"Nomor : {form.number}|<|<|<|<|<|<")
    pen.gap()
    pen.text("Nama alat / Instrument|<|:|Gelas ukur 250 ml, kelas A (In)", f"No. seri / Serial no.|<|:|{form.serial}")
    pen.text("Pemilik / Owner|<|:|PT Contoh Farma", "Metode / Method|<|:|IK-VOL-03 (gravimetri)")
    pen.row("Tgl. kalibrasi / Date", None, ":", form.calibrated)
    pen.gap()
    pen.title("HASIL KALIBRASI / Result")
    pen.header(
        "Volume nominal|Ulangan|Massa air|Suhu air|Volume sebenarnya pada 20 °C|<|Ketidakpastian",
        "Nominal volume|Run|Water mass|Water temp.|Actual volume at 20 °C|<|Uncertainty",
        "^|^|^|^|Tiap ulangan|Rata-rata|U95%",
        "( ml )|ke-|( g )|( °C )|( ml )|( ml )|( ± ml )",
    )
    for nominal, u, *volumes in table(
        "50 0.31 50.18 50.26 50.22; 100 0.32 100.35 100.27 100.31; 150 0.34 150.39 150.51 150.45;"
        "200 0.35 200.44 200.32 200.38; 250 0.37 250.66 250.52 250.62"
    ):
        actual = form.expect("ml", nominal, mean(volumes, 2), u)
        for run, volume in enumerate(volumes, 1):
            filling = (run, round(volume / Decimal("1.00294"), 3), Decimal("20.5"), volume)
            pen.data(*((nominal, *filling, actual, u) if run == 1 else (None, *filling, None, None)))
        pen.merge_up("AFG", 3)
    pen.gap()
    pen.text("Ketidakpastian dinyatakan pada tingkat kepercayaan 95 % dengan faktor cakupan k = 2.")
    pen.row(None, None, None, None, "Diterbitkan", date(2026, 7, 16))
    pen.text("||||Manajer Teknis")
    pen = Pen(form, "Faktor Z")
    pen.header("t|Z", "°C|ml/g")
    for row in table("19.5 1.00274; 20.0 1.00284; 20.5 1.00294; 21.0 1.00304"):
        pen.data(*row)
    return form


FORMS = [zh_impact_tester, it_plug_gauges, no_axle_load_scale, id_measuring_cylinder]
