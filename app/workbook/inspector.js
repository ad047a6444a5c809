// Below the sheet: what the selection is read as, a way to change that, and how its result came about.
/** @import { Explained, Path } from "../types.js" */
/** @import { Desk } from "./desk.js" */
/** @import { Selection } from "./grid.js" */
/** @import { Table } from "./layout.js" */
import { button, h, options } from "../dom.js";
import { areaName, columnName, isSame, range } from "../parts/address.js";
import { cellOf, problemList } from "../parts/problems.js";
import { t } from "../words.js";
import { FACTS, OF_A_STANDARD } from "./facts.js";
import { assign, nearest, newTable, pointer, resized, seriesOf, tablesOf } from "./layout.js";
import { keyName } from "./marks.js";

const READINGS = ["reference", "nominal", "indication", "measured", "rising", "falling"];
const ROLES = [
  ...READINGS,
  "error",
  "correction",
  "uncertainty",
  "k",
  "tolerance",
  "unit",
  "label",
  "extra.range",
  "extra.frequency",
  "extra.remarks",
];
const UNREAD = "unread";

/** @param {Desk} desk @returns {[string, string][]} Each a path with dots. */
function factChoices(desk) {
  const facts = Object.entries(FACTS).flatMap(([table, keys]) => keys.map((key) => `${table}.${key}`));
  const ofStandards = range(0, desk.layout.standards?.length ?? 0).flatMap((index) =>
    OF_A_STANDARD.map((key) => [
      `standards.${index}.${key}`,
      `${t("standard", { number: index + 1 })}: ${t(`fact_standards.${key}`)}`,
    ]),
  );
  return /** @type {[string, string][]} */ ([...facts.map((key) => [key, keyName(key)]), ...ofStandards]);
}

/** A unit in brackets in the column's heading. @param {Desk} desk @param {Table} table @param {number} column */
function unitInHeading(desk, table, column) {
  const [, first] = desk.used?.points.find(({ series }) => series === table.series)?.cells[0] ?? [];
  const above = first && !table.isAcross ? range(Math.max(0, first[1] - 3), first[1] - 1).reverse() : [];
  return above
    .map((row) => desk.grid.geometry.text(row, column).match(/[[(（]([^\])）=]{1,8})[\])）]/)?.[1])
    .find(Boolean);
}

/** @param {Desk} desk @param {Selection} selection @param {Table | undefined} table */
function meaningForm(desk, { sheet, area, whole }, table) {
  const [top, left, bottom, right] = area;
  const isCell = !whole && String(desk.grid.geometry.areaAt(top, left)) === String(area);
  const positions = table?.isAcross ? range(top, isCell ? top : bottom) : range(left, isCell ? left : right);
  const fits = table && whole !== (table.isAcross ? "columns" : "rows");
  if (!fits && !isCell) return null;
  const fact = isCell && desk.used?.facts.find(([, cell]) => isSame(cell, [sheet, top, left]))?.[0];
  const isRead = desk.used?.points.some(({ cells }) => cells.some(([, cell]) => isSame(cell, [sheet, top, left])));
  const field = isCell && !isRead ? undefined : table?.fields.find((own) => own.positions.includes(positions[0] ?? -1));

  const meaning = h(
    "select",
    { name: "meaning", required: true, "aria-label": t("this_is"), change: update },
    h("option", { value: "" }, t("choose_meaning")),
    fits &&
      h(
        "optgroup",
        { label: t(table.isAcross ? "row_of_table" : "column_of_table") },
        options(
          [...ROLES, UNREAD].map((key) => [key, keyName(key)]),
          field?.key,
        ),
      ),
    isCell && h("optgroup", { label: t("one_fact") }, options(factChoices(desk), fact || undefined)),
  );
  const own = table && seriesOf(desk.layout)[table.series]?.unit;
  const inHeading = table && !field && unitInHeading(desk, table, left);
  const unit = h("input", {
    name: "unit",
    class: "short",
    value: field?.keys.unit ?? (inHeading !== own && inHeading),
    placeholder: typeof own === "string" && own,
  });
  const added = h("input", { type: "checkbox" });
  const [unitLabel, addedLabel] = [
    h("label", { class: "row" }, t("setting_unit"), unit),
    h("label", { class: "row", title: t("in_addition_tip") }, added, t("in_addition")),
  ];

  function update() {
    const key = meaning.value;
    unitLabel.hidden = !ROLES.includes(key) || ["k", "unit", "label", "extra.remarks"].includes(key);
    addedLabel.hidden =
      !READINGS.includes(key) || key === field?.key || !table?.fields.some((other) => other.key === key);
  }

  function submit(/** @type {SubmitEvent} */ event) {
    event.preventDefault();
    const key = meaning.value;
    if (table && (key === UNREAD || ROLES.includes(key))) {
      const how = {
        key: key === UNREAD ? "" : key,
        unit: unitLabel.hidden ? "" : unit.value.trim(),
        isAdded: added.checked && !addedLabel.hidden,
      };
      desk.edit(assign(table, positions, how));
    } else {
      /** @type {Path} */
      const path = key.split(".").map((step) => (/^\d+$/.test(step) ? Number(step) : step));
      // The cell stops being the fact that it was.
      const before =
        fact && fact !== key && (fact.split(".")[0] ?? "") in FACTS ? [{ path: fact.split("."), value: null }] : [];
      desk.edit([...before, { path, value: pointer(desk.grid.geometry, top, left) }]);
    }
    desk.grid.focus();
  }

  update();
  return h(
    "form",
    { class: "row", submit },
    t("this_is"),
    meaning,
    unitLabel,
    addedLabel,
    h("button", { class: "primary" }, t("apply")),
  );
}

