// The controls of the selected part of a design.

/** @import { Part, Side } from "./types.js" */
import { changed, isSamePlace, partAt } from "./design.js";
import { isOpen } from "./dialogs.js";
import { button, fill, make, part } from "./dom.js";
import { moveSelected, removeSelected, unmirrored } from "./editor-canvas.js";
import { apply, editor } from "./editor-store.js";
import { isolated, number, t } from "./language.js";
import {
  daysIn,
  escaped,
  exchangeIn,
  exchangePlaceholder,
  phrases,
  split,
  titleOf,
  titleOfPhrase,
} from "./parts.js";
import { onChange } from "./store.js";

/** One click makes a part this many times larger. */
const STEP = 1.15;

/**
 * @param {(part: Part) => Part} keys
 * @param {string} [ifTheSame]
 */
function change(keys, ifTheSame) {
  // A text box reports its change when a click has selected another part already.
  const place = controlsAreOf;
  apply(() => {
    const own = place && partAt(editor.design, place);
    return own ? [{ ...changed(editor.design, place, keys(own)), place: editor.selected }] : [];
  }, ifTheSame);
}

/**
 * The key that sizes a part, its default, and its limits.
 * @param {Part} own
 * @returns {["height" | "rule" | "module" | "size", number, number, number]}
 */
function sizeKey(own) {
  if (own.symbol) return ["height", 20, 5, 200];
  if (own.logo !== undefined) return ["height", 6, 1, 200];
  if (own.rule !== undefined) return ["rule", 0.25, 0.1, 10];
  return own.qr === undefined ? ["size", 3, 1, 50] : ["module", 0.495, 0.4, 0.85];
}

/**
 * It starts from the size that is seen, which may be less than the design asks for, or more.
 * @param {Part} own
 * @param {number} factor
 * @returns {Part}
 */
function resized(own, factor) {
  const [key, usual, min, max] = sizeKey(own);
  const asked = typeof own[key] === "number" ? own[key] : usual;
  const seen = editor.draft?.boxes.find((box) => isSamePlace(box, editor.selected))?.size ?? asked;
  const size = (factor > 1 && !own.symbol ? Math.max(seen, asked) : seen) * factor;
  const keys = { [key]: Math.round(Math.min(max, Math.max(min, size)) * 100) / 100 };
  if (key !== "size") return keys;
  // A text that may shrink far would stay as it is.
  return {
    ...keys,
    min_size: own.min_size === undefined ? undefined : Math.max(1, Math.min(own.min_size, size)),
    grow: factor > 1 ? own.grow : undefined,
  };
}

/**
 * @param {string} title
 * @param {HTMLElement[]} buttons
 */
function group(title, buttons, className = "") {
  const segments = make(
    "div",
    { className: `segments ${className}`, role: "group", ariaLabel: title },
    ...buttons,
  );
  return make("div", { className: "control" }, make("span", { className: "small" }, title), segments);
}

/**
 * Unlike other buttons, it counts both clicks of a double one.
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} more
 */
function key(text, onclick, more = {}) {
  return make("button", { type: "button", onclick, ...more }, text);
}

/**
 * @param {string} text
 * @param {boolean} isOn
 * @param {Part} keys
 */
function choice(text, isOn, keys) {
  return key(text, () => change(() => keys), { ariaPressed: `${isOn}` });
}

/**
 * @param {string} title
 * @param {Partial<HTMLInputElement>} properties
 * @param {(value: string) => Part} keys
 */
function box(title, properties, keys) {
  const input = make("input", { autocomplete: "off", dir: "auto", ...properties });
  input.onchange = () => input.reportValidity() && change(() => keys(input.value));
  return make("label", { className: "control" }, make("span", { className: "small" }, title), input);
}

/** @param {Part} own */
function wordControls(own) {
  const all = phrases(own);
  const kind = own.qr === undefined ? "text" : "qr";
  if (all.length > 1) {
    const chips = all.map((phrase, index) => {
      const chip = button(
        `${isolated(titleOfPhrase(phrase))} ×`,
        () => change(() => ({ [kind]: all.toSpliced(index, 1) })),
        "chip",
      );
      chip.ariaLabel = t("part-remove-named", { name: titleOfPhrase(phrase) });
      return chip;
    });
    return [make("div", { className: "inline" }, ...chips)];
  }
  const pieces = split(all[0] ?? "");
  if (!pieces) return [];
  /** @param {Partial<typeof pieces>} news */
  const joined = (news) => {
    const { before, placeholder, after } = { ...pieces, ...news };
    return { [kind]: escaped(before) + placeholder + escaped(after) };
  };
  const { before, placeholder, after } = pieces;
  if (!placeholder)
    return [box(t("part-text"), { value: before, required: true }, (before) => joined({ before }))];

  /** @type {HTMLElement[]} */
  const controls = [
    box(t("part-words-before"), { value: before.trim() }, (text) =>
      joined({ before: text && kind === "text" ? `${text} ` : text }),
    ),
    box(t("part-words-after"), { value: after.trim() }, (text) =>
      joined({ after: text && kind === "text" ? ` ${text}` : text }),
    ),
  ];
  const days = daysIn(placeholder);
  if (days !== null) {
    const limits = { type: "number", dir: "ltr", min: "0", max: "9999", value: `${days}`, required: true };
    controls.push(
      box(t("part-days-from-today"), limits, (days) => joined({ placeholder: `{today+${days}}` })),
    );
  }
  const exchange = exchangeIn(placeholder);
  if (exchange) {
    const keys = /** @param {string} rate */ (rate) =>
      joined({ placeholder: exchangePlaceholder(rate, exchange.currency) });
    controls.push(
      box(
        t("part-exchange-rate"),
        { value: exchange.rate, required: true, inputMode: "decimal", dir: "ltr" },
        keys,
      ),
    );
  }
  return [make("div", { className: "pair" }, ...controls)];
}

