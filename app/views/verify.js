// What `verify` finds in a PDF.
/** @import { Problem } from "../types.js" */
import { problemsOf, upload } from "../api.js";
import { busy, h } from "../dom.js";
import { badge } from "../parts/badges.js";
import { Dialog } from "../parts/dialog.js";
import { problemList } from "../parts/problems.js";
import { t } from "../words.js";

/**
 * @typedef {object} Found
 * @property {boolean} consistent
 * @property {string} [number]
 * @property {boolean} [draft]
 * @property {string[]} [compared]
 * @property {string[]} [sealed]
 * @property {string[]} [not_compared]
 * @property {{ signer?: string, time?: string, intact?: boolean }[]} signatures
 * @property {Problem[]} problems
 */

/** @param {Found} found */
function details(found) {
  const list = (/** @type {"compared" | "sealed" | "not_compared"} */ key) =>
    found[key]?.length ? [h("dt", {}, t(`verify_${key}`)), h("dd", {}, found[key].join("; "))] : [];
  const signatures = found.signatures.map(({ signer = "?", time = "", intact }) =>
    h(
      "p",
      {},
      badge(
        t(intact ? "signature_intact" : intact === false ? "signature_broken" : "signature_unchecked"),
        intact ? "good" : "bad",
      ),
      " ",
      t("signed_by", { signer, time }),
    ),
  );
  return [
    problemList(found.problems),
    ...signatures,
    found.consistent && h("dl", {}, list("compared"), list("sealed"), list("not_compared")),
    found.consistent && h("p", { class: "hint" }, t(signatures.length > 0 ? "verify_identity" : "verify_unsigned")),
  ];
}

/** @param {File} file */
export async function verify(file) {
  const dialog = new Dialog().show(file.name, [busy(t("verifying"))]);
  try {
    /** @type {Found} */
    const found = await upload("verify", file);
    const title = found.consistent
      ? t(found.draft ? "verify_draft" : "verify_good", { number: found.number ?? "" })
      : t("verify_bad");
    dialog.element.classList.add(found.consistent ? "good" : "bad");
    dialog.show(title, [file.name, ...details(found)]);
  } catch (error) {
    dialog.show(t("verify_bad"), [problemList(problemsOf(error))]);
  }
  await dialog.closed;
}
