import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { closeBrowser, download } from "./browser.js";
import { button, inspect, openNewList, preview, Shop } from "./shop.js";

after(closeBrowser);

const LIST = "Name,Barcode,Price\nTea,9520000001001,3.50\nOats,9520000000011,1.95\n";

test("a shop with an office printer chooses its sheet, and starts on a used one", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const page = await shop.open();
  await page.getByText("Office printer").click();
  await page.getByText("Avery L7163").click();
  await button(page, "Office printer · avery-l7163").waitFor();
  await button(page, "Make an alignment page").waitFor();
  await inspect(page, "sheets-setup");
  await button(page, "Not now").click();

  await openNewList(page, shop.write("list.csv", LIST));
  await preview(page, "9520000001001");
  await page.getByText("A PDF of 1 sheet").waitFor();
  await page.getByText("Start at label 1").click();
  await button(page, "14").click();
  await page.getByText("A PDF of 2 sheets").waitFor();
  await inspect(page, "sheets-used");
  const pdf = await download(button(page, "Print 2 labels"));
  shop.run("batch list.csv --start-at 14 --dry-run command.pdf");
  assert.deepEqual(pdf.contents, readFileSync(shop.path("command.pdf")));
  page.once("dialog", (question) => question.accept());
  await page.locator("#print-notes").getByText("These are already on the shelf").click();
  await page.getByText("Nothing has changed").waitFor();

  await page.locator("#to-setup").click();
  await page.getByText("No printer", { exact: true }).click();
  await button(page, "Plain paper").waitFor();
});
