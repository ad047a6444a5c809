"""Five forms with the unit in a heading, a note, a column of its own or the number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def pt_ph_meter() -> Form:
    """An electrical and a buffer table, each with its unit in the title."""
    form = Form("FQ-1934/26", "B7310258", date(2026, 8, 6))
    voltages = "-414.1 -413.8 0.1; -177.5 -177.4 0.1; 0.0 0.1 0.1; 177.5 177.7 0.1; 414.1 414.5 0.1"
    buffers = "4.005 4.02 0.02; 6.865 6.86 0.02; 9.180 9.16 0.03; 10.012 9.98 0.03"
    parts = [
        ("4.1 Parte elétrica - escala de tensão (valores em mV)", "mV", voltages),
        ("4.2 Conjunto medidor + eletrodo, com MRC a 25 °C (valores em pH)", "pH", buffers),
    ]
    raw = Pen(form, "Coleta")
    raw.title("FOR-052 rev. 03 - Registro de dados brutos")
    raw.header("Grandeza|Padrão|L1|L2|L3|Média")
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Analítica Ltda. - Laboratório de Físico-Química|<|<|<|<|<")
    pen.title(f"Certificado de Calibração Nº {form.number}|<|<|<|<|<", "", "1. CONTRATANTE")
    pen.text("Razão social:|Exemplo Bebidas S.A.|<|O.S.:|7719")
    pen.title("2. INSTRUMENTO")
    pen.text("Descrição:|pHmetro de bancada|<|Modelo:|PH-21", f"Nº de série:|{form.serial}|<|Eletrodo:|EL-5540")
    pen.row("Recebido em:", date(2026, 8, 3), "", "Calibrado em:", form.calibrated)
    pen.title("3. PADRÕES UTILIZADOS")
    pen.header("Código|Descrição|Certificado|Validade")
    pen.data("P-14", "Simulador de pH/mV", "E-0661/25", date(2027, 1, 31))
    pen.data("MRC 31 a 34", "Soluções tampão", "MR-2207/26", date(2026, 12, 31))
    pen.title("4. RESULTADOS")
    for title, unit, rows in parts:
        pen.title(f"{title}|<|<|<|<|<")
        pen.header("VR|VMI|Erro|U|k|Veff")
        for true, shown, u in table(rows):
            digit = Decimal("0.01") if unit == "pH" else Decimal()
            raw.data(unit, true, shown + digit, shown, shown - digit, shown)
            pen.data(true, shown, form.expect(unit, true, shown, u), u, Decimal("2.00"), "∞")
            pen.display("C", "0.00" if unit == "pH" else "0.0")
        pen.gap()
    pen.text("VR = valor de referência; VMI = valor médio indicado; Erro = VMI - VR; U = incerteza expandida.")
    pen.text("Slope após ajuste em dois pontos: 98,7 %", "", "|||Signatário autorizado|<")
    return form


def de_burette() -> Form:
    """A block of five weighings for each volume, with its evaluation underneath."""
    form = Form("V-2026-0264", "23F08815", date(2026, 5, 28), "value")
    pen = Pen(form, "Prüfprotokoll", dates="dd.mm.yyyy", report=True)
    pen.title("Beispiel Laborservice e.K.|<|<|<", "Kalibrierschein - gravimetrische Volumenprüfung|<|<|<")
    pen.gap()
    pen.row("Schein-Nr.:", form.number, "Prüfdatum:", form.calibrated)
    pen.text(f"Gerät:|Bürette 50 ml, Kl. AS, Ex|Ser.-Nr.:|{form.serial}", "Kunde:|Beispiel Wasserwerke|Waage:|W-03")
    z = Decimal("1.0031")
    pen.row("Wassertemp. in °C:", Decimal("21.0"), "Faktor Z in ml/g:", z)
    blocks = table(
        "5 4.9912 4.9874 4.9931 4.9895 4.9903 0.008; 10 9.9778 9.9815 9.9742 9.9801 9.9769 0.008;"
        "25 24.9391 24.9352 24.9420 24.9377 24.9405 0.010; 50 49.8687 49.8742 49.8655 49.8719 49.8701 0.014"
    )
    for nominal, *masses, u in blocks:
        pen.gap()
        pen.row("Prüfvolumen in ml", nominal, bold=True)
        pen.header("Messung|Wägewert in g|Volumen in ml")
        volumes = [round(mass * z, 3) for mass in masses]
        for line, (mass, volume) in enumerate(zip(masses, volumes, strict=True), 1):
            pen.data(line, mass, volume)
        pen.row("Ist-Volumen (Mittelwert)", "", form.expect("ml", nominal, mean(volumes, 3), u), bold=True)
        pen.row("Messunsicherheit U (k=2)", "", u)
        pen.row("Fehlergrenze ±", "", Decimal("0.050"), "eingehalten")
    pen.gap()
    pen.text("Volumina bezogen auf 20 °C, Wartezeit 30 s. Prüfflüssigkeit: entionisiertes Wasser.", "Prüfer/in:")
    pen = Pen(form, "Z-Tabelle")
    pen.header("t in °C|Z bei 1013 hPa")
    for row in table("19.0 1.0027; 20.0 1.0029; 21.0 1.0031; 22.0 1.0033; 23.0 1.0035; 24.0 1.0038"):
        pen.data(*row)
    return form


def da_anemometer() -> Form:
    """The unit is part of the cells' number format, and the means keep all their digits."""
    form = Form("LH-26-1172", "61409387", date(2026, 9, 2), "correction")
    runs = table(
        "0.512 0.48 0.47 0.49 0.03; 1.007 0.97 0.98 0.96 0.03; 2.496 2.44 2.47 2.44 0.05; 5.021 4.96 4.93 4.96 0.08;"
        "10.034 10.08 10.12 10.13 0.14; 14.982 15.17 15.21 15.16 0.20; 20.055 20.38 20.44 20.41 0.27"
    )
    pen = Pen(form, "Certifikat", 1, "dd-mm-yyyy", report=True)
    pen.title("Eksempel Ventilationsmåling ApS|<|<", "KALIBRERINGSCERTIFIKAT|<|<")
    pen.text("Calibration certificate|<|<", "", f"Certifikat nr. / Certificate no.|<|{form.number}")
    pen.text("Rekvirent / Client|<|Eksempel Klima A/S", "Emne / Item|<|Varmetrådsanemometer VT-425")
    pen.text(f"Serienr. / Serial no.|<|{form.serial}", "Føler / Probe|<|Teleskop, fast monteret")
    pen.row("Modtaget / Received", "", date(2026, 8, 27))
    pen.row("Kalibreret / Calibrated", "", form.calibrated)
    pen.row("Lufttryk / Pressure", "", 1016)
    pen.display("D", '0" hPa"')
    pen.gap(2)
    pen.title("Måleresultater / Results")
    pen.header(
        "Pkt.|Sand hastighed|Aflæst (middel)|Korrektion|Usikkerhed",
        "^|True velocity|Reading (mean)|Correction|Uncertainty",
    )
    for line, (true, *readings, u) in enumerate(runs, 1):
        shown = mean(readings)
        pen.data(line, true, shown, form.expect("m/s", true, shown, u), u)
        pen.display("CDE", '0.00" m/s"')
        pen.display("F", '"± "0.00" m/s"')
    for _ in range(5):
        pen.data("", "", "", "", "")
    pen.text("", "Korrektionen lægges til den aflæste værdi. Dækningsfaktor k = 2.", "Udført af:|Tekniker")
    pen = Pen(form, "Tunnel")
    pen.row("Densitet kg/m³", Decimal("1.198"))
    pen.header("Pkt.|Blæser Hz|dp Pa|v ref|Afl. 1|Afl. 2|Afl. 3")
    for line, (true, *readings, _u) in enumerate(runs, 1):
        pressure = round(true * true * Decimal("0.599"), 2)
        pen.data(line, round(true * Decimal("2.3"), 1), pressure, true, *readings)
    return form


