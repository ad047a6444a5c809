// A table that may have thousands of rows.
/** @import { Child } from "../dom.js" */
import { button, h } from "../dom.js";
import { t } from "../words.js";

const AT_A_TIME = 200;

/** @template T @param {Child[]} headings @param {T[]} items @param {(item: T) => Child[]} cells */
export function list(headings, items, cells) {
  if (items.length === 0) return h("div", { class: "empty" }, h("p", {}, t("nothing_matches")));
  const body = h("tbody");
  const more = button("", addRows);
  function addRows() {
    const next = items.slice(body.rows.length, body.rows.length + AT_A_TIME);
    body.append(
      ...next.map((item) =>
        h(
          "tr",
          {},
          cells(item).map((cell) => h("td", {}, cell)),
        ),
      ),
    );
    more.textContent = t("and_more", { count: items.length - body.rows.length });
    more.hidden = body.rows.length === items.length;
  }
  addRows();
  const head = h(
    "thead",
    {},
    h(
      "tr",
      {},
      headings.map((heading) => h("th", { scope: "col" }, heading)),
    ),
  );
  return h("div", {}, h("table", { class: "list" }, head, body), more);
}
