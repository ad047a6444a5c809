"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, numbers, table


def de_multimeter() -> Form:
    """A bilingual table for each function, with the page heading and the header repeated after a page break."""
    form = Form("K26-01873", "48120377", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", margin=1, dates="dd.mm.yyyy")
    pen.title("Beispiel Messtechnik GmbH|<|<", "Werkskalibrierschein / Proprietary calibration certificate|<|<")
    pen.gap(2)
    pen.text(f"Kalibrierschein-Nr.||{form.number}", "Certificate no.", "Gegenstand||Handmultimeter HM 179", "Object")
    pen.text(f"Fabrikat/Serien-Nr.||{form.serial}", "Serial number", "Auftragsnummer||A-260412", "Order no.")
    pen.row("Datum der Kalibrierung", "", form.calibrated)
    pen.text("Date of calibration")
    pen.row("Rekalibrierung empfohlen", "", date(2027, 2, 17))
    pen = Pen(form, "Messwerte", report=True)
    functions = [
        ("Gleichspannung / DC voltage", "V", "mV", "6 0.600 0.600 0.003 0.6; 6 5.400 5.402 0.007 0.6"),
        ("Wechselspannung / AC voltage, 50 Hz", "V", "V", "60 54.00 53.91 0.57 0.03; 600 540.0 539.2 5.7 0.3"),
        ("Gleichstrom / DC current", "mA", "µA", "60 54.00 54.06 0.57 12; 400 360.0 360.3 3.9 90"),
        ("Widerstand / Resistance", "kΩ", "Ω", "6 5.400 5.397 0.050 0.8; 60 54.00 53.98 0.50 8; 600 540.0 540.4 5 90"),
    ]
    for index, (title, unit, u_unit, rows) in enumerate(functions):
        if index % 2 == 0:
            pen.text(f"Seite {2 + index // 2} zum Kalibrierschein / Page of certificate|<|<|<|<|<|||||{form.number}")
            pen.gap()
            pen.header(
                "Bereich|<|Richtiger Wert|<|Anzeige KG|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
                "Range|<|Applied value|<|UUT reading|<|Deviation|<|Tolerance ±|<|Uncertainty (k=2)|<|Result",
            )
        pen.title(f"{index + 1}. {title}|<|<|<|<|<")
        for span, applied, shown, limit, u in table(rows):
            error = form.expect(unit, applied, shown, u, u_unit)
            pen.data(span, unit, applied, unit, shown, unit, error, unit, limit, unit, u, u_unit, "i.O.")
        pen.gap(2)
        if index == 1:
            pen.gap(6)
            pen.page_break()
    pen.text("KG = Kalibriergegenstand; i.O. = innerhalb der Herstellerspezifikation")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("PM-Nr.|Bezeichnung|Serien-Nr.|Kalibrierschein|gültig bis")
    pen.data("E-004", "Multifunktionskalibrator", "9051204", "25-7731", date(2026, 9, 30))
    pen.data("K-011", "Klimalogger", "220871", "25-0415", date(2026, 5, 31))
    return form


def sv_decade_resistor() -> Form:
    """One long table of measured values, with the decade in a key column."""
    form = Form("26-E-0214", "D5-11806", date(2026, 1, 28), "value")
    raw = Pen(form, "Rådata")
    raw.text("Avläsningar 8½-siffrig DMM, fyrtråd", "Steg|Enhet|Avl. 1|Avl. 2|Nollvärde")
    pen = Pen(form, "Bevis", margin=1, dates="yyyy-mm-dd", report=True)
    pen.title(f"KALIBRERINGSBEVIS|<|<||||Nr|{form.number}", "Exempel Elmätteknik AB")
    pen.gap()
    pen.text("Uppdragsgivare|Exempel Kraft AB", f"Mätobjekt|Dekadmotstånd DM-5|<|<|Tillv.nr|{form.serial}")
    pen.row("Ankom", date(2026, 1, 22), "", "", "Kalibrerad", form.calibrated)
    pen.row("Rumstemperatur", Decimal("23.1"), "°C", "", "Luftfuktighet", 34, "%RF")
    pen.gap()
    pen.title("Mätresultat")
    pen.row("Nollresistans", Decimal("12.4"), "mΩ", "(har dragits från värdena nedan)")
    pen.header("Dekad|Läge|Inställt värde|<|Uppmätt resistans|<|Mätosäkerhet|<")
    decades = [
        ("× 1 Ω", "Ω", "mΩ", 1, "1 1.0006 0.3; 5 5.0019 0.4; 10 10.0031 0.5"),
        ("× 10 Ω", "Ω", "mΩ", 10, "2 20.004 1; 5 50.007 2; 10 100.012 3"),
        ("× 100 Ω", "Ω", "mΩ", 100, "2 199.987 5; 5 499.962 9; 10 999.931 16"),
        ("× 1 kΩ", "kΩ", "Ω", 1, "2 2.00021 0.04; 5 5.00044 0.09; 10 10.00102 0.16"),
    ]
    for decade, unit, u_unit, step, rows in decades:
        for index, (position, measured, u) in enumerate(table(rows)):
            nominal = position * step
            form.expect(unit, nominal, measured, u, u_unit)
            pen.data("" if index else decade, position, nominal, unit, measured, unit, u, u_unit)
            ohms, zero = measured * (1000 if unit == "kΩ" else 1), Decimal("0.0124")
            raw.row(f"{position} {decade}", "Ω", *(ohms + zero + d for d in numbers("0.0001 -0.0001")), zero)
        pen.merge_up("B", 3)
    pen.gap()
    pen.text("Angiven utvidgad mätosäkerhet gäller med täckningsfaktorn k = 2.", "", "Tekniskt ansvarig")
    return form


def nl_pressure_gauge() -> Form:
    """Rising and falling pressure side by side, with a budget and lists behind the certificate."""
    form = Form("D2603-118", "PG-7745102", date(2026, 3, 11))
    pen = Pen(form, "Certificaat", dates="dd-mm-yyyy", report=True)
    pen.title("Voorbeeld Kalibratie B.V.|<|<|<", "KALIBRATIECERTIFICAAT / CALIBRATION CERTIFICATE|<|<|<|<|<")
    pen.gap()
    pen.text(
        f"Certificaatnr. / Certificate no.|<|<|{form.number}|<",
        "Instrument|<|<|Buisveermanometer Ø100, kl. 1,0|<|<|<",
        f"Serienr. / Serial no.|<|<|{form.serial}|<||Tagnr.|PI-2041",
    )
    pen.row("Meetbereik / Range", "", "", 0, "t/m", 16, "bar")
    pen.row("Kalibratiedatum / Date", "", "", form.calibrated)
    pen.gap(2)
    pen.header(
        "Aangeboden druk|<|Oplopend / Rising|<|<|<|Aflopend / Falling|<|<|<|Onzekerheid|<",
        "^|^|Aanwijzing|<|Afwijking|<|Aanwijzing|<|Afwijking|<|^|^",
        "Applied pressure|<|Reading|<|Error|<|Reading|<|Error|<|Uncertainty|<",
    )
    rows = "0.00 0.00 0.02 0.05; 4.00 4.04 4.08 0.05; 8.00 8.06 8.12 0.06; 12.00 12.04 12.10 0.06"
    for applied, up, down, u in table(rows + "; 16.00 15.94 15.96 0.07"):
        figures = applied, up, form.expect("bar", applied, up, u), down, form.expect("bar", applied, down, u), u
        pen.data(*(cell for figure in figures for cell in (figure, "bar")))
    pen.gap()
    pen.row("Grootste hysterese", "", "", Decimal("0.06"), "bar")
    pen.row("Toelaatbare afwijking", "", "", Decimal("0.16"), "bar")
    pen.text("Medium: stikstof. Stand: verticaal. Afgelezen na licht aantikken. Er is niet gejusteerd.")
    pen = Pen(form, "Budget")
    pen.title("Onzekerheid bij 8 bar")
    pen.header("Bron|Waarde|<|Verdeling|u|<")
    pen.data("Drukbalans", Decimal("0.004"), "bar", "normaal", Decimal("0.002"), "bar")
    pen.data("Aflezing", Decimal("0.040"), "bar", "rechthoek", Decimal("0.023"), "bar")
    pen.data("Hysterese", Decimal("0.030"), "bar", "rechthoek", Decimal("0.017"), "bar")
    pen = Pen(form, "Lijsten")
    pen.text("Eenheden|Medium|Klasse", "bar|stikstof|0,6", "kPa|olie|1,0", "psi|water|1,6")
    return form


def en_tachometer() -> Form:
    """A workshop's report with limits and no uncertainty, its two tables padded with empty rows."""
    form = Form("EIS/30562", "T460-09214", date(2025, 11, 19))
    pen = Pen(form, "Job Card", dates="dd-mmm-yy")
    pen.text("Job|J-18840", "Account|Example Conveyors Ltd", "Carriage|Next day")
    pen.row("Booked in", date(2025, 11, 14))
    pen.row("Bench time", Decimal("0.75"), "h")
    pen = Pen(form, "Cert", margin=1, dates="dd-mmm-yy", report=True)
    pen.title("EXAMPLE INSTRUMENT SERVICES|<|<|<|<|<|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Customer:|Example Conveyors Ltd|<|<|||Cert. Ref:|<|{form.number}")
    pen.text(f"Equipment:|Optical/contact tachometer|<|<|||S/N:|<|{form.serial}")
    pen.row("Cal. Date:", form.calibrated, "", "", "", "", "Cal. Due:", "", date(2026, 11, 19))
    pen.text("Standard:|Tacho calibrator, asset 0147, traceable to national standards")
    modes = [
        ("A) Photo mode", "60.0 60.0 0.2; 600.0 600.1 0.4; 3000 3001 3; 12000 12002 7; 60000 60008 31"),
        ("B) Contact mode (cone tip)", "100.0 99.9 0.2; 500.0 499.8 0.4; 1500 1499 2"),
    ]
    for title, rows in modes:
        pen.gap()
        pen.title(title)
        pen.header("Speed Set|<|Allowed Reading|<|<|<|Instrument Read|<|Diff.|<|P/F", "^|^|Min|<|Max|<|^|^|^|^|^")
        for speed, shown, limit in table(rows):
            figures = speed, speed - limit, speed + limit, shown, form.expect("rpm", speed, shown)
            pen.data(*(cell for figure in figures for cell in (figure, "rpm")), "P")
        for _ in range(7 - len(table(rows))):
            pen.data(*["", "rpm"] * 5, "")
    pen.gap()
    pen.text("Remarks:|Battery replaced. No adjustment made.", "Tested by:|Bench technician")
    return form


def da_sound_level_meter() -> Form:
    """Numbered tests with headers of their own, on a sheet apart from the front page."""
    form = Form("AK-25-4471", "3011958", date(2025, 10, 6))
    pen = Pen(form, "Forside", margin=1, dates="dd-mm-yyyy")
    pen.title("Eksempel Akustik ApS", f"KALIBRERINGSCERTIFIKAT|<|Certifikat nr.:|{form.number}")
    pen.gap(2)
    pen.header("Udstyr|Fabrikat|Type|Serienr.")
    pen.text(f"Lydtrykmåler|Eksempel|LM-240|{form.serial}", "Mikrofon|Eksempel|M-49|2877104", boxed=True)
    pen.gap()
    pen.row("Modtaget den", date(2025, 10, 1))
    pen.row("Kalibreret den", form.calibrated)
    pen.row("Udstedt den", date(2025, 10, 8))
    pen.row("Statisk tryk", Decimal("100.84"), "kPa")
    pen.row("Temperatur", Decimal("22.6"), "°C")
    pen = Pen(form, "Resultater", report=True)
    pen.text(f"Certifikat nr. {form.number}|<|<||||||||Side 2 af 2")
    tests = [
        (
            "1. Frekvensvægtning A, elektrisk signal / Frequency weighting A",
            "63 67.8 67.9 1.0; 250 85.4 85.3 1.0; 1000 94.0 94.0 0.7; 4000 95.0 94.9 1.0; 8000 92.9 92.6 1.5",
            Decimal("0.12"),
        ),
        (
            "2. Niveaulinearitet / Level linearity",
            "8000 34.0 34.3 0.8; 8000 54.0 54.1 0.8; 8000 74.0 74.0 0.8; 8000 114.0 114.0 0.8; 8000 134.0 133.8 0.8",
            Decimal("0.14"),
        ),
    ]
    for title, rows, u in tests:
        pen.gap(2)
        pen.title(title + "|<" * 7)
        pen.header(
            "Frekvens|<|Forventet|<|Aflæst|<|Acceptgrænse|<|Afvigelse|<|Usikkerhed|<",
            "Frequency|<|Expected|<|Measured|<|Accept limit|<|Deviation|<|Uncertainty|<",
        )
        for frequency, level, shown, limit in table(rows):
            error = form.expect("dB", level, shown, u)
            pen.data(
                frequency, "Hz", level, "dB", shown, "dB", f"± {limit}".replace(".", ","), "dB", error, "dB", u, "dB"
            )
    pen.gap()
    pen.text("Tidsvægtning F. Usikkerheden er angivet med dækningsfaktor k = 2.")
    return form


FORMS = [de_multimeter, sv_decade_resistor, nl_pressure_gauge, en_tachometer, da_sound_level_meter]
