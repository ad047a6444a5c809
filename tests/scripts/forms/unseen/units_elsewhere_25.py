"""Five forms with the units in titles, labels, notes or number formats."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def pt_shaking_incubator() -> Form:
    """Temperature and speed, each with its unit in the table's title."""
    form = Form("TM-1186/26", "IS430-21-0775", date(2026, 3, 25), "error")
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("Exemplo Metrologia Ltda.|<|<", f"Certificado de Calibração nº|<|{form.number}")
    pen.gap()
    pen.title("1 - Identificação")
    pen.text("Contratante:|Exemplo Bioprocessos S.A.", "Equipamento:|Incubadora com agitação orbital (shaker)")
    pen.text(f"Nº de série:|{form.serial}||TAG:|SHK-03")
    pen.row("Data da calibração:", form.calibrated, "", "Emissão:", date(2026, 3, 27))
    for title, unit, rows in [
        ("2 - Temperatura no centro da câmara", "°C", "25.0 25.0 25.2 0.4; 30.0 30.1 30.4 0.4; 37.0 37.0 37.5 0.5"),
        ("3 - Rotação da plataforma", "rpm", "80 80 79.4 0.8; 150 150 148.9 0.9; 250 251 248.6 1.2"),
    ]:
        pen.gap(2)
        pen.title(f"{title} (valores em {unit})|<|<|<|<|<|<")
        pen.header("Set point|Média das leituras|<|Erro|Incerteza expandida|k|Veff", "^|Equipamento|Padrão|^|^|^|^")
        for setting, shown, reference, u in table(rows):
            pen.data(setting, shown, reference, form.expect(unit, reference, shown, u), u, Decimal("2.00"), "∞")
    pen.gap(2)
    pen.title("4 - Observações")
    pen.text("Erro = equipamento - padrão. Calibração nas instalações do cliente, sem carga.", "Signatário autorizado")
    log = Pen(form, "Coleta")
    log.title("Registrador DL-04, canal central, °C")
    log.header("min|Patamar 1|Patamar 2|Patamar 3")
    for row in table("0 25.1 30.3 37.4; 10 25.2 30.5 37.6; 20 25.3 30.4 37.5; 30 25.2 30.4 37.5"):
        log.data(*row)
    standards = Pen(form, "Padrões")
    standards.header("Código|Descrição|Certificado|Validade")
    standards.data("DL-04", "Registrador com Pt100", "T-8812/25", date(2026, 8, 31))
    standards.data("TC-02", "Tacômetro óptico", "F-0419/25", date(2027, 1, 31))
    return form


def es_rebound_hammer() -> Form:
    """Ten impacts for each anvil in a column, the unit in a note, and no uncertainty."""
    form = Form("ESC-26/064", "N34-158802", date(2026, 2, 4), "error")
    pen = Pen(form, "Informe", 1, report=True)
    pen.title("LABORATORIO EJEMPLO DE OBRA CIVIL, S.L.|<|<|<|<", "Certificado de calibración de esclerómetro|<|<|<|<")
    pen.gap()
    pen.row("Nº certificado", form.number, "", "Fecha calibración", form.calibrated)
    pen.row("Nº de serie", form.serial, "", "Próxima", date(2027, 2, 4))
    pen.text("Modelo|Tipo N, 2,207 N·m||Cliente|Ejemplo Hormigones", "Posición|Vertical descendente")
    pen.gap()
    pen.text("Unidad de medida|R|(índice de rebote)")
    pen.header("Golpe nº|Yunque de tarado|<|<|<", "^|Y-01|Y-02|Y-03|Y-04")
    nominals = numbers("30.0 45.0 62.0 80.0")
    series = table(
        "30 31 30 29 31 30 31 31 30 31; 45 44 45 46 44 45 44 45 45 44;"
        "61 62 61 61 60 62 61 62 61 61; 79 78 79 80 79 78 79 79 80 78"
    )
    for blow, readings in enumerate(zip(*series, strict=True), 1):
        pen.data(blow, *readings)
    means = [mean(readings, 1) for readings in series]
    pen.data("Lectura media", *means)
    pen.data("Valor del yunque", *nominals)
    pen.data("Error", *(form.expect("R", nominal, shown) for nominal, shown in zip(nominals, means, strict=True)))
    pen.data("Tolerancia ±", 2, 2, 2, 2)
    pen.data("Resultado", *["APTO"] * 4)
    pen.gap()
    pen.text("Se limpió el percutor antes de la prueba.", "El técnico|||Vº Bº Jefe de laboratorio")
    history = Pen(form, "Histórico")
    history.header("Fecha|Informe|Media en Y-04|Intervención")
    history.data(date(2024, 1, 30), "ESC-24/041", Decimal("80.3"), "Cambio de muelle")
    history.data(date(2025, 2, 6), "ESC-25/058", Decimal("79.6"), "Ninguna")
    return form


