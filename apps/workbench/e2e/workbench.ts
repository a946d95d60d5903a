import { readFileSync } from "node:fs";
import { examples } from "@utool/codecs";
import type { Browser, BrowserContext, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import {
  createDisplay,
  type Display,
  type DisplayInput,
  type DisplayOptions,
} from "../src/index.js";
import { launch } from "./chromium.js";

export const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export let context: BrowserContext;
export let page: Page;
export let display: Display;

/** Gives each test a page and a server of its own, and fails it on any error in the page. */
export function useWorkbench(options: DisplayOptions = {}) {
  let browser: Browser;
  let errors: string[];
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser.close());
  beforeEach(async () => {
    errors = [];
    display = createDisplay({ openBrowser: false, ...options });
    context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) errors.push(message.text());
    });
    page = await context.newPage();
  });
  afterEach(async () => {
    await context.close();
    await display.close();
    expect(errors).toEqual([]);
  });
}

export const open = async (input?: DisplayInput) => page.goto(await display.show(input));

/** Opens an input on all its readings, beside its text, and with the names of all its nodes. */
export async function openWhole(input: DisplayInput) {
  await open({ likely: false, ...input });
  await graph().waitFor();
  await showInput();
  if (await button("MRS").isVisible()) await field("Unfold").check();
  await field("Node names").check();
}

export async function showInput() {
  if ((await button("Input").getAttribute("aria-expanded")) === "false")
    await button("Input").click();
}

export const expand = (name: string) => page.locator("summary").getByText(name).click();

/** Asserts on the text of an element, waiting for it to come true. */
export const textOf = (locator: Locator) =>
  expect.poll(async () => (await locator.allTextContents()).join("|"));

export const button = (name: string) => page.getByRole("button", { name, exact: true });
export const field = (name: string) => page.getByLabel(name, { exact: true });
export const counts = (on = page) => on.locator(".count strong");
export const editor = () => field("Input text");
export const graph = () => field("Dominance graph");
export const tree = () => field("Reading as a tree");
export const formula = (on = page) => on.locator(".formula");
export const scopeLine = () => field("Scope").getByRole("option", { selected: true });

/** Asserts on the formula without its layout. */
export const flatFormula = (on = page) =>
  expect.poll(async () => {
    const tab = on.getByRole("button", { name: "Formula", exact: true, pressed: false });
    if (await tab.isVisible()) await tab.click();
    return (await formula(on).allTextContents()).join().replace(/\s/g, "");
  });

/** The text of a bundled example. */
export const example = (name: string) =>
  examples.find((each) => each.name === name)?.text ?? expect.unreachable();

/** Clicks the count of a pair, as "a book above every student". */
export const choose = (choice: string) =>
  field("Ambiguous pairs")
    .getByRole("button", { name: `${choice}:` })
    .click();
