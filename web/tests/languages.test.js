/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { after, test } from "node:test";
import { Messages } from "../page/messages.js";
import { closeBrowser, IS_FIREFOX } from "./browser.js";
import { button, inspect, openNewList, preview, Shop, screenshot } from "./shop.js";
import { assertKnownWords, assertNothingIsCut, catalogueText, latinWordsIn } from "./words.js";

after(closeBrowser);

const RECEIPTS = "--profile epson-tm-t20iii";
const GOOD_LIST = "EAN;Name;Price\n9520000000011;Ceylon;12.5\n9520000000028;Assam;350\n";
/** A wrong check digit, a price that is none, and a product without a barcode. */
const BAD_ROWS = "9520000000036;Oolong;900\n9520000000042;Sencha;??\n;Rooibos;420\n";
/** What the shop itself has named, and the names of things that are the same in every language. */
const NAMES = `guardbar ${GOOD_LIST} ${BAD_ROWS} teas more csv tcp Epson III CHF https example com`;
const PHONE = { width: 360, height: 740 };

/** A browser's language and time zone, and how that shop's label shows the first price of its list. */
const SHOPS = /** @type {const} */ ([
  ["fr-FR", "Europe/Paris", "12,50 €"],
  ["ja", "Asia/Tokyo", "¥1,200"],
  ["ar-EG", "Africa/Cairo", "12.50 ج.م."],
  ["de-CH", "Europe/Zurich", "CHF 12.50"],
  ["ru", "Europe/Moscow", "12,50 ₽"],
  ["es-419", "America/Mexico_City", "$12.50"],
  ["pt", "Europe/Lisbon", "12,50 €"],
  ["it-IT", "Europe/Rome", "12,50 €"],
  ["id", "Asia/Jakarta", "Rp 1.200"],
  ["zh-CN", "Asia/Shanghai", "¥12.50"],
]);

/**
 * From the first visit to the first labels.
 * @param {Shop} shop
 * @param {Page} page
 * @param {(screen: string) => Promise<void>} look
 */
async function firstVisit(shop, page, look, list = GOOD_LIST) {
  await page.evaluate("window.clicks = 0; addEventListener('pointerdown', () => clicks++)");
  const printer = await shop.start(`mock --listen 127.0.0.1:0 --out out ${RECEIPTS}`);
  await page.locator("#host").click();
  await page.keyboard.type(`${printer.replace("tcp://", "")}\n`);
  await page.locator("#stock button", { hasText: /58\D+40/ }).click();
  await page.locator("#sample").waitFor();
  await preview(page, "");
  await page.locator("#accept-proposal").scrollIntoViewIfNeeded();
  await look("proposal");
  await page.locator("#printers").scrollIntoViewIfNeeded();
  await look("setup");
  assert.doesNotMatch(
    readFileSync(shop.path("config.toml"), "utf8"),
    /currency|decimal|date_format|language/,
  );
  await page.locator("#accept-proposal").click();
  const chooser = page.waitForEvent("filechooser");
  await page.locator("#pick").click();
  await (await chooser).setFiles(shop.write("teas.csv", list));
  await page.locator("#accept").waitFor();
  await look("columns");
  await page.locator("#accept").click();
  const label = await preview(page, "9520000000011");
  await page.locator("#print[aria-disabled=false]").click();
  await page.locator("#jobs .done").waitFor();
  assert.ok(shop.printed()[0] === label);
  assert.ok(Number(await page.evaluate("clicks")) <= 6);
}

/**
 * A list with bad rows, and a printer whose paper runs out.
 * @param {Shop} shop
 * @param {Page} page
 * @param {(screen: string) => Promise<void>} look
 */
async function badDay(shop, page, look, list = GOOD_LIST) {
  const printer = await shop.start(
    `mock --listen 127.0.0.1:0 --out out ${RECEIPTS} --fault paper-out@900+600`,
  );
  shop.run(`setup --printer ${printer}`);
  await page
    .locator("#list-file")
    .setInputFiles(shop.write("more.csv", list.replace("350", "390") + BAD_ROWS));
  await page.locator("#table .note.error:visible").first().waitFor();
  await page.locator("#print-notes button").first().waitFor();
  await look("bad-rows");
  await page.locator("#to-one").click();
  await page.locator("#code").fill("9520000000028");
  await preview(page, "9520000000028");
  await page.locator("#print[aria-disabled=false]").click();
  await page.locator("#jobs .halted").waitFor();
  await look("paper-out");
}

