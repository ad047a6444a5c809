"""Five forms with the units in labels, notes or number formats."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def es_steam_steriliser() -> Form:
    """Cycles across, temperature above pressure, with the unit in each title."""
    form = Form("CC-26/0287", "AV-110-5842", date(2026, 5, 6), "correction")
    pen = Pen(form, "Portada", margin=1)
    pen.title("EJEMPLO VALIDACIONES, S.L.|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<")
    pen.text(f"Número:|{form.number}")
    pen.gap()
    pen.text("OBJETO|Esterilizador de vapor (autoclave) de 110 l", "MARCA / MODELO|Ejemplo / AV-110")
    pen.text(f"Nº DE SERIE|{form.serial}", "SOLICITANTE|Clínica Ejemplo, central de esterilización")
    pen.row("FECHA DE CALIBRACIÓN", form.calibrated)
    pen.row("FECHA DE EMISIÓN", date(2026, 5, 11))
    pen = Pen(form, "Resultados", margin=1, report=True)
    pen.text(f"Anexo al certificado {form.number}||||Pág. 2 de 2")
    parts = [
        (
            "Tabla 1. Indicador de temperatura (valores en °C)",
            "°C",
            "105.4 105.1 0.4; 121.7 121.3 0.4; 134.9 134.3 0.5",
        ),
        (
            "Tabla 2. Indicador de presión absoluta (valores en kPa)",
            "kPa",
            "122.6 124 1.8; 209.6 212 1.9; 312.3 315 2.2",
        ),
    ]
    for title, unit, text in parts:
        rows = table(text)
        pen.gap(2)
        pen.title(title + "|<|<|<")
        pen.header("Programa|P1 Desinfección|P2 Caucho|P3 Instrumental", "^|meseta 20 min|meseta 15 min|meseta 5 min")
        pen.data("Media del patrón", *[row[0] for row in rows])
        pen.data("Indicación del equipo", *[row[1] for row in rows])
        pen.data("Corrección", *[form.expect(unit, reference, shown, u) for reference, shown, u in rows])
        pen.data("Incertidumbre (k=2)", *[row[2] for row in rows])
    pen.gap()
    pen.text("Cámara vacía. Sonda patrón situada en el drenaje, junto a la sonda de control.")
    pen = Pen(form, "Registro P3")
    pen.header("min|Drenaje|Centro|Puerta|P abs")
    for row in table(
        "1 134.7 134.9 134.6 311.2; 2 134.9 135.0 134.8 312.4; 3 135.0 135.1 134.8 312.9; 4 135.0 135.1 134.9 312.7"
    ):
        pen.data(*row)
    return form


def pt_toc_analyser() -> Form:
    """Three injections under each other for each solution, with the unit stated once among the facts."""
    form = Form("FQ-1462/2026", "H5443590", date(2026, 9, 2))
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Metrologia Química Ltda.|<|<|<", f"Certificado de Calibração nº {form.number}|<|<|<|<|<|<")
    pen.gap()
    pen.title("1 - Dados do instrumento")
    pen.text("Descrição:|Analisador de carbono orgânico total (TOC)|<|<|TAG:|AN-204")
    pen.text(f"Nº de série:|{form.serial}|||Cliente:|Exemplo Farmacêutica S.A.")
    pen.text("Faixa:|0 a 25|||Unidade:|mg/L")
    pen.row("Data da calibração:", form.calibrated, "", "", "O.S.:", 20871)
    pen.gap()
    pen.title("2 - Resultados")
    pen.header("Solução|VR|Injeções|<|VM|Erro|U|k|Veff", "^|^|nº|Leitura|^|^|^|^|^")
    rows = table(
        "0.500 0.521 0.514 0.519 0.024; 1.000 1.022 1.013 1.016 0.031; 5.00 5.06 5.02 5.04 0.11;"
        "10.00 9.97 9.92 9.96 0.19; 20.00 19.78 19.85 19.80 0.36"
    )
    for index, (reference, first, second, third, u) in enumerate(rows, 1):
        shown = mean([first, second, third], 3 if reference < 2 else 2)
        error = form.expect("mg/L", reference, shown, u)
        pen.data(f"KHP-{index}", reference, 1, first, shown, error, u, Decimal("2.00"), "∞")
        pen.data(None, None, 2, second, *[None] * 5)
        pen.data(None, None, 3, third, *[None] * 5)
        pen.merge_up("ABEFGHI", 3)
    pen.gap()
    pen.title("3 - Observações")
    pen.text("VR = valor de referência; VM = valor médio indicado; Erro = VM - VR; U = incerteza expandida.")
    pen.text("Branco da água de diluição descontado das leituras.", "||||Signatário autorizado")
    pen = Pen(form, "Diluições")
    pen.text("Solução-mãe: biftalato de potássio 1000 mg/L|<|<|Lote 25K118")
    pen.header("Solução|Alíquota (mL)|Balão (mL)|Conc.")
    for index, row in enumerate(rows, 1):
        pen.data(f"KHP-{index}", row[0], 1000, row[0])
    return form


def sv_clinometer() -> Form:
    """The two directions of tilt side by side, with degrees in the number format and no U."""
    form = Form("26-V-0158", "L360-77412", date(2026, 10, 7))
    pen = Pen(form, "Protokoll", margin=1, dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Mätservice AB|<|<||KALIBRERINGSPROTOKOLL|<|<")
    pen.gap()
    pen.text("Protokoll nr|<|Kund|<|Kal.datum|<")
    pen.row(form.number, "", "Exempel Verkstad AB", "", form.calibrated, bold=True)
    pen.text("Mätdon|<|Tillv.nr|<|Upplösning|<")
    pen.row("Digital klinometer", "", form.serial, "", "0,01°", bold=True)
    pen.gap()
    pen.text("Nollställd genom omslag på planskiva. Referens: delningsbord DB-2. Tillåten avvikelse ±0,10°.")
    pen.gap()
    pen.header(
        "Lutning medurs|<|<||Lutning moturs|<|<",
        "Inställd vinkel|Avläst|Avvikelse||Inställd vinkel|Avläst|Avvikelse",
    )
    for angle, right, left in table(
        "1.00 1.00 -1.01; 5.00 5.01 -5.01; 15.00 15.02 -14.99; 30.00 30.04 -29.97; 45.00 45.05 -44.96;"
        "60.00 60.03 -59.98; 90.00 90.01 -90.02"
    ):
        pen.data(angle, right, form.expect("°", angle, right), None, -angle, left, form.expect("°", -angle, left))
        pen.display("BCFG", '0.00"°"')
        pen.display("DH", '+0.00"°";-0.00"°";0.00"°"')
    pen.gap(3)
    pen.text("Mätytor|Utan anmärkning", "Bedömning|Godkänd", "Utfört av|Mättekniker")
    pen.row("Nästa kal.", date(2027, 10, 7))
    pen = Pen(form, "Listor")
    pen.text("Bedömning|Intervall", "Godkänd|6 mån", "Godkänd efter justering|12 mån", "Kasserad|24 mån")
    return form


def de_length_measuring_machine() -> Form:
    """Two pages with the same head, units inside the column labels and deviations only."""
    form = Form("L-4471-2026", "600/1184", date(2026, 11, 18))
    pen = Pen(form, "Laserdaten")
    pen.text("Lufttemp.|20,12 °C|Luftdruck|987,4 hPa|Materialtemp.|20,06 °C")
    pen.header("Lauf|Beginn|Ende|Nullpunktdrift µm")
    pen.data(1, "09:10", "09:42", Decimal("0.02"))
    pen.data(2, "10:05", "10:31", Decimal("-0.01"))
    pen = Pen(form, "KS", dates="dd.mm.yyyy", report=True)
    pages = {
        "Feinbereich 0 bis 100 mm": "10 0.04 0.08; 20 0.07 0.08; 40 0.02 0.09; 60 -0.05 0.10; 80 -0.11 0.11;"
        "100 -0.09 0.12",
        "Gesamter Verfahrweg bis 600 mm": "200 -0.18 0.17; 300 -0.31 0.22; 400 -0.27 0.27; 500 -0.44 0.32;"
        "600 -0.58 0.37",
    }
    for page, (title, rows) in enumerate(pages.items(), 1):
        pen.title(f"Beispiel Längenmesstechnik e.K.|<|<|Kalibrierzeichen|{form.number}")
        pen.row("Vor-Ort-Kalibrierung vom", form.calibrated, "", "Blatt", f"{page} von 2")
        pen.gap()
        if page == 1:
            pen.text("Gerät:|Universal-Längenmessmaschine ULM 600", f"Geräte-Nr.:|{form.serial}")
            pen.text("Standort:|Beispiel Getriebebau AG, Feinmessraum", "Normal:|Laserinterferometer, Nr. LI-03")
            pen.gap()
        pen.title(f"{page}. Längenmessabweichung, {title}|<|<|<|<")
        pen.header(
            "Messpunkt|Sollposition (Laser)|Abweichung der Anzeige|Grenzwert|Messunsicherheit",
            "^|L in mm|E in µm|MPE in µm|U in µm",
        )
        for position, error, u in table(rows):
            form.points.append(Point((position, "mm"), None, (error, "µm"), (u, "µm")))
            pen.data(len(form.points), round(position, 3), error, round(Decimal("0.3") + position / 1000, 2), u)
        pen.row("", "Spannweite", max(row[1] for row in table(rows)) - min(row[1] for row in table(rows)))
        pen.gap(8)
        pen.text("Mittel aus zwei Läufen, bezogen auf 20 °C; k = 2.|<|<||FB 7.8-12 Rev. 4")
        if page == 1:
            pen.page_break()
    return form


def en_tensiometer() -> Form:
    """A service record for a cable tensiometer, with pulls across, a block for each cable and no U."""
    form = Form("EX/T/9034", "T5-61207", date(2026, 1, 15))
    pen = Pen(form, "Goods In", dates="dd-mmm-yy")
    pen.header("Job|Booked in|Item|Accessories|Condition")
    pen.data("J17752", date(2026, 1, 8), "Tensiometer", "Case, risers 1 and 2", "Serviceable")
    pen = Pen(form, "Cert", margin=1, dates="dd-mmm-yy", report=True)
    pen.title("EXAMPLE AERO TOOLING LTD|<|<|<|<", "Certificate of Calibration - Cable Tensiometer|<|<|<|<")
    pen.gap()
    pen.text(f"Our ref / Cert No|{form.number}||Customer|Example Flying Club")
    pen.text(f"Part No|CT-200||Ser. No|{form.serial}")
    pen.row("Date tested", form.calibrated, "", "Re-test", "12 months")
    pen.text("Rig|Deadweight frame DW-1||Accuracy|±5% of load")
    pen.gap()
    pen.text("All loads and readings are in lbf. Each pull is taken at a fresh place on the cable.")
    cables = {
        'Riser No 1 - 3/32" 7x7 cable': "30 31 30 32; 60 61 62 61; 90 92 91 93; 120 123 122 124",
        'Riser No 2 - 5/32" 7x19 cable': "50 49 49 50; 100 98 99 97; 150 147 148 146; 200 195 197 196",
    }
    for title, text in cables.items():
        rows = table(text)
        averages = [mean(row[1:], 1) for row in rows]
        pen.gap()
        pen.header(title + "|<|<|<|<")
        for column, label in enumerate(["Load applied", "1st pull", "2nd pull", "3rd pull"]):
            pen.row(label, *[row[column] for row in rows], bold=column == 0, boxed=True)
        pen.data("Average", *averages)
        pen.data("Error", *[form.expect("lbf", row[0], shown) for row, shown in zip(rows, averages, strict=True)])
        pen.data("Allowed +/-", *[row[0] * Decimal("0.05") for row in rows])
    pen.gap()
    pen.text("Found within limits, no adjustment made.", "Inspector's stamp|||Quality Manager")
    return form


FORMS = [es_steam_steriliser, pt_toc_analyser, sv_clinometer, de_length_measuring_machine, en_tensiometer]
