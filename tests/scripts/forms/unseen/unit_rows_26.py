"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def zh_radiation_thermometer() -> Form:
    """A cover, a raw record and a bilingual results page that gives corrections."""
    form = Form("RG2026-04415", "19C07732", date(2026, 6, 3), "correction")
    rows = table(
        "0.0 0.5 0.7 0.6; 50.0 50.2 50.4 0.6; 100.0 99.7 99.5 0.8; 200.0 199.0 199.2 1.1;"
        "300.0 298.3 298.5 1.5; 400.0 397.9 397.5 1.9; 500.0 496.8 497.0 2.3"
    )
    pen = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    pen.title("示例计量检测有限公司|<|<", "校 准 证 书|<|<", "CALIBRATION CERTIFICATE|<|<")
    pen.gap(2)
    pen.text(f"证书编号|{form.number}", "Certificate No.", "委托方|示例玻璃制品有限公司", "Client")
    pen.text("器具名称|工作用辐射温度计", "Description", "型号/规格|IR-550", "Model")
    pen.text(f"出厂编号|{form.serial}", "Serial No.")
    pen.row("接收日期", date(2026, 6, 1))
    pen.text("Date of Receipt")
    pen.row("校准日期", form.calibrated)
    pen.text("Date of Calibration")
    pen = Pen(form, "原始记录")
    pen.text("环境温度：22.4 ℃|<|相对湿度：52 %|<")
    pen.header("黑体温度|被校读数|<|平均值", "^|1|2|^", "℃|℃|℃|℃")
    for source, first, second, _ in rows:
        pen.data(source, first, second, mean([first, second], 1))
    pen = Pen(form, "结果页", margin=1, report=True)
    pen.text(f"证书编号：{form.number}|<|||第 3 页 共 3 页")
    pen.title("校 准 结 果|<|<|<|<", "Results of Calibration|<|<|<|<")
    pen.text("1、外观及光学系统 (Appearance)：正常", "2、示值修正值 (Correction)：")
    pen.header(
        "测量距离|黑体辐射源温度|被校示值|修正值|扩展不确定度",
        "Distance|Blackbody Temp.|Indication|Correction|U (k=2)",
        "(mm)|(℃)|(℃)|(℃)|(℃)",
    )
    for source, first, second, u in rows:
        shown = mean([first, second], 1)
        pen.data(None if source else 300, source, shown, form.expect("℃", source, shown, u), u)
    pen.merge_up("B", len(rows))
    pen.gap()
    pen.text("说明：发射率设定为1.00，辐射源腔口直径65 mm。", "以下空白 (Blank below)|<|<|<|<")
    return form