/**
 * The screens that the two above do not reach.
 * @param {Page} page
 * @param {(screen: string) => Promise<void>} look
 */
async function tour(page, look) {
  await page.locator("#weighed summary").click();
  await look("one-label");
  await page.locator("#to-history").click();
  await page.locator("#past-jobs summary, #past-jobs button").first().click();
  await look("history");
  await page.locator("#to-list").click();
  await page.locator("#filter-all").click();
  await page.locator("#table tbody input[type=checkbox]").first().focus();
  await page.locator("#verdict:not(:empty)").waitFor();
  /** @type {[string, string, string][]} */
  const dialogs = [
    ["layouts", "#to-layouts", "#thumbnails img"],
    ["options", "#to-options", "#more-options summary"],
    ["editor", "#edit-label", "#handles button"],
  ];
  for (const [screen, opener, inside] of dialogs) {
    await page.locator(opener).click();
    await page.locator(inside).first().waitFor();
    if (screen !== "layouts") await page.locator(inside).first().click();
    await look(screen);
    while (await page.locator("dialog[open]").count()) await page.keyboard.press("Escape");
  }
}

/**
 * Changes each catalogue on its way to the page. In Firefox, `page.route` cannot see which one a request asks for.
 * @param {Page} page
 * @param {(json: string, language: string) => unknown} change
 */
async function changeCatalogues(page, change) {
  await page.exposeFunction("changeCatalogue", change);
  await page.addInitScript(() => {
    const realFetch = window.fetch;
    window.fetch = async (path, options) => {
      const response = await realFetch(path, options);
      if (path !== "catalogue") return response;
      const language = JSON.parse(String(options?.body));
      const changeCatalogue = Reflect.get(window, "changeCatalogue");
      return Response.json(await changeCatalogue(await response.text(), language));
    };
  });
}

/** To save time, Firefox gets one language of each kind: Latin letters, no spaces, and right to left. */
const FIREFOX_LOCALES = ["fr-FR", "ja", "ar-EG"];
const shopsToVisit = SHOPS.filter(([locale]) => !IS_FIREFOX || FIREFOX_LOCALES.includes(locale));

for (const [locale, timezoneId, price] of shopsToVisit) {
  const language = locale.slice(0, 2);
  test(`in ${locale}, six clicks give a right label, and no screen has English or cuts a word`, async (context) => {
    const shop = new Shop();
    context.after(() => shop.close());
    const page = await shop.open({ locale, timezoneId });
    const intl = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" }).format();
    const ownName = new Intl.DisplayNames(locale, { type: "language" }).of(language);
    const known = new Set(latinWordsIn(`${catalogueText(language)} ${NAMES} ${intl} ${ownName}`));
    const hasLongWords = ["de", "ru"].includes(language);
    const isThorough = hasLongWords || language === "ar" || process.env.SCREENSHOTS;
    /** @param {string} screen */
    const look = async (screen) => {
      await screenshot(page, `${language}-${screen}`);
      await assertKnownWords(page, known, screen);
      await assertNothingIsCut(page, screen);
      if (!isThorough) return;
      const desktop = page.viewportSize() ?? PHONE;
      await page.setViewportSize(PHONE);
      await screenshot(page, `${language}-${screen}-phone`);
      await assertNothingIsCut(page, `${screen}, on a phone`);
      await page.setViewportSize(desktop);
    };
    const list = price.includes("200") ? GOOD_LIST.replace("12.5", "1200") : GOOD_LIST;
    await firstVisit(shop, page, look, list);
    shop.run("history --export labels.csv");
    const exported = readFileSync(shop.path("labels.csv"), "utf8");
    assert.ok(exported.replace(/[^\S\n]/g, " ").includes(price), exported);
    await badDay(shop, page, look, list);
    if (isThorough) await tour(page, look);
    assert.equal(await page.locator("html").getAttribute("dir"), language === "ar" ? "rtl" : "ltr");
    if (language === "ar") await inspect(page, "mirrored");
  });
}

