// The lab's template: a text whose blocks replace those of a built-in design.
/** @import { About, BuiltIn, Problem } from "../types.js" */
import { button, fill, h, options } from "../dom.js";
import { range } from "../parts/address.js";
import { EditedFile } from "../parts/edited-file.js";
import { lineOf } from "../parts/problems.js";
import { t } from "../words.js";

const BLOCKS = ["setup", "header", "footer", "cover", "method", "results", "uncertainty", "conformity", "closing"];

/** @param {string} name */
const blockPattern = (name) => new RegExp(`\\{%-? block ${name} -?%\\}[^]*?\\{%-? endblock( ${name})? -?%\\}`);

export class TemplateEditor {
  /** By name. @type {Map<string, EditedFile>} */
  #files = new Map();
  #name = "";
  /** @type {Problem[]} */
  #problems = [];
  #title = h("code");
  #gutter = h("div", { class: "gutter", "aria-hidden": "true" });
  /** @type {HTMLTextAreaElement} */
  #area = h("textarea", {
    name: "template",
    spellcheck: "false",
    wrap: "off",
    "aria-label": t("tab_template"),
    input: () => this.#typed(),
    scroll: () => this.#gutter.scrollTo(0, this.#area.scrollTop),
  });
  #block = h(
    "select",
    { "aria-label": t("block") },
    options(
      BLOCKS.map((name) => [name, t(`block_${name}`)]),
      "footer",
    ),
  );
  element = h(
    "div",
    { class: "template" },
    h("p", { class: "hint" }, t("template_text")),
    h(
      "div",
      { class: "row" },
      this.#block,
      button(t("change_block"), () => this.#openBlock()),
      h("span", { class: "gap" }),
      this.#title,
    ),
    h("div", { class: "editor" }, this.#gutter, this.#area),
  );

  /** @param {EditedFile} lab @param {About} about @param {BuiltIn} builtIn @param {() => unknown} changed */
  constructor(lab, about, builtIn, changed) {
    this.lab = lab;
    this.about = about;
    this.builtIn = builtIn;
    this.changed = changed;
  }

  get path() {
    return `templates/${this.#name || this.#chosen}.typ`;
  }
  get hasChanges() {
    return this.unsaved.length > 0;
  }
  get unsaved() {
    return [...this.#files.values()].filter((file) => file.hasChanges).map((file) => file.unsaved);
  }
  get #chosen() {
    return String(this.lab.state.values.style?.template ?? "standard").replace(/\.typ$/, "");
  }

  /** The lab's own template or, where it uses a built-in design, a new one that extends that. */
  async load() {
    const isTaken = (/** @type {string} */ name) =>
      this.about.templates.includes(name) || this.#files.get(name)?.state.text;
    const free = range(1, 99)
      .map((count) => (count === 1 ? "our-design" : `our-design-${count}`))
      .find((name) => !isTaken(name));
    this.#name = isTaken(this.#chosen) ? this.#chosen : (free ?? this.#chosen);
    const file = this.#files.get(this.#name) ?? (await EditedFile.open(this.path));
    this.#files.set(this.#name, file);
    this.#area.value = file.state.text || `{% extends "builtin/${this.#chosen}.typ" %}\n`;
    this.#title.textContent = this.path;
    this.mark(this.#problems);
  }

  async follow() {
    const file = this.#files.get(this.#name);
    const before = file?.state.text;
    await Promise.all([...this.#files.values()].map((own) => own.follow()));
    if (file?.state.text !== before) await this.load();
  }

  async save() {
    for (const file of this.#files.values()) if (!(await file.save())) return false;
    return true;
  }

  #typed() {
    this.#files.get(this.#name)?.set({ text: this.#area.value });
    if (this.#chosen !== this.#name) this.lab.edit([{ path: ["style", "template"], value: this.#name }]);
    this.mark(this.#problems);
    this.changed();
  }

  /** Goes to the block. One that the template lacks is first copied from the design that it extends. */
  #openBlock() {
    const pattern = blockPattern(this.#block.value);
    if (!pattern.test(this.#area.value)) {
      const design = this.#area.value.match(/extends "builtin\/([^"]+)"/)?.[1] ?? "";
      const builtIn = [design, "standard.typ"]
        .map((name) => this.builtIn.templates[name]?.match(pattern)?.[0])
        .find(Boolean);
      this.#area.value += `\n${builtIn}\n`;
      this.#typed();
    }
    this.goTo(this.#area.value.slice(0, this.#area.value.search(pattern)).split("\n").length + 1);
  }

  /** @param {number} line */
  goTo(line) {
    const start = this.#area.value
      .split("\n")
      .slice(0, line - 1)
      .reduce((sum, text) => sum + text.length + 1, 0);
    this.#area.setSelectionRange(start, start);
    this.#area.focus();
    this.#area.scrollTop = (line - 4) * (this.#gutter.firstElementChild?.clientHeight ?? 0);
  }

  /** @param {Problem[]} problems */
  mark(problems) {
    this.#problems = problems;
    const messages = new Map(problems.map((problem) => [lineOf(problem, this.path), problem.message]));
    const number = (/** @type {number} */ line) =>
      h("div", { class: messages.has(line) && "error", title: messages.get(line) }, String(line));
    fill(this.#gutter, range(1, this.#area.value.split("\n").length).map(number));
  }
}
