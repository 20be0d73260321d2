// One row of the table: its cells, what has changed in it, and its problems.

/** @import { Cell } from "./cell.js" */
/** @import { Problem } from "./types.js" */
import { drawCell, openCell } from "./cell.js";
import { button, make } from "./dom.js";
import { t } from "./language.js";
import { drawNote } from "./notes.js";
import { act, look, view } from "./store.js";

/**
 * @typedef {object} Row
 * @property {number} number
 * @property {Cell[]} cells
 * @property {boolean} isTicked
 * @property {boolean} hasALabel
 * @property {string[] | undefined} changes since its last label; none for a new product
 * @property {Problem[]} problems
 */

/**
 * The cell that a problem speaks of. An error that names none is the code's.
 * @param {Problem} problem
 * @param {Cell[]} cells
 */
function faultyCell({ field, note }, cells) {
  /** @param {string | null} key */
  const indexOf = (key) => cells.findIndex(({ fields }) => key !== null && fields.includes(key));
  if (field === null && note.tone !== "error") return -1;
  return [indexOf(field), indexOf("code")].find((index) => index >= 0) ?? 0;
}

/**
 * All the cells of a row that has too many, with a button between each two.
 * @param {Problem} problem
 */
function drawJoins({ row, cells }) {
  const line = make("p", { className: "joins" });
  for (const [column, text] of cells.entries()) {
    line.append(make("bdi", {}, text || "–"));
    if (column === cells.length - 1) break;
    const join = button(t("row-join"), () => act("join", { row, column }));
    join.ariaLabel = t("row-join-cells", { first: text, second: cells[column + 1] ?? "" });
    line.append(join);
  }
  return line;
}

/**
 * @param {Problem} problem
 * @param {HTMLInputElement | undefined} input
 */
function drawProblem(problem, input) {
  const note = drawNote(problem.note);
  if (problem.cells.length) {
    note.append(drawJoins(problem));
  } else if (input) {
    input.parentElement?.classList.add("faulty");
    note.prepend(button(t("row-fix"), () => openCell(input)));
  }
  return note;
}

/** @param {string[]} changes */
function drawChanges(changes) {
  const words = changes.length ? changes : [t("row-new")];
  return make("p", { className: "differences" }, ...words.map((change) => make("bdi", {}, change)));
}

/** @param {Row} row */
export function drawRow({ number, cells, isTicked, hasALabel, changes, problems }) {
  const tick = make("input", {
    type: "checkbox",
    checked: isTicked,
    ariaLabel: t("row-tick", { row: `${number}` }),
  });
  tick.onchange = () => act("tick", { rows: [number], is_ticked: tick.checked });
  const inputs = cells.map((cell) => drawCell(cell, number));
  const line = make(
    "tr",
    { className: "cells" },
    make("td", { className: "tick" }, make("label", {}, tick)),
    make("td", { className: "number" }, `${number}`),
  );
  for (const [index, input] of inputs.entries()) {
    const place = line.appendChild(make("td", {}, input));
    place.dataset.field = cells[index]?.fields[0] ?? "name";
  }
  const body = make("tbody", { className: "product" }, line);
  body.classList.toggle("unticked", !isTicked);
  body.classList.toggle("without", !hasALabel && problems.length === 0);
  const remarks = [
    ...(changes ? [drawChanges(changes)] : []),
    ...problems.map((problem) => drawProblem(problem, inputs[faultyCell(problem, cells)])),
  ];
  if (remarks.length) {
    const places = [make("td", { colSpan: 2 }), make("td", { colSpan: cells.length }, ...remarks)];
    body.append(make("tr", { className: "remarks" }, ...places));
  }
  const becomeCurrent = () => {
    if (view.row !== number) look({ row: number });
  };
  body.addEventListener("focusin", becomeCurrent);
  body.onclick = becomeCurrent;
  return body;
}