def it_thread_ring_gauges() -> Form:
    """A set of rings keyed by thread, with readings in two planes and spare rows."""
    form = Form("RT 0318/26", "AF-2207", date(2026, 3, 11))
    pen = Pen(form, "Rapporto", report=True)
    pen.title("ESEMPIO METROLOGIA S.r.l.|<|<|<", f"RAPPORTO DI TARATURA N.|<|<|{form.number}|<")
    pen.gap()
    pen.text("Cliente / Customer|<|Esempio Tornerie S.p.A.", "Oggetto / Item|<|Serie di anelli filettati P / NP")
    pen.text(f"Matricola / Serial no.|<|{form.serial}|||Ns. commessa|<|26-0871", "Procedura|<|PT-14 rev. 5")
    pen.row("Data delle misure", "", form.calibrated, "", "", "Data di emissione", "", date(2026, 3, 13))
    pen.gap()
    pen.header(
        "Filettatura|Lato|Passo|Ø sfere|DIAMETRO MEDIO / PITCH DIAMETER|<|<|<|<|<|<|Esito",
        "^|^|^|^|Nominale|Toll. ±|Rilevato|<|<|Scost.|Incertezza|^",
        "^|^|^|^|^|^|0°|90°|Media|^|U|^",
        "||mm|mm|mm|µm|mm|mm|mm|µm|µm|",
    )
    rings = table(
        "6 1.00 0.620 5.3220 7 5.3241 5.3249; 6 1.00 0.620 5.2050 7 5.2032 5.2038;"
        "8 1.25 0.725 7.1580 7 7.1612 7.1624; 8 1.25 0.725 7.0350 7 7.0361 7.0355;"
        "10 1.50 0.895 9.0020 9 9.0071 9.0083; 10 1.50 0.895 8.8530 9 8.8508 8.8516;"
        "12 1.75 1.100 10.8370 9 10.8409 10.8401; 12 1.75 1.100 10.6700 9 10.6713 10.6721"
    )
    for index, (size, pitch, ball, nominal, limit, first, second) in enumerate(rings):
        average, u = mean([first, second], 4), Decimal("2.5" if size < 10 else "2.8")
        error = round((average - nominal) * 1000, 1)
        form.points.append(Point((nominal, "mm"), (average, "mm"), (error, "µm"), (u, "µm")))
        thread, side = (None, "NP") if index % 2 else (f"M{size}-6g", "P")
        pen.data(thread, side, pitch, ball, nominal, limit, first, second, average, error, u, "C")
        if index % 2:
            pen.merge_up("A", 2)
    for _ in range(4):
        pen.data(*[None] * 12)
    pen.text("P = passa, NP = non passa, C = conforme. U con k = 2. Misure riferite a 20 °C.")
    pen.text("L'operatore||||||Il responsabile del laboratorio")
    pen = Pen(form, "Sfere")
    pen.header("Tastatore|Ø nom.|Costante", "|mm|mm")
    for index, row in enumerate(table("0.620 3.2114; 0.725 4.0087; 0.895 5.4952; 1.100 6.5031"), 1):
        pen.data(f"T{index}", *row)
    return form


def da_turbine_gas_meter() -> Form:
    """Relative errors at falling flow rates, among the test conditions."""
    form = Form("G-26-0792", "83052164", date(2026, 8, 20), "relative-error")
    pen = Pen(form, "Stamdata", dates="dd-mm-yyyy")
    pen.title("Eksempel Gasmålerlaboratorium A/S", "Kalibreringscertifikat / Calibration certificate")
    pen.gap()
    pen.text(f"Certifikat nr. / Certificate no.|{form.number}", "Rekvirent / Client|Eksempel Biogas ApS")
    pen.text("Emne / Object|Turbinegasmåler G250 DN80", f"Fabr. nr. / Serial no.|{form.serial}")
    pen.row("Fabrikationsår / Year", 2017)
    pen.row("Qmax", 400, "m³/h")
    pen.row("Qmin", 20, "m³/h")
    pen.row("Kalibreringsdato / Date", form.calibrated)
    pen = Pen(form, "Side 2", margin=1, report=True)
    pen.text(f"Certifikat nr. {form.number}|<|<||||||Side 2 af 2")
    pen.gap()
    pen.title("Måleresultater, atmosfærisk luft / Results, atmospheric air|<|<|<|<|<")
    pen.header(
        "Q/Qmax|Ved måler / At meter|<|<|Flow / Flow rate|<|Fejl|Usikkerhed|MPE",
        "^|Tryk|Temp.|Tryktab|Reference|Måler|Error|Uncertainty|^",
        "^|p abs|t|Δp|Qref|Qm|f|U (k=2)|^",
        "[%]|[mbar]|[°C]|[Pa]|[m³/h]|[m³/h]|[%]|[%]|[± %]",
    )
    for share, pressure, air, loss, reference, shown, u in table(
        "100 996.2 20.4 1180 398.62 399.54 0.22; 70 1003.8 20.4 590 281.15 281.60 0.22;"
        "40 1009.1 20.5 198 160.47 160.39 0.22; 25 1010.9 20.6 81 99.83 99.65 0.24;"
        "10 1011.8 20.7 16 40.21 40.35 0.27; 5 1012.0 20.7 5 20.08 19.94 0.31"
    ):
        error = round((shown - reference) / reference * 100, 2)
        form.points.append(Point((reference, "m³/h"), (shown, "m³/h"), (error, "%"), (u, "%")))
        pen.data(share, pressure, air, loss, reference, shown, error, u, 1 if share > 20 else 2)
    pen.gap()
    pen.text("f = (Qm - Qref) / Qref · 100 %. Måleren er ikke justeret.")
    pen.row("Tællerstand før", "", 4418207, "m³", "efter", 4418391, "m³")
    pen = Pen(form, "Normaler")
    pen.header("Normal|Fra|Til|U", "|[m³/h]|[m³/h]|[%]")
    pen.data("Rotationsmåler N1", *numbers("2 100 0.18"))
    pen.data("Turbinemåler N2", *numbers("80 1000 0.16"))
    return form


