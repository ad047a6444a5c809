// What only a person can know about a proposed layout, each with its answers.
/** @import { Edit, Question } from "../types.js" */
/** @import { Desk } from "./desk.js" */
/** @import { Field } from "./layout.js" */
import { button, h } from "../dom.js";
import { t } from "../words.js";
import { changed, positionsIn, seriesOf, seriesPath, tablesOf } from "./layout.js";

/** These name a column or a row of the table, which can be shown. */
const ABOUT_A_COLUMN = [
  "set_value",
  "fill_down",
  "guessed_column",
  "unread_column",
  "own_result",
  "sign",
  "own_result_differs",
  "which_u",
  "limits",
  "averaged",
  "unit_of_tolerance",
  "reference_correction",
  "unit_of_u",
  "relative_u",
];

/** @param {Desk} desk @param {Question} question @param {number} number */
function answers(desk, question, number) {
  const { topic, subject, series } = question;
  const layout = desk.layout;
  const tables = tablesOf(layout).filter((table) => series.includes(table.series));
  const fields = (/** @type {(field: Field) => boolean} */ isWanted) =>
    tables.flatMap((table) => table.fields.filter(isWanted));
  const settings = (/** @type {string} */ key, /** @type {unknown} */ value) =>
    series.map((index) => ({ path: [...seriesPath(layout, index), key], value }));
  const ofU = (/** @type {(field: Field) => string | undefined} */ unit) =>
    fields(({ key }) => key === "uncertainty").map((field) => changed(field, { unit: unit(field) }));
  const close = (/** @type {Question[]} */ open) => open.filter((other) => other.text !== question.text);
  const answer = (/** @type {string} */ key, /** @type {Edit[]} */ edits = []) =>
    button(t(key), () => desk.edit(edits, close), { name: `answer-${number}-${key}` });

  /** @param {string} placeholder @param {(text: string) => Edit[]} edits @param {string} [value] */
  function typed(placeholder, edits, value = "") {
    const input = h("input", { placeholder, value, required: true, "aria-label": t(`question_${topic}`, { subject }) });
    const submit = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      desk.edit(edits(input.value.trim()), close);
    };
    return h("form", { class: "row", submit }, input, h("button", { name: `answer-${number}` }, t("use_this")));
  }

  /** The series that go are no longer asked about, and the others move up. */
  function dropSheet() {
    const moved = (/** @type {number[]} */ all) =>
      all
        .filter((index) => !series.includes(index))
        .map((index) => index - series.filter((other) => other < index).length);
    const left = (/** @type {Question[]} */ open) =>
      close(open)
        .filter((other) => other.series.length === 0 || moved(other.series).length > 0)
        .map((other) => ({ ...other, series: moved(other.series) }));
    return desk.edit(
      series.toReversed().map((index) => ({ path: ["series", index], value: null })),
      left,
    );
  }

  /** @param {string} key The lab's own column is this. */
  const ownResult = (key) =>
    fields((field) => ["error", "correction"].includes(field.key) && field.key !== key).flatMap((field) => [
      { path: field.path, value: null },
      changed({ ...field, path: [...field.path.slice(0, -1), key] }, {}),
    ]);
  const marks = (/** @type {object} */ meaning) =>
    tables.map(({ path }) => ({ path: [...path, "marks"], value: { [subject]: meaning } }));
  const position = positionsIn(subject.split(" ")[0])[0] ?? -1;

  switch (topic) {
    case "result":
      return ["error", "correction", "relative-error", "value"].map((kind) =>
        answer(`result_${kind}`, settings("result", kind)),
      );
    case "sign":
      return ["error", "correction"].map((kind) => answer(`result_${kind}`, settings("result", kind)));
    case "own_result":
      return ["error", "correction"].map((kind) => answer(`result_${kind}`, ownResult(kind)));
    case "unit":
      return [typed("mm", (unit) => settings("unit", unit))];
    case "coverage_factor":
      return [answer("k_is_two"), typed("k", (k) => settings("k", k))];
    case "no_u":
      return [typed("0.01 % + 2 mV", (u) => settings("uncertainty", u)), answer("without_u")];
    case "unit_of_u":
      return [answer("as_the_readings"), typed("%", (unit) => ofU(() => unit))];
    case "unit_of_tolerance":
      return [
        answer("as_the_readings"),
        typed("mV", (unit) => fields(({ key }) => key === "tolerance").map((field) => changed(field, { unit }))),
      ];
    case "u_on_sheet":
      return [answer("checked"), typed("mV", (unit) => ofU(() => unit))];
    case "relative_u":
      return [
        answer("of_reference"),
        answer(
          "of_full_scale",
          ofU(({ keys }) => `${keys.unit ?? "%"} of full scale`),
        ),
      ];
    case "fill_down":
      return [
        answer("yes"),
        answer(
          "no",
          fields(({ positions }) => positions.includes(position)).map((field) =>
            changed(field, { fill_down: undefined }),
          ),
        ),
      ];
    case "reference_correction":
      return [
        answer("yes"),
        answer(
          "no",
          fields(({ key }) => key === topic).map(({ path }) => ({ path, value: null })),
        ),
      ];
    case "mark":
      return [answer("not_accredited", marks({ accredited: false })), answer("means_nothing", marks({}))];
    case "further_sheet":
      return [answer("yes"), button(t("no"), dropSheet)];
    case "date_order":
      return ["dmy", "mdy"].map((order) => answer(`dates_${order}`, [{ path: ["workbook", "dates"], value: order }]));
    case "decimal_mark":
      return Object.entries({ point: ".", comma: "," }).map(([name, value]) =>
        answer(`mark_${name}`, [{ path: ["workbook", "decimal"], value }]),
      );
    default:
      return [answer("checked")];
  }
}

/** @param {Desk} desk @param {Question} question */
function showColumn(desk, { subject, series }) {
  const [position] = positionsIn(subject.split(" ")[0]);
  const table = tablesOf(desk.layout).find((own) => series.includes(own.series));
  const [, first] = desk.used?.points.find((point) => point.series === table?.series)?.cells[0] ?? [];
  if (first && position !== undefined)
    desk.grid.reveal(table?.isAcross ? [first[0], position, first[2]] : [first[0], first[1], position]);
}

/** @param {Desk} desk */
export function questionCards(desk) {
  const all = seriesOf(desk.layout);
  const title = (/** @type {number} */ index) =>
    typeof all[index]?.title === "string" ? all[index].title : t("table", { number: index + 1 });
  return desk.questions.map((question, number) => {
    const { topic, subject, series, text } = question;
    return h(
      "div",
      { class: "question" },
      series.length > 0 && series.length < all.length && h("p", { class: "hint" }, series.map(title).join(", ")),
      h(
        "p",
        {},
        topic === "refused" ? text : t(`question_${topic}`, { subject }),
        " ",
        ABOUT_A_COLUMN.includes(topic) && button(t("show_it"), () => showColumn(desk, question), { class: "link" }),
      ),
      h("div", { class: "row" }, answers(desk, question, number)),
    );
  });
}
