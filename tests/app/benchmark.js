// Times the app in Chromium, beside LibreOffice opening the same workbook: CALCERT=target/release/calcert node tests/app/benchmark.js
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { caliper, drop, LAB, press, start } from "./support.js";

const ROUNDS = 11;

/** @param {number[]} times */
const median = (times) => Math.round(times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0);

/** One table, with five readings for each point and further columns up to this width. @param {number} points @param {number} width @param {number} seed */
function workbook(points, width, seed) {
  const text = (/** @type {string} */ words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
  const headings = ["Reference [V]", "Reading 1 [V]", "Reading 2 [V]", "U [mV]"].map(text);
  const row = (/** @type {number} */ x) =>
    [x, x + 0.002, x + 0.001 * seed, 1.2, ...Array(width - 4).fill(x % 7)].map(
      (value) => `<c><v>${value.toFixed(3)}</v></c>`,
    );
  const rows = [headings, ...Array.from({ length: points }, (_, index) => row(index + 1))].map(
    (cells) => `<row>${cells.join("")}</row>`,
  );
  const sheet = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>${rows.join("")}</sheetData></worksheet>`;
  return Buffer.from(zipSync({ ...unzipSync(caliper()), "xl/worksheets/sheet1.xml": strToU8(sheet) }));
}

/** @param {() => Promise<unknown> | unknown} action */
async function timed(action) {
  const before = performance.now();
  await action();
  return performance.now() - before;
}

const app = await start({ "lab.toml": LAB });
const { page } = app;

await drop(page, "fifty.xlsx", workbook(50, 4, 1));
await press(page, "Tables");
const edits = [];
for (let round = 0; round < ROUNDS; round++) {
  await page.locator("[aria-busy=false]").waitFor();
  await page.waitForTimeout(300);
  edits.push(
    await page.getByLabel("Tolerance").evaluate(
      (/** @type {HTMLInputElement} */ input, tolerance) =>
        new Promise((done) => {
          const before = performance.now();
          const sheets = /** @type {Element} */ (document.querySelector(".sheets"));
          new MutationObserver(() => requestAnimationFrame(() => done(performance.now() - before))).observe(sheets, {
            childList: true,
          });
          input.value = tolerance;
          input.dispatchEvent(new Event("change"));
        }),
      `${10 + round} mV`,
    ),
  );
}
console.log(`from an edit to the redrawn pages, 50 points: ${median(edits)} ms`);
await press(page, "Undo");
await page.getByRole("link", { name: "Workbook" }).click();
await press(page, "Discard changes");

const large = workbook(5000, 30, 1);
await page.getByText("Drop a workbook here").waitFor();
const opening = await timed(async () => {
  await drop(page, "large.xlsx", large);
  await page.locator(".cell").first().waitFor();
});
console.log(`from the drop to the sheet, 150,000 cells: ${Math.round(opening)} ms`);
const rest = await timed(() => page.locator(".panel .tabs").waitFor({ timeout: 120_000 }));
console.log(`and on to its proposed layout and the pages of its 5000 points: ${Math.round(rest)} ms more`);
const frames = await page.locator(".cells").evaluate(async (cells) => {
  const times = [];
  for (let frame = 0; frame < 200; frame++) {
    const before = performance.now();
    cells.scrollBy(3, 400);
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - before);
  }
  return times;
});
console.log(`a frame while scrolling: ${median(frames)} ms, at most ${Math.round(Math.max(...frames))} ms`);

const office = () =>
  execFileSync(
    "soffice",
    ["--headless", "--convert-to", "csv", "--outdir", join(app.folder, ".."), join(app.folder, "jobs/large.xlsx")],
    { stdio: "pipe" },
  );
office();
console.log(`LibreOffice, from its start to a CSV of the same workbook: ${Math.round(await timed(office))} ms`);
await app.stop();
