import assert from "node:assert/strict";
import { after, test } from "node:test";
import { closeBrowser, download, until } from "./browser.js";
import { button, inspect, openNewList, paste, preview, Shop, scan, told } from "./shop.js";

after(closeBrowser);

const LIST = `Product;Barcode;Net quantity;Cost;Price;Aisle
Dried apricots;9520000013851;250 g;2,10 €;4,35 €;Fruit
Chestnut spread;9520000014223;500 g;1,20 €;3,20 €;Breakfast
Pale ale;9520000014590;6 x 33 cl;3,00 €;5,49 €;Drinks
Porridge oats;9520000000011;1 kg;0,80 €;1,95 €;Breakfast
Wildflower honey;9520000000028;340 g;3,10 €;6,80 €;Breakfast
Olive oil, extra virgin;9520000000035;750 ml;6,20 €;11,90 €;Larder
Earl Grey tea;9520000000042;125 g;1,70 €;3,75 €;Drinks
Red lentils;9520000000059;500 g;0,90 €;2,15 €;Larder
Dark chocolate 70 %;9520000000066;100 g;1,10 €;2,60 €;Sweets
Apple juice;9520000000073;1 l;1,00 €;2,45 €;Drinks
Sea salt flakes;9520000000080;250 g;1,40 €;3,10 €;Larder
Paper bag;;;0,02 €;0,10 €;Till
`;

test("a list is fixed, narrowed and printed as it was shown", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await page.getByText("An example").waitFor();
  const dataTransfer = await page.evaluateHandle((text) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], "products.csv"));
    return dropped;
  }, LIST);
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await button(page, "Use these columns").click();
  await page.getByText("Fix 1 row before printing").waitFor();
  assert.equal(await button(page, "Print 10 labels").getAttribute("aria-disabled"), "true");
  const plain = await preview(page, "9520000013851");

  await button(page, "Layout: Automatic").click();
  await button(page, /^Carton/)
    .locator("img")
    .waitFor();
  await button(page, /^Shelf/).click();
  await inspect(page, "layouts");
  await page.keyboard.press("Escape");
  assert.ok((await preview(page, "9520000013851")) !== plain);
  await inspect(page, "list");
  await page.setViewportSize({ width: 810, height: 1080 });
  await inspect(page, "tablet");
  await page.setViewportSize({ width: 1280, height: 760 });

  await button(page, "Fix").click();
  await page.keyboard.type("9520000014599\n");
  const ale = await preview(page, "9520000014599");
  await page.getByText("1 row has no barcode").waitFor();
  await button(page, "Columns").click();
  await page.getByLabel("Column Net quantity").selectOption("");
  await page.locator("#sheet td.unused", { hasText: "6 x 33 cl" }).waitFor();
  await inspect(page, "columns");
  await page.getByLabel("Column Net quantity").selectOption("quantity");
  await page.locator("#sheet td.used", { hasText: "6 x 33 cl" }).waitFor();
  await button(page, "Use these columns").click();
  await button(page, "Options").click();
  await inspect(page, "options");
  await page.keyboard.press("Escape");

  await page.getByLabel("Print all these rows").click();
  await button(page, "Print only this label").waitFor();
  await page.getByLabel("Search or scan").fill("drinks");
  await page.getByLabel("Print row 2").waitFor({ state: "detached" });
  await page.getByLabel("Print all these rows").click();
  await button(page, "Print 3 labels from this search").waitFor();
  await page.getByRole("checkbox", { name: "Print row 11", checked: true }).click();
  await button(page, "Print 2 labels from this search").waitFor();
  await page.getByLabel("Copies, row 8").dblclick();
  await page.keyboard.type("2\n");
  await button(page, "Print 3 labels from this search").waitFor();
  await page.reload();
  await page.getByLabel("Print row 8").focus();
  const tea = await preview(page, "9520000000042");

  await page.locator("#print[aria-disabled=false]").waitFor();
  const pdf = await download(button(page, "Download PDF"));
  assert.match(pdf.contents.toString("latin1"), /^%PDF.*\/Count 3 /s);
  await button(page, "Print 3 labels from this search").dblclick();
  await told(page, "Printed 3 labels");
  await inspect(page, "printed");
  assert.deepEqual(
    shop.printed().map((label) => [ale, tea].indexOf(label)),
    [0, 1, 1],
  );

  const older = LIST.replace("9520000014590", "9520000014599").replace("6,80", "6,50");
  await page.getByLabel("Search or scan").fill("");
  await page.locator("#older-file").setInputFiles(shop.write("last-week.csv", older));
  await page.getByText("1 changed since last-week.csv").waitFor();
  await preview(page, "9520000000028");
  await button(page, "Print 1 label").waitFor();
});

test("pasted cells stay text, and a doubt is settled by a button", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  const markup = "<img src=x onerror=alert(1)>";
  await page.getByText("An example").waitFor();
  await paste(page, `Name\tCode\tPrice\n${markup}\t042000010054\t1.50\nJam\t952000001459\t3.00\n`);
  await button(page, "Use these columns").click();
  await button(page, "Complete UPC-A").waitFor();
  await inspect(page, "doubt");
  await button(page, "Complete UPC-A").click();
  await preview(page, "UPC-A 042000010054");
  assert.equal(await page.getByLabel("Name, row 2").inputValue(), markup);
  assert.equal(await page.locator("#list img").count(), 0);
  await button(page, "Leave it out").click();
  await button(page, "Print 1 label").click();
  await told(page, "Printed 1 label");
});

test("one label after another, typed or scanned", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await openNewList(page, shop.write("products.csv", LIST));
  await preview(page, "9520000013851");
  await page.keyboard.type("09520000000059\n");
  const lentils = await preview(page, "9520000000059");

  await button(page, "One label").click();
  await page.getByLabel("Name", { exact: true }).fill("Walnuts");
  await page.getByLabel("Price", { exact: true }).fill("7,90 €");
  await page.getByLabel("Barcode number").fill("952000000009");
  const walnuts = await preview(page, "9520000000097");
  await inspect(page, "one-label");
  assert.equal(
    await page.locator('#in-store option[value="se-weight"]').textContent(),
    "The weight, as in Sweden",
  );
  await page.keyboard.type("\n\n9520000000059\n9520000000059\n");
  await page.getByText("This is row 9 of products.csv").waitFor();
  await page.keyboard.type("9520000000058\n");
  await page.getByText("Not printed: 9520000000058").waitFor();
  await page.locator(".job:not(.done)").waitFor({ state: "detached" });
  await inspect(page, "one-label-refused");

  // A scan that lands in the price is no part of it.
  await page.getByLabel("Price", { exact: true }).fill("7,90 €");
  await scan(page, "9520000000097");
  await page.getByText("9520000000097 was scanned, but this label is for 9520000000058").waitFor();
  await page.getByLabel("Barcode number").fill("");
  await page.getByLabel("Name", { exact: true }).fill("Walnuts");
  await page.getByLabel("Price", { exact: true }).press("End");
  await scan(page, "9520000000097");
  await until(() => shop.printed().length >= 4, "the scan printed nothing");
  assert.deepEqual(
    shop.printed().map((label) => [walnuts, lentils].indexOf(label)),
    [0, 1, 1, 0],
  );
});
