import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  button,
  counts,
  editor,
  example,
  field,
  fixture,
  graph,
  open,
  page,
  textOf,
  useWorkbench,
  showInput,
  openWhole,
} from "./workbench.js";

useWorkbench();
const column = (number: number) => page.locator(`.items tbody tr > :nth-child(${number})`);
const four = [
  fixture("owl.mrs"),
  example("curator"),
  fixture("dropped-subject.mrs"),
  fixture("snow.mrs"),
].join("\n");
const ids = ["9", "100", "21/0", "21/1"];

test("many items open as a table, which can be sorted and searched", async () => {
  await open({ text: four, ids });
  await textOf(column(1)).toBe("9|100|21/0|21/1");
  await textOf(column(2)).toMatch(/^Every owl watched a mouse.\|Every curator.*\|It snows.$/);
  await textOf(column(3)).toBe("2|84|–|1");
  await textOf(column(4)).toBe("2|15|–|1");
  await textOf(column(5)).toMatch(/^\|\|[^|]*x3[^|]*\|$/);
  for (const [heading, order] of [
    ["Readings", "100|9|21/1|21/0"],
    ["Readings", "21/1|9|100|21/0"],
    ["Faults", "21/0|9|100|21/1"],
    ["Id", "9|21/0|21/1|100"],
  ]) {
    await button(heading).click();
    await textOf(column(1)).toBe(order);
  }
  await field("Search items").fill("MOUSE every");
  await textOf(column(1)).toBe("9");
  await field("Search items").fill("x3");
  await textOf(column(1)).toBe("21/0");
  await field("Repair the MRS").click();
  await textOf(column(3)).toBe("1");
});

test("a row opens its item, and the id and the focus go along", async () => {
  await open({ text: four, ids });
  await button("100").press("Enter");
  await textOf(counts()).toBe("84|15");
  await textOf(page.locator(".item-bar strong")).toBe("Id 100");
  await page.keyboard.press("Enter");
  await textOf(page.locator(".items :focus")).toBe("100");
  await page.getByRole("cell", { name: "It snows." }).click();
  await expect.poll(() => page.url()).toContain("#state=");
  await button("Copy link").click();
  await page.getByText(/Link copied|in the address bar/).waitFor();
  await page.reload();
  await textOf(page.locator(".item-bar strong")).toBe("Id 21/1");
  await showInput();
  await editor().fill(fixture("owl.mrs"));
  await textOf(graph()).toContain("every owl");
});

test("a dropped file opens as a table too", async () => {
  await openWhole({ text: fixture("three.clls"), item: 1 });
  await textOf(counts()).toBe("6");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "four.mrs"));
    return transfer;
  }, four);
  await editor().dispatchEvent("drop", { dataTransfer });
  await textOf(column(1)).toBe("1|2|3|4");
});

test("10,000 gzipped items are filled in with progress, a page at a time", async () => {
  await open();
  await textOf(counts()).toMatch(/\d/);
  const text = `${fixture("snow.mrs")}\n`.repeat(9999) + fixture("owl.mrs");
  await field("Open file…").setInputFiles({
    name: "many.mrs.gz",
    mimeType: "application/gzip",
    buffer: gzipSync(text),
  });
  await textOf(page.locator(".progress")).toMatch(/Checking items…[\d,]+ of 10,000/);
  expect(await column(1).count()).toBe(100);
  await button("Next page").click();
  await textOf(column(1).first()).toBe("101");
  await button("Readings").click();
  await textOf(column(1).first()).toBe("10000");
  await button("10000").click();
  await textOf(graph()).toContain("every owl");
  expect(await editor().count()).toBe(0);
});

test("Back returns from an item to the table, and Forward to the item", async () => {
  await open({ text: four, ids });
  await button("100").click();
  await textOf(page.locator(".item-bar strong")).toBe("Id 100");
  await expect.poll(() => page.url()).toContain("#state=");
  await page.goBack();
  await textOf(column(1)).toBe("9|100|21/0|21/1");
  await page.goForward();
  await textOf(page.locator(".item-bar strong")).toBe("Id 100");
});
