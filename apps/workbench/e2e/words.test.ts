import { expect, test } from "vitest";
import {
  example,
  field,
  fixture,
  formula,
  graph,
  open,
  page,
  scopeLine,
  textOf,
  tree,
  useWorkbench,
  openWhole,
  button,
} from "./workbench.js";

useWorkbench();

test("drawings and formula speak of words, unless predicates are asked for", async () => {
  await openWhole({ text: example("curator") });
  await field("Node names").uncheck();
  for (const [view, drawing] of [
    ["Graph", graph()],
    ["Tree", tree()],
  ] as const) {
    await button(view).click();
    await textOf(drawing.locator("text")).toContain("every curator");
    await textOf(drawing.locator("text")).toContain('named "Ines"');
    await textOf(drawing.locator("text")).not.toContain("_q");
  }
  await field("Words").uncheck();
  await textOf(tree().locator("text").first()).toBe("proper_q");
  await button("Formula").click();
  await textOf(formula()).toContain("proper_q");
  const beside = await formula()
    .locator("[data-words]")
    .evaluateAll((all) => all.map((piece) => getComputedStyle(piece, "::after").content).join());
  expect(beside).toBe('"Ines","every curator","a museum","probably","some painting"');
});

test("pointing at the formula, the tree or the sentence marks the others", async () => {
  await openWhole({ text: fixture("owl.mrs") });
  const marked = page.locator(".sentence .pointed, .node.pointed text, .formula .pointed");
  await button("Tree").click();
  await tree().getByText("h7: owl").hover();
  await textOf(marked).toBe("owl|h7: owl");
  await button("Formula").click();
  await formula().getByText("_mouse_n_1").hover();
  await textOf(marked).toBe("mouse|_mouse_n_1(x8)");
  await page.locator(".sentence").getByText("Every").hover();
  await textOf(marked).toBe("Every|_every_q(x3,|,|)");
});

test("a Japanese sentence whose spans count tokens has the right words", async () => {
  await open({ text: fixture("fukurou.mrs"), likely: false });
  await button("Formula").click();
  await textOf(scopeLine()).toBe("どの 梟 > 鼠 > なかっ");
  await formula().getByText("_miru_v_1_rel").hover();
  await textOf(page.locator(".sentence .pointed")).toBe("見");
});
