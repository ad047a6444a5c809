"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, numbers, table


def it_inside_micrometer() -> Form:
    """Three readings in a block under one another, with the results merged beside them."""
    form = Form("RT 0266/26", "MI-508813", date(2026, 3, 11))
    pen = Pen(form, "Frontespizio")
    pen.title("Esempio Metrologia S.r.l.|<|<", f"Rapporto di taratura n.|<|{form.number}")
    pen.gap()
    pen.row("- data di emissione", "date of issue", date(2026, 3, 13))
    pen.text("- cliente|customer|Esempio Alesature S.p.A.", "- oggetto|item|Micrometro per interni 50-75 mm")
    pen.text("- modello|model|ad asta, div. 0,001 mm", f"- matricola|serial number|{form.serial}")
    pen.row("- data delle misure", "date of measurements", form.calibrated)
    pen = Pen(form, "Risultati", 1, report=True)
    pen.text(f"Rapporto {form.number}|<|<||||Pagina 2 di 2")
    pen.gap()
    pen.title("ERRORE DI INDICAZIONE DELLA TESTA MICROMETRICA|<|<|<|<|<|<")
    pen.header(
        "Lunghezza di|Letture|<|Media|Scostamento|Incertezza|Limite",
        "riferimento|^|^|letture|M - L|estesa|^",
        "L|n.|valore|M|E|U|±",
        "[mm]||[mm]|[mm]|[µm]|[µm]|[µm]",
    )
    for length, *readings, u in table(
        "50.000 50.000 50.001 50.000 1.8; 55.100 55.101 55.102 55.101 1.8; 60.300 60.302 60.302 60.303 1.9; "
        "65.000 65.001 65.001 65.001 1.9; 70.200 70.199 70.198 70.199 2.0; 75.000 74.998 74.997 74.998 2.1"
    ):
        average = mean(readings, 4)
        error = round((average - length) * 1000, 1)
        form.points.append(Point((length, "mm"), (average, "mm"), (error, "µm"), (u, "µm")))
        pen.data(length, 1, readings[0], average, error, u, 5)
        for index, reading in enumerate(readings[1:], 2):
            pen.data(None, index, reading, None, None, None, None)
        pen.merge_up("BEFGH", 3)
    pen.gap()
    pen.text("Stato dei contatti sferici: buono|<|<", "Temperatura (20,0 ± 0,5) °C; k = 2|<|<||Il responsabile")
    pen = Pen(form, "Bilancio")
    pen.header("Contributo|u a 50 mm|u a 75 mm", "|µm|µm")
    for name, shares in [("Banco", "0.45 0.52"), ("Ripetibilità", "0.58 0.58"), ("Temperatura", "0.52 0.70")]:
        pen.data(name, *numbers(shares))
    return form


def pt_hopper_scale() -> Form:
    """Rising and falling loads side by side, without U, and a log of the substitution loads."""
    form = Form("2026/BAL-0347", "TM-90217", date(2026, 6, 2))
    pen = Pen(form, "Certificado", report=True)
    pen.title("EXEMPLO BALANÇAS INDUSTRIAIS LTDA.|<|<|<|<|<|<|<")
    pen.title(f"Certificado de Calibração nº|<|<|{form.number}|<||OS:|11872")
    pen.gap()
    pen.title("1. Dados do equipamento")
    pen.text("Cliente:|Exemplo Rações S.A.|<|<|Local:|Moega de dosagem 2|<")
    pen.text(f"Instrumento:|Balança de tremonha|<|<|Nº de série:|{form.serial}|<")
    pen.row("Capacidade:", "2000 kg", "Divisão:", "0,5 kg", "Data da calibração:", form.calibrated)
    pen.gap()
    pen.title("2. Padrões utilizados")
    pen.header("Código|Quant.|Massa (kg)|Classe|Validade")
    pen.data("PP-20", 25, 20, "M1", date(2027, 1, 31))
    pen.gap()
    pen.title("3. Ensaio de pesagem (sem ajuste)")
    pen.header(
        "Carga crescente|<|<|Carga decrescente|<|<|Tolerância|Situação",
        "Carga aplicada|Indicação|Erro|Carga aplicada|Indicação|Erro|^|^",
        "kg|kg|kg|kg|kg|kg|± kg|^",
    )
    for load, rising, falling, limit in table(
        "100.0 100.0 100.5 0.5; 500.0 500.5 501.0 1.0; 1000.0 1000.5 1001.0 1.0; "
        "1500.0 1501.0 1501.5 1.5; 1900.0 1901.5 1901.0 1.5"
    ):
        up, down = form.expect("kg", load, rising), form.expect("kg", load, falling)
        pen.data(load, rising, up, load, falling, down, limit, "Aprovado")
    for _ in range(3):
        pen.data(*["-"] * 8)
    pen.gap()
    pen.text("Obs.: acima de 500 kg foi usado o método de substituição, com milho.|<|<|<|<|<", "Técnico executante")
    pen = Pen(form, "Campo")
    pen.header("Etapa|Material|Pesos|Total", "|kg|kg|kg")
    for step, material in enumerate([0, 500, 1000, 1400], 1):
        pen.data(step, material, 500, material + 500)
    return form


