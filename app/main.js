// The frame: the bar at the top, which view is shown, and files that are dropped anywhere.
/** @import { Stage } from "./types.js" */
import { call, problemsOf } from "./api.js";
import { busy, button, fill, h, select } from "./dom.js";
import { confirm } from "./parts/dialog.js";
import { problemList } from "./parts/problems.js";
import { showCertificates } from "./views/certificates.js";
import { showDesign } from "./views/design.js";
import { showDrop, takeFile } from "./views/drop.js";
import { showFirstRun } from "./views/first-run.js";
import { showJobs } from "./views/jobs.js";
import { LANGUAGES, language, setLanguage, t } from "./words.js";
import { showJob } from "./workbook/view.js";

/** @type {Record<string, (stage: Stage, argument: string) => unknown>} */
const VIEWS = { "": showDrop, job: showJob, jobs: showJobs, certificates: showCertificates, design: showDesign };
/** @type {[view: string, wording: string][]} */
const MENU = [
  ["", "workbook"],
  ["jobs", "jobs"],
  ["certificates", "certificates"],
  ["design", "design"],
];

const top = /** @type {HTMLElement} */ (document.querySelector("#top"));
const view = /** @type {HTMLElement} */ (document.querySelector("#view"));

/** @type {Stage | null} */
let stage = null;
let leaving = new AbortController();
let shownHash = location.hash;

const mayLeave = async () =>
  !stage?.hasChanges() || confirm(t("unsaved_title"), [t("unsaved_text")], t("discard"), "danger");

/** @param {string} current */
function drawTop(current) {
  const link = (/** @type {[string, string]} */ [name, wording]) =>
    h("a", { href: `#/${name}`, "aria-current": name === current && "page" }, t(wording));
  const choice = select("app-language", LANGUAGES, language, async (code) => {
    if (!(await mayLeave())) return drawTop(current);
    setLanguage(code);
    await show();
  });
  choice.setAttribute("aria-label", t("app_language"));
  fill(
    top,
    h("span", { class: "brand" }, h("img", { src: "icon.svg", alt: "" }), "calcert"),
    h("nav", {}, stage?.about.has_lab && MENU.map(link)),
    h("span", { class: "folder", title: t("lab_folder") }, stage?.about.folder),
    choice,
  );
}

async function show() {
  const [, name = "", argument = ""] = location.hash.split("/");
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  // Each view gets an element of its own, so that one that answers late draws over nothing.
  const main = h("div", { class: "view" }, busy(t("loading")));
  [stage, shownHash] = [null, location.hash];
  document.documentElement.lang = language;
  view.replaceChildren(main);
  try {
    const [about, builtIn] = await Promise.all([call("about"), call("built-in")]);
    if (signal.aborted) return;
    stage = { main, about, builtIn, signal, hasChanges: () => false };
    drawTop(name === "job" ? "" : name);
    if (about.has_lab) await (VIEWS[name] ?? showDrop)(stage, decodeURIComponent(argument));
    else await showFirstRun(stage, show);
  } catch (error) {
    if (!stage) drawTop("");
    const again = button(t("try_again"), show);
    fill(main, h("div", { class: "empty" }, h("h2", {}, t("cannot_open")), problemList(problemsOf(error)), again));
  }
}

addEventListener("hashchange", async () => {
  if (location.hash.startsWith("#token=")) location.reload();
  else if (await mayLeave()) await show();
  else history.replaceState(null, "", shownHash);
});
addEventListener("beforeunload", (event) => stage?.hasChanges() && event.preventDefault());
addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  if (stage?.about.has_lab) document.body.dataset.drop = t("drop_here");
});
addEventListener("dragleave", (event) => event.relatedTarget || delete document.body.dataset.drop);
addEventListener("drop", async (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length > 0) event.preventDefault();
  delete document.body.dataset.drop;
  for (const file of stage?.about.has_lab ? files : []) await takeFile(file, files.length > 1 ? "#/jobs" : undefined);
});

await show();
