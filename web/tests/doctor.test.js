import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { closeBrowser } from "./browser.js";
import { button, inspect, Shop } from "./shop.js";

after(closeBrowser);

test("the printer is checked, its print is moved for good, and the report names no address", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  await shop.withPrinter();
  const page = await shop.open();
  await page.locator("#to-setup").click();
  await button(page, "Check my printer").click();
  await button(page, "Print 1 test label").click();
  await button(page, "Too far left").waitFor();
  await inspect(page, "doctor");
  await button(page, "Too far left").click();
  await button(page, "Print 1 test label").click();
  await page.getByText("Scan the barcode on the new label.").waitFor();
  await page.keyboard.type("9520123456788\n");
  await button(page, "Print 4 test labels").click();
  await page.getByText("Did all the new labels come out").waitFor();
  await button(page, "Yes").click();
  await page.getByText("Is the frame in the same place").waitFor();
  await button(page, "Yes").click();
  await button(page, "Skip this step").click();
  await button(page, "Copy the report").waitFor();
  await inspect(page, "doctor-report");

  const report = await page.locator("#doctor-report").inputValue();
  assert.match(report, /position +warning.*scan +passed\nconfirmation +passed\nfeed +passed/s);
  assert.doesNotMatch(report, /127\.0\.0\.1/);
  assert.equal(shop.printed().length, 6);
  await button(page, "Moved right: 1").click();
  await page.locator("#nudged", { hasText: "1 mm right" }).waitFor({ state: "attached" });
  assert.match(readFileSync(shop.path("config.toml"), "utf8"), /offset_x = "1"/);
});
