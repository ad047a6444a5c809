// Issuing and replacing: say what will happen, wait for a yes, follow the run.
/** @import { Outcome, Run } from "../types.js" */
import { addressOf, call } from "../api.js";
import { button, h } from "../dom.js";
import { stateBadge, verdictBadge } from "../parts/badges.js";
import { attempt, confirm, Dialog, openPdf } from "../parts/dialog.js";
import { problemList } from "../parts/problems.js";
import { t } from "../words.js";

const MOST_NAMED = 50;

/** @param {Outcome[]} outcomes @param {(outcome: Outcome) => import("../dom.js").Child} last */
function table(outcomes, last) {
  const row = (/** @type {Outcome} */ outcome) =>
    h(
      "tr",
      {},
      [
        h("strong", {}, outcome.number ?? outcome.input),
        outcome.item.join(" · "),
        verdictBadge(outcome.verdict),
        last(outcome),
      ].map((cell) => h("td", {}, cell)),
    );
  const rest =
    outcomes.length > MOST_NAMED &&
    h("tr", {}, h("td", { colspan: 4 }, t("and_more", { count: outcomes.length - MOST_NAMED })));
  return h("table", { class: "list" }, h("tbody", {}, outcomes.slice(0, MOST_NAMED).map(row), rest));
}

/** @param {Outcome[]} outcomes */
const problemsIn = (outcomes) => outcomes.flatMap(({ problems, notices }) => [...notices, ...problems]);

const saveReport = () =>
  attempt(async () => h("a", { href: await addressOf("report"), download: "report.xlsx" }).click());

/** @param {Outcome[]} chosen @param {{ force: boolean }} how */
async function run(chosen, { force }) {
  await call("issue", { paths: [...new Set(chosen.map(({ input }) => input))], force });
  const bar = h("progress", { "aria-label": t("issuing") });
  const dialog = new Dialog().show(t("issuing"), [bar], []);
  /** @type {Run} */
  let state;
  try {
    for (state = await call("progress"); state.is_running; state = await call("progress")) {
      if (state.total > 1) Object.assign(bar, { max: state.total, value: state.done });
      await new Promise((resume) => setTimeout(resume, 100));
    }
  } finally {
    dialog.element.close();
  }
  const built = state.outcomes.filter(({ status }) => status === "Built").length;
  const failed =
    state.outcomes.filter(({ status }) => status === "Failed").length + Number(state.outcomes.length === 0);
  const last = (/** @type {Outcome} */ outcome) => {
    const { output } = outcome;
    return output ? button(t("open_pdf"), () => openPdf(output), { class: "link" }) : stateBadge(outcome);
  };
  const result = new Dialog();
  result.element.classList.add(failed ? "bad" : "good");
  const content = [
    table(state.outcomes, last),
    problemList([...state.problems, ...problemsIn(state.outcomes)]),
    built > 0 && h("p", { class: "hint" }, t("issued_where")),
  ];
  const buttons = [button(t("get_report"), saveReport), result.button(t("close"), "", "primary")];
  await result.show(t(failed ? "issued_some" : "issued_all", { built, failed }), content, buttons).closed;
}

/** @param {Outcome[]} ready */
export const issue = (ready) =>
  attempt(async () => {
    const content = [table(ready, () => null), problemList(problemsIn(ready)), t("issue_text")];
    if (await confirm(t("issue_title", { count: ready.length }), content, t("issue")))
      await run(ready, { force: false });
  });

/** @param {Outcome[]} outcomes Of one file. */
export const replace = (outcomes) =>
  attempt(async () => {
    const changes = [...new Set(outcomes.flatMap((outcome) => outcome.lab_changes))].join("; ");
    // The hints are about the command line's flags.
    const refusals = outcomes.flatMap(({ notices }) => notices).map((notice) => ({ ...notice, hints: [] }));
    const content = [
      table(outcomes, () => null),
      problemList(refusals),
      changes && t("lab_changed", { changes }),
      t("replace_text"),
    ];
    if (await confirm(t("replace_title"), content, t("replace"), "danger")) await run(outcomes, { force: true });
  });

/** @param {Outcome} outcome */
export const isReplaceable = ({ status, lab_changes }) => status === "InTheWay" || lab_changes.length > 0;
