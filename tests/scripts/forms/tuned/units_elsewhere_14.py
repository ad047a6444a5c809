"""Five forms with the unit in a label, a title, a note or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def da_food_probe_thermometer() -> Form:
    """Points across a small sheet, with the unit in a sentence and no uncertainty."""
    form = Form("T26-3318", "FT-0926114", date(2026, 9, 2), "correction")
    pen = Pen(form, "Attest", margin=1, dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Storkøkkenservice ApS|<|<", f"Kalibreringsattest nr. {form.number}|<|<")
    pen.gap()
    pen.text("Kunde|Eksempel Kantinedrift, varemodtagelsen|<|<", "Udstyr|Indstikstermometer til fødevarer|<|<")
    pen.text(f"Serienr.|{form.serial}||Mærket|Blå 4", "Reference|Pt100 nr. R-2 i omrørt væskebad|<|<")
    pen.row("Kalibreret d.", form.calibrated, None, "Næste gang", date(2027, 9, 2))
    pen.gap()
    pen.text("Alle temperaturer er angivet i °C. Føleren er neddyppet 80 mm.")
    pen.gap()
    pen.header("Kontrolpunkt|Frost|Isvand|Køl|Varmholdelse|Opvarmning")
    references, shown = numbers("-18.1 0.0 5.1 65.0 75.2"), numbers("-17.6 0.2 5.2 64.7 74.8")
    pen.data("Sand temperatur", *references)
    pen.data("Deres termometer viser", *shown)
    pen.data("Korrektion", *[form.expect("°C", true, read) for true, read in zip(references, shown, strict=True)])
    pen.data("Tilladt ±", *numbers("1.0 0.5 0.5 1.0 1.0"))
    pen.data("Vurdering", *["OK"] * 5)
    pen.gap()
    pen.text("Korrektionen lægges til visningen. Gem attesten sammen med egenkontrollen.", "Batteri skiftet|Ja")
    pen.text("Udført af|Servicemontør")
    pen = Pen(form, "Mærkat", dates="mm/yy")
    pen.row("KALIBRERET", form.calibrated)
    pen.row("Attest", form.number)
    pen.row("Næste", date(2027, 9, 2))
    return form


def fr_digital_indicator() -> Form:
    """Both directions of travel in one table, with units in the headings and one U below."""
    form = Form("CE-D-260954", "19 087 342", date(2026, 10, 5))
    pen = Pen(form, "Page de garde")
    pen.title("EXEMPLE MÉTROLOGIE SARL|<|<", "CERTIFICAT D'ÉTALONNAGE|<|<", f"N° {form.number}|<|<")
    pen.gap()
    pen.text("Délivré à :|Exemple Décolletage", "Désignation :|Comparateur à affichage numérique, course 25 mm")
    pen.text(f"N° de série :|{form.serial}", "Identification client :|CMP-118", "Résolution :|0,001 mm")
    pen.row("Étalonné le :", form.calibrated)
    pen.row("Date d'émission :", date(2026, 10, 7))
    pen = Pen(form, "Résultats", margin=1, report=True)
    pen.text(f"Certificat n° {form.number}|<|<||Page 2/2")
    pen.gap()
    pen.title("Erreurs d'indication sur la course totale (tige verticale, zéro en début de course)")
    pen.header(
        "Déplacement\nétalon (mm)|Tige rentrante|<|Tige sortante|<|Hystérésis\n(µm)",
        "^|Lecture (mm)|Écart (µm)|Lecture (mm)|Écart (µm)|^",
    )
    u = Decimal("1.8")
    for travel, *readings in table(
        "0.000 0.000 0.001; 2.500 2.501 2.502; 5.000 5.001 5.001; 10.000 10.002 10.003;"
        "15.000 14.999 15.001; 20.000 19.998 19.999; 25.000 24.998 24.998"
    ):
        errors = [round((reading - travel) * 1000, 0) for reading in readings]
        for reading, error in zip(readings, errors, strict=True):
            form.points.append(Point((travel, "mm"), (reading, "mm"), (error, "µm"), (u, "µm")))
        pen.data(travel, readings[0], errors[0], readings[1], errors[1], abs(errors[1] - errors[0]))
    pen.gap()
    pen.text("Incertitude élargie sur chaque écart (k = 2) : U = ± 1,8 µm", "Banc utilisé : BC-02, règle optique")
    pen.text("Fin du certificat")
    pen = Pen(form, "Incertitudes")
    pen.header("Composante|Loi|u (µm)")
    for source, law, part in [("Banc", "normale", 55), ("Résolution", "rect.", 41), ("Fidélité", "type A", 58)]:
        pen.data(source, law, Decimal(part) / 100)
    return form


def es_radiation_survey_meter() -> Form:
    """A table for each scale, whose title gives the unit, with relative errors."""
    form = Form("LMR-26/0217", "GM-44-30518", date(2026, 4, 22), "relative-error")
    scales = [
        ("baja", "µSv/h", "5.00 7.2 5.2 5.4 5.3; 20.0 5.8 20.6 21.0 20.8; 80.0 5.1 81.6 82.4 82.0"),
        ("media", "µSv/h", "200 4.8 203 205 204; 800 4.6 786 790 788"),
        ("alta", "mSv/h", "2.00 4.6 1.93 1.95 1.94; 8.00 4.9 7.50 7.54 7.52"),
    ]
    pen = Pen(form, "Toma de datos")
    pen.title("Irradiador Cs-137, lecturas con el fondo ya restado")
    pen.header("Escala|Ud.|Tasa|L1|L2|L3")
    for scale, unit, rows in scales:
        for rate, _, *readings in table(rows):
            pen.row(scale, unit, rate, *readings)
    pen = Pen(form, "Certificado", report=True)
    pen.title("Ejemplo Protección Radiológica, S.L.|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<")
    pen.text(f"Número|{form.number}||Solicitante|Ejemplo Gammagrafía, S.A.")
    pen.text(f"Equipo|Monitor portátil de radiación||N.º de serie|{form.serial}")
    pen.row("Fecha de calibración", form.calibrated, None, "Fondo", "0,11 µSv/h")
    for scale, unit, rows in scales:
        pen.gap()
        pen.title(f"Escala {scale}. Tasa de equivalente de dosis ambiental H*(10), en {unit}|<|<|<|<")
        pen.header("Valor convenc. verdadero|Lectura media|Error relativo (%)|U (%), k=2|Factor de calibración")
        for rate, u, *readings in table(rows):
            shown = mean(readings)
            error = (shown - rate) / rate * 100
            form.points.append(Point((rate, unit), (shown, unit), (error, "%"), (u, "%")))
            pen.data(rate, shown, round(error, 1), u, rate / shown)
            pen.display("E", "0.00")
    pen.gap()
    pen.text("Incidencia frontal, ventana beta cerrada. Criterio del cliente: error dentro de ±20 %.")
    pen.text("|||Fdo.: Jefe del laboratorio")
    pen = Pen(form, "Fuente")
    pen.row("Fecha de dosimetría", date(2025, 6, 10))
    pen.row("T1/2 (años)", Decimal("30.05"))
    pen.header("Distancia (m)|Sin atenuador (µSv/h)|Pb 22 mm (µSv/h)")
    for row in table("1.0 8161 815; 2.0 2038 204; 4.0 508 51"):
        pen.data(*row)
    return form


def en_colorimeter() -> Form:
    """A service report with the unit among the instrument's details and no uncertainty."""
    form = Form("SC-70931", "22070C004518", date(2026, 6, 18))
    pen = Pen(form, "Job Card", dates="mm/dd/yyyy")
    pen.row("RMA", 70931, "Rec'd", date(2026, 6, 12))
    pen.header("Part|Description|Qty|Each")
    pen.data("LC-114", "Cell holder seal", 1, Decimal("8.50"))
    pen.data("BT-AAA", "Battery", 4, Decimal("0.95"))
    pen = Pen(form, "Cal Cert", dates="mm/dd/yyyy", report=True)
    pen.title("Example Water Instruments, Inc.|<|<|<|<|<|<", "Colorimeter Service & Calibration Report|<|<|<|<|<|<")
    pen.gap()
    pen.row("Report #", form.number, None, "Cal Date", form.calibrated, "Due", date(2027, 6, 18))
    pen.text(f"Model|Pocket Cl2||S/N|{form.serial}", "Account|Example County Water District||Units|mg/L")
    pen.text("Method|DPD chlorine, 528 nm||Condition|In tolerance, no adjustment")
    pen.gap()
    pen.header("Program|Gel Standard|<|<|Instrument|Diff.|Pass /", "^|ID|Lot|Cert. Value|Reading|^|Fail")
    for program, lot, rows in [
        ("Low Range", "A5311", "0.22 0.23; 0.87 0.85; 1.58 1.55"),
        ("High Range", "A5274", "2.2 2.2; 3.9 4.0; 6.8 7.0"),
    ]:
        for index, (certified, reading) in enumerate(table(rows), 1):
            error = form.expect("mg/L", certified, reading)
            pen.data(program if index == 1 else None, f"STD {index}", lot, certified, reading, error, "Pass")
        pen.merge_up("A", 3)
    pen.gap()
    pen.text("Zeroed on the kit blank before each range. Acceptance: ±10% of certified value.")
    pen.gap()
    pen.title("Service checklist")
    pen.text("Optics cleaned|X||Keypad|X", "Seal replaced|X||Batteries|X", "Performed by|Bench technician")
    return form


