"""Five forms with the unit in the cell to the right of each number."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_dc_power_supply() -> Form:
    """A cover, and bilingual tables of a source stacked over two pages that repeat their head."""
    form = Form("K-25-11846", "NG3205-77120", date(2025, 11, 18))
    pen = Pen(form, "Deckblatt", 1, "dd.mm.yyyy")
    pen.title("Beispiel Elektronik-Service GmbH|<|<", "Werkskalibrierschein / Factory calibration certificate|<|<")
    pen.gap(2)
    pen.text("Gegenstand / Object||Labornetzgerät 32 V / 5 A", "Typ / Type||NG 3205")
    pen.text(f"Fabrikat/Serien-Nr. / Serial no.||{form.serial}", "Prüfmittel-Nr. / Asset no.||PM-0931")
    pen.text("Auftraggeber / Customer||Beispiel Antriebe KG", f"Kalibrierzeichen / Calibration mark||{form.number}")
    pen.row("Eingang / Received", "", date(2025, 11, 12))
    pen.row("Kalibriert am / Date", "", form.calibrated)
    pen = Pen(form, "Messwerte", 1, report=True)
    first = "1.000 0.9987 0.3; 10.000 9.9962 0.8; 20.000 19.9941 1.6; 32.000 31.9905 2.4"
    second = "1.000 1.0011 0.3; 10.000 10.0024 0.8; 32.000 32.0068 2.4"
    current = "0.100 0.1006 0.1; 1.000 1.0018 0.5; 2.500 2.5037 1.3; 5.000 5.0061 2.9"
    pages = [
        [("1.1 Ausgangsspannung / Output voltage, CH1", "V", first), ("1.2 dto., CH2", "V", second)],
        [("2.1 Konstantstrom / Constant current, CH1", "A", current)],
    ]
    for page, parts in enumerate(pages, 2):
        pen.text(f"Seite {page} zum Kalibrierschein / Page {page} of certificate|<|<|<|<|<|<|<|{form.number}|<")
        for title, unit, rows in parts:
            pen.gap()
            pen.title(title + "|<" * 7)
            pen.header(
                "Einstellwert|<|Messwert Normal|<|Abweichung|<|zul. Abw. ±|<|Messunsicherheit|<|Bew.",
                "Setting|<|Measured output|<|Deviation|<|Tolerance|<|Uncertainty (k=2)|<|^",
            )
            for setting, output, u in table(rows):
                error, limit = form.expect(unit, setting, output, u, f"m{unit}"), round(setting / 2 + 10, 1)
                pen.data(setting, unit, output, unit, error, unit, limit, f"m{unit}", u, f"m{unit}", "i.O.")
        pen.gap(page * 32 - 33 - pen.at)
        pen.text("FB 7.8-03 Rev. 6")
        pen.page_break()
    pen = Pen(form, "Normale", dates="mm/yyyy")
    pen.header("Nr.|Normal|Rückführung|fällig")
    pen.data("N-014", "Digitalmultimeter 6½", "25-0412", date(2026, 4, 30))
    pen.data("N-033", "Shunt 10 mΩ", "24-1907", date(2026, 9, 30))
    return form


def id_platform_scale() -> Form:
    """Corrections between a repeatability test and an eccentricity test, after a worksheet."""
    form = Form("0417/LKC-M/II/2026", "TB150-220981", date(2026, 2, 9), "correction")
    rows = table(
        "15.000 15.00 15.00 14; 30.000 30.00 30.00 14; 60.000 60.02 60.02 15; 75.000 75.02 75.04 16;"
        "90.000 90.04 90.04 17; 120.000 120.04 120.06 20; 150.000 150.06 150.08 23"
    )
    pen = Pen(form, "LK")
    pen.title("LEMBAR KERJA KALIBRASI TIMBANGAN|<|<|<")
    pen.text("No. order|ORD-26-0188", "Suhu awal / akhir|28,4 / 29,1 °C")
    pen.header("No|M (kg)|z1|m1|m2|z2")
    for count, (mass, one, two, _) in enumerate(rows, 1):
        pen.data(count, mass, Decimal("0.00"), one, two, Decimal("0.00"))
    pen = Pen(form, "Sertifikat", report=True)
    pen.title("PT CONTOH KALIBRASI|<|<|<|<|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<|<|<|<|<")
    pen.text(f"|||Nomor : {form.number}|<|<|<")
    pen.gap()
    pen.text("Nama Alat / Instrument|<|:|Timbangan Lantai Digital", f"No. Seri / Serial No.|<|:|{form.serial}")
    pen.text("Kapasitas / Capacity|<|:|150 kg x 0,02 kg", "Pemilik / Owner|<|:|CV Contoh Pangan")
    pen.text("Tgl. Kalibrasi / Cal. Date|<|:|9 Februari 2026", "Tgl. Terbit / Issued|<|:|12 Februari 2026")
    pen.gap()
    pen.title("I. Daya Ulang Pembacaan / Repeatability")
    pen.header("No|Beban|<|Standar Deviasi|<|Beda Maks.|<")
    pen.data(1, 75, "kg", Decimal("0.010"), "kg", Decimal("0.02"), "kg")
    pen.data(2, 150, "kg", Decimal("0.013"), "kg", Decimal("0.04"), "kg")
    pen.gap()
    pen.title("II. Penyimpangan Penunjukan / Departure from Nominal Value")
    pen.header(
        "No|Massa Standar|<|Pembacaan Alat|<|Koreksi|<|Ketidakpastian|<",
        "^|Standard Mass|<|Reading|<|Correction|<|U95 (±)|<",
    )
    for count, (mass, one, two, u) in enumerate(rows, 1):
        shown = mean([one, two])
        pen.data(count, mass, "kg", shown, "kg", form.expect("kg", mass, shown, u, "g"), "kg", u, "g")
    pen.gap()
    pen.title("III. Pembebanan Tidak di Pusat Pan / Off-centre Loading (50 kg)")
    pen.header("Posisi|Tengah|Depan|Belakang|Kiri|Kanan")
    pen.data("Baca", *numbers("50.02 50.04 50.00 50.02 50.04"), "kg")
    pen.gap()
    pen.text("Ketidakpastian dinyatakan pada tingkat kepercayaan 95 %, k = 2.", "||||||Manajer Teknis")
    return form


def fr_vacuum_gauge() -> Form:
    """Relative errors over five decades in scientific format, with a budget on another sheet."""
    form = Form("V26-0093", "PR-5581204", date(2026, 1, 27), "relative-error")
    pen = Pen(form, "Incertitudes")
    pen.title("Bilan type jauge Pirani (décade 1 à 10 mbar)")
    pen.header("Composante|Valeur|<|Loi|Diviseur")
    pen.data("Étalon", Decimal("0.6"), "%", "normale", 2)
    pen.data("Dérive", Decimal("0.4"), "%", "rect.", Decimal("1.73"))
    pen.data("Répétabilité", Decimal("0.8"), "%", "normale", 1)
    pen = Pen(form, "CE", 1, report=True)
    pen.title("Exemple Vide & Métrologie|<|<|<", f"CERTIFICAT D'ÉTALONNAGE N° {form.number}|<|<|<|<|<|<|<")
    pen.gap()
    pen.text("Délivré à :|<|Exemple Lyophilisation SAS", "Désignation :|<|Vacuomètre Pirani + afficheur")
    pen.text(f"N° de série :|<|{form.serial}|<|Repère client :|<|LYO2-PT04")
    pen.row("Étalonné le :", "", form.calibrated, "", "Émis le :", "", date(2026, 1, 29))
    pen.gap()
    pen.row("Température", "", Decimal("21.4"), "°C", "Vide limite", "", Decimal("0.00002"), "mbar")
    pen.text("Gaz d'essai||azote sec, pressions croissantes")
    pen.gap(2)
    pen.header(
        "Pression de|<|Indication|<|Écart relatif|<|Incertitude|<|Signal|<",
        "référence|<|de l'appareil|<|(Pi - Pr) / Pr|<|élargie rel.|<|de sortie|<",
        "Pr|<|Pi|<|Er|<|k = 2|<|Us|<",
    )
    for reference, shown, u, signal in table(
        "0.00502 0.00541 6.5 3.23; 0.0101 0.0106 4.2 3.60; 0.0998 0.103 2.6 4.87; 1.004 1.02 1.9 6.15;"
        "5.01 4.93 1.9 7.03; 10.03 9.71 2.2 7.41; 99.7 91.2 5.8 8.66"
    ):
        error = round((shown - reference) / reference * 100, 1)
        form.points.append(Point((reference, "mbar"), (shown, "mbar"), (error, "%"), (u, "%")))
        pen.data(reference, "mbar", shown, "mbar", error, "%", u, "%", signal, "V")
        pen.display("B", "0.000E+00")
        pen.display("D", "0.00E+00")
    pen.gap(3)
    pen.text("Aucun ajustage n'a été effectué.", "Le responsable du laboratoire||||||Page 1/1")
    return form


def en_frequency_counter() -> Form:
    """One long table keyed by test step and function, whose units change from row to row."""
    form = Form("EX-260311-07", "MY4410-2296", date(2026, 3, 11))
    pen = Pen(form, "Job", dates="mm/dd/yyyy")
    pen.title("Example Test Equipment Services, Inc.")
    pen.text("Work Order|88413", "Customer|Example Avionics", "UUT|Universal Counter, 1.3 GHz", f"S/N|{form.serial}")
    pen.row("Cal Date", form.calibrated)
    pen.row("Cal Due", date(2027, 3, 11))
    pen.text("Condition|In tolerance, found / left")
    pen = Pen(form, "Data Sheet", report=True)
    pen.title("CALIBRATION DATA|<|<|<|<|<|<|<|<|<|<|<|<")
    pen.text(f"Cert #|{form.number}|||Asset #|T-1182|||Gate|10 s")
    pen.gap()
    pen.header("Step|Function|Applied|<|Found / Left|<|<|<|Limit|<|EMU|<|P/F", "^|^|^|<|UUT Rdg|<|Error|<|±|<|k=2|<|^")
    pen.data("4.1", "Self test", "", "", "OK", "", "", "", "", "", "", "", "Pass")
    steps = [
        ("Freq, Ch A", "Hz", "Hz", "100.00000 100.00004 0.00030 0.00002"),
        ("Freq, Ch A", "kHz", "Hz", "10.000000 10.000004 0.02 0.001; 500.00000 500.00021 1.0 0.01"),
        ("Freq, Ch A", "MHz", "Hz", "10.000000 10.000004 20 0.6; 200.000000 200.000083 400 1.2"),
        ("Freq, Ch C", "MHz", "Hz", "500.00000 500.00021 1000 6.4; 1300.00000 1300.00054 2600 9.1"),
        ("Period, Ch A", "µs", "ps", "100.00000 99.99996 200 6"),
        ("Period, Ch A", "ms", "ns", "10.000000 9.999996 20 0.8"),
    ]
    for function, unit, small, rows in steps:
        for applied, shown, limit, u in table(rows):
            error = form.expect(unit, applied, shown, u, small)
            step = f"4.{len(form.points) + 1}"
            pen.data(step, function, applied, unit, shown, unit, error, unit, limit, small, u, small, "Pass")
    pen.gap()
    pen.text("EMU = expanded measurement uncertainty. UUT on internal time base after 1 h warm-up.", "End of data")
    pen = Pen(form, "Stds", dates="mm/dd/yyyy")
    pen.header("ID|Description|S/N|Due")
    pen.data("RF-02", "GPS disciplined oscillator", "G10442", date(2026, 10, 1))
    pen.data("RF-11", "Signal generator", "3847A0551", date(2026, 8, 14))
    return form


def pt_earth_tester() -> Form:
    """A table for each range, padded to six rows and continued on a second page, without U."""
    form = Form("RC 2291/25", "TM20K-14C0873", date(2025, 9, 4))
    pen = Pen(form, "Cadastro")
    pen.header("OS|Cliente|Instrumento|Entrada")
    pen.data(5520, "Exemplo Instalações Ltda", "Terrômetro digital", date(2025, 9, 1))
    pen = Pen(form, "Relatório", report=True)
    ranges = [
        ("Resistência de aterramento - faixa 20 Ω", "Ω", "1.00 1.03 0.05; 10.00 10.06 0.23; 19.00 19.11 0.41"),
        ("Resistência de aterramento - faixa 200 Ω", "Ω", "50.0 50.2 1.3; 100.0 100.3 2.3; 190.0 190.7 4.1"),
        ("Resistência de aterramento - faixa 2 kΩ", "kΩ", "0.500 0.498 0.013; 1.900 1.891 0.041"),
        ("Tensão de terra (60 Hz) - faixa 200 V", "V", "20.0 19.8 0.7; 100.0 99.4 2.3; 180.0 179.1 3.9"),
    ]
    for page in (1, 2):
        pen.title(f"EXEMPLO ASSISTÊNCIA TÉCNICA|<|<|<|<|<|Folha {page} de 2|<")
        pen.text(f"Relatório de Calibração nº|<|<|{form.number}|<")
        if page == 1:
            pen.text(f"Instrumento:|Terrômetro digital|<|<|Nº de série:|<|{form.serial}|<")
            pen.row("Calibração:", form.calibrated, "", "", "Próxima:", "", date(2026, 9, 4))
            pen.text("Padrões:|Década resistiva DR-03; calibrador CM-01", "Ambiente:|(23 ± 3) °C, UR < 70 %")
        for title, unit, rows in ranges[page * 2 - 2 : page * 2]:
            pen.gap()
            pen.title(title + "|<" * 8)
            pen.header("V.V.C.|<|V.I.|<|Erro|<|E.M.A. (±)|<|Situação")
            for reference, shown, limit in table(rows):
                error = form.expect(unit, reference, shown)
                pen.data(reference, unit, shown, unit, error, unit, limit, unit, "Aprovado")
            for _ in range(6 - len(table(rows))):
                pen.data(*[""] * 9)
        pen.gap()
        pen.text("V.V.C.: valor verdadeiro convencional; V.I.: valor indicado; E.M.A.: erro máximo admissível")
        pen.page_break()
    return form


FORMS = [de_dc_power_supply, id_platform_scale, fr_vacuum_gauge, en_frequency_counter, pt_earth_tester]
