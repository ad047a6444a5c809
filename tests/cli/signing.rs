//! Signing, and checking signatures. Tokens and other programs' signatures are in `tests/scripts/signatures.py`.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::process::Command;

use lopdf::{Dictionary, IncrementalDocument, Object, ObjectId, Stream, dictionary};

use crate::support::*;

const PDF: &str = "out/K-1.pdf";
const PASSWORD: &str = "Prüfung";
const RSA: &str = "rsa:2048";
const P256: &str = "ec -pkeyopt ec_paramgen_curve:P-256";
const P384: &str = "ec -pkeyopt ec_paramgen_curve:P-384";
const SIGNER: &str = "keyUsage=critical,nonRepudiation";
const CONFIG: &str = "[req]\ndistinguished_name=name\n[name]\n[tsa]\ndefault_tsa=own\n[own]\nserial=serial\n\
    signer_cert=Clock.pem\nsigner_key=Clock.key\nsigner_digest=sha256\ndefault_policy=1.2.3\ndigests=sha256\n\
    clock_precision_digits=3\n";

fn openssl(folder: &Path, arguments: &str) {
    let mut command = Command::new("openssl");
    Run::of(command.args(arguments.split_whitespace()).current_dir(folder).env("OPENSSL_CONF", "openssl.cnf")).ok();
}

/// A lab with one certificate, an authority `Root`, and a key `Head`. `None` without OpenSSL, which CI must have.
fn lab() -> Option<Lab> {
    if Command::new("openssl").arg("version").output().is_err() {
        assert!(std::env::var_os("CI").is_none(), "CI needs openssl");
        return None;
    }
    let lab = Lab::new();
    lab.write("openssl.cnf", CONFIG).run("build job.toml").ok();
    let root = "-subj /CN=Root -addext basicConstraints=critical,CA:true -keyout Root.key -out Root.pem";
    openssl(&lab.path(""), &format!("req -x509 -nodes -newkey {P256} {root}"));
    make_key(&lab, "Head", P256, SIGNER, "Root");
    Some(lab)
}

/// Writes `NAME.key`, `NAME.pem` and `NAME.p12`.
fn make_key(lab: &Lab, name: &str, kind: &str, extensions: &str, issuer: &str) {
    openssl(&lab.path(""), &format!("req -nodes -newkey {kind} -subj /CN={name} -keyout {name}.key -out {name}.csr"));
    lab.write("extensions", extensions);
    certify(lab, name, issuer, 30);
}

fn certify(lab: &Lab, name: &str, issuer: &str, days: i32) {
    let by = format!("-CA {issuer}.pem -CAkey {issuer}.key -CAcreateserial -days {days} -extfile extensions");
    openssl(&lab.path(""), &format!("x509 -req -in {name}.csr {by} -out {name}.pem"));
    export(lab, name, &format!("-certfile {issuer}.pem"));
}

fn export(lab: &Lab, name: &str, flags: &str) {
    let files = format!("-in {name}.pem -inkey {name}.key -out {name}.p12");
    openssl(&lab.path(""), &format!("pkcs12 -export {files} -passout pass:{PASSWORD} {flags}"));
}

fn sign(lab: &Lab, arguments: &str) -> Run {
    Run::of(lab.command(&format!("sign {arguments}")).env("CALCERT_KEY_PASSWORD", PASSWORD).env("NO_PROXY", "*"))
}

/// Signing fails with these words, and leaves the file as it was.
#[track_caller]
fn assert_refused(lab: &Lab, name: &str, flags: &str, parts: &[&str]) {
    let before = lab.bytes(name);
    sign(lab, &format!("{name} {flags}")).fails(parts);
    assert!(lab.bytes(name) == before, "{name} has changed");
}

/// A server on this machine that gives `answer` to each request. Returns the flags that use it.
fn serve(mut answer: impl FnMut(&[u8]) -> Vec<u8> + Send + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let flags = format!("--key Head.p12 --timestamp http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for mut stream in listener.incoming().map(|stream| BufReader::new(stream.unwrap())) {
            let head = stream.by_ref().lines().map(|line| line.unwrap().to_lowercase());
            let head: Vec<String> = head.take_while(|line| !line.is_empty()).collect();
            let length = head.iter().find_map(|line| line.strip_prefix("content-length: ")).unwrap();
            let mut request = vec![0; length.parse().unwrap()];
            stream.read_exact(&mut request).unwrap();
            let body = answer(&request);
            let head = format!("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: {}\r\n\r\n", body.len());
            stream.get_mut().write_all(&[head.as_bytes(), &body].concat()).unwrap();
        }
    });
    flags
}

