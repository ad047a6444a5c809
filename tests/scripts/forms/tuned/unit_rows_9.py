"""Four forms with the units in a row of the header."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_gas_meter() -> Form:
    """A relative error for each flow rate, from the volumes of the bench and the meter."""
    form = Form("RT 0412/26", "G10-22087431", date(2026, 3, 24), "relative-error")
    rows = table("""16.0 1000.0 996.2 0.32 262; 11.2 800.0 798.8 0.32 171;
        6.4 500.0 501.4 0.33 98; 3.2 400.0 402.2 0.35 57; 1.6 200.0 201.3 0.38 41; 0.1 50.0 49.4 0.55 24""")
    pen = Pen(form, "Frontespizio", margin=1)
    pen.title("Esempio Misure Gas S.r.l.|<|<", f"Rapporto di taratura n. {form.number}|<|<")
    pen.gap()
    pen.row("- data di emissione", "date of issue", date(2026, 3, 27))
    pen.text("- cliente|customer|Esempio Reti S.p.A.", "- oggetto|item|Contatore di gas a membrana G10")
    pen.text("- costruttore|manufacturer|Esempio Contatori", f"- matricola|serial number|{form.serial}")
    pen.row("- data delle misure", "date of measurements", form.calibrated)
    pen = Pen(form, "Banco")
    pen.header("Ugello|Q|V campione|Lett. iniziale|Lett. finale|T aria|P atm", "|m³/h|dm³|dm³|dm³|°C|hPa")
    start = Decimal("48210.4")
    for index, (flow, volume, shown, _, _) in enumerate(rows):
        pen.data(f"U{index + 1}", flow, volume, start, start + shown, Decimal("20.2"), Decimal("1008.4"))
        start += shown + 35
    pen = Pen(form, "Pag. 2", margin=1, report=True)
    pen.text(f"Rapporto di taratura n. {form.number}|<|<|<|<|<|Pagina 2 di 2|<")
    pen.gap()
    pen.title("RISULTATI DELLA TARATURA / CALIBRATION RESULTS")
    pen.header(
        "Punto|Portata|Perdita di carico|Volume|<|Errore|Incertezza estesa|EMT",
        "^|^|^|di riferimento|indicato|^|^|^",
        "Point|Flow rate|Pressure loss|Reference|Indicated|Error|Exp. uncertainty|MPE",
        "|m³/h|Pa|dm³|dm³|%|%|%",
    )
    names = ("Qmax", "0,7 Qmax", "0,4 Qmax", "0,2 Qmax", "Qt", "Qmin")
    for name, (flow, volume, shown, u, loss) in zip(names, rows, strict=True):
        error = round((shown - volume) / volume * 100, 2)
        form.points.append(Point((volume, "dm³"), (shown, "dm³"), (error, "%"), (u, "%")))
        pen.data(name, flow, loss, volume, shown, error, u, "±3" if name == "Qmin" else "±1,5")
    pen.gap()
    pen.text("Fluido di prova: aria. E = (Vi - Vr) / Vr × 100", "L'operatore||||Il responsabile del laboratorio")
    return form


def pt_electrosurgical_unit() -> Form:
    """A table for each mode, with spare rows and a heading repeated on the second page; no uncertainty."""
    form = Form("EC-1587/2026", "BE4-019266", date(2026, 8, 5))
    pen = Pen(form, "Certificado", report=True)
    heading = f"Exemplo Engenharia Clínica Ltda.|<|<|<|Certificado nº|<|{form.number}|<"
    pen.title(heading, "CERTIFICADO DE CALIBRAÇÃO|<|<|<|<|<|<|Folha 1/2")
    pen.gap()
    pen.text(
        "Contratante:|Hospital Exemplo|<|<|Setor:|Centro cirúrgico", "Equipamento:|Bisturi eletrônico|<|<|O.S.:|8841"
    )
    pen.text(f"Modelo:|BE-400|<|<|Nº de série:|{form.serial}", "Patrimônio:|004512|<|<|Padrão:|Analisador AE-02")
    pen.row("Data da calibração:", form.calibrated, "", "", "Próxima:", date(2027, 8, 5))
    modes = [
        ("Corte puro", 500, "50 48.6 48.9 48.9; 150 146.2 145.7 146.1; 300 288.4 289.0 287.5"),
        ("Blend 1", 500, "40 41.0 41.3 41.3; 100 102.4 102.9 102.5; 200 197.1 196.4 196.9"),
        ("Coagulação spray", 500, "30 27.9 28.2 28.2; 60 57.3 57.0 57.6; 120 112.8 113.5 113.0"),
        ("Bipolar", 100, "20 20.6 20.4 20.5; 70 72.1 71.8 71.8"),
    ]
    for index, (mode, load, text) in enumerate(modes):
        if index == 2:
            pen.page_break()
            pen.title(heading, "CERTIFICADO DE CALIBRAÇÃO|<|<|<|<|<|<|Folha 2/2")
        pen.gap()
        pen.title(f"{index + 1} - Potência de saída: {mode} (carga de {load} Ω)|<|<|<|<|<|<|<")
        pen.header("Valor ajustado|Leituras no analisador|<|<|Média|Desvio|Tolerância|Situação", "^|1ª|2ª|3ª|^|^|^|^")
        pen.header("(W)|(W)|(W)|(W)|(W)|(W)|(± W)|")
        rows = table(text)
        for setting, *readings in rows:
            average = mean(readings, 1)
            pen.data(setting, *readings, average, form.expect("W", setting, average), setting / 5, "Conforme")
        for _ in range(4 - len(rows)):
            pen.data(*["---"] * 8)
    pen.gap()
    pen.text("Desvio = média - valor ajustado. Alarme de placa: atuou.", "Técnico executante||||Responsável técnico")
    pen = Pen(form, "Checklist")
    pen.header("Item verificado|C|NC")
    pen.text("Gabinete|x|", "Cabo de força|x|", "Pedal duplo|x|", "Sinal sonoro|x|", boxed=True)
    return form


def id_thermohygrograph() -> Form:
    """Corrections of temperature and humidity under their titles, after a worksheet of readings."""
    form = Form("0736/SK-SU/VII/2026", "TH-508817", date(2026, 7, 16), "correction")
    parts = [
        ("Suhu", "Temperature", "°C", "15.12 15.5 0.7; 20.06 20.5 0.7; 25.03 25.0 0.7; 35.08 34.5 0.8"),
        ("Kelembapan", "Humidity", "%RH", "40.4 43 3.1; 60.3 61 3.1; 79.6 77 3.4"),
    ]
    pen = Pen(form, "Lembar Kerja")
    pen.text("LEMBAR KERJA KALIBRASI|||FR-07.12 Rev. 3", "No. Order|ORD-26-0551")
    for name, _, unit, text in parts:
        pen.gap()
        pen.header(f"{name} ({unit})|<|<|<|<|<|<", "Set chamber|Standar|<|<|Alat|<|<", "^|1|2|3|1|2|3")
        for reference, shown, _ in table(text):
            step = Decimal("0.02" if unit == "°C" else "0.2")
            pen.data(round(reference), reference - step, reference + step, reference, shown, shown, shown)
    pen = Pen(form, "Sertifikat", margin=1, dates="d mmmm yyyy", report=True)
    pen.title("PT Contoh Kalibrasi Nusantara|<|<|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE|<|<|<|<")
    pen.text(f"Nomor / Number : {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Nama Alat / Instrument|<|:|Thermohygrograph", "Merek, Tipe / Make, Type|<|:|Contoh, 7 hari")
    pen.text(f"Nomor Seri / Serial Number|<|:|{form.serial}", "Pemilik / Owner|<|:|PT Contoh Farma")
    pen.row("Tanggal Diterima / Received", "", ":", date(2026, 7, 13))
    pen.row("Tanggal Kalibrasi / Calibration Date", "", ":", form.calibrated)
    pen.text("Kondisi Ruang / Environment|<|:|(23,4 ± 0,6) °C; (56 ± 4) %RH")
    for letter, (name, english, unit, text) in zip("AB", parts, strict=True):
        pen.gap()
        pen.title(f"{letter}. {name} / {english}")
        pen.header(
            "No.|Penunjukan Standar|Penunjukan Alat|Koreksi|Ketidakpastian",
            "^|Standard Reading|Instrument Reading|Correction|Uncertainty",
            f"^|( {unit} )|( {unit} )|( {unit} )|( ± {unit} )",
        )
        for index, (reference, shown, u) in enumerate(table(text), 1):
            pen.data(index, reference, shown, form.expect(unit, reference, shown, u), u)
    pen.gap()
    pen.text("Catatan: ketidakpastian pada tingkat kepercayaan 95 % dengan faktor cakupan k = 2.", "|||Manajer Teknis")
    return form


def de_thread_gauge() -> Form:
    """Pitch diameters of the two ends of a plug gauge between their limits, with deviations in micrometres."""
    form = Form("26/G/5521", "L-083416", date(2026, 9, 9))
    pen = Pen(form, "Eingabe")
    pen.text("Gewinde|M16x2-6H", "Verfahren|Dreidraht")
    for label, value in zip(("Steigung", "Draht-Ø", "Messkraft N"), numbers("2.000 1.1500 1.5"), strict=True):
        pen.row(label, value)
    pen = Pen(form, "Protokoll", dates="dd.mm.yy", report=True)
    pen.title(f"Prüfmitteldienst Beispiel KG|<|<|<|<|Kalibrierschein Nr.|<|{form.number}|<")
    pen.gap()
    pen.text("Prüfmittel:|Gewinde-Grenzlehrdorn M16x2-6H|<|<||Kunde:|Beispiel Drehteile GmbH")
    pen.text(f"Serien-/Ident-Nr.:|{form.serial}|<|<||Kostenstelle:|4120")
    pen.text("Normal:|Längenmessgerät LM 2, Messdrähte Satz 7|<|<||Bezugstemp.:|20 °C")
    pen.gap()
    pen.header(
        "Flankendurchmesser d2|<|<|<|<|<|<|<|<",
        "Seite|Messstelle|Sollmaß|Grenzmaße|<|Istmaß|Abw.|MU|Befund",
        "^|^|^|unten|oben|^|^|(k=2)|^",
        "||[mm]|[mm]|[mm]|[mm]|[µm]|[µm]|",
    )
    places = ("vorn 0°", "vorn 90°", "hinten 0°", "hinten 90°")
    for side, text in [
        ("Gutseite", "14.7170 14.7100 14.7240 14.7128 14.7134 14.7181 14.7177"),
        ("Ausschussseite", "14.9200 14.9130 14.9270 14.9212 14.9218"),
    ]:
        nominal, low, high, *values = numbers(text)
        for index, value in enumerate(values):
            error, u = round((value - nominal) * 1000, 1), Decimal("2.7")
            form.points.append(Point((nominal, "mm"), (value, "mm"), (error, "µm"), (u, "µm")))
            pen.data("" if index else side, places[index], nominal, low, high, value, error, u, "i.O.")
        pen.merge_up("A", len(values))
    pen.gap()
    pen.text("Sichtprüfung:|gereinigt, entmagnetisiert, leichte Gebrauchsspuren", "Prüfentscheid:|einsatzfähig")
    pen.gap()
    pen.row("Prüfdatum:", form.calibrated, "", "Prüfer:", "Platz 2", "", "nächste Prüfung:", "09/2027")
    pen = Pen(form, "Historie")
    pen.header("Jahr|d2 Gut min.|d2 Ausschuss min.", "|[mm]|[mm]")
    for row in table("2023 14.7186 14.9221; 2024 14.7165 14.9219; 2025 14.7149 14.9215"):
        pen.data(*row)
    return form


FORMS = [it_gas_meter, pt_electrosurgical_unit, id_thermohygrograph, de_thread_gauge]
