"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_temperature_simulator() -> Form:
    """Bilingual tables under their titles, with the page's head repeated after a break."""
    form = Form("26-T-04417", "TS 9105-2281", date(2026, 2, 17), "error")
    cover = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    cover.title("Beispiel Thermomesstechnik GmbH|<|<", "Werkskalibrierschein / Calibration certificate|<|<")
    cover.gap(2)
    cover.text("Gegenstand / Object||Temperatursimulator RTD/TC", "Hersteller / Manufacturer||Beispiel Gerätebau")
    cover.text("Typ / Type||SIM 450", f"Fabrikat/Serien-Nr. / Serial number||{form.serial}")
    cover.text("Auftrag / Order no.||A-260311", f"Kalibrierzeichen / Calibration mark||{form.number}")
    cover.row("Kalibriert am / Date of calibration", "", form.calibrated)
    cover.row("Ausgestellt am / Date of issue", "", date(2026, 2, 19))
    pen = Pen(form, "Ergebnisse", 1, report=True)
    parts = [
        ("Pt100, 4-Leiter / 4-wire", "0.10", "-100.00 -100.03 0.02; 0.00 0.01 0.02; 200.00 200.04 0.03"),
        ("Typ K / Type K, Vergleichsstelle 0 °C", "0.50", "-50.0 -50.14 0.15; 500.0 500.09 0.12; 1200.0 1200.22 0.18"),
        ("Typ S / Type S, Vergleichsstelle 0 °C", "1.20", "300.0 299.6 0.4; 900.0 899.8 0.3; 1600.0 1600.5 0.4"),
    ]
    for index, (title, limit, rows) in enumerate(parts):
        if index != 1:
            pen.text(f"Seite / Page {2 + index // 2}||||||||{form.number}|<")
            pen.title("Messergebnisse / Measurement results|<|<|<")
            pen.gap()
        pen.title(f"{index + 1}. Geben / Source {title}|<|<|<|<|<")
        pen.header(
            "Einstellwert|<|Gemessener Wert|<|Abweichung|<|zul. Abw.|<|Messunsicherheit|<",
            "Setting|<|Measured value|<|Deviation|<|Tolerance|<|Uncertainty (k=2)|<",
        )
        for setting, found, u in table(rows):
            error = form.expect("°C", setting, found, u)
            pen.data(setting, "°C", found, "°C", error, "°C", Decimal(limit), "°C", u, "°C")
        pen.gap(3)
        if index == 1:
            pen.gap(14)
            pen.page_break()
    pen.text("Abweichung = gemessener Wert - Einstellwert. Umrechnung nach ITS-90.")
    standards = Pen(form, "Normale", dates="mm/yyyy")
    standards.header("Inv.-Nr.|Normal|Serien-Nr.|Schein|fällig")
    standards.data("N-014", "DMM 8½-stellig", "2823A114", "E-25-0871", date(2026, 9, 30))
    standards.data("N-031", "Eispunktthermostat", "0457", "T-25-1102", date(2026, 11, 30))
    return form


def en_capacitance_meter() -> Form:
    """A long table keyed by range, with limits and changing prefixes."""
    form = Form("EC/58213", "CM0719934", date(2025, 11, 6), "error")
    job = Pen(form, "Job card")
    job.title("Goods in")
    job.text("Job|J20871", "Customer|Example Windings Ltd", "Accessories|Test leads, holster", "Battery|Replaced")
    job.row("Booked in", date(2025, 11, 3))
    pen = Pen(form, "Cert", dates="dd mmm yyyy", report=True)
    pen.title("CERTIFICATE OF CALIBRATION|<|<|<|<|<", "Issued by Example Electrical Standards Ltd|<|<|<|<|<")
    pen.gap()
    pen.text(f"Instrument|Capacitance meter CM-810|<|<|<||Cert. No.|<|{form.number}|<")
    pen.text(f"Cust. asset|TE-0448|<|<|<||Ser. No.|<|{form.serial}|<")
    pen.row("Cal. date", form.calibrated, "", "", "", "", "Recall", "", date(2026, 11, 6))
    pen.row("Ambient", Decimal("21.4"), "°C", 44, "%rh")
    pen.gap()
    pen.text("Lead capacitance was nulled before the tests. No adjustments were made.")
    pen.header(
        "Range|Test freq.|<|Applied|<|UUT|<|Error|<|Spec. ±|<|Uncert. ±|<|P/F", "^|^|^|value|<|reading|<|^|^|^|^|^|^|^"
    )
    for span, unit, hertz, u_unit, rows in [
        ("200 pF", "pF", 800, "pF", "47.1 47.3 0.9 0.12; 190.2 190.6 1.7 0.15"),
        ("2 nF", "nF", 800, "pF", "1.000 1.002 0.006 0.8; 1.901 1.904 0.011 1.1"),
        ("20 nF", "nF", 800, "pF", "10.00 9.99 0.06 8; 19.01 18.98 0.11 11"),
        ("200 nF", "nF", 800, "nF", "100.0 100.1 0.6 0.08; 190.1 190.4 1.1 0.11"),
        ("2 µF", "µF", 800, "nF", "1.001 0.998 0.006 0.9"),
        ("20 µF", "µF", 80, "µF", "10.02 9.98 0.06 0.02"),
        ("200 µF", "µF", 8, "µF", "100.3 99.9 0.6 0.3"),
    ]:
        for index, (applied, shown, limit, u) in enumerate(table(rows)):
            error = form.expect(unit, applied, shown, u, u_unit)
            key = "" if index else span
            pen.data(key, hertz, "Hz", applied, unit, shown, unit, error, unit, limit, unit, u, u_unit, "Pass")
    pen.gap()
    pen.text("Uncertainties are expanded with k = 2, for a coverage probability of about 95 %.", "End of results")
    budget = Pen(form, "Unc 1nF")
    budget.header("Source|Value|<|Distribution|Divisor")
    budget.data("Decade box cert", Decimal("0.4"), "pF", "Normal", 2)
    budget.data("Drift", Decimal("0.3"), "pF", "Rect", Decimal("1.732"))
    budget.data("Resolution", Decimal("0.5"), "pF", "Rect", Decimal("1.732"))
    return form


