// The list's rows as the server has them, and those that the search and the filter leave.

/** @import { Marks, Problem, TableRow } from "./types.js" */
import { ask, latestOnly, noteOf } from "./api.js";
import { alertOf, onChange, redraw, state, view } from "./store.js";

export const rows = {
  /** The columns that the cells are from. They change together. */
  parsed: state.list?.parsed ?? null,
  /** @type {Map<number, { cells: string[], index: number }>} */
  all: new Map(),
  /** @type {Set<number>} */
  ticked: new Set(),
  /** @type {(number | null)[]} by index */
  copies: [],
  /** @type {number[] | null} */
  order: null,
  /** @type {Map<number, string[]>} */
  changes: new Map(),
  /** @type {Map<number, Problem[]>} */
  problems: new Map(),
  /** @type {number[]} */
  shown: [],
  /** Whether a search has chosen them. */
  isSearched: false,
};

const inTurn = latestOnly();
/** What each part was last loaded for. */
let loaded = { table: "", marks: "", search: "", filter: "" };
/** @type {Set<number> | null} */
let found = null;
/** The search that was ended with Enter. */
let entered = "";

function wanted() {
  const { list, revision } = state;
  const table = `${list?.since} ${list?.parsed?.table}`;
  return {
    table,
    marks: `${table} ${revision} ${list?.comparison?.revision} ${list?.check?.revision} ${list?.review === null}`,
    search: `${list?.since} ${view.search} ${entered === view.search}`,
    filter: `${view.filter}`,
  };
}

export function areRowsCurrent() {
  return JSON.stringify(wanted()) === JSON.stringify(loaded);
}

/**
 * `null` for a row that gets no label.
 * @param {number} row
 */
export function copiesOf(row) {
  return rows.copies[rows.all.get(row)?.index ?? -1] ?? null;
}

/** @param {number} row */
export function hasAnError(row) {
  return rows.problems.get(row)?.some(({ note }) => note.tone === "error") ?? false;
}

/** @param {Marks | null} marks */
function takeMarks(marks) {
  rows.ticked = new Set(marks?.ticked);
  rows.copies = marks?.copies ?? [];
  rows.order = marks?.order ?? null;
  rows.changes = new Map(marks?.changes);
  rows.problems = new Map();
  for (const problem of marks?.problems ?? []) {
    rows.problems.set(problem.row, [...(rows.problems.get(problem.row) ?? []), problem]);
  }
}

/** A list opens on its changes if only those are ticked, and shows all rows again when none is left. */
function settleFilter() {
  const { comparison, review } = state.list ?? {};
  if (view.filter === null && rows.all.size > 0 && !review) {
    view.filter = comparison?.is_ticked && comparison.same > 0 ? "changed" : "all";
  }
  if (view.filter === "changed" && rows.changes.size === 0) view.filter = "all";
}

/** @param {number} row */
function passes(row) {
  if (view.filter === "ticked") return rows.ticked.has(row);
  if (view.filter === "changed") return rows.changes.has(row) || hasAnError(row);
  return view.filter !== "problems" || rows.problems.has(row);
}

/** @param {boolean} isNewView */
function chooseShown(isNewView) {
  // The row in hand does not vanish because it has just been edited or unticked.
  const stays = (/** @type {number} */ row) => passes(row) || (row === view.row && !isNewView);
  const inOrder = rows.order ?? [...rows.all.keys()];
  rows.shown = inOrder.filter((row) => rows.all.has(row) && (found?.has(row) ?? true) && stays(row));
  rows.isSearched = found !== null;
  if (rows.shown.length && !rows.shown.includes(view.row ?? -1)) {
    view.row = rows.shown.find(copiesOf) ?? rows.shown[0] ?? null;
  }
}

async function load() {
  const now = wanted();
  const parsed = state.list?.parsed ?? null;
  const text = view.search;
  const isNewSearch = now.search !== loaded.search;
  /** @type {[TableRow[] | null, Marks | null, number[] | null]} */
  const [table, marks, matches] = await Promise.all([
    now.table === loaded.table ? null : ask("table"),
    now.marks === loaded.marks ? null : ask("marks"),
    isNewSearch && text.trim() ? ask("find", { text, is_entered: entered === text }) : null,
  ]);
  if (table) rows.all = new Map(table.map(([number, cells], index) => [number, { cells, index }]));
  if (now.marks !== loaded.marks) takeMarks(marks);
  if (isNewSearch) found = matches && new Set(matches);
  rows.parsed = parsed;
  // What came may be of a list that has been replaced since.
  if (now.marks === wanted().marks && parsed) settleFilter();
  now.filter = `${view.filter}`;
  chooseShown(isNewSearch || now.filter !== loaded.filter);
  loaded = now;
  redraw();
}

/** The search may be a whole barcode. */
export function enterSearch() {
  entered = view.search;
  redraw();
}

let asked = "";
onChange(() => {
  const summary = JSON.stringify(wanted());
  if (summary === asked) return;
  asked = summary;
  inTurn(load).catch((error) => alertOf(noteOf(error)));
});
