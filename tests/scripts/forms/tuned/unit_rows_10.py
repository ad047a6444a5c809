"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def pt_energy_meter() -> Form:
    """One long table of load points, keyed by the test, with the error in per cent."""
    form = Form("CE 0642/25", "31907755", date(2025, 10, 21), "relative-error")
    order = Pen(form, "OS")
    order.title("Exemplo Metrologia Elétrica Ltda. – Ordem de serviço")
    order.text("OS nº|8817", "Cliente|Exemplo Cogeração S.A.", "Serviço|Calibração, energia ativa")
    order.row("Entrada", date(2025, 10, 14))
    pen = Pen(form, "Certificado", report=True)
    pen.title(f"CERTIFICADO DE CALIBRAÇÃO Nº {form.number}|<|<|<|<|<|<|<|<|<", "")
    pen.text("Objeto:|Medidor eletrônico trifásico de energia|<|<|<||Classe:|B (1 %)")
    pen.text(f"Nº de série:|{form.serial}|<|<|<||Constante:|1,8 Wh/pulso")
    pen.row("Data da calibração:", form.calibrated, None, None, None, None, "Emissão:", date(2025, 10, 23))
    pen.text("Método:|Comparação com medidor padrão, 60 Hz, (23 ± 2) °C|<|<|<|<", "")
    pen.title("Resultados")
    pen.header(
        "Ensaio|Condição de carga|<|<|Energia ativa|<|Erro relativo|Incerteza expandida|k|Limite",
        "^|Tensão|Corrente|FP|Padrão|Medidor|^|^|^|^",
        "^|V|A|-|Wh|Wh|%|%|-|± %",
    )
    loads = [
        ("Trifásico", "15", "1,0", "900.00 901.08 0.05"),
        ("Trifásico", "15", "0,5 ind", "450.00 451.17 0.07"),
        ("Trifásico", "15", "0,8 cap", "720.00 720.36 0.07"),
        ("Trifásico", "1.5", "1,0", "100.00 100.21 0.06"),
        ("Trifásico", "60", "1,0", "3600.00 3597.12 0.05"),
        ("Elemento A", "15", "1,0", "300.00 300.54 0.05"),
        ("Elemento A", "15", "0,5 ind", "150.00 150.51 0.08"),
        ("Elemento B", "15", "1,0", "300.00 299.88 0.05"),
        ("Elemento B", "15", "0,5 ind", "150.00 150.18 0.08"),
        ("Elemento C", "15", "1,0", "300.00 300.69 0.05"),
        ("Elemento C", "15", "0,5 ind", "150.00 150.48 0.08"),
    ]
    for test, current, factor, figures in loads:
        true, shown, u = numbers(figures)
        error = round((shown - true) / true * 100, 2)
        form.points.append(Point((true, "Wh"), (shown, "Wh"), (error, "%"), (u, "%")))
        pen.data(test, 120, Decimal(current), factor, true, shown, error, u, Decimal("2.00"), Decimal("1.0"))
    pen.text(
        "", "Marcha em vazio: nenhum pulso emitido.", "Corrente de partida: conforme.", "", "Signatário autorizado"
    )
    return form


