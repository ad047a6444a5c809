"""Hold calcert's signatures against pyHanko, and pyHanko's against calcert. All keys are made for the run.

Needs Linux, openssl, softhsm2, opensc, pdfsig, and `pip install pyhanko-cli`.
"""

import argparse
import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.signers import PdfSignatureMetadata, SimpleSigner, sign_pdf

REPOSITORY = Path(__file__).resolve().parents[2]
RELEASED = REPOSITORY / "tests/compat/issued/C-1.pdf"
FRESH = Path("out/K-2026-0010.pdf")
MODULE = "/usr/lib/softhsm/libsofthsm2.so"
SECRET = "123456"
KEYS = {
    "rsa": "rsa:2048",
    "p256": "ec -pkeyopt ec_paramgen_curve:P-256",
    "p384": "ec -pkeyopt ec_paramgen_curve:P-384",
}
CLOCK = """[tsa]
default_tsa = own
[own]
serial = serial
signer_cert = clock.pem
signer_key = clock.key
signer_digest = sha256
ess_cert_id_alg = sha256
default_policy = 1.2.3
digests = sha256, sha384, sha512
clock_precision_digits = 3
"""


def run(command: str, *expected: str, status: int = 0) -> str:
    """Stop unless the command ends with this status and prints these words. Returns its standard output."""
    done = subprocess.run(shlex.split(command), capture_output=True, text=True, stdin=subprocess.DEVNULL)
    printed = done.stdout + done.stderr
    if done.returncode != status or not all(words in printed for words in expected):
        sys.exit(
            f"{command}\nshould end with {status} and print {expected}; it ended with {done.returncode}:\n{printed}"
        )
    return done.stdout


class Clock(BaseHTTPRequestHandler):
    """OpenSSL as a time-stamp server."""

    def do_POST(self) -> None:
        Path("request").write_bytes(self.rfile.read(int(self.headers["Content-Length"])))
        run("openssl ts -reply -config clock.cnf -queryfile request -out answer")
        self.send_response(200)
        self.send_header("Content-Type", "application/timestamp-reply")
        self.end_headers()
        self.wfile.write(Path("answer").read_bytes())

    def log_message(self, format: str, *args: object) -> None:
        pass


def make_key(name: str, kind: str, usage: str = "keyUsage=critical,digitalSignature,nonRepudiation") -> None:
    Path("extensions").write_text(usage)
    run(f"openssl req -nodes -newkey {kind} -subj /CN={name} -keyout {name}.key -out {name}.csr")
    run(f"openssl x509 -req -in {name}.csr -CA root.pem -CAkey root.key -extfile extensions -out {name}.pem")
    files = f"-in {name}.pem -inkey {name}.key -certfile root.pem -out {name}.p12"
    run(f"openssl pkcs12 -export {files} -passout pass:{SECRET}")


def make_keys() -> None:
    usage = "-addext keyUsage=critical,keyCertSign,cRLSign"
    run(f"openssl req -x509 -nodes -newkey rsa:2048 -subj /CN=root {usage} -keyout root.key -out root.pem")
    for name, kind in KEYS.items():
        make_key(name, kind)
    make_key("edwards", "ed25519")
    make_key("clock", KEYS["rsa"], "keyUsage=critical,digitalSignature\nextendedKeyUsage=critical,timeStamping")


def start_clock() -> str:
    Path("clock.cnf").write_text(CLOCK)
    Path("serial").write_text("01\n")
    server = HTTPServer(("127.0.0.1", 0), Clock)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return f"http://127.0.0.1:{server.server_port}"


def make_token(label: str, names: list[str], key_flags: str = "") -> None:
    run(f"softhsm2-util --init-token --free --label {label} --pin {SECRET} --so-pin {SECRET}")
    for number, name in enumerate(names, start=1):
        write = f"pkcs11-tool --module {MODULE} --token-label {label} --pin {SECRET} --id 0{number} --write-object"
        run(f"openssl x509 -in {name}.pem -outform DER -out certificate.der")
        run(f"{write} certificate.der --type cert")
        run(f"{write} {name}.key --type privkey --usage-sign {key_flags}")


def assert_accepted(pdf: str, count: int) -> None:
    """All three programs find this many sound signatures."""
    verdicts = run(f"pyhanko sign validate --trust root.pem --trust-replace --no-revocation-check {pdf}").splitlines()
    ours = json.loads(run(f"calcert verify {pdf} --trust root.pem --json"))["signatures"]
    counts = {
        "pyHanko": sum(":INTACT:TRUSTED" in line and "ILLEGAL" not in line for line in verdicts),
        # pdfsig's exit status says nothing about the signatures.
        "pdfsig": subprocess.getoutput(f"pdfsig -nocert {pdf}").count("Signature is Valid"),
        "calcert": sum(one["kind"] == "signature" and one["intact"] and one["trusted"] for one in ours),
    }
    if set(counts.values()) != {count}:
        sys.exit(f"{pdf} should have {count} sound signatures, and has {counts}\n{verdicts}")
    print(f"{pdf}: {counts}")


def sign(name: str, *signers: str, source: Path = FRESH) -> None:
    pdf = shutil.copy(source, f"ours/{name}.pdf")
    for flags in signers:
        run(f"calcert sign {pdf} {flags}")
    assert_accepted(pdf, len(signers))


