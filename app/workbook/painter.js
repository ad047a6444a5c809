// Draws the part of a sheet that is in view. A whole large sheet would take seconds.
/** @import { Area, Cell, Look } from "../types.js" */
/** @import { Geometry } from "./geometry.js" */
import { h } from "../dom.js";
import { placeKey, range } from "../parts/address.js";

/** @typedef {{ classes: string[], titles: string[] }} Mark What the layout makes of a cell, and its problems. */

/** A text may run on over so many empty cells, as it does in Excel. */
const MOST_OVERFLOW = 12;

/** @template {HTMLElement} E @param {E} element @param {Geometry} geometry @param {Area} area */
export function placed(element, geometry, [top, left, bottom, right]) {
  const [x, y] = [geometry.x(left), geometry.y(top)];
  Object.assign(element.style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${geometry.x(right + 1) - x}px`,
    height: `${geometry.y(bottom + 1) - y}px`,
  });
  return element;
}

/** @param {Geometry} geometry @param {number} row @param {number} column */
function roomFor(geometry, row, column) {
  let end = column + 1;
  while (end < column + MOST_OVERFLOW && !geometry.text(row, end)) end++;
  return geometry.x(end) - geometry.x(column) - 6;
}

/** @param {Geometry} geometry @param {Cell} cell @param {Look | undefined} look @param {Mark | undefined} mark */
function drawCell(geometry, [row, column, text, kind], look, mark) {
  const merged = geometry.merged.get(placeKey(row, column));
  const fill = mark ? null : look?.fill;
  const classes = [
    "cell",
    look?.align ?? (kind === "n" && "right"),
    look?.bold && "bold",
    look?.italic && "italic",
    look?.border && "bordered",
    (look?.wraps || text.includes("\n")) && "wraps",
    merged && "merged",
    kind === "f" && "fault",
    fill && fill[0] + 2 * fill[1] + fill[2] < 480 && "dark",
    ...(mark?.classes ?? []),
  ];
  const content = h("span", {}, kind === "f" ? "#!" : text);
  const title = [text, ...(mark?.titles ?? [])].join("\n");
  const element = h("div", { class: classes.filter(Boolean).join(" "), title }, content);
  if (fill) element.style.background = `rgb(${fill.join(" ")})`;
  if (kind === "t" && text && !merged && !look?.wraps && (look?.align ?? "left") === "left")
    content.style.maxWidth = `${roomFor(geometry, row, column)}px`;
  return placed(element, geometry, merged ?? [row, column, row, column]);
}

/** @param {Geometry} geometry @param {Look[]} looks @param {Map<number, Mark>} marks @param {Area} view */
export function paint(geometry, looks, marks, [top, left, bottom, right]) {
  const elements = [
    ...range(top, bottom).map((row) => placed(h("div", { class: "rule across" }), geometry, [row, left, row, right])),
    ...range(left, right).map((column) =>
      placed(h("div", { class: "rule down" }), geometry, [top, column, bottom, column]),
    ),
  ];
  const start = Math.max(0, left - MOST_OVERFLOW);
  const reachingIn = geometry.sheet.merged.filter(
    (area) => area[2] >= top && area[3] >= left && (area[0] < top || area[1] < start),
  );
  const places = range(top, bottom).flatMap((row) => range(start, right).map((column) => [row, column]));
  for (const [row = 0, column = 0] of [...reachingIn, ...places]) {
    const mark = marks.get(placeKey(row, column));
    /** @type {Cell | undefined} */
    const cell = geometry.cell(row, column) ?? (mark && [row, column, "", "t", null]);
    if (cell) elements.push(drawCell(geometry, cell, looks[cell[4] ?? -1], mark));
  }
  return elements;
}