def de_inclinometer() -> Form:
    """Two axes under their titles, with the degree sign only in the number format."""
    form = Form("WKS 26-11840", "NM2-507716", date(2026, 11, 12))
    pen = Pen(form, "Stammdaten", dates="dd.mm.yyyy")
    pen.text("Prüfmittel-Nr.|PM 3307", "Kostenstelle|4410 Montage", "Intervall|24 Monate", "Normal|Teilkopf TK-1")
    pen.row("Letzte Prüfung", date(2024, 11, 5))
    pen = Pen(form, "WKS", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title(f"Werkskalibrierschein|<|<|Nr.|{form.number}|<", "Beispiel Lehren- und Winkelmesstechnik KG|<|<")
    pen.gap()
    pen.text("Prüfling / Item|Digitaler Neigungsmesser, zweiachsig|<|<", f"Fabr.-Nr. / Serial|{form.serial}")
    pen.row("Kalibriert am / Date", form.calibrated, None, "Raumtemp.", "20,3 °C")
    for title, rows in [
        ("X-Achse / X axis", "-30 -30.04 -30.02; -10 -10.02 -10.00; 0 0.01 -0.01; 10 10.01 10.03; 30 30.04 30.06"),
        ("Y-Achse / Y axis", "-30 -29.97 -29.95; -10 -9.99 -9.97; 0 0.02 0.00; 10 9.98 10.00; 30 29.96 29.98"),
    ]:
        pen.gap()
        pen.title(title)
        pen.header(
            "Sollwinkel|Anzeige / Reading|<|<|Abweichung|zul. Abw.|MU (k=2)",
            "Set angle|Normallage|Umschlag|Mittel|Deviation|Limit|Uncertainty",
        )
        for angle, direct, turned in table(rows):
            shown, u = mean([direct, turned], 2), Decimal("0.012" if abs(angle) < 30 else "0.015")
            pen.data(angle, direct, turned, shown, form.expect("°", angle, shown, u), Decimal("0.10"), u)
            pen.display("BCDEF", '0.00"°"')
            pen.display("G", '"±"0.00"°"')
            pen.display("H", '0.000"°"')
    pen.gap()
    pen.text("Umschlagwerte sind vorzeichenrichtig umgerechnet.", "Prüfentscheid:|einsatzfähig||Prüfer:|Messraum 2")
    pen = Pen(form, "Änderungen", dates="dd.mm.yyyy")
    pen.header("Rev.|Datum|Änderung")
    pen.row(3, date(2019, 2, 4), "Spalte MU ergänzt")
    pen.row(4, date(2023, 8, 21), "Englische Bezeichnungen")
    return form


FORMS = [da_food_probe_thermometer, fr_digital_indicator, es_radiation_survey_meter, en_colorimeter, de_inclinometer]
