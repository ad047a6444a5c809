"""Five forms with the unit in a heading, a title or the figure's own cell."""

from datetime import date
from decimal import Decimal

from paper import Form, Pen, mean, table


def es_luxmeter() -> Form:
    """Points across, under merged ranges; three readings down; a relative U."""
    form = Form("OPT-26-0377", "Q612958", date(2026, 4, 22), "correction")
    bench = Pen(form, "Banco")
    bench.header("Distancia (m)|Corriente de lámpara (A)|Iluminancia (lx)")
    for row in table("3.162 5.812 50.2; 1.826 5.812 150.4; 1.000 5.813 501; 0.707 5.812 1003; 0.527 5.812 1805"):
        bench.data(*row)
    pen = Pen(form, "Hoja de resultados", margin=1, report=True)
    pen.title("Laboratorio de Fotometría Ejemplo|<|<|<|<|<", "")
    pen.text(f"Certificado No.|{form.number}|<|Expediente|E-1180", "Peticionario|Prevención Ejemplo S.L.")
    pen.text(f"Equipo|Luxómetro|<|No. de serie|{form.serial}")
    pen.row("Calibrado el", form.calibrated, "", "Iluminante", "A (2856 K)")
    points = table(
        """50.2 49.1 49.2 49.1 2.4; 150.4 147.3 147.5 147.2 2.1; 501 489 490 490 1.9; 1003 981 979 980 1.9;
        1805 1759 1762 1760 2.2"""
    )
    means = [mean(point[1:4]) for point in points]
    pen.gap()
    pen.header("Escala|200 lx|<|2000 lx|<|<")
    pen.data("Iluminancia de referencia / lx", *(point[0] for point in points))
    for n in range(1, 4):
        pen.data(f"{n}.ª lectura / lx", *(point[n] for point in points))
    pen.data("Promedio / lx", *means)
    pen.display("CDEFG", "0.0")
    pen.data("Corrección / lx", *(form.expect("lx", p[0], m, p[4], "%") for p, m in zip(points, means, strict=True)))
    pen.display("CDEFG", "0.0")
    pen.data("Incertidumbre relativa / %", *(point[4] for point in points))
    pen.data("Factor de cobertura", *[2] * 5)
    pen.text("", "Se ajustó el cero con el detector tapado.", "", "Fdo.: Director técnico")
    return form


def da_fridge_thermometer() -> Form:
    """No U; a key column of probes; the unit typed into each cell; a list of the equipment used."""
    form = Form("SR-26-3015", "EK4-009172", date(2026, 1, 14))
    pen = Pen(form, "Rapport", dates="dd-mm-yy", report=True)
    pen.title("Eksempel Køleservice ApS|<|<|<|<|<", "Kontrol af temperaturovervågning|<|<|<|<|<", "")
    pen.text(f"Rapportnr.|{form.number}||Sagsnr.|88120", f"Anlæg|Temperaturlogger, 4 følere||Fabr. nr.|{form.serial}")
    pen.row("Udført dato", form.calibrated, "", "Næste kontrol", date(2027, 1, 14))
    pen.gap()
    pen.header("Føler|Placering|Referencetermometer|Logger viser|Afvigelse|Godkendt")

    def typed(figure: Decimal) -> str:
        return f"{figure} °C".replace(".", ",")

    for probe, place, rows in [
        ("F1", "Kølerum", "2.1 2.4; 7.9 8.1"),
        ("F2", "Medicinkøleskab", "2.0 1.8; 8.1 7.8"),
        ("F3", "Frostrum", "-24.8 -24.2; -18.1 -17.7"),
        ("F4", "Lager", "15.2 15.3; 24.9 25.3"),
    ]:
        for true, shown in table(rows):
            pen.data(probe, place, typed(true), typed(shown), typed(form.expect("°C", true, shown)), "Ja")
    for _ in range(4):
        pen.data(*[""] * 6)
    pen.text("", "Acceptkriterium: ± 1,0 °C", "", "Anvendt udstyr|Serienr.|Sporbarhed")
    pen.text("Pt100-termometer|55-1873|Certifikat 25-7731", "", "Montør||Kundens kvittering")
    return form


def no_crane_scale() -> Form:
    """No U; stacked tables with the unit in each title; a share of the capacity first; an error in per cent too."""
    form = Form("LK-2026-118", "DL25-40716", date(2026, 8, 18))
    pen = Pen(form, "Testskjema", margin=1, dates="dd.mm.yyyy", report=True)
    pen.title("KALIBRERINGSRAPPORT / CALIBRATION REPORT|<|<|<|<", "")
    pen.text(f"Rapport nr. / Report no.|<|{form.number}", "Eier / Owner|<|Eksempel Løft AS")
    pen.text("Utstyr / Equipment|<|Kranvekt 25 t", f"Serie nr. / Serial no.|<|{form.serial}")
    pen.row("Testdato / Date of test", "", form.calibrated)
    pen.text("Referansecelle / Master cell|<|RC-50, s/n 30981")
    for title, rows in [
        ("Før justering / As found (kg)", "20 5000 5040; 40 10000 10070; 60 15000 15110; 100 25000 25190"),
        ("Etter justering / As left (kg)", "20 5000 5000; 40 10000 10010; 60 15000 15010; 100 25000 24980"),
    ]:
        pen.gap(2)
        pen.title(f"{title}|<|<|<|<")
        pen.header(
            "% av WLL|Påført last|Avlest last|Differanse|Avvik %", "% of WLL|Applied load|Readout|Difference|Error %"
        )
        for share, load, shown in table(rows):
            error = form.expect("kg", load, shown)
            pen.data(share, load, shown, error, error / load)
            pen.display("F", "0.00%")
    pen.text("", "Krav / Requirement: ± 0,5 %", "", "Kontrollør / Inspector")
    Pen(form, "Kunder").text("Kundenr.|Navn", "1001|Eksempel Løft AS", "1002|Eksempel Verft AS")
    return form


