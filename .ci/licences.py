"""Print the licences of all that is inside the program for one target: crates, fonts and the toolchain's runtime."""

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LICENCE_FILE = re.compile(r"(licen[cs]e|copying|copyright|notice|unlicense|ofl)", re.IGNORECASE)
COMMON = Path("/usr/share/common-licenses")
# The MinGW-w64 runtime and libgcc are linked into the exe.
WINDOWS_RUNTIME = [Path("/usr/share/doc") / name / "copyright" for name in ["mingw-w64-common", "gcc-mingw-w64-base"]]


def cargo(*words: str) -> str:
    return subprocess.run(["cargo", *words, "--locked"], cwd=ROOT, check=True, capture_output=True, text=True).stdout


def licence_files(folder: Path) -> list[Path]:
    """Also those of the fonts and the C code that a crate brings along."""
    named = (path for path in folder.rglob("*") if path.is_file() and LICENCE_FILE.match(path.name))
    return sorted(path for path in named if path.suffix != ".rs")


def main() -> None:
    target = sys.argv[1]
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    inside = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    crates = [crate for crate in packages if (crate["name"], f"v{crate['version']}") in inside and crate["source"]]

    print("calcert is under the licence in LICENSE. It contains the works below, which have their own.\n")
    print("The Rust standard library: MIT OR Apache-2.0, by the Rust Project Developers")
    owners: dict[str, list[str]] = {(COMMON / "Apache-2.0").read_text(): ["all that are under Apache-2.0"]}
    for crate in crates:
        name, folder = f"{crate['name']} {crate['version']}", Path(crate["manifest_path"]).parent
        files = licence_files(folder)
        if not crate["license"] and not files:
            sys.exit(f"{name} states no licence")
        authors = f", by {', '.join(crate['authors'])}" if crate["authors"] and not files else ""
        print(f"{name}: {crate['license'] or 'see below'}{authors} <{crate['repository'] or 'no address'}>")
        for path in files:
            owners.setdefault(path.read_text(errors="replace"), []).append(f"{name} ({path.relative_to(folder)})")
    for path in WINDOWS_RUNTIME if "windows" in target else []:
        owners.setdefault(path.read_text(), []).append(path.parent.name)
    for text, names in owners.items():
        print(f"\n{'=' * 100}\n{', '.join(names)}\n\n{text}")


if __name__ == "__main__":
    main()
