// A text file of the lab's while it is being changed: undo, saving, and a change by someone else meanwhile.
/** @import { Edit, Opened, Question, Values } from "../types.js" */
import { call } from "../api.js";
import { t } from "../words.js";
import { attempt, confirm } from "./dialog.js";

/** @typedef {{ text: string, values: Values, questions: Question[] }} State */

export class EditedFile extends EventTarget {
  /** @type {State[]} */
  #past = [];
  /** @type {State[]} */
  #future = [];
  /** Edits apply one after the other. @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Opened} opened */
  constructor({ path, text, version, values }) {
    super();
    this.path = path;
    this.version = version;
    this.savedText = text;
    /** @type {State} */
    this.state = { text, values: values ?? {}, questions: [] };
  }

  /** @param {string} path */
  static async open(path) {
    return new EditedFile(await call("read", { path }));
  }

  get hasChanges() {
    return this.state.text !== this.savedText;
  }
  get canUndo() {
    return this.#past.length > 0;
  }
  get canRedo() {
    return this.#future.length > 0;
  }

  /** As a preview takes it. @returns {[string, string]} */
  get unsaved() {
    return [this.path, this.state.text];
  }

  /** @param {State} state */
  #become(state) {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Partial<State>} change */
  set(change) {
    this.#past.push(this.state);
    this.#future = [];
    this.#become({ ...this.state, ...change });
  }

  /** @param {Edit[]} edits @param {(open: Question[]) => Question[]} [answer] What becomes of the open questions. */
  edit(edits, answer = (open) => open) {
    const apply = async () => {
      const edited = await call("edit", { path: this.path, text: this.state.text, edits });
      this.set({ ...edited, questions: answer(this.state.questions) });
    };
    this.#queue = this.#queue.then(() => attempt(apply));
    return this.#queue;
  }

  settled() {
    return this.#queue;
  }

  undo() {
    this.#move(this.#past, this.#future);
  }
  redo() {
    this.#move(this.#future, this.#past);
  }

  /** @param {State[]} from @param {State[]} to */
  #move(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.#become(state);
  }

  /** @param {Opened} opened */
  #adopt({ text, version, values }) {
    [this.version, this.savedText] = [version, text];
    this.set({ text, values: values ?? {}, questions: [] });
  }

  /** Follows the file on disk, unless that would lose changes made here. */
  async follow() {
    /** @type {Opened | null} */
    const opened = await call("read", { path: this.path }).catch(() => null);
    if (opened && opened.version !== this.version && !this.hasChanges) this.#adopt(opened);
  }

  /** Says whether the file now holds this text. Someone else's change is never overwritten. */
  async save() {
    await this.#queue;
    if (!this.hasChanges) return true;
    const { text } = this.state;
    const { version } = await call("save", { path: this.path, text, version: this.version });
    if (version) {
      [this.version, this.savedText] = [version, text];
      this.dispatchEvent(new Event("saved"));
    } else if (await confirm(t("stale_title"), [t("stale_text", { path: this.path })], t("stale_load"))) {
      this.#adopt(await call("read", { path: this.path }));
    }
    return Boolean(version);
  }
}
