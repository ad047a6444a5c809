"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def fr_cold_room() -> Form:
    """A mapping with a row for each probe, against the set point, beside an extract of the logger's file."""
    form = Form("CE-26-0094", "CF-11-5832", date(2026, 6, 3))
    pen = Pen(form, "Page de garde", 1)
    pen.title("EXEMPLE MÉTROLOGIE CLIMATIQUE|<|<", "Certificat d'étalonnage et de caractérisation|<|<")
    pen.text(f"N° {form.number}|<|<")
    pen.gap()
    pen.text("Délivré à :|Laiterie Exemple", "Désignation :|Chambre froide positive, 18 m³", "Repère client :|CF n°2")
    pen.text(f"N° de série :|{form.serial}", "Chargement :|à vide")
    pen.row("Date d'intervention :", form.calibrated)
    pen.row("Date d'émission :", date(2026, 6, 10))
    pen = Pen(form, "Relevés")
    pen.header("Heure|S1|S2|S3|S4|S5|S6|S7|S8|S9", "hh:mm" + "|°C" * 9)
    means = numbers("4.62 4.48 3.71 3.85 4.12 4.93 4.77 3.58 3.66")
    for step, swing in enumerate(numbers("-0.41 -0.12 0.26 0.44 0.18 -0.35")):
        pen.data(f"10:{step}0", *(value + swing for value in means))
    pen = Pen(form, "Synthèse", report=True)
    pen.text(f"Certificat n° {form.number}|<|<|||||page 2/2")
    pen.title("Résultats en régime établi|<|<")
    pen.gap()
    pen.header(
        "Sonde|Emplacement|Consigne|Température de l'air|<|<|Écart à la|Incertitude",
        "^|^|^|mini|maxi|moyenne|consigne|élargie (k=2)",
        "||°C|°C|°C|°C|°C|°C",
    )
    places = "Haut AVG,Haut AVD,Haut ARG,Haut ARD,Centre,Bas AVG,Bas AVD,Bas ARG,Bas ARD".split(",")
    setting = Decimal("4.0")
    uncertainties = numbers("0.72 0.71 0.74 0.73 0.70 0.75 0.73 0.74 0.72")
    for probe, (place, value, u) in enumerate(zip(places, means, uncertainties, strict=True), 1):
        low, high = value - Decimal("0.41"), value + Decimal("0.44")
        pen.data(f"S{probe}", place, setting, low, high, value, form.expect("°C", setting, value, u), u)
    pen.merge_up("C", 9)
    pen.gap()
    pen.text("EMT client : de +2 °C à +8 °C. Dégivrage inhibé pendant l'essai.", "Conclusion : enceinte conforme.")
    pen.text("|||||Le responsable technique")
    return form


def nl_milk_meter() -> Form:
    """Three water runs in a block for each flow, and the block's mean with its correction."""
    form = Form("MM26.0317", "44-081263", date(2026, 3, 11), "correction")
    pen = Pen(form, "Meetrapport", dates="dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Melktechniek B.V.|<|<", "Kalibratierapport elektronische melkmeter|<|<|<")
    pen.gap()
    pen.text(f"Rapportnr.|{form.number}|||Veehouder|Maatschap Voorbeeld", "Type|EMM 4|||Stand|7 links")
    pen.row("Serienr. meter", form.serial, "", "", "Datum kalibratie", form.calibrated)
    pen.text("Testvloeistof|water + zout|||Vacuüm|42 kPa")
    pen.gap()
    pen.header(
        "Doorstroming|Meting|Afzonderlijke metingen|<|Resultaat (gemiddeld)|<|<|<",
        "^|^|Weegschaal|Melkmeter|Weegschaal|Melkmeter|Correctie|Onzekerheid",
        "[kg/min]|nr.|[kg]|[kg]|[kg]|[kg]|[kg]|[kg]",
    )
    for flow, u, *runs in table(
        "1.5 0.06 5.02 5.1 5.06 5.1 4.98 5.1; 3.5 0.08 10.04 10.2 9.97 10.1 10.08 10.3;"
        "6.0 0.11 15.11 15.3 15.02 15.3 14.96 15.1; 9.0 0.14 20.07 20.4 19.94 20.3 20.11 20.5"
    ):
        weighed, shown = mean(runs[::2], 2), mean(runs[1::2], 2)
        pen.data(flow, 1, runs[0], runs[1], weighed, shown, form.expect("kg", weighed, shown, u), u)
        pen.data("", 2, runs[2], runs[3], "", "", "", "")
        pen.data("", 3, runs[4], runs[5], "", "", "", "")
        pen.merge_up("AEFGH", 3)
    pen.gap()
    pen.text("Correctie = weegschaal - melkmeter. Onzekerheid bij k = 2.", "Meterfactor ongewijzigd gelaten.")
    pen.text("Paraaf monteur:")
    pen = Pen(form, "Stal")
    pen.header("Stand|Meter|Factor|Laatste onderhoud")
    for stand, meter, factor in [(5, "44-081240", 101), (6, "44-081255", 99), (7, form.serial, 100)]:
        pen.data(f"{stand} links", meter, factor, date(2025, 9, 22))
    return form


