"""Five forms with the unit in a title, a note, a label or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def de_angle_blocks() -> Form:
    """A set in two halves side by side, with the units in number formats and one U under the table."""
    form = Form("W 3315/2026", "WE-6204", date(2026, 8, 25))
    pen = Pen(form, "Schein", dates="dd.mm.yyyy", report=True)
    pen.title("Prüfmittelservice Beispiel KG|<|<|<", "Kalibrierschein|<|<|<")
    pen.text(f"Schein-Nr.:|{form.number}|<||Kunde:|Beispiel Werkzeugbau", "Prüfmittel:|Winkelendmaßsatz, 10-teilig")
    pen.row("Satz-Nr. (S/N):", form.serial, "", "", "Prüfdatum:", form.calibrated)
    pen.text("Werkstoff:|Stahl|||Temperatur:|(20 ± 0,5) °C", "Verfahren:|Rundtisch und Autokollimator, AA-W 03")
    pen.gap()
    pen.header("Nennwinkel|Abweichung vom|Mess-||Nennwinkel|Abweichung vom|Mess-")
    pen.header("|Nennwinkel|flächen|||Nennwinkel|flächen")
    u = Decimal("1.2")
    degrees = table("1 0.8; 3 -1.4; 9 0.5; 27 2.1; 41 -0.9")
    minutes = table("1 -0.6; 3 1.1; 9 -1.7; 20 0.3; 27 1.5")
    for (degree, first), (minute, second) in zip(degrees, minutes, strict=True):
        form.points.append(Point((degree, "°"), None, (first, "″"), (u, "″")))
        pen.data(degree, first, "Kratzer" if degree == 9 else "i.O.", "", minute, second, "i.O.")
        form.points.append(Point((minute, "′"), None, (second, "″"), (u, "″")))
        pen.display("A", '0"°"')
        pen.display("E", '0"′"')
        pen.display("BF", '+0.0"″";-0.0"″"')
    pen.gap()
    pen.row("Messunsicherheit U (k = 2):", "", u)
    pen.display("C", '0.0"″"')
    pen.text("Abweichungen in Winkelsekunden. Alle Endmaße gereinigt, entgratet und konserviert.")
    pen.text("Prüfer:||||Laborleitung:")
    pen = Pen(form, "MU")
    pen.title("Budget Winkelendmaße, in Winkelsekunden")
    pen.header("Einfluss|Verteilung|u")
    for source, shape, part in [("Rundtisch", "N", "0.40"), ("AKF", "N", "0.25"), ("Ebenheit", "R", "0.35")]:
        pen.data(source, shape, Decimal(part))
    return form


def da_karl_fischer_oven() -> Form:
    """Set points across the page, with the unit in the table's title and no U."""
    form = Form("KF-26-058", "1885-04127", date(2026, 2, 4))
    pen = Pen(form, "Stamdata", dates="dd-mm-yyyy")
    pen.text("Kunde|Eksempel Pharma A/S", "Udstyr|Karl Fischer-ovn med prøveveksler", f"Serienr.|{form.serial}")
    pen.text("Kundens ID|QC-0412", "Placering|Lab. 2.14", "Referencetermometer|T-09 med føler i 6 ml vial")
    pen.row("Modtaget ordre", date(2026, 1, 20))
    pen = Pen(form, "Attest", 1, "dd-mm-yyyy", report=True)
    pen.title("Eksempel Laboratorieservice ApS|<|<", "Kalibreringsattest / Calibration certificate|<|<|<")
    pen.text(f"Attest nr. / No.|{form.number}", f"Serienr. / Serial|{form.serial}")
    pen.row("Udført den / Date", form.calibrated)
    pen.text("Bæregas / Carrier gas|N2, 50 ml/min")
    pen.gap()
    pen.title("Ovntemperatur / Oven temperature (alle værdier i °C)|<|<|<|<|<")
    settings = numbers("80.0 120.0 160.0 200.0 250.0")
    rounds = table("79.5 119.2 158.8 198.4 247.7; 79.6 119.3 158.9 198.5 247.9; 79.7 119.4 159.0 198.6 247.8")
    means = [mean(list(column), 1) for column in zip(*rounds, strict=True)]
    pen.header("Trin / Step|1|2|3|4|5")
    pen.data("Indstillet / Set point", *settings)
    for minutes, readings in zip((10, 15, 20), rounds, strict=True):
        pen.data(f"Målt efter {minutes} min", *readings)
    pen.data("Målt middel / Mean", *means)
    pen.data("Afvigelse / Deviation", *(form.expect("°C", s, m) for s, m in zip(settings, means, strict=True)))
    pen.data("Acceptgrænse ± / Limit", *numbers("2.0 2.0 3.0 3.0 3.0"))
    pen.data("Vurdering", *["OK"] * 5)
    pen.gap(2)
    pen.text("Udskiftet: nål og molekylsi. Ovnen er ikke justeret.", "Servicetekniker:|||Godkendt af kunde:")
    pen.row("Næste kalibrering", date(2027, 2, 4))
    return form