def fr_extensometer() -> Form:
    """Two series and their mean under a deep header, with a summary and a budget on other sheets."""
    form = Form("EX-26-0094", "E50-7218", date(2026, 2, 4))
    cover = Pen(form, "Page 1", 1)
    cover.title("Exemple Essais & Mesures|<|<", "CERTIFICAT D'ÉTALONNAGE|<|<", f"N° {form.number}|<|<", "")
    cover.text("Délivré à :|Exemple Aciers SAS", "Désignation :|Extensomètre axial à couteaux")
    cover.text(f"N° de série :|{form.serial}", "Monté sur :|Machine de traction 100 kN, n° 40562")
    cover.row("Étalonné sur site le :", form.calibrated)
    cover.row("Date d'émission :", date(2026, 2, 9))
    cover.text("", "Le responsable technique")
    pen = Pen(form, "Page 2", 1, report=True)
    pen.text(f"Certificat n° {form.number}|<|<|||||Page 2/2", "")
    pen.title("RÉSULTATS / RESULTS|<|<|<|<|<|<|<")
    pen.text("Base de mesure : 50 mm|<|<|Résolution : 0,1 µm|<|Sens : traction|<", "")
    pen.header(
        "Palier|Déplacement|Indication de l'extensomètre|<|<|Erreur de|Incertitude|Classe",
        "^|imposé|Extensometer reading|<|<|justesse|élargie|^",
        "^|Applied|Série 1|Série 2|Moyenne|Bias error|Uncertainty|^",
        "^|lt|li,1|li,2|li|li − lt|U (k=2)|^",
        "n°|(µm)|(µm)|(µm)|(µm)|(µm)|(µm)|ISO 9513",
    )
    rows = table(
        "50.0 50.3 50.1 0.5; 100.0 100.4 100.2 0.5; 200.0 200.7 200.3 0.6; 350.0 350.8 351.2 0.6;"
        "500.0 501.1 501.5 0.7; 1000.0 1002.6 1002.0 1.0; 2000.0 2003.9 2004.5 1.7; 3500.0 3505.8 3506.6 2.8;"
        "5000.0 5007.1 5008.3 3.9"
    )
    for n, (applied, first, second, u) in enumerate(rows, 1):
        shown = mean([first, second], 1)
        pen.data(n, applied, first, second, shown, form.expect("µm", applied, shown, u), u, Decimal("0.5"))
    pen.text("", "L'extensomètre a été déposé puis remonté entre les deux séries.", "Fin du certificat")
    budget = Pen(form, "Calcul U")
    budget.header("Composante|Loi|u à 50 µm|u à 5 mm", "||µm|µm")
    budget.data("Banc étalon", "normale", *numbers("0.22 1.60"))
    budget.data("Répétabilité", "type A", *numbers("0.10 0.60"))
    budget.data("Température", "uniforme", *numbers("0.01 0.93"))
    budget.data("Résolution", "uniforme", *numbers("0.04 0.04"))
    return form


