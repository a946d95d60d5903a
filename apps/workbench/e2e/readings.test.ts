import { expect, test } from "vitest";
import {
  button,
  counts,
  field,
  fixture,
  formula,
  open,
  page,
  scopeLine,
  textOf,
  tree,
  useWorkbench,
  openWhole,
  expand,
  showInput,
  flatFormula,
} from "./workbench.js";

useWorkbench();
const number = () => expect.poll(() => field("Go to reading number").inputValue());

test("a reading is shown as scope line, tree and indented formula", async () => {
  await openWhole({ text: fixture("owl.mrs") });
  await button("Formula").click();
  await textOf(formula()).toBe(
    "_every_q(x3,\n  _owl_n_1(x3),\n  _a_q(x8,\n    _mouse_n_1(x8),\n    _watch_v_1(e2, x3, x8)))",
  );
  await textOf(scopeLine()).toBe("every owl > a mouse");
  await button("Next reading").click();
  await textOf(formula()).toMatch(/^_a_q/);
  await textOf(scopeLine()).toBe("a mouse > every owl");
  await button("Tree").click();
  await textOf(tree().locator("text").first()).toBe("h9: a mouse");
  await button("Previous reading").click();
  await textOf(tree().locator("text").first()).toBe("h4: every owl");
});

test("any of very many readings can be reached, also by keyboard", async () => {
  const catalan40 = "2,622,127,042,276,492,108,820";
  await open({ text: "40", codec: "chain" });
  await textOf(counts()).toBe("2.6 × 10²¹");
  await button("Show digits").click();
  await textOf(counts()).toBe(catalan40);
  await flatFormula().toMatch(/^f1\(/);
  for (const [key, expected] of [
    ["ArrowLeft", "1"],
    ["ArrowRight", "2"],
    ["End", catalan40],
    ["ArrowRight", catalan40],
  ]) {
    await page.keyboard.press(key);
    await number().toBe(expected);
  }
  await textOf(formula()).toMatch(/^f40\(/);
  for (const random of [() => page.keyboard.press("r"), () => button("Random").click()]) {
    await page.keyboard.press("Home");
    await number().toBe("1");
    await random();
    await number().toMatch(/^[\d,]{12,}$/);
  }
  await page.keyboard.press("g");
  await page.keyboard.type("9007199254740993\n");
  await number().toBe("9,007,199,254,740,993");
});

test("a solved form that is no term is shown as a constraint", async () => {
  await open({ text: "[label(x f(h)) label(y a) label(z b) dom(h y) dom(h z)]" });
  await flatFormula().toContain("dom(hz)");
  await button("Tree").click();
  await expect.poll(() => tree().locator(".dominance").count()).toBe(2);
});

test("a bundled filter shows the count before and after", async () => {
  await open({ text: fixture("owl.mrs"), likely: false });
  await expand("Filter");
  await field("Rule set").selectOption("erg");
  await textOf(counts()).toBe("2|1");
  await flatFormula().toMatch(/^_every_q/);
});

test("pasted rules filter too, and their errors are marked", async () => {
  await open({ text: fixture("three.clls") });
  await expand("Filter");
  await page.getByText("Your own rules").click();
  await field("Your own rules").fill("a#1(X,a#2(Y,Z)) = a#2(Y,a#1(X,Z))");
  await textOf(counts()).toBe("6|1");
  await field("Your own rules").fill("// A comment\na(X,Y) ? a(Y,X)");
  await textOf(page.locator(".editor mark")).toBe("?");
  await textOf(counts()).toBe("6|?");
});

test("equivalences in XML filter too", async () => {
  const group = '<equivalencegroup><quantifier label="a" hole="1"/></equivalencegroup>';
  await open({
    text: fixture("three.clls"),
    equivalences: `<equivalences>${group}</equivalences>`,
  });
  await textOf(counts()).toBe("6|1");
});

test("a small chart shows its splits, and a large one says why not", async () => {
  await open({ text: "3", codec: "chain" });
  await button("Chart").click();
  await textOf(page.locator(".panels .tools")).toBe("14 splits of 10 subgraphs");
  await textOf(field("Chart view").getByRole("row").nth(1).locator("strong")).toBe(
    "x1: f1|x2: f2|x3: f3",
  );
  await showInput();
  await field("Input text").fill("30");
  await textOf(page.getByRole("alert")).toContain("more than 1000 splits");
});
