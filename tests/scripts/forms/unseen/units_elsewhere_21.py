"""Five forms with the unit in a title, a label, a note or a number format."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, table


def id_u_tube_manometer() -> Form:
    """Rising and falling corrections, with the unit among the facts and one uncertainty under the table."""
    form = Form("0458/SK-T/IV/2026", "MU-30217", date(2026, 4, 21), "correction")
    pen = Pen(form, "Depan", 1)
    pen.title("PT Contoh Kalibrasi Nusantara|<|<", "SERTIFIKAT KALIBRASI|<|<")
    pen.text(f"Nomor Sertifikat|:|{form.number}", "Nama Alat|:|Manometer pipa U", f"No. Seri|:|{form.serial}")
    pen.text("Pemilik|:|PT Contoh Tata Udara")
    pen.row("Tgl. Diterima", ":", date(2026, 4, 16))
    pen.row("Tgl. Kalibrasi", ":", form.calibrated)
    pen = Pen(form, "Lampiran", 1, report=True)
    pen.title("HASIL KALIBRASI / Calibration Result|<|<|<|<|<")
    pen.text("Rentang ukur|:|0 s/d 500", "Resolusi|:|1", "Satuan / Unit|:|mmH2O")
    pen.gap()
    pen.header(
        "No.|Tekanan Standar|Penunjukan Alat|<|Koreksi|<",
        "^|Standard Pressure|Instrument Reading|<|Correction|<",
        "^|^|Naik|Turun|Naik|Turun",
    )
    u = Decimal("1.2")
    rows = table("0.0 0 0; 100.0 100 101; 200.0 201 201; 300.0 301 302; 400.0 402 403; 500.0 503 503")
    for number, (standard, up, down) in enumerate(rows, 1):
        rising, falling = form.expect("mmH2O", standard, up, u), form.expect("mmH2O", standard, down, u)
        pen.data(number, standard, up, down, rising, falling)
    pen.gap()
    pen.row("Ketidakpastian pengukuran", None, "±", u, "mmH2O")
    pen.text("Tingkat kepercayaan 95 %, k = 2. Cairan isi: air suling.", "||||Manajer Teknis")
    pen = Pen(form, "Budget")
    pen.header("Sumber|Distribusi|ui")
    for source, shape, part in [("Standar", "normal", "0.25"), ("Daya baca", "segi empat", "0.41")]:
        pen.data(source, shape, Decimal(part))
    pen.data("Daya ulang", "t", Decimal("0.36"))
    return form


def de_leeb_hardness_tester() -> Form:
    """Test blocks across the page and impacts down it, with the scale in the title."""
    form = Form("HP-2026-217", "LD-0934412", date(2026, 9, 8))
    pen = Pen(form, "Protokoll", dates="dd.mm.yy", report=True)
    pen.title("Beispiel Härteprüfservice e.K.|<|<|<|<", f"Kalibrierprotokoll Nr. {form.number}|<|<|<|<")
    pen.gap()
    pen.text("Prüfling|Leeb-Härteprüfgerät||Kunde|Beispiel Guss GmbH", f"Geräte-S/N|{form.serial}||Schlaggerät|Typ D")
    pen.row("Kalibrierdatum", form.calibrated, None, "Schlagrichtung", "senkrecht nach unten")
    pen.gap(2)
    pen.title("Indirekte Prüfung auf Härtevergleichsblöcken (alle Werte in HLD)|<|<|<|<")
    pen.header("Block-Nr.|B-1107|B-1132|B-1164|B-1190")
    blocks = table(
        "468 471 469 473 470 472 7.8; 592 596 593 597 595 596 7.4;"
        "761 759 756 760 758 757 7.1; 834 829 831 827 830 829 7.6"
    )
    pen.data("Sollhärte lt. Zertifikat", *[block[0] for block in blocks])
    for impact in range(1, 6):
        pen.data(f"Schlag {impact}", *[block[impact] for block in blocks])
    pen.data("Mittelwert", *[mean(block[1:6], 1) for block in blocks])
    pen.data("Spannweite", *[max(block[1:6]) - min(block[1:6]) for block in blocks])
    pen.data("Abweichung", *[form.expect("HLD", block[0], mean(block[1:6], 1), block[6]) for block in blocks])
    pen.data("Grenzabw. ±", 12, 12, 12, 12)
    pen.data("Messunsicherheit U", *[block[6] for block in blocks])
    pen.data("Befund", *["i.O."] * 4)
    pen.gap()
    pen.text("Führungsrohr gereinigt, Kugel ohne Abplattung. U gilt für k = 2.", "Prüfer:|||Freigabe:")
    pen = Pen(form, "Umwertung")
    pen.title("Richtwerte Stahl")
    pen.header("HLD|HV")
    for pair in table("460 187; 540 262; 620 358; 700 480; 780 640"):
        pen.data(*pair)
    return form


def es_phototherapy_radiometer() -> Form:
    """The unit stands in a sentence above the table, and the uncertainty is a percentage."""
    form = Form("LB-RAD-0066-26", "RF4-21873", date(2026, 5, 27))
    unit = "µW/cm²/nm"
    rows = table("5.0 4.8 4.9 4.7 6.2; 10.0 9.7 9.6 9.8 5.8; 20.0 19.3 19.5 19.4 5.5; 30.0 29.0 29.2 28.8 5.5")
    rows += table("45.0 43.4 43.6 43.2 5.6; 60.0 57.5 57.9 57.7 5.7")
    pen = Pen(form, "Toma de datos")
    pen.text("Hoja de trabajo - uso interno|<|<|<", "Orden|OT-3391")
    pen.header("Patrón|L1|L2|L3")
    for row in rows:
        pen.data(*row[:4])
    pen = Pen(form, "Informe", 1, report=True)
    pen.title("Ejemplo Ingeniería Biomédica S.A.S.|<|<|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<|<|<")
    pen.text(f"|||Certificado No.|{form.number}")
    pen.text("EQUIPO|SERIE|SERVICIO|SOLICITANTE|FECHA DE CALIBRACIÓN", bold=True, boxed=True)
    pen.data("Radiómetro de fototerapia", form.serial, "UCI neonatal", "Clínica Ejemplo", form.calibrated)
    pen.gap()
    pen.text("Comparación con espectrorradiómetro patrón bajo fuente LED azul (pico en 460 nm).|<|<|<|<")
    pen.gap()
    pen.title("RESULTADOS")
    pen.text(f"Los valores de irradiancia espectral y el error se expresan en {unit}.|<|<|<|<")
    pen.header("Nivel|Irradiancia patrón|Promedio IBC|Error|Incert. exp. (%)")
    for level, (reference, *readings, u) in enumerate(rows, 1):
        shown = mean(readings, 1)
        pen.data(level, reference, shown, form.expect(unit, reference, shown, u, "%"), u)
    pen.gap()
    pen.text("IBC: instrumento bajo calibración. Incertidumbre relativa al valor patrón, k = 2.", "Fin del certificado")
    return form


def sv_measuring_magnifier() -> Form:
    """Reticle intervals whose unit is shown by the number format, with no uncertainty."""
    form = Form("KP 26-1408", "ML10-0352", date(2026, 10, 2))
    pen = Pen(form, "Protokoll", 1, "yyyy-mm-dd", report=True)
    pen.title("Exempel Verktyg AB, mätrummet|<|<|Kalibreringsprotokoll|<")
    pen.gap()
    pen.text("Protokollnr|Benämning|Tillv.nr|Avdelning|Kal.datum")
    pen.data(form.number, "Mätlupp 10x", form.serial, "Slutkontroll", form.calibrated)
    pen.text("Skaldelning|Normal|Instruktion|Intervall|Nästa kal.")
    pen.data("0,1 mm", "Mätmikroskop M-04", "KI-31", "24 mån", date(2028, 10, 2))
    pen.gap(2)
    pen.text("Lins och streckplatta utan repor|<|Ja", "Skärpeinställning fungerar|<|Ja")
    pen.gap()
    pen.title("Skalans längd från nollstrecket")
    pen.header("Börvärde|Uppmätt|Avvikelse|Tillåtet ±|Anm.")
    for nominal, found in table("1.0 1.002; 2.0 2.001; 5.0 5.004; 10.0 10.007; 15.0 15.006; 20.0 20.011"):
        pen.data(nominal, found, form.expect("mm", nominal, found), Decimal("0.020"), None)
        pen.display("B", '0.0" mm"')
        pen.display("CDE", '0.000" mm"')
    for _ in range(3):
        pen.data(*[None] * 5)
    pen.gap()
    pen.text("Beslut:|Godkänd||Sign:|Mättekniker")
    pen = Pen(form, "Historik", dates="yyyy-mm-dd")
    pen.header("Datum|Protokoll|Största avv.|Beslut")
    pen.data(date(2022, 9, 28), "KP 22-1177", Decimal("0.009"), "Godkänd")
    pen.data(date(2024, 10, 1), "KP 24-1290", Decimal("0.010"), "Godkänd")
    return form


def da_clinical_thermometer() -> Form:
    """A hospital workshop's check with the unit inside each column's label and no uncertainty."""
    form = Form("MT-26-03391", "DT5-8804126", date(2026, 11, 10))
    pen = Pen(form, "Vejledning")
    pen.title("Sådan udfyldes skemaet")
    pen.text("1.|Lad badet stabilisere i 15 min.", "2.|Brug nyt hylster ved hvert punkt.", "3.|Udskriv fanen Attest.")
    pen = Pen(form, "Attest", dates="dd-mm-yyyy", report=True)
    pen.title("Eksempel Hospital - Medicoteknik|<|<|<|<|<|<", "Kalibreringsattest, klinisk termometer|<|<|<|<|<|<")
    pen.gap()
    pen.text(f"Attest nr.: {form.number}|<|<||Apparatnr.: 41-20877|<|<")
    pen.text(f"Serienr.: {form.serial}|<|<||Afsnit: Børnemodtagelsen|<|<")
    pen.row("Kalibreret d.", form.calibrated, None, None, "Næste eftersyn", date(2027, 11, 10))
    pen.text("Reference: Pt100 nr. R-06 i omrørt vandbad. Termometret er sat i direkte måletilstand.")
    pen.gap()
    pen.header(
        "Punkt|Badtemp. ref. i °C|Visning i °C|<|<|Fejl i °C|Inden for ±0,2?",
        "^|^|1. afl.|2. afl.|Gns.|^|^",
    )
    rows = table("35.02 35.0 35.1; 37.01 37.0 37.0; 38.49 38.5 38.6; 40.03 40.1 40.1; 41.48 41.5 41.6")
    for label, (bath, *readings) in zip("ABCDE", rows, strict=True):
        shown = mean(readings, 2)
        pen.data(label, bath, *readings, shown, form.expect("°C", bath, shown), "Ja")
    pen.gap(2)
    pen.text("Batteri skiftet|Ja", "Konklusion|Frigivet til brug", "Udført af|Medicotekniker")
    pen = Pen(form, "Afsnit")
    pen.header("Kode|Afsnit")
    pen.data(4110, "Børnemodtagelsen")
    pen.data(4230, "Opvågningen")
    return form


FORMS = [
    id_u_tube_manometer,
    de_leeb_hardness_tester,
    es_phototherapy_radiometer,
    sv_measuring_magnifier,
    da_clinical_thermometer,
]