def no_crane_load_indicator() -> Form:
    """A field report for two hoists, with no uncertainty."""
    form = Form("KR-2026-0138", "LMI-440917", date(2026, 4, 21), "error")
    pen = Pen(form, "Rapport", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Løfteteknikk AS|<|<|<", "KALIBRERINGSBEVIS LASTINDIKATOR / LOAD INDICATOR|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Bevis nr. / Cert. no.|<|{form.number}|<||Kunde / Client|<|Eksempel Havn KF")
    pen.text(f"Serienr. indikator / S/N|<|{form.serial}|<||Kran / Crane|<|Portalkran 3")
    pen.row("Kalibrert dato / Date", "", form.calibrated, "", "", "Neste kontroll", "", date(2027, 4, 21))
    pen.text("Referanse|<|Strekklastcelle 50 t, id LC-07|<|<|Vind|<|4 m/s")
    for title, rows in [
        ("Hovedløft / Main hoist, SWL 40 t", "28.0 5.12 5.2; 24.0 10.06 10.2; 18.0 20.15 20.4; 12.0 39.70 40.3"),
        ("Hjelpeløft / Aux. hoist, SWL 8 t", "30.0 2.04 2.0; 30.0 4.11 4.0; 22.0 7.93 7.8"),
    ]:
        pen.gap(2)
        pen.title(title)
        pen.header(
            "Løft|Radius|<|Prøvelast|<|Avlest i kran|<|Avvik|<|Godkjent",
            "Lift|^|^|Test load|<|Indicated|<|Deviation|<|Accepted",
        )
        for lift, (radius, load, shown) in enumerate(table(rows), 1):
            pen.data(lift, radius, "m", load, "t", shown, "t", form.expect("t", load, shown), "t", "Ja")
        for lift in range(len(table(rows)) + 1, 7):
            pen.data(lift, "", "m", "", "t", "", "t", "", "t", "")
    pen.gap()
    pen.text("Krav: avvik innenfor ±3 % av prøvelast. Krok og stropper er tarert bort.", "Sakkyndig kontrollør:")
    checks = Pen(form, "Sjekkliste")
    checks.header("Pkt.|Kontrollpunkt|OK|Merknad")
    for index, item in enumerate(["Kabel og plugg", "Forvarsel 90 %", "Utkobling 110 %", "Lydsignal"], 1):
        checks.data(index, item, "X", "")
    return form


def nl_pressure_controller() -> Form:
    """Rising and falling pressure as halves side by side."""
    form = Form("D2603-117", "41000T7K", date(2026, 3, 11), "correction")
    front = Pen(form, "Voorblad", 1, "dd-mm-yyyy")
    front.title("KALIBRATIECERTIFICAAT", "Voorbeeld Druklab B.V.")
    front.gap()
    front.text(f"Certificaatnummer|:|{form.number}", "Aanvrager|:|Voorbeeld Procestechniek B.V.")
    front.text("Instrument|:|Pneumatische drukregelaar 0 - 20 bar", f"Serienummer|:|{form.serial}", "Tagnr.|:|PC-12")
    front.row("Ontvangen", ":", date(2026, 3, 9))
    front.row("Datum kalibratie", ":", form.calibrated)
    front.row("Omgevingsdruk", ":", Decimal("1017.2"), "hPa")
    pen = Pen(form, "Blad 2", report=True)
    pen.text(f"Certificaatnummer {form.number}|<|<|<|||||||||||Blad 2 van 2")
    pen.gap()
    pen.title("Resultaten / Results")
    pen.text("Medium: droge stikstof. Overdruk, regelaar in stand MEASURE.")
    pen.gap()
    half = "Referentie|<|Aanwijzing|<|Correctie|<|Onzekerheid|<"
    pen.header("Oplopend / Rising|<|<|<|<|<|<|<||Aflopend / Falling|<|<|<|<|<|<|<", f"{half}||{half}")
    for up, shown_up, down, shown_down, u in table(
        "0.0000 0.0000 0.0000 0.0002 0.2; 4.0003 4.0007 4.0002 4.0009 0.4; 8.0005 8.0012 8.0006 8.0016 0.6;"
        "12.0008 12.0019 12.0007 12.0021 0.9; 16.0011 16.0024 16.0010 16.0025 1.1; 20.0013 20.0031 20.0014 20.0033 1.4"
    ):
        left = (up, "bar", shown_up, "bar", form.expect("bar", up, shown_up, u, "mbar"), "bar", u, "mbar")
        right = (down, "bar", shown_down, "bar", form.expect("bar", down, shown_down, u, "mbar"), "bar", u, "mbar")
        pen.data(*left, "", *right)
    pen.gap()
    pen.text("Werkelijke druk = aanwijzing + correctie. Dekkingsfactor k = 2.")
    balance = Pen(form, "Drukbalans")
    balance.row("A0", Decimal("98.0512"), "mm²")
    balance.row("g lokaal", Decimal("9.81243"), "m/s²")
    balance.header("Schijf|Massa|<")
    for disc, mass in enumerate(numbers("3.99702 3.99698 3.99711 3.99705"), 1):
        balance.data(f"M{disc}", mass, "kg")
    return form


def it_karl_fischer_coulometer() -> Form:
    """Relative errors from injections that are kept on another sheet."""
    form = Form("RT 0342/26", "1851003017", date(2026, 5, 14), "relative-error")
    raw = Pen(form, "Iniezioni")
    raw.title("Foglio di lavoro KF - uso interno")
    raw.header("Livello|Prova|H2O trovata|<|Deriva|<")
    pen = Pen(form, "Rapporto", 1, report=True)
    pen.title("Esempio Servizi Analitici S.r.l.|<|<|<", f"RAPPORTO DI TARATURA N. {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Strumento|Titolatore coulometrico Karl Fischer|<|<|<", "Cella|senza diaframma|<")
    pen.text(f"Matricola|{form.serial}|<||Cod. cliente|<|LAB-KF-02")
    pen.row("Data taratura", form.calibrated, "", "", "Scadenza", "", date(2027, 5, 14))
    pen.row("Deriva iniziale", Decimal("3.8"), "µg/min")
    pen.gap(2)
    pen.title("Verifica di accuratezza con materiali di riferimento certificati")
    pen.header(
        "Standard|Contenuto d'acqua|<|<|<|Errore rel.|<|Incertezza estesa|<|Limite ±|<",
        "^|certificato|<|trovato (media di 3)|<|Rel. error|<|U (k=2)|<|Limit|<",
    )
    for level, (water, u, limit, *runs) in enumerate(
        table(
            "100.0 3.5 10 101.2 103.5 102.2; 500.0 1.8 5 503.1 505.9 504.5; 1000.0 1.2 3 995.2 998.1 997.7;"
            "5000.0 0.9 3 4968.0 4981.5 4975.5"
        ),
        1,
    ):
        for run, found in enumerate(runs, 1):
            raw.data(level, run, found, "µg", Decimal(33 + level + 2 * run) / 10, "µg/min")
        found = mean(runs, 1)
        error = round((found - water) / water * 100, 1)
        form.points.append(Point((water, "µg/g"), (found, "µg/g"), (error, "%"), (u, "%")))
        pen.data(f"MRC {level}", water, "µg/g", found, "µg/g", error, "%", u, "%", limit, "%")
    raw.text("Valori riportati a 1 g di campione")
    pen.gap(2)
    pen.text("Esito|CONFORME", "Il tecnico||||Il responsabile del laboratorio")
    return form


FORMS = [
    de_temperature_simulator,
    en_capacitance_meter,
    no_crane_load_indicator,
    nl_pressure_controller,
    it_karl_fischer_coulometer,
]
