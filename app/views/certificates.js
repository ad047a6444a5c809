// What has been issued, read from the PDFs alone.
/** @import { Certificate, Problem, Stage } from "../types.js" */
import { call } from "../api.js";
import { button, chooser, empty, fill, h, select, toast } from "../dom.js";
import { badge, verdictBadge } from "../parts/badges.js";
import { attempt, openPdf } from "../parts/dialog.js";
import { list } from "../parts/list.js";
import { problemList } from "../parts/problems.js";
import { t } from "../words.js";
import { sign } from "./sign.js";
import { verify } from "./verify.js";

/** @param {Certificate} entry */
const isValid = (entry) => !entry.withdrawn && !entry.replaced_by;

/** @type {Record<string, (entry: Certificate) => boolean>} */
const FILTERS = {
  current: (entry) => !entry.withdrawn,
  failed: (entry) => !entry.withdrawn && Boolean(entry.verdict?.endsWith("fail")),
  unsigned: (entry) => isValid(entry) && !entry.signed,
  replaced: (entry) => !isValid(entry),
};

/** @param {Certificate} entry */
function words({ number, item, manufacturer, model, serial, asset_id, customer, standards }) {
  return [number, item, manufacturer, model, serial, asset_id, customer, ...standards.flatMap(Object.values)]
    .join("\n")
    .toLowerCase();
}

/** @param {Certificate} entry */
function note({ withdrawn, replaced_by, recalibrated_by }) {
  if (withdrawn) return badge(t("withdrawn"), "bad");
  if (replaced_by) return badge(t("replaced_by", { number: replaced_by }), "doubt");
  return recalibrated_by && badge(t("recalibrated_by", { number: recalibrated_by }), "plain");
}

/** @param {string} path */
const label = (path) =>
  attempt(async () => {
    const made = await call("label", { path });
    toast(made.warning ? t("label_no_due_date") : t("saved_as", made));
    await openPdf(made.path);
  });

/** @param {Stage} stage */
export async function showCertificates({ main }) {
  /** @type {{ entries: Certificate[], problems: Problem[] }} */
  let listing = await call("certificates");
  let filter = "current";
  const body = h("div", { class: "scroll" });
  const search = h("input", {
    type: "search",
    class: "wide",
    placeholder: t("search_certificates"),
    "aria-label": t("search"),
    input: draw,
  });
  const due = h("input", { type: "date", input: draw });
  const kind = select(
    "filter",
    Object.keys(FILTERS).map((key) => [key, t(`filter_${key}`)]),
    filter,
    (key) => {
      filter = key;
      draw();
    },
  );
  kind.setAttribute("aria-label", t("filter"));
  const signAll = button("", () => signThese(unsigned()), { name: "sign-all" });

  function shown() {
    const wanted = search.value.trim().toLowerCase();
    const isDue = (/** @type {Certificate} */ entry) => !due.value || (entry.due !== null && entry.due < due.value);
    return listing.entries
      .filter((entry) => FILTERS[filter]?.(entry) && isDue(entry) && words(entry).includes(wanted))
      .reverse();
  }
  const unsigned = () => shown().filter((entry) => FILTERS.unsigned?.(entry));

  /** @param {Certificate[]} entries */
  async function signThese(entries) {
    await sign(entries.map(({ file }) => file));
    listing = (await attempt(() => call("certificates"))) ?? listing;
    draw();
  }

  /** @param {Certificate} entry */
  function cells(entry) {
    const link = (/** @type {string} */ key, /** @type {() => unknown} */ click) =>
      button(t(key), click, { class: "link", name: `${key} ${entry.file}` });
    const actions = [
      link("open_pdf", () => openPdf(entry.file)),
      isValid(entry) && link("label", () => label(entry.file)),
      isValid(entry) && link("sign", () => signThese([entry])),
    ];
    return [
      h("strong", {}, entry.number),
      h("time", {}, entry.issued),
      h("div", {}, entry.item, h("div", { class: "hint" }, entry.serial ?? entry.asset_id)),
      entry.customer,
      verdictBadge(entry.verdict),
      h("time", {}, entry.due),
      h("div", { class: "row" }, entry.signed && badge(t("signed"), "ready"), note(entry)),
      h("div", { class: "actions" }, actions),
    ];
  }

  function draw() {
    signAll.textContent = t("sign_all", { count: unsigned().length });
    signAll.disabled = unsigned().length === 0;
    const headings = ["number", "issued", "item", "customer", "verdict", "due", "state", "actions"].map((key) =>
      t(key),
    );
    const none = empty(t("no_certificates"), t("no_certificates_text"), h("a", { href: "#/" }, t("drop_title")));
    fill(body, problemList(listing.problems), listing.entries.length === 0 ? none : list(headings, shown(), cells));
  }

  const filters = [search, kind, h("label", { class: "row" }, t("due_before"), due)];
  fill(
    main,
    h(
      "div",
      { class: "toolbar" },
      h("h1", {}, t("certificates")),
      filters,
      h("span", { class: "gap" }),
      signAll,
      chooser(t("verify_pdf"), ".pdf", verify),
    ),
    body,
  );
  draw();
}
