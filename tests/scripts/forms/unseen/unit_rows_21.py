"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def zh_tempering_furnace() -> Form:
    """A cover, a record of readings, and a bilingual results page."""
    form = Form("RG2026-03158", "HH-190427", date(2026, 3, 24))
    pen = Pen(form, "封面", 1, "yyyy年m月d日")
    pen.title("示例热工计量检测有限公司|<|<", "校 准 证 书|<|<", "Calibration Certificate|<|<")
    pen.gap(2)
    pen.text(
        f"证书编号 Certificate No.||{form.number}", "委托单位 Client||示例齿轮厂", "器具名称 Description||井式回火炉"
    )
    pen.text("型号规格 Model||RJ2-55-6", f"出厂编号 Serial No.||{form.serial}")
    pen.row("校准日期 Cal. Date", None, form.calibrated)
    pen.row("签发日期 Issue Date", None, date(2026, 3, 27))
    runs = table(
        "180 181.2 181.6 181.4 1.2; 300 301.9 302.3 302.1 1.3; 420 422.4 423.0 422.7 1.5;"
        "550 553.1 553.7 553.4 1.8; 650 653.8 654.6 654.2 2.0"
    )
    pen = Pen(form, "原始记录")
    pen.title("回火炉校准原始记录（中心点，已修正）|<|<|<")
    pen.header("设定|第1次|第2次|第3次", "℃|℃|℃|℃")
    for run in runs:
        pen.data(*run[:4])
    pen = Pen(form, "结果页", report=True)
    pen.text(f"证书编号：{form.number}|<|<|||第3页 共3页")
    pen.title("校 准 结 果|<|<|<|<|<", "Results of Calibration|<|<|<|<|<")
    pen.text("1、外观及绝缘检查：符合要求", "2、炉温偏差（空载，保温60 min）")
    pen.header(
        "设定温度|实测温度|温度偏差|允许偏差|扩展不确定度|结论",
        "Set point|Measured|Deviation|Tolerance|U (k=2)|P/F",
        "(℃)|(℃)|(℃)|(℃)|(℃)|^",
    )
    for setting, *readings, u in runs:
        found = mean(readings, 1)
        pen.data(setting, found, form.expect("℃", setting, found, u), "±8", u, "P")
    pen.gap()
    pen.text("注：温度偏差 = 实测温度 - 设定温度。", "以下空白|<|<|<|<|<")
    return form


def it_parallels() -> Form:
    """The two bars of each pair in halves side by side, with deviations in micrometres."""
    form = Form("RT 0341/26", "PP-150-0876", date(2026, 6, 3))
    pen = Pen(form, "Rapporto", 1, report=True)
    pen.title("Esempio Collaudi S.r.l. - Sala metrologica|<|<|<|<|<", f"RAPPORTO DI TARATURA N.|<|<|{form.number}")
    pen.gap()
    pen.text("Oggetto|Serie di parallele rettificate, 6 coppie|<|<||Cliente|Esempio Stampi S.p.A.")
    pen.row("Matricola", form.serial, None, None, None, "Data taratura", form.calibrated)
    pen.text("Procedura|PT-22 ed. 4||||Temperatura|(20 ± 0,5) °C")
    pen.gap(2)
    pen.header(
        "Coppia|Parallela A|<|<|<||Parallela B|<|<|<",
        "^|Altezza|<|Scost.|U||Altezza|<|Scost.|U",
        "^|nominale|rilevata|^|^||nominale|rilevata|^|^",
        "n.|[mm]|[mm]|[µm]|[µm]||[mm]|[mm]|[µm]|[µm]",
    )
    pairs = table(
        "14 14.0021 14.0028 1.4; 20 19.9987 19.9993 1.4; 26 26.0034 26.0025 1.5;"
        "32 32.0008 32.0017 1.5; 38 37.9962 37.9971 1.6; 44 44.0043 44.0036 1.6"
    )
    for pair, (nominal, first, second, u) in enumerate(pairs, 1):
        halves = []
        for height in (first, second):
            deviation = round((height - nominal) * 1000, 1)
            form.points.append(Point((nominal, "mm"), (height, "mm"), (deviation, "µm"), (u, "µm")))
            halves.append([nominal, height, deviation, u])
        pen.data(pair, *halves[0], None, *halves[1])
    pen.gap(2)
    pen.text("Altezza rilevata in mezzeria. Incertezza estesa con k = 2.", "L'operatore|||||Il responsabile")
    pen = Pen(form, "Incertezza")
    pen.header("Contributo|Distribuzione|u", "||[µm]")
    pen.data("Blocchetti", "normale", Decimal("0.20"))
    pen.data("Comparatore", "rettangolare", Decimal("0.45"))
    pen.data("Temperatura", "rettangolare", Decimal("0.50"))
    return form


