"""Five forms with the unit in a title, a row's label, a column of its own, a note or the number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def pt_water_bath() -> Form:
    """The unit is in the table's title; the sensors' means are in blocks on another sheet."""
    form = Form("TE 2214/26", "BM-19-00876", date(2026, 8, 11))
    pen = Pen(form, "Certificado", report=True)
    pen.title("EXEMPLO METROLOGIA LTDA|<|<|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<")
    pen.gap()
    pen.text("Contratante:|Exemplo Laticínios Ltda|<|<|O.S.:|18.442", "Equipamento:|Banho-maria digital|<|<|TAG:|BM-03")
    pen.text(f"Nº de série:|{form.serial}|<|<|Resolução:|0,1 °C")
    pen.row("Data da calibração:", form.calibrated, "", "", "Emissão:", date(2026, 8, 14))
    pen.text("Método: cinco sensores imersos em água, registro por 30 min após a estabilização.")
    pen.gap()
    pen.title("RESULTADOS (valores em °C)|<|<|<|<|<|<")
    pen.header(
        "Controlador do banho|<|Média dos padrões (VR)|Erro (VI - VR)|Incerteza expandida|Caracterização do meio|<",
        "Set point|Indicação (VI)|^|^|^|Estabilidade|Uniformidade",
    )
    raw = Pen(form, "Coleta")
    for setting, shown, u, stability, *sensors in table(
        "37 37.0 0.18 0.04 36.82 36.88 36.91 36.85 36.84; 44.5 44.5 0.19 0.05 44.27 44.35 44.38 44.30 44.25;"
        "56 56.1 0.23 0.08 55.68 55.79 55.84 55.73 55.71; 80 79.9 0.32 0.13 79.24 79.42 79.51 79.33 79.30"
    ):
        reference = mean(sensors, 2)
        raw.row("Set point (°C)", setting, "Display", shown, bold=True)
        raw.header("Sensor|P1|P2|Centro|P4|P5|Média geral")
        raw.data("Média 30 min", *sensors, reference)
        raw.gap()
        error = form.expect("°C", reference, shown, u)
        pen.data(setting, shown, reference, error, u, stability, max(sensors) - min(sensors))
    pen.gap(2)
    pen.text("Incerteza declarada com k = 2,00 (95,45 %).", "Signatário autorizado")
    return form


def da_bore_gauge() -> Form:
    """Setting rings across the page, the unit in each row's label, and no U."""
    form = Form("26-5093", "07731642", date(2026, 9, 2))
    pen = Pen(form, "Attest", 1, "dd-mm-yyyy", report=True)
    pen.title("Eksempel Måleteknik ApS|<|<", f"Kalibreringsattest|<|<|Attest nr.|{form.number}")
    pen.gap()
    pen.text("Kunde|Eksempel Maskinfabrik A/S|<|Kunde-ID|MV 212", "Måleværktøj|Indvendig trepunktsmåler, digital|<")
    pen.text(f"Fabr. nr.|{form.serial}|<|Område|20-50 mm")
    pen.row("Kalibreret d.", form.calibrated, "", "Næste kal.", date(2027, 9, 2))
    pen.gap()
    pen.text("Visuel kontrol|OK", "Måleflader|Let slid", "Nulstillet i ring|R-20")
    pen.gap()
    rings = numbers("20.001 24.998 30.002 39.999 49.997")
    series = table(
        "20.001 25.000 30.004 39.997 50.001; 20.001 24.999 30.005 39.998 50.000; 20.001 24.998 30.003 39.996 49.999"
    )
    means = [mean(list(column), 3) for column in zip(*series, strict=True)]
    errors = [round((shown - ring) * 1000, 0) for ring, shown in zip(rings, means, strict=True)]
    for ring, shown, error in zip(rings, means, errors, strict=True):
        form.points.append(Point((ring, "mm"), (shown, "mm"), (error, "µm"), None))
    pen.header("Måleresultater|Kontrolring|<|<|<|<", "^|R-20|R-25|R-30|R-40|R-50")
    pen.data("Ringens diameter [mm]", *rings)
    for index, readings in enumerate(series, 1):
        pen.data(f"Aflæsning {index} [mm]", *readings)
    pen.data("Middel [mm]", *means)
    pen.data("Fejlvisning [µm]", *errors)
    pen.data("Tilladt ± [µm]", 4, 4, 4, 4, 5)
    pen.gap()
    pen.text("Konklusion|GODKENDT", "Udført af|Måletekniker")
    pen = Pen(form, "Ringe", dates="dd-mm-yyyy")
    pen.header("Ring|Aktuelt mål [mm]|Gyldig til")
    for ring in rings:
        pen.data(f"R-{round(ring)}", ring, date(2028, 1, 31))
    return form


