"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def zh_torque_screwdriver() -> Form:
    """Three readings down a block for each point, with the relative error merged beside them."""
    form = Form("LX2026-03571", "20J08816", date(2026, 3, 24), "relative-error")
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<|<", "校 准 证 书|<|<|<", "CALIBRATION CERTIFICATE|<|<|<")
    pen.gap(2)
    for chinese, english, value in [
        ("证书编号", "Certificate No.", form.number),
        ("委托单位", "Client", "示例电子装配厂"),
        ("器具名称", "Description", "表盘式扭矩螺丝刀"),
        ("型号/规格", "Model", "(40～200) cN·m"),
        ("出厂编号", "Serial No.", form.serial),
    ]:
        pen.text(f"{chinese}|{value}|<|<", english)
    pen.row("接收日期", date(2026, 3, 20), "校准日期", form.calibrated)
    pen.text("Date of Receipt||Date of Calibration")
    pen = Pen(form, "说明")
    pen.text("环境条件|温度：21.6 ℃|相对湿度：52 %", "校准地点|本公司力学室")
    pen.header("标准器名称|测量范围|准确度等级|溯源证书号|有效期至")
    pen.data("扭矩测试仪", "(0.1～5) N·m", "0.3级", "JL2025-8820", date(2026, 9, 7))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||第3页 共3页|<")
    pen.title("校准结果|<|<|<|<|<|<", "Results of Calibration|<|<|<|<|<|<")
    pen.text("1. 外观及功能检查：正常|<|<", "2. 扭矩示值（顺时针）：|<|<")
    pen.header(
        "标准值|次数|被校示值 Indication|<|相对误差|允许误差|扩展不确定度",
        "Reference|No.|单次|平均值|Rel. Error|MPE|Urel (k=2)",
        "(cN·m)|^|(cN·m)|(cN·m)|(%)|(%)|(%)",
    )
    for reference, *readings, u in table(
        "40.0 40.5 41.0 40.5 1.6; 80.0 81.0 81.5 81.0 1.2; 120.0 121.5 121.0 122.0 1.1;"
        "160.0 161.0 160.5 161.5 1.0; 200.0 199.0 198.5 199.0 1.0"
    ):
        shown = mean(readings, 1)
        error = round((shown - reference) / reference * 100, 1)
        pen.data(reference, 1, readings[0], shown, error, "±4", u)
        for run in 2, 3:
            pen.data(None, run, readings[run - 1], None, None, None, None)
        pen.merge_up("ADEFG", 3)
        form.points.append(Point((reference, "cN·m"), (shown, "cN·m"), (error, "%"), (u, "%")))
    pen.text("以下空白|<|<|<|<|<|<")
    return form


def it_compression_testing_machine() -> Form:
    """Three series of forces under a deep header, with the relative errors and the class."""
    form = Form("RT 094/26", "17/00862", date(2026, 6, 9), "relative-error")
    pen = Pen(form, "Dati")
    pen.title("Esempio Tarature S.r.l. - scheda intervento")
    pen.text("Cliente|Esempio Prove Materiali", "Macchina|Pressa per calcestruzzo 3000 kN", f"Matricola|{form.serial}")
    pen.row("Anno di costruzione", 2017)
    pen.row("Data taratura", form.calibrated)
    pen.text("Campione|Cella di carico 3 MN, classe 1", "Matr. campione|CC-40871")
    pen = Pen(form, "Rapporto", margin=1, report=True)
    pen.title(f"Rapporto di taratura n.|<|{form.number}|<||||Pag. 2 di 2", "Calibration report no.|<")
    pen.gap()
    pen.text("Scala verificata: 3000 kN|<|<|Risoluzione: 0,1 kN|<|<|Temp.: 22,4 °C|<")
    pen.text("Metodo: forza di riferimento costante, carichi crescenti|<|<|<|<|<")
    pen.gap()
    pen.header(
        "Forza di riferimento|Indicazione della macchina|<|<|<|Errori relativi|<|Incertezza estesa|Classe",
        "Reference force|Machine indication|<|<|<|Relative errors|<|Exp. uncertainty|Class",
        "^|1ª serie|2ª serie|3ª serie|Media|Accuratezza|Ripetibilità|^|^",
        "F|0°|120°|240°|Fi|q|b|U|^",
        "[kN]|[kN]|[kN]|[kN]|[kN]|[%]|[%]|[%]|^",
    )
    for force, *series, u in table(
        "300 301.6 302.1 301.4 0.42; 600 602.7 603.4 602.3 0.35; 900 903.1 904.0 903.4 0.32;"
        "1200 1203.2 1204.6 1203.0 0.32; 1800 1802.4 1804.1 1801.9 0.31; 2400 2397.6 2399.4 2396.7 0.31;"
        "3000 2992.1 2994.8 2991.5 0.31"
    ):
        shown = mean(series, 1)
        q, b = round((shown - force) / force * 100, 2), round((max(series) - min(series)) / force * 100, 2)
        pen.data(force, *series, shown, q, b, u, 1)
        form.points.append(Point((force, "kN"), (shown, "kN"), (q, "%"), (u, "%")))
    pen.gap()
    pen.row("Residuo a scarico", Decimal("0.2"), Decimal("0.1"), Decimal("0.2"))
    pen.gap(3)
    pen.text("Lo sperimentatore|<||||Il responsabile|<")
    pen = Pen(form, "Limiti")
    pen.header("Classe|q|b|f0", "^|%|%|%")
    for limits in table("1 1.0 1.0 0.1; 2 2.0 2.0 0.2; 3 3.0 3.0 0.3"):
        pen.data(*limits)
    return form


