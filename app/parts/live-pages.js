// The certificate's pages, redrawn as things change. Each is a picture, in which nothing can run.
/** @import { Preview, Problem } from "../types.js" */
import { call, problemsOf } from "../api.js";
import { busy, button, fill, h } from "../dom.js";
import { t } from "../words.js";

/** @typedef {{ path?: string, index?: number, unsaved: [string, string][] }} Request */

const PATIENCE = 2500;

export class LivePages extends EventTarget {
  #sheets = h(
    "div",
    { class: "sheets", tabindex: 0, role: "group", "aria-label": t("preview") },
    busy(t("typesetting")),
  );
  #note = h("span", { role: "status" });
  #zoom = button(t("enlarge"), () => this.#toggleSize(), { class: "link", name: "enlarge" });
  element = h(
    "section",
    { class: "pages" },
    h("header", {}, h("strong", {}, t("preview")), this.#note, this.#zoom),
    this.#sheets,
  );
  /** @type {Preview | null} */
  preview = null;
  /** @type {Problem[]} */
  problems = [];
  /** @type {Promise<void> | null} */
  #drawing = null;
  #isOutdated = false;
  #requests = 0;
  /** @type {string[]} */
  #addresses = [];

  /** @param {() => Request} request @param {(series: number, point: number) => unknown} [choose] For a click on a result. */
  constructor(request, choose) {
    super();
    this.request = request;
    this.choose = choose;
  }

  /** Requests that come while one is under way become a single one after it. */
  redraw() {
    this.#isOutdated = true;
    this.#drawing ??= this.#catchUp();
    return this.#drawing;
  }

  settled() {
    return this.#drawing;
  }

  async #catchUp() {
    this.element.setAttribute("aria-busy", "true");
    while (this.#isOutdated) {
      this.#isOutdated = false;
      const answer = await Promise.race([this.#ask(), this.#overtaken()]);
      if (!answer) continue;
      [this.preview, this.problems] = [answer.preview, answer.problems];
      await this.#draw();
      this.dispatchEvent(new Event("drawn"));
    }
    this.#drawing = null;
    this.element.setAttribute("aria-busy", "false");
  }

  async #ask() {
    try {
      /** @type {Preview} */
      const preview = await call("preview", this.request());
      return { preview, problems: preview.problems };
    } catch (error) {
      return { preview: null, problems: problemsOf(error) };
    }
  }

  /** Settles if a slow request is no longer wanted, so that a mended template need not wait for the runaway one. */
  async #overtaken() {
    const request = ++this.#requests;
    do await new Promise((resume) => setTimeout(resume, PATIENCE));
    while (request === this.#requests && this.#drawing && !this.#isOutdated);
  }

  async #draw() {
    const { pages = [], page_count: count = 0 } = this.preview ?? {};
    this.element.classList.toggle("outdated", pages.length === 0);
    if (pages.length === 0) {
      this.#note.textContent = this.#addresses.length > 0 ? t("pages_outdated") : "";
      if (this.#addresses.length === 0) fill(this.#sheets, h("div", { class: "empty" }, h("p", {}, t("no_pages"))));
      return;
    }
    const old = this.#addresses;
    this.#addresses = pages.map(({ svg }) => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })));
    const images = this.#addresses.map((src, index) =>
      h("img", { src, alt: t("page_of", { page: index + 1, count }) }),
    );
    // Decoded first, so that the page does not blink.
    await Promise.allSettled(images.map((image) => image.decode()));
    fill(
      this.#sheets,
      pages.map(({ rows }, index) => h("div", { class: "page" }, images[index], this.#results(rows))),
    );
    this.#note.textContent = count > pages.length ? t("first_pages", { shown: pages.length, count }) : "";
    for (const address of old) URL.revokeObjectURL(address);
  }

  /** A button over each row of results. @param {[string, number][]} rows */
  #results(rows) {
    const { choose } = this;
    if (!choose) return [];
    return rows.map(([anchor, height]) => {
      const [series = 0, point = 0] = anchor.split(" ").map(Number);
      const label = `${this.preview?.series[series]?.title}, ${t("point", { number: point + 1 })}`;
      const row = button("", () => choose(series, point), {
        class: "result",
        name: anchor,
        "aria-label": label,
        title: t("explain_tip"),
      });
      row.style.top = `${height * 100}%`;
      return row;
    });
  }

  /** Brings a result into view or, without one, the top of the cover. @param {string} [anchor] */
  scrollTo(anchor) {
    const row = anchor && this.#sheets.querySelector(`[name="${anchor}"]`);
    if (row instanceof HTMLElement) {
      const { top, bottom } = this.#sheets.getBoundingClientRect();
      const own = row.getBoundingClientRect().top;
      if (own < top || own > bottom - 40) this.#sheets.scrollBy(0, own - (top + bottom) / 2);
    } else if (!anchor) {
      this.#sheets.scrollTo(0, 0);
    }
  }

  #toggleSize() {
    this.#zoom.textContent = t(this.element.classList.toggle("large") ? "reduce" : "enlarge");
  }
}
