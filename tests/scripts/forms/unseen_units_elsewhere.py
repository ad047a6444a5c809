"""Five forms of the unseen set, with the unit in a heading, a column, a number format or a note."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, table


def it_hygrometer() -> Form:
    """Points across, with a column of symbols and one of units; a condition above the reference."""
    form = Form("UR-0153-26", "61784420", date(2026, 2, 17))
    data = Pen(form, "Anagrafica")
    data.text("Committente|Salumificio Esempio S.p.A.", "Strumento|Igrometro capacitivo", "Commessa|26/0088")
    pen = Pen(form, "Stampa", report=True)
    pen.title(f"Certificato di Taratura {form.number}|<|<|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<|<|<", "")
    pen.text(f"Numero di serie\nSerial number|{form.serial}|<||Modello\nModel|HC-2|<")
    pen.row("Data di taratura\nCalibration date", form.calibrated, "", "", "Registro\nRecord", "RL-26-41")
    pen.gap(2)
    points = table("23.1 11.4 12.3 0.9; 23.0 33.1 33.7 1.0; 23.0 54.2 54.4 1.2; 23.2 75.4 74.8 1.4; 23.1 90.2 88.9 1.7")
    temperatures, references, readings, uncertainties = zip(*points, strict=True)
    errors = [form.expect("%RH", reference, reading, u) for _, reference, reading, u in points]
    pen.data("Punto di misura", "Simbolo", "Unità", *range(1, 6))
    pen.data("Temperatura dell'aria", "t", "°C", *temperatures)
    pen.data("Umidità di riferimento", "Ur", "%RH", *references)
    pen.data("Valore indicato", "Ui", "%RH", *readings)
    pen.data("Differenza", "Ui - Ur", "%RH", *errors)
    pen.data("Incertezza di taratura", "U", "%RH", *uncertainties)
    pen.text("", "Tempo di stabilizzazione: 60 min per punto", "", "Lo sperimentatore")
    return form


def sv_platform_scale() -> Form:
    """No U; the unit in the number format; a test of corner loads beside the results."""
    form = Form("S-48817", "C0931556", date(2026, 11, 4))
    pen = Pen(form, "Blad1", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Vågservice AB|||||Kalibreringsprotokoll", "")
    pen.row("Protokoll nr", form.number, "", "", "", "Datum", form.calibrated)
    pen.text("Kund|Exempel Lager AB||||Placering|Lastkaj 2", f"Vågtyp|Golvvåg||||Serienr|{form.serial}")
    pen.text("Max|1500 kg||||Skaldel|0,5 kg", "")
    pen.title("Belastningsprov|||||Hörnprov 500 kg")
    pen.header("Belastning|Visning|Fel|Tillåtet fel||Läge|Visning")
    rows = "10.0 10.0 0.5; 250.0 250.0 0.5; 500.0 500.5 1.0; 750.0 750.5 1.0; 1000.0 1001.0 1.0; 1500.0 1501.0 1.5"
    corners = [("Mitt", "500.5"), ("Vänster fram", "500.0"), ("Höger fram", "500.5"), ("Bak", "501.0")]
    for n, (load, shown, limit) in enumerate(table(rows)):
        corner = (corners[n][0], Decimal(corners[n][1])) if n < len(corners) else ()
        pen.data(load, shown, form.expect("kg", load, shown), limit, "", *corner)
        for column in "ABCDG":
            pen.sheet[f"{column}{pen.at}"].number_format = '0.0" kg"'
    pen.gap(5)
    pen.text("Använda vikter|M1, sats 7", "Anmärkning", "Signatur|Servicetekniker")
    return form


def da_anemometer() -> Form:
    """Figures typed as text with a decimal comma; last year's results, in the same form, on another sheet."""
    form = Form("LH 26-0642", "0291 4471", date(2026, 12, 1), "correction")
    header = "Tunneltryk\n[Pa]|Sand hastighed\n[m/s]|Visning\n[m/s]|Korrektion\n[m/s]|Måleusikkerhed\n[m/s]"

    def typed(*figures: Decimal) -> list[str]:
        return [str(figure).replace(".", ",") for figure in figures]

    pen = Pen(form, "Udskrift", margin=2, report=True)
    pen.title("KALIBRERINGSCERTIFIKAT|<|<|<|<", "")
    pen.text(f"Certifikatnummer:||{form.number}", "Udstyr:||Vingehjulsanemometer", "Kundemærke:")
    pen.text(f"Serienummer:||{form.serial}", "Kalibreret den:||1. december 2026", "Udstedt den:||3. december 2026", "")
    pen.header(header)
    rows = """0.6 1.02 0.94 0.04; 3.8 2.51 2.46 0.05; 15.1 5.03 5.01 0.07; 60.4 10.04 10.12 0.12;
        135.2 15.01 15.19 0.17; 241.0 20.05 20.34 0.23"""
    for pressure, true, shown, u in table(rows):
        pen.data(*typed(pressure, true, shown, form.expect("m/s", true, shown, u), u))
    pen.text("", "Korrektionen lægges til visningen.", "", "Kalibreret af:||Tekniker")
    old = Pen(form, "2025", margin=2)
    old.title("Sidste års resultater", "")
    old.header(header)
    for pressure, true, shown, u in table("0.6 1.00 0.95 0.04; 15.0 5.01 5.02 0.07; 240.1 20.01 20.24 0.23"):
        old.data(*typed(pressure, true, shown, true - shown, u))
    return form


