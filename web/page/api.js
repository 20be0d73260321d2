// Talking to guardbar. Paths are relative, so each carries the secret that the page's address has.

/** @import { Note } from "./types.js" */
import { t, translated } from "./language.js";

export class Refusal extends Error {
  /** @param {Note} note */
  constructor(note) {
    super("guardbar refused");
    this.note = note;
  }
}

/**
 * @param {string} text
 * @param {Note["tone"]} tone
 * @returns {Note}
 */
export function plainNote(text, tone = "error") {
  return { tone, lines: [[text]] };
}

export const GONE = plainNote(t("guardbar-is-gone"));

/** @param {string} detail in English, for a bug report */
function failure(detail) {
  return plainNote(t("page-failed", { detail }));
}

/** @param {unknown} error */
export function noteOf(error) {
  return error instanceof Refusal ? error.note : failure(String(error));
}

/**
 * @param {string} path
 * @param {unknown} question
 */
export async function request(path, question = null) {
  const body = question instanceof Blob ? question : JSON.stringify(question);
  const response = await fetch(path, { method: "POST", body }).catch(() => null);
  if (!response) throw new Refusal(GONE);
  if (response.ok) return response;
  const isANote = response.headers.get("content-type") === "application/json";
  throw new Refusal(isANote ? translated(await response.json()) : failure(await response.text()));
}

/**
 * @template Answer
 * @param {string} path
 * @param {unknown} question
 * @returns {Promise<Answer>}
 */
export async function ask(path, question = null) {
  return translated(await (await request(path, question)).json());
}

/**
 * Runs one piece of work at a time. Of those that come meanwhile, only the last is run.
 * @returns {(work: () => Promise<void>) => Promise<void>}
 */
export function latestOnly() {
  /** @type {(() => Promise<void>) | null} */
  let next = null;
  let isBusy = false;
  return async (work) => {
    next = work;
    if (isBusy) return;
    isBusy = true;
    try {
      while (next) {
        const now = next;
        next = null;
        await now();
      }
    } finally {
      isBusy = false;
    }
  };
}