def da_audiometer() -> Form:
    """A page for each ear, with the title and the header repeated, and levels keyed by frequency."""
    form = Form("AU-26-0593", "AD2-114760", date(2026, 2, 4))
    pen = Pen(form, "Stamdata", dates="dd-mm-yyyy")
    pen.text(f"Certifikat nr.|{form.number}", "Kunde|Eksempel Høreklinik ApS", "Apparat|Screeningsaudiometer")
    pen.text(f"Serienr.|{form.serial}", "Telefon højre, nr.|H-33071", "Telefon venstre, nr.|H-33072")
    pen.row("Kalibreret den", form.calibrated)
    pen.row("Næste kalibrering", date(2027, 2, 4))
    zeros = table("250 25.5; 500 11.5; 1000 7.0; 2000 9.0; 4000 9.5; 8000 13.0")
    pen = Pen(form, "RETSPL")
    pen.header("Frekvens|Nulniveau|Mikrofonkorr.", "Hz|dB|dB")
    for (frequency, zero), correction in zip(zeros, numbers("0.0 0.0 0.0 0.1 0.2 0.5"), strict=True):
        pen.data(frequency, zero, correction)
    pen = Pen(form, "Certifikat", dates="dd-mm-yyyy", report=True)
    ears = {"Højre (rød)": "95.9 81.7 77.1 78.6 80.3 84.4", "Venstre (blå)": "95.2 81.1 76.8 79.3 78.8 81.9"}
    for page, (ear, levels) in enumerate(ears.items(), 1):
        pen.title("Eksempel Akustik A/S|<|<|KALIBRERINGSCERTIFIKAT|<|<|<|<")
        pen.row("Nr.", form.number, "Serienr.", form.serial, "Dato", form.calibrated, "", f"Side {page} af 2")
        pen.gap()
        pen.title("Luftledning, lydtrykniveau i 6 cm³ kobler / Air conduction|<|<|<|<|<")
        pen.header(
            "Øre|Frekvens|Indstilling|Lydtrykniveau re 20 µPa|<|Afvigelse|Tolerance|Usikkerhed",
            "^|^|^|Nominelt|Målt|^|^|^",
            "Ear|Frequency|Dial|Nominal|Measured|Deviation|Tolerance|Uncertainty",
            "|Hz|dB HL|dB|dB|dB|± dB|dB",
        )
        for index, ((frequency, zero), level) in enumerate(zip(zeros, numbers(levels), strict=True)):
            limit, u = numbers("5.0 1.2" if frequency > 4000 else "3.0 0.7")
            error = form.expect("dB", zero + 70, level, u)
            pen.data("" if index else ear, frequency, 70, zero + 70, level, error, limit, u)
        pen.gap(12)
        pen.text("Usikkerheden er angivet med dækningsfaktor k = 2.|<|<|<|<||Tekniker")
        pen.page_break()
    return form


def id_hydraulic_jack() -> Form:
    """A bilingual report of corrections, after an input sheet with three series and a budget."""
    form = Form("0712/SK-G/VII/2026", "HJ100-5528", date(2026, 7, 14), "correction")
    raw = Pen(form, "Input")
    raw.title("LEMBAR KERJA KALIBRASI GAYA")
    raw.text("No. order|ORD-2607-31", f"No. seri|{form.serial}")
    raw.header("Alat|Pembacaan load cell|<|<|Rata-rata", "^|Seri 1|Seri 2|Seri 3|^", "kN|kN|kN|kN|kN")
    budget = Pen(form, "Ktp")
    budget.header("Titik|u standar|u ulang|u resolusi|uc|U95", "kN|kN|kN|kN|kN|kN")
    pen = Pen(form, "Sertifikat", 1, "dd mmmm yyyy", report=True)
    pen.title("PT CONTOH KALIBRASI TEKNIK|<|<|<|<|<", "SERTIFIKAT KALIBRASI / CALIBRATION CERTIFICATE|<|<|<|<|<")
    pen.text(f"Nomor / Number : {form.number}|<|<|<|<|<")
    pen.gap()
    pen.text("Nama alat / Instrument|<|:|Dongkrak hidrolik dengan indikator", "Kapasitas / Capacity|<|:|1000 kN")
    pen.text(f"Nomor seri / Serial number|<|:|{form.serial}", "Pemilik / Owner|<|:|PT Contoh Pondasi")
    pen.row("Tanggal diterima / Received", "", ":", date(2026, 7, 10))
    pen.row("Tanggal kalibrasi / Calibration date", "", ":", form.calibrated)
    pen.gap()
    pen.title("HASIL KALIBRASI / RESULT (arah tekan)|<|<|<")
    pen.header(
        "No.|Tekanan|Penunjukan alat|Gaya standar|Koreksi|Ketidakpastian",
        "^|Pressure|Instrument reading|Standard force|Correction|Uncertainty",
        "^|( bar )|( kN )|( kN )|( kN )|( ± kN )",
    )
    rows = table(
        "100 97.8 98.3 98.2; 200 197.1 197.9 197.5; 400 395.6 396.8 396.2; 600 594.0 595.3 594.8; "
        "800 792.4 794.1 793.4; 950 941.0 943.2 942.1"
    )
    for index, (shown, *series) in enumerate(rows, 1):
        force = mean(series, 1)
        shares = [round(shown / 400, 2), round((max(series) - min(series)) / 3, 2), Decimal("0.29")]
        combined = round(sum((share**2 for share in shares), Decimal()).sqrt(), 2)
        u = round(2 * combined, 1)
        raw.data(shown, *series, force)
        budget.data(shown, *shares, combined, u)
        pen.data(index, round(shown * Decimal("0.7")), shown, force, form.expect("kN", force, shown, u), u)
    pen.gap()
    pen.text("Tingkat kepercayaan 95 %, faktor cakupan k = 2|<|<|<||Manajer Teknis")
    return form


FORMS = [it_inside_micrometer, pt_hopper_scale, da_audiometer, id_hydraulic_jack]
