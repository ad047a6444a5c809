"""Time calcert beside its peers, on different certificates of 50 points in the standard design.

Needs Linux, a release build, LibreOffice Calc, and `pip install openpyxl typst`.
"""

import argparse
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

import openpyxl
import typst

ROOT = Path(__file__).resolve().parents[2]
POINTS = 50
ONE_CORE = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
PDF_A = 'pdf:calc_pdf_Export:{"SelectPdfVersion":{"type":"long","value":"3"}}'
# LibreOffice silently stops after about 250 files of one command line.
OFFICE_BATCH = 200
ATTACHMENTS = {"job.toml": "application/toml", "results.json": "application/json", "dcc.xml": "application/xml"}


def readings(index: int) -> list[tuple[str, str]]:
    """Reference and indication of each point. No two certificates share them."""
    generator = random.Random(index)
    references = [0.2 * (point + 1) + generator.gauss(0, 0.001) for point in range(POINTS)]
    return [(f"{value:.5f}", f"{value + generator.gauss(0, 0.00007 * (2 + value)):.4f}") for value in references]


def write_jobs(folder: Path, count: int) -> None:
    folder.mkdir()
    shutil.copy(ROOT / "samples/lab.toml", folder)
    head = (ROOT / "samples/voltage-source.toml").read_text(encoding="utf-8").split("[[series]]")[0]
    series = (
        '[[series]]\ntitle = "DC voltage"\nunit = "V"\nresolution = 0.0001\n'
        'uncertainty = "0.002 % + 50 µV"\ntolerance = "0.02 % + 5 digits"\n'
    )
    for index in range(count):
        facts = head.replace("K-2026-0001", f"B-{index:05}").replace("VS-1001", f"SN-{index * 7919:08}")
        points = "".join(f"  {{ reference = {a}, indication = {b} }},\n" for a, b in readings(index))
        (folder / f"{index:05}.toml").write_text(f"{facts}{series}points = [\n{points}]\n", encoding="utf-8")


def write_workbooks(folder: Path, count: int) -> list[Path]:
    """The same rows as plain values: no formulas, no cover page, no plot."""
    folder.mkdir()
    for index in range(count):
        workbook = openpyxl.Workbook()
        sheet = workbook.worksheets[0]
        sheet.append(["Calibration certificate", None, f"B-{index:05}"])
        sheet.append(["No.", "Reference", "Indication", "Error", "U", "Tolerance", "Verdict"])
        for number, (reference, indication) in enumerate(readings(index), 1):
            a, b = float(reference), float(indication)
            sheet.append([number, a, b, round(b - a, 6), round(2e-5 * a + 5e-5, 6), round(2e-4 * a + 5e-4, 6), "pass"])
        workbook.save(folder / f"{index:05}.xlsx")
    return sorted(folder.iterdir())


