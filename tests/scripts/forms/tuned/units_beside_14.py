"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def en_multifunction_calibrator() -> Form:
    """A cover, then one table for each output function over two printed pages, then the standards."""
    form = Form("EL-26-04418", "MFC9140227", date(2026, 2, 17))
    pen = Pen(form, "Front", margin=1, dates="dd mmm yyyy")
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<", "Issued by Example Electrical Standards Ltd|<|<|<")
    pen.row("Date of issue", date(2026, 2, 19), "Certificate No", form.number)
    pen.gap(2)
    pen.text("Submitted by|Example Avionics Repair", "Apparatus|Multifunction calibrator|Type|MC-3200")
    pen.text(f"Ser. No|{form.serial}|Plant No|TE 0412", "Ambient|(23 ± 1) °C|Warm-up|24 h, zero cal run")
    pen.row("Received", date(2026, 2, 10), "Calibrated", form.calibrated)
    pen = Pen(form, "Continuation", report=True)
    pages: list[list[tuple[str, str, str, int | None, str]]] = [
        [
            ("DC VOLTAGE OUTPUT", "V", "µV", None, "3.3 1 1.000004 3; 3.3 -1 -0.999993 3; 33 10 10.000052 25"),
            ("DC CURRENT OUTPUT", "mA", "µA", None, "33 10 10.00021 0.15; 330 100 99.99680 2.40"),
        ],
        [
            ("AC VOLTAGE OUTPUT", "V", "mV", 400, "3.3 3 2.99982 0.21; 33 30 30.00240 2.30; 330 230 229.97800 19"),
            ("RESISTANCE (4-WIRE COMP ON)", "kΩ", "Ω", None, "11 1.9 1.900021 0.016; 110 19 18.999730 0.170"),
        ],
    ]
    for page, functions in enumerate(pages, 2):
        pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<|||||Certificate No|<|{form.number}|<")
        pen.text(f"Example Electrical Standards Ltd|<|<|<|||||Page {page} of 3|<")
        for title, unit, small, hertz, rows in functions:
            pen.gap()
            pen.title(title)
            pen.header(
                "Range|<|Calibrator|<|<|<|Measured|<|Output|<|Expanded|<",
                "^|^|Setting|<|Freq.|<|Output|<|Error|<|Uncertainty (±)|<",
            )
            for span, setting, measured, u in table(rows):
                error = form.expect(unit, setting, measured, u, small)
                pen.data(span, unit, setting, unit, hertz, hertz and "Hz", measured, unit, error, unit, u, small)
        pen.gap(9)
        pen.text("Uncertainties are stated with a coverage factor k = 2, for a coverage probability of about 95 %.")
        pen.page_break()
    pen = Pen(form, "Stds")
    pen.header("Asset|Description|Cert|Due")
    pen.data("S-014", "8.5 digit reference multimeter", "EX-771905", date(2026, 9, 30))
    pen.data("S-031", "Current shunt set", "EX-760212", date(2027, 1, 14))
    return form


