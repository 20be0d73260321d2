// The table: its head, which rows it draws, and moving about in it by keyboard.

/** @import { Column } from "./types.js" */
/** @import { Cell } from "./cell.js" */
/** @import { Row } from "./row.js" */
import { titleOf } from "./columns.js";
import { fill, make, part, partOf } from "./dom.js";
import { isRightToLeft, listed, t } from "./language.js";
import { drawRow } from "./row.js";
import { copiesOf, rows } from "./rows.js";
import { Scroller } from "./scroller.js";
import { act, choose, look, onChange, setting, state, view } from "./store.js";

const ROW_HEIGHT = 37;
const CHANGES_HEIGHT = 22;
const PROBLEM_HEIGHT = 58;
/** @type {Record<string, number>} in rem; a name takes what is left, and at least this */
const WIDTHS = { code: 10.4, name: 9, ingredients: 12, copies: 5.6, other: 6.8 };
/** @type {Record<string, number>} */
const STEPS = { ArrowDown: 1, Enter: 1, ArrowUp: -1, PageDown: 12, PageUp: -12 };
/** @type {Record<string, number>} */
const SIDE_STEPS = isRightToLeft ? { ArrowRight: -1, ArrowLeft: 1 } : { ArrowRight: 1, ArrowLeft: -1 };

const table = partOf(HTMLTableElement, "table");
const head = table.createTHead();
const tickAll = make("input", { type: "checkbox", ariaLabel: t("table-tick-all") });
tickAll.onchange = () => act("tick", { rows: rows.shown, is_ticked: tickAll.checked });

/** @returns {Column[]} */
function shownColumns() {
  return rows.parsed?.shown.flatMap((index) => rows.parsed?.columns[index] ?? []) ?? [];
}

/** A list that counts its own labels gets no second column for that. */
function hasOwnCopies() {
  return !rows.parsed?.error && !shownColumns().some(({ fields }) => fields.includes("copies"));
}

/** @param {Column} column */
function columnTitle({ fields, letter }) {
  return listed(fields.map(titleOf)) || t("column-title", { name: letter });
}

/** @param {Column} column */
function origin(column) {
  const isSaidAlready = column.header === "" || column.header === columnTitle(column);
  return isSaidAlready ? t("table-column-origin", { letter: column.letter }) : column.header;
}

/**
 * A click sorts by it, a second one the other way round, and a third one not at all. The labels print in that order.
 * @param {Column} column
 */
function drawHeading(column) {
  const isSorted = setting("sort") === column.name;
  const isReversed = isSorted && setting("reverse") !== "";
  const sort = () =>
    choose([
      ["sort", isReversed ? null : column.name],
      ["reverse", isSorted && !isReversed ? "true" : null],
    ]);
  const texts = [
    make("b", {}, columnTitle(column)),
    make("span", { className: "small" }, make("bdi", {}, origin(column))),
  ];
  const heading = make("th", { scope: "col" }, make("button", { type: "button", onclick: sort }, ...texts));
  if (isSorted) heading.ariaSort = isReversed ? "descending" : "ascending";
  heading.dataset.field = column.fields[0] ?? "name";
  return heading;
}

function drawHead() {
  const headings = shownColumns().map(drawHeading);
  if (hasOwnCopies()) {
    const copies = make("th", { scope: "col" }, t("copies-title"));
    copies.dataset.field = "copies";
    headings.push(copies);
  }
  const cells = [
    make("th", { className: "tick" }, tickAll),
    make("th", { className: "number" }, t("table-row")),
    ...headings,
  ];
  const widths = [
    2.6,
    3.4,
    ...headings.map(({ dataset }) => WIDTHS[dataset.field ?? ""] ?? WIDTHS.other ?? 0),
  ];
  cells.forEach((cell, index) => {
    if (cell.dataset.field !== "name") cell.style.width = `${widths[index]}rem`;
  });
  table.style.setProperty("--columns-width", `${widths.reduce((sum, width) => sum + width)}rem`);
  return [make("tr", {}, ...cells)];
}

/**
 * @param {string} key
 * @param {string} subject
 * @returns {Pick<Cell, "edit" | "isEdited">}
 */
function editing(key, subject) {
  return {
    edit: [key, subject],
    isEdited: state.values[key]?.some((pair) => pair.startsWith(`${subject}=`)) ?? false,
  };
}

/**
 * @param {number} number
 * @returns {Row}
 */
