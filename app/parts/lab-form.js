// Who the lab is, and how its certificates look.
/** @import { About } from "../types.js" */
/** @import { EditedFile } from "./edited-file.js" */
import { upload } from "../api.js";
import { button, chooser, field, fill, h, select } from "../dom.js";
import { LANGUAGES, t, tOr } from "../words.js";
import { attempt } from "./dialog.js";

/** @param {EditedFile} file @param {About} about */
export function labForm(file, about) {
  const { lab = {}, style = {} } = file.state.values;
  /** @param {string} table @param {string} key @param {string} value */
  const set = (table, key, value) => file.edit([{ path: [table, key], value: value.trim() || null }]);

  /** @param {string} key @param {import("../dom.js").Attributes} [attributes] */
  function text(key, attributes = {}) {
    /** @type {HTMLInputElement | HTMLTextAreaElement} */
    const input = h(key === "address" ? "textarea" : "input", {
      name: key,
      ...attributes,
      input: () => set("lab", key, input.value),
    });
    // A text in several languages is changed in the file itself.
    input.disabled = typeof lab[key] === "object";
    input.value = input.disabled ? Object.values(lab[key]).join(" / ") : (lab[key] ?? "");
    return field(t(`lab_${key}`), input);
  }

  const logo = h("div", { class: "row" });
  /** @param {string} path */
  function drawLogo(path) {
    const use = (/** @type {string} */ chosen) => set("lab", "logo", chosen).then(() => drawLogo(chosen));
    const take = (/** @type {File} */ picture) => attempt(async () => use((await upload("logo", picture)).path));
    fill(
      logo,
      chooser(t("choose_logo"), ".png,.jpg,.jpeg,.svg", take),
      path,
      path && button(t("remove"), () => use(""), { class: "link" }),
    );
  }
  drawLogo(lab.logo ?? "");

  const codes = [...new Set([...LANGUAGES.map(([code]) => code), ...about.languages])];
  /** @type {[string, string][]} */
  const names = codes.map((code) => [code, LANGUAGES.find(([known]) => known === code)?.[1] ?? code]);
  let [first = "en", second = ""] = String(style.language ?? "en").split("+");
  const setLanguages = () => set("style", "language", second && second !== first ? `${first}+${second}` : first);
  const firstLanguage = select("language", names, first, (code) => {
    first = code;
    setLanguages();
  });
  const secondLanguage = select("second-language", [["", t("none")], ...names], second, (code) => {
    second = code;
    setLanguages();
  });

  const current = style.template ?? "standard";
  /** @type {[string, string][]} */
  const designs = [...new Set([...about.designs, ...about.templates, current])].map((name) => [
    name,
    tOr(`design_${name}`, name),
  ]);
  /** @type {HTMLInputElement} */
  const colour = h("input", {
    type: "color",
    name: "accent",
    value: style.accent ?? "#0b4f8a",
    change: () => set("style", "accent", colour.value),
  });

  return h(
    "div",
    { class: "form" },
    text("name", { required: true, autocomplete: "organization" }),
    text("address", { required: true, rows: 2 }),
    h("div", { class: "pair" }, text("country", { maxlength: 2, placeholder: "DE" }), text("accreditation")),
    h("div", { class: "pair" }, text("email"), text("phone")),
    h(
      "div",
      { class: "pair" },
      h("div", { class: "field" }, h("span", {}, t("lab_logo")), logo),
      field(t("lab_colour"), colour),
    ),
    h(
      "div",
      { class: "pair" },
      field(
        t("design"),
        select("template", designs, current, (name) => set("style", "template", name)),
      ),
      field(
        t("lab_paper"),
        select(
          "paper",
          [
            ["a4", "A4"],
            ["letter", "Letter"],
          ],
          style.paper ?? "a4",
          (paper) => set("style", "paper", paper),
        ),
      ),
    ),
    h(
      "div",
      { class: "pair" },
      field(t("lab_language"), firstLanguage),
      field(t("lab_second_language"), secondLanguage),
    ),
  );
}
