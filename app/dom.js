// Building elements. Text only ever becomes a text node, so nothing from a file can act as markup.

/** @typedef {Node | string | null | undefined | false | 0} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/** @param {(Child | Child[])[]} children @returns {(Node | string)[]} */
const present = (children) => children.flat().flatMap((child) => (child ? [child] : []));

/**
 * An attribute that is a function listens for the event of its name.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} [attributes] @param {(Child | Child[])[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, String(value));
  }
  element.append(...present(children));
  return element;
}

/** Gives an element new content. The control that had the focus gets it back, by its name.
 * @param {Element} element @param {(Child | Child[])[]} children */
export function fill(element, ...children) {
  const name = element.contains(document.activeElement) && document.activeElement?.getAttribute("name");
  element.replaceChildren(...present(children));
  const again = name && element.querySelector(`[name="${CSS.escape(name)}"]`);
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
}

/** @param {Element} element */
export const isTypingIn = (element) =>
  element.contains(document.activeElement) && Boolean(document.activeElement?.matches("input, textarea"));

/** @param {string} text @param {() => unknown} click @param {Attributes} [attributes] */
export const button = (text, click, attributes = {}) =>
  h("button", { type: "button", name: text, click, ...attributes }, text);

/** @param {string} label @param {(Child | Child[])[]} controls */
export const field = (label, ...controls) => h("label", { class: "field" }, h("span", {}, label), ...controls);

/** @param {[value: string, text: string][]} choices @param {string} [chosen] */
export const options = (choices, chosen) =>
  choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text));

/** @param {string} name @param {[value: string, text: string][]} choices @param {string} chosen @param {(value: string) => unknown} choose */
export function select(name, choices, chosen, choose) {
  /** @type {HTMLSelectElement} */
  const element = h("select", { name, change: () => choose(element.value) }, options(choices, chosen));
  return element;
}

/** A button that asks for a file.
 * @param {string} text @param {string} accept @param {(file: File) => unknown} take @param {Attributes} [attributes] */
export function chooser(text, accept, take, attributes = {}) {
  const chosen = () => {
    for (const file of input.files ?? []) take(file);
    input.value = "";
  };
  const input = h("input", { type: "file", accept, hidden: true, change: chosen });
  return h(
    "span",
    {},
    button(text, () => input.click(), attributes),
    input,
  );
}

/** @param {[key: string, text: string][]} all @param {string} current @param {(key: string) => unknown} choose */
export function tabs(all, current, choose) {
  const tab = (/** @type {[string, string]} */ [key, text]) =>
    button(text, () => choose(key), { name: `tab-${key}`, "aria-pressed": String(key === current) });
  return h("div", { class: "tabs" }, all.map(tab));
}

/** @param {string} text */
export const busy = (text) =>
  h("div", { class: "empty", role: "status" }, h("div", { class: "spinner" }), h("p", {}, text));

/** @param {string} title @param {string} text @param {Child[]} actions */
export const empty = (title, text, ...actions) =>
  h("div", { class: "empty" }, h("h2", {}, title), h("p", {}, text), h("div", { class: "row" }, actions));

let toastTimer = 0;

/** @param {string} text */
export function toast(text) {
  const element = document.querySelector("#toast");
  element?.replaceChildren(h("span", {}, text));
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => element?.replaceChildren(), 4500);
}
