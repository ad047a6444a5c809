// Signing with a key file. Neither the key nor its password is kept.
import { call, problemsOf } from "../api.js";
import { field, fill, h } from "../dom.js";
import { Dialog } from "../parts/dialog.js";
import { problemList } from "../parts/problems.js";
import { t } from "../words.js";

/** @param {File} file */
async function base64(file) {
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string[]} paths */
export async function sign(paths) {
  const dialog = new Dialog();
  const key = h("input", { type: "file", accept: ".p12,.pfx", required: true });
  const password = h("input", { type: "password", autocomplete: "off" });
  const problems = h("div", { "aria-live": "polite" });
  const confirm = h("button", { class: "primary", form: "sign" }, t("sign"));

  async function submit(/** @type {SubmitEvent} */ event) {
    event.preventDefault();
    const file = key.files?.[0];
    if (!file) return;
    confirm.disabled = true;
    try {
      const done = await call("sign", { paths, key: await base64(file), password: password.value });
      dialog.show(t("signed_title", { count: done.signed, signer: done.signer }), [problemList(done.problems)]);
    } catch (error) {
      fill(problems, problemList(problemsOf(error)));
      confirm.disabled = false;
    }
  }

  const form = h(
    "form",
    { id: "sign", class: "form", submit },
    field(t("key_file"), key),
    field(t("password"), password),
    problems,
  );
  dialog.show(
    t("sign_title", { count: paths.length }),
    [form, h("p", { class: "hint" }, t("sign_text"))],
    [confirm, dialog.button(t("cancel"))],
  );
  key.focus();
  await dialog.closed;
}