def id_compound_vacuum_gauge() -> Form:
    """Corrections for rising and falling pressure side by side, vacuum above pressure."""
    form = Form("0613/SK/TK/VII/2026", "CG-2291845", date(2026, 7, 14), "correction")
    pen = Pen(form, "Sertifikat", dates="dd mmmm yyyy", report=True)
    pen.title("PT CONTOH KALIBRASI NUSANTARA" + "|<" * 6, "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE" + "|<" * 6)
    pen.gap()
    pen.text(f"No. Sertifikat / Certificate No.|<|:|{form.number}", "Nama Alat / Instrument|<|:|Compound Vacuum Gauge")
    pen.text(f"No. Seri / Serial No.|<|:|{form.serial}", "Kapasitas / Range|<|:|-1 s/d 3 bar")
    pen.text("Pemilik / Owner|<|:|PT Contoh Pangan", "Suhu Ruang / Temperature|<|:|(23,4 ± 0,6) °C")
    pen.row("Tgl. Diterima / Received", "", ":", date(2026, 7, 9))
    pen.row("Tgl. Kalibrasi / Cal. Date", "", ":", form.calibrated)
    parts = {
        "A. Vakum / Vacuum": "-0.20 -0.206 -0.211 0.013; -0.50 -0.509 -0.515 0.013; -0.80 -0.814 -0.816 0.014",
        "B. Tekanan / Pressure": "0.50 0.507 0.501 0.012; 1.00 1.011 1.003 0.012; 2.00 2.018 2.009 0.015;"
        "3.00 3.024 3.021 0.015",
    }
    for title, rows in parts.items():
        pen.gap()
        pen.title(title)
        pen.header(
            "No.|Penunjukan Alat|Pembacaan Standar|<|Koreksi|<|Ketidakpastian",
            "^|Instrument Reading|Standard Reading|<|Correction|<|Uncertainty",
            "^|^|Naik|Turun|Naik|Turun|U95",
            "^|( bar )|( bar )|( bar )|( bar )|( bar )|( ± bar )",
        )
        for index, (shown, up, down, u) in enumerate(table(rows), 1):
            pen.data(index, shown, up, down, form.expect("bar", up, shown, u), form.expect("bar", down, shown, u), u)
    pen.gap()
    pen.text("Catatan: tingkat kepercayaan 95 % dengan faktor cakupan k = 2.", "|||||Manajer Teknis")
    pen = Pen(form, "Budget")
    pen.header("Komponen|Distribusi|a|Pembagi|ui", "||( bar )||( bar )")
    pen.data("Standar", "Normal", *numbers("0.002 2 0.0010"))
    pen.data("Daya baca", "Segi empat", *numbers("0.010 1.732 0.0058"))
    pen.data("Pengulangan", "Normal", *numbers("0.003 1.732 0.0017"))
    return form


FORMS = [zh_radiation_thermometer, it_thread_ring_gauges, da_turbine_gas_meter, id_compound_vacuum_gauge]
