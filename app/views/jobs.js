// The folder's jobs, each with its state and its verdict.
/** @import { Outcome, Run, Stage } from "../types.js" */
import { call, watch } from "../api.js";
import { button, empty, fill, h, toast } from "../dom.js";
import { needsLayout, stateBadge, verdictBadge } from "../parts/badges.js";
import { attempt, confirm, Dialog, openPdf } from "../parts/dialog.js";
import { list } from "../parts/list.js";
import { isError, missingFact, problemList } from "../parts/problems.js";
import { t, tOr } from "../words.js";
import { jobAddress, workbookChooser } from "./drop.js";
import { isReplaceable, issue, replace } from "./issue.js";

/** @type {Outcome["status"][]} What needs attention comes first. */
const ORDER = ["Checked", "InTheWay", "Failed", "Built", "Unchanged"];

/** @param {string[]} procedures */
async function startFromProcedure(procedures) {
  const dialog = new Dialog();
  const choices = procedures.map((name) => dialog.button(tOr(`procedure_${name}`, name), name));
  const procedure = await dialog.show(
    t("from_procedure"),
    [t("procedure_text"), h("div", { class: "choices" }, choices)],
    [dialog.button(t("cancel"))],
  ).closed;
  const made = procedure && (await attempt(() => call("start", { procedure })));
  if (made) location.hash = jobAddress(made.path);
}

/** @param {Outcome} outcome */
function firstError(outcome) {
  const error = outcome.problems.find(isError);
  if (!error || needsLayout(outcome)) return null;
  const fact = missingFact(error);
  return h(
    "div",
    { class: "hint" },
    fact ? t("fact_missing", { fact: tOr(`fact_${fact}`, fact) }) : error.message.replaceAll("`", ""),
  );
}

/** @param {Stage} stage */
export async function showJobs({ main, about, signal }) {
  /** @type {Run} */
  let survey = await call("jobs", { paths: [] });
  const body = h("div", { class: "scroll" });
  const search = h("input", {
    type: "search",
    name: "search",
    placeholder: t("search"),
    "aria-label": t("search"),
    input: draw,
  });
  const issueAll = button("", () => issue(ready()).then(refresh), { class: "primary", name: "issue-all" });
  const ready = () => survey.outcomes.filter(({ status }) => status === "Checked");
  const ofFile = (/** @type {string} */ path) => survey.outcomes.filter(({ input }) => input === path);
  const procedure = () => button(t("from_procedure"), () => startFromProcedure(about.procedures));

  /** @param {string} path */
  async function setAside(path) {
    if (!(await confirm(t("set_aside"), [t("set_aside_text", { path })], t("set_aside")))) return;
    const moved = await attempt(() => call("set-aside", { path }));
    if (moved) toast(t("moved_to", moved));
    await refresh();
  }

  /** A file's certificates are issued together. @param {Outcome} outcome */
  function actions(outcome) {
    const { input, output, status } = outcome;
    const link = (/** @type {string} */ key, /** @type {() => unknown} */ click) =>
      button(t(key), click, { class: "link", name: `${key} ${input}` });
    return h(
      "div",
      { class: "actions" },
      status === "Checked" &&
        link("issue", () => issue(ofFile(input).filter((own) => own.status === "Checked")).then(refresh)),
      output && link("open_pdf", () => openPdf(output)),
      isReplaceable(outcome) &&
        link("replace", () =>
          replace(ofFile(input).filter((own) => isReplaceable(own) || own.status === "Checked")).then(refresh),
        ),
      link("set_aside", () => setAside(input)),
    );
  }

  function draw() {
    const wanted = search.value.trim().toLowerCase();
    const matches = (/** @type {Outcome} */ { input, number, item }) =>
      [input, number, ...item].join(" ").toLowerCase().includes(wanted);
    const shown = survey.outcomes.filter(matches).toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
    issueAll.textContent = t("issue_all", { count: ready().length });
    issueAll.disabled = ready().length === 0;
    const cells = (/** @type {Outcome} */ outcome) => [
      h("div", {}, h("a", { href: jobAddress(outcome.input) }, outcome.input), firstError(outcome)),
      h("strong", {}, outcome.number),
      outcome.item.join(" · "),
      stateBadge(outcome),
      verdictBadge(outcome.verdict),
      actions(outcome),
    ];
    const none = empty(t("no_jobs"), t("no_jobs_text"), workbookChooser("primary"), procedure());
    const headings = ["file", "number", "item", "state", "verdict", "actions"].map((key) => t(key));
    fill(body, problemList(survey.problems), survey.outcomes.length === 0 ? none : list(headings, shown, cells));
  }

  async function refresh() {
    survey = (await attempt(() => call("jobs", { paths: [] }))) ?? survey;
    draw();
  }

  fill(
    main,
    h(
      "div",
      { class: "toolbar" },
      h("h1", {}, t("jobs")),
      search,
      h("span", { class: "gap" }),
      workbookChooser(),
      procedure(),
      issueAll,
    ),
    body,
  );
  draw();
  watch("", signal, refresh);
}
