"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_milliammeter() -> Form:
    """Ranges stacked under bilingual titles, with the page head repeated at the break."""
    form = Form("WK 26-03318", "7741-0562", date(2026, 2, 17))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Elektromesstechnik GmbH|<|<", "Werkskalibrierschein / Calibration certificate|<|<")
    pen.gap()
    pen.text(f"Schein-Nr. / Certificate no.||{form.number}", "Gegenstand / Object||Drehspul-Milliamperemeter, Kl. 1")
    pen.text(f"Fabrik-Nr. / Serial no.||{form.serial}", "Auftraggeber / Customer||Beispiel Galvanik KG")
    pen.row("Eingang / Received", None, date(2026, 2, 11))
    pen.row("Kalibriert am / Date", None, form.calibrated)
    pen.row("Raumtemperatur / Ambient", None, Decimal("22.8"), "°C")
    pen = Pen(form, "Messwerte", report=True)
    ranges = [
        ("Gleichstrom / DC current, Bereich 10 mA", "0.10", "2.0 2.014 0.012; 6.0 6.031 0.012; 10.0 10.047 0.013"),
        ("Gleichstrom / DC current, Bereich 50 mA", "0.50", "15.0 14.96 0.06; 30.0 29.89 0.06; 50.0 49.78 0.07"),
        ("Gleichstrom / DC current, Bereich 300 mA", "3.0", "100 100.6 0.3; 200 201.3 0.4; 300 302.1 0.4"),
    ]
    for index, (title, limit, rows) in enumerate(ranges):
        if index == 2:
            pen.gap(9)
            pen.page_break()
        if index != 1:
            pen.title(f"Messergebnisse / Results|<|<|<|{form.number}|<|||Seite {2 + index // 2} von 3|<")
        pen.gap()
        pen.title(title + "|<" * 7)
        pen.header(
            "Eingestellte Anzeige|<|Richtiger Wert|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<",
            "Indication set|<|True value|<|Deviation|<|Tolerance|<|Uncertainty (k=2)|<",
        )
        for shown, true, u in table(rows):
            pen.data(shown, "mA", true, "mA", form.expect("mA", true, shown, u), "mA", Decimal(limit), "mA", u, "mA")
    pen.gap()
    pen.text("Gebrauchslage waagerecht. Der Zeiger wurde auf den Teilstrich eingestellt.")
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("PM-Nr.|Gerät|Kalibrierschein|fällig")
    pen.data("E-014", "Multifunktionskalibrator", "K 25-8840", date(2026, 9, 1))
    pen.data("T-003", "Thermohygrometer", "K 25-1172", date(2027, 1, 1))
    return form


def fr_pallet_truck_scale() -> Form:
    """Rising and falling loads side by side, and the side tests on a bench sheet."""
    form = Form("CE-PES-26/0412", "TP2-190733", date(2026, 4, 8))
    pen = Pen(form, "Certificat", report=True)
    pen.title("EXEMPLE PESAGE SERVICES|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N°|<|<|<|{form.number}|<|<")
    pen.gap()
    pen.text(
        "Détenteur :|<|Exemple Logistique, quai 4", f"Instrument :|<|Transpalette peseur||||N° série :|{form.serial}"
    )
    pen.row("Portée max :", None, 2000, "kg", None, None, "Échelon :", Decimal("0.5"), "kg")
    pen.row("Étalonné le :", None, form.calibrated, None, None, None, "Lieu :", "sur site")
    pen.gap(2)
    pen.title("Essai de justesse (fourches levées, charge centrée)")
    pen.header(
        "Charge appliquée|<|Charges croissantes|<|<|<|Charges décroissantes|<|<|<|Incertitude (k=2)|<",
        "^|^|Indication|<|Erreur|<|Indication|<|Erreur|<|^|^",
    )
    rows = "100 100.0 100.5 0.42; 500 500.5 501.0 0.48; 1000 1001.0 1001.5 0.63; 1500 1501.0 1502.0 0.81"
    for load, up, down, u in table(rows):
        rising, falling = form.expect("kg", load, up, u), form.expect("kg", load, down, u)
        pen.data(load, "kg", up, "kg", rising, "kg", down, "kg", falling, "kg", u, "kg")
    load, up, u = numbers("2000 2002.5 1.0")
    pen.data(load, "kg", up, "kg", form.expect("kg", load, up, u), "kg", "/", None, "/", None, u, "kg")
    pen.gap()
    pen.text("Aucun ajustage effectué. Masses étalons de classe M1, lot ME-12.", "Le responsable technique")
    pen = Pen(form, "Relevés terrain")
    pen.title("Essais préalables pour le calcul d'incertitude (ne pas imprimer)")
    pen.header("Excentration 500 kg|Lecture|<")
    for place, shown in zip(("Centre", "Talon", "Pointe"), numbers("500.5 500.5 501.0"), strict=True):
        pen.data(place, shown, "kg")
    pen.gap()
    pen.header("Fidélité 1000 kg|Lecture|<")
    for run, shown in enumerate(numbers("1001.0 1001.0 1000.5"), 1):
        pen.data(f"Pesée {run}", shown, "kg")
    return form


