// Errors and warnings, and the places that they name.
/** @import { Address, Problem } from "../types.js" */
import { button, h } from "../dom.js";
import { t, tOr } from "../words.js";
import { columnIndex } from "./address.js";

/** @param {Problem} problem */
export const isError = (problem) => problem.severity === "Error";

/** @param {Problem} problem @returns {Address | undefined} */
export function cellOf({ location }) {
  const [, sheet, letters, row] = location?.match(/, sheet "(.*)", cell ([A-Z]+)(\d+)/) ?? [];
  if (letters) return [sheet ?? "", Number(row) - 1, columnIndex(letters)];
  const [, line, column] = location?.match(/:(\d+), column (\d+)/) ?? [];
  return line ? ["", Number(line) - 1, Number(column) - 1] : undefined;
}

/** @param {Problem} problem @param {string} path */
export function lineOf({ location }, path) {
  const [, file, line] = location?.replaceAll("\\", "/").match(/^(?:\.\/)?(.*?):(\d+)/) ?? [];
  return file === path ? Number(line) : undefined;
}

/** The key of the fact that is missing, if that is the problem. @param {Problem} problem */
export function missingFact({ message }) {
  if (message === "the ambient conditions are missing") return "environment";
  if (message === "the traceability is missing") return "standards";
  return message.match(/^`([a-z_.]+)`(?: or `[a-z_.]+`)? is missing$/)?.[1];
}

/** What stands in backticks is set as code. @param {string} text */
const sentence = (text) =>
  text
    .replace(/^[a-z](?=[a-z]*[ ,:])/, (first) => first.toUpperCase())
    .split("`")
    .map((part, index) => (index % 2 ? h("code", {}, part) : part));

/** @param {Problem} problem @param {(() => unknown) | undefined} go */
function item(problem, go) {
  const fact = missingFact(problem);
  const kind = isError(problem) ? "error" : "warning";
  const title = h("span", { class: "unseen" }, `${t(kind)}: `);
  if (fact) {
    const text = t("fact_missing", { fact: tOr(`fact_${fact}`, fact) });
    return h("li", { class: kind }, h("p", {}, title, text, " ", go && button(t("enter_it"), go, { class: "link" })));
  }
  const place = problem.location?.replace(/^\.[/\\]/, "");
  return h(
    "li",
    { class: kind },
    h("p", {}, title, sentence(problem.message)),
    place && h("p", { class: "place" }, go ? button(place, go, { class: "link" }) : place),
    problem.hints.map((hint) => h("p", { class: "hint" }, sentence(hint))),
  );
}

/** Errors first. `way` gives what a click on a problem's place does.
 * @param {Problem[]} problems @param {(problem: Problem) => (() => unknown) | undefined} [way] */
export function problemList(problems, way = () => undefined) {
  const MOST = 100;
  const sorted = problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  const rest = sorted.length > MOST && h("li", {}, t("and_more", { count: sorted.length - MOST }));
  return h(
    "ul",
    { class: "problems" },
    sorted.slice(0, MOST).map((problem) => item(problem, way(problem))),
    rest,
  );
}
