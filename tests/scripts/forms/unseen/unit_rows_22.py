"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, Point, mean, table


def it_turns_ratio_meter() -> Form:
    """Relative errors by test voltage, with the title and the header repeated on the second page."""
    form = Form("RT 0231/26", "TR3-190455", date(2026, 6, 4), "relative-error")
    pen = Pen(form, "Frontespizio")
    pen.title("Esempio Misure Elettriche S.r.l.", "Rapporto di taratura / Calibration report")
    pen.gap()
    pen.text(f"Rapporto n. / Report no.|{form.number}", "- oggetto / item|Misuratore di rapporto spire")
    pen.text(f"- matricola / serial number|{form.serial}", "- cliente / customer|Esempio Trasformatori S.p.A.")
    pen.row("- data di emissione / date of issue", date(2026, 6, 8))
    pen.row("- data delle misure / date of measurements", form.calibrated)
    pen = Pen(form, "Tabelle", report=True)
    pages = [
        (8, "1.0000 1.0002 0.012; 5.0000 5.0015 0.012; 20.000 20.008 0.015; 100.00 100.06 0.020"),
        (80, "10.000 9.999 0.010; 50.000 50.010 0.012; 500.00 500.25 0.020; 2000.0 2001.8 0.035"),
    ]
    for page, (volts, rows) in enumerate(pages, 2):
        pen.text(f"Rapporto di taratura {form.number}|<|<||||Pag. {page} di 3")
        pen.gap()
        pen.title("Rapporto di trasformazione, fase U / Turns ratio, phase U" + "|<" * 6)
        pen.header(
            "Tensione di prova|Freq.|Rapporto / Ratio|<|Errore rel.|Specifica|Incertezza estesa",
            "Test voltage|^|applicato|letto|Rel. error|Spec. ±|Exp. uncertainty",
            "[V]|[Hz]|[V/V]|[V/V]|[%]|[%]|[%]",
        )
        for true, shown, u in table(rows):
            error = round((shown - true) / true * 100, 3)
            form.points.append(Point((true, "V/V"), (shown, "V/V"), (error, "%"), (u, "%")))
            pen.data(volts, 50, true, shown, error, Decimal("0.10" if true < 1000 else "0.20"), u)
        pen.merge_up("AB", 4)
        pen.gap(8)
        pen.text("Il tecnico||||Il responsabile del laboratorio")
        pen.page_break()
    pen = Pen(form, "Campioni")
    pen.header("Codice|Campione|Certificato|Scadenza")
    pen.data("CE-07", "Divisore induttivo a 6 decadi", "25-0914", date(2027, 10, 1))
    return form


def pt_spirometer() -> Form:
    """Volume and peak flow, each with three readings and their mean."""
    form = Form("EC-1184/2026", "A23-0W.07712", date(2026, 7, 21))
    pen = Pen(form, "Certificado", report=True)
    pen.title("EXEMPLO ENGENHARIA CLÍNICA LTDA." + "|<" * 8, f"Certificado de Calibração nº {form.number}" + "|<" * 8)
    pen.gap()
    pen.title("1 - Identificação")
    pen.text("Equipamento:|Espirômetro de turbina|<||Setor:|Pneumologia")
    pen.text(f"Nº de série:|{form.serial}|<||Patrimônio:|004518")
    pen.row("Calibrado em:", form.calibrated, None, None, "OS:", 30977)
    pen.gap()
    pen.title("2 - Condições ambientais")
    pen.header("Temperatura|Umidade|Pressão", "°C|%UR|hPa")
    pen.data(Decimal("23.4"), 54, 928)
    parts = [
        ("3.1 - Volume (CVF)", "L", "1.00 1.01 1.02 1.00 0.02; 3.00 3.04 3.03 3.05 0.03; 6.00 6.09 6.07 6.11 0.05"),
        ("3.2 - Pico de fluxo (PFE)", "L/s", "2.00 1.96 1.98 1.97 0.06; 8.00 7.85 7.91 7.88 0.17"),
    ]
    pen.gap()
    pen.title("3 - Resultados")
    for title, unit, rows in parts:
        pen.title(title)
        pen.header("V.R.|Indicação do equipamento|<|<|<|Erro|I.M.|k|Veff", "^|L1|L2|L3|V.M.|^|^|^|^")
        pen.header(f"({unit})|" * 7 + "-|-")
        for true, *readings, u in table(rows):
            shown = mean(readings, 2)
            pen.data(true, *readings, shown, form.expect(unit, true, shown, u), u, Decimal("2.00"), "∞")
        pen.gap(2)
    pen.text("V.R. = valor de referência; V.M. = valor médio; I.M. = incerteza de medição", "Correção BTPS desligada.")
    pen = Pen(form, "Checklist")
    pen.header("Item|Situação")
    pen.text("Turbina limpa|OK", "Teste de vazamento|OK", "Bateria|Substituída")
    return form


