"""Four forms with the units in a header row."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, numbers, table


def es_wire_gauges() -> Form:
    """The slots of a gauge plate in two halves side by side."""
    form = Form("LD-0612/26", "GA-3381", date(2026, 3, 24))
    pen = Pen(form, "Portada")
    pen.title("Metrología Ejemplo, S.L.|<|<", "CERTIFICADO DE CALIBRACIÓN|<|<")
    pen.text(f"Número / Number||{form.number}", "Objeto / Item||Galga para alambres AWG, 12 ranuras")
    pen.text(f"Nº de serie / Serial no.||{form.serial}", "Solicitante / Applicant||Trefilados Ejemplo, S.A.")
    pen.row("Fecha de calibración / Date of calibration", "", form.calibrated)
    pen.row("Fecha de emisión / Date of issue", "", date(2026, 3, 26))
    pen = Pen(form, "Resultados", report=True)
    pen.text(f"Certificado nº {form.number}||||||||||Pág. 2 de 2")
    pen.gap()
    pen.title("ANCHURA DE LAS RANURAS A 20 ºC|<|<|<|<|<|<|<|<|<|<")
    pen.header(
        "Ranura|Valor|<|Desviación|Incert.||Ranura|Valor|<|Desviación|Incert.",
        "^|nominal|medido|al nominal|U (k=2)||^|nominal|medido|al nominal|U (k=2)",
        "AWG|(mm)|(mm)|(mm)|(µm)||AWG|(mm)|(mm)|(mm)|(µm)",
    )
    slots = table(
        "8 3.264 3.276 5; 10 2.588 2.597 5; 12 2.053 2.067 5; 14 1.628 1.634 4; 16 1.291 1.302 4; 18 1.024 1.031 4;"
        "20 0.812 0.809 4; 22 0.644 0.652 4; 24 0.511 0.516 4; 26 0.405 0.403 4; 28 0.321 0.329 4; 30 0.255 0.265 4"
    )
    rows = [(awg, size, found, form.expect("mm", size, found, u, "µm"), u) for awg, size, found, u in slots]
    for left, right in zip(rows[:6], rows[6:], strict=True):
        pen.data(*left, None, *right)
    pen.gap()
    pen.text(
        "Medido con máquina de visión a media profundidad de la ranura.", "Observaciones: rebaba leve en la nº 12."
    )
    pen = Pen(form, "Incert")
    pen.header("Contribución|Distribución|u(xi)", "^|^|(µm)")
    pen.data("Máquina de visión", "normal", Decimal("1.2"))
    pen.data("Detección de borde", "rectangular", Decimal("1.3"))
    pen.data("Repetibilidad", "normal", Decimal("0.9"))
    return form


def id_jewellery_balance() -> Form:
    """Corrections in carats under a bilingual header, after a worksheet of readings."""
    form = Form("0457/LKC/M/VII/2026", "CT62-118904", date(2026, 7, 14), "correction")
    loads = table(
        "5.0001 5.000 5.000 0.0012; 20.0002 20.001 19.999 0.0013; 50.0003 50.002 50.002 0.0015;"
        "99.9996 100.002 100.004 0.0019; 199.9994 200.004 200.004 0.0026; 300.0008 300.006 300.008 0.0034"
    )
    pen = Pen(form, "Lembar Kerja")
    pen.title("LEMBAR KERJA TIMBANGAN (F.7.5-03 Rev. 2)")
    pen.text("No. order|ORD-26-0811", "Lokasi|Toko Emas Contoh, meja taksir")
    pen.header("Beban|m1|m2", "ct|ct|ct")
    for mass, first, second, _ in loads:
        pen.data(mass, first, second)
    pen.gap()
    pen.header("Daya ulang, beban 300 ct|<|<|<|<")
    pen.data(*numbers("300.006 300.007 300.008 300.007 300.007"))
    pen.gap()
    pen.header("Tengah|Depan|Belakang|Kiri|Kanan", "ct|ct|ct|ct|ct")
    pen.data(*numbers("100.003 100.004 100.002 100.003 100.005"))
    pen = Pen(form, "Sertifikat", margin=1, report=True)
    pen.title("PT CONTOH KALIBRASI NUSANTARA|<|<|<|<", "SERTIFIKAT KALIBRASI / Calibration Certificate|<|<|<|<")
    pen.text(f"Nomor / Number|<|:|{form.number}", "Nama alat / Instrument|<|:|Timbangan perhiasan (karat)")
    pen.text(f"No. seri / Serial number|<|:|{form.serial}", "Kapasitas / Resolusi|<|:|300 ct / 0,001 ct")
    pen.row("Tgl. kalibrasi / Calibration date", "", ":", form.calibrated)
    pen.gap()
    pen.title("Penyimpangan penunjukan / Departure from nominal value")
    pen.header(
        "No.|Massa konvensional|Pembacaan rata-rata|Koreksi|Ketidakpastian",
        "^|Conventional mass|Mean reading|Correction|Uncertainty",
        "^|( ct )|( ct )|( ct )|( ± ct )",
    )
    for index, (mass, first, second, u) in enumerate(loads, 1):
        shown = mean([first, second], 4)
        pen.data(index, mass, shown, form.expect("ct", mass, shown, u), u)
    pen.gap()
    pen.text("Ketidakpastian pada tingkat kepercayaan 95 %, k = 2, sudah mencakup daya ulang dan pembebanan tak pusat.")
    pen.text("1 ct = 0,2 g", "|||Manajer Teknis")
    return form


def nl_ozone_analyser() -> Form:
    """A long table whose first column says whether a point was taken before or after adjustment."""
    form = Form("LK.26.2094", "49-CM21870", date(2026, 9, 8))
    pen = Pen(form, "Certificaat", dates="d-m-yyyy", report=True)
    pen.title("Voorbeeld Luchtmeettechniek B.V.|<|<|<", "KALIBRATIECERTIFICAAT|<|<|<")
    pen.text(f"Certificaatnummer|{form.number}|||Aanvrager|Omgevingsdienst Voorbeeld")
    pen.text("Instrument|Ozonmonitor (UV-fotometrie)|||Meetstation|412", f"Serienummer|{form.serial}")
    pen.row("Datum onderzoek", form.calibrated, "", "", "Vorige kalibratie", date(2026, 3, 10))
    pen.gap()
    pen.header(
        "Toestand|Instelling|Ozonfractie|<|<|Afwijking|Onzekerheid",
        "^|generator|Referentie-|Monitor|<|monitor - ref.|(k = 2)",
        "^|^|fotometer|gem. 10 min|st.dev.|^|^",
        "|[%]|[nmol/mol]|[nmol/mol]|[nmol/mol]|[nmol/mol]|[nmol/mol]",
    )
    for state, rows in [
        ("voor justering", "0 0.1 0.9 0.2 1.1; 20 100.4 97.8 0.3 2.4; 40 200.9 194.9 0.3 4.3; 80 401.2 388.3 0.5 8.4"),
        (
            "na justering",
            "0 0.0 0.2 0.2 1.1; 10 49.7 49.9 0.2 1.5; 20 100.2 100.6 0.3 2.4; 40 200.5 200.8 0.4 4.3;"
            "60 300.8 300.5 0.4 6.3; 80 400.9 400.1 0.6 8.4",
        ),
    ]:
        for lamp, reference, shown, spread, u in table(rows):
            pen.data(state, lamp, reference, shown, spread, form.expect("nmol/mol", reference, shown, u), u)
    pen.gap()
    pen.header("Instellingen monitor|voor|na")
    pen.data("Achtergrond", *numbers("-0.3 0.4"))
    pen.data("Spanfactor", *numbers("1.004 1.038"))
    pen.gap()
    pen.text("De resultaten zijn herleidbaar naar (inter)nationale standaarden.", "Hoofd laboratorium")
    pen = Pen(form, "Diagnose")
    pen.header("Cel|Debiet|Druk|Temp.|Intensiteit", "|[l/min]|[hPa]|[°C]|[Hz]")
    pen.data("A", *numbers("0.712 1004.1 31.2 98410"))
    pen.data("B", *numbers("0.698 1004.0 31.2 96275"))
    return form


def sv_heating_block() -> Form:
    """Set temperatures across the page, with the unit over each column."""
    form = Form("T26-3318", "QB2-170455", date(2026, 10, 6), "value")
    pen = Pen(form, "Bevis", dates="yyyy-mm-dd", report=True)
    pen.title("Exempel Labservice AB|<|<", "KALIBRERINGSBEVIS / Calibration certificate|<|<|<|<")
    pen.gap()
    pen.header("Bevisnr|Objekt|<|Tillv.nr|Kalibreringsdatum|Inv.nr")
    pen.data(form.number, "Värmeblock", "24 x 1,5 ml", form.serial, form.calibrated, "KM-218")
    pen.text("Uppdragsgivare: Exempel Diagnostik AB", "Metod: T-12, givare i oljefyllda rör, 30 min stabilisering")
    pen.gap()
    pen.title("Resultat")
    pen.header("Mätpunkt / Test point|1|2|3|4|5", "^|°C|°C|°C|°C|°C")
    settings, found = numbers("37.0 56.0 65.0 95.0 120.0"), numbers("36.87 55.74 64.69 94.42 119.16")
    us = numbers("0.15 0.18 0.20 0.28 0.36")
    pen.data("Inställd temperatur / Set point", *settings)
    pen.data("Uppmätt blocktemperatur / Measured", *found)
    pen.data("Mätosäkerhet ± / Uncertainty", *us)
    for setting, measured, u in zip(settings, found, us, strict=True):
        form.expect("°C", setting, measured, u)
    pen.gap()
    pen.text("Blocktemperaturen är medelvärdet av fyra brunnar. Täckningsfaktor k = 2.", "Utfört av: servicetekniker")
    pen = Pen(form, "Logger")
    pen.title("Inklistrat från logger L-3 (skrivs ej ut)")
    pen.header("Brunn|Steg 1|Steg 2|Steg 3|Steg 4|Steg 5", "^|°C|°C|°C|°C|°C")
    for well, offset in zip(["A1", "B3", "C4", "D6"], numbers("-0.03 0.04 0.01 -0.02"), strict=True):
        pen.data(well, *(value + offset * step for step, value in enumerate(found, 1)))
    pen = Pen(form, "Listor")
    pen.text("Blocktyp|Medium", "24 x 1,5 ml|Silikonolja", "96 x 0,2 ml|Vatten", "12 x 15 ml|Sand")
    return form


FORMS = [es_wire_gauges, id_jewellery_balance, nl_ozone_analyser, sv_heating_block]