def da_tympanometer() -> Form:
    """A service sheet keyed by function, with a column for the unit."""
    form = Form("AUD-7731", "0958214", date(2025, 12, 2), "error")
    pen = Pen(form, "Attest", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Audioservice ApS|<|<", "Kalibreringsattest - tympanometer|<|<")
    pen.gap()
    pen.text(f"Attest nr.|{form.number}|||Kunde|Eksempel Øreklinik", f"Serienr.|{form.serial}|||Probe nr.|P-66120")
    pen.row("Kalibreret den", form.calibrated, "", "", "Næste service", date(2026, 12, 2))
    pen.row("Lufttryk (hPa)", 1009, "", "", "Rumtemp. (°C)", Decimal("22.1"))
    pen.gap()
    pen.header("Funktion|Enhed|Værdi|<|Afvigelse|Tol. ±|Usikkerhed|OK", "^|^|Reference|Aflæst|^|^|(k=2)|^")
    for function, unit, rows in [
        ("Volumen, 226 Hz", "ml", "0.50 0.51 0.10 0.02; 2.00 2.03 0.10 0.03; 5.00 4.91 0.25 0.06"),
        ("Pumpetryk", "daPa", "-396 -400 40 3; -197 -200 20 2; -99 -100 10 2; 102 100 10 2; 204 200 20 2"),
        ("Probetone, frekvens", "Hz", "226.2 226.0 2.3 0.1"),
    ]:
        lines = table(rows)
        for index, (reference, shown, limit, u) in enumerate(lines):
            error = form.expect(unit, reference, shown, u)
            pen.data("" if index else function, "" if index else unit, reference, shown, error, limit, u, "√")
        if len(lines) > 1:
            pen.merge_up("AB", len(lines))
    pen.gap()
    pen.text("Tæthedsprøve|Bestået", "Udskiftet|Probespids og filter", "Udført af|Servicetekniker")
    kit = Pen(form, "Udstyr", dates="dd-mm-yyyy")
    kit.header("Id|Udstyr|Serienr.|Kalibreret")
    kit.data("U3", "Kavitetssæt", "K-1180", date(2025, 4, 8))
    kit.data("U7", "Manometer", "772031", date(2025, 6, 17))
    kit.data("U9", "Lydanalysator", "3004418", date(2025, 5, 20))
    return form


def de_straight_edge() -> Form:
    """Heights of a working face across the page, the unit in each row's label, and no uncertainty."""
    form = Form("PM 25-3308", "FL-1000/217", date(2025, 9, 16), "error")
    pen = Pen(form, "Prüfprotokoll", dates="dd.mm.yy", report=True)
    pen.title("Beispiel Werkzeugbau KG - Messraum|<|<|<", "Kalibrierprotokoll Flachlineal / Straight edge|<|<|<")
    pen.gap()
    pen.text(f"Protokoll-Nr.|{form.number}|<||Größe|1000 x 50 x 10|<", f"Serien-Nr.|{form.serial}|<||Kostenstelle|4120")
    pen.row("Kalibriert am / Date", form.calibrated, "", "", "Nächste Prüfung", "09/2027")
    pen.text("Aufbau|auf Hartgesteinplatte, Auflage in den Besselpunkten, Höhe mit Induktivtaster")
    pen.gap(2)
    pen.title("Höhe der Prüffläche über der Gegenfläche / Height of working face")
    nominal = Decimal("50.000")
    heights = numbers("50.002 50.003 50.005 50.006 50.008 50.007 50.004 50.001 49.999")
    pen.header("|Messstelle / Point" + "|<" * 8, "|" + "|".join("ABCDEFGHI"))
    pen.data("Abstand von links [mm]", 20, *range(140, 981, 120))
    pen.data("Nennmaß / Nominal [mm]", *[nominal] * 9)
    pen.data("Istmaß / Actual [mm]", *heights)
    pen.data("Abmaß / Deviation [µm]", *(round(form.expect("mm", nominal, height) * 1000) for height in heights))
    pen.gap()
    pen.text("Zulässige Spanne laut Werksnorm: 21 µm", "Sichtprüfung|leichte Gebrauchsspuren, entgratet")
    pen.text("Prüfentscheid|einsatzfähig", "Prüfer|QS-Messraum")
    limits = Pen(form, "Werksnorm")
    limits.title("Zulässige Spanne in µm")
    limits.header("Länge in mm|Güte 0|Güte 1|Güte 2")
    for row in table("500 7 12 21; 750 9 17 27; 1000 12 21 33; 1500 17 29 46"):
        limits.data(*row)
    return form


def en_network_analyser() -> Form:
    """Measured values over two pages, with the units only in number formats."""
    form = Form("RF-260412-03", "VN4917-00652", date(2026, 4, 13), "value")
    front = Pen(form, "Front", 1, "d mmmm yyyy")
    front.title("Example Microwave Services", "Calibration Report")
    front.gap()
    front.text(f"Report ref|{form.number}", "Customer|Example Antennas Inc.", "PO|4500118273")
    front.text("DUT|Vector network analyser, 300 kHz to 6 GHz", f"S/N|{form.serial}", "Firmware|A.09.30")
    front.row("Date calibrated", form.calibrated)
    front.row("Date printed", date(2026, 4, 15))
    pen = Pen(form, "Test data", 1, report=True)
    for page, (title, unit, rows) in enumerate(
        [
            ("Source power, port 1", "dBm", "1 0.00 -0.12 0.14; 1 -10.00 -10.09 0.14; 3 -20.00 -20.23 0.17"),
            ("Source power, port 2", "dBm", "1 5.00 4.81 0.15; 3 -5.00 -5.16 0.16; 6 -15.00 -15.38 0.21"),
            ("CW frequency accuracy", "MHz", "0 50.00000 50.00006 0.00001; 0 3000.00000 3000.00372 0.00030"),
        ]
    ):
        if page != 1:
            pen.text(f"Example Microwave Services|<|Report {form.number}|<||Sheet {2 + page // 2} of 3")
            pen.gap()
        pen.title(f"Test {page + 1}: {title}|<|<")
        pen.header("Condition|DUT setting|Standard|Limits|<|Meas. unc.", "^|^|Measured|Lower|Upper|(95 %)")
        for frequency, setting, found, u in table(rows):
            limit = Decimal("0.80") if unit == "dBm" else setting * 5 / 1000000
            form.points.append(Point((setting, unit), (found, unit), (found, unit), (u, unit.replace("dBm", "dB"))))
            pen.data(f"{frequency} GHz" if frequency else "0 dBm", setting, found, setting - limit, setting + limit, u)
            digits = "0.00" if unit == "dBm" else "0.00000"
            pen.display("CDEF", f'{digits}" {unit}"')
            pen.display("G", f'{digits}" {unit.replace("dBm", "dB")}"')
        pen.gap(2)
        if page == 1:
            pen.gap(18)
            pen.page_break()
    pen.text("All points are within limits. Warm-up 90 min.")
    factors = Pen(form, "Sensor CF")
    factors.header("GHz|Cal factor %|Unc %")
    for row in table("0.05 100.0 0.6; 1 99.1 0.9; 3 98.2 1.1; 6 96.9 1.4"):
        factors.data(*row)
    return form


FORMS = [pt_shaking_incubator, es_rebound_hammer, da_tympanometer, de_straight_edge, en_network_analyser]