def no_dissolved_oxygen_meter() -> Form:
    """A block of readings for each point, with the unit in the block's heading."""
    form = Form("KB-2026-341", "21F104528", date(2026, 10, 7))
    pen = Pen(form, "Forside", dates="dd.mm.yyyy")
    pen.title("Eksempel Vannlab AS|<", "KALIBRERINGSBEVIS|<")
    pen.gap()
    pen.text(f"Bevisnr.:|{form.number}", "Oppdragsgiver:|Eksempel Settefisk AS", "Instrument:|Oksygenmåler, optisk")
    pen.text(f"Serienr.:|{form.serial}", "Sensorhette byttet:|Nei")
    pen.row("Mottatt:", date(2026, 10, 5))
    pen.row("Kalibrert dato:", form.calibrated)
    pen = Pen(form, "Måleresultat", report=True)
    pen.title(f"Måleresultater, bevis {form.number}|<|<|<|Side 2 av 2")
    pen.text("Referanseverdien er bestemt ved Winkler-titrering. Ferskvann, lufttrykk 1009 hPa.")
    media = ["Delvis avgasset vann", "Luftmettet vann, romtemperert", "Luftmettet vann, kaldt", "Oksygenanriket vann"]
    rows = table(
        "3.12 0.09 3.18 3.20 3.19; 9.05 0.12 8.98 8.97 9.02; 12.39 0.15 12.27 12.24 12.27; 17.84 0.24 17.58 17.63 17.62"
    )
    for index, (medium, (reference, u, *readings)) in enumerate(zip(media, rows, strict=True), 1):
        shown = mean(readings, 2)
        pen.gap()
        pen.title(f"Punkt {index}: {medium} - løst oksygen i mg/L|<|<|<|<")
        pen.header("Avlesning|Referanse|Instrument|Avvik|Usikkerhet (k=2)")
        for count, reading in enumerate(readings, 1):
            pen.data(count, "", reading, "", "")
        pen.row("Snitt", reference, shown, form.expect("mg/L", reference, shown, u), u, bold=True, boxed=True)
    pen.gap()
    pen.text("Avvik = instrument - referanse.", "Kontrollert av: faglig leder")
    pen = Pen(form, "Titrering")
    pen.header("Punkt|Flaske nr.|Tiosulfat (ml)|O2 (mg/L)")
    for index, row in enumerate(rows, 1):
        pen.data(index, 30 + index, round(row[0] * Decimal("0.625"), 2), row[0])
    return form


