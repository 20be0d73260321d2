// Checking the printer: a few test labels, a question about each, and a report.

/** @import { Checkup, CheckupStep } from "./types.js" */
import { ask, noteOf, plainNote } from "./api.js";
import { openDialog } from "./dialogs.js";
import { button, make, part, partOf } from "./dom.js";
import { t } from "./language.js";
import { showNotes } from "./notes.js";
import { onChange, setting, state } from "./store.js";

const report = partOf(HTMLTextAreaElement, "doctor-report");

/** @param {"start" | "print" | { answer: number } | { scan: string }} action */
async function advance(action) {
  part("doctor-step").replaceChildren(make("p", {}, t("doctor-working")));
  try {
    /** @type {Checkup} */
    const checkup = await ask("doctor", action);
    const introduction =
      action === "start" && checkup.step ? [plainNote(t("doctor-introduction"), "plain")] : [];
    showNotes(part("doctor-notes"), [...checkup.notes, ...introduction]);
    part("doctor-step").replaceChildren(...(checkup.step ? drawStep(checkup.step) : []));
    report.value = checkup.report;
    partOf(HTMLDetailsElement, "doctor-end").open = checkup.step === null;
  } catch (error) {
    showNotes(part("doctor-notes"), [noteOf(error)]);
    part("doctor-step").replaceChildren();
  }
  // Enter after a scan must not press an answer, so only the box for it gets the keyboard.
  part("doctor-step").querySelector("input")?.focus();
}

function drawScanBox() {
  const box = make("input", { dir: "ltr", autocomplete: "off", ariaLabel: t("one-barcode-number") });
  box.placeholder = t("one-code-placeholder");
  box.onkeydown = (event) => {
    if (event.key === "Enter" && box.value) advance({ scan: box.value });
  };
  return box;
}

/** @param {CheckupStep} step */
function drawStep({ labels, question, answers, takes_a_scan }) {
  if (labels > 0) return [button(t("doctor-print", { count: labels }), () => advance("print"), "primary")];
  const buttons = answers.map((words, answer) => button(words, () => advance({ answer })));
  const scanBox = takes_a_scan ? [drawScanBox()] : [];
  return [make("h3", {}, question), ...scanBox, make("div", { className: "inline" }, ...buttons)];
}

part("check-printer").onclick = () => {
  showNotes(part("doctor-notes"), []);
  report.value = "";
  openDialog("doctor");
  advance("start");
};
part("copy-report").onclick = () => {
  report.select();
  // A page that is shared over the network has no clipboard. The report is selected, for the user to copy.
  navigator.clipboard?.writeText(report.value);
};

onChange(() => {
  part("check-printer").hidden = state.is_practice || setting("label_sheet") !== "";
});