def run(command: Sequence[str | Path]) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of the largest process."""
    with tempfile.NamedTemporaryFile("r") as usage:
        start = time.perf_counter()
        subprocess.run(["time", "-f", "%M", "-o", usage.name, *command], check=True, capture_output=True)
        return time.perf_counter() - start, int(usage.read()) / 1024


def expect_pdfs(folder: Path, count: int) -> None:
    found = len(list(folder.glob("*.pdf")))
    if found != count:
        sys.exit(f"{folder} holds {found} PDFs, not {count}")


def time_office(work: Path, count: int) -> float:
    """Two instances at once, so that it has both cores too; each is warmed up first."""
    workbooks, out = write_workbooks(work / "workbooks", count), work / "office"

    def convert(instance: int, files: list[Path]) -> subprocess.Popen[bytes]:
        profile = f"-env:UserInstallation={(work / f'profile{instance}').as_uri()}"
        command: list[str | Path] = ["soffice", profile, "--headless", "--convert-to", PDF_A, "--outdir", out, *files]
        return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def batches(instances: int) -> float:
        shutil.rmtree(out)
        start = time.perf_counter()
        for first in range(0, count, instances * OFFICE_BATCH):
            files = workbooks[first : first + instances * OFFICE_BATCH]
            for process in [convert(instance, files[instance::instances]) for instance in range(instances)]:
                process.wait()
        expect_pdfs(out, count)
        return time.perf_counter() - start

    for instance in range(2):
        convert(instance, workbooks[:1]).wait()
    report("LibreOffice, two instances", batches(2), count)
    return batches(1)


def time_typst(calcert: Path, jobs: Path, work: Path, count: int) -> float:
    """Typst alone, warm and on one core, on our sources with their attachments."""
    out, fonts = work / "sources", work / "fonts"
    run([calcert, "build", jobs, "-o", out, "--emit", "typ"])
    run([calcert, "verify", *sorted(out.glob("*.pdf")), "--extract", out])
    fonts.mkdir()
    registry = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo")) / "registry/src"
    for font in [*registry.glob("*/notosans-*/fonts/*.ttf"), *registry.glob("*/dejavu-*/**/DejaVuSans.ttf")]:
        shutil.copy(font, fonts)
    sources = [
        "".join(
            f'#pdf.attach("{name}", read("/{source.stem}/{name}", encoding: none), relationship: "data", '
            f'mime-type: "{kind}", description: "{name}");'
            for name, kind in ATTACHMENTS.items()
        ).encode()
        + source.read_bytes()
        for source in sorted(out.glob("*.typ"))
    ]
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    compiler = typst.Compiler(root=out, font_paths=[fonts], ignore_system_fonts=True)
    compiler.compile(sources[0], pdf_standards=["a-3a", "ua-1"])
    start = time.perf_counter()
    for source in sources[:count]:
        compiler.compile(source, pdf_standards=["a-3a", "ua-1"])
    seconds = time.perf_counter() - start
    os.sched_setaffinity(0, cores)
    return seconds


def time_archive(calcert: Path, work: Path, count: int) -> None:
    """A full output folder, beside Poppler's `pdfdetach` taking one attachment out of each of a hundred PDFs."""
    out, job = work / "many-out", work / "many/00000.toml"
    report("list, PDFs not seen before", run([calcert, "list", out, "--json"])[0], count)
    sample = sorted(out.glob("*.pdf"))[:100]
    peer = sum(run(["pdfdetach", "-savefile", "results.json", "-o", work / "results.json", pdf])[0] for pdf in sample)
    report("pdfdetach", peer, len(sample))
    report("list again (median of 5)", statistics.median(run([calcert, "list", out])[0] for _ in range(5)), count)
    text, times = job.read_text(encoding="utf-8"), []
    for index in range(5):
        job.write_text(text.replace("B-00000", f"C-{index}"), encoding="utf-8")
        times.append(run([calcert, "build", job, "-o", out])[0])
    expect_pdfs(out, count + len(times))
    report("build one more (median of 5)", statistics.median(times), 1)


def report(name: str, seconds: float, count: int) -> None:
    print(f"{name:32} {seconds:8.2f} s {1000 * seconds / count:8.2f} ms each", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=1000, help="certificates in a batch")
    parser.add_argument("--memory", action="store_true", help="also run ten times as many: peak memory, `list`")
    parser.add_argument("--calcert", type=Path, default=ROOT / "target/release/calcert")
    arguments = parser.parse_args()
    calcert, count = arguments.calcert, arguments.count
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        os.environ["XDG_CACHE_HOME"] = str(work / "cache")
        jobs = work / "jobs"
        write_jobs(jobs, count)
        one, _ = run([*ONE_CORE, calcert, "build", jobs, "-o", work / "one", "--jobs", "1"])
        report("calcert, one core", one, count)
        alone = time_typst(calcert, jobs, work, count)
        report(f"Typst {version('typst')} alone, one core", alone, count)
        two, memory = run([calcert, "build", jobs, "-o", work / "two", "--jobs", "2"])
        expect_pdfs(work / "two", count)
        report("calcert, two workers", two, count)
        repeat, _ = run([calcert, "build", jobs, "-o", work / "two", "--jobs", "2"])
        report("calcert, nothing changed", repeat, count)
        office = time_office(work, count)
        report("LibreOffice", office, count)
        cold = [run([calcert, "build", jobs / "00000.toml", "-o", work / f"cold{index}"])[0] for index in range(21)]
        report("calcert, one cold (median of 21)", statistics.median(cold), 1)
        print(f"\nfaster than LibreOffice: {office / two:.2f}\ntime against Typst alone: {one / alone:.2f}")
        print(f"two workers against one: {one / two:.2f}\nrepeat run: {two / repeat:.1f}")
        print(f"largest process, {count} certificates: {memory:.0f} MB", flush=True)
        if arguments.memory:
            write_jobs(work / "many", 10 * count)
            _, more = run([calcert, "build", work / "many", "-o", work / "many-out", "--jobs", "2"])
            print(f"largest process, {10 * count} certificates: {more:.0f} MB")
            time_archive(calcert, work, 10 * count)


if __name__ == "__main__":
    main()
