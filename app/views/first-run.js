// In a folder without lab.toml: the lab's details, beside a live page.
/** @import { Stage } from "../types.js" */
import { fill, h } from "../dom.js";
import { attempt } from "../parts/dialog.js";
import { EditedFile } from "../parts/edited-file.js";
import { labForm } from "../parts/lab-form.js";
import { LivePages } from "../parts/live-pages.js";
import { isError, missingFact, problemList } from "../parts/problems.js";
import { language, t } from "../words.js";

/** @param {Stage} stage @param {() => unknown} done */
export async function showFirstRun({ main, about }, done) {
  const text = `# Who you are, and how your certificates look.\nformat = 1\n\n[lab]\n\n[style]\nlanguage = "${language}"\n`;
  const file = new EditedFile({ path: "lab.toml", text: "", version: "", values: null });
  file.set({ text, values: { style: { language } } });
  const pages = new LivePages(() => ({ unsaved: [file.unsaved] }));
  const problems = h("div", { "aria-live": "polite" });
  file.addEventListener("change", () => pages.redraw());
  // The form itself says what is still to be typed.
  const shown = () =>
    pages.problems.filter((problem) => !missingFact(problem) && !problem.message.startsWith("no DCC"));
  pages.addEventListener("drawn", () => fill(problems, problemList(shown())));

  const submit = (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    return attempt(async () => {
      await file.settled();
      await pages.settled();
      if (!pages.problems.some(isError) && (await file.save())) done();
    });
  };
  const form = h(
    "form",
    { class: "side", submit },
    h("h1", {}, t("welcome")),
    h("p", { class: "lead" }, t("welcome_text")),
    labForm(file, about),
    problems,
    h("div", { class: "row" }, h("button", { class: "primary" }, t("start"))),
  );
  fill(main, h("div", { class: "split" }, form, pages.element));
  form.querySelector("input")?.focus();
  await pages.redraw();
}