def no_gas_detector() -> Form:
    """One long table keyed by sensor, with a column for the unit and no U."""
    form = Form("GS-260914", "KA421-1093557", date(2026, 10, 13))
    pen = Pen(form, "Sertifikat", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Gassikring AS|<|<|<|Kalibreringssertifikat|<|<|<")
    pen.gap()
    pen.text(f"Sert.nr:|{form.number}|||Kunde:|Eksempel Rederi AS", "Instr.:|4-gassmåler MG4|||Fartøy:|MS Eksempel")
    pen.text(f"S/N:|{form.serial}|||Deres ref.:|PO 88142")
    pen.row("Kal. dato:", form.calibrated, "", "", "Neste kal.:", date(2027, 4, 13))
    pen.gap()
    pen.header("Sensor|Enhet|Testgass|<|Avlest|Avvik|Tillatt ±|Status", "^|^|Flaske|Kons.|^|^|^|^")
    sensors = [
        ("O2", "vol%", "20.9 20.9 0.5; 18.0 18.1 0.5; 10.0 10.3 0.5"),
        ("CH4", "%LEL", "0 0 2; 20 19 3; 50 48 5"),
        ("CO", "ppm", "0 1 3; 50 52 5; 100 103 10"),
        ("H2S", "ppm", "0.0 0.0 0.5; 10.0 9.6 1.0; 25.0 24.1 2.5"),
    ]
    bottles = ["Nulluft", "Miks A", "Miks B"]
    for sensor, unit, rows in sensors:
        for bottle, (true, shown, limit) in zip(bottles, table(rows), strict=True):
            pen.data(sensor, unit, bottle, true, shown, form.expect(unit, true, shown), limit, "Godkjent")
    pen.gap()
    pen.title("Alarmgrenser (innstilt)|<|<")
    pen.header("Sensor|Enhet|Lav|Høy")
    for (sensor, unit, _), alarms in zip(sensors, table("19.5 23.5; 10 20; 20 100; 5 10"), strict=True):
        pen.data(sensor, unit, *alarms)
    pen.text("", "Lyd, lys og vibrator:|<|OK", "Filter byttet:|<|Ja", "", "Sign.:|Serviceingeniør")
    pen = Pen(form, "Gassflasker", dates="mm.yyyy")
    pen.header("Flaske|Lot|O2|CH4|CO|H2S|Utløper")
    for index, bottle in enumerate(bottles):
        contents = [table(rows)[index][0] for _, _, rows in sensors]
        pen.data(bottle, f"L-5520{index}", *contents, date(2027, 6, 30))
    return form


def en_infrared_thermometer() -> Form:
    """Tables as received and after adjustment, with the unit stated once in a sentence."""
    form = Form("T26-5093", "IR4402187", date(2026, 11, 19))
    pen = Pen(form, "Lists")
    pen.header("Source|Asset #|Aperture (mm)|Min (°F)|Max (°F)")
    pen.data("Cold plate", "BB-1", 152, 5, 248)
    pen.data("Hot plate", "BB-2", 152, 95, 932)
    pen = Pen(form, "Cal Report", 1, "m/d/yyyy", report=True)
    pen.title("Example Thermal Services, Inc.|<|<|<|<|<|<", "REPORT OF CALIBRATION|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Report #:|{form.number}|||Customer:|Example Foods LLC", "Item:|IR thermometer, 12:1|||Cust. ID:|QA-31")
    pen.text(f"Serial #:|{form.serial}|||Received:|Out of tolerance")
    pen.row("Date Cal'd:", form.calibrated, "", "", "Date Due:", date(2027, 11, 19))
    pen.row("Emissivity:", Decimal("0.95"), "", "", "Distance:", "12 in")
    pen.text("", "All temperatures, errors and uncertainties below are in °F (ITS-90).|<|<|<|<|<|<")
    parts = {
        "AS FOUND": "32 32.2 33.4 3.6 0.9; 140 140.1 142.3 3.6 0.9; 212 211.8 215.1 3.6 1.1; 500 499.4 508.2 7.5 2.2",
        "AS LEFT": "32 32.1 32.5 3.6 0.9; 140 140.0 140.3 3.6 0.9; 212 211.9 211.6 3.6 1.1; 500 499.6 500.9 7.5 2.2",
    }
    for title, rows in parts.items():
        pen.gap()
        pen.title(f"{title}|<|<|<|<|<|<")
        pen.header(
            "Set|Source|Unit Under Test|<|Spec.|Exp. Unc.|In Tol?",
            "Point|Radiance Temp.|Avg. of 3|Error|(+/-)|k=2|^",
        )
        for setting, true, shown, limit, u in table(rows):
            error = form.expect("°F", true, shown, u)
            pen.data(setting, true, shown, error, limit, u, "Y" if abs(error) <= limit else "N *")
        for _ in range(2):
            pen.data(*"-------")
    pen.text("", "* Lens cleaned and gain adjusted.", "Standards used: BB-1, BB-2", "", "Technician|<|||QA Review|<")
    pen = Pen(form, "Unc 212")
    pen.header("Contributor|Std. unc. (°F)")
    names = ["Source calibration", "Uniformity", "Size of source", "Repeatability", "Resolution"]
    for name, u in zip(names, numbers("0.42 0.20 0.25 0.15 0.03"), strict=True):
        pen.data(name, u)
    pen.row("Expanded, k=2", Decimal("1.1"), bold=True)
    return form


FORMS = [pt_ph_meter, de_burette, da_anemometer, no_gas_detector, en_infrared_thermometer]