def en_rf_power_sensor() -> Form:
    """A long table keyed by test, with relative errors and a budget sheet."""
    form = Form("RF-260577", "PS41-02296", date(2026, 5, 19), "relative-error")
    pen = Pen(form, "Job", dates="dd-mmm-yy")
    pen.title("Example Microwave Services Ltd")
    pen.text(f"Cert No|{form.number}", "UUT|Thermocouple power sensor, type N", f"UUT S/N|{form.serial}")
    pen.text("Readout|Customer's meter, S/N PM-8812", "Customer PO|450019277")
    pen.row("Cal Date", form.calibrated)
    pen.row("Recall", date(2027, 5, 19))
    pen = Pen(form, "Test Report", report=True)
    pen.title(f"Results annexed to certificate {form.number}" + "|<" * 8)
    pen.text("Sensor zeroed before each point. Stored cal factors applied.")
    pen.gap()
    pen.header("Test|Frequency|<|Incident Power|<|UUT Reads|<|Rel. Error|<|Limit ±|<|Exp. Unc.|<|Status")
    tests = [
        ("Linearity", "MHz", "50 0.1000 0.1003 0.62; 50 1.000 1.001 0.45; 50 10.00 9.97 0.51; 50 50.00 49.60 0.74"),
        ("Freq. response", "GHz", "1 1.000 0.998 0.83; 4 1.000 0.994 0.95; 8 1.000 0.989 1.2; 18 1.000 1.016 1.9"),
    ]
    for name, hertz, rows in tests:
        for frequency, power, shown, u in table(rows):
            error = round((shown - power) / power * 100, 2)
            form.points.append(Point((power, "mW"), (shown, "mW"), (error, "%"), (u, "%")))
            pen.data(name, frequency, hertz, power, "mW", shown, "mW", error, "%", 4, "%", u, "%", "Pass")
    pen.gap()
    pen.text("Uncertainties are stated at k = 2 and include mismatch.", "- End of results -")
    pen = Pen(form, "Budget 18G")
    pen.header("Source|Value|<|Distribution|Divisor|u(i)|<")
    for source, shape, text in [
        ("Standard sensor", "Normal", "1.4 2 0.70"),
        ("Mismatch", "U-shaped", "0.85 1.414 0.60"),
        ("Connector repeatability", "Normal", "0.23 1 0.23"),
    ]:
        value, divisor, part = numbers(text)
        pen.data(source, value, "%", shape, divisor, part, "%")
    return form


