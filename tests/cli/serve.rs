//! `calcert serve`, over plain HTTP. `tests/app` drives it with a browser.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::sheets::xlsx;
use crate::support::*;

struct Server {
    child: Child,
    host: String,
    token: String,
}

impl Server {
    fn start(lab: &Lab, folder: &str) -> Self {
        let mut child = lab
            .command(&format!("serve {folder} --no-open"))
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let address = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let (host, token) = address.strip_prefix("http://").unwrap().split_once("/#token=").unwrap();
        Self { child, host: host.into(), token: token.into() }
    }

    /// The status, the headers and the body.
    fn send(&self, line: &str, headers: &str, body: &[u8]) -> (u16, String, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let head = format!("{line} HTTP/1.1\r\n{headers}Connection: close\r\nContent-Length: {}\r\n\r\n", body.len());
        stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
        let mut answer = Vec::new();
        stream.read_to_end(&mut answer).unwrap();
        let answer = String::from_utf8_lossy(&answer);
        let (head, body) = answer.split_once("\r\n\r\n").unwrap();
        (head[9..12].parse().unwrap(), head.into(), body.into())
    }

    fn post(&self, name: &str, body: &[u8]) -> (u16, String) {
        let (status, _, body) = self.send(
            &format!("POST /api/{name}"),
            &format!("Host: {}\r\nX-Calcert-Token: {}\r\n", self.host, self.token),
            body,
        );
        (status, body)
    }

