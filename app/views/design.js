// The lab's details, its wording and its template, beside a live page.
/** @import { Run, Stage } from "../types.js" */
import { call, watch } from "../api.js";
import { button, fill, h, options, select, tabs, toast } from "../dom.js";
import { attempt, confirm } from "../parts/dialog.js";
import { EditedFile } from "../parts/edited-file.js";
import { labForm } from "../parts/lab-form.js";
import { LivePages } from "../parts/live-pages.js";
import { isError, lineOf, problemList } from "../parts/problems.js";
import { t } from "../words.js";
import { TemplateEditor } from "./template.js";
import { wordingForm } from "./wording.js";

const MOST_JOBS_OFFERED = 50;

/** @param {Stage} stage */
export async function showDesign(stage) {
  const { main, about, builtIn, signal } = stage;
  const lab = await EditedFile.open("lab.toml");
  const template = new TemplateEditor(lab, about, builtIn, changed);
  let [tab, job] = ["lab", ""];
  const pages = new LivePages(() => ({ path: job || undefined, unsaved: [lab.unsaved, ...template.unsaved] }));
  const [top, body, problems] = [
    h("div"),
    h("div", { class: "tab-body" }),
    h("div", { class: "below", "aria-live": "polite" }),
  ];
  const saveButton = button(t("save"), save, { class: "primary" });
  const discard = button(t("discard"), () => {
    stage.hasChanges = () => false;
    dispatchEvent(new HashChangeEvent("hashchange"));
  });
  stage.hasChanges = () => lab.hasChanges || template.hasChanges;

  function drawButtons() {
    saveButton.disabled = !stage.hasChanges();
    discard.disabled = saveButton.disabled;
  }

  function changed() {
    drawButtons();
    pages.redraw();
  }

  /** @param {string} key */
  async function open(key) {
    tab = key;
    fill(
      top,
      tabs(
        ["lab", "wording", "template"].map((own) => [own, t(`tab_${own}`)]),
        tab,
        open,
      ),
    );
    if (tab === "template") await attempt(() => template.load());
    fill(body, tab === "lab" ? labForm(lab, about) : tab === "wording" ? wordingForm(lab, builtIn) : template.element);
  }

  function save() {
    return attempt(async () => {
      await lab.settled();
      await pages.settled();
      const isBroken = pages.problems.some(isError);
      if (isBroken && !(await confirm(t("broken_title"), [t("broken_text")], t("save_anyway"), "danger"))) return;
      if ((await template.save()) && (await lab.save())) toast(t("design_saved"));
      else await open(tab);
      drawButtons();
    });
  }

  pages.addEventListener("drawn", () => {
    const way = (/** @type {import("../types.js").Problem} */ problem) => {
      const line = lineOf(problem, template.path);
      return line ? () => open("template").then(() => template.goTo(line)) : undefined;
    };
    // The hints on flags are for the command line.
    const shown = pages.problems.map((problem) => ({
      ...problem,
      hints: problem.hints.filter((hint) => !hint.startsWith("`--emit")),
    }));
    fill(problems, problemList(shown, way));
    template.mark(pages.problems);
  });
  lab.addEventListener("change", changed);

  const example = select("example", [["", t("sample_job")]], job, (path) => {
    job = path;
    pages.redraw();
  });
  const toolbar = h(
    "div",
    { class: "toolbar" },
    h("h1", {}, t("design")),
    h("span", { class: "gap" }),
    h("label", { class: "row" }, t("shown_with"), example),
    discard,
    saveButton,
  );
  fill(
    main,
    toolbar,
    h("div", { class: "split" }, h("div", { class: "side tabbed" }, top, body, problems), pages.element),
  );
  await open(tab);
  changed();
  watch("lab.toml", signal, async () => {
    const before = lab.state.text;
    await Promise.all([lab.follow(), template.follow()]);
    if (lab.state.text !== before) await open(tab);
    changed();
  });
  /** @type {Run} */
  const { outcomes } = await call("jobs", { paths: [] });
  const usable = new Set(outcomes.filter(({ status }) => status !== "Failed").map(({ input }) => input));
  example.append(...options([...usable].slice(0, MOST_JOBS_OFFERED).map((path) => [path, path])));
}
