"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_torque_wrench() -> Form:
    """Five readings across and a relative error, in a table for each direction."""
    form = Form("RT 0392/26", "CD-2209481", date(2026, 4, 14), "relative-error")
    pen = Pen(form, "Dati")
    pen.text("Commessa|26/0288", "Cliente|Esempio Meccanica S.r.l.", "Banco|BT-02", "Trasduttore|TR-500, matr. 81133")
    pen.row("Risoluzione [N·m]", 1)
    pen = Pen(form, "Rapporto", report=True)
    pen.title("Laboratorio Metrologico Esempio|<|<|<", f"RAPPORTO DI TARATURA N. {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text(
        "- oggetto / item|<|<|Chiave dinamometrica a scatto 40-200 N·m", f"- matricola / serial no.|<|<|{form.serial}"
    )
    pen.row("- data di ricevimento / date of receipt", "", "", date(2026, 4, 9))
    pen.row("- data delle misure / date of measurements", "", "", form.calibrated)
    directions = {
        "Senso orario / Clockwise": "40 40.9 40.7 40.8 40.6 41.0 1.6; 120 121.5 121.1 121.8 121.2 121.4 1.1;"
        "200 201.9 202.4 201.6 202.0 202.1 0.9",
        "Senso antiorario / Anticlockwise": "40 39.5 39.3 39.6 39.2 39.4 1.7; 120 118.9 119.3 118.6 119.0 119.2 1.1;"
        "200 197.8 198.5 198.1 197.6 198.0 1.0",
    }
    for title, rows in directions.items():
        pen.gap(2)
        pen.title(title + "|<" * 10)
        pen.header(
            "Punto|Coppia impostata|Coppia misurata al banco / Measured torque|<|<|<|<|<|Scost. rel.|Incertezza|Esito",
            "^|Set torque|1ª|2ª|3ª|4ª|5ª|Media|Rel. deviation|Uncertainty|^",
            "% f.s.|N·m|N·m|N·m|N·m|N·m|N·m|N·m|%|%|± 4 %",
        )
        for target, *readings, u in table(rows):
            average = mean(readings, 1)
            error = round((average - target) / target * 100, 2)
            form.points.append(Point((target, "N·m"), (average, "N·m"), (error, "%"), (u, "%")))
            pen.data(target / 2, target, *readings, average, error, u, "C")
    pen.gap()
    pen.text("Scostamento = (media − impostata) / impostata × 100. C = conforme, NC = non conforme.")
    pen.text("", "Il Tecnico||||||Il Responsabile del Laboratorio")
    return form


def fr_analytical_balance() -> Form:
    """Errors of indication below the repeatability and eccentricity tests that feed their uncertainty."""
    form = Form("P-26-0651", "B842603117", date(2026, 5, 5))
    pen = Pen(form, "Page de garde", margin=1)
    pen.title("EXEMPLE PESAGE SARL|<|<", "CERTIFICAT D'ÉTALONNAGE|<|<", f"N° {form.number}|<|<")
    pen.gap(2)
    pen.text("Délivré à :|Laboratoire Exemple, salle de pesée", "Désignation :|Balance d'analyse AX-224")
    pen.text(f"N° de série :|{form.serial}", "Identification client :|BAL-017", "Portée / échelon :|220 g / 0,1 mg")
    pen.row("Étalonnée sur site le :", form.calibrated)
    pen.row("Date d'émission :", date(2026, 5, 12))
    pen = Pen(form, "Résultats", margin=1, report=True)
    pen.text(f"Certificat n° {form.number}|<|<||||Page 2/2")
    pen.gap()
    pen.title("1 - Essais préalables (pour le calcul de l'incertitude)")
    pen.header("Essai à 100 g|1|2|3|4|5|Étendue", "^|(g)|(g)|(g)|(g)|(g)|(mg)")
    pen.data("Fidélité", *numbers("100.0001 100.0002 100.0001 100.0001 100.0002 0.1"))
    pen.data("Excentration", *numbers("100.0001 100.0003 100.0000 100.0001 100.0002 0.3"))
    pen.gap(2)
    pen.title("2 - Erreurs d'indication (après ajustage interne)")
    pen.header(
        "Masses|Charge appliquée|Indication|Erreur|Incertitude|EMT",
        "utilisées|(masse conv.)|de l'IPFNA|d'indication|élargie (k=2)|client",
        "|m|I|E = I − m|U(E)|±",
        "|(g)|(g)|(mg)|(mg)|(mg)",
    )
    weights = ["1", "10", "50", "100", "100 + 50", "200"]
    rows = "1.00001 1.0000 0.13; 10.00002 10.0001 0.14; 49.99997 50.0001 0.17; 100.00004 100.0002 0.24;"
    rows += "150.00001 150.0003 0.33; 200.00009 200.0005 0.41"
    for used, (load, shown, u) in zip(weights, table(rows), strict=True):
        error = round((shown - load) * 1000, 2)
        form.points.append(Point((load, "g"), (shown, "g"), (error, "mg"), (u, "mg")))
        pen.data(f"{used} g", load, shown, error, u, Decimal("1.0"))
    pen.gap()
    pen.text("Température pendant les essais : de 20,8 °C à 21,2 °C", "Fin du certificat")
    pen = Pen(form, "Masses E2")
    pen.header("Nominal|Correction|U|Dérive", "(g)|(mg)|(mg)|(mg)")
    for row in table(
        "1 0.01 0.010 0.002; 10 0.02 0.020 0.004; 50 -0.03 0.030 0.01; 100 0.04 0.05 0.01; 200 0.09 0.10 0.02"
    ):
        pen.data(*row)
    return form


