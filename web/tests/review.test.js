import assert from "node:assert/strict";
import { after, test } from "node:test";
import { closeBrowser } from "./browser.js";
import { button, inspect, preview, Shop, told, untilValue } from "./shop.js";

after(closeBrowser);

const LIST = `EAN,Product,Qty,SRP,Cost,Supplier
9520000013851,Dried apricots,2,4.35,2.10,Sunfield
9520000014599,Chestnut spread,3,3.20,1.20,Sunfield
9520000014223,Pale ale,1,5.49,3.00,Hop Yard
`;

test("a doubt is answered once, for the page and the command, until the column changes", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  /** @type {(name: string, text: string) => Promise<void>} */
  const open = (name, text) => page.locator("#list-file").setInputFiles(shop.write(name, text));

  await open("week-1.csv", LIST);
  await page.getByRole("radio", { name: /SRP/, checked: true }).waitFor();
  await page.getByRole("radio", { name: /Qty/ }).check();
  await page.locator("#sheet td.used", { hasText: /^3$/ }).waitFor();
  await preview(page, "9520000013851");
  await inspect(page, "review");
  await button(page, "Use these columns").click();
  await button(page, "Print 6 labels").waitFor();

  await open("week-2.csv", LIST.replace(",2,4.35", ",4,4.60"));
  await button(page, "Print 8 labels").waitFor();
  await untilValue(page.getByLabel("Price, row 2"), "4.60");
  assert.ok(await button(page, "Use these columns").isHidden());
  assert.match(String(shop.run("check --list week-2.csv --json")), /"price":"4.60"/);

  await open("week-3.csv", LIST.replaceAll(/,(\d)\.(\d\d)(?=,\d)/g, ",$1$2"));
  await button(page, "Use these columns").waitFor();
  await inspect(page, "review-changed");
});

test("prices that may lack tax wait for an answer", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await page.locator("#list-file").setInputFiles("../tests/cases/odoo-net.csv");
  await button(page, "Use these columns").click();
  await page.getByText("Answer this question first").waitFor();
  await inspect(page, "review-tax");
  await page.getByRole("radio", { name: /taxes_id/ }).check();
  await page.locator("#sheet td.used", { hasText: "19%" }).first().waitFor();
  await button(page, "Use these columns").click();
  await page.locator("#print[aria-disabled=false]").waitFor();
  assert.match(
    String(shop.run(`check --list ${process.cwd()}/../tests/cases/odoo-net.csv --json`)),
    /"11.90"/,
  );
});

test("twelve digits that could be either stop the list until they are answered", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  const list = shop.write("list.csv", "Name,Code\nTea,042000010054\nJam,412345001008\n");
  await page.locator("#list-file").setInputFiles(list);
  await page.getByRole("radio", { name: /^Twelve digits/ }).check();
  await preview(page, "UPC-A 042000010054");
  await inspect(page, "review-twelve");
  await button(page, "Use these columns").click();
  await button(page, "Print 2 labels").click();
  await told(page, "Printed 2 labels");
});
