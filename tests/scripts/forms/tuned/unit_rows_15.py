"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def en_step_gauge() -> Form:
    """Twenty faces in two halves side by side, with deviations in micrometres."""
    form = Form("L26/0392", "0910447", date(2026, 6, 3))
    deviations = numbers(
        "0.08 -0.05 0.14 0.02 0.21 0.11 0.29 0.17 0.36 0.24 0.45 0.31 0.52 0.40 0.63 0.47 0.69 0.58 0.81 0.66"
    )
    pen = Pen(form, "Page 1", 1, "d mmmm yyyy")
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<", "Issued by Example Gauge & Tool Ltd|<|<|<")
    pen.row("Date of issue", date(2026, 6, 5), "Certificate number", form.number)
    pen.gap(2)
    pen.text("Submitted by|Example Aerostructures Ltd", "Description|A 400 mm steel step gauge with ceramic blocks")
    pen.text(f"Identification|Serial No.|{form.serial}", "Basis of test|Laser-assisted CMM, procedure LP 22")
    pen.row("Measurements completed", form.calibrated)
    pen.text("Approved signatory|Head of Laboratory")
    pen = Pen(form, "Page 2", 1, report=True)
    pen.text(f"Continuation sheet|<|<|||||Certificate number|<|{form.number}|<")
    pen.gap()
    pen.text("The distance of each face from datum face 0, on the centre line and referred to 20 °C, was:" + "|<" * 10)
    head = ["Face|Nominal|Measured|Departure|Uncertainty", "No.|distance|distance|from nominal|of measurement"]
    pen.header(*[f"{line}||{line}" for line in [*head, "|mm|mm|µm|± µm"]])
    faces: list[list[int | Decimal]] = []
    for face, deviation in enumerate(deviations, 1):
        nominal = Decimal(20 * face)
        measured, u = nominal + deviation / 1000, round(Decimal("0.20") + nominal * Decimal("0.0008"), 2)
        form.points.append(Point((nominal, "mm"), (measured, "mm"), (deviation, "µm"), (u, "µm")))
        faces.append([face, nominal, measured, deviation, u])
    for left, right in zip(faces[:10], faces[10:], strict=True):
        pen.data(*left, "", *right)
    pen.gap()
    pen.text("An expansion coefficient of 10.9 ppm/K was assumed. Coverage factor k = 2.", "END")
    pen = Pen(form, "Temps")
    pen.header("Run|Air|Gauge, left|Gauge, right|Pressure", "|°C|°C|°C|hPa")
    for run in table("1 20.04 20.02 20.03 1011.4; 2 20.06 20.03 20.03 1011.1; 3 20.03 20.03 20.04 1010.9"):
        pen.data(*run)
    return form


def es_ultra_low_freezer() -> Form:
    """Four set points under a deep header, with the nine probes on another sheet."""
    form = Form("CT-0655-2026", "ULT86-210773", date(2026, 7, 14), "correction")
    runs = table(
        "-50 -50.0 -49.2 0.6 1.4 1.1; -60 -60.1 -59.0 0.7 1.7 1.2; -70 -70.0 -68.6 0.9 2.1 1.5;"
        "-80 -79.8 -78.1 1.1 2.6 1.8"
    )
    pen = Pen(form, "Sondas")
    pen.title("Promedio de 60 min por posición (valores ya corregidos)")
    pen.header("Consigna|" + "|".join(f"P{at}" for at in range(1, 10)) + "|Media", "|".join(["°C"] * 11))
    for setting, _, true, _, spread, _ in runs:
        probes = [round(true + spread * share, 1) for share in numbers("1 0.6 0.4 0.1 0 -0.1 -0.4 -0.6 -1")]
        pen.data(setting, *probes, mean(probes, 1))
    pen = Pen(form, "Certificado", report=True)
    pen.title("LABORATORIO EJEMPLO, S.L.|<|<|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<|<|<")
    pen.gap()
    pen.header("Número|<|Fecha de calibración|<|Fecha de emisión|<|Página")
    pen.data(form.number, "", form.calibrated, "", date(2026, 7, 20), "", "1 de 1")
    pen.gap()
    pen.text(
        "Objeto:|Ultracongelador vertical, 580 L|<||Modelo:|UF-86V", f"N.º de serie:|{form.serial}|<||Código:|BIO-031"
    )
    pen.text("Solicitante:|Biobanco Ejemplo|<||Carga:|en vacío", "Lugar:|Sala de criopreservación, planta -1")
    pen.gap()
    pen.title("RESULTADOS")
    pen.header(
        "Equipo|<|Patrón|Calibración del indicador|<|Datos informativos|<",
        "Temperatura|Lectura|Temperatura|Corrección|Incertidumbre|Estabilidad|Uniformidad",
        "de consigna|del display|media del recinto|^|expandida|^|^",
        "||Tp|Tp - Ti|U (k=2)||",
        "(°C)|(°C)|(°C)|(°C)|(°C)|(°C)|(°C)",
    )
    for setting, shown, true, stability, spread, u in runs:
        pen.data(setting, shown, true, form.expect("°C", true, shown, u), u, stability, spread)
    pen.gap()
    pen.text("La incertidumbre incluye la estabilidad y la falta de uniformidad.", "Firmado: Dirección técnica")
    pen = Pen(form, "Listas")
    pen.text("Equipos|Carga", "Estufa|en vacío", "Nevera|media carga", "Ultracongelador|carga habitual")
    return form


