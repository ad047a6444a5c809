"""Five forms with the unit in a note, a label, a title or the number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def no_borehole_pressure_probe() -> Form:
    """Rising and falling pressure in one table, with the unit among the facts of the probe."""
    form = Form("T-26-208", "PZ19-5562", date(2026, 4, 28))
    pen = Pen(form, "Sertifikat", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Geoinstrument AS|<|<", "Kalibreringssertifikat / Calibration certificate|<|<|<|<")
    pen.gap()
    pen.text(f"Sertifikat nr. / No.|{form.number}||Kunde / Client|Eksempel Grunnboring")
    pen.text(f"Instrument|Trykksonde for borehull||Serienr. / Serial|{form.serial}")
    pen.text("Måleområde / Range|0 - 700||Enhet / Unit|kPa", "Kabel / Cable|60 m||Medium|Vann")
    pen.row("Kalibrert / Calibrated", form.calibrated, None, "Badtemp. °C", Decimal("7.2"))
    pen.gap()
    pen.header(
        "Retning|Påført trykk|Avlest sonde|Avvik|Usikkerhet|Krav",
        "Direction|Applied|Probe reading|Deviation|Uncertainty|Limit",
    )
    log = Pen(form, "Logg")
    log.text("tid|ref|sonde|temp")
    runs = {
        "Opp": "0.00 0.04 0.08; 140.02 140.13 0.09; 280.05 280.24 0.11; 420.07 420.29 0.13; 560.09 560.26 0.15;"
        "700.12 700.18 0.17",
        "Ned": "560.09 560.34 0.15; 420.07 420.41 0.13; 280.05 280.35 0.11; 140.02 140.21 0.09; 0.00 0.09 0.08",
    }
    for direction, rows in runs.items():
        for index, (true, shown, u) in enumerate(table(rows)):
            pen.data("" if index else direction, true, shown, form.expect("kPa", true, shown, u), u, Decimal("0.70"))
            log.row(f"09:{5 * log.at:02}", true, shown, Decimal("7.2"))
    pen.gap()
    pen.text(
        "Overtrykk ved membranen. Usikkerheten er oppgitt med k = 2.", "Utført av: tekniker|||Kontrollert: lableder"
    )
    pen = Pen(form, "Omregning")
    pen.header("Fra kPa til|Faktor")
    pen.data("mVS", Decimal("0.10197"))
    pen.data("bar", Decimal("0.01"))
    return form


def id_dial_thickness_gauge() -> Form:
    """Points across, with the unit in a note over the table and no U."""
    form = Form("217/KAL-D/IX/2026", "TG-AH4471", date(2026, 9, 15), "correction")
    pen = Pen(form, "Data Alat")
    pen.title("PT CONTOH KALIBRASI|<|<", "LAPORAN KALIBRASI / CALIBRATION REPORT|<|<")
    pen.gap()
    pen.text(f"No. Sertifikat|:|{form.number}", "Nama Alat / Instrument|:|Dial Thickness Gauge")
    pen.text(f"No. Seri / Serial No.|:|{form.serial}", "Kapasitas / Resolusi|:|10 mm / 0,01 mm")
    pen.text("Pemilik / Owner|:|PT Contoh Kemasan", "Suhu Ruang|:|(20 ± 1) °C")
    pen.row("Tgl. Diterima", ":", date(2026, 9, 10))
    pen.row("Tgl. Kalibrasi", ":", form.calibrated)
    blocks = numbers("0.500 1.000 2.000 3.000 5.000 7.000 9.000 10.000")
    runs = table(
        "0.500 1.002 2.004 3.004 5.008 6.998 8.994 9.990; 0.502 1.002 2.002 3.006 5.006 6.996 8.992 9.992;"
        "0.501 1.002 2.003 3.005 5.007 6.997 8.993 9.988"
    )
    pen = Pen(form, "Lembar Kerja")
    pen.row("Balok ukur", *blocks, bold=True)
    for index, run in enumerate(runs, 1):
        pen.data(f"Ulangan {index}", *run)
    means = [mean(list(readings), 3) for readings in zip(*runs, strict=True)]
    pen = Pen(form, "Hasil", 1, report=True)
    pen.text(f"Lampiran sertifikat no. {form.number}|<|<|||||Hal. 2 dari 2")
    pen.gap()
    pen.title("HASIL KALIBRASI / CALIBRATION RESULT|<|<|<|<|<|<|<|<")
    pen.text("|||||||Satuan / Unit : mm|<")
    pen.header("Titik ukur / Point|1|2|3|4|5|6|7|8")
    pen.data("Nilai standar / Standard", *blocks)
    pen.data("Pembacaan alat / Reading", *means)
    pen.data("Koreksi / Correction", *(form.expect("mm", *pair) for pair in zip(blocks, means, strict=True)))
    pen.gap()
    pen.text("Catatan:", "1. Standar: balok ukur kelas 1, no. GB-02.", "2. Toleransi pabrik ± 0,015 mm.")
    pen.text("Pelaksana|||||Manajer Teknis")
    return form


def pt_fluoride_electrode_meter() -> Form:
    """A block of three readings for each solution, with the unit in the title."""
    form = Form("FQ-1429/2026", "ISE-B20764", date(2026, 5, 21))
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Metrologia Química Ltda.|<|<|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<")
    pen.gap()
    pen.title("1 - Identificação")
    pen.text("Contratante:|Exemplo Saneamento - ETA 2|<|<", "Instrumento:|Medidor de fluoreto (íon seletivo)|<|<")
    pen.text(f"Nº de série:|{form.serial}|||Eletrodo:|EF-3318")
    pen.row("Data da calibração:", form.calibrated, None, None, "Emissão:", date(2026, 5, 22))
    pen.gap()
    pen.title("2 - Resultados (valores em mg/L)|<|<|<")
    pen.header("Solução MRC|Valor certificado|Leituras|Média|Erro|U|k")
    rows = table(
        "0.200 0.208 0.211 0.211 0.012; 0.701 0.712 0.709 0.715 0.019; 1.502 1.49 1.50 1.48 0.036;"
        "5.01 4.95 4.97 4.93 0.11; 10.02 9.88 9.91 9.85 0.21"
    )
    for lot, (true, *readings, u) in enumerate(rows, 311):
        shown = mean(readings)
        pen.data(f"Lote F{lot}", true, readings[0], shown, form.expect("mg/L", true, shown, u), u, Decimal("2.00"))
        for reading in readings[1:]:
            pen.data(None, None, reading, None, None, None, None)
        pen.merge_up("ABDEFG", 3)
    pen.gap()
    pen.title("3 - Observações")
    pen.text("Soluções com TISAB 1:1, a 25,0 °C. Erro = média - valor certificado.", "Signatário autorizado")
    pen = Pen(form, "Incerteza")
    pen.title("Memória de cálculo - ponto 0,7")
    pen.header("Fonte|Valor|Divisor|ui")
    sources = table("0.014 2 0.0070; 0.0017 1 0.0017; 0.0107 1.732 0.0062")
    for name, figures in zip(("MRC", "Repetibilidade", "Temperatura"), sources, strict=True):
        pen.data(name, *figures)
    pen = Pen(form, "Slope")
    pen.header("Padrão|mV")
    for figures in table("1 98.4; 10 40.1"):
        pen.data(*figures)
    return form


def da_luminance_meter() -> Form:
    """The units are shown by the number format of the cells, and U is in per cent."""
    form = Form("L-26-0139", "71304458", date(2026, 10, 6))
    pen = Pen(form, "Forside", 1, "dd-mm-yyyy")
    pen.title("Eksempel Lyslaboratorium ApS", "KALIBRERINGSCERTIFIKAT")
    pen.gap(2)
    pen.text(f"Certifikatnr.|{form.number}", "Sagsnr.|26-5530", "Rekvirent|Eksempel Vejbelysning A/S")
    pen.text("Emne|Luminansmeter, 1° målefelt", f"Serienummer|{form.serial}")
    pen.row("Modtaget", date(2026, 10, 1))
    pen.row("Kalibreringsdato", form.calibrated)
    pen.text("Underskriftsberettiget|")
    pen = Pen(form, "Resultater", 1, report=True)
    pen.text(f"Certifikat {form.number}||||Side 2 af 2")
    pen.gap()
    pen.title("Måleresultater|<|<|<|<")
    pen.text("Integrerende kugle, CIE lyskilde A (2856 K). Måleafstand 1,0 m.|<|<|<|<")
    pen.gap()
    pen.header("Område|Luminans|<|Visningsfejl|Usikkerhed", "^|Reference|Aflæst|^|(k=2)")
    raw = Pen(form, "Kugle")
    raw.header("Blænde|Monitor nA|Lampestrøm A")
    rows = table(
        "0.52 0.50 3.2; 2.04 2.00 2.4; 10.13 9.98 1.9; 50.6 49.9 1.8; 201.5 198.9 1.8; 1004 992 1.8; 4980 4911 2.0"
    )
    for stop, (true, shown, u) in enumerate(rows, 1):
        raw.row(stop, round(true * Decimal("1.874"), 2), Decimal("6.250"))
        pen.data("Lav" if true < 100 else "Høj", true, shown, form.expect("cd/m²", true, shown, u, "%"), u)
        pen.display("CDE", pen.sheet[f"C{pen.at}"].number_format + ' "cd/m²"')
        pen.display("F", '0.0 "%"')
    pen.gap()
    pen.text("Usikkerheden er angivet i procent af referenceværdien.", "Instrumentet er ikke justeret.")
    return form


def zh_rogowski_coil() -> Form:
    """A long table keyed by range and frequency, with the units in the labels and a ratio error."""
    form = Form("DC26-J-08842", "RC3K-250617", date(2026, 7, 23), "relative-error")
    pen = Pen(form, "委托信息", dates="yyyy/m/d")
    pen.text("委托单号|WT260719-06", "送校单位|示例电气设备厂", "取件方式|自取")
    pen.row("收样日期", date(2026, 7, 20))
    pen = Pen(form, "证书", dates="yyyy/m/d", report=True)
    pen.title("示例电力计量检测有限公司 校准证书|<|<|<|<|<|<")
    pen.text(f"证书号|{form.number}|<|样品名称|罗氏线圈（带积分器及显示）|<|<", boxed=True)
    pen.text(f"产品编号|{form.serial}|<|型号|RC-3000|<|<", boxed=True)
    pen.data("校准日期", form.calibrated, None, "温度", "21.5 ℃", "湿度", "48 %RH")
    pen.gap()
    pen.title("交流电流示值误差（导体居中，垂直穿过线圈）|<|<|<|<")
    pen.header("量程|频率/Hz|标准值/A|显示值/A|相对误差/%|Urel/%（k=2）|允许误差/%")
    ranges = {
        "30 A": "50 10.00 10.06 0.25; 50 30.00 30.12 0.20",
        "300 A": "50 50.0 50.2 0.20; 50 150.0 150.4 0.15; 50 300.0 300.7 0.15; 400 100.0 100.5 0.25",
        "3000 A": "50 500 499 0.20; 50 1000 997 0.18; 50 2000 1993 0.18; 50 3000 2986 0.18; 400 1000 1002 0.30",
    }
    for name, rows in ranges.items():
        for frequency, true, shown, u in table(rows):
            error = round((shown - true) / true * 100, 2)
            form.points.append(Point((true, "A"), (shown, "A"), (error, "%"), (u, "%")))
            pen.data(name, frequency, true, shown, error, u, "±1.0")
    pen.gap()
    pen.text("注：采用等安匝法，标准值为等效一次电流。", "校准员：||核验员：||批准人：")
    pen = Pen(form, "不确定度评定")
    pen.title("1000 A，50 Hz")
    pen.header("来源|分布|标准不确定度/%")
    for source, part in zip(("标准电流源", "导体位置", "分辨力"), numbers("0.03 0.08 0.03"), strict=True):
        pen.data(source, "均匀", part)
    return form


FORMS = [
    no_borehole_pressure_probe,
    id_dial_thickness_gauge,
    pt_fluoride_electrode_meter,
    da_luminance_meter,
    zh_rogowski_coil,
]
