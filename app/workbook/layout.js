// A layout's tables and fields, and the edits that change them.
/** @import { Area, Edit, Path, Preview, Values } from "../types.js" */
/** @import { Geometry } from "./geometry.js" */
import { cellName, columnIndex, columnName, range } from "../parts/address.js";

/** @typedef {{ key: string, path: Path, keys: Values, positions: number[] }} Field `keys` always has `at`. */
/** @typedef {{ series: number, path: Path, keys: Values, isAcross: boolean, fields: Field[], fieldsPath: Path }} Table */

/** @param {any} value @returns {Values[]} */
const oneOrMore = (value) => (value === undefined ? [] : Array.isArray(value) ? value : [value]);

/** @param {Values} layout */
export const seriesOf = (layout) => oneOrMore(layout.series);

/** @param {Values} layout @param {number} index @returns {Path} */
export const seriesPath = (layout, index) => (Array.isArray(layout.series ?? []) ? ["series", index] : ["series"]);

/** `"C:E, G"`, or rows where points run across. @param {unknown} text */
export function positionsIn(text) {
  const index = (/** @type {string} */ part) => (/\d/.test(part) ? Number(part) - 1 : columnIndex(part.trim()));
  return String(text)
    .split(",")
    .flatMap((part) => {
      const [first = "", last] = part.split(":");
      return range(index(first), index(last || first));
    });
}

/** @param {number[]} positions @param {boolean} isAcross */
function written(positions, isAcross) {
  const name = (/** @type {number} */ position) => (isAcross ? String(position + 1) : columnName(position));
  const starts = positions.toSorted((a, b) => a - b).filter((position) => !positions.includes(position - 1));
  const run = (/** @type {number} */ start) => {
    let end = start;
    while (positions.includes(end + 1)) end++;
    return end === start ? name(start) : `${name(start)}:${name(end)}`;
  };
  return starts.map(run).join(", ");
}

/** @param {Values | undefined} fields @param {Path} path @param {string} [group] @returns {Field[]} */
function flattened(fields, path, group = "") {
  return Object.entries(fields ?? {}).flatMap(([name, value]) => {
    const isTable = typeof value === "object" && !Array.isArray(value);
    if (isTable && !("at" in value)) return flattened(value, [...path, name], `${group}${name}.`);
    const keys = isTable ? value : { at: value };
    return [{ key: group + name, path: [...path, name], keys, positions: keys.sheet ? [] : positionsIn(keys.at) }];
  });
}

/** Each with what the shared `[table]` gives it. @param {Values} layout @returns {Table[]} */
export function tablesOf(layout) {
  const shared = flattened(layout.table?.fields, ["table", "fields"]);
  return seriesOf(layout).flatMap((settings, series) =>
    oneOrMore(settings.table).map((own, index) => {
      const path = [...seriesPath(layout, series), "table", ...(Array.isArray(settings.table) ? [index] : [])];
      const fields = flattened(own.fields, [...path, "fields"]);
      return {
        series,
        path,
        keys: { ...layout.table, ...own },
        isAcross: "columns" in own || (!own.rows && !own.below && "columns" in (layout.table ?? {})),
        fields: [...fields, ...shared.filter(({ key }) => !fields.some((field) => field.key === key))],
        fieldsPath: !own.fields && shared.length > 0 ? ["table", "fields"] : [...path, "fields"],
      };
    }),
  );
}

/** @param {Table} table @param {string} sheet */
export const isOn = (table, sheet) =>
  !table.keys.sheet || sheet === "" || table.keys.sheet.toLowerCase() === sheet.toLowerCase();

/** The table on this sheet that lies nearest to a cell.
 * @param {Table[]} tables @param {Preview["used"] | undefined} used @param {import("../types.js").Address} address */