    #[track_caller]
    fn call(&self, name: &str, json: Value) -> Value {
        let (status, body) = self.post(name, json.to_string().as_bytes());
        assert_eq!(status, 200, "{body}");
        serde_json::from_str(&body).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

fn calls() -> Vec<String> {
    let table = std::fs::read_to_string(repository("src/serve/calls.rs")).unwrap();
    let calls: Vec<String> =
        table.lines().filter_map(|line| Some(line.trim().strip_prefix("(\"")?.split('"').next()?.into())).collect();
    assert!(calls.len() > 20);
    calls
}

#[test]
fn no_route_answers_without_the_token_or_to_another_site() {
    let lab = Lab::new();
    let server = Server::start(&lab, ".");
    assert!(server.host.starts_with("127.0.0.1:"));
    let (host, token) = (format!("Host: {}\r\n", server.host), format!("X-Calcert-Token: {}\r\n", server.token));
    for name in calls() {
        for (headers, status) in [
            (host.clone(), 401),
            (format!("{host}X-Calcert-Token: {}\r\n", &server.token[1..]), 401),
            (format!("Host: example.com\r\n{token}"), 403),
            (format!("{host}{token}Origin: http://example.com\r\n"), 403),
            (format!("{host}{token}Origin: null\r\n"), 403),
        ] {
            for method in ["GET", "POST"] {
                assert_eq!(server.send(&format!("{method} /api/{name}"), &headers, b"").0, status, "{name} {headers}");
            }
        }
        assert!([200, 422].contains(&server.post(&name, b"[]").0), "{name}");
    }
    for path in ["/lab.toml", "/../lab.toml", "/api"] {
        assert_eq!(server.send(&format!("GET {path}"), &host, b"").0, 401, "{path}");
    }
    let (status, head, page) = server.send("GET /", &host, b"");
    assert_eq!(status, 200);
    assert_has(&head, &["content-security-policy: default-src 'none'; script-src 'self'"]);
    assert_lacks(&page, &[&server.token]);
    assert_eq!(server.send("GET /", "Host: example.com\r\n", b"").0, 403);
    assert_ne!(Server::start(&lab, ".").token, server.token);
}

#[cfg(unix)]
#[test]
fn no_font_is_read_through_a_link_out_of_the_folder() {
    let lab = Lab::empty();
    lab.write("lab/lab.toml", LAB).write("lab/job.toml", job(SERIES)).write("other/own.ttf", "no font");
    std::os::unix::fs::symlink(lab.path("other"), lab.path("lab/fonts")).unwrap();
    let body = json!({ "path": "job.toml", "unsaved": [] }).to_string();
    assert_has(
        &Server::start(&lab, "lab").post("preview", body.as_bytes()).1,
        &["own.ttf", "outside the lab's folder"],
    );
}

#[cfg(unix)]
#[test]
fn no_path_leaves_the_folder_and_no_workbook_is_written() {
    let lab = Lab::empty();
    lab.write("lab/lab.toml", LAB).write("other/job.toml", job(SERIES)).write("other/points.csv", "measured\n4711\n");
    lab.write("lab/job.toml", job("unit = \"V\"\npoints = \"../other/points.csv\"")).write("lab/own.xlsx", "ours");
    for link in ["link", "out", "jobs"] {
        std::os::unix::fs::symlink(lab.path("other"), lab.path("lab").join(link)).unwrap();
    }
    let server = Server::start(&lab, "lab");
    for path in
        ["../other/job.toml", "link/job.toml", lab.path("other/job.toml").to_str().unwrap(), "link/new.layout.toml"]
    {
        let body = json!({ "path": path, "paths": [path], "unsaved": [], "text": "", "version": "" }).to_string();
        for name in [
            "read",
            "save",
            "preview",
            "sheets",
            "layout",
            "propose",
            "save-form",
            "launch",
            "jobs",
            "issue",
            "set-aside",
            "pdf",
            "label",
        ] {
            assert_has(&server.post(name, body.as_bytes()).1, &["outside the lab's folder"]);
        }
    }
    for (name, body) in [("upload?name=a.csv", "1,2"), ("certificates", ""), ("issue", "{\"paths\":[]}")] {
        assert_has(&server.post(name, body.as_bytes()).1, &["outside the lab's folder"]);
    }
    let preview = server.call("preview", json!({ "path": "job.toml", "unsaved": [] })).to_string();
    assert_has(&preview, &["outside the lab's folder"]);
    assert_lacks(&preview, &["4711"]);
    assert_eq!(server.post("save", br#"{"path":"own.xlsx","text":"","version":""}"#).0, 422);
    assert_eq!(
        (lab.list("other"), lab.text("lab/own.xlsx")),
        (vec!["job.toml".into(), "points.csv".into()], "ours".into())
    );
}

#[test]
fn an_upload_never_takes_another_files_place_and_has_the_usual_limit() {
    let lab = Lab::new();
    let server = Server::start(&lab, ".");
    for (content, path) in
        [("a,b\n1,2", "jobs/---a.csv"), ("a,b\n1,3", "jobs/---a (2).csv"), ("a,b\n1,2", "jobs/---a.csv")]
    {
        assert_has(&server.post("upload?name=..%2Fa.csv", content.as_bytes()).1, &[path]);
    }
    assert_has(&server.post("upload?name=a.exe", b"").1, &["cannot be used here"]);
    assert_has(&server.post("upload?name=b.csv", &vec![b'1'; (64 << 20) + 1]).1, &["limit of 64 MB"]);
    assert_eq!(lab.list("jobs").len(), 2);
}

#[test]
fn edits_keep_comments_and_digits_and_notice_a_change_meanwhile() {
    let lab = Lab::empty();
    lab.write("lab.toml", "# Ours\r\n[lab]\r\nname = \"A\" # as registered\r\n# logo = \"a.png\"\r\nphone = \"1\"\r\n[defaults]\r\nk = 2.00\r\n");
    let server = Server::start(&lab, ".");
    let file = server.call("read", json!({ "path": "lab.toml" }));
    assert_eq!(file["values"]["defaults"]["k"], "2.00");
    let edits = json!([{ "path": ["lab", "name"], "value": "B \"\n[x]" }, { "path": ["lab", "phone"], "value": null }]);
    let edited = server.call("edit", json!({ "path": "lab.toml", "text": file["text"], "edits": edits }));
    assert_eq!(edited["values"]["lab"], json!({ "name": "B \"\n[x]" }));
    let save = json!({ "path": "lab.toml", "text": edited["text"], "version": file["version"] });
    assert!(server.call("save", save.clone())["version"].is_string());
    assert_has(&lab.text("lab.toml"), &["# Ours", "# as registered", "# logo = \"a.png\"", "k = 2.00"]);
    assert!(lab.text("lab.toml").contains("[defaults]\r\n"));
    lab.write("lab.toml", "# Theirs");
    assert!(server.call("save", save)["version"].is_null());
    assert_eq!(lab.text("lab.toml"), "# Theirs");
}

#[test]
fn a_layout_with_a_form_refuses_a_copy_whose_headings_have_changed() {
    let form = "## S\nSerial | S-1\nUnit: mV\n\nVoltage\nSet | Shown | U\n1 | 1.1 | 0.11\n2 | 2.2 | 0.12";
    let layout = "[item]\nserial = { cell = \"B1\" }\n[[series]]\nunit = \"mV\"\n[series.table]\nbelow = \"Voltage\"\nfields = { reference = \"A\", indication = \"B\", uncertainty = \"C\" }\n";
    let lab = Lab::new();
    lab.write("own.xlsx", xlsx(form)).write("own.layout.toml", layout);
    let landmarks =
        Server::start(&lab, ".").call("preview", json!({ "path": "own.xlsx", "unsaved": [] }))["landmarks"].take();
    let lines: String =
        landmarks.as_object().unwrap().iter().map(|(place, text)| format!("{place:?} = {text}\n")).collect();
    lab.write("own.layout.toml", format!("{layout}[form]\n{lines}"));
    let check =
        |from: &str, to: &str| lab.write("own.xlsx", xlsx(&form.replace(from, to))).run("check own.xlsx --draft");
    check("S-1\n", "S-2\n\n").ok();
    check("0.12", "0.12\n3 | 3.3 | 0.13").ok();
    check("Set | Shown", "Shown | Set")
        .fails(&["the form has changed: table 1, column B was `Shown` and is `Set` now", "cell B5"]);
    check("| U\n", "| U | Shown again\n").fails(&["column D was empty and is `Shown again` now"]);
    check("mV", "MV").fails(&["table 1, unit was `mV` and is empty now"]);
    check("Serial", "Order").fails(&["label of item.serial was `Serial` and is `Order` now"]);
}
