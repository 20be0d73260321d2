// The button that prints, the one that resumes, and the PDF in their place.

/** @import { Check, Comparison } from "./types.js" */
import { noteOf, request } from "./api.js";
import { commitEdit } from "./cell.js";
import { shelfButton } from "./changes.js";
import { showControl } from "./dialogs.js";
import { button, fill, make, once, part, saveAs } from "./dom.js";
import { jobToResume, newTicket } from "./jobs.js";
import { listed, t } from "./language.js";
import { giveNumbersButton } from "./numbers.js";
import { isListReady, offer } from "./offer.js";
import { printOne } from "./one.js";
import { sheetsFor } from "./sheets.js";
import {
  act,
  alertOf,
  choose,
  hasAPrinter,
  look,
  onChange,
  redraw,
  setting,
  state,
  until,
  view,
} from "./store.js";

/** Presses of the button that are closer than this, with nothing else between them, are one. */
const DOUBLE_PRESS_MS = 800;
let lastPress = { time: Number.NEGATIVE_INFINITY, ticket: "" };
/** The revision of the list whose sheets were last downloaded. A PDF is no proof that they were printed. */
let downloaded = -1;

function isUnderWay() {
  const isOpen = (/** @type {string} */ stage) => stage !== "done" && stage !== "stopped";
  const isOfTheTicks = view.screen === "list" && !offer().isNarrowed;
  return (
    isOfTheTicks && state.jobs.some(({ revision, stage }) => revision === state.revision && isOpen(stage))
  );
}

/**
 * A click waits while the list is checked. It then counts if the button still says the same, or if it has itself
 * ended the edit that changed the labels.
 */
async function clickedOffer() {
  const { words } = offer();
  const hasEndedAnEdit = commitEdit();
  if (view.screen === "list") await until(() => !state.list || isListReady());
  return hasEndedAnEdit || offer().words === words ? offer().what : null;
}

async function print() {
  if (state.model?.sheet) return download();
  const what = await clickedOffer();
  if (!what || !hasAPrinter() || isUnderWay()) return;
  if (view.screen === "one") return printOne();
  const time = performance.now();
  lastPress = { time, ticket: time - lastPress.time < DOUBLE_PRESS_MS ? lastPress.ticket : newTicket() };
  return act("print", { ticket: lastPress.ticket, what });
}

async function download() {
  const what = await clickedOffer();
  if (!what || part("pdf").ariaBusy === "true") return;
  part("pdf").ariaBusy = "true";
  part("pdf").textContent = t("pdf-making");
  try {
    saveAs(await (await request("pdf", what)).blob(), `${t("pdf-file-name")}.pdf`);
    if (state.model?.sheet && view.screen === "list" && !offer().isNarrowed) downloaded = state.revision;
    redraw();
  } catch (error) {
    alertOf(noteOf(error));
  }
  part("pdf").ariaBusy = "false";
  part("pdf").textContent = t("pdf-download");
}

/** @param {number} invalid */
function drawHold(invalid) {
  const show = button(t("held-show"), () => look({ filter: "problems", search: "" }));
  const skip = button(t("held-leave-out", { count: invalid }), () => choose([["skip_invalid", "true"]]));
  const words = t("held-fix-rows", { count: invalid });
  return [make("div", { className: "note error" }, words, " ", show, " ", skip)];
}

/** @param {number} bare */
function drawLeftOut(bare) {
  const words = t("rows-have-no-barcode", { count: bare });
  const other = button(t("print-without-barcode"), () => showControl("without_code"));
  return [make("div", { className: "note" }, make("p", {}, words, giveNumbersButton(), other))];
}

/** @param {Comparison} comparison */
function drawSheetsReminder(comparison) {
  return [make("div", { className: "note" }, make("p", {}, t("pdf-then-on-shelf"), shelfButton(comparison)))];
}

/**
 * @param {Check} check
 * @param {number} skipped how many rows are left out
 */
function paperWords({ total, paper }, skipped) {
  const used = state.model?.sheet ? t("paper-pdf-sheets", { count: sheetsFor(total) }) : paper;
  return skipped ? listed([used, t("paper-rows-left-out", { count: skipped })]) : used;
}

part("print").onclick = once(print);
part("print").onblur = () => {
  lastPress.time = Number.NEGATIVE_INFINITY;
};
part("pdf").onclick = once(download);
part("resume").onclick = once(() => {
  commitEdit();
  const stopped = jobToResume();
  if (stopped) act("steer", { ticket: stopped.ticket, to: { again: stopped.again } });
});

onChange(() => {
  const { words, what, held = 0, isMinor, isNarrowed } = offer();
  const stopped = jobToResume();
  const hasStopped = view.screen === "list" && state.jobs.some(({ stage }) => stage === "stopped");
  part("resume").hidden = !stopped;
  part("resume").textContent = stopped?.label ?? t("button-resume");
  part("print").textContent =
    state.model?.sheet && what && view.screen === "setup" ? t("print-alignment-page") : words;
  part("pdf").hidden = Boolean(state.model?.sheet);
  part("print").className = stopped || hasStopped ? "" : isMinor ? "large" : "primary large";
  part("print").ariaDisabled = `${!what || !hasAPrinter() || isUnderWay()}`;
  part("pdf").ariaDisabled = `${!what}`;
  part("print-foot").hidden = view.screen === "setup" || hasStopped;

  const check = view.screen === "list" && !state.list?.review && !isNarrowed ? state.list?.check : null;
  const bare =
    check && !hasStopped && !setting("without_code") ? (state.list?.parsed?.without_barcode ?? 0) : 0;
  const skipped = check?.invalid && !check.is_held ? check.invalid + check.without_code : 0;

  part("paper").textContent = check?.total ? paperWords(check, skipped) : "";
  const comparison = check && downloaded === state.revision ? state.list?.comparison : null;
  const unrecorded = comparison && comparison.changed + comparison.new > 0 ? comparison : null;
  fill(part("print-notes"), [held, bare, unrecorded], () => {
    if (held) return drawHold(held);
    if (unrecorded) return drawSheetsReminder(unrecorded);
    return bare ? drawLeftOut(bare) : [];
  });
});
