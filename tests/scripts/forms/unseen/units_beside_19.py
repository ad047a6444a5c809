"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_rcd_tester() -> Form:
    """A bilingual cover, and stacked tables on two pages that repeat their head."""
    form = Form("WK 26-04417", "FT8830215", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Elektroprüftechnik GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||FI/RCD-Prüfgerät FT 30")
    pen.text(f"Fabrikat-/Serien-Nr. / Serial no.||{form.serial}", "Auftraggeber / Customer||Beispiel Haustechnik KG")
    pen.row("Eingang / Received", "", date(2026, 2, 11))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.text("Umgebung / Ambient||(23 ± 2) °C, (45 ± 15) % r.F.")
    pen = Pen(form, "Messergebnisse", report=True)
    tests = [
        ("Auslösestrom (Rampe) / Trip current", "mA", "10.12 10.3 1.0 0.14; 30.05 30.6 3.0 0.35; 299.4 303 30 3.4"),
        ("Auslösezeit bei 30 mA / Trip time", "ms", "20.0 21 3 0.7; 40.0 41 3 0.7; 150.0 151 4 0.8; 300.0 302 6 0.9"),
        ("Berührungsspannung / Contact voltage", "V", "15.02 15.6 1.7 0.21; 45.10 46.9 4.7 0.48"),
        ("Netzspannung 50 Hz / Mains voltage", "V", "115.0 115 5 0.6; 230.0 229 8 0.7"),
    ]
    for index, (name, unit, rows) in enumerate(tests):
        if index % 2 == 0:
            pen.text(f"Seite / Page {index // 2 + 2}|||||||{form.number}|<|<")
            pen.title("Messergebnisse / Measurement results|<|<|<|<|<")
            pen.gap()
        pen.title(f"{index + 1}. {name}|<|<|<|<|<")
        pen.header(
            "Richtiger Wert|<|Anzeige|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Befund",
            "True value|<|Indication|<|Deviation|<|Tolerance ±|<|Uncertainty (k=2)|<|Result",
        )
        for true, shown, limit, u in table(rows):
            pen.data(true, unit, shown, unit, form.expect(unit, true, shown, u), unit, limit, unit, u, unit, "i.O.")
        pen.gap(3)
        if index == 1:
            pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("PM-Nr.|Normal|Serien-Nr.|fällig")
    pen.data("E-014", "Installationstester-Kalibrator", "320977", date(2026, 9, 30))
    pen.data("E-003", "Digitalmultimeter 6½", "44019", date(2027, 1, 31))
    return form


def fr_postal_scale() -> Form:
    """A report with side tests above the errors of indication, and a sheet of weights."""
    form = Form("CE-P-2025-1183", "PL5-771046", date(2025, 11, 6))
    pen = Pen(form, "Poids")
    pen.header("Poids|Nominal|<|Écart|<|Classe")
    for code, (nominal, offset) in enumerate(table("20 0.3; 100 -0.4; 500 2.1; 1000 3.8; 2000 -6.0"), 41):
        pen.data(f"M{code}", nominal, "g", offset, "mg", "F2")
    pen = Pen(form, "Certificat", 1, report=True)
    pen.title("EXEMPLE PESAGE SERVICES|<|<|<|<|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :|<|Exemple Routage, service courrier", "Instrument :|<|Pèse-lettres et colis PL5")
    pen.row("N° de série :", "", form.serial, "", "Étalonné le :", "", form.calibrated)
    pen.row("Portée max :", "", 5000, "g", "Échelon d :", "", Decimal("0.5"), "g")
    pen.gap()
    pen.title("Essais préliminaires (pour information)")
    pen.row("Excentration, écart max :", "", Decimal("0.5"), "g", "sous", 2000, "g")
    pen.row("Fidélité, écart-type :", "", Decimal("0.22"), "g", "sous", 3000, "g")
    pen.gap()
    pen.title("Résultats : justesse en charges croissantes")
    pen.header(
        "Charge appliquée|<|Indication lue|<|Erreur|<|Incertitude|<|EMT|<",
        "^|^|^|^|E = I - m|<|élargie (k = 2)|<|^|^",
    )
    loads = "20 20.0 0.6 1; 100 100.0 0.6 1; 250 250.5 0.6 1; 500 500.5 0.6 1; 1000 1000.5 0.7 2; 2000 2001.0 0.8 2"
    for load, shown, u, limit in table(loads + "; 3000 3001.5 0.9 3; 5000 5002.0 1.2 3"):
        pen.data(load, "g", shown, "g", form.expect("g", load, shown, u), "g", u, "g", limit, "g")
    pen.gap(2)
    pen.text("Aucun ajustage n'a été effectué. Ce document ne vaut pas vérification périodique.")
    pen.row("Date d'émission :", "", date(2025, 11, 10), "", "Le responsable technique")
    return form


def da_peristaltic_pump() -> Form:
    """A service report without uncertainties, with the weighings on a sheet of their own."""
    form = Form("KR-260088", "SP120-4471", date(2026, 1, 21))
    runs = table("5.0 4.91 4.94 4.93; 20.0 19.72 19.80 19.76; 50.0 49.15 49.31 49.20; 100.0 97.84 98.02 97.96")
    runs += table("150.0 146.10 146.42 146.29")
    pen = Pen(form, "Rapport", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Laboratorieservice ApS|<|<|<|<", "Kalibreringsrapport, slangepumpe|<|<|<|<")
    pen.gap()
    pen.text(f"Rapport nr.|{form.number}|<||Kunde|Eksempel Biotek A/S", f"Serienr.|{form.serial}|<||Kundens ID|PU-17")
    pen.row("Kalibreret d.", form.calibrated, "", "", "Næste kal.", date(2027, 1, 21))
    pen.row("Slange, indv.", Decimal("3.2"), "mm", "", "Vandtemp.", Decimal("21.4"), "°C")
    pen.gap(2)
    pen.title("Flow efter slangeskift")
    pen.header("Trin|Indstillet flow|<|Målt flow|<|Afvigelse|<|Krav ±|<|OK?", "^|^|^|(gns. af 3)|<|^|^|^|^|^")
    unit = "ml/min"
    for step, (setting, *flows) in enumerate(runs, 1):
        flow = mean(flows, 2)
        pen.data(step, setting, unit, flow, unit, form.expect(unit, setting, flow), unit, 3, "%", "Ja")
    for step in (6, 7, 8):
        pen.data(step, "", unit, "", unit, "", unit, "", "%", "")
    pen.gap()
    pen.text("Afvigelse = målt - indstillet. Målt gravimetrisk uden modtryk.", "Udført af:|Servicetekniker")
    pen = Pen(form, "Vejninger")
    pen.text("Arbejdsark, udskrives ikke", "Densitet|0,9979 g/ml")
    pen.header("Trin|Gentagelse|Tid|<|Nettovægt|<")
    for step, (_, *flows) in enumerate(runs, 1):
        for repeat, flow in enumerate(flows, 1):
            pen.data(step, repeat, 60, "s", round(flow * Decimal("0.9979"), 3), "g")
    return form


def en_counter_timer() -> Form:
    """One long table keyed by function, between a job card and a budget."""
    form = Form("EX/TF/30962", "C2200-18854", date(2025, 9, 29))
    pen = Pen(form, "Job Card", dates="dd-mmm-yy")
    pen.title("Example Time & Frequency Ltd|<|<|<")
    pen.text(f"Job No|J55120|Cert No|{form.number}", f"UUT|Function Counter Timer C2200|S/N|{form.serial}")
    pen.row("Booked In", date(2025, 9, 22), "Cal Date", form.calibrated)
    pen.text("Customer|Example Avionics plc|Warm-up|4 h")
    pen = Pen(form, "Results", report=True)
    pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<||||Certificate Number|<|{form.number}")
    pen.text("Internal timebase. As found, no adjustments made.")
    pen.gap()
    pen.header("Function|Gate / Avg|Applied|<|UUT|<|<|<|Uncertainty|<", "^|^|^|^|Displayed|<|Error|<|(±)|<")
    tests = [
        ("Frequency A", "10 s", "kHz", "Hz", "1.000000 1.000002 0.001; 100.0000 100.0002 0.07"),
        ("Frequency A", "1 s", "MHz", "Hz", "10.000000 10.000018 1.2; 50.00000 50.00009 8; 100.00000 100.00018 11"),
        ("Frequency C", "1 s", "MHz", "kHz", "500.0000 500.0009 0.08; 1000.0000 1000.0018 0.11"),
        ("Period A", "x1000", "ms", "ns", "1.000000 0.999998 1.0; 10.00000 9.99998 9"),
        ("Interval A-B", "x100", "µs", "ns", "10.000 10.003 2.5; 200.000 200.002 2.5"),
        ("Pulse Width", "x100", "µs", "ns", "5.000 4.996 3.0; 50.000 49.995 3.0"),
    ]
    for name, gate, unit, u_unit, text in tests:
        rows = table(text)
        for index, (applied, shown, u) in enumerate(rows):
            error = form.expect(unit, applied, shown, u, u_unit)
            pen.data("" if index else name, gate, applied, unit, shown, unit, error, unit, u, u_unit)
        pen.merge_up("A", len(rows))
    pen.gap()
    pen.text("Uncertainties are expanded with k = 2 (approx. 95 %).", "END OF RESULTS")
    pen = Pen(form, "UB 10MHz")
    pen.header("Source|Value|<|Distribution|Divisor")
    pen.data("Off-air standard", Decimal("0.02"), "Hz", "Normal", 2)
    pen.data("Resolution", Decimal("0.5"), "Hz", "Rect", Decimal("1.732"))
    pen.data("Repeatability", Decimal("0.52"), "Hz", "Normal", 1)
    return form


def it_chamfer_gauge() -> Form:
    """Three readings and their mean in millimetres, with the error and U in micrometres."""
    form = Form("RT 0342/26", "CS-09127", date(2026, 3, 12))
    pen = Pen(form, "Frontespizio", 1)
    pen.title("Esempio Metrologia S.r.l.|<|<", "RAPPORTO DI TARATURA / Calibration report|<|<")
    pen.text(f"- numero / number||{form.number}")
    pen.row("- data di emissione / date of issue", "", date(2026, 3, 16))
    pen.text("- cliente / customer||Esempio Tornerie S.p.A.", "- oggetto / item||Misuratore di smussi interni 0-90°")
    pen.text(f"- matricola / serial number||{form.serial}")
    pen.row("- data delle misure / date of measurements", "", form.calibrated)
    pen = Pen(form, "Pag. 2", report=True)
    pen.title(f"Rapporto di taratura {form.number}|<|<|<|<|<||||||Pagina 2 di 2")
    pen.row("Temperatura", "", Decimal("20.3"), "°C", "Unità di formato", "", Decimal("0.01"), "mm")
    pen.gap()
    pen.header(
        "Anello campione|<|Letture strumento|<|<|<|<|<|Media|<|Scostamento|<|Incertezza U|<",
        "Master ring|<|Readings|<|<|<|<|<|Mean|<|Deviation|<|Uncertainty|<",
        "Ø imbocco|<|1ª|<|2ª|<|3ª|<|^|^|^|^|^|^",
    )
    rings = {"3.002": "3.00 3.01 3.01", "6.498": "6.50 6.51 6.50", "12.004": "12.01 12.02 12.01"}
    rings |= {"18.001": "18.01 18.01 18.01", "24.997": "25.01 25.02 25.01"}
    for (size, text), u in zip(rings.items(), numbers("9 9 10 10 12"), strict=True):
        ring, readings = Decimal(size), numbers(text)
        average = mean(readings, 3)
        error = round((average - ring) * 1000, 0)
        form.points.append(Point((ring, "mm"), (average, "mm"), (error, "µm"), (u, "µm")))
        first, second, third = readings
        pen.data(ring, "mm", first, "mm", second, "mm", third, "mm", average, "mm", error, "µm", u, "µm")
    pen.gap()
    pen.row("Errore massimo ammesso", "", "", "", 25, "µm", "Esito", "CONFORME")
    pen.text("Azzeramento su piano di riscontro. Fattore di copertura k = 2.", "L'operatore||||||Il responsabile")
    return form


FORMS = [de_rcd_tester, fr_postal_scale, da_peristaltic_pump, en_counter_timer, it_chamfer_gauge]
