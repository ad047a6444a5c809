// The certificate's wording: `[text]` in lab.toml.
/** @import { BuiltIn } from "../types.js" */
/** @import { EditedFile } from "../parts/edited-file.js" */
import { fill, h } from "../dom.js";
import { t } from "../words.js";

/** @param {EditedFile} lab @param {BuiltIn} builtIn */
export function wordingForm(lab, { wording }) {
  const languages = String(lab.state.values.style?.language ?? "en").split("+");
  const usual = (/** @type {string} */ key, /** @type {string} */ code) => (wording[code] ?? wording.en)?.[key] ?? "";

  /** A wording without a language holds for all. @param {string} key @returns {Record<string, string>} */
  function own(key) {
    const given = lab.state.values.text?.[key] ?? {};
    return typeof given === "string" ? Object.fromEntries(languages.map((code) => [code, given])) : given;
  }

  /** @param {string} key @param {string} code @param {string} text */
  async function set(key, code, text) {
    await lab.settled();
    const changed = Object.entries({ ...own(key), [code]: text }).filter(
      ([own, text]) => text.trim() && text !== usual(key, own),
    );
    await lab.edit([{ path: ["text", key], value: changed.length > 0 ? Object.fromEntries(changed) : null }]);
  }

  /** @param {string} key @param {string} code */
  function input(key, code) {
    const typed = () => {
      area.classList.toggle("changed", area.value !== usual(key, code));
      return set(key, code, area.value);
    };
    /** @type {HTMLTextAreaElement} */
    const area = h("textarea", {
      name: `${key}.${code}`,
      lang: code,
      rows: 1,
      placeholder: usual(key, code),
      "aria-label": `${key} (${code})`,
      class: own(key)[code] && "changed",
      input: typed,
    });
    area.value = own(key)[code] ?? usual(key, code);
    return area;
  }

  const rows = h("div", { class: "wording" });
  const search = h("input", {
    type: "search",
    placeholder: t("search_wording"),
    "aria-label": t("search"),
    input: draw,
  });
  function draw() {
    const wanted = search.value.trim().toLowerCase();
    const matches = (/** @type {string} */ key) =>
      [key, ...languages.flatMap((code) => [usual(key, code), own(key)[code]])]
        .join("\n")
        .toLowerCase()
        .includes(wanted);
    const keys = Object.keys(wording.en ?? {}).filter(matches);
    const row = (/** @type {string} */ key) =>
      h(
        "div",
        {},
        h("code", {}, key),
        h(
          "div",
          {},
          languages.map((code) => input(key, code)),
        ),
      );
    fill(rows, keys.length > 0 ? keys.map(row) : h("p", {}, t("nothing_matches")));
  }
  draw();
  return h("div", { class: "form" }, h("p", { class: "hint" }, t("wording_text")), search, rows);
}