/** @param {Part} own */
function textControls(own) {
  const lines = own.lines ?? 1;
  const styles = [choice(t("part-inverse"), Boolean(own.inverse), { inverse: !own.inverse })];
  // The font for prices has one weight.
  const isBold = Boolean(own.bold || own.price_font);
  styles.unshift(choice(t("part-bold"), isBold, { bold: !isBold, price_font: undefined }));
  const isAPrice = phrases(own).some((phrase) => phrase.includes("{price}"));
  if (isAPrice) {
    styles[0] = choice(t("part-bold"), isBold, { bold: undefined, price_font: !isBold });
    styles.push(
      choice(t("part-small-cents"), Boolean(own.raised_cents), { raised_cents: !own.raised_cents }),
    );
    return [group(t("part-style"), styles)];
  }
  const counts = [1, 2, 3].map((count) => choice(number(count), lines === count, { lines: count }));
  return [
    group(t("part-style"), styles),
    group(t("part-max-lines"), [...counts, choice(t("part-any-lines"), lines > 3, { lines: 60 })]),
  ];
}

/** @param {Part} own */
function logoControls(own) {
  const isAutomatic = own.dither === undefined && own.threshold === undefined;
  const slider = { type: "range", min: "5", max: "99", value: `${own.threshold ?? 50}` };
  return [
    group(t("logo-colours"), [
      choice(t("logo-automatic"), isAutomatic, { dither: undefined, threshold: undefined }),
      choice(t("logo-black"), !isAutomatic && !own.dither, { dither: false }),
      choice(t("logo-grey"), Boolean(own.dither), { dither: true, threshold: undefined }),
    ]),
    box(t("logo-darkness"), slider, (percent) => ({ dither: false, threshold: Number(percent) })),
  ];
}

/** @param {Part} own */
function drawControls(own) {
  const noRoom = t("part-cannot-grow");
  /** @type {HTMLElement[]} */
  const controls = [
    make("h3", { dir: "auto" }, titleOf(own)),
    group(t("part-size"), [
      key(t("part-smaller"), () => change((now) => resized(now, 1 / STEP), t("part-cannot-shrink"))),
      key(t("part-larger"), () => change((now) => resized(now, STEP), noRoom)),
    ]),
  ];
  if (own.text !== undefined) controls.push(...textControls(own));
  if (own.logo !== undefined) controls.push(...logoControls(own));
  if (own.rule === undefined) {
    const align = own.align ?? "center";
    /** @type {[text: string, side: string][]} */
    const sides = [
      [t("part-align-left"), unmirrored("left")],
      [t("part-align-centre"), "center"],
      [t("part-align-right"), unmirrored("right")],
    ];
    controls.push(
      group(
        t("part-align"),
        sides.map(([text, side]) => choice(text, align === side, { align: side })),
        "physical",
      ),
    );
  }
  /** @type {[string, string, Side][]} */
  const moves = [
    ["←", t("part-move-left"), "left"],
    ["↑", t("part-move-up"), "above"],
    ["↓", t("part-move-down"), "below"],
    ["→", t("part-move-right"), "right"],
  ];
  controls.push(
    group(
      t("part-move"),
      moves.map(([arrow, ariaLabel, side]) => key(arrow, () => moveSelected(side), { ariaLabel })),
      "physical",
    ),
  );
  if (phrases(own).length > 0) controls.push(...wordControls(own));
  if (!own.symbol) controls.push(button(t("part-remove"), removeSelected, "quiet"));
  return controls;
}

let controlsAreOf = editor.selected;

onChange(() => {
  if (!isOpen("editor")) return;
  const { design, selected } = editor;
  const own = selected && partAt(design, selected);
  // A box that is being typed in reports its text when it loses the focus, and must do so for its own part.
  if (!isSamePlace(selected, controlsAreOf) && document.activeElement instanceof HTMLInputElement) {
    if (part("part-controls").contains(document.activeElement)) document.activeElement.blur();
  }
  controlsAreOf = selected;
  const facts = [selected, own && { ...own, logo: own.logo !== undefined }, editor.notes];
  fill(part("part-controls"), facts, () =>
    own ? drawControls(own) : [make("p", { className: "small" }, t("editor-hint"))],
  );
});