function describe(number) {
  const texts = rows.all.get(number)?.cells ?? [];
  const copies = copiesOf(number);
  const cells = shownColumns().map((column, place) => ({
    title: columnTitle(column),
    text: texts[place] ?? "",
    fields: column.fields,
    ...editing("cell", `${column.letter}${number}`),
  }));
  if (hasOwnCopies()) {
    cells.push({
      title: t("copies-title"),
      text: `${copies ?? ""}`,
      fields: ["copies"],
      ...editing("row_copies", `${number}`),
    });
  }
  const problems = rows.problems.get(number) ?? [];
  const changes = rows.changes.get(number);
  return { number, cells, isTicked: rows.ticked.has(number), hasALabel: copies !== null, changes, problems };
}

/** @param {Element | undefined} row */
function controlsOf(row) {
  return [...(row?.querySelectorAll("input") ?? [])];
}

/** @param {Element} row */
function keyboardPlace(row) {
  const place = controlsOf(row).findIndex((control) => control.matches(":focus"));
  return Math.max(0, place);
}

/** @type {WeakMap<HTMLElement, string>} */
const drawnFrom = new WeakMap();
/** Where the keyboard was in a row that had to be drawn anew. */
let lostPlace = -1;

/**
 * @param {number} number
 * @param {HTMLElement | undefined} earlier
 */
function draw(number, earlier) {
  const row = describe(number);
  const facts = JSON.stringify(row);
  const isBeingEdited = earlier?.querySelector("input[type=text]:read-write");
  const element = earlier && (isBeingEdited || drawnFrom.get(earlier) === facts) ? earlier : drawRow(row);
  if (element !== earlier) {
    drawnFrom.set(element, facts);
    if (earlier?.contains(document.activeElement)) {
      lostPlace = keyboardPlace(earlier);
    }
  }
  // Tab goes through one row, and the arrows from row to row.
  const isCurrent = number === view.row;
  if (element !== earlier || element.classList.contains("current") !== isCurrent) {
    element.classList.toggle("current", isCurrent);
    for (const control of element.querySelectorAll("input, button"))
      control.setAttribute("tabindex", isCurrent ? "0" : "-1");
  }
  return element;
}

/** @param {number} row */
function guessHeight(row) {
  const problems = rows.problems.get(row)?.length ?? 0;
  return ROW_HEIGHT + (rows.changes.has(row) ? CHANGES_HEIGHT : 0) + PROBLEM_HEIGHT * problems;
}

const scroller = new Scroller(part("scroller"), table, draw);

/**
 * @param {number} steps
 * @param {number} place which of the row's controls gets the keyboard
 */
export function moveInTable(steps, place) {
  const index = rows.shown.indexOf(view.row ?? -1) + steps;
  const row = rows.shown[Math.max(0, Math.min(index, rows.shown.length - 1))];
  if (row === undefined) return;
  look({ row });
  const controls = controlsOf(scroller.reveal(row));
  controls[Math.max(0, Math.min(place, controls.length - 1))]?.focus();
}

table.onkeydown = (event) => {
  const { key, target } = event;
  const row = target instanceof HTMLInputElement ? target.closest("tbody") : null;
  if (!row || !(target instanceof HTMLInputElement)) return;
  const hasTheCaret = !target.readOnly && target.dataset.mode === "caret";
  const sideSteps = hasTheCaret ? undefined : SIDE_STEPS[key];
  if (key === " " && target.readOnly) {
    event.preventDefault();
    controlsOf(row)[0]?.click();
  } else if (STEPS[key] || sideSteps) {
    event.preventDefault();
    moveInTable(STEPS[key] ?? 0, keyboardPlace(row) + (sideSteps ?? 0));
  }
};

/** @type {number[]} */
let showing = [];
/** @type {number | null} */
let revealed = null;

onChange(() => {
  if (part("list").hidden) return;
  fill(head, [shownColumns(), hasOwnCopies(), setting("sort"), setting("reverse")], drawHead);
  if (showing === rows.shown) {
    scroller.paint();
  } else {
    showing = rows.shown;
    scroller.show(showing, guessHeight);
    const ticked = showing.filter((row) => rows.ticked.has(row)).length;
    tickAll.checked = ticked > 0 && ticked === showing.length;
    tickAll.indeterminate = ticked > 0 && ticked < showing.length;
  }
  part("no-rows").hidden = showing.length > 0 || rows.all.size === 0;
  if (view.row !== null && view.row !== revealed && showing.length) {
    revealed = view.row;
    scroller.reveal(revealed);
  }
  if (lostPlace >= 0) {
    const place = lostPlace;
    lostPlace = -1;
    controlsOf(table.querySelector(".current") ?? undefined)[place]?.focus({ preventScroll: true });
  }
});
