"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def en_loop_tester() -> Form:
    """Tests stacked under their titles on two pages, with the heading repeated and the pages padded."""
    form = Form("EL 58213", "101764392", date(2026, 2, 17))
    job = Pen(form, "Booking In")
    job.text("Job|J-30871", "Account|Example Electrical Contractors Ltd", "Came with|3-wire lead, mains lead, case")
    job.row("Booked in", date(2026, 2, 12))
    job.row("Promised", date(2026, 2, 20))
    pen = Pen(form, "Cert", margin=1, dates="dd-mmm-yy", report=True)
    pages = [
        [("Zs High Current (L-PE)", "Ω", "0.312 0.32 0.05 0.013; 1.318 1.33 0.10 0.016; 10.33 10.29 0.55 0.06", "Ω")],
        [
            ("Zs No-Trip (L-PE)", "Ω", "0.815 0.85 0.09 0.028; 5.324 5.37 0.32 0.045; 100.4 99.6 5.5 0.6", "Ω"),
            ("Mains Voltage, 50 Hz", "V", "110.0 109 4 0.7; 230.0 229 7 0.8", "V"),
        ],
    ]
    for page, tests in enumerate(pages, 1):
        pen.title(f"CERTIFICATE OF CALIBRATION|<|<|<|<|<||Cert. No.|<|{form.number}|<")
        pen.text(f"Issued by Example Test Instruments Ltd|<|<|<|<|<||||Page {page} of 2|<")
        pen.gap()
        if page == 1:
            pen.text("Customer|<|Example Electrical Contractors Ltd", "Instrument|<|Earth loop impedance tester LT-32")
            pen.text(f"Serial No.|<|{form.serial}|||Plant No.|<|VAN 6/02")
            pen.row("Date of cal.", "", form.calibrated, "", "", "Recal. due", "", date(2027, 2, 17))
            pen.row("Ambient", "", Decimal("20.6"), "°C", "", "Supply loop", "", Decimal("0.262"), "Ω")
            pen.text("Applied values include the supply loop. Leads nulled before test. No adjustment made.")
        for title, unit, rows, u_unit in tests:
            pen.gap()
            pen.title(title)
            pen.header("Applied|<|UUT|<|Error|<|Spec.|<|Uncert.|<|P/F", "Value|<|Reading|<|^|<|(±)|<|(±)|<|^")
            for applied, shown, limit, u in table(rows):
                error = form.expect(unit, applied, shown, u, u_unit)
                pen.data(applied, unit, shown, unit, error, unit, limit, unit, u, u_unit, "Pass")
        pen.gap(44 * page - pen.at - 1)
        pen.text("Uncertainties are expanded with k = 2 (approx. 95 %).|||||||Approved signatory:")
        pen.page_break()
    box = Pen(form, "Loop Box")
    box.header("Switch|Nominal|<|Last cal.|<")
    for switch, (nominal, actual) in enumerate(table("0.05 0.050; 0.5 0.553; 1 1.056; 5 5.062; 10 10.07; 100 100.1")):
        box.data(switch + 1, nominal, "Ω", actual, "Ω")
    return form


def de_distortion_meter() -> Form:
    """Bilingual pages after a cover, with a table for each frequency and one for the voltmeter."""
    form = Form("26-NF-0419", "3011A04877", date(2026, 4, 9))
    cover = Pen(form, "Deckblatt", dates="dd.mm.yyyy")
    cover.title("Beispiel Audiomesstechnik GmbH", "Werkskalibrierschein / Factory Calibration Certificate")
    cover.gap(2)
    cover.text(f"Schein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Klirrfaktormessgerät")
    cover.text("Typ / Type||KM 339", f"Fabr.-Nr. / Serial no.||{form.serial}", "Auftrag / Order||A-77120")
    cover.row("Eingang / Received", "", date(2026, 4, 1))
    cover.row("Kalibriert am / Date", "", form.calibrated)
    cover.text("Normal / Standard||Klirrgenerator KG 2, Schein 25-7731", "", "Laborleitung / Head of laboratory")
    pen = Pen(form, "Messwerte", report=True)
    sections = [
        ("1.1 Klirrfaktor / THD, 1 kHz", "%", "0.100 0.103 0.010 0.004; 1.000 1.012 0.050 0.015; 10.00 9.93 0.50 0.12"),
        ("1.2 Klirrfaktor / THD, 20 kHz", "%", "0.300 0.291 0.030 0.009; 3.00 2.92 0.30 0.06; 30.0 29.1 3.0 0.5"),
        ("2.1 Pegel / Level, 1 kHz", "mV", "30.00 30.2 0.60 0.12; 300.0 301 6.0 1.1"),
        ("2.2 Pegel / Level, 10 kHz", "V", "3.000 2.99 0.060 0.011; 10.00 9.9 0.20 0.07"),
    ]
    for index, (title, unit, rows) in enumerate(sections):
        if index % 2 == 0:
            pen.text(f"Seite / Page {2 + index // 2}|<|||||Schein-Nr.|<|{form.number}|<")
            pen.title("Messergebnisse / Measurement results|<|<|<|<|<|<|<|<|<")
        pen.gap()
        pen.title(title)
        pen.header(
            "Richtiger Wert|<|Anzeige|<|Abweichung|<|zul. Abw.|<|Messunsicherheit|<",
            "True value|<|Indication|<|Deviation|<|Allowed dev.|<|Uncertainty|<",
        )
        for true, shown, limit, u in table(rows):
            error = form.expect(unit, true, shown, u)
            pen.data(true, unit, shown, unit, error, unit, limit, unit, u, unit)
        if index == 1:
            pen.gap(24)
            pen.page_break()
    budget = Pen(form, "MU")
    budget.title("Budget Klirrfaktor 1 % bei 1 kHz")
    budget.header("Einfluss|Verteilung|Beitrag|<")
    budget.data("Generator", "normal", Decimal("0.0060"), "%")
    budget.data("Ablesung", "Rechteck", Decimal("0.0029"), "%")
    budget.data("Eigenklirr, Rauschen", "Rechteck", Decimal("0.0033"), "%")
    return form


