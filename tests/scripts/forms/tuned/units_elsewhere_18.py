"""Five forms with the unit in a note, a title, a label or the number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_roundness_tester() -> Form:
    """Two tables stacked under titles that give the unit, one to a page under the same heading."""
    form = Form("RT 26/0281", "RA-1600-30742", date(2026, 5, 12))
    pen = Pen(form, "Dati generali")
    pen.title("Esempio Metrologia S.r.l.", "Rapporto di taratura / Calibration report")
    pen.text(f"- numero / number|{form.number}", "- cliente / customer|Esempio Cuscinetti S.p.A.")
    pen.text("- oggetto / item|Rotondimetro a tavola rotante", f"- matricola / serial number|{form.serial}")
    pen.row("- data delle misure / date of measurements", form.calibrated)
    pen.row("- data di emissione / date of issue", date(2026, 5, 19))
    pen = Pen(form, "Risultati", margin=1, report=True)
    pages = [
        (
            "Tab. 1 - Amplificazione radiale con campioni a spianatura (valori in µm)",
            "Filtro gaussiano 1-500 upr, cerchio LSC",
            "FL-1",
            "2.94 2.97 2.99 2.98 0.09; 12.36 12.44 12.41 12.44 0.12; 48.72 48.93 48.97 48.95 0.21",
        ),
        (
            "Tab. 2 - Linearità del tastatore con blocchetti su piano ottico (valori in µm)",
            "Tavola ferma, filtro escluso",
            "BP-2",
            "20.03 20.10 20.12 20.08 0.14; 99.96 100.25 100.29 100.27 0.25; 300.05 300.71 300.78 300.76 0.52",
        ),
    ]
    for page, (title, remark, standard, rows) in enumerate(pages, 2):
        pen.title(f"Esempio Metrologia S.r.l.|<|<|Rapporto di taratura {form.number}|<|<||Pagina {page} di 3")
        pen.gap(2)
        pen.title(title)
        pen.text(remark)
        pen.header("Campione|Valore di rif.|Letture|<|<|Media|Scostamento|U", "^|^|1ª|2ª|3ª|^|^|^")
        for letter, (reference, *readings, u) in zip("abc", table(rows), strict=True):
            shown = mean(readings, 2)
            pen.data(standard + letter, reference, *readings, shown, form.expect("µm", reference, shown, u), u)
        pen.gap(9)
        pen.text("U: incertezza estesa, k = 2|||||Il Responsabile del Centro")
        pen.page_break()
    return form


def pt_texture_analyser() -> Form:
    """A block of readings for each force, with the unit stated once and errors in per cent."""
    form = Form("F-1846/2026", "TX-41260", date(2026, 8, 19), "relative-error")
    pen = Pen(form, "Cadastro")
    pen.header("Cód.|Padrão|Certificado|Validade")
    pen.data("PF-03", "Jogo de pesos em newtons", "M-7731/25", date(2027, 4, 30))
    pen.data("TH-11", "Termo-higrômetro", "T-0219/26", date(2027, 2, 28))
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Calibrações Ltda.|<|<|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text("Contratante:|Laticínios Exemplo S/A|<|O.S.:|26-5517")
    pen.text(f"Instrumento:|Texturômetro|<|Nº de série:|{form.serial}", "Célula de carga:|500 N|<|Sentido:|Compressão")
    pen.row("Data da calibração:", form.calibrated, "", "Unidade de força:", "N")
    pen.gap()
    pen.title("RESULTADOS")
    pen.header("Força aplicada|Série|Indicação|Média|Erro relativo (%)|U (%)|k")
    for force, *readings, u in table(
        "10.00 10.02 10.04 10.03 0.24; 50.00 50.08 50.11 50.11 0.12; 100.00 100.14 100.18 100.16 0.10;"
        "250.00 250.27 250.33 250.30 0.08; 500.00 499.71 499.79 499.75 0.08"
    ):
        shown = mean(readings, 2)
        error = round((shown - force) / force * 100, 2)
        form.points.append(Point((force, "N"), (shown, "N"), (error, "%"), (u, "%")))
        pen.data(force, "1ª", readings[0], shown, error, u, Decimal("2.00"))
        pen.data(None, "2ª", readings[1], None, None, None, None)
        pen.data(None, "3ª", readings[2], None, None, None, None)
        pen.merge_up("ADEFG", 3)
    pen.gap()
    pen.text("Calibração realizada nas instalações do cliente, a 22,4 °C.", "Signatário autorizado")
    return form


def de_pycnometer() -> Form:
    """Reference spheres across the page, with the unit in each row's label."""
    form = Form("W-26-7730", "GP1340-2291", date(2026, 11, 4))
    pen = Pen(form, "Protokoll", dates="dd.mm.yy", report=True)
    pen.title("Beispiel Partikelanalytik GmbH|<|<", "Werkskalibrierschein Gaspyknometer|<|<|<|<")
    pen.gap()
    pen.text(f"Schein-Nr.:|{form.number}||Kunde:|Beispiel Keramik AG", f"Ser.-Nr.:|{form.serial}||Messgas:|Helium 5.0")
    pen.row("Tag der Kalibrierung:", form.calibrated, "", "Rekal. empfohlen:", date(2027, 11, 4))
    pen.gap()
    pen.title("Volumenanzeige mit Referenzkugeln bei 20 °C")
    pen.header("Probenkammer|klein|mittel|groß|<", "Kugel|K-01|K-02|K-05|K-06")
    volumes, us = numbers("0.7184 2.4251 6.3716 12.7429"), numbers("0.0008 0.0013 0.0024 0.0041")
    runs = table("0.7188 2.4243 6.3731 12.7466; 0.7191 2.4240 6.3736 12.7459; 0.7191 2.4246 6.3735 12.7464")
    means = [mean(list(readings), 4) for readings in zip(*runs, strict=True)]
    pen.data("Kugelvolumen lt. Zertifikat in cm³", *volumes)
    for index, run in enumerate(runs, 1):
        pen.data(f"Lauf {index} in cm³", *run)
    pen.data("Mittelwert Anzeige in cm³", *means)
    errors = [form.expect("cm³", volume, shown, u) for volume, shown, u in zip(volumes, means, us, strict=True)]
    pen.row("Messabweichung in cm³", *errors, bold=True, boxed=True)
    pen.data("erw. MU (k=2) in cm³", *us)
    pen.data("Bewertung", *["i.O."] * 4)
    pen.gap()
    pen.text("Vor jeder Reihe 10 Spülzyklen. Das Gerät wurde nicht justiert.", "Bearbeiter: Servicetechnik")
    pen = Pen(form, "Kugeln", dates="dd.mm.yy")
    pen.header("Kugel|Werkstoff|Ø in mm|Anzahl|gemessen am")
    for name, diameter, count in table("1 11.112 1; 2 16.669 1; 5 23.001 1; 6 23.001 2"):
        pen.data(f"K-0{name}", "Hartmetall", diameter, count, date(2025, 6, 17))
    return form


