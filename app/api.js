// Calls to the server, each with the token from the address at which the app was opened.
/** @import { Problem } from "./types.js" */
import { t } from "./words.js";

const start = new URLSearchParams(location.hash.slice(1));
const given = start.get("token");
if (given) {
  sessionStorage.setItem("token", given);
  const job = start.get("job");
  history.replaceState(null, "", job ? `#/job/${encodeURIComponent(job)}` : "#/");
}

export class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems[0]?.message);
    this.problems = problems;
  }
}

/** @param {string} message @param {string} hint @returns {Problem} */
const problem = (message, hint) => ({ severity: "Error", message, location: null, hints: [hint] });

/** @param {unknown} error */
export function problemsOf(error) {
  if (error instanceof Refusal) return error.problems;
  console.error(error);
  return [problem(String(error), t("reload_hint"))];
}

/** @param {string} name @param {BodyInit} body */
async function post(name, body) {
  const headers = { "x-calcert-token": sessionStorage.getItem("token") ?? "" };
  const response = await fetch(`api/${name}`, { method: "POST", headers, body }).catch(() => null);
  if (response?.ok) return response;
  if (response?.status === 422) throw new Refusal(await response.json());
  throw new Refusal([problem(t(response ? "no_token" : "no_server"), t("start_again"))]);
}

/** @param {string} name @param {object} [json] @returns {Promise<any>} */
export async function call(name, json = {}) {
  return (await post(name, JSON.stringify(json))).json();
}

/** @param {string} name @param {File} file @returns {Promise<any>} */
export async function upload(name, file) {
  // The server would refuse it too, but a browser that is cut off in mid-upload never sees why.
  if (file.size > 64 * 2 ** 20) throw new Refusal([problem(t("too_large", { name: file.name }), t("too_large_hint"))]);
  return (await post(`${name}?name=${encodeURIComponent(file.name)}`, file)).json();
}

/** @param {string} name @param {object} [json] */
export async function addressOf(name, json = {}) {
  return URL.createObjectURL(await (await post(name, JSON.stringify(json))).blob());
}

/**
 * Calls `changed` whenever a file in the lab's folder has changed, and says whether `path` is among them.
 * @param {string} path @param {AbortSignal} signal @param {(isOwn: boolean) => unknown} changed
 */
export async function watch(path, signal, changed) {
  /** @type {{ folder: string, file: string } | null} */
  let known = null;
  while (!signal.aborted) {
    /** @type {{ folder: string, file: string } | null} */
    const now = await call("stamp", { path }).catch(() => null);
    if (now && known && !signal.aborted && (now.folder !== known.folder || now.file !== known.file)) {
      await changed(now.file !== known.file);
    }
    known = now ?? known;
    await new Promise((resume) => setTimeout(resume, 700));
  }
}
