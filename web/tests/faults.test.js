/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { after, test } from "node:test";
import { closeBrowser } from "./browser.js";
import { button, inspect, openNewList, preview, Shop, told } from "./shop.js";

after(closeBrowser);

const CODES = ["011", "028", "035", "042", "059", "066", "073", "080"].map((end) => `9520000000${end}`);
const RECEIPTS = "--profile epson-tm-t20iii";

/**
 * A page with a list on it, and the label of each row.
 * @param {Shop} shop
 * @param {(bytes: number) => string} faults from how many bytes one label is
 * @returns {Promise<[Page, string[]]>}
 */
async function prepare(shop, faults) {
  const list = shop.write(
    "teas.csv",
    `EAN,Name\n${CODES.map((code, index) => `${code},Tea ${index + 1}`).join("\n")}`,
  );
  shop.run(`batch teas.csv ${RECEIPTS} --dry-run job.bin`);
  const options = faults(Math.round(statSync(shop.path("job.bin")).size / CODES.length));
  const printer = await shop.start(`mock --listen 127.0.0.1:0 --out out ${RECEIPTS} ${options}`);
  shop.run(`setup --printer ${printer} ${RECEIPTS}`);
  const page = await shop.open();
  await openNewList(page, list);
  const labels = [];
  for (const [index, code] of CODES.entries()) {
    await page.getByLabel(`Print row ${index + 2}`).focus();
    labels.push(await preview(page, code));
  }
  return [page, labels];
}

test("paper out is waited for, and a power loss is resumed, across a reload", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const [page, labels] = await prepare(
    shop,
    (bytes) =>
      `--paper-speed 200 --fault paper-out@${Math.round(2.5 * bytes)}+6 --fault power-loss@${Math.round(5.5 * bytes)}+0.2`,
  );
  await button(page, "Print 8 labels").click();
  await told(page, "The printer is out of paper");
  await told(page, "Check that this label is complete");
  await inspect(page, "paper-out");
  await page.reload();
  await told(page, "The connection to the printer was lost");
  await told(page, "may not have printed");
  await inspect(page, "power-loss");
  await button(page, "Resume").dblclick();
  await told(page, /Printed .* may be spoiled/);
  await told(page, "Check that this label is complete");
  await inspect(page, "resumed");

  const whole = shop
    .printed()
    .map((label) => labels.indexOf(label))
    .filter((index) => index >= 0);
  assert.deepEqual([...new Set(whole)], [0, 1, 2, 3, 4, 5, 6, 7]);
  const said = await page.locator("#jobs").innerText();
  for (const twice of whole.filter((label, index) => whole.indexOf(label) !== index)) {
    assert.ok(said.includes(`${CODES[twice]}`), said);
  }
});

test("a label in which the roll has ended is printed again, once", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const [page, labels] = await prepare(
    shop,
    (bytes) => `--paper-speed 200 --fault paper-out@${Math.round(2.7 * bytes)}+0.5`,
  );
  await button(page, "Print 8 labels").click();
  await told(page, "Printed 7 of 8 labels. Label 3 may be spoiled");
  await inspect(page, "spoiled");
  await button(page, "Print label 3 again").dblclick();
  await told(page, "Printed 1 label");
  assert.equal(await button(page, "Print label 3 again").count(), 0);
  assert.deepEqual(
    shop.printed().map((label) => labels.indexOf(label)),
    [0, 1, 2, 3, 4, 5, 6, 7, 2],
  );
});

test("a job that is stopped resumes from there, even if its card was closed", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const [page, labels] = await prepare(shop, () => "--paper-speed 50");
  await button(page, "Print 8 labels").click();
  await told(page, /Printed [1-7] of 8/);
  await button(page, "Stop").click();
  await button(page, "Resume").waitFor();
  assert.ok(shop.printed().length < 8);
  await button(page, "Close").click();

  await button(page, "Print 8 labels").click();
  await told(page, "Print all of it again, from the first label?");
  await inspect(page, "asking");
  await button(page, "Resume").click();
  await told(page, "That completes all 8");
  assert.deepEqual(
    shop.printed().map((label) => labels.indexOf(label)),
    [0, 1, 2, 3, 4, 5, 6, 7],
  );
});

test("a question comes into sight below an earlier card", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const [page] = await prepare(shop, (bytes) => `--fault power-loss@${Math.round(2.5 * bytes)}+0.2`);
  await page.setViewportSize({ width: 1280, height: 480 });
  await button(page, "Print 8 labels").click();
  await told(page, "may not have printed");
  // Or the next press could pass for the second of a double one.
  await page.reload();
  await button(page, "Print 8 labels").and(page.locator("[aria-disabled=false]")).click();
  await told(page, "Print all of it again");
  const [cards, yes] = [await page.locator("#jobs").boundingBox(), await button(page, "Yes").boundingBox()];
  assert.ok(await page.locator("#jobs").evaluate((cards) => cards.scrollTop > 0));
  assert.ok(cards && yes && yes.y >= cards.y && yes.y + yes.height <= cards.y + cards.height);
});
