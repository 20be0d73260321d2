// How the design does on the whole list: its hardest rows, and how many would be shortened or refused.

/** @import { Design, HardRow, Trial } from "./types.js" */
import { ask, latestOnly, noteOf, plainNote } from "./api.js";
import { isOpen } from "./dialogs.js";
import { make, part } from "./dom.js";
import { editor, inTurn, show } from "./editor-store.js";
import { t } from "./language.js";
import { drawPlainNote } from "./notes.js";
import { onChange, state } from "./store.js";

/** A long list keeps guardbar busy, so it is tried only when the editing pauses. */
const PAUSE_MS = 400;
/** @type {Record<HardRow["reason"], (row: string) => string>} */
const TITLES = {
  "longest-name": (row) => t("trial-longest-name", { row }),
  "largest-price": (row) => t("trial-largest-price", { row }),
  refused: (row) => t("trial-does-not-fit", { row }),
};

const panel = part("trial");
const oneAtATime = latestOnly();
/** @type {Design | null} */
let tried = null;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** @param {HardRow} hard */
function drawRow({ row, reason, label, refusal }) {
  const title = make("span", { className: "small" }, TITLES[reason](`${row}`));
  if (!label) return make("div", {}, title, refusal ? drawPlainNote(refusal) : "");
  const onclick = () => inTurn(() => show({ design: editor.design, place: editor.selected }, { row }));
  return make("button", { type: "button", onclick }, make("img", { src: label.picture, alt: "" }), title);
}

/** @param {Trial} trial */
function drawTrial({ fitting, refused, notes, hardest }) {
  const summary = refused
    ? plainNote(t("trial-rows-refused", { count: refused }))
    : plainNote(
        notes.length
          ? t("trial-fits-with-notes", { count: fitting })
          : t("trial-fits-all", { count: fitting }),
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
