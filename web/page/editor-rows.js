// How the design does on the whole list: its hardest rows, and how many would be shortened or refused.

/** @import { Design, HardRow, Trial } from "./types.js" */
import { ask, latestOnly, noteOf, plainNote } from "./api.js";
import { isOpen } from "./dialogs.js";
import { counted, make, part } from "./dom.js";
import { editor, inTurn, show } from "./editor-store.js";
import { drawPlainNote } from "./notes.js";
import { onChange, state } from "./store.js";

/** A long list keeps guardbar busy, so it is tried only when the editing pauses. */
const PAUSE_MS = 400;
const REASONS = {
  "longest-name": "The longest name",
  "largest-price": "The largest price",
  refused: "Does not fit",
};

const panel = part("trial");
const oneAtATime = latestOnly();
/** @type {Design | null} */
let tried = null;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** @param {HardRow} hard */
function drawRow({ row, reason, label, refusal }) {
  const title = make("span", { className: "small" }, `${REASONS[reason]} (row ${row})`);
  if (!label) return make("div", {}, title, refusal ? drawPlainNote(refusal) : "");
  const onclick = () => inTurn(() => show({ design: editor.design, place: editor.selected }, { row }));
  return make("button", { type: "button", onclick }, make("img", { src: label.picture, alt: "" }), title);
}

/** @param {Trial} trial */
function drawTrial({ fitting, refused, notes, hardest }) {
  const summary = refused
    ? plainNote(`${counted(refused, "row")} would not fit, and would get no label.`)
    : plainNote(
        notes.length
          ? `${counted(fitting, "row")} would get a label, but:`
          : `It fits every product of the list: ${counted(fitting, "row")}.`,
        "plain",
      );
  return [...[summary, ...notes].map(drawPlainNote), ...hardest.map(drawRow)];
}

async function tryOut() {
  const { design } = editor;
  const drawn = await ask("trial", design).then(drawTrial, (error) => [drawPlainNote(noteOf(error))]);
  if (design !== editor.design) return;
  panel.replaceChildren(...drawn);
  panel.ariaBusy = "false";
}

onChange(() => {
  const design = isOpen("editor") && state.list ? editor.design : null;
  if (design === tried) return;
  tried = design;
  clearTimeout(timer);
  panel.ariaBusy = "true";
  if (design) timer = setTimeout(() => oneAtATime(tryOut), PAUSE_MS);
  else panel.replaceChildren();
});
