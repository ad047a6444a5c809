// The app's own wording. The German and the Chinese are model-written.
import common from "./words/common.js";
import workbook from "./words/workbook.js";

/** @type {[code: string, name: string][]} In the order of each wording's texts. */
export const LANGUAGES = [
  ["en", "English"],
  ["de", "Deutsch"],
  ["zh", "中文"],
];

const WORDS = { ...common, ...workbook };
const wanted = [localStorage.getItem("language") ?? "", ...navigator.languages].map((code) => code.slice(0, 2));

export let language = wanted.find((code) => LANGUAGES.some(([known]) => known === code)) ?? "en";

/** @param {string} code */
export function setLanguage(code) {
  language = code;
  localStorage.setItem("language", code);
}

/** @param {string} key @param {Record<string, string | number>} [values] */
export function t(key, values = {}) {
  const text = WORDS[key]?.[LANGUAGES.findIndex(([code]) => code === language)];
  if (text === undefined) console.error(`no wording for ${key}`);
  return (text ?? key).replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}

/** The same, where the key comes from a user's file and may be one that has no wording.
 * @param {string} key @param {string} otherwise */
export const tOr = (key, otherwise) => (key in WORDS ? t(key) : otherwise);