def en_patient_monitor() -> Form:
    """One long table keyed by parameter, with a column of units and no U."""
    form = Form("BME/26/1740", "PM8-62019354", date(2026, 3, 24))
    pen = Pen(form, "PM Report", dates="mm/dd/yyyy", report=True)
    pen.title("Example Biomedical Services|<|<|<|<|<|<", "Calibration Report - Multiparameter Monitor|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Report #|{form.number}|<||Facility|Example Surgery Center|<", "Control #|004418|<||Dept|PACU, bay 3|<")
    pen.text(f"Device SN|{form.serial}|<||Work order|WO-90213|<")
    pen.row("Date performed", form.calibrated, "", "", "Next due", date(2027, 3, 24))
    pen.gap()
    pen.text("Case, cords and mount|<|OK", "Alarms audible / visual|<|OK", "Battery run test|<|OK")
    pen.gap()
    for name, unit, limit, text in [
        ("ECG heart rate", "bpm", "2", "30 30; 60 60; 120 121; 240 239"),
        ("Respiration", "rpm", "2", "15 15; 40 41"),
        ("SpO2", "%", "3", "80 82; 90 91; 97 97"),
        ("NIBP static pressure", "mmHg", "3", "50.2 50; 150.4 149; 249.7 248"),
        ("Temperature T1", "°C", "0.2", "35.0 35.0; 37.0 36.9; 41.0 40.9"),
    ]:
        if name.startswith("NIBP"):
            pen.text("Continued on next page")
            pen.page_break()
            pen.title(f"Report # {form.number} (cont'd)|<|<")
        if name.startswith(("ECG", "NIBP")):
            pen.header("Parameter|Units|Simulator|Monitor|Diff.|Allowed|Result", "^|^|output|display|^|(+/-)|^")
        rows = table(text)
        for index, (simulated, shown) in enumerate(rows):
            error = form.expect(unit, simulated, shown)
            pen.data("" if index else name, unit, simulated, shown, error, Decimal(limit), "PASS")
        pen.merge_up("A", len(rows))
    pen.gap()
    pen.text("Disposition|Returned to service|<||Performed by|BMET II")
    pen = Pen(form, "Test Equip", dates="mm/dd/yyyy")
    pen.header("Description|SN|Cal due")
    pen.data("Vital signs simulator", "4410872", date(2026, 11, 3))
    pen.data("Digital pressure meter", "2297015", date(2026, 8, 19))
    return form


def de_protractor() -> Form:
    """A one-page record whose degree signs are in the number format, with no U."""
    form = Form("PP-26-2078", "WM 58213", date(2026, 11, 10))
    pen = Pen(form, "Prüfprotokoll", 1, "dd.mm.yy", report=True)
    pen.title("Beispiel Prüfmittelservice|<|<|Kalibrierprotokoll|<|<")
    pen.gap()
    pen.text(f"Protokoll-Nr.|{form.number}||Kunde|Beispiel Werkzeugbau KG|<", boxed=True)
    pen.text("Prüfmittel|Winkelmesser digital||Ident-Nr.|PM 0419|<", boxed=True)
    pen.text(f"Ser.-Nr.|{form.serial}||Ziffernschritt|0,01°|<", boxed=True)
    pen.data("Prüfdatum", form.calibrated, "", "letzte Prüfung", date(2025, 11, 4))
    pen.gap()
    pen.text("1. Sicht- und Funktionsprüfung|<|<|i.O.", "2. Geradheit der Schienen (Lichtspalt)|<|<|i.O.")
    pen.text("3. Abweichung der Winkelanzeige gegen Winkelendmaße|<|<|<")
    pen.header("Schiene|Sollwinkel|Istanzeige|Abw.|Fehlergrenze|<|Befund", "^|^|^|Ist - Soll|unten|oben|^")
    limit = Decimal("0.08")
    for blade, text in [
        ("150 mm", "15.00 15.01; 30.00 30.02; 45.00 45.02; 60.00 59.99; 90.00 89.97; 135.00 134.96"),
        ("300 mm", "30.00 30.03; 90.00 90.04"),
    ]:
        for index, (angle, shown) in enumerate(table(text)):
            pen.data("" if index else blade, angle, shown, form.expect("°", angle, shown), -limit, limit, "i.O.")
            pen.display("CDEFG", '0.00"°"')
    for _ in range(4):
        pen.data(*[""] * 7)
    pen.gap()
    pen.text("Prüfentscheid:|einsatzfähig", "Normal:|Winkelendmaßsatz N-14", "Prüfer:|Messraum 2")
    pen = Pen(form, "Listen")
    pen.header("Prüfentscheid|Befund|Intervall (Monate)")
    pen.row("einsatzfähig", "i.O.", 12)
    pen.row("bedingt einsatzfähig", "n.i.O.", 24)
    pen.row("gesperrt", "entfällt", 36)
    return form


FORMS = [pt_water_bath, da_bore_gauge, no_dissolved_oxygen_meter, en_patient_monitor, de_protractor]