def sign_with_files(clock: str) -> None:
    sign("three", *(f"--key {name}.p12" for name in KEYS))
    sign("released", "--key rsa.p12", "--key p256.p12", source=RELEASED)
    sign("stamped", f"--key rsa.p12 --timestamp {clock}")
    run("pyhanko sign validate --trust root.pem ours/stamped.pdf", "TIMESTAMP_TOKEN<INTACT:TRUSTED>")


def sign_with_tokens() -> None:
    Path("tokens").mkdir()
    Path("softhsm.conf").write_text(f"directories.tokendir = {Path('tokens').resolve()}\n")
    attempt = f"calcert sign {FRESH} {FRESH} --token {MODULE}"
    unsigned = FRESH.read_bytes()
    run(attempt, "finds no token", status=1)
    make_token("office", list(KEYS))
    run(attempt, "3 keys to choose from", status=1)
    if run(f"sh -c 'CALCERT_KEY_PASSWORD=654321 {attempt} 2>&1'", status=1).count("the PIN is wrong") != 1:
        sys.exit("a wrong PIN should be tried once")
    make_token("card", ["rsa"], "--always-auth")
    run(attempt, "2 tokens to choose from", status=1)
    run(f"{attempt} --slot other", "there is no token `other`", status=1)
    if FRESH.read_bytes() != unsigned:
        sys.exit("a failed attempt changed the file")
    sign("token", *(f"--token {MODULE} --slot office --signer {name}" for name in KEYS))
    sign("pin-each-time", f"--token {MODULE} --slot card")


def pyhanko_signs(source: Path | str, name: str, key: str, flags: str) -> str:
    files = f"--key {key}.key --cert {key}.pem --chain root.pem {source} {name}.pdf"
    run(f"pyhanko sign addsig {flags} pemder --no-pass {files}")
    return f"{name}.pdf"


def pyhanko_signs_with_pss(target: str, metadata: PdfSignatureMetadata) -> None:
    """Its command line does not offer this."""
    signer = SimpleSigner.load("rsa.key", "rsa.pem", prefer_pss=True)  # type: ignore[no-untyped-call]
    with FRESH.open("rb") as source, open(target, "wb") as output:
        sign_pdf(IncrementalPdfFileWriter(source), metadata, signer, output=output)


def check_foreign_signatures(clock: str) -> None:
    for key in KEYS:
        assert_accepted(pyhanko_signs(FRESH, f"pyhanko-{key}", key, "--field Approval --use-pades"), 1)
    assert_accepted(pyhanko_signs(FRESH, "pkcs7", "rsa", f"--field Approval --timestamp-url {clock}"), 1)
    for digest in ["sha256", "sha384", "sha512"]:
        pyhanko_signs_with_pss(f"pss-{digest}.pdf", PdfSignatureMetadata("Approval", md_algorithm=digest))
        assert_accepted(f"pss-{digest}.pdf", 1)
    run(f"calcert verify {pyhanko_signs(FRESH, 'edwards', 'edwards', '--field Approval')}", "warning:", "not checked")

    # In turns: ours, a visible one, a time stamp on the document, and ours again.
    visible = pyhanko_signs("ours/stamped.pdf", "visible", "p256", "--field 1/50,50,250,100/Second --use-pades")
    run(f"pyhanko sign timestamp --timestamp-url {clock} --trust root.pem {visible} mixed.pdf")
    run("calcert sign mixed.pdf --key p384.p12")
    run("calcert verify mixed.pdf --trust root.pem", "time-stamped by clock")
    assert_accepted("mixed.pdf", 3)

    Path("stamp.yml").write_text("stamp-styles: {copy: {type: text, stamp-text: Copy}}")
    run("pyhanko --config stamp.yml stamp --style-name copy ours/three.pdf overprinted.pdf 50 50")
    run("calcert verify overprinted.pdf", "page 1 was changed after the signature", status=1)

    certified = pyhanko_signs(FRESH, "certified", "rsa", "--field Approval --certify")
    run(f"calcert sign {certified} --key p256.p12")
    assert_accepted(certified, 2)
    closed = PdfSignatureMetadata("Approval", certify=True, docmdp_permissions=MDPPerm.NO_CHANGES)
    pyhanko_signs_with_pss("closed.pdf", closed)
    run("calcert sign closed.pdf --key p256.p12", "forbids any change", status=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("calcert", type=Path, help="the program")
    parser.add_argument("--pdfa", type=Path, help="a program that fails unless the files given to it are PDF/A")
    arguments = parser.parse_args()
    validator = arguments.pdfa and arguments.pdfa.resolve()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PATH"] = f"{arguments.calcert.resolve().parent}{os.pathsep}{os.environ['PATH']}"
        os.environ |= {"CALCERT_KEY_PASSWORD": SECRET, "SOFTHSM2_CONF": f"{folder}/softhsm.conf"}
        os.environ |= {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}
        os.chdir(folder)
        Path("ours").mkdir()
        run(f"calcert build '{REPOSITORY}/samples/multimeter.toml'")
        make_keys()
        clock = start_clock()
        sign_with_files(clock)
        sign_with_tokens()
        check_foreign_signatures(clock)
        if validator:
            subprocess.run([validator, *sorted(Path("ours").iterdir())], check=True)


if __name__ == "__main__":
    main()
