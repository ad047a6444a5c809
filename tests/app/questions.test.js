// Answers that change a proposed layout.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, LAB, press, screenshot, sees, start, workbookOf } from "./support.js";

const app = await start({ "lab.toml": LAB });
const { page } = app;
after(app.stop);

/** @param {string} question @param {string} answer */
const answer = (question, answer) =>
  page.locator(".question", { hasText: question }).getByRole("button", { name: answer, exact: true }).click();

test("a sheet of cards is dropped, and so is the standard's correction", async () => {
  const card = (/** @type {number} */ n) => [`Nominal|${n}|V`, `Mean|${n}.1|V`, "Uncertainty (k=2)|0.11|V", ""];
  const header = "Reference [V]|Reference correction [V]|Reading [V]|U (k=2) [V]";
  await drop(
    page,
    "two.xlsx",
    workbookOf({ Aa: [header, "10|-0.3|10.1|0.11", "20|-0.4|20.2|0.12"], Bb: [...card(5), ...card(7)] }),
  );
  await sees(page, "Does the sheet “Bb” hold results");
  await screenshot(page, "more-questions");
  await answer("Does the sheet “Bb” hold results", "No");
  await answer("still to be added", "No");
  await answer("What should the certificate state", "Error");
  await press(page, "Save");
  await page.getByText("Not saved").waitFor({ state: "detached" });
  const { series } = JSON.parse(app.run("check", "jobs/two.xlsx", "--draft", "--json"));
  const errors = series.map((/** @type {any} */ { points }) =>
    points.map((/** @type {any} */ point) => point.result.value),
  );
  assert.deepEqual(errors, [["0.10", "0.20"]]);
});
