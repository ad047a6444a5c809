"""Five forms with the unit in a title, a label, a column of its own or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def pt_multichannel_pipette() -> Form:
    """A block for each volume, with the eight channels across."""
    form = Form("VOL-1862/2026", "M8-73K0412", date(2026, 8, 11))
    raw = Pen(form, "Pesagens")
    factor = Decimal("1.0031")
    raw.row("Fator Z (µL/mg)", factor, "Água (°C)", Decimal("21.0"))
    raw.header("Ensaio|Canal|Massa média (mg)|Volume (µL)")
    pen = Pen(form, "Certificado", report=True)
    pen.title("Exemplo Calibrações Ltda.|<|<|<", f"Certificado de Calibração nº|<|{form.number}|<")
    pen.gap()
    pen.text("Contratante:|Exemplo Análises Clínicas", "Instrumento:|Micropipeta multicanal, 8 canais, 20 a 200 µL")
    pen.row("Nº de série:", form.serial, None, None, "Data da calibração:", None, form.calibrated)
    pen.row("TAG:", "PIP-027", None, None, "Data de emissão:", None, date(2026, 8, 12))
    pen.text("Procedimento:|PC-09, método gravimétrico, 10 medições por canal")
    tests = [
        ("20.00", "0.12", "20.11 20.07 19.96 20.14 20.03 19.92 20.09 20.16", "0.41 0.38 0.52 0.44 0.36 0.57 0.40 0.47"),
        ("200.0", "0.6", "199.4 199.7 199.1 200.2 199.6 198.9 199.8 200.1", "0.12 0.15 0.11 0.18 0.13 0.21 0.14 0.12"),
    ]
    for number, (setting, uncertainty, volumes, spreads) in enumerate(tests, 1):
        nominal, u, found = Decimal(setting), Decimal(uncertainty), numbers(volumes)
        pen.gap()
        pen.row("Volume selecionado (µL):", nominal, bold=True)
        pen.header("Canal|1|2|3|4|5|6|7|8")
        pen.data("Volume médio (µL)", *found)
        pen.data("Erro sistemático (µL)", *[form.expect("µL", nominal, volume, u) for volume in found])
        pen.data("Erro aleatório, CV (%)", *numbers(spreads))
        pen.data("Incerteza expandida (µL)", *[u] * 8)
        pen.data("Fator k", *[Decimal("2.03")] * 8)
        for channel, volume in enumerate(found, 1):
            raw.data(number, channel, round(volume / factor, 3), volume)
    pen.text("", "Volumes referidos a 20 °C. Ponteiras fornecidas pelo cliente.", "Signatário autorizado")
    pen.sheet.column_dimensions["A"].width = 26
    return form


def id_pulse_oximeter() -> Form:
    """A worksheet and a report, with each parameter and its unit named once at the side, and no uncertainty."""
    form = Form("0457/LK-CK/V/2026", "PO5D-2210937", date(2026, 5, 20), "correction")
    raw = Pen(form, "LK")
    raw.title("LEMBAR KERJA KALIBRASI PULSE OXIMETER|<|<|<|<")
    raw.header("Parameter|Setting|I|II|III")
    pen = Pen(form, "LHK", report=True)
    pen.title("PT CONTOH KALIBRASI MEDIKA|<|<|<|<|<|<", "LAPORAN HASIL KALIBRASI|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"No. Sertifikat|<|:|{form.number}", "Nama Alat|<|:|Pulse Oximeter", f"Nomor Seri|<|:|{form.serial}")
    pen.text("Pemilik / Ruangan|<|:|RS Contoh / IGD")
    pen.row("Tanggal Kalibrasi", None, ":", form.calibrated)
    pen.title("", "I. Kondisi Ruang")
    pen.text("1.|Suhu|:|24,6 °C", "2.|Kelembaban|:|58 %RH")
    pen.title("", "II. Pemeriksaan Fisik dan Fungsi")
    pen.text("1.|Badan dan layar|:|Baik", "2.|Sensor jari|:|Baik")
    pen.title("", "III. Hasil Pengukuran Kinerja")
    pen.header(
        "No.|Parameter|Setting|Rata-rata|Koreksi|Toleransi|Hasil",
        "^|^|Standar|Pembacaan Alat|^|^|^",
    )
    parameters = [
        ("Saturasi O2", "%", 3, "80 82 81 82; 85 86 86 86; 90 91 90 91; 95 95 95 96; 99 98 98 98"),
        ("Laju Nadi", "BPM", 5, "30 30 30 30; 60 60 61 60; 120 121 121 120; 240 238 239 238"),
    ]
    for number, (name, unit, limit, rows) in enumerate(parameters, 1):
        for index, (setting, *read) in enumerate(table(rows)):
            raw.data(None if index else name, setting, *read)
            shown = mean(read, 1)
            side = (None, None) if index else (number, f"{name} ({unit})")
            pen.data(*side, setting, shown, form.expect(unit, setting, shown), None if index else f"± {limit}", "Baik")
        pen.merge_up("ABF", len(table(rows)))
    pen.title("", "IV. Kesimpulan")
    pen.text("|Alat dinyatakan LAIK PAKAI", "|Standar: simulator SpO2, no. seri 3318842", "|||||Manajer Teknis")
    pen.sheet.column_dimensions["B"].width = 22
    return form


def no_flue_gas_analyser() -> Form:
    """A service report with a column of units and no uncertainty."""
    form = Form("S-48213", "03377165", date(2026, 10, 5))
    pen = Pen(form, "Kalibreringsbevis", 1, "dd.mm.yyyy", report=True)
    pen.title("Eksempel Instrumentservice AS|<|<", "Service- og kalibreringsbevis for røykgassanalysator|<|<|<|<|<")
    pen.gap()
    pen.row("Bevis nr", form.number, None, None, "Kunde", "Eksempel Varmeteknikk AS")
    pen.row("Modell", "RG 330", None, None, "Mottatt", date(2026, 9, 29))
    pen.row("Serienr", form.serial, None, None, "Kalibrert", form.calibrated)
    pen.gap()
    pen.header("Utført arbeid|<|Varenr|Antall")
    pen.data("Partikkelfilter byttet", None, "0554-33", 1)
    pen.data("O-ring i vannfelle", None, "0135-08", 2)
    pen.gap()
    pen.title("Måleresultater ved utlevering")
    pen.header("Måling|Gass / normal|Enhet|Referanse|Avlest|Avvik|Tillatt avvik|Status")
    checks = [
        ("O2", "Flaske 11", "vol%", "5.02 5.1", "± 0,2"),
        ("O2", "Luft", "vol%", "20.95 20.9", "± 0,2"),
        ("CO", "Flaske 14", "ppm", "101 104", "± 10"),
        ("CO", "Flaske 15", "ppm", "698 684", "± 5 % av verdi"),
        ("NO", "Flaske 18", "ppm", "151 148", "± 5 % av verdi"),
        ("Røykgasstemp.", "Tørrblokk", "°C", "200.0 200.7", "± 1,0"),
        ("Lufttemp.", "Pt100", "°C", "21.6 21.4", "± 0,5"),
        ("Trekk", "Trykkalibrator", "hPa", "-2.00 -2.02", "± 0,05"),
    ]
    for name, source, unit, figures, limit in checks:
        true, shown = numbers(figures)
        pen.data(name, source, unit, true, shown, form.expect(unit, true, shown), limit, "OK")
    pen.data("SO2", "ikke montert", "ppm", "-", "-", "-", "-", "-")
    pen.text("", "Anbefalt ny kontroll om 12 mnd.", "Sign.|Servicetekniker")
    pen = Pen(form, "Gassflasker", dates="mm.yyyy")
    pen.header("Flaske|Gass|Kons.|Enhet|Utløper")
    for name, source, unit, figures, _ in checks:
        if source.startswith("Flaske"):
            pen.data(source, f"{name} i N2", numbers(figures)[0], unit, date(2027, 6, 30))
    return form


def en_brinell_hardness_tester() -> Form:
    """A block of five indentations for each test block, with the scale in its title."""
    form = Form("H-30954", "BH3000/1148", date(2026, 11, 17))
    pen = Pen(form, "Front", dates="mm/dd/yyyy")
    pen.title("Example Hardness Service, Inc.|<|<|<", "Calibration Report - Indirect Verification|<|<|<")
    pen.gap()
    pen.row("Report #", form.number, "Service Date", form.calibrated)
    pen.row("Customer", "Example Foundry Co.", "Due", date(2027, 11, 17))
    pen.row("Tester", "Brinell, hydraulic, 3000 kgf", "Tester S/N", form.serial)
    pen.row("Indenter", "10 mm carbide ball", "Scope S/N", "20X-5521")
    pen.text("Condition|In tolerance, left as found")
    pen = Pen(form, "Results", report=True)
    pen.title(f"Report # {form.number}|<|<|||Page 2 of 2")
    blocks = [
        ("10/3000", "B-77412", "201 3.1 203 202 204 201 203"),
        ("10/3000", "B-78055", "352 5.2 356 354 357 355 354"),
        ("10/3000", "B-76930", "495 8.4 490 492 488 493 491"),
        ("10/1500", "B-79126", "118 2.2 117 118 116 117 118"),
    ]
    for scale, block, figures in blocks:
        certified, u, *read = numbers(figures)
        pen.gap()
        pen.title(f"Scale {scale}, block {block} (all values in HBW)|<|<|<|<|<")
        pen.header("Indent|Reading||Summary|<|<")
        summary = [
            ("Certified block value", certified),
            ("Average of 5", mean(read, 1)),
            ("Error", form.expect("HBW", certified, mean(read, 1), u)),
            ("Allowed error ±", round(certified * Decimal("0.03"), 1)),
            ("Uncertainty, k=2", u),
        ]
        for indent, (reading, (label, figure)) in enumerate(zip(read, summary, strict=True), 1):
            pen.data(indent, reading, None, label, figure, "PASS" if label == "Error" else None)
    pen.text("", "Dwell time 12 s. Ambient 71 °F.", "Technician:")
    pen.sheet.column_dimensions["D"].width = 24
    return form


def de_acoustic_calibrator() -> Form:
    """Measured levels and frequencies, with the units in the number formats."""
    form = Form("AK 2026-0316", "2734019", date(2026, 2, 4), "value")
    pen = Pen(form, "Schein", 1, "dd.mm.yyyy", report=True)
    pen.title("Beispiel Akustiklabor|<|<", "Kalibrierschein / Calibration certificate|<|<|<|<")
    pen.text(f"Kalibrierzeichen / Calibration mark|<|{form.number}", "")
    pen.text("Gegenstand / Object|<|Schallkalibrator Klasse 1", f"Serien-Nr. / Serial number|<|{form.serial}")
    pen.text("Adapter|<|1/2 Zoll", "Auftraggeber / Customer|<|Ingenieurbüro Beispiel")
    pen.row("Datum der Kalibrierung / Date of calibration", None, form.calibrated)
    pen.row("Luftdruck / Static pressure", None, Decimal("99.2"))
    pen.display("D", '0.0" kPa"')
    parts = [
        ("Schalldruckpegel re 20 µPa / Sound pressure level", "dB", "94.00 94.06 0.25 0.09; 114.00 114.03 0.25 0.09"),
        ("Frequenz / Frequency", "Hz", "1000.00 999.87 7.00 0.05; 1000.00 999.86 7.00 0.05"),
    ]
    for number, (title, unit, rows) in enumerate(parts, 1):
        pen.gap()
        pen.title(f"{number}  {title}|<|<|<|<")
        pen.header(
            "Schalterstellung|Nennwert|Messwert|Akzeptanzgrenze|Messunsicherheit",
            "Switch position|Nominal value|Measured value|Acceptance limit|Uncertainty",
        )
        for switch, (nominal, measured, limit, u) in zip(["LOW", "HIGH"], table(rows), strict=True):
            pen.data(switch, nominal, form.expect(unit, nominal, measured, u), limit, u)
            pen.display("CDF", f'0.00" {unit}"')
            pen.display("E", f'"± "0.00" {unit}"')
    pen.text(
        "", "Pegel bezogen auf 101,325 kPa, 23 °C und 50 % r.F. Erweiterungsfaktor k = 2.", "Bearbeiter / Operator"
    )
    for column in "BCDEF":
        pen.sheet.column_dimensions[column].width = 20
    pen = Pen(form, "Auswertung")
    pen.title("Pegel in dB, drei Aufsetzungen, je um 120° gedreht")
    pen.header("Stellung|0°|120°|240°|Mittel|Korr. Druck|Korr. Volumen")
    for switch, read in zip(["LOW", "HIGH"], table("94.03 94.05 94.04; 114.00 114.01 114.02"), strict=True):
        pen.data(switch, *read, mean(read, 2), *numbers("0.01 0.01"))
    return form


FORMS = [
    pt_multichannel_pipette,
    id_pulse_oximeter,
    no_flue_gas_analyser,
    en_brinell_hardness_tester,
    de_acoustic_calibrator,
]
