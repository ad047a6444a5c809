// One job as it is being worked on: its sheets, its layout, its pages, and how it stands to what was issued.
/** @import { Address, Edit, Opened, Outcome, Preview, Problem, Question } from "../types.js" */
import { call, problemsOf } from "../api.js";
import { isSame } from "../parts/address.js";
import { EditedFile } from "../parts/edited-file.js";
import { LivePages } from "../parts/live-pages.js";
import { t } from "../words.js";
import { Grid } from "./grid.js";

export class Desk extends EventTarget {
  grid = new Grid();
  pages = new LivePages(
    () => ({ path: this.path, index: this.index, unsaved: this.file ? [this.file.unsaved] : [] }),
    (series, point) => this.#showResult(series, point),
  );
  /** The layout. A TOML job and a native workbook have none. @type {EditedFile | null} */
  file = null;
  /** How the workbook was known when it was opened. */
  kind = "";
  /** Which of the file's certificates is shown. */
  index = 0;
  /** Stays while a layout cannot be read at all. @type {Preview["used"] | undefined} */
  used;
  /** @type {Problem[]} */
  #ofProposing = [];
  /** @type {[series: number, point: number] | null} */
  #chosen = null;
  /** What a build would do with the saved files. @type {Outcome[]} */
  outcomes = [];

  /** @param {string} path */
  constructor(path) {
    super();
    this.path = path;
    this.pages.addEventListener("drawn", () => {
      this.used = this.pages.preview?.used ?? this.used;
      this.#changed();
    });
    this.grid.addEventListener("select", () => {
      this.#chosen = this.#resultAtSelection();
      if (this.#chosen) this.pages.scrollTo(this.#chosen.join(" "));
      this.dispatchEvent(new Event("select"));
    });
  }

  get layout() {
    return this.file?.state.values ?? {};
  }
  get questions() {
    return this.file?.state.questions ?? [];
  }
  get problems() {
    return this.layout.series || this.#ofProposing.length === 0 ? this.pages.problems : this.#ofProposing;
  }
  get hasFormChanged() {
    return this.problems.some(({ message }) => message.startsWith("the form has changed"));
  }

  #changed() {
    this.dispatchEvent(new Event("change"));
  }

  /** @returns {Promise<import("../types.js").Sheets>} */
  sheets() {
    return call("sheets", { path: this.path });
  }

  async loadLayout() {
    /** @type {{ kind: string, own: Opened, start: Opened | null }} */
    const { kind, own, start } = await call("layout", { path: this.path });
    this.kind = kind;
    if (kind === "native") return;
    const file = new EditedFile(own);
    this.file = file;
    if (start && !own.version) {
      file.state = { text: start.text, values: start.values ?? {}, questions: [] };
      // A layout that lab.toml names serves as it is, until it is changed here.
      if (kind === "saved") file.savedText = start.text;
    }
    if (kind === "unknown") file.state = await this.#proposal();
    file.addEventListener("change", () => {
      this.#changed();
      this.pages.redraw();
    });
  }

  async #proposal() {
    try {
      /** @type {{ layout: string, questions: Question[] }} */
      const { layout, questions } = await call("propose", { path: this.path });
      const { text, values } = await call("edit", { path: "", text: layout.trimStart(), edits: [] });
      // Missing facts are among the problems.
      return { text, values, questions: questions.filter(({ topic }) => topic !== "missing_facts") };
    } catch (error) {
      this.#ofProposing = problemsOf(error).map((problem) => ({ ...problem, hints: [t("tables_text")] }));
      return { text: "", values: {}, questions: [] };
    }
  }

  async propose() {
    this.file?.set(await this.#proposal());
  }

  /** `[form]` is written anew on saving. While it flags a change, only the user lifts it.
   * @param {Edit[]} edits @param {(open: Question[]) => Question[]} [answer] */
  edit(edits, answer) {
    return this.file?.edit(this.hasFormChanged ? edits : [{ path: ["form"], value: null }, ...edits], answer);
  }

  acceptChangedForm() {
    return this.file?.edit([{ path: ["form"], value: null }]);
  }

  async settled() {
    await this.file?.settled();
    await this.pages.settled();
  }

  /** @param {{ isForNextCopies: boolean }} how */
  async save({ isForNextCopies }) {
    const { file } = this;
    await this.settled();
    if (!file?.hasChanges) return true;
    if (!this.layout.form) {
      const landmarks = Object.entries(this.pages.preview?.landmarks ?? {});
      await file.edit(landmarks.map(([place, text]) => ({ path: ["form", place], value: text })));
    }
    const canBeRead = Boolean(this.pages.preview?.pages.length);
    if (!(await file.save())) return false;
    if (isForNextCopies && canBeRead) await call("save-form", { path: this.path });
    await this.survey();
    return true;
  }

  async survey() {
    this.outcomes = (await call("jobs", { paths: [this.path] })).outcomes;
    this.#changed();
  }

  /** The point that is explained, with all the cells that it comes from. */
  get result() {
    const [series = -1, number = -1] = this.#chosen ?? [];
    const { title, points = [] } = this.pages.preview?.series[series] ?? {};
    const point = points[number];
    if (!point) return null;
    const has = (/** @type {Address} */ reading, /** @type {[string, Address][]} */ cells) =>
      cells.some(([, cell]) => isSame(cell, reading));
    const used =
      point.readings.length > 0
        ? this.used?.points.find(({ cells }) => point.readings.every((reading) => has(reading, cells)))
        : undefined;
    return {
      title: `${title}, ${t("point", { number: number + 1 })}`,
      point,
      cells: used?.cells.map(([, cell]) => cell) ?? [],
    };
  }

  /** @returns {[number, number] | null} */
  #resultAtSelection() {
    const { sheet = "", area: [top, left, bottom] = [], whole } = this.grid.selection ?? {};
    if (whole || top !== bottom) return null;
    const isHere = (/** @type {Address} */ cell) => String(cell) === String([sheet, top, left]);
    const cells = this.used?.points.find((point) => point.cells.some(([, cell]) => isHere(cell)))?.cells ?? [];
    for (const [series, { points }] of (this.pages.preview?.series ?? []).entries()) {
      const isIt = (/** @type {Address} */ reading) => cells.some(([, cell]) => isSame(cell, reading));
      const point = points.findIndex(({ readings }) => readings.length > 0 && readings.every(isIt));
      if (point >= 0) return [series, point];
    }
    return null;
  }

  /** @param {number} series @param {number} point */
  #showResult(series, point) {
    const first = this.pages.preview?.series[series]?.points[point]?.readings[0];
    if (first && this.grid.sheetCount > 0) this.grid.reveal(first);
    this.#chosen = [series, point];
    this.dispatchEvent(new Event("select"));
  }
}
