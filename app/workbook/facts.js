// The facts of a certificate: those that come from cells, and room to type the others.
/** @import { Path, Values } from "../types.js" */
/** @import { Desk } from "./desk.js" */
import { button, h } from "../dom.js";
import { cellName } from "../parts/address.js";
import { missingFact } from "../parts/problems.js";
import { t } from "../words.js";

/** @type {Record<string, string[]>} */
export const FACTS = {
  certificate: [
    "number",
    "calibrated",
    "issued",
    "approved_by",
    "performed_by",
    "order",
    "recalibration_due",
    "remarks",
  ],
  customer: ["name", "address"],
  item: ["description", "serial", "manufacturer", "model", "asset_id"],
  method: ["procedure", "traceability"],
  environment: ["temperature", "humidity"],
};
export const OF_A_STANDARD = ["name", "id", "certificate", "valid_until"];
const DATES = ["calibrated", "issued", "recalibration_due", "valid_until"];
const LINES = ["address", "remarks"];

/** @param {Values | undefined} values @param {Path} path @returns {any} */
const at = (values, path) => path.reduce((inner, step) => inner?.[step], values);

/** @param {Desk} desk @param {Path} path */
function factField(desk, path) {
  const last = String(path.at(-1));
  const key = path.filter((step) => typeof step === "string").join(".");
  const [given, label] = [at(desk.layout, path), t(`fact_${key}`)];
  const isMissing = desk.problems.some((problem) => missingFact(problem) === key);
  if (typeof given === "object") {
    const cells = desk.used?.facts.filter(([own]) => own === key) ?? [];
    const [, cell] = cells[typeof path[1] === "number" ? path[1] : 0] ?? [];
    return h(
      "div",
      { class: `field ${isMissing ? "missing" : ""}` },
      h("span", {}, label),
      h(
        "div",
        { class: "from-cell" },
        h("span", {}, at(desk.pages.preview?.facts, path) ?? t("cell_is_empty")),
        cell &&
          button(cellName(cell[1], cell[2]), () => desk.grid.reveal(cell), { class: "link", title: t("show_it") }),
        button("×", () => desk.edit([{ path, value: null }]), {
          class: "link",
          name: path.join("."),
          "aria-label": t("type_instead", { fact: label }),
          title: t("type_instead", { fact: label }),
        }),
      ),
    );
  }
  const isDate = DATES.includes(last);
  const change = () => {
    // A date changes with each digit of its year.
    if (isDate && input.value && input.value < "1950") return;
    input.parentElement?.classList.toggle("missing", isMissing && !input.value.trim());
    desk.edit([{ path, value: input.value.trim() || null, is_date: isDate }]);
  };
  const input = h(LINES.includes(last) ? "textarea" : "input", {
    name: path.join("."),
    type: isDate && "date",
    rows: 2,
    change,
  });
  input.value = given ?? "";
  return h("label", { class: `field ${isMissing ? "missing" : ""}` }, h("span", {}, label), input);
}

/** @param {Desk} desk */
function standards(desk) {
  /** @type {unknown[]} */
  const given = Array.isArray(desk.layout.standards) ? desk.layout.standards : [];
  const remove = (/** @type {number} */ index) =>
    button(t("remove"), () => desk.edit([{ path: ["standards", index], value: null }]), { class: "link" });
  const one = (/** @type {unknown} */ standard, /** @type {number} */ index) =>
    h(
      "fieldset",
      {},
      h("legend", {}, t("standard", { number: index + 1 }), " ", index < given.length && remove(index)),
      // One from the register is only its id.
      typeof standard === "string" ? standard : OF_A_STANDARD.map((key) => factField(desk, ["standards", index, key])),
    );
  const add = button(t("add_standard"), () => desk.edit([{ path: ["standards", given.length, "name"], value: "" }]));
  return [...(given.length > 0 ? given : [{}]).map(one), given.length > 0 && h("div", {}, add)];
}

/** @param {Desk} desk */
export function factsForm(desk) {
  const group = (/** @type {[string, string[]]} */ [table, keys]) =>
    h(
      "fieldset",
      {},
      h("legend", {}, t(`facts_${table}`)),
      keys.map((key) => factField(desk, [table, key])),
    );
  return h(
    "div",
    { class: "form" },
    h("p", { class: "hint" }, t("facts_text")),
    Object.entries(FACTS).map(group),
    standards(desk),
    h(
      "fieldset",
      {},
      h("legend", {}, t("facts_replaces")),
      ["number", "reason"].map((key) => factField(desk, ["certificate", "replaces", key])),
    ),
  );
}