def id_freezer() -> Form:
    """A block of readings for each setting, whose last row holds the means, the correction and U."""
    form = Form("0458/LK-S/VIII/2025", "FZ19-660213", date(2025, 8, 12), "correction")
    front = Pen(form, "Depan")
    front.title("PT CONTOH KALIBRASI NUSANTARA|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<", "")
    front.text(f"No. Sertifikat / Certificate No.|:|{form.number}", "Nama Alat / Instrument|:|Freezer")
    front.text(f"No. Seri / Serial No.|:|{form.serial}", "Kapasitas / Capacity|:|280 L")
    front.text("Pemilik / Owner|:|Klinik Contoh", "Lokasi / Location|:|Ruang reagen")
    front.row("Tgl. Kalibrasi / Calibration Date", ":", form.calibrated)
    front.row("Tgl. Terbit / Date of Issue", ":", date(2025, 8, 15))
    pen = Pen(form, "Lampiran", 1, report=True)
    pen.text(f"Lampiran sertifikat no. {form.number}|<|<|<", "")
    pen.title("HASIL KALIBRASI / Calibration Result|<|<|<|<|<")
    pen.header(
        "Setting|Pembacaan ke-|Penunjukan Alat|Suhu Standar|Koreksi|Ketidakpastian",
        "^|Reading no.|Indicator|Standard|Correction|Uncertainty",
        "(°C)||(°C)|(°C)|(°C)|(± °C)",
    )
    blocks = [
        (-15, "-15.0 -14.42; -15.2 -14.61; -14.8 -14.35", "0.82"),
        (-20, "-20.1 -19.28; -20.3 -19.47; -19.9 -19.12", "0.85"),
        (-25, "-25.0 -23.96; -24.7 -23.71; -25.0 -24.03", "0.93"),
        (-30, "-29.8 -28.44; -30.1 -28.69; -29.8 -28.37", "1.10"),
    ]
    for setting, text, u in blocks:
        rows = table(text)
        for n, (indicator, standard) in enumerate(rows, 1):
            pen.data(setting if n == 1 else None, n, indicator, standard, None, None)
        shown, true = mean([row[0] for row in rows], 1), mean([row[1] for row in rows], 2)
        correction = form.expect("°C", true, shown, Decimal(u))
        pen.row(None, "Rata-rata", shown, true, correction, Decimal(u), bold=True, boxed=True)
        pen.merge_up("B", 4)
    pen.text("", "Suhu standar adalah rata-rata 9 titik ukur, ruang dalam keadaan kosong.")
    pen.text("Ketidakpastian dinyatakan pada tingkat kepercayaan 95 %, k = 2.", "", "||||Manajer Teknis")
    sensors = Pen(form, "Sensor")
    sensors.header("Kanal|Posisi|Koreksi sensor|U95", "||°C|°C")
    for n, offset in enumerate(numbers("0.08 0.11 -0.04 0.02 0.13 -0.07 0.05 0.09 -0.01")):
        sensors.data(f"CH{n + 1}", ("atas", "bawah", "tengah")[n // 4], offset, Decimal("0.21"))
    return form


def da_hanging_scale() -> Form:
    """Rising and falling load side by side, judged against a tolerance, without U."""
    form = Form("V-60318", "KV3-150877", date(2026, 4, 14))
    pen = Pen(form, "Attest", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Vægtservice ApS|<|<|<", "Kalibreringsattest for hængevægt|<|<|<", "")
    pen.text(f"Attest nr.|{form.number}||||Kunde|Eksempel Fiskeeksport A/S")
    pen.text(f"Fabr. nr.|{form.serial}||||Placering|Modtagehal, krog 2")
    pen.row("Udført den", form.calibrated, None, None, None, "Næste eftersyn", date(2027, 4, 14))
    pen.text("Max|300 kg||||Deling|0,1 kg", "Lodder|M1, sæt 4 og 7", "")
    pen.header(
        "Stigende belastning|<|<|<||Faldende belastning|<|<|<",
        "Lodder|Visning|Fejl|Tol. ±||Lodder|Visning|Fejl|Tol. ±",
        "kg|kg|kg|kg||kg|kg|kg|kg",
    )
    rising = table("2.0 2.0 0.1; 20.0 20.0 0.1; 50.0 50.1 0.1; 100.0 100.1 0.2; 200.0 200.2 0.2; 300.0 300.2 0.3")
    falling = table("250.0 250.2 0.3; 200.0 200.2 0.2; 100.0 100.2 0.2; 50.0 50.1 0.1; 20.0 20.1 0.1; 2.0 2.0 0.1")
    for (up, shown_up, limit_up), (down, shown_down, limit_down) in zip(rising, falling, strict=True):
        left = (up, shown_up, form.expect("kg", up, shown_up), limit_up)
        pen.data(*left, None, down, shown_down, form.expect("kg", down, shown_down), limit_down)
    pen.gap(3)
    pen.text("Krog og sjækel efterset|<|Ja", "Tarafunktion|<|OK", "Justeret|<|Nej", "Inden for tolerance|<|Ja")
    pen.text("", "Underskrift, montør")
    weights = Pen(form, "Lodsæt", dates="dd-mm-yyyy")
    weights.header("Sæt|Antal|Nominel|Klasse|Kalibreret", "|stk.|kg||")
    weights.data(4, 15, 20, "M1", date(2025, 8, 20))
    weights.data(7, 10, 2, "M1", date(2025, 8, 21))
    return form


FORMS = [pt_energy_meter, fr_extensometer, id_freezer, da_hanging_scale]
