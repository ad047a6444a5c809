"""Five forms with the unit in a title, a note, a label or the number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def da_medical_scale() -> Form:
    """A service report with no U, stacked tests, and the unit in the number format."""
    form = Form("V-26-0388", "5704-166201", date(2026, 4, 8))
    pen = Pen(form, "Attest", margin=1, dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Medikoteknik ApS|<|<", f"KALIBRERINGSATTEST|<|<|Attest nr.|{form.number}")
    pen.gap()
    pen.text("Kunde|Eksempel Lægehus||Placering|Konsultation 3", f"Udstyr|Personvægt, kl. III||Serienr.|{form.serial}")
    pen.text("Max / e|200 kg / 0,1 kg||Medico-nr.|MT 40917")
    pen.row("Kalibreret d.", form.calibrated, "", "Næste eftersyn", date(2027, 4, 8))
    pen.gap()
    pen.text("Vaterpas og fødder|OK", "Nulstilling|OK", "Batteri|Skiftet")
    for title, rows in [
        ("Vejeprøve, stigende last", "2.0 2.0 0.1; 20.0 20.0 0.1; 50.0 50.1 0.1; 100.0 100.1 0.2; 200.0 200.2 0.2"),
        ("Vejeprøve, faldende last", "100.0 100.2 0.2; 50.0 50.1 0.1; 20.0 20.1 0.1"),
    ]:
        pen.gap(2)
        pen.title(title + "|<|<")
        pen.header("Påsat last|Visning|Fejl|Tilladt fejl ±|Godkendt")
        for load, shown, limit in table(rows):
            pen.data(load, shown, form.expect("kg", load, shown), limit, "Ja")
            pen.display("BCDE", '0.0" kg"')
    pen.gap(2)
    pen.text("Konklusion|Vægten overholder tolerancen for vægte i drift.", "Anvendte lodder|Sæt L2 og L5, klasse M1")
    pen.text("Udført af|Servicetekniker")
    pen = Pen(form, "Lodder", dates="dd-mm-yyyy")
    pen.header("Sæt|Antal|Nominel masse|Certifikat|Kalibreret d.")
    pen.data("L2", 5, "2 kg", "M-24-771", date(2025, 6, 11))
    pen.data("L5", 20, "10 kg", "M-24-772", date(2025, 6, 12))
    return form


def es_melting_point_apparatus() -> Form:
    """A block of readings for each reference material, and the unit in a sentence."""
    form = Form("TF-2025-0247", "PF90-B73105", date(2025, 12, 2), "correction")
    pen = Pen(form, "Portada")
    pen.title("Laboratorio Ejemplo de Metrología Química, S.L.|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<")
    pen.text(f"Número|Number|{form.number}", "Objeto|Item|Aparato de punto de fusión por capilar")
    pen.text(
        "Modelo|Model|PF-90", f"N.º de serie|Serial no.|{form.serial}", "Solicitante|Applicant|Farma Ejemplo, S.A."
    )
    pen.row("Fecha de calibración", "Date of calibration", form.calibrated)
    pen.row("Fecha de emisión", "Date of issue", date(2025, 12, 4))
    pen = Pen(form, "Resultados", report=True)
    pen.text(f"Certificado n.º {form.number}|<|<|||||Pág. 2 de 2")
    pen.gap()
    pen.title("RESULTADOS DE LA CALIBRACIÓN|<|<|<|<|<|<|<")
    pen.text("Temperaturas, correcciones e incertidumbres expresadas en °C.|<|<|<|<|<|<|<")
    pen.text("Modo farmacopea, rampa lenta, tres capilares por sustancia.|<|<|<|<|<|<|<")
    pen.gap()
    pen.header(
        "Material de referencia|<|Indicación del equipo|<|<|Corrección|Incertidumbre|k",
        "Sustancia|Valor certificado|Capilar|Lectura|Media|^|^|^",
    )
    materials = [
        ("Benzofenona", "48.90 0.32 49.0 49.1 48.9"),
        ("Vainillina", "82.70 0.34 82.9 82.8 83.0"),
        ("Ácido benzoico", "123.40 0.36 123.7 123.8 123.7"),
        ("Cafeína", "236.90 0.48 237.4 237.6 237.3"),
    ]
    for name, figures in materials:
        certified, u, left, centre, right = numbers(figures)
        shown = mean([left, centre, right], 2)
        pen.data(name, certified, "Izq.", left, shown, form.expect("°C", certified, shown, u), u, 2)
        pen.data("", "", "Centro", centre, "", "", "", "")
        pen.data("", "", "Dcha.", right, "", "", "", "")
        pen.merge_up("ABEFGH", 3)
    pen.gap()
    pen.text("La corrección se suma a la indicación del equipo.", "Fin del certificado")
    pen = Pen(form, "MRC")
    pen.header("Sustancia|Lote|P. fusión|U cert.|Caducidad")
    for n, (name, figures) in enumerate(materials):
        pen.data(name, f"L-{2407 + 13 * n}", numbers(figures)[0], Decimal("0.25"), date(2027, 3 + n, 28))
    return form


def no_brake_tester() -> Form:
    """The left and the right roller set side by side, with no U and the unit in the title."""
    form = Form("BP-25-914", "RB 4402871", date(2025, 6, 19))
    pen = Pen(form, "Kalibreringsbevis", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Verkstedutstyr AS|<|<|<", "KALIBRERINGSBEVIS FOR RULLEBREMSEPRØVER|<|<|<|<|<")
    pen.gap()
    pen.row("Bevis nr.:", form.number, "", "", "", "Kal. dato:", form.calibrated)
    pen.row("Verksted:", "Eksempel Bil AS", "", "", "", "Neste kal.:", date(2026, 6, 19))
    pen.text(f"Type:|RB 3500, lette kjøretøy|<|<||Serienr.:|{form.serial}")
    pen.text("Kal.utstyr:|Arm KA-3 med lastcelle|<|<||Arbeidsordre:|77120")
    pen.gap()
    pen.header("Kontrollpunkt|<|Venstre|Høyre")
    pen.text("Rullebelegg|<|OK|OK", "Kjede og lager|<|OK|OK", "Sluringsutkobling|<|OK|OK", boxed=True)
    pen.gap()
    pen.title("Bremsekraft (alle verdier i N)|<|<|<|<|<|<|<|<")
    pen.header(
        "VENSTRE RULLESETT|<|<|<||HØYRE RULLESETT|<|<|<",
        "Påført|Avlest|Avvik|Maks. avvik||Påført|Avlest|Avvik|Maks. avvik",
    )
    rows = "502 510 498 490 100; 1004 1020 1001 990 100; 1997 2030 2003 1980 100; 4006 4060 3995 3950 200; "
    for left, left_shown, right, right_shown, limit in table(rows + "5992 6070 6004 5940 300"):
        first = (left, left_shown, form.expect("N", left, left_shown), limit)
        pen.data(*first, "", right, right_shown, form.expect("N", right, right_shown), limit)
    pen.gap()
    pen.text("Justert:|Nei", "Resultat:|Godkjent", "Merknad:|Nullpunkt kontrollert før og etter måling.")
    pen.gap(2)
    pen.text("Sign. servicetekniker|<||||Sign. teknisk leder")
    pen = Pen(form, "Lister")
    pen.text("Type|Resultat|Ja/nei", "RB 3500|Godkjent|Ja", "RB 13000|Ikke godkjent|Nei", "RB 18000|Godkjent m/merknad")
    return form


def sv_suction_pump_gauge() -> Form:
    """Points across the page, with no U and the unit among the facts."""
    form = Form("MT-K 2026:041", "SU-1839204", date(2026, 1, 29))
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Medicinteknik AB|<|<", "Kalibreringsprotokoll - vakuummeter på slemsug|<|<|<|<")
    pen.gap()
    pen.row("Protokollnr", form.number, "", "", "Kalibrerad", form.calibrated)
    pen.text(f"Modell|Portabel sug S30|<||Tillv.nr|{form.serial}", "Avdelning|Ambulans, bil 4|<||Inv.nr|118 402")
    pen.text("Mätområde|0 till -100|<||Mätenhet|kPa", "Skaldel|2|<||Normal|Tryckmätare N-14")
    pen.gap()
    pen.text("Filter bytt|Ja", "Täthetsprov|U.a.")
    pen.gap()
    pen.title("Visning vid ökande undertryck")
    references = numbers("-10.4 -20.7 -30.6 -41.1 -61.5 -81.8")
    shown = numbers("-10 -20 -30 -40 -60 -80")
    pen.header("Mätpunkt|1|2|3|4|5|6")
    pen.data("Sugens mätare", *shown)
    pen.data("Normalens värde", *references)
    pen.data("Felvisning", *[form.expect("kPa", *pair) for pair in zip(references, shown, strict=True)])
    pen.data("Tolerans ±", *numbers("5 5 5 5 5 5"))
    pen.data("Bedömning", *["G"] * 6)
    pen.text("G = godkänd, U = underkänd")
    pen.gap(2)
    pen.text("Utförd av|Medicinteknisk ingenjör")
    pen.row("Nästa FU", date(2027, 1, 29))
    pen = Pen(form, "Omräkning")
    pen.header("kPa|mmHg|mbar")
    for row in table("-10 -75 -100; -20 -150 -200; -40 -300 -400; -60 -450 -600; -80 -600 -800"):
        pen.data(*row)
    return form


def en_pi_tape() -> Form:
    """Diameters in inches with the unit in each heading, and one U stated below the table."""
    form = Form("L-26-1509", "PT041823", date(2026, 4, 21))
    u = Decimal("0.0008")
    rows = table(
        "2.0001 2.000 2.001; 4.0002 4.001 4.001; 6.0000 6.001 6.000; 8.0003 8.001 8.002; 11.9998 12.001 12.002"
    )
    pen = Pen(form, "Certificate", margin=1, dates="mmmm d, yyyy", report=True)
    pen.title("Example Precision Measurement, LLC|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<")
    pen.text(f"No. {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text("Customer:|Example Pipe & Fitting Co.|<||Gage I.D.:|QC-311")
    pen.text(f"Gage Type:|Pi tape, O.D., 2-12 in|<||Serial Number:|{form.serial}")
    pen.row("Calibrated On:", form.calibrated, "", "", "Recall:", date(2027, 4, 21))
    pen.text("Environment:|68.2 °F, 41 %RH|<||Tension:|5 lbf", "As Received:|In tolerance|<||As Returned:|In tolerance")
    pen.gap()
    pen.header(
        "Master Disc|<|Tape Reading, avg. of 2 (in)|Deviation (in)|Tolerance (in)|Status",
        "I.D.|Certified Dia. (in)|^|^|^|^",
    )
    for n, (master, *readings) in enumerate(rows, 1):
        shown = mean(readings, 4)
        pen.data(f"MD-{n:02}", master, shown, form.expect("in", master, shown, u), "±0.003", "Accept")
    pen.gap()
    pen.text(f"Expanded uncertainty (k=2) for all points: ±{u} in|<|<|<|<|<")
    pen.text("Vernier and graduations legible; no kinks found.")
    pen.gap(3)
    pen.text("Calibration Technician||||Quality Manager")
    pen = Pen(form, "Bench Sheet")
    pen.header("Disc|Dia.|Wrap 1|Wrap 2|Spread")
    for n, (master, first, second) in enumerate(rows, 1):
        pen.data(f"MD-{n:02}", master, first, second, abs(first - second))
    pen = Pen(form, "Rev History", dates="m/d/yy")
    pen.header("Rev|Date|Change")
    pen.data("A", date(2017, 5, 9), "First issue")
    pen.data("B", date(2022, 10, 3), "Added uncertainty statement")
    return form


FORMS = [da_medical_scale, es_melting_point_apparatus, no_brake_tester, sv_suction_pump_gauge, en_pi_tape]
