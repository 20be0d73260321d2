// The label in view: the dots that will be printed, and what the proof read on them.

/** @import { Label, Note, Shown } from "./types.js" */
import { ask, latestOnly, noteOf, plainNote } from "./api.js";
import { openDialog } from "./dialogs.js";
import { part, partOf } from "./dom.js";
import { dayAndTime, t } from "./language.js";
import { showNotes } from "./notes.js";
import { rows } from "./rows.js";
import { moment, onChange, redraw, state, view } from "./store.js";

/** The liner's padding and the label's. */
const BORDER = 26;
const picture = partOf(HTMLImageElement, "label");
const inTurn = latestOnly();
/** @type {Note | null} */
let refusal = null;
let asked = "";

/** @returns {Shown} */
export function subject() {
  if (view.screen === "setup") return "test";
  const example_name = t("sample-product");
  if (view.screen === "one") return { typed: { ...(view.lastPrinted ?? view.typed), example_name } };
  if (view.screen === "history" && view.pastJob !== null && view.pastLabel !== null) {
    return { past: { job: view.pastJob, label: view.pastLabel } };
  }
  return view.screen === "list" && state.list && view.row !== null
    ? { row: view.row }
    : { typed: { code: "", fields: {}, example_name } };
}

async function load() {
  const of = subject();
  picture.ariaBusy = "true";
  try {
    [moment.label, refusal] = [await ask("label", { of }), null];
  } catch (error) {
    [moment.label, refusal] = [null, noteOf(error)];
  }
  picture.ariaBusy = "false";
  if (typeof of === "object" && "row" in of && refusal) {
    const problem = rows.problems.get(of.row)?.find(({ note }) => note.tone === "error");
    if (problem) refusal = plainNote(t("label-row-needs-fix", { row: `${of.row}` }), "plain");
  }
  redraw();
}

/** In pixels. It leaves room for the buttons and the jobs' cards in each arrangement of the page. */
function maxHeight() {
  if (matchMedia("(width < 600px)").matches) return 84;
  if (matchMedia("(width < 900px)").matches) return 250;
  const besideThePicture =
    part("label-tools").getBoundingClientRect().bottom - part("liner").getBoundingClientRect().bottom;
  const padding = window.innerHeight < 620 ? 40 : 66;
  return Math.max(96, part("look").clientHeight - Math.max(besideThePicture, 60) - padding);
}

/**
 * Each dot is a whole number of the screen's pixels, if there is room for one each.
 * @param {Label} label
 */
function showDots({ picture: dots, dots: [width, height] }) {
  const fitting =
    Math.min((part("liner").clientWidth - BORDER) / width, maxHeight() / height) * devicePixelRatio;
  const scale = (fitting >= 1 ? Math.floor(fitting) : fitting) / devicePixelRatio;
  picture.classList.toggle("crisp", fitting >= 1);
  picture.style.width = `${width * scale}px`;
  picture.style.height = `${height * scale}px`;
  if (picture.src !== dots) picture.src = dots;
}

/** @param {Label} label */
function verdict(label) {
  if (label.is_example) return t("label-is-example");
  if (label.is_draft) return t("label-checking");
  return label.verdict ? `✓ ${label.verdict}` : t("label-without-barcode");
}

part("enlarge").onclick = () => {
  const large = partOf(HTMLImageElement, "large-label");
  large.src = picture.src;
  large.style.width = `${(picture.naturalWidth * Math.ceil(2 * devicePixelRatio)) / devicePixelRatio}px`;
  openDialog("enlarged");
};
new ResizeObserver(() => moment.label && showDots(moment.label)).observe(part("look"));

onChange(() => {
  const { revision, list } = state;
  const summary = JSON.stringify([
    subject(),
    revision,
    list?.comparison?.revision,
    list?.is_checked,
    rows.problems.size,
  ]);
  if (summary !== asked) {
    asked = summary;
    inTurn(load);
  }
  const { label } = moment;
  part("enlarge").hidden = !label;
  part("no-label").hidden = !refusal;
  // A number that is half typed is no error yet.
  showNotes(part("no-label"), refusal ? [{ ...refusal, tone: "plain" }] : []);
  part("verdict").textContent = label ? verdict(label) : "";
  part("verdict").className = label?.verdict && !label.is_example && !label.is_draft ? "good" : "";
  part("label-size").textContent = label?.size ?? "";
  part("label-time").textContent = label?.last_time
    ? t("label-last-time", { time: dayAndTime(label.last_time) })
    : "";
  part("label-tools").hidden = view.screen === "setup" || view.screen === "history";
  const ofTheList = view.screen === "list" && list ? list.check?.notes : undefined;
  showNotes(part("label-notes"), ofTheList ?? label?.notes ?? []);
  if (label) showDots(label);
});
