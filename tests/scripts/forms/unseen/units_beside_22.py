"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def de_appliance_safety_tester() -> Form:
    """Bilingual tables stacked under their functions, with the page head repeated after a break."""
    form = Form("K26-0418", "ZF 553018 0007", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", margin=1, dates="dd.mm.yyyy")
    pen.title("Beispiel Messgeräteservice GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Gerätetester EN 50699")
    pen.text("Typ / Type||GT 702", f"Fabr.-Nr. / Serial no.||{form.serial}", "Inventar-Nr. / Asset no.||EW-0093")
    pen.text("Auftraggeber / Customer||Beispiel Elektrobau KG")
    pen.row("Eingang / Received", None, date(2026, 2, 11))
    pen.row("Kalibriert am / Date", None, form.calibrated)
    pen.row("Rekalibrierung / Due", None, date(2027, 2, 17))
    pen = Pen(form, "Messwerte", report=True)
    sections = [
        ("1. Schutzleiterwiderstand / PE resistance", "Ω", "0.100 0.103 0.015 0.002; 1.000 1.008 0.060 0.004"),
        ("2. Isolationswiderstand 500 V / Insulation", "MΩ", "0.50 0.51 0.07 0.01; 10.00 9.92 0.54 0.03"),
        ("3. Schutzleiterstrom / PE current", "mA", "0.500 0.497 0.030 0.003; 3.500 3.472 0.180 0.012"),
        ("4. Berührungsstrom / Touch current", "µA", "100 101 10 1; 250 253 18 2; 500 504 30 3"),
    ]
    for index, (title, unit, rows) in enumerate(sections):
        if index % 2 == 0:
            pen.text(f"Seite / Page {index // 2 + 2}||||||Kalibrierschein {form.number}|<|<|<")
            pen.gap()
        pen.title(title + "|<" * 7)
        pen.header(
            "Richtiger Wert|<|Anzeige|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
            "True value|<|Reading|<|Deviation|<|Limit ±|<|Uncertainty (k=2)|<|Result",
        )
        for true, shown, limit, u in table(rows):
            pen.data(true, unit, shown, unit, form.expect(unit, true, shown, u), unit, limit, unit, u, unit, "i.O.")
        pen.gap(3)
        if index == 1:
            pen.page_break()
    pen.text("Messleitung vor der Messung abgeglichen. / Test lead zeroed before measurement.")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("PM-Nr.|Normal|Kalibrierschein|gültig bis")
    pen.data("N-014", "Sicherheitstester-Kalibrator", "K25-7731", date(2026, 9, 30))
    pen.data("N-022", "Hochohmdekade", "K25-1190", date(2026, 5, 31))
    return form


def en_pulse_generator() -> Form:
    """A long table keyed by test step, with limits either side of the measured value."""
    form = Form("EX-260731", "PG4410-2287", date(2026, 4, 9), "value")
    pen = Pen(form, "Job", dates="dd-mmm-yy")
    pen.title("Example RF & Timing Ltd - job card")
    pen.text("Works order|WO 18842", "Customer|Example Avionics", "Quoted hours|2.5", "Accessories|Mains lead only")
    pen.row("Booked in", date(2026, 4, 2))
    pen = Pen(form, "Cert", dates="dd-mmm-yy", report=True)
    pen.title("CERTIFICATE OF CALIBRATION" + "|<" * 11)
    pen.text(f"Cert No|{form.number}|||Instrument|<|50 MHz pulse generator")
    pen.text(f"S/N|{form.serial}|||Condition|<|As found, no adjustment")
    pen.row("Cal date", form.calibrated, None, None, "Ambient", None, Decimal("22.6"), "°C")
    pen.gap()
    pen.header("Step|Parameter|UUT setting|<|Low limit|<|Measured|<|High limit|<|Uncert. ±|<")
    steps = [
        ("Period", "ns", "ps", "20.00 19.80 20.03 20.20 25; 100.00 99.00 100.08 101.00 30"),
        ("Period", "µs", "ns", "10.000 9.900 10.004 10.100 2"),
        ("Period", "ms", "µs", "1.0000 0.9900 1.0003 1.0100 0.2"),
        ("Width (50%)", "ns", "ps", "10.00 9.50 10.14 10.50 60; 500.0 485.0 501.2 515.0 300"),
        ("Delay", "ns", "ps", "50.00 48.00 50.62 52.00 80; 200.0 194.0 200.9 206.0 200"),
        ("Ampl. into 50R", "V", "mV", "1.000 0.950 0.993 1.050 6; 5.000 4.830 4.971 5.170 24"),
    ]
    for step, (name, unit, small, rows) in enumerate(steps, 1):
        for index, (setting, low, got, high, u) in enumerate(table(rows), 1):
            form.expect(unit, setting, got, u, small)
            label = name if index == 1 else None
            pen.data(f"4.{step}.{index}", label, setting, unit, low, unit, got, unit, high, unit, u, small)
    pen.gap()
    pen.text("Uncertainties are for k = 2, about 95 %. Limits are from the service manual.", "Approved:|Lab manager")
    pen = Pen(form, "Unc 20ns")
    pen.header("Source|Value|<|Distribution|Divisor")
    pen.data("Trigger jitter", 11, "ps", "Normal", 1)
    pen.data("Resolution", 5, "ps", "Rect.", Decimal("1.73"))
    pen.data("Channel timebase", 8, "ps", "Rect.", Decimal("1.73"))
    return form


def nl_checkweigher() -> Form:
    """A service report with static and dynamic tests, and no uncertainty."""
    form = Form("KR 2026/0357", "CW3-118204", date(2026, 1, 28))
    pen = Pen(form, "Rapport", margin=1, dates="dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Weegtechniek B.V.|<|<|<", "Kalibratierapport controleweger|<|<|<")
    pen.gap()
    pen.text(f"Rapportnr.:|{form.number}||Klant:||Voorbeeld Zuivel", f"Serienr.:|{form.serial}||Locatie:||Lijn 4")
    pen.row("Datum kalibratie:", form.calibrated, None, "Max:", None, 3000, "g")
    pen.row("Monteur:", "Buitendienst 2", None, "d:", None, Decimal("0.1"), "g")
    pen.gap()
    pen.title("A. Statische weegproef (band stil)")
    pen.header("Nr.|Belasting|<|Aanwijzing|<|Afwijking|<|Tolerantie|<|Akkoord")
    static = table("50.0 50.0 0.5; 500.0 500.1 0.5; 1000.0 1000.2 1.0; 2000.0 2000.3 1.0; 3000.0 3000.6 1.5")
    for index, (load, shown, limit) in enumerate(static, 1):
        pen.data(index, load, "g", shown, "g", form.expect("g", load, shown), "g", limit, "g", "ja")
    pen.gap(2)
    pen.title("B. Dynamische weegproef (45 m/min)")
    pen.header("Testpak|Massa testpak|<|Gem. van 6 passages|<|Gem. afwijking|<|Tolerantie|<|Akkoord")
    raw = Pen(form, "Passages")
    raw.header("Testpak|1|2|3|4|5|6|eenh.")
    packs = table("262.4 262.1 262.3 262.0 262.2 262.4 262.2; 1041.7 1041.0 1041.4 1041.2 1040.9 1041.3 1041.4")
    for name, (mass, *passes) in zip(("beker", "emmer"), packs, strict=True):
        raw.data(name, *passes, "g")
        shown = mean(passes, 1)
        pen.data(name, mass, "g", shown, "g", form.expect("g", mass, shown), "g", Decimal("2.0"), "g", "ja")
    pen.gap(2)
    pen.text("Uitwerper getest:|ja", "Gejusteerd:|nee", "Gewichten:|set G-12, klasse M1")
    pen.row("Volgende beurt:", date(2027, 1, 28))
    return form


def sv_absolute_pressure_sensor() -> Form:
    """Rising and falling pressure side by side."""
    form = Form("26-T-0192", "4471906", date(2026, 3, 12), "correction")
    pen = Pen(form, "Försättsblad", dates="yyyy-mm-dd")
    pen.title("KALIBRERINGSBEVIS / Calibration certificate", "Exempel Tryckteknik AB")
    pen.gap()
    pen.text("Bevis nr / No.|Föremål / Object|Tillv.nr / Serial no.")
    pen.text(f"{form.number}|Absoluttrycksgivare med display|{form.serial}")
    pen.gap()
    pen.text("Ankomst / Received|Kalibreringsdatum / Date|Utfärdat / Issued")
    pen.row(date(2026, 3, 6), form.calibrated, date(2026, 3, 13))
    pen = Pen(form, "Resultat", report=True)
    pen.title(f"Bilaga 1 till bevis {form.number}")
    pen.row("Medium", "kväve", None, None, "Rumstemp.", Decimal("20.8"), "°C")
    pen.gap()
    pen.header(
        "Stigande tryck / Increasing|<|<|<|<|<|Fallande tryck / Decreasing|<|<|<|<|<|Mätosäkerhet|<",
        "Referens|<|Avläst|<|Korrektion|<|Referens|<|Avläst|<|Korrektion|<|Uncertainty|<",
        "Reference|<|Reading|<|Correction|<|Reference|<|Reading|<|Correction|<|k = 2|<",
    )
    rows = "10.004 10.016 10.001 10.018 8; 50.012 50.019 50.007 50.021 9; 99.987 99.985 99.993 99.999 11;"
    rows += "150.021 150.008 150.015 150.009 14; 200.008 199.981 200.003 199.978 17"
    for up, shown_up, down, shown_down, u in table(rows):
        rising = form.expect("kPa", up, shown_up, u, "Pa")
        falling = form.expect("kPa", down, shown_down, u, "Pa")
        left = (up, "kPa", shown_up, "kPa", rising, "kPa")
        pen.data(*left, down, "kPa", shown_down, "kPa", falling, "kPa", u, "Pa")
    pen.gap()
    pen.text("Rätt tryck = avläst värde + korrektion. Alla tryck är absoluta.")
    pen = Pen(form, "Historik")
    pen.header("År|Tryck|<|Korrektion|<")
    for year, correction in table("2023 0.011; 2024 0.017; 2025 0.022"):
        pen.data(year, 200, "kPa", correction, "kPa")
    return form


def fr_freeze_dryer() -> Form:
    """The probes and the vacuum gauge of one machine, each under its own title."""
    form = Form("CE-26-LYO-014", "LY 20-0861", date(2026, 5, 19))
    pen = Pen(form, "Infos")
    pen.title("Exemple Qualification SARL", "Certificat d'étalonnage sur site")
    pen.text(f"Certificat n° :|{form.number}", "Équipement :|Lyophilisateur pilote", f"N° de série :|{form.serial}")
    pen.text("Client :|Exemple Biotech", "Local :|ZAC 2.14", "Mode opératoire :|MO-T-08 ind. C")
    pen.row("Étalonné le :", form.calibrated)
    pen.row("Édité le :", date(2026, 5, 22))
    raw = Pen(form, "Relevés")
    raw.header("Voie|Palier|Étalon t0|Étalon t+5 min|Étalon t+10 min|Unité")
    pen = Pen(form, "Résultats", margin=1, report=True)
    pen.title("RÉSULTATS D'ÉTALONNAGE" + "|<" * 9)
    chains = [
        ("TT01", "Température étagères", "°C", "-45 -44.62 -45.0 0.25; 0 0.14 0.0 0.18; 40 39.83 40.0 0.20"),
        ("TT02", "Température condenseur", "°C", "-70 -69.15 -69.8 0.40; -50 -49.56 -50.1 0.30"),
        ("TT11", "Sonde produit", "°C", "-45 -44.71 -44.6 0.25; 20 19.94 20.1 0.18"),
        ("PT01", "Vide chambre (jauge capacitive)", "µbar", "50 51.2 50 1.8; 200 202.6 200 3.5; 800 806.1 801 9.0"),
    ]
    for tag, name, unit, rows in chains:
        pen.gap(2)
        pen.title(f"{name} - repère {tag}" + "|<" * 5)
        pen.header("Consigne|<|Valeurs moyennes|<|<|<|Écart|<|Incertitude|<", "^|^|Étalon|<|Supervision|<|^|^|(k=2)|<")
        for setting, true, shown, u in table(rows):
            low, high = numbers("-0.02 0.02" if unit == "°C" else "-0.3 0.3")
            raw.data(tag, setting, true + low, true + high, true, unit)
            pen.data(setting, unit, true, unit, shown, unit, form.expect(unit, true, shown, u), unit, u, unit)
    pen.gap(2)
    pen.text("Écart = supervision - étalon. Chambre vide, 30 min de stabilisation par palier.")
    pen.text("Le technicien|||||Le responsable métrologie")
    return form


FORMS = [de_appliance_safety_tester, en_pulse_generator, nl_checkweigher, sv_absolute_pressure_sensor, fr_freeze_dryer]
