/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { after, test } from "node:test";
import { closeBrowser, download } from "./browser.js";
import {
  button,
  inspect,
  isInView,
  openNewList,
  paste,
  preview,
  Shop,
  scan,
  told,
  untilValue,
} from "./shop.js";

after(closeBrowser);

const WEEK_1 = `Product;Barcode;Net quantity;Price
Dried apricots;9520000013851;250 g;4,35 €
Chestnut spread;9520000014223;500 g;3,20 €
Porridge oats;9520000000011;1 kg;1,95 €
Wildflower honey;9520000000028;340 g;6,80 €
Olive oil, extra virgin;9520000000035;750 ml;11,90 €
Earl Grey tea;9520000000042;125 g;3,50 €
`;
const WEEK_2 = `${WEEK_1.replace("3,50", "3,99").replace("340 g", "300 g")}Red lentils;9520000000059;500 g;2,15 €\n`;

/**
 * @param {Page} page
 * @param {string} name
 */
function cell(page, name) {
  return page.getByLabel(name, { exact: true });
}

/**
 * @param {Page} page
 * @param {number} row
 */
async function labelOf(page, row) {
  await page.locator("#print[aria-disabled=false]").waitFor();
  await cell(page, `Print row ${row}`).focus();
  return preview(page, await cell(page, `Barcode, row ${row}`).inputValue());
}

/**
 * A shop whose shelves have the labels of the first week.
 * @param {Shop} shop
 */
async function withFullShelves(shop) {
  const page = await shop.open();
  await openNewList(page, shop.write("week 1.csv", WEEK_1));
  page.once("dialog", (question) => question.accept());
  await button(page, "These are already on the shelf").click();
  await page.getByText("Nothing has changed").waitFor();
  return page;
}

test("the second Monday takes one click, and two damaged labels take three", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await openNewList(page, shop.write("week 1.csv", WEEK_1));
  await page.getByText("guardbar has not printed these before").waitFor();
  await inspect(page, "first-week");
  await cell(page, "Price, row 3").click();
  await page.keyboard.type("3,29");
  await button(page, "Print 6 labels").click();
  await told(page, "Printed 6 labels");
  await page.getByText("Nothing has changed").waitFor();
  const spread = await labelOf(page, 3);
  assert.equal(await cell(page, "Price, row 3").inputValue(), "3,29 €");
  assert.ok(shop.printed()[1] === spread, "the click on Print has ended the edit");
  await inspect(page, "up-to-date");
  await page.locator("#list-menu summary").click();
  await inspect(page, "menu");
  const copy = await download(button(page, "Save a copy with my edits"));
  assert.equal(copy.name, "week 1 (edited).csv");
  assert.equal(copy.contents.toString(), WEEK_1.replace("3,20", "3,29"));

  await shop.restart(page);
  await page.locator("#list-file").setInputFiles(shop.write("week 2.csv", WEEK_2));
  await page.getByText("3 changed, 1 new").waitFor();
  await inspect(page, "lost-edit");
  await page.locator("#list-notes").getByRole("button", { name: "Keep my edit" }).click();
  await page.getByText("2 changed, 1 new").waitFor();
  await page.getByText("Price: 3,50 € → 3,99 €").waitFor();
  const shown = [await labelOf(page, 5), await labelOf(page, 7), await labelOf(page, 8)];
  await inspect(page, "second-week");
  await button(page, "Print 3 labels").click();
  await page.getByText("Nothing has changed").waitFor();
  assert.deepEqual(shop.printed().slice(6), shown);

  await cell(page, "Print row 3").click();
  await cell(page, "Print row 7").click();
  await button(page, "Print 2 labels").click();
  await told(page, "Printed 2 labels");
  assert.deepEqual(shop.printed().slice(9), [spread, shown[1]]);

  await button(page, "History").click();
  await button(page, /^week 1.csv/).click();
  await page.getByText("Has a newer label").first().waitFor();
  const apricots = await preview(page, "9520000013851");
  await inspect(page, "history");
  await button(page, "Print again: Dried apricots").click();
  await told(page, "Printed 1 label");
  assert.deepEqual(shop.printed().slice(11), [apricots]);
  await button(page, "Print this job again").click();
  await told(page, "2 products have had another label since");
  await button(page, "Cancel").click();

  await button(page, "A list").click();
  await page.locator("#list-menu summary").click();
  await button(page, "Close list").click();
  await page.getByText("Recent lists").waitFor();
  await inspect(page, "recent");
  await button(page, /^week 1.csv/).click();
  await page.getByText("Price: 3,99 € → 3,50 €").waitFor();
});