/** @param {Desk} desk @param {Selection} selection @param {Table | undefined} table */
function extentButtons(desk, { sheet, area, whole }, table) {
  const [top, left, bottom, right] = area;
  if (whole === "columns" || (!whole && String(desk.grid.geometry.areaAt(top, left)) === String(area))) return null;
  const create = (/** @type {boolean} */ isAcross) =>
    desk.edit(newTable(desk.layout, desk.grid.sheetCount > 1 ? sheet : "", area, { isAcross }));
  return h(
    "div",
    { class: "row" },
    table && button(t("these_are_points", { number: table.series + 1 }), () => desk.edit(resized(table, area))),
    (bottom > top || whole) && button(t("new_table"), () => create(false)),
    right > left && !whole && button(t("new_table_across"), () => create(true)),
  );
}

/** @param {{ title: string, point: Explained }} result */
export function explanation({ title, point }) {
  const step = (/** @type {[string, string]} */ [name, text]) => [h("dt", {}, name), h("dd", {}, text)];
  return h("div", { class: "explanation" }, h("h3", {}, title), h("dl", {}, point.steps.flatMap(step)));
}

/** @param {Desk} desk */
export function inspector(desk) {
  const { selection, geometry } = desk.grid;
  const result = desk.result && explanation(desk.result);
  if (!selection) return [result || h("p", { class: "hint" }, t(desk.file ? "inspector_text" : "inspector_read_only"))];
  const { sheet, area, whole } = selection;
  const [top, left, bottom, right] = area;
  const table = nearest(tablesOf(desk.layout), desk.used, [
    sheet,
    whole === "columns" ? desk.grid.rowInView : top,
    left,
  ]);
  const names = { columns: `${columnName(left)}:${columnName(right)}`, rows: `${top + 1}:${bottom + 1}` };
  const problems = desk.problems.filter((problem) => String(cellOf(problem)) === String([sheet, top, left]));
  return [
    h(
      "p",
      { class: "where", role: "status" },
      h("strong", {}, whole ? names[whole] : areaName(area)),
      h("span", {}, !whole && geometry.text(top, left)),
      table &&
        seriesOf(desk.layout).length > 1 &&
        h("span", { class: "hint" }, t("table", { number: table.series + 1 })),
    ),
    desk.file && meaningForm(desk, selection, table),
    desk.file && extentButtons(desk, selection, table),
    problemList(problems),
    result,
  ];
}
