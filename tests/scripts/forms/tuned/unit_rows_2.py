"""Four forms with a row of units in the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def de_testing_machine() -> Form:
    """Eight bilingual header rows; the display is set and the standard read three times; relative figures."""
    form = Form("F-0926-2026", "158204/2011", date(2026, 9, 3), "relative-error")
    data = Pen(form, "Stammdaten", dates="dd.mm.yyyy")
    data.title("Zugprüfmaschine / Tensile testing machine", "")
    data.text(f"Schein-Nummer / Certificate number|{form.number}", "Betreiber / User|Beispiel Drahtwerk GmbH")
    data.text(f"Maschinen-Nr. / Serial number|{form.serial}", "Baujahr / Year of manufacture|2011")
    data.row("Letzte Kalibrierung / Last calibration", date(2025, 9, 9))
    data.row("Tag der Kalibrierung / Calibration date", form.calibrated)
    factors = Pen(form, "Aufnehmer")
    factors.header("Kraft|Signal|W", "kN|mV/V|%")
    for row in table("10 0.20004 0.045; 50 1.00031 0.030; 100 2.00088 0.030"):
        factors.data(*row)
    pen = Pen(form, "Anlage 1", margin=1, report=True)
    pen.title("Kraftmesseinrichtung, Zugrichtung / Force measuring system, tension", "")
    pen.header(
        "Anzeige der|Kraft am Gebrauchsnormal|<|<|<|Relative Kennwerte|<|Rel. erw.|Klasse",
        "Maschine|True force|<|<|<|Relative errors|<|Messunsicherheit|^",
        "Machine|Reihe 1|Reihe 2|Reihe 3|Mittel|Anzeige-|Wiederhol-|Rel. expanded|Class",
        "indication|Series 1|Series 2|Series 3|Mean|abweichung|präzision|uncertainty|^",
        "^|0°|120°|240°|^|Indication error|Repeatability|^|^",
        "Fi|F1|F2|F3|F|q|b|U|",
        "kN|kN|kN|kN|kN|%|%|%|-",
        "|||||(Fi-F)/F|(Fmax-Fmin)/F|k = 2|",
    )
    rows = """10.00 9.962 9.971 9.968 0.24; 20.00 19.941 19.952 19.948 0.18; 40.00 39.902 39.921 39.913 0.15;
        60.00 59.871 59.893 59.888 0.14; 80.00 79.862 79.880 79.871 0.14; 100.00 99.851 99.878 99.869 0.14"""
    for shown, *forces, u in table(rows):
        true = mean(forces)
        error = (shown - true) / true * 100
        form.points.append(Point((true, "kN"), (shown, "kN"), (error, "%"), (u, "%")))
        pen.data(shown, *forces, true, error, (max(forces) - min(forces)) / true * 100, u, Decimal("0.5"))
        pen.display("GH", "0.00")
    pen.gap(3)
    pen.row("Rel. Nullpunktabweichung f0", "", "", Decimal("0.01"), "%")
    pen.text("", "Die Maschine wurde nicht justiert. / The machine was not adjusted.")
    return form


def pt_conductivity_meter() -> Form:
    """Stacked tables before and after adjustment, headed by abbreviations that a legend explains."""
    form = Form("FQ 5108/2026", "B7314.552", date(2026, 3, 11))
    parts = [
        ("Antes do ajuste", "25.1 25.9 26.0 25.8 0.42; 146.9 150.2 150.4 150.3 1.3; 1412 1439 1441 1440 9.1"),
        ("Após o ajuste", "25.1 25.3 25.2 25.4 0.42; 146.9 147.3 147.1 147.2 1.3; 1412 1413 1411 1415 9.3"),
    ]
    raw = Pen(form, "Coleta")
    raw.header("Etapa|MRC|L1|L2|L3")
    pen = Pen(form, "Emissão", report=True)
    pen.title("Laboratório Exemplo de Físico-Química|<|<|<|<|<|<", f"CERTIFICADO Nº {form.number}|<|<|<|<|<|<", "")
    pen.text("Interessado|Saneamento Exemplo S.A.|<|<|Ordem de serviço|<|20931")
    pen.text(f"Item calibrado|Condutivímetro|<|<|Número de série|<|{form.serial}", "Célula|K = 1 cm⁻¹|<|<|Código|<|")
    pen.row("Recebido em", date(2026, 3, 9), "", "", "Data de calibração", "", form.calibrated)
    pen.title("", "Padrões utilizados")
    pen.header("Código|Descrição|<|Certificado|Validade")
    pen.data("MR-12", "Soluções de KCl", "", "MRC 0877/25", date(2026, 11, 30))
    for title, rows in parts:
        pen.title("", title)
        pen.header("Temperatura|VR|VMI|Tendência|IM|k|Veff", "°C|µS/cm|µS/cm|µS/cm|µS/cm|-|-")
        for reference, *readings, u in table(rows):
            raw.data(title, reference, *readings)
            middle = mean(readings)
            error = form.expect("µS/cm", reference, middle, u)
            pen.data(Decimal("25.0"), reference, middle, error, u, Decimal("2.00"), "∞")
        for _ in range(2):
            pen.data(*[""] * 7)
    pen.text("", "VR: valor de referência; VMI: valor médio indicado; IM: incerteza de medição.", "", "Gerente técnico")
    return form


def id_steel_rule() -> Form:
    """Halves side by side; a nominal value and its correction alone; one U for all, under the table."""
    form = Form("S.026.007.419", "MB-1000-77", date(2026, 7, 21), "correction")
    rows = table(
        """100 100.02; 200 200.03; 300 300.06; 400 400.05; 500 500.09;
        600 600.12; 700 700.10; 800 800.14; 900 900.17; 1000 1000.21"""
    )
    front = Pen(form, "Hal 1", margin=1)
    front.title("SERTIFIKAT KALIBRASI|<|<|<", "Calibration Certificate|<|<|<")
    front.text(f"Nomor / Number : {form.number}|<|<|<", "", "IDENTITAS ALAT", "Instrument identity")
    front.text("Nama|:|Mistar baja", "Name", f"Nomor seri|:|{form.serial}", "Serial number", "")
    front.text("Pemilik|:|PT Contoh Logam", "Owner", "Diterbitkan tanggal|:|24 Juli 2026", "Date of issue")
    pen = Pen(form, "Hal 2", margin=1, report=True)
    pen.text("Tanggal kalibrasi|:|21 Juli 2026", "Tempat kalibrasi|:|Laboratorium Dimensi", "")
    pen.title("HASIL KALIBRASI / CALIBRATION RESULT|<|<|<|<")
    pen.header(*(f"{half}||{half}" for half in ("Nominal Skala|Koreksi", "Scale Nominal|Correction", "( mm )|( mm )")))
    u = Decimal("0.08")
    for nominal, true in rows:
        form.points.append(Point((nominal, "mm"), None, (true - nominal, "mm"), (u, "mm")))
    for left, right in zip(rows[:5], rows[5:], strict=True):
        pen.data(left[0], left[1] - left[0], "", right[0], right[1] - right[0])
    pen.gap()
    pen.row("Ketidakpastian pengukuran", "", "±", u, "mm")
    pen.text("pada tingkat kepercayaan 95 % dengan k = 2", "", "|||Kepala Laboratorium")
    raw = Pen(form, "Olah Data")
    raw.header("Titik|Naik|Turun|Rerata", "mm|mm|mm|mm")
    for nominal, true in rows:
        raw.data(nominal, true - Decimal("0.01"), true + Decimal("0.01"), true)
    return form


def fr_barometer() -> Form:
    """Readings in blocks of four rows, rising and falling in two cycles, with the results merged over each."""
    form = Form("P2611-048", "T2140633", date(2026, 11, 9))
    follow = Pen(form, "Suivi")
    follow.text("Devis|D-26-771", "Commande|4500218", "Retour|Transporteur")
    pen = Pen(form, "Constat", report=True)
    pen.title(f"Étalonnage en pression absolue|||||Réf. certificat :|{form.number}", "")
    pen.text("Demandeur|Aérodrome Exemple|||Matériel|Baromètre numérique")
    pen.text(f"Repère client||||N° série|{form.serial}")
    pen.row("Date des mesures", form.calibrated, "", "", "Fluide", "Air sec")
    pen.gap(2)
    pen.header(
        "Pression|Cycle|Sens|Indication du baromètre|<|Erreur de|Incertitude",
        "étalon|^|^|Relevé|Moyenne|justesse|d'étalonnage",
        "hPa|||hPa|hPa|hPa|hPa",
    )
    rows = """800.00 800.11 800.14 800.12 800.14 0.072; 900.00 900.08 900.11 900.09 900.10 0.074;
        950.00 950.06 950.09 950.06 950.08 0.075; 1000.00 1000.03 1000.06 1000.04 1000.05 0.078;
        1100.00 1099.96 1099.97 1099.95 1099.97 0.083"""
    for reference, *readings, u in table(rows):
        middle = mean(readings)
        pen.data(reference, 1, "montée", readings[0], middle, form.expect("hPa", reference, middle, u), u)
        pen.display("EF", "0.000")
        for n, reading in enumerate(readings[1:], 1):
            pen.data("", n // 2 + 1, "descente" if n % 2 else "montée", reading, "", "", "")
        pen.merge_up("AEFG", 4)
    pen.text("", "Niveau de référence : axe du raccord.", "", "Visa|Responsable métrologie")
    budget = Pen(form, "Bilan")
    budget.header("Pression|Étalon|Résolution|Répétabilité|Incertitude élargie", "hPa|hPa|hPa|hPa|hPa")
    for reference, *_, u in table(rows):
        budget.data(reference, round(u / Decimal("2.1"), 3), Decimal("0.003"), Decimal("0.008"), u)
    return form


FORMS = [de_testing_machine, pt_conductivity_meter, id_steel_rule, fr_barometer]
