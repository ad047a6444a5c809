// The whole way, from an empty folder to a verified certificate. Expected figures are worked out by hand.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { caliper, drop, press, screenshot, sees, start } from "./support.js";

const app = await start();
const { page } = app;
const workbook = caliper();
after(app.stop);

/** @param {string} label @param {string} text */
async function type(label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Tab");
}

async function issue() {
  await press(page, "Issue…");
  await press(page, "Issue");
  await sees(page, "Issued: 1");
}

/** @param {string} workbook */
const checked = (workbook) => JSON.parse(app.run("check", workbook, "--json"));

test("an empty folder asks who the lab is", async () => {
  await type("Name of the laboratory", "Example Calibration Laboratory");
  await type("Address", "1 Example Street\n00000 Example Town");
  await type("Country, as two letters", "DE");
  await page.locator("input[type=file]").setInputFiles("samples/labs/by-profile/logo.svg");
  await sees(page, "logo.svg");
  await page.getByAltText("Page 1 of 2").waitFor();
  await screenshot(page, "first-run");
  await press(page, "Save and start");
  await sees(page, "Drop a workbook here");
  await screenshot(page, "drop");
  assert.match(
    String(app.read("lab.toml")),
    /\[lab\]\nname = "Example Calibration Laboratory"\n[^[]*logo = "logo.svg"/,
  );
});

test("a dropped workbook is coloured, and its questions come first", async () => {
  await drop(page, "caliper.xlsx", workbook);
  await sees(page, "A new form");
  await page.locator(".cell.is-indication").first().waitFor();
  await screenshot(page, "questions");
  assert.ok(await page.getByRole("button", { name: "Issue…" }).isDisabled());
  for (const answer of ["Error", "Yes, k = 2", "The day"]) await press(page, answer);
  await page.locator(".question").waitFor({ state: "detached" });
  await press(page, "Enter it");
  await type("Approved by", "Head of laboratory");
  await type("What was calibrated", "Caliper, 150 mm");
  await type("Procedure", "Comparison with gauge blocks");
  await type("Name", "Gauge blocks");
  await screenshot(page, "facts");
  await press(page, /^To do/);
  await sees(page, "Nothing is left to do");
});

test("a column is corrected by keyboard, undone and redone, and a result shows its cells", async () => {
  await page
    .locator(".cell", { hasText: /^30.01$/ })
    .last()
    .click({ force: true });
  await sees(page, "E14");
  await page.keyboard.press("Enter");
  await page.getByLabel("This is").selectOption({ label: "Not to be read" });
  await screenshot(page, "column");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  const readings = (/** @type {number} */ count) =>
    page.waitForFunction(
      (wanted) =>
        [...document.querySelectorAll(".cell.is-indication")].filter((cell) => cell.textContent === "30.01").length ===
        wanted,
      count,
    );
  await readings(1);
  await page.keyboard.press("Control+z");
  await readings(2);
  await press(page, "Redo");
  await readings(1);
  await press(page, "Außenmessung, point 2");
  await sees(page, "30.01 mm [Protokoll!C14], 30.00 mm [Protokoll!D14]; mean 30.005 mm");
  await page.locator(".cell.shown").nth(3).waitFor();
  await screenshot(page, "workbook");
});

test("what is issued has the bytes of build, and the workbook stays as it was", async () => {
  await issue();
  await screenshot(page, "issued");
  await press(page, "Close");
  app.run("build", "jobs/caliper.xlsx", "-o", "../by-hand");
  assert.deepEqual(app.read("out/K-2026-0030.pdf"), app.read("../by-hand/K-2026-0030.pdf"));
  assert.equal(checked("jobs/caliper.xlsx").series[0].points[1].result.value, "0.005");
  assert.deepEqual(app.read("jobs/caliper.xlsx"), workbook);
});

test("the next copy is recognised, and takes over nothing about the last item", async () => {
  await drop(
    page,
    "next.xlsx",
    caliper({ "K-2026-0030": "K-2026-0031", "000815": "000816", "<v>30.01</v>": "<v>30.03</v>" }),
  );
  await sees(page, "Form recognised");
  await sees(page, "Missing: What was calibrated.");
  await press(page, "Enter it");
  await type("What was calibrated", "Caliper, 200 mm");
  await issue();
  await press(page, "Close");
  const { item, series } = checked("jobs/next.xlsx");
  assert.deepEqual([item.serial, series[0].points[1].result.value], ["000816", "0.015"]);
});

test("a form that has changed is flagged", async () => {
  await drop(page, "changed.xlsx", caliper({ "K-2026-0030": "K-2026-0032", "[&#181;m]": "[mm]" }));
  await sees(page, "This form has changed");
  await page.locator(".cell.has-error").waitFor();
  await screenshot(page, "changed-form");
  assert.ok(await page.getByRole("button", { name: "Issue…" }).isDisabled());
  assert.ok(!existsSync(join(app.folder, "jobs/changed.layout.toml")));
});

test("a job is redrawn when it is saved, and replacing is a step of its own", async () => {
  await page.getByRole("link", { name: "Jobs" }).click();
  await page.getByRole("link", { name: "jobs/caliper.xlsx" }).click();
  await page.getByRole("button", { name: "Open PDF" }).waitFor();
  await page.waitForTimeout(1000);
  app.write("jobs/caliper.xlsx", caliper({ "<v>30.01</v>": "<v>30.07</v>" }));
  await page.locator(".cell", { hasText: "30.07" }).waitFor();
  await sees(page, "Differs from the issued one");
  await page.getByRole("link", { name: "Jobs" }).click();
  await press(page, "Start from a procedure…");
  await press(page, "Torque wrench");
  await sees(page, "Missing: Certificate number.");
  await screenshot(page, "procedure");
  app.write("jobs/weight.toml", readFileSync("samples/weight.toml"));
  await page.getByRole("link", { name: "Jobs" }).click();
  await sees(page, "To be set up");
  await screenshot(page, "jobs");
  await press(page, "Issue all that are ready (1)…");
  await press(page, "Issue");
  const [report] = await Promise.all([page.waitForEvent("download"), press(page, "Get the report")]);
  assert.equal(report.suggestedFilename(), "report.xlsx");
  await press(page, "Close");
  const before = app.read("out/K-2026-0030.pdf");
  await press(page, "Replace");
  await sees(page, "was 30.01 and is 30.07 now");
  await screenshot(page, "replace");
  await page.getByRole("dialog").getByRole("button", { name: "Replace" }).click();
  await sees(page, "Issued: 1");
  await press(page, "Close");
  assert.deepEqual(app.read("out/replaced/K-2026-0030.pdf"), before);
});

test("certificates are found, labelled, signed and verified", async () => {
  await page.getByRole("link", { name: "Certificates" }).click();
  await page.getByLabel("Search").fill("000816");
  await page.getByText("K-2026-0030").waitFor({ state: "detached" });
  await press(page, "Label");
  await sees(page, "Saved as out/K-2026-0031.label.pdf");
  await page.bringToFront();
  const openssl = (/** @type {string} */ line) =>
    execFileSync("openssl", line.split(" "), { cwd: join(app.folder, ".."), stdio: "pipe" });
  openssl(
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=Laboratory -keyout key.pem -out lab.pem",
  );
  openssl("pkcs12 -export -inkey key.pem -in lab.pem -passout pass:secret -out lab.p12");
  await press(page, "Sign");
  await page.getByLabel("Key file").setInputFiles(join(app.folder, "../lab.p12"));
  for (const [password = "", answer = ""] of [
    ["wrong", "The password is wrong"],
    ["secret", "Signed by Laboratory: 1"],
  ]) {
    await page.getByLabel("Password").fill(password);
    await page.keyboard.press("Enter");
    await sees(page, answer);
  }
  await press(page, "Close");
  await page.getByLabel("Search").fill("");
  await screenshot(page, "certificates");
  const pdf = app.read("out/K-2026-0031.pdf");
  await drop(page, "received.pdf", pdf);
  await sees(page, "K-2026-0031 is consistent");
  await sees(page, "Intact");
  await screenshot(page, "verify");
  await press(page, "Close");
  await drop(page, "damaged.pdf", pdf.fill(0, 3000, 3100));
  await sees(page, "This PDF does not verify");
});
