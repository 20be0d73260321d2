// The design that is being edited. A change is kept only once guardbar has drawn it and read it back.

/** @import { Design, DesignColumn, Draft, Note, Place, Shown } from "./types.js" */
/** @import { Edit } from "./design.js" */
import { ask, noteOf, plainNote } from "./api.js";
import { t } from "./language.js";
import { redraw } from "./store.js";

const MAX_UNDO = 100;

export const editor = {
  design: /** @type {Design} */ ({ row: [] }),
  /** As it was opened or last saved. */
  saved: /** @type {Design | null} */ (null),
  selected: /** @type {Place | null} */ (null),
  /** The product that it is drawn on. */
  of: /** @type {Shown} */ ("test"),
  draft: /** @type {Draft | null} */ (null),
  columns: /** @type {DesignColumn[]} */ ([]),
  notes: /** @type {Note[]} */ ([]),
  past: /** @type {Edit[]} */ ([]),
  future: /** @type {Edit[]} */ ([]),
};

let lastChange = Promise.resolve();

/**
 * Changes run one after another, so each starts from the design that the last one left.
 * @param {() => Promise<void>} change
 */
export function inTurn(change) {
  lastChange = lastChange
    .then(change)
    .catch((error) => {
      editor.notes = [noteOf(error)];
    })
    .then(redraw);
  return lastChange;
}

/**
 * @param {Edit} edit
 * @param {Shown} of
 */
export async function show({ design, place }, of = editor.of) {
  /** @type {Draft} */
  const draft = await ask("draft", { design, of });
  Object.assign(editor, { design, selected: place, of, draft, notes: [] });
}

/** @returns {Edit} */
function now() {
  return { design: editor.design, place: editor.selected };
}

/**
 * Makes the first of these edits that gives a good label.
 * @param {() => Edit[]} edits
 * @param {string} [ifTheSame] what to say, in place of making an edit that changes no dot
 */
export function apply(edits, ifTheSame) {
  return inTurn(async () => {
    const before = now();
    const picture = editor.draft?.label.picture;
    /** @type {Note | null} */
    let refusal = null;
    for (const edit of edits()) {
      refusal = await show(edit).then(() => null, noteOf);
      if (refusal) continue;
      editor.past = [...editor.past.slice(1 - MAX_UNDO), before];
      editor.future = [];
      if (ifTheSame && editor.draft?.label.picture === picture) editor.notes = [plainNote(ifTheSame, "note")];
      return;
    }
    if (refusal) editor.notes = [{ ...refusal, lines: [[t("editor-change-refused")], ...refusal.lines] }];
  });
}

/**
 * @param {"past" | "future"} from
 * @param {"past" | "future"} to
 */
function step(from, to) {
  return inTurn(async () => {
    const before = now();
    const edit = editor[from].at(-1);
    if (!edit) return;
    await show(edit);
    editor[from].pop();
    editor[to].push(before);
  });
}

export const undo = () => step("past", "future");
export const redo = () => step("future", "past");

/** @param {Place | null} place */
export function select(place) {
  editor.selected = place;
  redraw();
}
