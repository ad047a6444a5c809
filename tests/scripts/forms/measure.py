"""Measures `calcert layout` on made-up forms, which are model-written. Needs openpyxl.

Each figure of a form is right, missing or wrong. Wrong is one that calcert states and the form does not support,
a point too many included. The proposer was tuned to the set `tuned`. The count of the set `unseen` means
something only while it is not tuned to those forms too.
"""

import argparse
import importlib
import json
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from paper import Form, Point, Quantity

Json = dict[str, Any]
SETS = ["tuned", "unseen"]
POWERS = {"f": -15, "p": -12, "n": -9, "µ": -6, "m": -3, "": 0, "k": 3, "M": 6, "G": 9}
SPELLINGS = {"\u03bc": "µ", "\u2126": "Ω", "℃": "°C", "%rh": "%RH"}


@dataclass
class Score:
    right: int = 0
    wrong: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)
    answers: list[str] = field(default_factory=list)


def forms_of(name: str, pattern: str) -> Iterator[tuple[str, Form]]:
    """The forms in a set's folder, each named by its function and by the number of its file."""
    for path in sorted(Path(__file__).parent.glob(f"{name}/{pattern}.py")):
        for make in importlib.import_module(f"{name}.{path.stem}").FORMS:
            yield f"{make.__name__}_{path.stem.rpartition('_')[2]}", make()


def base(unit: str) -> tuple[Decimal, str]:
    """The factor to a unit without its prefix, and that unit."""
    for spelling, usual in SPELLINGS.items():
        unit = unit.replace(spelling, usual)
    if match := re.fullmatch("([fpnµmkMG]?)(V|A|W|Ω|g|m|l|L|bar|Pa|N·m|N|Hz|F|H|K|s)", unit):
        return Decimal(10) ** POWERS[match[1]], match[2]
    return Decimal(1), "K" if unit == "°C" else unit


def last_place(figure: Decimal) -> Decimal:
    return Decimal(10) ** int(figure.as_tuple().exponent)


def agrees(value: str, unit: str, expected: Quantity, rounded: bool = False) -> bool:
    """Whether a figure is the expected one: exactly, or if `rounded` to within half of its own last place."""
    (factor, name), (expected_factor, expected_name) = base(unit), base(expected[1])
    slack = last_place(Decimal(value)) / 2 if rounded else 0
    return name == expected_name and abs(Decimal(value) - expected[0] * expected_factor / factor) <= slack


def is_same(value: str, unit: str, expected: Quantity) -> bool:
    """Whether either is the other, rounded. A lab may print fewer digits of a mean than calcert does."""
    return agrees(value, unit, expected, True) or agrees(str(expected[0]), expected[1], (Decimal(value), unit), True)


def shown(quantity: Quantity) -> str:
    return f"{quantity[0]} {quantity[1]}"


def stated(found: Json) -> str:
    keys = ("nominal", "reference", "indication", "measured", "result")
    return ", ".join(f"{key} {found[key].get('value')} {found[key].get('unit')}" for key in keys if key in found)


def is_at(found: Json, point: Point) -> bool:
    figures = [found[key] for key in ("reference", "nominal") if key in found]
    return any(agrees(figure["value"], figure.get("unit", ""), point.reference, True) for figure in figures)


def is_other_half(value: str, unit: str, point: Point) -> bool:
    """Whether a relative error lies just between the lab's figure and calcert's, which round a half differently."""
    if unit != "%" or not point.indication or not point.reference[0]:
        return False
    exact = (point.indication[0] - point.reference[0]) / point.reference[0] * 100
    return Decimal(value) + point.result[0] == 2 * exact and agrees(value, unit, (exact, unit), True)


