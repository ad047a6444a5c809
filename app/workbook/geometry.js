// Where a sheet's rows and columns lie, in pixels.
/** @import { Area, Cell, Look, Sheet } from "../types.js" */
import { placeKey } from "../parts/address.js";

const ROW = 20;
const LINE = 15;
const CHARACTER = 6.4;
const MOST_LINES = 4;
/** Empty rows and columns that follow the filled ones. */
const MARGIN = 12;

/** @param {ArrayLike<number>} sizes The edges before each of them, and after the last. */
function edges(sizes) {
  const sums = new Float64Array(sizes.length + 1);
  for (let index = 0; index < sizes.length; index++) sums[index + 1] = (sums[index] ?? 0) + (sizes[index] ?? 0);
  return sums;
}

/** @param {Float64Array} edges @param {number} at */
function indexAt(edges, at) {
  let [low, high] = [0, edges.length - 2];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((edges[middle] ?? 0) <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Geometry {
  /** @type {Map<number, Cell>} */
  #cells = new Map();

  /** @param {Sheet} sheet @param {Look[]} looks @param {number} room The width in view. */
  constructor(sheet, looks, room) {
    let [rows, columns] = [24, 4];
    for (const cell of sheet.cells) {
      this.#cells.set(placeKey(cell[0], cell[1]), cell);
      [rows, columns] = [Math.max(rows, cell[0]), Math.max(columns, cell[1])];
    }
    this.sheet = sheet;
    this.rows = rows + MARGIN;
    this.columns = columns + MARGIN;
    /** @type {Map<number, Area>} By their first cell. */
    this.merged = new Map(sheet.merged.map((area) => [placeKey(area[0], area[1]), area]));
    this.xs = edges(this.#widths(room));
    this.ys = edges(this.#heights(looks));
  }

  /** The workbook's own, a little less if all then fits, but never so narrow that a number or a heading is cut short.
   * @param {number} room */
  #widths(room) {
    const widths = new Float64Array(this.columns).fill(9);
    for (const [first, last, width] of this.sheet.widths) widths.fill(Math.max(width, 2), first, last + 1);
    const filled = widths.slice(0, this.columns - MARGIN + 1);
    const scale = (room - 5 * filled.length) / CHARACTER / filled.reduce((sum, width) => sum + width, 0);
    if (scale < 1 && scale > 0.75) widths.set(filled.map((width) => width * scale));
    for (const [row, column, text, kind] of this.sheet.cells) {
      const isCut = kind === "n" || (kind === "t" && this.sheet.widths.length === 0 && this.text(row, column + 1));
      if (isCut && !this.merged.has(placeKey(row, column)))
        widths[column] = Math.max(widths[column] ?? 0, Math.min(text.length * 1.15 + 1, 24));
    }
    return widths.map((width) => Math.round(width * CHARACTER + 5));
  }

  /** @param {Look[]} looks */
  #heights(looks) {
    const heights = new Float64Array(this.rows).fill(ROW);
    for (const [row, column, text, kind, look] of this.sheet.cells) {
      const wraps = kind === "t" && (text.includes("\n") || (look !== null && looks[look]?.wraps));
      if (!wraps) continue;
      const [top, , bottom, right] = this.merged.get(placeKey(row, column)) ?? [row, column, row, column];
      const room = (this.x(right + 1) - this.x(column)) / CHARACTER;
      const lines = text.split("\n").reduce((sum, line) => sum + Math.ceil(line.length / room), 0);
      if (top === bottom) heights[row] = Math.max(heights[row] ?? 0, ROW + (Math.min(lines, MOST_LINES) - 1) * LINE);
    }
    return heights;
  }

  /** @param {number} row @param {number} column */
  cell(row, column) {
    return this.#cells.get(placeKey(row, column));
  }

  /** @param {number} row @param {number} column */
  text(row, column) {
    return this.cell(row, column)?.[2] ?? "";
  }

  /** The merged range that holds this cell, or else the cell. @param {number} row @param {number} column @returns {Area} */
  areaAt(row, column) {
    const holds = (/** @type {Area} */ [top, left, bottom, right]) =>
      top <= row && row <= bottom && left <= column && column <= right;
    return this.sheet.merged.find(holds) ?? [row, column, row, column];
  }

  /** @param {number} column */
  x(column) {
    return this.xs[Math.min(column, this.columns)] ?? 0;
  }

  /** @param {number} row */
  y(row) {
    return this.ys[Math.min(row, this.rows)] ?? 0;
  }

  /** @param {number} x */
  columnAt(x) {
    return indexAt(this.xs, x);
  }

  /** @param {number} y */
  rowAt(y) {
    return indexAt(this.ys, y);
  }
}
