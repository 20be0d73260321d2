import assert from "node:assert/strict";
import { after, test } from "node:test";
import { closeBrowser, download } from "./browser.js";
import { button, inspect, openNewList, preview, Shop, told } from "./shop.js";

after(closeBrowser);

const LIST = "Name,Barcode,Price\nTea,9520000001001,3.50\nOUR OWN,,\nHome-made jam,,4.20\nCandle,,6.00\n";

test("a list with gaps gets numbers, labels and a file for the till", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await openNewList(page, shop.write("stock.csv", LIST));
  await page.getByText("2 rows have no barcode").waitFor();
  await inspect(page, "numbers-offered");
  await button(page, "Give numbers").click();
  await page.getByText("29000029").waitFor();
  await inspect(page, "numbers-preview");
  await button(page, "Give 2 numbers").click();
  await page.getByText("Now tell your till").waitFor();
  assert.equal(await page.getByText("not your other edits").count(), 0);
  const numbered = await download(button(page, "Save the file for the till"));
  await inspect(page, "numbers-given");
  assert.equal(numbered.name, "stock (with barcodes).csv");
  const expected = LIST.replace("jam,", "jam,29000012").replace("Candle,", "Candle,29000029");
  assert.equal(numbered.contents.toString(), expected);

  await page.locator("#numbers").getByText("Close").click();
  await page.getByLabel("Print row 5").focus();
  const candle = await preview(page, "29000029");
  await button(page, "Print 3 labels").click();
  await told(page, "Printed 3 labels");
  assert.equal(shop.printed()[2], candle);

  await page
    .locator("#list-file")
    .setInputFiles(shop.write("crafts.csv", "Product;Price\nMug;9,50\nCandle;6,00\n"));
  await button(page, "Give numbers").click();
  await button(page, "Give 2 numbers").click();
  await page.getByText("Now tell your till").waitFor();
  await page.locator("#numbers").getByText("Close").click();
  await button(page, "Use these columns").click();
  await page.getByLabel("Print row 2").focus();
  await preview(page, "29000036");
});

test("the file for the till says that it lacks the other edits", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await openNewList(page, shop.write("stock.csv", LIST));
  await page.locator("#table td[data-field=price] input").first().click();
  await page.keyboard.type("3.99\n");
  await page.getByText("1 cell edited").waitFor();
  await button(page, "Give numbers").click();
  await button(page, "Give 2 numbers").click();
  await page.getByText("not your other edits").waitFor();
});

test("at the counter, a product and its weight give a label, in a layout that was shown by example", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await page
    .locator("#list-file")
    .setInputFiles(shop.write("deli.csv", "Name,PLU,Price per kg\nComté,101,24.90\nBrie,102,16.50\n"));
  await page.locator("#questions").getByLabel("Inside the code").selectOption("?");
  await page.getByLabel("The number under the bars").fill("2400102012372");
  await page.getByLabel("The product's number").fill("102");
  await page.getByLabel("Its price").fill("12.37");
  await inspect(page, "counter-example");
  await button(page, "Find the layout").click();
  await page.locator("#example").waitFor({ state: "hidden" });
  await inspect(page, "counter-review");
  await button(page, "Use these columns").click();

  await button(page, "One label").click();
  await page.getByLabel("Product: its number or name").fill("comte");
  await page.keyboard.press("Enter");
  await page.keyboard.type("0.347");
  const label = await preview(page, "240010100864");
  await inspect(page, "counter");
  await page.keyboard.press("Enter");
  await page.keyboard.type("0.2");
  await page.keyboard.press("Enter");
  await preview(page, "240010100498");
  await told(page, "Printed");
  assert.equal(shop.printed()[0], label);
});