def es_belt_weigher() -> Form:
    """Material tests under a deep header, with the error in per cent of the weighed load."""
    form = Form("CP-0562-2026", "BI-650-1147", date(2026, 4, 22), "relative-error")
    pen = Pen(form, "Datos")
    pen.title("Datos del servicio|<")
    pen.text(f"Certificado Nº|{form.number}", "Cliente|Áridos Ejemplo S.A.", "Equipo|Báscula de cinta transportadora")
    pen.text(f"Nº de serie integrador|{form.serial}", "Ubicación|Cinta C-4", "Producto|Grava 12/20")
    pen.row("Fecha de calibración", form.calibrated)
    pen.row("Caudal máx. (t/h)", 300)
    pen.row("Longitud de banda (m)", Decimal("86.4"))
    raw = Pen(form, "Camiones")
    raw.header("Ticket|Bruto|Tara|Neto", "|kg|kg|kg")
    pen = Pen(form, "Certificado", 1, report=True)
    pen.title("PESAJE EJEMPLO S.L. - Laboratorio de calibración|<|<|<|<")
    pen.text(f"Anexo al certificado Nº|<|{form.number}|<||||Hoja 2 de 2")
    pen.gap()
    pen.header(
        "ENSAYO CON PRODUCTO / MATERIAL TEST|<|<|<|<|<|<|<|<",
        "Pasada|Caudal|Totalizador|<|<|Báscula de|Error|Incert.|E.M.P.",
        "^|medio|Lectura|<|Masa|control|relativo|expandida|clase 1",
        "^|^|inicial|final|indicada|(patrón)|E|U (k=2)|±",
        "Run|t/h|kg|kg|kg|kg|%|%|%",
    )
    start = Decimal(418260)
    for run, (flow, load, shown, tare, u) in enumerate(
        table(
            "75 18420 18480 13240 0.21; 78 18960 19030 13880 0.21; 160 22340 22380 13240 0.18;"
            "155 21780 21810 13900 0.18; 270 24860 24820 13260 0.16; 265 25120 25060 13880 0.16"
        ),
        1,
    ):
        error = round((shown - load) / load * 100, 2)
        form.points.append(Point((load, "kg"), (shown, "kg"), (error, "%"), (u, "%")))
        raw.data(70310 + run, load + tare, tare, load)
        pen.data(run, flow, start, start + shown, shown, load, error, u, Decimal("0.5"))
        start += shown
    pen.gap(2)
    pen.text("Cero ajustado con tres vueltas de banda en vacío antes del ensayo.", "Fdo.: Director técnico")
    return form


def en_crimp_force_monitor() -> Form:
    """One long table keyed by channel, with three runs and their average at each force."""
    form = Form("EX-F-260771", "CFM2-03958", date(2026, 7, 14))
    pen = Pen(form, "Form 31", dates="mm/dd/yyyy", report=True)
    pen.title("Example Harness Tooling, Inc.|<|<|<|||CALIBRATION REPORT|<|<")
    pen.gap()
    pen.text("Report #|<|Model|<|Serial #|<|Press ID|Cal. Date|Due", bold=True, boxed=True)
    pen.data(form.number, "", "CFM-2 crimp monitor", "", form.serial, "", "P-14", form.calibrated, date(2027, 1, 14))
    for left, right in ("AB", "CD", "EF"):
        pen.sheet.merge_cells(f"{left}{pen.at}:{right}{pen.at}")
    pen.text("Customer:|Example Wiring Systems|<|<|PO:|4500183", "Condition:|As found = as left|<|<|Temp:|71 °F")
    pen.gap()
    pen.header(
        "Input|Applied|Monitor Peak Reading|<|<|<|Dev.|Tol.|EMU|P/F",
        "^|Force|Run 1|Run 2|Run 3|Avg|^|^|k=2|^",
        "|(kN)|(kN)|(kN)|(kN)|(kN)|(kN)|(± kN)|(N)|",
    )
    channels = {
        "CH1 ram": "2.00 2.01 2.02 2.00 18; 5.00 5.03 5.02 5.04 26; 8.00 8.05 8.04 8.06 37;"
        "12.00 12.08 12.06 12.07 52; 16.00 16.09 16.12 16.09 68; 20.00 20.13 20.15 20.11 84",
        "CH2 base": "2.00 1.98 1.99 1.97 19; 5.00 4.97 4.96 4.95 27; 8.00 7.95 7.93 7.94 38;"
        "12.00 11.90 11.92 11.91 54; 16.00 15.86 15.89 15.89 69; 20.00 19.83 19.85 19.81 86",
    }
    for channel, rows in channels.items():
        for force, *runs, u in table(rows):
            shown = mean(runs, 2)
            error = form.expect("kN", force, shown, u, "N")
            pen.data(channel, force, *runs, shown, error, round(force / 50, 2), u, "P")
    pen.gap()
    pen.title("Standards Used")
    pen.header("ID|Description|<|<|Trace #|Due")
    pen.row("LC-07", "Load cell, 25 kN", "", "", "F-250912", date(2026, 9, 12))
    pen.text("EMU = expanded measurement uncertainty.|<|<|<|||Technician:|________")
    pen = Pen(form, "Rev")
    pen.text("Rev|Change", "A|First issue", "B|Added second channel", "C|EMU column added per audit")
    return form


FORMS = [fr_cold_room, nl_milk_meter, es_belt_weigher, en_crimp_force_monitor]