def sv_syringe_pump() -> Form:
    """A workshop's service record, with a checklist above the flow test, deviations in per cent and no U."""
    form = Form("MT-2026-1184", "SP4402917", date(2026, 5, 6), "relative-error")
    pen = Pen(form, "Protokoll", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Medicinteknik AB|<|<|<|<|Kalibreringsprotokoll sprutpump|<|<|<|<")
    pen.gap()
    pen.text(f"Protokoll nr|{form.number}||||Inv.nr|<|41877", f"Serienr|{form.serial}||||Avd.|<|IVA, sal 3")
    pen.row("Kalibrerad", form.calibrated, "", "", "", "Nästa FU", "", date(2027, 5, 6))
    pen.text("Provutr.|Infusionsanalysator IA-5, kanal 1", "Vätska|Avjoniserat vatten")
    pen.gap()
    pen.title("A. Funktionskontroll")
    for check in ("Hölje och stativfäste", "Sprutigenkänning", "Ocklusionslarm", "Batteridrift"):
        pen.text(f"{check}|<|<|u.a.", boxed=True)
    for title, rows in [
        ("B. Flöde, spruta 50 ml", "5.0 4.94 60; 25.0 24.85 20; 100.0 100.30 10; 200.0 198.60 5"),
        ("C. Flöde, spruta 20 ml", "1.0 0.99 120; 10.0 10.08 30; 50.0 50.25 10"),
    ]:
        pen.gap()
        pen.title(title)
        pen.header("Mättid|<|Inställt flöde|<|Uppmätt flöde|<|Avvikelse|<|Krav|Godk.")
        for wanted, flow, minutes in table(rows):
            error = round((flow - wanted) / wanted * 100, 1)
            form.points.append(Point((wanted, "ml/h"), (flow, "ml/h"), (error, "%"), None))
            pen.data(minutes, "min", wanted, "ml/h", flow, "ml/h", error, "%", "±2 %", "Ja")
    pen.gap(3)
    pen.text("Pumpen kan åter tas i drift.", "Utfört av|Medicinteknisk ingenjör")
    parts = Pen(form, "Reservdelar")
    parts.header("Art.nr|Benämning|Antal|<|Pris|<")
    parts.data("34-1102", "Batteripaket", 1, "st", 890, "kr")
    parts.data("34-0417", "Gummifot", 4, "st", 18, "kr")
    Pen(form, "Listor").text("u.a.|Ja", "anm.|Nej", "ej tillämpl.")
    return form


def fr_barograph() -> Form:
    """Falling and rising pressure side by side, with corrections to the trace."""
    form = Form("P26/0327", "B-71 554", date(2026, 3, 24), "correction")
    rows = table(
        "1040.06 1039.4 1040.02 1039.1 0.42; 1020.11 1019.8 1019.97 1019.3 0.40; 1000.04 1000.1 1000.08 999.6 0.40;"
        "979.95 980.4 980.03 980.0 0.41; 960.02 960.9 959.98 960.7 0.45"
    )
    log = Pen(form, "Caisson")
    log.title("Journal du caisson (paliers de 30 min)")
    log.header("Palier|Heure|Consigne|<|T caisson|<")
    for step, wanted in enumerate((1040, 1020, 1000, 980, 960, 960, 980, 1000, 1020, 1040)):
        log.data(step + 1, f"{9 + step // 2}h{step % 2 * 30:02}", wanted, "hPa", Decimal(202 + step % 3) / 10, "°C")
    pen = Pen(form, "CE", report=True)
    pen.title("EXEMPLE MÉTÉO INSTRUMENTS|<|<|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :|<|Aéro-club Exemple", "Désignation :|<|Barographe à 7 capsules, tambour hebdomadaire")
    pen.text(f"N° de série :|<|{form.serial}|<|||Échelon :|<|1 hPa")
    pen.row("Étalonné le :", "", form.calibrated, "", "", "", "Émis le :", "", date(2026, 3, 27))
    pen.text("Méthode :|<|comparaison en caisson au baromètre étalon BE-02, lecture du tracé à la loupe")
    pen.gap(2)
    pen.header(
        "Pression décroissante|<|<|<|<|<|<|<||Pression croissante|<|<|<|<|<|<|<",
        "P étalon|<|Lecture tracé|<|Correction|<|U (k=2)|<||P étalon|<|Lecture tracé|<|Correction|<|U (k=2)|<",
    )
    for down, down_read, up, up_read, u in rows:
        left = (down, down_read, form.expect("hPa", down, down_read, u), u)
        right = (up, up_read, form.expect("hPa", up, up_read, u), u)
        pen.data(*(c for x in left for c in (x, "hPa")), "", *(c for x in right for c in (x, "hPa")))
    pen.gap()
    pen.text(
        "La correction est à ajouter algébriquement à la lecture.", "Plume et feuille remplacées avant étalonnage."
    )
    pen.gap(4)
    pen.text("L'opérateur|||||||||Le responsable technique")
    return form


def nl_titrator() -> Form:
    """One long table, keyed by the part of the instrument, fed by a sheet of weighings."""
    form = Form("KC260731", "1848001-22107", date(2026, 6, 11))
    front = Pen(form, "Voorblad", margin=1, dates="d-m-yyyy")
    front.title("Voorbeeld Labservice B.V.", "KALIBRATIECERTIFICAAT")
    front.gap()
    front.text(f"Certificaatnummer|:|{form.number}", "Aanvrager|:|Voorbeeld Zuivel, QC-lab")
    front.text("Instrument|:|Automatische titrator T-848", f"Serienummer|:|{form.serial}", "Wisseleenheid|:|WE 5519")
    front.row("Datum kalibratie", ":", form.calibrated)
    front.row("Vorige kalibratie", ":", date(2025, 6, 3))
    raw = Pen(form, "Wegingen")
    raw.row("Watertemp.", Decimal("21.0"), "°C", "Z-factor", Decimal("1.0031"), "ml/g")
    raw.header("Dosering|<|Weging 1|Weging 2|Weging 3|Volume|<")
    burette = []
    for dose, *masses, u in table("2 1.9951 1.9958 1.9947 3; 10 9.9752 9.9766 9.9759 5; 20 19.9512 19.9497 19.9521 8"):
        volume = round(mean(masses) * Decimal("1.0031"), 4)
        raw.data(dose, "ml", *masses, volume, "ml")
        burette.append([volume, round(dose, 3), Decimal("0.030"), u])
    pen = Pen(form, "Resultaten", report=True)
    pen.text(f"Bijlage bij certificaat {form.number}||||||||||blad 2 van 2")
    pen.gap()
    pen.header("Nr.|Onderdeel|Referentie|<|Aanwijzing|<|Afwijking|<|Tolerantie|<|Onzekerheid|<")
    for part, unit, u_unit, rows in [
        ("Buret 20 ml", "ml", "µl", burette),
        (
            "mV-ingang",
            "mV",
            "mV",
            table("-1000 -999.7 1 0.15; -177.5 -177.4 1 0.1; 177.5 177.5 1 0.1; 1000 1000.4 1 0.15"),
        ),
        (
            "pH (simulatie)",
            "pH",
            "pH",
            table("4.000 4.002 0.01 0.002; 7.000 7.001 0.01 0.002; 10.000 9.997 0.01 0.002"),
        ),
        ("Pt1000-ingang", "°C", "°C", table("25.00 25.1 0.2 0.08; 60.00 60.1 0.2 0.08")),
    ]:
        for index, (true, shown, limit, u) in enumerate(rows):
            error = form.expect(unit, true, shown, u, u_unit)
            key = "" if index else part
            pen.data(len(form.points), key, true, unit, shown, unit, error, unit, limit, unit, u, u_unit)
    pen.gap()
    pen.text("Afwijking = aanwijzing - referentie. Dekkingsfactor k = 2. De elektrode is niet gekalibreerd.")
    return form


FORMS = [en_loop_tester, de_distortion_meter, sv_syringe_pump, fr_barograph, nl_titrator]