def da_pitot_tube() -> Form:
    """A deep header over wind tunnel conditions and velocities, after a sheet of raw data."""
    form = Form("L-26.0877", "PR500-3316", date(2026, 8, 25), "correction")
    rows = table("2.4 2.03 2.00 0.05; 15.1 5.06 5.02 0.07; 60.3 10.04 10.02 0.11; 136.6 15.02 15.09 0.16")
    rows += table("243.8 19.98 20.16 0.21; 384.0 25.03 25.30 0.27")
    pen = Pen(form, "Rådata")
    pen.header("Kl.|Blæser|dp dyse|dp emne|t luft", "|Hz|Pa|Pa|°C")
    for index, (pressure, true, _, _) in enumerate(rows):
        pen.data(f"09:{10 + 7 * index}", round(true * 2, 1), round(true * true * 6 / 10, 1), pressure, Decimal("21.3"))
    pen = Pen(form, "Certifikat", margin=1, dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Luftlaboratorium ApS|<|<", "Kalibreringscertifikat / Calibration certificate|<|<|<")
    pen.gap()
    pen.text(f"Certifikatnr. / Certificate no.|<|{form.number}", "Emne / Item|<|Pitotrør Ø7 x 500 mm med manometer")
    pen.text(f"Serienr. / Serial no.|<|{form.serial}", "Rekvirent / Client|<|Eksempel Ventilation A/S")
    pen.row("Modtaget / Received", None, date(2026, 8, 19))
    pen.row("Kalibreret / Calibrated", None, form.calibrated)
    pen.row("Pitotfaktor / Pitot factor", None, Decimal("1.000"))
    pen.gap(2)
    pen.header(
        "Vindtunnel / Wind tunnel|<|Emne / Item|<|Resultat / Result|<",
        "Luftens|Sand|Dynamisk|Vist|Korrektion|Udvidet",
        "densitet|hastighed|tryk|hastighed|^|usikkerhed",
        "Air density|True velocity|Dyn. pressure|Indicated|Correction|Uncertainty",
        "ρ|v ref|Δp|v|v ref - v|U",
        "kg/m³|m/s|Pa|m/s|m/s|m/s",
    )
    for pressure, true, shown, u in rows:
        pen.data(Decimal("1.200"), true, pressure, shown, form.expect("m/s", true, shown, u), u)
    pen.gap()
    pen.text("Røret var rettet ind efter strømningen inden for 2°. Dækningsfaktor k = 2.")
    return form


def no_levelling_staff() -> Form:
    """The lower and upper halves of a staff side by side, with no uncertainty."""
    form = Form("NS-2026-063", "41877", date(2026, 3, 24))
    pen = Pen(form, "Ordre", dates="dd.mm.yyyy")
    pen.text("Ordrenr.|77315", "Kunde|Eksempel Oppmåling AS", "Retur|Hentes")
    pen.row("Mottatt", date(2026, 3, 20))
    pen = Pen(form, "Bevis", dates="dd.mm.yyyy", report=True)
    pen.title("Eksempel Instrumentverksted AS|<|<|<", "KALIBRERINGSBEVIS - NIVELLERSTANG|<|<|<")
    pen.gap()
    pen.text(f"Bevis nr.|{form.number}||||Type|Aluminium 4 m, E-deling", f"Serienr.|{form.serial}||||Libelle|Justert")
    pen.row("Kalibrert dato", form.calibrated, None, None, None, "Temp.", "20,3 °C")
    pen.gap(2)
    pen.header(
        "Ledd 1 og 2|<|<|<||Ledd 3 og 4|<|<|<",
        "Delstrek|Målt fra fot|Avvik|Krav ±||Delstrek|Målt fra fot|Avvik|Krav ±",
        "mm|mm|mm|mm||mm|mm|mm|mm",
    )
    lower = table("200 200.05 0.7; 600 600.10 0.8; 1000 1000.15 1.0; 1400 1400.35 1.2; 1800 1800.40 1.3")
    upper = table("2200 2200.30 1.5; 2600 2600.35 1.6; 3000 3000.45 1.8; 3400 3400.80 2.0; 3900 3900.95 2.2")
    for halves in zip(lower, upper, strict=True):
        left, right = ([mark, got, form.expect("mm", mark, got), limit] for mark, got, limit in halves)
        pen.data(*left, None, *right)
    pen.gap()
    pen.text("Avvik = målt lengde - påskrevet lengde.", "Normal:|Målebenk med glasslinjal, ID 12")
    pen.text("Konklusjon:|Stangen er innenfor kravet.")
    pen.gap(2)
    pen.text("Utført av:|Instrumentmaker")
    return form


FORMS = [it_turns_ratio_meter, pt_spirometer, da_pitot_tube, no_levelling_staff]