test("in a made-up language, no word bypasses the catalogue", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  /** @type {(key: string, value: unknown) => unknown} */
  const inGreekLetters = (key, value) => {
    if (typeof value !== "string" || !/^\d+$/.test(key)) return value;
    return value.replace(/[a-z]/gi, (letter) => String.fromCharCode(0x3b0 + (letter.charCodeAt(0) % 32)));
  };
  const page = await shop.open({ locale: "el", timezoneId: "Europe/Athens" }, (fresh) =>
    changeCatalogues(fresh, (text) => JSON.parse(text, inGreekLetters)),
  );
  const intl = new Intl.DateTimeFormat("en", { dateStyle: "medium" }).format();
  const known = new Set(latinWordsIn(`${NAMES} ${intl} Greek`));
  /** @param {string} screen */
  const look = (screen) => assertKnownWords(page, known, screen);
  await firstVisit(shop, page, look);
  await badDay(shop, page, look);
  await tour(page, look);
});

test("the menu changes the language for good, and a missing message is in English", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open({}, (fresh) =>
    changeCatalogues(fresh, (text, language) => {
      const catalogue = JSON.parse(text);
      if (language === "de") delete catalogue["nav-history"];
      return catalogue;
    }),
  );
  await page.getByLabel("Language of this page").selectOption({ label: "Deutsch" });
  await page.locator("html[lang=de] #print:not(:empty)").waitFor();
  await shop.restart(page);
  assert.equal(await page.locator("#to-history").textContent(), "History");
  assert.match((await page.locator("#to-one").textContent()) ?? "", /etikett/i);
});

test("a shop in the US gets inches, pounds and Letter, but only once it accepts them", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const page = await shop.open({ locale: "en-US", timezoneId: "America/Chicago" });
  await button(page, /^Office printer/).click();
  await page.locator("#stock button[aria-pressed=true]", { hasText: "2.625 × 1 in" }).waitFor();
  await button(page, /^No printer/).click();
  await button(page, "2 × 1 in").click();
  await page.getByText("2 × 1 in at 203 dpi").waitFor();
  await page.locator("#sample").waitFor();
  await inspect(page, "proposal");
  await button(page, "Yes, use these").click();
  await button(page, "One label").click();
  await page.getByText("Weighed or reduced").click();
  await page.getByLabel("Price per lb").waitFor();
  assert.equal(await page.getByLabel("Price per kg").isVisible(), false);
  await openNewList(page, shop.write("teas.csv", GOOD_LIST));
  await page.getByText("ft of paper").waitFor();
});

test("a language without a country proposes nothing, and a saved config is left as it is", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const page = await shop.open({ locale: "en" });
  await button(page, /^No printer/).click();
  await button(page, "Yes, use these").and(page.locator(":disabled")).waitFor();
  await page.getByLabel("Country of the shop").selectOption({ label: "Panama" });
  await page.getByText("This country has two currencies").waitFor();
  assert.equal(existsSync(shop.path("config.toml")), false);

  shop.run("setup --currency CHF");
  await page.evaluate("sessionStorage.clear()");
  await shop.restart(page);
  await button(page, /^No printer/).click();
  await button(page, "Done").waitFor();
  assert.equal(await page.getByLabel("Country of the shop").isVisible(), false);
});

test("values stand in the reader's format, and a user's text cannot reorder a sentence", () => {
  const catalogue = {
    said: [{ variable: "name" }, ": ", { variable: "value" }],
    "in-millimetres": [{ variable: "length" }, " mm"],
  };
  const german = new Messages(catalogue, new Intl.Locale("de"), false);
  assert.equal(german.format("said", { name: "Tee", value: 12345.5 }), "Tee: 12.345,5");
  assert.equal(german.format("said", { name: "12345", value: { millimetres: 0.33 } }), "12345: 0,33 mm");
  assert.equal(german.format("said", { name: "شاي\u2069\u202e", value: 2 }), "\u2068شاي\u2069: 2");
});
