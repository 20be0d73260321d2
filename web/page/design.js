// Changes to a label's design. Each gives a new design, and leaves the old one for Undo.

/** @import { Design, Part, Place, Row, Side } from "./types.js" */

/** @typedef {{ design: Design, place: Place | null }} Edit the design, and the part that is then selected */

/**
 * @param {Design} design
 * @param {Place} place
 * @returns {Part | undefined}
 */
export function partAt(design, { row, cell }) {
  return cell === null ? design.row[row] : design.row[row]?.cells?.[cell];
}

/**
 * @param {Place | null} one
 * @param {Place | null} other
 */
export function isSamePlace(one, other) {
  return one?.row === other?.row && one?.cell === other?.cell;
}

/**
 * @param {Design} design
 * @returns {Place[]}
 */
export function places(design) {
  return design.row.flatMap(
    /** @returns {Place[]} */
    ({ cells }, row) => cells?.map((_, cell) => ({ row, cell })) ?? [{ row, cell: null }],
  );
}

/**
 * @param {Design} design
 * @param {Part | undefined} part
 * @returns {Edit}
 */
function selecting(design, part) {
  design.row = design.row.filter(({ cells }) => cells?.length !== 0);
  return { design, place: places(design).find((place) => partAt(design, place) === part) ?? null };
}

/**
 * A key whose value is `undefined` is taken away.
 * @param {Design} design
 * @param {Place} place
 * @param {Part} keys
 */
export function changed(design, place, keys) {
  const copy = structuredClone(design);
  return selecting(copy, Object.assign(partAt(copy, place) ?? {}, keys));
}

/**
 * @param {Design} design
 * @param {Place} place
 */
export function removed(design, place) {
  const copy = structuredClone(design);
  takeOut(copy, place);
  return selecting(copy, undefined);
}

/**
 * It leaves an empty row, so that the other rows keep their numbers.
 * @param {Design} design
 * @param {Place} place
 */
function takeOut(design, { row, cell }) {
  if (cell === null) design.row[row] = { cells: [] };
  else design.row[row]?.cells?.splice(cell, 1);
}

/** @param {Part} part */
export function canShareARow(part) {
  return !part.symbol && part.rule === undefined;
}

/**
 * @param {Design} design
 * @param {Part} part
 * @param {Side} side
 * @param {Place} target
 */
export function inserted(design, part, side, target) {
  const copy = structuredClone(design);
  const own = { ...part };
  putIn(copy, own, side, target.row, partAt(copy, target));
  return selecting(copy, own);
}

/**
 * @param {Design} design
 * @param {Part} part
 * @param {Side} side
 * @param {number} row
 * @param {Part | undefined} neighbour
 */
function putIn(design, part, side, row, neighbour) {
  const cells = design.row[row]?.cells;
  if ((side === "left" || side === "right") && cells && neighbour && canShareARow(part)) {
    const index = cells.indexOf(neighbour) + (side === "left" ? 0 : 1);
    cells.splice(index, 0, part);
    // The spare width goes before the first cell that is not aligned left.
    for (const [own, cell] of cells.entries()) cell.align = own === 0 ? "left" : "right";
    return;
  }
  /** @type {Row} */
  const alone = canShareARow(part) ? { cells: [part] } : part;
  design.row.splice(side === "below" ? row + 1 : row, 0, alone);
}

/**
 * The barcode is never in a row of cells. It stands beside all the other rows.
 * @param {Design} design
 * @param {Place} from
 * @param {Side} side
 * @param {Place} target
 */
export function moved(design, from, side, target) {
  const copy = structuredClone(design);
  const part = partAt(copy, from) ?? {};
  const neighbour = partAt(copy, target);
  const isBeside = side === "left" || side === "right";
  if (isBeside && part.symbol) {
    part.beside = side;
  } else if (isBeside && neighbour?.symbol) {
    neighbour.beside = side === "left" ? "right" : "left";
  } else {
    const symbol = [part, neighbour].find((own) => own?.symbol);
    if (symbol && symbol.beside !== "auto") symbol.beside = "never";
    takeOut(copy, from);
    putIn(copy, part, side, target.row, neighbour);
  }
  return selecting(copy, part);
}
