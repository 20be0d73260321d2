// The sheet's first rows, with a menu over each column that says which field it fills.

/** @import { Change, Column, Review } from "./types.js" */
import { make } from "./dom.js";
import { isolated, t } from "./language.js";
import { choose, state } from "./store.js";

/** Up to this many columns stay in the sheet's order. Of more, the ones that matter come first. */
const FEW_COLUMNS = 6;
/** What was said of one column's numbers does not hold for another's. */
const OF_THE_PRICES = ["prices_in_cents", "prices_include_tax"];
const titles = new Map(state.fields);
/** The order is kept while the headers are, so that a column does not move when its menu changes. */
let order = { headers: "", places: /** @type {number[]} */ ([]) };

/** @param {string} field */
export function titleOf(field) {
  return titles.get(field) ?? field.charAt(0).toUpperCase() + field.slice(1).replaceAll("_", " ");
}

/** @param {Change[]} changes */
export function chooseColumns(changes) {
  const hasPrice = changes.some(([key, value]) => key === "column" && value?.startsWith("price="));
  /** @type {Change[]} */
  const resets = hasPrice ? OF_THE_PRICES.map((key) => [key, null]) : [];
  return choose([...resets, ...changes]);
}

/** @param {Column} column */
function menu({ name, letter, header, fields }) {
  const own = fields.filter((field) => field !== "tax");
  const options = [...new Set([...titles.keys(), ...own])].map((field) =>
    make("option", { value: field }, titleOf(field)),
  );
  const unused = make(
    "option",
    { value: "" },
    fields.includes("tax") ? t("column-menu-tax-rate") : t("column-menu-unused"),
  );
  const select = make(
    "select",
    { ariaLabel: t("column-title", { name: header || letter }) },
    unused,
    ...options,
  );
  select.value = own[0] ?? "";
  select.onchange = () => {
    const pairs = [...own.map((field) => `${field}=`), ...(select.value ? [`${select.value}=${name}`] : [])];
    chooseColumns(pairs.map((pair) => ["column", pair]));
  };
  return select;
}

/**
 * Whether a question that is in doubt offers this column.
 * @param {Column} column
 * @param {Review} review
 */
function isOffered({ name }, { questions }) {
  return questions.some(
    ({ field, is_in_doubt, answers }) =>
      is_in_doubt && answers.some(({ changes }) => changes.some(([, value]) => value === `${field}=${name}`)),
  );
}

/**
 * @param {Column[]} columns
 * @param {Review} review
 */
function placesOf(columns, review) {
  const headers = JSON.stringify([state.list?.since, columns.map(({ header }) => header)]);
  if (order.headers !== headers) {
    const matters = columns.map((column) => column.fields.length > 0 || isOffered(column, review));
    const places = [...columns.keys()];
    if (columns.length > FEW_COLUMNS) places.sort((a, b) => Number(matters[b]) - Number(matters[a]));
    order = { headers, places };
  }
  return order.places;
}

/**
 * @param {Column[]} columns
 * @param {Review} review
 */
export function drawColumns(columns, review) {
  const head = make("tr");
  const rows = review.rows.map(() => make("tr"));
  for (const place of placesOf(columns, review)) {
    const column = columns[place];
    if (!column) continue;
    const isInDoubt = isOffered(column, review);
    const className = `${column.fields.length ? "used" : "unused"} ${isInDoubt ? "doubt" : ""}`;
    const title = column.header
      ? `${column.letter} · ${isolated(column.header)}`
      : t("column-title", { name: column.letter });
    const caption = make("span", { className: "small", title }, isInDoubt ? `? ${title}` : title);
    head.append(make("th", { className, scope: "col" }, menu(column), caption));
    for (const [index, [, cells]] of review.rows.entries()) {
      rows[index]?.append(make("td", { className, dir: "auto" }, cells[place] ?? ""));
    }
  }
  return [make("thead", {}, head), make("tbody", {}, ...rows)];
}