def no_odometer_wheel() -> Form:
    """A short check against a baseline, with the unit only in the number format and no uncertainty."""
    form = Form("26-0952", "MH-77120", date(2026, 6, 22))
    pen = Pen(form, "Kontrollbevis", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("EKSEMPEL OPPMÅLINGSUTSTYR AS|<|<|<|<", "Kalibreringsbevis for målehjul|<|<|<|<")
    pen.gap()
    pen.text("Bevis nr.|Eier||Type|Serienummer", bold=True)
    pen.text(f"{form.number}|Eksempel Vegdrift AS||Omkrets 1 m|{form.serial}")
    pen.gap()
    pen.text("Kalibrert dato|Underlag||Temperatur|Ordre", bold=True)
    pen.row(form.calibrated, "Tørr asfalt", "", "17 °C", 118406)
    pen.gap(2)
    pen.header("Strekning|Kjent lengde|Telleverk|Avvik|Krav ±|Resultat")
    for bolt, (length, shown, limit) in enumerate(
        table("10.00 10.01 0.03; 25.00 25.03 0.08; 50.01 50.08 0.15; 100.02 100.15 0.30; 200.03 200.31 0.60"), 1
    ):
        pen.data(f"Bolt 0 - {bolt}", length, shown, form.expect("m", length, shown), limit, "Innenfor")
        pen.display("CDEF", '0.00" m"')
    pen.gap()
    pen.text("Positivt avvik betyr at hjulet viser for mye.", "Nullstilling og brems er funksjonsprøvd.")
    pen.gap(3)
    pen.text("Sign. verksted|||Stempel")
    pen = Pen(form, "Basislinje", dates="dd.mm.yyyy")
    pen.title("Bolter bak verkstedet, innmålt med totalstasjon")
    pen.header("Bolt|Avstand 2024|Avstand 2026")
    for row in table("1 10.001 10.002; 2 24.998 24.999; 3 50.009 50.011; 4 100.018 100.021; 5 200.027 200.032"):
        pen.data(*row)
        pen.display("BC", '0.000" m"')
    return form


def en_surface_temperature_probe() -> Form:
    """As found and as left side by side, with the unit in a note under the table and no uncertainty."""
    form = Form("SC-118273", "88108-K-0462", date(2026, 12, 1))
    pen = Pen(form, "Entry")
    pen.text("FILL IN AT RECEIVING", "Work order|WO-40917", "Customer|Example Molding Inc.", "Interval (mo.)|12")
    pen.row("Date in", date(2026, 11, 24))
    pen = Pen(form, "Print", dates="mm/dd/yyyy", report=True)
    pen.title("Example Instrument Service, LLC|<|<|<|<|<|<|<", "Certificate of Calibration|<|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Cert #|{form.number}|<||Description|Surface probe, type K, w/ readout|<|<")
    pen.text(f"Serial #|{form.serial}|<||Gage ID|TP-031|<|<")
    pen.row("Cal Date", form.calibrated, "", "", "Cal Due", date(2027, 12, 1))
    pen.text("Received|Out of tolerance|<||Returned|In tolerance|<|<", "Environment|72 °F / 38 % RH|<")
    pen.gap()
    pen.header("Plate Temp|Tol +/-|AS FOUND|<|<|AS LEFT|<|<", "(Std)|^|UUT|Dev|P/F|UUT|Dev|P/F")
    for plate, limit, *readings in table(
        "120.2 3.0 118.6 120.0; 200.4 4.0 197.3 199.9; 300.1 6.0 294.8 299.2;"
        "400.6 8.0 392.1 399.1; 550.3 11.0 537.4 547.7"
    ):
        cells: list[Decimal | str] = []
        for shown in readings:
            error = form.expect("°F", plate, shown)
            cells += [shown, error, "Pass" if abs(error) <= limit else "FAIL"]
        pen.data(plate, limit, *cells)
    pen.text("All values in °F. Probe held square to an aluminum plate, dry contact, read after 60 s.")
    pen.gap()
    pen.text("Remarks: Contact ribbon cleaned and readout span adjusted.")
    pen.gap()
    pen.header("Std ID|Description|<|<|Due")
    pen.data("T-19", "Surface calibrator", None, None, date(2027, 5, 14))
    pen.data("T-22", "PRT and readout", None, None, date(2027, 8, 2))
    pen.text("Technician: Bench 3||||Reviewed by: Quality Manager")
    return form


FORMS = [it_roundness_tester, pt_texture_analyser, de_pycnometer, no_odometer_wheel, en_surface_temperature_probe]
