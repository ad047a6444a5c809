"""Five forms with the unit in a label, a title, a note or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_gloss_meter() -> Form:
    """Tiles across the page, a table for each angle, and the unit among the instrument's facts."""
    form = Form("RT 0264-26", "GL3-771405", date(2026, 4, 21))
    pen = Pen(form, "Rapporto", report=True)
    pen.title("ESEMPIO PROVE E TARATURE S.r.l.|<|<|<", f"Rapporto di taratura n. {form.number}|<|<|<")
    pen.gap()
    pen.text("Committente|Esempio Vernici S.p.A.|<|<", "Strumento|Glossmetro a tre angoli|<|<")
    pen.text(f"Matricola|{form.serial}|Cod. interno|LAB-22", "Unità di misura|GU|Risoluzione|0,1")
    pen.row("Data delle misure", form.calibrated, "Data di emissione", date(2026, 4, 22))
    pen.text("Procedura|PT-19 rev. 4 (ISO 2813)")
    angles = [
        ("Geometria 20°", "21.4 21.1 0.7; 58.9 58.5 0.7; 89.7 89.8 0.6"),
        ("Geometria 60°", "24.8 25.1 0.6; 52.3 52.7 0.6; 93.6 93.5 0.5"),
        ("Geometria 85°", "12.6 13.1 0.8; 63.2 63.8 0.8; 99.4 99.4 0.6"),
    ]
    tiles = ["P2|P4|P6", "P1|P3|P6", "P0|P1|P6"]
    for (title, rows), names in zip(angles, tiles, strict=True):
        points = table(rows)
        pen.gap()
        pen.header(f"{title}|<|<|<", f"Piastrella campione|{names}")
        pen.data("Valore certificato", *(point[0] for point in points))
        pen.data("Valore letto (media di 5)", *(point[1] for point in points))
        pen.data("Scostamento", *(form.expect("GU", reference, shown, u) for reference, shown, u in points))
        pen.data("Incertezza estesa U", *(point[2] for point in points))
        pen.data("Esito (toll. ± 1,5)", "OK", "OK", "OK")
    pen.gap()
    pen.text("Strumento azzerato sulla propria piastrella nera. Fattore di copertura k = 2.", "L'operatore||Il RT")
    pen = Pen(form, "Campioni")
    pen.header("Campione|Matricola|Certificato|Scadenza")
    pen.data("Serie piastrelle P0-P6", "GS-4410", "25-OT-118", date(2027, 1, 31))
    pen.data("Termoigrometro", "TH-0382", "25-TU-906", date(2026, 10, 15))
    return form


