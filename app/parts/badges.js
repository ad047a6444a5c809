// A job's state and its verdict, in words and in colour.
/** @import { Outcome } from "../types.js" */
import { h } from "../dom.js";
import { t } from "../words.js";

/** @param {string} text @param {"good" | "bad" | "doubt" | "ready" | "plain"} kind */
export const badge = (text, kind) => h("span", { class: `badge ${kind}` }, text);

/** @param {string | null} verdict */
export function verdictBadge(verdict) {
  if (!verdict) return null;
  return badge(t(`verdict_${verdict}`), verdict === "pass" ? "good" : verdict === "conditional-pass" ? "doubt" : "bad");
}

/** @param {Outcome} outcome */
export const needsLayout = ({ problems }) =>
  problems.some(({ hints }) => hints.some((hint) => hint.includes("calcert layout")));

/** @param {Outcome} outcome */
export function stateBadge(outcome) {
  if (needsLayout(outcome)) return badge(t("state_new"), "doubt");
  const kinds = /** @type {const} */ ({
    Built: "good",
    Unchanged: "plain",
    Checked: "ready",
    InTheWay: "doubt",
    Failed: "bad",
  });
  return badge(t(`state_${outcome.status}`), kinds[outcome.status]);
}