def en_decade_box() -> Form:
    """A sheet for each page, two of them with results; stacked tables; values without an error column."""
    form = Form("U26/5071", "D-118832", date(2026, 8, 11), "value")
    front = Pen(form, "P1", margin=1, dates="d mmmm yyyy")
    front.title("Certificate of Calibration|<|<|<", "")
    front.text(f"|||Certificate Number\n{form.number}", "SUBMITTED BY|Example Instruments Ltd")
    front.text("APPARATUS|Four-dial resistance box", f"MAKER'S SERIAL No.|{form.serial}")
    front.row("DATE RECEIVED", date(2026, 8, 4))
    front.row("DATE OF MEASUREMENTS", form.calibrated)
    pages = {
        "P2": [
            ("Table 1: 1 Ω steps", "Ω", "mΩ", "1 1.0012 0.3; 2 2.0019 0.3; 5 5.0034 0.4; 10 10.0051 0.5"),
            ("Table 2: 10 Ω steps", "Ω", "mΩ", "20 20.003 1; 50 50.008 2; 100 100.014 3"),
        ],
        "P3": [
            ("Table 3: 100 Ω steps", "Ω", "Ω", "200 199.987 0.005; 500 499.962 0.011; 900 899.941 0.019"),
            ("Table 4: 1 kΩ steps", "kΩ", "Ω", "2 2.00011 0.05; 5 5.00032 0.11; 10 10.00058 0.21"),
        ],
    }
    for name, parts in pages.items():
        pen = Pen(form, name, margin=1, report=True)
        pen.title(f"Continuation sheet|||{form.number}", "")
        for title, unit, u_unit, rows in parts:
            pen.title(title)
            pen.header(f"Dial setting, {unit}|Measured resistance, {unit}|Uncertainty of measurement, ± {u_unit}")
            pen.gap()
            for setting, measured, u in table(rows):
                form.expect(unit, setting, measured, u, u_unit)
                pen.data(setting, measured, u)
            pen.gap(2)
        pen.text("The residual resistance of 0.021 Ω has been subtracted.")
    check = Pen(form, "Bridge check")
    check.header("Standard, Ω|Reading, Ω|Difference, ppm")
    for standard, reading in table("1.000004 1.000006; 100.0007 100.0009; 10000.03 10000.02"):
        check.data(standard, reading, round((reading / standard - 1) * 1000000, 1))
    return form


def de_coating_gauge() -> Form:
    """No U; the unit in a note above the table; five readings under a merged heading; empty spacer columns."""
    form = Form("2026/0419-SD", "SN 130577", date(2026, 4, 9))
    pen = Pen(form, "Tabelle1", dates="dd.mm.yyyy", report=True)
    pen.title("Prüfbericht Schichtdickenmessgerät|<|<|<|<|<|<|<|<|<|<|<", "")
    pen.text(f"Bericht Nr.:||{form.number}|||||Kunde:||Beispiel Lackiertechnik KG")
    pen.text(f"Geräte-Nr.:||{form.serial}|||||Sonde:||Fe 1500", "Prüfmittel-Nr.:|||||||Substrat:||Stahl")
    pen.row("Prüfdatum:", "", form.calibrated, "", "", "", "", "Intervall:", "", "12 Monate")
    pen.text("", "Alle Werte in µm", "")
    pen.header("Folie|Foliendicke||Einzelmesswerte|<|<|<|<||MW|Diff.|Toleranz", "Nr.|Soll||a|b|c|d|e||Ist|Ist - Soll|±")
    rows = """4711 23.6 24 24 23 24 25 1.7; 4712 51.2 52 51 52 52 51 2.5; 4713 124.0 125 126 125 124 126 4.7;
        4714 248.5 251 250 252 250 251 8.5; 4715 497.0 493 495 494 492 494 15.9; 4716 986.0 978 980 977 981 979 30.6"""
    for foil, thickness, *readings, limit in table(rows):
        middle = mean(readings, 1)
        pen.data(foil, thickness, "", *readings, "", middle, form.expect("µm", thickness, middle), limit)
    pen.gap(4)
    pen.text("Das Gerät liegt innerhalb der Herstellertoleranz.", "", "Geprüft:||Service")
    Pen(form, "Tabelle2")
    Pen(form, "Tabelle3")
    return form


FORMS = [it_hygrometer, sv_platform_scale, da_anemometer, en_decade_box, de_coating_gauge]