/// Makes the authority `Clock`, and returns the folder to [`stamp`] in.
fn clock(lab: &Lab) -> PathBuf {
    make_key(lab, "Clock", P256, "extendedKeyUsage=critical,timeStamping", "Root");
    lab.write("serial", "01\n").path("")
}

fn stamp(folder: &Path, request: &[u8]) -> Vec<u8> {
    std::fs::write(folder.join("request"), request).unwrap();
    openssl(folder, "ts -reply -queryfile request -out answer");
    std::fs::read(folder.join("answer")).unwrap()
}

/// A lab with `signed.pdf`, which pyHanko signed.
fn stored() -> Lab {
    let lab = Lab::empty();
    lab.write("signed.pdf", std::fs::read(repository("tests/compat/signed.pdf")).unwrap());
    lab
}

/// Writes `edited.pdf`: `signed.pdf` with the last of these bytes replaced.
fn overwrite(lab: &Lab, from: &str, to: &str) -> Run {
    let mut bytes = lab.bytes("signed.pdf");
    let start = bytes.windows(from.len()).rposition(|window| window == from.as_bytes()).unwrap();
    bytes[start..start + from.len()].copy_from_slice(to.as_bytes());
    lab.write("edited.pdf", bytes).run("verify edited.pdf")
}

/// Writes `edited.pdf`: `signed.pdf` and a revision. `edit` gets the first page.
fn revise(lab: &Lab, edit: impl FnOnce(&mut IncrementalDocument, ObjectId)) -> Run {
    let mut pdf = IncrementalDocument::load(lab.path("signed.pdf")).unwrap();
    let page = pdf.get_prev_documents().page_iter().next().unwrap();
    edit(&mut pdf, page);
    pdf.save(lab.path("edited.pdf")).unwrap();
    lab.run("verify edited.pdf")
}

fn entries(pdf: &mut IncrementalDocument, id: ObjectId) -> &mut Dictionary {
    pdf.opt_clone_object_to_new_document(id).unwrap();
    pdf.new_document.get_dictionary_mut(id).unwrap()
}

fn annotate(lab: &Lab, mut annotation: Dictionary, drawing: &str) -> Run {
    revise(lab, |pdf, page| {
        let look = pdf.new_document.add_object(Stream::new(dictionary! {}, drawing.into()));
        annotation.set("AP", dictionary! { "N" => look });
        annotation.set("Rect", [0, 0, 500, 500].map(Object::from).to_vec());
        let annotation = pdf.new_document.add_object(annotation);
        entries(pdf, page).get_mut(b"Annots").unwrap().as_array_mut().unwrap().push(annotation.into());
    })
}

