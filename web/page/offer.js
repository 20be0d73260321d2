// What the Print button offers on each screen.

/** @import { Check, Printable } from "./types.js" */
import { pastJob } from "./history.js";
import { t } from "./language.js";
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
      words: total > 1 ? t("print-test-row") : t("print-test-label"),
      what: moment.label && "test",
    };
  }
  if (view.screen === "one") {
    const what = isBegun() ? { typed: view.typed } : null;
    return { words: t("print-labels", { count: isBegun() ? total : 1 }), what };
  }
  if (view.screen === "history") {
    const job = pastJob();
    if (!job) return { words: t("print-choose-job"), what: null };
    return {
      words: t("print-job-again"),
      what: job.labels ? { past: { job: job.id, label: null } } : null,
    };
  }
  if (!state.list) return { words: t("button-print"), what: null };
  if (state.list.review?.holds_printing) return { words: t("print-check-columns"), what: null };
  if (!state.list.check) return { words: t("print-checking"), what: null };
  const ofTheList = (rows.isSearched ? ofTheSearch() : ofTheTicks(state.list.check)) ?? ofTheRowInView();
  return isListReady() && !ofTheList.held ? ofTheList : { ...ofTheList, what: null };
}

/**
 * @param {Check} check
 * @returns {Offer | null}
 */
function ofTheTicks({ total, revision, is_held, invalid }) {
  if (total === 0 && !is_held) return null;
  const words = total ? t("print-labels", { count: total }) : t("print-nothing");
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
  return { words: t("print-from-search", { count: total }), what, held, isNarrowed: true };
}

/** @returns {Offer} */
function ofTheRowInView() {
  const row = view.row;
  const copies = row !== null && rows.shown.includes(row) && !hasAnError(row) ? copiesOf(row) : null;
  if (row === null || !copies) return { words: t("print-nothing"), what: null };
  const words = copies === 1 ? t("print-only-this") : t("print-only-this-copies", { count: copies });
  const what = { rows: { revision: state.revision, rows: [row] } };
  return { words, what, isMinor: !rows.isSearched, isNarrowed: true };
}