def nl_refrigeration_manifold_gauge() -> Form:
    """The low and the high side stacked, against a tolerance and without U."""
    form = Form("KR26-1184", "MF-5530871", date(2026, 1, 27))
    pen = Pen(form, "Rapport", 1, "d-m-yyyy", report=True)
    pen.title("Voorbeeld Koeltechniek Service B.V.|<|<|<|<", "Kalibratierapport manometerset|<|<|<|<")
    pen.gap()
    pen.row("Rapportnr.", None, form.number, None, None, "Datum kalibratie", None, form.calibrated)
    pen.row("Serienummer", None, form.serial, None, None, "Herkalibratie voor", None, date(2027, 1, 27))
    pen.text("Omschrijving||Digitaal 4-weg manifold|||Servicebus||14", "Medium||stikstof|||Referentie||DR-02")
    sides = [
        ("Lagedrukzijde (blauw)", "0.10", "-0.80 -0.79; 2.00 2.01; 5.00 5.03; 10.00 10.04; 15.00 15.06"),
        ("Hogedrukzijde (rood)", "0.30", "8.00 7.98; 16.00 15.95; 24.00 23.92; 32.00 31.88; 40.00 39.83"),
    ]
    for title, limit, rows in sides:
        pen.gap(2)
        pen.title(title + "|<|<|<")
        pen.header("Aangeboden druk|<|Aflezing|<|Afwijking|<|Toegestaan +/-|<|Akkoord")
        for applied, shown in table(rows):
            error = form.expect("bar", applied, shown)
            pen.data(applied, "bar", shown, "bar", error, "bar", Decimal(limit), "bar", "ja")
        for _ in range(2):
            pen.data(None, "bar", None, "bar", None, "bar", None, "bar", None)
    pen.gap()
    pen.text("Lektest kranen en slangen||in orde", "Eindoordeel||GOEDGEKEURD", "Paraaf kalibratietechnicus")
    pen = Pen(form, "Lijsten")
    pen.header("Referentie|Bereik tot|<|Certificaat")
    pen.data("DR-01", 20, "bar", "25-70413")
    pen.data("DR-02", 60, "bar", "25-70414")
    return form


def id_hot_plate() -> Form:
    """Corrections from the means of a worksheet."""
    form = Form("087/LKC/SH/VI/2026", "HP20-114508", date(2026, 6, 9), "correction")
    raw = Pen(form, "Lembar Kerja")
    raw.title("LEMBAR KERJA KALIBRASI HOT PLATE")
    raw.text("No. Order|:|ORD-0655", "Standar|:|Termometer permukaan tipe K")
    raw.header("Setting|<|Pembacaan standar|<|<|<|<|<|Rata-rata|<", "^|^|I|<|II|<|III|<|^|^")
    pen = Pen(form, "Sertifikat", report=True)
    pen.title("PT CONTOH KALIBRASI NUSANTARA" + "|<" * 8, "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE" + "|<" * 8)
    pen.gap()
    pen.text(f"Nomor / Number|<|:|{form.number}", "Nama Alat / Instrument|<|:|Hot Plate Stirrer")
    pen.text(f"No. Seri / Serial No.|<|:|{form.serial}", "Pemilik / Owner|<|:|PT Contoh Pangan")
    pen.row("Tgl. Diterima / Received", None, ":", date(2026, 6, 4))
    pen.row("Tgl. Kalibrasi / Calibrated", None, ":", form.calibrated)
    pen.row("Suhu Ruang / Room Temp.", None, ":", Decimal("24.6"), "°C")
    pen.gap()
    pen.title("HASIL KALIBRASI / RESULTS")
    pen.header(
        "No.|Penunjukan Alat|<|Penunjukan Standar|<|Koreksi|<|Ketidakpastian|<",
        "^|Instrument Reading|<|Standard Reading|<|Correction|<|Uncertainty|<",
    )
    rows = "50 48.9 49.2 49.2 1.3; 100 97.4 97.9 97.8 1.5; 150 146.0 146.5 146.1 1.8; 200 194.3 195.0 194.8 2.2"
    for index, (shown, a, b, c, u) in enumerate(table(rows + "; 300 291.2 292.0 291.6 2.9"), 1):
        standard = mean([a, b, c], 1)
        raw.data(shown, "°C", a, "°C", b, "°C", c, "°C", standard, "°C")
        pen.data(index, shown, "°C", standard, "°C", form.expect("°C", standard, shown, u), "°C", u, "°C")
    pen.gap()
    pen.text("Pengukuran di tengah pelat. Tingkat kepercayaan 95 %, k = 2.", "||||||Manajer Teknis")
    return form


FORMS = [de_milliammeter, fr_pallet_truck_scale, en_rf_power_sensor, nl_refrigeration_manifold_gauge, id_hot_plate]
