// The options, with the few that matter to this list first, and a chip for each that holds only for now.

/** @import { SettingControl } from "./types.js" */
import { ask } from "./api.js";
import { isOpen, openDialog } from "./dialogs.js";
import { button, fill, make, part } from "./dom.js";
import { makeField, wordsFor } from "./fields.js";
import { listed, t } from "./language.js";
import { choose, onChange, settingControls, state, view } from "./store.js";

const GROUPS = [
  ["shop", t("options-shop"), t("options-remembered")],
  ["label", t("options-label"), t("options-until-next-list")],
  ["codes", t("options-codes"), t("options-until-next-list")],
  ["list", t("options-list"), ""],
];

const FOOD = ["ingredients", "allergens", "weight", "shelf_life"];
const DATES = ["best_before", "use_by", "expiry", "packed", "produced"];
/** @type {Record<string, string[]>} An option matters to a list that has one of these fields. */
const MATTERS_WITH = {
  currency: ["price", "price_per_kg", "price_per_lb"],
  decimal: ["price", "price_per_kg", "price_per_lb"],
  unit_price_per: ["quantity", "weight"],
  best_before: FOOD,
  use_by: FOOD,
  date_format: [...FOOD, ...DATES],
  language: [...FOOD, ...DATES, "was", "sale_price", "deposit", "lot"],
  copies: ["code"],
};

/** @type {{ key: string, field: HTMLElement, group: HTMLElement }[]} */
const options = [];
for (const [place, title, lasting] of GROUPS) {
  const group = make("div", { className: "fields" });
  const heading = make("h3", {}, `${title} `, make("span", { className: "small" }, `${lasting}`));
  part("option-fields").append(heading, group);
  for (const spec of settingControls.filter((spec) => spec.place === place)) {
    options.push({ key: spec.key, field: makeField(spec), group });
  }
}

/** @param {string} key */
function matters(key) {
  const list = view.screen === "list" ? state.list : null;
  if (state.passing.includes(key)) return true;
  if (key === "without_code") return Boolean(list?.check?.without_code || list?.parsed?.without_barcode);
  const fields = list?.parsed?.columns.flatMap((column) => column.fields) ?? ["price", "weight"];
  return MATTERS_WITH[key]?.some((field) => fields.includes(field)) ?? false;
}

/** Only when the dialog opens, so that no option moves while it is being changed. */
function arrange() {
  for (const { key, field, group } of options) (matters(key) ? part("main-options") : group).append(field);
}

arrange();
if (state.is_shared) {
  const code = make("img", {
    src: await ask("tablet"),
    alt: t("tablet-code-alt"),
    className: "crisp",
    width: 205,
  });
  const hint = make("span", { className: "small" }, t("tablet-hint"));
  part("tablet").append(make("h3", {}, t("tablet-title"), hint), code);
}
part("to-options").onclick = () => openDialog("options");

/** @param {SettingControl} spec */
function describe(spec) {
  const values = state.values[spec.key] ?? [];
  if (spec.key === "cell") return t("chip-cells-edited", { count: values.length });
  if (spec.key === "row_copies") return t("chip-copies-set", { count: values.length });
  if (spec.key === "skip_invalid") return t("chip-errors-left-out");
  if (values[0] === "true") return spec.title;
  const value = listed(values.map((value) => wordsFor(spec, value)));
  return value
    ? t("chip-setting", { setting: spec.title, value })
    : t("chip-setting-automatic", { setting: spec.title });
}

/** The page shows these in its own ways. */
const WITHOUT_A_CHIP = ["column", "template", "sort", "reverse", "start_at"];
let wasOpen = false;

onChange(() => {
  if (isOpen("options") && !wasOpen) arrange();
  wasOpen = isOpen("options");
  const passing = settingControls.filter(
    ({ key }) => state.passing.includes(key) && !WITHOUT_A_CHIP.includes(key),
  );
  fill(part("passing"), passing.map(describe), () =>
    passing.map((spec) => {
      const isMuchWork = (state.values[spec.key]?.length ?? 0) > 1;
      const undo = () =>
        (!isMuchWork || confirm(t("chip-ask-to-undo", { change: describe(spec) }))) &&
        choose([[spec.key, null]]);
      const chip = button(`${describe(spec)} ×`, undo, "chip");
      chip.ariaLabel = t("chip-undo", { change: describe(spec) });
      return chip;
    }),
  );
});