def pt_film_thickness_foil_set() -> Form:
    """A row for each foil, with the unit named once among the facts and spare rows left in the table."""
    form = Form("DIM 2741/26", "JP-55190", date(2026, 9, 15), "value")
    raw = Pen(form, "Coleta")
    raw.title("Planilha de coleta - leituras em µm")
    raw.header("Película|P1|P2|P3|P4|P5|Média")
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Metrologia Ltda.|<|<|<|<|<", f"CERTIFICADO DE CALIBRAÇÃO Nº {form.number}|<|<|<|<|<")
    pen.gap()
    pen.title("1 - Identificação")
    pen.text("Solicitante:|Exemplo Pinturas Industriais", "Item:|Jogo de películas padrão de espessura")
    pen.text(f"Nº de série:|{form.serial}||O.S.:|18.406")
    pen.row("Calibrado em:", form.calibrated, "", "Emitido em:", date(2026, 9, 16))
    pen.title("2 - Procedimento")
    pen.text("PT-22: medição direta em cinco posições da área demarcada, com apalpador eletrônico.|<|<|<|<|<")
    pen.title("3 - Resultados")
    pen.text("Unidade de medida:|µm")
    pen.header("Película|<|Espessura|<|Incerteza|Fator", "Ident.|Cor|Valor gravado|Média obtida|expandida|k")
    rows = table(
        "24 24.1 24.4 24.2 24.5 24.3 0.6 2.00; 51 50.4 50.8 50.6 50.5 50.7 0.6 2.00;"
        "126 126.5 127.1 126.8 126.6 127.0 0.7 2.03; 249 248.0 248.6 247.7 248.4 248.3 0.8 2.06;"
        "502 503.0 503.9 502.8 503.7 503.6 1.1 2.11; 988 986.1 987.6 986.4 987.3 986.6 1.5 2.15"
    )
    colours = "Violeta Azul Marrom Branca Preta Cinza".split()
    for index, (colour, (nominal, *readings, u, k)) in enumerate(zip(colours, rows, strict=True), 1):
        value = form.expect("µm", nominal, mean(readings, 1), u)
        raw.data(f"F-{index:02}", *readings, value)
        pen.data(f"F-{index:02}", colour, nominal, value, u, k)
    for _ in range(3):
        pen.data(*["---"] * 6)
    pen.title("4 - Observações")
    pen.text("Temperatura: (20 ± 1) °C. Probabilidade de abrangência de cerca de 95 %.", "|||Signatário autorizado")
    return form