def pt_glass_thermometer() -> Form:
    """Corrections on the certificate, after a sheet of readings in blocks."""
    form = Form("TE-1147/2025", "73-5520", date(2025, 9, 23), "correction")
    raw = Pen(form, "Coleta")
    raw.title("FOR-031 rev. 06 - Registro de leituras")
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Metrologia Ltda. - Laboratório de Temperatura|<|<|<|<|<|<")
    pen.text(f"Certificado de Calibração nº|<|{form.number}||||Folha 1/1")
    pen.gap()
    pen.title("1. INSTRUMENTO")
    pen.text("Descrição:|Termômetro de líquido em vidro|<||Imersão:|Total")
    pen.text(f"Nº de série:|{form.serial}|||Faixa:|-10 a 110 °C", "Tag:|TLV-08|||Divisão:|0,1 °C")
    pen.row("Calibrado em:", form.calibrated, "", "", "Emitido em:", date(2025, 9, 25))
    pen.gap()
    pen.title("2. PROCEDIMENTO")
    pen.text("Comparação com termorresistência padrão em banho termostático, conforme IT-12.|<|<|<|<|<|<")
    pen.gap()
    pen.title("3. RESULTADOS")
    pen.header(
        "Ponto|Média das leituras|<|Correção|Incerteza expandida|<|<",
        "^|V.R.|V.I.|(V.R. − V.I.)|U|k|Veff",
        "°C|°C|°C|°C|°C|-|-",
    )
    rows = "0 0.01 0.04 0.05 2.00; 25 25.03 25.10 0.06 2.00; 50 49.98 50.08 0.06 2.03; 75 75.05 75.02 0.07 2.05;"
    rows += "100 99.96 99.84 0.08 2.00"
    for (point, true, shown, u, k), freedom in zip(table(rows), ("∞", "∞", 85, 51, "∞"), strict=True):
        pen.data(point, true, shown, form.expect("°C", true, shown, u), u, k, str(freedom))
        raw.gap()
        raw.header(f"Ponto {point} °C|Padrão|Objeto", "^|°C|°C")
        for index, step in enumerate(numbers("-0.01 0.00 0.01"), 1):
            raw.data(f"{index}ª leitura", true + step, shown + 2 * step)
        raw.data("Média", true, shown)
    pen.gap()
    pen.text("V.R. = valor de referência (ITS-90); V.I. = valor indicado no termômetro", "", "Signatário autorizado")
    return form


def id_water_flow_meter() -> Form:
    """A block of three runs for each flow rate, closed by a row of means that holds the result."""
    form = Form("0417/KAL-AL/VI/2026", "FM50-190633", date(2026, 6, 9), "relative-error")
    pen = Pen(form, "Sertifikat", margin=1)
    pen.title("PT CONTOH KALIBRASI|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE|<|<")
    pen.gap()
    pen.text(f"No. Sertifikat / Certificate No.|:|{form.number}", "Nama Alat / Instrument|:|Flow meter air DN50")
    pen.text(f"No. Seri / Serial No.|:|{form.serial}", "Pemilik / Owner|:|PT Contoh Tirta")
    pen.row("Tgl. Diterima / Received", ":", date(2026, 6, 4))
    pen.row("Tgl. Kalibrasi / Calibration Date", ":", form.calibrated)
    pen.text("Hasil / Result|:|Lihat lampiran")
    pen = Pen(form, "Lampiran", report=True)
    pen.text(f"Lampiran Sertifikat No. {form.number}|<|<|<|||Hal. 2 dari 2")
    pen.gap()
    pen.title("HASIL KALIBRASI / CALIBRATION RESULT|<|<|<|<|<|<")
    pen.header(
        "Titik Uji|Ulangan|Suhu Air|Laju Alir / Flow Rate|<|Kesalahan|Ketidakpastian",
        "^|^|^|Standar|Penunjukan Alat|^|^",
        "Test Point|Run|Water Temp.|Standard|Instrument|Error|Uncertainty",
        "||(°C)|(m³/h)|(m³/h)|(%)|± (%)",
    )
    blocks = [
        ("10 % Qmaks", "0.42", "27.4 3.012 3.04; 27.4 3.006 3.03; 27.5 3.009 3.05"),
        ("25 % Qmaks", "0.31", "27.5 7.521 7.56; 27.6 7.514 7.55; 27.6 7.525 7.57"),
        ("50 % Qmaks", "0.28", "27.8 15.034 15.07; 27.8 15.021 15.05; 27.9 15.029 15.06"),
        ("90 % Qmaks", "0.28", "28.1 26.972 26.91; 28.2 26.988 26.94; 28.2 26.980 26.91"),
    ]
    for name, u, rows in blocks:
        runs = table(rows)
        for run, (temperature, flow, shown) in enumerate(runs, 1):
            pen.data(name if run == 1 else "", run, temperature, flow, shown, "", "")
        flow, shown = mean([run[1] for run in runs], 3), mean([run[2] for run in runs], 2)
        error = round((shown - flow) / flow * 100, 2)
        form.points.append(Point((flow, "m³/h"), (shown, "m³/h"), (error, "%"), (Decimal(u), "%")))
        pen.row("", "Rata-rata", "", flow, shown, error, Decimal(u), bold=True, boxed=True)
        pen.merge_up("A", 4)
    pen.gap()
    pen.text(
        "Catatan: ketidakpastian dinyatakan pada tingkat kepercayaan 95 % dengan k = 2.", "", "|||||Manajer Teknis"
    )
    return form


FORMS = [it_torque_wrench, fr_analytical_balance, pt_glass_thermometer, id_water_flow_meter]