def faults(found: Json, point: Point, kind: str) -> tuple[list[str], list[str]]:
    """What is wrong and what is missing in a point that has the right reference."""
    wrong, missing = [], []
    reading = found.get("indication") or found.get("measured")
    if reading and point.indication and not is_same(reading["value"], reading.get("unit", ""), point.indication):
        wrong.append(f"indication {reading['value']} {reading.get('unit')}, not {shown(point.indication)}")
    result = found.get("result")
    if not result:
        return wrong, ["no result"]
    # A true figure of another kind is not wrong, but the lab's own is then missing.
    truths = {kind: point.result}
    if point.indication:
        error, unit = point.indication[0] - point.reference[0], point.reference[1]
        truths = {"error": (error, unit), "correction": (-error, unit), "value": point.indication} | truths
    value, unit, truth = result["value"], result.get("unit", ""), truths.get(result["kind"])
    if truth is None or not (is_same(value, unit, truth) or is_other_half(value, unit, point)):
        wrong.append(f"{result['kind']} {value} {unit}, not {kind} {shown(point.result)}")
    elif result["kind"] != kind:
        missing.append(f"{result['kind']} in place of {kind}")
    u, expected = result.get("uncertainty"), point.uncertainty
    if expected and expected[1] == "%" and unit != "%":
        expected = (abs(point.reference[0]) * expected[0] / 100, point.reference[1])
    if expected and expected[1] == "dB" and unit.startswith("dB"):
        expected = (expected[0], unit)
    if u is None and expected:
        missing.append("no U")
    elif u is not None and not (expected and agrees(u, unit, expected, True)):
        wrong.append(f"U {u} {unit}, not {shown(expected) if expected else 'none'}")
    return wrong, missing


def compare(form: Form, certificate: Json) -> Score:
    """Pairs the points in any order, the faultless ones first."""
    score = Score()
    left = [point for series in certificate.get("series", []) for point in series.get("points", [])]
    doubtful = []
    for point in form.points:
        same = [found for found in left if is_at(found, point) and not any(faults(found, point, form.kind))]
        if same:
            left.remove(same[0])
            score.right += 1
        else:
            doubtful.append(point)
    for point in doubtful:
        wrong: list[str] = []
        missing = ["no such point"]
        if near := [found for found in left if is_at(found, point)]:
            found = min(near, key=lambda found: len(faults(found, point, form.kind)[0]))
            left.remove(found)
            wrong, missing = faults(found, point, form.kind)
        score.wrong += [f"at {shown(point.reference)}: {text}" for text in wrong]
        score.missing += [f"at {shown(point.reference)}: {text}" for text in missing]
    score.wrong += [f"not a result of the form: {stated(found)}" for found in left]
    for section, key, expected in [
        ("certificate", "number", form.number),
        ("item", "serial", form.serial),
        ("certificate", "calibrated", form.calibrated.isoformat()),
    ]:
        value = certificate.get(section, {}).get(key)
        score.facts[key] = "right" if value == expected else f"wrong ({value})" if value else "missing"
    return score


def questions(proposal: str) -> list[str]:
    """The numbered entries under `Only you can know`."""
    head = proposal.partition("# Only you can know:")[2].split("\n\n")[0]
    return [" ".join(entry.replace("\n#", " ").split()) for entry in re.split(r"\n# +\d+\. ", head)[1:]]


def answer(form: Form, proposal: str) -> tuple[str, list[str]]:
    """Answers the listed choices of a kind of result, a unit and a sheet. Never mends a table, a column or a fact."""
    parts = re.split(r"(?m)^(?=\[\[series\]\])", proposal)
    units = {point.reference[1] for point in form.points}
    answers = []
    for question in questions(proposal):
        edits = []
        if re.search(r"error or correction\?|error \(indication − reference\) or", question, re.IGNORECASE):
            edits.append((r'^result = "[^"]*"', f'result = "{form.kind}"'))
            if form.kind in ("error", "correction"):
                edits.append((r"^(error|correction) =", f"{form.kind} ="))
        elif "In which unit are the readings?" in question and len(units) == 1:
            edits.append((r'^unit = "[^"]*"', f'unit = "{min(units)}"'))
        sheet = re.match(r'sheet "[^"]*"', question)
        before = list(parts)
        other = re.search(r"Does sheet `([^`]*)` hold results of this certificate too\?", question)
        if other and other[1] not in form.reports:
            parts[1:] = [part for part in parts[1:] if f'\nsheet = "{other[1]}"' not in part]
        for n, part in enumerate(parts):
            if not sheet or sheet[0].replace("sheet", "sheet =", 1) in part:
                for pattern, replacement in edits:
                    parts[n] = re.sub(pattern, replacement, parts[n], flags=re.MULTILINE)
        if parts != before:
            answers.append(question)
    return "".join(parts), answers


