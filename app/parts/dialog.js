// Modal dialogs.
/** @import { Child } from "../dom.js" */
import { addressOf, problemsOf } from "../api.js";
import { button, fill, h } from "../dom.js";
import { t } from "../words.js";
import { problemList } from "./problems.js";

export class Dialog {
  element = h("dialog", { "aria-labelledby": "dialog-title" });
  /** Settles with the dialog's return value. @type {Promise<string>} */
  closed = new Promise((settle) => this.element.addEventListener("close", () => settle(this.element.returnValue)));

  constructor() {
    document.body.append(this.element);
    this.element.showModal();
    this.closed.then(() => this.element.remove());
  }

  /** The last button has the focus. @param {string} title @param {Child[]} content @param {Child[]} [buttons] */
  show(title, content, buttons = [this.button(t("close"))]) {
    const paragraphs = content.map((part) => (typeof part === "string" ? h("p", {}, part) : part));
    const footer = h("footer", {}, buttons);
    fill(this.element, h("h2", { id: "dialog-title" }, title), h("div", { class: "content" }, paragraphs), footer);
    if (footer.lastElementChild instanceof HTMLElement) footer.lastElementChild.focus();
    return this;
  }

  /** @param {string} text @param {string} [value] @param {string} [kind] */
  button(text, value = "", kind = "") {
    return button(text, () => this.element.close(value), { class: kind });
  }
}

/** Enter alone cancels, so that the step is deliberate.
 * @param {string} title @param {Child[]} content @param {string} action @param {"primary" | "danger"} [kind] */
export async function confirm(title, content, action, kind = "primary") {
  const dialog = new Dialog();
  return (
    (await dialog.show(title, content, [dialog.button(action, "yes", kind), dialog.button(t("cancel"))]).closed) ===
    "yes"
  );
}

/** Shows what went wrong, if anything did.
 * @template T @param {() => Promise<T>} action @param {string} [title] */
export async function attempt(action, title = t("did_not_work")) {
  try {
    return await action();
  } catch (error) {
    await new Dialog().show(title, [problemList(problemsOf(error))]).closed;
    return undefined;
  }
}

/** In a tab of its own or, where the browser shows none, as a download. @param {string} path */
export const openPdf = (path) =>
  attempt(async () => {
    const address = await addressOf("pdf", { path });
    if (!navigator.pdfViewerEnabled || !open(address))
      h("a", { href: address, download: path.split("/").pop() }).click();
  });
