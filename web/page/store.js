// What the server last said, and where this tab is looking. Any change draws the page again.

/** @import { Change, Label, Note, SettingControl, State, Typed } from "./types.js" */
import { ask, GONE, noteOf, request } from "./api.js";
import { measureInInches, translated } from "./language.js";

/** Between two looks at a job that is running. */
const BREATH_MS = 40;
const RETRY_MS = 2000;

/**
 * A state's messages show lengths in the unit that it names itself.
 * @param {string} path
 * @param {unknown} question
 */
async function askForState(path, question) {
  /** @type {State} */
  const news = await (await request(path, question)).json();
  measureInInches(news.values.length_unit?.at(-1) === "in");
  return translated(news);
}

/** @type {[State, SettingControl[]]} */
const first = await Promise.all([askForState("state", 0), ask("controls")]);
export let state = first[0];
export const settingControls = first[1];

/** It outlasts a reload. */
export const view = {
  screen: /** @type {"setup" | "list" | "one" | "history"} */ ("list"),
  /** Whether the first visit still has to ask about money and measures. */
  isProposing: /** @type {boolean | null} */ (null),
  /** The list that the next three are of. */
  since: 0,
  row: /** @type {number | null} */ (null),
  search: "",
  /** `null` until the list has been compared. */
  filter: /** @type {"all" | "changed" | "ticked" | "problems" | null} */ (null),
  pastJob: /** @type {number | null} */ (null),
  pastLabel: /** @type {number | null} */ (null),
  typed: /** @type {Typed} */ ({ code: "", fields: {} }),
  /** It stays in view until the next is begun. */
  lastPrinted: /** @type {Typed | null} */ (null),
};
Object.assign(view, JSON.parse(sessionStorage.getItem(location.pathname) ?? "{}"));

export const moment = {
  /** Why the last thing that was asked for did not happen. */
  alert: /** @type {Note | null} */ (null),
  label: /** @type {Label | null} */ (null),
  isGone: false,
};

/** @type {Set<() => void>} */
const painters = new Set();

/** @param {() => void} painter */
export function onChange(painter) {
  painters.add(painter);
}

export function redraw() {
  for (const paint of painters) paint();
  sessionStorage.setItem(location.pathname, JSON.stringify(view));
}

/** @param {Partial<typeof view>} change */
export function look(change) {
  Object.assign(view, change);
  redraw();
}

/** @param {Note | null} note */
export function alertOf(note) {
  moment.alert = note;
  redraw();
}

/** @param {State} news */
function take(news) {
  if (news.version > state.version) state = news;
  if (state.list && state.list.since !== view.since) {
    Object.assign(view, { since: state.list.since, row: null, search: "", filter: null });
  }
}

/** Actions reach the server in the order that they were done. */
let lastAction = Promise.resolve(true);

/**
 * Whether the server took it.
 * @param {string} path
 * @param {unknown} question
 */
export function act(path, question = null) {
  lastAction = lastAction.then(async () => {
    try {
      take(await askForState(path, question));
      // The next scan must not wipe away the news that one failed.
      alertOf(path === "print" && view.screen === "one" ? moment.alert : null);
      return true;
    } catch (error) {
      alertOf(noteOf(error));
      return false;
    }
  });
  return lastAction;
}

/**
 * Waits for the actions so far, and then for this.
 * @param {() => boolean} isSo
 * @returns {Promise<void>}
 */
export async function until(isSo) {
  await lastAction;
  return new Promise((resolve) => {
    const check = () => {
      if (!isSo()) return;
      painters.delete(check);
      resolve();
    };
    painters.add(check);
    check();
  });
}

/** @param {Change[]} changes */
export function choose(changes, isRemembered = false) {
  return act("choose", { changes, is_remembered: isRemembered });
}

/** @param {string} key */
export function setting(key) {
  return state.values[key]?.at(-1) ?? "";
}

export function hasAPrinter() {
  return (
    state.is_practice || setting("label_sheet") !== "" || (setting("printer") !== "" && !state.is_model_open)
  );
}

export async function follow() {
  take(state);
  redraw();
  while (!state.is_closing) {
    const [version, wasGone] = [state.version, moment.isGone];
    /** @type {State | null} */
    const news = await askForState("state", wasGone ? 0 : version).catch(() => null);
    moment.isGone = news === null;
    if (news) take(news);
    if (news && moment.alert === GONE) moment.alert = null;
    if (state.version !== version || moment.isGone !== wasGone) redraw();
    await new Promise((wake) => setTimeout(wake, news ? BREATH_MS : RETRY_MS));
  }
}
