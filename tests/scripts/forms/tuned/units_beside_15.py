"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def de_leakage_current_tester() -> Form:
    """Bilingual tables under their titles, with the page's head repeated after the break."""
    form = Form("WK-26-01874", "ZE 5530 0418", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Prüfmittelservice GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text("Gegenstand / Object||Ableitstrommessgerät", "Hersteller / Manufacturer||Beispiel Elektro AG")
    pen.text("Typ / Type||ASM 601", f"Fabrikat-Nr. / Serial number||{form.serial}", "Inventar-Nr. / Asset no.||MT-0932")
    pen.text("Auftrag / Order no.||AB 260411", f"Kalibrierschein-Nr. / Certificate no.||{form.number}")
    pen.row("Eingang / Received", "", date(2026, 2, 11))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen.row("Raumtemperatur / Ambient", "", Decimal("22.8"), "°C")
    parts = [
        ("1. Erdableitstrom DC / Earth leakage DC", "µA", "10.0 10.2 1.1 0.13; 100.0 100.4 2.0 0.18; 500 502 6 0.9"),
        ("2. Berührungsstrom 50 Hz / Touch current 50 Hz", "µA", "50.0 49.6 1.5 0.21; 250 248 4 0.8; 900 895 10 1.7"),
        ("3. Differenzstrom 50 Hz / Residual current 50 Hz", "mA", "0.50 0.51 0.04 0.006; 3.50 3.54 0.10 0.011"),
        ("4. Ersatzableitstrom / Alternative leakage", "mA", "1.00 0.99 0.05 0.007; 15.00 14.87 0.33 0.045"),
    ]
    pen = Pen(form, "Messergebnisse", 1, report=True)
    for page in (2, 3):
        pen.text(f"Seite {page} zum Kalibrierschein / Page {page} of certificate|<|<|<|<|<|<|<|{form.number}|<")
        pen.title("Messergebnisse / Measurement results|<|<|<")
        for title, unit, rows in parts[2 * page - 4 : 2 * page - 2]:
            pen.gap()
            pen.title(title + "|<" * 7)
            pen.header(
                "Richtiger Wert|<|Anzeige KG|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
                "True value|<|UUT reading|<|Deviation|<|Tolerance ±|<|Uncertainty (k=2)|<|Result",
            )
            for true, shown, limit, u in table(rows):
                error = form.expect(unit, true, shown, u)
                pen.data(true, unit, shown, unit, error, unit, limit, unit, u, unit, "i.O.")
        pen.gap(9)
        pen.text("KG = Kalibriergegenstand; i.O. = innerhalb der Herstellerangabe||||||||FB 7.8-12 Rev. 5")
        pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("PM-Nr.|Normal|Kalibrierschein|fällig")
    pen.data("N-014", "Multifunktionskalibrator", "K-25-7731", date(2026, 9, 30))
    pen.data("N-027", "Digitalmultimeter 6½", "K-25-8102", date(2026, 11, 30))
    return form


def fr_mass_comparator() -> Form:
    """A block of weighings for each sensitivity weight, and the results on a sheet of their own."""
    form = Form("CE-M/26/0213", "B847120355", date(2026, 4, 9))
    loads = table(
        "10.002 0.004 10.00 10.01 10.00 10.01; 50.004 0.006 50.01 50.02 50.01 50.02;"
        "99.997 0.008 100.02 100.01 100.02 100.01; 200.006 0.011 200.03 200.04 200.03 200.04;"
        "499.992 0.014 500.04 500.05 500.04 500.03"
    )
    pen = Pen(form, "Relevés")
    pen.title("Feuille de relevés (usage interne)")
    for at, (mass, _, *readings) in enumerate(loads, 1):
        pen.gap()
        pen.row(f"Surcharge n° {at}", mass, "mg", bold=True)
        for cycle, reading in enumerate(readings, 1):
            pen.data(f"Cycle ABBA {cycle}", reading, "mg")
        pen.data("Moyenne", mean(readings, 3), "mg")
    pen = Pen(form, "Certificat", report=True)
    pen.title("EXEMPLE PESAGE - Service Métrologie|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N°|<|<|{form.number}|<|<")
    pen.gap()
    pen.text("Délivré à :|Exemple Pharma SAS", "Désignation :|Comparateur de masse||||Type :|CM 505")
    pen.text(f"Constructeur :|Exemple Balances||||N° de série :|{form.serial}")
    pen.row("Portée max. :", 520, "g", "", "", "Échelon d :", Decimal("0.01"), "mg")
    pen.row("Étalonné sur site le :", form.calibrated, "", "", "", "Édité le :", date(2026, 4, 14))
    pen.gap()
    pen.title("Justesse en mesure différentielle, sous une charge de 500 g|<|<|<|<|<")
    pen.header(
        "Essai|Surcharge étalon|<|Comparateur|<|<|<|Incertitude|<",
        "^|Masse conventionnelle|<|Indication moyenne|<|Erreur d'indication|<|élargie (k = 2)|<",
    )
    for at, (mass, u, *readings) in enumerate(loads, 1):
        shown = mean(readings, 3)
        pen.data(at, mass, "mg", shown, "mg", form.expect("mg", mass, shown, u), "mg", u, "mg")
    pen.gap(2)
    pen.text("Conditions pendant l'essai|Début||Fin")
    pen.row("Température de l'air", Decimal("20.31"), "°C", Decimal("20.44"), "°C")
    pen.row("Pression", Decimal("1003.2"), "hPa", Decimal("1002.8"), "hPa")
    pen.gap(3)
    pen.text("L'opérateur|||||Le responsable du laboratoire")
    return form


def nl_pressure_calibrator() -> Form:
    """Two pressure modules and the current input, stacked, with U in a smaller unit."""
    form = Form("2605-1148", "7731902", date(2026, 5, 21))
    pen = Pen(form, "Invoer", dates="dd-mm-yyyy")
    pen.text("Alleen de gele velden invullen", "Werkorder|WO-88213", "Klant|Voorbeeld Procestechniek B.V.")
    pen.text("Instrument|Drukkalibrator PC-620", f"Serienr.|{form.serial}", f"Cert.nr.|{form.number}")
    pen.row("Kal.datum", form.calibrated)
    pen.row("Termijn", 12, "mnd")
    pen = Pen(form, "Certificaat", 1, "dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Kalibratie B.V.|<|<|<|KALIBRATIECERTIFICAAT|<|<|<")
    pen.text(f"Certificaatnummer|<|:|{form.number}|<", f"Serienummer|<|:|{form.serial}|<", "Tagnummer|<|:|PK-07|<")
    pen.row("Datum kalibratie", "", ":", form.calibrated)
    pen.text("Medium|<|:|stikstof", "Toestand|<|:|zoals ontvangen, niet gejusteerd")
    parts = [
        (
            "Interne module P1 (-1 ... 2 bar overdruk)",
            "bar",
            "mbar",
            "-0.90000 -0.90008 0.09; 0.50000 0.50003 0.06; 1.00000 1.00009 0.09; 2.00000 2.00017 0.15",
        ),
        (
            "Externe module EXT (0 ... 60 bar overdruk)",
            "bar",
            "mbar",
            "15.0021 15.003 1.4; 30.0043 30.007 2.2; 45.0064 45.010 3.1; 60.0086 60.014 4.0",
        ),
        ("Stroommeting (0 ... 24 mA)", "mA", "µA", "4.0000 4.0002 0.3; 12.0000 12.0005 0.6; 20.0000 20.0011 0.9"),
    ]
    for title, unit, small, rows in parts:
        pen.gap(2)
        pen.title(title + "|<" * 5)
        pen.header(
            "Aangeboden|<|Aanwijzing|<|Afwijking|<|Onzekerheid|<|Opm.",
            "waarde|<|instrument|<|(aanw. - ref.)|<|95 %|<|^",
        )
        points = table(rows)
        for applied, shown, u in points:
            pen.data(applied, unit, shown, unit, form.expect(unit, applied, shown, u, small), unit, u, small, "")
        for _ in range(6 - len(points)):
            pen.data(*[""] * 9)
    pen.gap()
    pen.text("Het referentieniveau is het hart van de drukaansluiting.", "Uitgevoerd door: technicus druk")
    pen = Pen(form, "Standaarden")
    pen.header("ID|Omschrijving|Van|<|Tot|<")
    pen.data("D-03", "Drukregelaar", -1, "bar", 7, "bar")
    pen.data("D-11", "Drukbalans", 2, "bar", 140, "bar")
    return form


def en_data_acquisition_unit() -> Form:
    """One long list of tests, keyed by function, with limits and no U."""
    form = Form("ETS-104552", "DQ44019873", date(2026, 1, 28))
    pen = Pen(form, "Front", dates="mm/dd/yyyy")
    pen.title("Example Test Services, Inc.|<|<|<", "Certificate of Calibration|<|<|<")
    pen.gap()
    pen.text(f"Cert #|{form.number}|PO #|4500-19922", "Description|Data acquisition / switch unit|Model|DAQ-970")
    pen.text(f"Mainframe S/N|{form.serial}|Asset|EL-2207", "As received|In tolerance|As returned|In tolerance")
    pen.row("Cal date", form.calibrated, "Due date", date(2027, 1, 28))
    pen.text("Service level 2: data without uncertainties. TAR is 4:1 or better unless noted.")
    tests = [
        ("DCV", "mV", "100 100.0000 100.0021 0.0090; 100 -100.0000 -100.0014 0.0090"),
        ("DCV", "V", "1 1.000000 1.000012 0.000047; 10 10.00000 10.00008 0.00040; 300 300.000 299.996 0.023"),
        ("ACV 1 kHz", "V", "1 0.900000 0.899870 0.000940; 10 9.00000 8.99911 0.00940; 100 90.0000 89.9832 0.0940"),
        ("OHMS 4W", "Ω", "100 100.0000 100.0038 0.0140"),
        ("OHMS 4W", "kΩ", "1 1.000000 1.000021 0.000110; 100 100.0000 100.0026 0.0110"),
        ("DCI", "mA", "10 10.00000 9.99937 0.00700; 100 100.0000 99.9891 0.0550"),
        ("FREQ", "kHz", "300 100.0000 100.0009 0.0100"),
    ]
    pen = Pen(form, "Datasheet", report=True)
    pen.text(f"Found / left data|<|<|Cert #|{form.number}|<||Card: 20-ch mux, slot 100")
    pen.gap()
    pen.header(
        "Step|Function|Range|<|Applied|<|Test limits|<|<|<|UUT reading|<|Error|<|P/F",
        "^|^|||||Low|<|High|<|||||^",
    )
    pen.row("", "Self test", *[""] * 12, "Pass")
    for function, unit, rows in tests:
        for span, applied, shown, limit in table(rows):
            error = form.expect(unit, applied, shown)
            limits = (applied - limit, unit, applied + limit, unit)
            step = 10 * len(form.points)
            pen.data(step, function, span, unit, applied, unit, *limits, shown, unit, error, unit, "Pass")
    pen.text("*** End of data ***")
    pen = Pen(form, "Stds", dates="mm/dd/yyyy")
    pen.header("Asset|Description|Trace #|Due")
    pen.data("S-101", "Multi-product calibrator", "ETS-099310", date(2026, 8, 4))
    return form


def no_salinity_meter() -> Form:
    """Salinity and temperature corrections on one page, with a budget behind it."""
    form = Form("KB 2026/087", "19F102644", date(2026, 3, 12), "correction")
    pen = Pen(form, "Bevis", dates="dd.mm.yyyy", report=True)
    pen.title(f"Eksempel Havbrukslab AS|<|<|<|<|Kalibreringsbevis nr.|<|{form.number}|<")
    pen.gap()
    pen.text("Oppdragsgiver|Eksempel Settefisk AS|<|<", "Instrument|Salinitetsmåler SM 30 med 4 m kabel|<|<")
    pen.text(f"Serienr.|{form.serial}|<||Sonde nr.|22C0417")
    pen.row("Mottatt", date(2026, 3, 9), "", "", "Kalibrert", form.calibrated)
    pen.text("Metode|Sammenligning i omrørt sjøvannsbad, prosedyre P-14")
    pen.gap()
    pen.title("Måleresultater")
    pen.header("|Referanse|<|Avlest (snitt av 5)|<|Korreksjon|<|Usikkerhet|<|<")
    baths = table("5.02 5.1 0.07; 15.07 15.2 0.08; 24.96 25.2 0.09; 34.99 35.3 0.11")
    for at, (true, shown, u) in enumerate(baths, 1):
        correction = form.expect("g/kg", true, shown, u)
        pen.data(f"Salinitet, bad {at}", true, "g/kg", shown, "g/kg", correction, "g/kg", "±", u, "g/kg")
    pen.gap()
    for name, (true, shown, u) in zip(("lav", "høy"), table("4.03 4.2 0.08; 18.01 18.1 0.07"), strict=True):
        correction = form.expect("°C", true, shown, u)
        pen.data(f"Temperatur, {name}", true, "°C", shown, "°C", correction, "°C", "±", u, "°C")
    pen.gap()
    pen.text("Korreksjonen legges til avlest verdi. Dekningsfaktor k = 2.", "Sonden ble rengjort før kalibrering.")
    pen.gap(3)
    pen.text("Utført av: laboratorieingeniør||||Godkjent av: teknisk leder")
    pen = Pen(form, "Usikkerhet")
    pen.title("Budsjett for bad 4")
    pen.header("Bidrag|Fordeling|Standardusikkerhet|<")
    sources = ("Salinometer", "Badets homogenitet", "Oppløsning", "Repeterbarhet")
    for source, u in zip(sources, numbers("0.010 0.025 0.029 0.038"), strict=True):
        pen.data(source, "rekt." if source == "Oppløsning" else "normal", u, "g/kg")
    pen.row("Kombinert", "", Decimal("0.055"), "g/kg", bold=True)
    return form


FORMS = [
    de_leakage_current_tester,
    fr_mass_comparator,
    nl_pressure_calibrator,
    en_data_acquisition_unit,
    no_salinity_meter,
]
