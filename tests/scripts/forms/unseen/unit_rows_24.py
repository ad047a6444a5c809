"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def es_analogue_voltmeter() -> Form:
    """The pointer is set on a mark and the standard is read; a table for each range, over two pages."""
    form = Form("LE-0356/26", "V-774012", date(2026, 6, 3))
    raw = Pen(form, "Toma de datos")
    raw.header("Alcance|Trazo|Patrón subiendo|Patrón bajando")
    pen = Pen(form, "Certificado", report=True)
    pen.title("LABORATORIO ELÉCTRICO EJEMPLO, S.L.|<|<|<|<|<", f"Certificado de calibración n.º|<|{form.number}")
    pen.text("Objeto|Voltímetro analógico de hierro móvil, clase 1|<|<", f"N.º de serie|{form.serial}")
    pen.text("Solicitante|Talleres Ejemplo", "Posición|Horizontal")
    pen.row("Fecha de calibración", form.calibrated, None, "Fecha de emisión", date(2026, 6, 5))
    ranges = {
        75: "40 30.21 30.13 0.11; 60 45.18 45.08 0.11; 80 59.94 59.86 0.12; 100 74.77 74.73 0.12",
        150: "40 60.38 60.22 0.21; 60 90.31 90.15 0.22; 80 119.82 119.66 0.23; 100 149.47 149.39 0.24",
        300: "40 120.9 120.5 0.4; 60 180.7 180.3 0.4; 80 239.6 239.2 0.5; 100 298.8 298.6 0.5",
    }
    for scale, rows in ranges.items():
        pen.gap()
        if scale == 300:
            pen.text("|||||Pág. 1 de 2")
            pen.page_break()
            pen.title(
                "LABORATORIO ELÉCTRICO EJEMPLO, S.L.|<|<|<|<|<", f"Certificado de calibración n.º|<|{form.number}"
            )
        pen.title(f"Tensión alterna, 50 Hz. Alcance {scale} V|<|<|<")
        pen.header(
            "Instrumento|<|Patrón|Error|Incertidumbre|Límite de clase",
            "Trazo|Indicación|Valor medio|^|expandida|^",
            "div|V|V|V|± V|± V",
        )
        for mark, up, down, u in table(rows):
            raw.row(scale, mark, up, down)
            shown, true = mark * scale / 100, mean([up, down])
            pen.data(mark, shown, true, form.expect("V", true, shown, u), u, Decimal(scale) / 100)
    pen.gap()
    pen.text("Incertidumbre para k = 2 (95 % aprox.).", "Responsable técnico|||||Pág. 2 de 2")
    return form


def it_reference_spheres() -> Form:
    """A set of spheres, each with its diameter and its deviation from nominal, under a bilingual header."""
    form = Form("26-D-0612", "KS-0931", date(2026, 3, 11))
    pen = Pen(form, "Pag.1", 1)
    pen.title("Esempio Metrologia S.r.l.", f"CERTIFICATO DI TARATURA N. {form.number}", "Certificate of Calibration")
    pen.gap()
    pen.row("- data di emissione / date of issue", date(2026, 3, 13))
    pen.text("- cliente / customer|Officine Esempio S.p.A.", "- oggetto / item|Serie di 6 sfere campione")
    pen.text(f"- matricola / serial number|{form.serial}", "- procedura / procedure|PT-14 rev. 3")
    pen.row("- data delle misure / date of measurements", form.calibrated)
    pen = Pen(form, "Pag.2", 1, report=True)
    pen.title("RISULTATI DELLA TARATURA / Results|<|<|<|<|<")
    pen.text("Diametro tra due punti, riferito a 20 °C e a forza nulla")
    pen.gap()
    pen.header(
        "Sfera|Materiale|Diametro / Diameter|<|Scostamento|Incertezza estesa",
        "^|^|nominale|medio misurato|dal nominale|U",
        "Sphere|Material|nominal|measured mean|Deviation|Exp. uncertainty",
        "||/mm|/mm|/µm|/µm",
    )
    raw = Pen(form, "Rilievi")
    raw.header("Sfera|0°|60°|120°", "|mm|mm|mm")
    rows = table(
        "8 8.00021 8.00027 8.00024 0.25; 10 9.99978 9.99985 9.99983 0.25; 15 15.00044 15.00036 15.00043 0.27;"
        "19.05 19.04931 19.04940 19.04934 0.28; 25 25.00063 25.00071 25.00067 0.30; 30 29.99902 29.99913 29.99909 0.32"
    )
    for index, (nominal, *readings, u) in enumerate(rows, 1):
        raw.row(f"S{index}", *readings)
        measured = mean(readings, 5)
        error = round(form.expect("mm", nominal, measured, u, "µm") * 1000, 2)
        pen.data(f"S{index}", "Rubino" if index < 3 else "Allumina", round(nominal, 3), measured, error, u)
    pen.gap()
    pen.text("Fattore di copertura k = 2", "L'operatore||||Il responsabile del laboratorio")
    pen = Pen(form, "Bilancio")
    pen.header("Contributo (S5)|Distribuzione|u", "||µm")
    for name, part in zip(("Blocchetto", "Ripetibilità", "Temperatura"), numbers("0.08 0.07 0.10"), strict=True):
        pen.data(name, "normale", part)
    return form


