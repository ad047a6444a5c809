"""Five forms with the unit in a note, a title, a label or a column of its own."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def it_gear_tooth_caliper() -> Form:
    """The two scales side by side, with the unit in a sentence above them."""
    form = Form("RT 0266/26", "DM-81534", date(2026, 3, 4))
    pen = Pen(form, "Rapporto", report=True)
    pen.title(f"Esempio Sala Metrologica S.r.l.|<|<|<||RAPPORTO DI TARATURA N.|<|{form.number}|<")
    pen.gap()
    pen.text("Committente|<|Esempio Ingranaggi S.p.A.|<||Vs. DDT|<|412")
    pen.text("Strumento|<|Calibro a doppio corsoio per ingranaggi|<||Moduli|<|1 - 26")
    pen.text(f"Matricola|<|{form.serial}|<||Nonio|<|1/50")
    pen.row("Data delle misure", "", form.calibrated, "", "", "Scadenza", "", date(2027, 3, 4))
    pen.gap()
    pen.text("Esame visivo: becchi integri, scorrimento regolare.", "Tutti i valori in tabella sono espressi in mm")
    pen.header("Scala orizzontale (spessore dente)|<|<|<||Scala verticale (altezza dente)|<|<|<")
    pen.header("Blocchetto|Lettura|Scost.|Incert. U||Blocchetto|Lettura|Scost.|Incert. U")
    widths = table("2.00 2.00 0.016; 10.30 10.32 0.016; 20.50 20.52 0.017; 30.80 30.80 0.017; 40.00 40.04 0.018")
    heights = table("1.50 1.50 0.019; 8.20 8.18 0.019; 16.70 16.68 0.020; 25.00 24.96 0.020")
    for index, (block, shown, u) in enumerate(widths):
        left = [block, shown, form.expect("mm", block, shown, u), u]
        right = []
        if index < len(heights):
            block, shown, u = heights[index]
            right = [block, shown, form.expect("mm", block, shown, u), u]
        pen.data(*left, None, *right)
    pen.gap(2)
    pen.row("Limite di accettabilità ±", "", Decimal("0.06"), "", "", "Esito", "", "IDONEO")
    pen.text("Incertezza estesa con k = 2.", "L'operatore|||||Il responsabile")
    pen = Pen(form, "Campioni")
    pen.header("Codice|Descrizione|Certificato|Scadenza")
    pen.data("BP-01", "Blocchetti pianparalleli grado 1", "C 1183-24", date(2027, 6, 30))
    pen.data("PG-02", "Piano in granito", "C 0412-25", date(2028, 2, 28))
    pen = Pen(form, "Revisioni")
    pen.text("Rev. 0|Prima emissione", "Rev. 1|Aggiunta scala verticale")
    return form


def en_pendulum_skid_tester() -> Form:
    """A workshop certificate without U, with five swings on each check surface."""
    form = Form("PSV/25/3318", "SK1742", date(2025, 9, 23))
    pen = Pen(form, "Strip-down")
    pen.title("Workshop job card - not for customer")
    pen.header("Item|Action|Part no.|Qty")
    pen.data("Friction rings", "Replaced", "P-114", 2)
    pen.data("Release catch", "Cleaned", "", None)
    pen.data("Levelling screw", "Replaced", "P-031", 1)
    pen = Pen(form, "Cert", margin=1, dates="dd-mmm-yy", report=True)
    pen.title("EXAMPLE HIGHWAY TEST EQUIPMENT" + "|<" * 9, "Portable Skid Resistance Tester - Calibration" + "|<" * 9)
    pen.gap()
    pen.text(f"Owner|Example Surfacing Ltd|<|<|<|Cert. ref|<|{form.number}|<")
    pen.row("Machine s/n", form.serial, "", "", "", "Calibrated", "", form.calibrated)
    pen.row("Arm no.", "A-2260", "", "", "", "Due", "", date(2026, 9, 22))
    pen.text("Slider|Wide, rubber 96|<|<|<|Water temp.|<|20 °C")
    pen.gap()
    pen.text("Level, arm balance and slider load|<|<|Satisfactory", "Free swing to zero|<|<|Satisfactory")
    pen.gap()
    pen.title("Wet swings on reference surfaces (all figures in PTV)|<|<|<|<|<")
    pen.header("Surface|Assigned value|Swing|<|<|<|<|Mean|Diff.|Allowed", "^|^|1st|2nd|3rd|4th|5th|^|^|^")
    for surface, row in [
        ("Float glass", "7 8 8 7 7 7"),
        ("Glazed tile", "21 22 21 21 20 20"),
        ("Porcelain tile", "35 37 36 36 36 36"),
        ("Pink lapping film", "62 62 61 61 60 60"),
        ("Dressed stone", "74 76 76 75 75 75"),
    ]:
        assigned, *swings = numbers(row)
        shown = mean(swings, 1)
        pen.data(surface, assigned, *swings, shown, form.expect("PTV", assigned, shown), "± 3")
    pen.gap(2)
    pen.text("The machine is within the allowed limits on all surfaces.", "Signed (workshop supervisor)")
    return form


def no_cpap_flow_analyser() -> Form:
    """A hospital workshop's record without U, with one column for the unit."""
    form = Form("MTA-2026-0377", "FA3-006912", date(2026, 1, 15))
    pen = Pen(form, "Utstyrskort", dates="dd.mm.yyyy")
    pen.text("Reg.nr|20418", "Eier|Søvnlaboratoriet", "Intervall|12 mnd")
    pen.header("Dato|Hendelse|Timer")
    pen.data(date(2024, 1, 10), "Mottakskontroll", Decimal("1.5"))
    pen.data(date(2025, 1, 14), "Kalibrering, byttet målesil", Decimal("2.0"))
    pen = Pen(form, "Protokoll", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Medisinsk Teknikk AS|<|<|<", "Kalibreringsbevis - flowanalysator for CPAP|<|<|<")
    pen.gap()
    pen.row("Bevis nr.", form.number, "", "Utført dato", form.calibrated)
    pen.row("Serienummer", form.serial, "", "Neste innen", date(2027, 1, 31))
    pen.text("Programvare|3.12||Gass|Luft, ATP", "Romforhold|21,8 °C / 1004 hPa||Filter|Nytt")
    pen.gap()
    pen.header("Pkt.|Måling|Enhet|Referanse|Avlest|Avvik|Krav ±|OK?")
    for section, (name, unit, rows) in enumerate(
        [
            ("Flow", "l/min", "10.02 10.1 0.3; 30.05 30.3 0.6; 60.11 60.6 1.2; 119.8 121.0 2.4; 180.3 182.4 3.6"),
            ("Masketrykk", "cmH2O", "4.00 4.02 0.10; 10.00 10.04 0.10; 15.00 15.05 0.15; 20.00 20.08 0.20"),
            ("Tidalvolum", "ml", "500 506 15; 1000 1009 30"),
        ],
        1,
    ):
        for step, (reference, shown, limit) in enumerate(table(rows), 1):
            error = form.expect(unit, reference, shown)
            pen.data(f"{section}.{step}", name, unit, reference, shown, error, limit, "Ja")
        pen.gap()
    pen.text("Konklusjon|Godkjent for bruk", "Normaler|Laminærelement N-12, manometer N-07, sprøyte N-21")
    pen.text("Sign.|Serviceingeniør")
    pen = Pen(form, "Omregning")
    pen.header("Fra|Til|Faktor")
    pen.data("cmH2O", "hPa", Decimal("0.980665"))
    pen.data("l/s", "l/min", 60)
    return form


def de_autocollimator() -> Form:
    """Points across for each axis, with the unit in the row labels."""
    form = Form("W-5527-2026", "AK300-1186", date(2026, 7, 8))
    raw = Pen(form, "Messreihen")
    raw.header("Achse|Winkeltisch|Reihe 1|Reihe 2|Reihe 3")
    pen = Pen(form, "Schein", dates="dd.mm.yyyy", report=True)
    pen.title("Beispiel Feinoptik - Kalibrierlabor Winkel|<|<|<", f"Kalibrierzeichen: {form.number}|<|<|<")
    pen.gap()
    pen.text("Prüfling|Elektronischer Autokollimator, f = 300 mm|<|<|<", f"Geräte-Nr.|{form.serial}|<")
    pen.text("Kunde|Beispiel Werkzeugmaschinen KG|<|<", "Spiegelabstand|250 mm||Blende|32 mm")
    pen.row("Tag der Kalibrierung", form.calibrated)
    angles = numbers("-600.00 -300.00 -100.00 100.00 300.00 600.00")
    for axis, title, readings, us in [
        ("X", "horizontal", "-600.31 -300.14 -100.06 100.03 300.17 600.36", "0.18 0.14 0.12 0.12 0.14 0.18"),
        ("Y", "vertikal", "-599.78 -299.91 -99.98 99.95 299.86 599.73", "0.21 0.17 0.15 0.15 0.17 0.21"),
    ]:
        shown, uncertainties = numbers(readings), numbers(us)
        errors = [form.expect("arcsec", *point) for point in zip(angles, shown, uncertainties, strict=True)]
        for angle, middle, spread in zip(angles, shown, numbers("0.04 -0.02 0.01 0.02 -0.03 0.05"), strict=True):
            raw.data(axis, angle, middle - spread, middle + 2 * spread, middle - spread)
        pen.gap(2)
        pen.title(f"{axis}-Achse ({title})")
        pen.header("Messpunkt|1|2|3|4|5|6")
        pen.data("Bezugswinkel in arcsec", *angles)
        pen.data("Anzeige (Mittel aus 3) in arcsec", *shown)
        pen.data("Messabweichung in arcsec", *errors)
        pen.data("U (k = 2) in arcsec", *uncertainties)
    pen.gap()
    pen.text("Die Anzeige wurde in der Mitte des Messfeldes genullt.", "Laborleitung|||Bearbeitung")
    pen = Pen(form, "MU")
    pen.header("Einfluss (X, 100 arcsec)|Verteilung|u in arcsec")
    pen.data("Winkeltisch", "Normal", Decimal("0.045"))
    pen.data("Spiegelebenheit", "Rechteck", Decimal("0.030"))
    pen.data("Luftunruhe", "Normal", Decimal("0.025"))
    return form


def id_limit_plug_set() -> Form:
    """GO and NO GO ends of six plugs over two pages, with the unit among the facts and U below the table."""
    form = Form("0847/DIM/IV/2026", "PG-SET-2291", date(2026, 4, 22))
    raw = Pen(form, "Lembar Kerja")
    raw.header("Ukuran|Sisi|Pembacaan ULM|<|<", "^|^|Depan|Tengah|Belakang")
    pen = Pen(form, "Sertifikat", dates="dd-mm-yyyy", report=True)
    pages = [
        "6.0000 6.0016 6.0120 6.0117; 8.0000 8.0021 8.0150 8.0154; 10.0000 10.0014 10.0150 10.0146",
        "12.0000 12.0026 12.0180 12.0183; 16.0000 16.0019 16.0180 16.0172; 20.0000 20.0031 20.0210 20.0208",
    ]
    u, step = Decimal("0.9"), Decimal("0.0002")
    for page, rows in enumerate(pages, 1):
        pen.title("PT CONTOH KALIBRASI PRESISI|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<")
        pen.text(f"No. Sertifikat|:|{form.number}||Hal. {page} dari 2")
        if page == 1:
            pen.text("Nama Alat / Instrument|:|Limit Plug Gauge Set (6 pcs)", f"No. Seri / Serial No.|:|{form.serial}")
            pen.text("Pemilik / Owner|:|PT Contoh Komponen Otomotif", "Suhu Ruang / Temperature|:|(20 ± 0,5) °C")
            pen.row("Tgl. Kalibrasi / Cal. Date", ":", form.calibrated)
            pen.row("Tgl. Terbit / Issued", ":", date(2026, 4, 24))
        pen.gap()
        pen.text("HASIL KALIBRASI / Result|<|<||Satuan : mm")
        pen.header(
            "Penandaan|Sisi|Diameter Nominal|Diameter Terukur|Penyimpangan", "Marking|End|Nominal|Measured|Deviation"
        )
        for go, go_found, no_go, no_go_found in table(rows):
            marking = f"Ø{go:.0f} H7"
            for end, nominal, found in [("GO", go, go_found), ("NO GO", no_go, no_go_found)]:
                raw.data(marking, end, found - step, found, found + step)
                pen.data(
                    marking if end == "GO" else "", end, nominal, found, form.expect("mm", nominal, found, u, "µm")
                )
            pen.merge_up("A", 2)
        pen.gap()
        pen.row("Ketidakpastian / Uncertainty (k=2)", "±", u, "µm")
        pen.gap(4)
        if page == 1:
            pen.page_break()
    pen.text("Standar: Universal Length Machine dan gauge block kelas 0.", "|||Manajer Teknis|<")
    return form


FORMS = [it_gear_tooth_caliper, en_pendulum_skid_tester, no_cpap_flow_analyser, de_autocollimator, id_limit_plug_set]