#[test]
fn each_kind_of_key_signs_after_the_others() {
    let Some(lab) = lab() else { return };
    make_key(&lab, "Deputy", RSA, SIGNER, "Root");
    make_key(&lab, "Technician", P384, SIGNER, "Root");
    for name in ["Head", "Deputy", "Technician"] {
        let before = lab.bytes(PDF);
        assert_has(&sign(&lab, &format!("{PDF} --key {name}.p12")).ok().out, &[&format!("signed by {name}")]);
        assert!(lab.bytes(PDF).starts_with(&before));
    }
    let json = lab.run("verify out/K-1.pdf --trust Root.pem --json").json();
    let row = |one: &serde_json::Value| format!("{} {} {}", one["signer"], one["intact"], one["trusted"]);
    let rows: Vec<String> = json["signatures"].as_array().unwrap().iter().map(row).collect();
    assert_eq!(rows, [r#""Head" true true"#, r#""Deputy" true true"#, r#""Technician" true true"#]);
    let text = lab.run("verify out/K-1.pdf").ok().out;
    assert_has(&text, &["by the signer's clock): intact, identity not checked", "Revocation was not checked"]);
    assert_lacks(&text, &["Only a digital signature"]);
    assert_has(&lab.run("build job.toml").ok().err, &["1 unchanged"]);
}

#[test]
fn the_old_ciphers_of_windows_are_read() {
    let Some(lab) = lab() else { return };
    let unsigned = lab.bytes(PDF);
    for cipher in ["PBE-SHA1-3DES", "PBE-SHA1-RC2-40 -provider legacy -provider default"] {
        export(&lab, "Head", &format!("-macalg sha1 -keypbe PBE-SHA1-3DES -certpbe {cipher}"));
        assert_has(&sign(lab.write(PDF, &unsigned), "out/K-1.pdf --key Head.p12").ok().err, &["1 signed"]);
    }
}

#[test]
fn a_revision_starts_on_a_new_line_after_a_released_pdf() {
    let Some(lab) = lab() else { return };
    let released = std::fs::read(repository("tests/compat/issued/C-1.pdf")).unwrap();
    lab.write("old.pdf", &released).write("signed.pdf", stored().bytes("signed.pdf"));
    sign(&lab, "old.pdf signed.pdf --key Head.p12").ok();
    assert!(lab.bytes("old.pdf")[released.len() - 5..].starts_with(b"%%EOF\n"));
    assert_eq!(lab.run("verify old.pdf signed.pdf").ok().out.matches(": intact").count(), 3);
}

#[test]
fn a_bad_file_fails_alone_and_a_second_run_adds_nothing() {
    let Some(lab) = lab() else { return };
    lab.write("two.toml", numbered("K-2")).write("text.pdf", "text").run("build two.toml").ok();
    sign(&lab, "out/K-1.pdf text.pdf out/K-2.pdf --key Head.p12").fails(&["text.pdf", "2 signed", "1 not signed"]);
    let signed = lab.bytes(PDF);
    assert_has(&sign(&lab, "out/K-1.pdf --key Head.p12").ok().out, &["already signed by Head"]);
    assert!(lab.bytes(PDF) == signed);
    assert_eq!(lab.list("out"), ["K-1.pdf", "K-2.pdf"]);
}

#[test]
fn only_sound_final_certificates_are_signed() {
    let Some(lab) = lab() else { return };
    lab.run("build job.toml --draft").ok();
    assert_refused(&lab, "out/K-1.draft.pdf", "--key Head.p12", &["a draft cannot be signed"]);
    lab.write("signed.pdf", lab.bytes(PDF));
    revise(&lab, |pdf, page| drop(entries(pdf, page).remove(b"Contents")));
    assert_refused(&lab, "edited.pdf", "--key Head.p12", &["does not verify"]);
    overwrite(lab.write("signed.pdf", stored().bytes("signed.pdf")), "(Approval)", "(Rejected)");
    assert_refused(&lab, "edited.pdf", "--key Head.p12", &["is broken", "does not verify"]);

    lab.write("lab.toml", format!("{LAB}[output]\nraw_data = false\n")).run("build job.toml -o bare").ok();
    sign(&lab, "bare/K-1.pdf --key Head.p12").ok();
    assert_has(&lab.run("verify bare/K-1.pdf").fails(&["no raw data"]).out, &["signed by Head", ": intact"]);
}

#[test]
fn an_unusable_key_is_explained() {
    let Some(lab) = lab() else { return };
    let mut command = lab.command("sign out/K-1.pdf --key Head.p12");
    Run::of(command.env("CALCERT_KEY_PASSWORD", "other")).fails(&["the password is wrong", "Head.p12"]);
    Run::of(command.env_remove("CALCERT_KEY_PASSWORD")).fails(&["set CALCERT_KEY_PASSWORD"]);
    assert_refused(&lab, PDF, "--key Head.pem", &["not a PKCS #12 file"]);
    assert_refused(lab.write("ber.p12", [0x30, 0x80, 2, 1, 3]), PDF, "--key ber.p12", &["BER-encoded"]);
    assert_refused(&lab, PDF, "--key Head.p12 --signer Deputy", &["no key belongs to `Deputy`", "for Head"]);
    assert_refused(&lab, PDF, "--token ./Head.pem", &["module cannot be used"]);
    assert_eq!(sign(&lab, PDF).code, 2);
    export(&lab, "Head", "-nokeys");
    assert_refused(&lab, PDF, "--key Head.p12", &["no private key"]);
    certify(&lab, "Head", "Root", -1);
    assert_refused(&lab, PDF, "--key Head.p12", &["`Head` expired on"]);
    make_key(&lab, "Head", P256, "keyUsage=keyAgreement", "Root");
    assert_refused(&lab, PDF, "--key Head.p12", &["not meant for signing"]);
    make_key(&lab, "Head", "ed25519", SIGNER, "Root");
    assert_refused(&lab, PDF, "--key Head.p12", &["this kind of key"]);
}

#[cfg(unix)]
#[test]
fn permissions_and_links_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let Some(lab) = lab() else { return };
    let allow = |mode| std::fs::set_permissions(lab.path(PDF), PermissionsExt::from_mode(mode)).unwrap();
    allow(0o444);
    assert_refused(&lab, PDF, "--key Head.p12", &["read-only"]);
    allow(0o640);
    symlink(PDF, lab.path("link.pdf")).unwrap();
    sign(&lab, "link.pdf --key Head.p12").ok();
    assert_eq!(lab.path(PDF).metadata().unwrap().permissions().mode() & 0o777, 0o640);
    lab.run("verify out/K-1.pdf --trust Root.pem").ok();
}

#[test]
fn a_time_stamp_is_added_and_reported() {
    let Some(lab) = lab() else { return };
    let folder = clock(&lab);
    sign(&lab, &format!("{PDF} {}", serve(move |request| stamp(&folder, request)))).ok();
    assert_has(&lab.run("verify out/K-1.pdf --trust Root.pem").ok().out, &["(time stamp of Clock, trusted)"]);
    assert_has(&lab.run("verify out/K-1.pdf --trust Head.pem").ok().out, &["(time stamp of Clock, not trusted)"]);
}

#[test]
fn without_a_sound_time_stamp_nothing_is_signed() {
    let Some(lab) = lab() else { return };
    let refused = |flags: &str, part| assert_refused(&lab, PDF, flags, &[part]);
    refused("--key Head.p12 --timestamp https://127.0.0.1", "use its http:// address");
    refused("--key Head.p12 --timestamp 127.0.0.1", "not the address of");
    refused(&serve(|_| b"<html>".into()), "its answer is not a time stamp");
    refused(&serve(|_| vec![0x30, 5, 0x30, 3, 2, 1, 2]), "it refuses the request");
    // The request ends with its nonce and three more bytes; its hash stands in the middle.
    for (from_end, part) in [(4, "another request"), (30, "made for other bytes")] {
        let folder = clock(&lab);
        let answer_to_another = move |request: &[u8]| {
            let mut other = request.to_vec();
            other[request.len() - from_end] ^= 1;
            stamp(&folder, &other)
        };
        refused(&serve(answer_to_another), part);
    }
}

#[test]
fn a_file_that_changes_meanwhile_is_left_alone() {
    let Some(lab) = lab() else { return };
    let folder = clock(&lab);
    let flags = serve(move |request| {
        std::fs::write(folder.join(PDF), "newer").unwrap();
        stamp(&folder, request)
    });
    sign(&lab, &format!("{PDF} {flags}")).fails(&["changed while it was being signed"]);
    assert_eq!(lab.text(PDF), "newer");
}

#[test]
fn trust_needs_a_signature_and_a_chain_for_every_signer() {
    let Some(lab) = lab() else { return };
    let verify = |trusted: &str| lab.run(&format!("verify {PDF} --trust {trusted}"));
    verify("Root.pem").fails(&["is not signed"]);
    verify("job.toml").fails(&["holds no certificate", "job.toml"]);
    make_key(&lab, "Branch", RSA, "basicConstraints=critical,CA:true", "Root");
    make_key(&lab, "Deputy", P256, SIGNER, "Branch");
    sign(&lab, "out/K-1.pdf --key Deputy.p12").ok();
    for trusted in ["Root.pem", "Branch.pem", "Deputy.pem"] {
        assert_has(&verify(trusted).ok().out, &["intact, trusted", "Revocation was not checked"]);
    }
    verify("Head.pem").fails(&["the signature of Deputy is not trusted", "issued by `Branch`"]);
    // A person is no authority.
    make_key(&lab, "Visitor", P256, SIGNER, "Deputy");
    sign(&lab, "out/K-1.pdf --key Visitor.p12").ok();
    verify("Root.pem").fails(&["Visitor is not trusted"]);
    verify("Deputy.pem").fails(&["Visitor is not trusted"]);
    verify("Root.pem --trust Visitor.pem").ok();
}

#[test]
fn a_changed_byte_or_byte_range_breaks_a_signature() {
    let lab = stored();
    assert_eq!(lab.run("verify signed.pdf --json").json()["signatures"][0]["intact"], true);
    assert_has(&overwrite(&lab, "(Approval)", "(Rejected)").fails(&["the signed bytes have changed"]).out, &["BROKEN"]);
    overwrite(&lab, "170083 616]", "170083 516]").fails(&["byte range does not cover"]);
    overwrite(&lab, "[0 165891", "[0 165791").fails(&["byte range does not cover"]);
    overwrite(&lab, "/ByteRange", "/ByteRangy").fails(&["byte range does not cover"]);
    overwrite(&lab, "CAdES", "CAdEZ").fails(&["the signed bytes have changed"]);
    overwrite(&lab, "<3082", "<0000").fails(&["a signature is broken"]);
    // The value follows the name of the algorithm, sha256WithRSAEncryption.
    let text = String::from_utf8_lossy(&lab.bytes("signed.pdf")).into_owned();
    let value = &text.rsplit_once("2A864886F70D01010B050004820100").unwrap().1[..16];
    overwrite(&lab, value, "0123456789ABCDEF").fails(&["not made with the key"]);
    revise(&lab, |pdf, _| pdf.new_document.set_object((549, 0), Object::Null)).fails(&["damaged or removed"]);
    lab.write("edited.pdf", [lab.bytes("signed.pdf"), b"1 0 obj null endobj".into()].concat());
    lab.run("verify edited.pdf").fails(&["the end of the file was changed after"]);
}

#[test]
fn an_unknown_algorithm_is_a_warning_but_earns_no_trust() {
    let signed = stored();
    let run = overwrite(&signed, "2A864886F70D01010B", "2A864886F70D01017F").ok();
    assert_has(&run.err, &["warning:", "does not know 1.2.840.113549.1.1.127"]);
    assert_has(&run.out, &["not checked", "Only a digital signature"]);
    let Some(lab) = lab() else { return };
    lab.write(PDF, signed.bytes("edited.pdf")).run("verify out/K-1.pdf --trust Root.pem").fails(&["cannot be trusted"]);
}

#[test]
fn what_is_drawn_or_attached_may_not_change_after_a_signature() {
    const COVER: &str = "1 g 0 0 500 500 re f";
    let (lab, page_changed) = (stored(), ["page 1 was changed after the signature of"]);
    revise(&lab, |pdf, page| {
        let cover = pdf.new_document.add_object(Stream::new(dictionary! {}, COVER.into()));
        let contents = entries(pdf, page).get_mut(b"Contents").unwrap();
        *contents = vec![contents.clone(), cover.into()].into();
    })
    .fails(&page_changed);
    revise(&lab, |pdf, page| entries(pdf, page).set("Rotate", 90)).fails(&page_changed);
    revise(&lab, |pdf, page| drop(entries(pdf, page).remove(b"Annots"))).fails(&page_changed);
    annotate(&lab, dictionary! { "Subtype" => "Stamp" }, COVER).fails(&page_changed);
    annotate(&lab, dictionary! { "Subtype" => "Widget", "FT" => "Sig" }, COVER).fails(&page_changed);
    for (key, part) in [("FontFile2", "page"), ("EF", "an attachment")] {
        revise(&lab, |pdf, _| {
            let has_key = |object: &Object| object.as_dict().is_ok_and(|own| own.has(key.as_bytes()));
            let (&id, _) = pdf.get_prev_documents().objects.iter().find(|(_, object)| has_key(object)).unwrap();
            entries(pdf, id).set("Added", 1);
        })
        .fails(&[&format!("error: {part}"), "was changed after"]);
    }
}

#[test]
fn validation_data_and_empty_fields_may_follow_a_signature() {
    let lab = stored();
    let with_data = revise(&lab, |pdf, _| {
        let catalog = pdf.new_document.trailer.get(b"Root").unwrap().as_reference().unwrap();
        entries(pdf, catalog).set("DSS", dictionary! {});
    });
    assert_has(&with_data.ok().out, &[": intact"]);
    assert_has(&annotate(&lab, dictionary! { "Subtype" => "Widget", "FT" => "Sig" }, "").ok().out, &[": intact"]);
}
