"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def zh_current_transformer() -> Form:
    """A bilingual results page after a cover, with the ratio error at two burdens keyed by merged cells."""
    form = Form("DC2026-03758", "LMZ-2409116", date(2026, 7, 14), "relative-error")
    cover = Pen(form, "封面", margin=1, dates='yyyy"年"m"月"d"日"')
    cover.title("示例电力计量检测有限公司|<|<|<", "校 准 证 书|<|<|<", "Calibration Certificate|<|<|<")
    cover.gap(2)
    cover.text(f"证书编号|{form.number}|<", "Certificate No.", "委托单位|示例开关设备厂|<", "Customer")
    cover.text("器具名称|电流互感器|<", "Description", "型号规格|LMZ-0.66  500/5 A  0.5级|<", "Model")
    cover.text(f"出厂编号|{form.serial}|<", "Serial No.")
    cover.row("接收日期", date(2026, 7, 10), "校准日期", form.calibrated)
    cover.text("Date of Receipt||Date of Calibration", "", "批准：|核验：|校准：")
    standards = Pen(form, "标准器", dates="yyyy-mm-dd")
    standards.header("名称|测量范围|准确度等级|证书编号|有效期至")
    standards.data("标准电流互感器", "(5～2000) A/5 A", "0.02级", "DC2025-11021", date(2027, 10, 8))
    standards.data("双通道标准电流表", "(0.01～6) A", "0.01级", "DC2026-00417", date(2027, 1, 19))
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||||第3页 共3页")
    pen.title("校准结果 Results of Calibration|<|<|<|<|<|<|<")
    pen.text("1. 外观及绕组极性：正常，减极性", "2. 比值误差（50 Hz，cosφ=0.8；按委托要求不测相位误差）")
    pen.header(
        "二次负荷|额定电流百分数|二次电流 Secondary current|<|比值误差|误差限值|扩展不确定度|结论",
        "^|^|标准值|实测值|^|^|U (k=2)|^",
        "Burden|I/In|Reference|Measured|Ratio error|Limit|Uncertainty|P/F",
        "(VA)|(%)|(A)|(A)|(%)|(%)|(%)|^",
    )
    for burden, rows in [
        ("10", "5 0.24820 1.5 0.06; 20 0.99610 0.75 0.04; 100 4.99100 0.5 0.03; 120 5.99040 0.5 0.03"),
        ("2.5", "5 0.24965 1.5 0.06; 20 1.00040 0.75 0.04; 100 5.00850 0.5 0.03"),
    ]:
        for index, (share, measured, limit, u) in enumerate(table(rows)):
            true = round(share / 20, 5)
            error = round((measured - true) / true * 100, 2)
            form.points.append(Point((true, "A"), (measured, "A"), (error, "%"), (u, "%")))
            pen.data(None if index else Decimal(burden), share, true, measured, error, f"±{limit}", u, "P")
        pen.merge_up("A", len(table(rows)))
    pen.text("以下空白 Blank below|<|<|<|<|<|<|<")
    return form


def pt_orifice_flow_meter() -> Form:
    """Three runs in a block for each flow rate, closed by a row of means with the error and U."""
    form = Form("VZ-0912/26", "PO-80-33561", date(2026, 8, 19))
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Vazão e Metrologia Ltda.|<|<|<|<", f"Certificado de Calibração nº|<|<|{form.number}|<")
    pen.gap()
    pen.text("Contratante:|<|Exemplo Papel e Celulose S.A.", "Instrumento:|<|Medidor de vazão por placa de orifício")
    pen.text(f"Nº de série:|<|{form.serial}||TAG:|FT-2104", "Tubulação:|<|DN 80||Beta:|0,602")
    pen.row("Data da calibração:", "", form.calibrated, "", "Emissão:", date(2026, 8, 21))
    pen.text("Padrão:|<|Medidor Coriolis PV-03, cert. 4471/25; fluido: água")
    pen.gap()
    pen.title("RESULTADOS")
    pen.header(
        "Ponto|Corrida|Condições|<|Vazão|<|Erro|Incerteza|k",
        "^|^|Temp.|ΔP|Padrão (VR)|Indicada (VI)|VI - VR|expandida|^",
        "^|^|°C|kPa|m³/h|m³/h|m³/h|m³/h|^",
    )
    blocks = [
        ("0.09", "2.11", "12.03 12.18; 12.07 12.20; 12.02 12.19"),
        ("0.12", "2.05", "24.11 24.25; 24.06 24.22; 24.10 24.22"),
        ("0.17", "2.00", "39.94 40.02; 39.99 40.09; 39.98 40.04"),
        ("0.24", "2.00", "58.21 58.06; 58.15 58.03; 58.18 58.00"),
    ]
    for point, (u, k, text) in enumerate(blocks, 1):
        runs = table(text)
        for run, (true, shown) in enumerate(runs, 1):
            water, drop = Decimal(228 + 2 * point + run) / 10, round(shown * shown / 81, 2)
            pen.data(point if run == 1 else None, f"{run}ª", water, drop, true, shown, "", "", "")
        true, shown = mean([run[0] for run in runs], 2), mean([run[1] for run in runs], 2)
        error = form.expect("m³/h", true, shown, Decimal(u))
        pen.row("", "Média", "", "", true, shown, error, Decimal(u), Decimal(k), bold=True, boxed=True)
        pen.merge_up("A", 4)
    pen.gap()
    pen.text("Placa, trecho reto e transmissor calibrados em conjunto.", "", "||||Signatário autorizado")
    plate = Pen(form, "Dados de projeto")
    plate.header("D tubo|d orifício|Espessura|Q máx.|ΔP máx.", "mm|mm|mm|m³/h|kPa")
    plate.data(Decimal("77.92"), Decimal("46.91"), Decimal("3.18"), 60, Decimal("44.4"))
    Pen(form, "Revisões").text("Rev.|Alteração", "03|Incluída coluna ΔP", "04|Novo padrão PV-03")
    return form


