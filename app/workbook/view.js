// A job: its workbook or its text, beside its certificate.
/** @import { Stage } from "../types.js" */
import { call, watch } from "../api.js";
import { busy, button, fill, h, select, toast } from "../dom.js";
import { range } from "../parts/address.js";
import { badge, stateBadge, verdictBadge } from "../parts/badges.js";
import { attempt, openPdf } from "../parts/dialog.js";
import { isError, lineOf } from "../parts/problems.js";
import { isReplaceable, issue, replace } from "../views/issue.js";
import { t } from "../words.js";
import { Desk } from "./desk.js";
import { inspector } from "./inspector.js";
import { legend, marksOf } from "./marks.js";
import { Panel } from "./panel.js";

/** @param {Desk} desk */
function toolbar(desk) {
  const forNextCopies = h("input", { type: "checkbox", checked: true, name: "next-copies" });
  const save = () => desk.save({ isForNextCopies: forNextCopies.checked });
  const element = h("div", { class: "toolbar" });

  /** The step depends on how the saved job stands to what has been issued. */
  const proceed = () =>
    attempt(async () => {
      await desk.settled();
      if (desk.problems.some(isError) || !(await save())) return;
      await desk.survey();
      const [ready, inTheWay] = [
        desk.outcomes.filter(({ status }) => status === "Checked"),
        desk.outcomes.filter(isReplaceable),
      ];
      if (ready.length > 0) await issue(ready);
      else if (inTheWay.length > 0) await replace(inTheWay);
      await desk.survey();
    });

  function draw() {
    const { file, path, questions, pages } = desk;
    const outcome = file?.hasChanges ? undefined : desk.outcomes[desk.index];
    const output = outcome?.output;
    const count = pages.preview?.count ?? 1;
    const obstacle = questions.length > 0 ? t("answer_first") : desk.problems.some(isError) && t("mend_first");
    /** @type {[string, string][]} */
    const numbers = range(0, count - 1).map((index) => [
      String(index),
      desk.outcomes[index]?.number ?? String(index + 1),
    ]);
    const choose = (/** @type {string} */ index) => {
      desk.index = Number(index);
      pages.redraw();
    };
    const saveNow = () => attempt(async () => (await save()) && toast(t("saved_as", { path: file?.path ?? "" })));
    const isReplacing = outcome && isReplaceable(outcome);
    fill(
      element,
      h("h1", { title: path }, path.split("/").pop()),
      count > 1 &&
        h("label", { class: "row" }, t("number"), select("certificate", numbers, String(desk.index), choose)),
      file?.hasChanges ? badge(t("not_saved"), "doubt") : outcome && stateBadge(outcome),
      !obstacle && verdictBadge(pages.preview?.verdict ?? null),
      h("span", { class: "gap" }),
      desk.kind !== "toml" &&
        button(t("launch"), () => attempt(() => call("launch", { path })), { class: "link", title: t("launch_tip") }),
      file && [
        button(t("undo"), () => file.undo(), { disabled: !file.canUndo, title: "Ctrl+Z" }),
        button(t("redo"), () => file.redo(), { disabled: !file.canRedo, title: "Ctrl+Y" }),
        h("label", { class: "row", title: t("next_copies_tip") }, forNextCopies, t("next_copies")),
        button(t("save"), saveNow, {
          disabled: !file.hasChanges || questions.length > 0,
          title: questions.length > 0 && t("answer_first"),
        }),
      ],
      output && button(t("open_pdf"), () => openPdf(output), { class: !isReplacing && "primary" }),
      (!output || isReplacing) &&
        button(`${t(isReplacing ? "replace" : "issue")}…`, proceed, {
          class: "primary",
          name: "issue",
          disabled: Boolean(obstacle) || !pages.preview,
          title: obstacle,
        }),
    );
  }
  desk.addEventListener("change", draw);
  draw();
  return element;
}

/** A TOML job's text, with its problems marked. @param {Desk} desk */
function source(desk) {
  const element = h("ol", { class: "source", tabindex: 0, "aria-label": desk.path });
  desk.pages.addEventListener("drawn", async () => {
    /** @type {{ text: string }} */
    const { text } = await call("read", { path: desk.path }).catch(() => ({ text: "" }));
    const messages = new Map(desk.problems.map((problem) => [lineOf(problem, desk.path), problem.message]));
    fill(
      element,
      text
        .split("\n")
        .map((line, index) =>
          h("li", { class: messages.has(index + 1) && "error", title: messages.get(index + 1) }, line),
        ),
    );
  });
  return element;
}

/** @param {Stage} stage @param {string} path */
export async function showJob(stage, path) {
  const { main, signal } = stage;
  const desk = new Desk(path);
  const isToml = path.toLowerCase().endsWith(".toml");
  if (isToml) desk.kind = "toml";
  stage.hasChanges = () => Boolean(desk.file?.hasChanges && desk.file.canUndo);
  const panel = new Panel(desk);
  const [key, below] = [h("div", { class: "legend" }), h("div", { class: "inspector" })];
  const waiting = h("aside", { class: "panel" }, busy(t("proposing")));
  const middle = h("section", { class: "middle" }, isToml ? source(desk) : [desk.grid.element, key], below);

  const markCells = () => desk.grid.mark(marksOf(desk.used, desk.problems, desk.result?.cells ?? []));
  function drawSelection() {
    markCells();
    fill(below, inspector(desk));
  }
  desk.addEventListener("select", drawSelection);
  desk.addEventListener("change", () => panel.draw());
  desk.pages.addEventListener("drawn", () => {
    fill(key, legend(desk.used));
    // Drawing anew would take away a choice that is being made.
    if (below.querySelector("form:focus-within")) markCells();
    else drawSelection();
  });
  desk.grid.addEventListener("enter", () =>
    /** @type {HTMLElement | null} */ (below.querySelector("select, button"))?.focus(),
  );
  addEventListener(
    "keydown",
    (event) => {
      const isInText = event.target instanceof Element && event.target.matches("input, textarea, dialog *");
      if (isInText || !(event.ctrlKey || event.metaKey)) return;
      if (event.key === "z") desk.file?.undo();
      if (event.key === "y" || event.key === "Z") desk.file?.redo();
    },
    { signal },
  );

  // The sheet shows while its layout is still being worked out.
  const layout = isToml ? null : desk.loadLayout();
  layout?.catch(() => {});
  const sheets = isToml ? null : await desk.sheets();
  fill(main, toolbar(desk), h("div", { class: "desk" }, waiting, middle, desk.pages.element));
  if (sheets) desk.grid.load(sheets);
  await layout;
  await desk.pages.redraw();
  waiting.replaceWith(panel.element);
  desk.pages.scrollTo("0 0");
  const [, first] = desk.used?.points[0]?.cells[0] ?? [];
  if (first && !isToml && !desk.grid.selection) desk.grid.open(first[0]);

  watch(path, signal, async (isOwn) => {
    // While Excel saves, the file is away for a moment. The pages then say what is wrong.
    if (isOwn && !isToml)
      await desk.sheets().then(
        (saved) => desk.grid.load(saved),
        () => {},
      );
    await desk.file?.follow();
    await desk.pages.redraw();
    await desk.survey().catch(() => {});
  });
  await desk.survey();
}
