// A note from the server, with a button for each remedy.

/** @import { Change, Note, Remedy } from "./types.js" */
import { showControl } from "./dialogs.js";
import { button, fill, make } from "./dom.js";
import { t } from "./language.js";
import { choose, settingControls } from "./store.js";

/**
 * @param {Note} note
 * @param {(changes: Change[]) => void} [printAgain] for a note about a job
 */
export function drawNote(note, printAgain) {
  /** @param {string | Remedy} piece */
  const draw = (piece) => (typeof piece === "string" ? [piece] : drawRemedy(piece, printAgain));
  const lines = note.lines.map((line) => make("p", {}, ...line.flatMap(draw)));
  return make("div", { className: `note ${note.tone}` }, ...lines);
}

/**
 * Only the lines that need no button, for a place from which no setting can be reached.
 * @param {Note} note
 */
export function drawPlainNote(note) {
  const lines = note.lines.filter((line) => line.every((piece) => typeof piece === "string"));
  return drawNote({ ...note, lines });
}

/**
 * What suits the printer holds for every list.
 * @param {Change} change
 */
function isOfThePrinter([key]) {
  return settingControls.some((spec) => spec.key === key && ["setup", "paper"].includes(spec.place));
}

/**
 * @param {Remedy} remedy
 * @param {(changes: Change[]) => void} [printAgain]
 * @returns {(Node | string)[]}
 */
function drawRemedy({ label, changes, opens, again, asks }, printAgain) {
  if (changes) return [button(label, () => choose(changes, changes.every(isOfThePrinter)))];
  if (opens) return [button(label, () => showControl(opens))];
  if (!again || !printAgain) return [label];
  if (!asks) return [button(label, () => printAgain(again))];
  const answer = make("input", {
    required: true,
    inputMode: "numeric",
    dir: "ltr",
    ariaLabel: t("resume-label-box"),
  });
  const go = () => answer.reportValidity() && printAgain([...again, [asks, answer.value.trim()]]);
  answer.onkeydown = (event) => {
    if (event.key === "Enter") go();
  };
  return [answer, button(label, go)];
}

/**
 * @param {Element} element
 * @param {Note[]} notes
 */
export function showNotes(element, notes) {
  fill(element, notes, () => notes.map((note) => drawNote(note)));
}

/** @param {Note} note */
export function hasARemedy(note) {
  return note.lines.flat().some((piece) => typeof piece !== "string");
}