def en_spectrophotometer() -> Form:
    """A hidden sheet of certified values; stacked tables of different shapes; the filter's U beside the result's."""
    form = Form("UV/26/0581", "A1145 5307", date(2026, 2, 26))
    peaks = table("279.35 279.5 0.10 0.16; 360.88 361.0 0.10 0.16; 453.62 453.4 0.10 0.17; 536.47 536.2 0.10 0.17")
    filters = table(
        "440 9.82 9.9 0.05 0.09; 440 29.64 29.8 0.12 0.16; 546 50.71 50.5 0.20 0.24; 635 91.38 91.2 0.30 0.35"
    )
    store = Pen(form, "CRM")
    store.header("Peak|Certified value (nm)|Uncertainty (nm)")
    for n, (certified, _, own, _) in enumerate(peaks, 1):
        store.data(n, certified, own)
    store.sheet.sheet_state = "hidden"
    pen = Pen(form, "Customer Copy", margin=1, dates="d-mmm-yy", report=True)
    form.book.active = 1
    pen.title("Example Analytical Services|<|<|<|<|<|<", "UV-Visible Spectrophotometer Calibration|<|<|<|<|<|<", "")
    pen.text(f"Certificate ref.|{form.number}|<|Site|QC laboratory", f"Instrument serial|{form.serial}|<|Firmware|2.14")
    pen.row("Date of visit", form.calibrated, "", "Slit width", "1 nm")
    pen.title("", "Section A - Wavelength accuracy (holmium oxide glass)")
    pen.header("Certified peak (nm)|CRM uncertainty (nm)|Observed peak (nm)|Bias (nm)|Expanded uncertainty (nm)|Status")
    for certified, observed, own, u in peaks:
        pen.data(certified, own, observed, form.expect("nm", certified, observed, u), u, "PASS")
    pen.gap(2)
    pen.title("Section B - Transmittance accuracy (neutral density filters)")
    pen.header(
        "Filter|Wavelength (nm)|Transmittance (%)|<|<|Expanded uncertainty (%)|Status",
        "^|^|Certified|Observed|Bias|^|^",
    )
    for n, (wavelength, certified, observed, _, u) in enumerate(filters, 1):
        pen.data(f"ND{n}", wavelength, certified, observed, form.expect("%", certified, observed, u), u, "PASS")
    pen.gap(2)
    pen.title("Section C - Lamp usage")
    pen.header("Lamp|Hours run|Rated life")
    pen.data("Deuterium", 812, 2000)
    pen.data("Tungsten", 1140, 2000)
    pen.text("", "Service engineer|||Customer representative")
    return form


def de_pin_gauges() -> Form:
    """Material measures with numbers of their own; three planes; the deviation in another unit; a template sheet."""
    form = Form("L 26 11 0734", "PS-40388", date(2026, 11, 24))
    header = (
        "Pos.|Stift-Nr.|Nenn-Ø\n[mm]|Durchmesser in Messebene [mm]|<|<|Mittl. Ø\n[mm]|Abmaß\n[µm]|U95\n[µm]|Befund",
        "^|^|^|vorn|Mitte|hinten|^|^|^|^",
    )
    blank = Pen(form, "Vorlage")
    blank.title("Kalibrierprotokoll Prüfstifte", "")
    blank.text("Kalibrier-Nr.:", "Satz-Nr.:", "Kalibrierdatum:", "")
    blank.header(*header)
    for n in range(1, 13):
        blank.data(n, *[""] * 9)
    pen = Pen(form, "0734", dates="dd.mm.yyyy", report=True)
    pen.title("Kalibrierprotokoll Prüfstifte|<|<|<|<|<|<|<|<|<", "")
    pen.text(f"Kalibrier-Nr.:||{form.number}||||Kunde:|Beispiel Drehteile GmbH")
    pen.text(f"Satz-/Serien-Nr.:||{form.serial}||||Toleranz:|± 1 µm")
    pen.row("Kalibrierdatum:", "", form.calibrated, "", "", "", "Temperatur:", "20,1 °C")
    pen.gap()
    pen.header(*header)
    rows = table(
        """1.00 1.0003 1.0004 1.0002 0.4; 1.50 1.4996 1.4998 1.4998 0.4; 2.00 2.0005 2.0006 2.0006 0.4;
        2.50 2.4986 2.4988 2.4991 0.4; 3.00 3.0001 3.0002 3.0000 0.5; 4.00 3.9994 3.9997 3.9996 0.5;
        5.00 5.0007 5.0008 5.0006 0.5"""
    )
    for n, (nominal, *diameters, u) in enumerate(rows, 1):
        middle = mean(diameters)
        error = form.expect("mm", nominal, middle, u, "µm") * 1000
        pen.data(n, 40387 + n, nominal, *diameters, middle, error, u, "i.O." if abs(error) <= 1 else "n.i.O.")
        pen.display("G", "0.0000")
        pen.display("H", "+0.0;-0.0;0.0")
    for n in range(len(rows) + 1, 13):
        pen.data(n, *[""] * 9)
    pen.text("", "Pos. 4 ist abgenutzt und wurde gekennzeichnet.", "", "Prüfer||||Freigabe")
    return form


FORMS = [es_luxmeter, da_fridge_thermometer, no_crane_scale, en_spectrophotometer, de_pin_gauges]
