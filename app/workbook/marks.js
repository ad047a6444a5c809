// The layout's colours and the problems, cell by cell.
/** @import { Address, Preview, Problem } from "../types.js" */
/** @import { Mark } from "./painter.js" */
import { h } from "../dom.js";
import { placeKey } from "../parts/address.js";
import { cellOf, isError } from "../parts/problems.js";
import { t, tOr } from "../words.js";

/** Keys that share a colour. The first names it. */
const COLOURS = [
  ["reference", "nominal"],
  ["indication", "measured", "rising", "falling"],
  ["error", "correction"],
  ["uncertainty", "k"],
  ["tolerance", "limits"],
];

/** @param {string} key */
const colourOf = (key) => COLOURS.find((keys) => keys.includes(key))?.[0] ?? "other";

/** @param {string} key */
export const keyName = (key) => tOr(`role_${key}`, tOr(`fact_${key}`, key));

/** @param {Preview["used"] | undefined} used @param {Problem[]} problems @param {Address[]} shown The cells of one result. */
export function marksOf(used, problems, shown) {
  /** @type {Map<string, Map<number, Mark>>} */
  const sheets = new Map();
  /** @param {Address} address @param {string} kind @param {string} [title] */
  function add([sheet, row, column], kind, title) {
    const marks = sheets.get(sheet) ?? new Map();
    const mark = marks.get(placeKey(row, column)) ?? { classes: [], titles: [] };
    mark.classes.push(kind);
    if (title && !mark.titles.includes(title)) mark.titles.push(title);
    sheets.set(sheet, marks.set(placeKey(row, column), mark));
  }
  for (const [key, address] of used?.facts ?? []) add(address, "is-fact", keyName(key));
  for (const { cells } of used?.points ?? [])
    for (const [key, address] of cells) add(address, `is-${colourOf(key)}`, keyName(key));
  for (const problem of problems) {
    const address = cellOf(problem);
    if (address) add(address, isError(problem) ? "has-error" : "has-warning", problem.message);
  }
  for (const address of shown) add(address, "shown");
  return sheets;
}

/** The colours in use, each with what it stands for. @param {Preview["used"] | undefined} used */
export function legend(used) {
  const keys = [...new Set(used?.points.flatMap(({ cells }) => cells.map(([key]) => key)))];
  const entry = (/** @type {string} */ colour, /** @type {string} */ text) =>
    h("span", {}, h("i", { class: `is-${colour}` }), text);
  const ofColour = (/** @type {string} */ colour) => {
    const names = keys.filter((key) => colourOf(key) === colour).map(keyName);
    return names.length > 0 && entry(colour, colour === "other" ? t("legend_other") : names.join(", "));
  };
  return [
    Boolean(used?.facts.length) && entry("fact", t("tab_facts")),
    ...[...COLOURS.map(([first = ""]) => first), "other"].map(ofColour),
  ];
}
