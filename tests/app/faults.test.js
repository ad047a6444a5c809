// Bad workbooks, broken templates, and text that tries to be more than text.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { caliper, drop, LAB, press, screenshot, sees, start } from "./support.js";

const SCRIPT =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="document.title=1"><script>document.title=1</script></svg>';
const app = await start({
  "lab.toml": `${LAB}logo = "logo.svg"\n`,
  "logo.svg": SCRIPT,
  "jobs/bad.xlsx": caliper({
    '<c r="D14"': '<c t="str" r="D14"><v>3O.00</v></c><c r="H14"',
    "Example Instruments Ltd": "&lt;img src=x onerror=document.title=1&gt;",
  }),
  "jobs/bad.layout.toml": readFileSync("samples/own-workbook/caliper.layout.toml"),
});
const { page } = app;
after(app.stop);

test("a file that is no workbook is refused, and not kept", async () => {
  await drop(page, "<b>broken.xlsx", caliper().subarray(0, 2000));
  await sees(page, "<b>broken.xlsx cannot be read");
  await sees(page, "The file is damaged");
  await screenshot(page, "bad-file");
  await press(page, "Close");
  assert.deepEqual(readdirSync(join(app.folder, "jobs")), ["bad.layout.toml", "bad.xlsx"]);
});

test("a problem is a mark on its cell, and text stays text", async () => {
  await page.getByRole("link", { name: "Jobs" }).click();
  await page.getByRole("link", { name: "jobs/bad.xlsx" }).click();
  await press(page, /cell D14/);
  assert.equal(await page.locator(".cell.has-error").textContent(), "3O.00");
  await sees(page, "<img src=x onerror=document.title=1>");
  await screenshot(page, "bad-cell");
  assert.ok(await page.getByRole("button", { name: "Issue…" }).isDisabled());
  assert.equal(await page.title(), "calcert");
});

test("a sheet in which no table is found is set up by hand", async () => {
  await drop(page, "few.csv", Buffer.from("Aa,Bb\n10,10.5\n"));
  await sees(page, "Found no table");
  await page.locator(".cell", { hasText: /^10$/ }).click({ force: true });
  await page.keyboard.press("Shift+Space");
  await press(page, "A new table");
  for (const [text = "", meaning = ""] of [
    ["10", "Reference value"],
    ["10.5", "Indication"],
  ]) {
    await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
    await page.locator(".cell").getByText(text, { exact: true }).click({ force: true });
    await page.getByLabel("This is").focus();
    await page.getByLabel("This is").selectOption({ label: meaning });
    await page.getByLabel("Unit").fill("V");
    await press(page, "Apply");
  }
  await press(page, /point 1$/);
  await sees(page, "error = 0.5 V");
  await page.getByRole("link", { name: "Design" }).click();
  await sees(page, "Leave without saving?");
  await press(page, "Discard changes");
});

test("a broken template names its line, and a runaway one fails alone", async () => {
  await press(page, "Template");
  await press(page, "Change this part");
  const editor = page.getByRole("textbox", { name: "Template" });
  assert.match(await editor.inputValue(), /block footer.*lab_contact/s);
  const withFooter = (/** @type {string} */ text) =>
    editor.fill(`{% extends "builtin/standard.typ" %}\n\n{% block footer %}\n${text}\n{% endblock %}\n`);
  await withFooter("#no-such-thing");
  await sees(page, "unknown variable: no-such-thing");
  assert.equal(await page.locator(".gutter .error").textContent(), "4");
  await screenshot(page, "template");
  await withFooter("#for a in range(100000) { for b in range(100000) { } }");
  await page.getByText("went over the time limit").waitFor({ timeout: 60_000 });
  await withFooter("Form F-17");
  await page.locator(".pages:not(.outdated)[aria-busy=false]").waitFor();
  assert.equal(await page.title(), "calcert");
});

test("wording is saved beside the comments, but never over someone else's change", async () => {
  await press(page, "Wording");
  await page.getByLabel("title (en)", { exact: true }).fill("Certificate of calibration");
  await screenshot(page, "wording");
  await press(page, "Save");
  await sees(page, "Saved.");
  assert.match(
    String(app.read("lab.toml")),
    /# as registered.*template = "our-design".*title = \{ en = "Certificate of calibration" \}/s,
  );
  assert.match(String(app.read("templates/our-design.typ")), /Form F-17/);
  await press(page, "Laboratory");
  await page.getByLabel("Phone").fill("+49 1");
  await page.locator("button:enabled", { hasText: "Save" }).waitFor();
  await screenshot(page, "design");
  app.write("lab.toml", `${LAB}phone = "+49 2"\n`);
  await press(page, "Save");
  await sees(page, "The file has changed meanwhile");
  await press(page, "Load the file");
  await page.waitForFunction(() => [...document.querySelectorAll("input")].some(({ value }) => value === "+49 2"));
  assert.equal(String(app.read("lab.toml")), `${LAB}phone = "+49 2"\n`);
});

test("every view has its words in German and in Chinese", async () => {
  for (const [code = "", question = ""] of [
    ["de", "Was soll der Kalibrierschein angeben?"],
    ["zh", "证书应给出什么？"],
  ]) {
    await page.locator("[name=app-language]").selectOption(code);
    for (const index of [1, 2, 3, 0]) {
      await page.getByRole("navigation").getByRole("link").nth(index).click();
      await page.locator("h1").waitFor();
      await screenshot(page, `${code}-${index}`);
    }
    await drop(page, `${code}.xlsx`, caliper());
    await sees(page, question);
    await screenshot(page, `${code}-workbook`);
  }
});