export function nearest(tables, used, [sheet, row, column]) {
  const least = (/** @type {number[]} */ all, /** @type {number} */ to) =>
    all.reduce((best, one) => Math.min(best, Math.abs(one - to)), 1e6);
  /** @param {Table} table */
  function distance({ series, keys, isAcross, fields }) {
    const [line, position] = isAcross ? [column, row] : [row, column];
    const read = used?.points
      .filter((point) => point.series === series)
      .flatMap(({ cells }) => cells.filter(([, cell]) => cell[0] === sheet));
    const stated = keys.columns ?? keys.rows;
    const lines =
      stated && !/:\s*$/.test(stated)
        ? positionsIn(stated)
        : (read ?? []).map(([, cell]) => (isAcross ? cell[2] : cell[1]));
    return (
      least(lines, line) +
      least(
        fields.flatMap(({ positions }) => positions),
        position,
      ) /
        100
    );
  }
  const ranked = tables.filter((table) => isOn(table, sheet)).map((table) => ({ table, distance: distance(table) }));
  return ranked.toSorted((a, b) => a.distance - b.distance)[0]?.table;
}

/** @param {Field} field @param {Values} changes `undefined` removes a key. @returns {Edit} */
export function changed({ path, keys }, changes) {
  const kept = Object.entries({ ...keys, ...changes }).filter(([, value]) => value !== undefined);
  return { path, value: kept.length === 1 ? kept[0]?.[1] : Object.fromEntries(kept) };
}

/**
 * Makes these positions the field `key` or, without a key, unread. No other field keeps them.
 * @param {Table} table @param {number[]} positions @param {{ key: string, unit: string, isAdded: boolean }} meaning
 */
export function assign({ fields, fieldsPath, isAcross }, positions, { key, unit, isAdded }) {
  const touched = fields.filter((field) => field.positions.some((position) => positions.includes(position)));
  /** @type {Edit[]} */
  const edits = touched
    .filter((field) => field.key !== key)
    .map((field) => {
      const rest = field.positions.filter((position) => !positions.includes(position));
      return rest.length > 0 ? changed(field, { at: written(rest, isAcross) }) : { path: field.path, value: null };
    });
  if (!key) return edits;
  const before = fields.find((field) => field.key === key);
  const all = isAdded && before ? [...new Set([...before.positions, ...positions])] : positions;
  // How a column is read goes with the column, and not with the key.
  const { unit_at, fill_down } = (isAdded ? before : touched[0])?.keys ?? {};
  const keys = { at: written(all, isAcross), unit: unit || undefined, unit_at: unit ? undefined : unit_at, fill_down };
  return [
    ...edits,
    changed({ key, path: before?.path ?? [...fieldsPath, ...key.split(".")], keys, positions: all }, {}),
  ];
}

/** @param {Area} area @param {boolean} isAcross */
const extent = ([top, left, bottom, right], isAcross) =>
  isAcross ? { columns: `${columnName(left)}:${columnName(right)}` } : { rows: `${top + 1}:${bottom + 1}` };

/** @param {Table} table @param {Area} area @returns {Edit[]} */
export function resized({ path, isAcross }, area) {
  return Object.entries({ below: null, until: null, ...extent(area, isAcross) }).map(([key, value]) => ({
    path: [...path, key],
    value,
  }));
}

/** @param {Values} layout @param {string} sheet @param {Area} area @param {{ isAcross: boolean }} how @returns {Edit[]} */
export function newTable(layout, sheet, area, { isAcross }) {
  const path = ["series", seriesOf(layout).length, "table"];
  return Object.entries({ sheet: sheet || null, ...extent(area, isAcross) }).map(([key, value]) => ({
    path: [...path, key],
    value,
  }));
}

/** By its label where that stands once, so that it is found in a copy with more rows.
 * @param {Geometry} geometry @param {number} row @param {number} column */
export function pointer(geometry, row, column) {
  const { name, cells } = geometry.sheet;
  const sheet = name ? { sheet: name } : {};
  const plain = (/** @type {string} */ text) => text.replace(/[:：]\s*$/, "").trim();
  const inline = geometry
    .text(row, column)
    .match(/^(\D[^:：]*)[:：]\s*\S/)?.[1]
    ?.trim();
  if (inline) return { label: inline, ...sheet };
  const beside = range(0, column - 1)
    .map((left) => geometry.cell(row, left))
    .findLast((cell) => cell && plain(cell[2]));
  const label = beside?.[3] === "t" && !/\d/.test(beside[2]) ? plain(beside[2]) : "";
  const isOnce = label && cells.filter((cell) => plain(cell[2]).toLowerCase() === label.toLowerCase()).length === 1;
  return isOnce ? { label, column: columnName(column), ...sheet } : { cell: cellName(row, column), ...sheet };
}
