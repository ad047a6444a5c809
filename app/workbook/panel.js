// Beside the sheet: what is left to do, the facts, and the tables' settings.
/** @import { Problem } from "../types.js" */
/** @import { Desk } from "./desk.js" */
import { button, fill, h, isTypingIn, tabs } from "../dom.js";
import { cellOf, isError, missingFact, problemList } from "../parts/problems.js";
import { t } from "../words.js";
import { factsForm } from "./facts.js";
import { questionCards } from "./questions.js";
import { tablesForm } from "./tables.js";

export class Panel {
  #tab = "check";
  #top = h("div");
  #body = h("div", { class: "tab-body" });
  element = h("aside", { class: "panel" }, this.#top, this.#body);

  /** @param {Desk} desk */
  constructor(desk) {
    this.desk = desk;
  }

  /** @param {string} tab @param {string} [focus] The name of a control in it. */
  open(tab, focus) {
    this.#tab = tab;
    this.#body.replaceChildren();
    this.#body.scrollTop = 0;
    this.desk.pages.scrollTo(tab === "facts" ? undefined : "0 0");
    this.draw();
    const control = focus && this.#body.querySelector(`[name^="${focus}"]`);
    if (control instanceof HTMLElement) control.focus();
  }

  draw() {
    const { desk } = this;
    const open = desk.questions.length + desk.problems.filter(isError).length;
    /** @type {[string, string][]} */
    const all = [
      ["check", open > 0 ? `${t("tab_check")} (${open})` : t("tab_check")],
      ["facts", t("tab_facts")],
      ["tables", t("tab_tables")],
    ];
    fill(
      this.#top,
      tabs(desk.file ? all : all.slice(0, 1), this.#tab, (tab) => this.open(tab)),
    );
    // Drawing anew would take away what is being typed.
    if (isTypingIn(this.#body) && this.#tab !== "check") return;
    fill(
      this.#body,
      this.#tab === "facts" ? factsForm(desk) : this.#tab === "tables" ? tablesForm(desk) : this.#checks(),
    );
  }

  /** @param {Problem} problem */
  #wayTo(problem) {
    const [cell, fact] = [cellOf(problem), missingFact(problem)];
    if (fact) return this.desk.file ? () => this.open("facts", fact) : undefined;
    return cell && this.desk.grid.sheetCount > 0 ? () => this.desk.grid.reveal(cell) : undefined;
  }

  #notice() {
    const { desk } = this;
    if (desk.hasFormChanged) {
      const actions = [
        button(t("form_accept"), () => desk.acceptChangedForm()),
        button(t("propose_anew"), () => desk.propose()),
      ];
      return h(
        "div",
        { class: "notice doubt" },
        h("strong", {}, t("form_changed")),
        h("p", {}, t("form_changed_text")),
        h("div", { class: "row" }, actions),
      );
    }
    const key =
      desk.kind === "unknown" && desk.file?.version
        ? ""
        : { unknown: "form_new", recognised: "form_known", native: "form_native", toml: "form_toml" }[desk.kind];
    return key && h("div", { class: "notice" }, h("strong", {}, t(key)), h("p", {}, t(`${key}_text`)));
  }

  #checks() {
    const { desk } = this;
    const isDone = desk.pages.preview && desk.questions.length === 0 && !desk.problems.some(isError);
    // The notice says what to do about a changed form, and a line of the layout means nothing to the user.
    const plain = (/** @type {Problem} */ problem) => ({
      ...problem,
      hints: problem.message.startsWith("the form has changed") ? [] : problem.hints,
      location: desk.file && problem.location?.includes(".layout.toml") ? null : problem.location,
    });
    const questions = questionCards(desk);
    const problems = problemList(desk.problems.map(plain), (problem) => this.#wayTo(problem));
    const done =
      isDone && h("div", { class: "notice good" }, h("strong", {}, t("all_clear")), h("p", {}, t("all_clear_text")));
    return h("div", { class: "form" }, this.#notice(), questions, done, problems);
  }
}
