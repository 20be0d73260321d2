// The label in the editor, with a button over each part, to select it and to move it.

/** @import { Box, Place, Side } from "./types.js" */
import { canShareARow, isSamePlace, moved, partAt, places, removed } from "./design.js";
import { isOpen } from "./dialogs.js";
import { button, fill, make, part, partOf } from "./dom.js";
import { apply, editor, select } from "./editor-store.js";
import { t } from "./language.js";
import { titleOf } from "./parts.js";
import { onChange } from "./store.js";

/** A pointer that has moved less than this many pixels is clicking. */
const DRAG_DISTANCE = 6;
/** The share of a part's width, at each end, that means "beside it". */
const END_SHARE = 0.2;
/** @type {Record<string, Side | undefined>} */
const SIDES = { ArrowUp: "above", ArrowDown: "below", ArrowLeft: "left", ArrowRight: "right" };

const canvas = part("canvas");
const marker = part("drop-marker");

/**
 * The design's own word for a side of the screen.
 * @param {Side} side
 * @returns {Side}
 */
export function unmirrored(side) {
  if (!editor.draft?.is_mirrored || side === "above" || side === "below") return side;
  return side === "left" ? "right" : "left";
}

/**
 * Moves the selected part past the next one that can be seen.
 * @param {Side} onScreen
 */
export function moveSelected(onScreen) {
  apply(() => {
    const { design, selected, draft } = editor;
    if (!selected || !draft) return [];
    const side = unmirrored(onScreen);
    const target = neighbourOf(selected, side, draft.boxes);
    return target ? [moved(design, selected, side, target)] : [];
  });
}

/**
 * @param {Place} from
 * @param {Side} side
 * @param {Box[]} boxes
 * @returns {Place | undefined}
 */
function neighbourOf(from, side, boxes) {
  const others = boxes.filter((box) => !isSamePlace(box, from));
  others.sort((a, b) => a.row - b.row || (a.cell ?? 0) - (b.cell ?? 0));
  const inItsRow = others.filter(({ row }) => row === from.row);
  if (side === "above") return inItsRow[0] ?? others.findLast(({ row }) => row < from.row);
  if (side === "below") return inItsRow[0] ?? others.find(({ row }) => row > from.row);
  if (partAt(editor.design, from)?.symbol) return others[0];
  if (from.cell === null) return undefined;
  const own = from.cell;
  if (inItsRow.length > 0) {
    const before = inItsRow.findLast(({ cell }) => (cell ?? 0) < own);
    return side === "left" ? before : inItsRow.find(({ cell }) => (cell ?? 0) > own);
  }
  // A part that is alone in its row joins the nearest row of cells.
  const cells = others.filter(({ cell }) => cell !== null);
  const row = (cells.findLast(({ row }) => row < from.row) ?? cells[0])?.row;
  return cells.filter((box) => box.row === row).at(side === "left" ? 0 : -1);
}

export function removeSelected() {
  apply(() => {
    const { design, selected } = editor;
    return selected && !partAt(design, selected)?.symbol ? [removed(design, selected)] : [];
  });
}

/**
 * Where a part would land.
 * @param {PointerEvent} event
 * @param {Box} dragged
 * @returns {{ box: Box, side: Side } | null}
 */
function landing(event, dragged) {
  const frame = canvas.getBoundingClientRect();
  const x = (event.x - frame.left) / frame.width;
  const y = (event.y - frame.top) / frame.height;
  /** @param {Box} box */
  const distance = ({ place: [left, top, width, height] }) =>
    Math.hypot(Math.max(left - x, 0, x - left - width) / 4, Math.max(top - y, 0, y - top - height));
  const box = editor.draft?.boxes.toSorted((a, b) => distance(a) - distance(b))[0];
  if (!box || isSamePlace(box, dragged)) return null;
  const [left, top, width, height] = box.place;
  const parts = [box, dragged].map((place) => partAt(editor.design, place) ?? {});
  const mayBeBeside = y > top && y < top + height && parts.every((own) => own.symbol || canShareARow(own));
  if (mayBeBeside && x < left + width * END_SHARE) return { box, side: "left" };
  if (mayBeBeside && x > left + width * (1 - END_SHARE)) return { box, side: "right" };
  return { box, side: y < top + height / 2 ? "above" : "below" };
}