def en_particle_counter() -> Form:
    """Concentration errors in percent, below a table of instrument settings."""
    form = Form("PC-26-00914", "2207A0513", date(2026, 7, 14), "relative-error")
    pen = Pen(form, "Entry", dates="mm/dd/yyyy")
    pen.text("Fill in before printing", "Work order|WO-71840", "PSL lots|L2511, L2514, L2520, L2533")
    pen.row("Received", date(2026, 7, 8))
    pen = Pen(form, "Data Report", dates="mm/dd/yyyy", report=True)
    pen.title("Example Cleanroom Instruments, Inc.|<|<|<|<|<|<", "Airborne Particle Counter Calibration|<|<|<|<|<|<")
    pen.text(f"Report #|{form.number}||Model|APC-310|S/N|{form.serial}")
    pen.row("Date Cal'd", form.calibrated, None, "Due", date(2027, 7, 14), "Asset", "QA-0207")
    pen.gap()
    pen.title("Channel setup (reference only, not adjusted)")
    pen.header("Channel|Size|Threshold", "^|µm|mV")
    for channel in table("1 0.3 42; 2 0.5 318; 3 1.0 905; 4 5.0 3410"):
        pen.data(*channel)
    pen.gap(2)
    pen.title("Count comparison - As Found / As Left")
    pen.header(
        "PSL size|Concentration|<|Rel. Error|Spec|Exp. Unc.|Status",
        "^|Ref. counter|UUT|^|^|k=2|^",
        "µm|#/L|#/L|%|± %|%|^",
    )
    for size, reference, shown, u in table(
        "0.5 2000 1934 6.1; 0.5 10000 9580 4.8; 0.5 25000 23650 4.6; 1.0 5000 5115 5.2; 1.0 12000 12180 4.9"
    ):
        error = round((shown - reference) / reference * 100, 1)
        form.points.append(Point((reference, "#/L"), (shown, "#/L"), (error, "%"), (u, "%")))
        pen.data(size, reference, shown, error, 10, u, "Pass")
    pen.gap()
    pen.text("Zero count check:|Pass||Laser check:|Pass", "Reviewed by:|Quality Manager")
    return form


def pt_diaphragm_dosing_pump() -> Form:
    """A block of three runs for each flow setting, with the results merged alongside."""
    form = Form("CV-1276/2026", "BD-6603158", date(2026, 8, 19))
    pen = Pen(form, "Certificado", report=True)
    pen.title(
        "Exemplo Metrologia de Vazão Ltda.|<|<|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<"
    )
    pen.gap()
    pen.text("1. Identificação", "Contratante:|Exemplo Saneamento S.A.", "Instrumento:|Bomba dosadora de diafragma")
    pen.text(f"Nº de série:|{form.serial}||TAG:|BD-104")
    pen.row("Calibrado em:", form.calibrated, None, "Emitido em:", date(2026, 8, 21))
    pen.text("2. Método", "Volumétrico, com água a 22 °C e contrapressão de 3 bar.", "3. Resultados")
    pen.header(
        "Vazão ajustada|Ensaio|Vazão medida|<|Desvio|Incerteza|k",
        "^|^|Leitura|Média|^|expandida|^",
        "L/h|nº|L/h|L/h|L/h|L/h|^",
    )
    for setting, *runs, u, k in table(
        "3.0 2.86 2.89 2.86 0.04 2.32; 6.0 5.87 5.91 5.89 0.05 2.21;"
        "9.0 8.96 8.91 8.95 0.06 2.16; 12.0 12.09 12.04 12.11 0.08 2.13"
    ):
        average = mean(runs, 2)
        pen.data(setting, 1, runs[0], average, form.expect("L/h", setting, average, u), u, k)
        for run, flow in enumerate(runs[1:], 2):
            pen.data(None, run, flow, None, None, None, None)
        pen.merge_up("ADEFG", 3)
    pen.gap()
    pen.text("4. Observações", "Desvio = média medida - vazão ajustada.", "Signatário autorizado")
    pen = Pen(form, "Padrões")
    pen.header("Código|Descrição|Certificado|Validade")
    pen.data("PV-03", "Coluna graduada", "V-0815/25", date(2027, 5, 31))
    pen.data("CR-01", "Cronômetro", "T-2290/25", date(2026, 12, 31))
    pen.row("Curso disponível (%)", *numbers("25 50 75 100"))
    return form


FORMS = [zh_tempering_furnace, it_parallels, en_particle_counter, pt_diaphragm_dosing_pump]
