"""Try the released exe under Wine, beside the released Linux program: wine.py WINDOWS.zip LINUX.tar.gz"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable
from pathlib import Path

LAB = "校准 lab"
SAMPLES = Path(__file__).resolve().parents[1] / "samples"


def expect(holds: bool, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}")
    print(f"ok: {what}", flush=True)


def run(folder: Path, *command: str | Path, status: int = 0) -> str:
    environment = {**os.environ, "CALCERT_KEY_PASSWORD": "secret"}
    done = subprocess.run(
        command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, timeout=600
    )
    text = (done.stdout + done.stderr).decode(errors="replace")
    if done.returncode != status:
        sys.exit(f"{command} ended with {done.returncode}:\n{text}")
    return text


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def pdfs(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.glob("*.pdf")}


def soon(holds: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + 60
    while not holds() and time.monotonic() < deadline:
        time.sleep(0.2)
    return holds()


def batch(work: Path, exe: Path, linux: Path) -> None:
    run(work, "wine", exe, "init", LAB)
    shutil.copytree(SAMPLES / "procedures", work / LAB / "作业 jobs")
    for name in ["shunt.toml", "multimeter.toml", "multimeter-as-left.csv"]:
        shutil.copy(SAMPLES / name, work / LAB / "作业 jobs")
    run(work, "wine", exe, "build", LAB, "--jobs", "2", "--emit", "label", "-o", "证书 out")
    run(work, linux, "build", LAB, "--emit", "label", "-o", "linux")
    made = pdfs(work / "证书 out")
    expect(len(made) >= 20 and made == pdfs(work / "linux"), f"{len(made)} PDFs equal Linux's byte for byte")
    expect("FAILED" not in run(work, "wine", exe, "verify", r"证* out\*.pdf"), "verify, with wildcards in a folder")
    expect("cases agree" in run(work, "wine", exe, "self-test"), "self-test")


def signing(work: Path, exe: Path, linux: Path) -> None:
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=Laboratory -keyout key.pem -out lab.pem"
    run(work, "openssl", *request.split())
    run(work, "openssl", *"pkcs12 -export -inkey key.pem -in lab.pem -passout pass:secret -out lab.p12".split())
    run(work, "wine", exe, "sign", r"证书 out\K-2026-0100.pdf", "--key", "lab.p12")
    checked = run(work, linux, "verify", "证书 out/K-2026-0100.pdf", "--trust", "lab.pem")
    expect("intact, trusted" in checked, "Linux trusts what Windows signed")


def habits(work: Path, exe: Path) -> None:
    job = rf"{LAB}\thermometer.toml"
    deep = Path(*["a long name of a folder " + "x" * 30] * 6)
    for flags in [[], ["--force", "--template", "compact"]]:
        run(work, "wine", exe, "build", job, "-o", str(deep).replace("/", "\\"), *flags)
    expect(
        len(pdfs(work / deep)) == len(pdfs(work / deep / "replaced")) == 1, "issuing and replacing at 330 characters"
    )

    (work / "plain lab").mkdir()
    for name in ["lab.toml", "weight.toml"]:
        shutil.copy(SAMPLES / name, work / "plain lab")
    (work / "slash.bat").write_text(f'@{windows_path(exe)} build ".\\plain lab\\" -o slash\r\n')
    run(work, "wine", "cmd", "/c", "slash.bat")
    expect(len(pdfs(work / "slash")) == 1, "a backslash before a closing quote")

    (work / "plain lab/lab.toml").write_text("nonsense = 1\n")
    message = run(work / "plain lab", "wine", exe, "check", r"..\plain lab\weight.toml", status=1)
    expect("lab.toml:1" in message and "\\\\?\\" not in message, "a whole path in a message is a plain one")
    expect(
        "Usage: calcert" in run(work, "wine", "cmd", "/c", windows_path(exe), status=2), "alone in a shell, it helps"
    )


def serving(work: Path, exe: Path) -> None:
    command: list[str | Path] = ["wine", exe, "serve", LAB, "--no-open"]
    with subprocess.Popen(command, cwd=work, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as server:
        try:
            address, token = (server.stdout.readline() if server.stdout else "").strip().split("#token=")
            body = json.dumps({"path": "作业 jobs/shunt.toml", "unsaved": []}).encode()
            request = urllib.request.Request(f"{address}api/preview", body, {"x-calcert-token": token})
            preview = json.load(urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60))
            expect(preview["pages"][0]["svg"].startswith("<svg"), "serve draws a page")
        finally:
            server.terminate()


def dropping(work: Path, exe: Path) -> None:
    """`start` gives the program a console of its own, as Explorer does."""
    shutil.copy(SAMPLES / "lab.toml", exe.parent)
    shutil.copy(SAMPLES / "own-workbook/caliper.xlsx", work / "卡尺 1.xlsx")
    quiet = subprocess.DEVNULL
    command = ["wine", "start", windows_path(exe), windows_path(work / "卡尺 1.xlsx")]
    environment = {**os.environ, "WINEDLLOVERRIDES": "mscoree,mshtml,winebrowser.exe="}
    subprocess.run(command, env=environment, stdin=quiet, stdout=quiet, stderr=quiet, check=True)
    expect(soon((exe.parent / "jobs/卡尺 1.xlsx").is_file), "a workbook that is dropped on the exe reaches the lab")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        shutil.unpack_archive(sys.argv[1], Path(folder) / "windows")
        shutil.unpack_archive(sys.argv[2], Path(folder) / "linux")
        exe, linux = Path(folder) / "windows/calcert.exe", next(Path(folder).glob("linux/*/calcert"))
        work = Path(folder) / "实验室 with spaces"
        work.mkdir()
        try:
            batch(work, exe, linux)
            signing(work, exe, linux)
            habits(work, exe)
            serving(work, exe)
            dropping(work, exe)
        finally:
            subprocess.run(["wineserver", "-k"], check=False)


if __name__ == "__main__":
    main()