def id_autoclave() -> Form:
    """Corrections for temperature and pressure in two stacked tables, each on its own page."""
    form = Form("0417/SK-CTH/V/2026", "AC50-210977", date(2026, 5, 12), "correction")
    raw = Pen(form, "Lembar Kerja")
    raw.title("LEMBAR KERJA KALIBRASI AUTOKLAF")
    raw.text("No. order|:|ORD-26-0902")
    pen = Pen(form, "Sertifikat", report=True)
    pen.title("PT CONTOH KALIBRASI|<|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<|<")
    pen.text(f"Nomor / Number|:|{form.number}|<", "Nama alat / Instrument|:|Autoklaf vertikal 50 L|<")
    pen.text(f"No. seri / Serial number|:|{form.serial}|<", "Pemilik / Owner|:|Klinik Contoh|<")
    pen.row("Tgl. kalibrasi / Calibration date", ":", form.calibrated)
    pen.row("Tgl. terbit / Date of issue", ":", date(2026, 5, 18))
    parts = [
        ("A. Suhu / Temperature", "°C", "115 115.42 115.51 115.48 0.62; 121 121.66 121.71 121.58 0.62;"),
        ("B. Tekanan / Pressure", "kPa", "70 71.2 71.8 71.5 3.1; 105 107.4 107.9 107.1 3.1;"),
    ]
    last = {"°C": "134 134.85 134.92 134.96 0.68", "kPa": "205 209.8 210.3 210.5 3.4"}
    for page, (title, unit, rows) in enumerate(parts, 2):
        pen.gap(9)
        pen.page_break()
        pen.text(f"Lampiran sertifikat no. {form.number}|<|<|||Hal. {page} dari 3")
        pen.title("HASIL KALIBRASI / Calibration Result|<|<|<|<|<", f"{title}|<|<")
        pen.header(
            "Program|No.|Penunjukan Alat|Pembacaan Standar|Koreksi|Ketidakpastian",
            "Cycle|^|Instrument Reading|Standard Reading|Correction|Uncertainty",
            f"^|^|( {unit} )|( {unit} )|( {unit} )|± ( {unit} )",
        )
        raw.gap()
        raw.header(f"Displai|Logger ({unit})|<|<|Rata-rata", "^|I|II|III|^")
        for index, (shown, *readings, u) in enumerate(table(rows + last[unit])):
            standard = mean(readings, 2 if unit == "°C" else 1)
            raw.data(shown, *readings, standard)
            cycle = ["Media", "Cairan", "Instrumen"][index]
            pen.data(cycle, index + 1, shown, standard, form.expect(unit, standard, shown, u), u)
        pen.gap()
        pen.text("Ketidakpastian pada tingkat kepercayaan 95 %, k = 2. Ruang tanpa beban.|<|<|<|<|<")
    pen.text("||||Manajer Teknis|<")
    return form


def sv_measuring_tape() -> Form:
    """One list of intervals folded into two halves, with the errors in millimetres."""
    form = Form("KB-260154", "MB 30-1187", date(2026, 2, 5))
    pen = Pen(form, "Bevis", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Längdmätning AB|<|<|||KALIBRERINGSBEVIS|<|<")
    pen.text("|||||Bevis nr||Kalibreringsdatum")
    pen.row(None, None, None, None, None, form.number, None, form.calibrated)
    pen.gap()
    pen.text("Uppdragsgivare|Exempel Bygg AB|<", "Objekt|Mätband av stål, 30 m, klass II|<|<")
    pen.text(f"Tillv.nr|{form.serial}", "Dragkraft|50 N", "Metod|Jämförelse mot laser i mätbänk, helt understött|<|<|<")
    pen.gap()
    pen.title("Resultat, omräknat till 20 °C|<|<")
    names, units = "Nominell längd|Uppmätt längd|Avvikelse|Mätosäkerhet", "m|m|mm|± mm"
    pen.header(f"{names}|{names}", f"{units}|{units}")
    rows = table(
        "1 1.00005 0.06; 2 2.00012 0.06; 3 3.00014 0.07; 4 4.00022 0.07; 5 5.00031 0.08; 7 7.00038 0.09;"
        "10 10.00057 0.11; 15 15.00074 0.15; 20 20.00109 0.19; 25 25.00126 0.23; 30 30.00162 0.27"
    )
    halves: list[list[Decimal]] = []
    for nominal, measured, u in rows:
        error = round((measured - nominal) * 1000, 2)
        halves.append([nominal, measured, error, u])
        form.points.append(Point((nominal, "m"), (measured, "m"), (error, "mm"), (u, "mm")))
    for index in range(6):
        pen.data(*halves[index], *(halves[index + 6] if index < 5 else [None] * 4))
    pen.gap()
    pen.text("Längden räknas från nollstrecket. Positiv avvikelse: bandet är för långt.|<|<|<|<|<")
    pen.text("Mätosäkerheten anges med täckningsfaktorn k = 2.|<|<|<|<|<", "Utfört av: mättekniker|<")
    pen = Pen(form, "Klimat")
    pen.header("Kl.|Luft|Band|Tryck|Fukt", "^|°C|°C|hPa|%RF")
    for time, climate in ("08:40", "20.1 20.2 1004.2 38"), ("10:15", "20.3 20.3 1003.8 37"):
        pen.data(time, *table(climate)[0])
    return form


FORMS = [zh_torque_screwdriver, it_compression_testing_machine, id_autoclave, sv_measuring_tape]
