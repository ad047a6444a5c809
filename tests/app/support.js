// calcert in a new folder, and Chromium on its page. CALCERT names the program, CHROMIUM the browser.
/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { chromium } from "playwright-core";

const CALCERT = resolve(process.env.CALCERT ?? "target/debug/calcert");
export const LAB =
  '[lab]\nname = "Example Calibration Laboratory"  # as registered\naddress = "1 Example Street"\ncountry = "DE"\n';

/** The sample of a lab's own workbook, with these texts or values replaced. @param {Record<string, string>} [changes] */
export function caliper(changes = {}) {
  const parts = unzipSync(readFileSync("samples/own-workbook/caliper.xlsx"));
  for (const [from, to] of Object.entries(changes)) {
    const [name, bytes] = Object.entries(parts).find(([, part]) => strFromU8(part).includes(from)) ?? assert.fail(from);
    parts[name] = strToU8(strFromU8(bytes).replace(from, to));
  }
  return Buffer.from(zipSync(parts));
}

/** A workbook of plain cells. `|` separates them. @param {Record<string, string[]>} sheets Their rows, by their names. */
export function workbookOf(sheets) {
  const schemas = "http://schemas.openxmlformats.org";
  const cell = (/** @type {string} */ text) =>
    /^[\d.-]+$/.test(text) ? `<c><v>${text}</v></c>` : `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const row = (/** @type {string} */ text) => `<row>${text.split("|").map(cell).join("")}</row>`;
  const names = Object.keys(sheets);
  const listed = names.map((name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="s${n}"/>`);
  const type = `${schemas}/officeDocument/2006/relationships`;
  const links = names.map((_, n) => `<Relationship Id="s${n}" Type="${type}/worksheet" Target="s${n}.xml"/>`);
  const parts = [
    ["xl/workbook.xml", `<workbook xmlns:r="${type}"><sheets>${listed.join("")}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links.join("")}</Relationships>`],
    ...Object.values(sheets).map((rows, n) => [
      `xl/s${n}.xml`,
      `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
    ]),
  ];
  return Buffer.from(zipSync(Object.fromEntries(parts.map(([name, xml = ""]) => [name, strToU8(xml)]))));
}

/** @param {Record<string, string | Buffer>} files @param {string} [locale] */
export async function start(files = {}, locale = "en") {
  const home = mkdtempSync(join(tmpdir(), "calcert-"));
  const folder = join(home, "Calibration lab");
  /** @param {string} name @param {string | Buffer} content */
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const server = spawn(CALCERT, ["serve", folder, "--no-open"], { stdio: ["ignore", "pipe", "ignore"] });
  const [address] = await once(createInterface(server.stdout), "line");
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  // What a browser leaves of a screen of 1366 by 768.
  const page = await browser.newPage({ viewport: { width: 1366, height: 650 }, locale });
  page.setDefaultTimeout(15_000);
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (line) => line.type() === "error" && !line.text().includes("422") && faults.push(line.text()));
  page.on("request", (request) => request.url().includes(new URL(address).origin) || faults.push(request.url()));
  await page.goto(address);
  return {
    page,
    folder,
    write,
    /** @param {string} name */
    read: (name) => readFileSync(join(folder, name)),
    /** @param {string[]} words */
    run: (...words) => execFileSync(CALCERT, words, { cwd: folder, encoding: "utf8", stdio: "pipe" }),
    /** Fails if a script failed, or the page asked for anything from elsewhere. */
    async stop() {
      await browser.close();
      server.kill();
      await once(server, "exit");
      rmSync(home, { recursive: true });
      assert.deepEqual(faults, []);
    },
  };
}

/** @param {Page} page @param {string} name @param {Buffer} bytes */
export async function drop(page, name, bytes) {
  await page.getByRole("navigation").getByRole("link").first().waitFor();
  await page.evaluate(
    ({ name, data }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    { name, data: bytes.toString("base64") },
  );
}

/** @param {Page} page @param {string | RegExp} name */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).last().click();

/** @param {Page} page @param {string | RegExp} text */
export const sees = (page, text) => page.getByText(text).first().waitFor();

/** Into the folder that SCREENSHOTS names, if it names one. @param {Page} page @param {string} name */
export async function screenshot(page, name) {
  if (!process.env.SCREENSHOTS) return;
  await page.waitForTimeout(600);
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
  await page.evaluate(() => {
    for (const element of document.querySelectorAll("#toast, .folder")) element.replaceChildren();
  });
  await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}
