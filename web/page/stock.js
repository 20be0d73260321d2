// Pictures of the label stock that the printer takes, all to one scale.

/** @import { Stock } from "./types.js" */
import { ask } from "./api.js";
import { preferred } from "./country.js";
import { fill, make, part } from "./dom.js";
import { t } from "./language.js";
import { choose, onChange, redraw, setting, state, view } from "./store.js";

const PIXELS_PER_MM = 1.15;
const MAX_HEIGHT = 54;
/** Pixels to a millimetre, for a whole sheet. */
const PAGE_SCALE = 0.25;
/** These tell one stock from another. Its gap may have been corrected since. */
const IDENTIFYING_KEYS = ["size", "across", "roll", "label_sheet"];

/** @type {Stock[]} */
let all = [];
/** @type {string | undefined} */
let loadedFor;

/** @param {Stock} stock */
function picture({ width, height, across }) {
  const scale = Math.min(PIXELS_PER_MM, MAX_HEIGHT / (height ?? 1), 100 / (width * across));
  const labels = Array.from({ length: across }, () => {
    const label = make("span", { className: height ? "" : "endless" });
    label.style.width = `${width * scale}px`;
    label.style.height = `${height ? height * scale : MAX_HEIGHT}px`;
    return label;
  });
  return make("span", { className: "roll" }, ...labels);
}

/** @param {Stock} stock */
function sheetPicture({ width, height, across, down }) {
  const sheet = make(
    "span",
    { className: "sheet" },
    ...Array.from({ length: across * (down ?? 1) }, () => make("span")),
  );
  sheet.style.gridTemplate = `repeat(${down}, ${(height ?? 0) * PAGE_SCALE}px) / repeat(${across}, ${width * PAGE_SCALE}px)`;
  return sheet;
}

/** @param {Stock} stock */
function isChosen(stock) {
  return stock.changes.every(([key, value]) => !IDENTIFYING_KEYS.includes(key) || setting(key) === value);
}

/** @param {Stock} stock */
function card(stock) {
  const onclick = async () => {
    await choose(stock.changes, true);
    if (view.isProposing) part("setup-end").scrollIntoView({ block: "nearest" });
  };
  const across =
    stock.across > 1
      ? [make("span", { className: "small" }, t("stock-side-by-side", { count: stock.across }))]
      : [];
  const properties = { ariaPressed: `${isChosen(stock)}`, onclick };
  if (stock.down) {
    const size = t("stock-sheet-size", {
      count: stock.across * stock.down,
      size: stock.size ?? "",
    });
    return make(
      "button",
      properties,
      sheetPicture(stock),
      make("bdi", {}, stock.name),
      make("span", { className: "small" }, size),
    );
  }
  return make("button", properties, picture(stock), make("bdi", {}, stock.name), ...across);
}

/** What the shop's country buys comes first. Of the sheets, only those on Letter paper are sold by the inch. */
function inOrder() {
  const wantsInches = state.model?.sheet
    ? preferred("sheet_paper") === "letter"
    : preferred("length_unit") === "in";
  /** @param {Stock} stock */
  const comesLater = (stock) => Number(stock.height !== null && !stock.is_in_inches);
  return wantsInches ? all.toSorted((a, b) => comesLater(a) - comesLater(b)) : all;
}

function cards() {
  if (state.is_roll_told) {
    const words = make("p", { className: "small" }, t("stock-told-by-printer"));
    return [...all.filter(isChosen).map(card), words];
  }
  const onclick = () =>
    choose(
      ["size", "roll"].map((key) => [key, ""]),
      true,
    );
  const canAsk = state.model?.tells_its_roll && !state.is_practice;
  return [...(canAsk ? [make("button", { onclick }, t("stock-ask-printer"))] : []), ...inOrder().map(card)];
}

async function load() {
  const model = state.model?.name;
  loadedFor = model;
  /** @type {Stock[]} */
  const found = await ask("stock").catch(() => []);
  if (loadedFor === model) all = found;
  redraw();
}

onChange(() => {
  if (part("setup").hidden) return;
  if (loadedFor !== state.model?.name) load();
  fill(part("stock"), [inOrder(), all.map(isChosen), state.is_roll_told], cards);
});