def it_spring_tester() -> Form:
    """Force in two directions and then travel, stacked, with the heading repeated on each page."""
    form = Form("RT 211-26", "PM500/0873", date(2026, 1, 28))
    data = Pen(form, "Dati")
    data.text(f"N. rapporto|{form.number}", "Cliente|Mollificio Esempio S.r.l.", "Strumento|Provamolle 500 N")
    data.text(f"Matricola|{form.serial}", "Campioni|Cella CF-12; blocchetti BP-2", "Luogo|presso il cliente")
    data.row("Data taratura", form.calibrated)
    pen = Pen(form, "Rapporto", margin=1, report=True)
    sections = [
        ("FORZA - COMPRESSIONE", "N", "50 50.1 50.0 50.2 0.16; 150 150.3 150.2 150.4 0.25; 500 500.9 501.1 501.0 0.65"),
        ("FORZA - TRAZIONE", "N", "50 49.9 49.9 49.9 0.14; 150 149.7 149.8 149.9 0.25; 500 499.2 499.4 499.3 0.66"),
        ("ALTEZZA TRA I PIATTI", "mm", "10 10.01 10.00 10.02 0.014; 100 100.03 100.03 100.03 0.018"),
    ]
    for index, (title, unit, rows) in enumerate(sections):
        if index != 1:
            pen.title(f"Esempio Tarature S.n.c.|<|<|Rapporto di taratura|<|{form.number}|<")
            pen.row("Matr.", form.serial, "", "Data taratura", "", form.calibrated, f"pag. {1 + index // 2}/2")
        pen.gap(2)
        pen.title(f"{title}|<|<|<|<|<|<")
        pen.header(
            "Valore di riferimento|Letture provamolle|<|<|Media|Scostamento|Inc. estesa",
            "^|I serie|II serie|III serie|^|^|U",
            "Reference|Readings|<|<|Mean|Deviation|Uncertainty",
            "|".join([f"[{unit}]"] * 7),
        )
        for true, *readings, u in table(rows):
            shown = mean(readings, 2)
            pen.data(round(true, 2), *readings, shown, form.expect(unit, true, shown, u), u)
        for _ in range(6 - len(table(rows))):
            pen.data(*[""] * 7)
        if index:
            pen.gap(6)
            pen.text("Lo sperimentatore||||Il responsabile del laboratorio")
            pen.page_break()
    cell = Pen(form, "Cella CF-12")
    cell.header("Carico|Uscita compr.|Uscita traz.", "[N]|[mV/V]|[mV/V]")
    for row in table("100 0.20011 -0.20004; 250 0.50024 -0.50013; 500 1.00041 -1.00030; 1000 2.00060 -2.00071"):
        cell.data(*row)
    return form


def da_humidity_generator() -> Form:
    """A bilingual table under a deep header, with the generator's setting and the dew point beside the results."""
    form = Form("F-26-0548", "HG2-61190", date(2026, 9, 2))
    pen = Pen(form, "Certifikat", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Klimateknik ApS", "KALIBRERINGSCERTIFIKAT / CALIBRATION CERTIFICATE|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Certifikat nr. / Certificate no.|<|<|{form.number}", "Rekvirent / Client|<|<|Eksempel Pharma A/S")
    pen.text("Emne / Object|<|<|Fugtgenerator HG2", f"Serienr. / Serial no.|<|<|{form.serial}")
    pen.row("Modtaget / Received", "", "", date(2026, 8, 27))
    pen.row("Kalibreret / Calibrated", "", "", form.calibrated)
    pen.text("Reference|<|<|Dugpunktsspejl N-14 og Pt100 N-22, midt i kammeret")
    pen.gap(2)
    pen.header(
        "Indstilling|Referenceværdier|<|<|Emne|<|Usikkerhed",
        "Setting|Reference values|<|<|Object|<|Uncertainty",
        "Setpunkt|Lufttemp.|Dugpunkt|Rel. fugt|Visning|Fejl|U",
        "Set point|Air temp.|Dew point|Rel. humidity|Reading|Error|k = 2",
        "%rh|°C|°C|%rh|%rh|%rh|%rh",
    )
    rows = table(
        "10 23.04 -9.02 10.32 10.0 0.25; 35 23.02 6.82 35.21 35.0 0.40; 50 23.01 12.02 49.94 50.1 0.50;"
        "80 22.98 19.26 79.52 80.0 0.75; 95 22.97 21.97 94.13 94.9 0.90; 50 23.00 12.07 50.16 50.0 0.50"
    )
    for setting, air, dew, true, shown, u in rows:
        pen.data(setting, air, dew, true, shown, form.expect("%rh", true, shown, u), u)
    pen.gap()
    pen.text("Fejl = visning - reference. Punkterne er målt i den viste rækkefølge.", "Underskriftsberettiget:")
    log = Pen(form, "Log")
    log.header("Trin|Tid|Pt100|Spejl", "|min|°C|°C")
    for step, row in enumerate(rows):
        for index, drift in enumerate((-1, 1, 0)):
            log.data(step + 1, 60 * step + 45 + 5 * index, row[1] + Decimal(drift) / 100, row[2] - Decimal(drift) / 50)
    cmc = Pen(form, "CMC")
    cmc.header("Fra|Til|CMC", "%rh|%rh|%rh")
    for row in table("5 30 0.2; 30 70 0.4; 70 95 0.7"):
        cmc.data(*row)
    return form


FORMS = [zh_current_transformer, pt_orifice_flow_meter, it_spring_tester, da_humidity_generator]
