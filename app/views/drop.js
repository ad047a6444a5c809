// Where a workbook comes in.
/** @import { Stage } from "../types.js" */
import { upload } from "../api.js";
import { chooser, fill, h, toast } from "../dom.js";
import { attempt } from "../parts/dialog.js";
import { t } from "../words.js";
import { verify } from "./verify.js";

const WORKBOOKS = ".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv";

/** @param {string} path */
export const jobAddress = (path) => `#/job/${encodeURIComponent(path)}`;

/** A PDF is verified, and anything else is taken for a workbook. @param {File} file @param {string} [next] */
export async function takeFile(file, next) {
  if (file.name.toLowerCase().endsWith(".pdf")) return verify(file);
  toast(t("reading", { name: file.name }));
  const kept = await attempt(() => upload("upload", file), t("cannot_read", { name: file.name }));
  if (!kept) return;
  toast(t("copied_to", { path: kept.path }));
  location.hash = next ?? jobAddress(kept.path);
}

/** @param {string} [kind] */
export const workbookChooser = (kind) =>
  chooser(t("choose_workbook"), WORKBOOKS, (file) => takeFile(file), { class: kind });

/** @param {Stage} stage */
export function showDrop({ main }) {
  const step = (/** @type {string} */ key) => h("li", {}, h("strong", {}, t(key)), h("span", {}, t(`${key}_text`)));
  const zone = h(
    "div",
    { class: "drop-zone" },
    h("h1", {}, t("drop_title")),
    h("p", {}, t("drop_text")),
    workbookChooser("primary"),
  );
  const other = h("p", { class: "hint" }, t("no_workbook"), " ", h("a", { href: "#/jobs" }, t("from_procedure")));
  fill(
    main,
    h(
      "div",
      { class: "start" },
      zone,
      h("ol", { class: "steps" }, ["step_drop", "step_check", "step_issue"].map(step)),
      other,
    ),
  );
}
