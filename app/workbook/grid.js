// A workbook's sheets, with a selection by mouse and by keyboard.
/** @import { Address, Area, Sheets } from "../types.js" */
/** @import { Mark } from "./painter.js" */
import { fill, h, tabs } from "../dom.js";
import { columnName, range } from "../parts/address.js";
import { t } from "../words.js";
import { Geometry } from "./geometry.js";
import { paint, placed } from "./painter.js";

/** @typedef {[row: number, column: number]} Place */
/** @typedef {{ sheet: string, area: Area, whole: "columns" | "rows" | null }} Selection */

/** @type {Record<string, Place>} */
const STEPS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
};

export class Grid extends EventTarget {
  #canvas = h("div", { class: "canvas" });
  #body = h("div", { class: "cells", tabindex: 0, role: "application", "aria-label": t("grid_help") }, this.#canvas);
  #columns = h("div", { class: "heads columns", "aria-hidden": "true" });
  #rows = h("div", { class: "heads rows", "aria-hidden": "true" });
  #tabs = h("div", { class: "sheet-tabs" });
  element = h(
    "div",
    { class: "grid" },
    h("div", { class: "corner" }),
    this.#columns,
    this.#rows,
    this.#body,
    this.#tabs,
  );
  /** @type {Sheets} */
  #book = { sheets: [], looks: [] };
  /** @type {Map<string, Geometry>} */
  #geometries = new Map();
  /** By sheet. @type {Map<string, Map<number, Mark>>} */
  #marks = new Map();
  /** @type {{ from: Place, to: Place, whole: Selection["whole"] } | null} */
  #chosen = null;
  #frame = 0;
  sheet = "";

  constructor() {
    super();
    this.#body.addEventListener("scroll", () => this.#drawSoon());
    this.#body.addEventListener("keydown", (event) => this.#press(event));
    this.#dragOn(this.#canvas, null);
    this.#dragOn(this.#columns, "columns");
    this.#dragOn(this.#rows, "rows");
    const resized = () => {
      if (this.#chosen && !this.#chosen.whole) this.#scrollTo(this.#chosen.to);
      this.#drawSoon();
    };
    new ResizeObserver(resized).observe(this.#body);
  }

  /** @param {Sheets} book */
  load(book) {
    this.#book = book;
    this.#geometries.clear();
    const isThere = book.sheets.some(({ name }) => name === this.sheet);
    this.open(isThere ? this.sheet : (book.sheets.find(({ hidden }) => !hidden)?.name ?? ""));
  }

  get sheetCount() {
    return this.#book.sheets.length;
  }

  get geometry() {
    const sheet = this.#book.sheets.find(({ name }) => name === this.sheet) ?? {
      name: "",
      hidden: false,
      cells: [],
      merged: [],
      widths: [],
    };
    const geometry =
      this.#geometries.get(this.sheet) ?? new Geometry(sheet, this.#book.looks, this.#body.clientWidth - 8);
    this.#geometries.set(this.sheet, geometry);
    return geometry;
  }

  /** @returns {Selection | null} */
  get selection() {
    if (!this.#chosen) return null;
    const { from, to, whole } = this.#chosen;
    const { rows, columns } = this.geometry;
    const [top, bottom] = whole === "columns" ? [0, rows - 1] : [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
    const [left, right] = whole === "rows" ? [0, columns - 1] : [Math.min(from[1], to[1]), Math.max(from[1], to[1])];
    const isOneCell = top === bottom && left === right;
    return { sheet: this.sheet, area: isOneCell ? this.geometry.areaAt(top, left) : [top, left, bottom, right], whole };
  }

  /** The row in the middle of what is in view. */
  get rowInView() {
    return this.geometry.rowAt(this.#body.scrollTop + this.#body.clientHeight / 2);
  }

  /** @param {string} name */
  open(name) {
    if (name !== this.sheet) {
      this.sheet = name;
      this.#body.scrollTo(0, 0);
      this.#choose(null);
    }
    const { geometry } = this;
    Object.assign(this.#canvas.style, {
      width: `${geometry.x(geometry.columns)}px`,
      height: `${geometry.y(geometry.rows)}px`,
    });
    /** @type {[string, string][]} */
    const names = this.#book.sheets.map(({ name, hidden }) => [
      name,
      hidden ? t("hidden_sheet", { name }) : name || "CSV",
    ]);
    fill(
      this.#tabs,
      tabs(names, name, (chosen) => this.open(chosen)),
    );
    this.#draw();
  }

  /** @param {Map<string, Map<number, Mark>>} marks */
  mark(marks) {
    this.#marks = marks;
    this.#drawSoon();
  }

  /** @param {Address} address */
  reveal([sheet, row, column]) {
    this.open(sheet);
    this.#choose({ from: [row, column], to: [row, column], whole: null });
    this.#scrollTo([row, column]);
  }

  focus() {
    this.#body.focus();
  }

  /** @param {Place} place */
  #scrollTo([row, column]) {
    const { geometry } = this;
    const body = this.#body;
    body.scrollTop = Math.min(
      geometry.y(Math.max(0, row - 1)),
      Math.max(body.scrollTop, geometry.y(row + 2) - body.clientHeight),
    );
    body.scrollLeft = Math.min(
      geometry.x(column),
      Math.max(body.scrollLeft, geometry.x(column + 1) - body.clientWidth),
    );
  }

