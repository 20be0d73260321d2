// One cell of the table. As in a spreadsheet, typing replaces its text, and Enter or a second click opens it.

import { make } from "./dom.js";
import { t } from "./language.js";
import { enterSearch } from "./rows.js";
import { takeScan } from "./scans.js";
import { choose, look, view } from "./store.js";

/**
 * @typedef {object} Cell
 * @property {string} title
 * @property {string} text
 * @property {string[]} fields
 * @property {[setting: string, subject: string]} edit what a new text sets
 * @property {boolean} isEdited
 */

/** A click on Print that comes within this time of an edit is what ended that edit. */
const SAME_CLICK_MS = 1500;
const MONEY = ["price", "was", "sale_price", "price_per_kg", "price_per_lb", "deposit"];
const LEFT_TO_RIGHT = ["code", "copies"];
let lastEditTime = Number.NEGATIVE_INFINITY;

/**
 * Opens a cell with the caret in it, so that the left and right arrows stay inside.
 * @param {HTMLInputElement} input
 */
export function openCell(input) {
  input.readOnly = false;
  // A tablet brings up its keyboard only for a field that gets the focus anew.
  input.dataset.mode = "opening";
  input.blur();
  input.focus();
  input.select();
  input.dataset.mode = "caret";
}

/** @param {EventTarget | null} target */
export function isACell(target) {
  return target instanceof HTMLInputElement && target.type === "text" && target.closest("#table") !== null;
}

/** Ends any edit that is open, and tells whether one has just been made. */
export function commitEdit() {
  const focused = document.activeElement;
  if (focused instanceof HTMLInputElement && isACell(focused) && !focused.readOnly) focused.blur();
  return performance.now() - lastEditTime < SAME_CLICK_MS;
}

/**
 * As a cell's format would, this keeps the currency and the unit of a price when only a number is typed over it.
 * @param {string} typed
 * @param {string} before
 */
function withSignsOf(typed, before) {
  const [, left = "", right = ""] = before.match(/^([^\d-]*)\d(?:[\d.,'’\s]*\d)?([^\d-]*)$/) ?? [];
  const hasSigns = /[\p{Sc}\p{L}]/u.test(left + right);
  return hasSigns && /^\d[\d.,]*$/.test(typed.trim()) ? left + typed.trim() + right : typed;
}

/** @param {KeyboardEvent} event */
function startsTyping({ key, ctrlKey, metaKey, altKey }) {
  // AltGr, which types the euro sign, arrives as Ctrl and Alt together.
  const isAShortcut = metaKey || (ctrlKey && !altKey);
  return (
    ([...key].length === 1 && key !== " " && !isAShortcut) || ["Backspace", "Delete", "Dead"].includes(key)
  );
}

/**
 * @param {Cell} cell
 * @param {number} row
 */
export function drawCell({ title, text, fields, edit: [key, subject], isEdited }, row) {
  const input = make("input", {
    type: "text",
    readOnly: true,
    ariaLabel: t("table-cell", { column: title, row: `${row}` }),
    dir: fields.some((field) => LEFT_TO_RIGHT.includes(field)) ? "ltr" : "auto",
    spellcheck: false,
  });
  input.classList.toggle("edited", isEdited);
  // A field holds no line breaks.
  input.value = text.replaceAll(/\r?\n/g, " ");
  let kept = input.value;

  async function finish() {
    if (input.readOnly || input.dataset.mode === "opening") return;
    input.readOnly = true;
    const isMoney = fields.some((field) => MONEY.includes(field));
    if (isMoney) input.value = withSignsOf(input.value, kept);
    if (input.value === kept) return;
    lastEditTime = performance.now();
    if (await choose([[key, `${subject}=${input.value}`]])) kept = input.value;
    else input.value = kept;
  }

  /** A scanner types into whichever cell is selected. Only a barcode's cell that was opened takes that. */
  function passScanToSearch() {
    const isWanted = fields.includes("code") && input.dataset.mode === "caret";
    const scanned = isWanted ? null : takeScan(input);
    if (scanned === null) return false;
    input.value = kept;
    finish();
    look({ search: scanned, filter: "all" });
    enterSearch();
    return true;
  }

  function startTyping() {
    input.readOnly = false;
    input.dataset.mode = "typing";
    input.select();
  }

  let wasCurrent = false;
  input.onpointerdown = () => {
    wasCurrent = view.row === row && document.activeElement === input;
  };
  input.onclick = () => {
    if (wasCurrent && input.readOnly) openCell(input);
  };
  input.onblur = finish;
  input.onpaste = (event) => {
    const pasted = event.clipboardData?.getData("text/plain").trim() ?? "";
    if (!input.readOnly || pasted === "" || /[\t\n]/.test(pasted)) return;
    event.preventDefault();
    event.stopPropagation();
    startTyping();
    input.value = pasted;
    finish();
  };
  // A key that is used up here does not reach the table, which would move to another cell.
  input.onkeydown = (event) => {
    if (input.readOnly && (event.key === "Enter" || event.key === "F2")) {
      event.stopPropagation();
      openCell(input);
    } else if (input.readOnly && startsTyping(event)) {
      startTyping();
    } else if (event.key === "Escape") {
      input.value = kept;
      finish();
    } else if (event.key === "Enter") {
      // A cell that was opened stays selected, so that its label stays in view.
      if (passScanToSearch() || input.dataset.mode === "caret") event.stopPropagation();
      finish();
    }
  };
  return input;
}
