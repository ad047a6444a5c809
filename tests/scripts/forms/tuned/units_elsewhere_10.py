"""Five forms with the unit in a label, a title, a note or the number's format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def it_test_sieves() -> Form:
    """A stack of sieves, warp and weft in two tables, with the unit in a note above them."""
    form = Form("RT 311-2025", "SET-24/0876", date(2025, 6, 18), "value")
    front = Pen(form, "Frontespizio", 1)
    front.title("Esempio Prove e Tarature S.r.l.|<|<", f"RAPPORTO DI TARATURA {form.number}|<|<", "")
    front.text("- cliente|customer|Esempio Calcestruzzi S.p.A.", "- oggetto|item|Serie di 5 setacci in tela, Ø 200 mm")
    front.text(f"- matricola|serial number|{form.serial}", "- norma|standard|ISO 3310-1")
    front.row("- data di ricevimento", "date of receipt", date(2025, 6, 12))
    front.row("- data delle misure", "date of measurements", form.calibrated)
    pen = Pen(form, "Risultati", 1, report=True)
    pen.text(f"Rapporto {form.number}|<|<||||Pag. 2 di 2", "")
    pen.text("Misure al proiettore di profili. Tutte le dimensioni sono espresse in µm.|<|<|<|<|<|<")
    sieves = table("63 3.4 250; 125 5.8 200; 250 9.9 160; 500 18 120; 1000 30 80")
    directions = [
        ("Tab. 1 – Direzione ordito", "64.1 1.4; 126.8 1.5; 247.3 1.9; 504.6 2.6; 1008.2 3.8"),
        ("Tab. 2 – Direzione trama", "62.2 1.4; 127.5 1.6; 252.9 1.9; 496.1 2.7; 1011.4 3.9"),
    ]
    for title, rows in directions:
        pen.gap()
        pen.title(f"{title}|<|<")
        pen.header(
            "Setaccio|Luce nominale|Maglie|Luce media|Incertezza|Tolleranza|Esito",
            "^|w|misurate|misurata|estesa U|± Y|^",
        )
        for n, ((nominal, limit, count), (found, u)) in enumerate(zip(sieves, table(rows), strict=True), 1):
            pen.data(f"S{n}", nominal, count, form.expect("µm", nominal, found, u), u, limit, "C")
    pen.text("", "C = conforme; NC = non conforme. Fattore di copertura k = 2.", "", "Il Responsabile del laboratorio")
    check = Pen(form, "Controllo visivo")
    check.header("Setaccio|Tela|Telaio|Lavaggio a ultrasuoni")
    for n in range(1, 6):
        check.data(f"S{n}", "integra", "lieve ammaccatura" if n == 4 else "integro", "sì" if n < 4 else "no")
    return form


def es_breath_alcohol_tester() -> Form:
    """Points across, with five blows below each and the unit in the row labels."""
    form = Form("ET-0719-26", "ARZK-0362", date(2026, 5, 7))
    pen = Pen(form, "Certificado", report=True)
    pen.title("LABORATORIO DE GASES EJEMPLO, S.L.|<|<|<|<|<", "Certificado de calibración|<|<|<|<|<", "")
    pen.text(f"Número:|{form.number}|<|Solicitante:|Transportes Ejemplo|<")
    pen.text(f"Instrumento:|Etilómetro portátil|<|N.º de serie:|{form.serial}|<")
    pen.row("Fecha de calibración:", form.calibrated, None, "Último ajuste:", date(2025, 11, 3))
    pen.text("Condiciones:|22,1 °C; 46 % HR; 942 hPa|<|<", "")
    pen.title("Resultados: etanol en aire, gas húmedo a 34 °C")
    references = numbers("0.100 0.151 0.249 0.402 0.703")
    blows = table(
        "0.10 0.15 0.24 0.39 0.68; 0.10 0.14 0.24 0.39 0.69; 0.09 0.15 0.25 0.40 0.68;"
        "0.10 0.15 0.24 0.39 0.67; 0.10 0.14 0.24 0.38 0.68"
    )
    means = [mean(list(column), 3) for column in zip(*blows, strict=True)]
    us = numbers("0.008 0.009 0.010 0.014 0.021")
    pen.header("|Punto de calibración|<|<|<|<", "|I|II|III|IV|V")
    pen.data("Concentración de referencia (mg/L)", *references)
    for n, blow in enumerate(blows, 1):
        pen.data(f"Soplido {n}", *blow)
    pen.data("Indicación media (mg/L)", *means)
    errors = [form.expect("mg/L", *point) for point in zip(references, means, us, strict=True)]
    pen.row("Error (mg/L)", *errors, bold=True, boxed=True)
    pen.data("Incertidumbre, k=2 (mg/L)", *us)
    pen.data("E.M.P. (mg/L)", *numbers("0.030 0.030 0.030 0.030 0.053"))
    pen.text("", "Se esperaron tres minutos entre soplidos.", "Dirección técnica")
    stock = Pen(form, "Disoluciones")
    stock.header("Lote|Etanol en agua (g/L)|Conc. en aire (mg/L)|Caducidad")
    for n, reference in enumerate(references, 41):
        stock.data(f"26-{n:03}", round(reference * Decimal("2.573"), 3), reference, date(2026, 10, 31))
    return form


def no_bimetal_thermometer() -> Form:
    """A short record without U, in which the unit is only in the format of the numbers."""
    form = Form("T-2025-482", "BM100-39214", date(2025, 12, 2), "correction")
    pen = Pen(form, "Bevis", 1, "dd.mm.yyyy", report=True)
    pen.title("Eksempel Instrumentverksted AS|<|<|<|<", "KALIBRERINGSBEVIS / CALIBRATION RECORD|<|<|<|<", "")
    pen.text(f"Bevisnr. / Cert. no.|<|{form.number}", "Kunde / Client|<|Eksempel Prosess AS")
    pen.text("Utstyr / Item|<|Bimetalltermometer Ø100", "Tag|<|TI-24-1107", f"Serienr. / Serial no.|<|{form.serial}")
    pen.text("Område / Range|<|-20 til 120 °C", "Innstikk / Immersion|<|150 mm")
    pen.row("Kal. dato / Cal. date", None, form.calibrated)
    pen.gap()
    pen.header(
        "Bad|Innstilt|Referanse|Avlest|Korreksjon|Krav ±|Godkjent",
        "Bath|Set point|Reference|As read|Correction|Limit|Accepted",
    )
    rows = table("-10 -9.9 -10.5; 0 0.0 -0.5; 25 25.1 25.0; 50 50.0 50.5; 75 74.8 75.5; 100 99.9 101.0")
    for setting, true, shown in rows:
        bath = "Is" if not setting else "Glykol" if setting < 30 else "Olje"
        pen.data(bath, setting, true, shown, form.expect("°C", true, shown), Decimal("2.0"), "Ja")
        pen.display("CDEG", '0.0" °C"')
        pen.display("F", '+0.0" °C";-0.0" °C";0.0" °C"')
    pen.gap(2)
    pen.text("Korreksjonen legges til avlest verdi. Viseren er ikke justert.")
    pen.text("Referanse: Pt100 nr. R-06, sertifikat T-2025-017", "", "Utført av|Instrumenttekniker")
    log = Pen(form, "Historikk", dates="dd.mm.yyyy")
    log.header("Dato|Bevis|Merknad")
    log.data(date(2023, 11, 28), "T-2023-431", "Nytt glass")
    log.data(date(2024, 12, 3), "T-2024-466", "Viser justert")
    return form


def en_volumetric_flask() -> Form:
    """The four marks of a flask with a graduated neck, with the weighings and the budget on their own sheets."""
    form = Form("VOL/26/0151", "F-2093", date(2026, 3, 24), "value")
    raw = Pen(form, "Weighings")
    raw.text("Gravimetric worksheet WS-12 rev 5", "Balance|B-03", "Z factor (mL/g)|1.00285", "")
    raw.header("Mark|Fill|Empty (g)|Full (g)|Water (°C)|V20 (mL)")
    pen = Pen(form, "Certificate", 1, "dd-mmm-yy", report=True)
    pen.title("Example Volumetric Services|<|<|<|<", "REPORT OF CALIBRATION|<|<|<|<", "")
    pen.row("Report ref:", form.number, None, "Date of test:", form.calibrated)
    pen.text("Submitted by:|Example Dairies|<|Job:|J4410", "Article:|Volumetric flask, graduated neck|<|<")
    pen.text(f"Etched serial:|{form.serial}||Glass:|Borosilicate 3.3", "")
    pen.text("The flask was weighed dry, and filled with deionised water to each of the lines below.|<|<|<|<", "")
    pen.title("Capacity to contain at 20 °C, in mL|<|<|<|<")
    pen.header("Line|Marked|Capacity found|No. of|Uncertainty", "^|capacity|(mean)|fillings|(95 %)")
    marks = [
        ("Lowest", "490 489.91 489.95 489.93 0.07"),
        ("Main", "500 499.92 499.96 499.97 0.07"),
        ("Upper", "505 504.99 504.94 504.98 0.08"),
        ("Top", "510 510.04 509.99 510.03 0.08"),
    ]
    empty = Decimal("182.416")
    for line, figures in marks:
        nominal, *fills, u = numbers(figures)
        for n, volume in enumerate(fills, 1):
            raw.data(line, n, empty, empty + round(volume / Decimal("1.00285"), 3), Decimal("20.0"), volume)
        pen.data(line, nominal, form.expect("mL", nominal, mean(fills, 2), u), len(fills), u)
    pen.text("", "The lowest point of the meniscus was set on the upper edge of the line.", "", "Laboratory manager")
    budget = Pen(form, "MU")
    budget.header("Source (main line)|Std unc, mL")
    sources = ("Meniscus", "Repeatability", "Water temperature", "Weighing")
    for source, u in zip(sources, numbers("0.028 0.015 0.012 0.004"), strict=True):
        budget.data(source, u)
    return form


def de_surface_roughness_tester() -> Form:
    """One table keyed by standard and parameter, with the unit in brackets in the headings."""
    form = Form("WK 7731/25", "RT-210-04458", date(2025, 7, 9))
    raw = Pen(form, "Eingabe", dates="dd.mm.yy")
    raw.text("Nur gelbe Felder ausfüllen!", "Auftrag|25-3904", "")
    raw.header("Normal|Kenngr.|Spur 1|Spur 2|Spur 3|Spur 4")
    pen = Pen(form, "Werkskalibrierschein", dates="dd.mm.yyyy", report=True)
    pen.title(f"Beispiel Längenmesslabor|<|<|<||Schein-Nr.|{form.number}", "")
    pen.text("Prüfmittel / Gauge|<|Tastschnittgerät, mobil|<|<|Ident-Nr.|PM 0412")
    pen.text(f"Serien-Nr. / Serial no.|<|{form.serial}|<|<|Taster-Nr.|T 99807")
    pen.row("Kalibriert am / Date", None, form.calibrated, None, None, "Nächste Kal.", date(2026, 7, 9))
    pen.text("Tastspitze / Stylus|<|2 µm, 60°|<|<|Filter|Gauß", "")
    pen.title("Anzeigeabweichung an Raunormalen (Mittel aus 4 Spuren)|<|<|<|<|<|<")
    pen.header("Raunormal|λc [mm]|Kenngröße|Sollwert [µm]|Istwert [µm]|Abw. [µm]|U [µm]")
    standards = [
        ("RN 1 fein", "0.8", "0.204 0.209 0.012; 1.42 1.47 0.09; 1.66 1.73 0.12"),
        ("RN 2 mittel", "0.8", "0.612 0.604 0.028; 3.35 3.29 0.17; 3.81 3.77 0.23"),
        ("RN 3 grob", "2.5", "2.315 2.281 0.095; 11.62 11.44 0.48; 12.90 12.65 0.64"),
    ]
    for name, cutoff, rows in standards:
        for parameter, (true, shown, u) in zip(("Ra", "Rz", "Rmax"), table(rows), strict=True):
            step = Decimal("0.002" if parameter == "Ra" else "0.02")
            raw.data(name, parameter, shown + step, shown - 2 * step, shown, shown + step)
            key = (name, Decimal(cutoff)) if parameter == "Ra" else (None, None)
            pen.data(*key, parameter, true, shown, form.expect("µm", true, shown, u), u)
        pen.merge_up("AB", 3)
    pen.text("", "Sollwert = Wert aus dem Kalibrierschein des Normals. U gilt für k = 2.")
    pen.text("Sichtprüfung Tastspitze: i. O.", "", "Prüfer|||Freigabe Laborleitung")
    return form


FORMS = [
    it_test_sieves,
    es_breath_alcohol_tester,
    no_bimetal_thermometer,
    en_volumetric_flask,
    de_surface_roughness_tester,
]
