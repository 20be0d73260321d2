import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { closeBrowser, until } from "./browser.js";
import { button, firstInkedColumn, inspect, preview, Shop, told } from "./shop.js";

after(closeBrowser);

test("a printer is found by its address, given its labels, tested and nudged", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const [printer, page] = [await shop.mock(), await shop.open()];
  await button(page, /^No printer/).waitFor();
  await inspect(page, "first-visit");

  await page.getByLabel("On the network").fill(printer.replace("tcp://", ""));
  await page.keyboard.press("Enter");
  await page.getByText("This printer does not say what it is").waitFor();
  await page.getByLabel("Printer model").selectOption({ label: "Zebra GK420d" });
  await page.getByText("needs the size of its labels").waitFor();
  await button(page, "50 × 30 mm").click();
  await button(page, "Move the print right").click({ clickCount: 2 });
  await button(page, "Move the print up").click();
  await page.getByText("1 mm right, 0.5 mm up").waitFor();
  await page.getByText("50 × 30 mm at 203 dpi").waitFor();
  await button(page, "Print a test label").click();
  await told(page, "Printed");
  await inspect(page, "setup");
  assert.ok(shop.printed()[0] === (await preview(page, "")));

  const saved = readFileSync(shop.path("config.toml"), "utf8");
  for (const line of [`printer = "${printer}"`, 'size = "50x30"', 'offset_x = "1"', 'offset_y = "-0.5"']) {
    assert.ok(saved.includes(line), saved);
  }
  shop.run("setup --size 40x30");
  await button(page, "Zebra GK420d · 40 × 30 mm").waitFor();
  await button(page, "Not now").click();
  await page.getByText("An example").waitFor();
  await inspect(page, "no-list");
});

test("with no printer, all of it can be tried by keyboard, and nothing is saved", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const page = await shop.open();
  /** @param {RegExp} name */
  const tabTo = async (name) => {
    for (
      let presses = 0;
      !name.test(`${await page.evaluate("document.activeElement.textContent")}`);
      presses++
    ) {
      assert.ok(presses < 60, `Tab does not reach ${name}`);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await page.getByText("Look again for printers").waitFor();
  await tabTo(/^No printerTry/);
  await button(page, "Plain paper").waitFor();
  await tabTo(/^Not now$/);
  await page.locator("#list-file").setInputFiles("../examples/products.csv");
  await preview(page, "9520000013851");
  await tabTo(/^Use these columns$/);
  await page.getByLabel("Search or scan").waitFor();
  await page.keyboard.type("creme");
  await preview(page, "9520000014223");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await button(page, "Print only this label").waitFor();
  await page.getByLabel("Search or scan").press("Control+a");
  await page.keyboard.press("Backspace");
  await button(page, "Print 3 labels").and(page.locator("[aria-disabled=false]")).waitFor();
  await tabTo(/^Print 3 labels$/);
  await told(page, "Tried 3 labels, with no printer");
  assert.throws(() => readFileSync(shop.path("config.toml")));
});

test("a printer that knows its roll can be asked for it", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const printer = await shop.start(
    "mock --listen 127.0.0.1:0 --out out --profile brother-ql-800 --size 29x90",
  );
  shop.run(`setup --printer ${printer} --profile brother-ql-800 --roll 62`);
  const page = await shop.open();
  await button(page, "Brother QL-800 · 62 mm endless").click();
  await button(page, "Ask the printer").click();
  await page.getByText("The printer says so itself").waitFor();
  await button(page, "Brother QL-800 · 29 × 90 mm").waitFor();
  await inspect(page, "told-roll");
});

test("the arrows move a sideways label as it is shown", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  shop.run("setup --printer mock:out --profile brother-ql-800 --size 29x90");
  const page = await shop.open();
  await button(page, "Brother QL-800 · 29 × 90 mm").click();
  await preview(page, "9520123456788");
  await page.getByText("printed sideways").waitFor();
  const before = await firstInkedColumn(page);

  await button(page, "Move the print right").click();
  await page.getByText("0.5 mm right").waitFor();
  await until(async () => (await firstInkedColumn(page)) !== before, "the label has not moved");
  assert.equal((await firstInkedColumn(page)) - before, 6, "half a millimetre at 300 dpi");
  await button(page, "Move the print down").click();
  await page.getByText("0.5 mm right, 0.5 mm down").waitFor();
  const saved = readFileSync(shop.path("config.toml"), "utf8");
  assert.ok(saved.includes('offset_y = "0.5"') && saved.includes('offset_x = "-0.5"'), saved);
});
