// Cells' addresses. Rows and columns count from 0.
/** @import { Address, Area } from "../types.js" */

/** @param {number} column @returns {string} */
export const columnName = (column) =>
  (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** @param {string} letters */
export const columnIndex = (letters) =>
  [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** @param {number} row @param {number} column */
export const cellName = (row, column) => `${columnName(column)}${row + 1}`;

/** @param {Area} area */
export const areaName = ([top, left, bottom, right]) =>
  top === bottom && left === right ? cellName(top, left) : `${cellName(top, left)}:${cellName(bottom, right)}`;

/** One number for a place in a sheet. @param {number} row @param {number} column */
export const placeKey = (row, column) => row * 2 ** 24 + column;

/** @param {Address} a @param {Address} b */
export const isSame = (a, b) => a.every((part, index) => part === b[index]);

/** @param {number} first @param {number} last */
export const range = (first, last) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
