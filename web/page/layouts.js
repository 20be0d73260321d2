// Choosing a template from thumbnails of the product in view.

/** @import { Label } from "./types.js" */
import { ask } from "./api.js";
import { isOpen, openDialog } from "./dialogs.js";
import { make, part } from "./dom.js";
import { subject } from "./label.js";
import { t } from "./language.js";
import { choose, onChange, setting, settingControls, state } from "./store.js";

/** @type {Record<string, [title: string, purpose: string]>} */
const WORDS = {
  "": [t("layout-automatic"), t("layout-automatic-purpose")],
  barcode: [t("layout-barcode"), t("layout-barcode-purpose")],
  product: [t("layout-product"), t("layout-product-purpose")],
  shelf: [t("layout-shelf"), t("layout-shelf-purpose")],
  produce: [t("layout-produce"), t("layout-produce-purpose")],
  sale: [t("layout-sale"), t("layout-sale-purpose")],
  food: [t("layout-food"), t("layout-food-purpose")],
  carton: [t("layout-carton"), t("layout-carton-purpose")],
};

const names = settingControls.find(({ key }) => key === "template")?.values.map(([name]) => name) ?? [];
/** @type {ReturnType<typeof drawCard>[]} */
let cards = [];

/** @param {string} name */
function drawCard(name) {
  const [title, purpose] = state.designs.includes(name)
    ? [name, t("layout-own-design")]
    : (WORDS[name] ?? [name, ""]);
  const frame = make("span", { className: "thumbnail small" });
  const texts = [make("b", {}, title), make("span", { className: "small" }, purpose)];
  return {
    name,
    frame,
    card: make("button", { onclick: () => choose([["template", name]]) }, frame, ...texts),
  };
}

async function drawThumbnails() {
  const of = subject();
  for (const { name, frame } of cards) {
    if (!isOpen("layouts")) return;
    /** @type {Label | null} */
    const label = await ask("label", { of, template: name }).catch(() => null);
    frame.replaceChildren(label ? make("img", { src: label.picture, alt: "" }) : t("layout-not-for-product"));
  }
}

let wasOpen = false;
part("to-layouts").onclick = () => openDialog("layouts");
part("keep-layout").onclick = () => choose([["template", setting("template")]], true);

onChange(() => {
  const chosen = setting("template");
  const title = state.designs.includes(chosen) ? chosen : WORDS[chosen]?.[0];
  part("to-layouts").textContent = title ? t("layout-chosen", { name: title }) : t("layout-chosen-own");
  part("keep-layout").hidden = !state.passing.includes("template");
  const hasOpened = isOpen("layouts") && !wasOpen;
  wasOpen = isOpen("layouts");
  if (hasOpened) {
    cards = [...state.designs, "", ...names].map(drawCard);
    part("thumbnails").replaceChildren(...cards.map(({ card }) => card));
    drawThumbnails();
  }
  for (const { name, card } of cards) card.ariaPressed = `${name === chosen}`;
});