def da_heat_meter() -> Form:
    """Relative errors of energy at six flows, with the conditions in the same table."""
    form = Form("VM-26-3318", "80412276", date(2026, 8, 25), "relative-error")
    pen = Pen(form, "Stamdata", dates="dd-mm-yyyy")
    pen.title("Eksempel Målerlaboratorium A/S")
    pen.text("Rekvirent|Eksempel Fjernvarme a.m.b.a.", "Sagsnr.|26-0914", "Målertype|Ultralyd, kompakt, klasse 2")
    pen.text(f"Målernr.|{form.serial}", "Størrelse|qp 1,5 m³/h", "Årgang|2017", "Prøvebænk|B2")
    pen.row("Nedtaget", date(2026, 8, 11))
    pen.row("Tællerstand MWh", Decimal("163.482"))
    pen = Pen(form, "Certifikat", 1, "dd-mm-yyyy", report=True)
    pen.title("KALIBRERINGSCERTIFIKAT / Calibration certificate|<|<|<|<|<")
    pen.text(f"Certifikatnr. / Certificate no.|<|<|{form.number}", "Emne / Object|<|<|Varmeenergimåler")
    pen.text(f"Serienr. / Serial no.|<|<|{form.serial}")
    pen.row("Kalibreringsdato / Date", "", "", form.calibrated)
    pen.gap(2)
    pen.header(
        "Pkt.|Prøvebetingelser / Test conditions|<|<|Energi / Energy|<|Resultat / Result|<|<",
        "^|Flow|Frem|Retur|Sand værdi|Målervisning|Fejl|Usikkerhed|Tolerance",
        "^|Flow rate|Inlet|Outlet|True value|Indicated|Error|Uncertainty|MPE",
        "^|[l/h]|[°C]|[°C]|[kWh]|[kWh]|[%]|[%]|[± %]",
    )
    runs = table(
        "15 80.1 40.0 0.2500 0.2466 0.92 5.9; 45 80.0 40.1 0.5000 0.4962 0.71 4.6;"
        "150 60.0 40.0 0.8000 0.7972 0.58 4.3;"
        "450 60.1 40.0 1.2500 1.2515 0.55 4.2; 750 50.0 40.0 2.0000 2.0062 0.66 4.4;"
        "1500 43.2 40.0 1.0000 1.0084 1.10 7.3"
    )
    for at, (flow, inlet, outlet, true, shown, u, limit) in enumerate(runs, 1):
        error = round((shown - true) / true * 100, 2)
        form.points.append(Point((true, "kWh"), (shown, "kWh"), (error, "%"), (u, "%")))
        pen.data(at, flow, inlet, outlet, true, shown, error, u, limit)
    for at in (7, 8):
        pen.data(at, *["-"] * 8)
    pen.gap()
    pen.text("Måleren overholder tolerancen i alle punkter. Usikkerheden er angivet med k = 2.")
    pen.text("Visningen er udlæst med høj opløsning via optisk øje.", "Underskriftsberettiget: laboratorieleder")
    return form


def it_pyrometer() -> Form:
    """A table for each black body, on pages that repeat their head."""
    form = Form("RT 0271/26", "IR-3390152", date(2026, 9, 8))
    pen = Pen(form, "Frontespizio")
    pen.title("Esempio Tarature S.r.l.", f"Rapporto di taratura n.|{form.number}")
    pen.row("- data di emissione", date(2026, 9, 10))
    pen.text("- cliente|Fonderie Esempio S.p.A.", "Si riferisce a", "- oggetto|Pirometro ottico portatile")
    pen.text("- modello|PX 1300", f"- matricola|{form.serial}")
    pen.row("- data delle misure", form.calibrated)
    pen.text("- registro di laboratorio|2026-T-418")
    sources = {
        "Corpo nero a piastra CN-1": (
            "50.2 49.8 49.9 49.7 0.8; 150.4 149.6 149.5 149.7 1.1; 300.1 298.7 298.9 298.8 1.7"
        ),
        "Corpo nero a cavità CN-3": (
            "500.6 498.4 498.6 498.2 2.2; 700.3 697.5 697.1 697.3 2.6; 900.8 896.9 897.2 896.6 3.1;"
            "1100.5 1095.2 1095.6 1095.4 3.8"
        ),
    }
    pen = Pen(form, "Risultati", report=True)
    for page, (source, rows) in enumerate(sources.items(), 2):
        pen.text(f"Esempio Tarature S.r.l.|<|<|Rapporto {form.number}|<|<||Pagina {page} di 3")
        pen.gap()
        pen.title("RISULTATI DELLA TARATURA|<|<|<", f"{source}|<|<|<")
        pen.row("Emissività impostata", Decimal("0.95" if page == 2 else "1.00"), "", "Distanza / mm", 500)
        pen.header(
            "Temperatura di radianza|Letture dello strumento|<|<|<|Scostamento|Incertezza estesa|Note",
            "t rif|1ª|2ª|3ª|t media|t media - t rif|U|^",
            "/ °C|/ °C|/ °C|/ °C|/ °C|/ °C|/ °C|^",
        )
        for true, *readings, u in table(rows):
            shown = mean(readings, 1)
            note = "con filtro" if true > 1000 else ""
            pen.data(true, *readings, shown, form.expect("°C", true, shown, u), u, note)
        pen.gap(12)
        pen.text("Lo Sperimentatore||||Il Responsabile del Centro")
        pen.page_break()
    pen = Pen(form, "CMC")
    pen.header("da|a|U minima", "°C|°C|°C")
    for span in table("35 200 0.6; 200 500 1.4; 500 1200 2.0"):
        pen.data(*span)
    return form


FORMS = [en_step_gauge, es_ultra_low_freezer, da_heat_meter, it_pyrometer]