/**
 * @param {HTMLElement} element
 * @param {number[]} shares left, top, width and height
 */
function position(element, shares) {
  const [left, top, width, height] = shares.map((share) => `${share * 100}%`);
  Object.assign(element.style, { left, top, width, height });
}

/** @param {{ box: Box, side: Side } | null} found */
function mark(found) {
  marker.hidden = !found;
  if (!found) return;
  const [left, top, width, height] = found.box.place;
  const lines = {
    above: [0, top, 1, 0],
    below: [0, top + height, 1, 0],
    left: [left, top, 0, height],
    right: [left + width, top, 0, height],
  };
  position(marker, lines[found.side]);
}

/**
 * @param {HTMLElement} handle
 * @param {Box} box
 * @param {PointerEvent} start
 */
function drag(handle, box, start) {
  /** @type {ReturnType<typeof landing>} */
  let found = null;
  handle.setPointerCapture(start.pointerId);
  handle.onpointermove = (event) => {
    if (Math.hypot(event.x - start.x, event.y - start.y) < DRAG_DISTANCE) return;
    handle.style.translate = `${event.x - start.x}px ${event.y - start.y}px`;
    found = landing(event, box);
    mark(found);
  };
  handle.onpointerup = () => {
    const to = found;
    if (to) apply(() => [moved(editor.design, box, unmirrored(to.side), to.box)]);
  };
  handle.onlostpointercapture = () => {
    Object.assign(handle, { onpointermove: null, onpointerup: null });
    handle.style.translate = "";
    mark(null);
  };
}

/** @param {Box} box */
function drawHandle(box) {
  const own = { row: box.row, cell: box.cell };
  const handle = make("button", { type: "button", ariaLabel: titleOf(partAt(editor.design, box) ?? {}) });
  position(handle, box.place);
  handle.onfocus = () => isSamePlace(editor.selected, own) || select(own);
  handle.onpointerdown = (event) => {
    handle.focus();
    drag(handle, box, event);
  };
  handle.onkeydown = (event) => {
    const side = SIDES[event.key];
    if (side) moveSelected(side);
    else if (event.key === "Delete" || event.key === "Backspace") removeSelected();
    else return;
    event.preventDefault();
  };
  return handle;
}

/** @type {Box[] | undefined} */
let drawnBoxes;

/** @param {Box[]} boxes */
function drawHandles(boxes) {
  const layer = part("handles");
  const hadFocus = layer.contains(document.activeElement);
  if (boxes !== drawnBoxes) layer.replaceChildren(...boxes.map(drawHandle));
  drawnBoxes = boxes;
  for (const [index, box] of boxes.entries()) {
    const handle = layer.children[index];
    if (!(handle instanceof HTMLElement)) continue;
    handle.ariaPressed = `${isSamePlace(box, editor.selected)}`;
    if (hadFocus && isSamePlace(box, editor.selected)) handle.focus();
  }
}

/** @param {Box[]} boxes */
function drawUnseenParts(boxes) {
  const { design, selected } = editor;
  const isEmptySlot = /** @param {Place} place */ (place) => partAt(design, place)?.logo === true;
  const unseen = places(design).filter(
    (place) => !boxes.some((box) => isSamePlace(box, place)) && !isEmptySlot(place),
  );
  const titles = unseen.map((place) => titleOf(partAt(design, place) ?? {}));
  fill(part("unseen-parts"), [unseen, titles, selected], () => {
    const chips = unseen.map((place, index) => {
      const chip = button(titles[index] ?? "", () => select(place), "chip");
      chip.ariaPressed = `${isSamePlace(place, selected)}`;
      return chip;
    });
    return chips.length ? [make("span", { className: "small" }, t("editor-empty-parts")), ...chips] : [];
  });
}

onChange(() => {
  const { draft } = editor;
  canvas.hidden = !draft;
  if (!isOpen("editor") || !draft) return;
  const { picture, dots, verdict } = draft.label;
  const image = partOf(HTMLImageElement, "draft");
  if (image.src !== picture) image.src = picture;
  canvas.style.setProperty("--shape", `${dots[0] / dots[1]}`);
  part("draft-verdict").textContent = verdict ? `✓ ${verdict}` : "";
  drawHandles(draft.boxes);
  drawUnseenParts(draft.boxes);
});