  /** @param {{ from: Place, to: Place, whole: Selection["whole"] } | null} chosen */
  #choose(chosen) {
    this.#chosen = chosen;
    this.#drawSoon();
    this.dispatchEvent(new Event("select"));
  }

  /** @param {HTMLElement} element @param {Selection["whole"]} whole */
  #dragOn(element, whole) {
    /** @param {PointerEvent} event @returns {Place} */
    const placeOf = (event) => {
      const { left, top } = this.#canvas.getBoundingClientRect();
      return [this.geometry.rowAt(event.clientY - top), this.geometry.columnAt(event.clientX - left)];
    };
    element.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      event.preventDefault();
      element.setPointerCapture(event.pointerId);
      this.#body.focus({ preventScroll: true });
      const to = placeOf(event);
      this.#choose({ from: event.shiftKey && this.#chosen ? this.#chosen.from : to, to, whole });
    });
    element.addEventListener("pointermove", (event) => {
      const to = placeOf(event);
      if (!element.hasPointerCapture(event.pointerId) || !this.#chosen || String(to) === String(this.#chosen.to))
        return;
      this.#choose({ ...this.#chosen, to });
      if (!whole) this.#scrollTo(to);
    });
  }

  /** Excel's keys. @param {KeyboardEvent} event */
  #press(event) {
    const { from, to } = this.#chosen ?? { from: /** @type {Place} */ ([0, 0]), to: /** @type {Place} */ ([0, 0]) };
    const step = STEPS[event.key];
    if (step) {
      const [top, left, bottom, right] = this.geometry.areaAt(...to);
      const within = (/** @type {number} */ index, /** @type {number} */ count) =>
        Math.max(0, Math.min(count - 1, index));
      /** @type {Place} */
      const next = [
        within(step[0] === 0 ? to[0] : (step[0] < 0 ? top : bottom) + step[0], this.geometry.rows),
        within(step[1] === 0 ? to[1] : (step[1] < 0 ? left : right) + step[1], this.geometry.columns),
      ];
      this.#choose({ from: event.shiftKey ? from : next, to: next, whole: null });
      this.#scrollTo(next);
    } else if (event.key === " " && (event.ctrlKey || event.shiftKey)) {
      this.#choose({ from, to, whole: event.ctrlKey ? "columns" : "rows" });
    } else if (event.key === "Enter") {
      this.dispatchEvent(new Event("enter"));
    } else {
      return;
    }
    event.preventDefault();
  }

  #drawSoon() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  #draw() {
    const { geometry, selection } = this;
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.#body;
    const [top, bottom] = [geometry.rowAt(scrollTop - 60), geometry.rowAt(scrollTop + clientHeight + 60)];
    const [left, right] = [geometry.columnAt(scrollLeft), geometry.columnAt(scrollLeft + clientWidth + 60)];
    const cells = paint(geometry, this.#book.looks, this.#marks.get(this.sheet) ?? new Map(), [
      top,
      left,
      bottom,
      right,
    ]);
    fill(this.#canvas, cells, selection && placed(h("div", { class: "selection" }), geometry, selection.area));

    const [firstRow, firstColumn, lastRow, lastColumn] = selection?.area ?? [-1, -1, -1, -1];
    /** @param {string} text @param {boolean} isChosen @param {Record<string, string>} style */
    const head = (text, isChosen, style) => {
      const element = h("div", { class: isChosen && "chosen" }, text);
      Object.assign(element.style, style);
      return element;
    };
    fill(
      this.#columns,
      range(left, right).map((column) =>
        head(columnName(column), firstColumn <= column && column <= lastColumn, {
          left: `${geometry.x(column) - scrollLeft}px`,
          width: `${geometry.x(column + 1) - geometry.x(column)}px`,
        }),
      ),
    );
    fill(
      this.#rows,
      range(top, bottom).map((row) =>
        head(String(row + 1), firstRow <= row && row <= lastRow, {
          top: `${geometry.y(row) - scrollTop}px`,
          height: `${geometry.y(row + 1) - geometry.y(row)}px`,
        }),
      ),
    );
  }
}