def measure(calcert: Path, form: Form, workbook: Path) -> Score:
    def run(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run([calcert, *arguments], cwd=workbook.parent, capture_output=True, encoding="utf-8")

    form.book.save(workbook)
    layout = workbook.with_suffix(".answered.toml")
    answers: list[str] = []
    last = run("layout", workbook.name)
    if last.returncode == 0:
        workbook.with_suffix(".proposed.toml").write_text(last.stdout, encoding="utf-8")
        text, answers = answer(form, last.stdout)
        layout.write_text(text, encoding="utf-8")
        last = run("check", workbook.name, "--layout", layout.name, "--draft", "--json")
    workbook.with_suffix(".log").write_text(last.stdout + last.stderr, encoding="utf-8")
    score = compare(form, json.loads(last.stdout) if last.returncode == 0 else {})
    if last.returncode != 0:
        score.missing = [f"`{last.args[1]}` failed: {' '.join(last.stderr.split())[:300]}"]
    score.answers = answers
    return score


def measure_set(name: str, pattern: str, calcert: Path, folder: Path, verbose: bool) -> int:
    """Prints a line for each form and the totals, and returns how many forms are wholly right."""
    forms: Counter[str] = Counter()
    facts: Counter[str] = Counter()
    print(f"Set `{name}`")
    for title, form in forms_of(name, pattern):
        score = measure(calcert, form, folder / f"{title}.xlsx")
        verdict = "wrong" if score.wrong else "missing" if score.missing else "right"
        forms[verdict] += 1
        facts.update(state.split()[0] for state in score.facts.values())
        states = ", ".join(f"{key} {state}" for key, state in score.facts.items())
        points = f"{score.right:2}/{len(form.points):2} points"
        print(f"{title:30} {verdict:8} {points}  {len(score.answers)} changed  {states}")
        if verbose:
            for label, lines in [("answered", score.answers), ("wrong", score.wrong), ("missing", score.missing)]:
                for line in lines:
                    print(f"    {label}: {line}")
    print(f"\nForms with all results right: {forms['right']} of {forms.total()}")
    print(f"Forms with a wrong figure: {forms['wrong']}; with only missing ones: {forms['missing']}")
    print(f"Facts: {facts['right']} right, {facts['missing']} missing, {facts['wrong']} wrong\n")
    return forms["right"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calcert", type=Path, required=True, metavar="PATH")
    parser.add_argument("--set", choices=SETS, help="measure only this set (default: both)")
    parser.add_argument("--files", default="*", metavar="PATTERN", help="only the forms in these files, such as '*_2'")
    parser.add_argument(
        "--at-least",
        type=int,
        default=0,
        metavar="N",
        help="exit 1 if fewer of the measured forms have all results right",
    )
    parser.add_argument("--out", type=Path, metavar="DIR", help="keep the workbooks, layouts and outputs here")
    parser.add_argument("-v", "--verbose", action="store_true", help="list every answer and every difference")
    arguments = parser.parse_args()
    names = [arguments.set] if arguments.set else SETS
    with tempfile.TemporaryDirectory() as temporary:
        folder = arguments.out or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        calcert = arguments.calcert.resolve()
        right = sum(measure_set(name, arguments.files, calcert, folder, arguments.verbose) for name in names)
    if right < arguments.at_least:
        raise SystemExit(f"Forms with all results right: {right}, fewer than {arguments.at_least}")


if __name__ == "__main__":
    main()