def sv_filling_machine_scale() -> Form:
    """The two filling heads side by side."""
    form = Form("V26-1184", "FM2-60315", date(2026, 8, 19))
    pen = Pen(form, "Bevis", dates="yyyy-mm-dd", report=True)
    pen.title(f"Exempel Vågservice AB|<|<|||KALIBRERINGSBEVIS|<|Nr|{form.number}")
    pen.gap()
    pen.text("Kund|Exempel Färg AB|<|||Placering|Linje 4, dunkfyllning")
    pen.text(f"Objekt|Fyllningsvåg, två huvuden|<|||Tillv.nr|{form.serial}")
    pen.text("Max|30 kg||||Skaldel d|2 g")
    pen.row("Kal.datum", form.calibrated, None, None, None, "Nästa kal.", date(2027, 8, 19))
    pen.gap()
    pen.title("Vägningsprov, stigande last")
    pen.header(
        "Fyllhuvud 1 (vänster)|<|<|<||Fyllhuvud 2 (höger)|<|<|<",
        "Belastning|Visning|Fel|Mätosäk.||Belastning|Visning|Fel|Mätosäk.",
        "[kg]|[kg]|[g]|[± g]||[kg]|[kg]|[g]|[± g]",
    )
    for load, first, second, u in table(
        "1.000 1.000 1.000 1.7; 5.000 5.002 4.998 1.8; 10.000 10.002 9.996 2.0;"
        "15.000 15.004 14.996 2.3; 20.000 20.006 19.994 2.7; 30.000 30.008 29.990 3.5"
    ):
        left, right = (round(form.expect("kg", load, shown, u, "g") * 1000) for shown in (first, second))
        pen.data(load, first, left, u, None, load, second, right, u)
    pen.gap()
    pen.text("Hörnprov och repeterbarhet: u.a.", "Statisk kalibrering med slangarna anslutna. Täckningsfaktor k = 2.")
    pen.text("Servicetekniker:")
    pen = Pen(form, "Arbetsblad")
    pen.title("Hörnprov 10 kg (skrivs ej ut)")
    pen.header("Huvud|Mitt|VF|HF|VB|HB")
    pen.data(1, *numbers("10.002 10.002 10.004 10.000 10.002"))
    pen.data(2, *numbers("9.996 9.998 9.996 9.996 9.994"))
    pen = Pen(form, "Vikter", dates="yyyy-mm-dd")
    pen.header("Sats|Klass|Innehåll|Bevis nr|Kalibrerad")
    pen.data("VS-3", "M1", "1-20 kg", "M25-2207", date(2025, 11, 6))
    return form


def en_cryogenic_thermometer() -> Form:
    """Comparison in a cryostat, with the sensor's resistance beside the readings and U in millikelvin."""
    form = Form("LT-2026-047", "X148826", date(2026, 7, 8), "correction")
    pen = Pen(form, "Summary", 1, "mmm d, yyyy")
    pen.title("Example Cryogenics, Inc.|<", "Report of Calibration|<")
    pen.gap()
    pen.text(f"Report No.:|{form.number}", "Sales Order:|88412", "Submitted by:|Example Magnet Systems")
    pen.text("Device:|Thin-film RTD thermometer with monitor", f"Serial Number:|{form.serial}", "Curve:|User 21")
    pen.row("Calibrated:", form.calibrated)
    pen.row("Printed:", date(2026, 7, 10))
    pen = Pen(form, "Test Data", 1, report=True)
    pen.text(f"Report {form.number}|<||||Page 2 of 2")
    pen.title("COMPARISON DATA, ZERO FIELD|<|<|<|<|<")
    pen.header(
        "Pt.|Standard|Device under test|<|<|Expanded",
        "^|Temperature|Sensor|Displayed|Correction|Uncertainty",
        "^|T90|Resistance|Temperature|(add to display)|k = 2",
        "^|(K)|(Ω)|(K)|(K)|(mK)",
    )
    log = Pen(form, "Run Log")
    log.header("Step|Setpoint|Heater|Drift|Soak", "|K|%|mK/min|min")
    rows = table(
        "2.003 9841.2 2.007 5; 4.214 3507.6 4.219 5; 10.021 1313.4 10.027 6; 20.008 692.81 20.019 9;"
        "40.035 382.17 40.046 12; 77.352 215.62 77.341 16; 150.014 114.93 149.982 24; 273.160 63.41 273.103 40"
    )
    for index, (true, ohms, shown, u) in enumerate(rows, 1):
        pen.data(index, true, ohms, shown, form.expect("K", true, shown, u, "mK"), u)
        log.row(index, round(true, 1), 4 + 7 * index, Decimal(index) / 10, 15 + 5 * index)
    pen.gap()
    pen.text("Standards: RhFe thermometer RF-2 below 25 K, capsule SPRT PT-6 above.", "Reviewed: Lab Manager")
    return form


FORMS = [es_analogue_voltmeter, it_reference_spheres, sv_filling_machine_scale, en_cryogenic_thermometer]
