// What the server sends.

/** @typedef {{ severity: "Error" | "Warning", message: string, location: string | null, hints: string[] }} Problem */
/** @typedef {[sheet: string, row: number, column: number]} Address */
/** @typedef {Record<string, any>} Values A TOML table as the user wrote it, with numbers and dates as text. */
/** @typedef {(string | number)[]} Path */
/** @typedef {{ path: Path, value: unknown, is_date?: boolean }} Edit `null` removes what is there. */
/** @typedef {{ path: string, text: string, version: string, values: Values | null }} Opened */
/** @typedef {{ topic: string, subject: string, text: string, series: number[] }} Question */

/**
 * @typedef {object} About
 * @property {string} version
 * @property {string} folder
 * @property {boolean} has_lab
 * @property {string[]} designs
 * @property {string[]} templates
 * @property {string[]} languages
 * @property {string[]} procedures
 */

/** @typedef {{ templates: Record<string, string>, wording: Record<string, Record<string, string>> }} BuiltIn */

/**
 * @typedef {object} Look
 * @property {boolean} bold
 * @property {boolean} italic
 * @property {boolean} border
 * @property {boolean} wraps
 * @property {[number, number, number] | null} fill
 * @property {string | null} align
 */

/** @typedef {[row: number, column: number, text: string, kind: "t" | "n" | "f", look: number | null]} Cell */
/** @typedef {[top: number, left: number, bottom: number, right: number]} Area */
/** @typedef {{ name: string, hidden: boolean, cells: Cell[], merged: Area[], widths: [number, number, number][] }} Sheet */
/** @typedef {{ sheets: Sheet[], looks: Look[] }} Sheets */

/** @typedef {{ series: number, cells: [key: string, Address][] }} UsedPoint */
/** @typedef {{ steps: [name: string, text: string][], readings: Address[] }} Explained */

/**
 * @typedef {object} Preview
 * @property {number} count How many certificates the file holds.
 * @property {Problem[]} problems
 * @property {{ svg: string, rows: [anchor: string, height: number][] }[]} pages
 * @property {number} page_count
 * @property {Values} facts
 * @property {string | null} verdict
 * @property {{ title: string, points: Explained[] }[]} series
 * @property {{ facts: [key: string, Address][], points: UsedPoint[] }} used
 * @property {Record<string, string>} landmarks
 */

/**
 * @typedef {object} Outcome
 * @property {string} input
 * @property {string | null} number
 * @property {string[]} item
 * @property {"Built" | "Unchanged" | "Checked" | "InTheWay" | "Failed"} status
 * @property {string | null} verdict
 * @property {string | null} output
 * @property {Problem[]} problems
 * @property {Problem[]} notices
 * @property {string[]} lab_changes
 */

/** @typedef {{ is_running: boolean, total: number, done?: number, outcomes: Outcome[], problems: Problem[] }} Run */

/**
 * @typedef {object} Certificate
 * @property {string} number
 * @property {string} file
 * @property {string | null} issued
 * @property {string | null} due
 * @property {string | null} item
 * @property {string | null} manufacturer
 * @property {string | null} model
 * @property {string | null} serial
 * @property {string | null} asset_id
 * @property {string | null} customer
 * @property {string | null} verdict
 * @property {string | null} replaced_by
 * @property {string | null} recalibrated_by
 * @property {boolean} signed
 * @property {boolean} withdrawn
 * @property {Record<string, string | null>[]} standards
 */

/**
 * What each view gets. `signal` ends with the view, and `hasChanges` tells whether leaving would lose something.
 * @typedef {{ main: HTMLElement, about: About, builtIn: BuiltIn, signal: AbortSignal, hasChanges: () => boolean }} Stage
 */

export {};