def no_sine_bar() -> Form:
    """A checklist of dimensions against their nominal sizes, with the unit in a note and no U."""
    form = Form("26-L-0612", "SL200-318", date(2026, 5, 20))
    pen = Pen(form, "Kontrollskjema", dates="dd.mm.yy", report=True)
    pen.title("EKSEMPEL MÅLEROM AS|<||KALIBRERINGSBEVIS|<|<")
    pen.text(f"Bevis nr|{form.number}||Eier|Eksempel Mek. Verksted", "Måleutstyr|Sinuslinjal 200||Verktøynr|V-1077")
    pen.row("Serienr", form.serial, "", "Kal. dato", form.calibrated)
    pen.row("Intervall", "24 mnd", "", "Forrige kal.", date(2024, 5, 14))
    pen.gap()
    pen.header("Pkt|Kontrollpunkt|Mål|<|Avvik|Toleranse|Godkjent", "^|^|Nominelt|Målt|^|+/-|J/N")
    pen.data(1, "Visuelt: rust, grader, slagmerker", "-", "-", "-", "-", "J")
    checks = [
        ("Senteravstand ruller, foran", "200.0000 200.0016 0.0030"),
        ("Senteravstand ruller, bak", "200.0000 200.0011 0.0030"),
        ("Diameter venstre rulle", "25.0000 24.9994 0.0020"),
        ("Diameter høyre rulle", "25.0000 24.9991 0.0020"),
        ("Høyde over venstre rulle", "48.0000 48.0007 0.0020"),
        ("Høyde over høyre rulle", "48.0000 48.0013 0.0020"),
    ]
    for item, (name, figures) in enumerate(checks, 2):
        nominal, measured, limit = numbers(figures)
        pen.data(item, name, nominal, measured, form.expect("mm", nominal, measured), limit, "J")
    pen.data(8, "Anslagsplate og skruer", "-", "-", "-", "-", "J")
    pen.gap()
    pen.text("Alle mål i mm ved 20 °C. Temperert på planbord over natten.|<|<|<")
    pen.text("Konklusjon|Godkjent for bruk", "Sign. kontrollør|")
    pen = Pen(form, "Passbithøyder")
    pen.text("Hjelpetabell for oppstilling, L = 200 mm")
    pen.header("Vinkel (grader)|Passbiter (mm)")
    for angle, height in table("5 17.431; 15 51.764; 30 100.000; 45 141.421"):
        pen.data(angle, height)
    return form


def id_wet_bulb_psychrometer() -> Form:
    """A table for each thermometer, with the unit inside bilingual headers, and readings in blocks on a worksheet."""
    form = Form("0419/LK-SH/VII/2026", "PS-73306", date(2026, 7, 7), "correction")
    pen = Pen(form, "Depan", 1)
    pen.title("LABORATORIUM KALIBRASI PT CONTOH|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<")
    pen.text(f"Nomor / Number|:|{form.number}", "Nama Alat / Instrument|:|Psikrometer bola basah dan bola kering")
    pen.text(f"No. Seri / Serial No.|:|{form.serial}", "Pemilik / Owner|:|PT Contoh Tekstil")
    pen.row("Tgl. Diterima / Received", ":", date(2026, 7, 2))
    pen.row("Tgl. Kalibrasi / Calibration Date", ":", form.calibrated)
    raw = Pen(form, "LK")
    raw.title("LEMBAR KERJA (°C)")
    pen = Pen(form, "Lampiran", 1, report=True)
    thermometers = {
        "A. Termometer Bola Kering / Dry Bulb": "15.03 15.2 15.2 15.2 0.16; 25.06 25.2 25.4 25.3 0.18;"
        "35.02 35.4 35.4 35.4 0.16; 44.97 45.4 45.6 45.5 0.21",
        "B. Termometer Bola Basah / Wet Bulb (tanpa kain)": "10.04 10.0 9.8 9.9 0.18; 19.98 19.8 19.8 19.8 0.16;"
        "30.05 30.0 30.0 30.0 0.16; 40.01 40.2 40.0 40.1 0.20",
    }
    for page, (title, rows) in enumerate(thermometers.items(), 2):
        pen.text(f"Lampiran Sertifikat No. {form.number}|<|<||Hal. {page} dari 3")
        pen.title("HASIL KALIBRASI / Calibration Results|<|<|<|<", f"{title}|<|<|<|<")
        pen.header(
            "No.|Penunjukan Standar (°C)|Penunjukan Alat (°C)|Koreksi (°C)|Ketidakpastian (± °C)",
            "^|Standard Reading|Instrument Reading|Correction|Uncertainty",
        )
        raw.title(title)
        for index, (standard, *readings, u) in enumerate(table(rows), 1):
            shown = mean(readings, 2)
            raw.header(f"Titik {index}|I|II|III|Rata-rata")
            raw.data("Standar", standard - Decimal("0.01"), standard, standard + Decimal("0.01"), standard)
            raw.data("Alat", *readings, shown)
            raw.gap()
            pen.data(index, standard, shown, form.expect("°C", standard, shown, u), u)
        pen.gap(6)
        pen.text("Ketidakpastian pada tingkat kepercayaan 95 % dengan k = 2.", "|||Manajer Teknis")
        pen.page_break()
    return form


FORMS = [de_angle_blocks, da_karl_fischer_oven, pt_film_thickness_foil_set, no_sine_bar, id_wet_bulb_psychrometer]
