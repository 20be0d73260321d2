/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { closeBrowser, download } from "./browser.js";
import { button, inspect, openNewList, preview, Shop, told } from "./shop.js";

after(closeBrowser);

const LOGO = "../tests/cases/logo.png";
const LIST = `Product;Barcode;Net quantity;Price;Supplier
Dried apricots;9520000013851;250 g;4,35 €;Hill Farm
Extra virgin olive oil from Andalusia, cold pressed;9520000014223;750 ml;11,90 €;Aceites del Sur
Saffron;9520000000011;10 g;124,00 €;Hill Farm
`;

/**
 * @param {Page} page
 * @param {string} name
 */
function handle(page, name) {
  return page.locator("#handles").getByRole("button", { name });
}

/**
 * @param {Page} page
 * @param {string} name
 */
async function boxOf(page, name) {
  return (await handle(page, name).boundingBox()) ?? assert.fail(`${name} is not on the label`);
}

/**
 * Waits until this has changed the label.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 */
async function redrawn(page, action) {
  const before = await page.locator("#draft").getAttribute("src");
  await action();
  await page.waitForFunction((old) => document.getElementById("draft")?.getAttribute("src") !== old, before);
}

/** @param {Shop} shop */
async function inTheEditor(shop) {
  shop.run(`setup --printer ${await shop.mock()} --profile zebra-gk420d --size 58x40`);
  const page = await shop.open();
  await openNewList(page, shop.write("list.csv", LIST));
  await preview(page, "9520000013851");
  await button(page, "Edit label").click();
  await handle(page, "Barcode").waitFor();
  return page;
}

test("a shop adds its logo, its name and a column, enlarges the price, and prints that after a restart", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const page = await inTheEditor(shop);
  await page.getByText("It fits every product").waitFor();
  await inspect(page, "editor-opened");

  await redrawn(page, () => page.locator("#logo-file").setInputFiles(LOGO));
  await inspect(page, "editor-logo");
  await button(page, "Text").click();
  await page.keyboard.type("Corner {Shop}");
  await redrawn(page, () => page.keyboard.press("Enter"));
  await button(page, "Column").click();
  await redrawn(page, () => page.locator("#add-question").getByText("Supplier").click());
  await handle(page, "Price").click();
  const before = await boxOf(page, "Price");
  await redrawn(page, () => button(page, "Larger").click());
  assert.ok((await boxOf(page, "Price")).height > before.height * 1.05);
  await page.locator("#trial[aria-busy=false]").waitFor();
  await inspect(page, "editor-price");
  const edited = await page.locator("#draft").getAttribute("src");
  await page.locator("#design-name").fill("Corner shop");
  await button(page, "Save").click();
  await button(page, "Layout: Corner shop").waitFor();

  await shop.restart(page);
  const previews = [];
  for (const [index, code] of ["9520000013851", "9520000014223", "9520000000011"].entries()) {
    await page.getByLabel(`Print row ${index + 2}`).focus();
    previews.push(await preview(page, code));
    if (index === 0) assert.equal(await page.locator("#label").getAttribute("src"), edited);
  }
  await button(page, "Layout: Corner shop").click();
  await page.locator("#thumbnails [aria-pressed=true] img").waitFor();
  await inspect(page, "editor-thumbnails");
  await page.keyboard.press("Escape");
  await button(page, "Print 3 labels").click();
  await told(page, "Printed 3 labels");
  assert.deepEqual(shop.printed(), previews);
});

test("parts move by pointer and keys, a change that does not fit is not made, and a design travels with its logo", async (context) => {
  const shop = new Shop();
  context.after(() => shop.close());
  const page = await inTheEditor(shop);
  const picture = () => page.locator("#draft").getAttribute("src");
  const first = await picture();

  const [price, name] = [await boxOf(page, "Price"), await boxOf(page, "Product")];
  await page.mouse.move(price.x + 20, price.y + 20);
  await page.mouse.down();
  await page.mouse.move(name.x + name.width / 2, name.y + 2, { steps: 4 });
  await inspect(page, "editor-dragging");
  await redrawn(page, () => page.mouse.up());
  assert.ok((await boxOf(page, "Price")).y < (await boxOf(page, "Product")).y);
  await redrawn(page, () => page.keyboard.press("ArrowDown"));
  assert.ok((await boxOf(page, "Price")).y > (await boxOf(page, "Product")).y);
  await redrawn(page, () => page.keyboard.press("Control+z"));
  await redrawn(page, () => button(page, "Undo").click());
  assert.equal(await picture(), first);

  await button(page, "Text").click();
  await page.locator("#add-question input").fill("Far too long ".repeat(30));
  await page.keyboard.press("Enter");
  await page.getByText("That change is not made").waitFor();
  await inspect(page, "editor-refused");
  assert.equal(await picture(), first);

  await button(page, "Second price").click();
  await page.getByLabel("Second currency").fill("лв.");
  await page.getByLabel("Multiply the price by").fill("1,95583");
  await redrawn(page, () => page.keyboard.press("Enter"));
  await redrawn(page, () => button(page, "Frame").click());
  await redrawn(page, () => page.locator("#logo-file").setInputFiles(LOGO));
  await page.setViewportSize({ width: 390, height: 844 });
  await inspect(page, "editor-phone");
  const edited = await picture();
  await page.locator("#editor summary").click();
  const design = await download(button(page, "Export this design"));
  const exported = shop.write("sent.toml", design.contents.toString());

  page.once("dialog", (question) => question.accept());
  await page.locator("#close-editor").click();
  await redrawn(page, () => button(page, "Edit label").click());
  await redrawn(page, () => page.locator("#design-file").setInputFiles(exported));
  assert.equal(await picture(), edited);
});
