// Around the table: the list's name, what was decided about it, the search and the filters.

/** @import { Copy, Note } from "./types.js" */
import { ask, noteOf } from "./api.js";
import { isACell } from "./cell.js";
import { button, fill, isForTyping, make, once, part, partOf, saveCopy } from "./dom.js";
import { dayAndTime, t } from "./language.js";
import { drawNote, hasARemedy } from "./notes.js";
import { giveNumbersButton } from "./numbers.js";
import { enterSearch, rows } from "./rows.js";
import { act, alertOf, look, onChange, state, view } from "./store.js";
import { moveInTable } from "./table.js";

const FILTERS = /** @type {const} */ (["all", "changed", "ticked", "problems"]);
const search = partOf(HTMLInputElement, "search");

const menu = partOf(HTMLDetailsElement, "list-menu");

// A search is for any product, and not only among the changes that the list opened on.
search.oninput = () =>
  look({ search: search.value, filter: view.filter === "changed" ? "all" : view.filter });
search.onkeydown = (event) => {
  if (event.key === "Enter") {
    look({ filter: "all" });
    enterSearch();
    // The next scan takes its place.
    search.select();
  } else if (event.key === "ArrowDown") {
    event.preventDefault();
    moveInTable(0, 0);
  }
};
for (const filter of FILTERS) part(`filter-${filter}`).onclick = () => look({ filter });
part("close-list").onclick = async () => {
  if (await act("close")) part("pick").focus();
};

part("undo").onclick = () => act("undo");
part("save-copy").onclick = once(async () => {
  try {
    /** @type {Copy} */
    const copy = await ask("copy");
    saveCopy(copy);
    alertOf(copy.note);
  } catch (error) {
    alertOf(noteOf(error));
  }
});
document.addEventListener("click", ({ target }) => {
  for (const own of document.querySelectorAll("details.menu")) {
    if (target !== own.firstElementChild) own.removeAttribute("open");
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") menu.open = false;
  const isForTheTable =
    view.screen === "list" && !isForTyping(event.target) && !document.querySelector("dialog[open]");
  if (!isForTheTable || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  // With a keyboard that has no Latin letters, the key's place counts.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
  if (letter !== "Z" && letter !== "Y") return;
  event.preventDefault();
  act(letter === "Y" || event.shiftKey ? "redo" : "undo");
});

// A scanner types wherever the keyboard happens to be.
document.addEventListener("keydown", (event) => {
  const isALetter = /^[\p{L}\p{N}]$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
  if ((view.screen === "list" && state.list?.review) || isACell(event.target)) return;
  if (!isALetter || isForTyping(event.target) || document.querySelector("dialog[open]")) return;
  const field = view.screen === "one" ? partOf(HTMLInputElement, "code") : search;
  field.focus();
  field.select();
});

/** @param {number} count */
function drawLostEdits(count) {
  const words = t("lost-edits", { count });
  const keep = button(t("lost-edits-keep", { count }), () => act("lost-edits", true));
  const drop = button(t("lost-edits-drop"), () => act("lost-edits", false));
  return make("div", { className: "note warning" }, make("p", {}, words, keep, drop));
}

function drawNotes() {
  const { parsed, lost_edits, review, warnings } = state.list ?? {};
  const ofTheReading = [...(parsed?.error ? [parsed.error] : []), ...(parsed?.notes ?? [])];
  // The review's questions and menus say all that the notes would, and an error that a question settles.
  const isAsked = review?.questions.some(({ answers }) => answers.every((answer) => !answer.is_chosen));
  const isShown = (/** @type {Note} */ note) =>
    !review || note.tone === "warning" || (note.tone === "error" && !isAsked);
  const notes = [...(warnings ?? []), ...ofTheReading.filter(isShown)];
  const pressing = notes.filter((note) => note.tone !== "note" || hasARemedy(note));
  // The table's head shows which columns were chosen.
  const others = notes.filter((note) => !pressing.includes(note) && note.id !== "columns-used");
  const folded = make(
    "details",
    {},
    make("summary", {}, t("list-how-read")),
    ...others.map((note) => drawNote(note)),
  );
  const lost = lost_edits && !review ? [drawLostEdits(lost_edits)] : [];
  const hasNoCodes = parsed?.error?.id === "no-code-column";
  const offer = make(
    "div",
    { className: "note" },
    make("p", {}, t("list-no-barcodes-yet"), giveNumbersButton()),
  );
  return [
    ...lost,
    ...(hasNoCodes ? [offer] : []),
    ...pressing.map((note) => drawNote(note)),
    ...(others.length ? [folded] : []),
  ];
}

onChange(() => {
  if (!state.list || part("list").hidden) return;
  const { name, time, parsed, lost_edits, can_undo, review, warnings } = state.list;
  part("list-name").textContent = name;
  part("list-size").textContent = parsed
    ? `${t("row-count", { count: rows.all.size })} · ${dayAndTime(time)}`
    : t("list-reading");
  fill(
    part("list-notes"),
    [parsed?.error, parsed?.notes, lost_edits, review?.questions, warnings],
    drawNotes,
  );
  part("list-tools").hidden =
    part("scroller").hidden =
    part("to-columns").hidden =
      !parsed?.columns.length || review !== null;
  part("compare").hidden = !parsed || parsed.error !== null || review !== null;
  part("undo").hidden = !can_undo;
  part("save-copy").hidden = !state.values.cell;
  part("filter-changed").hidden = rows.changes.size === 0;
  if (search.value !== view.search) search.value = view.search;
  for (const filter of FILTERS) part(`filter-${filter}`).ariaPressed = `${(view.filter ?? "all") === filter}`;
  const problems = rows.problems.size;
  part("filter-problems").textContent = problems
    ? t("filter-problems-counted", { count: problems })
    : t("filter-problems");
});
