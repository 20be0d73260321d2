// What the Print button offers on each screen.

/** @import { Check, Printable } from "./types.js" */
import { counted } from "./dom.js";
import { pastJob } from "./history.js";
import { isBegun } from "./one.js";
import { areRowsCurrent, copiesOf, hasAnError, rows } from "./rows.js";
import { moment, setting, state, view } from "./store.js";

/**
 * @typedef {object} Offer
 * @property {string} words
 * @property {Printable | null} what `null` if there is nothing to print yet
 * @property {number} [held] how many rows must be fixed first
 * @property {boolean} [isMinor] whether it is unlikely to be what the user came for
 * @property {boolean} [isNarrowed] whether it is for fewer rows than the ticked ones
 */

/** Whether the list has been read and checked since the last change. */
export function isListReady() {
  return Boolean(state.list?.is_checked) && areRowsCurrent();
}

/** @returns {Offer} */
export function offer() {
  const total = moment.label?.total ?? 1;
  if (view.screen === "setup") {
    return {
      words: total > 1 ? "Print a row of test labels" : "Print a test label",
      what: moment.label && "test",
    };
  }
  if (view.screen === "one") {
    const what = isBegun() ? { typed: view.typed } : null;
    return { words: `Print ${counted(isBegun() ? total : 1, "label")}`, what };
  }
  if (view.screen === "history") {
    const job = pastJob();
    if (!job) return { words: "Choose a job", what: null };
    return {
      words: "Print this job again",
      what: job.labels ? { past: { job: job.id, label: null } } : null,
    };
  }
  if (!state.list) return { words: "Print", what: null };
  if (state.list.review?.holds_printing) return { words: "Check the columns first", what: null };
  if (!state.list.check) return { words: "Checking every label…", what: null };
  const ofTheList = (rows.isSearched ? ofTheSearch() : ofTheTicks(state.list.check)) ?? ofTheRowInView();
  return isListReady() && !ofTheList.held ? ofTheList : { ...ofTheList, what: null };
}

/**
 * @param {Check} check
 * @returns {Offer | null}
 */
function ofTheTicks({ total, revision, is_held, invalid }) {
  if (total === 0 && !is_held) return null;
  const words = total ? `Print ${counted(total, "label")}` : "Nothing to print";
  return { words, what: { list: revision }, held: is_held ? invalid : 0 };
}

/** @returns {Offer | null} */
function ofTheSearch() {
  const ticked = rows.shown.filter((row) => rows.ticked.has(row));
  const good = ticked.filter((row) => !hasAnError(row));
  const held = setting("skip_invalid") ? 0 : ticked.length - good.length;
  const total = good.reduce((sum, row) => sum + (copiesOf(row) ?? 0), 0);
  if (total === 0 && !held) return null;
  const what = { rows: { revision: state.revision, rows: good } };
  return { words: `Print ${counted(total, "label")} from this search`, what, held, isNarrowed: true };
}

/** @returns {Offer} */
function ofTheRowInView() {
  const row = view.row;
  const copies = row !== null && rows.shown.includes(row) && !hasAnError(row) ? copiesOf(row) : null;
  if (row === null || !copies) return { words: "Nothing to print", what: null };
  const words = copies === 1 ? "Print only this label" : `Print only this label, ${copies} times`;
  const what = { rows: { revision: state.revision, rows: [row] } };
  return { words, what, isMinor: !rows.isSearched, isNarrowed: true };
}