test("the table is worked like a spreadsheet", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await openNewList(page, shop.write("list.csv", WEEK_1.replace("oil, extra", "oil; extra")));
  await button(page, "Join Olive oil and extra virgin").waitFor();
  await inspect(page, "join");
  await button(page, "Join Olive oil and extra virgin").click();
  await button(page, "Print 6 labels").waitFor();
  await untilValue(cell(page, "Price, row 6"), "11,90 €");

  const hasKeyboard = (/** @type {string} */ name) => cell(page, name).and(page.locator(":focus")).waitFor();
  await cell(page, "Name, row 2").click();
  await page.keyboard.type("Figs");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await hasKeyboard("Price, row 3");
  await page.keyboard.type("0,99\n");
  await hasKeyboard("Price, row 4");
  await page.getByText("7 cells edited").waitFor();
  await page.keyboard.press("Control+z");
  await page.getByText("6 cells edited").waitFor();
  await page.locator("#print[aria-disabled=false]").waitFor();
  const texts = [await cell(page, "Name, row 2").inputValue(), await cell(page, "Price, row 3").inputValue()];
  assert.deepEqual(texts, ["Figs", "3,20 €"]);

  // A scan into a selected cell finds its product, and edits nothing.
  await scan(page, "9520000000042");
  await button(page, "Print 1 label from this search").waitFor();
  await page.getByText("6 cells edited").waitFor();
  await inspect(page, "search");
  await page.getByLabel("Search or scan").fill("");

  await button(page, /^Price/).click();
  await page.locator("th[aria-sort=ascending]").waitFor();
  const cheapestFirst = [];
  for (const row of [4, 3, 7, 2, 5, 6]) cheapestFirst.push(await labelOf(page, row));
  assert.deepEqual(await page.locator(".product .number").allInnerTexts(), ["4", "3", "7", "2", "5", "6"]);
  await button(page, "Print 6 labels").click();
  await told(page, "Printed 6 labels");
  assert.deepEqual(shop.printed(), cheapestFirst);

  await cell(page, "Name, row 3").click();
  await paste(page, "Hazelnut spread\n");
  await page.getByText("7 cells edited").waitFor();
  await untilValue(cell(page, "Name, row 3"), "Hazelnut spread");
});

test("after a kill, the first screen offers Resume", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  shop.write("list.csv", WEEK_1);
  const model = "--profile epson-tm-t20iii";
  shop.run(`batch list.csv ${model} --dry-run job.bin`);
  const fault = `--fault paper-out@${Math.round(0.4 * statSync(shop.path("job.bin")).size)}+3`;
  const printer = await shop.start(`mock --listen 127.0.0.1:0 --out out ${model} --paper-speed 200 ${fault}`);
  shop.run(`setup --printer ${printer} ${model}`);
  const page = await shop.open();
  await openNewList(page, shop.path("list.csv"));
  await button(page, "Print 6 labels").click();
  await told(page, "out of paper");
  await cell(page, "Price, row 7").click();
  await page.keyboard.type("9,99\n");
  await page.getByText("1 cell edited").waitFor();

  await shop.restart(page);
  await told(page, "guardbar was closed before this job was finished");
  const tea = await labelOf(page, 7);
  assert.match((await button(page, "Resume").getAttribute("class")) ?? "", /primary/);
  await inspect(page, "after-restart");
  await page.setViewportSize({ width: 390, height: 844 });
  await inspect(page, "phone-stopped");
  await shop.untilPrinterIsReady();
  await button(page, "Resume").click();
  await page.locator(".job.done").waitFor();
  assert.ok(shop.printed().at(-1) === tea);
});

test("a phone and a small laptop keep what matters in view", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await withFullShelves(shop);
  await page.locator("#list-file").setInputFiles(shop.write("week 2.csv", WEEK_2.replace("4,35", "43,50")));
  await page.getByText("The last label for this product said 4,35 €").waitFor();
  await inspect(page, "tenfold");
  for (const [name, width, height] of /** @type {const} */ ([
    ["phone", 390, 844],
    ["laptop", 1093, 500],
  ])) {
    await page.setViewportSize({ width, height });
    await inspect(page, name);
    const essentials = [
      "#print",
      "#label",
      "#to-layouts",
      "#to-options",
      "#search",
      "#changes",
      ".product .warning",
    ];
    for (const selector of essentials)
      assert.ok(await isInView(page.locator(selector)), `${selector} on a ${name}`);
    assert.ok(await isInView(cell(page, "Price, row 2")), name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);

    await button(page, "Options").click();
    await inspect(page, `${name}-options`);
    assert.ok((await page.locator("#options :is(input, select):visible").count()) <= 5);
    await page.keyboard.press("Escape");
    await page.locator("#to-setup").click();
    await page.locator("#stock button").first().waitFor();
    await inspect(page, `${name}-setup`);
    assert.ok(await isInView(page.locator("#setup-done")), `Done on a ${name}`);
    await page.locator("#setup-done").click();
  }
});
