"""Five forms with the units in a note, a row label, a number format or the text of a cell."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def es_viscometer() -> Form:
    """The unit among the facts of the instrument, and a relative uncertainty."""
    form = Form("LV-0263-2026", "8719442", date(2026, 4, 21))
    pen = Pen(form, "Captura")
    pen.title("Hoja de captura, viscosímetros rotacionales")
    pen.header("MRC|Lote|L1|L2|L3|% torque")
    raw, pen = pen, Pen(form, "Informe", margin=1, report=True)
    pen.title("Laboratorio Ejemplo, S.A. de C.V.|<|<|<|<|<|<|<", "INFORME DE CALIBRACIÓN|<|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Cliente:|Pinturas Ejemplo|<|||No. de informe:|{form.number}")
    pen.row("Instrumento:", "Viscosímetro rotacional", None, None, None, "Recepción:", date(2026, 4, 16))
    pen.row("No. de serie:", form.serial, None, None, None, "Fecha de calibración:", form.calibrated)
    pen.text("Modelo:|VR-200|<|||Unidad de medida:|mPa·s", "Baño:|25,00 °C ± 0,02 °C|<|||Procedimiento:|PT-VI-02")
    pen.gap(2)
    pen.title("Resultados|<|<|<|<|<|<|<")
    pen.header(
        "Aceite patrón|Condiciones|<|Viscosidad dinámica|<|<|Tolerancia|U rel. %",
        "^|Husillo|rpm|Valor certificado|Lectura prom. IBC|Error|^|^",
    )
    for index, (spindle, speed, certified, *readings, limit, u) in enumerate(
        table(
            "1 50 98.6 99.4 99.8 99.6 3.0 1.1; 2 50 492.3 496.0 495.2 496.8 12.9 0.92;"
            "3 50 987.0 994 992 996 30 0.95; 4 20 4935 4970 4990 4980 149 1.2; 5 20 12260 12180 12200 12160 323 1.3"
        )
    ):
        oil, shown = ["S-100", "S-500", "S-1000", "S-5000", "S-12500"][index], mean(readings)
        raw.data(oil, f"25{index + 3:02}B", *readings, numbers("49.8 62.0 49.7 49.8 60.9")[index])
        pen.data(oil, f"RV{spindle}", speed, certified, shown, form.expect("mPa·s", certified, shown, u, "%"), limit, u)
    pen.gap(3)
    pen.text("IBC: instrumento bajo calibración. U con k = 2, relativa al valor certificado.|<|<|<|<|<|<|<")
    pen.text("Calibró: metrólogo|<||||Aprobó: gerente técnico|<")
    pen = Pen(form, "Revisiones")
    pen.header("Rev.|Fecha|Cambio")
    pen.data(3, date(2022, 8, 1), "Se agrega la tolerancia")
    pen.data(4, date(2025, 1, 15), "Cambio de logotipo")
    return form


def pt_hydrometer() -> Form:
    """Corrections whose unit and common uncertainty are given outside the table."""
    form = Form("DEN-1142/26", "44-20918", date(2026, 7, 2), "correction")
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Metrologia Ltda.|<|<|<", f"Certificado de Calibração Nº {form.number}|<|<|<")
    pen.gap()
    pen.title("1 - Identificação")
    pen.text("Contratante:|Exemplo Combustíveis|<", "Instrumento:|Densímetro de vidro|<")
    pen.text(f"Nº de série:|{form.serial}|Tag:|DS-11", "Faixa:|0,8000 a 0,8500 g/cm³|Divisão:|0,0005 g/cm³")
    pen.row("Data da calibração:", form.calibrated, "Emissão:", date(2026, 7, 3))
    pen.gap()
    pen.title("2 - Método")
    pen.text("Pesagem hidrostática conforme IT-14, leitura na base do menisco.|<|<|<")
    pen.gap()
    pen.title("3 - Resultados (valores em g/cm³, referidos a 20 °C)|<|<|<")
    pen.header("Ponto|Traço da escala|Valor convencional|Correção", "^|(VI)|(VC)|(VC - VI)")
    u = Decimal("0.00015")
    rows = table("0.8000 0.80021; 0.8100 0.81018; 0.8250 0.82509; 0.8400 0.83994; 0.8500 0.84987")
    for index, (mark, true) in enumerate(rows, 1):
        pen.data(index, mark, true, form.expect("g/cm³", true, mark, u))
    for index in 6, 7:
        pen.data(index, "---", "---", "---")
    pen.gap()
    pen.row("Incerteza expandida (U):", u, "k:", Decimal("2.00"))
    pen.gap()
    pen.title("4 - Observações")
    pen.text("A incerteza vale para todos os pontos. Somar a correção à leitura.|<|<|<", "||Signatário autorizado|<")
    pen = Pen(form, "Incerteza")
    pen.header("Fonte|Estimativa|Distribuição|Divisor|ui")
    for source, estimate, divisor in [
        ("Leitura do menisco", "0.00010", "1.732"),
        ("Líquido padrão", "0.00006", "2"),
        ("Tensão superficial", "0.00006", "1.732"),
    ]:
        standard = round(Decimal(estimate) / Decimal(divisor), 6)
        pen.data(source, Decimal(estimate), "normal" if divisor == "2" else "retangular", Decimal(divisor), standard)
    return form


def no_temperature_data_logger() -> Form:
    """Points across the page, one table for each channel, with the unit in the row labels."""
    form = Form("T-2026-0519", "LG0048213", date(2026, 3, 17))
    pen = Pen(form, "Forside", margin=1, dates="dd.mm.yyyy")
    pen.title("Eksempel Kalibrering AS|<", "Kalibreringsbevis / Certificate of calibration|<")
    pen.gap()
    pen.text(f"Bevis nr. / Certificate no.|{form.number}", "Kunde / Customer|Eksempel Sjømat AS")
    pen.text("Instrument|Temperaturlogger, 2 kanaler", f"Serienr. / Serial no.|{form.serial}")
    pen.row("Mottatt / Received", date(2026, 3, 12))
    pen.row("Kalibrert / Calibrated", form.calibrated)
    pen = Pen(form, "Resultater", margin=1, report=True)
    pen.title(f"Måleresultater / Results|<|<|Bevis nr.|{form.number}")
    log = Pen(form, "Loggdata")
    log.header("Kanal|Bad|Min. 1|Min. 2|Min. 3")
    baths = numbers("-30 -18 0 4 25")
    for channel, place, rows in [
        (1, "intern føler", "-29.96 -18.03 0.02 4.05 24.98; -29.6 -17.8 0.1 4.1 24.9; 0.21 0.18 0.14 0.14 0.14"),
        (2, "ekstern føler", "-29.98 -18.01 0.01 4.03 25.01; -30.2 -18.1 0.0 4.0 25.1; 0.11 0.09 0.07 0.07 0.08"),
    ]:
        references, shown, us = table(rows)
        pen.gap(2)
        pen.title(f"Kanal {channel}, {place}|<|<")
        pen.header("Målepunkt / Point|1|2|3|4|5")
        pen.data("Innstilt / Set point [°C]", *baths)
        pen.data("Referanse / Reference [°C]", *references)
        pen.data("Logget verdi / Logged [°C]", *shown)
        errors = [form.expect("°C", *point) for point in zip(references, shown, us, ["°C"] * 5, strict=True)]
        pen.data("Avvik / Error [°C]", *errors)
        pen.data("Usikkerhet / Uncertainty [±°C]", *us)
        for bath, value in zip(baths, shown, strict=True):
            log.data(channel, bath, value, value, value)
    pen.gap(2)
    pen.text("Logget verdi er middel av tre registreringer. Dekningsfaktor k = 2.|<|<|<|<|<")
    return form


def en_vibration_meter() -> Form:
    """Stacked tables whose units are shown by the number formats of the cells."""
    form = Form("V26-2291", "VM-0607735", date(2026, 8, 18))
    pen = Pen(form, "Setup")
    pen.header("Bench item|ID|Sensitivity|Due")
    pen.data("Reference accelerometer", "VS-02", "10.14 mV/g", date(2027, 1, 9))
    pen.data("Shaker and amplifier", "VS-05", "n/a", "n/a")
    pen = Pen(form, "Cert", dates="mm/dd/yyyy", report=True)
    pen.title("Example Vibration Services, Inc.|<|<|<|<|<", "Report of Calibration|<|<|<|<|<")
    pen.gap()
    pen.text(f"Customer|Example Paper Mill|<|Report #|{form.number}", "Item|Handheld vibration meter|<|PO #|4500-7718")
    pen.row("Meter S/N", form.serial, None, "Date Cal'd", form.calibrated)
    pen.row("Pickup S/N", "P21864", None, "Recall", date(2027, 8, 18))
    pen.text("Received|In tolerance||Returned|In tolerance")
    for title, unit, rows in [
        ("Acceleration, RMS", "m/s²", "40 10.00 9.9 0.21; 160 10.00 10.0 0.17; 1000 10.00 10.3 0.24"),
        ("Velocity, RMS", "mm/s", "80 2.00 2.0 0.07; 80 10.00 10.1 0.18; 80 50.00 50.8 0.85"),
        ("Displacement, pk-pk", "µm", "40 100.0 98 2.3; 40 500.0 493 9.6"),
    ]:
        pen.gap()
        pen.title(f"{title}|<|<|<|<|<")
        pen.header("Test Freq.|Shaker Level|Meter Reads|Diff.|Allowed|EMU")
        for frequency, level, shown, u in table(rows):
            pen.data(frequency, level, shown, form.expect(unit, level, shown, u), level / 20, u)
            pen.display("A", '0" Hz"')
            for column, figure in zip("BCDEF", (level, shown, level, level, u), strict=True):
                digits = f"{0:.{-int(figure.as_tuple().exponent)}f}"
                pen.display(column, f'{"±" if column in "EF" else ""}{digits}" {unit}"')
    pen.gap(2)
    pen.text("EMU = expanded measurement uncertainty, k=2. Pickup stud mounted, back to back.|<|<|<|<|<")
    pen.text("Technician:|||Quality review:")
    return form


def de_turbidimeter() -> Form:
    """A field report with the figures typed together with their unit, without uncertainties."""
    form = Form("PP-26/187", "TM2100-30654", date(2026, 9, 3))
    pen = Pen(form, "Protokoll", margin=1, dates="dd.mm.yy", report=True)
    pen.title("Beispiel Wasseranalytik-Service|<|<|<|<", f"Kalibrierprotokoll Nr. {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Betreiber|Wasserwerk Beispiel|<|Messstelle|Betriebslabor")
    pen.text(f"Gerät|Trübungsmessgerät, 860 nm|<|Geräte-S/N|{form.serial}")
    pen.row("letzte Kalibrierung", date(2025, 9, 8), None, "durchgeführt am", form.calibrated)
    pen.gap()
    pen.header("Wartung|<|<|erledigt|Bemerkung")
    pen.text("Messschacht gereinigt|<|<|x|", "Küvetten geprüft und geölt|<|<|x|1 Stück ersetzt", boxed=True)
    pen.gap()
    pen.title("Kontrolle mit Formazin-Standards|<|<")
    pen.header("Charge|Sollwert|Istwert|Differenz|Grenze|i.O.?")
    for lot, (nominal, shown, limit) in zip(
        ["A6031", "A6044", "A6044", "A6102", "A6117"],
        table("1.00 1.03 0.05; 10.0 10.1 0.3; 20.0 19.8 0.6; 100 101 3; 800 789 24"),
        strict=True,
    ):
        error = form.expect("FNU", nominal, shown)
        typed = [f"{nominal} FNU", f"{shown} FNU", f"{error:+} FNU", f"± {limit} FNU"]
        pen.data(lot, *(text.replace(".", ",") for text in typed), "ja")
    pen.gap(2)
    pen.text("Ergebnis|Das Gerät hält die Grenzen ein, keine Justierung nötig.|<|<|<")
    pen.text("Servicetechnik|||Betreiber (Unterschrift)")
    pen = Pen(form, "Standards", dates="mm/yy")
    pen.header("Charge|Inhalt|geöffnet|haltbar bis")
    for lot, content in ("A6031", "1 FNU"), ("A6044", "10 / 20 FNU"), ("A6102", "100 FNU"), ("A6117", "800 FNU"):
        pen.data(lot, content, date(2026, 6, 1), date(2027, 4, 30))
    return form


FORMS = [es_viscometer, pt_hydrometer, no_temperature_data_logger, en_vibration_meter, de_turbidimeter]
