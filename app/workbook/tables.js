// What holds for all points of a table.
/** @import { Values } from "../types.js" */
/** @import { Desk } from "./desk.js" */
import { button, field, h, select } from "../dom.js";
import { t } from "../words.js";
import { seriesOf, seriesPath, tablesOf } from "./layout.js";

/** Each with an example. */
const TYPED = {
  title: "",
  unit: "mm",
  uncertainty: "0.01 % + 2 mV",
  k: "2",
  tolerance: "0.1 % + 2 digits",
  resolution: "0.01",
  full_scale: "10 bar",
};
const CHOSEN = {
  result: ["error", "correction", "relative-error", "value"],
  decision_rule: ["simple", "guard-band", "non-binary"],
};

/** @param {Desk} desk @param {Values} settings @param {number} index */
function seriesForm(desk, settings, index) {
  const path = seriesPath(desk.layout, index);
  const columns = tablesOf(desk.layout)
    .filter(({ series }) => series === index)
    .flatMap(({ fields }) => fields);
  const set = (/** @type {string} */ key, /** @type {string} */ text) =>
    desk.edit([{ path: [...path, key], value: text.trim() || null }]);
  const typed = (/** @type {[string, string]} */ [key, example]) => {
    const column = columns.find((own) => own.key === key);
    const elsewhere = column
      ? t("from_column", { column: column.keys.at })
      : typeof settings[key] === "object" && t("set_in_file");
    const placeholder = elsewhere || (example && t("such_as", { example }));
    /** @type {HTMLInputElement} */
    const input = h("input", {
      name: `series-${index}-${key}`,
      value: !elsewhere && settings[key],
      placeholder,
      disabled: Boolean(elsewhere),
      change: () => set(key, input.value),
    });
    return field(t(`setting_${key}`), input);
  };
  const chosen = (/** @type {[string, string[]]} */ [key, choices]) => {
    /** @type {[string, string][]} */
    const named = choices.map((choice) => [choice, t(`${key}_${choice}`)]);
    return field(
      t(`setting_${key}`),
      select(`series-${index}-${key}`, [["", t("as_usual")], ...named], settings[key] ?? "", (choice) =>
        set(key, choice),
      ),
    );
  };
  const shift = (/** @type {import("../types.js").Question[]} */ open) =>
    open
      .filter(({ series }) => String(series) !== String(index))
      .map((question) => ({
        ...question,
        series: question.series.filter((own) => own !== index).map((own) => (own > index ? own - 1 : own)),
      }));
  const remove = button(t("remove"), () => desk.edit([{ path, value: null }], shift), { class: "link" });
  return h(
    "fieldset",
    {},
    h("legend", {}, t("table", { number: index + 1 }), " ", remove),
    Object.entries(TYPED).map(typed),
    Object.entries(CHOSEN).map(chosen),
  );
}

/** @param {Desk} desk */
export function tablesForm(desk) {
  const forms = seriesOf(desk.layout).map((settings, index) => seriesForm(desk, settings, index));
  const again = button(t("propose_anew"), () => desk.propose());
  return h("div", { class: "form" }, forms, h("p", { class: "hint" }, t("tables_text")), h("div", {}, again));
}