def sv_bottle_top_dispenser() -> Form:
    """A block of weighings for each volume, with its summary below and the units in the labels."""
    form = Form("V26-1507", "19K48826", date(2026, 8, 25))
    pen = Pen(form, "Kalibreringsbevis", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Pipettservice AB|<||KALIBRERINGSBEVIS")
    pen.row("Kund", "Exempel Vattenlab AB", "", "Bevisnr", form.number)
    pen.row("Objekt", "Flaskdispenser 5-50 ml", "", "Tillv.nr", form.serial)
    pen.row("Metod", "Gravimetrisk, ISO 8655-6", "", "Kal.datum", form.calibrated)
    factor = Decimal("1.0031")
    pen.row("Vattentemp. (°C)", Decimal("21.0"), "", "Z (ml/g)", factor)
    for setting, weighings, u in [
        ("5", "4.9921 4.9958 4.9893 4.9940 4.9934", "0.012"),
        ("10", "9.9812 9.9870 9.9795 9.9844 9.9831", "0.016"),
        ("25", "24.9510 24.9622 24.9471 24.9586 24.9549", "0.031"),
        ("50", "49.9034 49.9210 49.8952 49.9147 49.9088", "0.058"),
    ]:
        pen.gap()
        pen.row("Inställd volym (ml)", Decimal(setting), bold=True)
        pen.header("Dosering nr|Massa (g)|Volym (ml)")
        volumes = [round(mass * factor, 3) for mass in numbers(weighings)]
        for index, (mass, volume) in enumerate(zip(numbers(weighings), volumes, strict=True), 1):
            pen.data(index, mass, volume)
        average = mean(volumes, 3)
        deviation = (sum(((volume - average) ** 2 for volume in volumes), Decimal()) / 4).sqrt()
        error = form.expect("ml", Decimal(setting), average, Decimal(u))
        pen.row("Medelvolym (ml)", "", average, "CV (%)", round(deviation / average * 100, 2))
        pen.row("Systematiskt fel (ml)", "", error, "Gräns ± (ml)", Decimal("0.300"), bold=True)
        pen.row("Mätosäkerhet, k=2 (ml)", "", Decimal(u), "Bedömning", "Godkänd")
    pen.gap()
    pen.text("Utförd av: servicetekniker|||Granskad av: kvalitetsansvarig")
    pen = Pen(form, "Z-tabell")
    pen.header("t (°C)|950 hPa|1013 hPa|1050 hPa")
    for line in table("20.0 1.0028 1.0029 1.0029; 21.0 1.0030 1.0031 1.0031; 22.0 1.0032 1.0033 1.0033"):
        pen.data(*line)
    return form


def en_ultrasonic_thickness_gauge() -> Form:
    """Two probes side by side, the unit in a note, and no U."""
    form = Form("NDT-30618", "UT45-160277", date(2026, 9, 9))
    pen = Pen(form, "Job Info", dates="m/d/yyyy")
    pen.text("W/O #|58831", "Ship via|Ground", "Accessories|case, 2 probes, couplant")
    pen.row("Date in", date(2026, 9, 3))
    pen = Pen(form, "UT Cert", dates="m/d/yyyy", report=True)
    pen.title("Example NDT Repair, Inc.|<|<|<|<|<|<|<|<", "Thickness Gage Calibration Record|<|<|<|<|<|<|<|<")
    pen.gap()
    pen.row("Customer:", "Example Tank Inspection LLC", "", "", "", "Cert. #:", form.number)
    pen.row("Model:", "UT-45", "", "", "", "Date Cal'd:", form.calibrated)
    pen.row("Gage S/N:", form.serial, "", "", "", "Date Due:", date(2027, 9, 9))
    pen.row("Velocity:", "0.2330 in/µs", "", "", "", "Temp / RH:", "70 °F / 44%")
    pen.gap()
    pen.text("All dimensions in inches. Tolerance ±0.004. As found = as left.|<|<|<|<|<|<|<|<")
    pen.header(
        "5 MHz dual, probe 90417|<|<|<||10 MHz dual, probe 91263|<|<|<",
        "Step|Gage|Dev.|P/F||Step|Gage|Dev.|P/F",
        "Actual|Reading|^|^||Actual|Reading|^|^",
    )
    thick = table("0.100 0.101; 0.200 0.200; 0.300 0.299; 0.500 0.500; 0.750 0.752; 1.000 1.002")
    thin = table("0.040 0.042; 0.060 0.061; 0.080 0.080; 0.250 0.249")
    for index, (step, shown) in enumerate(thick):
        cells: list[Decimal | str] = [step, shown, form.expect("in", step, shown), "Pass", ""]
        if index < len(thin):
            step, shown = thin[index]
            cells += [step, shown, form.expect("in", step, shown), "Pass"]
        else:
            cells += ["N/A"] * 4
        pen.data(*cells)
    pen.gap()
    pen.title("Standards used")
    pen.header("ID|Description|<|S/N|<|Due")
    pen.data("SB-2", "Step block set, 1018 steel", "", "11-5520", "", date(2027, 3, 1))
    pen.data("SB-5", "Thin step block", "", "14-0871", "", date(2027, 3, 1))
    pen.gap()
    pen.text("Technician:|||||QA Review:", "Form 12 Rev. F")
    return form


def es_fuel_dispenser() -> Form:
    """Relative errors by hose and flow, with the units in the number formats."""
    form = Form("CC-VOL-0587-2026", "SRT-6620419", date(2026, 5, 28), "relative-error")
    hoses = [
        ("1", "Diésel", "38.5 20.014 20.00 0.05; 7.2 20.032 20.00 0.06"),
        ("2", "Gasolina 90", "36.0 19.978 20.00 0.06; 6.8 19.992 20.01 0.06"),
        ("3", "Gasolina 95", "35.4 20.046 20.00 0.06; 6.5 20.068 20.01 0.07"),
    ]
    pen = Pen(form, "Campo")
    pen.text("HOJA DE CAMPO", "Medida patrón|MV-20-03", "Tiempo de escurrido|30 s")
    pen.header("Mang.|Totalizador inicial|Totalizador final|Temp. líquido|Precinto")
    for index, line in enumerate(table("481220 481281 21.4; 305718 305779 22.0; 118064 118125 22.3"), 1):
        pen.data(index, *line, f"P-7730{index}")
    pen = Pen(form, "Certificado", margin=1, report=True)
    pen.title("LABORATORIO EJEMPLO S.A.C.|<|<|<|<|<|<|<", f"CERTIFICADO DE CALIBRACIÓN N° {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("1. Solicitante|<|Estación de Servicio Ejemplo", "2. Instrumento|<|Surtidor de combustibles líquidos")
    pen.text(f"    N° de serie|<|{form.serial}||Isla / lado|2 / A", "3. Método|<|Comparación con medida volumétrica")
    pen.row("4. Fecha de calibración", "", form.calibrated, "", "Fecha de emisión", date(2026, 6, 1))
    pen.gap()
    pen.title("5. Resultados")
    pen.header(
        "Manguera|Producto|Caudal|Volumen|<|Error relativo|Incertidumbre|EMP", "^|^|^|Surtidor|Patrón corregido|^|^|^"
    )
    for hose, product, rows in hoses:
        for flow, reference, shown, u in table(rows):
            error = round((shown - reference) / reference * 100, 2)
            form.points.append(Point((reference, "L"), (shown, "L"), (error, "%"), (u, "%")))
            pen.data(hose, product, flow, shown, reference, error, u, Decimal("0.5"))
            pen.display("D", '0.0" L/min"')
            pen.display("E", '0.00" L"')
            pen.display("F", '0.000" L"')
            pen.display("GH", '0.00" %"')
            pen.display("I", '"± "0.0" %"')
        pen.merge_up("BC", 2)
    pen.gap()
    pen.text("Un error negativo indica entrega a favor del consumidor. Incertidumbre expandida con k = 2.")
    pen.text("|||||Jefe de Laboratorio")
    return form


def no_polarimeter() -> Form:
    """Quartz plates with three readings each, the unit in the table's title, and a budget behind."""
    form = Form("2026-OPT-093", "P8-82104473", date(2026, 10, 6), "correction")
    pen = Pen(form, "Bevis", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Laboratorieservice AS|<|<", "Kalibreringsbevis / Certificate of calibration|<|<|<")
    pen.gap()
    pen.text("Bevis nr.|Oppdragsgiver|<|Instrument|<|Serienummer|Kalibrert dato", bold=True)
    pen.row(form.number, "Eksempel Farma AS", "", "Polarimeter P8", "", form.serial, form.calibrated)
    pen.gap()
    pen.row("Bølgelengde", "589,3 nm", "", "Celletemperatur", "20,0 °C")
    pen.text("Metode|Avlesning mot kvartskontrollplater etter nullstilling med tomt kammer.")
    pen.gap()
    pen.title("Tabell 1. Optisk dreining, alle verdier i vinkelgrader (°)|<|<|<|<|<|<|<")
    pen.header("Kvartsplate|<|Avlest på instrument|<|<|<|Korreksjon|Måle-", "ID|Sert. verdi|1|2|3|Middel|^|usikkerhet")
    plates = table(
        "-34.012 -34.006 -34.008 -34.007 0.005; -8.541 -8.539 -8.540 -8.538 0.004; 8.497 8.496 8.494 8.495 0.004;"
        "17.263 17.259 17.260 17.258 0.004; 34.618 34.611 34.609 34.613 0.005"
    )
    for name, (certified, *readings, u) in zip(("KV-2", "KV-1", "KH-1", "KH-2", "KH-3"), plates, strict=True):
        shown = mean(readings, 3)
        pen.data(name, certified, *readings, shown, form.expect("°", certified, shown, u), u)
    pen.gap()
    pen.text("Korreksjonen legges til avlest verdi. Usikkerheten er oppgitt med dekningsfaktor k = 2.")
    pen.row("Utstedt", date(2026, 10, 8), "", "", "Teknisk leder")
    pen = Pen(form, "Usikkerhet")
    pen.title("Budsjett for plate KH-3")
    pen.header("Bidrag|Verdi (°)|Divisor|u (°)")
    pen.data("Kvartsplate", *numbers("0.003 2 0.0015"))
    pen.data("Temperatur", *numbers("0.0025 1.73 0.0014"))
    pen.data("Repeterbarhet", *numbers("0.002 1.73 0.0012"))
    pen.row("U (k=2)", "", "", Decimal("0.005"), bold=True)
    pen = Pen(form, "Endringslogg", dates="dd.mm.yyyy")
    pen.header("Versjon|Dato|Endring")
    pen.data(3, date(2024, 1, 15), "Lagt til venstredreiende plater")
    return form


FORMS = [it_gloss_meter, sv_bottle_top_dispenser, en_ultrasonic_thickness_gauge, es_fuel_dispenser, no_polarimeter]