def de_standard_resistor() -> Form:
    """Bilingual values of a resistor with four taps, with bridge ratios and a history on other sheets."""
    form = Form("R-2026-0193", "78 114 52", date(2026, 4, 8), "value")
    pen = Pen(form, "Messbrücke")
    pen.title("Rohdaten Stromkomparator, Ölbad 2")
    pen.header("Abgriff|Rs in Ohm|Rx/Rs|s in ppm|n")
    rows = table("1 100 1.0000184 6 12; 10 10 9.999927 50 55; 100 3 100.00213 450 490; 1000 1 1000.0412 5000 5300")
    for nominal, _, value, _, _ in rows:
        pen.row(f"0-{nominal}", nominal, value / nominal, Decimal("0.12"), 25)
    pen = Pen(form, "Kalibrierschein", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("Beispiel Präzisionsmesstechnik GmbH|<|<|<|<|<", "Kalibrierschein / Calibration certificate|<|<|<|<|<")
    pen.gap()
    facts: list[tuple[str, str, str | date]] = [
        ("Schein-Nr.", "Certificate no.", form.number),
        ("Gegenstand", "Object", "Normalwiderstand mit 4 Abgriffen"),
        ("Fabrikat/Serien-Nr.", "Serial number", form.serial),
        ("Auftraggeber", "Customer", "Beispiel Zählerwerk AG"),
        ("Datum der Kalibrierung", "Date of calibration", form.calibrated),
    ]
    for german, english, fact in facts:
        pen.row(german, None, None, fact)
        pen.row(english)
    pen.gap()
    pen.row("Badtemperatur / Bath temp.", None, None, Decimal("23.00"), "°C", "±", Decimal("0.02"), "K")
    pen.gap()
    pen.title("4. Messergebnisse / Results (Vierleiterschaltung, Gleichstrom)")
    pen.header(
        "Klemmen|Nennwert|<|Messstrom|<|Ermittelter Widerstand|<|Messunsicherheit|<",
        "Terminals|Nominal value|<|Test current|<|Measured resistance|<|Uncertainty|<",
        "|Rn|<|I|<|R(23 °C)|<|U (k = 2)|<",
    )
    for tap, (nominal, current, value, u, _) in zip("BCDE", rows, strict=True):
        u, small = (u, "µΩ") if u < 100 else (u / 1000, "mΩ")
        pen.data(f"A-{tap}", nominal, "Ω", current, "mA", form.expect("Ω", nominal, value, u, small), "Ω", u, small)
    pen.gap()
    pen.text("Ein Anteil für die Langzeitstabilität ist nicht enthalten. / Long-term drift is not included.")
    pen = Pen(form, "Historie")
    pen.title("Verlauf, nur intern")
    pen.header("Jahr|1 Ω|10 Ω|100 Ω|1 kΩ")
    for year in table("2022 1.0000171 9.999941 100.00188 1000.0371; 2024 1.0000179 9.999933 100.00202 1000.0395"):
        pen.row(*year)
    pen = Pen(form, "Budget")
    pen.header("Abgriff|U berechnet|<|U mit Bad 1|<")
    for nominal, _, _, u, other_bath in rows:
        pen.row(f"0-{nominal}", u, "µΩ", other_bath, "µΩ")
    return form


def nl_ecg_simulator() -> Form:
    """One long table whose first column names the function."""
    form = Form("MT26-0872", "PS-410-66381", date(2026, 1, 27))
    pen = Pen(form, "Opdracht", dates="dd-mm-yyyy")
    pen.text("Werkbon|W-55120", "Klant|Voorbeeld Ziekenhuis, Medische Techniek", "Accessoires|adapter, tas")
    pen.row("Binnen op", date(2026, 1, 21))
    pen = Pen(form, "Certificaat", dates="d-m-yyyy", report=True)
    pen.title("Voorbeeld Medische Meettechniek B.V.|<|<|<", "KALIBRATIECERTIFICAAT|<|<|<")
    pen.gap()
    pen.text(f"Certificaatnr.|{form.number}|||Apparaat|<|ECG-simulator PS-410")
    pen.text(f"Inventarisnr.|MT 20931|||Serienr.|<|{form.serial}")
    pen.row("Kal. datum", form.calibrated, None, None, "Herkalibratie", None, date(2027, 1, 27))
    pen.row("Omgeving", Decimal("21.4"), "°C", None, 44, "% RV")
    pen.gap()
    pen.header(
        "Functie|Afleiding /|Instelling|<|Meetresultaat|<|<|<|Fabrieks-|<|Meetonz.|<|Oordeel",
        "^|golfvorm|simulator|<|gemeten|<|verschil|<|spec. ±|<|(k=2)|<|^",
    )
    for function, lead, unit, rows in [
        ("Hartfrequentie", "II, sinusritme", "bpm", "30 30.01 0.3 0.02; 60 60.02 0.6 0.02; 180 180.07 1.8 0.05"),
        ("Amplitude", "II, blok 2 Hz", "mV", "0.5 0.497 0.010 0.003; 1.0 0.995 0.020 0.004; 2.0 1.988 0.040 0.006"),
        ("Frequentie", "II, sinus", "Hz", "10 10.003 0.1 0.002; 40 40.014 0.4 0.005"),
        ("Pacerpuls", "II, breedte", "ms", "0.5 0.508 0.025 0.004; 2.0 2.011 0.100 0.006"),
        ("Basisimpedantie", "RA-LL", "Ω", "500 503.2 25 0.4; 1000 1004.9 50 0.7"),
    ]:
        for setting, found, limit, u in table(rows):
            error = form.expect(unit, setting, found, u)
            pen.data(function, lead, setting, unit, found, unit, error, unit, limit, unit, u, unit, "voldoet")
    pen.gap(2)
    pen.text("Verschil = gemeten - instelling. Er is niet gejusteerd.", "Uitgevoerd door:|kalibratietechnicus")
    pen = Pen(form, "Keuzelijsten")
    pen.text("Oordeel|Eenheid", "voldoet|bpm", "voldoet niet|mV", "n.v.t.|Hz", "|ms", "|Ω")
    return form


def sv_soldering_station() -> Form:
    """A works record with a table for each channel, spare rows and no uncertainty."""
    form = Form("LS-2611", "WX2-0419773", date(2026, 3, 11))
    pen = Pen(form, "Instruktion")
    pen.text("1. Rengör och förtenna spetsen.", "2. Vänta 2 min vid varje temperatur.", "3. Fyll bara i gula fält.")
    pen = Pen(form, "Protokoll", margin=1, dates="yyyy-mm-dd", report=True)
    pen.title(f"Exempel Elektronikservice AB|<|<|<|<|Protokoll nr|<|{form.number}|<", "Kalibrering av lödstation")
    pen.gap()
    pen.text("Kund:|Exempel Kretskort AB||||Placering:||Lina 3, bänk 7")
    pen.text(f"Modell:|WX-2||||Tillv.nr:||{form.serial}", "Normal:|Spetstermometer T-08, typ K")
    pen.row("Utförd den:", form.calibrated, None, None, None, "Intervall:", None, 6, "mån")
    for title, rows in [
        ("Kanal 1 - lödpenna 80 W, mejselspets 2,4 mm", "250 247; 300 296; 350 344; 400 392"),
        ("Kanal 2 - mikropenna 40 W, konisk spets", "280 282; 320 323; 360 365"),
    ]:
        pen.gap()
        pen.title(title)
        pen.header("Steg|Inställd temp.|<|Uppmätt på spets|<|Avvikelse|<|Tillåtet|<|<|Godk.")
        steps = table(rows)
        for step, (setting, tip) in enumerate(steps, 1):
            pen.data(step, setting, "°C", tip, "°C", form.expect("°C", setting, tip), "°C", "±", 10, "°C", "Ja")
        for step in range(len(steps) + 1, 7):
            pen.data(step, None, "°C", None, "°C", None, "°C", "±", 10, "°C", None)
    pen.gap()
    pen.text("Okulärkontroll av kablar och jordanslutning:|||||U.a.", "Offset ändrad:|||||Nej")
    pen.gap()
    pen.text("Sign.|Servicetekniker||||Blankett 7.4-12, utg. 5")
    return form


def pt_safety_valve_test_gauge() -> Form:
    """The report gives means in the gauge's unit, with U in per cent of the reading; cycles are on a data sheet."""
    form = Form("PR 1457/26", "MT-250-08816", date(2026, 5, 6))
    cycles = table(
        "5 4.97 4.99 4.98 4.98 0.60; 10 9.96 9.98 9.96 9.98 0.30; 20 19.93 19.97 19.94 19.96 0.20;"
        "30 29.91 29.95 29.92 29.94 0.15; 40 39.95 39.97 39.95 39.97 0.12; 50 50.03 50.03 50.05 50.05 0.10"
    )
    pen = Pen(form, "Coleta")
    pen.title("FOR-031 Registro de medição - pressão (bar)")
    pen.header("Ponto|1º ciclo|<|2º ciclo|<", "^|Avanço|Retorno|Avanço|Retorno")
    for row in cycles:
        pen.data(*row[:5])
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Metrologia Industrial Ltda.", f"CERTIFICADO DE CALIBRAÇÃO Nº {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.title("1 - DADOS DO INSTRUMENTO")
    pen.text("Descrição:|Manômetro de teste da bancada de válvulas de segurança (PSV)")
    pen.text(f"TAG:|PI-BT-02|||Nº de série:||{form.serial}", "Contratante:|Exemplo Válvulas S.A.")
    pen.row("Faixa:", "0 a 50", "bar", None, "Menor divisão:", None, Decimal("0.1"), "bar")
    pen.row("Calibrado em:", form.calibrated, None, None, "Emitido em:", None, date(2026, 5, 8))
    pen.gap()
    pen.title("2 - RESULTADOS")
    pen.header(
        "V.I.|<|V.R.|<|Erro|<|Histerese|<|I.M.|<|k|Veff", "(manômetro)|<|(padrão)|<|(V.I. - V.R.)|<|(máx.)|<|(±)|<|^|^"
    )
    for shown, *readings, u in cycles:
        reference, shown = mean(readings, 2), round(shown, 1)
        error = shown - reference
        hysteresis = max(readings[1] - readings[0], readings[3] - readings[2])
        form.points.append(Point((reference, "bar"), (shown, "bar"), (error, "bar"), (u, "%")))
        pen.data(shown, "bar", reference, "bar", error, "bar", hysteresis, "bar", u, "%", Decimal("2.00"), "∞")
    pen.gap()
    pen.text("V.I.: valor indicado. V.R.: valor de referência, média de dois ciclos.")
    pen.text("I.M.: incerteza expandida de medição, em % do V.R.")
    pen.gap()
    pen.title("3 - PADRÃO UTILIZADO")
    pen.row("PD-07", "Manômetro digital", None, 100, "bar", "Validade:", date(2026, 11, 30))
    pen = Pen(form, "Student")
    pen.row("Veff", *numbers("2 3 5 10 20 50"))
    pen.row("k", *numbers("4.53 3.31 2.65 2.28 2.13 2.05"))
    return form


FORMS = [
    en_multifunction_calibrator,
    de_standard_resistor,
    nl_ecg_simulator,
    sv_soldering_station,
    pt_safety_valve_test_gauge,
]
