// Adding a part to a design. Each is tried in a few places, and goes to the first that has room.

/** @import { Part, Place, Side } from "./types.js" */
import { ask } from "./api.js";
import { changed, inserted, partAt, places } from "./design.js";
import { isOpen } from "./dialogs.js";
import { button, make, part } from "./dom.js";
import { apply, editor, inTurn } from "./editor-store.js";
import { onFile, withName } from "./files.js";
import { t } from "./language.js";
import { escaped, exchangePlaceholder } from "./parts.js";
import { onChange } from "./store.js";

const SMALL_TEXT = 2.4;
const FRAME = 0.3;
/** @type {Record<string, Part>} How a field looks when it is added. */
const STYLES = {
  name: { text: "{name}", size: 3, bold: true, lines: 2 },
  price: { text: "{price}", size: 7, price_font: true },
  ingredients: { lines: 60, align: "left" },
  allergens: { lines: 60, align: "left" },
};
const question = part("add-question");

/**
 * @param {Part} added
 * @param {"top" | "bottom" | "beside"} where
 */
function add(added, where) {
  question.replaceChildren();
  apply(() => {
    const { design, draft } = editor;
    const symbol = places(design).find((place) => partAt(design, place)?.symbol) ?? { row: 0, cell: null };
    const seen = draft?.boxes.filter(({ cell }) => cell !== null).toReversed() ?? [];
    /** @type {[Side, Place][]} */
    const beside = seen.map((box) => ["right", box]);
    /** @type {[Side, Place]} */
    const alone = ["above", where === "top" ? { row: 0, cell: null } : symbol];
    const spots = where === "beside" ? [...beside.toReversed(), alone] : [alone, ...beside];
    return spots.map(([side, target]) => inserted(design, added, side, target));
  });
}

/**
 * @param {[title: string, example: string][]} fields
 * @param {(answers: string[]) => void} then
 */
function askFor(fields, then) {
  const inputs = fields.map(([, placeholder]) => make("input", { placeholder, required: true, dir: "auto" }));
  const labels = fields.map(([title], index) => make("label", {}, title, inputs[index] ?? ""));
  const form = make(
    "form",
    { className: "inline", autocomplete: "off" },
    ...labels,
    make("button", {}, t("editor-add")),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    then(inputs.map(({ value }) => value));
  };
  question.replaceChildren(form);
  inputs[0]?.focus();
}

part("add-text").onclick = () =>
  askFor([[t("part-text"), t("add-text-placeholder")]], ([text = ""]) =>
    add({ text: escaped(text), size: SMALL_TEXT, bold: true }, "top"),
  );

part("add-column").onclick = () => {
  const buttons = editor.columns.map(({ header, key, placeholder }) =>
    button(
      header,
      () => add({ text: placeholder, size: SMALL_TEXT, ...STYLES[key] }, key === "name" ? "top" : "bottom"),
      "chip",
    ),
  );
  question.replaceChildren(make("div", { className: "inline" }, ...buttons));
  buttons[0]?.focus();
};

part("add-date").onclick = () => add({ text: "{today}", size: SMALL_TEXT }, "bottom");

part("add-price").onclick = () =>
  askFor(
    [
      [t("add-second-currency"), "CHF"],
      [t("add-exchange-rate"), "0.94"],
    ],
    ([currency = "", rate = ""]) =>
      add({ text: exchangePlaceholder(rate, currency), size: 3.2, bold: true }, "bottom"),
  );

part("add-line").onclick = () =>
  apply(() => {
    // A line shows only between two parts.
    const [first] = editor.draft?.boxes ?? [];
    return first ? [inserted(editor.design, { rule: 0.25 }, "below", first)] : [];
  });

part("add-qr").onclick = () =>
  askFor([[t("add-qr-text"), "https://example.com"]], ([text = ""]) =>
    add({ qr: escaped(text), module: 0.4 }, "beside"),
  );

part("add-frame").onclick = () =>
  apply(() => [
    { design: { ...editor.design, frame: editor.design.frame ? undefined : FRAME }, place: editor.selected },
  ]);

onFile("add-logo", "logo-file", (file) =>
  inTurn(async () => {
    /** @type {string} */
    const logo = await ask("logo", await withName(file));
    const { design, selected } = editor;
    const isFree = /** @param {Place} place */ (place) => partAt(design, place)?.logo === true;
    const slot = selected && partAt(design, selected)?.logo ? selected : places(design).find(isFree);
    if (slot) apply(() => [changed(editor.design, slot, { logo })]);
    else add({ logo, height: 6 }, "beside");
  }),
);

onChange(() => {
  if (!isOpen("editor")) return question.replaceChildren();
  part("add-column").hidden = editor.columns.length === 0;
  part("add-frame").ariaPressed = `${Boolean(editor.design.frame)}`;
});
